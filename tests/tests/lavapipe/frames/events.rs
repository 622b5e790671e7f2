//! Events, each case in both spellings.

use super::*;

const TRANSFER: Stage = Stage::TRANSFER;

fn write_to_read() -> Barrier {
    Barrier::new(TRANSFER_WRITE, TRANSFER_READ)
}

#[track_caller]
fn event_pair(expected: Expect, program: impl Fn(Cmd, Event, Buffer, bool)) {
    for sync2 in [false, true] {
        println!("with synchronization2: {sync2}");
        pair(expected.clone(), |gpu, mended| {
            program(gpu.begin(), gpu.event("event", sync2), gpu.buffer("data"), mended);
        });
    }
}

fn stale_read() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("data")
}

#[test]
fn work_between_the_set_and_the_wait_is_not_covered() {
    event_pair(stale_read().bytes(512..1024), |cmd, event, data, mended| {
        cmd.fill(data.bytes(0..512));
        cmd.set_event(event, write_to_read());
        cmd.fill(data.bytes(512..1024));
        cmd.wait_event(event, write_to_read());
        cmd.read(if mended { data.bytes(0..512) } else { data });
        cmd.run();
    });
}

#[test]
fn a_set_protects_nothing_until_the_wait() {
    event_pair(stale_read(), |cmd, event, data, mended| {
        cmd.fill(data);
        cmd.set_event(event, write_to_read());
        if mended {
            cmd.wait_event(event, write_to_read());
        }
        cmd.read(data);
        cmd.run();
    });
}

fn too_little(broken: fn(Buffer) -> Barrier) {
    event_pair(stale_read(), |cmd, event, data, mended| {
        let barrier = if mended { write_to_read().buffer(data) } else { broken(data) };
        cmd.fill(data);
        cmd.set_event(event, barrier);
        cmd.wait_event(event, barrier);
        cmd.read(data);
        cmd.run();
    });
}

cases! { too_little:
    the_source_stage_counts(|_| Barrier::new(FRAGMENT_WRITE, TRANSFER_READ));
    the_source_access_counts(|_| Barrier::new(TRANSFER_WRITE.execution(), TRANSFER_READ));
    the_destination_counts(|_| Barrier::new(TRANSFER_WRITE, FRAGMENT_READ));
    the_range_counts(|data| write_to_read().buffer(data.bytes(0..512)));
}

#[test]
fn an_event_carries_a_transition() {
    event_pair(Expect::error(WRITE_AFTER_WRITE).on("image"), |cmd, event, _, mended| {
        let (image, to) = (cmd.gpu.image("image"), Layout::TRANSFER_SRC_OPTIMAL);
        let barrier = Barrier::new(visible_if(mended, TRANSFER_WRITE), TRANSFER_READ);
        let barrier = barrier.transition(image, image.layout, to);
        cmd.clear(image);
        cmd.set_event(event, barrier);
        cmd.wait_event(event, barrier);
        cmd.read_image(image.layout(to));
        cmd.run();
    });
}

#[test]
fn one_wait_takes_several_events() {
    event_pair(stale_read(), |cmd, first, data, mended| {
        let (other, second) = (cmd.gpu.buffer("other"), cmd.gpu.event("second", first.sync2));
        let waits = [(first, write_to_read()), (second, write_to_read())];
        for (buffer, (event, barrier)) in [other, data].into_iter().zip(waits) {
            cmd.fill(buffer);
            cmd.set_event(event, barrier);
        }
        cmd.wait_events(if mended { &waits } else { &waits[..1] });
        cmd.read(other);
        cmd.read(data);
        cmd.run();
    });
}

fn spans(submit: fn([Cmd; 2])) {
    event_pair(stale_read(), |first, event, data, mended| {
        let barrier = Barrier::new(TRANSFER_WRITE, visible_if(mended, TRANSFER_READ));
        first.fill(data);
        first.set_event(event, barrier);
        let second = first.gpu.begin();
        second.wait_event(event, barrier);
        second.read(data);
        submit([first, second]);
    });
}

cases! { spans:
    an_event_spans_command_buffers(|[first, second]| first.batch().commands(second.end()).submit());
    an_event_spans_submits(|both| both.into_iter().for_each(|cmd| cmd.batch().submit()));
}

/// Right only if the event is not set at the start.
fn hand_over(cmd: Cmd, event: Event, data: Buffer) {
    cmd.fill(data);
    cmd.set_event(event, write_to_read());
    cmd.wait_event(event, write_to_read());
    cmd.read(data);
    cmd.run();
}

#[test]
fn setting_a_set_event_makes_no_new_dependency() {
    event_pair(stale_read(), |cmd, event, data, mended| {
        cmd.set_event(event, write_to_read());
        cmd.barrier(EVERYTHING, EVERYTHING);
        if mended {
            cmd.reset_event(event, TRANSFER);
            cmd.barrier(EVERYTHING, EVERYTHING);
        }
        hand_over(cmd, event, data);
    });
}

#[test]
fn a_reset_on_the_host_lets_the_event_serve_again() {
    event_pair(stale_read(), |cmd, event, data, mended| {
        cmd.set_event(event, write_to_read());
        cmd.run();
        if mended {
            // SAFETY: no command is using the event.
            unsafe { cmd.gpu.reset_event(event.raw) }.unwrap();
        }
        cmd.begin();
        hand_over(cmd, event, data);
    });
}

