//! The binds, copies and indirect commands that name memory by device address.
//!
//! Each is recorded as its older twin, with addresses in the place of offsets into [`NO_BUFFER`].

use std::ffi::c_void;

use ash::vk;
use syncval_core::input::{
    BufferImageCopy, BufferRange, Command, ExtensionCommand, ExtraCommand, Geometry, QueryOp, Span,
};

use super::bind::index_bytes;
use super::queries;
use super::transfer::image_box;
use crate::raw::array;
use crate::raw::newer::{
    ConditionalRenderingBegin, CopyMemory, CopyMemoryImage, DispatchIndirect, DrawIndirect,
    DrawIndirectCount, FeedbackBuffer, IndexBuffer, MemoryMarker, Range, StridedRange,
    VertexBuffer,
};
use crate::recording::Writer;

const NO_BUFFER: vk::Buffer = vk::Buffer::null();

command_hooks!(
    fn index_buffer(list: &mut Writer, info: *const IndexBuffer) {
        let (Range { address, size }, index_bytes) =
            ((*info).range, index_bytes((*info).index_type));
        let bind =
            Command::BindIndexBuffer { buffer: NO_BUFFER, offset: address, size, index_bytes };
        list.set_extra(ExtraCommand::ByAddress(bind));
    }

    fn vertex_buffers(list: &mut Writer, first: u32, count: u32, infos: *const VertexBuffer) {
        for (binding, info) in (first..u32::MAX).zip(list.inspected(array(infos, count))) {
            let StridedRange { address, size, stride } = info.range;
            let bind =
                Command::BindVertexBuffer { binding, buffer: NO_BUFFER, offset: address, size };
            list.set_extra(ExtraCommand::ByAddress(bind));
            if info.set_stride != vk::FALSE {
                list.set(Command::SetVertexStride { binding, stride: stride as u32 });
            }
        }
    }

    fn transform_feedback_buffers(
        list: &mut Writer,
        first: u32,
        count: u32,
        infos: *const FeedbackBuffer,
    ) {
        let mut infos = list.inspected(array(infos, count)).iter();
        for binding in first..first.saturating_add(count) {
            let (offset, size) =
                infos.next().map_or((0, 0), |it| (it.range.address, it.range.size));
            let range = BufferRange { buffer: NO_BUFFER, offset, size };
            push_extension(list, ExtensionCommand::BindTransformFeedbackBuffer { binding, range });
        }
    }

    fn begin_transform_feedback(
        list: &mut Writer,
        _first: u32,
        count: u32,
        infos: *const FeedbackBuffer,
    ) {
        let counters = counters(list.inspected(array(infos, count)));
        push_extension(list, ExtensionCommand::BeginTransformFeedback { counters });
    }

    fn end_transform_feedback(
        list: &mut Writer,
        _first: u32,
        count: u32,
        infos: *const FeedbackBuffer,
    ) {
        let counters = counters(list.inspected(array(infos, count)));
        push_extension(list, ExtensionCommand::EndTransformFeedback { counters });
    }

    fn byte_count(
        list: &mut Writer,
        instance_count: u32,
        first_instance: u32,
        info: *const FeedbackBuffer,
        _counter_offset: u32,
        _stride: u32,
    ) {
        let (counter, offset) = (NO_BUFFER, (*info).range.address);
        let draw = ExtensionCommand::DrawIndirectByteCount {
            first_instance,
            instance_count,
            counter,
            offset,
        };
        push_extension(list, draw);
    }

    fn begin_conditional(list: &mut Writer, info: *const ConditionalRenderingBegin) {
        let (buffer, offset) = (NO_BUFFER, (*info).range.address);
        push_extension(list, ExtensionCommand::BeginConditionalRendering { buffer, offset });
    }

    fn dispatch_indirect(list: &mut Writer, info: *const DispatchIndirect) {
        push(list, Command::DispatchIndirect { buffer: NO_BUFFER, offset: (*info).range.address });
    }

    fn copy(list: &mut Writer, info: *const CopyMemory) {
        let Some(info) = info.as_ref() else { return };
        let regions = list.inspected(array(info.regions, info.count)).iter();
        let regions = list.store(regions.map(|region| vk::BufferCopy {
            src_offset: region.src.address,
            dst_offset: region.dst.address,
            size: region.src.size,
        }));
        push(list, Command::CopyBuffer { src: NO_BUFFER, dst: NO_BUFFER, regions });
    }

    fn copy_to_image(list: &mut Writer, info: *const CopyMemoryImage) {
        let Some(info) = info.as_ref() else { return };
        let regions = image_regions(list, info);
        push(list, Command::CopyBufferToImage { src: NO_BUFFER, dst: info.image, regions });
    }

    fn copy_from_image(list: &mut Writer, info: *const CopyMemoryImage) {
        let Some(info) = info.as_ref() else { return };
        let regions = image_regions(list, info);
        push(list, Command::CopyImageToBuffer { src: info.image, dst: NO_BUFFER, regions });
    }

    fn fill(list: &mut Writer, range: *const Range, _flags: vk::Flags, _data: u32) {
        let Range { address, size } = *range;
        push(list, Command::FillBuffer { buffer: NO_BUFFER, offset: address, size });
    }

    fn update(
        list: &mut Writer,
        range: *const Range,
        _flags: vk::Flags,
        size: u64,
        _data: *const c_void,
    ) {
        push(list, Command::UpdateBuffer { buffer: NO_BUFFER, offset: (*range).address, size });
    }

    fn copy_query_results(
        list: &mut Writer,
        pool: vk::QueryPool,
        first: u32,
        query_count: u32,
        range: *const StridedRange,
        _range_flags: vk::Flags,
        flags: vk::QueryResultFlags,
    ) {
        queries::push(list, QueryOp::Copy, pool, first, query_count);
        let (dst, StridedRange { address: offset, stride, .. }) = (NO_BUFFER, *range);
        let copy = ExtensionCommand::CopyQueryPoolResults {
            pool,
            query_count,
            dst,
            offset,
            stride,
            flags,
        };
        push_extension(list, copy);
    }

    fn write_marker(list: &mut Writer, info: *const MemoryMarker) {
        let (stage, offset) = ((*info).stage, (*info).range.address);
        push_extension(
            list,
            ExtensionCommand::WriteBufferMarker { stage, buffer: NO_BUFFER, offset },
        );
    }
);

