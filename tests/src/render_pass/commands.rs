//! The commands that run a render pass.

use ash::vk;

use super::{Pass, PassVersion};
use crate::{Cmd, Image};

impl Cmd<'_> {
    /// Begins the first subpass.
    #[track_caller]
    pub fn begin_pass(self, pass: &Pass) {
        let clear_values = [vk::ClearValue::default(); 4];
        let mut views = vk::RenderPassAttachmentBeginInfo::default().attachments(&pass.late_views);
        let info = vk::RenderPassBeginInfo::default()
            .render_pass(pass.raw)
            .framebuffer(pass.framebuffer)
            .render_area(pass.area)
            .clear_values(&clear_values)
            .push_next(&mut views);
        // SAFETY: the command buffer is recording, outside a render pass.
        unsafe {
            match pass.version {
                PassVersion::One => self.gpu.cmd_begin_render_pass(self.raw, &info, pass.contents),
                _ => self.gpu.cmd_begin_render_pass2(self.raw, &info, &pass.subpass_begin()),
            }
        }
    }

    /// Begins the next subpass.
    #[track_caller]
    pub fn next_subpass(self, pass: &Pass) {
        let (begin, end) = (pass.subpass_begin(), Default::default());
        // SAFETY: the command buffer is in the pass, before its last subpass.
        unsafe {
            match pass.version {
                PassVersion::One => self.gpu.cmd_next_subpass(self.raw, pass.contents),
                _ => self.gpu.cmd_next_subpass2(self.raw, &begin, &end),
            }
        }
    }

    /// Ends the last subpass.
    #[track_caller]
    pub fn end_pass(self, pass: &Pass) {
        // SAFETY: the command buffer is in the pass's last subpass.
        unsafe {
            match pass.version {
                PassVersion::One => self.gpu.cmd_end_render_pass(self.raw),
                _ => self.gpu.cmd_end_render_pass2(self.raw, &Default::default()),
            }
        }
    }

    /// Runs the whole pass, with these draws in the first subpasses, one each.
    #[track_caller]
    pub fn run_pass(self, pass: &Pass, draws: &[Option<crate::Graphics>]) {
        self.begin_pass(pass);
        for index in 0..pass.subpasses {
            if index > 0 {
                self.next_subpass(pass);
            }
            if let Some(Some(draw)) = draws.get(index) {
                self.draw(self.gpu.graphics(&draw.clone().subpass(pass.raw, index as u32)));
            }
        }
        self.end_pass(pass);
    }

    /// Clears the image's rectangle and aspects in the first colour attachment, or in the depth
    /// and stencil one.
    #[track_caller]
    pub fn clear_attachment(self, image: Image) {
        let attachment = vk::ClearAttachment::default().aspect_mask(image.range.aspect_mask);
        let rect = vk::ClearRect::default().rect(image.area()).layer_count(1);
        // SAFETY: the command buffer is in a render pass.
        unsafe { self.gpu.cmd_clear_attachments(self.raw, &[attachment], &[rect]) };
    }
}

impl Pass {
    fn subpass_begin(&self) -> vk::SubpassBeginInfo<'static> {
        vk::SubpassBeginInfo::default().contents(self.contents)
    }
}
