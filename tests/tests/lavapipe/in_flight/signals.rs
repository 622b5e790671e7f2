//! Fences and semaphores that are reused, reset or destroyed too early.

use super::*;

fn fence_in_use(call: &'static str) -> Expect {
    Expect::error(FENCE_IN_USE).on("fence").by(call)
}

fn reset(gpu: &Gpu, fence: vk::Fence) {
    unsafe { gpu.reset_fences(&[fence]) }.unwrap();
}

fn the_fence_of_a_submit(touch: fn(&Gpu, vk::Fence, bool), expected: Expect) {
    queues().pair(expected.after("vkQueueSubmit2"), |gpu, mended| {
        let [earlier, fence] = [gpu.fence(), gpu.name(gpu.fence(), "fence")];
        [earlier, fence].iter().for_each(|&fence| gpu.batch(gpu.queue).fence(fence).submit());
        gpu.wait(if mended { fence } else { earlier });
        touch(gpu, fence, mended);
    });
}

cases! { the_fence_of_a_submit:
    a_fence_is_reset(|gpu, fence, _| reset(gpu, fence), fence_in_use("vkResetFences"));
    a_fence_is_destroyed(|gpu, fence, _| gpu.destroy(fence), destroyed("fence"));
    a_fence_is_submitted_again(
        |gpu, fence, mended| {
            if mended {
                reset(gpu, fence);
            }
            gpu.batch(gpu.queue).fence(fence).submit1();
        },
        fence_in_use("vkQueueSubmit"),
    );
}

#[test]
fn a_later_fence_frees_an_earlier_one() {
    queues().clean(|gpu| {
        let earlier = gpu.begin().submit();
        gpu.begin().run();
        reset(gpu, earlier);
    });
}

#[test]
fn the_fence_of_a_sparse_bind() {
    queues().pair(fence_in_use("vkResetFences").after("vkQueueBindSparse"), |gpu, mended| {
        let fence = gpu.name(gpu.fence(), "fence");
        unsafe { gpu.queue_bind_sparse(gpu.queue.raw, &[Default::default()], fence) }.unwrap();
        if mended {
            gpu.wait(fence);
        }
        reset(gpu, fence);
    });
}

#[test]
fn a_semaphore_is_destroyed_while_a_wait_on_it_is_pending() {
    queues().pair(destroyed("ready").after("vkQueueSubmit"), |gpu, mended| {
        let (ready, [signalled, waited]) = (gpu.semaphore("ready"), [gpu.fence(), gpu.fence()]);
        gpu.batch(gpu.queue).signal(ready, ALL).fence(signalled).submit();
        gpu.batch(gpu.second_queue()).wait(ready, ALL).fence(waited).submit1();
        gpu.wait(if mended { waited } else { signalled });
        gpu.destroy(ready);
    });
}

#[test]
fn a_timeline_is_destroyed_while_a_signal_is_pending() {
    queues().pair(destroyed("frames"), |gpu, mended| {
        let frames = gpu.timeline("frames");
        [1, 2]
            .iter()
            .for_each(|&value| gpu.batch(gpu.queue).signal_value(frames, value, ALL).submit());
        gpu.reach(frames, if mended { 2 } else { 1 });
        gpu.destroy(frames);
    });
}

#[test]
fn a_binary_semaphore_needs_a_wait_between_two_signals() {
    queues().pair(Expect::error(SEMAPHORE_IN_USE).on("ready"), |gpu, mended| {
        let ready = gpu.semaphore("ready");
        gpu.batch(gpu.queue).signal(ready, ALL).submit();
        let second = gpu.batch(gpu.queue).signal(ready, ALL);
        if mended { second.wait(ready, ALL) } else { second }.submit();
    });
}

#[test]
fn a_signal_must_follow_the_last_wait_on_another_queue() {
    queues().pair(Expect::error(SEMAPHORE_IN_USE).on("ready"), |gpu, mended| {
        let [ready, taken] = ["ready", "taken"].map(|name| gpu.semaphore(name));
        gpu.batch(gpu.queue).signal(ready, ALL).submit();
        gpu.batch(gpu.compute_queue()).wait(ready, ALL).signal(taken, ALL).submit();
        let again = gpu.batch(gpu.queue).signal(ready, ALL);
        if mended { again.wait(taken, ALL) } else { again }.submit();
    });
}

#[track_caller]
fn presenting(setup: Setup, expected: Expect, program: impl Fn(&Gpu, &Swapchain, bool)) {
    let server = Xvfb::start();
    setup.presenting().pair(expected, |gpu, mended| program(gpu, &gpu.swapchain(&server), mended));
}

fn acquire(swapchain: &Swapchain, semaphore: vk::Semaphore, fence: vk::Fence) {
    unsafe { swapchain.commands.acquire_next_image(swapchain.raw, PATIENCE, semaphore, fence) }
        .unwrap();
}