/// Defines the hooks for indirect draws of one geometry: with a count given, and with one to read.
macro_rules! indirect_hooks {
    ($($given:ident, $read:ident => $geometry:ident;)*) => {command_hooks!($(
        fn $given(list: &mut Writer, info: *const DrawIndirect) {
            let DrawIndirect { records, count, .. } = *info;
            push(list, Command::DrawIndirect {
                geometry: Geometry::$geometry,
                buffer: NO_BUFFER,
                offset: records.address,
                count,
                stride: records.stride as u32,
            });
        }

        fn $read(list: &mut Writer, info: *const DrawIndirectCount) {
            let DrawIndirectCount { records, count, max_count, .. } = *info;
            push_extension(list, ExtensionCommand::DrawIndirectCount {
                geometry: Geometry::$geometry,
                buffer: NO_BUFFER,
                offset: records.address,
                count_buffer: NO_BUFFER,
                count_offset: count.address,
                max_count,
                stride: records.stride as u32,
            });
        }
    )*);};
}

indirect_hooks! {
    indirect, indirect_count => Vertices;
    indexed_indirect, indexed_indirect_count => Indexed;
    mesh_indirect, mesh_indirect_count => Mesh;
}

fn push(list: &mut Writer<'_>, command: Command) {
    list.push_extra(ExtraCommand::ByAddress(command));
}

fn push_extension(list: &mut Writer<'_>, command: ExtensionCommand) {
    let command = list.store([command]);
    push(list, Command::Extension(command));
}

fn counters(infos: &[FeedbackBuffer]) -> Vec<(vk::Buffer, u64)> {
    let given = infos.iter().filter(|info| info.range.size != 0);
    given.map(|info| (NO_BUFFER, info.range.address)).collect()
}

unsafe fn image_regions(list: &mut Writer<'_>, info: &CopyMemoryImage) -> Span<BufferImageCopy> {
    // SAFETY: the copy info is valid.
    let regions = unsafe { list.inspected(array(info.regions, info.count)) };
    list.store(regions.iter().map(|region| BufferImageCopy {
        buffer_offset: region.range.address,
        buffer_row_length: region.row_length,
        buffer_image_height: region.image_height,
        image: image_box!(region),
    }))
}
