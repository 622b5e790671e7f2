//! The instance, the surface, the device and the memory behind its images.

use std::ffi::CStr;

use anyhow::{Context, Result};
use ash::{ext, khr, vk};
use gpu_allocator::MemoryLocation;
use gpu_allocator::vulkan::{
    Allocation, AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc,
};
use syncval_ash::SyncDevice;
use winit::raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::window::Window;

pub struct Gpu {
    pub device: ash::Device,
    pub physical_device: vk::PhysicalDevice,
    pub family: u32,
    pub queue: vk::Queue,
    pub surface: vk::SurfaceKHR,
    pub surfaces: khr::surface::Instance,
    pub swapchains: khr::swapchain::Device,
    pub sync2: khr::synchronization2::Device,
    pub allocator: Allocator,
    debug_utils: ext::debug_utils::Device,
    instance: ash::Instance,
    _entry: ash::Entry,
}

/// An image with its memory and a view of it all.
pub struct Image {
    pub handle: vk::Image,
    pub view: vk::ImageView,
    memory: Allocation,
}

impl Gpu {
    /// The window must outlive the result.
    pub unsafe fn new(window: &Window) -> Result<Self> {
        let (display, window) = (window.display_handle()?.into(), window.window_handle()?.into());
        let mut extensions = ash_window::enumerate_required_extensions(display)?.to_vec();
        extensions.push(ext::debug_utils::NAME.as_ptr());
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
        let instance_info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_extension_names(&extensions);

        // SAFETY: the create infos are valid, and `Gpu` keeps the loader for as long as the device.
        unsafe {
            // All that it takes: whatever is made from this entry is checked.
            let entry = syncval_ash::instrument(ash::Entry::load()?);
            let instance = entry.create_instance(&instance_info, None)?;
            let surface = ash_window::create_surface(&entry, &instance, display, window, None)?;
            let surfaces = khr::surface::Instance::new(&entry, &instance);
            let drawing_family = |candidate| {
                let families = instance.get_physical_device_queue_family_properties(candidate);
                let (index, _) = (0..).zip(families).find(|(index, family)| {
                    family.queue_flags.contains(vk::QueueFlags::GRAPHICS)
                        && surfaces.get_physical_device_surface_support(candidate, *index, surface)
                            == Ok(true)
                })?;
                Some((candidate, index))
            };
            let (physical_device, family) = (instance.enumerate_physical_devices()?.into_iter())
                .find_map(drawing_family)
                .context("found no Vulkan device that can draw to the window")?;

            let queues = [vk::DeviceQueueCreateInfo::default()
                .queue_family_index(family)
                .queue_priorities(&[1.0])];
            let extensions = [khr::swapchain::NAME, khr::synchronization2::NAME].map(CStr::as_ptr);
            let mut sync2 =
                vk::PhysicalDeviceSynchronization2Features::default().synchronization2(true);
            let device_info = vk::DeviceCreateInfo::default()
                .queue_create_infos(&queues)
                .enabled_extension_names(&extensions)
                .push_next(&mut sync2);
            let device = instance.create_device(physical_device, &device_info, None)?;

            Ok(Self {
                swapchains: khr::swapchain::Device::new(&instance, &device),
                sync2: khr::synchronization2::Device::new(&instance, &device),
                debug_utils: ext::debug_utils::Device::new(&instance, &device),
                allocator: Allocator::new(&AllocatorCreateDesc {
                    physical_device,
                    device: device.clone(),
                    instance: instance.clone(),
                    buffer_device_address: false,
                    allocation_sizes: Default::default(),
                    debug_settings: Default::default(),
                })?,
                queue: device.get_device_queue(family, 0),
                device,
                physical_device,
                family,
                surface,
                surfaces,
                instance,
                _entry: entry,
            })
        }
    }

    /// For reading the reports as values. They are logged without it.
    pub fn checked(&self) -> Result<SyncDevice> {
        SyncDevice::of(&self.instance, &self.device).context("the device is not being checked")
    }

    /// Reports call an object by its debug name.
    pub unsafe fn name(&self, object: impl vk::Handle, name: &CStr) -> Result<()> {
        let info = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(object);
        // SAFETY: the caller gives a live object of this device.
        Ok(unsafe { self.debug_utils.set_debug_utils_object_name(&info.object_name(name)) }?)
    }

    pub fn allocate(
        &mut self,
        requirements: vk::MemoryRequirements,
        location: MemoryLocation,
    ) -> Result<Allocation> {
        Ok(self.allocator.allocate(&AllocationCreateDesc {
            name: "windowed",
            requirements,
            location,
            // The staging buffer is the only thing here that the host can see.
            linear: location != MemoryLocation::GpuOnly,
            allocation_scheme: AllocationScheme::GpuAllocatorManaged,
        })?)
    }

    pub fn create_image(
        &mut self,
        name: &CStr,
        format: vk::Format,
        extent: vk::Extent2D,
        usage: vk::ImageUsageFlags,
    ) -> Result<Image> {
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .samples(vk::SampleCountFlags::TYPE_1)
            .mip_levels(1)
            .array_layers(1)
            .extent(extent.into())
            .format(format)
            .usage(usage);
        // SAFETY: the image is new, and is bound to memory that meets its requirements.
        unsafe {
            let handle = self.device.create_image(&info, None)?;
            let requirements = self.device.get_image_memory_requirements(handle);
            let memory = self.allocate(requirements, MemoryLocation::GpuOnly)?;
            self.device.bind_image_memory(handle, memory.memory(), memory.offset())?;
            self.name(handle, name)?;
            Ok(Image { handle, view: self.create_view(handle, format)?, memory })
        }
    }

    pub unsafe fn create_view(
        &self,
        image: vk::Image,
        format: vk::Format,
    ) -> Result<vk::ImageView> {
        let info = vk::ImageViewCreateInfo::default()
            .view_type(vk::ImageViewType::TYPE_2D)
            .subresource_range(whole_image(format))
            .image(image)
            .format(format);
        // SAFETY: the caller gives a live image of that format.
        Ok(unsafe { self.device.create_image_view(&info, None) }?)
    }

    pub unsafe fn destroy_image(&mut self, image: Image) -> Result<()> {
        // SAFETY: the caller has waited for the device.
        unsafe {
            self.device.destroy_image_view(image.view, None);
            self.device.destroy_image(image.handle, None);
        }
        Ok(self.allocator.free(image.memory)?)
    }

    pub unsafe fn destroy(self) {
        drop(self.allocator);
        // SAFETY: the caller has destroyed everything that was made from the device.
        unsafe {
            self.device.destroy_device(None);
            self.surfaces.destroy_surface(self.surface, None);
            self.instance.destroy_instance(None);
        }
    }
}

pub fn whole_image(format: vk::Format) -> vk::ImageSubresourceRange {
    let aspect = match format {
        crate::render_pass::DEPTH_FORMAT => vk::ImageAspectFlags::DEPTH,
        _ => vk::ImageAspectFlags::COLOR,
    };
    vk::ImageSubresourceRange::default().aspect_mask(aspect).level_count(1).layer_count(1)
}
