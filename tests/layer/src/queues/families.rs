//! Shows the app our families and sparse features, and the driver only what it really has.

use std::ptr;

use ash::vk::{self, Handle, TaggedStructure};

use super::{Device, OBJECTS};
use crate::loader::erase;
use crate::raw::chain;

/// The family that can do everything.
pub const GRAPHICS: u32 = 0;
/// The family for compute and transfer work.
pub const COMPUTE: u32 = 1;
/// The family for transfers and sparse binding.
pub const TRANSFER: u32 = 2;
/// How many queues each family has.
pub const QUEUE_COUNTS: [u32; 3] = [2, 1, 1];

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkGetPhysicalDeviceQueueFamilyProperties" => {
            erase!(get_families, vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties)
        }
        "vkGetPhysicalDeviceQueueFamilyProperties2" => {
            erase!(get_families2, vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties2)
        }
        "vkGetPhysicalDeviceFeatures" => erase!(get_features, vk::PFN_vkGetPhysicalDeviceFeatures),
        "vkGetPhysicalDeviceFeatures2" => {
            erase!(get_features2, vk::PFN_vkGetPhysicalDeviceFeatures2)
        }
        "vkGetDeviceQueue" => erase!(get_queue, vk::PFN_vkGetDeviceQueue),
        "vkGetDeviceQueue2" => erase!(get_queue2, vk::PFN_vkGetDeviceQueue2),
        "vkCreateCommandPool" => erase!(create_command_pool, vk::PFN_vkCreateCommandPool),
        "vkCreateBuffer" => erase!(create_buffer, vk::PFN_vkCreateBuffer),
        "vkCreateImage" => erase!(create_image, vk::PFN_vkCreateImage),
        _ => None,
    }
}

fn family(index: usize) -> vk::QueueFamilyProperties {
    use vk::QueueFlags as Can;
    let flags =
        [Can::GRAPHICS | Can::COMPUTE | Can::SPARSE_BINDING, Can::COMPUTE, Can::SPARSE_BINDING];
    vk::QueueFamilyProperties {
        queue_flags: flags[index] | Can::TRANSFER,
        queue_count: QUEUE_COUNTS[index],
        timestamp_valid_bits: 64,
        min_image_transfer_granularity: vk::Extent3D { width: 1, height: 1, depth: 1 },
    }
}

/// Sets the count of a two-call query, and gives the indices to fill in.
fn families_to_write(count: &mut u32, only_counting: bool) -> std::ops::Range<usize> {
    let all = QUEUE_COUNTS.len() as u32;
    *count = if only_counting { all } else { all.min(*count) };
    0..if only_counting { 0 } else { *count as usize }
}

unsafe extern "system" fn get_families(
    _: vk::PhysicalDevice,
    count: *mut u32,
    out: *mut vk::QueueFamilyProperties,
) {
    // SAFETY: `out` is null or has room for `count` values.
    unsafe {
        families_to_write(&mut *count, out.is_null()).for_each(|i| out.add(i).write(family(i)))
    }
}

unsafe extern "system" fn get_families2(
    _: vk::PhysicalDevice,
    count: *mut u32,
    out: *mut vk::QueueFamilyProperties2,
) {
    // SAFETY: `out` is null or has room for `count` values.
    unsafe {
        for index in families_to_write(&mut *count, out.is_null()) {
            (*out.add(index)).queue_family_properties = family(index);
        }
    }
}

fn with_sparse(features: vk::PhysicalDeviceFeatures, on: bool) -> vk::PhysicalDeviceFeatures {
    features.sparse_binding(on).sparse_residency_buffer(on).sparse_residency_aliased(on)
}

unsafe extern "system" fn get_features(
    physical: vk::PhysicalDevice,
    out: *mut vk::PhysicalDeviceFeatures,
) {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let driver = OBJECTS.instances.get(physical).next.get_physical_device_features(physical);
        out.write(with_sparse(driver, true));
    }
}

