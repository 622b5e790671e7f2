//! Atomics do not race with each other, and are writes to everything else.

use syncval_tests::*;

#[track_caller]
fn add(cmd: Cmd, counter: Buffer) {
    cmd.compute(shader!("atomic_add.comp"), &[storage(counter)]);
}

#[test]
fn atomic_increments_need_no_barrier_and_plain_ones_do() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("counter"), |gpu, mended| {
        let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
        add(cmd, counter);
        cmd.compute(
            if mended { shader!("atomic_add.comp") } else { shader!("increment.comp") },
            &[storage(counter)],
        );
        cmd.run();
    });
}

#[test]
fn an_atomic_load_may_overlap_an_atomic_and_a_plain_one_may_not() {
    pair(Expect::error(READ_AFTER_WRITE).on("counter"), |gpu, mended| {
        let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
        add(cmd, counter);
        cmd.consume(
            if mended { shader!("atomic_load.comp") } else { shader!("copy.comp") },
            storage(counter),
        );
        cmd.run();
    });
}

#[test]
fn an_atomic_waits_for_earlier_reads() {
    pair(Expect::error(WRITE_AFTER_READ).on("counter"), |gpu, mended| {
        let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
        cmd.read(counter);
        if mended {
            cmd.barrier(COPY_READ, COMPUTE_WRITE.execution());
        }
        add(cmd, counter);
        cmd.run();
    });
}

#[test]
fn every_atomic_needs_to_see_the_clear() {
    pair(
        Expect::error(WRITE_AFTER_WRITE).on("counter").by("vkCmdDispatch").after("vkCmdFillBuffer"),
        |gpu, mended| {
            let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
            cmd.fill(counter);
            if mended {
                cmd.barrier(CLEAR_WRITE, COMPUTE_READ | COMPUTE_WRITE);
            }
            (0..2).for_each(|_| add(cmd, counter));
            cmd.run();
        },
    );
}

#[test]
fn a_read_waits_for_the_atomics_of_every_queue() {
    Setup::default().many_queues().pair(
        Expect::error(READ_RACING_WRITE).on("counter"),
        |gpu, mended| {
            let (counter, done) = (gpu.buffer("counter"), gpu.semaphore("done"));
            let (other, cmd) = (gpu.begin_on(gpu.compute_queue()), gpu.begin());
            add(other, counter);
            other.batch().signal(done, Stage::COMPUTE_SHADER).submit();
            add(cmd, counter);
            cmd.barrier(COMPUTE_WRITE, COPY_READ);
            cmd.read(counter);
            if mended { cmd.batch().wait(done, Stage::COPY) } else { cmd.batch() }.submit();
        },
    );
}

#[test]
fn atomics_through_two_buffers_over_the_same_memory_race() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("alias").aliasing("counter"), |gpu, mended| {
        let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
        add(cmd, counter);
        add(cmd, if mended { counter } else { gpu.buffer_at("alias", counter.place) });
        cmd.run();
    });
}

#[test]
fn image_atomics_are_writes_to_a_copy() {
    pair(Expect::error(READ_AFTER_WRITE).on("counters"), |gpu, mended| {
        let (counters, cmd) =
            (gpu.image_with("counters", ImageDesc::of(vk::Format::R32_UINT)), gpu.begin());
        let program = gpu.compute(shader!("image_atomic.comp"), &[storage_image(counters)]);
        cmd.dispatch(program);
        cmd.dispatch(program);
        if mended {
            cmd.barrier(COMPUTE_WRITE, COPY_READ);
        }
        cmd.read_image(counters);
        cmd.run();
    });
}
