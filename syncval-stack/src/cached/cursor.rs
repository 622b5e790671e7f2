//! Reading the stack without trusting it.
//!
//! Hand-written code can have wrong unwind tables, and a fiber's top is marked in no standard way.
//! So a page is read only if the kernel has said that it can be.

use std::cell::Cell;
use std::ptr;

use super::rule::Rule;

const PAGE: usize = 4096;
const WORD: usize = size_of::<usize>();
const REMEMBERED_PAGES: usize = 64;

thread_local! {
    /// Pages that this thread's walks have found readable, each at its number's remainder.
    static READABLE: [Cell<usize>; REMEMBERED_PAGES] =
        const { [const { Cell::new(usize::MAX) }; REMEMBERED_PAGES] };
}

/// A frame of the calling thread's stack.
pub(super) struct Cursor {
    sp: usize,
    /// Where its frame pointer is kept. Few frames need it.
    fp_at: usize,
    /// The page that was read last.
    page: usize,
}

impl Cursor {
    #[inline]
    pub(super) fn new(sp: usize, fp: &usize) -> Self {
        let fp_at = ptr::from_ref(fp).expose_provenance();
        Self { sp, fp_at, page: fp_at / PAGE }
    }

    /// Moves to the caller's frame, and gives the address in it that this one returns to.
    #[inline]
    pub(super) fn step(&mut self, rule: &Rule) -> Option<usize> {
        let base = if rule.from_fp { self.read(self.fp_at)? } else { self.sp };
        let top = base.wrapping_add(rule.size as usize);
        if top <= self.sp {
            return None;
        }
        if rule.saved_fp != 0 {
            self.fp_at = top.wrapping_sub(rule.saved_fp.into());
        }
        self.sp = top;
        self.read(top - WORD)
    }

    #[inline]
    fn read(&mut self, address: usize) -> Option<usize> {
        let page = address / PAGE;
        if page != self.page {
            self.page = is_readable(page).then_some(page)?;
        }
        // SAFETY: the page is readable, and the word is aligned and so within it.
        Some(unsafe {
            ptr::with_exposed_provenance::<usize>(address & !(WORD - 1)).read_volatile()
        })
    }
}

#[inline]
fn is_readable(page: usize) -> bool {
    READABLE.with(|pages| {
        let known = &pages[page % REMEMBERED_PAGES];
        if known.get() != page && ask_kernel(page) {
            known.set(page);
        }
        known.get() == page
    })
}

/// Every sandbox allows this call, which reads its mask before it finds fault with the operation.
#[cold]
fn ask_kernel(page: usize) -> bool {
    const NO_OPERATION: libc::c_int = -1;
    // SAFETY: the call fails whatever it reads, and changes nothing.
    unsafe { libc::syscall(libc::SYS_rt_sigprocmask, NO_OPERATION, page * PAGE, 0usize, WORD) };
    page != 0 && std::io::Error::last_os_error().raw_os_error() == Some(libc::EINVAL)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrong_rule_ends_the_walk_at_a_page_that_cannot_be_read() {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: the mapping is new, and its upper page becomes a guard.
        let stack = unsafe {
            let stack = libc::mmap(ptr::null_mut(), 2 * PAGE, libc::PROT_READ, flags, -1, 0);
            assert_eq!(libc::mprotect(stack.byte_add(PAGE), PAGE, libc::PROT_NONE), 0);
            stack.expose_provenance()
        };
        let step = |size: usize, from_fp, fp| {
            Cursor::new(stack, &fp).step(&Rule { size: size as u32, from_fp, saved_fp: 0 })
        };
        assert_eq!(step(PAGE, false, 0), Some(0));
        assert_eq!(step(PAGE + WORD, false, 0), None);
        for garbage in [0, 1, stack + PAGE, usize::MAX / 2, usize::MAX] {
            assert_eq!(step(16, true, garbage), None, "{garbage:#x}");
        }
    }
}
