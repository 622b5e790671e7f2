//! Programs reduced from public threads, each with its opposite. The verdicts are model-labelled.
//!
//! VVL is the repository KhronosGroup/Vulkan-ValidationLayers on GitHub.

use std::sync::Mutex;

use super::presenting::{first_use, swapchain_pair};
use super::*;

const COLOR: Stage = Stage::COLOR_ATTACHMENT_OUTPUT;

/// gfx-rs/wgpu#2243
#[test]
fn two_copies_into_overlapping_bytes() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(32..64), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        cmd.write(data.bytes(0..64));
        cmd.barrier_if(mended, COPY_WRITE, COPY_WRITE);
        cmd.write(data.bytes(32..96));
        cmd.run();
    });
}

/// VVL#2166
#[test]
fn an_indirect_dispatch_reads_what_a_whole_size_descriptor_wrote() {
    pair(Expect::error(READ_AFTER_WRITE).on("groups").bytes(1012..1024), |gpu, mended| {
        let (groups, cmd) = (gpu.buffer_at("groups", gpu.memory(4096).at(2048)), gpu.begin());
        cmd.compute(shader!("store.comp"), &[storage(groups.rest(0))]);
        cmd.barrier_if(mended, COMPUTE_WRITE, INDIRECT_READ);
        cmd.bind(gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("other"))]));
        // SAFETY: a pipeline is bound, and the record lies in the buffer.
        unsafe { gpu.cmd_dispatch_indirect(cmd.raw, groups.raw, 1012) };
        cmd.run();
    });
}

/// VVL#6061
#[test]
fn a_draw_fetches_vertices_that_a_dispatch_wrote() {
    pair(Expect::error(READ_AFTER_WRITE).on("vertices").scope(VERTEX_READ), |gpu, mended| {
        let (vertices, target, cmd) = (gpu.buffer("vertices"), gpu.image("target"), gpu.begin());
        cmd.compute(shader!("store.comp"), &[storage(vertices)]);
        cmd.barrier_if(mended, COMPUTE_WRITE, VERTEX_READ);
        cmd.bind_vertices(vertices);
        let draw = Graphics::to(&[target]).vertices(8, vk::VertexInputRate::VERTEX);
        cmd.pass(&[target.cleared()], &draw);
        cmd.run();
    });
}

/// VVL#7348
#[test]
fn a_render_pass_with_no_dependency_on_the_acquire() {
    swapchain_pair(Expect::error(WRITE_AFTER_READ).on("frame"), |gpu, swapchain, mended| {
        let (frame, ready, cmd) = (swapchain.acquire(), gpu.semaphore("ready"), gpu.begin());
        let pass = PassDesc::to(frame.image.cleared())
            .layouts(0, Layout::UNDEFINED, Layout::PRESENT_SRC_KHR)
            .dependency_if(mended, EXTERNAL, 0, COLOR_WRITE.execution(), COLOR_WRITE);
        cmd.run_pass(&pass.build(gpu, PassVersion::One), &[]);
        cmd.batch().wait(frame.acquired, COLOR).signal(ready, ALL).submit1();
        swapchain.present(frame, &[ready]);
    });
}

/// VVL#12066
#[test]
fn an_acquire_relayed_through_a_wait_at_no_stage() {
    swapchain_pair(Expect::error(WRITE_AFTER_READ).on("frame"), |gpu, swapchain, mended| {
        let (frame, relay) = (swapchain.acquire(), gpu.semaphore("relay"));
        let stages = if mended { ALL } else { Stage::NONE };
        gpu.batch(gpu.queue).wait(frame.acquired, stages).signal(relay, ALL).submit();
        first_use(gpu, frame).wait(relay, ALL).submit();
    });
}

/// Overv/VulkanTutorial#308
#[test]
fn two_frames_in_flight_clear_one_depth_image() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("depth"), |gpu, version, mended| {
        let depth = gpu.image_with("depth", ImageDesc::depth());
        let dst = EARLY_DEPTH_WRITE | COLOR_WRITE;
        let pass = PassDesc::to(depth.attach(Load::CLEAR, Store::DONT_CARE))
            .layouts(0, Layout::UNDEFINED, depth.layout)
            .dependency(EXTERNAL, 0, if mended { LATE_DEPTH_WRITE } else { dst.execution() }, dst)
            .build(gpu, version);
        for _frame in 0..2 {
            gpu.record(gpu.queue, |cmd| cmd.run_pass(&pass, &[Some(Graphics::to(&[depth]))]))
                .submit1();
        }
    });
}

