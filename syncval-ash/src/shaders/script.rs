//! Giving each command of a command buffer a header, as it is recorded.

use std::ops::Range;
use std::sync::{Arc, Mutex, Weak};

use ash::vk::{self, PipelineBindPoint as Point, ShaderStageFlags as Stages};
use smallvec::{SmallVec, smallvec};

use super::headers::{Slot, Slots, Swap};
use super::layouts::Tail;
use super::{Driver, Fallback, Instrumentation, Program, Run, Widened};

/// A command's index in its list. Before that, for each `vkCmdExecuteCommands` on the way to it, the
/// index of that command and of the secondary in it.
pub(super) type Path = SmallVec<[u32; 4]>;

/// What a submit needs to know of one recording.
pub(crate) struct Script {
    /// Its own and those of its secondaries.
    pub(super) commands: Vec<Logged>,
    pub(super) fallbacks: Vec<Fallback>,
    /// Those of its secondaries, at any depth.
    pub(super) secondaries: Vec<Arc<Script>>,
    pub(super) family: u32,
    pub(super) is_simultaneous: bool,
    /// Whether some header of `commands` may be in use by other pending work.
    pub(super) shares_headers: bool,
    /// Whether its last render pass is suspended, if it has one. Nothing may be added after that.
    pub(super) suspends: Option<bool>,
    /// The events that it waits for the host to set.
    pub(super) host_events: Vec<vk::Event>,
    /// Those that may be pending.
    pub(super) runs: Mutex<Vec<Weak<Run>>>,
    continues_pass: bool,
    slots: Slots,
}

pub(super) struct Logged {
    pub(super) path: Path,
    pub(super) slot: Slot,
    pub(super) program: Arc<Program>,
}

impl Script {
    pub(super) fn slots(&self) -> impl Iterator<Item = Slot> {
        self.commands.iter().map(|command| command.slot)
    }

    fn fall_back(&mut self, fallback: Fallback) {
        if !self.fallbacks.iter().any(|known| known.reason == fallback.reason) {
            self.fallbacks.push(fallback);
        }
    }
}

/// A script that is being recorded.
pub(crate) struct Draft {
    driver: Arc<Driver>,
    buffer: vk::CommandBuffer,
    script: Script,
    bound: SmallVec<[(Point, Arc<Program>); 3]>,
    /// The shader objects that make up the program of the graphics bind point.
    graphics_shaders: Vec<(Stages, Arc<Program>)>,
    /// What the app has pushed there, if anything.
    tail: Option<Tail>,
}

impl Draft {
    pub(crate) fn new(
        instrumentation: &Instrumentation,
        buffer: vk::CommandBuffer,
        family: u32,
        usage: vk::CommandBufferUsageFlags,
    ) -> Self {
        let is_simultaneous = usage.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        let script = Script {
            commands: Vec::new(),
            fallbacks: Vec::new(),
            secondaries: Vec::new(),
            family,
            is_simultaneous,
            shares_headers: is_simultaneous,
            suspends: None,
            host_events: Vec::new(),
            runs: Mutex::default(),
            continues_pass: usage.contains(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE),
            slots: Slots::new(&instrumentation.headers),
        };
        let driver = instrumentation.driver.clone();
        Self {
            driver,
            buffer,
            script,
            bound: SmallVec::new(),
            graphics_shaders: Vec::new(),
            tail: None,
        }
    }

    pub(crate) fn finish(self) -> Arc<Script> {
        Arc::new(self.script)
    }

    /// # Safety
    ///
    /// The command buffer is recording.
    pub(crate) unsafe fn bind_pipeline(&mut self, point: Point, program: Option<Arc<Program>>) {
        if point == Point::GRAPHICS {
            self.graphics_shaders.clear();
        }
        // SAFETY: the contract is the same.
        unsafe { self.bind(point, program) };
    }

    /// # Safety
    ///
    /// The command buffer is recording.
    pub(crate) unsafe fn bind_shader(&mut self, stage: Stages, program: Option<Arc<Program>>) {
        if stage == Stages::COMPUTE {
            // SAFETY: the contract is the same.
            return unsafe { self.bind(Point::COMPUTE, program) };
        }
        self.graphics_shaders.retain(|(bound, _)| *bound != stage);
        self.graphics_shaders.extend(program.map(|program| (stage, program)));
        let mut all = Program::default();
        self.graphics_shaders.iter().for_each(|(_, part)| all.link(part));
        // SAFETY: the contract is the same.
        unsafe { self.bind(Point::GRAPHICS, Some(Arc::new(all))) };
    }

    pub(crate) fn begin_rendering(&mut self, flags: vk::RenderingFlags) {
        self.script.suspends = Some(flags.contains(vk::RenderingFlags::SUSPENDING));
    }

    pub(crate) fn wait_for_host(&mut self, event: vk::Event) {
        self.script.host_events.push(event);
    }

