//! Synchronization that is likely, but not sure, to remove a race.

use syncval_core::hazard::{Masks, Side};

use super::Generator;
use crate::program::*;
use crate::reference::{Party, judge};

impl Generator {
    /// Adds synchronization until no race is left, and removes a command that nothing helps.
    pub fn cure_all(&mut self) {
        let mut tried = Vec::new();
        let mut last_valid = Program::default();
        loop {
            let Ok(verdict) = judge(&self.program) else {
                self.program = last_valid.clone();
                continue;
            };
            let Some((prior, current)) = verdict.errors.first().and_then(|it| it.parties) else {
                return;
            };
            if tried.len() > 60 {
                return;
            }
            last_valid = self.program.clone();
            let pair = (prior.place, current.place);
            if tried.iter().filter(|it| **it == pair).count() < 4 {
                self.cure(prior, current);
            } else {
                self.program.remove(current.place.id);
            }
            self.program.match_sets_to_waits();
            tried.push(pair);
        }
    }

    fn cure(&mut self, prior: Party, current: Party) {
        let masks = Masks::new(
            self.random.respell_stage(prior.stage),
            self.random.respell_access(prior.access),
            self.random.respell_stage(current.stage),
            self.random.respell_access(current.access),
        );
        let calls = [prior, current].map(|party| self.program.call_of(party.place.id));
        let in_order = calls[0] < calls[1];
        if current.queue.is_none() {
            if current.access == Accesses::HOST_READ {
                let end = self.after_pass(prior);
                let barrier = self.barrier_for(masks, prior, current);
                self.program.insert(Side::After, end, Op::Barriers(barrier));
            }
            self.add_host_wait(prior, calls[1], masks);
        } else if prior.queue == current.queue {
            self.cure_on_queue(prior, current, masks, in_order);
        } else if in_order && self.random.percent(20) {
            self.add_host_wait(prior, calls[1], masks);
        } else {
            self.add_semaphore(prior, current, masks, in_order);
        }
    }

    fn cure_on_queue(&mut self, prior: Party, current: Party, masks: Masks, two_submits: bool) {
        let in_object = |it: &mut Self, party: Party| {
            party.subpass.filter(|(pass, _)| !it.program.pass(*pass).dynamic)
        };
        let (from, to) = (in_object(self, prior), in_object(self, current));
        let same_pass =
            current.subpass.is_some_and(|to| prior.subpass.is_some_and(|it| it.0 == to.0));
        let stageless = |party: Party| party.access == Accesses::NONE;
        let mut dependency = |pass, src, dst| {
            self.program.pass(pass).dependencies.push(SubpassDependency { src, dst, masks });
        };
        let by_dependency = self.random.percent(50);
        match (from, to) {
            (Some((pass, src)), Some((_, dst))) if same_pass && src != dst => {
                dependency(pass, src, if dst >= EXTERNAL - 1 { EXTERNAL } else { dst });
            }
            (Some(_), Some((pass, dst))) if same_pass && stageless(prior) => {
                dependency(pass, EXTERNAL, dst);
            }
            _ if same_pass => {
                let in_framebuffer = |stage| {
                    !Stages::intersects(stage, Stages::VERTEX_SHADER | Stages::DRAW_INDIRECT)
                        && stage.as_raw() >> 32 == 0
                };
                if to.is_some() && in_framebuffer(prior.stage | current.stage) {
                    let masks =
                        Masks::new(prior.stage, masks.src_access, current.stage, masks.dst_access);
                    self.program.insert(
                        Side::Before,
                        current.place,
                        Op::Barriers(Barrier::global(masks).alone()),
                    );
                }
            }
            (_, Some((pass, dst))) if by_dependency && dst < EXTERNAL - 1 => {
                dependency(pass, EXTERNAL, dst)
            }
            (Some((pass, src)), _) if by_dependency && src < EXTERNAL - 1 => {
                dependency(pass, src, EXTERNAL)
            }
            _ if two_submits && self.random.percent(10) => {
                self.add_semaphore(prior, current, masks, true)
            }
            _ => self.add_barriers(prior, current, masks),
        }
    }

    /// The last call of the pass that `party` is in, or else its own.
    fn after_pass(&mut self, party: Party) -> Place {
        let end = |(id, _)| Place { id, step: self.program.pass(id).subpasses.len() as u32 };
        party.subpass.map(end).unwrap_or(party.place)
    }

