//! Copies, blits, resolves, fills and clears.

use std::ffi::c_void;

use ash::vk;
use syncval_core::input::{BufferImageCopy, Command, ExtensionCommand, ImageBox, QueryOp};

use super::barriers::stages2;
use super::queries;
use crate::raw::array;

// Each kind of region comes in several structures, which name their common fields alike.
macro_rules! buffer_copy {
    ($region:expr) => {
        vk::BufferCopy {
            src_offset: $region.src_offset,
            dst_offset: $region.dst_offset,
            size: $region.size,
        }
    };
}

macro_rules! image_box {
    ($region:expr) => {
        syncval_core::input::ImageBox {
            subresource: $region.image_subresource,
            offset: $region.image_offset,
            extent: $region.image_extent,
        }
    };
}

macro_rules! buffer_image_copy {
    ($region:expr) => {
        BufferImageCopy {
            buffer_offset: $region.buffer_offset,
            buffer_row_length: $region.buffer_row_length,
            buffer_image_height: $region.buffer_image_height,
            image: image_box!($region),
        }
    };
}

macro_rules! image_copy {
    ($region:expr) => {{
        use syncval_core::input::{ImageBox, ImageCopy};
        let side = |subresource, offset| ImageBox { subresource, offset, extent: $region.extent };
        ImageCopy {
            src: side($region.src_subresource, $region.src_offset),
            dst: side($region.dst_subresource, $region.dst_offset),
        }
    }};
}

macro_rules! blit {
    ($region:expr) => {
        syncval_core::input::ImageCopy {
            src: between($region.src_subresource, $region.src_offsets),
            dst: between($region.dst_subresource, $region.dst_offsets),
        }
    };
}

pub(in crate::hooks) use {image_box, image_copy};

