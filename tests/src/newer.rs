//! Structures that are newer than ash, written out from the registry.

use std::ffi::c_void;

use ash::vk;

/// A structure of one feature, or of two, that is newer than ash.
#[repr(C)]
pub struct OneFeature<const TYPE: i32>(vk::StructureType, *mut c_void, [vk::Bool32; 2]);

impl<const TYPE: i32> Default for OneFeature<TYPE> {
    fn default() -> Self {
        Self(vk::StructureType::from_raw(TYPE), std::ptr::null_mut(), [vk::FALSE; 2])
    }
}

// SAFETY: it begins as every structure of a chain does.
unsafe impl<const TYPE: i32> vk::ExtendsPhysicalDeviceFeatures2 for OneFeature<TYPE> {}

/// A structure with this `sType`, no chain, and the fields of `T`, which is `repr(C)`.
#[repr(C)]
pub struct Newer<T>(i32, *const c_void, T);

impl<T> Newer<T> {
    /// One with these fields.
    pub fn new(s_type: i32, fields: T) -> Self {
        Self(s_type, std::ptr::null(), fields)
    }

    /// For a parameter or a `pNext`.
    pub fn as_ptr(&self) -> *const c_void {
        std::ptr::from_ref(self).cast()
    }
}
