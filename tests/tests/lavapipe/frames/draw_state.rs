//! What a draw does to its attachments, with each piece of state fixed and then dynamic.

use ash::ext::{color_write_enable, extended_dynamic_state3};
use vk::{
    ColorComponentFlags as Components, CompareOp as Compare, CullModeFlags as Cull,
    DynamicState as Dynamic, ImageAspectFlags as Aspect, StencilFaceFlags as Face,
};

use self::State::*;
use super::*;

const BOTH: Face = Face::FRONT_AND_BACK;
const KEEP: vk::StencilOp = vk::StencilOp::KEEP;
const ZERO: vk::StencilOp = vk::StencilOp::ZERO;

/// A change to a pipeline that writes colour, tests and writes depth, and leaves stencil alone.
#[derive(Clone, Copy, Debug)]
enum State {
    Fragment(&'static [u8]),
    Lines,
    Discard,
    Culling(Cull),
    DepthTest(bool),
    DepthWrite(bool),
    DepthCompare(Compare),
    DepthBounds,
    StencilTest,
    /// The comparison, and what to do on a fail, a pass and a depth fail.
    StencilOps(Face, Compare, [vk::StencilOp; 3]),
    StencilMask(u32),
    WriteMask(Components),
    WriteDisabled,
    Blend,
    LogicOp,
}

impl State {
    fn fix(self, draw: &mut Graphics) {
        let tests = &mut draw.depth_stencil;
        match self {
            Fragment(spirv) => *draw = draw.clone().fragment(spirv, &[]),
            Lines => draw.topology = vk::PrimitiveTopology::LINE_STRIP,
            Discard => {
                draw.rasterization.rasterizer_discard_enable = vk::TRUE;
                draw.shaders.retain(|(stage, _)| *stage != ShaderStage::FRAGMENT);
            }
            Culling(mode) => draw.rasterization.cull_mode = mode,
            DepthTest(on) => tests.depth_test_enable = on.into(),
            DepthWrite(on) => tests.depth_write_enable = on.into(),
            DepthCompare(op) => tests.depth_compare_op = op,
            DepthBounds => tests.depth_bounds_test_enable = vk::TRUE,
            StencilTest => tests.stencil_test_enable = vk::TRUE,
            StencilOps(faces, compare, [fail, pass, depth_fail]) => {
                for (face, ops) in [(Face::FRONT, &mut tests.front), (Face::BACK, &mut tests.back)]
                {
                    if faces.contains(face) {
                        *ops = ops.compare_op(compare).fail_op(fail).pass_op(pass);
                        ops.depth_fail_op = depth_fail;
                    }
                }
            }
            StencilMask(mask) => (tests.front.write_mask, tests.back.write_mask) = (mask, mask),
            WriteMask(mask) => draw.blend[0].color_write_mask = mask,
            WriteDisabled => draw.color_writes = vec![vk::FALSE],
            Blend => draw.blend[0].blend_enable = vk::TRUE,
            LogicOp => draw.logic_op = Some(vk::LogicOp::XOR),
        }
    }

    fn dynamic(self) -> Option<Dynamic> {
        Some(match self {
            Fragment(_) | Lines => return None,
            Discard => Dynamic::RASTERIZER_DISCARD_ENABLE,
            Culling(_) => Dynamic::CULL_MODE,
            DepthTest(_) => Dynamic::DEPTH_TEST_ENABLE,
            DepthWrite(_) => Dynamic::DEPTH_WRITE_ENABLE,
            DepthCompare(_) => Dynamic::DEPTH_COMPARE_OP,
            DepthBounds => Dynamic::DEPTH_BOUNDS_TEST_ENABLE,
            StencilTest => Dynamic::STENCIL_TEST_ENABLE,
            StencilOps(..) => Dynamic::STENCIL_OP,
            StencilMask(_) => Dynamic::STENCIL_WRITE_MASK,
            WriteMask(_) => Dynamic::COLOR_WRITE_MASK_EXT,
            WriteDisabled => Dynamic::COLOR_WRITE_ENABLE_EXT,
            Blend => Dynamic::COLOR_BLEND_ENABLE_EXT,
            LogicOp => Dynamic::LOGIC_OP_ENABLE_EXT,
        })
    }