#[test]
fn an_acquire_needs_a_semaphore_that_is_not_signalled() {
    let expected = Expect::error(SEMAPHORE_IN_USE).on("acquired").after("vkAcquireNextImageKHR");
    presenting(queues(), expected, |gpu, swapchain, mended| {
        let frame = swapchain.acquire();
        if mended {
            gpu.batch(gpu.queue).wait(frame.acquired, ALL).submit();
        }
        gpu.idle();
        acquire(swapchain, frame.acquired, vk::Fence::null());
    });
}

fn the_fence_of_an_acquire(touch: fn(&Gpu, &Swapchain, vk::Fence, bool), expected: Expect) {
    presenting(queues(), expected.after("vkAcquireNextImageKHR"), |gpu, swapchain, mended| {
        let fence = gpu.name(gpu.fence(), "fence");
        acquire(swapchain, vk::Semaphore::null(), fence);
        if mended {
            gpu.wait(fence);
        }
        touch(gpu, swapchain, fence, mended);
    });
}

cases! { the_fence_of_an_acquire:
    an_acquires_fence_is_reset(|gpu, _, fence, _| reset(gpu, fence), fence_in_use("vkResetFences"));
    an_acquires_fence_is_destroyed(|gpu, _, fence, _| gpu.destroy(fence), destroyed("fence"));
    an_acquires_fence_serves_the_next(
        |gpu, swapchain, fence, mended| {
            if mended {
                reset(gpu, fence);
            }
            acquire(swapchain, vk::Semaphore::null(), fence);
            gpu.wait(fence);
        },
        fence_in_use("vkAcquireNextImageKHR"),
    );
}

#[test]
fn an_acquires_semaphore_is_destroyed() {
    presenting(queues(), destroyed("acquired"), |gpu, swapchain, mended| {
        let frame = swapchain.acquire();
        if mended {
            gpu.wait(frame.fence);
        }
        gpu.destroy(frame.acquired);
    });
}

#[test]
fn a_presents_semaphore_is_destroyed() {
    presenting(
        queues(),
        destroyed("ready").after("vkQueuePresentKHR"),
        |gpu, swapchain, mended| {
            let (frame, ready) = (swapchain.acquire(), gpu.semaphore("ready"));
            swapchain.prepare(frame, ready);
            swapchain.present(frame, &[ready]);
            if mended {
                gpu.idle()
            } else {
                gpu.begin().run()
            }
            gpu.destroy(ready);
        },
    );
}

fn the_fence_of_a_present(touch: fn(&Gpu, vk::Fence), expected: Expect) {
    let setup = queues()
        .instance_extension(ash::khr::get_surface_capabilities2::NAME)
        .instance_extension(ash::ext::surface_maintenance1::NAME)
        .extension_with::<vk::PhysicalDeviceSwapchainMaintenance1FeaturesEXT>(
            ash::ext::swapchain_maintenance1::NAME,
        );
    presenting(setup, expected.after("vkQueuePresentKHR"), |gpu, swapchain, mended| {
        let (frame, ready) = (swapchain.acquire(), [gpu.semaphore("ready")]);
        let fences = [gpu.name(gpu.fence(), "fence")];
        let mut fence_info = vk::SwapchainPresentFenceInfoEXT::default().fences(&fences);
        let info = vk::PresentInfoKHR::default().wait_semaphores(&ready).push_next(&mut fence_info);
        swapchain.prepare(frame, ready[0]);
        swapchain.present_with(frame, info).unwrap();
        if mended {
            gpu.wait(fences[0]);
        }
        touch(gpu, fences[0]);
    });
}

cases! { the_fence_of_a_present:
    a_presents_fence_is_reset(reset, fence_in_use("vkResetFences"));
    a_presents_fence_is_destroyed(|gpu, fence| gpu.destroy(fence), destroyed("fence"));
}

#[test]
fn work_before_an_exported_signal_may_have_been_waited_for_outside() {
    use ash::khr::external_semaphore_fd;
    const SYNC_FD: vk::ExternalSemaphoreHandleTypeFlags =
        vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD;
    let setup =
        queues().extension(external_semaphore_fd::NAME).loader(external_semaphore_fd::Device::new);
    setup.pair(Expect::warning(COMMAND_BUFFER_IN_USE, Doubt::WaitedOutside), |gpu, mended| {
        let mut export = vk::ExportSemaphoreCreateInfo::default().handle_types(SYNC_FD);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut export);
        let (cmd, done) =
            (gpu.begin(), gpu.own(unsafe { gpu.create_semaphore(&info, None) }.unwrap()));
        cmd.batch().signal(done, ALL).submit();
        if mended {
            gpu.idle();
        }
        cmd.begin();
    });
}
