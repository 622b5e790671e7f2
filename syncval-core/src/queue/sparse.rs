//! Sparse binding (`sparsememory-resource-binding`).
//!
//! A bind is a write of the resource's page table, on a lane of its own, and every access to the
//! resource reads that table. So only semaphores and host waits order the two.

use std::ops::Range;

use super::{Device, Listener};
use crate::base::{Scope, Tag, sized};
use crate::exec::BatchContext;
use crate::input::{SparseBind, Step, Submit};
use crate::lower::{self, Emitter, Ops};
use crate::objects::Backing;
use crate::order::{Clock, Stamp, Work};

impl<L: Listener> Device<L> {
    pub(super) fn run_sparse_batch(
        &mut self,
        queue: usize,
        submit: &Submit,
        batch: Range<usize>,
        next_bind: &mut usize,
    ) {
        let steps = &submit.steps[batch];
        let lane = self.lanes.queues[queue].sparse_lane;
        let mut state = BatchContext {
            queue: submit.queue,
            clock: self.lanes.host.clock.clone(),
            ..BatchContext::new(lane)
        };
        let began = self.engine.now;
        self.wait_for(&mut state, &submit.site, steps);

        let count = steps
            .iter()
            .map(|step| if let Step::BindSparse { count } = step { *count as usize } else { 0 });
        let rest = submit.sparse_binds.get(*next_bind..).unwrap_or_default();
        let binds = &rest[..count.sum::<usize>().min(rest.len())];
        *next_bind += binds.len();
        let first_half = state.clock.fence(Work::default());
        let (mut exec, mut ops) = (self.player(&mut state).call(&submit.site), Ops::default());
        let mut out = Emitter::new(exec.objects, exec.step, &mut ops);
        (0..).zip(binds).for_each(|(at, bind)| lower::sparse::lower(&mut out, at, bind));
        // It says what makes no sense, and leaves the writes.
        exec.apply(&mut ops);
        exec.run_stageless(&mut ops.uses, &first_half, &[]);
        binds.iter().for_each(|bind| self.bind_pages(bind));
        let next = self.lanes.queues[queue].unstarted.pop_front();
        self.batch_ran(next, self.engine.now, &state.clock);

        let mut signaled = std::mem::take(&mut self.lanes.queues[queue].signaled);
        self.signal_all(
            &mut signaled,
            (&state, &submit.site),
            Work::during(lane, began..self.engine.now),
            steps,
        );
        self.lanes.queues[queue].signaled = signaled;
        self.lanes.queues[queue].sparse_waits.join(&state.clock, Scope::AFTER_HOST_WAIT);
    }

    /// What the host learns from the end of the sparse binds since `began`.
    pub(super) fn sparse_first_half(&self, queue: usize, began: Tag) -> Clock {
        let queue = &self.lanes.queues[queue];
        let mut half = queue.sparse_waits.clone();
        half.insert(Stamp::first_half(
            Work::during(queue.sparse_lane, began..self.engine.now),
            Scope::ALL,
        ));
        half.join(&queue.signaled, Scope::AFTER_HOST_WAIT);
        half
    }

    fn bind_pages(&mut self, bind: &SparseBind) {
        let SparseBind::Buffer { buffer, bind } = bind else { return };
        let memory = self.objects.memories.id(bind.memory);
        let range = sized(bind.resource_offset, bind.size);
        if let Some(Backing::Sparse(pages)) =
            self.objects.buffers.find_mut(*buffer).map(|buffer| &mut buffer.backing)
        {
            match memory.filter(|_| !range.is_empty()) {
                Some(memory) => {
                    *pages.bound.merge(range) =
                        Some((memory, bind.memory_offset.wrapping_sub(bind.resource_offset)))
                }
                None => pages.bound.remove(range),
            }
        }
    }
}
