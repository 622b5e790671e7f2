//! Finished recordings, and the hazards that were found in each before it was submitted.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Table;
use crate::base::{ResourceId, Sequence, Serial};
use crate::hazard::Role;
use crate::input::CommandList;

/// Hazards between a recording's own commands that have been announced, by how many tags into the
/// recording the later access comes, by its use of the resource, and by whether it is an error.
pub type Announced = FxHashMap<(u64, Role, bool), Option<Serial>>;

#[derive(Debug)]
pub struct Recording {
    pub list: Arc<CommandList>,
    pub ended: Sequence,
    pub announced: Announced,
    /// Whether it has run on a queue.
    pub submitted: Cell<bool>,
    /// Whether it has been judged at all, on a queue or alone.
    pub judged: Cell<bool>,
    /// The resources that it touches, worked out only if one is destroyed while it is held.
    pub touched: OnceCell<FxHashSet<ResourceId>>,
}

#[derive(Debug, Default)]
pub struct Recordings {
    finished: Table<Recording>,
    /// Holds all that have not been judged, and perhaps others, some of them twice.
    fresh: Vec<vk::CommandBuffer>,
}

impl Recordings {
    pub fn len(&self) -> usize {
        self.finished.len()
    }

    pub fn insert(&mut self, handle: vk::CommandBuffer, recording: Recording) {
        // Mostly the last one has been submitted by now.
        if self.fresh.last().is_some_and(|&last| !self.is_unjudged(last)) {
            self.fresh.pop();
        }
        if self.fresh.len() > 2 * self.len() {
            self.unjudged();
        }
        self.fresh.push(handle);
        self.finished.insert(handle, recording);
    }

    pub fn remove(&mut self, handle: vk::CommandBuffer) {
        self.finished.remove(handle);
    }

    pub fn get(&self, handle: vk::CommandBuffer) -> Option<&Recording> {
        self.finished.find(handle)
    }

    pub fn get_mut(&mut self, handle: vk::CommandBuffer) -> Option<&mut Recording> {
        self.finished.find_mut(handle)
    }

    fn is_unjudged(&self, handle: vk::CommandBuffer) -> bool {
        self.get(handle).is_some_and(|recording| !recording.judged.get())
    }

    /// The submit that first ran this recording has been taken back.
    pub fn unsubmit(&mut self, handle: vk::CommandBuffer, judged: bool) {
        if let Some(recording) = self.finished.find(handle) {
            recording.submitted.set(false);
            recording.judged.set(judged);
            self.fresh.push(handle);
        }
    }

    /// Those that have not been judged, in the order that they were finished.
    pub fn unjudged(&mut self) -> Vec<vk::CommandBuffer> {
        if self.fresh.is_empty() {
            return Vec::new();
        }
        let fresh = std::mem::take(&mut self.fresh)
            .into_iter()
            .filter_map(|handle| Some((self.get(handle)?, handle)));
        let mut fresh: Vec<_> = fresh
            .filter(|(it, _)| !it.judged.get())
            .map(|(it, handle)| (it.ended, handle))
            .collect();
        fresh.sort_unstable();
        fresh.dedup();
        self.fresh.extend(fresh.iter().map(|(_, handle)| handle));
        fresh.into_iter().map(|(_, handle)| handle).collect()
    }

    /// When each was finished, in order.
    pub fn ends(&self) -> Vec<Sequence> {
        let mut ends: Vec<_> = self.finished.iter().map(|recording| recording.ended).collect();
        ends.sort_unstable();
        ends
    }
}
