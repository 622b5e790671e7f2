//! A chequered texture, uploaded at the start of the first frame.

use anyhow::{Context, Result};
use ash::vk::{self, AccessFlags2 as Access, ImageLayout as Layout, PipelineStageFlags2 as Stage};
use gpu_allocator::MemoryLocation;
use gpu_allocator::vulkan::Allocation;

use crate::gpu::{Gpu, Image, whole_image};
use crate::options::Bug;

const FORMAT: vk::Format = vk::Format::R8G8B8A8_SRGB;
const SIDE: u32 = 8;
const EXTENT: vk::Extent2D = vk::Extent2D { width: SIDE, height: SIDE };
const COLOURS: [[u8; 4]; 2] = [[230, 110, 40, 255], [250, 240, 220, 255]];

pub struct Texture {
    pub image: Image,
    pub sampler: vk::Sampler,
    staging: vk::Buffer,
    staging_memory: Allocation,
}

impl Texture {
    pub fn new(gpu: &mut Gpu) -> Result<Self> {
        let usage = vk::ImageUsageFlags::TRANSFER_DST | vk::ImageUsageFlags::SAMPLED;
        let image = gpu.create_image(c"texture", FORMAT, EXTENT, usage)?;
        let texels: Vec<u8> =
            (0..SIDE * SIDE).flat_map(|i| COLOURS[(i / SIDE + i) as usize % 2]).collect();
        let info = vk::BufferCreateInfo::default()
            .size(texels.len() as u64)
            .usage(vk::BufferUsageFlags::TRANSFER_SRC);
        // SAFETY: the buffer is new, and is bound to memory that meets its requirements.
        unsafe {
            let staging = gpu.device.create_buffer(&info, None)?;
            let requirements = gpu.device.get_buffer_memory_requirements(staging);
            let mut memory = gpu.allocate(requirements, MemoryLocation::CpuToGpu)?;
            gpu.device.bind_buffer_memory(staging, memory.memory(), memory.offset())?;
            let mapped = memory.mapped_slice_mut().context("the staging buffer is not mapped")?;
            mapped[..texels.len()].copy_from_slice(&texels);
            let sampler = gpu.device.create_sampler(&Default::default(), None)?;
            Ok(Self { image, sampler, staging, staging_memory: memory })
        }
    }

    pub unsafe fn upload(&self, gpu: &Gpu, cb: vk::CommandBuffer, bug: Option<Bug>) {
        // A barrier orders the later stages too, but makes writes visible only to those it names.
        let reader = match bug {
            Some(Bug::TextureUpload) => Stage::VERTEX_SHADER,
            _ => Stage::FRAGMENT_SHADER,
        };
        let barrier = vk::ImageMemoryBarrier2::default()
            .image(self.image.handle)
            .subresource_range(whole_image(FORMAT));
        let layout = Layout::TRANSFER_DST_OPTIMAL;
        let to_copy = barrier
            .new_layout(layout)
            .dst_stage_mask(Stage::COPY)
            .dst_access_mask(Access::TRANSFER_WRITE);
        let to_sample = barrier
            .old_layout(layout)
            .new_layout(Layout::SHADER_READ_ONLY_OPTIMAL)
            .src_stage_mask(Stage::COPY)
            .src_access_mask(Access::TRANSFER_WRITE)
            .dst_stage_mask(reader)
            .dst_access_mask(Access::SHADER_SAMPLED_READ);
        let layers = vk::ImageSubresourceLayers::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .layer_count(1);
        let all =
            vk::BufferImageCopy::default().image_subresource(layers).image_extent(EXTENT.into());
        // SAFETY: the caller is recording `cb`, outside a render pass.
        unsafe {
            transition(gpu, cb, to_copy);
            gpu.device.cmd_copy_buffer_to_image(
                cb,
                self.staging,
                self.image.handle,
                layout,
                &[all],
            );
            transition(gpu, cb, to_sample);
        }
    }

    pub unsafe fn destroy(self, gpu: &mut Gpu) -> Result<()> {
        // SAFETY: the caller has waited for the device.
        unsafe {
            gpu.device.destroy_sampler(self.sampler, None);
            gpu.device.destroy_buffer(self.staging, None);
            gpu.allocator.free(self.staging_memory)?;
            gpu.destroy_image(self.image)
        }
    }
}

unsafe fn transition(gpu: &Gpu, cb: vk::CommandBuffer, barrier: vk::ImageMemoryBarrier2<'_>) {
    let barriers = [barrier];
    let dependency = vk::DependencyInfo::default().image_memory_barriers(&barriers);
    // SAFETY: the caller is recording `cb`, outside a render pass.
    unsafe { gpu.sync2.cmd_pipeline_barrier2(cb, &dependency) };
}
