//! The host's side of fences and semaphores. The driver makes the handles; the payloads are ours.

use ash::vk;

use super::Device;
use super::submit::points;
use crate::loader::erase;
use crate::raw::{array, find};

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkCreateFence" => erase!(create_fence, vk::PFN_vkCreateFence),
        "vkDestroyFence" => erase!(destroy_fence, vk::PFN_vkDestroyFence),
        "vkResetFences" => erase!(reset_fences, vk::PFN_vkResetFences),
        "vkGetFenceStatus" => erase!(get_fence_status, vk::PFN_vkGetFenceStatus),
        "vkWaitForFences" => erase!(wait_for_fences, vk::PFN_vkWaitForFences),
        "vkCreateSemaphore" => erase!(create_semaphore, vk::PFN_vkCreateSemaphore),
        "vkDestroySemaphore" => erase!(destroy_semaphore, vk::PFN_vkDestroySemaphore),
        "vkSignalSemaphore" => erase!(signal_semaphore, vk::PFN_vkSignalSemaphore),
        "vkGetSemaphoreCounterValue" => erase!(get_counter, vk::PFN_vkGetSemaphoreCounterValue),
        "vkWaitSemaphores" => erase!(wait_semaphores, vk::PFN_vkWaitSemaphores),
        _ => None,
    }
}

unsafe extern "system" fn create_fence(
    device: vk::Device,
    info: *const vk::FenceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Fence,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let ours = Device::of(device);
        let result = (ours.next.device.fp_v1_0().create_fence)(device, info, allocator, out);
        if result == vk::Result::SUCCESS && (*info).flags.contains(vk::FenceCreateFlags::SIGNALED) {
            ours.scheduler.update(|state| state.signalled_fences.insert(*out));
        }
        result
    }
}

unsafe extern "system" fn destroy_fence(
    device: vk::Device,
    fence: vk::Fence,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the app's arguments are valid.
    unsafe {
        _ = reset_fences(device, 1, &fence);
        Device::of(device).next.device.destroy_fence(fence, allocator.as_ref());
    }
}

unsafe extern "system" fn reset_fences(
    device: vk::Device,
    count: u32,
    fences: *const vk::Fence,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    let (device, fences) = unsafe { (Device::of(device), array(fences, count)) };
    device
        .scheduler
        .update(|state| fences.iter().for_each(|fence| _ = state.signalled_fences.remove(fence)));
    vk::Result::SUCCESS
}

unsafe extern "system" fn get_fence_status(device: vk::Device, fence: vk::Fence) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    match unsafe { wait_for_fences(device, 1, &fence, vk::TRUE, 0) } {
        vk::Result::TIMEOUT => vk::Result::NOT_READY,
        result => result,
    }
}

unsafe extern "system" fn wait_for_fences(
    device: vk::Device,
    count: u32,
    fences: *const vk::Fence,
    all: vk::Bool32,
    timeout: u64,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    let (device, fences) = unsafe { (Device::of(device), array(fences, count)) };
    device.scheduler.wait(timeout, |state| {
        is_met(fences, all == vk::FALSE, |fence| state.signalled_fences.contains(&fence))
    })
}

fn is_met<T: Copy>(items: &[T], any: bool, is_done: impl FnMut(T) -> bool) -> bool {
    let mut items = items.iter().copied();
    if any { items.any(is_done) } else { items.all(is_done) }
}

unsafe extern "system" fn create_semaphore(
    device: vk::Device,
    info: *const vk::SemaphoreCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::Semaphore,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let ours = Device::of(device);
        let result = (ours.next.device.fp_v1_0().create_semaphore)(device, info, allocator, out);
        if result == vk::Result::SUCCESS
            && let Some(kind) = find::<vk::SemaphoreTypeCreateInfo>((*info).p_next)
            && kind.semaphore_type == vk::SemaphoreType::TIMELINE
        {
            ours.scheduler.update(|state| state.timelines.insert(*out, kind.initial_value));
        }
        result
    }
}

unsafe extern "system" fn destroy_semaphore(
    device: vk::Device,
    semaphore: vk::Semaphore,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let device = Device::of(device);
        device.scheduler.update(|state| {
            state.timelines.remove(&semaphore);
            state.signalled_binaries.remove(&semaphore);
        });
        device.next.device.destroy_semaphore(semaphore, allocator.as_ref());
    }
}

unsafe extern "system" fn signal_semaphore(
    device: vk::Device,
    info: *const vk::SemaphoreSignalInfo,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    let (device, info) = unsafe { (Device::of(device), &*info) };
    device.scheduler.update(|state| state.signal((info.semaphore, info.value)));
    vk::Result::SUCCESS
}

unsafe extern "system" fn get_counter(
    device: vk::Device,
    semaphore: vk::Semaphore,
    out: *mut u64,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        Device::of(device).scheduler.wait(0, |state| {
            out.write(state.timelines.get(&semaphore).copied().unwrap_or(0));
            true
        })
    }
}

unsafe extern "system" fn wait_semaphores(
    device: vk::Device,
    info: *const vk::SemaphoreWaitInfo,
    timeout: u64,
) -> vk::Result {
    // SAFETY: the app's arguments are valid.
    unsafe {
        let count = (*info).semaphore_count;
        let waits = points(array((*info).p_semaphores, count), array((*info).p_values, count));
        let any = (*info).flags.contains(vk::SemaphoreWaitFlags::ANY);
        Device::of(device)
            .scheduler
            .wait(timeout, |state| is_met(&waits, any, |wait| state.has_reached(wait)))
    }
}
