//! Render pass objects, described once and made in any version.

use ash::vk::{self, ImageAspectFlags as Aspect};

use crate::{Attachment, Cmd, Gpu, Image, Layout, SIDE, Scope, old_access, old_stages, rect};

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

/// Builds the descriptions of either version, which name these fields alike.
macro_rules! descriptions {
    ($desc:expr, $attachment:ident, $dependency:ident, $masks:expr) => {{
        let attachments = $desc.attachments.iter().map(|&(it, [initial, last])| {
            vk::$attachment::default()
                .format(it.image.desc.format)
                .samples(it.image.desc.samples)
                .load_op(it.load)
                .store_op(it.store)
                .stencil_load_op(it.load)
                .stencil_store_op(it.store)
                .initial_layout(initial)
                .final_layout(last)
        });
        let dependencies = $desc.dependencies.iter().map(|&([from, to], scopes)| {
            let [src, dst]: [Scope; 2] = $masks(scopes);
            let by_region = vk::DependencyFlags::BY_REGION;
            vk::$dependency::default()
                .src_subpass(from)
                .dst_subpass(to)
                .src_stage_mask(old_stages(src.0))
                .src_access_mask(old_access(src.1))
                .dst_stage_mask(old_stages(dst.0))
                .dst_access_mask(old_access(dst.1))
                .dependency_flags(if from == to { by_region } else { Default::default() })
        });
        (attachments.collect::<Vec<_>>(), dependencies.collect::<Vec<_>>())
    }};
}