    fn set(
        self,
        Cmd { gpu, raw, .. }: Cmd,
        state3: &extended_dynamic_state3::Device,
        writes: &color_write_enable::Device,
    ) {
        // SAFETY: the command buffer is recording, and `setup` enables both extensions.
        unsafe {
            match self {
                Fragment(_) | Lines => {}
                Discard => gpu.cmd_set_rasterizer_discard_enable(raw, true),
                Culling(mode) => gpu.cmd_set_cull_mode(raw, mode),
                DepthTest(on) => gpu.cmd_set_depth_test_enable(raw, on),
                DepthWrite(on) => gpu.cmd_set_depth_write_enable(raw, on),
                DepthCompare(op) => gpu.cmd_set_depth_compare_op(raw, op),
                DepthBounds => gpu.cmd_set_depth_bounds_test_enable(raw, true),
                StencilTest => gpu.cmd_set_stencil_test_enable(raw, true),
                StencilOps(faces, compare, [fail, pass, depth_fail]) => {
                    gpu.cmd_set_stencil_op(raw, faces, fail, pass, depth_fail, compare);
                }
                StencilMask(mask) => gpu.cmd_set_stencil_write_mask(raw, BOTH, mask),
                WriteMask(mask) => state3.cmd_set_color_write_mask(raw, 0, &[mask]),
                WriteDisabled => (writes.fp().cmd_set_color_write_enable_ext)(raw, 1, &vk::FALSE),
                Blend => state3.cmd_set_color_blend_enable(raw, 0, &[vk::TRUE]),
                LogicOp => state3.cmd_set_logic_op_enable(raw, true),
            }
        }
    }
}

fn setup() -> Setup {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceColorWriteEnableFeaturesEXT>(color_write_enable::NAME)
        .extension_with::<vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT>(
            extended_dynamic_state3::NAME,
        )
        // The layer drops the formats of a pipeline that always discards, and then misses them.
        .tolerate("VUID-vkCmdDraw-colorAttachmentCount-06179")
        .tolerate("VUID-vkCmdDraw-dynamicRenderingUnusedAttachments-08914")
}

/// Draws with the states in the pipeline, or set by commands where they can be.
fn draw_with(cmd: Cmd, mut draw: Graphics, states: &[State], dynamic: bool) {
    for state in states {
        match state.dynamic().filter(|_| dynamic) {
            Some(it) if draw.dynamic.contains(&it) => {}
            Some(it) => draw.dynamic.push(it),
            None => state.fix(&mut draw),
        }
    }
    let program = cmd.gpu.graphics(&draw);
    cmd.bind(program);
    let state3 = extended_dynamic_state3::Device::new(cmd.gpu.instance(), cmd.gpu);
    let writes = color_write_enable::Device::new(cmd.gpu.instance(), cmd.gpu);
    states.iter().filter(|_| dynamic).for_each(|state| state.set(cmd, &state3, &writes));
    cmd.draw(program);
}

/// What a clear draws when it is ordered after the attachment's load and nothing else.
type Effect = Option<&'static str>;
const NOTHING_MORE: Effect = None;
const READS: Effect = Some(WRITE_AFTER_READ);
const WRITES: Effect = Some(WRITE_AFTER_WRITE);

fn effect(setup: Setup, desc: ImageDesc, aspect: Aspect, states: &[State], effect: Effect) {
    let expected = Vec::from_iter(effect.map(|id| Expect::error(id).on("target")));
    for dynamic in [false, true] {
        println!("with dynamic state: {dynamic}");
        setup.pair(expected.clone(), |gpu, mended| {
            let (target, cmd) = (gpu.image_with("target", desc), gpu.begin());
            cmd.begin_rendering(&[target.attach(Load::LOAD, Store::NONE)]);
            draw_with(cmd, Graphics::to(&[target]), states, dynamic);
            cmd.end_rendering();
            let load = if aspect == Aspect::COLOR { COLOR_READ } else { EARLY_DEPTH_READ };
            cmd.barrier(if mended { EVERYTHING } else { load }, CLEAR_WRITE);
            cmd.clear(target.aspect(aspect));
            cmd.run();
        });
    }
}

fn color(states: &[State], expected: Effect) {
    effect(setup(), ImageDesc::default(), Aspect::COLOR, states, expected);
}

cases! { color:
    an_output_writes_color(&[], WRITES);
    a_shader_with_no_output_does_not(&[Fragment(shader!("frames/silent.frag"))], NOTHING_MORE);
    an_output_at_another_location_does_not(
        &[Fragment(shader!("frames/second.frag"))],
        NOTHING_MORE,
    );
    one_component_is_a_write(&[WriteMask(Components::G)], WRITES);
    an_empty_write_mask_is_none(&[WriteMask(Components::empty())], NOTHING_MORE);
    a_disabled_write_is_none(&[WriteDisabled], NOTHING_MORE);
    discard_spares_color(&[Discard], NOTHING_MORE);
    culling_one_face_still_writes(&[Culling(Cull::BACK)], WRITES);
    culling_both_faces_spares_color(&[Culling(Cull::FRONT_AND_BACK)], NOTHING_MORE);
    lines_are_never_culled(&[Lines, Culling(Cull::FRONT_AND_BACK)], WRITES);
}

fn depth(states: &[State], expected: Effect) {
    effect(setup(), ImageDesc::depth(), Aspect::DEPTH, states, expected);
}

cases! { depth:
    a_depth_write_writes(&[DepthTest(true), DepthWrite(true)], WRITES);
    a_depth_test_reads_late(&[DepthWrite(false)], READS);
    early_tests_read_early(
        &[Fragment(shader!("frames/early.frag")), DepthWrite(false)],
        NOTHING_MORE,
    );
    a_depth_write_needs_the_test(&[DepthTest(false)], NOTHING_MORE);
    discard_spares_depth(&[Discard], NOTHING_MORE);
    culling_both_faces_spares_depth(&[Culling(Cull::FRONT_AND_BACK)], NOTHING_MORE);
}

#[test]
fn the_bounds_test_reads_depth() {
    let setup = setup().require("depthBounds", |features| &mut features.core.depth_bounds);
    effect(setup, ImageDesc::depth(), Aspect::DEPTH, &[DepthTest(false), DepthBounds], READS);
}

/// The stencil test is on with a full mask, and the depth test is off, unless `more` says
/// otherwise.
fn stencil(compare: Compare, ops: [vk::StencilOp; 3], more: &[State], expected: Effect) {
    let basis = [DepthTest(false), DepthWrite(false), StencilTest, StencilMask(0xff)];
    let states = [&basis, &[StencilOps(BOTH, compare, ops)][..], more].concat();
    effect(setup(), ImageDesc::depth_stencil(), Aspect::STENCIL, &states, expected);
}

const FRONT_KEEPS: State = StencilOps(Face::FRONT, Compare::LESS, [KEEP; 3]);

cases! { stencil:
    keeping_stencil_only_reads(Compare::LESS, [KEEP; 3], &[], READS);
    a_fail_op_writes(Compare::LESS, [ZERO, KEEP, KEEP], &[], WRITES);
    a_pass_op_writes(Compare::LESS, [KEEP, ZERO, KEEP], &[], WRITES);
    a_depth_fail_op_writes(Compare::LESS, [KEEP, KEEP, ZERO], &[DepthTest(true)], WRITES);
    always_never_fails(Compare::ALWAYS, [ZERO, KEEP, KEEP], &[], READS);
    never_never_passes(Compare::NEVER, [KEEP, ZERO, ZERO], &[DepthTest(true)], READS);
    depth_never_fails_without_its_test(Compare::LESS, [KEEP, KEEP, ZERO], &[], READS);
    depth_never_fails_always(
        Compare::LESS, [KEEP, KEEP, ZERO], &[DepthTest(true), DepthCompare(Compare::ALWAYS)], READS,
    );
    depth_never_passes_never(
        Compare::LESS, [KEEP, ZERO, KEEP], &[DepthTest(true), DepthCompare(Compare::NEVER)], READS,
    );
    an_empty_stencil_mask_only_reads(Compare::LESS, [ZERO; 3], &[StencilMask(0)], READS);
    the_back_face_writes(Compare::LESS, [ZERO; 3], &[FRONT_KEEPS], WRITES);
    a_culled_face_does_not(Compare::LESS, [ZERO; 3], &[FRONT_KEEPS, Culling(Cull::BACK)], READS);
}

#[test]
fn stencil_ops_need_the_stencil_test() {
    let states = [DepthWrite(false), StencilMask(0xff), StencilOps(BOTH, Compare::LESS, [ZERO; 3])];
    effect(setup(), ImageDesc::depth_stencil(), Aspect::STENCIL, &states, NOTHING_MORE);
}

fn reads_color(state: State) {
    for dynamic in [false, true] {
        let expected = Expect::error(READ_AFTER_WRITE).on("target").scope(COLOR_READ);
        setup().pair(expected, |gpu, mended| {
            let (target, cmd) = (gpu.image("target"), gpu.begin());
            let pass = PassDesc::new(&[target.cleared()], vec![Subpass::colors(&[0]); 2])
                .dependency(0, 1, COLOR_WRITE, COLOR_WRITE | visible_if(mended, COLOR_READ))
                .build(gpu, PassVersion::One);
            cmd.begin_pass(&pass);
            cmd.clear_attachment(target);
            cmd.next_subpass(&pass);
            draw_with(cmd, Graphics::to(&[target]).subpass(pass.raw, 1), &[state], dynamic);
            cmd.end_pass(&pass);
            cmd.run();
        });
    }
}

cases! { reads_color:
    blending_reads_color(Blend);
    a_logic_op_reads_color(LogicOp);
}

#[test]
fn a_pipeline_that_fixes_a_state_overrides_the_dynamic_one() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("depth"), |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth()), gpu.begin());
        cmd.begin_rendering(&[depth.attach(Load::LOAD, Store::NONE)]);
        draw_with(cmd, Graphics::to(&[depth]), &[DepthWrite(false)], true);
        draw_with(cmd, Graphics::to(&[depth]), &[DepthWrite(!mended)], false);
        cmd.end_rendering();
        cmd.read_image(depth);
        cmd.run();
    });
}
