//! The last uses by commands, worked out only once one is asked for.

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk::{self, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};

use super::references::{Depth, find_references};
use super::{Batch, Key, LastUses, Progress, Usage};
use crate::hazard::Role;
use crate::objects::Objects;

#[derive(Debug)]
pub struct Index {
    depth: Depth,
    /// The batches whose commands have not been read. Most finish before anything is asked.
    unread: VecDeque<Arc<Batch>>,
    /// How many of those the last thinning left.
    thinned_to: usize,
    uses: FxHashMap<Key, LastUses>,
    /// How many keys the last pruning left.
    pruned_to: usize,
    /// The uses of each [`Key::Array`], which are kept apart to be searched.
    arrays: FxHashMap<(vk::DescriptorSet, u32), LastUses>,
}

impl Index {
    const WORTH_THINNING: usize = 1024;
    const WORTH_PRUNING: usize = 4096;

    pub fn new(depth: Depth) -> Self {
        let (unread, uses, arrays) = Default::default();
        Self { depth, unread, thinned_to: 0, uses, pruned_to: 0, arrays }
    }

    /// Bounds the memory of an app that never waits. Comes before the batches of a call are added,
    /// which must outdate no others while they may be [withdrawn](Self::withdraw_after).
    pub fn make_room(&mut self, progress: Progress<'_>) {
        while self.unread.front().is_some_and(|batch| progress.has_finished(batch)) {
            self.unread.pop_front();
        }
        if self.unread.len() > 2 * self.thinned_to + Self::WORTH_THINNING {
            self.thin(progress);
        }
    }

    /// Drops the batches that are over, or whose command buffers all come again on their lane.
    fn thin(&mut self, progress: Progress<'_>) {
        let mut later = FxHashSet::default();
        for batch in std::mem::take(&mut self.unread).into_iter().rev() {
            let known = later.len();
            later.extend(batch.command_buffers.iter().map(|&handle| (batch.call.lane, handle)));
            if later.len() > known && !progress.has_finished(&batch) {
                self.unread.push_front(batch);
            }
        }
        self.thinned_to = self.unread.len();
    }

    pub fn add(&mut self, batch: &Arc<Batch>) {
        self.unread.push_back(batch.clone());
    }

    pub fn withdraw_after(&mut self, number: u64) {
        self.unread.truncate(self.unread.partition_point(|batch| batch.number <= number));
    }

    /// Must come before any change to what pending commands refer to.
    pub fn catch_up(&mut self, objects: &Objects, progress: Progress<'_>) {
        if self.unread.is_empty() {
            return;
        }
        self.thin(progress);
        self.thinned_to = 0;
        while let Some(batch) = self.unread.pop_front() {
            self.note(&batch, objects, |_, _| {});
        }
        self.prune(progress);
    }

    pub fn leave_out(&mut self, batch: &Batch) {
        let at = self.unread.iter().rposition(|it| it.number == batch.number);
        at.map(|at| self.unread.remove(at));
    }

    /// Reads a batch that was [left out](Self::leave_out), and shows `each` its uses.
    pub fn read(
        &mut self,
        batch: &Arc<Batch>,
        objects: &Objects,
        progress: Progress<'_>,
        each: impl FnMut(Key, &Usage),
    ) {
        self.note(batch, objects, each);
        self.prune(progress);
    }

    fn note(&mut self, batch: &Arc<Batch>, objects: &Objects, mut each: impl FnMut(Key, &Usage)) {
        find_references(batch, objects, self.depth, |key, usage| {
            each(key, &usage);
            match key {
                Key::Array(set, binding) => {
                    self.arrays.entry((set, binding)).or_default().note(usage)
                }
                Key::Object(..) | Key::Descriptor(..) | Key::Binding(..) => {
                    self.uses.entry(key).or_default().note(usage)
                }
            }
        });
    }

    fn prune(&mut self, progress: Progress<'_>) {
        self.arrays.retain(|_, uses| uses.pending(progress).is_some());
        if self.uses.len() > 2 * self.pruned_to + Self::WORTH_PRUNING {
            self.uses.retain(|_, uses| uses.pending(progress).is_some());
            self.pruned_to = self.uses.len();
        }
    }

    /// It must have caught up.
    pub fn pending(&self, key: Key, progress: Progress<'_>) -> Option<&Usage> {
        self.uses.get(&key)?.pending(progress)
    }

    /// The last pending use of an array that now holds `object`. It must have caught up.
    pub fn pending_in_array(
        &self,
        object: (ObjectType, u64),
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Option<Usage> {
        let holders = self.arrays.iter().filter_map(|(&(handle, binding), uses)| {
            let mut usage = uses.pending(progress)?.clone();
            let found = objects.sets.find(handle)?.element_naming(binding, object)?;
            if let Role::Descriptor { element, .. } = &mut usage.role {
                *element = found;
            }
            Some(usage)
        });
        holders.max_by_key(Usage::position)
    }

    pub fn forget(&mut self, key: Key) {
        self.uses.remove(&key);
    }
}
