//! Any event.

use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};

use ash::vk;
use syncval_core::input::*;

use super::any::{Any, Input, POOL};
use crate::shaders;

/// Mapped memory that the host changes now and then.
#[derive(Debug, Default)]
struct Restless {
    reads: AtomicU8,
}

impl MappedBytes for Restless {
    fn read(&self, _offset: u64, into: &mut [u8]) {
        into.fill(self.reads.fetch_add(1, Ordering::Relaxed) / 4);
    }
}

pub fn new_list(input: &mut Input) -> CommandList {
    let mut list = CommandList::default();
    (list.usage, list.secondary, list.family) =
        (input.any(), input.one_of(&[false, false, true]), input.any());
    list
}

pub fn record(input: &mut Input, list: &mut CommandList, commands: u8) {
    std::mem::swap(&mut input.list, list);
    for _ in 0..commands {
        let (site, command) = input.any();
        match input.byte() {
            ..232 => input.list.push(site, command),
            232..244 => input.list.push_extra(site, ExtraCommand::ByAddress(command)),
            244..248 => {
                use BoundState::*;
                let all =
                    [Descriptors, Shaders, PushConstants, VertexBuffers, IndexBuffer, Attachments];
                let state = input.one_of(&all);
                input.list.push_extra(site, ExtraCommand::Forget(state));
            }
            248.. => {
                let (pool, first, count) = (input.any(), input.any(), input.any());
                let op = input.one_of(&[QueryOp::Reset, QueryOp::Write, QueryOp::Copy]);
                input.list.push_extra(site, ExtraCommand::Queries { op, pool, first, count });
            }
        }
    }
    std::mem::swap(&mut input.list, list);
}

/// One that bears on the objects in flight.
pub fn extra_event(input: &mut Input) -> ExtraEvent {
    let (site, first, count) = (input.any(), input.any(), input.any());
    let (raw, resets) = (input.number(&[1, 2, POOL]), input.number(&[0, 1, 2]));
    let (set, sampler) = (input.any(), vk::Handle::from_raw(raw));
    match input.byte() % 10 {
        0 => ExtraEvent::Recycle { object_type: input.any(), handles: [raw][..].into(), site },
        1 => {
            let parts = [DescriptorRange::new(input.any(), first, count)][..].into();
            ExtraEvent::UpdateSet { set, parts, site }
        }
        2 => ExtraEvent::WriteWithSampler { set, write: input.any(), sampler },
        3 => {
            let (layout, samplers) = (input.any(), [sampler; 2].into());
            ExtraEvent::ImmutableSamplers { layout, binding: first, samplers }
        }
        4 => ExtraEvent::ResetFence { fence: input.any(), resets },
        5 => ExtraEvent::FencesSignaled { fences: input.any(), all: input.any(), resets },
        6 => ExtraEvent::ResetQueries { pool: input.any(), first, count, site },
        7 => ExtraEvent::EventSeenReset { event: input.any() },
        8 => {
            let DescriptorWrite { ty, descriptor, .. } = input.any();
            ExtraEvent::GetWithSampler { host_address: input.any(), ty, descriptor, sampler }
        }
        _ => ExtraEvent::QueriesAvailable { pool: input.any(), first, count },
    }
}

fn recording(input: &mut Input) -> Arc<CommandList> {
    let (mut list, commands) = (new_list(input), input.byte() % 32);
    record(input, &mut list, commands);
    Arc::new(list)
}

fn semaphore_value(input: &mut Input) -> u64 {
    input.number(&[0, 1, 2, 3, 4])
}

impl Any for ShaderStage {
    fn any(input: &mut Input) -> Self {
        let sample = input.one_of(shaders::ALL);
        let code = match input.byte() % 8 {
            6 => ShaderCode::Module(input.any()),
            7 => ShaderCode::Opaque,
            _ => ShaderCode::Inline(sample.words()),
        };
        Self {
            stage: sample.stage,
            code,
            entry_point: sample.entry_point.into(),
            specialization: input.any(),
        }
    }
}

