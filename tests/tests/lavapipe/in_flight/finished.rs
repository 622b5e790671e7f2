//! The ways in which the host comes to know that work has finished.

use std::sync::{Arc, Barrier as Meeting};

use syncval_test_layer::queues::fail_next_submit;

use super::*;

/// Has `submit` submit a dispatch, and wait for it if it is mended. Then destroys the pipeline and
/// begins the command buffer again.
#[track_caller]
fn known_finished(submit: fn(&Gpu, Batch, bool)) {
    known_finished_on(queues(), submit);
}

#[track_caller]
fn known_finished_on(setup: Setup, submit: fn(&Gpu, Batch, bool)) {
    setup.pair([destroyed("pipeline"), Expect::error(COMMAND_BUFFER_IN_USE)], |gpu, mended| {
        let cmd = gpu.begin();
        let pipeline = dispatch(cmd);
        submit(gpu, cmd.batch(), mended);
        gpu.destroy(pipeline);
        cmd.begin();
    });
}

cases! { known_finished:
    by_a_later_fence_of_its_queue(|gpu, batch, mended| {
        batch.submit();
        gpu.begin_on(if mended { gpu.queue } else { gpu.second_queue() }).run();
    });
    by_an_idle_queue(|gpu, batch, mended| {
        batch.submit();
        let queue = if mended { gpu.queue } else { gpu.second_queue() };
        unsafe { gpu.queue_wait_idle(queue.raw) }.unwrap();
    });
    by_a_chain_of_semaphores_with_narrow_masks(|gpu, batch, mended| {
        let ([first, second], fence) = (["first", "second"].map(|it| gpu.semaphore(it)), gpu.fence());
        batch.signal(first, Stage::COMPUTE_SHADER).submit();
        gpu.batch(gpu.compute_queue()).wait(first, Stage::COPY).signal(second, Stage::CLEAR).submit();
        let last = gpu.batch(gpu.transfer_queue()).fence(fence);
        if mended { last.wait(second, Stage::COPY) } else { last }.submit();
        gpu.wait(fence);
    });
    by_a_timeline_value(|gpu, batch, mended| {
        let frames = gpu.timeline("frames");
        gpu.batch(gpu.queue).signal_value(frames, 1, ALL).submit();
        batch.signal_value(frames, 2, Stage::COMPUTE_SHADER).submit();
        gpu.reach(frames, if mended { 2 } else { 1 });
    });
    by_reading_a_timeline(|gpu, batch, mended| {
        let frames = gpu.timeline("frames");
        batch.signal_value(frames, 1, ALL).submit();
        if mended {
            gpu.poll(frames, 1);
        }
    });
}

#[test]
fn by_a_wait_for_any_of_two_fences_that_follow_it() {
    // The Khronos layer learns nothing from such a wait.
    let setup = queues()
        .tolerate("VUID-vkDestroyPipeline-pipeline-00765")
        .tolerate("VUID-vkBeginCommandBuffer-commandBuffer-00049");
    known_finished_on(setup, |gpu, batch, mended| {
        let fences = [gpu.fence(), gpu.fence()];
        batch.fence(fences[0]).submit();
        gpu.batch(if mended { gpu.queue } else { gpu.second_queue() }).fence(fences[1]).submit();
        unsafe { gpu.wait_for_fences(&fences, false, PATIENCE) }.unwrap();
    });
}

/// On lavapipe itself, so the pipeline is really idle: by a wait that the checker does not see.
#[test]
fn by_an_event_that_follows_it() {
    pair(destroyed("pipeline"), |gpu, mended| {
        let (cmd, event) = (gpu.begin(), gpu.event("done", true));
        let set = || cmd.set_event(event, Barrier::new(EVERYTHING, NOTHING));
        cmd.execute(&[gpu.secondary(|cmd| cmd.fill(gpu.buffer("first")))]);
        let pipeline = dispatch(cmd);
        cmd.barrier(EVERYTHING, EVERYTHING);
        let again = || unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
        if mended {
            (again(), set())
        } else {
            (set(), again())
        };
        cmd.submit();
        while !unsafe { gpu.get_event_status(event.raw) }.unwrap() {}
        let unchecked = unsafe { ash::Device::load(gpu.vulkan.fp_v1_0(), gpu.handle()) };
        unsafe { unchecked.device_wait_idle() }.unwrap();
        gpu.destroy(pipeline);
    });
}

#[test]
fn by_an_acquire_of_the_image_that_it_drew() {
    let server = Xvfb::start();
    queues().presenting().pair(destroyed("pipeline"), |gpu, mended| {
        let swapchain = gpu.swapchain(&server);
        let (cmd, frame) = (gpu.begin(), swapchain.acquire());
        let pipeline = dispatch(cmd);
        cmd.batch().submit();
        swapchain.show(frame);
        let again = swapchain.acquire_again(frame);
        if mended {
            gpu.wait(again.fence);
        }
        gpu.destroy(pipeline);
    });
}

#[test]
fn a_submit_that_fails_uses_nothing() {
    // No other layer may stand between the test and the one that fails the submit.
    queues().stand_in().pair(
        [destroyed("pipeline"), destroyed("fence"), destroyed("done")],
        |gpu, fails| {
            let (cmd, fence, done) =
                (gpu.begin(), gpu.name(gpu.fence(), "fence"), gpu.semaphore("done"));
            let pipeline = dispatch(cmd);
            if fails {
                unsafe {
                    fail_next_submit(gpu.vulkan, gpu.handle(), vk::Result::ERROR_OUT_OF_HOST_MEMORY)
                };
            }
            assert_eq!(cmd.batch().signal(done, ALL).fence(fence).try_submit().is_err(), fails);
            gpu.destroy(pipeline);
            gpu.destroy(fence);
            gpu.destroy(done);
        },
    );
}

#[test]
fn nothing_is_pending_on_a_lost_device() {
    let (setup, lost) = (queues(), vk::Result::ERROR_DEVICE_LOST);
    for mode in MODES {
        let vulkan = Instance::new(entry(), &setup);
        let gpu = Gpu::new(&vulkan, &setup, mode).unwrap();
        let (cmd, gate, fence) = (gpu.begin(), gpu.timeline("gate"), gpu.fence());
        let pipeline = dispatch(cmd);
        cmd.batch().wait_value(gate, 1, ALL).fence(fence).submit();
        unsafe { fail_next_submit(&vulkan, gpu.handle(), lost) };
        assert_eq!(gpu.batch(gpu.second_queue()).try_submit(), Err(lost));
        gpu.destroy(pipeline);
        gpu.destroy(cmd.pool);
        gpu.destroy(fence);
        gpu.destroy(gate);
        gpu.assert_clean();
        unsafe { gpu.destroy_device(None) };
    }
}

#[test]
fn a_wait_that_returns_late_says_nothing_of_its_fences_next_submit() {
    Setup::default().stand_in().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, meeting) = (gpu.buffer("data"), Arc::new(Meeting::new(2)));
        let (fence, device) = (gpu.begin().submit(), ash::Device::clone(gpu));
        std::thread::scope(|scope| {
            scope.spawn(|| {
                linger_in_next_wait(meeting.clone());
                unsafe { device.wait_for_fences(&[fence], true, PATIENCE) }.unwrap();
            });
            meeting.wait();
            gpu.wait(fence);
            unsafe { gpu.reset_fences(&[fence]) }.unwrap();
            gpu.record(gpu.queue, |cmd| cmd.write(data)).fence(fence).submit();
            meeting.wait();
        });
        if mended {
            gpu.wait(fence);
        }
        gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
    });
}
