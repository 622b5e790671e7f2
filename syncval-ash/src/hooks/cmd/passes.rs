//! Render passes, dynamic rendering and secondary command buffers.

use std::ffi::c_void;

use ash::vk::{self, Handle};
use syncval_core::input::{
    AttachmentSlot, ClearedAttachment, Command, RenderPassBegin, Rendering, RenderingAttachment,
    Span,
};

use crate::raw::newer::{FeedbackLoop, RenderingEnd};
use crate::raw::{array, chained};
use crate::recording::{Recorder, Writer};

/// `VK_RESOLVE_MODE_CUSTOM_BIT_EXT`: the app's own draws resolve, after an unchecked command.
const CUSTOM_RESOLVE: vk::ResolveModeFlags = vk::ResolveModeFlags::from_raw(0x20);

command_hooks!(
    fn begin(
        list: &mut Writer,
        info: *const vk::RenderPassBeginInfo<'_>,
        _contents: vk::SubpassContents,
    ) {
        begin_pass(list, &*info);
    }

    fn begin2(
        list: &mut Writer,
        info: *const vk::RenderPassBeginInfo<'_>,
        _begin: *const vk::SubpassBeginInfo<'_>,
    ) {
        begin_pass(list, &*info);
    }

    fn next(list: &mut Writer, _contents: vk::SubpassContents) {
        list.push(Command::NextSubpass);
    }

    fn next2(
        list: &mut Writer,
        _begin: *const vk::SubpassBeginInfo<'_>,
        _end: *const vk::SubpassEndInfo<'_>,
    ) {
        list.push(Command::NextSubpass);
    }

    fn end(list: &mut Writer) {
        list.push(Command::EndRenderPass);
    }

    fn end2(list: &mut Writer, _end: *const vk::SubpassEndInfo<'_>) {
        list.push(Command::EndRenderPass);
    }

    fn begin_rendering(list: &mut Writer, info: *const vk::RenderingInfo<'_>) {
        let info = &*info;
        let rendering = Rendering {
            flags: info.flags,
            area: render_area(info.render_area, info.p_next),
            layers: info.layer_count,
            view_mask: info.view_mask,
            attachments: store_attachments(list, info),
        };
        let rendering = list.store([rendering]);
        list.push(Command::BeginRendering(rendering));
    }

    fn end_rendering(list: &mut Writer) {
        list.push(Command::EndRendering);
    }

    fn end_rendering2(list: &mut Writer, info: *const RenderingEnd) {
        list.push(Command::EndRendering);
    }

    fn clear_attachments(
        list: &mut Writer,
        count: u32,
        attachments: *const vk::ClearAttachment,
        rect_count: u32,
        rects: *const vk::ClearRect,
    ) {
        let attachments =
            list.store(array(attachments, count).iter().map(|given| ClearedAttachment {
                aspects: given.aspect_mask,
                color_attachment: given.color_attachment,
            }));
        let rects = list.store(array(rects, rect_count).iter().copied());
        list.push(Command::ClearAttachments { attachments, rects });
    }

    fn execute_commands(list: &mut Writer, count: u32, buffers: *const vk::CommandBuffer) {
        let buffers = list.store(array(buffers, count).iter().copied());
        Recorder::count_secondaries(list.get(buffers));
        list.push(Command::ExecuteCommands(buffers));
    }
);

unsafe fn begin_pass(list: &mut Writer<'_>, info: &vk::RenderPassBeginInfo<'_>) {
    // SAFETY: the begin info is valid.
    let views = unsafe {
        chained::<vk::RenderPassAttachmentBeginInfo<'_>>(info.p_next)
            .map_or(&[][..], |info| array(info.p_attachments, info.attachment_count))
    };
    let views = list.store(views.iter().copied());
    // SAFETY: the same.
    let area = unsafe { render_area(info.render_area, info.p_next) };
    let (pass, framebuffer) = (info.render_pass, info.framebuffer);
    let begin = list.store([RenderPassBegin { pass, framebuffer, area, views }]);
    list.push(Command::BeginRenderPass(begin));
}

