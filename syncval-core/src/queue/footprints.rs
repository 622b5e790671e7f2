//! Batches that are held until their shaders' footprints have come.

use std::sync::Arc;

use super::held::{Held, Unsignaled};
use super::{Device, Listener};
use crate::base::Sequence;
use crate::in_flight::{Batch, Clash};
use crate::input::{FootprintToken, Footprints};
use crate::objects::Observations;

impl<L: Listener> Device<L> {
    /// Gives their tokens to the batches of the call that `queue` has just been given, `when`.
    pub(super) fn note_tokens(&mut self, queue: usize, when: Sequence) {
        let unstarted = &self.lanes.queues[queue].unstarted;
        let first = unstarted.partition_point(|it| it.batch.call.when < when);
        for (nth, token) in self.next_tokens.drain(..) {
            if let Some(it) = unstarted.get(first.saturating_add(nth as usize)) {
                _ = it.batch.token.set(token);
                self.in_flight.await_footprints(&it.batch);
            }
        }
    }

    /// The token of the next batch of `queue`, if that has yet to get its footprints.
    pub(super) fn awaited_on(&self, queue: usize) -> Option<FootprintToken> {
        let queue = &self.lanes.queues[queue];
        let is_batch = matches!(queue.held.front()?, Held::Submit { .. });
        queue.unstarted.front().filter(|_| is_batch)?.batch.awaited()
    }

    /// The token of a batch that could run but for its footprints.
    pub fn awaited_footprints(&self) -> Option<FootprintToken> {
        (0..self.lanes.queues.len()).find_map(|queue| {
            self.awaited_on(queue).filter(|_| self.waits_are_met(queue, Unsignaled::None))
        })
    }

    pub fn supply_footprints(&mut self, token: FootprintToken, footprints: Footprints) {
        let batch = self.lanes.unstarted().find(|batch| batch.awaited() == Some(token)).cloned();
        let Some(batch) = batch else { return };
        let submitted = (&batch.command_buffers[..], batch.call.when);
        let observations = Observations::new(footprints, submitted, &self.objects.recordings);
        _ = batch.observations.set(Arc::new(observations));
        for clash in self.read_descriptors(&batch) {
            self.report_pending(clash);
        }
        let awaiting = self.lanes.unstarted().filter(|batch| batch.awaited().is_some());
        self.in_flight.changes.keep_since(awaiting.map(|batch| batch.number).min());
        self.run_what_is_ready();
    }

    fn read_descriptors(&mut self, batch: &Arc<Batch>) -> Vec<Clash> {
        let progress = self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled);
        self.in_flight.observe(batch, &self.objects, progress)
    }

    pub fn run_what_is_ready(&mut self) {
        self.advance(Unsignaled::None);
    }

    /// The next commands are those of `batch`.
    pub(super) fn observe(&mut self, batch: Option<&Arc<Batch>>) {
        if let Some(batch) = batch.filter(|batch| batch.awaited().is_some()) {
            self.read_descriptors(batch);
            self.listener
                .unchecked("what shaders really touch in a submit that was not seen to finish");
        }
        let observations = batch.and_then(|batch| batch.observations.get()).cloned();
        self.workshop.lowerer.observe(observations.map(|it| (self.engine.now, it)));
    }
}
