//! Several queues, binary semaphores and waits on the host, over the layer that adds queues.

use super::*;

#[track_caller]
pub fn queue_pair(expected: Expect, program: impl Fn(&Gpu, Buffer, bool)) {
    let setup = Setup::default().many_queues();
    setup.pair(expected.on("data"), |gpu, mended| program(gpu, gpu.buffer("data"), mended));
}

type Use = fn(Cmd, Buffer);
const READ: Use = |cmd, data| cmd.read(data);
const WRITE: Use = |cmd, data| cmd.write(data);

fn unlinked(other: fn(&Gpu) -> Queue, first: Use, second: Use, id: &'static str) {
    for submit in [|batch: Batch| batch.submit(), |batch: Batch| batch.submit1()] {
        queue_pair(Expect::error(id), |gpu, data, mended| {
            let done = gpu.semaphore("done");
            submit(gpu.record(gpu.queue, |cmd| first(cmd, data)).signal(done, ALL));
            let batch = gpu.record(other(gpu), |cmd| {
                // No barrier reaches another queue.
                cmd.barrier(EVERYTHING, EVERYTHING);
                second(cmd, data);
            });
            submit(if mended { batch.wait(done, Stage::TRANSFER) } else { batch });
        });
    }
}

cases! { unlinked:
    a_read_races_a_write(|gpu| gpu.second_queue(), WRITE, READ, READ_RACING_WRITE);
    a_write_races_a_read(|gpu| gpu.compute_queue(), READ, WRITE, WRITE_RACING_READ);
    a_write_races_a_write(|gpu| gpu.transfer_queue(), WRITE, WRITE, WRITE_RACING_WRITE);
}

fn masks_count(broken: [Stage; 2], right: [Stage; 2]) {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let (done, [signal, wait]) = (gpu.semaphore("done"), if mended { right } else { broken });
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(done, signal).submit();
        gpu.record(gpu.second_queue(), |cmd| cmd.read(data)).wait(done, wait).submit();
    });
}

cases! { masks_count:
    the_signal_stages_count([Stage::CLEAR, ALL], [Stage::COPY, ALL]);
    the_wait_stages_count([ALL, Stage::COMPUTE_SHADER], [ALL, Stage::COPY]);
    a_signal_at_the_top_covers_nothing([Stage::TOP_OF_PIPE, ALL], [Stage::BOTTOM_OF_PIPE, ALL]);
}

#[test]
fn a_wait_makes_writes_visible_to_logically_later_stages() {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let done = gpu.semaphore("done");
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).signal(done, ALL).submit();
        let stage = if mended { Stage::VERTEX_SHADER } else { Stage::COLOR_ATTACHMENT_OUTPUT };
        gpu.record(gpu.queue, |cmd| cmd.pass(&[], &loading(data))).wait(done, stage).submit();
    });
}

#[test]
fn a_signal_covers_earlier_batches_and_a_wait_later_ones() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let done = gpu.semaphore("done");
        let write = gpu.record(gpu.queue, |cmd| cmd.write(data));
        let signal = gpu.batch(gpu.queue).signal(done, ALL);
        let in_order = if mended { [write, signal] } else { [signal, write] };
        in_order.into_iter().for_each(Batch::submit);
        gpu.batch(gpu.second_queue()).wait(done, ALL).submit();
        gpu.record(gpu.second_queue(), |cmd| cmd.read(data)).submit();
    });
}

#[test]
fn semaphores_chain_through_a_third_queue_at_a_shared_stage() {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let [first, second] = ["first", "second"].map(|name| gpu.semaphore(name));
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).signal(first, ALL).submit();
        let link = if mended { Stage::COMPUTE_SHADER } else { Stage::COPY };
        gpu.batch(gpu.compute_queue())
            .wait(first, Stage::COMPUTE_SHADER)
            .signal(second, link)
            .submit();
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait(second, ALL).submit();
    });
}

#[test]
fn a_barrier_extends_a_wait() {
    queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let done = gpu.semaphore("done");
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).signal(done, ALL).submit();
        let batch = gpu.record(gpu.queue, |cmd| {
            cmd.barrier_if(mended, COMPUTE_READ.execution(), COPY_READ);
            cmd.read(data);
        });
        batch.wait(done, Stage::COMPUTE_SHADER).submit();
    });
}

/// What a batch signals as it ends.
struct Ending {
    queue: Queue,
    fence: vk::Fence,
    timeline: vk::Semaphore,
}

fn host_wait_covers_what_was_waited_for(wait: fn(&Gpu, Ending)) {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let (done, fence, timeline) =
            (gpu.semaphore("done"), gpu.fence(), gpu.timeline("timeline"));
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).signal(done, ALL).submit();
        let queue = gpu.compute_queue();
        let batch = gpu.batch(queue).signal_value(timeline, 1, ALL).fence(fence);
        if mended { batch.wait(done, ALL) } else { batch }.submit();
        wait(gpu, Ending { queue, fence, timeline });
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

fn poll_the_fence(gpu: &Gpu, ending: Ending) {
    // SAFETY: the fence is this device's.
    while !unsafe { gpu.get_fence_status(ending.fence) }.unwrap() {}
}

fn wait_for_the_queue(gpu: &Gpu, ending: Ending) {
    // SAFETY: no other thread is using the queue.
    unsafe { gpu.queue_wait_idle(ending.queue.raw) }.unwrap();
}

cases! { host_wait_covers_what_was_waited_for:
    a_fence_wait_follows_semaphores(|gpu, it| gpu.wait(it.fence));
    a_fence_poll_follows_semaphores(poll_the_fence);
    a_queue_wait_follows_semaphores(wait_for_the_queue);
    a_timeline_wait_follows_semaphores(|gpu, it| gpu.reach(it.timeline, 1));
    a_timeline_poll_follows_semaphores(|gpu, it| gpu.poll(it.timeline, 1));
}

#[test]
fn an_idle_device_covers_every_queue() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).submit();
        if mended {
            gpu.idle()
        } else {
            gpu.begin().run()
        }
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}

/// Writes on one queue, waits for its fence or for one of `other`, and reads on a third.
fn wait_for_fences(gpu: &Gpu, data: Buffer, other: Queue, all: bool) {
    let fences = [gpu.fence(), gpu.fence()];
    gpu.record(gpu.transfer_queue(), |cmd| cmd.write(data)).fence(fences[0]).submit();
    gpu.batch(other).fence(fences[1]).submit();
    // SAFETY: the fences are this device's.
    unsafe { gpu.wait_for_fences(&fences, all, PATIENCE) }.unwrap();
    gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
}

#[test]
fn waiting_for_any_fence_does_not_say_which() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        wait_for_fences(gpu, data, gpu.compute_queue(), mended);
    });
}

#[test]
fn waiting_for_any_fence_covers_what_they_all_cover() {
    queue_pair(Expect::error(READ_RACING_WRITE), |gpu, data, mended| {
        let other = if mended { gpu.transfer_queue() } else { gpu.compute_queue() };
        wait_for_fences(gpu, data, other, false);
    });
}
