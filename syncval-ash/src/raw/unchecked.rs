//! Finding the structures of a chain that are not modelled.

use std::ffi::c_void;

use ash::vk::{self, TaggedStructure};
use syncval_core::input::Gap;

use super::links;
use super::newer::{AccessFlags3, PipelineBinaries};

/// Those that are gaps, less any whose fields ask for nothing.
///
/// # Safety
///
/// `next` is null, or a chain that outlives the result.
pub(crate) unsafe fn unchecked_in(
    next: *const c_void,
) -> impl Iterator<Item = (vk::StructureType, Gap)> {
    // SAFETY: the caller's promise.
    unsafe {
        links(next).filter_map(|link| {
            let gap = Gap::of_structure((*link).s_type).filter(|_| !is_idle(link))?;
            Some(((*link).s_type, gap))
        })
    }
}

/// Whether the call means the same without this structure. Engines chain many such in any case.
unsafe fn is_idle(link: *const vk::BaseInStructure<'_>) -> bool {
    unsafe fn is<T: TaggedStructure>(
        link: *const vk::BaseInStructure<'_>,
        idle: fn(&T) -> bool,
    ) -> bool {
        // SAFETY: a link's tag gives its type.
        unsafe { (*link).s_type == T::STRUCTURE_TYPE && idle(&*link.cast()) }
    }
    // SAFETY: the link is valid.
    unsafe {
        is::<vk::DeviceGroupDeviceCreateInfo<'_>>(link, |it| it.physical_device_count <= 1)
            || is::<PipelineBinaries>(link, |it| it.count == 0)
            || is::<vk::PipelineShaderStageModuleIdentifierCreateInfoEXT<'_>>(link, |it| {
                it.identifier_size == 0
            })
            || is::<AccessFlags3>(link, |it| it.masks == [0, 0])
            || is::<vk::ImageViewMinLodCreateInfoEXT<'_>>(link, |it| it.min_lod == 0.0)
            || is::<vk::MultisampledRenderToSingleSampledInfoEXT<'_>>(link, |it| {
                it.multisampled_render_to_single_sampled_enable == vk::FALSE
            })
            || is::<vk::PipelineCoverageToColorStateCreateInfoNV<'_>>(link, |it| {
                it.coverage_to_color_enable == vk::FALSE
            })
    }
}
