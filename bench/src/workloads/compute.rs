//! Dispatches.

use ash::vk;

use super::{Ready, each_frame, scatter};
use crate::gpu::{Descriptor, Gpu, Pipeline, SetLayout, Use, call};

/// Its set, the dispatch itself and its barrier.
pub const COMMANDS_PER_DISPATCH: usize = 3;
pub const BUFFER_SIZE: u64 = 256;
/// Reads the buffer at binding 0, and writes that at binding 1.
pub const STEP: &[u8] = include_bytes!("../../shaders/step.comp.spv");
pub const TWO_BUFFERS: [(vk::DescriptorType, u32); 2] =
    [(vk::DescriptorType::STORAGE_BUFFER, 1); 2];

/// A compute shader with two bindings, and a pool for its sets.
pub struct Kernel {
    gpu: &'static Gpu,
    pub pipeline: Pipeline,
    pub layout: SetLayout,
    pool: vk::DescriptorPool,
}

impl Kernel {
    pub fn new(gpu: &'static Gpu, sets: usize) -> Self {
        Self::of(gpu, STEP, TWO_BUFFERS, sets)
    }

    pub fn of(
        gpu: &'static Gpu,
        spirv: &[u8],
        bindings: [(vk::DescriptorType, u32); 2],
        sets: usize,
    ) -> Self {
        let compute = vk::ShaderStageFlags::COMPUTE;
        let layout = SetLayout::new(gpu, compute, &bindings);
        let pipeline = gpu
            .compute_pipeline(gpu.pipeline_layout(&[&layout], compute), gpu.stage(compute, spirv));
        Self { gpu, pipeline, pool: layout.pool(gpu, sets), layout }
    }

    pub fn set(&self, source: vk::Buffer, target: vk::Buffer) -> vk::DescriptorSet {
        self.set_of([source, target].map(Descriptor::Buffer))
    }

    pub fn set_of(&self, descriptors: [Descriptor; 2]) -> vk::DescriptorSet {
        self.layout.set(self.gpu, self.pool, descriptors)
    }

    pub fn dispatch(&self, cb: vk::CommandBuffer, set: vk::DescriptorSet) {
        let gpu = self.gpu;
        self.pipeline.bind_set(gpu, cb, 0, set);
        call!(gpu.cmd_dispatch(cb, 1, 1, 1));
    }

    /// Binds the pipeline and dispatches it `times` over, with a global barrier after each.
    pub fn repeat(&self, cb: vk::CommandBuffer, set: vk::DescriptorSet, times: usize) {
        self.pipeline.bind(self.gpu, cb);
        for _ in 0..times {
            self.dispatch(cb, set);
            self.gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
        }
    }
}

/// Each dispatch reads what the last one wrote, with a global barrier between.
pub fn dispatches(gpu: &'static Gpu, size: usize) -> Ready {
    let count = size * 2 / 5;
    let kernel = Kernel::new(gpu, count);
    let buffers = gpu.buffers(count, BUFFER_SIZE);
    let link = |step| kernel.set(buffers[scatter(step, count)], buffers[scatter(step + 1, count)]);
    let sets: Vec<_> = (0..count).map(link).collect();

    each_frame(gpu, move |cb, _| {
        kernel.pipeline.bind(gpu, cb);
        for &set in sets.iter().cycle().take(size) {
            kernel.dispatch(cb, set);
            gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
        }
    })
}
