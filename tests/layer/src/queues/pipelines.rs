//! Compute pipelines that are only handles. Nothing runs them, and lavapipe's compiler takes far
//! longer over a shader than a checker does.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ash::vk::{self, Handle};

use super::Device;
use crate::loader::erase;

/// Set in each of our handles. The driver's are aligned pointers.
const OURS: u64 = 1;

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkCreateComputePipelines" => erase!(create, vk::PFN_vkCreateComputePipelines),
        "vkDestroyPipeline" => erase!(destroy, vk::PFN_vkDestroyPipeline),
        _ => None,
    }
}

unsafe extern "system" fn create(
    _: vk::Device,
    _: vk::PipelineCache,
    count: u32,
    _: *const vk::ComputePipelineCreateInfo,
    _: *const vk::AllocationCallbacks,
    out: *mut vk::Pipeline,
) -> vk::Result {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    for index in 0..count as usize {
        let handle = vk::Pipeline::from_raw(NEXT.fetch_add(1, Relaxed) << 6 | OURS);
        // SAFETY: `out` has room for `count` pipelines.
        unsafe { out.add(index).write(handle) };
    }
    vk::Result::SUCCESS
}

unsafe extern "system" fn destroy(
    device: vk::Device,
    pipeline: vk::Pipeline,
    allocator: *const vk::AllocationCallbacks,
) {
    if pipeline.as_raw() & OURS == 0 {
        // SAFETY: the app's arguments are valid, and the driver made this pipeline.
        unsafe { Device::of(device).next.device.destroy_pipeline(pipeline, allocator.as_ref()) };
    }
}
