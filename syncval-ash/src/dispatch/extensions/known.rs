//! The extensions whose commands bear on checking, and what gives away an app that calls them.
//!
//! Many are enabled only for a feature, or because another requires them. So one is taken to be in
//! use only if the calls that are seen make little sense without its commands.

use std::ffi::CStr;

use ash::vk::{
    BufferUsageFlags as Buffer, DynamicState as Dynamic, ImageUsageFlags as Image,
    ShaderStageFlags as Stage,
};
use syncval_core::TAGS_PER_COMMAND;
use syncval_core::input::Call::{self, *};

use super::signs::Signs;
use crate::{Hazard, HazardKind};

pub(super) struct Extension {
    pub(super) name: &'static CStr,
    /// If any of these has come through the hooks, so have the rest.
    pub(super) calls: &'static [Call],
    pub(super) explains: Explains,
    pub(super) signs: &'static [Sign],
}

/// Which errors an extension's unseen calls could make false.
#[derive(Clone, Copy)]
pub(super) enum Explains {
    /// They only access memory.
    Nothing,
    /// They set the state of draws, dispatches and traces.
    Shaders,
    /// They order submits, or the host.
    Submits,
    Anything,
}

/// A reason to think that an app calls an extension.
pub(super) enum Sign {
    /// An error that its calls could explain, if this holds too.
    Error(fn(&Signs, &Hazard) -> bool),
    /// The checker finds fault with a call, in these words.
    Complaint(&'static str),
    /// The app has made something that is of no use without it.
    Made(fn(&Signs) -> bool),
    /// The app has made one of the first calls, which need either it or one of the second.
    Without(&'static [Call], &'static [Call]),
    /// The app has made a pipeline that leaves one of these to be set.
    Dynamic(&'static [Dynamic]),
    /// Work is recorded and waited for, but never seen to be submitted.
    LostSubmits,
    /// Nothing has run, so nothing speaks against it. This counts only if the app asks.
    Idle,
}

impl Explains {
    pub(super) fn covers(self, hazard: &Hazard) -> bool {
        let later = &hazard.current().command;
        let earlier = hazard.prior().map(|prior| &prior.command);
        match self {
            Self::Nothing => false,
            Self::Shaders => [Some(later), earlier].into_iter().flatten().any(|call| {
                ["vkCmdDraw", "vkCmdDispatch", "vkCmdTraceRays"]
                    .iter()
                    .any(|it| call.name.starts_with(it))
            }),
            Self::Submits => !earlier.is_some_and(|earlier| {
                let commands = u64::from(later.index.saturating_sub(earlier.index));
                let is_one_run =
                    later.order.abs_diff(earlier.order) < (commands + 1) * TAGS_PER_COMMAND;
                later.command_buffer.is_some()
                    && later.command_buffer == earlier.command_buffer
                    && is_one_run
            }),
            Self::Anything => true,
        }
    }
}

const fn extension(
    name: &'static CStr,
    calls: &'static [Call],
    explains: Explains,
    signs: &'static [Sign],
) -> Extension {
    Extension { name, calls, explains, signs }
}

const DRAWS: &[Call] = &[CmdDraw, CmdDrawIndexed, CmdDrawIndirect, CmdDrawIndexedIndirect];
const COPIES: &[Call] =
    &[CmdCopyBuffer, CmdCopyBufferToImage, CmdCopyImage, CmdCopyImageToBuffer, CmdBlitImage];
const COPIES2: &[Call] =
    &[CmdCopyBuffer2, CmdCopyBufferToImage2, CmdCopyImage2, CmdCopyImageToBuffer2, CmdBlitImage2];
const COUNTED: &[Call] = &[CmdDrawIndirectCount, CmdDrawIndexedIndirectCount];
const BINDS: &[Call] = &[CmdBindDescriptorSets, CmdPushDescriptorSet];

/// Nothing but its commands is a reason to enable it.
const ENABLED: Sign = Sign::Made(|_| true);
const NO_ADDRESS: Sign = Sign::Complaint("unknown or destroyed device address");
const NO_INDIRECT_DRAW: Sign = Sign::Made(|signs| {
    let others = [CmdDrawIndirect, CmdDrawIndexedIndirect, CmdDispatchIndirect];
    signs.buffers.contains(Buffer::INDIRECT_BUFFER)
        && signs.has_graphics()
        && !signs.has_used(&others)
});
const MESH: Sign = Sign::Made(|signs| signs.stages.contains(Stage::MESH_EXT));
const RAYS: Sign = Sign::Made(|signs| signs.stages.contains(Stage::RAYGEN_KHR));
const FENCE: Sign = Sign::Error(|_, hazard| hazard.kind() == HazardKind::FenceInUse);
const SEMAPHORE: Sign = Sign::Error(|_, hazard| {
    matches!(hazard.kind(), HazardKind::SemaphoreInUse | HazardKind::WaitNeverSignaled)
});

#[rustfmt::skip]
pub(super) const EXTENSIONS: &[Extension] = {
    use Explains::{Anything, Nothing, Shaders, Submits};
    use Sign::{Complaint, Made, Without};
    &[
        extension(c"VK_KHR_synchronization2",
            &[CmdPipelineBarrier2, CmdWaitEvents2, CmdWriteTimestamp2, QueueSubmit2], Anything,
            &[Sign::Error(|_, _| true), Sign::LostSubmits, Sign::Idle]),
        extension(c"VK_KHR_swapchain", &[QueuePresentKHR], Submits,
            &[Complaint("unknown or destroyed image;"), SEMAPHORE, Sign::Idle]),
        extension(c"VK_KHR_timeline_semaphore",
            &[WaitSemaphores, GetSemaphoreCounterValue, SignalSemaphore], Submits,
            &[Sign::Error(|signs, _| signs.timelines)]),
        extension(c"VK_KHR_external_fence_fd", &[ImportFenceFdKHR], Submits, &[FENCE]),
        extension(c"VK_KHR_external_fence_win32", &[ImportFenceWin32HandleKHR], Submits, &[FENCE]),
        extension(c"VK_KHR_external_semaphore_fd", &[ImportSemaphoreFdKHR], Submits, &[SEMAPHORE]),
        extension(c"VK_KHR_external_semaphore_win32", &[ImportSemaphoreWin32HandleKHR], Submits,
            &[SEMAPHORE]),

        extension(c"VK_KHR_create_renderpass2", &[CreateRenderPass2, CmdBeginRenderPass2], Anything,
            &[Complaint("unknown or destroyed render pass"), Without(&[CreateFramebuffer], &[CreateRenderPass])]),
        extension(c"VK_KHR_dynamic_rendering", &[CmdBeginRendering], Shaders,
            &[Without(DRAWS, &[CmdBeginRenderPass, CmdBeginRenderPass2]),
              Made(|signs| signs.passless_pipelines && signs.has_used(DRAWS))]),
        extension(c"VK_KHR_dynamic_rendering_local_read",
            &[CmdSetRenderingAttachmentLocations, CmdSetRenderingInputAttachmentIndices], Shaders,
            &[Made(|signs| signs.remapped_attachments)]),

        extension(c"VK_KHR_bind_memory2", &[BindBufferMemory2, BindImageMemory2], Nothing,
            &[Complaint("has no memory"), Without(&[CreateImageView], &[BindImageMemory, GetSwapchainImagesKHR])]),
        extension(c"VK_KHR_map_memory2", &[MapMemory2], Nothing,
            &[Without(&[FlushMappedMemoryRanges, InvalidateMappedMemoryRanges], &[MapMemory])]),
        extension(c"VK_KHR_buffer_device_address", &[GetBufferDeviceAddress], Nothing, &[NO_ADDRESS]),
        extension(c"VK_EXT_buffer_device_address", &[GetBufferDeviceAddress], Nothing, &[NO_ADDRESS]),

        extension(c"VK_KHR_push_descriptor", &[CmdPushDescriptorSet, CmdPushDescriptorSetWithTemplate],
            Shaders, &[Made(|signs| signs.push_layouts)]),
        extension(c"VK_KHR_descriptor_update_template", &[CreateDescriptorUpdateTemplate], Shaders,
            &[Without(&[CmdBindDescriptorSets], &[UpdateDescriptorSets])]),
        extension(c"VK_EXT_descriptor_buffer", &[CmdBindDescriptorBuffersEXT], Shaders,
            &[Made(|signs| signs.buffers.contains(Buffer::RESOURCE_DESCRIPTOR_BUFFER_EXT))]),
        extension(c"VK_KHR_maintenance5", &[CmdBindIndexBuffer2], Shaders,
            &[Without(&[CmdDrawIndexed, CmdDrawIndexedIndirect], &[CmdBindIndexBuffer])]),
        extension(c"VK_KHR_maintenance6", &[CmdBindDescriptorSets2], Shaders,
            &[Made(|signs| signs.has_used(&[AllocateDescriptorSets]) && signs.has_used(&[CmdBindPipeline]) && !signs.has_used(BINDS))]),
        extension(c"VK_EXT_shader_object", &[CmdBindShadersEXT], Shaders,
            &[Complaint("has no known pipeline or shaders bound")]),

        extension(c"VK_EXT_extended_dynamic_state",
            &[CmdSetCullMode, CmdSetPrimitiveTopology, CmdSetDepthTestEnable, CmdSetDepthWriteEnable,
              CmdSetStencilTestEnable, CmdBindVertexBuffers2], Shaders,
            &[Sign::Dynamic(&[Dynamic::CULL_MODE, Dynamic::PRIMITIVE_TOPOLOGY, Dynamic::DEPTH_TEST_ENABLE,
                Dynamic::DEPTH_WRITE_ENABLE, Dynamic::STENCIL_TEST_ENABLE, Dynamic::VERTEX_INPUT_BINDING_STRIDE])]),
        extension(c"VK_EXT_extended_dynamic_state2", &[CmdSetRasterizerDiscardEnable], Shaders,
            &[Sign::Dynamic(&[Dynamic::RASTERIZER_DISCARD_ENABLE])]),
        extension(c"VK_EXT_extended_dynamic_state3", &[CmdSetColorWriteMaskEXT], Shaders,
            &[Sign::Dynamic(&[Dynamic::COLOR_WRITE_MASK_EXT, Dynamic::COLOR_BLEND_ENABLE_EXT])]),
        extension(c"VK_EXT_color_write_enable", &[CmdSetColorWriteEnableEXT], Shaders,
            &[Sign::Dynamic(&[Dynamic::COLOR_WRITE_ENABLE_EXT])]),
        extension(c"VK_EXT_vertex_input_dynamic_state", &[CmdSetVertexInputEXT], Shaders,
            &[Sign::Dynamic(&[Dynamic::VERTEX_INPUT_EXT])]),
        extension(c"VK_EXT_conditional_rendering", &[CmdBeginConditionalRenderingEXT], Shaders,
            &[Made(|signs| signs.buffers.contains(Buffer::CONDITIONAL_RENDERING_EXT))]),

        extension(c"VK_KHR_copy_commands2", COPIES2, Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::TRANSFER_SRC) && !signs.has_used(COPIES))]),
        extension(c"VK_EXT_host_image_copy", &[CopyMemoryToImage, CopyImageToMemory], Nothing,
            &[Made(|signs| signs.images.contains(Image::HOST_TRANSFER_EXT))]),
        extension(c"VK_KHR_draw_indirect_count", COUNTED, Nothing, &[NO_INDIRECT_DRAW]),
        extension(c"VK_AMD_draw_indirect_count", COUNTED, Nothing, &[NO_INDIRECT_DRAW]),
        extension(c"VK_EXT_multi_draw", &[CmdDrawMultiEXT], Nothing,
            &[Made(|signs| signs.has_graphics() && signs.has_used(&[CmdBindPipeline]) && !signs.has_used(DRAWS))]),
        extension(c"VK_KHR_device_group", &[CmdDispatchBase], Nothing,
            &[Made(|signs| signs.stages.contains(Stage::COMPUTE) && signs.has_used(&[CmdBindPipeline])
                && !signs.has_used(&[CmdDispatch, CmdDispatchIndirect]) && !signs.has_graphics())]),
        extension(c"VK_EXT_mesh_shader", &[CmdDrawMeshTasksEXT], Nothing, &[MESH]),
        extension(c"VK_NV_mesh_shader", &[CmdDrawMeshTasksNV], Nothing, &[MESH]),
        extension(c"VK_EXT_transform_feedback", &[CmdBeginTransformFeedbackEXT], Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::TRANSFORM_FEEDBACK_BUFFER_EXT))]),
        extension(c"VK_KHR_acceleration_structure", &[CmdBuildAccelerationStructuresKHR], Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::ACCELERATION_STRUCTURE_STORAGE_KHR))]),
        extension(c"VK_KHR_ray_tracing_pipeline", &[CmdTraceRaysKHR], Nothing, &[RAYS]),
        extension(c"VK_NV_ray_tracing", &[CmdTraceRaysNV], Nothing, &[RAYS]),
        extension(c"VK_EXT_opacity_micromap", &[CmdBuildMicromapsEXT], Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::MICROMAP_STORAGE_EXT))]),
        extension(c"VK_KHR_video_decode_queue", &[CmdDecodeVideoKHR], Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::VIDEO_DECODE_SRC_KHR))]),
        extension(c"VK_KHR_video_encode_queue", &[CmdEncodeVideoKHR], Nothing,
            &[Made(|signs| signs.buffers.contains(Buffer::VIDEO_ENCODE_DST_KHR))]),
        extension(c"VK_AMD_buffer_marker", &[CmdWriteBufferMarkerAMD], Nothing, &[ENABLED]),
        extension(c"VK_EXT_device_generated_commands", &[CmdExecuteGeneratedCommandsEXT], Shaders, &[ENABLED]),
        extension(c"VK_NV_device_generated_commands", &[CmdExecuteGeneratedCommandsNV], Shaders, &[ENABLED]),
    ]
};
