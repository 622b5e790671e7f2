//! Turns submits and sparse binds into batches, and waits for queues to drain.

use std::collections::VecDeque;
use std::iter;

use ash::vk;

use super::Device;
use super::schedule::{Batch, Point};
use crate::loader::erase;
use crate::raw::{array, find};

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkQueueSubmit" => erase!(submit, vk::PFN_vkQueueSubmit),
        "vkQueueSubmit2" => erase!(submit2, vk::PFN_vkQueueSubmit2),
        "vkQueueBindSparse" => erase!(bind_sparse, vk::PFN_vkQueueBindSparse),
        "vkQueueWaitIdle" => erase!(queue_wait_idle, vk::PFN_vkQueueWaitIdle),
        "vkDeviceWaitIdle" => erase!(device_wait_idle, vk::PFN_vkDeviceWaitIdle),
        _ => None,
    }
}

pub fn points(semaphores: &[vk::Semaphore], values: &[u64]) -> Vec<Point> {
    semaphores.iter().copied().zip(values.iter().copied().chain(iter::repeat(0))).collect()
}

/// Defines a hook for batches that keep their timeline values in the `pNext` chain.
macro_rules! submit_with_chained_values {
    ($command:ident, $info:ty) => {
        unsafe extern "system" fn $command(
            queue: vk::Queue,
            count: u32,
            infos: *const $info,
            fence: vk::Fence,
        ) -> vk::Result {
            // SAFETY: the app's arguments are valid.
            unsafe {
                let batches = array(infos, count).iter().map(|info| {
                    let values: vk::TimelineSemaphoreSubmitInfo =
                        find(info.p_next).copied().unwrap_or_default();
                    let waits = points(
                        array(info.p_wait_semaphores, info.wait_semaphore_count),
                        array(values.p_wait_semaphore_values, values.wait_semaphore_value_count),
                    );
                    let signals = points(
                        array(info.p_signal_semaphores, info.signal_semaphore_count),
                        array(
                            values.p_signal_semaphore_values,
                            values.signal_semaphore_value_count,
                        ),
                    );
                    Batch { waits, signals, ..Batch::default() }
                });
                let (device, queue) = Device::of_queue(queue);
                device.scheduler.submit(queue, batches, fence)
            }
        }
    };
}
submit_with_chained_values!(submit, vk::SubmitInfo);
submit_with_chained_values!(bind_sparse, vk::BindSparseInfo);

unsafe extern "system" fn submit2(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::SubmitInfo2,
    fence: vk::Fence,
) -> vk::Result {
    let points = |infos: &[vk::SemaphoreSubmitInfo]| {
        infos.iter().map(|info| (info.semaphore, info.value)).collect()
    };
    // SAFETY: the app's arguments are valid.
    unsafe {
        let batches = array(infos, count).iter().map(|info| Batch {
            waits: points(array(info.p_wait_semaphore_infos, info.wait_semaphore_info_count)),
            signals: points(array(info.p_signal_semaphore_infos, info.signal_semaphore_info_count)),
            ..Batch::default()
        });
        let (device, queue) = Device::of_queue(queue);
        device.scheduler.submit(queue, batches, fence)
    }
}

unsafe extern "system" fn queue_wait_idle(queue: vk::Queue) -> vk::Result {
    // SAFETY: the app's queue is valid.
    let (device, queue) = unsafe { Device::of_queue(queue) };
    device.scheduler.wait(u64::MAX, |state| state.held[queue].is_empty())
}

unsafe extern "system" fn device_wait_idle(device: vk::Device) -> vk::Result {
    // SAFETY: the app's device is valid.
    let device = unsafe { Device::of(device) };
    device.scheduler.wait(u64::MAX, |state| state.held.iter().all(VecDeque::is_empty))
}

pub unsafe extern "system" fn fail_next(device: vk::Device, error: vk::Result) {
    // SAFETY: the test's device is valid.
    unsafe { Device::of(device) }.scheduler.update(|state| state.next_failure = Some(error));
}
