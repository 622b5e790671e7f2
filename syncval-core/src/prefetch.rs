//! Asking the processor for memory before it is needed. It changes nothing but the time taken.

use std::sync::Arc;

const LINE: usize = 64;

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

/// For a reader that goes through an array from front to back, and is now at `items`. The
/// processor's own guesses stop at the end of each page.
#[inline(always)]
pub fn prefetch_beyond<T>(items: &[T], distance: usize) {
    // An empty one may point at no memory, which takes the processor long to find out each time.
    if items.is_empty() {
        return;
    }
    let start = items.as_ptr().wrapping_add(distance).addr();
    (0..size_of::<T>().div_ceil(LINE)).for_each(|line| line_at(start.wrapping_add(line * LINE)));
}

#[inline(always)]
fn line_at(address: usize) {
    // The crate takes any index, in range or not, so an empty slice can stand for all memory.
    let memory: &[u8] = &[];
    prefetch_index::prefetch_index(memory, address.wrapping_sub(memory.as_ptr().addr()));
}
