//! Workloads that repeat one call, with as little around it as keeps it valid and meaningful.

use ash::vk;
use syncval_test_layer::queues::GRAPHICS;

use super::{Ready, each_frame};
use crate::gpu::{Commands, Gpu, Use, call};

/// Frames of `size` repeats, each of which may record into the frame's command buffer.
fn repeated(gpu: &'static Gpu, size: usize, once: impl Fn(vk::CommandBuffer) + 'static) -> Ready {
    each_frame(gpu, move |cb, _| (0..size).for_each(|_| once(cb)))
}

/// Records a fill and a barrier, to be run any number of times.
fn fill_and_barrier(gpu: &Gpu, commands: &Commands) -> vk::CommandBuffer {
    let buffer = gpu.buffer(256);
    commands.record_as(
        0,
        vk::CommandBufferUsageFlags::SIMULTANEOUS_USE,
        &Default::default(),
        |cb| {
            call!(gpu.cmd_fill_buffer(cb, buffer, 0, 256, 0));
            gpu.barrier(cb, Use::TRANSFER, Use::TRANSFER);
        },
    )
}

pub fn global_barrier(gpu: &'static Gpu, size: usize) -> Ready {
    repeated(gpu, size, |cb| gpu.barrier(cb, Use::TRANSFER, Use::COMPUTE))
}

pub fn empty_submit(gpu: &'static Gpu, size: usize) -> Ready {
    repeated(gpu, size, |_| gpu.submit(gpu.graphics, None, None, None, vk::Fence::null()))
}

pub fn submit(gpu: &'static Gpu, size: usize) -> Ready {
    let work = fill_and_barrier(gpu, &Commands::primary(gpu, GRAPHICS, 1));
    repeated(gpu, size, move |_| {
        gpu.submit(gpu.graphics, Some(work), None, None, vk::Fence::null())
    })
}

/// A submit with a fence, and the wait for it.
pub fn fence_wait(gpu: &'static Gpu, size: usize) -> Ready {
    let work = fill_and_barrier(gpu, &Commands::primary(gpu, GRAPHICS, 1));
    let fence = gpu.fence();
    repeated(gpu, size, move |_| {
        gpu.wait_and_reset(fence);
        gpu.submit(gpu.graphics, Some(work), None, None, fence);
    })
}

pub fn secondary(gpu: &'static Gpu, size: usize) -> Ready {
    let work = fill_and_barrier(gpu, &Commands::secondary(gpu, 1));
    repeated(gpu, size, move |cb| call!(gpu.cmd_execute_commands(cb, &[work])))
}

/// A set, a wait and a reset, with the barrier that must come before the next set.
pub fn event(gpu: &'static Gpu, size: usize) -> Ready {
    let event = call!(gpu.create_event(&Default::default(), None)).unwrap();
    repeated(gpu, size, move |cb| {
        let barriers = [Use::TRANSFER.before(Use::COMPUTE)];
        let dependency = vk::DependencyInfo::default().memory_barriers(&barriers);
        call!(gpu.cmd_set_event2(cb, event, &dependency));
        call!(gpu.cmd_wait_events2(cb, &[event], &[dependency]));
        call!(gpu.cmd_reset_event2(cb, event, vk::PipelineStageFlags2::ALL_COMMANDS));
        gpu.barrier(cb, Use::ANY_READ, Use::ANY_READ);
    })
}
