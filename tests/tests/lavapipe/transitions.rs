//! Layout transitions are writes, which run between the two halves of their barrier.

use syncval_tests::*;

const SOURCE: Layout = Layout::TRANSFER_SRC_OPTIMAL;
const TARGET: Layout = Layout::TRANSFER_DST_OPTIMAL;
const READ_ONLY: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;

#[test]
fn a_transition_needs_earlier_writes_to_be_available() {
    let role = Role::Transition { barrier: 0, from: Layout::GENERAL, to: SOURCE };
    pair(Expect::error(WRITE_AFTER_WRITE).on("image").role(role), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        cmd.clear(image);
        let src = if mended { CLEAR_WRITE } else { CLEAR_WRITE.execution() };
        cmd.read_image(cmd.transition(image, SOURCE, src, COPY_READ));
        cmd.run();
    });
}

#[test]
fn a_transition_from_undefined_still_waits_for_earlier_reads() {
    pair(Expect::error(WRITE_AFTER_READ).on("image").by("vkCmdPipelineBarrier"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        cmd.sample(image);
        let src = if mended { COMPUTE_SAMPLE.execution() } else { NOTHING };
        cmd.barriers1(&[Barrier::new(src, TRANSFER_WRITE).transition(
            image,
            Layout::UNDEFINED,
            TARGET,
        )]);
        cmd.write_image(image.layout(TARGET));
        cmd.run();
    });
}

#[test]
fn a_transition_must_be_made_visible_to_a_read() {
    pair(
        Expect::error(READ_AFTER_WRITE).on("texture").after("vkCmdPipelineBarrier2"),
        |gpu, mended| {
            let (texture, cmd) = (gpu.image("texture"), gpu.begin());
            cmd.write_image(texture);
            let dst = if mended { COMPUTE_SAMPLE } else { FRAGMENT_SAMPLE };
            cmd.sample(cmd.transition(texture, READ_ONLY, COPY_WRITE, dst));
            cmd.run();
        },
    );
}

#[test]
fn a_transition_must_be_made_visible_to_a_write() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("image").by("vkCmdClearColorImage"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        cmd.discard(image, NOTHING, if mended { CLEAR_WRITE } else { CLEAR_WRITE.execution() });
        cmd.clear(image);
        cmd.run();
    });
}

#[test]
fn the_write_of_a_transition_is_available_at_once() {
    pair(Expect::error(READ_AFTER_WRITE).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        let image = cmd.transition(image, SOURCE, NOTHING, COMPUTE_READ.execution());
        cmd.barrier(if mended { COMPUTE_READ } else { COLOR_READ }.execution(), COPY_READ);
        cmd.read_image(image);
        cmd.run();
    });
}

#[test]
fn only_all_commands_waits_for_a_transition_with_no_destination() {
    pair(Expect::error(READ_AFTER_WRITE).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        let image = cmd.transition(image, SOURCE, NOTHING, NOTHING);
        cmd.barrier(if mended { EVERYTHING } else { TRANSFER_WRITE }, COPY_READ);
        cmd.read_image(image);
        cmd.run();
    });
}

#[test]
fn a_transition_takes_a_write_that_an_earlier_barrier_made_available() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        cmd.clear(image);
        cmd.barrier(CLEAR_WRITE, COMPUTE_READ.execution());
        cmd.transition(
            image,
            SOURCE,
            if mended { COMPUTE_READ.execution() } else { NOTHING },
            COPY_READ,
        );
        cmd.run();
    });
}

#[test]
fn transitions_on_one_queue_are_ordered_with_each_other_and_nothing_else() {
    pair(Expect::error(WRITE_AFTER_READ).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        let image = cmd.transition(image, SOURCE, NOTHING, COPY_READ);
        if !mended {
            cmd.read_image(image);
        }
        cmd.transition(image, TARGET, NOTHING, NOTHING);
        cmd.run();
    });
}

#[test]
fn equal_layouts_are_no_transition() {
    pair(Expect::error(WRITE_AFTER_READ).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        cmd.read_image(image);
        cmd.transition(image, if mended { image.layout } else { SOURCE }, NOTHING, NOTHING);
        cmd.run();
    });
}

#[test]
fn without_synchronization2_equal_layouts_are_a_warning() {
    let setup = Setup::default().disable(|f| &mut f.v13.synchronization2);
    setup.pair(
        Expect::warning(WRITE_AFTER_READ, Doubt::EqualLayouts).on("image"),
        |gpu, mended| {
            let (image, cmd) = (gpu.image("image"), gpu.begin());
            cmd.read_image(image);
            let src = if mended { TRANSFER_READ } else { NOTHING };
            cmd.barriers1(&[Barrier::new(src, NOTHING).image(image)]);
            cmd.run();
        },
    );
}

#[test]
fn a_transition_writes_only_its_subresources() {
    pair(Expect::error(WRITE_AFTER_READ).on("image").subresources(1..2, 0..1), |gpu, mended| {
        let (image, cmd) =
            (gpu.image_with("image", ImageDesc { mips: 2, ..Default::default() }), gpu.begin());
        cmd.read_image(image.mip(1).rect(0..1, 0..1));
        cmd.transition(if mended { image.mip(0) } else { image }, TARGET, NOTHING, NOTHING);
        cmd.run();
    });
}

#[test]
fn a_transition_of_a_volume_writes_every_slice() {
    pair(Expect::error(WRITE_AFTER_READ).on("volume"), |gpu, mended| {
        let desc = ImageDesc { extent: [4, 4, 4], ..Default::default() };
        let (volume, cmd) = (gpu.image_with("volume", desc), gpu.begin());
        cmd.read_image(volume.slices(3..4));
        cmd.transition(volume, TARGET, if mended { COPY_READ } else { NOTHING }, NOTHING);
        cmd.run();
    });
}

#[test]
fn depth_and_stencil_transition_separately() {
    use vk::ImageAspectFlags as Aspect;
    pair(Expect::error(WRITE_AFTER_READ).on("both").aspects(Aspect::STENCIL), |gpu, mended| {
        let (both, cmd) = (gpu.image_with("both", ImageDesc::depth_stencil()), gpu.begin());
        cmd.read_image(both.aspect(Aspect::STENCIL));
        cmd.transition(
            if mended { both.aspect(Aspect::DEPTH) } else { both },
            TARGET,
            NOTHING,
            NOTHING,
        );
        cmd.run();
    });
}

#[test]
fn a_memory_barrier_in_the_same_call_does_not_protect_a_transition() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("image"), |gpu, mended| {
        let (image, cmd) = (gpu.image("image"), gpu.begin());
        let transition =
            Barrier::new(CLEAR_WRITE.execution(), NOTHING).transition(image, image.layout, SOURCE);
        let both = [Barrier::new(CLEAR_WRITE, CLEAR_WRITE), transition];
        cmd.clear(image);
        both.chunks(if mended { 1 } else { 2 }).for_each(|call| cmd.barriers(call));
        cmd.run();
    });
}
