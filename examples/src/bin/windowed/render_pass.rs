//! The render pass, whose external dependencies order one frame after the last.

use anyhow::Result;
use ash::vk::{self, AccessFlags as Access, ImageLayout as Layout, PipelineStageFlags as Stage};

use crate::options::Bug;

pub const DEPTH_FORMAT: vk::Format = vk::Format::D16_UNORM;

pub fn create(
    device: &ash::Device,
    format: vk::Format,
    bug: Option<Bug>,
) -> Result<vk::RenderPass> {
    let cleared = vk::AttachmentDescription::default()
        .samples(vk::SampleCountFlags::TYPE_1)
        .load_op(vk::AttachmentLoadOp::CLEAR)
        .stencil_load_op(vk::AttachmentLoadOp::DONT_CARE);
    let attachments = [
        cleared.format(format).final_layout(Layout::PRESENT_SRC_KHR),
        cleared
            .format(DEPTH_FORMAT)
            .store_op(vk::AttachmentStoreOp::DONT_CARE)
            .final_layout(Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL),
    ];
    let reference = |attachment, layout| vk::AttachmentReference { attachment, layout };
    let colour = [reference(0, Layout::COLOR_ATTACHMENT_OPTIMAL)];
    let depth = reference(1, Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL);
    let subpasses = [vk::SubpassDescription::default()
        .color_attachments(&colour)
        .depth_stencil_attachment(&depth)];

    let incoming = vk::SubpassDependency::default().src_subpass(vk::SUBPASS_EXTERNAL);
    // The image's transition must chain from the stage at which the submit waits for the acquire.
    let after_acquire = incoming
        .src_stage_mask(match bug {
            Some(Bug::AcquireStage) => Stage::TOP_OF_PIPE,
            _ => Stage::COLOR_ATTACHMENT_OUTPUT,
        })
        .dst_stage_mask(Stage::COLOR_ATTACHMENT_OUTPUT)
        .dst_access_mask(Access::COLOR_ATTACHMENT_WRITE);
    // There is one depth image, and the frame before may still be storing to it.
    let after_last_frame = incoming
        .src_stage_mask(Stage::LATE_FRAGMENT_TESTS)
        .src_access_mask(match bug {
            Some(Bug::SharedDepth) => Access::empty(),
            _ => Access::DEPTH_STENCIL_ATTACHMENT_WRITE,
        })
        .dst_stage_mask(Stage::EARLY_FRAGMENT_TESTS | Stage::LATE_FRAGMENT_TESTS)
        .dst_access_mask(
            Access::DEPTH_STENCIL_ATTACHMENT_READ | Access::DEPTH_STENCIL_ATTACHMENT_WRITE,
        );

    let dependencies = [after_acquire, after_last_frame];
    let info = vk::RenderPassCreateInfo::default()
        .attachments(&attachments)
        .subpasses(&subpasses)
        .dependencies(&dependencies);
    // SAFETY: the create info is valid.
    Ok(unsafe { device.create_render_pass(&info, None) }?)
}
