//! What a render pass object does to its attachments: loads, stores, resolves and transitions.

use vk::ImageAspectFlags as Aspect;

use super::*;

const COLOR: ImageDesc = ImageDesc::of(vk::Format::R8G8B8A8_UNORM);
const DEPTH: ImageDesc = ImageDesc::of(vk::Format::D32_SFLOAT);
const STENCIL: ImageDesc = ImageDesc::of(vk::Format::S8_UINT);

fn load_follows_a_clear(desc: ImageDesc, load: Load, scope: Scope, id: &'static str) {
    let aspect = Image::new(vk::Image::null(), desc).range.aspect_mask;
    let role = attachment_role(AttachmentOp::Load, 0, aspect);
    pass_pair(Expect::error(id).on("target").role(role).scope(scope), |gpu, version, mended| {
        let (target, cmd) = (gpu.image_with("target", desc), gpu.begin());
        let pass = PassDesc::to(target.attach(load, Store::NONE))
            .dependency(EXTERNAL, 0, TRANSFER_WRITE, visible_if(mended, scope))
            .build(gpu, version);
        cmd.clear(target);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

cases! { load_follows_a_clear:
    loading_color_reads(COLOR, Load::LOAD, COLOR_READ, READ_AFTER_WRITE);
    clearing_color_writes(COLOR, Load::CLEAR, COLOR_WRITE, WRITE_AFTER_WRITE);
    discarding_color_writes(COLOR, Load::DONT_CARE, COLOR_WRITE, WRITE_AFTER_WRITE);
    loading_depth_reads_early(DEPTH, Load::LOAD, EARLY_DEPTH_READ, READ_AFTER_WRITE);
    clearing_depth_writes_early(DEPTH, Load::CLEAR, EARLY_DEPTH_WRITE, WRITE_AFTER_WRITE);
    loading_stencil_reads_early(STENCIL, Load::LOAD, EARLY_DEPTH_READ, READ_AFTER_WRITE);
    clearing_stencil_writes_early(STENCIL, Load::CLEAR, EARLY_DEPTH_WRITE, WRITE_AFTER_WRITE);
}

fn copy_follows_a_store(desc: ImageDesc, store: Store, scope: Scope, too_little: Scope) {
    let expected = Expect::error(READ_AFTER_WRITE).on("target").prior_scope(scope);
    pass_pair(expected, |gpu, version, mended| {
        let (target, cmd) = (gpu.image_with("target", desc), gpu.begin());
        let pass = PassDesc::to(target.attach(Load::LOAD, store))
            .dependency(0, EXTERNAL, if mended { scope } else { too_little }, TRANSFER_READ)
            .build(gpu, version);
        cmd.run_pass(&pass, &[]);
        cmd.read_image(target);
        cmd.run();
    });
}

cases! { copy_follows_a_store:
    storing_color_writes(COLOR, Store::STORE, COLOR_WRITE, COLOR_READ);
    dropping_color_writes(COLOR, Store::DONT_CARE, COLOR_WRITE, COLOR_READ);
    storing_depth_writes_late(DEPTH, Store::STORE, LATE_DEPTH_WRITE, EARLY_DEPTH_WRITE);
    dropping_stencil_writes_late(STENCIL, Store::DONT_CARE, LATE_DEPTH_WRITE, EARLY_DEPTH_WRITE);
}

#[test]
fn only_store_op_none_leaves_a_read_only_attachment_unwritten() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("depth"), |gpu, version, mended| {
        let read_only = DEPTH.layout(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL);
        let (depth, cmd) = (gpu.image_with("depth", read_only), gpu.begin());
        let store = if mended { Store::NONE } else { Store::STORE };
        cmd.run_pass(&PassDesc::to(depth.attach(Load::LOAD, store)).build(gpu, version), &[]);
        let target = gpu.image("target");
        let draw = Graphics::to(&[target]).fragment(shader!("sample.frag"), &[sampled(depth)]);
        cmd.pass(&[target.cleared()], &draw);
        cmd.run();
    });
}

#[test]
fn two_passes_are_unordered_even_on_one_attachment() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("target"), |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let pass = PassDesc::to(target.cleared())
            .dependency_if(mended, EXTERNAL, 0, COLOR_WRITE, COLOR_WRITE)
            .build(gpu, version);
        cmd.run_pass(&pass, &[]);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

#[test]
fn the_implicit_incoming_dependency_waits_for_nothing() {
    let role =
        Role::AttachmentTransition { index: 0, from: Layout::UNDEFINED, to: Layout::GENERAL };
    pass_pair(Expect::error(WRITE_AFTER_READ).on("target").role(role), |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let pass = PassDesc::to(target.cleared())
            .layouts(0, Layout::UNDEFINED, Layout::GENERAL)
            .dependency_if(mended, EXTERNAL, 0, TRANSFER_READ.execution(), COLOR_WRITE)
            .build(gpu, version);
        cmd.read_image(target);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

#[test]
fn an_explicit_dependency_replaces_the_implicit_one_that_covered_the_load() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("target").scope(COLOR_WRITE);
    pass_pair(expected, |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let pass = PassDesc::to(target.cleared())
            .layouts(0, Layout::UNDEFINED, Layout::GENERAL)
            .dependency_if(!mended, EXTERNAL, 0, COLOR_READ, COLOR_READ)
            .build(gpu, version);
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

/// Clears `target` in a pass that leaves it ready to be copied, and copies it.
fn render_then_copy(cmd: Cmd, version: PassVersion, outgoing: Option<Scope>, then: impl Fn()) {
    let (target, copyable) = (cmd.gpu.image("target"), Layout::TRANSFER_SRC_OPTIMAL);
    let desc = PassDesc::to(target.cleared()).layouts(0, Layout::GENERAL, copyable);
    let desc =
        outgoing.iter().fold(desc, |it, &src| it.dependency(0, EXTERNAL, src, TRANSFER_READ));
    cmd.run_pass(&desc.build(cmd.gpu, version), &[]);
    then();
    cmd.read_image(target.layout(copyable));
    cmd.run();
}

#[test]
fn the_implicit_outgoing_dependency_protects_nothing() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, version, mended| {
        render_then_copy(gpu.begin(), version, mended.then_some(COLOR_WRITE), || {});
    });
}

#[test]
fn only_a_barrier_from_all_commands_chains_from_the_implicit_outgoing_dependency() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, version, mended| {
        let (cmd, src) = (gpu.begin(), if mended { EVERYTHING.execution() } else { COLOR_WRITE });
        render_then_copy(cmd, version, None, || cmd.barrier(src, COPY_READ));
    });
}

