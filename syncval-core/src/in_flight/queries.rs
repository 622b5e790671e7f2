//! Queries as resources (`queries-operation`).
//!
//! On one queue, the commands on a query are ordered by submission. Across queues they need a
//! semaphore or a host wait, and a reset on the host needs them to have finished.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use super::{Batch, LastUses, Progress, Usage};
use crate::base::{Lane, RangeMap, Undo, meet, overlap};
use crate::hazard::Role;
use crate::input::{Command, ExtraCommand, QueryOp};
use crate::objects::Objects;

/// Some queries of a pool.
#[derive(Clone, Debug)]
pub struct QueryRange {
    pub pool: vk::QueryPool,
    pub queries: Range<u64>,
}

impl QueryRange {
    pub fn new(pool: vk::QueryPool, first: u32, count: u32) -> Self {
        Self { pool, queries: first.into()..first.saturating_add(count).into() }
    }
}

/// A command on some queries.
#[derive(Clone, Debug)]
pub struct QueryUse {
    pub range: QueryRange,
    pub usage: Usage,
    pub writes: bool,
}

#[derive(Clone, Debug, Default)]
struct Cell {
    /// The last reset or write.
    write: Option<Usage>,
    copies: LastUses,
}

/// The cells that a range held before it changed.
type Saved = (QueryRange, Vec<(Range<u64>, Cell)>);

#[derive(Debug, Default)]
pub struct Queries {
    pools: FxHashMap<vk::QueryPool, RangeMap<Cell>>,
    /// For each lane, the position of the last command whose result the host has read.
    read: FxHashMap<Lane, (u64, u32)>,
    undo: Option<Vec<Saved>>,
}

/// Visits the commands of `batch` that touch queries.
fn each_use(batch: &Arc<Batch>, objects: &Objects, mut visit: impl FnMut(QueryUse)) {
    let mut has_any = false;
    batch.each_list(objects, |_, list| {
        has_any |= list.extras().iter().any(|it| matches!(it, ExtraCommand::Queries { .. }));
        !has_any
    });
    if !has_any {
        return;
    }
    batch.each_command(objects, |at, command, recording| {
        if let Command::Extension(span) = *command
            && let Some(&ExtraCommand::Queries { op, pool, first, count }) =
                recording.list.extra(span)
            && count > 0
        {
            let usage = Usage::by_command(batch, at, Role::Queries);
            let range = QueryRange::new(pool, first, count);
            visit(QueryUse { range, usage, writes: op != QueryOp::Copy });
        }
    });
}

impl Queries {
    /// Runs the commands of a batch whose queue knows `progress`. Gives each that races, and then
    /// the earlier use, over the queries in which they meet.
    pub fn run(
        &mut self,
        batch: &Arc<Batch>,
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Vec<(QueryUse, QueryUse)> {
        let mut races = Vec::new();
        if !self.pools.is_empty() {
            each_use(batch, objects, |new| {
                let prior = self.conflict(&new.range, new.writes, batch.call.lane, progress);
                races.extend(prior.map(|prior| (new.clone(), prior)));
                self.record(new);
            });
        }
        races
    }

    /// A use of `range` that the host does not know to be over. `held` have yet to run.
    pub fn pending<'a>(
        &self,
        range: &QueryRange,
        held: impl Iterator<Item = &'a Arc<Batch>>,
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Option<QueryUse> {
        let mut found = self.conflict(range, true, Lane::HOST, progress);
        for batch in held.filter(|batch| !progress.has_finished(batch)) {
            each_use(batch, objects, |mut it| {
                if it.range.pool == range.pool && meet(&it.range.queries, &range.queries) {
                    it.range.queries = overlap(&it.range.queries, &range.queries);
                    found = Some(it);
                }
            });
        }
        found
    }

    /// The host has found these queries available. That is how an app knows that it may reset them
    /// or destroy their pool, and is taken to show the end of their queue's earlier query commands.
    pub fn seen_available(&mut self, range: QueryRange) {
        let cells = self.pools.get(&range.pool).map(|pool| pool.within(range.queries));
        for write in cells.into_iter().flatten().filter_map(|(_, cell)| cell.write.as_ref()) {
            let read = self.read.entry(write.lane()).or_default();
            *read = write.position().max(*read);
        }
    }

    pub fn add_pool(&mut self, pool: vk::QueryPool) {
        self.pools.insert(pool, RangeMap::default());
    }

    pub fn remove_pool(&mut self, pool: vk::QueryPool) {
        self.pools.remove(&pool);
    }

    fn conflict(
        &self,
        range: &QueryRange,
        writes: bool,
        lane: Lane,
        progress: Progress<'_>,
    ) -> Option<QueryUse> {
        let is_unordered = |old: &Usage| {
            let was_read = || self.read.get(&old.lane()).is_some_and(|&it| old.position() <= it);
            old.lane() != lane && !progress.has_passed(old) && !was_read()
        };
        self.pools.get(&range.pool)?.within(range.queries.clone()).find_map(|(queries, cell)| {
            let copies = cell.copies.iter().filter(|_| writes).map(|copy| (copy, false));
            let mut earlier = copies.chain(cell.write.iter().map(|write| (write, true)));
            let (usage, writes) = earlier.find(|(usage, _)| is_unordered(usage))?;
            let range = QueryRange { queries: overlap(&queries, &range.queries), ..*range };
            Some(QueryUse { range, usage: usage.clone(), writes })
        })
    }

    fn record(&mut self, QueryUse { range, usage, writes }: QueryUse) {
        let Some(pool) = self.pools.get_mut(&range.pool).filter(|_| !range.queries.is_empty())
        else {
            return;
        };
        if let Some(undo) = &mut self.undo {
            let cells = pool.within(range.queries.clone());
            undo.push((range.clone(), cells.map(|(part, cell)| (part, cell.clone())).collect()));
        }
        if writes {
            *pool.merge(range.queries) = Cell { write: Some(usage), ..Cell::default() };
        } else {
            pool.update(range.queries, |cell| cell.copies.note(usage.clone()));
        }
    }
}

impl Undo for Queries {
    fn remember(&mut self) {
        self.undo = Some(Vec::new());
    }

    fn release(&mut self, restore: bool) {
        for (range, cells) in self.undo.take().filter(|_| restore).into_iter().flatten().rev() {
            if let Some(pool) = self.pools.get_mut(&range.pool) {
                pool.remove(range.queries);
                cells.into_iter().for_each(|(part, cell)| *pool.merge(part) = cell);
            }
        }
    }
}
