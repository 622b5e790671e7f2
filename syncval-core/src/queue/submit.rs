//! Submits: their batches, and the semaphores and fence around them.

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};

use super::held::{Held, Unsignaled};
use super::semaphore::{Pairing, Signal, forgotten_signal};
use super::{Device, Queue};
use crate::clock::{Clock, Tag, Work};
use crate::engine::LaneState;
use crate::hazard::Masks;
use crate::history::{Form, Link};
use crate::input::{Call, SemaphoreOp, Site, Step, Submit};
use crate::report::BadInput;
use crate::run::Run;
use crate::stage::{Scope, Stages};

const OUTSIDE_WORK: &str =
    "work outside the device, which is taken to follow every signal that was shared with it";

impl Device {
    const MOST_SPENT: usize = 16;

    pub fn blank_submit(&mut self) -> Box<Submit> {
        self.spent.pop().unwrap_or_else(|| {
            Box::new(Submit {
                site: Site::unknown(Call::QueueSubmit),
                queue: vk::Queue::null(),
                steps: Default::default(),
                sparse_binds: Vec::new(),
                fence: vk::Fence::null(),
            })
        })
    }

    pub fn submit(&mut self, submit: Box<Submit>) {
        let expected = self.shared.itinerary.len();
        if expected == 0 {
            return self.run_or_hold(submit);
        }
        let own = submit.steps.iter().filter(|step| matches!(step, Step::Execute(_))).count();
        self.run_or_hold(submit);
        self.shared.itinerary.keep_last(expected.saturating_sub(own));
    }

    fn run_or_hold(&mut self, mut submit: Box<Submit>) {
        let Some(queue) = self.find_queue(submit.queue, &submit.site) else { return };
        let (mut batches, mut is_ready) = (0, true);
        for step in &mut submit.steps {
            match step {
                Step::Wait(wait) => is_ready &= self.claim(wait, &submit.site),
                Step::EndBatch => batches += 1,
                Step::Signal(signal) => {
                    signal.value = self.promise(signal.semaphore, signal.value, &submit.site)
                }
                _ => {}
            }
        }
        if submit.fence != vk::Fence::null() {
            self.reset_fence(submit.fence);
        }
        // Most submits are one batch that nothing holds up, and that can set nothing else going.
        let is_alone = self.lanes.queues.iter().all(|queue| queue.held.is_empty());
        let is_one_batch = batches == 1 && matches!(submit.steps.last(), Some(Step::EndBatch));
        if !(is_ready && is_alone && is_one_batch) || submit.site.call == Call::QueueBindSparse {
            return self.hold(queue, Held::Submit { submit, next: (0, 0), began: None });
        }
        self.engine.picture(&self.objects, |picture| picture.submit(submit.queue, &submit.site));
        self.run_batch(queue, &submit.site, &submit.steps);
        self.end_submit(queue, submit, None);
        self.sweep_if_due();
    }

    pub(super) fn find_queue(&mut self, queue: vk::Queue, site: &Site) -> Option<usize> {
        let found = self.lanes.by_handle.get(&queue).copied();
        if found.is_none() {
            self.shared.reporter.bad_input(*site, BadInput::Unknown("queue"));
        }
        found
    }

    /// Gives a wait on a binary semaphore the value of the signal that it is meant for. Returns
    /// whether the wait can be met now.
    pub(super) fn claim(&mut self, wait: &mut SemaphoreOp, site: &Site) -> bool {
        let Some(semaphore) = self.semaphores.get_mut(wait.semaphore) else {
            wait.value = 0;
            self.shared.reporter.bad_input(*site, BadInput::Unknown("semaphore"));
            return true;
        };
        let value = semaphore.claim(wait.value);
        wait.value = value.unwrap_or(0);
        let is_met = semaphore.meets(wait.value);
        if value.is_none() {
            self.report_never_signaled(site, wait);
        }
        is_met
    }

    #[inline]
    pub(super) fn sweep_if_due(&mut self) {
        if self.before.is_none() {
            self.engine.sweep_if_due(&self.objects);
        }
    }

