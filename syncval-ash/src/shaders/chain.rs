//! A device's `pNext` chain that can be edited, although the app's own may not be written to.

use std::ffi::c_void;

use ash::vk::{self, StructureType, TaggedStructure};

use crate::raw::links;

#[path = "../generated/switches.rs"]
mod switches;

/// Copies of the chain's first structures, and then the app's own.
pub(super) struct Chain {
    /// In words that are aligned for any structure.
    copies: Vec<Box<[u64]>>,
    rest: *const c_void,
}

/// A structure of unknown size, which cannot be copied, comes before one that must be.
pub(super) struct Unknown(pub(super) StructureType);

impl Chain {
    /// # Safety
    ///
    /// `next` is null, or a valid chain that outlives the result.
    pub(super) unsafe fn new(next: *const c_void) -> Self {
        Self { copies: Vec::new(), rest: next }
    }

    /// The chain's `T`, which is added if there is none.
    pub(super) fn edit<T: TaggedStructure + Default>(&mut self) -> Result<&mut T, Unknown> {
        // SAFETY: the rest is a valid chain, and each link is as large as its tag says.
        unsafe {
            while links(self.rest).any(|link| (*link).s_type == T::STRUCTURE_TYPE) {
                let link = *self.rest.cast::<vk::BaseInStructure<'_>>();
                let size = size_of_link(link.s_type).ok_or(Unknown(link.s_type))?;
                self.copies.push(copy(self.rest.cast(), size));
                self.rest = link.p_next.cast();
            }
            let is_it = |it: &[u64]| *it.as_ptr().cast::<StructureType>() == T::STRUCTURE_TYPE;
            let at = self.copies.iter().position(|it| is_it(it)).unwrap_or_else(|| {
                self.copies.push(copy(std::ptr::from_ref(&T::default()).cast(), size_of::<T>()));
                self.copies.len() - 1
            });
            Ok(&mut *self.copies[at].as_mut_ptr().cast())
        }
    }

    /// Links the structures, and gives the first.
    pub(super) fn first(&mut self) -> *const c_void {
        self.copies.iter_mut().rfold(self.rest, |next, copy| {
            let link = copy.as_mut_ptr().cast::<vk::BaseInStructure<'_>>();
            // SAFETY: every structure starts as a `BaseInStructure` does.
            unsafe { (*link).p_next = next.cast() };
            link.cast()
        })
    }
}

/// # Safety
///
/// `size` bytes can be read at `from`.
unsafe fn copy(from: *const u8, size: usize) -> Box<[u64]> {
    // A spare word stands for any padding at the end.
    let mut words = vec![0; size / size_of::<u64>() + 1].into_boxed_slice();
    // SAFETY: the caller's promise.
    unsafe { from.copy_to_nonoverlapping(words.as_mut_ptr().cast(), size) };
    words
}

fn size_of_link(tag: StructureType) -> Option<usize> {
    const BASE: usize = size_of::<vk::BaseInStructure<'_>>();
    Some(match tag {
        // An enum, and a union of pointers.
        StructureType::LOADER_DEVICE_CREATE_INFO => BASE + 2 * size_of::<usize>(),
        StructureType::PHYSICAL_DEVICE_FEATURES_2 => size_of::<vk::PhysicalDeviceFeatures2<'_>>(),
        StructureType::DEVICE_GROUP_DEVICE_CREATE_INFO => {
            size_of::<vk::DeviceGroupDeviceCreateInfo<'_>>()
        }
        StructureType::DEVICE_DEVICE_MEMORY_REPORT_CREATE_INFO_EXT => {
            size_of::<vk::DeviceDeviceMemoryReportCreateInfoEXT<'_>>()
        }
        StructureType::DEVICE_DIAGNOSTICS_CONFIG_CREATE_INFO_NV
        | StructureType::DEVICE_MEMORY_OVERALLOCATION_CREATE_INFO_AMD
        | StructureType::DEVICE_PRIVATE_DATA_CREATE_INFO => BASE + size_of::<u32>(),
        _ => {
            let at = switches::SWITCHES.binary_search_by_key(&tag.as_raw(), |it| it.0).ok()?;
            BASE + usize::from(switches::SWITCHES[at].1) * size_of::<vk::Bool32>()
        }
    })
}
