//! The subpass graph, and order within one subpass.

use super::*;

type Draw = fn(Buffer) -> Graphics;

fn bare_subpasses(count: usize) -> PassDesc {
    PassDesc::new(&[], vec![Subpass::default(); count])
}

fn unlinked_subpasses(draws: [Draw; 2], [src, dst]: [Scope; 2], id: &'static str) {
    pass_pair(Expect::error(id).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass = bare_subpasses(2).dependency_if(mended, 0, 1, src, dst).build(gpu, version);
        cmd.run_pass(&pass, &draws.map(|draw| Some(draw(data))));
        cmd.run();
    });
}

cases! { unlinked_subpasses:
    a_read_races_a_write([storing, loading], [FRAGMENT_WRITE, FRAGMENT_READ], READ_RACING_WRITE);
    a_write_races_a_read([loading, storing], [FRAGMENT_READ.execution(); 2], WRITE_RACING_READ);
    a_write_races_a_write([storing, storing], [FRAGMENT_WRITE; 2], WRITE_RACING_WRITE);
}

#[test]
fn unlinked_subpasses_may_both_read() {
    pass_pair(Expect::error(WRITE_RACING_READ).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let second = if mended { loading(data) } else { storing(data) };
        cmd.run_pass(&bare_subpasses(2).build(gpu, version), &[Some(loading(data)), Some(second)]);
        cmd.run();
    });
}

#[test]
fn dependencies_chain_through_a_subpass_only_at_a_shared_stage() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let link = if mended { Stage::FRAGMENT_SHADER } else { Stage::VERTEX_SHADER };
        let pass = bare_subpasses(3)
            .dependency(0, 1, FRAGMENT_WRITE, FRAGMENT_READ.execution())
            .dependency(1, 2, Scope(link, Access::NONE), FRAGMENT_READ);
        cmd.run_pass(&pass.build(gpu, version), &[Some(storing(data)), None, Some(loading(data))]);
        cmd.run();
    });
}

#[test]
fn the_branches_of_a_fork_race() {
    pass_pair(Expect::error(READ_RACING_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass = bare_subpasses(3).dependency(0, 1, FRAGMENT_WRITE, FRAGMENT_WRITE).dependency(
            u32::from(mended),
            2,
            FRAGMENT_WRITE,
            FRAGMENT_READ,
        );
        cmd.run_pass(&pass.build(gpu, version), &[None, Some(storing(data)), Some(loading(data))]);
        cmd.run();
    });
}

#[test]
fn the_atomics_of_each_subpass_need_a_dependency_of_their_own() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("counter"), |gpu, version, mended| {
        let (counter, cmd) = (gpu.buffer("counter"), gpu.begin());
        let add = || Graphics::to(&[]).fragment(shader!("frames/atomic.frag"), &[storage(counter)]);
        let pass = bare_subpasses(2)
            .dependency_if(mended, 0, EXTERNAL, FRAGMENT_WRITE, TRANSFER_READ)
            .dependency(1, EXTERNAL, FRAGMENT_WRITE, TRANSFER_READ);
        cmd.run_pass(&pass.build(gpu, version), &[Some(add()), Some(add())]);
        cmd.read(counter);
        cmd.run();
    });
}

#[test]
fn an_incoming_dependency_covers_only_its_own_subpass() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass =
            bare_subpasses(2).dependency(EXTERNAL, mended.into(), TRANSFER_WRITE, FRAGMENT_READ);
        cmd.fill(data);
        cmd.run_pass(&pass.build(gpu, version), &[None, Some(loading(data))]);
        cmd.run();
    });
}

#[test]
fn an_outgoing_dependency_covers_only_its_own_subpass() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let from = u32::from(!mended);
        let pass = bare_subpasses(2).dependency(from, EXTERNAL, FRAGMENT_WRITE, TRANSFER_READ);
        cmd.run_pass(&pass.build(gpu, version), &[Some(storing(data))]);
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn barriers_outside_the_pass_reach_every_subpass() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass = bare_subpasses(3).build(gpu, version);
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, FRAGMENT_WRITE);
        cmd.run_pass(&pass, &[None, Some(storing(data))]);
        cmd.barrier_if(mended, FRAGMENT_WRITE, COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn raster_order_ends_with_the_subpass() {
    pass_pair(Expect::error(WRITE_RACING_WRITE).on("target"), |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let pass = PassDesc::new(&[target.cleared()], vec![Subpass::colors(&[0]); 2])
            .dependency_if(mended, 0, 1, COLOR_WRITE, COLOR_WRITE);
        let draw = Some(Graphics::to(&[target]));
        cmd.run_pass(&pass.build(gpu, version), &[draw.clone(), draw]);
        cmd.run();
    });
}

