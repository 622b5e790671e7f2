//! Giving each command of a command buffer a header, as it is recorded.

use std::ops::Range;
use std::sync::{Arc, Mutex, Weak};

use ash::vk::{self, PipelineBindPoint as Point, ShaderStageFlags as Stages};
use smallvec::{SmallVec, smallvec};

use super::headers::{Slot, Slots, Swap};
use super::layouts::Tail;
use super::{Driver, EventUse, Fallback, Instrumentation, Program, Run, Widened};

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
    pub(super) event_uses: Vec<EventUse>,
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
    /// What the app has pushed there, if anything, and by which layout.
    tail: Option<(Arc<Widened>, Tail)>,
    is_tail_borrowed: bool,
    /// The layout of the shaders that were bound last, if they are rewritten.
    resting: Option<Arc<Widened>>,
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
            event_uses: Vec::new(),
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
            is_tail_borrowed: false,
            resting: None,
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

    pub(crate) fn use_event(&mut self, event_use: EventUse) {
        self.script.event_uses.push(event_use);
    }

    /// Has `push` make a push of the app's, piece by piece: it is given the stages that a piece must
    /// now name, and its bytes among the push constants.
    ///
    /// # Safety
    ///
    /// The command buffer is recording.
    pub(crate) unsafe fn push(
        &mut self,
        layout: &Arc<Widened>,
        (offset, values): (u32, &[u8]),
        mut push: impl FnMut(Stages, Range<u32>),
    ) {
        let (tail, end) = (self.driver.tail_offset(), offset.saturating_add(values.len() as u32));
        let [tail_start, tail_end] =
            [tail, tail + size_of::<Tail>() as u32].map(|cut| cut.clamp(offset, end));
        let pieces = [offset..tail_start, tail_start..tail_end, tail_end..end];
        for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
            push(layout.stages_at(piece.start), piece);
        }
        if tail_start < tail_end {
            let mut kept = self.tail.take().map(|(_, bytes)| bytes).unwrap_or_default();
            for byte in tail_start..tail_end {
                kept[(byte - tail) as usize] = values[(byte - offset) as usize];
            }
            self.tail = Some((layout.clone(), kept));
            // SAFETY: the caller's promise.
            unsafe { self.rest_tail() };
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
        let program = rewritten.or(bound.next()).map(|(_, program)| program.clone());
        let slot = index.zip(program.as_ref()).and_then(|(index, it)| self.log(index, it));
        // SAFETY: the caller's promise.
        unsafe {
            match program.as_ref().and_then(|program| program.layout.as_ref()) {
                Some(layout) => self.borrow_tail(layout, slot.unwrap_or(Slot::MUTE)),
                None => self.return_tail(),
            }
            record();
            self.rest_tail();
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
        script.event_uses.extend(&secondary.event_uses);
        if !secondary.commands.is_empty() {
            script.secondaries.extend(secondary.secondaries.iter().cloned());
            script.secondaries.push(secondary);
        }
    }

    unsafe fn bind(&mut self, point: Point, program: Option<Arc<Program>>) {
        self.resting = program.as_ref().and_then(|program| program.layout.clone());
        // SAFETY: as for `bind_pipeline`.
        unsafe { self.rest_tail() };
        self.bound.retain(|(bound, _)| *bound != point);
        self.bound.extend(program.map(|program| (point, program)));
    }

    /// Between commands the tail suits the shaders that were bound last, since a draw may go round
    /// the hooks: rewritten ones must never take the app's value for an address.
    unsafe fn rest_tail(&mut self) {
        // SAFETY: as for `push_tail`.
        unsafe {
            let Some(layout) = self.resting.clone() else { return self.return_tail() };
            self.borrow_tail(&layout, Slot::MUTE);
        }
    }

    unsafe fn borrow_tail(&mut self, layout: &Widened, slot: Slot) {
        self.is_tail_borrowed = true;
        // SAFETY: as for `push_tail`.
        unsafe { self.push_tail(layout, self.script.slots.headers().address(slot).to_ne_bytes()) };
    }

    unsafe fn return_tail(&mut self) {
        if let (true, Some((layout, bytes))) =
            (std::mem::take(&mut self.is_tail_borrowed), &self.tail)
        {
            // SAFETY: as for `push_tail`.
            unsafe { self.push_tail(layout, *bytes) };
        }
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
