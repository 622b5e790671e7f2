//! Queries, whose resets, writes and copies race as any accesses do.

use std::ops::Range;

use vk::QueryResultFlags as Flags;

use super::*;

/// The Khronos layer gives this for any reset on the host of a pool that pending work names.
const POOL_IN_USE: &str = "VUID-vkResetQueryPool-firstQuery-02741";

/// Eight timestamps that have been reset.
fn timestamps(gpu: &Gpu) -> vk::QueryPool {
    let info =
        vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP).query_count(8);
    let pool = gpu.own(unsafe { gpu.create_query_pool(&info, None) }.unwrap());
    reset_on_host(gpu, pool, 0..8);
    gpu.name(pool, "timestamps")
}

fn reset_on_host(gpu: &Gpu, pool: vk::QueryPool, queries: Range<u32>) {
    unsafe { gpu.reset_query_pool(pool, queries.start, queries.len() as u32) };
}

fn reset(cmd: Cmd, pool: vk::QueryPool) {
    unsafe { cmd.gpu.cmd_reset_query_pool(cmd.raw, pool, 0, 4) };
}

fn write(cmd: Cmd, pool: vk::QueryPool) {
    unsafe { cmd.gpu.cmd_write_timestamp2(cmd.raw, ALL, pool, 2) };
}

fn copy(cmd: Cmd, pool: vk::QueryPool) {
    let results = cmd.gpu.buffer("results").raw;
    unsafe {
        cmd.gpu.cmd_copy_query_pool_results(cmd.raw, pool, 2, 1, results, 0, 4, Flags::empty())
    };
}

fn race(id: &'static str) -> Expect {
    Expect::error(id).on("timestamps").queries(2..3)
}

type Act = fn(Cmd, vk::QueryPool);

fn two_queues_need_a_semaphore(first: Act, second: Act, expected: Expect) {
    queues().pair(expected, |gpu, mended| {
        let (pool, done) = (timestamps(gpu), gpu.semaphore("done"));
        gpu.record(gpu.queue, |cmd| first(cmd, pool)).signal(done, ALL).submit();
        let later = gpu.record(gpu.compute_queue(), |cmd| second(cmd, pool));
        if mended { later.wait(done, ALL) } else { later }.submit();
    });
}

cases! { two_queues_need_a_semaphore:
    a_write_follows_its_reset(reset, write, race(WRITE_RACING_WRITE).after("vkCmdResetQueryPool"));
    a_reset_follows_the_write(write, reset, race(WRITE_RACING_WRITE).by("vkCmdResetQueryPool"));
    a_copy_follows_the_write(write, copy, race(READ_RACING_WRITE));
    a_reset_follows_the_copy(
        |cmd, pool| [write, copy].iter().for_each(|act| act(cmd, pool)),
        reset,
        race(WRITE_RACING_READ).after("vkCmdCopyQueryPoolResults"),
    );
    a_secondary_writes_on_the_queue_of_its_primary(
        |cmd, pool| cmd.execute(&[cmd.gpu.secondary(|cmd| write(cmd, pool))]),
        copy,
        race(READ_RACING_WRITE),
    );
}

#[test]
fn one_queue_orders_its_own_query_commands() {
    queues().pair(race(READ_RACING_WRITE), |gpu, mended| {
        let pool = timestamps(gpu);
        for act in [reset, write, copy, reset, write] {
            gpu.record(gpu.queue, |cmd| act(cmd, pool)).submit();
        }
        gpu.record(if mended { gpu.queue } else { gpu.second_queue() }, |cmd| copy(cmd, pool))
            .submit();
    });
}

#[test]
fn two_queues_may_copy_at_once_and_may_use_other_queries() {
    queues().clean(|gpu| {
        let (pool, cmd) = (timestamps(gpu), gpu.begin());
        write(cmd, pool);
        cmd.run();
        for (queue, query) in [(gpu.queue, 4), (gpu.compute_queue(), 5)] {
            let cmd = gpu.begin_on(queue);
            copy(cmd, pool);
            unsafe {
                gpu.cmd_write_timestamp(cmd.raw, vk::PipelineStageFlags::TOP_OF_PIPE, pool, query)
            };
            cmd.submit();
        }
    });
}

#[test]
fn the_host_resets_only_what_has_finished() {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let pool = timestamps(gpu);
        write(cmd, pool);
        pool
    };
    too_early(queues(), race(WRITE_AFTER_WRITE).by("vkResetQueryPool"), record, |gpu, pool| {
        reset_on_host(gpu, pool, 3..8);
        reset_on_host(gpu, pool, 0..3);
    });
}

#[test]
fn a_batch_that_still_waits_for_its_signal_uses_its_queries() {
    queues().tolerate(POOL_IN_USE).pair(race(WRITE_AFTER_WRITE), |gpu, mended| {
        let (pool, gate) = (timestamps(gpu), gpu.timeline("gate"));
        gpu.record(gpu.queue, |cmd| write(cmd, pool)).wait_value(gate, 1, ALL).submit();
        reset_on_host(gpu, pool, if mended { 3..8 } else { 0..8 });
        gpu.signal(gate, 1);
    });
}

#[test]
fn a_pool_is_destroyed() {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let info = vk::QueryPoolCreateInfo::default().query_count(1);
        let pool = gpu.own(unsafe { gpu.create_query_pool(&info, None) }.unwrap());
        reset_on_host(gpu, pool, 0..1);
        unsafe {
            gpu.cmd_begin_query(cmd.raw, pool, 0, Default::default());
            gpu.cmd_end_query(cmd.raw, pool, 0);
        }
        gpu.name(pool, "occlusion")
    };
    too_early(queues(), destroyed("occlusion").after("vkCmdEndQuery"), record, |gpu, pool| {
        gpu.destroy(pool)
    });
}

fn results_show_that_a_query_has_finished(read: fn(&Gpu, vk::QueryPool)) {
    Setup::default().tolerate(POOL_IN_USE).pair(race(WRITE_AFTER_WRITE), |gpu, mended| {
        let pool = timestamps(gpu);
        gpu.record(gpu.queue, |cmd| write(cmd, pool)).submit();
        if mended {
            read(gpu, pool);
        }
        reset_on_host(gpu, pool, 0..8);
    });
}

cases! { results_show_that_a_query_has_finished:
    a_wait_for_results_frees_a_query(|gpu, pool| {
        unsafe { gpu.get_query_pool_results(pool, 2, &mut [0_u32], Flags::WAIT) }.unwrap();
    });
    availability_frees_a_query_among_others_that_are_not_ready(|gpu, pool| {
        let (mut results, flags) = ([[0_u64; 2]; 8], Flags::TYPE_64 | Flags::WITH_AVAILABILITY);
        while results[2][1] == 0 {
            let result = unsafe { gpu.get_query_pool_results(pool, 0, &mut results, flags) };
            assert_eq!(result, Err(vk::Result::NOT_READY));
        }
    });
}
