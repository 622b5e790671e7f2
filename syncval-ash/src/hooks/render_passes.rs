//! Render pass objects of both versions, and framebuffers.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk;
use syncval_core::hazard::Masks;
use syncval_core::input::{
    AspectOps, AttachmentInfo, AttachmentRef, Event, FramebufferInfo, RenderPassInfo,
    SubpassDependency, SubpassInfo,
};

use super::Hook;
use super::cmd::barriers::{masks2, old_masks};
use super::graphics_pipelines::bits;
use crate::objects::{Arrival, RenderPass, SubpassUse};
use crate::raw::{array, chained};

hooks!(
    fn create(
        hook: Hook<vk::Device>,
        info: *const vk::RenderPassCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pass: *mut vk::RenderPass,
    ) -> vk::Result {
        if hook.succeeds() {
            created(hook, *pass, first_version(&*info));
        }
    }

    fn create2(
        hook: Hook<vk::Device>,
        info: *const vk::RenderPassCreateInfo2<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pass: *mut vk::RenderPass,
    ) -> vk::Result {
        let info = &*info;
        array(info.p_attachments, info.attachment_count)
            .iter()
            .for_each(|it| hook.inspect(it.p_next));
        array(info.p_subpasses, info.subpass_count).iter().for_each(|it| hook.inspect(it.p_next));
        array(info.p_dependencies, info.dependency_count)
            .iter()
            .for_each(|it| hook.inspect(it.p_next));
        if hook.succeeds() {
            created(hook, *pass, second_version(info));
        }
    }

    fn create_framebuffer(
        hook: Hook<vk::Device>,
        info: *const vk::FramebufferCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        framebuffer: *mut vk::Framebuffer,
    ) -> vk::Result {
        let info = &*info;
        let imageless = info.flags.contains(vk::FramebufferCreateFlags::IMAGELESS);
        let views = array(info.p_attachments, if imageless { 0 } else { info.attachment_count });
        let info = FramebufferInfo { views: views.into(), layers: info.layers };
        if hook.succeeds() && hook.is_news(*framebuffer, (views, info.layers)) {
            hook.send(Event::CreateFramebuffer { framebuffer: *framebuffer, info });
        }
    }
);

fn created(hook: &Hook<'_, vk::Device>, pass: vk::RenderPass, mut info: RenderPassInfo) {
    let passes = &hook.device.objects.render_passes;
    match hook.arrival(pass, format!("{info:?}")) {
        Arrival::First => {}
        Arrival::Alike => return,
        // A driver may have no use for dependencies. Whichever pass is meant, its own must count.
        Arrival::Differs => {
            let earlier = passes.get(pass).filter(|it| it.subpasses.len() == info.subpasses.len());
            info.dependencies.extend(earlier.iter().flat_map(|it| &it.dependencies));
        }
    }
    let uses = info.subpasses.iter().map(|subpass| SubpassUse {
        colors: bits(subpass.colors.iter().map(Option::is_some)),
        depth_stencil: subpass.depth_stencil.is_some(),
    });
    let known = RenderPass { subpasses: uses.collect(), dependencies: info.dependencies.clone() };
    passes.insert(pass, Arc::new(known));
    hook.send(Event::CreateRenderPass { pass, info: Box::new(info), site: hook.site() });
}

/// The two versions of a structure, whose common fields have the same names.
macro_rules! attachment {
    ($given:expr) => {{
        let (initial_layout, final_layout) = ($given.initial_layout, $given.final_layout);
        let ops = |load, store| AspectOps { load, store, initial_layout, final_layout };
        AttachmentInfo {
            format: $given.format,
            may_alias: $given.flags.contains(vk::AttachmentDescriptionFlags::MAY_ALIAS),
            main: ops($given.load_op, $given.store_op),
            stencil: ops($given.stencil_load_op, $given.stencil_store_op),
        }
    }};
}

macro_rules! subpass {
    ($given:expr, $reference:expr) => {{
        let references = |first, count| array(first, count).iter().map($reference).collect();
        SubpassInfo {
            inputs: references($given.p_input_attachments, $given.input_attachment_count),
            colors: references($given.p_color_attachments, $given.color_attachment_count),
            resolves: references($given.p_resolve_attachments, $given.color_attachment_count),
            depth_stencil: $given.p_depth_stencil_attachment.as_ref().and_then($reference),
            preserves: array($given.p_preserve_attachments, $given.preserve_attachment_count)
                .into(),
            ..Default::default()
        }
    }};
}

macro_rules! dependency {
    ($given:expr, $view_offset:expr) => {
        SubpassDependency {
            src_subpass: $given.src_subpass,
            dst_subpass: $given.dst_subpass,
            masks: old_masks(
                ($given.src_stage_mask, $given.dst_stage_mask),
                ($given.src_access_mask, $given.dst_access_mask),
            ),
            flags: $given.dependency_flags,
            view_offset: $view_offset,
        }
    };
}

