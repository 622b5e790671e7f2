//! State whose changes can be taken back, for calls that are refused or fail.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// State that can go back to an earlier point.
pub trait Undo {
    /// Makes this the point to go back to.
    fn remember(&mut self);
    /// Gives up that point; with `restore`, goes back to it first.
    fn release(&mut self, restore: bool);
}

/// While it remembers, each entry is copied before its first change.
#[derive(Debug)]
pub struct UndoMap<K, V> {
    entries: FxHashMap<K, V>,
    before: Option<FxHashMap<K, Option<V>>>,
}

impl<K, V> Default for UndoMap<K, V> {
    fn default() -> Self {
        Self { entries: FxHashMap::default(), before: None }
    }
}

impl<K: Copy + Eq + Hash, V: Clone> UndoMap<K, V> {
    pub fn get(&self, key: K) -> Option<&V> {
        self.entries.get(&key)
    }

    pub fn get_mut(&mut self, key: K) -> Option<&mut V> {
        self.save(key);
        self.entries.get_mut(&key)
    }

    pub fn entry(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.save(key);
        self.entries.entry(key).or_default()
    }

    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.save(key);
        self.entries.insert(key, value)
    }

    pub fn remove(&mut self, key: K) -> Option<V> {
        self.save(key);
        self.entries.remove(&key)
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.entries.values()
    }

    fn save(&mut self, key: K) {
        if let Some(before) = &mut self.before {
            before.entry(key).or_insert_with(|| self.entries.get(&key).cloned());
        }
    }
}

impl<K: Eq + Hash, V> Undo for UndoMap<K, V> {
    fn remember(&mut self) {
        self.before = Some(FxHashMap::default());
    }

    fn release(&mut self, restore: bool) {
        for (key, value) in self.before.take().filter(|_| restore).into_iter().flatten() {
            match value {
                Some(value) => self.entries.insert(key, value),
                None => self.entries.remove(&key),
            };
        }
    }
}
