//! One command buffer's list, and who may touch it.

use std::cell::UnsafeCell;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64, AtomicUsize};
use std::sync::{Arc, LazyLock, Mutex};

use ash::vk::{self, Handle};
use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use syncval_core::input::{CommandList, Event};

use super::lists::{Footprint, Lists};
use crate::cache::claim;
use crate::caller::Thread;
use crate::dispatch::Device;
use crate::lock;

static RECORDERS: LazyLock<DashMap<vk::CommandBuffer, &'static Recorder, FxBuildHasher>> =
    LazyLock::new(DashMap::default);
/// Recorders of destroyed devices.
static UNUSED: Mutex<Vec<&'static Recorder>> = Mutex::new(Vec::new());

/// Recorders are reused but never freed, so a thread's stale pointer to one is safe to test.
///
/// Vulkan's rule that one thread at a time uses a command buffer keeps recording calls apart. The
/// owner and its mutex are for `take_hazards`, which the rule does not bind: it reads only the
/// recordings of its own thread, and holds the mutex so that no other takes one over meanwhile.
#[derive(Default)]
#[repr(align(128))] // Threads that record side by side share no cache line.
pub(crate) struct Recorder {
    /// Zero while no command buffer has it.
    handle: AtomicU64,
    owner: AtomicUsize,
    handover: Mutex<()>,
    /// The length of the last finished recording.
    commands: AtomicU64,
    /// Its handle still leads to it. One whose command buffer was freed unseen keeps that handle.
    listed: AtomicBool,
    /// The one that a thread last went on to from this. Apps record in the same order each frame.
    next: AtomicPtr<Recorder>,
    footprint: Footprint,
    recording: UnsafeCell<Recording>,
}

// SAFETY: only the owner touches `recording`, and owners change under `handover`.
unsafe impl Sync for Recorder {}

#[derive(Default)]
pub(crate) struct Recording {
    pub(super) lists: Lists,
    device: Option<Arc<Device>>,
    family: u32,
    secondary: bool,
    stage: Stage,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Stage {
    #[default]
    Initial,
    Open,
    Ended,
}

impl Recorder {
    pub(super) fn unused() -> &'static Self {
        lock(&UNUSED).pop().unwrap_or_else(|| Box::leak(Box::default()))
    }