    /// Has `push` make a push of the app's, piece by piece: it is given the stages that a piece must
    /// now name, and its bytes among the push constants.
    pub(crate) fn push(
        &mut self,
        layout: &Widened,
        (offset, values): (u32, &[u8]),
        mut push: impl FnMut(Stages, Range<u32>),
    ) {
        let (tail, end) = (self.driver.tail_offset(), offset.saturating_add(values.len() as u32));
        let [tail_start, tail_end] =
            [tail, tail + size_of::<Tail>() as u32].map(|cut| cut.clamp(offset, end));
        for byte in tail_start..tail_end {
            let kept = self.tail.get_or_insert_default();
            kept[(byte - tail) as usize] = values[(byte - offset) as usize];
        }
        let pieces = [offset..tail_start, tail_start..tail_end, tail_end..end];
        for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
            push(layout.stages_at(piece.start), piece);
        }
    }

    /// Has `record` record a command that runs the shaders bound at `points`. With an `index`, which
    /// is the command's in its list, they log what they do.
    ///
    /// # Safety
    ///
    /// The command buffer is recording.
    pub(crate) unsafe fn run_shaders(
        &mut self,
        points: &[Point],
        index: Option<u32>,
        record: impl FnOnce(),
    ) {
        let mut bound = self.bound.iter().filter(|(point, _)| points.contains(point));
        let rewritten = bound.clone().find(|(_, program)| program.is_rewritten());
        let Some((_, program)) = rewritten.or(bound.next()).cloned() else { return record() };
        let slot = index.and_then(|index| self.log(index, &program));
        let Some(layout) = &program.layout else { return record() };

        let address = self.script.slots.headers().address(slot.unwrap_or(Slot::MUTE));
        // SAFETY: the caller's promise.
        unsafe {
            self.push_tail(layout, address.to_ne_bytes());
            record();
            self.rest_tail(layout);
        }
    }

    /// Has `record` record the execution of a secondary, which is the `nth` of the command at `index`.
    ///
    /// # Safety
    ///
    /// The command buffer is recording.
    pub(crate) unsafe fn execute(
        &mut self,
        [index, nth]: [u32; 2],
        secondary: Arc<Script>,
        record: impl FnOnce(),
    ) {
        let script = &mut self.script;
        let is_in_pass =
            secondary.continues_pass || [script.suspends, secondary.suspends].contains(&Some(true));
        let swap = (secondary.shares_headers && !is_in_pass && !secondary.commands.is_empty())
            .then(|| Swap::new(secondary.slots(), &mut script.slots).ok())
            .flatten();
        match &swap {
            // SAFETY: the caller's promise, and no render pass is open or suspended.
            Some(swap) => unsafe {
                swap.record_in(script.slots.headers(), self.buffer);
                record();
                swap.record_out(script.slots.headers(), self.buffer);
            },
            None => {
                script.shares_headers |= secondary.shares_headers;
                record();
            }
        }
        script.commands.extend(secondary.commands.iter().map(|command| Logged {
            path: [index, nth].into_iter().chain(command.path.iter().copied()).collect(),
            slot: swap.as_ref().map_or(command.slot, |swap| swap.home_of(command.slot)),
            program: command.program.clone(),
        }));
        secondary.fallbacks.iter().for_each(|fallback| script.fall_back(fallback.clone()));
        script.suspends = secondary.suspends.or(script.suspends);
        script.host_events.extend(&secondary.host_events);
        if !secondary.commands.is_empty() {
            script.secondaries.extend(secondary.secondaries.iter().cloned());
            script.secondaries.push(secondary);
        }
    }

    unsafe fn bind(&mut self, point: Point, program: Option<Arc<Program>>) {
        if let Some(layout) = program.as_ref().and_then(|program| program.layout.as_ref()) {
            // SAFETY: as for `bind_pipeline`.
            unsafe { self.rest_tail(layout) };
        }
        self.bound.retain(|(bound, _)| *bound != point);
        self.bound.extend(program.map(|program| (point, program)));
    }

    /// Between commands the tail holds the app's value. If it has none, it holds an address that is
    /// safe for a draw that goes round the hooks.
    unsafe fn rest_tail(&self, layout: &Widened) {
        let mute = || self.script.slots.headers().address(Slot::MUTE).to_ne_bytes();
        // SAFETY: as for `push_tail`.
        unsafe { self.push_tail(layout, self.tail.unwrap_or_else(mute)) };
    }

    unsafe fn push_tail(&self, layout: &Widened, bytes: Tail) {
        let (driver, tail) = (&self.driver, self.driver.tail_offset());
        let stages = layout.stages_at(tail);
        // SAFETY: the command buffer is recording, and the layout has those stages there.
        unsafe { driver.cmd_push_constants(self.buffer, layout.layout, stages, tail, &bytes) };
    }

    fn log(&mut self, index: u32, program: &Arc<Program>) -> Option<Slot> {
        let slot = match &program.fallback {
            Some(fallback) => Err(fallback.clone()),
            None if program.sites.is_empty() => return None,
            None => self.script.slots.take().map_err(Fallback::new),
        };
        let slot = slot.map_err(|fallback| self.script.fall_back(fallback)).ok()?;
        self.script.commands.push(Logged {
            path: smallvec![index],
            slot,
            program: program.clone(),
        });
        Some(slot)
    }
}