    fn barrier_for(&mut self, masks: Masks, prior: Party, current: Party) -> Barriers {
        let resource = self.random.pick(&[prior.resource, current.resource]);
        let part = match self.random.below(10) {
            0..4 => None,
            4..8 => Some(resource.whole()),
            _ => Some(self.range_of(resource)),
        };
        let mut list = vec![Barrier { part, ..Barrier::global(masks) }];
        list.extend(self.random.percent(15).then(|| Barrier::global(self.random.masks())));
        self.random.call(list)
    }

    /// Adds a barrier, an event, or a chain of two.
    fn add_barriers(&mut self, prior: Party, current: Party, mut masks: Masks) {
        let early = self.after_pass(prior);
        let late = current.subpass.map_or(current.place, |(pass, _)| pass.into());
        if let Op::Barriers(own) = self.program.op(late.id)
            && self.random.percent(60)
        {
            let source =
                Masks::new(masks.src_stages, masks.src_access, Stages::NONE, Accesses::NONE);
            own.list.iter_mut().for_each(|barrier| barrier.masks = barrier.masks | source);
            return own.fit_spelling();
        }
        if self.random.percent(30) {
            let link = self.random.stages();
            let first = Masks::new(masks.src_stages, masks.src_access, link, Accesses::NONE);
            let first = self.barrier_for(first, prior, current);
            self.program.insert(Side::After, early, Op::Barriers(first));
            masks.src_stages = if self.random.percent(70) { link } else { self.random.stages() };
            masks.src_access = Accesses::NONE;
        }
        let barriers = self.barrier_for(masks, prior, current);
        if self.random.percent(20) {
            let event = self.program.fresh_id();
            let (side, place) = self.random.pick(&[(Side::After, early), (Side::Before, late)]);
            self.program.insert(side, place, Op::SetEvent(event, Stages::NONE));
            self.program.insert(Side::Before, late, Op::WaitEvent(event, barriers));
        } else {
            self.program.insert(Side::Before, late, Op::Barriers(barriers));
        }
    }

    /// Has the batch of `prior` signal its queue's timeline, and gives a value to wait for.
    fn signal_timeline(&mut self, prior: Party, stages: Stages) -> Semaphore {
        let at = self.program.batch_of(prior.place.id).expect("it is on a queue");
        let signaller = self.program.submit(at.call).queue;
        let fresh = self.timeline(signaller, at.call, at.batch);
        let signals = &mut self.program.batch(at).signals;
        match signals.iter_mut().find(|it| matches!(it.0, Semaphore::Timeline { .. })) {
            Some(signal) => {
                signal.1 |= stages;
                signal.0
            }
            None => {
                signals.push((fresh, stages));
                let Semaphore::Timeline { value, .. } = fresh else { unreachable!() };
                Semaphore::Timeline { signaller, value: value - u64::from(self.random.below(2)) }
            }
        }
    }

    fn add_semaphore(&mut self, prior: Party, current: Party, masks: Masks, in_order: bool) {
        let [from, to] = [prior, current].map(|it| self.program.batch_of(it.place.id));
        let (Some(from), Some(to)) = (from, to) else { return };
        let mut stages = [masks.src_stages, masks.dst_stages];
        if self.random.percent(30) {
            stages[self.random.index(2)] = self.random.stages();
        }
        let semaphore = if in_order && self.random.percent(50) {
            let semaphore = Semaphore::Binary(self.program.fresh_id());
            self.program.batch(from).signals.push((semaphore, stages[0]));
            semaphore
        } else {
            self.signal_timeline(prior, stages[0])
        };
        self.program.batch(to).waits.push((semaphore, stages[1]));
    }

    fn add_host_wait(&mut self, prior: Party, before_call: usize, masks: Masks) {
        let call = self.program.call_of(prior.place.id);
        let wait = match self.random.below(8) {
            0 => HostCall::DeviceIdle,
            1 | 2 => HostCall::QueueIdle(self.random.index(self.queues)),
            3..6 => HostCall::WaitTimeline(self.signal_timeline(prior, masks.src_stages)),
            _ => {
                self.program.submit(call).fence = true;
                HostCall::WaitFence(self.program.calls[call].0)
            }
        };
        self.program.insert_call(before_call, wait);
    }
}
