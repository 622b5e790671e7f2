//! Submits: their batches, and the semaphores and fence around them.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, Handle, PipelineStageFlags2 as S};

use super::semaphore::{Pairing, Signal, forgotten_signal};
use super::{Device, Queue};
use crate::clock::{Clock, Tag, Work};
use crate::engine::LaneState;
use crate::hazard::{Fix, HazardKind, Masks, Role};
use crate::history::{Form, Link};
use crate::input::{Call, Present, SemaphoreOp, Site, Step, Submit};
use crate::report::{BadInput, Fault};
use crate::run::Run;
use crate::stage::{Kind, Scope, Stages};

/// A call that is waiting its turn on a queue. The values of its binary semaphores are filled in.
#[derive(Clone, Debug)]
pub enum Held {
    Submit {
        submit: Box<Submit>,
        /// The first step, and the first sparse bind, that has not run.
        next: (usize, usize),
        began: Option<Tag>,
    },
    Present {
        present: Box<Present>,
        waits: Vec<SemaphoreOp>,
    },
}

impl Held {
    fn site(&self) -> &Site {
        match self {
            Self::Submit { submit, .. } => &submit.site,
            Self::Present { present, .. } => &present.site,
        }
    }

    /// The steps of its next batch.
    fn batch(&self) -> Range<usize> {
        let Self::Submit { submit, next: (start, _), .. } = self else { return 0..0 };
        let length = submit.steps[*start..].iter().position(|step| matches!(step, Step::EndBatch));
        *start..length.map_or(submit.steps.len(), |length| start + length + 1)
    }

    fn next_waits(&self) -> impl Iterator<Item = &SemaphoreOp> {
        let (steps, waits) = match self {
            Self::Submit { submit, .. } => (&submit.steps[self.batch()], &[][..]),
            Self::Present { waits, .. } => (&[][..], &waits[..]),
        };
        steps
            .iter()
            .filter_map(|step| if let Step::Wait(wait) = step { Some(wait) } else { None })
            .chain(waits)
    }

    pub fn command_buffers(&self) -> impl Iterator<Item = vk::CommandBuffer> {
        let steps = if let Self::Submit { submit, next, .. } = self {
            &submit.steps[next.0..]
        } else {
            &[]
        };
        steps
            .iter()
            .filter_map(|step| if let Step::Execute(handle) = step { Some(*handle) } else { None })
    }
}

/// Which waits are taken as met, although no signal for them has been seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsignaled {
    None,
    /// Those on semaphores that can be signalled from outside the device.
    Shared,
}

impl Device {
    const MOST_HELD: usize = 1 << 16;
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

    pub(super) fn hold(&mut self, queue: usize, held: Held) {
        self.lanes.queues[queue].held.push_back(held);
        if self.lanes.queues[queue].held.len() > Self::MOST_HELD {
            let most = Self::MOST_HELD;
            self.shared.reporter.unchecked(format!(
                "the order of submits behind a wait that over {most} of them queued up for"
            ));
            self.take_all_as_finished();
            self.run_next(queue);
        }
        self.advance(Unsignaled::None);
    }

    /// Runs all that can run.
    pub(super) fn advance(&mut self, met: Unsignaled) {
        loop {
            let ready = |met| (0..self.lanes.queues.len()).find(|&queue| self.is_ready(queue, met));
            // A signal that we can see is a better match than one that we must assume.
            let Some(queue) =
                ready(Unsignaled::None).or_else(|| ready(met).filter(|_| met != Unsignaled::None))
            else {
                break;
            };
            self.run_next(queue);
        }
        self.sweep_if_due();
    }

    #[inline]
    fn sweep_if_due(&mut self) {
        if self.before.is_none() {
            self.engine.sweep_if_due(&self.objects);
        }
    }

    fn is_ready(&self, queue: usize, met: Unsignaled) -> bool {
        let is_met = |wait: &SemaphoreOp| {
            self.semaphores.get(wait.semaphore).is_none_or(|semaphore| {
                semaphore.meets(wait.value)
                    || met == Unsignaled::Shared && semaphore.sharing.is_outside()
            })
        };
        self.lanes.queues[queue].held.front().is_some_and(|held| held.next_waits().all(is_met))
    }

