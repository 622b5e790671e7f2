//! What a command comes to.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;
use syncval_races::Race;
use syncval_spirv::races::{Decoded, Side};

use super::{Readable, Through};
use crate::base::{Access, BadInput, Kind, Scopes, Tag, Use};
use crate::hazard::ResourceRange;
use crate::history::Run;
use crate::input::Barrier;
use crate::objects::{Class, DescriptorArray, RenderPass, Slice};

/// The operations of one command. Their arrays lie beside them, so that a list which is used again
/// allocates nothing.
#[derive(Debug, Default)]
pub struct Ops {
    pub list: Vec<(Tag, Op)>,
    pub uses: Vec<Use>,
    pub groups: Vec<GroupUse>,
    pub barriers: Vec<BarrierOp>,
    pub waits: Vec<EventWait>,
    /// The shaders that make its accesses, unless they are known to be the last command's.
    pub run: Option<Run>,
    /// Kept for the command's last operation.
    pub(super) readable: Option<Readable>,
}

impl Ops {
    pub fn clear(&mut self) {
        self.list.clear();
        self.uses.clear();
        self.groups.clear();
        self.barriers.clear();
        self.waits.clear();
        self.run = None;
    }
}

/// One step of a command. Its ranges are of the arrays of [`Ops`].
#[derive(Debug)]
pub enum Op {
    /// All are judged, and then all are recorded, so a step does not race with itself.
    Uses {
        uses: Range<usize>,
        groups: Range<usize>,
    },
    /// The barriers of one call, which do not chain with one another.
    Barriers(Range<usize>),
    SetEvent {
        event: vk::Event,
        stages: vk::PipelineStageFlags2,
    },
    ResetEvent {
        event: vk::Event,
        stages: vk::PipelineStageFlags2,
    },
    /// All of [`Ops::waits`].
    WaitEvents,

    /// There is no object for dynamic rendering.
    BeginPass(Option<Arc<RenderPass>>),
    /// This subpass starts with the next tag. One past the last stands for the rest of the queue.
    EnterSubpass(u32),
    /// The automatic transition at `index` of those that lead into the subpass.
    Transition {
        index: usize,
        uses: Range<usize>,
    },
    /// The second halves of the dependencies that lead into the subpass.
    SubpassDependencies,
    LeaveSubpass,
    EndPass,

    /// Transform feedback becomes active.
    BeginCapture,
    Built {
        structure: vk::AccelerationStructureKHR,
        bytes: Slice,
        level: StructureLevel,
    },
    /// A shader touches an attachment that the subpass has to preserve.
    PreservedUse(Access),
    /// A shader was seen to use these device addresses, at which no buffer lies.
    Stray(Access, Range<u64>),
    ShaderRaces(Box<ShaderRaces>),

    Bad(BadInput),
    Unchecked(Cow<'static, str>),
    /// It has accesses that are not known yet, and will be checked at its submit.
    Unseen,
    /// With other data it might have read these. It comes after the uses, which it does not excuse.
    MightHaveRead(Readable),
}

/// The races between the invocations of one run of a shader.
#[derive(Debug)]
pub struct ShaderRaces {
    pub decoded: Decoded,
    pub races: Vec<(Race, [Racer; 2])>,
}

/// One access of such a race.
#[derive(Debug)]
pub struct Racer {
    pub access: Access,
    /// Where in its resource the two meet.
    pub range: ResourceRange,
    pub side: Side,
}

impl Op {
    /// Whether it may change what comes before later work.
    pub(super) fn synchronizes(&self) -> bool {
        match self {
            Self::Barriers(_)
            | Self::SetEvent { .. }
            | Self::WaitEvents
            | Self::BeginPass(_)
            | Self::EnterSubpass(_)
            | Self::Transition { .. }
            | Self::SubpassDependencies
            | Self::LeaveSubpass
            | Self::EndPass => true,
            Self::Uses { .. }
            | Self::ResetEvent { .. }
            | Self::BeginCapture
            | Self::Built { .. }
            | Self::PreservedUse(_)
            | Self::Bad(_)
            | Self::Unchecked(_)
            | Self::Stray(..)
            | Self::ShaderRaces(_)
            | Self::MightHaveRead(_)
            | Self::Unseen => false,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum StructureLevel {
    Top,
    Bottom,
    /// That of the structure of which it is a copy.
    Of(vk::AccelerationStructureKHR),
}

/// A possible use of any of many resources.
#[derive(Clone, Copy, Debug)]
pub enum GroupUse {
    /// Those of `array` that are of `class`.
    Descriptors { array: DescriptorArray, class: Class, through: Through },
    /// The bottom-level structures that were built before the top-level one in these bytes, or
    /// before now.
    BottomLevels { under: Option<Slice>, read: Kind },
}

/// One barrier, with the memory that it covers.
#[derive(Debug)]
pub struct BarrierOp {
    pub given: Barrier,
    pub scopes: Scopes,
    /// Its place among the call's barriers of the same type.
    pub index: u32,
    pub half: Option<Half>,
    /// As half of a transfer, it heeds the stage mask of the other side too.
    pub uses_all_stages: bool,
    /// The other aspect of its subresources, into which stores may have spilled.
    pub spilled: Range<usize>,
    /// Where the writes that it makes visible lie.
    pub marked: Range<usize>,
    /// Its own write, if it is a transition or half of a transfer.
    pub written: Range<usize>,
}

/// Half of a transfer of ownership between queue families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Release,
    Acquire,
}

/// Events whose first scopes together are that of some barriers.
#[derive(Debug)]
pub struct EventWait {
    pub events: SmallVec<[vk::Event; 2]>,
    pub barriers: Range<usize>,
}
