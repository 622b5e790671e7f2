//! Each program is run broken, and then with the very fix that it was given.

use syncval_ash::{Masks, ResourceRange};

use super::*;

/// The one error of `program`, whose fix makes it clean, and valid where that is checked.
#[track_caller]
fn fixed(setup: Setup, program: impl Fn(&Gpu, Option<&Fix>)) -> Option<Hazard> {
    let mut found = None;
    for mode in MODES {
        let mut hazards = setup.run(mode, |gpu| program(gpu, None))?.hazards;
        hazards.iter().for_each(|hazard| println!("{hazard}"));
        hazards.retain(Hazard::is_error);
        let [hazard] = &hazards[..] else { panic!("not one error in {mode:?} mode") };
        let other = found.replace(hazard.clone());
        assert!(other.is_none_or(|other| other.fix_code() == hazard.fix_code()));
    }
    setup.clean(|gpu| program(gpu, found.as_ref().map(Hazard::fix)));
    found
}

#[track_caller]
fn assert_says(hazard: Option<Hazard>, words: &[&str]) {
    let Some(text) = hazard.map(|it| it.to_string()) else { return };
    let help = text.split_once("\nhelp: ").unwrap().1;
    for word in words {
        match word.strip_prefix("not ") {
            Some(word) => assert!(!help.contains(word), "{word:?} is in\n{help}"),
            None => assert!(help.contains(word), "{word:?} is not in\n{help}"),
        }
    }
}

fn barrier(masks: Masks) -> Barrier {
    Barrier::new(
        Scope(masks.src_stages, masks.src_access),
        Scope(masks.dst_stages, masks.dst_access),
    )
}

fn presenting(program: impl Fn(&Gpu, &Swapchain, Option<&Fix>)) -> Option<Hazard> {
    let server = Xvfb::start();
    fixed(Setup::default().presenting(), |gpu, fix| program(gpu, &gpu.swapchain(&server), fix))
}

/// An image that needs no work before its present.
fn presentable(swapchain: &Swapchain) -> Frame {
    let frame = swapchain.acquire();
    swapchain.show(frame);
    swapchain.acquire_again(frame)
}

#[test]
fn a_present_that_waits_on_no_acquire_is_told_to() {
    let hazard = presenting(|_, swapchain, fix| {
        let frame = presentable(swapchain);
        swapchain.present(frame, fix.map(|_| frame.acquired).as_slice());
    });
    let wait = "wait on semaphore `acquired`, which is signalled by vkAcquireNextImageKHR";
    assert_says(hazard, &["make vkQueuePresentKHR", wait, "not acquire_next_image", "not submit"]);
}

#[test]
fn a_submit_that_waits_on_no_acquire_is_not_told_to_acquire_again() {
    let hazard = presenting(|gpu, swapchain, fix| {
        let frame = swapchain.acquire();
        let batch = presenting::first_use(gpu, frame);
        match fix {
            Some(&Fix::WaitForAcquire { wait_stages, .. }) => {
                batch.wait(frame.acquired, wait_stages)
            }
            _ => batch,
        }
        .submit1();
    });
    assert_says(hazard, &["make vkQueueSubmit at", "wait_stages.push", "not acquire_next_image"]);
}

#[test]
fn a_submit_that_has_had_the_acquires_semaphore_must_pass_it_on() {
    let hazard = presenting(|gpu, swapchain, fix| {
        let (frame, ready) = (presentable(swapchain), fix.map(|_| gpu.semaphore("ready")));
        let batch = gpu.batch(gpu.queue).wait(frame.acquired, ALL);
        ready.into_iter().fold(batch, |batch, ready| batch.signal(ready, ALL)).submit();
        swapchain.present(frame, ready.as_slice());
    });
    assert_says(hazard, &["signal a semaphore in vkQueueSubmit2 at", "in vkQueuePresentKHR"]);
}

#[test]
fn a_retired_swapchains_semaphore_is_replaced() {
    let hazard = presenting(|gpu, old, fix| {
        let (frame, ready) = (old.acquire(), gpu.semaphore("ready"));
        old.prepare(frame, ready);
        old.present(frame, &[ready]);
        let new = old.recreate();
        let ready = if fix == Some(&Fix::RenewSemaphore) { gpu.semaphore("new") } else { ready };
        new.prepare(new.acquire(), ready);
    });
    assert_says(hazard, &["the retired one's present", "not for each swapchain image"]);
}

