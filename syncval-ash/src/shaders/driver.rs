//! The device as it is below the hooks.

use std::ffi::CStr;
use std::ops::Deref;

use ash::vk::{self, Handle};

use super::layouts::Tail;
use super::request::{Abilities, Request};

/// The app may have a version of Vulkan in which these are not core.
const BY_EXTENSION: [(&CStr, &CStr); 3] = [
    (c"vkGetBufferDeviceAddress", c"vkGetBufferDeviceAddressKHR"),
    (c"vkGetSemaphoreCounterValue", c"vkGetSemaphoreCounterValueKHR"),
    (c"vkWaitSemaphores", c"vkWaitSemaphoresKHR"),
];

pub(crate) struct Driver {
    device: ash::Device,
    pub(super) abilities: Abilities,
    placement: Placement,
}

/// Which side of the loader calls are made from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Placement {
    AboveLoader,
    BelowLoader,
}

impl Driver {
    /// # Safety
    ///
    /// `device` was made by `request`, and `proc_addr` gives its next functions.
    pub(crate) unsafe fn new(
        device: vk::Device,
        proc_addr: vk::PFN_vkGetDeviceProcAddr,
        request: Request<'_>,
        placement: Placement,
    ) -> Self {
        let load = |name: &CStr| {
            let name = BY_EXTENSION.iter().find(|it| it.0 == name).map_or(name, |it| it.1);
            // SAFETY: the caller's promise.
            unsafe { proc_addr(device, name.as_ptr()) }.map_or(std::ptr::null(), |it| it as _)
        };
        // SAFETY: the same.
        let device = unsafe { ash::Device::load_with(load, device) };
        Self { device, abilities: request.abilities, placement }
    }

    pub(crate) fn tail_offset(&self) -> u32 {
        const SIZE: u32 = size_of::<Tail>() as u32;
        (self.abilities.push_constants / SIZE).saturating_sub(1) * SIZE
    }

    /// Does for a command buffer of our own what the loader does for the app's, so that the layers
    /// below can tell its device.
    ///
    /// # Safety
    ///
    /// `buffer` has just been allocated.
    pub(super) unsafe fn adopt(&self, buffer: vk::CommandBuffer) {
        if self.placement == Placement::BelowLoader {
            let key = |handle| std::ptr::with_exposed_provenance_mut::<usize>(handle as usize);
            // SAFETY: under the loader, each dispatchable object starts with its table's address.
            unsafe { *key(buffer.as_raw()) = *key(self.device.handle().as_raw()) };
        }
    }
}

impl Deref for Driver {
    type Target = ash::Device;

    fn deref(&self) -> &ash::Device {
        &self.device
    }
}