unsafe extern "system" fn get_features2(
    physical: vk::PhysicalDevice,
    out: *mut vk::PhysicalDeviceFeatures2,
) {
    // SAFETY: the app's arguments are valid.
    unsafe {
        OBJECTS.instances.get(physical).next.get_physical_device_features2(physical, &mut *out);
        (*out).features = with_sparse((*out).features, true);
    }
}

/// Calls `create` with the app's create info, cut down to what the driver has.
///
/// # Safety
///
/// `info` is valid.
pub unsafe fn with_driver_info<T>(
    info: &vk::DeviceCreateInfo,
    fakes_sparse: bool,
    create: impl FnOnce(&vk::DeviceCreateInfo) -> T,
) -> T {
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let mut info = info.queue_create_infos(&queues);
    if !fakes_sparse {
        return create(&info);
    }
    // SAFETY: the caller's promise. A chain of unknown structures cannot be copied, so chained
    // features that ask for sparse binding are changed in place for the length of the call.
    unsafe {
        let plain = info.p_enabled_features.as_ref().map(|&asked| with_sparse(asked, false));
        info.p_enabled_features = plain.as_ref().map_or(ptr::null(), ptr::from_ref);
        let chained = chain(info.p_next, vk::PhysicalDeviceFeatures2::STRUCTURE_TYPE)
            .map(|found| &raw mut (*found.cast::<vk::PhysicalDeviceFeatures2>()).features)
            .find(|&features| (*features).sparse_binding == vk::TRUE);
        let Some(chained) = chained else { return create(&info) };
        let asked = chained.replace(with_sparse(*chained, false));
        let created = create(&info);
        chained.write(asked);
        created
    }
}

unsafe extern "system" fn get_queue(
    device: vk::Device,
    family: u32,
    index: u32,
    out: *mut vk::Queue,
) {
    let first: u32 = QUEUE_COUNTS[..family as usize].iter().sum();
    // SAFETY: the app's arguments are valid, and the queues live as long as their device.
    unsafe {
        let queue = ptr::from_ref(&Device::of(device).queues[(first + index) as usize]);
        out.write(vk::Queue::from_raw(queue as u64));
    }
}

unsafe extern "system" fn get_queue2(
    device: vk::Device,
    info: *const vk::DeviceQueueInfo2,
    out: *mut vk::Queue,
) {
    // SAFETY: the app's arguments are valid.
    unsafe { get_queue(device, (*info).queue_family_index, (*info).queue_index, out) }
}

unsafe extern "system" fn create_command_pool(
    device: vk::Device,
    info: *const vk::CommandPoolCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::CommandPool,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let create = Device::of(device).next.device.fp_v1_0().create_command_pool;
        create(device, &(*info).queue_family_index(0), allocator, out)
    }
}

/// Defines the hook that creates a buffer or an image.
macro_rules! create_resource {
    ($command:ident, $info:ty, $flags:ty, $handle:ty) => {
        unsafe extern "system" fn $command(
            device: vk::Device,
            info: *const $info,
            allocator: *const vk::AllocationCallbacks,
            out: *mut $handle,
        ) -> vk::Result {
            // SAFETY: the app's arguments are valid.
            unsafe {
                let state = Device::of(device);
                let mut info =
                    (*info).sharing_mode(vk::SharingMode::EXCLUSIVE).queue_family_indices(&[]);
                if state.fakes_sparse {
                    info.flags &= !(<$flags>::SPARSE_BINDING
                        | <$flags>::SPARSE_RESIDENCY
                        | <$flags>::SPARSE_ALIASED);
                }
                (state.next.device.fp_v1_0().$command)(device, &info, allocator, out)
            }
        }
    };
}
create_resource!(create_buffer, vk::BufferCreateInfo, vk::BufferCreateFlags, vk::Buffer);
create_resource!(create_image, vk::ImageCreateInfo, vk::ImageCreateFlags, vk::Image);
