//! Timeline semaphores.

use super::queues::queue_pair;
use super::*;

/// Signals 1 with nothing done, and then 3 after a write.
fn signal_around_a_write(gpu: &Gpu, timeline: vk::Semaphore, data: Buffer) {
    gpu.batch(gpu.transfer_queue()).signal_value(timeline, 1, ALL).submit1();
    gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).signal_value(timeline, 3, ALL).submit();
}

fn wait_pairs_with_the_lowest_signal(wait_comes_first: bool) {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let timeline = gpu.timeline("timeline");
        let stages = if mended { Stage::COPY } else { Stage::COMPUTE_SHADER };
        let read = gpu.record(gpu.queue, |cmd| cmd.read(data)).wait_value(timeline, 2, stages);
        if wait_comes_first {
            read.submit();
            signal_around_a_write(gpu, timeline, data);
        } else {
            signal_around_a_write(gpu, timeline, data);
            read.submit();
        }
    });
}

cases! { wait_pairs_with_the_lowest_signal:
    a_wait_follows_a_signal_of_a_higher_value(false);
    a_wait_may_come_before_its_signal(true);
}

#[test]
fn a_wait_for_too_low_a_value_misses_the_write() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let (timeline, value) = (gpu.timeline("timeline"), if mended { 3 } else { 1 });
        signal_around_a_write(gpu, timeline, data);
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait_value(timeline, value, ALL).submit1();
    });
}

#[test]
fn a_wait_for_the_initial_value_orders_nothing() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let (timeline, value) = (gpu.timeline("timeline"), if mended { 3 } else { 0 });
        signal_around_a_write(gpu, timeline, data);
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait_value(timeline, value, ALL).submit();
    });
}

#[test]
fn work_queued_behind_an_early_wait_is_judged_after_the_signal() {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let (timeline, stages) =
            (gpu.timeline("timeline"), if mended { ALL } else { Stage::CLEAR });
        gpu.batch(gpu.queue).wait_value(timeline, 3, stages).submit();
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
        signal_around_a_write(gpu, timeline, data);
    });
}

#[test]
fn a_signal_from_the_host_carries_only_what_the_host_waited_for() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let (go, fence) = (gpu.timeline("go"), gpu.fence());
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait_value(go, 1, ALL).submit();
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).fence(fence).submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.signal(go, 1);
    });
}

#[test]
fn a_signal_from_the_host_starts_real_work() {
    pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let ([source, data], timeline) =
            (gpu.buffers(["source", "data"]), gpu.timeline("timeline"));
        gpu.write(source, &[7]);
        let batch = gpu.record(gpu.queue, |cmd| {
            cmd.copy(source, data);
            cmd.barrier(COPY_WRITE, HOST_READ | visible_if(mended, COPY_READ));
        });
        batch.wait_value(timeline, 1, ALL).submit();
        gpu.record(gpu.queue, |cmd| cmd.read(data)).signal_value(timeline, 2, ALL).submit();
        gpu.signal(timeline, 1);
        gpu.reach(timeline, 2);
        assert_eq!(gpu.read(data)[0], 7);
    });
}

#[test]
fn a_host_wait_covers_no_more_than_its_value() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let timeline = gpu.timeline("timeline");
        signal_around_a_write(gpu, timeline, data);
        gpu.reach(timeline, if mended { 2 } else { 1 });
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

fn wait_for_an_old_value(is_the_hosts: bool) {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let (timeline, value) = (gpu.timeline("timeline"), if mended { 2 } else { 1 });
        signal_around_a_write(gpu, timeline, data);
        for later in 4..3000 {
            gpu.batch(gpu.transfer_queue()).signal_value(timeline, later, ALL).submit();
        }
        if is_the_hosts {
            gpu.reach(timeline, value);
        }
        let awaited = if is_the_hosts { 0 } else { value };
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait_value(timeline, awaited, ALL).submit();
    });
}

cases! { wait_for_an_old_value:
    a_wait_for_a_value_thousands_of_signals_old_covers_no_more(false);
    nor_does_the_hosts(true);
}

#[test]
fn a_wait_for_a_value_too_old_to_be_kept_is_named_and_still_covers_its_work() {
    let setup = Setup::default().many_queues().gap("signals old");
    setup.pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, timeline) = (gpu.buffer("data"), gpu.timeline("timeline"));
        let write = gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data));
        write.signal_value(timeline, 1, if mended { ALL } else { Stage::BLIT }).submit();
        // These do not chain to the write, so only the first signal covers it.
        let queue = gpu.compute_queue();
        gpu.batch(queue).wait_value(timeline, 1, Stage::COPY).submit();
        for later in 2..17_000 {
            gpu.batch(queue).signal_value(timeline, later, Stage::COMPUTE_SHADER).submit();
        }
        gpu.reach(timeline, 2);
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

#[test]
fn waiting_for_any_timeline_does_not_say_which() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let timelines = ["written", "other"].map(|name| gpu.timeline(name));
        signal_around_a_write(gpu, timelines[0], data);
        gpu.batch(gpu.compute_queue()).signal_value(timelines[1], 3, ALL).submit();
        let flags = if mended { Default::default() } else { vk::SemaphoreWaitFlags::ANY };
        let info =
            vk::SemaphoreWaitInfo::default().flags(flags).semaphores(&timelines).values(&[3, 3]);
        // SAFETY: the semaphores are timelines of this device.
        unsafe { gpu.wait_semaphores(&info, PATIENCE) }.unwrap();
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

#[test]
fn a_wait_that_times_out_proves_nothing() {
    pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, timeline) = (gpu.buffer("data"), gpu.timeline("timeline"));
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal_value(timeline, 1, ALL).submit();
        let (timelines, values, timeout) =
            if mended { ([timeline], [1], PATIENCE) } else { ([timeline], [2], 0) };
        let info = vk::SemaphoreWaitInfo::default().semaphores(&timelines).values(&values);
        // SAFETY: the semaphore is a timeline of this device.
        assert_eq!(unsafe { gpu.wait_semaphores(&info, timeout) }.is_ok(), mended);
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

#[test]
fn a_wait_whose_signal_never_comes_is_reported_at_the_end() {
    let expected = Expect::error(WAIT_NEVER_SIGNALED).on("timeline");
    Setup::default().stand_in().pair(expected, |gpu, mended| {
        let timeline = gpu.timeline("timeline");
        // On a real queue this would hang the wait for the device.
        drop_next_submit();
        gpu.batch(gpu.queue).wait_value(timeline, 2, ALL).submit();
        assert!(gpu.take_hazards().is_empty(), "the signal may yet come");
        gpu.signal(timeline, if mended { 2 } else { 1 });
    });
}
