//! The swapchain, under Xvfb.

use super::*;

const PRESENTABLE: Layout = Layout::PRESENT_SRC_KHR;

#[track_caller]
pub fn swapchain_pair(expected: Expect, program: impl Fn(&Gpu, &Swapchain, bool)) {
    swapchain_pair_on(Setup::default(), expected, program);
}

#[track_caller]
fn swapchain_pair_on(setup: Setup, expected: Expect, program: impl Fn(&Gpu, &Swapchain, bool)) {
    let server = Xvfb::start();
    // Reads of a presentable image stay in its layout, since a transition would be a write.
    let setup = setup.tolerate("VUID-vkCmdDraw-None-09600");
    setup.presenting().pair(expected, |gpu, mended| program(gpu, &gpu.swapchain(&server), mended));
}

fn error(id: &'static str) -> Expect {
    Expect::error(id).on("frame")
}

/// A batch whose transition of the frame follows the transfer stage.
pub fn first_use<'a>(gpu: &'a Gpu, frame: Frame) -> Batch<'a> {
    gpu.record(gpu.queue, |cmd| cmd.discard(frame.image, TRANSFER_WRITE.execution(), EVERYTHING))
}

fn first_use_chains_from_the_wait(acquire: fn(&Swapchain) -> Frame, call: &'static str) {
    swapchain_pair(error(WRITE_AFTER_READ).after(call), |gpu, swapchain, mended| {
        let frame = acquire(swapchain);
        let stages = if mended { Stage::TRANSFER } else { Stage::COLOR_ATTACHMENT_OUTPUT };
        first_use(gpu, frame).wait(frame.acquired, stages).submit();
    });
}

cases! { first_use_chains_from_the_wait:
    an_acquire_is_a_read(|it| it.acquire(), "vkAcquireNextImageKHR");
    so_is_the_second_acquire_command(|it| it.acquire2(), "vkAcquireNextImage2KHR");
}

#[test]
fn the_fence_of_an_acquire_serves_as_well_as_its_semaphore() {
    swapchain_pair(error(WRITE_RACING_READ), |gpu, swapchain, mended| {
        let frame = swapchain.acquire();
        if mended {
            gpu.wait(frame.fence);
        }
        first_use(gpu, frame).submit();
    });
}

#[test]
fn each_image_has_its_own_acquire() {
    swapchain_pair(error(WRITE_RACING_READ), |gpu, swapchain, mended| {
        let [first, second] = [swapchain.acquire(), swapchain.acquire()];
        first_use(gpu, second).wait(if mended { second } else { first }.acquired, ALL).submit();
    });
}

fn present_follows_the_frame(wait: fn(&Gpu, vk::Semaphore) -> Option<vk::Semaphore>) {
    swapchain_pair(error(PRESENT_AFTER_WRITE), |gpu, swapchain, mended| {
        let (frame, ready) = (swapchain.acquire(), gpu.semaphore("ready"));
        swapchain.prepare(frame, ready);
        swapchain.present(frame, if mended { wait(gpu, ready) } else { None }.as_slice());
    });
}

cases! { present_follows_the_frame:
    a_present_needs_a_semaphore_even_on_the_same_queue(|_, ready| Some(ready));
    a_wait_on_the_host_serves_a_present_too(|gpu, _| {
        gpu.begin().run();
        None
    });
}

#[test]
fn the_signal_before_a_present_must_cover_the_last_transition() {
    swapchain_pair(error(PRESENT_AFTER_WRITE), |gpu, swapchain, mended| {
        let (frame, ready) = (swapchain.acquire(), gpu.semaphore("ready"));
        let dst = if mended { COLOR_WRITE.execution() } else { NOTHING };
        gpu.record(gpu.queue, |cmd| cmd.discard(frame.image.layout(PRESENTABLE), EVERYTHING, dst))
            .wait(frame.acquired, ALL)
            .signal(ready, Stage::COLOR_ATTACHMENT_OUTPUT)
            .submit();
        swapchain.present(frame, &[ready]);
    });
}

/// A valid read needs a transition between it and the present, and that write would be reported
/// in its place. So this one names the wrong layout, which lavapipe does not mind.
fn read_presentable(gpu: &Gpu, frame: Frame) -> vk::CommandBuffer {
    let cmd = gpu.begin();
    cmd.barrier(EVERYTHING, COPY_READ);
    cmd.read_image(frame.image);
    cmd.end()
}

#[test]
fn a_present_follows_reads_too() {
    swapchain_pair(error(PRESENT_AFTER_READ), |gpu, swapchain, mended| {
        let (frame, [early, late]) =
            (swapchain.acquire(), ["early", "late"].map(|it| gpu.semaphore(it)));
        swapchain.prepare(frame, early);
        gpu.batch(gpu.queue).commands(read_presentable(gpu, frame)).signal(late, ALL).submit();
        swapchain.present(frame, &[if mended { late } else { early }]);
    });
}

