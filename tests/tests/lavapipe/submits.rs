//! Command buffers, submits, and what the host's waits prove.

use syncval_tests::*;

/// `vkQueueSubmit` and `vkQueueSubmit2`.
const SPELLINGS: [fn(Batch); 2] = [|batch| batch.submit1(), |batch| batch.submit()];

fn race() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("data").by("vkCmdCopyBuffer").after("vkCmdFillBuffer")
}

/// Two command buffers, still recording: one fills a buffer and the other reads it.
fn writer_and_reader<'a>(gpu: &'a Gpu) -> [Cmd<'a>; 2] {
    let (writer, reader, data) = (gpu.begin(), gpu.begin(), gpu.buffer("data"));
    writer.fill(data);
    reader.read(data);
    [writer, reader]
}

#[test]
fn the_end_of_a_command_buffer_orders_nothing() {
    for submit in SPELLINGS {
        pair(race(), |gpu, mended| {
            let [writer, reader] = writer_and_reader(gpu);
            if mended {
                writer.barrier(CLEAR_WRITE, COPY_READ);
            }
            submit(writer.batch().commands(reader.end()));
        });
    }
}

#[test]
fn the_end_of_a_submit_orders_nothing() {
    for submit in SPELLINGS {
        pair(race(), |gpu, mended| {
            let ([writer, reader], between) = (writer_and_reader(gpu), gpu.begin());
            if mended {
                between.barrier(CLEAR_WRITE, COPY_READ);
            }
            [writer, between, reader].into_iter().for_each(|cmd| submit(cmd.batch()));
        });
    }
}

#[test]
fn the_batches_of_one_submit_run_in_order() {
    pair(race(), |gpu, mended| {
        let ([writer, reader], barrier) = (writer_and_reader(gpu), gpu.begin());
        barrier.barrier(CLEAR_WRITE, COPY_READ);
        let order = if mended { [writer, barrier, reader] } else { [barrier, writer, reader] };
        let lists = order.map(|cmd| [cmd.end()]);
        let batches = lists.each_ref().map(|list| vk::SubmitInfo::default().command_buffers(list));
        // SAFETY: the command buffers have ended.
        unsafe { gpu.queue_submit(gpu.queue.raw, &batches, vk::Fence::null()) }.unwrap();
    });
}

#[test]
fn a_semaphore_links_two_batches_of_one_submit() {
    pair(race(), |gpu, mended| {
        let [writer, reader] = writer_and_reader(gpu)
            .map(|cmd| [vk::CommandBufferSubmitInfo::default().command_buffer(cmd.end())]);
        let link = vk::SemaphoreSubmitInfo::default().semaphore(gpu.semaphore("link"));
        let signal = [link.stage_mask(Stage::ALL_COMMANDS)];
        let wait = [link.stage_mask(if mended { Stage::COPY } else { Stage::COMPUTE_SHADER })];
        let batches = [
            vk::SubmitInfo2::default()
                .command_buffer_infos(&writer)
                .signal_semaphore_infos(&signal),
            vk::SubmitInfo2::default().wait_semaphore_infos(&wait).command_buffer_infos(&reader),
        ];
        // SAFETY: the command buffers have ended, and the signal comes before its wait.
        unsafe { gpu.queue_submit2(gpu.queue.raw, &batches, vk::Fence::null()) }.unwrap();
    });
}

#[test]
fn the_order_of_submission_counts_and_not_that_of_recording() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let [writer, reader] = writer_and_reader(gpu);
        writer.barrier(CLEAR_WRITE, COPY_READ);
        let [first, second] = if mended { [writer, reader] } else { [reader, writer] };
        first.submit();
        second.submit();
    });
}

#[test]
fn each_wait_on_the_host_covers_the_work() {
    // SAFETY: the fence and the queue are the device's.
    let waits: [fn(&Gpu, vk::Fence); 4] = unsafe {
        [
            |gpu, fence| gpu.wait(fence),
            |gpu, fence| {
                while !gpu.get_fence_status(fence).unwrap() {
                    std::thread::yield_now()
                }
            },
            |gpu, _| gpu.queue_wait_idle(gpu.queue.raw).unwrap(),
            |gpu, _| gpu.idle(),
        ]
    };
    for wait in waits {
        pair(race(), |gpu, mended| {
            let [writer, reader] = writer_and_reader(gpu);
            let fence = writer.submit();
            if mended {
                wait(gpu, fence);
            }
            reader.submit();
        });
    }
}

#[test]
fn a_fence_covers_earlier_submits_and_not_later_ones() {
    pair(race(), |gpu, mended| {
        let [writer, reader] = writer_and_reader(gpu);
        let [before, after] = [gpu.fence(), gpu.fence()];
        gpu.batch(gpu.queue).fence(before).submit();
        writer.batch().submit();
        gpu.batch(gpu.queue).fence(after).submit();
        gpu.wait(if mended { after } else { before });
        reader.submit();
    });
}

