//! Reading a graphics pipeline's create info.
//!
//! Which of its pointers may be followed hangs on the library parts that it holds, its dynamic
//! state, rasterizer discard and the attachments in use. The others may dangle, and in real
//! programs do.

use std::ptr::null;

use ash::vk::{self, Handle};
use syncval_core::input::{DrawSetting, PipelineInfo, StencilOps, VertexBinding, VertexInput};
use vk::{DynamicState as Dynamic, GraphicsPipelineLibraryFlagsEXT as Parts, StencilFaceFlags};

use super::pipelines;
use crate::dispatch::Device;
use crate::objects::{FrontEnd, Objects, SubpassUse};
use crate::raw::{array, chained};

pub(super) unsafe fn read(
    device: &Device,
    pipeline: vk::Pipeline,
    info: &vk::GraphicsPipelineCreateInfo<'_>,
) -> PipelineInfo {
    let objects = &device.objects;
    // SAFETY: the create info is valid, and each pointer is followed only where it must be too.
    unsafe {
        let libraries = pipelines::libraries(chained(info.p_next));
        let parts = parts(info, &libraries);
        device.unloaded.note_pipeline(info);
        let dynamic = (info.p_dynamic_state.as_ref())
            .map_or(&[][..], |state| array(state.p_dynamic_states, state.dynamic_state_count));
        let mut reader = Reader { device, info, dynamic, settings: Vec::new() };

        let stages = pipelines::stages(device, info.p_next, stages(info, parts));

        let front_end = match parts.contains(Parts::PRE_RASTERIZATION_SHADERS) {
            true => Some(FrontEnd {
                takes_vertices: stages.iter().all(|it| it.stage != vk::ShaderStageFlags::MESH_EXT),
                always_discards: reader.rasterization(),
            }),
            false => libraries.iter().find_map(|&library| objects.front_ends.get(library)),
        };
        front_end.inspect(|&front_end| objects.front_ends.insert(pipeline, front_end));
        let has_vertices = parts.contains(Parts::VERTEX_INPUT_INTERFACE)
            && front_end.is_none_or(|it| it.takes_vertices);
        let vertex_input = has_vertices.then(|| reader.vertex_input()).flatten();

        let discards = front_end.is_some_and(|it| it.always_discards);
        let used = if discards { SubpassUse::default() } else { attachments(objects, info, parts) };
        if parts.contains(Parts::FRAGMENT_SHADER) {
            reader.depth_stencil(used);
        }
        if parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) {
            reader.color_blend(used);
        }
        let settings = reader.settings;
        PipelineInfo { layout: info.layout, stages, libraries, settings, vertex_input }
    }
}

/// Those that the driver does not ignore.
pub(super) unsafe fn stages<'a>(
    info: &vk::GraphicsPipelineCreateInfo<'a>,
    parts: Parts,
) -> impl Iterator<Item = &'a vk::PipelineShaderStageCreateInfo<'a>> + use<'a> {
    let shaded = parts.intersects(Parts::PRE_RASTERIZATION_SHADERS | Parts::FRAGMENT_SHADER);
    // SAFETY: with either part, the stages are valid.
    let stages = unsafe { array(info.p_stages, if shaded { info.stage_count } else { 0 }) };
    stages.iter().filter(move |stage| match stage.stage {
        vk::ShaderStageFlags::FRAGMENT => parts.contains(Parts::FRAGMENT_SHADER),
        _ => parts.contains(Parts::PRE_RASTERIZATION_SHADERS),
    })
}

pub(super) unsafe fn parts(
    info: &vk::GraphicsPipelineCreateInfo<'_>,
    libraries: &[vk::Pipeline],
) -> Parts {
    // SAFETY: the chain is valid.
    let (stated, flags2) = unsafe {
        (
            chained::<vk::GraphicsPipelineLibraryCreateInfoEXT<'_>>(info.p_next),
            chained::<vk::PipelineCreateFlags2CreateInfoKHR<'_>>(info.p_next),
        )
    };
    let is_library = flags2
        .map_or(info.flags.contains(vk::PipelineCreateFlags::LIBRARY_KHR), |it| {
            it.flags.contains(vk::PipelineCreateFlags2KHR::LIBRARY)
        });
    match stated {
        Some(stated) => stated.flags,
        None if is_library || !libraries.is_empty() => Parts::empty(),
        None => Parts::from_raw(!0),
    }
}

