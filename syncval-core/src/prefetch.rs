//! Asking the processor for memory before it is needed. It changes nothing but the time taken.

use std::ops::Range;
use std::sync::Arc;

pub const LINE: usize = align_of::<Line>();

/// Lends its alignment to what should start a cache line.
#[derive(Debug)]
#[repr(align(64))]
pub struct Line;

/// Where `items` lie.
pub fn addresses<T>(items: &[T]) -> Range<usize> {
    let Range { start, end } = items.as_ptr_range();
    start.addr()..end.addr()
}

/// Starts to bring all of `item` into the cache.
#[inline(always)]
pub fn prefetch<T>(item: &T) {
    // Its last aligned word lies within one line.
    let (start, last) =
        (std::ptr::from_ref(item).addr(), size_of::<T>().saturating_sub(align_of::<T>()));
    for line in 0..last.div_ceil(LINE) + 1 {
        line_at(start + last.min(line * LINE));
    }
}

/// Starts to bring in the first `bytes` of an `item` that starts a line.
#[inline(always)]
pub fn prefetch_first<T>(item: &T, bytes: usize) {
    let start = std::ptr::from_ref(item).addr();
    (0..bytes.div_ceil(LINE)).for_each(|line| line_at(start + line * LINE));
}

/// Starts to bring in as much of `items` as a short command buffer has.
#[inline(always)]
pub fn prefetch_start<T>(items: &[T]) {
    let start = items.as_ptr().addr();
    (0..size_of_val(items).min(16 * LINE)).step_by(LINE).for_each(|at| line_at(start + at));
}

/// Starts to bring in the reference counts, which lie just before what they count.
#[inline(always)]
pub fn prefetch_counts<T>(shared: &Arc<T>) {
    line_at(Arc::as_ptr(shared).addr().wrapping_sub(2 * size_of::<usize>()));
}

/// For a reader that goes through `items` from front to back, and will soon be at `index`. The
/// processor's own guesses stop at the end of each page.
#[inline(always)]
pub fn prefetch_upcoming<T>(items: &[T], index: usize) {
    // Past a short array is another's memory, whose page the processor would have to look up.
    items.get(index).inspect(|&item| prefetch_stride(std::ptr::from_ref(item)));
}

/// For a writer that adds to `items`: starts to bring in the place of the item `distance` later.
#[inline(always)]
pub fn prefetch_room_after<T>(items: &[T], distance: usize) {
    // An empty one may point at no memory, which takes the processor long to find out each time.
    if !items.is_empty() {
        prefetch_stride(items.as_ptr_range().end.wrapping_add(distance));
    }
}

/// Leaves the line in which `item` ends to the call for the next.
#[inline(always)]
fn prefetch_stride<T>(item: *const T) {
    let lines = 0..size_of::<T>().div_ceil(LINE);
    lines.for_each(|line| line_at(item.addr().wrapping_add(line * LINE)));
}

#[inline(always)]
fn line_at(address: usize) {
    // The crate takes any index, in range or not, so an empty slice can stand for all memory.
    let memory: &[u8] = &[];
    prefetch_index::prefetch_index(memory, address.wrapping_sub(memory.as_ptr().addr()));
}
