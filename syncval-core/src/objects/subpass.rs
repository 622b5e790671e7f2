//! The attachments of one subpass.

use ash::vk::{ImageAspectFlags as Aspects, ImageLayout as Layout};

use crate::input::{AttachmentRef, AttachmentSlot, SubpassInfo};

/// What a subpass does with one aspect of an attachment, if its image turns out to have that.
#[derive(Debug)]
pub struct PassTarget {
    pub slot: AttachmentSlot,
    pub aspect: Aspects,
    pub attachment: u32,
    /// The attachment that it is resolved into.
    pub resolve: Option<u32>,
    pub feedback_loop: bool,
}

impl SubpassInfo {
    pub(super) fn uses(&self) -> impl Iterator<Item = &AttachmentRef> {
        let lists = [&self.colors, &self.resolves, &self.inputs].into_iter().flatten();
        let resolve = self.depth_stencil_resolve.as_ref().map(|(target, _)| target);
        self.depth_stencil.iter().chain(lists.flatten()).chain(resolve)
    }

    pub(super) fn targets(&self, density_map: Option<AttachmentRef>) -> Vec<PassTarget> {
        let colors = (0..).zip(&self.colors).map(|(index, &used)| {
            let resolve = self.resolves.get(index as usize).copied().flatten();
            (AttachmentSlot::Color(index), Aspects::COLOR, used, resolve)
        });
        let depth_stencil =
            [(AttachmentSlot::Depth, Aspects::DEPTH), (AttachmentSlot::Stencil, Aspects::STENCIL)];
        let depth_stencil = depth_stencil.map(|(slot, aspect)| {
            let resolve = self.depth_stencil_resolve.filter(|(_, it)| it.contains(aspect));
            (slot, aspect, self.depth_stencil, resolve.map(|(target, _)| target))
        });
        let rate = self.shading_rate.map(|(used, texel)| {
            let (texel_width, texel_height) = (texel.width as u16, texel.height as u16);
            let slot = AttachmentSlot::ShadingRate { texel_width, texel_height };
            (slot, Aspects::COLOR, Some(used), None)
        });
        let density = (AttachmentSlot::DensityMap, Aspects::COLOR, density_map, None);
        let all = colors.chain(depth_stencil).chain(rate).chain([density]);
        all.filter_map(|(slot, aspect, used, resolve)| {
            Some(PassTarget {
                slot,
                aspect,
                attachment: used?.attachment,
                resolve: resolve.map(|target| target.attachment),
                feedback_loop: used?.layout == Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
            })
        })
        .collect()
    }

    /// Without multiview, all layers count as one view.
    pub(super) fn views(&self) -> u32 {
        self.view_mask.max(1)
    }
}
