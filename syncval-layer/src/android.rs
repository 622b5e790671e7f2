//! The exports by which Android's loader finds a layer: it reads no manifest, and does not negotiate.
//!
//! Other loaders pay them no heed, so they are in every build, where tests can reach them. Nothing
//! in this library may refer to them: the dynamic linker could bind the name to the loader's own.

use std::ffi::{CStr, c_char};

use ash::vk;
use syncval_ash::layer;

// A test compares these with `VkLayer_syncval.json`.
const NAME: &CStr = c"VK_LAYER_SYNCVAL_checker";
const DESCRIPTION: &CStr = c"syncval: finds races in Vulkan synchronization";
const API_VERSION: u32 = vk::make_api_version(0, 1, 4, 363);
const IMPLEMENTATION_VERSION: u32 = 1;
const INSTANCE_EXTENSIONS: [(&CStr, u32); 3] = [
    (ash::ext::debug_utils::NAME, 2),
    (ash::ext::layer_settings::NAME, 2),
    (ash::ext::validation_features::NAME, 6),
];

#[unsafe(export_name = "vkGetInstanceProcAddr")]
unsafe extern "system" fn instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the loader's own call.
    unsafe { crate::instance_proc_addr(instance, name) }
}

#[unsafe(export_name = "vkGetDeviceProcAddr")]
unsafe extern "system" fn device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the loader's own call.
    unsafe { layer::device_proc_addr(device, name) }
}

#[unsafe(export_name = "vkEnumerateInstanceLayerProperties")]
unsafe extern "system" fn instance_layers(
    count: &mut u32,
    layers: *mut vk::LayerProperties,
) -> vk::Result {
    // SAFETY: the loader's own call.
    unsafe { enumerate(properties().as_slice(), count, layers) }
}

/// A layer that is not listed here too is left out of every device's chain.
#[unsafe(export_name = "vkEnumerateDeviceLayerProperties")]
unsafe extern "system" fn device_layers(
    _: vk::PhysicalDevice,
    count: &mut u32,
    layers: *mut vk::LayerProperties,
) -> vk::Result {
    // SAFETY: the loader's own call.
    unsafe { enumerate(properties().as_slice(), count, layers) }
}

#[unsafe(export_name = "vkEnumerateInstanceExtensionProperties")]
unsafe extern "system" fn instance_extensions(
    layer: *const c_char,
    count: &mut u32,
    extensions: *mut vk::ExtensionProperties,
) -> vk::Result {
    let describe = |&(name, version): &(&CStr, u32)| {
        vk::ExtensionProperties::default().spec_version(version).extension_name(name).ok()
    };
    let offered: Vec<_> = INSTANCE_EXTENSIONS.iter().filter_map(describe).collect();
    // SAFETY: the loader's own call.
    unsafe { enumerate_extensions(layer, &offered, count, extensions) }
}

#[unsafe(export_name = "vkEnumerateDeviceExtensionProperties")]
unsafe extern "system" fn device_extensions(
    _: vk::PhysicalDevice,
    layer: *const c_char,
    count: &mut u32,
    extensions: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the loader's own call.
    unsafe { enumerate_extensions(layer, &[], count, extensions) }
}

fn properties() -> Option<vk::LayerProperties> {
    let versions = vk::LayerProperties::default()
        .spec_version(API_VERSION)
        .implementation_version(IMPLEMENTATION_VERSION);
    versions.layer_name(NAME).ok()?.description(DESCRIPTION).ok()
}

/// `layer` is null or a C string, and the rest is as for [`enumerate`].
unsafe fn enumerate_extensions(
    layer: *const c_char,
    offered: &[vk::ExtensionProperties],
    count: &mut u32,
    into: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the caller's promise.
    unsafe {
        if layer.is_null() || CStr::from_ptr(layer) != NAME {
            return vk::Result::ERROR_LAYER_NOT_PRESENT;
        }
        enumerate(offered, count, into)
    }
}

/// `into` is null, which asks for the count, or has room for `count` items.
unsafe fn enumerate<T: Copy>(items: &[T], count: &mut u32, into: *mut T) -> vk::Result {
    let given = if into.is_null() { items.len() } else { items.len().min(*count as usize) };
    *count = given as u32;
    if !into.is_null() {
        // SAFETY: the caller's promise.
        unsafe { into.copy_from_nonoverlapping(items.as_ptr(), given) };
    }
    if given < items.len() { vk::Result::INCOMPLETE } else { vk::Result::SUCCESS }
}
