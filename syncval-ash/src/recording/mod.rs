//! Recording: the path that every `vkCmd*` call takes, and so the one that must be fast.
//!
//! Each command buffer has a [`Recorder`] that one thread at a time owns. A thread that finds its
//! last recorder still its own, and still for this command buffer, appends to it with no lock.

mod lists;
mod pools;
mod recorder;

use std::ffi::c_void;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ash::vk::{self, Handle};
use syncval_core::input::{
    Call, Command, CommandList, ExtensionCommand, ExtraCommand, Gap, Site, Span, Stored,
};
use syncval_stack::Here;

pub(crate) use self::pools::Pools;
pub(crate) use self::recorder::{Recorder, Recording};
use crate::caller::Thread;
use crate::dispatch::{self, Device, Function};
use crate::raw::{chain_of, unchecked_in};

/// The list that one call adds its commands to.
pub(crate) struct Writer<'a> {
    pub(crate) device: &'a Device,
    list: &'a mut CommandList,
    site: Site,
    here: &'a Here,
    acted: bool,
}

impl Writer<'_> {
    /// Adds a command that touches memory or synchronizes.
    #[inline]
    pub(crate) fn push(&mut self, command: Command) {
        self.act();
        self.list.push(self.site, command);
    }

    #[inline]
    pub(crate) fn push_extension(&mut self, command: ExtensionCommand) {
        let command = self.store([command]);
        self.push(Command::Extension(command));
    }

    pub(crate) fn push_extra(&mut self, command: ExtraCommand) {
        self.act();
        self.list.push_extra(self.site, command);
    }

    #[inline]
    fn act(&mut self) {
        self.acted = true;
        self.device.session.tracing.trace(&mut self.site, self.here);
    }

    /// Adds a command that only sets state, and so can be no side of a hazard.
    #[inline]
    pub(crate) fn set(&mut self, command: Command) {
        self.list.push(self.site, command);
    }

    pub(crate) fn set_extra(&mut self, command: ExtraCommand) {
        self.list.push_extra(self.site, command);
    }

    /// Has each structure of a chain that is not modelled named.
    ///
    /// # Safety
    ///
    /// `next` is null or a valid chain.
    #[inline]
    pub(crate) unsafe fn inspect(&mut self, next: *const c_void) {
        if !next.is_null() {
            // SAFETY: the caller's promise.
            unsafe { self.note_gaps(next) };
        }
    }

    /// Gives back `items`, whose chains it has [inspected](Self::inspect).
    ///
    /// # Safety
    ///
    /// Their chains are valid.
    #[inline]
    pub(crate) unsafe fn inspected<'i, T: vk::TaggedStructure>(
        &mut self,
        items: &'i [T],
    ) -> &'i [T] {
        // SAFETY: the caller's promise.
        items.iter().for_each(|item| unsafe { self.inspect(chain_of(item)) });
        items
    }

    #[cold]
    unsafe fn note_gaps(&mut self, next: *const c_void) {
        // SAFETY: as for `inspect`.
        for (structure, gap) in unsafe { unchecked_in(next) } {
            self.push_extra(ExtraCommand::UncheckedStructure(structure));
            self.forget(gap);
        }
    }

    /// Forgets the state that something which is not modelled may have changed.
    pub(crate) fn forget(&mut self, gap: Gap) {
        gap.forgets.iter().for_each(|&state| self.set_extra(ExtraCommand::Forget(state)));
    }

    #[inline]
    pub(crate) fn store<T: Stored>(&mut self, items: impl IntoIterator<Item = T>) -> Span<T> {
        self.list.store(items)
    }

    pub(crate) fn is_secondary(&self) -> bool {
        self.list.secondary
    }

    pub(crate) fn get<T: Stored>(&self, span: Span<T>) -> &[T] {
        self.list.get(span)
    }
}

/// Has `write` add a call's commands. Gives the function to pass the call on to, unless a messenger
/// has refused it.
///
/// # Safety
///
/// No other thread is using `command_buffer`.
#[inline]
pub(crate) unsafe fn record(
    command_buffer: vk::CommandBuffer,
    call: Call,
    here: &Here,
    write: impl FnOnce(&mut Writer<'_>),
) -> Option<Function> {
    let thread = Thread::current();
    // SAFETY: the caller's promise. The borrow of the recording ends before any app code runs.
    let Some(recording) = (unsafe { Recorder::open(thread, command_buffer) }) else {
        // SAFETY: the app is about to give the handle to the driver.
        return unsafe { dispatch::stray(command_buffer.as_raw(), call) };
    };
    // SAFETY: a device outlives the calls on its command buffers.
    let device = unsafe { recording.device() };
    if device.session.is_checking() {
        let list = recording.lists.current();
        let before = list.commands().len();
        let site = Site { call, location: thread.location.get(), backtrace: None };
        let mut writer = Writer { device, list, site, here, acted: false };
        if let Err(payload) = catch_unwind(AssertUnwindSafe(|| write(&mut writer))) {
            device.session.fail(&*payload);
        } else if writer.acted && device.session.blocking {
            // SAFETY: the caller's promise.
            unsafe { judge_now(device, command_buffer, before) }?;
        }
    }
    device.next(call)
}

/// Judges the commands after the first `before`. Drops them, and gives `None`, if they are refused.
#[inline(never)]
unsafe fn judge_now(device: &Device, buffer: vk::CommandBuffer, before: usize) -> Option<()> {
    let (thread, session) = (Thread::current(), &device.session);
    // SAFETY: as for `record`. A messenger may record too, so each borrow is made afresh.
    let list = || unsafe { Recorder::open(thread, buffer) }.map(|it| it.lists.current());
    let refused = session.outlet.announce(session.judge(buffer, list()?));
    if refused {
        list()?.truncate(before);
        session.outlet.announce(session.rewind(buffer, list()?));
    }
    session.pass_alarm(thread);
    (!refused).then_some(())
}
