//! Sets of bytes, as sorted ranges.

use std::ops::Range;
use std::sync::Arc;

use super::overlap;

/// Ranges that are sorted, apart and not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ranges(Arc<[Range<u64>]>);

impl Ranges {
    /// They may come in any order, and overlap.
    pub fn new(mut ranges: Vec<Range<u64>>) -> Self {
        ranges.retain(|range| !range.is_empty());
        // The stable sort merges runs that are sorted already.
        ranges.sort_by_key(|range| range.start);
        ranges.dedup_by(|next, last| {
            let joins = next.start <= last.end;
            last.end = if joins { last.end.max(next.end) } else { last.end };
            joins
        });
        Self(ranges.into())
    }

    pub fn union<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        match sets.into_iter().collect::<smallvec::SmallVec<[_; 2]>>()[..] {
            [only] => only.clone(),
            ref sets => Self::new(sets.iter().flat_map(|set| set.iter()).collect()),
        }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = Range<u64>> {
        self.0.iter().cloned()
    }

    /// From the first byte to the last.
    pub fn hull(&self) -> Range<u64> {
        self.0.first().zip(self.0.last()).map_or(0..0, |(first, last)| first.start..last.end)
    }

    /// The first run of its bytes within `bounds`.
    pub fn first_in(&self, bounds: &Range<u64>) -> Option<Range<u64>> {
        let next = self.0.get(self.0.partition_point(|range| range.end <= bounds.start))?;
        Some(overlap(next, bounds)).filter(|part| !part.is_empty())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_join_where_they_touch_and_are_found_by_their_bytes() {
        let set = Ranges::new(vec![20..24, 0..8, 9..9, 2..4, 8..12]);
        assert_eq!(Vec::from_iter(set.iter()), [0..12, 20..24]);
        assert_eq!(set.hull(), 0..24);
        assert_eq!(set.first_in(&(10..22)), Some(10..12));
        assert_eq!(set.first_in(&(12..22)), Some(20..22));
        assert_eq!(set.first_in(&(12..20)), None);
    }
}
