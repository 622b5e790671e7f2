//! The messenger is called inside the call at fault.

use super::*;

#[test]
fn what_recording_reported_is_not_reported_at_any_submit() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
        for _recording in 0..2 {
            cmd.fill(buffer);
            hears(gpu, &[WRITE_AFTER_WRITE], || cmd.fill(buffer));
            cmd.end();
            for _submit in 0..2 {
                gpu.batch(gpu.queue).commands(cmd.raw).submit();
                gpu.idle();
            }
            cmd.begin();
        }
    });
}

#[test]
fn a_secondarys_own_hazard_is_reported_only_as_it_is_recorded() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
        let secondary = gpu.secondary(|cmd| {
            cmd.fill(buffer);
            hears(gpu, &[READ_AFTER_WRITE], || cmd.read(buffer));
        });
        cmd.execute(&[secondary]);
        cmd.run();
    });
}

#[test]
fn hazards_against_and_between_secondaries_are_reported_as_they_are_executed() {
    exactly(|gpu| {
        let ([a, b], cmd) = (gpu.buffers(["a", "b"]), gpu.begin());
        let [read_a, read_b] = [a, b].map(|buffer| gpu.secondary(|cmd| cmd.read(buffer)));
        let fill_b = gpu.secondary(|cmd| cmd.fill(b));
        cmd.fill(a);
        hears(gpu, &[READ_AFTER_WRITE], || cmd.execute(&[read_a]));
        hears(gpu, &[WRITE_AFTER_READ], || cmd.execute(&[read_b, fill_b]));
        hears(gpu, &[READ_AFTER_WRITE], || cmd.read(b));
        cmd.run();
    });
}

#[test]
fn hazards_between_command_buffers_are_reported_at_each_submit() {
    exactly(|gpu| {
        let buffer = gpu.buffer("buffer");
        let [writer, reader] = [Cmd::fill, Cmd::read].map(|record| {
            let cmd = gpu.begin();
            record(cmd, buffer);
            cmd.end()
        });
        let batch = |first| gpu.batch(gpu.queue).commands(first);
        for _frame in 0..2 {
            hears(gpu, &[READ_AFTER_WRITE], || batch(writer).commands(reader).submit());
            gpu.idle();
            batch(reader).submit1();
            hears(gpu, &[WRITE_AFTER_READ], || batch(writer).submit1());
            gpu.idle();
        }
    });
}

#[test]
fn held_work_is_reported_in_the_signal_that_releases_it() {
    exactly(|gpu| {
        let (buffer, gate) = (gpu.buffer("buffer"), gpu.timeline("gate"));
        filling(gpu, buffer).submit();
        reading(gpu, buffer).wait_value(gate, 1, ALL).submit();
        hears(gpu, &[READ_AFTER_WRITE], || gpu.signal(gate, 1));
    });
}

#[test]
fn held_work_is_reported_in_the_submit_that_releases_it() {
    exactly_on(Setup::default().many_queues(), |gpu| {
        let (buffer, gate) = (gpu.buffer("buffer"), gpu.timeline("gate"));
        reading(gpu, buffer).wait_value(gate, 1, Stage::VERTEX_SHADER).submit();
        let writer = gpu.record(gpu.second_queue(), |cmd| cmd.fill(buffer));
        hears(gpu, &[READ_AFTER_WRITE], || writer.signal_value(gate, 1, ALL).submit());
    });
}

#[test]
fn a_hazard_of_a_present_is_reported_in_the_present() {
    let server = Xvfb::start();
    exactly_on(Setup::default().presenting(), |gpu| {
        let swapchain = gpu.swapchain(&server);
        let frame = swapchain.acquire();
        swapchain.prepare(frame, gpu.semaphore("ready"));
        hears(gpu, &[PRESENT_AFTER_WRITE], || swapchain.present(frame, &[]));
    });
}

#[test]
fn a_race_of_events_is_reported_in_the_later_command() {
    exactly(|gpu| {
        let (event, cmd) = (gpu.event("event", false), gpu.begin());
        let barrier = Barrier::new(TRANSFER_WRITE, TRANSFER_READ);
        cmd.reset_event(event, Stage::TRANSFER);
        hears(gpu, &["SYNC-vkCmdSetEvent-reset-race"], || cmd.set_event(event, barrier));
        cmd.run();
    });
}
