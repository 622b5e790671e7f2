//! The shadows of many objects, by their dense indices.

use rustc_hash::FxHashMap;

use crate::undo::Undo;

#[derive(Debug, Default)]
pub struct Spaces<T> {
    slots: Vec<T>,
    /// An index below this is its own slot, and that needs no copy before it changes.
    plain: usize,
    /// For a shadow that sees few objects, where each one's slot is.
    sparse: Option<FxHashMap<u32, usize>>,
    before: Option<FxHashMap<usize, T>>,
}

impl<T: Clone + Default> Spaces<T> {
    pub fn sparse() -> Self {
        Self { sparse: Some(FxHashMap::default()), ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    pub fn get(&self, index: u32) -> Option<&T> {
        match self.slots.get(index as usize) {
            Some(slot) if (index as usize) < self.plain => Some(slot),
            _ => self.look_up(index),
        }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, index: u32) -> &mut T {
        let slot = if (index as usize) < self.plain { index as usize } else { self.prepare(index) };
        &mut self.slots[slot]
    }

    #[cold]
    fn look_up(&self, index: u32) -> Option<&T> {
        match &self.sparse {
            None => self.slots.get(index as usize),
            Some(sparse) => self.slots.get(*sparse.get(&index)?),
        }
    }

    #[cold]
    fn prepare(&mut self, index: u32) -> usize {
        let slot = match &mut self.sparse {
            None => index as usize,
            Some(sparse) => *sparse.entry(index).or_insert(self.slots.len()),
        };
        self.slots.resize_with(self.slots.len().max(slot + 1), T::default);
        if let Some(before) = &mut self.before {
            before.entry(slot).or_insert_with(|| self.slots[slot].clone());
        } else if self.sparse.is_none() {
            self.plain = self.slots.len();
        }
        slot
    }

    pub fn reset(&mut self, index: u32) {
        if self.get(index).is_some() {
            *self.get_mut(index) = T::default();
        }
    }

    pub fn as_slice(&self) -> &[T] {
        &self.slots
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.slots.iter_mut()
    }
}

impl<T> Undo for Spaces<T> {
    fn remember(&mut self) {
        (self.before, self.plain) = (Some(FxHashMap::default()), 0);
    }

    fn release(&mut self, restore: bool) {
        for (slot, value) in self.before.take().filter(|_| restore).into_iter().flatten() {
            self.slots[slot] = value;
        }
    }
}