/// VVL#9509
#[test]
fn a_resolved_depth_image_is_transitioned_after_depth_stages() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("resolved").prior_scope(COLOR_WRITE);
    pair(expected, |gpu, mended| {
        let samples = gpu.image_with("samples", ImageDesc::depth().multisampled());
        let (resolved, cmd) = (gpu.image_with("resolved", ImageDesc::depth()), gpu.begin());
        cmd.empty_pass(&[samples.cleared().resolve(resolved)]);
        let src = if mended { COLOR_WRITE } else { EARLY_DEPTH_WRITE | LATE_DEPTH_WRITE };
        cmd.transition(resolved, Layout::SHADER_READ_ONLY_OPTIMAL, src, FRAGMENT_SAMPLE);
        cmd.run();
    });
}

/// VVL#5179
#[test]
fn an_unused_attachment_still_has_its_final_transition() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("unused"), |gpu, version, mended| {
        let (unused, to, cmd) = (gpu.image("unused"), Layout::TRANSFER_DST_OPTIMAL, gpu.begin());
        let pass =
            PassDesc::new(&[unused.loaded()], [Subpass::default()]).layouts(0, unused.layout, to);
        cmd.run_pass(&pass.build(gpu, version), &[]);
        cmd.barrier_if(mended, EVERYTHING, CLEAR_WRITE);
        cmd.clear(unused.layout(to));
        cmd.run();
    });
}

/// KhronosGroup/Vulkan-Tools#1106
#[test]
fn a_present_semaphore_is_signalled_again_after_a_fence_wait() {
    swapchain_pair(Expect::error(SEMAPHORE_IN_USE).on("ready"), |gpu, swapchain, mended| {
        let [first, other] = [swapchain.acquire(), swapchain.acquire()];
        let ready = gpu.semaphore("ready");
        swapchain.prepare(first, ready);
        swapchain.present(first, &[ready]);
        gpu.begin().run();
        if mended {
            swapchain.show(other);
        }
        swapchain.prepare(if mended { swapchain.acquire_again(first) } else { other }, ready);
    });
}

/// VVL#7024
#[test]
fn a_release_and_its_acquire_are_one_transition() {
    Setup::default().many_queues().pair(
        Expect::error(READ_AFTER_WRITE).on("image"),
        |gpu, mended| {
            let (from, to, done) = (gpu.transfer_queue(), gpu.queue, gpu.semaphore("done"));
            let desc =
                ImageDesc { exclusive: true, ..Default::default() }.layout(Layout::UNDEFINED);
            let (image, readable) = (gpu.image_with("image", desc), Layout::TRANSFER_SRC_OPTIMAL);
            let half = |src, dst| {
                [Barrier::new(src, dst)
                    .transition(image, image.layout, readable)
                    .transfer(from, to)]
            };
            let upload = gpu.begin_on(from);
            upload.discard(image, NOTHING, COPY_WRITE);
            upload.write_image(image);
            upload.barriers(&half(COPY_WRITE, NOTHING));
            upload.batch().signal(done, ALL).submit();
            let cmd = gpu.begin_on(to);
            cmd.barriers(&half(NOTHING, visible_if(mended, COPY_READ)));
            cmd.read_image(image.layout(readable));
            cmd.batch().wait(done, ALL).submit();
        },
    );
}

/// VVL#7250
#[test]
fn one_thread_waits_for_its_submits_while_another_submits_nothing() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd, queue) = (gpu.buffer("data"), gpu.begin(), Mutex::new(gpu.queue));
        cmd.fill(data);
        let fill = cmd.end();
        let submit = |batch: Batch| {
            let _held = queue.lock().unwrap();
            batch.submit();
        };
        std::thread::scope(|scope| {
            scope.spawn(|| (0..500).for_each(|_| submit(gpu.batch(gpu.queue))));
            for _ in 0..200 {
                let fence = gpu.fence();
                submit(gpu.batch(gpu.queue).commands(fill).fence(fence));
                if mended {
                    gpu.wait(fence);
                }
            }
        });
    });
}

/// VVL#7457
#[test]
fn memory_is_used_again_after_the_host_polls_a_timeline() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("new").aliasing("old"), |gpu, mended| {
        let (old, timeline) = (gpu.buffer("old"), gpu.timeline("timeline"));
        gpu.record(gpu.queue, |cmd| cmd.fill(old)).signal_value(timeline, 1, ALL).submit();
        if mended {
            gpu.poll(timeline, 1);
            gpu.destroy(old.raw);
        }
        gpu.record(gpu.queue, |cmd| cmd.fill(gpu.buffer_at("new", old.place))).submit();
    });
}

