//! Submits: their batches, and the semaphores and fence around them.

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};

use super::held::{Held, Unsignaled};
use super::semaphore::{Pairing, Signal, forgotten_signal};
use super::{Device, Happening, Listener, Queue};
use crate::base::{BadInput, Scope, Sequence, Stages, Tag};
use crate::exec::BatchContext;
use crate::hazard::Masks;
use crate::history::{Form, Link};
use crate::input::{SemaphoreOp, Site, Step, Submit};
use crate::order::{Clock, Work};

const OUTSIDE_WORK: &str =
    "work outside the device, which is taken to follow every signal that was shared with it";

impl<L: Listener> Device<L> {
    pub fn submit(&mut self, mut submit: Box<Submit>, now: Sequence) {
        let Some(queue) = self.find_queue(submit.queue, &submit.site) else {
            return self.next_tokens.clear();
        };
        self.note_submit(queue, &submit, now);
        self.note_tokens(queue, now);
        for step in &mut submit.steps {
            match step {
                Step::Wait(wait) => self.claim(wait, &submit.site),
                Step::Signal(it) => it.value = self.promise(it.semaphore, it.value, &submit.site),
                Step::Execute(_) | Step::BindSparse { .. } | Step::EndBatch => {}
            }
        }
        if submit.fence != vk::Fence::null() {
            self.reset_fence(submit.fence);
        }
        self.hold(queue, Held::Submit { submit, next: (0, 0), began: None });
    }

    pub(super) fn find_queue(&mut self, queue: vk::Queue, site: &Site) -> Option<usize> {
        let found = self.lanes.by_handle.get(&queue).copied();
        if found.is_none() {
            self.listener.bad_input(*site, BadInput::Unknown("queue"));
        }
        found
    }

    /// Gives a wait on a binary semaphore the value of the signal that it is meant for.
    pub(super) fn claim(&mut self, wait: &mut SemaphoreOp, site: &Site) {
        let Some(semaphore) = self.semaphores.get_mut(wait.semaphore) else {
            wait.value = 0;
            return self.listener.bad_input(*site, BadInput::Unknown("semaphore"));
        };
        let value = semaphore.claim(wait.value);
        wait.value = value.unwrap_or(0);
        if value.is_none() {
            self.report_never_signaled(site, wait);
        }
    }

    /// `sparse_since` is the tag at which it began, if it binds sparse memory.
    pub(super) fn end_submit(&mut self, queue: usize, submit: &Submit, sparse_since: Option<Tag>) {
        if submit.fence != vk::Fence::null() {
            let first_half = match sparse_since {
                Some(began) => self.sparse_first_half(queue, began),
                None => {
                    let first_half = self.fence_first_half(queue);
                    // Later signals of the queue follow this one.
                    self.lanes.queues[queue].signaled.copy_from(&first_half);
                    first_half
                }
            };
            self.signal_fence(submit.fence, first_half);
            self.tell(submit.queue, &submit.site, Happening::signal(submit.fence, 0));
        }
    }

    pub(super) fn fence_first_half(&self, queue: usize) -> Clock {
        let queue = &self.lanes.queues[queue];
        let mut half = queue.state.clock.fence(Work::before(queue.state.lane, self.engine.now));
        half.join(&queue.signaled, Scope::AFTER_HOST_WAIT);
        half
    }

    pub(super) fn signal_fence(&mut self, fence: vk::Fence, first_half: Clock) {
        let fence = self.fences.entry(fence);
        if fence.sharing.is_outside() {
            self.lanes.outside.join(&first_half, Scope::AFTER_HOST_WAIT);
        }
        (fence.first_half, fence.is_used) = (Some(Arc::new(first_half)), true);
    }

    pub(super) fn run_batch(&mut self, queue: usize, site: &Site, steps: &[Step]) {
        let mut queues = std::mem::take(&mut self.lanes.queues);
        let Queue { state, signaled, host_version, unstarted, .. } = &mut queues[queue];
        if std::mem::replace(host_version, self.lanes.host_version) != self.lanes.host_version {
            state.clock.follow_host(&self.lanes.host.clock, &self.engine.settled);
            signaled.follow_host(&self.lanes.host.clock, &self.engine.settled);
        }
        unstarted.front().inspect(|it| self.note_start(&it.batch, self.engine.now, None));
        self.wait_for(state, site, steps);
        let first_command = self.engine.now;
        self.observe(unstarted.front().map(|it| &it.batch));
        for step in steps {
            let Step::Execute(handle) = *step else { continue };
            self.note_first_submit(handle, 0);
            self.player(state).submit(handle, site);
        }
        self.observe(None);
        self.batch_ran(unstarted.pop_front(), first_command, &state.clock);
        let work = Work::before(state.lane, self.engine.now);
        self.signal_all(signaled, (state, site), work, steps);
        self.lanes.queues = queues;
        self.listener.batch_ended(&self.objects, &self.engine);
    }