command_hooks!(
    fn copy_buffer(
        list: &mut Writer,
        src: vk::Buffer,
        dst: vk::Buffer,
        count: u32,
        regions: *const vk::BufferCopy,
    ) {
        let regions = list.store(array(regions, count).iter().map(|region| buffer_copy!(region)));
        list.push(Command::CopyBuffer { src, dst, regions });
    }

    fn copy_buffer2(list: &mut Writer, info: *const vk::CopyBufferInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| buffer_copy!(region)));
        list.push(Command::CopyBuffer { src: info.src_buffer, dst: info.dst_buffer, regions });
    }

    fn copy_buffer_to_image(
        list: &mut Writer,
        src: vk::Buffer,
        dst: vk::Image,
        _layout: vk::ImageLayout,
        count: u32,
        regions: *const vk::BufferImageCopy,
    ) {
        let regions =
            list.store(array(regions, count).iter().map(|region| buffer_image_copy!(region)));
        list.push(Command::CopyBufferToImage { src, dst, regions });
    }

    fn copy_buffer_to_image2(list: &mut Writer, info: *const vk::CopyBufferToImageInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| buffer_image_copy!(region)));
        list.push(Command::CopyBufferToImage {
            src: info.src_buffer,
            dst: info.dst_image,
            regions,
        });
    }

    fn copy_image_to_buffer(
        list: &mut Writer,
        src: vk::Image,
        _layout: vk::ImageLayout,
        dst: vk::Buffer,
        count: u32,
        regions: *const vk::BufferImageCopy,
    ) {
        let regions =
            list.store(array(regions, count).iter().map(|region| buffer_image_copy!(region)));
        list.push(Command::CopyImageToBuffer { src, dst, regions });
    }

    fn copy_image_to_buffer2(list: &mut Writer, info: *const vk::CopyImageToBufferInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| buffer_image_copy!(region)));
        list.push(Command::CopyImageToBuffer {
            src: info.src_image,
            dst: info.dst_buffer,
            regions,
        });
    }

    fn copy_image(
        list: &mut Writer,
        src: vk::Image,
        _src_layout: vk::ImageLayout,
        dst: vk::Image,
        _dst_layout: vk::ImageLayout,
        count: u32,
        regions: *const vk::ImageCopy,
    ) {
        let regions = list.store(array(regions, count).iter().map(|region| image_copy!(region)));
        list.push(Command::CopyImage { src, dst, regions });
    }

    fn copy_image2(list: &mut Writer, info: *const vk::CopyImageInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| image_copy!(region)));
        list.push(Command::CopyImage { src: info.src_image, dst: info.dst_image, regions });
    }

    fn blit_image(
        list: &mut Writer,
        src: vk::Image,
        _src_layout: vk::ImageLayout,
        dst: vk::Image,
        _dst_layout: vk::ImageLayout,
        count: u32,
        regions: *const vk::ImageBlit,
        _filter: vk::Filter,
    ) {
        let regions = list.store(array(regions, count).iter().map(|region| blit!(region)));
        list.push(Command::BlitImage { src, dst, regions });
    }

    fn blit_image2(list: &mut Writer, info: *const vk::BlitImageInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| blit!(region)));
        list.push(Command::BlitImage { src: info.src_image, dst: info.dst_image, regions });
    }

    fn resolve_image(
        list: &mut Writer,
        src: vk::Image,
        _src_layout: vk::ImageLayout,
        dst: vk::Image,
        _dst_layout: vk::ImageLayout,
        count: u32,
        regions: *const vk::ImageResolve,
    ) {
        let regions = list.store(array(regions, count).iter().map(|region| image_copy!(region)));
        list.push(Command::ResolveImage { src, dst, regions });
    }

    fn resolve_image2(list: &mut Writer, info: *const vk::ResolveImageInfo2<'_>) {
        let info = &*info;
        let regions = list.inspected(array(info.p_regions, info.region_count)).iter();
        let regions = list.store(regions.map(|region| image_copy!(region)));
        list.push(Command::ResolveImage { src: info.src_image, dst: info.dst_image, regions });
    }

    fn fill_buffer(list: &mut Writer, buffer: vk::Buffer, offset: u64, size: u64, _data: u32) {
        list.push(Command::FillBuffer { buffer, offset, size });
    }

    fn update_buffer(
        list: &mut Writer,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        _data: *const c_void,
    ) {
        list.push(Command::UpdateBuffer { buffer, offset, size });
    }

    /// For colour, and for depth and stencil.
    fn clear_image(
        list: &mut Writer,
        image: vk::Image,
        _layout: vk::ImageLayout,
        _value: *const c_void,
        count: u32,
        ranges: *const vk::ImageSubresourceRange,
    ) {
        let ranges = list.store(array(ranges, count).iter().copied());
        list.push(Command::ClearImage { image, ranges });
    }

    fn copy_query_results(
        list: &mut Writer,
        pool: vk::QueryPool,
        first: u32,
        query_count: u32,
        dst: vk::Buffer,
        offset: u64,
        stride: u64,
        flags: vk::QueryResultFlags,
    ) {
        queries::push(list, QueryOp::Copy, pool, first, query_count);
        list.push_extension(ExtensionCommand::CopyQueryPoolResults {
            pool,
            query_count,
            dst,
            offset,
            stride,
            flags,
        });
    }

    fn write_marker(
        list: &mut Writer,
        stage: vk::PipelineStageFlags,
        buffer: vk::Buffer,
        offset: u64,
        _marker: u32,
    ) {
        list.push_extension(ExtensionCommand::WriteBufferMarker {
            stage: stages2(stage),
            buffer,
            offset,
        });
    }

    fn write_marker2(
        list: &mut Writer,
        stage: vk::PipelineStageFlags2,
        buffer: vk::Buffer,
        offset: u64,
        _marker: u32,
    ) {
        list.push_extension(ExtensionCommand::WriteBufferMarker { stage, buffer, offset });
    }
);

/// A blit's corners may come in either order, to flip the image.
fn between(subresource: vk::ImageSubresourceLayers, [a, b]: [vk::Offset3D; 2]) -> ImageBox {
    let offset = vk::Offset3D { x: a.x.min(b.x), y: a.y.min(b.y), z: a.z.min(b.z) };
    let [width, height, depth] = [a.x.abs_diff(b.x), a.y.abs_diff(b.y), a.z.abs_diff(b.z)];
    ImageBox { subresource, offset, extent: vk::Extent3D { width, height, depth } }
}
