//! Submits, semaphores, fences and the host.

use std::collections::VecDeque;

use syncval_core::hazard::HazardKind;

use super::graph::{AccessScope, HOST, Half, Kind, Node, Origin, Scope, Time};
use super::races::implicitly_ordered;
use super::stages::{and_earlier, and_later};
use super::{Cursor, Invalid, Model, Touch, Valid, require};
use crate::program::{Accesses, Batch, HostCall, Id, Semaphore, Stages, Submit};
use crate::world::Resource;

#[derive(Default)]
pub struct Queues {
    /// The batches that have not run, each with the fence that follows it. They are all of one
    /// queue, so that there is only one order in which to judge them.
    held: VecDeque<(usize, Batch, Option<Id>)>,
    /// The signal operations that can be waited for.
    semaphores: Vec<(Semaphore, Node)>,
    fences: Vec<(Id, Node)>,
    /// Each queue's signal operations.
    signals: [Vec<Node>; HOST],
    /// The host's waits.
    host_waits: Vec<Node>,
}

impl Queues {
    pub fn all_ran(&self) -> bool {
        self.held.is_empty()
    }

    fn holds(&self, queue: usize) -> bool {
        self.held.front().is_some_and(|held| held.0 == queue)
    }

    fn signal_for(&self, wait: Semaphore) -> Option<Node> {
        use Semaphore::Timeline;
        let is_enough = |signal: Semaphore| match (signal, wait) {
            (Timeline { signaller, value }, Timeline { signaller: wanted, value: least }) => {
                signaller == wanted && value >= least
            }
            _ => signal == wait,
        };
        self.semaphores.iter().find(|signal| is_enough(signal.0)).map(|signal| signal.1)
    }

    fn can_run(&self, batch: &Batch) -> bool {
        batch.waits.iter().all(|wait| self.signal_for(wait.0).is_some())
    }

    fn signalled(&mut self, semaphore: Semaphore, node: Node) -> Valid {
        require(self.signal_for(semaphore).is_none(), "a signal changes its semaphore")?;
        self.semaphores.push((semaphore, node));
        Ok(())
    }
}

impl Model {
    pub(super) fn host_call(&mut self, id: Id, call: &HostCall) -> Valid {
        let at = self.next_command(HOST, id);
        let never = Invalid("the host waits only for what has run");
        match call {
            HostCall::Submit(submit) => self.submit(id, submit)?,
            HostCall::WaitFence(submit) => {
                let fence = self.queues.fences.iter().find(|fence| fence.0 == *submit);
                self.host_wait(at, fence.ok_or(never)?.1);
            }
            HostCall::QueueIdle(queue) => self.idle(at, *queue)?,
            HostCall::DeviceIdle => (0..HOST).try_for_each(|queue| self.idle(at, queue))?,
            HostCall::WaitTimeline(value) => {
                self.host_wait(at, self.queues.signal_for(*value).ok_or(never)?);
            }
            HostCall::SignalTimeline(value) => {
                let node = self.signal(at, Stages::NONE, &self.queues.host_waits.clone());
                self.queues.signalled(*value, node)?;
            }
            HostCall::Read(part) | HostCall::Write(part) => {
                let reads = matches!(call, HostCall::Read(_));
                let ty = if reads { Accesses::HOST_READ } else { Accesses::HOST_WRITE };
                let touch = Touch::new(part, Stages::HOST, ty, Origin::Plain);
                let node = self.touch(at, &touch, &self.queues.host_waits.clone())?;
                self.host_wait(at, node);
            }
            HostCall::Destroy(resource) => self.destroy(at, *resource)?,
        }
        while self.queues.held.front().is_some_and(|held| self.queues.can_run(&held.1)) {
            let (queue, batch, fence) = self.queues.held.pop_front().expect("it has a front");
            self.batch(queue, &batch, fence)?;
        }
        Ok(())
    }

    fn submit(&mut self, id: Id, Submit { queue, batches, fence }: &Submit) -> Valid {
        require(!batches.is_empty(), "a submit has a batch")?;
        for (index, batch) in batches.iter().enumerate() {
            let frees_held = self.queues.held.front().is_some_and(|it| self.queues.can_run(&it.1));
            require(!frees_held, "only a submit's last batch frees another queue")?;
            let fence = (*fence && index + 1 == batches.len()).then_some(id);
            for (wait, _) in batch.waits.iter().filter(|it| matches!(it.0, Semaphore::Binary(_))) {
                require(self.queues.signal_for(*wait).is_some(), "a binary wait has its signal")?;
            }
            if self.queues.holds(*queue) || !self.queues.can_run(batch) {
                require(self.queues.all_ran() || self.queues.holds(*queue), "one queue is held")?;
                self.queues.held.push_back((*queue, batch.clone(), fence));
            } else {
                self.batch(*queue, batch, fence)?;
            }
        }
        Ok(())
    }