#[test]
fn all_commands_takes_the_place_of_an_end_of_the_pipe() {
    let hazard = presenting(|gpu, swapchain, fix| {
        let (frame, ready) = (swapchain.acquire(), gpu.semaphore("ready"));
        let stages = match fix {
            Some(Fix::Widen { dependency, add, .. }) => dependency.widened(*add).src_stages,
            _ => Stage::TOP_OF_PIPE,
        };
        let image = frame.image.layout(Layout::PRESENT_SRC_KHR);
        gpu.record(gpu.queue, |cmd| cmd.discard(image, EVERYTHING, NOTHING))
            .wait(frame.acquired, ALL)
            .signal(ready, stages)
            .submit();
        swapchain.present(frame, &[ready]);
    });
    assert_says(hazard, &["(vk::PipelineStageFlags2::ALL_COMMANDS)", "not _OF_PIPE"]);
}

/// How the host could have waited for a read of a buffer.
#[derive(Clone, Copy, PartialEq)]
enum Signal {
    OwnFence,
    LaterFence,
    Timeline,
    NarrowTimeline,
    Nothing,
}

fn missing_wait(signal: Signal, touch: fn(&Gpu, Buffer), words: &str) {
    let hazard = fixed(Setup::default().many_queues(), |gpu, fix| {
        let (data, fence, frames) =
            (gpu.buffer("data"), gpu.name(gpu.fence(), "frame"), gpu.timeline("frames"));
        let batch = gpu.record(gpu.queue, |cmd| cmd.read(data));
        let batch = match signal {
            Signal::Timeline => batch.signal_value(frames, 7, ALL),
            Signal::NarrowTimeline => batch.signal_value(frames, 7, Stage::VERTEX_SHADER),
            _ => batch,
        };
        let gets_fence =
            fix.is_some() && matches!(signal, Signal::Nothing | Signal::NarrowTimeline);
        if signal == Signal::OwnFence || gets_fence { batch.fence(fence) } else { batch }.submit();
        if signal == Signal::LaterFence {
            gpu.batch(gpu.queue).fence(fence).submit1();
        }
        if fix.is_some() && signal == Signal::Timeline {
            let semaphores = [frames];
            let info = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&[7]);
            // SAFETY: the semaphore is a timeline of this device.
            unsafe { gpu.wait_semaphores(&info, PATIENCE) }.unwrap();
        } else if fix.is_some() {
            gpu.wait(fence);
        }
        touch(gpu, data);
    });
    assert_says(hazard, &[words]);
}

fn overwrite(gpu: &Gpu, buffer: Buffer) {
    gpu.host_write(buffer.place.memory, buffer.place.offset, SIZE);
}

cases! { missing_wait:
    a_write_waits_on_the_submits_fence(Signal::OwnFence, overwrite, "wait on fence `frame`");
    so_does_a_destroy(Signal::OwnFence, |gpu, it| gpu.destroy(it.raw), "wait on fence `frame`");
    a_later_submits_fence_serves(Signal::LaterFence, overwrite, "signalled by vkQueueSubmit at");
    a_timeline_serves(Signal::Timeline, overwrite, "semaphore `frames` to reach 7");
    a_narrow_signal_does_not_serve(Signal::NarrowTimeline, overwrite, "give vkQueueSubmit2 at");
    only_a_submit_with_no_signal_needs_a_fence(Signal::Nothing, overwrite, " a fence, and wait");
}

#[test]
fn a_barrier_to_the_host_goes_after_the_render_pass() {
    let hazard = fixed(Setup::default(), |gpu, fix| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.pass(&[], &storing(data));
        if let Some(&Fix::AddHostWait { barrier: Some(masks), .. }) = fix {
            cmd.barriers(&[barrier(masks)]);
        }
        let fence = gpu.name(cmd.submit(), "frame");
        fix.inspect(|_| gpu.wait(fence));
        gpu.host_read(data.place.memory, data.place.offset, SIZE);
    });
    assert_says(hazard, &["just after vkCmdEndRendering", "wait on fence `frame`"]);
}

fn wrong_offset(also_written: bool, by_host: bool, words: [&str; 2]) {
    let hazard = fixed(Setup::default(), |gpu, fix| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data.bytes(if also_written { 0 } else { 256 }..512));
        let bytes = match fix {
            Some(Fix::ChangeRange { range: ResourceRange::Bytes(bytes), .. }) => bytes.clone(),
            _ => 0..256,
        };
        cmd.buffer_barrier(data.bytes(bytes), COPY_WRITE, COPY_READ | HOST_READ);
        if also_written {
            cmd.read(data.bytes(0..256));
        }
        if !by_host {
            cmd.read(data.bytes(256..512));
        }
        cmd.run();
        if by_host {
            gpu.host_read(data.place.memory, data.place.offset + 256, 256);
        }
    });
    assert_says(hazard, &words);
}

cases! { wrong_offset:
    a_barrier_at_the_wrong_offset_is_moved(false, false, [".offset(256)", ".size(256)"]);
    so_is_one_to_the_host(false, true, [".offset(256)", ".size(256)"]);
    one_that_protects_something_there_grows(true, false, [".offset(0)", ".size(512)"]);
}

