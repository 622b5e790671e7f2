//! Buffers, images, their views, acceleration structures and query pools.

use std::ffi::c_void;

use ash::vk;
use syncval_core::input::{
    AddressRange, BufferInfo, BufferRange, Event, ExtraEvent, ImageInfo, ImageViewInfo,
};

use crate::raw::chained;
use crate::raw::newer::{AccelerationStructureCreate, ImageFlags2, ImageUsage2};

hooks!(
    fn create_buffer(
        hook: Hook<vk::Device>,
        info: *const vk::BufferCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        buffer: *mut vk::Buffer,
    ) -> vk::Result {
        let info = &*info;
        let usage = chained::<vk::BufferUsageFlags2CreateInfoKHR<'_>>(info.p_next)
            .map_or(info.usage, |it| vk::BufferUsageFlags::from_raw(it.usage.as_raw() as u32));
        let info = BufferInfo { size: info.size, flags: info.flags, sharing: info.sharing_mode };
        hook.on_success(|| Event::CreateBuffer { buffer: *buffer, info });
        if hook.succeeds() {
            hook.made(*buffer, Some(usage));
        }
    }

    fn buffer_address(hook: Hook<vk::Device>, info: *const vk::BufferDeviceAddressInfo<'_>) -> u64 {
        hook.send(Event::BufferAddress { buffer: (*info).buffer, address: hook.call() });
    }

    fn create_buffer_view(
        hook: Hook<vk::Device>,
        info: *const vk::BufferViewCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        view: *mut vk::BufferView,
    ) -> vk::Result {
        let info = &*info;
        let range = BufferRange { buffer: info.buffer, offset: info.offset, size: info.range };
        if hook.succeeds() && hook.is_news(*view, (info.buffer, info.offset, info.range)) {
            hook.send(Event::CreateBufferView { view: *view, range });
            if hook.device.instrumentation.is_some() {
                hook.send_extra(ExtraEvent::BufferViewFormat { view: *view, format: info.format });
            }
        }
    }

    fn create_image(
        hook: Hook<vk::Device>,
        info: *const vk::ImageCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        image: *mut vk::Image,
    ) -> vk::Result {
        let info = &*info;
        let info = ImageInfo {
            flags: chained::<ImageFlags2>(info.p_next)
                .map_or(info.flags, |it| vk::ImageCreateFlags::from_raw(it.flags as u32)),
            image_type: info.image_type,
            format: info.format,
            extent: info.extent,
            mip_levels: info.mip_levels,
            array_layers: info.array_layers,
            samples: info.samples,
            tiling: info.tiling,
            usage: image_usage(info.usage, info.p_next),
            sharing: info.sharing_mode,
        };
        hook.on_success(|| {
            if info.tiling == vk::ImageTiling::LINEAR {
                hook.device.objects.linear_images.insert(*image, info.clone());
            }
            Event::CreateImage { image: *image, info: Box::new(info) }
        });
        if hook.succeeds() {
            hook.made(*image, None);
        }
    }

    fn create_image_view(
        hook: Hook<vk::Device>,
        info: *const vk::ImageViewCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        view: *mut vk::ImageView,
    ) -> vk::Result {
        let info = &*info;
        let sliced = chained::<vk::ImageViewSlicedCreateInfoEXT<'_>>(info.p_next);
        let info = Box::new(ImageViewInfo {
            image: info.image,
            view_type: info.view_type,
            format: info.format,
            components: info.components,
            range: info.subresource_range,
            slices: sliced.map(|sliced| (sliced.slice_offset, sliced.slice_count)),
        });
        if hook.succeeds() && hook.is_news(*view, view_definition(&info)) {
            hook.send(Event::CreateImageView { view: *view, info });
        }
    }

    fn create_acceleration_structure(
        hook: Hook<vk::Device>,
        info: *const vk::AccelerationStructureCreateInfoKHR<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        structure: *mut vk::AccelerationStructureKHR,
    ) -> vk::Result {
        let info = &*info;
        let range = BufferRange { buffer: info.buffer, offset: info.offset, size: info.size };
        if hook.succeeds() && hook.is_news(*structure, (info.buffer, info.offset, info.size)) {
            hook.send(Event::CreateAccelerationStructure { structure: *structure, range });
        }
    }

    fn create_acceleration_structure2(
        hook: Hook<vk::Device>,
        info: *const AccelerationStructureCreate,
        _allocator: *const vk::AllocationCallbacks<'_>,
        structure: *mut vk::AccelerationStructureKHR,
    ) -> vk::Result {
        let range = AddressRange { address: (*info).range.address, size: (*info).range.size };
        if hook.succeeds() && hook.is_news(*structure, (range.address, range.size)) {
            hook.send_extra(ExtraEvent::CreateAccelerationStructureAt {
                structure: *structure,
                range,
            });
        }
    }

    fn acceleration_structure_address(
        hook: Hook<vk::Device>,
        info: *const vk::AccelerationStructureDeviceAddressInfoKHR<'_>,
    ) -> u64 {
        let structure = (*info).acceleration_structure;
        hook.send(Event::AccelerationStructureAddress { structure, address: hook.call() });
    }

    fn create_query_pool(
        hook: Hook<vk::Device>,
        info: *const vk::QueryPoolCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pool: *mut vk::QueryPool,
    ) -> vk::Result {
        let info = &*info;
        let values = match info.query_type {
            vk::QueryType::PIPELINE_STATISTICS => info.pipeline_statistics.as_raw().count_ones(),
            vk::QueryType::TRANSFORM_FEEDBACK_STREAM_EXT => 2,
            vk::QueryType::RESULT_STATUS_ONLY_KHR => 0,
            vk::QueryType::VIDEO_ENCODE_FEEDBACK_KHR => {
                chained::<vk::QueryPoolVideoEncodeFeedbackCreateInfoKHR<'_>>(info.p_next)
                    .map_or(0, |info| info.encode_feedback_flags.as_raw().count_ones())
            }
            _ => 1,
        };
        hook.on_success(|| Event::CreateQueryPool { pool: *pool, values });
        if hook.succeeds() {
            hook.device.objects.query_values.insert(*pool, values);
        }
    }
);

/// Chained flags take the place of `given`. They are its bits, and more that bear on no verdict.
pub(super) unsafe fn image_usage(
    given: vk::ImageUsageFlags,
    next: *const c_void,
) -> vk::ImageUsageFlags {
    // SAFETY: the chain is valid.
    unsafe { chained::<ImageUsage2>(next) }
        .map_or(given, |it| vk::ImageUsageFlags::from_raw(it.usage as u32))
}

fn view_definition(info: &ImageViewInfo) -> impl std::hash::Hash + use<> {
    let ImageViewInfo { image, view_type, format, components, range, slices } = *info;
    let swizzle = [components.r, components.g, components.b, components.a];
    let bounds =
        [range.base_mip_level, range.level_count, range.base_array_layer, range.layer_count];
    (image, view_type, format, swizzle, range.aspect_mask, bounds, slices)
}
