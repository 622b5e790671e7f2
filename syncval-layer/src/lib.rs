//! `VK_LAYER_SYNCVAL_checker`: the loader's handshake around the hooks of `syncval-ash`.
//!
//! This crate knows how a layer finds the next link of its chain, and nothing of what any command
//! does. A desktop loader answers for the layer's name and extensions from its manifest.

mod android;

use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;

use ash::vk;
use syncval_ash::layer;

/// The manifest that tells the loader of the layer, and Vulkan Configurator of its settings.
pub const MANIFEST: &str = include_str!("../VkLayer_syncval.json");

/// The version of the loader's layer interface that is spoken here.
const INTERFACE_VERSION: u32 = 2;

/// `VK_LAYER_LINK_INFO`.
const LINK_INFO: i32 = 0;

/// `VkNegotiateLayerInterface`.
#[repr(C)]
pub struct Negotiation {
    s_type: i32,
    p_next: *mut c_void,
    version: u32,
    instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
    physical_device_proc_addr: vk::PFN_vkVoidFunction,
}

/// `VkLayerInstanceCreateInfo` or `VkLayerDeviceCreateInfo`, when it holds the chain of layers.
#[repr(C)]
struct ChainInfo<T> {
    s_type: vk::StructureType,
    p_next: *const c_void,
    function: i32,
    link: *const Link<T>,
}

/// The start of `VkLayerInstanceLink`, or with a device function, `VkLayerDeviceLink`.
#[repr(C)]
#[derive(Clone, Copy)]
struct Link<T> {
    next: *const Link<T>,
    instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    device_proc_addr: T,
}

/// The one function that a desktop loader looks up by name.
///
/// # Safety
///
/// Only the loader may call it.
#[unsafe(export_name = "vkNegotiateLoaderLayerInterfaceVersion")]
pub unsafe extern "system" fn negotiate(negotiation: &mut Negotiation) -> vk::Result {
    if negotiation.version < INTERFACE_VERSION {
        return vk::Result::ERROR_INITIALIZATION_FAILED;
    }
    negotiation.version = INTERFACE_VERSION;
    negotiation.instance_proc_addr = Some(instance_proc_addr);
    negotiation.device_proc_addr = Some(layer::device_proc_addr);
    // No command of a physical device is hooked, so the loader may go past this layer for them.
    negotiation.physical_device_proc_addr = None;
    vk::Result::SUCCESS
}

unsafe extern "system" fn instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the name is a C string, and the caller casts the function back to the type of it.
    unsafe {
        let name = CStr::from_ptr(name);
        let own = match name.to_bytes() {
            b"vkGetInstanceProcAddr" => instance_proc_addr as *const (),
            b"vkCreateInstance" => create_instance as *const (),
            b"vkCreateDevice" => create_device as *const (),
            _ => return layer::instance_proc_addr(instance, name),
        };
        transmute::<*const (), vk::PFN_vkVoidFunction>(own)
    }
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    instance: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the loader's own call.
    unsafe {
        match take_link::<()>((*info).p_next, vk::StructureType::LOADER_INSTANCE_CREATE_INFO) {
            Some(link) => {
                layer::create_instance(link.instance_proc_addr, info, allocator, instance)
            }
            None => vk::Result::ERROR_INITIALIZATION_FAILED,
        }
    }
}

unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    device: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the loader's own call.
    unsafe {
        let Some(link) = take_link((*info).p_next, vk::StructureType::LOADER_DEVICE_CREATE_INFO)
        else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        let next = (link.instance_proc_addr, link.device_proc_addr);
        layer::create_device(next, physical_device, info, allocator, device)
    }
}

/// Takes this layer's link from a create info's chain, and leaves the next for the layer below.
unsafe fn take_link<T: Copy>(
    mut next: *const c_void,
    s_type: vk::StructureType,
) -> Option<Link<T>> {
    // SAFETY: the chain is valid, and the loader makes its own part of it writable for this.
    unsafe {
        while let Some(&base) = next.cast::<vk::BaseInStructure<'_>>().as_ref() {
            let info = next.cast::<ChainInfo<T>>().cast_mut();
            if base.s_type == s_type && (*info).function == LINK_INFO {
                let link = *(*info).link.as_ref()?;
                (*info).link = link.next;
                return Some(link);
            }
            next = base.p_next.cast();
        }
    }
    None
}
