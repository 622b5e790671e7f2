//! The Khronos validation layer's version and settings.

use std::ffi::{CStr, c_void};
use std::mem::transmute;

use ash::vk;

pub const NAME: &CStr = c"VK_LAYER_KHRONOS_validation";

/// Asks the library itself, as the first manifest on the path may belong to another copy.
pub fn version() -> Option<(u32, u32, u32)> {
    let mut layer = vk::LayerProperties::default();
    // SAFETY: the library exports this command, with Vulkan's signature.
    unsafe {
        let library =
            libc::dlopen(c"libVkLayer_khronos_validation.so".as_ptr(), libc::RTLD_LAZY).as_mut()?;
        let symbol = libc::dlsym(library, c"vkEnumerateInstanceLayerProperties".as_ptr());
        let enumerate =
            transmute::<*mut c_void, Option<vk::PFN_vkEnumerateInstanceLayerProperties>>(symbol)?;
        enumerate(&mut 1, &mut layer).result().ok()?;
    }
    let packed = layer.spec_version;
    Some((
        vk::api_version_major(packed),
        vk::api_version_minor(packed),
        vk::api_version_patch(packed),
    ))
}

/// The environment for complete synchronization validation, and nothing else unless `core`.
pub fn settings(core: bool) -> Vec<(String, String)> {
    if has_named_settings() { named_settings(core) } else { listed_settings(core) }
}

/// The environment for the GPU-assisted checks, but for those of descriptors.
pub fn gpu_assisted_settings() -> Vec<(String, String)> {
    let named = vec![
        ("VK_LAYER_GPUAV_ENABLE", "1"),
        ("VK_LAYER_VALIDATE_CORE", "0"),
        // With these, `product` crashes under layer 1.4.363 on Mesa 26.2.
        ("VK_LAYER_GPUAV_DESCRIPTOR_CHECKS", "0"),
    ];
    let listed = vec![
        ("VK_LAYER_ENABLES", "VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT"),
        ("VK_LAYER_DISABLES", "VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT"),
    ];
    let settings = if has_named_settings() { named } else { listed };
    settings.into_iter().map(|(key, value)| (key.into(), value.into())).collect()
}

fn has_named_settings() -> bool {
    version().is_none_or(|version| version >= (1, 3, 280))
}

fn named_settings(core: bool) -> Vec<(String, String)> {
    let settings = [
        ("VALIDATE_SYNC", true),
        ("SYNCVAL_SHADER_ACCESSES_HEURISTIC", true),
        ("SYNCVAL_RECORD_TIME_VALIDATION", false),
        ("VALIDATE_CORE", core),
        ("CHECK_SHADERS", core),
        ("STATELESS_PARAM", core),
        ("OBJECT_LIFETIME", core),
        ("THREAD_SAFETY", core),
        ("UNIQUE_HANDLES", core),
    ];
    settings.map(|(key, on)| (format!("VK_KHRONOS_VALIDATION_{key}"), on.to_string())).into()
}

/// These versions always look at shader accesses, and always check while recording.
fn listed_settings(core: bool) -> Vec<(String, String)> {
    let enables = "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT:\
                   VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT";
    let others = [
        "CORE_CHECKS",
        "SHADERS",
        "API_PARAMETERS",
        "OBJECT_LIFETIMES",
        "THREAD_SAFETY",
        "UNIQUE_HANDLES",
    ];
    let disables = others.map(|name| format!("VK_VALIDATION_FEATURE_DISABLE_{name}_EXT")).join(":");
    let mut settings = vec![("VK_LAYER_ENABLES".into(), enables.into())];
    settings.extend((!core).then(|| ("VK_LAYER_DISABLES".into(), disables)));
    settings
}