unsafe fn first_version(info: &vk::RenderPassCreateInfo<'_>) -> RenderPassInfo {
    // SAFETY: the create info is valid.
    unsafe {
        let multiview = chained::<vk::RenderPassMultiviewCreateInfo<'_>>(info.p_next);
        let multiview = multiview.copied().unwrap_or_default();
        let mut masks = array(multiview.p_view_masks, multiview.subpass_count).iter().copied();
        let mut offsets =
            array(multiview.p_view_offsets, multiview.dependency_count).iter().copied();
        let subpasses = array(info.p_subpasses, info.subpass_count).iter().map(|given| {
            SubpassInfo { view_mask: masks.next().unwrap_or(0), ..subpass!(given, reference) }
        });
        RenderPassInfo {
            attachments: (array(info.p_attachments, info.attachment_count).iter())
                .map(|given| attachment!(given))
                .collect(),
            subpasses: subpasses.collect(),
            dependencies: (array(info.p_dependencies, info.dependency_count).iter())
                .map(|given| dependency!(given, offsets.next().unwrap_or(0)))
                .collect(),
            density_map: density_map(info.p_next),
        }
    }
}

unsafe fn second_version(info: &vk::RenderPassCreateInfo2<'_>) -> RenderPassInfo {
    // SAFETY: the create info is valid.
    unsafe {
        let attachments = array(info.p_attachments, info.attachment_count).iter().map(|given| {
            let mut attachment = attachment!(given);
            if let Some(own) = chained::<vk::AttachmentDescriptionStencilLayout<'_>>(given.p_next) {
                attachment.stencil.initial_layout = own.stencil_initial_layout;
                attachment.stencil.final_layout = own.stencil_final_layout;
            }
            attachment
        });
        let dependencies = array(info.p_dependencies, info.dependency_count).iter().map(|given| {
            let dependency = dependency!(given, given.view_offset);
            let masks: Option<Masks> = chained(given.p_next).map(masks2);
            SubpassDependency { masks: masks.unwrap_or(dependency.masks), ..dependency }
        });
        let subpasses = array(info.p_subpasses, info.subpass_count);
        RenderPassInfo {
            attachments: attachments.collect(),
            subpasses: subpasses.iter().map(|given| subpass2(given)).collect(),
            dependencies: dependencies.collect(),
            density_map: density_map(info.p_next),
        }
    }
}

unsafe fn subpass2(given: &vk::SubpassDescription2<'_>) -> SubpassInfo {
    // SAFETY: the description is valid.
    unsafe {
        let reference = |given: &vk::AttachmentReference2<'_>| reference2(given);
        let resolve = chained::<vk::SubpassDescriptionDepthStencilResolve<'_>>(given.p_next);
        let depth_stencil_resolve = resolve.and_then(|resolve| {
            let target = reference(resolve.p_depth_stencil_resolve_attachment.as_ref()?)?;
            let modes = [
                (resolve.depth_resolve_mode, vk::ImageAspectFlags::DEPTH),
                (resolve.stencil_resolve_mode, vk::ImageAspectFlags::STENCIL),
            ];
            let resolved = modes.into_iter().filter(|(mode, _)| !mode.is_empty());
            Some((target, resolved.map(|(_, aspect)| aspect).reduce(|a, b| a | b)?))
        });
        let rate = chained::<vk::FragmentShadingRateAttachmentInfoKHR<'_>>(given.p_next);
        let shading_rate = rate.and_then(|rate| {
            let attachment = reference(rate.p_fragment_shading_rate_attachment.as_ref()?)?;
            Some((attachment, rate.shading_rate_attachment_texel_size))
        });
        let view_mask = given.view_mask;
        SubpassInfo { view_mask, depth_stencil_resolve, shading_rate, ..subpass!(given, reference) }
    }
}

fn reference(
    &vk::AttachmentReference { attachment, layout }: &vk::AttachmentReference,
) -> Option<AttachmentRef> {
    (attachment != vk::ATTACHMENT_UNUSED).then_some(AttachmentRef {
        attachment,
        layout,
        stencil_layout: layout,
    })
}

unsafe fn reference2(given: &vk::AttachmentReference2<'_>) -> Option<AttachmentRef> {
    let used =
        reference(&vk::AttachmentReference { attachment: given.attachment, layout: given.layout })?;
    // SAFETY: the chain is valid.
    let own = unsafe { chained::<vk::AttachmentReferenceStencilLayout<'_>>(given.p_next) };
    Some(AttachmentRef {
        stencil_layout: own.map_or(used.layout, |own| own.stencil_layout),
        ..used
    })
}

unsafe fn density_map(next: *const c_void) -> Option<AttachmentRef> {
    // SAFETY: the chain is valid.
    let info = unsafe { chained::<vk::RenderPassFragmentDensityMapCreateInfoEXT<'_>>(next) }?;
    reference(&info.fragment_density_map_attachment)
}
