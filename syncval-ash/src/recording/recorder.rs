//! One command buffer's list, and who may touch it.

use std::cell::{Cell, UnsafeCell};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Mutex};

use ash::vk::{self, Handle};
use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use syncval_core::input::{CommandList, Event};

use super::lists::Lists;
use crate::caller::Thread;
use crate::dispatch::Device;
use crate::lock;
use crate::shaders::{Draft, Script};

static RECORDERS: LazyLock<DashMap<vk::CommandBuffer, &'static Recorder, FxBuildHasher>> =
    LazyLock::new(DashMap::default);
/// Recorders of destroyed devices.
static UNUSED: Mutex<Vec<&'static Recorder>> = Mutex::new(Vec::new());

thread_local! {
    /// The one that this thread recorded into last.
    static LAST: Cell<Option<&'static Recorder>> = const { Cell::new(None) };
}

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
    /// The length of the recording once it is finished, with that of its secondaries.
    commands: AtomicU64,
    /// What the finished recording logs, if shaders are rewritten.
    script: Mutex<Option<Arc<Script>>>,
    recording: UnsafeCell<Recording>,
}

// SAFETY: only the owner touches `recording`, and owners change under `handover`.
unsafe impl Sync for Recorder {}

#[derive(Default)]
pub(crate) struct Recording {
    pub(super) lists: Lists,
    /// Only while it is open, and only if shaders are rewritten.
    pub(crate) draft: Option<Box<Draft>>,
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
    #[inline]
    pub(crate) unsafe fn open<'a>(
        thread: &Thread,
        buffer: vk::CommandBuffer,
    ) -> Option<&'a mut Recording> {
        let recorder = match LAST.get() {
            Some(last) if last.handle() == buffer && last.is_owned_by(thread) => last,
            _ => Self::switch_to(thread, buffer)?,
        };
        // SAFETY: this thread is the owner, and the caller's promise covers the rest.
        Some(unsafe { &mut *recorder.recording.get() })
    }

    /// How much work a submit of `buffer` is for the checker.
    pub(crate) fn commands_in(buffer: vk::CommandBuffer) -> u64 {
        let last = LAST.get().filter(|last| last.handle() == buffer);
        last.or_else(|| Self::find(buffer)).map_or(0, |recorder| recorder.commands.load(Relaxed))
    }

    /// Adds these to the length of the command buffer that the calling thread is recording into.
    pub(crate) fn count_secondaries(buffers: &[vk::CommandBuffer]) {
        let commands = buffers.iter().copied().map(Self::commands_in).sum();
        LAST.get().inspect(|primary| _ = primary.commands.fetch_add(commands, Relaxed));
    }

    /// # Safety
    ///
    /// As for [`open`](Self::open).
    pub(crate) unsafe fn device_of(buffer: vk::CommandBuffer) -> Option<vk::Device> {
        // SAFETY: the contract is the same.
        Some(unsafe { Self::open(Thread::current(), buffer) }?.device.as_ref()?.handle)
    }

    pub(crate) fn script_of(buffer: vk::CommandBuffer) -> Option<Arc<Script>> {
        lock(&Self::find(buffer)?.script).clone()
    }

    pub(crate) fn set_script(buffer: vk::CommandBuffer, script: Option<Arc<Script>>) {
        Self::find(buffer).inspect(|recorder| *lock(&recorder.script) = script);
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
        LAST.get().inspect(|recorder| recorder.commands.store(0, Relaxed));
    }

    /// Closes the recording, and gives the event that sends it.
    ///
    /// # Safety
    ///
    /// As for [`open`](Self::open).
    pub(crate) unsafe fn end(thread: &Thread, buffer: vk::CommandBuffer) -> Option<Event> {
        // SAFETY: the contract is the same.
        let recording = unsafe { Self::open(thread, buffer) }?;
        let (recorder, event) = (LAST.get()?, recording.end(buffer)?);
        if let Event::Recorded { list, .. } = &event {
            recorder.commands.fetch_add(list.commands().len() as u64, Relaxed);
        }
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
        RECORDERS.insert(buffer, self);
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
        if recording.device.as_ref().is_some_and(|device| device.instrumentation.is_some()) {
            (recording.draft, *lock(&self.script)) = (None, None);
        }
        (recording.device, recording.stage) = (None, Stage::Initial);
        RECORDERS.remove_if(&buffer, |_, recorder| std::ptr::eq(*recorder, self));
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

    #[inline(never)]
    fn switch_to(thread: &Thread, buffer: vk::CommandBuffer) -> Option<&'static Self> {
        let recorder = Self::find(buffer)?;
        recorder.take_over(thread);
        LAST.set(Some(recorder));
        Some(recorder)
    }
}

impl Recording {
    /// # Safety
    ///
    /// The recording came from [`Recorder::open`], and its device outlives the result.
    #[inline]
    pub(crate) unsafe fn device<'a>(&self) -> &'a Device {
        // SAFETY: a recorder that can be found by a handle has a device.
        unsafe { &*Arc::as_ptr(self.device.as_ref().unwrap_unchecked()) }
    }

    fn begin(&mut self, usage: vk::CommandBufferUsageFlags) {
        let list = self.lists.begin();
        (list.usage, list.family, list.secondary) = (usage, self.family, self.secondary);
        self.stage = Stage::Open;
    }

    pub(crate) fn family(&self) -> u32 {
        self.family
    }

    /// That of the last command in the open recording.
    pub(crate) fn last_index(&self) -> Option<u32> {
        (self.lists.peek()?.commands().len() as u32).checked_sub(1)
    }

    /// Only then can it have been submitted.
    pub(crate) fn has_ended(&self) -> bool {
        self.stage == Stage::Ended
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