/// The areas of a group's devices take the place of `given`, even in a group of one.
unsafe fn render_area(given: vk::Rect2D, next: *const c_void) -> vk::Rect2D {
    // SAFETY: the chain is valid.
    let areas = unsafe {
        chained::<vk::DeviceGroupRenderPassBeginInfo<'_>>(next)
            .map_or(&[][..], |it| array(it.p_device_render_areas, it.device_render_area_count))
    };
    let span = |(a, a_size): (i32, u32), (b, b_size): (i32, u32)| {
        let end = a.saturating_add_unsigned(a_size).max(b.saturating_add_unsigned(b_size));
        (a.min(b), end.abs_diff(a.min(b)))
    };
    let around = |a: vk::Rect2D, b: vk::Rect2D| {
        let (x, width) = span((a.offset.x, a.extent.width), (b.offset.x, b.extent.width));
        let (y, height) = span((a.offset.y, a.extent.height), (b.offset.y, b.extent.height));
        vk::Rect2D { offset: vk::Offset2D { x, y }, extent: vk::Extent2D { width, height } }
    };
    areas.iter().copied().reduce(around).unwrap_or(given)
}

unsafe fn store_attachments(
    list: &mut Writer<'_>,
    info: &vk::RenderingInfo<'_>,
) -> Span<RenderingAttachment> {
    // SAFETY: the rendering info is valid.
    let (colors, depth, stencil, rate, density) = unsafe {
        (
            array(info.p_color_attachments, info.color_attachment_count),
            info.p_depth_attachment.as_ref(),
            info.p_stencil_attachment.as_ref(),
            chained::<vk::RenderingFragmentShadingRateAttachmentInfoKHR<'_>>(info.p_next),
            chained::<vk::RenderingFragmentDensityMapAttachmentInfoEXT<'_>>(info.p_next),
        )
    };
    let colors = (0..).map(AttachmentSlot::Color).zip(colors);
    let others = [(AttachmentSlot::Depth, depth), (AttachmentSlot::Stencil, stencil)];
    let mut all = list.store([]);
    for (slot, given) in colors.chain(others.into_iter().filter_map(|(slot, it)| Some((slot, it?))))
    {
        if !given.image_view.is_null() {
            // SAFETY: an attachment that has a view is valid.
            let attachment = unsafe {
                list.inspect(given.p_next);
                drawn(slot, given)
            };
            all = all.to(list.store([attachment]));
        }
    }
    let mut add = |attachment: RenderingAttachment| {
        all = all.to(list.store((!attachment.view.is_null()).then_some(attachment)));
    };
    if let Some(given) = rate {
        let texel = given.shading_rate_attachment_texel_size;
        let (texel_width, texel_height) = (texel.width as u16, texel.height as u16);
        let slot = AttachmentSlot::ShadingRate { texel_width, texel_height };
        add(only_read(slot, given.image_view, given.image_layout));
    }
    if let Some(given) = density {
        add(only_read(AttachmentSlot::DensityMap, given.image_view, given.image_layout));
    }
    all
}

unsafe fn drawn(
    slot: AttachmentSlot,
    given: &vk::RenderingAttachmentInfo<'_>,
) -> RenderingAttachment {
    let resolves = !matches!(given.resolve_mode, vk::ResolveModeFlags::NONE | CUSTOM_RESOLVE);
    // SAFETY: the chain is valid.
    let looped =
        unsafe { chained::<FeedbackLoop>(given.p_next) }.is_some_and(|it| it.enable != vk::FALSE);
    // With unified layouts, the structure says of `GENERAL` what this layout does by itself.
    let layout = if looped {
        vk::ImageLayout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT
    } else {
        given.image_layout
    };
    RenderingAttachment {
        slot,
        view: given.image_view,
        resolve_view: if resolves { given.resolve_image_view } else { vk::ImageView::null() },
        layout,
        load: given.load_op,
        store: given.store_op,
    }
}

fn only_read(
    slot: AttachmentSlot,
    view: vk::ImageView,
    layout: vk::ImageLayout,
) -> RenderingAttachment {
    let (load, store) = (vk::AttachmentLoadOp::NONE_KHR, vk::AttachmentStoreOp::NONE);
    RenderingAttachment { slot, view, resolve_view: vk::ImageView::null(), layout, load, store }
}
