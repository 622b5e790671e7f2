//! The dynamic state that bears on what a draw touches.

use ash::vk;
use syncval_core::input::{Command, DrawSetting, StencilOps, VertexAttribute, VertexBinding};

use crate::hooks::graphics_pipelines::bits;
use crate::raw::array;

/// Defines hooks for commands whose one parameter is the setting.
macro_rules! setting_hooks {
    ($($name:ident($value:ident: $ty:ty) => $setting:expr;)*) => {command_hooks!($(
        fn $name(list: &mut Writer, $value: $ty) {
            list.set(Command::Set($setting));
        }
    )*);};
}

setting_hooks! {
    topology(topology: vk::PrimitiveTopology) => DrawSetting::Topology(topology);
    discard(on: vk::Bool32) => DrawSetting::RasterizerDiscard(on != vk::FALSE);
    cull_mode(mode: vk::CullModeFlags) => DrawSetting::CullMode(mode);
    depth_test(on: vk::Bool32) => DrawSetting::DepthTest(on != vk::FALSE);
    depth_write(on: vk::Bool32) => DrawSetting::DepthWrite(on != vk::FALSE);
    depth_compare(op: vk::CompareOp) => DrawSetting::DepthCompare(op);
    depth_bounds_test(on: vk::Bool32) => DrawSetting::DepthBoundsTest(on != vk::FALSE);
    stencil_test(on: vk::Bool32) => DrawSetting::StencilTest(on != vk::FALSE);
    logic_op(on: vk::Bool32) => DrawSetting::LogicOp(on != vk::FALSE);
}

command_hooks!(
    fn stencil_ops(
        list: &mut Writer,
        faces: vk::StencilFaceFlags,
        fail: vk::StencilOp,
        pass: vk::StencilOp,
        depth_fail: vk::StencilOp,
        compare: vk::CompareOp,
    ) {
        let ops = StencilOps { fail, pass, depth_fail, compare };
        list.set(Command::Set(DrawSetting::StencilOps { faces, ops }));
    }

    fn stencil_write_mask(list: &mut Writer, faces: vk::StencilFaceFlags, mask: u32) {
        list.set(Command::Set(DrawSetting::StencilWriteMask { faces, mask }));
    }

    fn blend(list: &mut Writer, first: u32, count: u32, enables: *const vk::Bool32) {
        for (attachment, &on) in (first..u32::MAX).zip(array(enables, count)) {
            list.set(Command::Set(DrawSetting::Blend { attachment, enable: on != vk::FALSE }));
        }
    }

    fn color_write_mask(
        list: &mut Writer,
        first: u32,
        count: u32,
        masks: *const vk::ColorComponentFlags,
    ) {
        for (attachment, &mask) in (first..u32::MAX).zip(array(masks, count)) {
            list.set(Command::Set(DrawSetting::ColorWriteMask { attachment, mask }));
        }
    }

    fn color_write_enables(list: &mut Writer, count: u32, enables: *const vk::Bool32) {
        let enables = bits(array(enables, count).iter().map(|&on| on != vk::FALSE));
        list.set(Command::Set(DrawSetting::ColorWriteEnables(enables)));
    }

    fn vertex_input(
        list: &mut Writer,
        binding_count: u32,
        bindings: *const vk::VertexInputBindingDescription2EXT<'_>,
        attribute_count: u32,
        attributes: *const vk::VertexInputAttributeDescription2EXT<'_>,
    ) {
        let bindings = list.store(array(bindings, binding_count).iter().map(|given| {
            let vk::VertexInputBindingDescription2EXT { binding, stride, divisor, .. } = *given;
            VertexBinding { binding, stride, rate: given.input_rate, divisor }
        }));
        let attributes = list.store(array(attributes, attribute_count).iter().map(|given| {
            let vk::VertexInputAttributeDescription2EXT {
                location, binding, format, offset, ..
            } = *given;
            VertexAttribute { location, binding, format, offset }
        }));
        list.set(Command::SetVertexInput { bindings, attributes });
    }

    fn attachment_locations(
        list: &mut Writer,
        info: *const vk::RenderingAttachmentLocationInfoKHR<'_>,
    ) {
        let count = (*info).color_attachment_count;
        let locations = match array((*info).p_color_attachment_locations, count) {
            [] => list.store(0..count.min(u32::BITS)),
            locations => list.store(locations.iter().copied()),
        };
        list.set(Command::SetAttachmentLocations(locations));
    }
);
