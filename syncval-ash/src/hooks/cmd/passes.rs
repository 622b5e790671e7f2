//! Render passes, dynamic rendering and secondary command buffers.

use std::ffi::c_void;

use ash::vk::{self, Handle};
use syncval_core::input::{
    AttachmentSlot, ClearedAttachment, Command, RenderPassBegin, Rendering, RenderingAttachment,
    Span,
};

use crate::raw::{array, chained};
use crate::recording::Writer;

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
            area: info.render_area,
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

    fn end_rendering2(list: &mut Writer, _info: *const c_void) {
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
    let (pass, framebuffer, area) = (info.render_pass, info.framebuffer, info.render_area);
    let begin = list.store([RenderPassBegin { pass, framebuffer, area, views }]);
    list.push(Command::BeginRenderPass(begin));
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
    let mut all = list.store([]);
    let mut add = |attachment: RenderingAttachment| {
        all = all.to(list.store((!attachment.view.is_null()).then_some(attachment)));
    };
    for (index, given) in (0..).zip(colors) {
        add(drawn(AttachmentSlot::Color(index), given));
    }
    depth.inspect(|given| add(drawn(AttachmentSlot::Depth, given)));
    stencil.inspect(|given| add(drawn(AttachmentSlot::Stencil, given)));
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

fn drawn(slot: AttachmentSlot, given: &vk::RenderingAttachmentInfo<'_>) -> RenderingAttachment {
    let resolves = !matches!(given.resolve_mode, vk::ResolveModeFlags::NONE | CUSTOM_RESOLVE);
    RenderingAttachment {
        slot,
        view: given.image_view,
        resolve_view: if resolves { given.resolve_image_view } else { vk::ImageView::null() },
        layout: given.image_layout,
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