#[test]
fn raster_order_covers_attachments_and_not_storage() {
    pass_pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (target, depth) = (gpu.image("target"), gpu.image_with("depth", ImageDesc::depth()));
        let subpass = Subpass { depth: Some(1), ..Subpass::colors(&[0]) };
        let pass =
            PassDesc::new(&[target.cleared(), depth.cleared()], [subpass]).build(gpu, version);
        let mut draw = Graphics::to(&[target, depth]).subpass(pass.raw, 0);
        draw.blend[0].blend_enable = vk::TRUE;
        if !mended {
            draw = draw.fragment(shader!("frames/store.frag"), &[storage(gpu.buffer("data"))]);
        }
        let (draw, cmd) = (gpu.graphics(&draw), gpu.begin());
        cmd.begin_pass(&pass);
        cmd.draw(draw);
        cmd.clear_attachment(target);
        cmd.clear_attachment(depth);
        cmd.draw(draw);
        cmd.end_pass(&pass);
        cmd.run();
    });
}

/// A deferred renderer: one subpass draws a G-buffer, and the next reads it in `layout`.
fn deferred(gpu: &Gpu, version: PassVersion, layout: Layout, [src, dst]: [Scope; 2]) {
    let (gbuffer, cmd) = (gpu.image("gbuffer"), gpu.begin());
    let lighting = Subpass { layout: Some(layout), ..Subpass::default().inputs(&[0]) };
    let attachment = gbuffer.attach(Load::CLEAR, Store::DONT_CARE);
    let pass = PassDesc::new(&[attachment], [Subpass::colors(&[0]), lighting])
        .layouts(0, Layout::UNDEFINED, layout)
        .dependency(0, 1, src, dst);
    let draws = [Graphics::to(&[gbuffer]), reading_input(gbuffer.layout(layout), &[])];
    cmd.run_pass(&pass.build(gpu, version), &draws.map(Some));
    cmd.run();
}

#[test]
fn an_input_attachment_is_not_a_shader_read() {
    let expected = Expect::error(READ_AFTER_WRITE).on("gbuffer").scope(INPUT_READ);
    pass_pair(expected, |gpu, version, mended| {
        let dst = if mended { INPUT_READ } else { FRAGMENT_READ };
        deferred(gpu, version, Layout::GENERAL, [COLOR_WRITE, dst]);
    });
}

#[test]
fn a_transition_between_subpasses_needs_the_draw_to_be_available() {
    let to = Layout::SHADER_READ_ONLY_OPTIMAL;
    let role = Role::AttachmentTransition { index: 0, from: Layout::GENERAL, to };
    pass_pair(Expect::error(WRITE_AFTER_WRITE).role(role), |gpu, version, mended| {
        deferred(gpu, version, to, [visible_if(mended, COLOR_WRITE), INPUT_READ]);
    });
}

/// What a subpass does to an attachment that is both its input and its colour.
#[derive(Clone, Copy)]
enum Step {
    Draw,
    Clear,
    Read,
    Barrier,
}

fn feedback(gpu: &Gpu, version: PassVersion, ordered: bool, steps: &[Step]) {
    let (target, cmd) = (gpu.image("target"), gpu.begin());
    let (mut subpass, both) = (Subpass::colors(&[0]).inputs(&[0]), COLOR_WRITE | INPUT_READ);
    let mut blend_flags = vk::PipelineColorBlendStateCreateFlags::empty();
    if ordered {
        subpass.flags =
            vk::SubpassDescriptionFlags::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_EXT;
        blend_flags =
            vk::PipelineColorBlendStateCreateFlags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_EXT;
    }
    let pass = PassDesc::new(&[target.cleared()], [subpass]).dependency(0, 0, both, both);
    let pass = pass.build(gpu, version);
    let program =
        |draw: Graphics| gpu.graphics(&Graphics { blend_flags, ..draw }.subpass(pass.raw, 0));
    cmd.begin_pass(&pass);
    for step in steps {
        match step {
            Step::Draw => cmd.draw(program(Graphics::to(&[target]))),
            Step::Clear => cmd.clear_attachment(target.rect(4..8, 4..8)),
            Step::Read => cmd.draw(program(reading_input(target, &[target]))),
            Step::Barrier => cmd.barriers_with(BY_REGION, &[Barrier::new(both, both)]),
        }
    }
    cmd.end_pass(&pass);
    cmd.run();
}

