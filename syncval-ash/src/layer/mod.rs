//! What the `syncval-layer` crate builds the loader's handshake around, and what the command asks
//! before it starts a program. Not a public interface.

mod c_api;

use std::ffi::{CStr, c_char};

use ash::vk;

use crate::dispatch::{Function, GET_DEVICE_PROC_ADDR, Host, Instance, erase};
use crate::raw::c_str;
pub use crate::report::check_suppressions;
use crate::{Config, hooks};

/// Creates an instance through the next link of the chain, and hooks it.
///
/// # Safety
///
/// As for `vkCreateInstance`.
pub unsafe fn create_instance(
    next: vk::PFN_vkGetInstanceProcAddr,
    info: *const vk::InstanceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    created: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the contract is the same.
    unsafe { Instance::create(Host::Layer, hooks::TABLE, next, info, allocator, created) }
}

/// Creates a device through the next link of the chain, and starts checking it.
///
/// # Safety
///
/// As for `vkCreateDevice`.
pub unsafe fn create_device(
    next: (vk::PFN_vkGetInstanceProcAddr, vk::PFN_vkGetDeviceProcAddr),
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    created: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the contract is the same, and a layer's handles all come through the loader.
    unsafe {
        let instance = Instance::by_dispatch_key(physical_device);
        let create = (instance.as_ref())
            .and_then(|instance| next.0(instance.functions.handle(), c"vkCreateDevice".as_ptr()));
        let Some((instance, create)) = instance.zip(create) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        let create = std::mem::transmute::<Function, vk::PFN_vkCreateDevice>(create);
        let result = instance.create_device(physical_device, &*info, &Config::default(), |info| {
            create(physical_device, info, allocator, created)
        });
        if result == vk::Result::SUCCESS {
            instance.adopt(*created, next.1, physical_device, &*info, Config::default());
        }
        result
    }
}

/// The hook for a command, or else the next link's function.
pub fn instance_proc_addr(instance: vk::Instance, name: &CStr) -> vk::PFN_vkVoidFunction {
    own_function(name).or_else(|| Instance::find(instance)?.proc_addr(name, None))
}

/// The hook for a command, or else the next link's function.
///
/// # Safety
///
/// As for `vkGetDeviceProcAddr`.
pub unsafe extern "system" fn device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the contract is the same.
    unsafe { own_function(c_str(name)).or_else(|| GET_DEVICE_PROC_ADDR(device, name)) }
}

/// Those that only the layer has, and the function that gives them out.
fn own_function(name: &CStr) -> Option<Function> {
    match name == c"vkGetDeviceProcAddr" {
        true => Some(erase!(device_proc_addr, vk::PFN_vkGetDeviceProcAddr)),
        false => c_api::find(name),
    }
}