    /// The recording of a command buffer, which the calling thread then owns.
    ///
    /// # Safety
    ///
    /// No other thread is using `buffer`, and no earlier result for it is still in use.
    #[inline(always)]
    pub(crate) unsafe fn open<'a>(
        thread: &Thread,
        buffer: vk::CommandBuffer,
    ) -> Option<&'a mut Recording> {
        let recorder = match thread.recorder.get() {
            Some(last) if last.handle() == buffer && last.is_owned_by(thread) => last,
            _ => Self::switch_to(thread, buffer)?,
        };
        // SAFETY: this thread is the owner, and the caller's promise covers the rest.
        Some(unsafe { &mut *recorder.recording.get() })
    }

    /// How much work a submit of `buffer` is for the checker.
    pub(crate) fn commands_in(buffer: vk::CommandBuffer) -> u64 {
        let last = Thread::current().recorder.get().filter(|last| last.handle() == buffer);
        last.or_else(|| Self::find(buffer)).map_or(0, |recorder| recorder.commands.load(Relaxed))
    }

    /// Opens a new recording.
    ///
    /// # Safety
    ///
    /// As for [`open`](Self::open).
    pub(crate) unsafe fn begin(
        thread: &Thread,
        buffer: vk::CommandBuffer,
        usage: vk::CommandBufferUsageFlags,
    ) {
        // SAFETY: the contract is the same.
        let Some(recording) = (unsafe { Self::open(thread, buffer) }) else { return };
        recording.begin(usage);
        // Thousands of small command buffers do not stay in the cache from frame to frame.
        if let Some(next) = thread.recorder.get().and_then(Self::next) {
            claim(next.next.load(Relaxed));
            next.footprint.claim();
        }
    }

    /// Closes the recording, and gives the event that sends it.
    ///
    /// # Safety
    ///
    /// As for [`open`](Self::open).
    pub(crate) unsafe fn end(thread: &Thread, buffer: vk::CommandBuffer) -> Option<Event> {
        // SAFETY: the contract is the same.
        let recording = unsafe { Self::open(thread, buffer) }?;
        let (recorder, event) = (thread.recorder.get()?, recording.end(buffer)?);
        if let Event::Recorded { list, .. } = &event {
            recorder.commands.store(list.commands().len() as u64, Relaxed);
        }
        recording.lists.foretell(&recorder.footprint);
        Some(event)
    }

    #[inline]
    pub(super) fn handle(&self) -> vk::CommandBuffer {
        vk::CommandBuffer::from_raw(self.handle.load(Relaxed))
    }

    /// Gives the recorder to a new command buffer.
    pub(super) fn assign(
        &'static self,
        buffer: vk::CommandBuffer,
        device: Arc<Device>,
        family: u32,
        secondary: bool,
    ) {
        // SAFETY: no command buffer has this recorder, so nothing else can reach the recording.
        let recording = unsafe { self.seize() };
        (recording.device, recording.family, recording.secondary) =
            (Some(device), family, secondary);
        self.handle.store(buffer.as_raw(), Relaxed);
        if let Some(stale) = RECORDERS.insert(buffer, self) {
            stale.listed.store(false, Relaxed);
        }
        self.listed.store(true, Relaxed);
    }

    /// Takes the recorder from its command buffer, and gives any recording that was left open.
    ///
    /// # Safety
    ///
    /// No other thread is using the command buffer.
    pub(super) unsafe fn unassign(&self) -> Option<Event> {
        let buffer = self.handle();
        // SAFETY: the caller's promise.
        let recording = unsafe { self.seize() };
        let unfinished = recording.end(buffer);
        (recording.device, recording.stage) = (None, Stage::Initial);
        RECORDERS.remove_if(&buffer, |_, recorder| std::ptr::eq(*recorder, self));
        self.listed.store(false, Relaxed);
        self.handle.store(0, Relaxed);
        self.owner.store(0, Relaxed);
        unfinished
    }

    /// Frees the lists of a recorder that no command buffer has, and offers it to other devices.
    pub(super) fn discard(&'static self) {
        // SAFETY: as in `assign`.
        *unsafe { self.seize() } = Recording::default();
        self.owner.store(0, Relaxed);
        lock(&UNUSED).push(self);
    }

    /// Makes the calling thread the owner.
    ///
    /// # Safety
    ///
    /// As for [`open`](Self::open).
    #[allow(clippy::mut_from_ref)]
    pub(super) unsafe fn seize(&self) -> &mut Recording {
        self.take_over(Thread::current());
        // SAFETY: this thread is the owner, and the caller's promise covers the rest.
        unsafe { &mut *self.recording.get() }
    }

    /// Shows `read` the list, if it is open for `device` and the calling thread recorded it last.
    pub(super) fn peek<R>(
        &self,
        device: &Device,
        read: impl FnOnce(vk::CommandBuffer, &CommandList) -> R,
    ) -> Option<R> {
        let _no_handover = lock(&self.handover);
        // SAFETY: this thread is the owner and stays so, and it is not in the middle of a hook.
        let recording =
            self.is_owned_by(Thread::current()).then(|| unsafe { &*self.recording.get() })?;
        let ours = recording.device.as_deref().is_some_and(|owner| std::ptr::eq(owner, device));
        let list = recording.lists.peek().filter(|_| ours && recording.stage == Stage::Open)?;
        Some(read(self.handle(), list))
    }

    #[inline]
    fn is_owned_by(&self, thread: &Thread) -> bool {
        self.owner.load(Relaxed) == thread.token()
    }

    fn take_over(&self, thread: &Thread) {
        if !self.is_owned_by(thread) {
            let _handover = lock(&self.handover);
            self.owner.store(thread.token(), Relaxed);
        }
    }

    fn find(buffer: vk::CommandBuffer) -> Option<&'static Self> {
        RECORDERS.get(&buffer).map(|recorder| *recorder)
    }

    fn next(&self) -> Option<&'static Self> {
        // SAFETY: recorders are never freed.
        unsafe { self.next.load(Acquire).as_ref() }
    }

    #[inline(never)]
    fn switch_to(thread: &Thread, buffer: vk::CommandBuffer) -> Option<&'static Self> {
        let last = thread.recorder.get();
        let recorder = match last.and_then(Self::next) {
            Some(next) if next.handle() == buffer && next.listed.load(Relaxed) => next,
            _ => {
                let found = Self::find(buffer)?;
                claim(found);
                last.inspect(|last| last.next.store(std::ptr::from_ref(found).cast_mut(), Release));
                found
            }
        };
        recorder.take_over(thread);
        thread.recorder.set(Some(recorder));
        Some(recorder)
    }
}

impl Recording {
    /// # Safety
    ///
    /// The recording came from [`Recorder::open`], and its device outlives the result.
    #[inline(always)]
    pub(crate) unsafe fn device<'a>(&self) -> &'a Device {
        // SAFETY: a recorder that can be found by a handle has a device.
        unsafe { &*Arc::as_ptr(self.device.as_ref().unwrap_unchecked()) }
    }

    fn begin(&mut self, usage: vk::CommandBufferUsageFlags) {
        let list = self.lists.begin();
        (list.usage, list.family, list.secondary) = (usage, self.family, self.secondary);
        self.stage = Stage::Open;
    }

    /// Gives the events that say that the command buffer holds nothing any more.
    pub(crate) fn reset(&mut self, command_buffer: vk::CommandBuffer) -> [Option<Event>; 2] {
        let unfinished = self.end(command_buffer);
        let was_used = std::mem::take(&mut self.stage) != Stage::Initial;
        [unfinished, was_used.then_some(Event::ResetCommandBuffer { command_buffer })]
    }

    fn end(&mut self, command_buffer: vk::CommandBuffer) -> Option<Event> {
        if self.stage != Stage::Open {
            return None;
        }
        self.stage = Stage::Ended;
        Some(Event::Recorded { command_buffer, list: self.lists.lend() })
    }
}
