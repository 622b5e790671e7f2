//! The library as Android's loader meets it: by its exports alone.

#![allow(missing_docs, clippy::undocumented_unsafe_blocks)]

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::ffi::CStr;
use std::path::Path;
use std::ptr::{null, null_mut};

use ash::vk;
use libloading::Library;
use serde_json::{Value, json};
use syncval_tests::CHECKER;

fn export<F: Copy>(name: &str) -> F {
    // `current_exe` names the dynamic linker when a program is started through one.
    let program = std::env::args_os().next().unwrap();
    let path = Path::new(&program).with_file_name(format!("{DLL_PREFIX}syncval_layer{DLL_SUFFIX}"));
    let library = Box::leak(Box::new(unsafe { Library::new(path) }.unwrap()));
    *unsafe { library.get(name.as_bytes()) }.unwrap()
}

fn all<T: Default + Clone>(enumerate: impl Fn(&mut u32, *mut T) -> vk::Result) -> Vec<T> {
    let mut count = 0;
    assert_eq!(enumerate(&mut count, null_mut()), vk::Result::SUCCESS);
    let mut items = vec![T::default(); count as usize];
    if let Some(mut too_few) = count.checked_sub(1) {
        assert_eq!(enumerate(&mut too_few, items.as_mut_ptr()), vk::Result::INCOMPLETE);
    }
    assert_eq!(enumerate(&mut count, items.as_mut_ptr()), vk::Result::SUCCESS);
    items
}

fn text<E: std::fmt::Debug>(text: Result<&CStr, E>) -> &str {
    text.unwrap().to_str().unwrap()
}

fn manifest() -> Value {
    serde_json::from_str::<Value>(include_str!("../VkLayer_syncval.json")).unwrap()["layer"].take()
}

#[test]
fn it_is_a_layer_of_instances_and_of_devices_as_its_manifest_says() {
    let of_instance: vk::PFN_vkEnumerateInstanceLayerProperties =
        export("vkEnumerateInstanceLayerProperties");
    let of_device: vk::PFN_vkEnumerateDeviceLayerProperties =
        export("vkEnumerateDeviceLayerProperties");
    for layers in [
        all(|count, into| unsafe { of_instance(count, into) }),
        all(|count, into| unsafe { of_device(vk::PhysicalDevice::null(), count, into) }),
    ] {
        let ([layer], manifest) = (<[_; 1]>::try_from(layers).unwrap(), manifest());
        assert_eq!(text(layer.layer_name_as_c_str()), manifest["name"]);
        assert_eq!(text(layer.description_as_c_str()), manifest["description"]);
        assert_eq!(layer.implementation_version.to_string(), manifest["implementation_version"]);
        let parts = [vk::api_version_major, vk::api_version_minor, vk::api_version_patch];
        let version = parts.map(|part| part(layer.spec_version).to_string()).join(".");
        assert_eq!(version, manifest["api_version"]);
    }
}

#[test]
fn it_offers_the_extensions_of_its_manifest_under_its_own_name_only() {
    let of_instance: vk::PFN_vkEnumerateInstanceExtensionProperties =
        export("vkEnumerateInstanceExtensionProperties");
    let offered = all(|count, into| unsafe { of_instance(CHECKER.as_ptr(), count, into) });
    let offered = offered.iter().map(|it| {
        let name = text(it.extension_name_as_c_str());
        json!({ "name": name, "spec_version": it.spec_version.to_string() })
    });
    assert_eq!(offered.collect::<Value>(), manifest()["instance_extensions"]);
    for other in [null(), c"VK_LAYER_other".as_ptr()] {
        let result = unsafe { of_instance(other, &mut 0, null_mut()) };
        assert_eq!(result, vk::Result::ERROR_LAYER_NOT_PRESENT);
    }

    let of_device: vk::PFN_vkEnumerateDeviceExtensionProperties =
        export("vkEnumerateDeviceExtensionProperties");
    let (none, name) = (vk::PhysicalDevice::null(), CHECKER.as_ptr());
    assert!(all(|count, into| unsafe { of_device(none, name, count, into) }).is_empty());
}

#[test]
fn its_functions_are_found_without_negotiation() {
    let of_instance: vk::PFN_vkGetInstanceProcAddr = export("vkGetInstanceProcAddr");
    for name in [c"vkCreateInstance", c"vkCreateDevice"] {
        assert!(unsafe { of_instance(vk::Instance::null(), name.as_ptr()) }.is_some());
    }
    let of_device: vk::PFN_vkGetDeviceProcAddr = export("vkGetDeviceProcAddr");
    assert!(unsafe { of_device(vk::Device::null(), c"vkCmdDraw".as_ptr()) }.is_none());
}