#[test]
fn the_final_transition_needs_the_store_to_be_available() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("target").prior_scope(COLOR_WRITE);
    pass_pair(expected, |gpu, version, mended| {
        render_then_copy(gpu.begin(), version, Some(visible_if(mended, COLOR_WRITE)), || {});
    });
}

#[test]
fn a_transition_ignores_the_render_area() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("target"), |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let pass = PassDesc::to(target.rect(0..8, 0..8).cleared())
            .layouts(0, Layout::UNDEFINED, Layout::GENERAL)
            .dependency_if(mended, EXTERNAL, 0, TRANSFER_WRITE, COLOR_WRITE)
            .build(gpu, version);
        cmd.write_image(target.rect(8..16, 8..16));
        cmd.run_pass(&pass, &[]);
        cmd.run();
    });
}

#[test]
fn a_resolve_writes_its_target_as_color() {
    let expected = Expect::error(READ_AFTER_WRITE).on("resolved").prior_scope(COLOR_WRITE);
    pass_pair(expected, |gpu, version, mended| {
        let (samples, cmd) = (gpu.image_with("samples", COLOR.multisampled()), gpu.begin());
        let resolved = gpu.image("resolved");
        let attachments = [samples.cleared(), resolved.attach(Load::LOAD, Store::NONE)];
        let pass =
            PassDesc::new(&attachments, [Subpass { resolves: vec![1], ..Subpass::colors(&[0]) }])
                .dependency(0, EXTERNAL, visible_if(mended, COLOR_WRITE), TRANSFER_READ)
                .build(gpu, version);
        cmd.run_pass(&pass, &[Some(Graphics::to(&[samples]))]);
        cmd.read_image(resolved);
        cmd.run();
    });
}

