//! Hints for the processor's caches.
//!
//! Memory that goes to the checker comes back in its core's cache. A write must first take each
//! line away from there, and the app would wait for that, line after line.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const LINE: usize = 64;

/// A few lines, which one thread may note and another claim. They need not be anyone's by then.
#[derive(Default)]
pub(crate) struct Lines(
    /// The address of the first, plus how many there are.
    AtomicUsize,
);

impl Lines {
    const MOST: usize = 16;

    /// Stands for the start of `bytes` bytes at `address`.
    pub(crate) fn note(&self, address: usize, bytes: usize) {
        let count = (address % LINE + bytes).div_ceil(LINE).min(Self::MOST);
        self.0.store(address - address % LINE + count, Relaxed);
    }

    pub(crate) fn claim(&self) {
        let noted = self.0.load(Relaxed);
        (0..noted % LINE)
            .for_each(|line| claim(std::ptr::without_provenance::<u8>(noted + line * LINE)));
    }
}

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
