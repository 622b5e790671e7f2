//! What the host learns by waiting.

use ash::vk;

use super::held::Unsignaled;
use super::semaphore::{Fence, Pairing, forgotten_signal};
use super::{Device, Listener, Queue};
use crate::base::{Lane, Scope, Tag};
use crate::order::{Clock, Stamp, Work};

impl<L: Listener> Device<L> {
    /// A wait for any one of several things teaches only what all of them would.
    fn learn(&mut self, first_halves: impl IntoIterator<Item = Clock>, all: bool) {
        let host = &mut self.lanes.host.clock;
        if all {
            first_halves.into_iter().for_each(|half| host.join(&half, Scope::AFTER_HOST_WAIT));
        } else if let Some(common) =
            first_halves.into_iter().reduce(|common, half| common.common(&half))
        {
            host.join(&common, Scope::AFTER_HOST_WAIT);
        }
        self.learned();
    }

    fn learned(&mut self) {
        self.lanes.host_version += 1;
        self.engine.settled.learn(self.lanes.host.clock.stamps());
        self.listener
            .host_waited(&self.objects, &self.lanes.host.judge(&self.engine.settled, None));
    }

    pub fn fences_signaled(&mut self, fences: &[vk::Fence], all: bool) {
        let is_pending = |fence: &Fence| fence.unsignaled && fence.first_half.is_none();
        let all = all || fences.len() == 1;
        let mut pending =
            fences.iter().map(|&fence| self.fences.get(fence).is_some_and(is_pending));
        let proves_progress = if all { pending.any(|it| it) } else { pending.all(|it| it) };
        if proves_progress {
            self.advance_past_outside_waits();
        }
        let mut first_halves = Vec::new();
        for &handle in fences {
            let Some(fence) = self.fences.get_mut(handle) else {
                // It was made signalled, or has never been submitted.
                first_halves.extend((!all).then(Clock::default));
                continue;
            };
            // A fence is often polled again and again; it teaches only once.
            let (first_half, present) = if all {
                (fence.first_half.take(), fence.present.take())
            } else {
                (fence.first_half.clone(), None)
            };
            match first_half {
                Some(half) => first_halves.push(std::sync::Arc::unwrap_or_clone(half)),
                None if fence.sharing.is_outside() => first_halves.push(self.lanes.outside.clone()),
                // One that has been reset since cannot be the one that ended the wait.
                None if all || fence.unsignaled => {}
                None => first_halves.push(Clock::default()),
            }
            fence.unsignaled &= !all;
            present.inspect(|present| self.present_has_waited(present));
        }
        if !first_halves.is_empty() {
            self.learn(first_halves, all);
        }
    }

    /// Notes which of the device's calls of `vkResetFences` is about to reset the fence.
    pub fn date_reset(&mut self, handle: vk::Fence, resets: u64) {
        if let Some(fence) = self.fences.get_mut(handle).filter(|fence| fence.is_used) {
            (fence.is_used, fence.recycled_at) = (false, resets);
        }
    }

    /// Whether a wait that began after so many resets may have been for an earlier use of the fence.
    pub fn is_recycled_since(&self, handle: vk::Fence, resets: u64) -> bool {
        self.fences.get(handle).is_some_and(|fence| fence.recycled_at > resets)
    }

    pub fn reset_fence(&mut self, handle: vk::Fence) {
        let fence = self.fences.entry(handle);
        (fence.first_half, fence.present, fence.unsignaled, fence.sharing.borrowed) =
            (None, None, true, false);
    }

    /// An export with copy transference takes the payload with it.
    pub fn export_fence(&mut self, handle: vk::Fence, copied: bool) {
        let fence = self.fences.entry(handle);
        fence.sharing.shared |= !copied;
        if let Some(first_half) = &fence.first_half {
            self.lanes.outside.join(first_half, Scope::AFTER_HOST_WAIT);
        }
        if copied {
            self.in_flight.forget(handle);
            self.reset_fence(handle);
        }
    }

    pub fn export_semaphore(&mut self, handle: vk::Semaphore, copied: bool) {
        let semaphore = self.semaphores.entry(handle);
        semaphore.sharing.exportable = true;
        semaphore.sharing.shared |= !copied;
        if let Some(value) = copied.then(|| semaphore.claim(0)).flatten() {
            semaphore.consume(value);
        }
    }