#[test]
fn a_depth_resolve_writes_its_target() {
    pair(Expect::error(READ_AFTER_WRITE).on("resolved"), |gpu, mended| {
        let (samples, cmd) = (gpu.image_with("samples", DEPTH.multisampled()), gpu.begin());
        let resolved = gpu.image_with("resolved", DEPTH);
        let attachments = [samples.cleared(), resolved.attach(Load::LOAD, Store::NONE)];
        let subpass = Subpass { depth: Some(0), depth_resolve: Some(1), ..Subpass::default() };
        let src = visible_if(mended, COLOR_WRITE | LATE_DEPTH_WRITE);
        let pass =
            PassDesc::new(&attachments, [subpass]).dependency(0, EXTERNAL, src, TRANSFER_READ);
        cmd.run_pass(&pass.build(gpu, PassVersion::Two), &[]);
        cmd.read_image(resolved);
        cmd.run();
    });
}

#[test]
fn an_imageless_framebuffer_takes_its_views_as_the_pass_begins() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("target"), |gpu, version, mended| {
        let ([target, other], cmd) = (gpu.images(["target", "other"]), gpu.begin());
        let mut desc = PassDesc::to(target.cleared());
        desc.imageless = true;
        cmd.clear(if mended { other } else { target });
        cmd.run_pass(&desc.build(gpu, version), &[]);
        cmd.run();
    });
}

#[test]
fn multiview_touches_only_the_layers_of_its_mask() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("eyes").subresources(0..1, 2..3);
    pass_pair(expected, |gpu, version, mended| {
        let (eyes, cmd) = (gpu.image_with("eyes", ImageDesc { layers: 3, ..COLOR }), gpu.begin());
        let desc =
            PassDesc::new(&[eyes.cleared()], [Subpass { views: 0b101, ..Subpass::colors(&[0]) }]);
        cmd.clear(eyes.layers(if mended { 1..2 } else { 2..3 }));
        cmd.run_pass(&desc.build(gpu, version), &[Some(Graphics::to(&[eyes]))]);
        cmd.run();
    });
}

#[test]
fn unordered_transitions_of_two_passes_are_a_warning() {
    let expected = Expect::warning(WRITE_AFTER_WRITE, Doubt::RenderPassTransitions).on("target");
    pass_pair(expected, |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let (desc, between) = (PassDesc::to(target.cleared()), Layout::TRANSFER_SRC_OPTIMAL);
        cmd.run_pass(&desc.clone().layouts(0, Layout::GENERAL, between).build(gpu, version), &[]);
        let second = desc.layouts(0, between, Layout::GENERAL).dependency_if(
            mended,
            EXTERNAL,
            0,
            Scope(Stage::BOTTOM_OF_PIPE, Access::NONE),
            COLOR_WRITE,
        );
        cmd.run_pass(&second.build(gpu, version), &[]);
        cmd.run();
    });
}

fn store_is_widened(desc: ImageDesc, [drawn, copied]: [fn(Image) -> Image; 2], store: Scope) {
    let expected = Expect::warning(READ_AFTER_WRITE, Doubt::WidenedAttachment).on("target");
    pair(expected, |gpu, mended| {
        let (target, cmd) = (gpu.image_with("target", desc), gpu.begin());
        cmd.empty_pass(&[drawn(target).loaded()]);
        cmd.barrier_if(mended, store, COPY_READ);
        cmd.read_image(copied(target));
        cmd.run();
    });
}

cases! { store_is_widened:
    a_store_past_the_render_area_is_a_warning(
        COLOR,
        [|it| it.rect(0..8, 0..16), |it| it.rect(8..16, 0..16)],
        COLOR_WRITE,
    );
    a_store_to_the_other_aspect_is_a_warning(
        ImageDesc::depth_stencil(),
        [|it| it.aspect(Aspect::DEPTH), |it| it.aspect(Aspect::STENCIL)],
        LATE_DEPTH_WRITE,
    );
}

#[test]
fn sampling_a_depth_attachment_that_is_stored_is_a_warning() {
    let expected = Expect::warning(WRITE_AFTER_READ, Doubt::OwnSamples).on("depth");
    pass_pair(expected, |gpu, version, mended| {
        let read_only = DEPTH.layout(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL);
        let (depth, target) = (gpu.image_with("depth", read_only), gpu.image("target"));
        let store = if mended { Store::NONE } else { Store::STORE };
        let subpass = Subpass { depth: Some(1), ..Subpass::colors(&[0]) };
        let desc = PassDesc::new(&[target.cleared(), depth.attach(Load::LOAD, store)], [subpass]);
        let draw = Graphics::to(&[target]).fragment(shader!("sample.frag"), &[sampled(depth)]);
        let cmd = gpu.begin();
        cmd.run_pass(&desc.build(gpu, version), &[Some(draw)]);
        cmd.run();
    });
}
