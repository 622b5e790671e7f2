//! Reading what the app's pointers point to. A null pointer is always taken as nothing.

use std::ffi::{CStr, c_char, c_void};

use ash::vk;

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
    // SAFETY: every link starts as a `BaseInStructure` does, and its tag gives its type.
    unsafe {
        let first = Some(next.cast::<vk::BaseInStructure<'_>>()).filter(|link| !link.is_null());
        std::iter::successors(first, |&link| Some((*link).p_next).filter(|link| !link.is_null()))
            .filter(|&link| (*link).s_type == T::STRUCTURE_TYPE)
            .map(|link| &*link.cast::<T>())
    }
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

/// A copy of `bytes` bytes of SPIR-V, less any part of a word.
///
/// # Safety
///
/// `code` is null, or points to that many bytes.
pub(crate) unsafe fn words(code: *const u32, bytes: usize) -> Vec<u32> {
    // SAFETY: the caller's promise.
    unsafe { strided(code, u32::try_from(bytes / 4).unwrap_or(0), 4) }.collect()
}

/// Declares structures that are newer than ash, as far as their last field that is read.
macro_rules! newer_structures {
    ($($(#[$doc:meta])* $name:ident = $tag:literal { $($field:ident: $ty:ty,)* })*) => {$(
        $(#[$doc])*
        #[repr(C)]
        pub(crate) struct $name {
            pub(crate) s_type: vk::StructureType,
            pub(crate) p_next: *mut c_void,
            $(pub(crate) $field: $ty,)*
        }

        // SAFETY: the tag and the layout are those of the registry.
        unsafe impl vk::TaggedStructure for $name {
            const STRUCTURE_TYPE: vk::StructureType = vk::StructureType::from_raw($tag);
        }
    )*};
}

/// The fields that every barrier of synchronization2 starts with.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct BarrierMasks {
    pub(crate) src_stage_mask: vk::PipelineStageFlags2,
    pub(crate) src_access_mask: vk::AccessFlags2,
    pub(crate) dst_stage_mask: vk::PipelineStageFlags2,
    pub(crate) dst_access_mask: vk::AccessFlags2,
}

newer_structures! {
    /// `VkPhysicalDeviceMaintenance7PropertiesKHR`, whole, since the driver writes it.
    Maintenance7Properties = 1_000_562_001 {
        robust_fragment_shading_rate_attachment_access: vk::Bool32,
        separate_depth_stencil_attachment_access: vk::Bool32,
        descriptor_limits: [u32; 6],
    }
    /// `VkPhysicalDeviceMaintenance9FeaturesKHR`.
    Maintenance9Features = 1_000_584_000 {
        maintenance9: vk::Bool32,
    }
    /// `VkMemoryRangeBarriersInfoKHR`.
    RangeBarriers = 1_000_318_004 {
        count: u32,
        barriers: *const RangeBarrier,
    }
    /// `VkMemoryRangeBarrierKHR`, whole, since it comes in arrays.
    RangeBarrier = 1_000_318_005 {
        masks: BarrierMasks,
        families: [u32; 2],
        range: [u64; 2],
        address_flags: vk::Flags,
    }
    /// `VkTensorDependencyInfoARM`.
    TensorBarriers = 1_000_460_013 {
        count: u32,
        barriers: *const TensorBarrier,
    }
    /// `VkTensorMemoryBarrierARM`, whole, since it comes in arrays.
    TensorBarrier = 1_000_460_008 {
        masks: BarrierMasks,
        families: [u32; 2],
        tensor: u64,
    }
    /// `VkVideoEncodeQuantizationMapInfoKHR`.
    QuantizationMapInfo = 1_000_553_002 {
        quantization_map: vk::ImageView,
    }
}
