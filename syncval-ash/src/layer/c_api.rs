//! The functions of `include/syncval.h`, which give C and C++ what `SyncDevice` has.

use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ash::vk;

use crate::dispatch::{Dispatchable, Function, erase};
use crate::link::Link;
use crate::recording::Recorder;

type HostAccess = extern "system" fn(vk::Device, vk::DeviceMemory, u64, u64);
type DeclareAccess = unsafe extern "system" fn(
    vk::CommandBuffer,
    vk::Buffer,
    u64,
    u64,
    vk::PipelineStageFlags2,
    vk::AccessFlags2,
);
type WaitForChecker = extern "system" fn(vk::Device) -> vk::Result;
type GetCounts = extern "system" fn(vk::Device, Option<&mut u64>, Option<&mut u64>) -> vk::Result;

pub(super) fn find(name: &CStr) -> Option<Function> {
    Some(match name.to_bytes() {
        b"vkHostReadSYNCVAL" => erase!(host_read, HostAccess),
        b"vkHostWriteSYNCVAL" => erase!(host_write, HostAccess),
        b"vkCmdDeclareAccessSYNCVAL" => erase!(declare_access, DeclareAccess),
        b"vkWaitForCheckerSYNCVAL" => erase!(wait_for_checker, WaitForChecker),
        b"vkGetCountsSYNCVAL" => erase!(get_counts, GetCounts),
        _ => return None,
    })
}

extern "system" fn host_read(device: vk::Device, memory: vk::DeviceMemory, offset: u64, size: u64) {
    let _ = with_checker(device, |link| link.host_read(memory, offset, size));
}

extern "system" fn host_write(
    device: vk::Device,
    memory: vk::DeviceMemory,
    offset: u64,
    size: u64,
) {
    let _ = with_checker(device, |link| link.host_write(memory, offset, size));
}

unsafe extern "system" fn declare_access(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: u64,
    size: u64,
    stages: vk::PipelineStageFlags2,
    access: vk::AccessFlags2,
) {
    // SAFETY: as for any `vkCmd*` call, no other thread is using the command buffer.
    if let Some(device) = unsafe { Recorder::device_of(command_buffer) } {
        let _ = with_checker(device, |link| {
            link.declare_access(command_buffer, buffer, offset, size, stages, access);
        });
    }
}

extern "system" fn wait_for_checker(device: vk::Device) -> vk::Result {
    with_checker(device, Link::collect)
}

extern "system" fn get_counts(
    device: vk::Device,
    errors: Option<&mut u64>,
    warnings: Option<&mut u64>,
) -> vk::Result {
    let result = wait_for_checker(device);
    let counts = device.owner().map_or([0, 0], |device| device.session.reports.counts());
    for (place, count) in [errors, warnings].into_iter().zip(counts) {
        if let Some(place) = place {
            *place = count;
        }
    }
    result
}

/// Fails unless the device is still being checked here, so that silence cannot pass for clean.
fn with_checker(device: vk::Device, work: impl FnOnce(&Link)) -> vk::Result {
    let Some(device) = device.owner() else { return vk::Result::ERROR_UNKNOWN };
    if let Err(payload) = catch_unwind(AssertUnwindSafe(|| work(&Link(device.clone())))) {
        device.session.fail(&*payload);
    }
    if device.session.is_checking() { vk::Result::SUCCESS } else { vk::Result::ERROR_UNKNOWN }
}
