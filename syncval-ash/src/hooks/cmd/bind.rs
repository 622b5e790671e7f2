//! Binding pipelines, shaders, descriptors and buffers.

use std::ffi::c_void;

use ash::vk::{self, Handle};
use smallvec::SmallVec;
use syncval_core::input::{
    BindPoint, BufferRange, Command, DrawSetting, ExtensionCommand, ExtraCommand, SamplerWrite,
    Span,
};

use crate::hooks::descriptors::{Written, templated, written};
use crate::raw::array;
use crate::recording::Writer;

command_hooks!(
    fn pipeline(list: &mut Writer, point: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
        if let Some(point) = bind_point(point) {
            list.set(Command::BindPipeline { point, pipeline });
        }
    }

    fn shaders(
        list: &mut Writer,
        count: u32,
        stages: *const vk::ShaderStageFlags,
        shaders: *const vk::ShaderEXT,
    ) {
        let mut shaders = array(shaders, count).iter().copied();
        for &stage in array(stages, count) {
            list.set(Command::BindShader { stage, shader: shaders.next().unwrap_or_default() });
            // Without the feature no command could undo what the last pipeline had fixed.
            if stage == vk::ShaderStageFlags::FRAGMENT && !list.device.features.color_write_enable {
                list.set(Command::Set(DrawSetting::ColorWriteEnables(!0)));
            }
        }
    }

    fn sets(
        list: &mut Writer,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        count: u32,
        sets: *const vk::DescriptorSet,
        offset_count: u32,
        offsets: *const u32,
    ) {
        let point = bind_point(point);
        // A set mostly comes alone, and then the loops cost more than it does.
        match (count, offset_count) {
            (1, 0) => bind_sets(list, point, layout, first_set, array(sets, 1), &[]),
            _ => bind_sets(
                list,
                point,
                layout,
                first_set,
                array(sets, count),
                array(offsets, offset_count),
            ),
        }
    }

    fn sets2(list: &mut Writer, info: *const vk::BindDescriptorSetsInfoKHR<'_>) {
        if is_chained((*info).layout) {
            return;
        }
        let info = &*info;
        let sets = array(info.p_descriptor_sets, info.descriptor_set_count);
        let offsets = array(info.p_dynamic_offsets, info.dynamic_offset_count);
        bind_sets(list, bind_points(info.stage_flags), info.layout, info.first_set, sets, offsets);
    }

    fn push_set(
        list: &mut Writer,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        set: u32,
        count: u32,
        writes: *const vk::WriteDescriptorSet<'_>,
    ) {
        push_writes(list, bind_point(point), layout, set, array(writes, count));
    }

    fn push_set2(list: &mut Writer, info: *const vk::PushDescriptorSetInfoKHR<'_>) {
        if is_chained((*info).layout) {
            return;
        }
        let info = &*info;
        let writes = array(info.p_descriptor_writes, info.descriptor_write_count);
        push_writes(list, bind_points(info.stage_flags), info.layout, info.set, writes);
    }

    fn push_template(
        list: &mut Writer,
        template: vk::DescriptorUpdateTemplate,
        layout: vk::PipelineLayout,
        set: u32,
        data: *const c_void,
    ) {
        push_by_template(list, template, layout, set, data);
    }

    fn push_template2(
        list: &mut Writer,
        info: *const vk::PushDescriptorSetWithTemplateInfoKHR<'_>,
    ) {
        if is_chained((*info).layout) {
            return;
        }
        let info = &*info;
        push_by_template(list, info.descriptor_update_template, info.layout, info.set, info.p_data);
    }

    fn descriptor_buffers(
        list: &mut Writer,
        count: u32,
        infos: *const vk::DescriptorBufferBindingInfoEXT<'_>,
    ) {
        for (index, info) in (0..).zip(list.inspected(array(infos, count))) {
            list.set(Command::BindDescriptorBuffer { index, address: info.address });
        }
    }

    fn descriptor_offsets(
        list: &mut Writer,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        count: u32,
        indices: *const u32,
        offsets: *const u64,
    ) {
        let (indices, offsets) = (array(indices, count), array(offsets, count));
        set_offsets(list, bind_point(point), layout, first_set, indices, offsets);
    }

    fn descriptor_offsets2(
        list: &mut Writer,
        info: *const vk::SetDescriptorBufferOffsetsInfoEXT<'_>,
    ) {
        if is_chained((*info).layout) {
            return;
        }
        let (info, count) = (&*info, (*info).set_count);
        let (indices, offsets) =
            (array(info.p_buffer_indices, count), array(info.p_offsets, count));
        set_offsets(
            list,
            bind_points(info.stage_flags),
            info.layout,
            info.first_set,
            indices,
            offsets,
        );
    }

    fn push_constants(
        list: &mut Writer,
        _layout: vk::PipelineLayout,
        _stages: vk::ShaderStageFlags,
        offset: u32,
        size: u32,
        values: *const c_void,
    ) {
        push_bytes(list, offset, array(values.cast(), size));
    }

    fn push_constants2(list: &mut Writer, info: *const vk::PushConstantsInfoKHR<'_>) {
        push_bytes(list, (*info).offset, array((*info).p_values.cast(), (*info).size));
    }

    fn index_buffer(list: &mut Writer, buffer: vk::Buffer, offset: u64, ty: vk::IndexType) {
        let (size, index_bytes) = (vk::WHOLE_SIZE, index_bytes(ty));
        list.set(Command::BindIndexBuffer { buffer, offset, size, index_bytes });
    }

    fn index_buffer2(
        list: &mut Writer,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        ty: vk::IndexType,
    ) {
        list.set(Command::BindIndexBuffer { buffer, offset, size, index_bytes: index_bytes(ty) });
    }

    fn vertex_buffers(
        list: &mut Writer,
        first: u32,
        count: u32,
        buffers: *const vk::Buffer,
        offsets: *const u64,
    ) {
        for (binding, range) in bound(first, array(buffers, count), array(offsets, count), &[]) {
            let BufferRange { buffer, offset, size } = range;
            list.set(Command::BindVertexBuffer { binding, buffer, offset, size });
        }
    }

    fn vertex_buffers2(
        list: &mut Writer,
        first: u32,
        count: u32,
        buffers: *const vk::Buffer,
        offsets: *const u64,
        sizes: *const u64,
        strides: *const u64,
    ) {
        let mut strides = array(strides, count).iter();
        let (offsets, sizes) = (array(offsets, count), array(sizes, count));
        for (binding, range) in bound(first, array(buffers, count), offsets, sizes) {
            let BufferRange { buffer, offset, size } = range;
            list.set(Command::BindVertexBuffer { binding, buffer, offset, size });
            if let Some(&stride) = strides.next() {
                list.set(Command::SetVertexStride { binding, stride: stride as u32 });
            }
        }
    }

    fn transform_feedback_buffers(
        list: &mut Writer,
        first: u32,
        count: u32,
        buffers: *const vk::Buffer,
        offsets: *const u64,
        sizes: *const u64,
    ) {
        let (offsets, sizes) = (array(offsets, count), array(sizes, count));
        for (binding, range) in bound(first, array(buffers, count), offsets, sizes) {
            list.push_extension(ExtensionCommand::BindTransformFeedbackBuffer { binding, range });
        }
    }
);

