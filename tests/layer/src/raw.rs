//! Vulkan's arrays and structure chains, as Rust sees them.

use std::ffi::c_void;
use std::{iter, slice};

use ash::vk;

/// # Safety
///
/// `first` is null, or points to `count` values that live for `'a`.
pub unsafe fn array<'a, T>(first: *const T, count: u32) -> &'a [T] {
    if first.is_null() || count == 0 {
        return &[];
    }
    // SAFETY: the caller's promise.
    unsafe { slice::from_raw_parts(first, count as usize) }
}

/// Every structure of one type in a `pNext` chain.
///
/// # Safety
///
/// `next` is a valid chain for as long as the iterator is used.
pub unsafe fn chain(
    next: *const c_void,
    wanted: vk::StructureType,
) -> impl Iterator<Item = *mut c_void> {
    let mut at = next.cast::<vk::BaseInStructure>();
    iter::from_fn(move || {
        loop {
            let here = at;
            // SAFETY: the caller's promise.
            let header = unsafe { here.as_ref() }?;
            at = header.p_next;
            if header.s_type == wanted {
                return Some(here.cast_mut().cast());
            }
        }
    })
}

/// The first `T` in a `pNext` chain.
///
/// # Safety
///
/// `next` is a valid chain that lives for `'a`.
pub unsafe fn find<'a, T: vk::TaggedStructure>(next: *const c_void) -> Option<&'a T> {
    // SAFETY: the caller's promise, and the tag tells the type.
    unsafe { chain(next, T::STRUCTURE_TYPE).next().map(|found| &*found.cast()) }
}
