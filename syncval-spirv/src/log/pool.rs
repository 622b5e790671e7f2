//! The host's side of a pool of pages.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::format::{HEADER_WORDS, Key, PAGE_WORDS, header, slot};
use crate::footprint::Cause;

const SLOT_BYTES: u64 = slot::WORDS as u64 * 4;
/// The offset of any word then fits in 31 bits, however a driver works it out.
const MOST_PAGES: u64 = 1 << 22;

/// Keeps the books of a block of device memory, at first all zero, that any number of commands log
/// into at once.
///
/// A page is sought in a few slots only, so a pool should be kept mostly empty. A command whose
/// page finds no slot has a gap in its footprint.
#[derive(Debug)]
pub struct Pool {
    address: u64,
    pages: u32,
    serial: u32,
    /// The slots of the pages that were read since the last clearing.
    taken: Vec<u32>,
    /// A list was broken, so pages may be in use that are not in `taken`.
    corrupt: bool,
}

/// The pages that one run of a command wrote.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Pages {
    pub(super) pages: Vec<Page>,
    pub(super) lost: Option<Cause>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Page {
    pub key: Key,
    pub bits: [u32; PAGE_WORDS as usize],
}

impl Pages {
    /// How much memory they take.
    pub fn bytes(&self) -> usize {
        size_of_val(&self.pages[..])
    }

    /// Whether some access found no room.
    pub fn is_full(&self) -> bool {
        self.lost == Some(Cause::LogFull)
    }
}

impl Pool {
    /// The size of a pool of this many pages, which should be a power of two.
    pub const fn bytes_for(pages: u32) -> u64 {
        pages as u64 * SLOT_BYTES
    }

    /// A pool at a device address, with the largest power of two of pages that fits in `bytes`.
    ///
    /// # Panics
    /// If two pages do not fit.
    pub fn new(address: u64, bytes: u64) -> Self {
        assert!(bytes >= Self::bytes_for(2), "a pool needs two pages");
        let pages = 1 << (bytes / SLOT_BYTES).min(MOST_PAGES).ilog2();
        Self { address, pages, serial: 0, taken: Vec::new(), corrupt: false }
    }

    /// How many pages it has.
    pub fn pages(&self) -> u32 {
        self.pages
    }

    /// How many pages have been read since it was last cleared.
    pub fn taken(&self) -> u32 {
        self.taken.len() as u32
    }

    /// The header for one run of one command.
    pub fn header(&mut self) -> [u32; HEADER_WORDS] {
        self.serial = self.serial.wrapping_add(1);
        let mut words = [0; HEADER_WORDS];
        let mut set = |at: u32, word| words[at as usize] = word;
        set(header::POOL, self.address as u32);
        set(header::POOL + 1, (self.address >> 32) as u32);
        set(header::SLOT_MASK, self.pages - 1);
        set(header::SERIAL, self.serial);
        words
    }

    /// Copies out the pages of a command that has finished, given its header as that left it.
    /// Other commands may still be writing to `memory`.
    pub fn take(&mut self, memory: &[AtomicU32], finished: &[u32; HEADER_WORDS]) -> Pages {
        let lost = (finished[header::FULL as usize] != 0).then_some(Cause::LogFull);
        let mut pages = Vec::new();
        let mut link = finished[header::NEWEST as usize];
        while let Some(index) = link.checked_sub(1) {
            // Only a list that runs in a circle is longer than the pool.
            let in_pool = index < self.pages && pages.len() < self.pages as usize;
            let words = slot_words(memory, index).filter(|_| in_pool);
            let Some(words) = words.filter(|words| words[slot::TAG as usize].load(Relaxed) != 0)
            else {
                self.corrupt = true;
                return Pages { pages: Vec::new(), lost: Some(Cause::LogCorrupt) };
            };
            let word = |at: u32| words[at as usize].load(Relaxed);
            let key = Key::from_words(std::array::from_fn(|at| word(slot::KEY + at as u32)));
            let bits = std::array::from_fn(|at| word(slot::BITS + at as u32));
            pages.push(Page { key, bits });
            self.taken.push(index);
            link = word(slot::LINK);
        }
        Pages { pages, lost }
    }

    /// Frees the pages that were read. No command that logs into the pool may be pending.
    pub fn clear(&mut self, memory: &[AtomicU32]) {
        if std::mem::take(&mut self.corrupt) {
            self.taken = (0..self.pages).collect();
        }
        for word in self.taken.drain(..).filter_map(|index| slot_words(memory, index)).flatten() {
            word.store(0, Relaxed);
        }
    }
}

fn slot_words(memory: &[AtomicU32], index: u32) -> Option<&[AtomicU32]> {
    memory.chunks_exact(slot::WORDS as usize).nth(index as usize)
}