/// Other bind points serve only commands that are not checked.
#[inline]
fn bind_point(point: vk::PipelineBindPoint) -> Option<BindPoint> {
    match point {
        vk::PipelineBindPoint::GRAPHICS => Some(BindPoint::Graphics),
        vk::PipelineBindPoint::COMPUTE => Some(BindPoint::Compute),
        vk::PipelineBindPoint::RAY_TRACING_KHR => Some(BindPoint::RayTracing),
        _ => None,
    }
}

fn bind_points(stages: vk::ShaderStageFlags) -> impl Iterator<Item = BindPoint> {
    use vk::ShaderStageFlags as Stage;
    let rays = Stage::RAYGEN_KHR
        | Stage::ANY_HIT_KHR
        | Stage::CLOSEST_HIT_KHR
        | Stage::MISS_KHR
        | Stage::INTERSECTION_KHR
        | Stage::CALLABLE_KHR;
    let points = [
        (BindPoint::Graphics, Stage::ALL_GRAPHICS | Stage::TASK_EXT | Stage::MESH_EXT),
        (BindPoint::Compute, Stage::COMPUTE),
        (BindPoint::RayTracing, rays),
    ];
    points.into_iter().filter(move |&(_, own)| stages.intersects(own)).map(|(point, _)| point)
}

