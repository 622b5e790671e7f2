//! A call that the messenger refuses reaches neither the driver nor the checker's state.

use ash::prelude::VkResult;

use super::*;

const REFUSED: vk::Result = vk::Result::ERROR_VALIDATION_FAILED_EXT;

/// A buffer whose first word shows whether a fill has run.
fn marked(gpu: &Gpu) -> Buffer {
    let buffer = gpu.buffer("marked");
    gpu.write(buffer, &[7]);
    buffer
}

fn is_marked(gpu: &Gpu, buffer: Buffer) -> bool {
    gpu.idle();
    gpu.read(buffer)[0] == 7
}

#[test]
fn a_command_leaves_no_trace_and_may_be_refused_again() {
    exactly(|gpu| {
        let (buffer, cmd) = (marked(gpu), gpu.begin());
        cmd.read(buffer);
        for _ in 0..2 {
            refuses(gpu, &[WRITE_AFTER_READ], || cmd.fill(buffer));
        }
        cmd.read(buffer);
        cmd.run();
        assert!(is_marked(gpu, buffer));
    });
}

#[test]
fn a_command_that_is_not_refused_runs() {
    exactly(|gpu| {
        let (buffer, cmd) = (marked(gpu), gpu.begin());
        cmd.read(buffer);
        hears(gpu, &[WRITE_AFTER_READ], || cmd.fill(buffer));
        cmd.run();
        assert!(!is_marked(gpu, buffer));
    });
}

#[test]
fn a_refused_barrier_orders_nothing() {
    exactly(|gpu| {
        let (image, buffer, cmd) = (gpu.image("image"), gpu.buffer("buffer"), gpu.begin());
        cmd.clear(image);
        cmd.fill(buffer);
        let sound = Barrier::new(TRANSFER_WRITE, TRANSFER_READ).buffer(buffer);
        let racy =
            Barrier::new(NOTHING, NOTHING).transition(image, Layout::UNDEFINED, image.layout);
        refuses(gpu, &[WRITE_AFTER_WRITE], || cmd.barriers(&[sound, racy]));
        refuses(gpu, &[READ_AFTER_WRITE], || cmd.read(buffer));
        cmd.barrier(CLEAR_WRITE, COPY_READ);
        cmd.read(buffer);
        cmd.read_image(image);
        cmd.run();
    });
}

#[test]
fn a_refused_dispatch_keeps_what_was_bound() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
        let dispatch = || unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
        cmd.fill(buffer);
        cmd.bind(gpu.compute(shader!("store.comp"), &[storage(buffer)]));
        refuses(gpu, &[WRITE_AFTER_WRITE], dispatch);
        cmd.barrier(CLEAR_WRITE, COMPUTE_WRITE);
        dispatch();
        refuses(gpu, &[WRITE_AFTER_WRITE], dispatch);
        cmd.run();
    });
}