fn self_dependency_needs_its_barrier(first: Step, second: Step, expected: Expect) {
    pass_pair(expected.on("target"), |gpu, version, mended| {
        let steps: &[_] = if mended { &[first, Step::Barrier, second] } else { &[first, second] };
        feedback(gpu, version, false, steps);
    });
}

cases! { self_dependency_needs_its_barrier:
    an_input_read_follows_a_draw(Step::Draw, Step::Read, Expect::error(READ_AFTER_WRITE));
    a_draw_follows_an_input_read(Step::Read, Step::Draw, Expect::error(WRITE_AFTER_READ));
    an_input_read_follows_a_cleared_rectangle(
        Step::Clear,
        Step::Read,
        Expect::error(READ_AFTER_WRITE).prior_scope(COLOR_WRITE).area(rect(4..8, 4..8)),
    );
}

#[test]
fn rasterization_order_access_needs_no_barrier() {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>(
            ash::ext::rasterization_order_attachment_access::NAME,
        )
        .pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, mended| {
            feedback(gpu, PassVersion::One, mended, &[Step::Draw, Step::Read]);
        });
}

#[test]
fn a_barrier_in_a_subpass_does_not_reach_before_the_pass() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass =
            bare_subpasses(1).dependency(0, 0, FRAGMENT_WRITE, FRAGMENT_READ).build(gpu, version);
        cmd.begin_pass(&pass);
        cmd.draw(gpu.graphics(&storing(data).subpass(pass.raw, 0)));
        if !mended {
            cmd.end_pass(&pass);
            cmd.begin_pass(&pass);
        }
        cmd.barriers_with(BY_REGION, &[Barrier::new(FRAGMENT_WRITE, FRAGMENT_READ)]);
        cmd.draw(gpu.graphics(&loading(data).subpass(pass.raw, 0)));
        cmd.end_pass(&pass);
        cmd.run();
    });
}

#[test]
fn no_fix_leads_a_barrier_in_a_subpass_out_of_framebuffer_space() {
    let outcome = Setup::default().run(Mode::Background, |gpu| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let pass = bare_subpasses(1).dependency(0, 0, FRAGMENT_WRITE, FRAGMENT_READ);
        let pass = pass.build(gpu, PASS_VERSIONS[0]);
        let reading = Graphics { bindings: vec![uniform(data)], ..Graphics::to(&[]) }
            .shader(vk::ShaderStageFlags::VERTEX, shader!("uniform.vert"));
        cmd.begin_pass(&pass);
        cmd.draw(gpu.graphics(&storing(data).subpass(pass.raw, 0)));
        cmd.barriers_with(BY_REGION, &[Barrier::new(FRAGMENT_WRITE, FRAGMENT_READ)]);
        cmd.draw(gpu.graphics(&reading.subpass(pass.raw, 0)));
        cmd.end_pass(&pass);
        cmd.run();
    });
    let hazards = outcome.unwrap().hazards;
    assert!(
        matches!(&hazards[..], [only] if matches!(only.fix(), Fix::SplitRenderPass { .. })),
        "{hazards:#?}"
    );
}

fn preserved_attachment_is_touched(touch: fn(Image) -> Graphics, expected: Expect) {
    pass_pair(expected.on("kept"), |gpu, version, mended| {
        let ([kept, other], cmd) = (gpu.images(["kept", "other"]), gpu.begin());
        let middle = Subpass { preserves: vec![0], ..Subpass::default() };
        let subpasses = [Subpass::colors(&[0]), middle, Subpass::default().inputs(&[0])];
        let pass = PassDesc::new(&[kept.attach(Load::CLEAR, Store::NONE)], subpasses)
            .dependency(0, 1, COLOR_WRITE, FRAGMENT_READ | FRAGMENT_WRITE)
            .dependency(1, 2, FRAGMENT_WRITE, INPUT_READ | COLOR_WRITE);
        let draws =
            [None, Some(touch(if mended { other } else { kept })), Some(reading_input(kept, &[]))];
        cmd.run_pass(&pass.build(gpu, version), &draws);
        cmd.run();
    });
}

const PRESERVED: &str = "SYNC-PRESERVED-ATTACHMENT-USED";

