//! Work that waits on its queue for a signal still to be submitted.

use std::collections::VecDeque;
use std::ops::Range;

use ash::vk;

use super::{Device, Happening, Listener};
use crate::base::{Kind, Tag};
use crate::exec::Fault;
use crate::hazard::{Fix, HazardKind, Role};
use crate::input::{Call, Present, SemaphoreOp, Site, Step, Submit};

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

    fn steps_left(&self) -> &[Step] {
        match self {
            Self::Submit { submit, next: (start, _), .. } => &submit.steps[*start..],
            Self::Present { .. } => &[],
        }
    }

    pub fn command_buffers(&self) -> impl Iterator<Item = vk::CommandBuffer> {
        self.steps_left()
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

impl<L: Listener> Device<L> {
    const MOST_HELD: usize = 1 << 16;

    pub(super) fn hold(&mut self, queue: usize, held: Held) {
        self.lanes.queues[queue].held.push_back(held);
        if self.lanes.queues[queue].held.len() > Self::MOST_HELD {
            let most = Self::MOST_HELD;
            self.listener.unchecked(&format!(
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
    }

    /// Work that has to be run on an assumption is not kept for its footprints either.
    fn is_ready(&self, queue: usize, met: Unsignaled) -> bool {
        self.waits_are_met(queue, met)
            && (met == Unsignaled::Shared || self.awaited_on(queue).is_none())
    }

    pub(super) fn waits_are_met(&self, queue: usize, met: Unsignaled) -> bool {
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
                self.tell(submit.queue, &submit.site, Happening::Batch);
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
                self.end_submit(queue, &submit, is_sparse.then_some(began));
            }
        }
    }

    /// Whether some queue is held by a wait that a signal from outside may have met by now.
    pub(super) fn holds_work_for_outside(&self) -> bool {
        let fronts = self.lanes.queues.iter().filter_map(|queue| queue.held.front());
        let mut semaphores = fronts.flat_map(Held::next_waits).map(|wait| wait.semaphore);
        semaphores.any(|it| self.semaphores.get(it).is_some_and(|it| it.sharing.is_outside()))
    }

    /// Nothing more will run, and so no wait is owed a signal.
    pub fn lose(&mut self) {
        self.drop_held();
        self.take_all_as_finished();
    }

    fn drop_held(&mut self) -> Vec<VecDeque<Held>> {
        self.lanes.queues.iter_mut().for_each(|queue| queue.unstarted.clear());
        self.lanes.queues.iter_mut().map(|queue| std::mem::take(&mut queue.held)).collect()
    }

    /// Reports the waits that still hold up a queue, and drops the work behind them.
    pub fn give_up_on_held(&mut self) {
        self.advance(Unsignaled::Shared);
        let held = self.drop_held();
        let promised = |wait: &SemaphoreOp| {
            held.iter().flatten().flat_map(Held::steps_left).any(|step| match step {
                Step::Signal(it) => it.semaphore == wait.semaphore && it.value >= wait.value,
                _ => false,
            })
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

    pub(super) fn report_never_signaled(&mut self, site: &Site, wait: &SemaphoreOp) {
        let value =
            if self.semaphores.get(wait.semaphore).is_some_and(|semaphore| semaphore.timeline) {
                wait.value
            } else {
                0
            };
        let mut exec = self.on_host(site);
        let access = exec.step.access(Kind::ACQUIRE, Role::Operand);
        exec.report(
            Fault::new(HazardKind::WaitNeverSignaled, access, None, Fix::Signal(value))
                .about(wait.semaphore),
        );
    }
}