    /// `sparse_since` is the tag at which it began, if it binds sparse memory.
    pub(super) fn end_submit(
        &mut self,
        queue: usize,
        mut submit: Box<Submit>,
        sparse_since: Option<Tag>,
    ) {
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
            self.engine.picture(&self.objects, |picture| {
                picture.signal(submit.queue, &submit.site, submit.fence, 0)
            });
        }
        if self.spent.len() < Self::MOST_SPENT && submit.sparse_binds.is_empty() {
            submit.steps.clear();
            self.spent.push(submit);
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
        fence.first_half = Some(Arc::new(first_half));
    }

    pub(super) fn run_batch(&mut self, queue: usize, site: &Site, steps: &[Step]) {
        let mut queues = std::mem::take(&mut self.lanes.queues);
        let Queue { state, signaled, host_version, .. } = &mut queues[queue];
        if std::mem::replace(host_version, self.lanes.host_version) != self.lanes.host_version {
            state.clock.follow_host(&self.lanes.host.clock, &self.engine.settled);
            signaled.follow_host(&self.lanes.host.clock, &self.engine.settled);
        }
        self.wait_for(state, site, steps);
        for step in steps {
            let Step::Execute(handle) = *step else { continue };
            self.note_first_submit(handle, 0);
            let mut run = Run::new(&self.objects, &mut self.engine, state, &mut self.shared);
            run.site = run.shared.sites.intern(site);
            run.command_buffer(handle, None);
        }
        let work = Work::before(state.lane, self.engine.now);
        self.signal_all(signaled, state, work, steps);
        self.lanes.queues = queues;
        let engine = &mut self.engine;
        if engine.watcher.as_mut().is_some_and(|watcher| {
            !watcher.end_batch(engine.now, &self.objects, &engine.shadow, &engine.settled)
        }) {
            self.shared.reporter.unchecked(
                "changes to mapped memory under submits that the host is long in waiting for",
            );
        }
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
    pub(super) fn wait_for(&mut self, state: &mut LaneState, site: &Site, steps: &[Step]) {
        let mut waits = steps
            .iter()
            .filter_map(|step| if let Step::Wait(wait) = step { Some(wait) } else { None })
            .peekable();
        if waits.peek().is_none() {
            return;
        }
        let mut run = Run::new(&self.objects, &mut self.engine, state, &mut self.shared);
        run.begin_call(site);
        for wait in waits {
            let Some(semaphore) = self.semaphores.get_mut(wait.semaphore) else { continue };
            run.engine.picture(run.objects, |picture| {
                picture.wait(run.lane.queue, site, wait.semaphore, wait.value)
            });
            let dst = run.shared.scopes.semaphore(wait.stages).dst;
            if semaphore.has_forgotten(wait.value) {
                run.shared.reporter.unchecked(forgotten_signal());
            }
            match semaphore.pairing(wait.value) {
                Pairing::Nothing => {}
                Pairing::Signal(signal) => {
                    run.lane.clock.join(&signal.first_half, dst);
                    let masks = Masks::new(signal.stages, A::NONE, wait.stages, A::NONE);
                    let form = Form::Semaphore(wait.semaphore);
                    run.engine.journal.push(Link {
                        tag: run.tag,
                        site: run.site,
                        lane: run.lane.lane,
                        source: signal.work,
                        masks,
                        form,
                    });
                }
                Pairing::Outside | Pairing::NotYet => {
                    run.lane.clock.join(&self.lanes.outside, dst);
                    run.unchecked(|| OUTSIDE_WORK.to_owned());
                }
            }
            if let Some(spent) = semaphore.consume(wait.value) {
                self.spent_signals.keep(spent);
            }
        }
    }

    /// Does the signals among `steps`. They follow those of earlier batches, but not one another.
    pub(super) fn signal_all(
        &mut self,
        signaled: &mut Clock,
        state: &mut LaneState,
        work: Work,
        steps: &[Step],
    ) {
        let is_signal = |step: &&Step| matches!(step, Step::Signal(_));
        let earlier = (steps.iter().filter(is_signal).count() > 1).then(|| signaled.clone());
        for step in steps {
            let Step::Signal(SemaphoreOp { semaphore, value, stages }) = *step else { continue };
            let src = self.shared.scopes.semaphore(stages).src;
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
                Run::new(&self.objects, &mut self.engine, state, &mut self.shared)
                    .rely_on_barriers_in_flight();
            }
            self.signal(semaphore, value, shared);
            self.engine.picture(&self.objects, |picture| picture.batch_signal(semaphore, value));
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