fn use_follows_a_present(touch: for<'a> fn(&'a Gpu, Frame) -> Batch<'a>, id: &'static str) {
    swapchain_pair(error(id).after("vkQueuePresentKHR"), |gpu, swapchain, mended| {
        let frame = swapchain.acquire();
        swapchain.show(frame);
        let again = swapchain.acquire_again(frame);
        // An idle device does not end the presentation engine's use.
        gpu.idle();
        let batch = touch(gpu, again);
        if mended { batch.wait(again.acquired, ALL) } else { batch }.submit();
    });
}

cases! { use_follows_a_present:
    a_presented_image_may_not_be_written(first_use, WRITE_AFTER_PRESENT);
    a_presented_image_may_not_be_read(
        |gpu, frame| gpu.batch(gpu.queue).commands(read_presentable(gpu, frame)),
        READ_AFTER_PRESENT,
    );
}

#[test]
fn a_second_acquire_waited_for_at_the_wrong_stage_is_a_read() {
    swapchain_pair(error(WRITE_AFTER_READ), |gpu, swapchain, mended| {
        let frame = swapchain.acquire();
        swapchain.show(frame);
        let again = swapchain.acquire_again(frame);
        let stages = if mended { Stage::TRANSFER } else { Stage::COMPUTE_SHADER };
        first_use(gpu, again).wait(again.acquired, stages).submit();
    });
}

#[test]
fn a_present_fence_frees_the_semaphore() {
    let setup = Setup::default()
        .instance_extension(ash::khr::get_surface_capabilities2::NAME)
        .instance_extension(ash::ext::surface_maintenance1::NAME)
        .extension_with::<vk::PhysicalDeviceSwapchainMaintenance1FeaturesEXT>(
            ash::ext::swapchain_maintenance1::NAME,
        );
    swapchain_pair_on(
        setup,
        Expect::error(SEMAPHORE_IN_USE).on("ready"),
        |gpu, swapchain, mended| {
            let ([first, second], ready) =
                ([(); 2].map(|()| swapchain.acquire()), gpu.semaphore("ready"));
            let (waits, fences) = ([ready], [gpu.fence()]);
            let mut fence_info = vk::SwapchainPresentFenceInfoEXT::default().fences(&fences);
            let info =
                vk::PresentInfoKHR::default().wait_semaphores(&waits).push_next(&mut fence_info);
            swapchain.prepare(first, ready);
            swapchain.present_with(first, info).unwrap();
            if mended {
                gpu.wait(fences[0]);
            }
            swapchain.prepare(second, ready);
            gpu.wait(fences[0]);
        },
    );
}

#[test]
fn a_new_swapchain_starts_afresh_and_is_checked() {
    swapchain_pair(error(WRITE_RACING_READ), |gpu, old, mended| {
        old.show(old.acquire());
        let new = old.recreate();
        let frame = new.acquire();
        let batch = first_use(gpu, frame);
        if mended { batch.wait(frame.acquired, ALL) } else { batch }.submit();
    });
}

cases! { rejected_present_still_waits_and_reads:
    a_present_that_is_out_of_date_still_waits_and_reads(vk::Result::ERROR_OUT_OF_DATE_KHR);
    so_does_one_whose_timing_queue_is_full(vk::Result::from_raw(-1_000_208_000));
}

fn rejected_present_still_waits_and_reads(result: vk::Result) {
    swapchain_pair_on(
        Setup::default().stand_in(),
        error(PRESENT_AFTER_WRITE),
        |gpu, old, mended| {
            let (frame, ready) = (old.acquire(), [gpu.semaphore("ready")]);
            old.prepare(frame, ready[0]);
            let info =
                vk::PresentInfoKHR::default().wait_semaphores(if mended { &ready } else { &[] });
            reject_with(result);
            assert_eq!(old.present_with(frame, info), Err(result));
            gpu.idle();
            let new = old.recreate();
            let frame = new.acquire();
            let ready = if mended { ready[0] } else { gpu.semaphore("unused") };
            new.prepare(frame, ready);
            new.present(frame, &[ready]);
        },
    );
}

#[test]
fn an_acquire_that_is_out_of_date_signals_nothing() {
    let expected = Expect::error(READ_AFTER_WRITE).on("data");
    swapchain_pair_on(Setup::default().stand_in(), expected, |gpu, swapchain, mended| {
        let (data, semaphore, none) =
            (gpu.buffer("data"), gpu.semaphore("spare"), vk::Fence::null());
        go_out_of_date();
        // SAFETY: the semaphore is new.
        let result =
            unsafe { swapchain.commands.acquire_next_image(swapchain.raw, 0, semaphore, none) };
        assert_eq!(result, Err(vk::Result::ERROR_OUT_OF_DATE_KHR));
        let stages = if mended { Stage::COPY } else { Stage::CLEAR };
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(semaphore, stages).submit();
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait(semaphore, ALL).submit();
    });
}