    pub fn semaphores_reached(&mut self, values: &[(vk::Semaphore, u64)], all: bool) {
        let is_unmet = |&(handle, value): &(_, _)| {
            self.semaphores.get(handle).is_some_and(|it| !it.meets(value))
        };
        if values.iter().any(is_unmet) {
            self.advance_past_outside_waits();
        }
        let all = all || values.len() == 1;
        let mut first_halves = Vec::new();
        for &(handle, value) in values {
            let Some(semaphore) =
                self.semaphores.get_mut(handle).filter(|semaphore| semaphore.timeline)
            else {
                continue;
            };
            if semaphore.has_forgotten(value) {
                self.listener.unchecked(&forgotten_signal());
            }
            match semaphore.pairing(value) {
                Pairing::NotYet | Pairing::Outside if semaphore.sharing.is_outside() => {
                    first_halves.push(self.lanes.outside.clone())
                }
                Pairing::Signal(signal) if !all => first_halves.push(signal.first_half.clone()),
                Pairing::Nothing if !all => first_halves.push(Clock::default()),
                _ => {}
            }
            if all {
                first_halves.extend(semaphore.reach(value, &mut self.spent_signals));
            }
        }
        if !first_halves.is_empty() {
            self.learn(first_halves, all);
        }
        self.advance(Unsignaled::None);
    }

    /// Without a queue, the whole device is idle.
    pub fn idle(&mut self, queue: Option<vk::Queue>) {
        let is_named = |it: &Queue| queue.is_none_or(|queue| queue == it.state.queue);
        if self.lanes.queues.iter().any(|it| is_named(it) && !it.held.is_empty()) {
            self.advance_past_outside_waits();
        }
        let mut first_halves = Vec::new();
        for at in 0..self.lanes.queues.len() {
            if is_named(&self.lanes.queues[at]) {
                first_halves
                    .extend([self.fence_first_half(at), self.sparse_first_half(at, Tag::START)]);
                // Strictly this says nothing of presents, but without present fences it is all that
                // an app can do.
                self.lanes.queues[at].presents_done = self.engine.now;
            }
        }
        // The same goes for acquires. And on an idle device even what seems to be held has run.
        if queue.is_some() {
            self.in_flight.excuse_acquires()
        } else {
            self.in_flight.excuse_all()
        }
        self.learn(first_halves, true);
    }

    pub fn event_seen_set(&mut self, event: vk::Event) {
        let Some(state) = self.engine.events.get_mut(event) else { return };
        state.see_set();
        if let Some(first_half) = state.first_half() {
            self.learn([first_half], true);
        }
    }

    /// Whether finding the event reset would show that a command has reset it.
    pub fn awaits_reset(&self, event: vk::Event) -> bool {
        self.engine.events.get(event).is_some_and(|it| it.awaits_reset(&self.engine.settled))
    }

    pub fn event_seen_reset(&mut self, event: vk::Event) {
        let first_half = self.engine.events.get_mut(event).and_then(|state| state.see_reset());
        self.learn(first_half, true);
    }

    pub fn holds_work(&self) -> bool {
        self.lanes.queues.iter().any(|queue| !queue.held.is_empty())
    }

    /// The command buffers that have been submitted but have yet to run.
    pub fn held_command_buffers(&self) -> impl Iterator<Item = vk::CommandBuffer> {
        self.lanes
            .queues
            .iter()
            .flat_map(|queue| &queue.held)
            .flat_map(|held| held.command_buffers())
    }

    /// The host has shown that the device made progress, so signals from outside must have come.
    pub fn advance_past_outside_waits(&mut self) {
        if self.holds_work() {
            self.advance(Unsignaled::Shared);
        }
    }

    /// For when the order of the work so far can no longer be known. It hides hazards, but raises no
    /// false ones.
    pub fn take_all_as_finished(&mut self) {
        for lane in (1..=self.lanes.count).map(Lane) {
            let finished = Stamp::first_half(Work::before(lane, self.engine.now), Scope::ALL);
            self.lanes.host.clock.insert(Stamp { dst: Scope::ALL, ..finished });
        }
        self.lanes.queues.iter_mut().for_each(|queue| queue.presents_done = self.engine.now);
        self.in_flight.doubt_all();
        self.listener.order_lost();
        self.learned();
    }
}
