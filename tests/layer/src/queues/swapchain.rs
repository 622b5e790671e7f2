//! Lets any queue present, through the driver's one.

use std::ptr;

use ash::vk;

use super::schedule::Batch;
use super::submit::points;
use super::{Device, OBJECTS};
use crate::loader::erase;
use crate::raw::{array, find};

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkGetPhysicalDeviceSurfaceSupport" => {
            erase!(get_surface_support, vk::PFN_vkGetPhysicalDeviceSurfaceSupportKHR)
        }
        "vkAcquireNextImage" => erase!(acquire, vk::PFN_vkAcquireNextImageKHR),
        "vkAcquireNextImage2" => erase!(acquire2, vk::PFN_vkAcquireNextImage2KHR),
        "vkQueuePresent" => erase!(present, vk::PFN_vkQueuePresentKHR),
        _ => None,
    }
}

unsafe extern "system" fn get_surface_support(
    physical: vk::PhysicalDevice,
    _family: u32,
    surface: vk::SurfaceKHR,
    out: *mut vk::Bool32,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        (OBJECTS.instances.get(physical).surface.get_physical_device_surface_support_khr)(
            physical, 0, surface, out,
        )
    }
}

unsafe extern "system" fn acquire(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    timeout: u64,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    index: *mut u32,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, and our own fence is idle when it is destroyed.
    unsafe {
        let ours = Device::of(device);
        let next = &ours.next;
        let acquired = match next.device.create_fence(&Default::default(), None) {
            Ok(fence) => fence,
            Err(error) => return error,
        };
        let result = (next.swapchain.acquire_next_image_khr)(
            device,
            swapchain,
            timeout,
            vk::Semaphore::null(),
            acquired,
            index,
        );
        if matches!(result, vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR) {
            _ = next.device.wait_for_fences(&[acquired], true, u64::MAX);
            ours.scheduler.update(|state| {
                state.signal((semaphore, 0));
                state.signalled_fences.insert(fence);
            });
        }
        next.device.destroy_fence(acquired, None);
        result
    }
}

unsafe extern "system" fn acquire2(
    device: vk::Device,
    info: *const vk::AcquireNextImageInfoKHR,
    index: *mut u32,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let info = &*info;
        acquire(device, info.swapchain, info.timeout, info.semaphore, info.fence, index)
    }
}

unsafe extern "system" fn present(queue: vk::Queue, info: *const vk::PresentInfoKHR) -> vk::Result {
    // SAFETY: the app's arguments are valid, and the lock guards the driver's queue.
    unsafe {
        let (device, queue) = Device::of_queue(queue);
        let waits = points(array((*info).p_wait_semaphores, (*info).wait_semaphore_count), &[]);
        let fences = find::<vk::SwapchainPresentFenceInfoEXT>((*info).p_next)
            .map_or(&[][..], |info| array(info.p_fences, info.swapchain_count));
        device.scheduler.update(|state| {
            state.held[queue].push_back(Batch { waits, ..Batch::default() });
            state.held[queue]
                .extend(fences.iter().map(|&fence| Batch { fence, ..Batch::default() }));
        });
        let alone = vk::PresentInfoKHR { p_next: ptr::null(), wait_semaphore_count: 0, ..*info };
        (device.next.swapchain.queue_present_khr)(*device.real_queue.lock().unwrap(), &alone)
    }
}