/// VVL#4346
#[test]
fn vertices_and_indices_share_a_buffer() {
    let expected = Expect::error(READ_AFTER_WRITE).on("mesh").scope(INDEX_READ).bytes(512..518);
    pair(expected, |gpu, mended| {
        let (mesh, target, cmd) = (gpu.buffer("mesh"), gpu.image("target"), gpu.begin());
        let (vertices, indices) = (mesh.bytes(0..512), mesh.bytes(512..1024));
        cmd.write(vertices);
        cmd.write(indices);
        cmd.buffer_barrier(vertices, COPY_WRITE, VERTEX_READ);
        cmd.buffer_barrier(indices, COPY_WRITE, visible_if(mended, INDEX_READ));
        cmd.begin_rendering(&[target.cleared()]);
        cmd.bind(gpu.graphics(&Graphics::to(&[target]).vertices(8, vk::VertexInputRate::VERTEX)));
        cmd.bind_vertices(vertices);
        cmd.bind_indices(indices, vk::IndexType::UINT16);
        // SAFETY: all that the draw needs is bound.
        unsafe { gpu.cmd_draw_indexed(cmd.raw, 3, 1, 0, 0, 0) };
        cmd.end_rendering();
        cmd.run();
    });
}

/// VVL#8084
#[test]
fn a_dynamic_offset_moves_a_uniform_read_past_a_copy() {
    pair(Expect::error(READ_AFTER_WRITE).on("uniforms"), |gpu, mended| {
        let (first, cmd) = (gpu.buffer("uniforms").bytes(0..256), gpu.begin());
        let dynamic = Binding::new(vk::DescriptorType::UNIFORM_BUFFER_DYNAMIC, first);
        let program =
            gpu.compute(shader!("frames/uniform.comp"), &[dynamic, storage(gpu.buffer("out"))]);
        cmd.write(first);
        cmd.bind_set(program, 0, program.set.unwrap(), &[if mended { 256 } else { 0 }]);
        cmd.dispatch(Program { set: None, ..program });
        cmd.run();
    });
}

/// VVL#3450
#[test]
fn a_descriptor_array_holds_the_render_target() {
    for mode in MODES {
        let outcome = Setup::default().run(mode, |gpu| {
            let ([other, target], cmd) = (gpu.images(["other", "target"]), gpu.begin());
            let array = Binding::array(vk::DescriptorType::COMBINED_IMAGE_SAMPLER, [other, target]);
            let draw = Graphics::to(&[target]).fragment(shader!("frames/pick.frag"), &[array]);
            let program = gpu.graphics(&draw);
            cmd.begin_rendering(&[target.cleared()]);
            cmd.push(program, 0, &0u32.to_ne_bytes());
            cmd.draw(program);
            cmd.end_rendering();
            cmd.run();
        });
        let Outcome { hazards, unchecked } = outcome.unwrap();
        assert!(!hazards.iter().any(Hazard::is_error) && unchecked.is_empty(), "{hazards:#?}");
    }
}

/// VVL#10586
#[test]
fn an_old_semaphore_does_not_bring_back_a_finished_present() {
    swapchain_pair(Expect::error(WRITE_AFTER_PRESENT).on("frame"), |gpu, swapchain, mended| {
        let (frame, old) = (swapchain.acquire(), gpu.semaphore("old"));
        swapchain.show(frame);
        gpu.batch(gpu.queue).signal(old, ALL).submit();
        let again = swapchain.acquire_again(frame);
        if mended {
            gpu.wait(again.fence);
        }
        first_use(gpu, again).wait(old, ALL).submit();
    });
}

/// VVL#10667
#[test]
fn one_call_holds_a_transition_and_an_execution_barrier_for_another_image() {
    pair(Expect::error(WRITE_AFTER_READ).on("read"), |gpu, mended| {
        let ([moved, read], cmd) = (gpu.images(["moved", "read"]), gpu.begin());
        let transition =
            Barrier::new(NOTHING, COLOR_WRITE).transition(moved, Layout::UNDEFINED, moved.layout);
        let barriers = [transition, Barrier::new(COPY_READ.execution(), CLEAR_WRITE.execution())];
        cmd.read_image(read);
        cmd.barriers(if mended { &barriers } else { &barriers[..1] });
        cmd.clear(read);
        cmd.run();
    });
}

/// VVL#12397
#[test]
fn a_wait_at_the_top_of_the_pipe_protects_a_copy() {
    super::queues::queue_pair(Expect::error(READ_AFTER_WRITE), |gpu, data, mended| {
        let done = gpu.semaphore("done");
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(done, ALL).submit1();
        let stages = if mended { Stage::TOP_OF_PIPE } else { Stage::BOTTOM_OF_PIPE };
        gpu.record(gpu.second_queue(), |cmd| cmd.read(data)).wait(done, stages).submit1();
    });
}

