//! Dynamic rendering.

use ash::vk::{self, ImageAspectFlags as Aspect};
pub use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store};

use crate::{Cmd, Graphics, Image, SIDE, rect};

/// An attachment of dynamic rendering. The image's aspects say which one it is.
#[derive(Clone, Copy, Debug)]
pub struct Attachment {
    /// What is drawn to.
    pub image: Image,
    /// Its load operation.
    pub load: Load,
    /// Its store operation.
    pub store: Store,
    /// What it is resolved to.
    pub resolve: Option<Image>,
}

impl Image {
    /// As an attachment with these operations.
    pub fn attach(self, load: Load, store: Store) -> Attachment {
        Attachment { image: self, load, store, resolve: None }
    }

    /// As an attachment that is cleared and stored.
    pub fn cleared(self) -> Attachment {
        self.attach(Load::CLEAR, Store::STORE)
    }

    /// As an attachment that is loaded and stored.
    pub fn loaded(self) -> Attachment {
        self.attach(Load::LOAD, Store::STORE)
    }
}

impl Attachment {
    /// Resolved to `target`.
    pub fn resolve(self, target: Image) -> Self {
        Self { resolve: Some(target), ..self }
    }
}

impl Cmd<'_> {
    /// Begins rendering to the rectangle and layers of the first attachment.
    #[track_caller]
    pub fn begin_rendering(self, attachments: &[Attachment]) {
        self.begin_rendering_with(vk::RenderingFlags::empty(), 0, attachments);
    }

    /// [`begin_rendering`](Self::begin_rendering) with flags and a view mask.
    #[track_caller]
    pub fn begin_rendering_with(
        self,
        flags: vk::RenderingFlags,
        views: u32,
        attachments: &[Attachment],
    ) {
        let infos = |aspect| -> Vec<_> {
            let has_aspect = |it: &&Attachment| it.image.range.aspect_mask.contains(aspect);
            attachments.iter().filter(has_aspect).map(|it| self.attachment_info(it)).collect()
        };
        let [colors, depth, stencil] = [Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL].map(infos);
        let first = attachments.first().map(|attachment| attachment.image);
        let mut info = vk::RenderingInfo::default()
            .flags(flags)
            .view_mask(views)
            .render_area(first.map_or(rect(0..SIDE, 0..SIDE), Image::area))
            .layer_count(first.map_or(1, |image| image.range.layer_count))
            .color_attachments(&colors);
        if let [depth] = &depth[..] {
            info = info.depth_attachment(depth);
        }
        if let [stencil] = &stencil[..] {
            info = info.stencil_attachment(stencil);
        }
        // SAFETY: the command buffer is recording, outside a render pass.
        unsafe { self.gpu.cmd_begin_rendering(self.raw, &info) };
    }

    /// Ends rendering.
    #[track_caller]
    pub fn end_rendering(self) {
        // SAFETY: the command buffer is rendering.
        unsafe { self.gpu.cmd_end_rendering(self.raw) };
    }

    /// A pass that only loads and stores.
    #[track_caller]
    pub fn empty_pass(self, attachments: &[Attachment]) {
        self.begin_rendering(attachments);
        self.end_rendering();
    }

    /// A pass with one draw.
    #[track_caller]
    pub fn pass(self, attachments: &[Attachment], draw: &Graphics) {
        self.begin_rendering(attachments);
        self.draw(self.gpu.graphics(draw));
        self.end_rendering();
    }

    fn attachment_info(self, attachment: &Attachment) -> vk::RenderingAttachmentInfo<'static> {
        let Attachment { image, load, store, resolve } = *attachment;
        let info = vk::RenderingAttachmentInfo::default()
            .image_view(self.gpu.view(image))
            .image_layout(image.layout)
            .load_op(load)
            .store_op(store);
        let Some(target) = resolve else { return info };
        let mode = match image.range.aspect_mask {
            Aspect::COLOR => vk::ResolveModeFlags::AVERAGE,
            _ => vk::ResolveModeFlags::SAMPLE_ZERO,
        };
        info.resolve_mode(mode)
            .resolve_image_view(self.gpu.view(target))
            .resolve_image_layout(target.layout)
    }
}