cases! { preserved_attachment_is_touched:
    writing_a_preserved_attachment_is_an_error(
        |it| Graphics::to(&[]).fragment(shader!("frames/paint.frag"), &[storage_image(it)]),
        Expect::error(PRESERVED),
    );
    reading_a_preserved_attachment_is_a_warning(
        |it| Graphics::to(&[]).fragment(shader!("sample.frag"), &[sampled(it)]),
        Expect::warning(PRESERVED, Doubt::UndefinedContents),
    );
}

#[test]
fn a_transition_between_subpasses_must_be_visible_to_the_input_read() {
    pass_pair(Expect::error(READ_AFTER_WRITE).scope(INPUT_READ), |gpu, version, mended| {
        let dst = if mended { INPUT_READ } else { FRAGMENT_READ | COLOR_WRITE };
        deferred(gpu, version, Layout::SHADER_READ_ONLY_OPTIMAL, [COLOR_WRITE, dst]);
    });
}

#[test]
fn all_commands_in_a_dependency_reaches_a_transfer_only_by_a_loose_reading() {
    let expected = Expect::warning(READ_AFTER_WRITE, Doubt::AllCommandsInPass).on("data");
    pass_pair(expected, |gpu, version, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let src = if mended { TRANSFER_WRITE } else { EVERYTHING };
        let pass = bare_subpasses(1).dependency(EXTERNAL, 0, src, FRAGMENT_READ);
        cmd.fill(data);
        cmd.run_pass(&pass.build(gpu, version), &[Some(loading(data))]);
        cmd.run();
    });
}

#[test]
fn only_a_loose_reading_puts_a_final_transition_after_reads_from_before_the_pass() {
    let expected = Expect::warning(WRITE_AFTER_READ, Doubt::ImplicitDependency).on("input");
    pass_pair(expected, |gpu, version, mended| {
        let (input, cmd) = (gpu.image("input"), gpu.begin());
        cmd.pass(&[], &Graphics::to(&[]).fragment(shader!("sample.frag"), &[sampled(input)]));
        cmd.barrier_if(mended, FRAGMENT_READ.execution(), EVERYTHING.execution());
        let pass = PassDesc::new(&[input.attach(Load::LOAD, Store::NONE)], [Subpass::colors(&[0])])
            .layouts(0, input.layout, Layout::TRANSFER_SRC_OPTIMAL);
        cmd.run_pass(&pass.build(gpu, version), &[]);
        cmd.run();
    });
}

#[test]
fn a_pass_with_no_transition_has_no_implicit_dependency() {
    pass_pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, version, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        cmd.run_pass(&PassDesc::to(target.cleared()).build(gpu, version), &[]);
        cmd.barrier(visible_if(mended, EVERYTHING), COPY_READ);
        cmd.read_image(target);
        cmd.run();
    });
}

#[test]
fn attachments_that_alias_take_turns_by_a_dependency() {
    let expected = Expect::error(WRITE_RACING_WRITE).on("second").aliasing("first");
    pass_pair(expected, |gpu, version, mended| {
        let memory = gpu.memory(1 << 16);
        let [first, second] =
            ["first", "second"].map(|name| gpu.image_at(name, ImageDesc::default(), memory));
        let subpasses = [Subpass::colors(&[0]), Subpass::colors(&[1])];
        let mut pass = PassDesc::new(&[first.cleared(), second.cleared()], subpasses)
            .layouts(0, Layout::UNDEFINED, first.layout)
            .layouts(1, Layout::UNDEFINED, second.layout)
            .dependency_if(mended, 0, 1, COLOR_WRITE, COLOR_WRITE);
        pass.attachment_flags = vk::AttachmentDescriptionFlags::MAY_ALIAS;
        let cmd = gpu.begin();
        cmd.run_pass(&pass.build(gpu, version), &[]);
        cmd.run();
    });
}

#[test]
fn a_transition_covers_only_the_layers_of_the_framebuffer() {
    pass_pair(Expect::error(WRITE_AFTER_READ).on("layers"), |gpu, version, mended| {
        let image = gpu.image_with("layers", ImageDesc { layers: 2, ..Default::default() });
        let pass = PassDesc::to(image.cleared()).layouts(0, Layout::UNDEFINED, image.layout);
        let cmd = gpu.begin();
        cmd.read_image(image.layers(if mended { 1..2 } else { 0..1 }));
        cmd.run_pass(&pass.build(gpu, version), &[]);
        cmd.run();
    });
}
