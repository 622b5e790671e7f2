//! Arithmetic on ranges.

use std::ops::Range;

/// `size` bytes from `offset`, where the size may be `WHOLE_SIZE`.
pub fn sized(offset: u64, size: u64) -> Range<u64> {
    offset..offset.saturating_add(size)
}

/// `count` items from `start`, where the count may be `REMAINING`.
pub fn counted(start: u32, count: u32) -> Range<u32> {
    start..start.saturating_add(count)
}

/// The part that two ranges share. It may be empty.
pub fn overlap<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> Range<T> {
    a.start.max(b.start)..a.end.min(b.end)
}

/// Whether two ranges share anything.
pub fn meet<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> bool {
    !overlap(a, b).is_empty()
}

/// Whether all of `inner` is in `outer`.
pub fn encloses<T: Ord>(outer: &Range<T>, inner: &Range<T>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}
