//! Sets of numbers, kept as ranges.

use std::ops::Range;

/// Sorts ranges, and joins those that overlap or touch.
pub fn normalize<T: Copy + Ord>(ranges: &mut Vec<Range<T>>) {
    ranges.sort_by_key(|range| range.start);
    ranges.dedup_by(|next, last| {
        let joins = next.start <= last.end;
        if joins {
            last.end = last.end.max(next.end);
        }
        joins
    });
}

/// A set in bounded memory. It keeps its lowest ranges, and of the others only their hull.
#[derive(Debug)]
pub struct RangeSet {
    ranges: Vec<Range<u64>>,
    most: usize,
    beyond: Option<Range<u64>>,
}

impl RangeSet {
    pub fn new(most: usize) -> Self {
        Self { ranges: Vec::new(), most, beyond: None }
    }

    pub fn insert(&mut self, range: Range<u64>) {
        match (self.ranges.last_mut(), &mut self.beyond) {
            _ if range.is_empty() => {}
            (_, Some(hull)) if hull.start <= range.start => hull.end = hull.end.max(range.end),
            (Some(last), _) if (last.start..=last.end).contains(&range.start) => {
                last.end = last.end.max(range.end)
            }
            _ => self.ranges.push(range),
        }
        if self.ranges.len() > 2 * self.most {
            self.shrink();
        }
    }

    fn shrink(&mut self) {
        normalize(&mut self.ranges);
        let cut = self.ranges.drain(self.most.min(self.ranges.len())..);
        let hull = |a: Range<u64>, b: Range<u64>| a.start.min(b.start)..a.end.max(b.end);
        self.beyond = cut.chain(self.beyond.take()).reduce(hull);
    }

    /// The ranges that were kept, sorted and apart, and the hull of the others.
    pub fn finish(mut self) -> (Vec<Range<u64>>, Option<Range<u64>>) {
        self.shrink();
        (self.ranges, self.beyond)
    }
}

/// The runs of set bits in some words, the low bit of each first.
pub fn runs(words: &[u32]) -> impl Iterator<Item = Range<u32>> {
    let end = words.len() as u32 * 32;
    // The first bit from `at` on that differs from those of `unlike`.
    let next = move |mut at: u32, unlike: u32| {
        while at < end {
            match (words[at as usize / 32] ^ unlike) >> (at % 32) {
                0 => at = (at / 32 + 1) * 32,
                differing => return at + differing.trailing_zeros(),
            }
        }
        end
    };
    let mut at = 0;
    std::iter::from_fn(move || {
        let start = next(at, 0);
        at = next(start, u32::MAX);
        (start < end).then_some(start..at)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_cross_words() {
        let found: Vec<_> = runs(&[0x8000_0005, u32::MAX, 1, 0, 0x8000_0000]).collect();
        assert_eq!(found, [0..1, 2..3, 31..65, 159..160]);
    }

    #[test]
    fn a_full_set_keeps_its_lowest_ranges_and_encloses_the_rest() {
        let mut set = RangeSet::new(3);
        for start in [50, 10, 90, 30, 70, 20, 80, 40, 0, 60, 12] {
            set.insert(start..start + 2);
        }
        assert_eq!(set.finish(), (vec![0..2, 10..14, 20..22], Some(30..92)));
    }
}
