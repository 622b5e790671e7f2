//! Any command.

use syncval_core::hazard::Masks;
use syncval_core::input::*;

use super::any::{Any, Input};

/// Push constants that may hold addresses of buffers.
fn addresses(input: &mut Input) -> Span<u8> {
    let addresses: [u64; 4] = input.any();
    input.list.store(addresses.into_iter().flat_map(u64::to_ne_bytes))
}

impl Any for Masks {
    fn any(input: &mut Input) -> Self {
        let mut masks = Self::default();
        (masks.src_stages, masks.src_access) = input.any();
        (masks.dst_stages, masks.dst_access) = input.any();
        masks
    }
}

enums! { input;
    Command {
        BindPipeline { point, pipeline } * 4,
        BindShader { stage, shader },
        BindDescriptorSets { point, layout, first_set, sets, dynamic_offsets } * 4,
        PushDescriptors { point, layout, set, writes },
        BindDescriptorBuffer { index, address },
        SetDescriptorBufferOffset { point, layout, set, buffer_index, offset },
        PushConstants { offset, bytes: addresses(input) },
        BindIndexBuffer { buffer, offset, size, index_bytes },
        BindVertexBuffer { binding, buffer, offset, size },
        SetVertexStride { binding, stride },
        SetVertexInput { bindings, attributes },
        Set { 0 } * 3,
        SetAttachmentLocations { 0 },
        BeginLabel { 0 },
        EndLabel {},
        CopyBuffer { src, dst, regions },
        CopyBufferToImage { src, dst, regions },
        CopyImageToBuffer { src, dst, regions },
        CopyImage { src, dst, regions },
        BlitImage { src, dst, regions },
        ResolveImage { src, dst, regions },
        FillBuffer { buffer, offset, size },
        UpdateBuffer { buffer, offset, size },
        ClearImage { image, ranges },
        Dispatch {} * 2,
        DispatchIndirect { buffer, offset },
        Draw { 0 } * 2,
        DrawIndexed { 0 },
        MultiDraw { indexed, draws },
        DrawMeshTasks {},
        DrawIndirect { geometry, buffer, offset, count, stride },
        ClearAttachments { attachments, rects },
        PipelineBarrier { flags, barriers } * 5,
        SetEvent { event, stages },
        ResetEvent { event, stages },
        WaitEvents { 0 },
        BeginRenderPass { 0 } * 2,
        NextSubpass {},
        EndRenderPass {},
        BeginRendering { 0 } * 2,
        EndRendering {},
        ExecuteCommands { 0 },
        Extension { 0 } * 6,
        Unchecked {},
    }
    ExtensionCommand {
        CopyQueryPoolResults { pool, query_count, dst, offset, stride, flags },
        DrawIndirectCount { geometry, buffer, offset, count_buffer, count_offset, max_count, stride },
        DeclareAccess { range, stages, access },
        WriteBufferMarker { stage, buffer, offset },
        BeginConditionalRendering { buffer, offset },
        EndConditionalRendering {},
        AddressRangeBarriers {},
        BindTransformFeedbackBuffer { binding, range },
        BeginTransformFeedback { counters },
        EndTransformFeedback { counters },
        DrawIndirectByteCount { first_instance, instance_count, counter, offset },
        BuildAccelerationStructures { 0 },
        CopyAccelerationStructure { src, dst },
        WriteAccelerationStructureProperties { 0 },
        TraceRays { tables, indirect },
        DecodeVideo { bitstream, output, reconstructed, references },
        EncodeVideo { bitstream, input, reconstructed, references, quantization_map },
    }
    DrawSetting {
        Topology { 0 },
        RasterizerDiscard { 0 },
        CullMode { 0 },
        DepthTest { 0 },
        DepthWrite { 0 },
        DepthCompare { 0 },
        DepthBoundsTest { 0 },
        StencilTest { 0 },
        StencilOps { faces, ops },
        StencilWriteMask { faces, mask },
        LogicOp { 0 },
        Blend { attachment, enable },
        ColorWriteMask { attachment, mask },
        ColorWriteEnables { 0 },
        OrderedColorInput { 0 },
        OrderedDepthStencilInput { depth, stencil },
    }
    BindPoint { Graphics {} * 2, Compute {} * 2, RayTracing {} }
    Geometry { Vertices {}, Indexed {}, Mesh {}, MeshNv {} }
    BarrierTarget {
        Global {},
        Buffer { buffer, offset, size, families },
        Image { image, range, old_layout, new_layout, families },
    }
    AttachmentSlot { Color { 0 } * 3, Depth {}, Stencil {}, ShadingRate { texel_width, texel_height }, DensityMap {} }
    AccelerationStructureData { Structure { 0 }, Serialized { 0 } }
}

structs! { input;
    Draw { first, count, first_instance, instance_count }
    ClearedAttachment { aspects, color_attachment }
    ImageBox { subresource, offset, extent }
    BufferImageCopy { buffer_offset, buffer_row_length: input.small(&[0, 16]), buffer_image_height: input.small(&[0, 16]), image }
    ImageCopy { src, dst }
    Barrier { masks, target }
    Families { src, dst }
    WaitedEvent { event, flags, barriers }
    StencilOps { fail, pass, depth_fail, compare }
    VertexBinding { binding, stride, rate, divisor }
    RenderPassBegin { pass, framebuffer, area, views }
    Rendering { flags, area, layers, view_mask, attachments }
    RenderingAttachment { slot, view, resolve_view, layout, load, store }
    BufferRange { buffer, offset, size }
    AddressRange { address, size }
    AccelerationStructureBuild { src, dst, top_level, scratch, inputs, indirect }
    BuildInput { range, exact }
    VideoPicture { view, base_array_layer, coded }
}
