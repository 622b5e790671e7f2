//! Asking the processor for memory before it is needed. It changes nothing but the time taken.

const LINE: usize = 64;

/// Starts to bring all of `item` into the cache.
#[inline(always)]
pub fn prefetch<T>(item: &T) {
    // The crate takes any index, in range or not, so an empty slice can stand for all memory.
    let memory: &[u8] = &[];
    let start = std::ptr::from_ref(item).addr().wrapping_sub(memory.as_ptr().addr());
    let last = size_of::<T>().saturating_sub(1);
    for line in 0..last.div_ceil(LINE) + 1 {
        prefetch_index::prefetch_index(memory, start.wrapping_add(last.min(line * LINE)));
    }
}