impl PassDesc {
    /// A pass with these attachments and subpasses, and no dependency.
    pub fn new(attachments: &[Attachment], subpasses: impl Into<Vec<Subpass>>) -> Self {
        Self {
            imageless: false,
            density_map: None,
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

    fn reference(&self, subpass: &Subpass, attachment: u32) -> vk::AttachmentReference {
        let image = self.attachments[attachment as usize].0.image;
        vk::AttachmentReference { attachment, layout: subpass.layout.unwrap_or(image.layout) }
    }

    fn density_info(&self) -> Option<vk::RenderPassFragmentDensityMapCreateInfoEXT<'static>> {
        let map = self.reference(&Subpass::default(), self.density_map?);
        let info = vk::RenderPassFragmentDensityMapCreateInfoEXT::default();
        Some(info.fragment_density_map_attachment(map))
    }

    #[track_caller]
    fn create1(&self, gpu: &Gpu) -> vk::RenderPass {
        let (attachments, dependencies) =
            descriptions!(self, AttachmentDescription, SubpassDependency, |scopes| scopes);
        let references: Vec<[Vec<_>; 4]> = (self.subpasses.iter())
            .map(|it| {
                [&it.colors[..], &it.inputs, &it.resolves, it.depth.as_slice()]
                    .map(|list| list.iter().map(|&index| self.reference(it, index)).collect())
            })
            .collect();
        let subpasses: Vec<_> = (self.subpasses.iter().zip(&references))
            .map(|(it, [colors, inputs, resolves, depth])| vk::SubpassDescription {
                p_resolve_attachments: first_or_null(resolves),
                p_depth_stencil_attachment: first_or_null(depth),
                ..vk::SubpassDescription::default()
                    .flags(it.flags)
                    .color_attachments(colors)
                    .input_attachments(inputs)
                    .preserve_attachments(&it.preserves)
            })
            .collect();
        let masks: Vec<_> = self.subpasses.iter().map(|subpass| subpass.views).collect();
        let mut multiview = vk::RenderPassMultiviewCreateInfo::default().view_masks(&masks);
        let mut density = self.density_info();
        let mut info = vk::RenderPassCreateInfo::default()
            .attachments(&attachments)
            .subpasses(&subpasses)
            .dependencies(&dependencies)
            .push_next(&mut multiview);
        if let Some(density) = &mut density {
            info = info.push_next(density);
        }
        // SAFETY: the create info points at live data.
        unsafe { gpu.create_render_pass(&info, None) }.unwrap()
    }

    #[track_caller]
    fn create2(&self, gpu: &Gpu, barrier2: bool) -> vk::RenderPass {
        const REPLACED: Scope = Scope(crate::Stage::ALL_GRAPHICS, crate::EVERYTHING.1);
        let masks = |scopes| if barrier2 { [REPLACED; 2] } else { scopes };
        let (attachments, mut dependencies) =
            descriptions!(self, AttachmentDescription2, SubpassDependency2, masks);
        let barriers: Vec<_> = (self.dependencies.iter())
            .map(|(_, [src, dst])| vk::MemoryBarrier2 {
                src_stage_mask: src.0,
                src_access_mask: src.1,
                dst_stage_mask: dst.0,
                dst_access_mask: dst.1,
                ..Default::default()
            })
            .collect();
        if barrier2 {
            for (dependency, barrier) in dependencies.iter_mut().zip(&barriers) {
                dependency.p_next = std::ptr::from_ref(barrier).cast();
            }
        }

        let reference = |subpass, index: u32| {
            vk::AttachmentReference2::default()
                .attachment(index)
                .layout(self.reference(subpass, index).layout)
                .aspect_mask(self.attachments[index as usize].0.image.range.aspect_mask)
        };
        let references: Vec<[Vec<_>; 6]> = (self.subpasses.iter())
            .map(|it| {
                let [depth, target, rate] =
                    [&it.depth, &it.depth_resolve, &it.shading_rate].map(Option::as_slice);
                [&it.colors[..], &it.inputs, &it.resolves, depth, target, rate]
                    .map(|list| list.iter().map(|&index| reference(it, index)).collect())
            })
            .collect();
        let mut chains: Vec<_> = (references.iter())
            .map(|[.., target, rate]| (target.first().map(resolve_to), rate.first().map(rate_from)))
            .collect();
        let subpasses: Vec<_> = (self.subpasses.iter().zip(&references).zip(&mut chains))
            .map(|((it, [colors, inputs, resolves, depth, ..]), (resolve, rate))| {
                let mut subpass = vk::SubpassDescription2::default()
                    .flags(it.flags)
                    .view_mask(it.views)
                    .color_attachments(colors)
                    .input_attachments(inputs)
                    .preserve_attachments(&it.preserves);
                subpass.p_resolve_attachments = first_or_null(resolves);
                subpass.p_depth_stencil_attachment = first_or_null(depth);
                subpass = resolve.iter_mut().fold(subpass, |all, next| all.push_next(next));
                rate.iter_mut().fold(subpass, |all, next| all.push_next(next))
            })
            .collect();
        let mut density = self.density_info();
        let info = vk::RenderPassCreateInfo2::default()
            .attachments(&attachments)
            .subpasses(&subpasses)
            .dependencies(&dependencies);
        let info = density.iter_mut().fold(info, |all, next| all.push_next(next));
        // SAFETY: the create info points at live data.
        unsafe { gpu.create_render_pass2(&info, None) }.unwrap()
    }

    fn framebuffer(
        &self,
        gpu: &Gpu,
        pass: vk::RenderPass,
        images: &[Image],
        views: &[vk::ImageView],
    ) -> vk::Framebuffer {
        let image_infos: Vec<_> = (images.iter())
            .map(|image| {
                vk::FramebufferAttachmentImageInfo::default()
                    .usage(gpu.supported_usage(&image.desc))
                    .width(SIDE)
                    .height(SIDE)
                    .layer_count(image.range.layer_count)
                    .view_formats(std::slice::from_ref(&image.desc.format))
            })
            .collect();
        let mut later =
            vk::FramebufferAttachmentsCreateInfo::default().attachment_image_infos(&image_infos);
        let mut info = vk::FramebufferCreateInfo::default()
            .render_pass(pass)
            .attachments(views)
            .width(SIDE)
            .height(SIDE)
            .layers(1);
        if self.imageless {
            info = info.flags(vk::FramebufferCreateFlags::IMAGELESS).push_next(&mut later);
            // It is ignored, so it need not point at anything.
            info.p_attachments = std::ptr::dangling();
        }
        // SAFETY: the create info points at live data.
        gpu.own(unsafe { gpu.create_framebuffer(&info, None) }.unwrap())
    }
}

fn first_or_null<T>(items: &[T]) -> *const T {
    items.first().map_or(std::ptr::null(), std::ptr::from_ref)
}

fn resolve_to<'a>(
    target: &'a vk::AttachmentReference2<'a>,
) -> vk::SubpassDescriptionDepthStencilResolve<'a> {
    vk::SubpassDescriptionDepthStencilResolve::default()
        .depth_resolve_mode(vk::ResolveModeFlags::SAMPLE_ZERO)
        .stencil_resolve_mode(vk::ResolveModeFlags::SAMPLE_ZERO)
        .depth_stencil_resolve_attachment(target)
}

fn rate_from<'a>(
    rates: &'a vk::AttachmentReference2<'a>,
) -> vk::FragmentShadingRateAttachmentInfoKHR<'a> {
    vk::FragmentShadingRateAttachmentInfoKHR::default()
        .fragment_shading_rate_attachment(rates)
        .shading_rate_attachment_texel_size(vk::Extent2D { width: 8, height: 8 })
}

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
