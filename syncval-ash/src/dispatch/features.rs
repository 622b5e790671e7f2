//! What a device was created with, as far as it bears on checking.

use std::ffi::{CStr, CString};

use ash::vk::{self, TaggedStructure};
use syncval_core::input::DeviceInfo;

use super::Origin;
use crate::raw::newer::{Maintenance7Properties, Maintenance9Features};
use crate::raw::{array, c_str, chained};

#[path = "../generated/aliases.rs"]
mod aliases;

/// Whether a device may be called by one name of a command, from the surest down. A driver or a
/// layer may give a function for any name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    /// It comes from an extension that is enabled, or is the only name of an extension's command.
    Enabled,
    /// It may be beyond the app's version of Vulkan.
    Core,
    NotEnabled,
}

pub(crate) struct Features {
    pub(super) info: DeviceInfo,
    pub(super) extensions: Vec<CString>,
    pub(crate) device_addresses: bool,
    pub(crate) color_write_enable: bool,
    pub(crate) descriptor_buffers: bool,
    /// One bit for each memory type.
    host_visible_types: u32,
}

impl Features {
    /// # Safety
    ///
    /// `origin` describes a valid call of `vkCreateDevice`.
    pub(super) unsafe fn of(origin: &Origin<'_>) -> Self {
        let &Origin { functions, physical_device, info, .. } = origin;
        macro_rules! enabled {
            ($feature:ident in $($structure:ty),*) => {
                $(chained::<$structure>(info.p_next).is_some_and(|on| on.$feature != vk::FALSE))||*
            };
        }
        // SAFETY: the caller's promise.
        unsafe {
            let names = array(info.pp_enabled_extension_names, info.enabled_extension_count);
            let extensions: Vec<CString> = names.iter().map(|&name| c_str(name).into()).collect();
            let queues = array(info.p_queue_create_infos, info.queue_create_info_count);
            let mut families: Vec<_> = queues.iter().map(|info| info.queue_family_index).collect();
            families.sort_unstable();
            families.dedup();
            let limits = functions.get_physical_device_properties(physical_device).limits;
            let memory = functions.get_physical_device_memory_properties(physical_device);
            let host_visible = |ty: &vk::MemoryType| {
                u32::from(ty.property_flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE))
            };
            Self {
                info: DeviceInfo {
                    queue_families: families.len() as u32,
                    synchronization2: enabled!(synchronization2 in
                        vk::PhysicalDeviceVulkan13Features<'_>,
                        vk::PhysicalDeviceSynchronization2Features<'_>),
                    separate_depth_stencil_layouts: enabled!(separate_depth_stencil_layouts in
                        vk::PhysicalDeviceVulkan12Features<'_>,
                        vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures<'_>),
                    separate_depth_stencil_attachment_access: extensions
                        .contains(&c"VK_KHR_maintenance7".into())
                        && accesses_depth_and_stencil_apart(origin),
                    maintenance9: enabled!(maintenance9 in Maintenance9Features),
                    buffer_image_granularity: limits.buffer_image_granularity,
                    non_coherent_atom_size: limits.non_coherent_atom_size,
                },
                extensions,
                device_addresses: enabled!(buffer_device_address in
                    vk::PhysicalDeviceVulkan12Features<'_>,
                    vk::PhysicalDeviceBufferDeviceAddressFeatures<'_>,
                    vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT<'_>),
                color_write_enable: enabled!(color_write_enable in
                    vk::PhysicalDeviceColorWriteEnableFeaturesEXT<'_>),
                descriptor_buffers: enabled!(descriptor_buffer in
                    vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'_>),
                host_visible_types: (memory.memory_types.iter().enumerate())
                    .map(|(index, ty)| host_visible(ty) << index)
                    .sum(),
            }
        }
    }

    pub(super) fn standing(&self, name: &CStr) -> Standing {
        let is_enabled = |extension: &&CStr| self.extensions.iter().any(|it| **it == **extension);
        let names = aliases::EXTENSION_NAMES;
        match names.binary_search_by_key(&name, |&(name, _)| name).map(|at| names[at].1) {
            Ok(extensions) if extensions.iter().any(is_enabled) => Standing::Enabled,
            Ok(_) => Standing::NotEnabled,
            Err(_) if name.to_bytes().last().is_some_and(u8::is_ascii_uppercase) => {
                Standing::Enabled
            }
            Err(_) => Standing::Core,
        }
    }

    pub(crate) fn is_host_visible(&self, memory_type: u32) -> bool {
        self.host_visible_types.checked_shr(memory_type).is_some_and(|bits| bits & 1 == 1)
    }
}

/// # Safety
///
/// The device has maintenance7, and so Vulkan 1.1.
unsafe fn accesses_depth_and_stencil_apart(origin: &Origin<'_>) -> bool {
    let mut maintenance7 = Maintenance7Properties {
        s_type: Maintenance7Properties::STRUCTURE_TYPE,
        p_next: std::ptr::null_mut(),
        robust_fragment_shading_rate_attachment_access: vk::FALSE,
        separate_depth_stencil_attachment_access: vk::FALSE,
        descriptor_limits: [0; 6],
    };
    let p_next = (&raw mut maintenance7).cast();
    let mut all = vk::PhysicalDeviceProperties2 { p_next, ..Default::default() };
    // SAFETY: the caller's promise.
    unsafe { origin.functions.get_physical_device_properties2(origin.physical_device, &mut all) };
    maintenance7.separate_depth_stencil_attachment_access != vk::FALSE
}
