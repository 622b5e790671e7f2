//! A map whose changes can be taken back, for calls that are refused or fail.

use ash::vk;
use rustc_hash::FxHashMap;

use crate::index::Index;

/// While it remembers, each entry is copied before its first change.
#[derive(Debug)]
pub struct UndoMap<K, V> {
    entries: Vec<(K, V)>,
    places: Index,
    before: Option<FxHashMap<u64, (K, Option<V>)>>,
}

impl<K, V> Default for UndoMap<K, V> {
    fn default() -> Self {
        Self { entries: Vec::new(), places: Index::default(), before: None }
    }
}

/// What an [`UndoMap`] finds its entries by.
pub trait Key: Copy {
    fn number(self) -> u64;
}

macro_rules! handles_are_keys {
    ($($handle:ty),*) => {$(
        impl Key for $handle {
            fn number(self) -> u64 {
                vk::Handle::as_raw(self)
            }
        }
    )*};
}

handles_are_keys!(vk::Event, vk::Fence, vk::Semaphore, vk::SwapchainKHR);

/// State that can go back to an earlier point.
pub trait Undo {
    /// Makes this the point to go back to.
    fn remember(&mut self);
    /// Gives up that point; with `restore`, goes back to it first.
    fn release(&mut self, restore: bool);
}

impl<K: Key, V: Clone> UndoMap<K, V> {
    #[inline]
    pub fn get(&self, key: K) -> Option<&V> {
        Some(&self.entries[self.places.get(key.number())? as usize].1)
    }

    #[inline]
    pub fn get_mut(&mut self, key: K) -> Option<&mut V> {
        self.save(key);
        Some(&mut self.entries[self.places.get(key.number())? as usize].1)
    }

    pub fn entry(&mut self, key: K) -> &mut V
    where
        V: Default,
    {
        self.save(key);
        let place = self.places.get(key.number()).unwrap_or_else(|| self.add(key, V::default()));
        &mut self.entries[place as usize].1
    }

    pub fn remove(&mut self, key: K) -> Option<V> {
        self.save(key);
        let place = self.places.remove(key.number())?;
        let (_, value) = self.entries.swap_remove(place as usize);
        if let Some((moved, _)) = self.entries.get(place as usize) {
            self.places.insert(moved.number(), place);
        }
        Some(value)
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.entries.iter().map(|(_, value)| value)
    }

    pub fn prefetch(&self, key: K) {
        self.places.prefetch(key.number());
    }

    fn add(&mut self, key: K, value: V) -> u32 {
        let place = self.entries.len() as u32;
        self.entries.push((key, value));
        self.places.insert(key.number(), place);
        place
    }

    #[inline(always)]
    fn save(&mut self, key: K) {
        if self.before.is_some() {
            self.copy_aside(key);
        }
    }

    #[cold]
    fn copy_aside(&mut self, key: K) {
        let mut before = self.before.take().unwrap_or_default();
        before.entry(key.number()).or_insert_with(|| (key, self.get(key).cloned()));
        self.before = Some(before);
    }
}

impl<K: Key, V: Clone> Undo for UndoMap<K, V> {
    fn remember(&mut self) {
        self.before = Some(FxHashMap::default());
    }

    fn release(&mut self, restore: bool) {
        for (_, (key, value)) in self.before.take().filter(|_| restore).into_iter().flatten() {
            self.remove(key);
            if let Some(value) = value {
                self.add(key, value);
            }
        }
    }
}
