//! Resolves, suspended passes and local read.

use ash::khr::dynamic_rendering_local_read as local_read;
use vk::{ImageAspectFlags as Aspect, RenderingFlags as Flags};

use super::*;

fn resolve_follows_a_clear(desc: ImageDesc, aspect: Aspect) {
    let role = attachment_role(AttachmentOp::ResolveTo, 0, aspect);
    let expected = Expect::error(WRITE_AFTER_WRITE).on("resolved").role(role).scope(COLOR_WRITE);
    pair(expected, |gpu, mended| {
        let (samples, cmd) = (gpu.image_with("samples", desc.multisampled()), gpu.begin());
        let resolved = gpu.image_with("resolved", desc);
        cmd.clear(resolved);
        cmd.barrier(
            CLEAR_WRITE,
            if mended { COLOR_WRITE } else { EARLY_DEPTH_WRITE | LATE_DEPTH_WRITE },
        );
        cmd.pass(&[samples.cleared().resolve(resolved)], &Graphics::to(&[samples]));
        cmd.run();
    });
}

cases! { resolve_follows_a_clear:
    a_color_resolve_writes(ImageDesc::default(), Aspect::COLOR);
    a_depth_resolve_writes_as_color(ImageDesc::depth(), Aspect::DEPTH);
    a_stencil_resolve_writes_as_color(ImageDesc::of(vk::Format::S8_UINT), Aspect::STENCIL);
}

#[test]
fn a_depth_resolve_reads_its_samples_as_color() {
    let expected = Expect::error(WRITE_AFTER_READ).on("samples").prior_scope(COLOR_READ);
    pair(expected, |gpu, mended| {
        let samples = gpu.image_with("samples", ImageDesc::depth().multisampled());
        let (resolved, cmd) = (gpu.image_with("resolved", ImageDesc::depth()), gpu.begin());
        cmd.empty_pass(&[samples.attach(Load::LOAD, Store::NONE).resolve(resolved)]);
        cmd.barrier(if mended { COLOR_READ } else { LATE_DEPTH_READ }.execution(), CLEAR_WRITE);
        cmd.clear(samples);
        cmd.run();
    });
}

/// Records a pass in two pieces, each in its own command buffer, and gives the second.
fn in_two_pieces<'a>(gpu: &'a Gpu, attachment: Attachment, joined: bool) -> [Cmd<'a>; 2] {
    [Flags::SUSPENDING, Flags::RESUMING].map(|flags| {
        let cmd = gpu.begin();
        cmd.begin_rendering_with(if joined { flags } else { Flags::empty() }, 0, &[attachment]);
        cmd.draw(gpu.graphics(&Graphics::to(&[attachment.image])));
        cmd.end_rendering();
        cmd
    })
}

#[test]
fn the_pieces_of_a_suspended_pass_are_one_pass() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("target"), |gpu, mended| {
        let [first, second] = in_two_pieces(gpu, gpu.image("target").cleared(), mended);
        first.batch().commands(second.end()).submit();
    });
}

#[test]
fn the_last_piece_resolves() {
    let expected = Expect::error(READ_AFTER_WRITE).on("resolved").prior_scope(COLOR_WRITE);
    pair(expected, |gpu, mended| {
        let samples = gpu.image_with("samples", ImageDesc::default().multisampled());
        let resolved = gpu.image("resolved");
        let [first, second] = in_two_pieces(gpu, samples.cleared().resolve(resolved), true);
        second.barrier_if(mended, COLOR_WRITE, COPY_READ);
        second.read_image(resolved);
        first.batch().commands(second.end()).submit();
    });
}

#[test]
fn a_view_mask_picks_the_layers() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("eyes").subresources(0..1, 1..2), |gpu, mended| {
        let eyes = gpu.image_with("eyes", ImageDesc { layers: 2, ..Default::default() });
        let cmd = gpu.begin();
        cmd.clear(eyes.layers(1..2));
        cmd.begin_rendering_with(
            Flags::empty(),
            if mended { 0b01 } else { 0b10 },
            &[eyes.cleared()],
        );
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn load_op_none_leaves_the_draw_to_be_covered() {
    let role = attachment_role(AttachmentOp::Draw, 0, Aspect::DEPTH);
    let expected = Expect::error(WRITE_AFTER_READ).role(role).scope(EARLY_DEPTH_WRITE);
    Setup::default().extension(ash::ext::load_store_op_none::NAME).pair(expected, |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth()), gpu.begin());
        cmd.read_image(depth);
        cmd.barrier(
            COPY_READ.execution(),
            if mended { EARLY_DEPTH_WRITE } else { LATE_DEPTH_WRITE },
        );
        let draw = Graphics::to(&[depth]).fragment(shader!("frames/early.frag"), &[]);
        cmd.pass(&[depth.attach(Load::NONE_KHR, Store::NONE)], &draw);
        cmd.run();
    });
}

fn with_local_read() -> Setup {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR>(local_read::NAME)
        .loader(local_read::Device::new)
}

#[test]
fn a_local_read_needs_a_barrier_by_region() {
    let expected = Expect::error(READ_AFTER_WRITE).on("target").scope(INPUT_READ);
    with_local_read().pair(expected, |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        cmd.begin_rendering(&[target.cleared()]);
        cmd.draw(gpu.graphics(&Graphics::to(&[target])));
        if mended {
            cmd.barriers_with(BY_REGION, &[Barrier::new(COLOR_WRITE, INPUT_READ)]);
        }
        cmd.draw(gpu.graphics(&reading_input(target, &[target])));
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn remapped_locations_decide_which_attachment_is_written() {
    with_local_read().pair(Expect::error(READ_AFTER_WRITE).on("second"), |gpu, mended| {
        let (images, cmd) = (gpu.images(["first", "second"]), gpu.begin());
        let locations = if mended { [0, 1] } else { [1, 0] };
        let remap = vk::RenderingAttachmentLocationInfoKHR::default()
            .color_attachment_locations(&locations);
        let (layout, mut chained) = (gpu.pipeline_layout(&[]), remap);
        let pipeline = Graphics::to(&images).with_info(gpu, layout, |info| {
            chained.p_next = info.p_next;
            let p_next = std::ptr::from_ref(&chained).cast();
            gpu.graphics_pipeline(vk::GraphicsPipelineCreateInfo { p_next, ..info })
        });
        cmd.begin_rendering(&images.map(|image| image.attach(Load::LOAD, Store::NONE)));
        let commands = local_read::Device::new(gpu.instance(), gpu);
        // SAFETY: the command buffer is rendering to two attachments.
        unsafe { commands.cmd_set_rendering_attachment_locations(cmd.raw, &remap) };
        cmd.draw(Program {
            pipeline,
            layout,
            bind_point: vk::PipelineBindPoint::GRAPHICS,
            set: None,
        });
        cmd.end_rendering();
        cmd.read_image(images[1]);
        cmd.run();
    });
}

#[test]
fn a_resumed_piece_still_draws() {
    pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let attachments = [target.attach(Load::LOAD, Store::NONE)];
        cmd.begin_rendering_with(Flags::SUSPENDING, 0, &attachments);
        cmd.end_rendering();
        cmd.begin_rendering_with(Flags::RESUMING, 0, &attachments);
        if !mended {
            cmd.draw(gpu.graphics(&Graphics::to(&[target])));
        }
        cmd.end_rendering();
        cmd.read_image(target);
        cmd.run();
    });
}
