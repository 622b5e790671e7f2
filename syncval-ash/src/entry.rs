//! Hooking an `ash::Entry`, so that every instance and device made from it is hooked too.

use std::cell::Cell;
use std::ffi::c_char;
use std::sync::OnceLock;

use ash::vk;

use crate::dispatch::{Function, Host, Instance, driver_proc_addr, erase};
use crate::raw::{array, c_str};
use crate::{Config, hooks, lock};

/// `vkCreateInstance` has no handle to find its library by, so each library gets hooks of its own.
macro_rules! slots {
    ($($slot:literal)*) => {
        const SLOTS: usize = [$($slot),*].len();
        static HOOKS: [vk::PFN_vkGetInstanceProcAddr; SLOTS] = [$(instance_proc_addr::<$slot>),*];
    };
}
slots!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);

/// The original entries, which keep their libraries loaded.
static ENTRIES: [OnceLock<ash::Entry>; SLOTS] = [const { OnceLock::new() }; SLOTS];

thread_local! {
    /// The instance and settings of the `SyncDevice` that this thread is creating.
    static CREATING: Cell<Option<(vk::Instance, Config)>> = const { Cell::new(None) };
}

pub(crate) fn instrument(entry: ash::Entry) -> ash::Entry {
    let is_entry = |other| std::ptr::fn_addr_eq(entry.static_fn().get_instance_proc_addr, other);
    if HOOKS.into_iter().any(is_entry) {
        return entry;
    }
    let slot = ENTRIES.iter().position(|slot| {
        is_entry(slot.get_or_init(|| entry.clone()).static_fn().get_instance_proc_addr)
    });
    let Some(slot) = slot else {
        log::error!(target: "syncval", "only {SLOTS} Vulkan libraries can be instrumented");
        return entry;
    };
    // SAFETY: the hook behaves as `vkGetInstanceProcAddr` does, and its library stays loaded.
    unsafe { ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr: HOOKS[slot] }) }
}

/// Runs `create`, which calls `vkCreateDevice`. If the instance is hooked, the hook takes `config`
/// and adopts the device. If not, `config` is given back.
pub(crate) fn creating_with<R>(
    instance: vk::Instance,
    config: Config,
    create: impl FnOnce() -> R,
) -> (R, Option<Config>) {
    CREATING.set(Some((instance, config)));
    (create(), CREATING.take().map(|(_, config)| config))
}

fn original(slot: usize) -> Option<vk::PFN_vkGetInstanceProcAddr> {
    Some(ENTRIES[slot].get()?.static_fn().get_instance_proc_addr)
}

unsafe extern "system" fn instance_proc_addr<const SLOT: usize>(
    handle: vk::Instance,
    name: *const c_char,
) -> Option<Function> {
    let create = erase!(create_instance::<SLOT>, vk::PFN_vkCreateInstance);
    // SAFETY: the app's own call.
    unsafe { proc_addr(SLOT, create, handle, name) }
}

#[inline(never)]
unsafe fn proc_addr(
    slot: usize,
    create_instance: Function,
    handle: vk::Instance,
    name: *const c_char,
) -> Option<Function> {
    // SAFETY: the arguments are valid for `vkGetInstanceProcAddr`.
    let (next, name) = unsafe { (original(slot)?(handle, name)?, c_str(name)) };
    let own = match name.to_bytes() {
        b"vkGetInstanceProcAddr" => {
            return Some(erase!(HOOKS[slot], vk::PFN_vkGetInstanceProcAddr));
        }
        b"vkCreateInstance" => return Some(create_instance),
        b"vkCreateDevice" => Some(erase!(create_device, vk::PFN_vkCreateDevice)),
        b"vkEnumeratePhysicalDevices" => {
            Some(erase!(enumerate, vk::PFN_vkEnumeratePhysicalDevices))
        }
        b"vkEnumeratePhysicalDeviceGroups" | b"vkEnumeratePhysicalDeviceGroupsKHR" => {
            Some(erase!(enumerate_groups, vk::PFN_vkEnumeratePhysicalDeviceGroups))
        }
        _ => None,
    };
    Instance::find(handle).map_or(Some(next), |instance| instance.proc_addr(name, own))
}

unsafe extern "system" fn create_instance<const SLOT: usize>(
    info: *const vk::InstanceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    created: *mut vk::Instance,
) -> vk::Result {
    let Some(next) = original(SLOT) else { return vk::Result::ERROR_INITIALIZATION_FAILED };
    // SAFETY: the app's own call.
    unsafe { Instance::create(Host::App, hooks::TABLE, next, info, allocator, created) }
}

/// `vkCreateDevice` names no instance, so the physical devices of each are remembered.
fn remember(instance: &Instance, physical_devices: &[vk::PhysicalDevice]) {
    let mut known = lock(&instance.physical_devices);
    known.retain(|known| !physical_devices.contains(known));
    known.extend(physical_devices);
}

unsafe extern "system" fn enumerate(
    handle: vk::Instance,
    count: *mut u32,
    physical_devices: *mut vk::PhysicalDevice,
) -> vk::Result {
    let Some(instance) = Instance::find(handle) else {
        return vk::Result::ERROR_INITIALIZATION_FAILED;
    };
    let next = instance.functions.fp_v1_0().enumerate_physical_devices;
    // SAFETY: the app's own call, which fills the array unless it fails.
    unsafe {
        let result = next(handle, count, physical_devices);
        if result.as_raw() >= 0 {
            remember(&instance, array(physical_devices, *count));
        }
        result
    }
}

unsafe extern "system" fn enumerate_groups(
    handle: vk::Instance,
    count: *mut u32,
    groups: *mut vk::PhysicalDeviceGroupProperties<'_>,
) -> vk::Result {
    let names = [c"vkEnumeratePhysicalDeviceGroupsKHR", c"vkEnumeratePhysicalDeviceGroups"];
    let instance = Instance::find(handle);
    let next = names.into_iter().find_map(|name| instance.as_ref()?.next(name));
    let Some((instance, next)) = instance.zip(next) else {
        return vk::Result::ERROR_INITIALIZATION_FAILED;
    };
    // SAFETY: the app's own call, which fills the array unless it fails.
    unsafe {
        let next = std::mem::transmute::<Function, vk::PFN_vkEnumeratePhysicalDeviceGroups>(next);
        let result = next(handle, count, groups);
        for group in array(groups, if result.as_raw() >= 0 { *count } else { 0 }) {
            let members = group.physical_devices.get(..group.physical_device_count as usize);
            remember(&instance, members.unwrap_or_default());
        }
        result
    }
}

unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    created: *mut vk::Device,
) -> vk::Result {
    let (handle, config) = CREATING.try_with(Cell::take).ok().flatten().unwrap_or_default();
    let instance = Instance::find(handle)
        .or_else(|| Instance::latest(|it| lock(&it.physical_devices).contains(&physical_device)))
        .or_else(|| Instance::latest(|_| true));
    let Some(instance) = instance else { return vk::Result::ERROR_INITIALIZATION_FAILED };
    // SAFETY: the app's own call, which has made a device if it succeeds.
    unsafe {
        let next = instance.functions.fp_v1_0().create_device;
        let create =
            |info: &vk::DeviceCreateInfo<'_>| next(physical_device, info, allocator, created);
        let result = instance.create_device(physical_device, &*info, &config, create);
        if result == vk::Result::SUCCESS {
            let proc_addr = driver_proc_addr(&instance.functions);
            instance.adopt(*created, proc_addr, physical_device, &*info, config);
        }
        result
    }
}
