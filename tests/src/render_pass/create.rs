//! The create infos of both versions, and of the framebuffer.

use ash::vk;

use super::{PassDesc, Subpass};
use crate::{Gpu, Image, SIDE, Scope, old_access, old_stages};

/// Builds the descriptions of either version, which name these fields alike.
macro_rules! descriptions {
    ($desc:expr, $attachment:ident, $dependency:ident, $masks:expr) => {{
        let attachments = $desc.attachments.iter().map(|&(it, [initial, last])| {
            vk::$attachment::default()
                .flags($desc.attachment_flags)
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
    pub(super) fn create1(&self, gpu: &Gpu) -> vk::RenderPass {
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
    pub(super) fn create2(&self, gpu: &Gpu, barrier2: bool) -> vk::RenderPass {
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

    pub(super) fn framebuffer(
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