    fn run_next(&mut self, queue: usize) {
        let Some(held) = self.lanes.queues[queue].held.pop_front() else { return };
        let batch = held.batch();
        match held {
            Held::Present { present, waits } => self.run_present(&present, &waits),
            Held::Submit { submit, next: (_, mut binds), began } => {
                let began = began.unwrap_or(self.engine.now);
                self.engine
                    .picture(&self.objects, |picture| picture.submit(submit.queue, &submit.site));
                let is_sparse = submit.site.call == Call::QueueBindSparse;
                if is_sparse {
                    self.run_sparse_batch(queue, &submit, batch.clone(), &mut binds);
                } else {
                    self.run_batch(queue, &submit.site, &submit.steps[batch.clone()]);
                }
                if batch.end < submit.steps.len() {
                    let rest =
                        Held::Submit { submit, next: (batch.end, binds), began: Some(began) };
                    return self.lanes.queues[queue].held.push_front(rest);
                }
                self.end_submit(queue, submit, is_sparse.then_some(began));
            }
        }
    }

    /// `sparse_since` is the tag at which it began, if it binds sparse memory.
    fn end_submit(&mut self, queue: usize, mut submit: Box<Submit>, sparse_since: Option<Tag>) {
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

    fn run_batch(&mut self, queue: usize, site: &Site, steps: &[Step]) {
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
                run.unchecked(forgotten_signal);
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
                    run.unchecked(|| "work outside the device, which is taken to follow every signal that was shared with it".to_owned());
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

    /// Reports the waits that still hold up a queue, and drops the work behind them.
    pub fn give_up_on_held(&mut self) {
        self.advance(Unsignaled::Shared);
        let held: Vec<_> =
            self.lanes.queues.iter_mut().map(|queue| std::mem::take(&mut queue.held)).collect();
        let promised = |wait: &SemaphoreOp| {
            let steps = held.iter().flatten().flat_map(|held| {
                if let Held::Submit { submit, next, .. } = held {
                    &submit.steps[next.0..]
                } else {
                    &[]
                }
            });
            steps.into_iter().any(|step| matches!(step, Step::Signal(signal) if signal.semaphore == wait.semaphore && signal.value >= wait.value))
        };
        let unmet = |wait: &&SemaphoreOp| {
            self.semaphores.get(wait.semaphore).is_some_and(|it| !it.meets(wait.value))
        };
        let fronts = held.iter().filter_map(|held| held.front());
        let waits: Vec<_> = fronts
            .flat_map(|front| front.next_waits().filter(unmet).map(|wait| (*front.site(), *wait)))
            .collect();
        // A wait for a signal that is itself held up is only a symptom, unless all are.
        let all_promised = waits.iter().all(|(_, wait)| promised(wait));
        for (site, wait) in waits.iter().filter(|(_, wait)| all_promised || !promised(wait)) {
            self.report_never_signaled(site, wait);
        }
    }

    /// Reports the held waits on a semaphore that is being destroyed, which then hold up nothing.
    pub(super) fn give_up_on(&mut self, handle: vk::Semaphore) {
        let Some(semaphore) = self.semaphores.get(handle) else { return };
        let fronts = self.lanes.queues.iter().filter_map(|queue| queue.held.front());
        let waits = fronts.flat_map(|front| front.next_waits().map(|wait| (*front.site(), *wait)));
        let unmet = |wait: &SemaphoreOp| wait.semaphore == handle && !semaphore.meets(wait.value);
        let stuck = waits.into_iter().find(|(_, wait)| unmet(wait));
        if let Some((site, wait)) = stuck {
            self.report_never_signaled(&site, &wait);
            // What was to come before the wait will never be known.
            self.take_all_as_finished();
        }
    }

    fn report_never_signaled(&mut self, site: &Site, wait: &SemaphoreOp) {
        let value =
            if self.semaphores.get(wait.semaphore).is_some_and(|semaphore| semaphore.timeline) {
                wait.value
            } else {
                0
            };
        let mut run = self.on_host(site);
        let fault = Fault::new(
            HazardKind::WaitNeverSignaled,
            run.access(Kind::ACQUIRE, Role::Operand),
            None,
        );
        let subject = Some((vk::ObjectType::SEMAPHORE, wait.semaphore.as_raw()));
        run.report(Fault { subject, fix: Some(Fix::Signal(value)), ..fault }, None);
    }
}
