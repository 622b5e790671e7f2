//! Uploads a triangle, enlarges it in a compute shader, draws it and reads the picture back.
//!
//! One barrier in [`record`] has a mistake that most drivers forgive, unless `--mended` is given.
//! The swap from plain ash is the line in `gpu.rs` that makes the device.

mod gpu;
mod pipelines;
mod resources;

use std::process::ExitCode;

use anyhow::{Result, bail, ensure};
use ash::vk::{self, AccessFlags2 as Access, ImageLayout, PipelineStageFlags2 as Stage};

use gpu::Gpu;
use pipelines::Pipelines;
use resources::{COLOUR_RANGE, EXTENT, Resources};

/// The compute shader stretches this over the upper left half of the picture.
const TRIANGLE: [[f32; 2]; 3] = [[-0.25, -0.25], [0.25, -0.25], [-0.25, 0.25]];
const GREEN: [u8; 4] = [0, 255, 0, 255];
const CLEARED: [u8; 4] = [0; 4];

fn main() -> Result<ExitCode> {
    env_logger::init_from_env(env_logger::Env::new().default_filter_or("warn"));
    let mended = match std::env::args().nth(1).as_deref() {
        None => false,
        Some("--mended") => true,
        Some(_) => bail!("usage: headless [--mended]"),
    };

    // SAFETY: each object outlives its uses, and is destroyed after the device has gone idle.
    let (picture, hazards) = unsafe {
        let gpu = Gpu::new()?;
        let mut resources = Resources::new(&gpu)?;
        let pipelines = Pipelines::new(&gpu.device, resources.vertices)?;

        let bytes: Vec<u8> = TRIANGLE.as_flattened().iter().flat_map(|x| x.to_ne_bytes()).collect();
        resources.write_staging(&bytes)?;
        gpu.run(|commands| record(&gpu, commands, &resources, &pipelines, mended))?;
        let picture = resources.read_picture()?;
        let hazards = gpu.device.take_hazards();

        pipelines.destroy(&gpu.device);
        resources.destroy(&gpu.device)?;
        gpu.destroy();
        (picture, hazards)
    };

    println!("hazards: {}", hazards.len());
    if !hazards.is_empty() {
        return Ok(ExitCode::from(2));
    }
    check(&picture)?;
    println!("the picture is right");
    Ok(ExitCode::SUCCESS)
}

