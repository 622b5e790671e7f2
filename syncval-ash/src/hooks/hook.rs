//! One call of a command that is not recorded, as its hook sees it.

use std::cell::Cell;
use std::ffi::c_void;
use std::hash::Hash;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use ash::vk::{self, Handle};
use syncval_core::Finding;
use syncval_core::input::{Call, Event, ExtraEvent, Origin, Site};
use syncval_stack::Here;

use crate::caller::Thread;
use crate::dispatch::{self, Device, Dispatchable, Function};
use crate::objects::Arrival;
use crate::raw::newer::ERROR_PRESENT_TIMING_QUEUE_FULL;
use crate::recording::Recorder;
use crate::session::Refused;
use crate::shaders::Run;

/// What a command returns. The default stands in where there is no driver function to ask.
pub(super) trait Outcome: Copy + Default {
    /// What a refused call returns.
    fn refusal() -> Self {
        Self::default()
    }

    fn as_result(self) -> vk::Result {
        vk::Result::SUCCESS
    }
}

impl Outcome for () {}
impl Outcome for u32 {}
impl Outcome for u64 {}
impl Outcome for i32 {}
impl Outcome for vk::Result {
    fn refusal() -> Self {
        Self::ERROR_VALIDATION_FAILED_EXT
    }

    fn as_result(self) -> Self {
        self
    }
}

/// The first parameter of a command.
pub(super) trait Subject: Handle + Copy {
    unsafe fn find<'a>(self) -> Option<&'a Device>;
}

impl<T: Dispatchable> Subject for T {
    #[inline]
    unsafe fn find<'a>(self) -> Option<&'a Device> {
        // SAFETY: a device outlives the calls on it and its queues.
        unsafe { self.device() }
    }
}

impl Subject for vk::CommandBuffer {
    unsafe fn find<'a>(self) -> Option<&'a Device> {
        // SAFETY: one thread at a time makes calls on a command buffer, which its device outlives.
        unsafe { Some(Recorder::open(Thread::current(), self)?.device()) }
    }
}

pub(super) struct Hook<'a, H, R = vk::Result> {
    pub(super) handle: H,
    pub(super) device: &'a Device,
    /// In the function that the app called.
    pub(super) here: &'a Here,
    call: Call,
    forward: &'a dyn Fn(Function) -> R,
    outcome: Cell<Option<R>>,
}

