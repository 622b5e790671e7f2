//! The buffers and the image, placed in memory by gpu-allocator.

use std::ffi::CStr;

use anyhow::{Context, Result};
use ash::vk::{self, BufferUsageFlags as Usage};
use gpu_allocator::MemoryLocation::{self, CpuToGpu, GpuOnly, GpuToCpu};
use gpu_allocator::vulkan::{
    Allocation, AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc,
};

use crate::gpu::Gpu;

pub const FORMAT: vk::Format = vk::Format::R8G8B8A8_UNORM;
pub const EXTENT: vk::Extent2D = vk::Extent2D { width: 64, height: 64 };
pub const COLOUR_RANGE: vk::ImageSubresourceRange = vk::ImageSubresourceRange {
    aspect_mask: vk::ImageAspectFlags::COLOR,
    base_mip_level: 0,
    level_count: 1,
    base_array_layer: 0,
    layer_count: 1,
};
const PICTURE_BYTES: usize = (EXTENT.width * EXTENT.height * 4) as usize;
const VERTEX_BYTES: usize = size_of_val(&crate::TRIANGLE);

pub struct Resources {
    pub staging: vk::Buffer,
    pub vertices: vk::Buffer,
    pub readback: vk::Buffer,
    pub target: vk::Image,
    pub target_view: vk::ImageView,
    staging_memory: Allocation,
    readback_memory: Allocation,
    device_memory: [Allocation; 2],
    allocator: Allocator,
}

impl Resources {
    pub unsafe fn new(gpu: &Gpu) -> Result<Self> {
        let device = &gpu.device;
        // The allocator keeps a plain `ash::Device`. What it does through that is checked as well.
        let mut allocator = Allocator::new(&AllocatorCreateDesc {
            instance: gpu.instance.clone(),
            device: ash::Device::clone(device),
            physical_device: gpu.physical_device,
            debug_settings: Default::default(),
            buffer_device_address: false,
            allocation_sizes: Default::default(),
        })?;
        let mut allocate = |requirements, location: MemoryLocation, linear| {
            let allocation_scheme = AllocationScheme::GpuAllocatorManaged;
            let name = "headless";
            allocator.allocate(&AllocationCreateDesc {
                name,
                requirements,
                location,
                linear,
                allocation_scheme,
            })
        };

        // SAFETY: the create infos are valid, and each resource is bound once, to memory that
        // meets its requirements.
        unsafe {
            let mut buffer = |name: &CStr, size: usize, usage, location| -> Result<_> {
                let create_info = vk::BufferCreateInfo::default().size(size as u64).usage(usage);
                let buffer = device.create_buffer(&create_info, None)?;
                let memory =
                    allocate(device.get_buffer_memory_requirements(buffer), location, true)?;
                device.bind_buffer_memory(buffer, memory.memory(), memory.offset())?;
                gpu.name(buffer, name)?;
                Ok((buffer, memory))
            };
            let (staging, staging_memory) =
                buffer(c"staging", VERTEX_BYTES, Usage::TRANSFER_SRC, CpuToGpu)?;
            let usage = Usage::TRANSFER_DST | Usage::STORAGE_BUFFER | Usage::VERTEX_BUFFER;
            let (vertices, vertex_memory) = buffer(c"vertices", VERTEX_BYTES, usage, GpuOnly)?;
            let (readback, readback_memory) =
                buffer(c"readback", PICTURE_BYTES, Usage::TRANSFER_DST, GpuToCpu)?;

            let create_info = vk::ImageCreateInfo::default()
                .image_type(vk::ImageType::TYPE_2D)
                .format(FORMAT)
                .extent(EXTENT.into())
                .mip_levels(1)
                .array_layers(1)
                .samples(vk::SampleCountFlags::TYPE_1)
                .usage(vk::ImageUsageFlags::COLOR_ATTACHMENT | vk::ImageUsageFlags::TRANSFER_SRC);
            let target = device.create_image(&create_info, None)?;
            let memory = allocate(device.get_image_memory_requirements(target), GpuOnly, false)?;
            device.bind_image_memory(target, memory.memory(), memory.offset())?;
            gpu.name(target, c"target")?;
            let create_info = vk::ImageViewCreateInfo::default()
                .image(target)
                .view_type(vk::ImageViewType::TYPE_2D)
                .format(FORMAT)
                .subresource_range(COLOUR_RANGE);

            Ok(Self {
                staging,
                vertices,
                readback,
                target,
                target_view: device.create_image_view(&create_info, None)?,
                staging_memory,
                readback_memory,
                device_memory: [vertex_memory, memory],
                allocator,
            })
        }
    }

    pub fn write_staging(&mut self, bytes: &[u8]) -> Result<()> {
        let mapped = self.staging_memory.mapped_slice_mut().context("staging is not mapped")?;
        mapped[..bytes.len()].copy_from_slice(bytes);
        Ok(())
    }

    pub fn read_picture(&self) -> Result<Vec<u8>> {
        let mapped = self.readback_memory.mapped_slice().context("readback is not mapped")?;
        Ok(mapped[..PICTURE_BYTES].to_vec())
    }

    pub unsafe fn destroy(mut self, device: &ash::Device) -> Result<()> {
        // SAFETY: the caller has waited for the device.
        unsafe {
            device.destroy_image_view(self.target_view, None);
            device.destroy_image(self.target, None);
            for buffer in [self.staging, self.vertices, self.readback] {
                device.destroy_buffer(buffer, None);
            }
        }
        let mapped = [self.staging_memory, self.readback_memory];
        for memory in mapped.into_iter().chain(self.device_memory) {
            self.allocator.free(memory)?;
        }
        Ok(())
    }
}
