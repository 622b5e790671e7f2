//! When verdicts come, and that nothing waits for work which the host has yet to release.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use super::*;

/// Runs `program` in each mode, with how often a callback has heard so far that the spans meet.
fn counting(program: impl Fn(&Gpu, &dyn Fn() -> usize)) {
    for mode in MODES {
        let heard = Arc::new(AtomicUsize::new(0));
        let count = heard.clone();
        let config = Config::default().callback(move |hazard| {
            count.fetch_add(spans_meet().matches(hazard).into(), SeqCst);
        });
        let setup = Setup::default().config(config.shaders(Shaders::Exact));
        let outcome = setup.run(mode, |gpu| program(gpu, &|| heard.load(SeqCst))).unwrap();
        assert_eq!(outcome.unchecked, [""; 0]);
        assert_eq!(heard.load(SeqCst), 1, "in {mode:?} mode");
    }
}

fn racing<'a>(gpu: &'a Gpu) -> Cmd<'a> {
    let cmd = gpu.begin();
    two_spans(cmd, span(gpu, gpu.buffer("data")), false);
    cmd
}

#[test]
fn the_verdict_is_out_when_a_fence_wait_returns_and_in_blocking_mode_not_before() {
    counting(|gpu, heard| {
        let fence = racing(gpu).submit();
        gpu.begin().fill(gpu.buffer("other"));
        assert!(gpu.mode == Mode::Background || heard() == 0);
        gpu.wait(fence);
        assert_eq!(heard(), 1);
    });
}

#[test]
fn the_verdict_is_out_when_a_timeline_is_reached_though_a_later_batch_cannot_run() {
    counting(|gpu, heard| {
        let [done, go] = ["done", "go"].map(|name| gpu.timeline(name));
        let later = gpu.begin();
        dispatch_with(later, span(gpu, gpu.buffer("other")), 0);
        let buffers = [racing(gpu), later]
            .map(|cmd| [vk::CommandBufferSubmitInfo::default().command_buffer(cmd.end())]);
        let [signal, wait] = [done, go].map(|it| {
            [vk::SemaphoreSubmitInfo::default()
                .semaphore(it)
                .value(1)
                .stage_mask(Stage::ALL_COMMANDS)]
        });
        let batches = [
            vk::SubmitInfo2::default()
                .command_buffer_infos(&buffers[0])
                .signal_semaphore_infos(&signal),
            vk::SubmitInfo2::default()
                .command_buffer_infos(&buffers[1])
                .wait_semaphore_infos(&wait),
        ];
        // SAFETY: the command buffers have ended.
        unsafe { gpu.queue_submit2(gpu.queue.raw, &batches, vk::Fence::null()) }.unwrap();
        gpu.reach(done, 1);
        assert_eq!(heard(), 1);
        gpu.signal(go, 1);
    });
}

#[test]
fn a_race_is_found_among_many_submits_that_nothing_waits_for() {
    plain().pair(spans_meet(), |gpu, mended| {
        let other = gpu.buffer("other");
        let (data, busy) = (span(gpu, gpu.buffer("data")), span(gpu, other));
        gpu.record(gpu.queue, |cmd| dispatch_with(cmd, data, 0)).submit();
        for _ in 0..40 {
            let cmd = gpu.begin();
            cmd.buffer_barrier(other, COMPUTE_WRITE, COMPUTE_WRITE);
            dispatch_with(cmd, busy, 0);
            cmd.batch().submit();
        }
        gpu.record(gpu.queue, |cmd| dispatch_with(cmd, data, second_span(mended))).submit();
    });
}

#[test]
fn taking_the_hazards_waits_for_work_that_is_running() {
    counting(|gpu, _| {
        racing(gpu).submit();
        assert!(matches!(&gpu.take_hazards()[..], [hazard] if spans_meet().matches(hazard)));
    });
}

/// More calls than the channel has room for.
fn flood(gpu: &Gpu) {
    let fence = gpu.fence();
    (0..6000).for_each(|_| _ = gpu.name(fence, "busy"));
}

#[test]
fn nothing_waits_for_a_batch_that_the_host_has_yet_to_signal() {
    counting(|gpu, heard| {
        let (go, fence) = (gpu.timeline("go"), gpu.fence());
        racing(gpu).batch().wait_value(go, 1, Stage::ALL_COMMANDS).fence(fence).submit();
        flood(gpu);
        assert!(gpu.take_hazards().is_empty());
        gpu.signal(go, 1);
        gpu.wait(fence);
        assert_eq!(heard(), 1);
    });
}

#[test]
fn nothing_waits_for_a_batch_whose_event_the_host_has_yet_to_set() {
    counting(|gpu, heard| {
        let (event, cmd) = (gpu.event("go", true), racing(gpu));
        cmd.wait_event(event, Barrier::new(HOST_WRITE, COPY_READ));
        let fence = cmd.submit();
        flood(gpu);
        assert!(gpu.take_hazards().is_empty());
        // SAFETY: the event is this device's.
        unsafe { gpu.set_event(event.raw) }.unwrap();
        gpu.wait(fence);
        assert_eq!(heard(), 1);
    });
}

/// Were the event taken to be set still, the reports would be waited for, and named as overdue.
#[test]
fn an_event_that_the_device_has_reset_is_owed_again() {
    let outcome = plain().run(Mode::Background, |gpu| {
        let (event, cmd) = (gpu.event("go", true), gpu.begin());
        cmd.wait_event(event, Barrier::new(HOST_WRITE, COMPUTE_WRITE));
        dispatch_with(cmd, span(gpu, gpu.buffer("data")), 0);
        cmd.reset_event(event, Stage::ALL_COMMANDS);
        cmd.end();
        for _ in 0..2 {
            gpu.batch(gpu.queue).commands(cmd.raw).submit();
            gpu.take_hazards();
            // SAFETY: the event is this device's.
            unsafe { gpu.set_event(event.raw) }.unwrap();
            gpu.idle();
        }
    });
    assert_eq!(outcome.unwrap().unchecked, [""; 0]);
}
