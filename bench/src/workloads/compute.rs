//! Dispatches.

use ash::vk;

use super::{Ready, scatter};
use crate::gpu::{Descriptor, Frames, Gpu, Pipeline, SetLayout, Use, call};

/// Its set, the dispatch itself and its barrier.
pub const COMMANDS_PER_DISPATCH: usize = 3;
pub const BUFFER_SIZE: u64 = 256;

/// A shader that reads one buffer and writes another.
pub struct Kernel {
    gpu: &'static Gpu,
    pub pipeline: Pipeline,
    layout: SetLayout,
    pool: vk::DescriptorPool,
}

impl Kernel {
    pub fn new(gpu: &'static Gpu, sets: usize) -> Self {
        let layout = SetLayout::new(
            gpu,
            vk::ShaderStageFlags::COMPUTE,
            &[(vk::DescriptorType::STORAGE_BUFFER, 1); 2],
        );
        let pipeline = gpu.compute_pipeline(&layout, include_bytes!("../../shaders/step.comp.spv"));
        Self { gpu, pipeline, pool: layout.pool(gpu, sets), layout }
    }

    pub fn set(&self, source: vk::Buffer, target: vk::Buffer) -> vk::DescriptorSet {
        self.layout.set(self.gpu, self.pool, [source, target].map(Descriptor::Buffer))
    }

    pub fn dispatch(&self, cb: vk::CommandBuffer, set: vk::DescriptorSet) {
        let gpu = self.gpu;
        self.pipeline.bind_set(gpu, cb, 0, set);
        call!(gpu.cmd_dispatch(cb, 1, 1, 1));
    }
}

/// Each dispatch reads what the last one wrote, with a global barrier between.
pub fn dispatches(gpu: &'static Gpu, size: usize) -> Ready {
    let count = size * 2 / 5;
    let kernel = Kernel::new(gpu, count);
    let buffers = gpu.buffers(count, BUFFER_SIZE);
    let link = |step| kernel.set(buffers[scatter(step, count)], buffers[scatter(step + 1, count)]);
    let sets: Vec<_> = (0..count).map(link).collect();

    let mut frames = Frames::new(gpu);
    Ok(Box::new(move || {
        frames.next(|cb, _| {
            kernel.pipeline.bind(gpu, cb);
            for &set in sets.iter().cycle().take(size) {
                kernel.dispatch(cb, set);
                gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
            }
        });
    }))
}
