//! Buffers, images, their views, acceleration structures and query pools.

use ash::vk;
use syncval_core::input::{BufferInfo, BufferRange, Event, ImageInfo, ImageViewInfo};

use crate::raw::chained;

hooks!(
    fn create_buffer(
        hook: Hook<vk::Device>,
        info: *const vk::BufferCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        buffer: *mut vk::Buffer,
    ) -> vk::Result {
        let info = &*info;
        let info = BufferInfo { size: info.size, flags: info.flags, sharing: info.sharing_mode };
        hook.on_success(|| Event::CreateBuffer { buffer: *buffer, info });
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
        hook.on_success(|| Event::CreateBufferView { view: *view, range });
    }

    fn create_image(
        hook: Hook<vk::Device>,
        info: *const vk::ImageCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        image: *mut vk::Image,
    ) -> vk::Result {
        let info = &*info;
        let info = ImageInfo {
            flags: info.flags,
            image_type: info.image_type,
            format: info.format,
            extent: info.extent,
            mip_levels: info.mip_levels,
            array_layers: info.array_layers,
            samples: info.samples,
            tiling: info.tiling,
            usage: info.usage,
            sharing: info.sharing_mode,
        };
        hook.on_success(|| {
            if info.tiling == vk::ImageTiling::LINEAR {
                hook.device.objects.linear_images.insert(*image, info.clone());
            }
            Event::CreateImage { image: *image, info: Box::new(info) }
        });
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
        hook.on_success(|| Event::CreateImageView { view: *view, info });
    }

    fn create_acceleration_structure(
        hook: Hook<vk::Device>,
        info: *const vk::AccelerationStructureCreateInfoKHR<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        structure: *mut vk::AccelerationStructureKHR,
    ) -> vk::Result {
        let info = &*info;
        let range = BufferRange { buffer: info.buffer, offset: info.offset, size: info.size };
        hook.on_success(|| Event::CreateAccelerationStructure { structure: *structure, range });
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
    }
);
