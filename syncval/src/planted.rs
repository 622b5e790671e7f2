//! The least program that can race, for `doctor` to catch.

use anyhow::{Context, Result};
use ash::vk;

const BYTES: u64 = 256;

/// Fills a buffer twice on the first device, with a barrier between if `mended`.
pub fn fill_twice(mended: bool) -> Result<()> {
    // SAFETY: each call has live handles and valid create infos. The race is on bytes that nothing
    // reads. Objects are left for the end of the process, which is next.
    unsafe {
        let entry = std::mem::ManuallyDrop::new(ash::Entry::load()?);
        let instance = create_instance(&entry)?;
        let physical = *instance.enumerate_physical_devices()?.first().context("no device")?;
        let work = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
        let families = instance.get_physical_device_queue_family_properties(physical);
        let family = families.iter().position(|family| family.queue_flags.intersects(work));
        let family = family.context("no queue can fill a buffer")? as u32;
        let queue = vk::DeviceQueueCreateInfo::default().queue_family_index(family);
        let queues = [queue.queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        let device = instance.create_device(physical, &info, None)?;

        let usage = vk::BufferUsageFlags::TRANSFER_DST;
        let info = vk::BufferCreateInfo::default().size(BYTES).usage(usage);
        let buffer = device.create_buffer(&info, None)?;
        let needs = device.get_buffer_memory_requirements(buffer);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(needs.size)
            .memory_type_index(needs.memory_type_bits.trailing_zeros());
        device.bind_buffer_memory(buffer, device.allocate_memory(&info, None)?, 0)?;

        let info = vk::CommandPoolCreateInfo::default().queue_family_index(family);
        let info = vk::CommandBufferAllocateInfo::default()
            .command_pool(device.create_command_pool(&info, None)?)
            .command_buffer_count(1);
        let commands = device.allocate_command_buffers(&info)?;
        let cb = commands[0];
        device.begin_command_buffer(cb, &Default::default())?;
        device.cmd_fill_buffer(cb, buffer, 0, BYTES, 1);
        if mended {
            let (stage, write) =
                (vk::PipelineStageFlags::TRANSFER, vk::AccessFlags::TRANSFER_WRITE);
            let barrier =
                vk::MemoryBarrier::default().src_access_mask(write).dst_access_mask(write);
            device.cmd_pipeline_barrier(cb, stage, stage, Default::default(), &[barrier], &[], &[]);
        }
        device.cmd_fill_buffer(cb, buffer, 0, BYTES, 2);
        device.end_command_buffer(cb)?;

        let batch = vk::SubmitInfo::default().command_buffers(&commands);
        device.queue_submit(device.get_device_queue(family, 0), &[batch], vk::Fence::null())?;
        Ok(device.device_wait_idle()?)
    }
}

/// An instance that lists every driver, even one such as MoltenVK that must be asked for.
pub fn create_instance(entry: &ash::Entry) -> ash::prelude::VkResult<ash::Instance> {
    let portability = ash::khr::portability_enumeration::NAME;
    let names = [portability.as_ptr()];
    let mut info = vk::InstanceCreateInfo::default();
    // SAFETY: no layer is named, and the create info points at locals.
    unsafe {
        let offered = entry.enumerate_instance_extension_properties(None)?;
        if offered.iter().any(|it| it.extension_name_as_c_str() == Ok(portability)) {
            let flags = vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
            info = info.enabled_extension_names(&names).flags(flags);
        }
        entry.create_instance(&info, None)
    }
}
