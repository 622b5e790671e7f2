//! Events that work waits for the host to set. While one is owed, no thread of the app's may be kept
//! waiting for the device: it may be the one to set it.

use std::sync::Mutex;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lock;

#[derive(Default)]
pub(crate) struct HostEvents(Mutex<State>);

/// What a recorded command does with an event.
#[derive(Clone, Copy)]
pub(crate) enum EventUse {
    WaitForHost(vk::Event),
    Reset(vk::Event),
}

#[derive(Default)]
struct State {
    /// Those that will still be set once all work so far has run.
    set: FxHashSet<vk::Event>,
    /// With whether the work then resets it.
    owed: FxHashMap<vk::Event, bool>,
}

impl HostEvents {
    pub(crate) fn set(&self, event: vk::Event) {
        let mut state = lock(&self.0);
        if state.owed.remove(&event) != Some(true) {
            state.set.insert(event);
        }
    }

    pub(crate) fn reset(&self, event: vk::Event) {
        lock(&self.0).set.remove(&event);
    }

    pub(crate) fn forget(&self, event: vk::Event) {
        self.set(event);
        self.reset(event);
    }

    /// Work that does these, in order, is being submitted.
    pub(super) fn expect<'a>(&self, uses: impl Iterator<Item = &'a EventUse>) {
        let State { set, owed } = &mut *lock(&self.0);
        for &each in uses {
            match each {
                EventUse::WaitForHost(event) if set.contains(&event) => {}
                EventUse::WaitForHost(event) => _ = owed.insert(event, false),
                EventUse::Reset(event) => {
                    set.remove(&event);
                    owed.entry(event).and_modify(|is_reset| *is_reset = true);
                }
            }
        }
    }

    pub(super) fn are_owed(&self) -> bool {
        !lock(&self.0).owed.is_empty()
    }
}
