//! The instance, the device and its queue.

use std::ffi::CStr;

use anyhow::{Context, Result};
use ash::vk;
use syncval_ash::SyncDevice;

pub struct Gpu {
    pub device: SyncDevice,
    pub physical_device: vk::PhysicalDevice,
    pub instance: ash::Instance,
    family: u32,
    _entry: ash::Entry,
}

impl Gpu {
    pub unsafe fn new() -> Result<Self> {
        // SAFETY: the create infos are valid, and `Gpu` keeps the loader for as long as the device.
        unsafe {
            let entry = ash::Entry::load()?;
            let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
            let extensions = [ash::ext::debug_utils::NAME.as_ptr()];
            let create_info = vk::InstanceCreateInfo::default()
                .application_info(&application)
                .enabled_extension_names(&extensions);
            let instance = entry.create_instance(&create_info, None)?;
            let (physical_device, family) = instance
                .enumerate_physical_devices()?
                .into_iter()
                .find_map(|candidate| Some((candidate, usable_family(&instance, candidate)?)))
                .context("found no Vulkan 1.3 device that can draw")?;

            let queues = [vk::DeviceQueueCreateInfo::default()
                .queue_family_index(family)
                .queue_priorities(&[1.0])];
            let mut features = vk::PhysicalDeviceVulkan13Features::default()
                .dynamic_rendering(true)
                .synchronization2(true);
            let create_info = vk::DeviceCreateInfo::default()
                .queue_create_infos(&queues)
                .push_next(&mut features);

            // The one line. It was: instance.create_device(physical_device, &create_info, None)
            let device = SyncDevice::new(&instance, physical_device, &create_info, None)?;

            Ok(Self { device, physical_device, instance, family, _entry: entry })
        }
    }

    /// Gives an object the name that reports, and any other Vulkan tool, will call it by.
    pub unsafe fn name(&self, object: impl vk::Handle, name: &CStr) -> Result<()> {
        // Extension loaders take the device's instance, so that their calls are checked too.
        let debug_utils = ash::ext::debug_utils::Device::new(self.device.instance(), &self.device);
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(object).object_name(name);
        // SAFETY: the caller gives a live object of this device.
        Ok(unsafe { debug_utils.set_debug_utils_object_name(&info) }?)
    }

    /// Records one command buffer, submits it and waits for it.
    pub unsafe fn run(&self, record: impl FnOnce(vk::CommandBuffer)) -> Result<()> {
        let device = &self.device;
        // SAFETY: the pool is ours alone, and is destroyed once the queue is idle.
        unsafe {
            let create_info = vk::CommandPoolCreateInfo::default().queue_family_index(self.family);
            let pool = device.create_command_pool(&create_info, None)?;
            let allocate_info =
                vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            let buffers = device.allocate_command_buffers(&allocate_info)?;
            device.begin_command_buffer(buffers[0], &vk::CommandBufferBeginInfo::default())?;
            record(buffers[0]);
            device.end_command_buffer(buffers[0])?;

            let queue = device.get_device_queue(self.family, 0);
            let submit = vk::SubmitInfo::default().command_buffers(&buffers);
            device.queue_submit(queue, &[submit], vk::Fence::null())?;
            device.queue_wait_idle(queue)?;
            device.destroy_command_pool(pool, None);
        }
        Ok(())
    }

    pub unsafe fn destroy(self) {
        // SAFETY: the caller has destroyed everything that was made from the device.
        unsafe {
            self.device.destroy_device(None);
            self.instance.destroy_instance(None);
        }
    }
}

/// A family that can draw and dispatch, if the device has Vulkan 1.3.
unsafe fn usable_family(instance: &ash::Instance, device: vk::PhysicalDevice) -> Option<u32> {
    // SAFETY: `device` comes from `instance`.
    let (properties, families) = unsafe {
        (
            instance.get_physical_device_properties(device),
            instance.get_physical_device_queue_family_properties(device),
        )
    };
    let needed = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
    let family = families.iter().position(|family| family.queue_flags.contains(needed))?;
    (properties.api_version >= vk::API_VERSION_1_3).then_some(family as u32)
}