#[inline]
pub(super) fn index_bytes(ty: vk::IndexType) -> u8 {
    match ty {
        vk::IndexType::UINT8_KHR => 1,
        vk::IndexType::UINT16 => 2,
        vk::IndexType::UINT32 => 4,
        _ => 0,
    }
}

/// Each binding from `first` on, with its range. `sizes` may be empty.
#[inline]
fn bound(
    first: u32,
    buffers: &[vk::Buffer],
    offsets: &[u64],
    sizes: &[u64],
) -> impl Iterator<Item = (u32, BufferRange)> {
    buffers.iter().zip(offsets).enumerate().map(move |(index, (&buffer, &offset))| {
        let size = sizes.get(index).copied().unwrap_or(vk::WHOLE_SIZE);
        (first.saturating_add(index as u32), BufferRange { buffer, offset, size })
    })
}

/// Whether the call gives a layout's create info in its place, which is not modelled.
fn is_chained(layout: vk::PipelineLayout) -> bool {
    layout.is_null()
}

fn bind_sets(
    list: &mut Writer<'_>,
    points: impl IntoIterator<Item = BindPoint>,
    layout: vk::PipelineLayout,
    first_set: u32,
    sets: &[vk::DescriptorSet],
    offsets: &[u32],
) {
    let sets = list.store(sets.iter().copied());
    let dynamic_offsets =
        if offsets.is_empty() { Span::EMPTY } else { list.store(offsets.iter().copied()) };
    for point in points {
        list.set(Command::BindDescriptorSets { point, layout, first_set, sets, dynamic_offsets });
    }
}

unsafe fn push_writes(
    list: &mut Writer<'_>,
    points: impl IntoIterator<Item = BindPoint>,
    layout: vk::PipelineLayout,
    set: u32,
    writes: &[vk::WriteDescriptorSet<'_>],
) {
    // SAFETY: the writes are valid.
    let writes = unsafe { list.inspected(writes).iter().flat_map(|write| written(write)) };
    push_descriptors(list, points, layout, set, writes);
}

fn push_descriptors(
    list: &mut Writer<'_>,
    points: impl IntoIterator<Item = BindPoint>,
    layout: vk::PipelineLayout,
    set: u32,
    written: impl Iterator<Item = Written>,
) {
    let mut samplers = SmallVec::<[_; 32]>::new();
    let writes = list.store(written.map(|(write, sampler)| {
        samplers.extend((!sampler.is_null()).then(|| SamplerWrite::new(&write, sampler)));
        write
    }));
    let samplers = list.store(samplers);
    for point in points {
        list.set(Command::PushDescriptors { point, layout, set, writes });
        if !samplers.is_empty() {
            list.set_extra(ExtraCommand::PushSamplers { point, set, writes: samplers });
        }
    }
}

unsafe fn push_by_template(
    list: &mut Writer<'_>,
    template: vk::DescriptorUpdateTemplate,
    layout: vk::PipelineLayout,
    set: u32,
    data: *const c_void,
) {
    let Some(template) = list.device.objects.templates.get(template) else {
        return list.push(Command::Unchecked);
    };
    // SAFETY: the data is that of the template.
    let writes = unsafe { templated(&template, data) };
    push_descriptors(list, bind_point(template.point), layout, set, writes);
}

fn set_offsets(
    list: &mut Writer<'_>,
    points: impl IntoIterator<Item = BindPoint>,
    layout: vk::PipelineLayout,
    first_set: u32,
    indices: &[u32],
    offsets: &[u64],
) {
    for point in points {
        for (set, (&buffer_index, &offset)) in
            (first_set..u32::MAX).zip(indices.iter().zip(offsets))
        {
            list.set(Command::SetDescriptorBufferOffset {
                point,
                layout,
                set,
                buffer_index,
                offset,
            });
        }
    }
}

/// Push constants matter only for the addresses that they may hold.
#[inline]
fn push_bytes(list: &mut Writer<'_>, offset: u32, bytes: &[u8]) {
    if list.device.features.device_addresses {
        let bytes = list.store(bytes.iter().copied());
        list.set(Command::PushConstants { offset, bytes });
    }
}
