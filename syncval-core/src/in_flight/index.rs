//! The last uses by commands, worked out only once one is asked for.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::references::{Depth, find_references};
use super::{Batch, Key, LastUses, Progress, Usage};
use crate::objects::Objects;

#[derive(Debug)]
pub struct Index {
    depth: Depth,
    /// The batches whose commands have not been read. Most finish before anything is asked.
    unread: VecDeque<Arc<Batch>>,
    uses: FxHashMap<Key, LastUses>,
    /// How many keys the last pruning left.
    pruned_to: usize,
}

impl Index {
    /// Bounds the memory of an app that never waits.
    const MOST_UNREAD: usize = 1024;
    const WORTH_PRUNING: usize = 4096;

    pub fn new(depth: Depth) -> Self {
        Self { depth, unread: VecDeque::new(), uses: FxHashMap::default(), pruned_to: 0 }
    }

    /// Comes before the batches of a call are added, which must stay unread while they may be
    /// [withdrawn](Self::withdraw_after).
    pub fn make_room(&mut self, objects: &Objects, progress: Progress<'_>) {
        while self.unread.front().is_some_and(|batch| progress.has_finished(batch)) {
            self.unread.pop_front();
        }
        if self.unread.len() > Self::MOST_UNREAD {
            self.catch_up(objects, progress);
        }
    }

    pub fn add(&mut self, batch: &Arc<Batch>) {
        self.unread.push_back(batch.clone());
    }

    pub fn withdraw_after(&mut self, number: u64) {
        self.unread.truncate(self.unread.partition_point(|batch| batch.number <= number));
    }

    /// Must come before any change to what pending commands refer to.
    pub fn catch_up(&mut self, objects: &Objects, progress: Progress<'_>) {
        while let Some(batch) = self.unread.pop_front() {
            if !progress.has_finished(&batch) {
                let note = |key, usage| self.uses.entry(key).or_default().note(usage);
                find_references(&batch, objects, self.depth, note);
            }
        }
        if self.uses.len() > 2 * self.pruned_to + Self::WORTH_PRUNING {
            self.uses.retain(|_, uses| uses.pending(progress).is_some());
            self.pruned_to = self.uses.len();
        }
    }

    /// It must have caught up.
    pub fn pending(&self, key: Key, progress: Progress<'_>) -> Option<&Usage> {
        self.uses.get(&key)?.pending(progress)
    }

    pub fn forget(&mut self, key: Key) {
        self.uses.remove(&key);
    }
}