#[test]
fn a_set_on_the_host_covers_no_work_of_the_device() {
    event_pair(stale_read(), |cmd, event, data, mended| {
        // SAFETY: no command is using the event.
        unsafe { cmd.gpu.set_event(event.raw) }.unwrap();
        cmd.fill(data);
        cmd.wait_event(event, Barrier::new(HOST_WRITE, TRANSFER_READ));
        cmd.barrier_if(mended, CLEAR_WRITE, COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn a_wait_for_the_host_must_name_the_host_stage() {
    pair(Expect::error("SYNC-vkCmdWaitEvents-wait").on("event"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        // SAFETY: no command is using the event.
        unsafe { gpu.set_event(event.raw) }.unwrap();
        let src = if mended { HOST_WRITE } else { TRANSFER_WRITE };
        cmd.wait_event(event, Barrier::new(src, TRANSFER_READ));
        cmd.run();
    });
}

type Step = fn(Cmd, Event);
const SET: Step = |cmd, event| cmd.set_event(event, write_to_read());
const RESET: Step = |cmd, event| cmd.reset_event(event, TRANSFER);
const SET_AND_WAIT: Step = |cmd, event| {
    SET(cmd, event);
    cmd.wait_event(event, Barrier::new(TRANSFER_WRITE, TRANSFER_READ));
};
const RESET_ELSEWHERE: Step = |cmd, event| cmd.reset_event(event, Stage::COMPUTE_SHADER);

fn race(sync2: bool, first: Step, second: Step, id: &'static str) {
    for same_submit in [true, false] {
        pair(Expect::error(id).on("event"), |gpu, mended| {
            let (event, mut cmd) = (gpu.event("event", sync2), gpu.begin());
            first(cmd, event);
            if !same_submit {
                cmd.submit();
                cmd = gpu.begin();
            }
            let later = Scope(TRANSFER | Stage::COMPUTE_SHADER, Access::NONE);
            cmd.barrier_if(mended, EVERYTHING.execution(), later);
            second(cmd, event);
            cmd.run();
        });
    }
}

cases! { race:
    a_set_races_a_reset(false, RESET, SET, "SYNC-vkCmdSetEvent-reset-race");
    a_set_races_a_set(false, SET, SET, "SYNC-vkCmdSetEvent-set-race");
    a_reset_races_a_set(false, SET, RESET, "SYNC-vkCmdResetEvent-set-race");
    a_reset_races_a_wait(false, SET_AND_WAIT, RESET_ELSEWHERE, "SYNC-vkCmdResetEvent-wait");
    a_set2_races_a_reset(true, RESET, SET, "SYNC-vkCmdSetEvent2-reset-race");
    a_set2_races_a_set(true, SET, SET, "SYNC-vkCmdSetEvent2-set-race");
    a_reset2_races_a_set(true, SET, RESET, "SYNC-vkCmdResetEvent2-set-race");
    a_reset2_races_a_wait(true, SET_AND_WAIT, RESET_ELSEWHERE, "SYNC-vkCmdResetEvent2-wait");
}

#[test]
fn only_a_barrier_from_all_commands_follows_a_set() {
    pair(Expect::error("SYNC-vkCmdResetEvent-set-race"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        SET(cmd, event);
        cmd.barrier(if mended { EVERYTHING } else { TRANSFER_WRITE }, TRANSFER_WRITE);
        RESET(cmd, event);
        cmd.run();
    });
}

#[test]
fn a_reset_after_all_commands_needs_no_barrier() {
    pair(Expect::error("SYNC-vkCmdResetEvent2-set-race"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", true), gpu.begin());
        SET(cmd, event);
        cmd.reset_event(event, if mended { ALL } else { TRANSFER });
        cmd.run();
    });
}

#[test]
fn a_reset_on_the_host_races_a_pending_set() {
    pair(Expect::error("SYNC-vkResetEvent-set-race").on("event"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        SET(cmd, event);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        // SAFETY: nothing waits for the event.
        unsafe { gpu.reset_event(event.raw) }.unwrap();
    });
}

#[test]
fn a_read_that_is_repeated_after_the_set_is_not_covered() {
    event_pair(Expect::error(WRITE_AFTER_READ).on("data"), |cmd, event, data, mended| {
        let program = cmd.gpu.compute(shader!("frames/load.comp"), &[storage(data)]);
        let barrier = Barrier::new(COMPUTE_READ.execution(), TRANSFER_WRITE.execution());
        cmd.dispatch(program);
        cmd.set_event(event, barrier);
        if !mended {
            cmd.dispatch(program);
        }
        cmd.wait_event(event, barrier);
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn the_host_may_reset_an_event_that_it_has_seen_set() {
    pair(Expect::error("SYNC-vkResetEvent-set-race"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        cmd.set_event(event, write_to_read());
        cmd.submit();
        // SAFETY: the event lives, and only this thread uses it.
        unsafe {
            while mended && !gpu.get_event_status(event.raw).unwrap() {}
            gpu.reset_event(event.raw).unwrap();
        }
    });
}

#[test]
fn the_host_may_set_an_event_that_it_has_seen_a_command_reset() {
    pair(Expect::error("SYNC-vkSetEvent-reset-race"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        // SAFETY: the event lives, and only this thread uses it.
        unsafe {
            gpu.set_event(event.raw).unwrap();
            cmd.reset_event(event, Stage::TRANSFER);
            cmd.submit();
            while mended && gpu.get_event_status(event.raw).unwrap() {}
            gpu.set_event(event.raw).unwrap();
        }
    });
}

#[test]
fn an_event_that_was_never_set_shows_nothing_by_being_reset() {
    pair(Expect::error("SYNC-vkSetEvent-reset-race"), |gpu, mended| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        cmd.reset_event(event, Stage::TRANSFER);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        // SAFETY: the event lives, and only this thread uses it.
        unsafe {
            assert!(!gpu.get_event_status(event.raw).unwrap());
            gpu.set_event(event.raw).unwrap();
        }
    });
}
