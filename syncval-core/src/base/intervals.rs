//! A set of ranges that may overlap.

use std::collections::BTreeSet;
use std::ops::{Bound, Range};

/// Ranges on shelves of type `S`, each with an item.
///
/// They are sorted by the magnitude of their length, then by their start. So those that meet a
/// range start at most one length before it, and a search passes over few that do not.
#[derive(Clone, Debug)]
pub struct Intervals<S, T>(BTreeSet<Entry<S, T>>);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Entry<S, T> {
    shelf: S,
    /// The length is below two to this power.
    magnitude: u8,
    start: u64,
    end: u64,
    item: T,
}

impl<S, T> Default for Intervals<S, T> {
    fn default() -> Self {
        Self(BTreeSet::new())
    }
}

impl<S: Copy + Ord, T: Copy + Ord + Default> Intervals<S, T> {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, shelf: S, range: &Range<u64>, item: T) {
        if !range.is_empty() {
            self.0.insert(Entry::new(shelf, range, item));
        }
    }

    /// Returns whether it was there.
    pub fn remove(&mut self, shelf: S, range: &Range<u64>, item: T) -> bool {
        self.0.remove(&Entry::new(shelf, range, item))
    }

    /// The ranges on `shelf` that meet `range`, with their items.
    pub fn meeting(&self, shelf: S, range: Range<u64>) -> impl Iterator<Item = (Range<u64>, T)> {
        let Range { start: from, end: to } = range;
        let search = move |magnitude: u8| {
            let longest = 1_u64.checked_shl(magnitude.into()).unwrap_or(u64::MAX);
            let start = from.saturating_sub(longest);
            let first = Entry { shelf, magnitude, start, end: 0, item: T::default() };
            self.0.range((Bound::Included(first), Bound::Unbounded))
        };
        let (mut magnitude, mut entries) = (0, search(0));
        std::iter::from_fn(move || {
            loop {
                let entry = entries.next().filter(|entry| entry.shelf == shelf && from < to)?;
                if entry.magnitude > magnitude || entry.start >= to {
                    magnitude = entry.magnitude.max(magnitude + 1);
                    entries = search(magnitude);
                } else if entry.end > from {
                    return Some((entry.start..entry.end, entry.item));
                }
            }
        })
    }
}

impl<S, T> Entry<S, T> {
    fn new(shelf: S, range: &Range<u64>, item: T) -> Self {
        let magnitude = u64::BITS - range.end.saturating_sub(range.start).leading_zeros();
        Self { shelf, magnitude: magnitude as u8, start: range.start, end: range.end, item }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::meet;
    use crate::base::test_random::Random;

    #[test]
    fn finds_what_a_plain_list_finds() {
        for seed in 0..100 {
            let mut random = Random::new(seed);
            let (mut intervals, mut plain) = (Intervals::default(), Vec::new());
            let size = [200, u64::MAX / 2][seed as usize % 2];
            for item in 0..60_u32 {
                let (shelf, range) = (random.below(3), random.range(size));
                intervals.insert(shelf, &range, item);
                plain.push((shelf, range, item));
                if random.below(4) == 0 {
                    let (shelf, range, item) = plain.remove(random.below(plain.len() as u64) as _);
                    assert!(intervals.remove(shelf, &range, item));
                }
                let (shelf, asked) = (random.below(3), random.range(size));
                let mut found: Vec<_> = intervals.meeting(shelf, asked.clone()).collect();
                found.sort_by_key(|(_, item)| *item);
                let expected = plain.iter().filter(|it| it.0 == shelf && meet(&it.1, &asked));
                let expected: Vec<_> = expected.map(|it| (it.1.clone(), it.2)).collect();
                assert_eq!(found, expected, "seed {seed}, item {item}");
            }
        }
    }
}