#[test]
fn a_refused_pass_has_not_begun() {
    exactly(|gpu| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        let pass = PassDesc::to(image.cleared()).build(gpu, PassVersion::Two);
        cmd.read_image(image);
        refuses(gpu, &[WRITE_AFTER_READ], || cmd.begin_pass(&pass));
        cmd.read_image(image);
        cmd.barrier(COPY_READ, COLOR_WRITE);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

#[test]
fn no_secondary_of_a_refused_call_runs() {
    exactly(|gpu| {
        let (first, second, cmd) = (marked(gpu), marked(gpu), gpu.begin());
        let fills = [first, second].map(|buffer| gpu.secondary(|cmd| cmd.fill(buffer)));
        cmd.read(second);
        for _ in 0..2 {
            refuses(gpu, &[WRITE_AFTER_READ], || cmd.execute(&fills));
        }
        cmd.read(first);
        cmd.run();
        assert!(is_marked(gpu, first) && is_marked(gpu, second));
    });
}

fn a_refused_submit_can_be_made_again(submit: fn(Batch) -> VkResult<()>) {
    exactly(|gpu| {
        let (buffer, fence) = (marked(gpu), gpu.fence());
        let (read, written) = (gpu.semaphore("read"), gpu.timeline("written"));
        let cmd = gpu.begin();
        cmd.fill(buffer);
        cmd.end();
        let fill = |stages| {
            let batch = gpu.batch(gpu.queue).commands(cmd.raw).wait(read, stages);
            submit(batch.signal_value(written, 1, ALL).fence(fence))
        };
        reading(gpu, buffer).signal(read, ALL).submit();
        for _ in 0..2 {
            let result = refuses(gpu, &[WRITE_AFTER_READ], || fill(Stage::VERTEX_SHADER));
            assert_eq!(result, Err(REFUSED));
        }
        reading(gpu, buffer).submit();
        assert!(is_marked(gpu, buffer));
        assert_eq!(unsafe { gpu.get_fence_status(fence) }, Ok(false));
        assert_eq!(unsafe { gpu.get_semaphore_counter_value(written) }, Ok(0));

        assert_eq!(fill(ALL), Ok(()));
        gpu.wait(fence);
        reading(gpu, buffer).submit();
        assert!(!is_marked(gpu, buffer));
    });
}

cases! { a_refused_submit_can_be_made_again:
    a_refused_submit_leaves_no_trace(|batch| batch.try_submit1());
    nor_does_the_second_submit_command(|batch| batch.try_submit());
}

#[test]
fn a_refused_submit_leaves_its_wait_for_the_next() {
    exactly_on(Setup::default().many_queues(), |gpu| {
        let (buffer, written) = (gpu.buffer("buffer"), gpu.semaphore("written"));
        gpu.record(gpu.second_queue(), |cmd| cmd.fill(buffer)).signal(written, ALL).submit();
        let read = |stages| reading(gpu, buffer).wait(written, stages).try_submit();
        assert_eq!(refuses(gpu, &[READ_AFTER_WRITE], || read(Stage::VERTEX_SHADER)), Err(REFUSED));
        let unlinked = || reading(gpu, buffer).try_submit();
        assert_eq!(refuses(gpu, &[READ_RACING_WRITE], unlinked), Err(REFUSED));
        assert_eq!(read(Stage::TRANSFER), Ok(()));
    });
}

#[test]
fn the_sound_batches_of_a_refused_submit_are_refused_too() {
    exactly(|gpu| {
        let buffer = marked(gpu);
        let commands = [gpu.begin(), gpu.begin()].map(|cmd| {
            cmd.fill(buffer);
            [cmd.end()]
        });
        let batches = commands.each_ref().map(|it| vk::SubmitInfo::default().command_buffers(it));
        let submit = || unsafe { gpu.queue_submit(gpu.queue.raw, &batches, vk::Fence::null()) };
        assert_eq!(refuses(gpu, &[WRITE_AFTER_WRITE], submit), Err(REFUSED));
        reading(gpu, buffer).submit();
        assert!(is_marked(gpu, buffer));
    });
}

#[test]
fn a_refused_signal_leaves_the_work_held() {
    exactly(|gpu| {
        let (buffer, gate, fence) = (gpu.buffer("buffer"), gpu.timeline("gate"), gpu.fence());
        filling(gpu, buffer).fence(fence).submit();
        reading(gpu, buffer).wait_value(gate, 1, ALL).submit();
        let info = vk::SemaphoreSignalInfo::default().semaphore(gate).value(1);
        let signal = || unsafe { gpu.signal_semaphore(&info) };
        for _ in 0..2 {
            assert_eq!(refuses(gpu, &[READ_AFTER_WRITE], signal), Err(REFUSED));
        }
        assert_eq!(unsafe { gpu.get_semaphore_counter_value(gate) }, Ok(0));
        gpu.wait(fence);
        assert_eq!(signal(), Ok(()));
    });
}

#[test]
fn a_refused_present_leaves_the_image_acquired() {
    let server = Xvfb::start();
    exactly_on(Setup::default().presenting(), |gpu| {
        let (swapchain, ready) = (gpu.swapchain(&server), gpu.semaphore("ready"));
        let frame = swapchain.acquire();
        swapchain.prepare(frame, ready);
        let present = || swapchain.present_with(frame, Default::default());
        assert_eq!(refuses(gpu, &[PRESENT_AFTER_WRITE], present), Err(REFUSED));
        swapchain.present(frame, &[ready]);
    });
}

#[test]
fn background_mode_refuses_nothing() {
    under(Layers::new(&[CHECKER]), Setup::default(), |gpu| {
        let buffer = marked(gpu);
        reading(gpu, buffer).submit();
        refuses(gpu, &[WRITE_AFTER_READ], || {
            filling(gpu, buffer).submit();
            assert!(!is_marked(gpu, buffer));
        });
    });
}

#[test]
fn a_buffer_in_use_is_not_destroyed() {
    exactly(|gpu| {
        let (buffer, cmd) = (marked(gpu), gpu.begin());
        cmd.read(buffer);
        cmd.submit();
        for _ in 0..2 {
            // SAFETY: the call is refused.
            let destroy = || unsafe { gpu.destroy_buffer(buffer.raw, None) };
            refuses(gpu, &[DESTROYED_IN_USE], destroy);
        }
        gpu.idle();
        let cmd = gpu.begin();
        cmd.fill(buffer);
        cmd.run();
        assert!(!is_marked(gpu, buffer));
    });
}

#[test]
fn what_is_pending_outlives_refused_resets_updates_and_destroys() {
    exactly(|gpu| {
        let (buffer, gate, fence) = (marked(gpu), gpu.timeline("gate"), gpu.fence());
        let (cmd, program) = (gpu.begin(), gpu.compute(shader!("store.comp"), &[storage(buffer)]));
        let other = storage(gpu.buffer("other"));
        cmd.dispatch(program);
        cmd.batch().wait_value(gate, 1, ALL).fence(fence).submit();
        for _ in 0..2 {
            let begin = || unsafe { gpu.begin_command_buffer(cmd.raw, &Default::default()) };
            assert_eq!(refuses(gpu, &[COMMAND_BUFFER_IN_USE], begin), Err(REFUSED));
            let reset = || unsafe { gpu.reset_fences(&[fence]) };
            assert_eq!(refuses(gpu, &[FENCE_IN_USE], reset), Err(REFUSED));
            let submit = || gpu.batch(gpu.queue).fence(fence).try_submit();
            assert_eq!(refuses(gpu, &[FENCE_IN_USE], submit), Err(REFUSED));
            refuses(gpu, &[DESCRIPTOR_IN_USE], || {
                gpu.write_set(program.set.unwrap(), 0, 0, &other)
            });
            refuses(gpu, &[DESTROYED_IN_USE], || unsafe {
                gpu.destroy_command_pool(cmd.pool, None)
            });
            refuses(gpu, &[DESTROYED_IN_USE], || unsafe {
                gpu.destroy_pipeline(program.pipeline, None)
            });
        }
        gpu.signal(gate, 1);
        gpu.wait(fence);
        assert!(!is_marked(gpu, buffer));
    });
}
