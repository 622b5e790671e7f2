//! Many pipelines from one large shader module.

use ash::vk;

use super::compute::{BUFFER_SIZE, Kernel};
use super::{Ready, each_frame};
use crate::gpu::{Gpu, IN_FLIGHT, Pipeline, Use, call};

pub fn alike(gpu: &'static Gpu, count: usize) -> Ready {
    from_one_module(gpu, count, |_| [vk::TRUE, 1])
}

/// The first constant picks one of two branches, and the second is a number that never repeats.
pub fn specialized(gpu: &'static Gpu, count: usize) -> Ready {
    from_one_module(gpu, count, |serial| [serial % 2, serial])
}

/// Each pipeline is dispatched once, and destroyed when its frame has finished.
fn from_one_module(gpu: &'static Gpu, count: usize, constants: fn(u32) -> [u32; 2]) -> Ready {
    let kernel = Kernel::new(gpu, 1);
    let set = kernel.set(gpu.staging(BUFFER_SIZE).0, gpu.buffer(BUFFER_SIZE));
    let spirv = include_bytes!("../../shaders/large.comp.spv");
    let stage = gpu.stage(vk::ShaderStageFlags::COMPUTE, spirv);
    let entry = |id| vk::SpecializationMapEntry { constant_id: id, offset: id * 4, size: 4 };
    let entries = [0, 1].map(entry);

    let mut made: [Vec<Pipeline>; IN_FLIGHT] = Default::default();
    let mut serials = 0..;
    each_frame(gpu, move |cb, slot| {
        made[slot].drain(..).for_each(|old| call!(gpu.destroy_pipeline(old.handle, None)));
        for serial in serials.by_ref().take(count) {
            let data = constants(serial).map(u32::to_ne_bytes);
            let info =
                vk::SpecializationInfo::default().map_entries(&entries).data(data.as_flattened());
            let pipeline =
                gpu.compute_pipeline(kernel.pipeline.layout, stage.specialization_info(&info));
            pipeline.bind(gpu, cb);
            kernel.dispatch(cb, set);
            gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
            made[slot].push(pipeline);
        }
    })
}