enums! { input;
    Event {
        Queue { queue, family, index },
        Name { object_type, handle: input.number(&[1, 2, POOL]), name },
        BeginQueueLabel { queue, label },
        EndQueueLabel { queue },
        AllocateMemory { memory, size: input.number(&[8192]), host_visible },
        MapMemory { memory, mapping },
        UnmapMemory { memory },
        CreateBuffer { buffer, info },
        BindBuffer { buffer, memory, offset } * 2,
        BufferAddress { buffer, address },
        CreateBufferView { view, range },
        CreateImage { image, info },
        BindImage { 0 } * 2,
        BindImageToSwapchain { image, swapchain, index },
        CreateImageView { view, info },
        CreateAccelerationStructure { structure, range },
        AccelerationStructureAddress { structure, address },
        CreateQueryPool { pool, values },
        CreateShaderModule { module, code: input.one_of(shaders::ALL).words() },
        CreateShaderObject { shader, info },
        CreatePipeline { pipeline, info },
        CreateSetLayout { layout, info },
        CreatePipelineLayout { layout, info },
        CreateRenderPass { pass, info, site },
        CreateFramebuffer { framebuffer, info },
        AllocateDescriptorSet { set, pool, layout, variable_count },
        ResetDescriptorPool { pool },
        WriteDescriptor { set, write } * 4,
        CopyDescriptors { 0 },
        GetDescriptor { host_address, ty, descriptor },
        Recorded { command_buffer, list: recording(input) } * 12,
        ResetCommandBuffer { command_buffer },
        CreateSemaphore { semaphore, initial_value: input.any::<bool>().then(|| semaphore_value(input)), exportable },
        ImportSemaphore { semaphore, temporary },
        ExportSemaphore { semaphore, copied },
        ImportFence { fence, temporary },
        ExportFence { fence, copied },
        ResetFence { fence },
        Submit { 0 } * 20,
        FencesSignaled { fences, all } * 2,
        SemaphoresReached { values, all },
        SignalSemaphore { semaphore, value: semaphore_value(input) } * 2,
        QueueIdle { queue },
        DeviceIdle {},
        DeviceLost {},
        HostSetEvent { event, site },
        HostResetEvent { event, site },
        EventSeenSet { event },
        CreateSwapchain { swapchain, image, shared_present },
        SwapchainImages { swapchain, images },
        Acquire { swapchain, index, semaphore, fence, site } * 2,
        Present { 0 } * 2,
        HostAccess { 0 } * 3,
        Destroy { object_type, handle: input.number(&[1, 2, POOL]), site } * 3,
        Unchecked { site },
    }
    Step { Execute { 0 } * 10, Wait { 0 }, BindSparse { count }, Signal { 0 } * 3, EndBatch {} }
    HostPart {
        Flush { 0 },
        Invalidate { 0 },
        Read { 0 },
        Write { 0 },
        CopyFromImage { 0, 1 },
        CopyToImage { 0, 1 },
        CopyImage { src, dst, region },
        Transition { 0, 1 },
    }
    SparseBind { Buffer { buffer, bind }, OpaqueImage { image, bind }, Image { image, bind } }
    Descriptor {
        Buffer { buffer, offset, range } * 3,
        Image { 0 } * 2,
        Nothing {},
        TexelBuffer { 0 },
        AccelerationStructure { 0 },
        Address { address, range },
    }
}

structs! { input;
    DeviceInfo {
        queue_families: input.small(&[1, 3]), synchronization2, separate_depth_stencil_layouts,
        separate_depth_stencil_attachment_access, maintenance9, buffer_image_granularity, non_coherent_atom_size,
    }
    Mapping {
        offset, size: input.number(&[vk::WHOLE_SIZE, 4096]), host_address,
        bytes: input.any::<bool>().then(|| Box::<Restless>::default() as _),
    }
    BufferInfo { size: input.number(&[2048, 4096]), flags, sharing }
    ImageInfo {
        flags, image_type, format, extent, mip_levels: input.small(&[1, 3]), array_layers: input.small(&[1, 3, 6]),
        samples, tiling, usage, sharing,
    }
    ImageBinding { image, plane, memory, offset, size: input.number(&[1024, 4096]), layouts }
    ImageViewInfo { image, view_type, format, components, range, slices }
    DescriptorWrite { binding, element, ty, descriptor }
    DescriptorCopy { src, dst, count }
    DescriptorSlot { set, binding, element }
    SetLayoutInfo {
        flags, buffer_size,
        bindings: (0..input.one_of(&[8, 3, 0])).map(|at| SetLayoutBinding { binding: input.small(&[at]), ..input.any() }).collect(),
    }
    SetLayoutBinding { binding, ty, count: input.small(&[1, 1, 8, 0]), stages, flags, buffer_offset }
    PipelineLayoutInfo { sets, push_constants }
    PipelineInfo { layout, stages, libraries, settings, vertex_input }
    ShaderObjectInfo { stage, layout }
    VertexInput { bindings, attributes, dynamic_stride }
    RenderPassInfo { attachments, subpasses, dependencies, density_map }
    AttachmentInfo { format, may_alias, main, stencil }
    AspectOps { load, store, initial_layout, final_layout }
    SubpassInfo { view_mask, inputs, colors, resolves, depth_stencil, depth_stencil_resolve, shading_rate, preserves }
    AttachmentRef { attachment, layout, stencil_layout }
    SubpassDependency { src_subpass: subpass(input), dst_subpass: subpass(input), masks, flags, view_offset }
    FramebufferInfo { views, layers }
    Submit { site, queue, steps, sparse_binds, fence }
    SemaphoreOp { semaphore, value: semaphore_value(input), stages }
    Present { site, queue, waits, images }
    PresentedImage { swapchain, index, fence }
    HostAccess { site, parts }
    MemoryRange { memory, offset, size }
}

fn subpass(input: &mut Input) -> u32 {
    input.small(&[0, 1, 2, vk::SUBPASS_EXTERNAL.into()])
}
