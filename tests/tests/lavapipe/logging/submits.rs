//! One recording, run more than once.

use super::*;

/// Records a dispatch that writes word 0 of "data" each time, or if mended the next word each time.
fn step(cmd: Cmd, mended: bool) {
    let bindings = cmd.gpu.buffers(["data", "cursor"]).map(storage);
    dispatch_with(cmd, cmd.gpu.compute(shader!("logging/cursor.comp"), &bindings), mended.into());
}

fn steps_meet() -> Expect {
    Expect::error(WRITE_AFTER_WRITE).on("data").bytes(0..4)
}

#[test]
fn a_secondary_logs() {
    plain().pair(spans_meet(), |gpu, mended| {
        let (program, cmd) = (span(gpu, gpu.buffer("data")), gpu.begin());
        let secondaries = [0, second_span(mended)]
            .map(|first| gpu.secondary(|cmd| dispatch_with(cmd, program, first)));
        cmd.execute(&secondaries);
        cmd.run();
    });
}

#[test]
fn each_execution_of_a_secondary_has_its_own_log() {
    plain().pair(steps_meet(), |gpu, mended| {
        let (secondary, cmd) = (gpu.secondary(|cmd| step(cmd, mended)), gpu.begin());
        cmd.execute(&[secondary, secondary]);
        cmd.run();
    });
}

#[test]
fn a_secondary_logs_inside_a_render_pass() {
    plain().pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(0..4), |gpu, mended| {
        let (data, target, cmd) = (gpu.buffer("data"), gpu.image("target"), gpu.begin());
        let draw = Graphics::to(&[target]).fragment(shader!("frames/store.frag"), &[storage(data)]);
        cmd.fill(data.bytes(if mended { 4..8 } else { 0..8 }));
        let flags = vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS;
        cmd.begin_rendering_with(flags, 0, &[target.cleared()]);
        cmd.execute(&[gpu.secondary_draw(&draw)]);
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn a_render_pass_logs_across_command_buffers() {
    plain().pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(0..4), |gpu, mended| {
        let (data, target) = (gpu.buffer("data"), gpu.image("target"));
        let draw = Graphics::to(&[target]).fragment(shader!("frames/store.frag"), &[storage(data)]);
        let [first, second] = [gpu.begin(), gpu.begin()];
        first.fill(data.bytes(if mended { 4..8 } else { 0..8 }));
        first.begin_rendering_with(vk::RenderingFlags::SUSPENDING, 0, &[target.cleared()]);
        first.end_rendering();
        second.begin_rendering_with(vk::RenderingFlags::RESUMING, 0, &[target.cleared()]);
        second.draw(gpu.graphics(&draw));
        second.end_rendering();
        first.batch().commands(second.end()).submit();
    });
}

#[test]
fn a_command_buffer_has_a_log_for_each_place_in_a_batch() {
    plain().pair(steps_meet(), |gpu, mended| {
        let cmd = gpu.begin();
        step(cmd, mended);
        cmd.batch().commands(cmd.raw).submit1();
    });
}

#[test]
fn a_command_buffer_has_a_log_for_each_submit_that_is_pending() {
    plain().pair(steps_meet(), |gpu, mended| {
        let (start, cmd) = (gpu.timeline("start"), gpu.begin());
        step(cmd, mended);
        cmd.batch().wait_value(start, 1, Stage::ALL_COMMANDS).submit();
        gpu.batch(gpu.queue).commands(cmd.raw).submit();
        gpu.signal(start, 1);
    });
}

#[test]
fn a_resubmission_is_judged_by_what_it_touches_that_time() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("data").bytes(80..84).count(1);
    plain().pair(expected, |gpu, mended| {
        let [data, cursor] = gpu.buffers(["data", "cursor"]);
        let program =
            gpu.compute(shader!("logging/cursor.comp"), &[storage(data), storage(cursor)]);
        let cmd = gpu.command_buffer(gpu.queue, vk::CommandBufferLevel::PRIMARY);
        // SAFETY: the command buffer is new.
        unsafe { gpu.begin_command_buffer(cmd.raw, &Default::default()) }.unwrap();
        cmd.fill(data.bytes(80..84));
        dispatch_with(cmd, program, 1);
        cmd.barrier(EVERYTHING, EVERYTHING);
        cmd.end();
        let done = gpu.timeline("done");
        for frame in 1..=if mended { 20 } else { 24 } {
            gpu.batch(gpu.queue)
                .commands(cmd.raw)
                .signal_value(done, frame, Stage::ALL_COMMANDS)
                .submit();
            gpu.reach(done, frame);
        }
    });
}
