//! Hints for the processor's caches.
//!
//! Memory that goes to the checker comes back in its core's cache. A write must first take each
//! line away from there, and the app would wait for that, line after line.

const LINE: usize = 64;

/// Starts to take the lines that will be written when a few more items are added to `items`.
#[inline(always)]
pub(crate) fn claim_room_after<T>(items: &[T]) {
    const AHEAD: usize = 8 * LINE;
    claim(items.as_ptr_range().end.wrapping_byte_add(AHEAD));
}

/// Starts to take the lines of a `T` at `at`, which need not be a valid address.
#[inline(always)]
pub(crate) fn claim<T>(at: *const T) {
    for offset in (0..size_of::<T>()).step_by(LINE) {
        let _line = at.wrapping_byte_add(offset);
        // SAFETY: a prefetch changes no memory and never faults.
        #[cfg(all(target_arch = "x86_64", not(miri)))]
        unsafe {
            std::arch::asm!("prefetchw [{}]", in(reg) _line, options(nostack, readonly, preserves_flags));
        }
    }
}
