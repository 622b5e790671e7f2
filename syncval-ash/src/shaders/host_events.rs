//! Events that work waits for the host to set. While one is owed, no thread of the app's may be kept
//! waiting for the device: it may be the one to set it.

use std::sync::Mutex;

use ash::vk;
use rustc_hash::FxHashSet;

use crate::lock;

#[derive(Default)]
pub(crate) struct HostEvents(Mutex<State>);

#[derive(Default)]
struct State {
    set: FxHashSet<vk::Event>,
    owed: FxHashSet<vk::Event>,
}

impl HostEvents {
    pub(crate) fn set(&self, event: vk::Event) {
        let mut state = lock(&self.0);
        state.set.insert(event);
        state.owed.remove(&event);
    }

    pub(crate) fn reset(&self, event: vk::Event) {
        lock(&self.0).set.remove(&event);
    }

    pub(crate) fn forget(&self, event: vk::Event) {
        self.set(event);
        self.reset(event);
    }

    /// Work that waits for these is being submitted.
    pub(super) fn expect<'a>(&self, events: impl Iterator<Item = &'a vk::Event>) {
        let State { set, owed } = &mut *lock(&self.0);
        owed.extend(events.filter(|event| !set.contains(event)));
    }

    pub(super) fn are_owed(&self) -> bool {
        !lock(&self.0).owed.is_empty()
    }
}
