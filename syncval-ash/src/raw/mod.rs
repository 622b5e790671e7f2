//! Reading what the app's pointers point to. A null pointer is always taken as nothing.

pub(crate) mod newer;
mod unchecked;

use std::ffi::{CStr, c_char, c_void};

use ash::vk;

pub(crate) use self::unchecked::unchecked_in;

/// # Safety
///
/// `first` is null, or points to `count` items that outlive the result.
#[inline]
pub(crate) unsafe fn array<'a, T>(first: *const T, count: u32) -> &'a [T] {
    if first.is_null() || count == 0 {
        return &[];
    }
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts(first, count as usize) }
}

/// The `count` items that start `stride` bytes apart, however they are aligned.
///
/// # Safety
///
/// `first` is null, or each item is readable while the result lives.
#[inline]
pub(crate) unsafe fn strided<T>(
    first: *const T,
    count: u32,
    stride: usize,
) -> impl Iterator<Item = T> {
    let count = if first.is_null() { 0 } else { count as usize };
    // SAFETY: the caller's promise.
    (0..count).map(move |index| unsafe { first.byte_add(index * stride).read_unaligned() })
}

/// # Safety
///
/// `text` is null, or a C string that outlives the result.
pub(crate) unsafe fn c_str<'a>(text: *const c_char) -> &'a CStr {
    // SAFETY: the caller's promise.
    if text.is_null() { c"" } else { unsafe { CStr::from_ptr(text) } }
}

/// The structures of one type in a `pNext` chain.
///
/// # Safety
///
/// `next` is null, or a chain that outlives the result.
pub(crate) unsafe fn all_chained<'a, T: vk::TaggedStructure + 'a>(
    next: *const c_void,
) -> impl Iterator<Item = &'a T> {
    // SAFETY: the contract is the same, and a link's tag gives its type.
    unsafe {
        links(next).filter(|&link| (*link).s_type == T::STRUCTURE_TYPE).map(|link| &*link.cast())
    }
}

/// # Safety
///
/// As for [`all_chained`].
#[inline]
pub(crate) unsafe fn links<'a>(
    next: *const c_void,
) -> impl Iterator<Item = *const vk::BaseInStructure<'a>> {
    let first = Some(next.cast::<vk::BaseInStructure<'_>>()).filter(|link| !link.is_null());
    // SAFETY: every link starts as a `BaseInStructure` does.
    std::iter::successors(first, |&link| Some(unsafe { (*link).p_next }).filter(|it| !it.is_null()))
}

/// The first structure of a type in a `pNext` chain.
///
/// # Safety
///
/// As for [`all_chained`].
#[inline]
pub(crate) unsafe fn chained<'a, T: vk::TaggedStructure + 'a>(
    next: *const c_void,
) -> Option<&'a T> {
    // SAFETY: the contract is the same.
    unsafe { all_chained(next) }.next()
}

/// The `pNext` of a structure.
///
/// # Safety
///
/// `structure` is null or valid.
#[inline]
pub(crate) unsafe fn chain_of<T: vk::TaggedStructure>(structure: *const T) -> *const c_void {
    // SAFETY: a structure with a tag starts as a `BaseInStructure` does.
    let base = unsafe { structure.cast::<vk::BaseInStructure<'_>>().as_ref() };
    base.map_or(std::ptr::null(), |base| base.p_next.cast())
}

/// A copy of `bytes` bytes of SPIR-V, less any part of a word.
///
/// # Safety
///
/// `code` is null, or points to that many bytes.
pub(crate) unsafe fn words(code: *const u32, bytes: usize) -> Vec<u32> {
    // SAFETY: the caller's promise.
    unsafe { strided(code, u32::try_from(bytes / 4).unwrap_or(0), 4) }.collect()
}