unsafe fn attachments(
    objects: &Objects,
    info: &vk::GraphicsPipelineCreateInfo<'_>,
    parts: Parts,
) -> SubpassUse {
    if !info.render_pass.is_null() {
        let pass = objects.render_passes.get(info.render_pass);
        return pass
            .and_then(|it| it.subpasses.get(info.subpass as usize).copied())
            .unwrap_or_default();
    }
    if !parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) {
        // The formats belong to another part, so the depth and stencil state must be given.
        return SubpassUse { colors: 0, depth_stencil: true };
    }
    // SAFETY: the chain is valid, and so are its formats, for this part without a render pass.
    unsafe {
        let Some(rendering) = chained::<vk::PipelineRenderingCreateInfo<'_>>(info.p_next) else {
            return SubpassUse::default();
        };
        let colors = array(rendering.p_color_attachment_formats, rendering.color_attachment_count);
        let is_used = |format: &vk::Format| *format != vk::Format::UNDEFINED;
        let others = [rendering.depth_attachment_format, rendering.stencil_attachment_format];
        SubpassUse {
            colors: bits(colors.iter().map(is_used)),
            depth_stencil: others.iter().any(is_used),
        }
    }
}

/// One bit for each of the first 32 items.
pub(super) fn bits(items: impl Iterator<Item = bool>) -> u32 {
    items.zip(0..u32::BITS).map(|(set, bit)| u32::from(set) << bit).sum()
}

struct Reader<'a> {
    device: &'a Device,
    info: &'a vk::GraphicsPipelineCreateInfo<'a>,
    dynamic: &'a [Dynamic],
    settings: Vec<DrawSetting>,
}