    /// Lets a submit that is taken back leave its command buffers as it found them.
    fn note_first_submit(&mut self, handle: vk::CommandBuffer, depth: usize) {
        let (Some(before), Some(recording)) =
            (&mut self.before, self.objects.recordings.get(handle))
        else {
            return;
        };
        if !recording.submitted.get() && depth < 4 {
            before.unsubmitted.push((handle, recording.judged.get()));
            recording
                .list
                .clone()
                .secondaries()
                .iter()
                .for_each(|&secondary| self.note_first_submit(secondary, depth + 1));
        }
    }

    /// Does the waits among `steps`.
    pub(super) fn wait_for(&mut self, state: &mut BatchContext, site: &Site, steps: &[Step]) {
        let mut waits = steps
            .iter()
            .filter_map(|step| if let Step::Wait(wait) = step { Some(wait) } else { None })
            .peekable();
        if waits.peek().is_none() {
            return;
        }
        let step = self.player(state).call(site).step;
        for wait in waits {
            let Some(semaphore) = self.semaphores.get_mut(wait.semaphore) else { continue };
            let what = Happening::wait(wait.semaphore, wait.value);
            self.listener.call(&self.objects, &self.engine, (state.queue, site), what);
            let dst = self.workshop.lowerer.scopes.semaphore(wait.stages).dst;
            if semaphore.has_forgotten(wait.value) {
                self.listener.unchecked(&forgotten_signal());
            }
            let mut is_from_outside = false;
            match semaphore.pairing(wait.value) {
                Pairing::Nothing => {}
                Pairing::Signal(signal) => {
                    state.clock.join(&signal.first_half, dst);
                    self.engine.journal.push(Link {
                        tag: step.tag,
                        site: step.site,
                        lane: step.lane,
                        source: signal.work,
                        masks: Masks::new(signal.stages, A::NONE, wait.stages, A::NONE),
                        form: Form::Semaphore(wait.semaphore),
                    });
                }
                Pairing::Outside | Pairing::NotYet => is_from_outside = true,
            }
            semaphore.consume(wait.value).into_iter().for_each(|it| self.spent_signals.keep(it));
            if is_from_outside {
                state.clock.join(&self.lanes.outside, dst);
                self.player(state).resume(step).unchecked(OUTSIDE_WORK);
            }
        }
    }

    /// Does the signals among `steps`. They follow those of earlier batches, but not one another.
    pub(super) fn signal_all(
        &mut self,
        signaled: &mut Clock,
        (state, site): (&BatchContext, &Site),
        work: Work,
        steps: &[Step],
    ) {
        let is_signal = |step: &&Step| matches!(step, Step::Signal(_));
        let earlier = (steps.iter().filter(is_signal).count() > 1).then(|| signaled.clone());
        for step in steps {
            let Step::Signal(SemaphoreOp { semaphore, value, stages }) = *step else { continue };
            let src = self.workshop.lowerer.scopes.semaphore(stages).src;
            let mut shared = self.spent_signals.take();
            let signal = Arc::make_mut(&mut shared);
            (signal.work, signal.stages) = (work, stages);
            state.clock.signal(
                work,
                src,
                earlier.as_ref().unwrap_or(signaled),
                &mut signal.first_half,
            );
            match earlier {
                None => signaled.copy_from(&signal.first_half),
                Some(_) => signaled.join(&signal.first_half, Scope::AFTER_HOST_WAIT),
            }
            if !src.stages.includes(Stages::ALL_COMMANDS) {
                self.listener.narrow_signal(&self.engine);
            }
            self.signal(semaphore, value, shared);
            self.tell(state.queue, site, Happening::signal(semaphore, value));
        }
    }

    pub(super) fn signal(&mut self, semaphore: vk::Semaphore, value: u64, signal: Arc<Signal>) {
        let Some(semaphore) = self.semaphores.get_mut(semaphore) else { return };
        if semaphore.sharing.exportable || semaphore.sharing.is_outside() {
            self.lanes.outside.join(&signal.first_half, Scope::AFTER_HOST_WAIT);
        }
        semaphore.signal(value, signal, &mut self.spent_signals);
    }

    /// A host signal carries what the host knows, and every later batch has that anyway.
    pub fn signal_from_host(&mut self, semaphore: vk::Semaphore, value: u64) {
        let signal =
            Signal { first_half: Clock::default(), work: Work::default(), stages: S::HOST };
        self.signal(semaphore, value, Arc::new(signal));
        self.advance(Unsignaled::None);
    }
}