    fn batch(&mut self, queue: usize, batch: &Batch, fence: Option<Id>) -> Valid {
        let at = self.next_command(queue, 0);
        self.wait(at, Stages::ALL_COMMANDS, &self.queues.host_waits.clone());
        for (semaphore, stages) in &batch.waits {
            let signal = self.queues.signal_for(*semaphore).expect("the batch can run");
            self.wait(at, *stages, &[signal]);
        }
        let was_clean = self.verdict.errors.is_empty();
        for _ in 0..=u32::from(batch.twice) {
            self.verdict.runs_again |= was_clean && !self.verdict.errors.is_empty();
            batch.command_buffers.iter().try_for_each(|commands| self.run(queue, commands))?;
        }
        let at = self.next_command(queue, 0);
        let mut after = self.second_halves(queue, |stages| stages.contains(Stages::HOST));
        after.extend(&self.queues.signals[queue]);
        for (semaphore, stages) in &batch.signals {
            let node = self.signal(at, *stages, &after);
            self.queues.signals[queue].push(node);
            self.queues.signalled(*semaphore, node)?;
        }
        if let Some(fence) = fence {
            let node = self.fence(queue);
            self.queues.fences.push((fence, node));
        }
        Ok(())
    }

    fn second_halves(&self, queue: usize, wanted: fn(Stages) -> bool) -> Vec<Node> {
        let is_wanted = |node: &Node| match self.graph.ops[*node].kind {
            Kind::Second(Half { scope, .. }) => scope.agent == queue && wanted(scope.stages),
            _ => false,
        };
        (0..self.graph.ops.len()).filter(is_wanted).collect()
    }

    fn signal(&mut self, at: Cursor, stages: Stages, after: &[Node]) -> Node {
        let stages = and_earlier(stages);
        let scope = Scope { agent: at.agent, from: Time::DAWN, to: at.time, stages };
        let half = Half { scope, accesses: AccessScope::Device };
        self.add(at, Stages::NONE, Kind::First(half), after)
    }

    fn wait(&mut self, at: Cursor, stages: Stages, after: &[Node]) {
        let stages = and_later(stages);
        let scope = Scope { agent: at.agent, from: at.time, to: Time::DUSK, stages };
        let half = Half { scope, accesses: AccessScope::Device };
        self.add(at, Stages::NONE, Kind::Second(half), after);
    }

    fn fence(&mut self, queue: usize) -> Node {
        let at = self.next_command(queue, 0);
        let node = self.signal(at, Stages::ALL_COMMANDS, &self.second_halves(queue, |_| true));
        self.queues.signals[queue].push(node);
        node
    }

    fn idle(&mut self, at: Cursor, queue: usize) -> Valid {
        require(!self.queues.holds(queue), "a held queue is never idle")?;
        let fence = self.fence(queue);
        self.host_wait(at, fence);
        Ok(())
    }

    /// All that the host does from now on follows `node`.
    fn host_wait(&mut self, at: Cursor, node: Node) {
        let scope = Scope { agent: HOST, from: at.time, to: Time::DUSK, stages: Stages::HOST };
        let half = Half { scope, accesses: AccessScope::Nothing };
        let wait = self.add(at, Stages::NONE, Kind::Second(half), &[node]);
        self.queues.host_waits.push(wait);
    }

    fn destroy(&mut self, at: Cursor, resource: Resource) -> Valid {
        require(!self.destroyed.contains(&resource), "a resource is destroyed once")?;
        self.destroyed.push(resource);
        let mut finished = self.graph.before(&self.queues.host_waits);
        let ops = &self.graph.ops;
        let access = |node: &Node| ops[*node].access();
        for (index, node) in self.history.iter().enumerate().rev() {
            let ends_it = |later: &&Node| {
                finished[**later]
                    && access(later).writes
                    && ops[**later].agent != HOST
                    && access(later).resource == access(node).resource
                    && (implicitly_ordered(&ops[*node], &ops[**later])
                        || self.graph.before(&[**later])[*node])
            };
            let enders = self.history[index + 1..].iter().filter(ends_it);
            let ended = enders.fold(0, |cells, later| cells | access(later).cells);
            finished[*node] |= access(node).cells & !ended == 0;
        }
        let in_use = |node: &&Node| {
            access(node).resource == resource
                && access(node).origin != Origin::Possible
                && !finished[**node]
        };
        if let Some(node) = self.history.iter().rfind(in_use) {
            let prior = self.party(*node);
            let current = super::Party { place: at.place, queue: None, subpass: None, ..prior };
            self.report(HazardKind::DestroyedInUse, at.place, Some((prior, current)));
        } else {
            let waits = self.queues.host_waits.iter();
            let linked: Vec<_> = waits.map(|&wait| self.graph.linked_to(wait)).collect();
            let is_pending = |node: Node| !linked.iter().any(|linked| linked[node]);
            if self.mentions.iter().any(|&(named, node)| named == resource && is_pending(node)) {
                self.report(HazardKind::DestroyedInUse, at.place, None);
            }
        }
        Ok(())
    }
}
