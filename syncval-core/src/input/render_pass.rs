//! Render pass objects of both versions, and dynamic rendering.

use ash::vk;

use super::Span;
use crate::hazard::Masks;

#[derive(Clone, Debug, Default)]
pub struct RenderPassInfo {
    pub attachments: Vec<AttachmentInfo>,
    pub subpasses: Vec<SubpassInfo>,
    pub dependencies: Vec<SubpassDependency>,
    pub density_map: Option<AttachmentRef>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct AttachmentInfo {
    pub format: vk::Format,
    /// It may share its memory with other attachments of the pass.
    pub may_alias: bool,
    /// For colour or depth.
    pub main: AspectOps,
    /// The layouts are those of `main` unless the app gave stencil layouts of their own.
    pub stencil: AspectOps,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct AspectOps {
    pub load: vk::AttachmentLoadOp,
    pub store: vk::AttachmentStoreOp,
    pub initial_layout: vk::ImageLayout,
    pub final_layout: vk::ImageLayout,
}

/// `None` stands for `ATTACHMENT_UNUSED`.
#[derive(Clone, Debug, Default)]
pub struct SubpassInfo {
    pub view_mask: u32,
    pub inputs: Vec<Option<AttachmentRef>>,
    pub colors: Vec<Option<AttachmentRef>>,
    /// Empty, or one for each of `colors`.
    pub resolves: Vec<Option<AttachmentRef>>,
    pub depth_stencil: Option<AttachmentRef>,
    /// The target, and the aspects whose resolve mode is not `NONE`.
    pub depth_stencil_resolve: Option<(AttachmentRef, vk::ImageAspectFlags)>,
    /// The attachment and its texel size.
    pub shading_rate: Option<(AttachmentRef, vk::Extent2D)>,
    pub preserves: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct AttachmentRef {
    pub attachment: u32,
    pub layout: vk::ImageLayout,
    /// `layout` unless the app gave a stencil layout of its own.
    pub stencil_layout: vk::ImageLayout,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct SubpassDependency {
    pub src_subpass: u32,
    pub dst_subpass: u32,
    /// Those of a chained `VkMemoryBarrier2`, if there is one.
    pub masks: Masks,
    pub flags: vk::DependencyFlags,
    pub view_offset: i32,
}

#[derive(Clone, Debug, Default)]
pub struct FramebufferInfo {
    /// Empty if it is imageless.
    pub views: Vec<vk::ImageView>,
    pub layers: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct RenderPassBegin {
    pub pass: vk::RenderPass,
    pub framebuffer: vk::Framebuffer,
    pub area: vk::Rect2D,
    /// Empty unless the framebuffer is imageless.
    pub views: Span<vk::ImageView>,
}

#[derive(Clone, Copy, Debug)]
pub struct Rendering {
    pub flags: vk::RenderingFlags,
    pub area: vk::Rect2D,
    pub layers: u32,
    pub view_mask: u32,
    /// Those with a null view may be left out.
    pub attachments: Span<RenderingAttachment>,
}

#[derive(Clone, Copy, Debug)]
pub struct RenderingAttachment {
    pub slot: AttachmentSlot,
    pub view: vk::ImageView,
    /// Null if the resolve mode is `NONE`.
    pub resolve_view: vk::ImageView,
    pub layout: vk::ImageLayout,
    pub load: vk::AttachmentLoadOp,
    pub store: vk::AttachmentStoreOp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AttachmentSlot {
    Color(u32),
    Depth,
    Stencil,
    ShadingRate { texel_width: u16, texel_height: u16 },
    DensityMap,
}
