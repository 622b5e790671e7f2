//! Objects that are destroyed, reset or changed while pending work uses them.
//!
//! Most run over the layer that executes nothing, as lavapipe would crash.

#![allow(clippy::undocumented_unsafe_blocks, reason = "each call is valid, but for its race")]

mod command_buffers;
mod descriptors;
mod finished;
mod indirect;
mod objects;
mod queries;
mod signals;

use syncval_tests::*;
use vk::DescriptorType as Type;

const ALL: Stage = Stage::ALL_COMMANDS;

fn queues() -> Setup {
    Setup::default().many_queues()
}

fn destroyed(name: &'static str) -> Expect {
    Expect::error(DESTROYED_IN_USE).on(name)
}

/// Submits what `record` records, and hands what it gives to `touch`: at once, or after a wait.
#[track_caller]
fn too_early<T>(
    setup: Setup,
    expected: Expect,
    record: impl Fn(&Gpu, Cmd) -> T,
    touch: impl Fn(&Gpu, T),
) {
    setup.pair(expected, |gpu, mended| {
        let cmd = gpu.begin();
        let object = record(gpu, cmd);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        touch(gpu, object);
    });
}

/// Dispatches a pipeline named "pipeline".
fn dispatch(cmd: Cmd) -> vk::Pipeline {
    let program = cmd.gpu.compute(shader!("store.comp"), &[storage(cmd.gpu.buffer("data"))]);
    cmd.dispatch(program);
    cmd.gpu.name(program.pipeline, "pipeline")
}

fn sampler(gpu: &Gpu, name: &str) -> vk::Sampler {
    gpu.name(gpu.own(unsafe { gpu.create_sampler(&Default::default(), None) }.unwrap()), name)
}

/// A set named "set", not yet written, and the pool that it may be freed to.
fn allocate(gpu: &Gpu, layout: vk::DescriptorSetLayout) -> (vk::DescriptorPool, vk::DescriptorSet) {
    let sizes = [Type::STORAGE_BUFFER, Type::COMBINED_IMAGE_SAMPLER]
        .map(|ty| vk::DescriptorPoolSize { ty, descriptor_count: 1 });
    let info = vk::DescriptorPoolCreateInfo::default()
        .flags(vk::DescriptorPoolCreateFlags::FREE_DESCRIPTOR_SET)
        .max_sets(1)
        .pool_sizes(&sizes);
    let (pool, layouts) = (unsafe { gpu.create_descriptor_pool(&info, None) }.unwrap(), [layout]);
    let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&layouts);
    (gpu.own(pool), gpu.name(unsafe { gpu.allocate_descriptor_sets(&info) }.unwrap()[0], "set"))
}
