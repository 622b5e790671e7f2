//! Code that only passes a Vulkan call on, and whose frames tell the user nothing.

use syncval_stack::Frame;

/// Of vulkan.hpp, the Vulkan Memory Allocator and volk.
const FILES: [&str; 11] = [
    "vulkan.cppm",
    "vulkan.hpp",
    "vulkan_funcs.hpp",
    "vulkan_handles.hpp",
    "vulkan_raii.hpp",
    "vulkan_shared.hpp",
    "vk_mem_alloc.h",
    "vk_mem_alloc.hpp",
    "vk_mem_alloc_funcs.hpp",
    "vk_mem_alloc_handles.hpp",
    "volk.c",
];
/// Those of the standard libraries.
const FOLDERS: [&str; 4] = ["/rustc/", "/lib/rustlib/src/", "/include/c++/", "/VC/Tools/MSVC/"];
const PACKAGES: [&str; 5] = ["ash", "backtrace", "syncval-ash", "syncval-layer", "syncval-stack"];

const RUST_PATHS: [&str; 8] = [
    "ash::",
    "backtrace::",
    "syncval_ash::",
    "syncval_layer::",
    "syncval_stack::",
    "alloc::",
    "core::",
    "std::",
];
const OTHER_PREFIXES: [&str; 5] = ["vk::", "vma", "Vma", "std::", "__rust_try"];

/// The file decides where it is known, since an inlined function may have a bare name, and an app
/// may have a namespace called `vk`.
pub(crate) fn is_wrapper(frame: &Frame) -> bool {
    match (&frame.file, &frame.function) {
        (Some(file), _) => is_wrapper_file(&file.replace('\\', "/")),
        (None, Some(function)) if frame.is_rust => is_rust_wrapper(function),
        (None, Some(function)) => OTHER_PREFIXES.iter().any(|it| function.starts_with(it)),
        (None, None) => false,
    }
}

fn is_wrapper_file(path: &str) -> bool {
    // A registry puts the version after a package's name, and a checkout does not.
    let is_package = |folder: &str| {
        let mut rests = PACKAGES.iter().filter_map(|package| folder.strip_prefix(package));
        rests.any(|rest| rest.is_empty() || rest.starts_with("-0."))
    };
    FILES.contains(&last_part(path))
        || FOLDERS.iter().any(|folder| path.contains(folder))
        || path
            .rsplit_once("/src/")
            .is_some_and(|(package, file)| file.ends_with(".rs") && is_package(last_part(package)))
}

fn last_part(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, last)| last)
}

/// `<ash::Device as app::Barriers>::wait` is the app's.
fn is_rust_wrapper(function: &str) -> bool {
    let is_ours = |path: &str| {
        RUST_PATHS.iter().any(|it| path.trim_start_matches(['<', '&']).starts_with(it))
    };
    function.split(" as ").take(if function.starts_with('<') { 2 } else { 1 }).all(is_ours)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_app_that_only_looks_like_a_wrapper_keeps_its_frames() {
        for (wrapper, app) in [
            ("/c/registry/src/index/ash-0.38.0+1.3.281/src/device.rs", "/ash-demo/src/device.rs"),
            ("/c/git/ash/src/extensions/khr/swapchain.rs", "/home/ash/src/game/src/main.rs"),
            ("/c/git/ash/src/device.rs", "/home/ash/src/game/main.cpp"),
            ("/usr/include/vulkan/vulkan_funcs.hpp", "/game/vulkan/vulkan_device.hpp"),
        ] {
            assert!(is_wrapper_file(wrapper) && !is_wrapper_file(app), "{app}");
        }
        assert!(is_rust_wrapper("<ash::device::Device>::cmd_draw"));
        assert!(is_rust_wrapper("<alloc::vec::Vec<T> as core::ops::drop::Drop>::drop"));
        assert!(!is_rust_wrapper("<ash::device::Device as app::Barriers>::wait"));
        assert!(!is_rust_wrapper("<app::Buffer as core::ops::drop::Drop>::drop"));
    }
}
