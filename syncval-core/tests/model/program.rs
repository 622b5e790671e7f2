//! A small Vulkan program as a value.

use std::fmt;

use ash::vk;
use syncval_core::hazard::Masks;

use crate::world::{Area, Part, Resource};

pub type Stages = vk::PipelineStageFlags2;
pub type Accesses = vk::AccessFlags2;

pub const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;

/// Names a command or a host call, and stays the same when the program is edited.
pub type Id = u32;

/// One Vulkan call. A pass makes several: `step` counts its begin, each next subpass and its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub id: Id,
    pub step: u32,
}

impl From<Id> for Place {
    fn from(id: Id) -> Self {
        Self { id, step: 0 }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub calls: Vec<(Id, HostCall)>,
    pub last_id: Id,
}

#[derive(Clone, Debug)]
pub enum HostCall {
    Submit(Submit),
    /// Waits for the fence of this submit.
    WaitFence(Id),
    QueueIdle(usize),
    DeviceIdle,
    WaitTimeline(Semaphore),
    SignalTimeline(Semaphore),
    Read(Part),
    Write(Part),
    Destroy(Resource),
}

#[derive(Clone, Debug)]
pub struct Submit {
    pub queue: usize,
    pub batches: Vec<Batch>,
    pub fence: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub waits: Vec<(Semaphore, Stages)>,
    pub command_buffers: Vec<Vec<Command>>,
    /// Whether the same command buffers are listed a second time.
    pub twice: bool,
    pub signals: Vec<(Semaphore, Stages)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Semaphore {
    Binary(Id),
    /// Each queue signals a timeline of its own, and the host one more.
    Timeline {
        signaller: usize,
        value: u64,
    },
}

#[derive(Clone, Debug)]
pub struct Command {
    pub id: Id,
    pub op: Op,
}

#[derive(Clone, Debug)]
pub enum Op {
    Copy {
        src: Part,
        dst: Part,
    },
    Blit {
        src: Part,
        dst: Part,
    },
    Clear(Part),
    Dispatch(Vec<Use>),
    /// Also reads the subpass's input attachment, writes its colour attachment and tests its depth.
    Draw {
        uses: Vec<Use>,
        writes_depth: bool,
    },
    Barriers(Barriers),
    SetEvent(Id, Stages),
    ResetEvent(Id, Stages),
    WaitEvent(Id, Barriers),
    Pass(Pass),
    /// Executes a secondary command buffer.
    Execute(Vec<Command>),
}

/// Something bound for a dispatch or a draw.
#[derive(Clone, Debug)]
pub struct Use {
    pub stage: Stages,
    pub how: How,
    pub part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum How {
    Indirect,
    Indices,
    Vertices,
    Uniform,
    Sample,
    Input,
    Load,
    Store,
    LoadStore,
    Atomic,
    /// Through an array of descriptors, at a computed index.
    MaybeLoad,
    MaybeStore,
}

/// The barriers of one call. In the old spelling they all have the same stages.
#[derive(Clone, Debug)]
pub struct Barriers {
    pub old_style: bool,
    pub list: Vec<Barrier>,
}

#[derive(Clone, Debug)]
pub struct Barrier {
    pub masks: Masks,
    /// `None` for a global barrier.
    pub part: Option<Part>,
    pub new_layout: Option<vk::ImageLayout>,
    /// The source and destination of an ownership transfer.
    pub families: Option<(u32, u32)>,
}

impl Barrier {
    pub fn global(masks: Masks) -> Self {
        Self { masks, part: None, new_layout: None, families: None }
    }

