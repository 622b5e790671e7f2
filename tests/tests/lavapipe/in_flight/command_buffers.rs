//! Command buffers that are begun, reset, freed or submitted while they are pending.

use vk::{CommandBufferLevel as Level, CommandBufferUsageFlags as Usage};

use super::*;

fn pending(call: &'static str) -> Expect {
    Expect::error(COMMAND_BUFFER_IN_USE).on("commands").by(call).after("vkQueueSubmit")
}

/// An empty recording, named "commands".
fn recorded<'a>(gpu: &'a Gpu, level: Level, usage: Usage) -> Cmd<'a> {
    let (cmd, inherited) = (gpu.command_buffer(gpu.queue, level), Default::default());
    let info = vk::CommandBufferBeginInfo::default().flags(usage).inheritance_info(&inherited);
    unsafe { gpu.begin_command_buffer(cmd.raw, &info) }.unwrap();
    gpu.name(cmd.end(), "commands");
    cmd
}

/// Submits a primary, or a new one that executes a secondary. Gives the submit's fence.
fn submit(cmd: Cmd, level: Level) -> vk::Fence {
    let (gpu, fence) = (cmd.gpu, cmd.gpu.fence());
    let batch = match level {
        Level::PRIMARY => gpu.batch(gpu.queue).commands(cmd.raw),
        _ => gpu.record(gpu.queue, |primary| primary.execute(&[cmd.raw])),
    };
    batch.fence(fence).submit1();
    fence
}

fn a_pending_one_is_touched(touch: fn(Cmd), expected: Expect) {
    for level in [Level::PRIMARY, Level::SECONDARY] {
        queues().pair(expected.clone(), |gpu, mended| {
            let cmd = recorded(gpu, level, Usage::SIMULTANEOUS_USE);
            let fence = submit(cmd, level);
            if mended {
                gpu.wait(fence);
            }
            touch(cmd);
        });
    }
}

fn reset(cmd: Cmd) {
    unsafe { cmd.gpu.reset_command_buffer(cmd.raw, Default::default()) }.unwrap();
}

cases! { a_pending_one_is_touched:
    it_is_begun(
        |cmd| {
            let inherited = Default::default();
            let info = vk::CommandBufferBeginInfo::default().inheritance_info(&inherited);
            unsafe { cmd.gpu.begin_command_buffer(cmd.raw, &info) }.unwrap();
        },
        pending("vkBeginCommandBuffer"),
    );
    it_is_reset(reset, pending("vkResetCommandBuffer"));
    its_pool_is_reset(
        |cmd| unsafe { cmd.gpu.reset_command_pool(cmd.pool, Default::default()) }.unwrap(),
        pending("vkResetCommandPool"),
    );
    it_is_freed(
        |cmd| unsafe { cmd.gpu.free_command_buffers(cmd.pool, &[cmd.raw]) },
        destroyed("commands").by("vkFreeCommandBuffers"),
    );
    its_pool_is_destroyed(
        |cmd| cmd.gpu.destroy(cmd.pool),
        destroyed("commands").by("vkDestroyCommandPool"),
    );
}

fn it_is_submitted_again(level: Level, mend_by_waiting: bool) {
    queues().pair(pending("vkQueueSubmit"), |gpu, mended| {
        let is_shared = mended && !mend_by_waiting;
        let cmd =
            recorded(gpu, level, if is_shared { Usage::SIMULTANEOUS_USE } else { Usage::empty() });
        let fence = submit(cmd, level);
        if mended && mend_by_waiting {
            gpu.wait(fence);
        }
        submit(cmd, level);
    });
}

cases! { it_is_submitted_again:
    a_second_submit_needs_a_wait(Level::PRIMARY, true);
    a_second_submit_needs_simultaneous_use(Level::PRIMARY, false);
    a_second_primary_needs_a_wait(Level::SECONDARY, true);
    a_second_primary_needs_simultaneous_use(Level::SECONDARY, false);
}

#[test]
fn every_submit_of_a_shared_one_must_have_finished() {
    queues().pair(Expect::error(COMMAND_BUFFER_IN_USE), |gpu, mended| {
        let cmd = recorded(gpu, Level::PRIMARY, Usage::SIMULTANEOUS_USE);
        let fences = [gpu.second_queue(), gpu.queue].map(|queue| {
            let fence = gpu.fence();
            gpu.batch(queue).commands(cmd.raw).fence(fence).submit();
            fence
        });
        fences[usize::from(!mended)..].iter().for_each(|&fence| gpu.wait(fence));
        reset(cmd);
    });
}

#[test]
fn a_batch_that_still_waits_for_its_signal_is_pending() {
    let expected = [Expect::error(COMMAND_BUFFER_IN_USE), destroyed("pipeline")];
    queues().check(expected, |gpu| {
        let (cmd, gate) = (gpu.begin(), gpu.timeline("gate"));
        let pipeline = dispatch(cmd);
        cmd.batch().wait_value(gate, 1, ALL).submit();
        reset(cmd);
        gpu.destroy(pipeline);
        gpu.signal(gate, 1);
    });
}

#[test]
fn a_batch_that_was_held_is_pending_until_it_is_waited_for() {
    queues().pair(Expect::error(COMMAND_BUFFER_IN_USE), |gpu, mended| {
        let (cmd, gate, fence) = (gpu.begin(), gpu.timeline("gate"), gpu.fence());
        cmd.batch().wait_value(gate, 1, ALL).fence(fence).submit();
        gpu.begin_on(gpu.second_queue()).run();
        gpu.signal(gate, 1);
        if mended {
            gpu.wait(fence);
        }
        reset(cmd);
    });
}