impl<H: Subject, R: Outcome> Hook<'_, H, R> {
    /// Runs a hook's body. The call reaches the driver once whatever that does, unless refused.
    #[inline]
    pub(super) unsafe fn run(
        handle: H,
        call: Call,
        here: &Here,
        forward: &dyn Fn(Function) -> R,
        body: impl FnOnce(&Hook<'_, H, R>),
    ) -> R {
        let thread = Thread::current();
        // SAFETY: the handle is valid for the call.
        let Some(device) = (unsafe { handle.find() }) else {
            // SAFETY: the same.
            return unsafe { dispatch::stray(handle.as_raw(), call) }
                .map(forward)
                .unwrap_or_default();
        };
        let _kept_to_the_end = (call == Call::DestroyDevice).then(|| device.handle.owner());
        // Calls are too many to look for unloaded code at each.
        if matches!(call, Call::BeginCommandBuffer | Call::CreateBuffer | Call::CreateImage) {
            syncval_stack::notice_unloads();
        }
        let hook = Hook { handle, device, here, call, forward, outcome: Cell::new(None) };
        if (device.session.is_checking() || keeps_routes(call))
            && let Err(payload) = catch_unwind(AssertUnwindSafe(|| body(&hook)))
        {
            device.session.fail(&*payload);
        }
        let outcome = hook.call();
        device.unloaded.note_call(device, call);
        if outcome.as_result() == vk::Result::ERROR_DEVICE_LOST {
            device.session.send(Event::DeviceLost);
            // Many apps abort next.
            device.session.idle();
        }
        device.session.pass_alarm(thread);
        outcome
    }

    /// Calls the driver, unless that has been done, and gives what it returned.
    #[inline]
    pub(super) fn call(&self) -> R {
        self.call_by(self.forward)
    }

    #[inline]
    fn call_by(&self, forward: impl FnOnce(Function) -> R) -> R {
        let outcome = (self.outcome.get())
            .unwrap_or_else(|| self.device.next(self.call).map(forward).unwrap_or_default());
        self.outcome.set(Some(outcome));
        outcome
    }

    pub(super) fn succeeds(&self) -> bool {
        self.call().as_result() == vk::Result::SUCCESS
    }

    pub(super) fn site(&self) -> Site {
        let location = Thread::current().location.get();
        let mut site = Site { call: self.call, location, backtrace: None };
        self.device.session.tracing.trace(&mut site, self.here);
        site
    }

    pub(super) fn send(&self, event: Event) {
        self.device.unloaded.note_event(&event);
        self.device.session.send(event);
    }

    pub(super) fn send_extra(&self, event: ExtraEvent) {
        self.device.unloaded.note_extra(&event);
        self.device.session.send_extra(event);
    }

    pub(super) fn send_all(&self, events: impl IntoIterator<Item = Event>) {
        let noted = events.into_iter().inspect(|event| self.device.unloaded.note_event(event));
        self.device.session.send_all(noted);
    }

    /// Calls the driver, and then sends the event if it succeeded.
    pub(super) fn on_success(&self, event: impl FnOnce() -> Event) {
        if self.succeeds() {
            self.send(event());
        }
    }

    /// Has reports say that `resource` comes from this call.
    pub(super) fn made<T: Handle>(&self, resource: T, buffer_usage: Option<vk::BufferUsageFlags>) {
        let origin = Origin::new(self.site(), buffer_usage.unwrap_or_default());
        self.send_extra(ExtraEvent::Made {
            object_type: T::TYPE,
            handle: resource.as_raw(),
            origin,
        });
    }

    /// Counts a new object of a type whose handles may be equal. What the checker reads of it is
    /// in `definition`.
    pub(super) fn arrival<T: Handle>(&self, object: T, definition: impl Hash) -> Arrival {
        let arrival = self.device.objects.twins.add(object, definition);
        if arrival == Arrival::Differs {
            self.device.session.note(Finding::Unchecked(format!(
                "which object is meant by a handle that {} gave to two that differ, so races through \
                 it can be missed; enable the privateData feature, which makes handles unique",
                self.call.name()
            )));
        }
        arrival
    }

    /// Whether the checker has yet to hear of this [`arrival`](Self::arrival).
    pub(super) fn is_news<T: Handle>(&self, object: T, definition: impl Hash) -> bool {
        self.arrival(object, definition) != Arrival::Alike
    }

    /// # Safety
    ///
    /// As for [`Device::inspect`].
    #[inline]
    pub(super) unsafe fn inspect(&self, next: *const c_void) {
        // SAFETY: the contract is the same.
        unsafe { self.device.inspect(next) };
    }

    /// Whether a messenger keeps `object` from being destroyed, in which case the call ends here.
    pub(super) fn is_refused_destroy<T: Handle>(&self, object: T) -> bool {
        let session = &self.device.session;
        let refused =
            session.blocking && session.refuses_destroy(T::TYPE, object.as_raw(), &self.site());
        if refused {
            self.outcome.set(Some(R::refusal()));
        }
        refused
    }

    /// Whether a messenger keeps `objects` from being reset or freed, in which case the call ends here.
    pub(super) fn is_refused_recycle<T: Handle + Copy>(&self, objects: &[T]) -> bool {
        let handles = objects.iter().map(|object| object.as_raw()).collect();
        self.is_refused(ExtraEvent::Recycle { object_type: T::TYPE, handles, site: self.site() })
    }

    /// Sends an event that only judges the call. Says whether a messenger refuses the call, which
    /// then ends here.
    pub(super) fn is_refused(&self, event: ExtraEvent) -> bool {
        let session = &self.device.session;
        if !session.blocking {
            session.send_extra(event);
            return false;
        }
        let refused = session.refuses(event);
        if refused {
            self.outcome.set(Some(R::refusal()));
        }
        refused
    }

    /// Sends an event that runs `commands` commands, then calls the driver unless a messenger
    /// refuses. The event is taken back if the call had no effect.
    pub(super) fn attempt(&self, event: Event, commands: u64) {
        self.attempt_by(event, commands, Vec::new(), self.forward);
    }

    /// The same for a submit with `runs`, which `forward` passes on in a form of its own.
    pub(super) fn attempt_by(
        &self,
        event: Event,
        commands: u64,
        runs: Vec<Arc<Run>>,
        forward: impl FnOnce(Function) -> R,
    ) {
        let session = &self.device.session;
        match session.promise(event, commands, runs) {
            Ok(promise) => {
                let effect = Effect::of(self.call_by(forward).as_result());
                session.settle(promise, effect != Effect::None);
                if effect == Effect::Unknown {
                    session.take_all_as_finished();
                }
            }
            Err(Refused) => self.outcome.set(Some(R::refusal())),
        }
    }
}

/// These hooks run even when nothing is checked, so that the others still find the driver.
const fn keeps_routes(call: Call) -> bool {
    matches!(
        call,
        Call::GetDeviceQueue
            | Call::GetDeviceQueue2
            | Call::AllocateCommandBuffers
            | Call::FreeCommandBuffers
            | Call::DestroyCommandPool
            | Call::DestroyDevice
    )
}

/// What a submit, a present or a host access has done, by its result.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    Whole,
    None,
    /// The specification promises nothing, so no later report may rest on the call.
    Unknown,
}

impl Effect {
    fn of(result: vk::Result) -> Self {
        match result {
            _ if result.as_raw() >= 0 => Self::Whole,
            // It may have run the work.
            vk::Result::ERROR_DEVICE_LOST => Self::Whole,
            // A present that the engine rejects is still enqueued, and waits on its semaphores.
            vk::Result::ERROR_OUT_OF_DATE_KHR
            | vk::Result::ERROR_SURFACE_LOST_KHR
            | vk::Result::ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT
            | ERROR_PRESENT_TIMING_QUEUE_FULL => Self::Whole,
            vk::Result::ERROR_OUT_OF_HOST_MEMORY
            | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY
            | vk::Result::ERROR_INITIALIZATION_FAILED
            | vk::Result::ERROR_MEMORY_MAP_FAILED
            | vk::Result::ERROR_VALIDATION_FAILED_EXT => Self::None,
            _ => Self::Unknown,
        }
    }
}