unsafe fn record(
    gpu: &Gpu,
    commands: vk::CommandBuffer,
    resources: &Resources,
    pipelines: &Pipelines,
    mended: bool,
) {
    let device = &gpu.device;
    let &Resources { staging, vertices, target, target_view, readback, .. } = resources;

    // SAFETY: `commands` is recording, and every handle is live and of this device.
    unsafe {
        // Upload.
        let region = vk::BufferCopy::default().size(size_of_val(&TRIANGLE) as u64);
        device.cmd_copy_buffer(commands, staging, vertices, &[region]);
        let uploaded = [barrier(
            (Stage::COPY, Access::TRANSFER_WRITE),
            (Stage::COMPUTE_SHADER, Access::SHADER_STORAGE_READ | Access::SHADER_STORAGE_WRITE),
        )];
        let dependency = vk::DependencyInfo::default().memory_barriers(&uploaded);
        device.cmd_pipeline_barrier2(commands, &dependency);

        // Compute.
        let compute = vk::PipelineBindPoint::COMPUTE;
        let Pipelines { layout, set, .. } = *pipelines;
        device.cmd_bind_pipeline(commands, compute, pipelines.grow);
        device.cmd_bind_descriptor_sets(commands, compute, layout, 0, &[set], &[]);
        device.cmd_dispatch(commands, TRIANGLE.len() as u32, 1, 1);

        // The mistake: vertices are fetched before the vertex shader, in a stage of their own.
        let reader = if mended {
            (Stage::VERTEX_ATTRIBUTE_INPUT, Access::VERTEX_ATTRIBUTE_READ)
        } else {
            (Stage::VERTEX_SHADER, Access::SHADER_READ)
        };
        let grown = [barrier((Stage::COMPUTE_SHADER, Access::SHADER_STORAGE_WRITE), reader)];
        let drawing = (Stage::COLOR_ATTACHMENT_OUTPUT, Access::COLOR_ATTACHMENT_WRITE);
        let drawable = [transition(target, (Stage::NONE, Access::NONE), drawing)
            .new_layout(ImageLayout::COLOR_ATTACHMENT_OPTIMAL)];
        let dependency =
            vk::DependencyInfo::default().memory_barriers(&grown).image_memory_barriers(&drawable);
        device.cmd_pipeline_barrier2(commands, &dependency);

        // Draw.
        let attachments = [vk::RenderingAttachmentInfo::default()
            .image_view(target_view)
            .image_layout(ImageLayout::COLOR_ATTACHMENT_OPTIMAL)
            .load_op(vk::AttachmentLoadOp::CLEAR)
            .store_op(vk::AttachmentStoreOp::STORE)];
        let rendering = vk::RenderingInfo::default()
            .render_area(EXTENT.into())
            .layer_count(1)
            .color_attachments(&attachments);
        device.cmd_begin_rendering(commands, &rendering);
        device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::GRAPHICS, pipelines.flat);
        device.cmd_bind_vertex_buffers(commands, 0, &[vertices], &[0]);
        device.cmd_draw(commands, TRIANGLE.len() as u32, 1, 0, 0);
        device.cmd_end_rendering(commands);

        // Read back.
        let source = ImageLayout::TRANSFER_SRC_OPTIMAL;
        let drawn = [transition(target, drawing, (Stage::COPY, Access::TRANSFER_READ))
            .old_layout(ImageLayout::COLOR_ATTACHMENT_OPTIMAL)
            .new_layout(source)];
        let dependency = vk::DependencyInfo::default().image_memory_barriers(&drawn);
        device.cmd_pipeline_barrier2(commands, &dependency);
        let layers = vk::ImageSubresourceLayers::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .layer_count(1);
        let region =
            vk::BufferImageCopy::default().image_subresource(layers).image_extent(EXTENT.into());
        device.cmd_copy_image_to_buffer(commands, target, source, readback, &[region]);
        let copied =
            [barrier((Stage::COPY, Access::TRANSFER_WRITE), (Stage::HOST, Access::HOST_READ))];
        let dependency = vk::DependencyInfo::default().memory_barriers(&copied);
        device.cmd_pipeline_barrier2(commands, &dependency);
    }
}

/// One side of a barrier.
type Scope = (Stage, Access);

fn barrier(src: Scope, dst: Scope) -> vk::MemoryBarrier2<'static> {
    vk::MemoryBarrier2::default()
        .src_stage_mask(src.0)
        .src_access_mask(src.1)
        .dst_stage_mask(dst.0)
        .dst_access_mask(dst.1)
}

fn transition(image: vk::Image, src: Scope, dst: Scope) -> vk::ImageMemoryBarrier2<'static> {
    vk::ImageMemoryBarrier2 {
        src_stage_mask: src.0,
        src_access_mask: src.1,
        dst_stage_mask: dst.0,
        dst_access_mask: dst.1,
        image,
        subresource_range: COLOUR_RANGE,
        ..Default::default()
    }
}

/// Every pixel above the diagonal must be the triangle's, and every one below it untouched.
fn check(picture: &[u8]) -> Result<()> {
    for (index, pixel) in (0..).zip(picture.chunks_exact(4)) {
        let (x, y) = (index % EXTENT.width, index / EXTENT.width);
        let expected = match (x + y + 1).cmp(&EXTENT.width) {
            std::cmp::Ordering::Less => GREEN,
            std::cmp::Ordering::Equal => continue,
            std::cmp::Ordering::Greater => CLEARED,
        };
        ensure!(pixel == expected, "pixel ({x}, {y}) is {pixel:?}, not {expected:?}");
    }
    Ok(())
}
