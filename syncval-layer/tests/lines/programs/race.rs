//! The race of race.c, through ash.

use std::ffi::{c_char, c_void};

use ash::vk::{self, AccessFlags as Access, BufferUsageFlags as Usage};

#[link(name = "vulkan")]
unsafe extern "system" {
    fn vkGetDeviceProcAddr(device: vk::Device, name: *const c_char) -> *const c_void;
}

fn load(device: vk::Device) -> ash::Device {
    unsafe { ash::Device::load_with(|name| vkGetDeviceProcAddr(device, name.as_ptr()), device) }
}

#[unsafe(no_mangle)]
extern "C" fn create(device: vk::Device) -> vk::Buffer {
    let usage = Usage::TRANSFER_SRC | Usage::TRANSFER_DST;
    let info = vk::BufferCreateInfo::default().size(256).usage(usage);
    unsafe { load(device).create_buffer(&info, None) }.unwrap() // made
}

fn wait_for_transfer(device: &ash::Device, cb: vk::CommandBuffer, access: Access) {
    let barrier = vk::MemoryBarrier::default().src_access_mask(Access::TRANSFER_WRITE);
    let (all, stage) = ([barrier.dst_access_mask(access)], vk::PipelineStageFlags::TRANSFER);
    let flags = vk::DependencyFlags::empty();
    unsafe { device.cmd_pipeline_barrier(cb, stage, stage, flags, &all, &[], &[]) }; // barrier
}

#[inline(never)]
fn record(device: &ash::Device, cb: vk::CommandBuffer, buffer: vk::Buffer) {
    let region = vk::BufferCopy { src_offset: 0, dst_offset: 128, size: 64 };
    unsafe {
        device.cmd_fill_buffer(cb, buffer, 0, 64, 0); // write
        wait_for_transfer(device, cb, Access::TRANSFER_WRITE); // caller
        device.cmd_copy_buffer(cb, buffer, buffer, &[region]); // read
        device.end_command_buffer(cb).unwrap();
    }
}

#[unsafe(export_name = "record")]
extern "C" fn record_for_host(device: vk::Device, cb: vk::CommandBuffer, buffer: vk::Buffer) {
    record(&load(device), cb, buffer);
}
