//! The memory that shaders log their events into, which each log rents a stretch of.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::atomic::AtomicU32;
use std::sync::{Arc, Mutex};

use ash::vk;

use super::super::Driver;
use super::super::memory::SharedBuffer;
use crate::lock;

/// 64 MiB.
const WORDS: usize = 1 << 24;

pub(super) struct Arena {
    memory: SharedBuffer,
    free: Mutex<FreeList>,
}

impl Arena {
    pub(super) fn new(driver: &Driver) -> Result<Arc<Self>, String> {
        let memory = SharedBuffer::new(driver, size_of::<[u32; WORDS]>() as u64)?;
        Ok(Arc::new(Self { memory, free: Mutex::new(FreeList::new(WORDS)) }))
    }

    /// The most words that can be had in one piece.
    pub(super) fn room(&self) -> usize {
        lock(&self.free).ends.iter().map(|(start, end)| end - start).max().unwrap_or(0)
    }

    pub(super) fn rent(self: &Arc<Self>, words: usize) -> Option<Stretch> {
        Some(Stretch { words: lock(&self.free).take(words)?, arena: self.clone() })
    }

    /// # Safety
    ///
    /// As for [`SharedBuffer::destroy`].
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        // SAFETY: the contract is the same.
        unsafe { self.memory.destroy(driver) };
    }
}

/// Words of the arena, which are free again once this is dropped.
pub(super) struct Stretch {
    arena: Arc<Arena>,
    words: Range<usize>,
}

impl Stretch {
    pub(super) fn address(&self) -> vk::DeviceAddress {
        self.arena.memory.address + (self.words.start * size_of::<u32>()) as u64
    }

    pub(super) fn words(&self) -> &[AtomicU32] {
        &self.arena.memory.words()[self.words.clone()]
    }
}

impl Drop for Stretch {
    fn drop(&mut self) {
        lock(&self.arena.free).give_back(self.words.clone());
    }
}

struct FreeList {
    /// The end of each free range, by its start. No two touch.
    ends: BTreeMap<usize, usize>,
}

impl FreeList {
    fn new(length: usize) -> Self {
        Self { ends: [(0, length)].into() }
    }

    fn take(&mut self, length: usize) -> Option<Range<usize>> {
        let (&start, &end) = self.ends.iter().find(|&(start, end)| end - start >= length)?;
        self.ends.remove(&start);
        self.ends.extend((start + length < end).then_some((start + length, end)));
        Some(start..start + length)
    }

    fn give_back(&mut self, Range { start, end }: Range<usize>) {
        let before = self.ends.range(..start).next_back().filter(|&(_, &end)| end == start);
        let start = before.map_or(start, |(&start, _)| start);
        let end = self.ends.remove(&end).unwrap_or(end);
        self.ends.insert(start, end);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_given_back_joins_its_neighbours() {
        let mut free = FreeList::new(9);
        let [a, b, c] = [2, 3, 4].map(|length| free.take(length).unwrap());
        assert_eq!((b.clone(), free.take(1)), (2..5, None));
        free.give_back(a);
        free.give_back(c);
        assert_eq!(free.take(5), None);
        free.give_back(b);
        assert_eq!(free.take(9), Some(0..9));
    }
}