    pub fn alone(self) -> Barriers {
        Barriers { old_style: false, list: vec![self] }
    }
}

/// A render pass instance. Dynamic rendering has one subpass, one layout and no dependencies.
#[derive(Clone, Debug)]
pub struct Pass {
    pub dynamic: bool,
    pub area: Area,
    pub attachments: Vec<Attachment>,
    pub subpasses: Vec<Subpass>,
    pub dependencies: Vec<SubpassDependency>,
}

#[derive(Clone, Debug)]
pub struct Attachment {
    pub view: Part,
    pub load: vk::AttachmentLoadOp,
    pub store: vk::AttachmentStoreOp,
    pub initial_layout: vk::ImageLayout,
    pub final_layout: vk::ImageLayout,
}

#[derive(Clone, Debug)]
pub struct Subpass {
    /// At most one for each slot.
    pub references: Vec<Reference>,
    pub commands: Vec<Command>,
}

#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub slot: Slot,
    pub attachment: usize,
    pub layout: vk::ImageLayout,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Color,
    Depth,
    Input,
}

#[derive(Clone, Copy, Debug)]
pub struct SubpassDependency {
    pub src: u32,
    pub dst: u32,
    pub masks: Masks,
}

impl Op {
    /// The lists of commands directly inside this one.
    pub fn inner(&self) -> Vec<&Vec<Command>> {
        match self {
            Self::Pass(pass) => pass.subpasses.iter().map(|subpass| &subpass.commands).collect(),
            Self::Execute(commands) => vec![commands],
            _ => Vec::new(),
        }
    }

    pub fn inner_mut(&mut self) -> Vec<&mut Vec<Command>> {
        match self {
            Self::Pass(pass) => pass.subpasses.iter_mut().map(|it| &mut it.commands).collect(),
            Self::Execute(commands) => vec![commands],
            _ => Vec::new(),
        }
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (id, call) in &self.calls {
            let HostCall::Submit(Submit { queue, batches, fence }) = call else {
                writeln!(f, "#{id} {call:?}")?;
                continue;
            };
            writeln!(f, "#{id} Submit to queue {queue}, fence: {fence}")?;
            for Batch { waits, command_buffers, twice, signals } in batches {
                writeln!(f, "  batch that waits on {waits:?} and signals {signals:?}")?;
                for commands in command_buffers {
                    writeln!(f, "    command buffer{}", if *twice { ", run twice" } else { "" })?;
                    write_commands(f, commands, "      ")?;
                }
            }
        }
        Ok(())
    }
}

fn write_commands(f: &mut fmt::Formatter<'_>, commands: &[Command], indent: &str) -> fmt::Result {
    let deeper = format!("{indent}    ");
    for Command { id, op } in commands {
        write!(f, "{indent}#{id} ")?;
        match op {
            Op::Execute(commands) => {
                writeln!(f, "Execute")?;
                write_commands(f, commands, &deeper)?;
            }
            Op::Barriers(barriers) => write_barriers(f, "Barriers", barriers, &deeper)?,
            Op::WaitEvent(event, barriers) => {
                write_barriers(f, &format!("WaitEvent({event})"), barriers, &deeper)?;
            }
            Op::Pass(pass) => {
                writeln!(f, "Pass over {:?}, dynamic: {}", pass.area, pass.dynamic)?;
                for attachment in &pass.attachments {
                    writeln!(f, "{indent}  {attachment:?}")?;
                }
                for SubpassDependency { src, dst, masks } in &pass.dependencies {
                    let (src, dst) = (*src as i32, *dst as i32);
                    writeln!(f, "{indent}  dependency {src} to {dst}: {}", arrow(masks))?;
                }
                for subpass in &pass.subpasses {
                    writeln!(f, "{indent}  subpass with {:?}", subpass.references)?;
                    write_commands(f, &subpass.commands, &deeper)?;
                }
            }
            _ => writeln!(f, "{op:?}")?,
        }
    }
    Ok(())
}

fn write_barriers(
    f: &mut fmt::Formatter<'_>,
    name: &str,
    barriers: &Barriers,
    indent: &str,
) -> fmt::Result {
    writeln!(f, "{name}{}", if barriers.old_style { ", old style" } else { "" })?;
    for Barrier { masks, part, new_layout, families } in &barriers.list {
        write!(f, "{indent}{}", arrow(masks))?;
        part.iter().try_for_each(|part| write!(f, " on {part:?}"))?;
        new_layout.iter().try_for_each(|layout| write!(f, " to {layout:?}"))?;
        families.iter().try_for_each(|families| write!(f, " between families {families:?}"))?;
        writeln!(f)?;
    }
    Ok(())
}

fn arrow(masks: &Masks) -> String {
    let Masks { src_stages, src_access, dst_stages, dst_access, .. } = masks;
    format!("[{src_stages:?} / {src_access:?}] -> [{dst_stages:?} / {dst_access:?}]")
}