impl Reader<'_> {
    fn is_fixed(&self, state: Dynamic) -> bool {
        !self.dynamic.contains(&state)
    }

    fn fix(&mut self, state: Dynamic, setting: DrawSetting) {
        if self.is_fixed(state) {
            self.settings.push(setting);
        }
    }

    unsafe fn vertex_input(&mut self) -> Option<VertexInput> {
        // SAFETY: the pipeline takes vertices, and each state is valid unless it is dynamic.
        unsafe {
            if self.is_fixed(Dynamic::PRIMITIVE_TOPOLOGY)
                && let Some(assembly) = self.info.p_input_assembly_state.as_ref()
            {
                self.settings.push(DrawSetting::Topology(assembly.topology));
            }
            if !self.is_fixed(Dynamic::VERTEX_INPUT_EXT) {
                return None;
            }
            let state = self.info.p_vertex_input_state.as_ref().copied().unwrap_or_default();
            self.device.inspect(state.p_next);
            let divisors =
                chained::<vk::PipelineVertexInputDivisorStateCreateInfoKHR<'_>>(state.p_next)
                    .map_or(&[][..], |it| {
                        array(it.p_vertex_binding_divisors, it.vertex_binding_divisor_count)
                    });
            let bindings =
                array(state.p_vertex_binding_descriptions, state.vertex_binding_description_count);
            let bindings = bindings.iter().map(|given| VertexBinding {
                binding: given.binding,
                stride: given.stride,
                rate: given.input_rate,
                divisor: (divisors.iter().find(|it| it.binding == given.binding))
                    .map_or(1, |it| it.divisor),
            });
            let count = state.vertex_attribute_description_count;
            Some(VertexInput {
                bindings: bindings.collect(),
                attributes: array(state.p_vertex_attribute_descriptions, count).into(),
                dynamic_stride: !self.is_fixed(Dynamic::VERTEX_INPUT_BINDING_STRIDE),
            })
        }
    }

    /// Gives true if the pipeline always discards its primitives.
    unsafe fn rasterization(&mut self) -> bool {
        // SAFETY: with the shaders before rasterization, this is valid or null.
        let state =
            unsafe { self.info.p_rasterization_state.as_ref() }.copied().unwrap_or_default();
        let discards = state.rasterizer_discard_enable != vk::FALSE;
        self.fix(Dynamic::RASTERIZER_DISCARD_ENABLE, DrawSetting::RasterizerDiscard(discards));
        self.fix(Dynamic::CULL_MODE, DrawSetting::CullMode(state.cull_mode));
        discards && self.is_fixed(Dynamic::RASTERIZER_DISCARD_ENABLE)
    }

    /// State that is ignored is read as all off, so that none is left over from another pipeline.
    unsafe fn depth_stencil(&mut self, used: SubpassUse) {
        use vk::PipelineDepthStencilStateCreateFlags as Flags;
        let state = if used.depth_stencil { self.info.p_depth_stencil_state } else { null() };
        // SAFETY: with such an attachment, this is valid or null.
        let state = unsafe { state.as_ref() }.copied().unwrap_or_default();
        let on = |flag| flag != vk::FALSE;
        self.fix(Dynamic::DEPTH_TEST_ENABLE, DrawSetting::DepthTest(on(state.depth_test_enable)));
        self.fix(
            Dynamic::DEPTH_WRITE_ENABLE,
            DrawSetting::DepthWrite(on(state.depth_write_enable)),
        );
        self.fix(Dynamic::DEPTH_COMPARE_OP, DrawSetting::DepthCompare(state.depth_compare_op));
        let bounds = DrawSetting::DepthBoundsTest(on(state.depth_bounds_test_enable));
        self.fix(Dynamic::DEPTH_BOUNDS_TEST_ENABLE, bounds);
        let stencil = DrawSetting::StencilTest(on(state.stencil_test_enable));
        self.fix(Dynamic::STENCIL_TEST_ENABLE, stencil);
        for (faces, face) in
            [(StencilFaceFlags::FRONT, state.front), (StencilFaceFlags::BACK, state.back)]
        {
            let ops = StencilOps {
                fail: face.fail_op,
                pass: face.pass_op,
                depth_fail: face.depth_fail_op,
                compare: face.compare_op,
            };
            self.fix(Dynamic::STENCIL_OP, DrawSetting::StencilOps { faces, ops });
            let mask = face.write_mask;
            self.fix(Dynamic::STENCIL_WRITE_MASK, DrawSetting::StencilWriteMask { faces, mask });
        }
        self.settings.push(DrawSetting::OrderedDepthStencilInput {
            depth: state.flags.contains(Flags::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT),
            stencil: state.flags.contains(Flags::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT),
        });
    }

    unsafe fn color_blend(&mut self, used: SubpassUse) {
        use vk::PipelineColorBlendStateCreateFlags as Flags;
        let per_attachment = [Dynamic::COLOR_BLEND_ENABLE_EXT, Dynamic::COLOR_WRITE_MASK_EXT];
        let any_fixed = per_attachment.into_iter().any(|state| self.is_fixed(state));
        // SAFETY: with a colour attachment each state is valid or null, and the arrays are valid
        // unless what they hold is dynamic.
        let (state, attachments, enables) = unsafe {
            let given = (self.info.p_color_blend_state, self.info.p_multisample_state);
            let (state, multisample) = if used.colors != 0 { given } else { (null(), null()) };
            let state = state.as_ref().copied().unwrap_or_default();
            self.device.inspect(state.p_next);
            if let Some(multisample) = multisample.as_ref() {
                self.device.inspect(multisample.p_next);
            }
            let enables = chained::<vk::PipelineColorWriteCreateInfoEXT<'_>>(state.p_next)
                .filter(|_| self.is_fixed(Dynamic::COLOR_WRITE_ENABLE_EXT))
                .map(|info| array(info.p_color_write_enables, info.attachment_count));
            let count = if any_fixed { state.attachment_count } else { 0 };
            (state, array(state.p_attachments, count), enables)
        };
        self.fix(
            Dynamic::LOGIC_OP_ENABLE_EXT,
            DrawSetting::LogicOp(state.logic_op_enable != vk::FALSE),
        );
        for (attachment, state) in (0..).zip(attachments) {
            let (enable, mask) = (state.blend_enable != vk::FALSE, state.color_write_mask);
            self.fix(Dynamic::COLOR_BLEND_ENABLE_EXT, DrawSetting::Blend { attachment, enable });
            self.fix(
                Dynamic::COLOR_WRITE_MASK_EXT,
                DrawSetting::ColorWriteMask { attachment, mask },
            );
        }
        let enables = (enables.filter(|enables| !enables.is_empty()))
            .map_or(!0, |enables| bits(enables.iter().map(|&on| on != vk::FALSE)));
        // A pipeline writes no attachment that it has no format for.
        self.fix(
            Dynamic::COLOR_WRITE_ENABLE_EXT,
            DrawSetting::ColorWriteEnables(enables & used.colors),
        );
        let ordered = state.flags.contains(Flags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_EXT);
        self.settings.push(DrawSetting::OrderedColorInput(ordered));
    }
}