#[test]
fn a_barrier_for_the_wrong_mip_level_is_moved() {
    let hazard = fixed(Setup::default(), |gpu, fix| {
        let image = gpu.image_with("chain", ImageDesc { mips: 3, ..Default::default() });
        let level = match fix {
            Some(Fix::ChangeRange { range: ResourceRange::Image { mip_levels, .. }, .. }) => {
                mip_levels.start
            }
            _ => 0,
        };
        let cmd = gpu.begin();
        cmd.write_image(image.mip(2));
        cmd.image_barrier(image.mip(level), COPY_WRITE, COPY_READ);
        cmd.read_image(image.mip(2));
        cmd.run();
    });
    assert_says(hazard, &[".base_mip_level(2)", ".level_count(1)"]);
}

fn input_read_after_a_draw(has_self_dependency: bool, words: &str) {
    let hazard = fixed(Setup::default(), |gpu, fix| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let attachments = [target.attach(Load::CLEAR, Store::STORE)];
        let mut pass = PassDesc::new(&attachments, [Subpass::colors(&[0]).inputs(&[0])])
            .dependency_if(has_self_dependency, 0, 0, COLOR_WRITE, INPUT_READ);
        if let Some(Fix::AddBarrier { masks, self_dependency: Some(it), .. }) = fix {
            let src = Scope(masks.src_stages, masks.src_access);
            let dst = Scope(masks.dst_stages, masks.dst_access);
            pass = pass.dependency(it.subpass, it.subpass, src, dst);
        }
        let pass = pass.build(gpu, PassVersion::One);
        cmd.begin_pass(&pass);
        cmd.draw(gpu.graphics(&Graphics::to(&[target]).subpass(pass.raw, 0)));
        if let Some(&Fix::AddBarrier { masks, flags, .. }) = fix {
            cmd.barriers_with(flags, &[barrier(masks)]);
        }
        cmd.draw(gpu.graphics(&reading_input(target, &[target]).subpass(pass.raw, 0)));
        cmd.end_pass(&pass);
        cmd.run();
    });
    assert_says(hazard, &["BY_REGION", words]);
}

cases! { input_read_after_a_draw:
    a_barrier_in_a_subpass_comes_with_its_self_dependency(false, "from subpass 0 to itself");
    unless_the_render_pass_has_it(true, "not SubpassDependency");
}

#[test]
fn dynamic_rendering_without_local_read_is_split() {
    let hazard = fixed(Setup::default(), |gpu, fix| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let mut sampling = Graphics::to(&[target]);
        sampling.blend.fill(Default::default());
        cmd.begin_rendering(&[target.attach(Load::LOAD, Store::NONE)]);
        cmd.draw(gpu.graphics(&Graphics::to(&[target])));
        if let Some(&Fix::SplitRenderPass { masks, .. }) = fix {
            cmd.end_rendering();
            cmd.barriers(&[barrier(masks), Barrier::new(COLOR_WRITE, COLOR_READ)]);
            cmd.begin_rendering(&[target.attach(Load::LOAD, Store::NONE)]);
        }
        cmd.draw(gpu.graphics(&sampling.fragment(shader!("sample.frag"), &[sampled(target)])));
        cmd.end_rendering();
        cmd.run();
    });
    assert_says(hazard, &["split the render pass", "not BY_REGION"]);
}

#[test]
fn a_secondary_that_draws_is_offered_no_barrier_of_its_own() {
    let outcome = Setup::default().run(Mode::Blocking, |gpu| {
        let (data, cmd) =
            (gpu.buffer("data"), gpu.command_buffer(gpu.queue, vk::CommandBufferLevel::SECONDARY));
        let mut rendering = vk::CommandBufferInheritanceRenderingInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let inherited = vk::CommandBufferInheritanceInfo::default().push_next(&mut rendering);
        let info = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE)
            .inheritance_info(&inherited);
        // SAFETY: the command buffer is new.
        unsafe { gpu.begin_command_buffer(cmd.raw, &info) }.unwrap();
        cmd.draw(gpu.graphics(&storing(data)));
        cmd.draw(gpu.graphics(&loading(data)));
        cmd.end();
    });
    let [hazard] = outcome.unwrap().hazards.try_into().unwrap();
    assert_says(Some(hazard), &["split the render pass"]);
}

#[test]
fn a_program_without_synchronization2_gets_the_old_barrier() {
    let setup = Setup::default().disable(|it| &mut it.v13.synchronization2);
    let hazard = fixed(setup, |gpu, fix| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data);
        if fix.is_some() {
            cmd.barriers1(&[Barrier::new(TRANSFER_WRITE, TRANSFER_READ)]);
        }
        cmd.read(data);
        cmd.run();
    });
    assert_says(hazard, &["device.cmd_pipeline_barrier(", "::TRANSFER_READ", "not Flags2"]);
}
