//! What is remembered of the app's objects for as long as they live.

use std::hash::Hash;

use dashmap::DashMap;
use rustc_hash::FxBuildHasher;

/// Equal objects may share a handle, which then lasts until all of them are destroyed.
pub(crate) struct Registry<K, V>(DashMap<K, (V, u64), FxBuildHasher>);

impl<K: Eq + Hash, V> Default for Registry<K, V> {
    fn default() -> Self {
        Self(DashMap::default())
    }
}

impl<K: Eq + Hash + Copy, V: Clone> Registry<K, V> {
    pub(crate) fn insert(&self, handle: K, value: V) {
        let mut entry = self.0.entry(handle).or_insert((value.clone(), 0));
        *entry = (value, entry.1 + 1);
    }

    pub(crate) fn get(&self, handle: K) -> Option<V> {
        self.0.get(&handle).map(|entry| entry.0.clone())
    }

    pub(crate) fn remove(&self, handle: K) -> Option<V> {
        let value = self.get(handle);
        self.0.remove_if_mut(&handle, |_, (_, sharers)| {
            *sharers -= 1;
            *sharers == 0
        });
        value
    }
}