/// VVL#10828
#[test]
fn several_external_dependencies_cover_a_subpass_together() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("depth"), |gpu, version, mended| {
        let (color, depth) = (gpu.image("color"), gpu.image_with("depth", ImageDesc::depth()));
        let subpass = Subpass { depth: Some(1), ..Subpass::colors(&[0]) };
        let pass = PassDesc::new(&[color.cleared(), depth.cleared()], [subpass])
            .layouts(0, Layout::UNDEFINED, color.layout)
            .dependency(EXTERNAL, 0, COLOR_WRITE, COLOR_WRITE)
            .dependency_if(mended, EXTERNAL, 0, LATE_DEPTH_WRITE, EARLY_DEPTH_WRITE)
            .build(gpu, version);
        let cmd = gpu.begin();
        cmd.run_pass(&pass, &[]);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

/// VVL#10178
#[test]
fn subpasses_with_disjoint_view_masks_share_an_attachment() {
    pass_pair(Expect::error(WRITE_RACING_WRITE).on("eyes"), |gpu, version, mended| {
        let eyes = gpu.image_with("eyes", ImageDesc { layers: 2, ..Default::default() });
        let masks = [0b01, if mended { 0b10 } else { 0b11 }];
        let subpasses = masks.map(|views| Subpass { views, ..Subpass::colors(&[0]) });
        let (draw, cmd) = (Some(Graphics::to(&[eyes])), gpu.begin());
        let pass = PassDesc::new(&[eyes.cleared()], subpasses).build(gpu, version);
        cmd.run_pass(&pass, &[draw.clone(), draw]);
        cmd.run();
    });
}

/// veldrid/veldrid#182
#[test]
fn a_view_is_destroyed_before_the_fence_of_its_draw() {
    let expected = Expect::error(DESTROYED_IN_USE).on("view").by("vkDestroyImageView");
    Setup::default().many_queues().pair(expected.after("vkCmdDraw"), |gpu, mended| {
        let ([texture, target], cmd) = (gpu.images(["texture", "target"]), gpu.begin());
        let draw = Graphics::to(&[target]).fragment(shader!("sample.frag"), &[sampled(texture)]);
        cmd.pass(&[target.cleared()], &draw);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.destroy(gpu.name(gpu.view(texture), "view"));
    });
}

/// ByroRedux#92
#[test]
fn both_frames_sets_are_updated_after_a_wait_for_the_first() {
    let expected = Expect::error(DESCRIPTOR_IN_USE).on("second").after("vkCmdDispatch");
    Setup::default().many_queues().pair(expected, |gpu, mended| {
        let frames = ["first", "second"].map(|name| {
            let program = gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("data"))]);
            let cmd = gpu.begin();
            cmd.dispatch(program);
            (gpu.name(program.set.unwrap(), name), cmd.submit())
        });
        gpu.wait(frames[usize::from(mended)].1);
        frames.iter().for_each(|&(set, _)| gpu.write_set(set, 0, 0, &storage(gpu.buffer("new"))));
    });
}

/// ocornut/imgui#4208
#[test]
fn a_command_buffer_is_begun_after_a_wait_for_the_other_ones_fence() {
    let expected = Expect::error(COMMAND_BUFFER_IN_USE).on("second").by("vkBeginCommandBuffer");
    Setup::default().many_queues().pair(expected, |gpu, mended| {
        let buffers = [gpu.begin(), gpu.begin()];
        let fences = buffers.map(Cmd::submit);
        gpu.name(buffers[1].raw, "second");
        gpu.wait(fences[usize::from(mended)]);
        buffers[1].begin();
    });
}

/// VVL#9743
#[test]
fn one_semaphore_serves_every_acquire_with_a_wait_on_the_acquires_fence() {
    let expected = Expect::error(SEMAPHORE_IN_USE).on("acquired").by("vkAcquireNextImageKHR");
    swapchain_pair(expected.after("vkQueueSubmit2"), |gpu, swapchain, mended| {
        let (frame, drawn) = (swapchain.acquire(), gpu.fence());
        first_use(gpu, frame).wait(frame.acquired, ALL).fence(drawn).submit();
        gpu.wait(if mended { drawn } else { frame.fence });
        let (commands, none) = (&swapchain.commands, vk::Fence::null());
        // SAFETY: the swapchain has an image to spare.
        unsafe { commands.acquire_next_image(swapchain.raw, PATIENCE, frame.acquired, none) }
            .unwrap();
    });
}
