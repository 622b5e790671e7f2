//! Render pass objects, described once and made in any version.

mod commands;
mod create;

use ash::vk::{self, ImageAspectFlags as Aspect};

use crate::{Attachment, Gpu, Layout, SIDE, Scope, rect};

/// The subpass index of what lies outside the pass.
pub const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;

/// Which commands and structures make and run a render pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PassVersion {
    /// Those of Vulkan 1.0.
    One,
    /// Those of Vulkan 1.2.
    Two,
    /// Those of Vulkan 1.2, with each dependency's masks in a `VkMemoryBarrier2`. The masks that
    /// it replaces are wide enough for anything.
    Barrier2,
}

/// A subpass, which names attachments by index.
#[derive(Clone, Debug, Default)]
pub struct Subpass {
    /// The colour attachments.
    pub colors: Vec<u32>,
    /// The input attachments.
    pub inputs: Vec<u32>,
    /// Nothing, or the target of each colour attachment's resolve.
    pub resolves: Vec<u32>,
    /// The depth and stencil attachment.
    pub depth: Option<u32>,
    /// The target of its resolve. Not in version 1.
    pub depth_resolve: Option<u32>,
    /// The fragment shading rate attachment. Not in version 1.
    pub shading_rate: Option<u32>,
    /// The attachments to preserve.
    pub preserves: Vec<u32>,
    /// The view mask.
    pub views: u32,
    /// The layout of all that it uses, in place of each image's own.
    pub layout: Option<Layout>,
    /// Its flags.
    pub flags: vk::SubpassDescriptionFlags,
}

impl Subpass {
    /// One that draws to these colour attachments.
    pub fn colors(colors: &[u32]) -> Self {
        Self { colors: colors.to_vec(), ..Self::default() }
    }

    /// With these input attachments.
    pub fn inputs(self, inputs: &[u32]) -> Self {
        Self { inputs: inputs.to_vec(), ..self }
    }
}

/// A render pass and framebuffer to make. No layout changes unless it is asked for.
#[derive(Clone, Debug)]
pub struct PassDesc {
    /// Whether the views are given as the pass begins.
    pub imageless: bool,
    /// The attachment that is the fragment density map.
    pub density_map: Option<u32>,
    /// The flags of every attachment.
    pub attachment_flags: vk::AttachmentDescriptionFlags,
    attachments: Vec<(Attachment, [Layout; 2])>,
    subpasses: Vec<Subpass>,
    dependencies: Vec<([u32; 2], [Scope; 2])>,
}

/// A render pass with its framebuffer.
#[derive(Clone, Debug)]
pub struct Pass {
    /// The render pass.
    pub raw: vk::RenderPass,
    /// The framebuffer.
    pub framebuffer: vk::Framebuffer,
    /// How the commands of each subpass are given.
    pub contents: vk::SubpassContents,
    version: PassVersion,
    area: vk::Rect2D,
    subpasses: usize,
    late_views: Vec<vk::ImageView>,
}

impl PassDesc {
    /// A pass with these attachments and subpasses, and no dependency.
    pub fn new(attachments: &[Attachment], subpasses: impl Into<Vec<Subpass>>) -> Self {
        Self {
            imageless: false,
            density_map: None,
            attachment_flags: Default::default(),
            attachments: attachments.iter().map(|&it| (it, [it.image.layout; 2])).collect(),
            subpasses: subpasses.into(),
            dependencies: Vec::new(),
        }
    }

    /// A pass with one subpass, which draws to the attachment as its aspects say.
    pub fn to(attachment: Attachment) -> Self {
        let subpass = match attachment.image.range.aspect_mask {
            Aspect::COLOR => Subpass::colors(&[0]),
            _ => Subpass { depth: Some(0), ..Subpass::default() },
        };
        Self::new(&[attachment], [subpass])
    }

    /// With these initial and final layouts for an attachment.
    pub fn layouts(mut self, attachment: usize, initial: Layout, last: Layout) -> Self {
        self.attachments[attachment].1 = [initial, last];
        self
    }

    /// With one more dependency.
    pub fn dependency(mut self, from: u32, to: u32, src: Scope, dst: Scope) -> Self {
        self.dependencies.push(([from, to], [src, dst]));
        self
    }

    /// With one more dependency, if `wanted`.
    pub fn dependency_if(self, wanted: bool, from: u32, to: u32, src: Scope, dst: Scope) -> Self {
        if wanted { self.dependency(from, to, src, dst) } else { self }
    }

    /// Makes the render pass and its framebuffer. The first attachment gives the render area.
    #[track_caller]
    pub fn build(&self, gpu: &Gpu, version: PassVersion) -> Pass {
        let raw = gpu.own(match version {
            PassVersion::One => self.create1(gpu),
            _ => self.create2(gpu, version == PassVersion::Barrier2),
        });
        let images: Vec<_> = self.attachments.iter().map(|(it, _)| it.image).collect();
        let views: Vec<_> = images.iter().map(|&image| gpu.view(image)).collect();
        Pass {
            raw,
            framebuffer: self.framebuffer(gpu, raw, &images, &views),
            contents: vk::SubpassContents::INLINE,
            version,
            area: images.first().map_or(rect(0..SIDE, 0..SIDE), |image| image.area()),
            subpasses: self.subpasses.len(),
            late_views: if self.imageless { views } else { Vec::new() },
        }
    }
}