#[test]
fn a_submit_of_no_batches_still_signals_its_fence() {
    pair(race(), |gpu, mended| {
        let ([writer, reader], fence) = (writer_and_reader(gpu), gpu.fence());
        writer.batch().submit();
        // SAFETY: the fence is unsignalled.
        unsafe { gpu.queue_submit(gpu.queue.raw, &[], fence) }.unwrap();
        if mended {
            gpu.wait(fence);
        }
        reader.submit();
    });
}

#[test]
fn a_wait_that_times_out_proves_nothing() {
    pair(race(), |gpu, mended| {
        let ([writer, reader], gate, fence) =
            (writer_and_reader(gpu), gpu.timeline("gate"), gpu.fence());
        // A wait in a stage that the fill does not use holds it back only on lavapipe.
        writer.batch().wait_value(gate, 1, Stage::COMPUTE_SHADER).fence(fence).submit();
        // SAFETY: the fence and the semaphore are the device's.
        unsafe {
            assert_eq!(gpu.wait_for_fences(&[fence], true, 0), Err(vk::Result::TIMEOUT));
            assert_eq!(gpu.get_fence_status(fence), Ok(false));
            gpu.signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(gate).value(1))
                .unwrap();
        }
        if mended {
            gpu.wait(fence);
        }
        reader.submit();
    });
}

#[test]
fn a_reused_fence_stands_for_its_latest_submit() {
    pair(race(), |gpu, mended| {
        let ([writer, reader], fence) = (writer_and_reader(gpu), gpu.begin().submit());
        gpu.wait(fence);
        // SAFETY: the fence is not pending.
        unsafe { gpu.reset_fences(&[fence]) }.unwrap();
        writer.batch().fence(fence).submit();
        if mended {
            gpu.wait(fence);
        }
        reader.submit();
    });
}

#[test]
fn a_command_buffer_submitted_twice_races_with_itself() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        if mended {
            cmd.barrier(CLEAR_WRITE, CLEAR_WRITE);
        }
        cmd.fill(data);
        cmd.batch().submit();
        gpu.batch(gpu.queue).commands(cmd.raw).submit();
    });
}

#[test]
fn each_way_to_reset_drops_the_old_recording() {
    // SAFETY: the command buffer is not pending.
    let resets: [fn(Cmd); 3] = unsafe {
        [
            |_| {},
            |cmd| cmd.gpu.reset_command_buffer(cmd.raw, Default::default()).unwrap(),
            |cmd| cmd.gpu.reset_command_pool(cmd.pool, Default::default()).unwrap(),
        ]
    };
    for reset in resets {
        pair(race(), |gpu, mended| {
            let (cmd, [data, other]) = (gpu.begin(), gpu.buffers(["data", "other"]));
            cmd.fill(data);
            cmd.barrier(CLEAR_WRITE, COPY_READ);
            cmd.run();
            reset(cmd);
            cmd.begin();
            cmd.fill(if mended { other } else { data });
            let reader = gpu.begin();
            reader.read(data);
            cmd.batch().commands(reader.end()).submit();
        });
    }
}

#[test]
fn a_resubmitted_recording_is_judged_against_what_ran_since() {
    pair(race(), |gpu, mended| {
        let [writer, reader] = writer_and_reader(gpu);
        reader.run();
        let fence = writer.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.batch(gpu.queue).commands(reader.raw).submit();
    });
}

#[test]
fn a_recording_that_is_never_submitted_is_judged_on_its_own() {
    let endings: [fn(Cmd); 3] = [
        |cmd| _ = cmd.end(),
        |cmd| {
            cmd.end();
            cmd.begin();
        },
        |cmd| {
            cmd.end();
            cmd.gpu.destroy(cmd.pool);
        },
    ];
    for ending in endings {
        pair(race(), |gpu, mended| {
            let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
            cmd.fill(data);
            if mended {
                cmd.barrier(CLEAR_WRITE, COPY_READ);
            }
            cmd.read(data);
            ending(cmd);
        });
    }
}

#[test]
fn a_recording_that_is_never_submitted_races_with_no_other() {
    pair(race(), |gpu, mended| {
        let [writer, reader] = writer_and_reader(gpu);
        let batch = writer.batch();
        if !mended {
            batch.submit();
        }
        reader.submit();
    });
}

#[test]
fn two_frames_in_flight_need_two_buffers() {
    pair(Expect::error(WRITE_AFTER_READ).on("uniforms").count(5), |gpu, mended| {
        let (buffers, mut fences) = (gpu.buffers(["uniforms"; 2]), Vec::new());
        for frame in 0..6_usize {
            if let Some(finished) = frame.checked_sub(2) {
                gpu.wait(fences[finished]);
            }
            let (cmd, uniforms) = (gpu.begin(), buffers[if mended { frame % 2 } else { 0 }]);
            cmd.fill(uniforms);
            cmd.barrier(CLEAR_WRITE, COMPUTE_READ);
            cmd.load(uniforms);
            fences.push(cmd.submit());
        }
    });
}
