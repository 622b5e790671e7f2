//! Which hook serves each command. A hook's signature is checked here against ash's.
//!
//! `cargo xtask codegen` reads the left sides for docs/coverage.md.

use std::ffi::c_void;

use ash::vk::*;
use syncval_core::input::Call;

use super::cmd::{
    barriers, bind, by_address, draw, passes, queries as cmd_queries, ray_tracing, state, transfer,
    video,
};
use super::{
    command_buffers, descriptors, host, lifetime, memory, names, pipelines, queries, render_passes,
    resources, submit, swapchain, waits,
};
use crate::dispatch::{Function, erase};
use crate::raw::newer::{self, pfn};

/// Both image clears, which differ only in what the value points to.
type ClearImage = unsafe extern "system" fn(
    CommandBuffer,
    Image,
    ImageLayout,
    *const c_void,
    u32,
    *const ImageSubresourceRange,
);

macro_rules! table {
    ($($call:ident => $module:ident::$hook:ident as $signature:ty,)*) => {
        pub(super) fn find(call: Call) -> Option<Function> {
            match call {
                $(Call::$call => {
                    Some(erase!($module::$hook::<{ Call::$call as u16 }>, $signature))
                })*
                _ => None,
            }
        }
    };
}

table! {
    AcquireNextImage2KHR => swapchain::acquire2 as PFN_vkAcquireNextImage2KHR,
    AcquireNextImageKHR => swapchain::acquire as PFN_vkAcquireNextImageKHR,
    AllocateCommandBuffers => command_buffers::allocate as PFN_vkAllocateCommandBuffers,
    AllocateDescriptorSets => descriptors::allocate_sets as PFN_vkAllocateDescriptorSets,
    AllocateMemory => memory::allocate as PFN_vkAllocateMemory,
    BeginCommandBuffer => command_buffers::begin as PFN_vkBeginCommandBuffer,
    BindBufferMemory => memory::bind_buffer as PFN_vkBindBufferMemory,
    BindBufferMemory2 => memory::bind_buffers as PFN_vkBindBufferMemory2,
    BindImageMemory => memory::bind_image as PFN_vkBindImageMemory,
    BindImageMemory2 => memory::bind_images as PFN_vkBindImageMemory2,
    CmdBeginConditionalRendering2EXT => by_address::begin_conditional
        as pfn::Info<newer::ConditionalRenderingBegin>,
    CmdBeginConditionalRenderingEXT => draw::begin_conditional
        as PFN_vkCmdBeginConditionalRenderingEXT,
    CmdBeginDebugUtilsLabelEXT => names::begin_label as PFN_vkCmdBeginDebugUtilsLabelEXT,
    CmdBeginQuery => cmd_queries::begin as PFN_vkCmdBeginQuery,
    CmdBeginQueryIndexedEXT => cmd_queries::begin_indexed as PFN_vkCmdBeginQueryIndexedEXT,
    CmdBeginRenderPass => passes::begin as PFN_vkCmdBeginRenderPass,
    CmdBeginRenderPass2 => passes::begin2 as PFN_vkCmdBeginRenderPass2,
    CmdBeginRendering => passes::begin_rendering as PFN_vkCmdBeginRendering,
    CmdBeginTransformFeedback2EXT => by_address::begin_transform_feedback
        as pfn::Infos<newer::FeedbackBuffer>,
    CmdBeginTransformFeedbackEXT => draw::begin_transform_feedback
        as PFN_vkCmdBeginTransformFeedbackEXT,
    CmdBeginVideoCodingKHR => video::begin as PFN_vkCmdBeginVideoCodingKHR,
    CmdBindDescriptorBuffersEXT => bind::descriptor_buffers as PFN_vkCmdBindDescriptorBuffersEXT,
    CmdBindDescriptorSets => bind::sets as PFN_vkCmdBindDescriptorSets,
    CmdBindDescriptorSets2 => bind::sets2 as PFN_vkCmdBindDescriptorSets2KHR,
    CmdBindIndexBuffer => bind::index_buffer as PFN_vkCmdBindIndexBuffer,
    CmdBindIndexBuffer2 => bind::index_buffer2 as PFN_vkCmdBindIndexBuffer2KHR,
    CmdBindIndexBuffer3KHR => by_address::index_buffer as pfn::Info<newer::IndexBuffer>,
    CmdBindPipeline => bind::pipeline as PFN_vkCmdBindPipeline,
    CmdBindShadersEXT => bind::shaders as PFN_vkCmdBindShadersEXT,
    CmdBindTransformFeedbackBuffers2EXT => by_address::transform_feedback_buffers
        as pfn::Infos<newer::FeedbackBuffer>,
    CmdBindTransformFeedbackBuffersEXT => bind::transform_feedback_buffers
        as PFN_vkCmdBindTransformFeedbackBuffersEXT,
    CmdBindVertexBuffers => bind::vertex_buffers as PFN_vkCmdBindVertexBuffers,
    CmdBindVertexBuffers2 => bind::vertex_buffers2 as PFN_vkCmdBindVertexBuffers2,
    CmdBindVertexBuffers3KHR => by_address::vertex_buffers as pfn::Infos<newer::VertexBuffer>,
    CmdBlitImage => transfer::blit_image as PFN_vkCmdBlitImage,
    CmdBlitImage2 => transfer::blit_image2 as PFN_vkCmdBlitImage2,
    CmdBuildAccelerationStructuresIndirectKHR => ray_tracing::build_indirect
        as PFN_vkCmdBuildAccelerationStructuresIndirectKHR,
    CmdBuildAccelerationStructuresKHR => ray_tracing::build
        as PFN_vkCmdBuildAccelerationStructuresKHR,
    CmdClearAttachments => passes::clear_attachments as PFN_vkCmdClearAttachments,
    CmdClearColorImage => transfer::clear_image as ClearImage,
    CmdClearDepthStencilImage => transfer::clear_image as ClearImage,
    CmdCopyAccelerationStructureKHR => ray_tracing::copy as PFN_vkCmdCopyAccelerationStructureKHR,
    CmdCopyAccelerationStructureToMemoryKHR => ray_tracing::serialize
        as PFN_vkCmdCopyAccelerationStructureToMemoryKHR,
    CmdCopyBuffer => transfer::copy_buffer as PFN_vkCmdCopyBuffer,
    CmdCopyBuffer2 => transfer::copy_buffer2 as PFN_vkCmdCopyBuffer2,
    CmdCopyBufferToImage => transfer::copy_buffer_to_image as PFN_vkCmdCopyBufferToImage,
    CmdCopyBufferToImage2 => transfer::copy_buffer_to_image2 as PFN_vkCmdCopyBufferToImage2,
    CmdCopyImage => transfer::copy_image as PFN_vkCmdCopyImage,
    CmdCopyImage2 => transfer::copy_image2 as PFN_vkCmdCopyImage2,
    CmdCopyImageToBuffer => transfer::copy_image_to_buffer as PFN_vkCmdCopyImageToBuffer,
    CmdCopyImageToBuffer2 => transfer::copy_image_to_buffer2 as PFN_vkCmdCopyImageToBuffer2,
    CmdCopyImageToMemoryKHR => by_address::copy_from_image as pfn::Info<newer::CopyMemoryImage>,
    CmdCopyMemoryKHR => by_address::copy as pfn::Info<newer::CopyMemory>,
    CmdCopyMemoryToAccelerationStructureKHR => ray_tracing::deserialize
        as PFN_vkCmdCopyMemoryToAccelerationStructureKHR,
    CmdCopyMemoryToImageKHR => by_address::copy_to_image as pfn::Info<newer::CopyMemoryImage>,
    CmdCopyQueryPoolResults => transfer::copy_query_results as PFN_vkCmdCopyQueryPoolResults,
    CmdCopyQueryPoolResultsToMemoryKHR => by_address::copy_query_results as pfn::CopyQueryResults,
    CmdDebugMarkerBeginEXT => names::begin_marker as PFN_vkCmdDebugMarkerBeginEXT,
    CmdDebugMarkerEndEXT => names::end_label as PFN_vkCmdDebugMarkerEndEXT,
    CmdDecodeVideoKHR => video::decode as PFN_vkCmdDecodeVideoKHR,
    CmdDispatch => draw::dispatch as PFN_vkCmdDispatch,
    CmdDispatchBase => draw::dispatch_base as PFN_vkCmdDispatchBase,
    CmdDispatchIndirect => draw::dispatch_indirect as PFN_vkCmdDispatchIndirect,
    CmdDispatchIndirect2KHR => by_address::dispatch_indirect as pfn::Info<newer::DispatchIndirect>,
    CmdDraw => draw::draw as PFN_vkCmdDraw,
    CmdDrawIndexed => draw::indexed as PFN_vkCmdDrawIndexed,
    CmdDrawIndexedIndirect => draw::indexed_indirect as PFN_vkCmdDrawIndexedIndirect,
    CmdDrawIndexedIndirect2KHR => by_address::indexed_indirect as pfn::Info<newer::DrawIndirect>,
    CmdDrawIndexedIndirectCount => draw::indexed_indirect_count
        as PFN_vkCmdDrawIndexedIndirectCount,
    CmdDrawIndexedIndirectCount2KHR => by_address::indexed_indirect_count
        as pfn::Info<newer::DrawIndirectCount>,
    CmdDrawIndirect => draw::indirect as PFN_vkCmdDrawIndirect,
    CmdDrawIndirect2KHR => by_address::indirect as pfn::Info<newer::DrawIndirect>,
    CmdDrawIndirectByteCount2EXT => by_address::byte_count as pfn::DrawByteCount,
    CmdDrawIndirectByteCountEXT => draw::byte_count as PFN_vkCmdDrawIndirectByteCountEXT,
    CmdDrawIndirectCount => draw::indirect_count as PFN_vkCmdDrawIndirectCount,
    CmdDrawIndirectCount2KHR => by_address::indirect_count as pfn::Info<newer::DrawIndirectCount>,
    CmdDrawMeshTasksEXT => draw::mesh_tasks as PFN_vkCmdDrawMeshTasksEXT,
    CmdDrawMeshTasksIndirect2EXT => by_address::mesh_indirect as pfn::Info<newer::DrawIndirect>,
    CmdDrawMeshTasksIndirectCount2EXT => by_address::mesh_indirect_count
        as pfn::Info<newer::DrawIndirectCount>,
    CmdDrawMeshTasksIndirectCountEXT => draw::mesh_indirect_count
        as PFN_vkCmdDrawMeshTasksIndirectCountEXT,
    CmdDrawMeshTasksIndirectCountNV => draw::mesh_indirect_count_nv
        as PFN_vkCmdDrawMeshTasksIndirectCountNV,
    CmdDrawMeshTasksIndirectEXT => draw::mesh_indirect as PFN_vkCmdDrawMeshTasksIndirectEXT,
    CmdDrawMeshTasksIndirectNV => draw::mesh_indirect_nv as PFN_vkCmdDrawMeshTasksIndirectNV,
    CmdDrawMeshTasksNV => draw::mesh_tasks_nv as PFN_vkCmdDrawMeshTasksNV,
    CmdDrawMultiEXT => draw::multi as PFN_vkCmdDrawMultiEXT,
    CmdDrawMultiIndexedEXT => draw::multi_indexed as PFN_vkCmdDrawMultiIndexedEXT,
    CmdEncodeVideoKHR => video::encode as PFN_vkCmdEncodeVideoKHR,
    CmdEndConditionalRenderingEXT => draw::end_conditional as PFN_vkCmdEndConditionalRenderingEXT,
    CmdEndDebugUtilsLabelEXT => names::end_label as PFN_vkCmdEndDebugUtilsLabelEXT,
    CmdEndQuery => cmd_queries::end as PFN_vkCmdEndQuery,
    CmdEndQueryIndexedEXT => cmd_queries::end_indexed as PFN_vkCmdEndQueryIndexedEXT,
    CmdEndRenderPass => passes::end as PFN_vkCmdEndRenderPass,
    CmdEndRenderPass2 => passes::end2 as PFN_vkCmdEndRenderPass2,
    CmdEndRendering => passes::end_rendering as PFN_vkCmdEndRendering,
    CmdEndRendering2KHR => passes::end_rendering2 as pfn::Info<newer::RenderingEnd>,
    CmdEndTransformFeedback2EXT => by_address::end_transform_feedback
        as pfn::Infos<newer::FeedbackBuffer>,
    CmdEndTransformFeedbackEXT => draw::end_transform_feedback as PFN_vkCmdEndTransformFeedbackEXT,
    CmdExecuteCommands => passes::execute_commands as PFN_vkCmdExecuteCommands,
    CmdFillBuffer => transfer::fill_buffer as PFN_vkCmdFillBuffer,
    CmdFillMemoryKHR => by_address::fill as pfn::FillMemory,
    CmdNextSubpass => passes::next as PFN_vkCmdNextSubpass,
    CmdNextSubpass2 => passes::next2 as PFN_vkCmdNextSubpass2,
    CmdPipelineBarrier => barriers::barrier as PFN_vkCmdPipelineBarrier,
    CmdPipelineBarrier2 => barriers::barrier2 as PFN_vkCmdPipelineBarrier2,
    CmdPushConstants => bind::push_constants as PFN_vkCmdPushConstants,
    CmdPushConstants2 => bind::push_constants2 as PFN_vkCmdPushConstants2KHR,
    CmdPushDescriptorSet => bind::push_set as PFN_vkCmdPushDescriptorSetKHR,
    CmdPushDescriptorSet2 => bind::push_set2 as PFN_vkCmdPushDescriptorSet2KHR,
    CmdPushDescriptorSetWithTemplate => bind::push_template
        as PFN_vkCmdPushDescriptorSetWithTemplateKHR,
    CmdPushDescriptorSetWithTemplate2 => bind::push_template2
        as PFN_vkCmdPushDescriptorSetWithTemplate2KHR,
    CmdResetEvent => barriers::reset_event as PFN_vkCmdResetEvent,
    CmdResetEvent2 => barriers::reset_event2 as PFN_vkCmdResetEvent2,
    CmdResetQueryPool => cmd_queries::reset as PFN_vkCmdResetQueryPool,
    CmdResolveImage => transfer::resolve_image as PFN_vkCmdResolveImage,
    CmdResolveImage2 => transfer::resolve_image2 as PFN_vkCmdResolveImage2,
    CmdSetColorBlendEnableEXT => state::blend as PFN_vkCmdSetColorBlendEnableEXT,
    CmdSetColorWriteEnableEXT => state::color_write_enables as PFN_vkCmdSetColorWriteEnableEXT,
    CmdSetColorWriteMaskEXT => state::color_write_mask as PFN_vkCmdSetColorWriteMaskEXT,
    CmdSetCullMode => state::cull_mode as PFN_vkCmdSetCullMode,
    CmdSetDepthBoundsTestEnable => state::depth_bounds_test as PFN_vkCmdSetDepthBoundsTestEnable,
    CmdSetDepthCompareOp => state::depth_compare as PFN_vkCmdSetDepthCompareOp,
    CmdSetDepthTestEnable => state::depth_test as PFN_vkCmdSetDepthTestEnable,
    CmdSetDepthWriteEnable => state::depth_write as PFN_vkCmdSetDepthWriteEnable,
    CmdSetDescriptorBufferOffsets2EXT => bind::descriptor_offsets2
        as PFN_vkCmdSetDescriptorBufferOffsets2EXT,
    CmdSetDescriptorBufferOffsetsEXT => bind::descriptor_offsets
        as PFN_vkCmdSetDescriptorBufferOffsetsEXT,
    CmdSetEvent => barriers::set_event as PFN_vkCmdSetEvent,
    CmdSetEvent2 => barriers::set_event2 as PFN_vkCmdSetEvent2,
    CmdSetLogicOpEnableEXT => state::logic_op as PFN_vkCmdSetLogicOpEnableEXT,
    CmdSetPrimitiveTopology => state::topology as PFN_vkCmdSetPrimitiveTopology,
    CmdSetRasterizerDiscardEnable => state::discard as PFN_vkCmdSetRasterizerDiscardEnable,
    CmdSetRenderingAttachmentLocations => state::attachment_locations
        as PFN_vkCmdSetRenderingAttachmentLocationsKHR,
    CmdSetStencilOp => state::stencil_ops as PFN_vkCmdSetStencilOp,
    CmdSetStencilTestEnable => state::stencil_test as PFN_vkCmdSetStencilTestEnable,
    CmdSetStencilWriteMask => state::stencil_write_mask as PFN_vkCmdSetStencilWriteMask,
    CmdSetVertexInputEXT => state::vertex_input as PFN_vkCmdSetVertexInputEXT,
    CmdTraceRaysIndirect2KHR => ray_tracing::trace_indirect2 as PFN_vkCmdTraceRaysIndirect2KHR,
    CmdTraceRaysIndirectKHR => ray_tracing::trace_indirect as PFN_vkCmdTraceRaysIndirectKHR,
    CmdTraceRaysKHR => ray_tracing::trace as PFN_vkCmdTraceRaysKHR,
    CmdUpdateBuffer => transfer::update_buffer as PFN_vkCmdUpdateBuffer,
    CmdUpdateMemoryKHR => by_address::update as pfn::UpdateMemory,
    CmdWaitEvents => barriers::wait_events as PFN_vkCmdWaitEvents,
    CmdWaitEvents2 => barriers::wait_events2 as PFN_vkCmdWaitEvents2,
    CmdWriteAccelerationStructuresPropertiesKHR => ray_tracing::write_properties
        as PFN_vkCmdWriteAccelerationStructuresPropertiesKHR,
    CmdWriteBufferMarker2AMD => transfer::write_marker2 as PFN_vkCmdWriteBufferMarker2AMD,
    CmdWriteBufferMarkerAMD => transfer::write_marker as PFN_vkCmdWriteBufferMarkerAMD,
    CmdWriteMarkerToMemoryAMD => by_address::write_marker as pfn::Info<newer::MemoryMarker>,
    CmdWriteTimestamp => cmd_queries::timestamp as PFN_vkCmdWriteTimestamp,
    CmdWriteTimestamp2 => cmd_queries::timestamp2 as PFN_vkCmdWriteTimestamp2,
    CopyImageToImage => host::copy_image as PFN_vkCopyImageToImageEXT,
    CopyImageToMemory => host::copy_from_image as PFN_vkCopyImageToMemoryEXT,
    CopyMemoryToImage => host::copy_to_image as PFN_vkCopyMemoryToImageEXT,
    CreateAccelerationStructure2KHR => resources::create_acceleration_structure2
        as pfn::CreateAccelerationStructure2,
    CreateAccelerationStructureKHR => resources::create_acceleration_structure
        as PFN_vkCreateAccelerationStructureKHR,
    CreateBuffer => resources::create_buffer as PFN_vkCreateBuffer,
    CreateBufferView => resources::create_buffer_view as PFN_vkCreateBufferView,
    CreateCommandPool => command_buffers::create_pool as PFN_vkCreateCommandPool,
    CreateComputePipelines => pipelines::create_compute as PFN_vkCreateComputePipelines,
    CreateDescriptorSetLayout => descriptors::create_set_layout as PFN_vkCreateDescriptorSetLayout,
    CreateDescriptorUpdateTemplate => descriptors::create_template
        as PFN_vkCreateDescriptorUpdateTemplate,
    CreateFramebuffer => render_passes::create_framebuffer as PFN_vkCreateFramebuffer,
    CreateGraphicsPipelines => pipelines::create_graphics as PFN_vkCreateGraphicsPipelines,
    CreateImage => resources::create_image as PFN_vkCreateImage,
    CreateImageView => resources::create_image_view as PFN_vkCreateImageView,
    CreatePipelineLayout => descriptors::create_pipeline_layout as PFN_vkCreatePipelineLayout,
    CreateQueryPool => resources::create_query_pool as PFN_vkCreateQueryPool,
    CreateRayTracingPipelinesKHR => pipelines::create_ray_tracing
        as PFN_vkCreateRayTracingPipelinesKHR,
    CreateRenderPass => render_passes::create as PFN_vkCreateRenderPass,
    CreateRenderPass2 => render_passes::create2 as PFN_vkCreateRenderPass2,
    CreateSampler => descriptors::create_sampler as PFN_vkCreateSampler,
    CreateSemaphore => waits::create_semaphore as PFN_vkCreateSemaphore,
    CreateShaderModule => pipelines::create_module as PFN_vkCreateShaderModule,
    CreateShadersEXT => pipelines::create_shaders as PFN_vkCreateShadersEXT,
    CreateSharedSwapchainsKHR => swapchain::create_shared as PFN_vkCreateSharedSwapchainsKHR,
    CreateSwapchainKHR => swapchain::create as PFN_vkCreateSwapchainKHR,
    DebugMarkerSetObjectNameEXT => names::set_marker_name as PFN_vkDebugMarkerSetObjectNameEXT,
    DeferredOperationJoinKHR => pipelines::join_deferred as PFN_vkDeferredOperationJoinKHR,
    DestroyAccelerationStructureKHR => lifetime::acceleration_structure
        as PFN_vkDestroyAccelerationStructureKHR,
    DestroyBuffer => lifetime::buffer as PFN_vkDestroyBuffer,
    DestroyBufferView => lifetime::buffer_view as PFN_vkDestroyBufferView,
    DestroyCommandPool => command_buffers::destroy_pool as PFN_vkDestroyCommandPool,
    DestroyDeferredOperationKHR => pipelines::destroy_deferred as PFN_vkDestroyDeferredOperationKHR,
    DestroyDescriptorPool => lifetime::descriptor_pool as PFN_vkDestroyDescriptorPool,
    DestroyDescriptorSetLayout => lifetime::set_layout as PFN_vkDestroyDescriptorSetLayout,
    DestroyDescriptorUpdateTemplate => lifetime::template as PFN_vkDestroyDescriptorUpdateTemplate,
    DestroyDevice => lifetime::device as PFN_vkDestroyDevice,
    DestroyEvent => lifetime::event as PFN_vkDestroyEvent,
    DestroyFence => lifetime::fence as PFN_vkDestroyFence,
    DestroyFramebuffer => lifetime::framebuffer as PFN_vkDestroyFramebuffer,
    DestroyImage => lifetime::image as PFN_vkDestroyImage,
    DestroyImageView => lifetime::image_view as PFN_vkDestroyImageView,
    DestroyPipeline => lifetime::pipeline as PFN_vkDestroyPipeline,
    DestroyPipelineCache => lifetime::pipeline_cache as PFN_vkDestroyPipelineCache,
    DestroyPipelineLayout => lifetime::pipeline_layout as PFN_vkDestroyPipelineLayout,
    DestroyQueryPool => lifetime::query_pool as PFN_vkDestroyQueryPool,
    DestroyRenderPass => lifetime::render_pass as PFN_vkDestroyRenderPass,
    DestroySampler => lifetime::sampler as PFN_vkDestroySampler,
    DestroySemaphore => lifetime::semaphore as PFN_vkDestroySemaphore,
    DestroyShaderEXT => lifetime::shader as PFN_vkDestroyShaderEXT,
    DestroyShaderModule => lifetime::shader_module as PFN_vkDestroyShaderModule,
    DestroySwapchainKHR => lifetime::swapchain as PFN_vkDestroySwapchainKHR,
    DestroyVideoSessionKHR => lifetime::video_session as PFN_vkDestroyVideoSessionKHR,
    DestroyVideoSessionParametersKHR => lifetime::video_parameters
        as PFN_vkDestroyVideoSessionParametersKHR,
    DeviceWaitIdle => waits::device_idle as PFN_vkDeviceWaitIdle,
    EndCommandBuffer => command_buffers::end as PFN_vkEndCommandBuffer,
    FlushMappedMemoryRanges => host::flush as PFN_vkFlushMappedMemoryRanges,
    FreeCommandBuffers => command_buffers::free as PFN_vkFreeCommandBuffers,
    FreeDescriptorSets => descriptors::free_sets as PFN_vkFreeDescriptorSets,
    FreeMemory => lifetime::memory as PFN_vkFreeMemory,
    GetAccelerationStructureDeviceAddressKHR => resources::acceleration_structure_address
        as PFN_vkGetAccelerationStructureDeviceAddressKHR,
    GetBufferDeviceAddress => resources::buffer_address as PFN_vkGetBufferDeviceAddress,
    GetDeferredOperationResultKHR => pipelines::deferred_result
        as PFN_vkGetDeferredOperationResultKHR,
    GetDescriptorEXT => descriptors::get_descriptor as PFN_vkGetDescriptorEXT,
    GetDeviceQueue => lifetime::get_queue as PFN_vkGetDeviceQueue,
    GetDeviceQueue2 => lifetime::get_queue2 as PFN_vkGetDeviceQueue2,
    GetEventStatus => waits::event_status as PFN_vkGetEventStatus,
    GetFenceFdKHR => waits::export_fence_fd as PFN_vkGetFenceFdKHR,
    GetFenceStatus => waits::fence_status as PFN_vkGetFenceStatus,
    GetFenceWin32HandleKHR => waits::export_fence_win32 as PFN_vkGetFenceWin32HandleKHR,
    GetQueryPoolResults => queries::results as PFN_vkGetQueryPoolResults,
    GetSemaphoreCounterValue => waits::semaphore_value as PFN_vkGetSemaphoreCounterValue,
    GetSemaphoreFdKHR => waits::export_semaphore_fd as PFN_vkGetSemaphoreFdKHR,
    GetSemaphoreWin32HandleKHR => waits::export_semaphore_win32 as PFN_vkGetSemaphoreWin32HandleKHR,
    GetSemaphoreZirconHandleFUCHSIA => waits::export_semaphore_zircon
        as PFN_vkGetSemaphoreZirconHandleFUCHSIA,
    GetSwapchainImagesKHR => swapchain::get_images as PFN_vkGetSwapchainImagesKHR,
    ImportFenceFdKHR => waits::import_fence_fd as PFN_vkImportFenceFdKHR,
    ImportFenceWin32HandleKHR => waits::import_fence_win32 as PFN_vkImportFenceWin32HandleKHR,
    ImportSemaphoreFdKHR => waits::import_semaphore_fd as PFN_vkImportSemaphoreFdKHR,
    ImportSemaphoreWin32HandleKHR => waits::import_semaphore_win32
        as PFN_vkImportSemaphoreWin32HandleKHR,
    ImportSemaphoreZirconHandleFUCHSIA => waits::import_semaphore_zircon
        as PFN_vkImportSemaphoreZirconHandleFUCHSIA,
    InvalidateMappedMemoryRanges => host::invalidate as PFN_vkInvalidateMappedMemoryRanges,
    MapMemory => memory::map as PFN_vkMapMemory,
    MapMemory2 => memory::map2 as PFN_vkMapMemory2KHR,
    QueueBeginDebugUtilsLabelEXT => names::begin_queue_label as PFN_vkQueueBeginDebugUtilsLabelEXT,
    QueueBindSparse => submit::bind_sparse as PFN_vkQueueBindSparse,
    QueueEndDebugUtilsLabelEXT => names::end_queue_label as PFN_vkQueueEndDebugUtilsLabelEXT,
    QueuePresentKHR => swapchain::present as PFN_vkQueuePresentKHR,
    QueueSubmit => submit::submit as PFN_vkQueueSubmit,
    QueueSubmit2 => submit::submit2 as PFN_vkQueueSubmit2,
    QueueWaitIdle => waits::queue_idle as PFN_vkQueueWaitIdle,
    ResetCommandBuffer => command_buffers::reset as PFN_vkResetCommandBuffer,
    ResetCommandPool => command_buffers::reset_pool as PFN_vkResetCommandPool,
    ResetDescriptorPool => descriptors::reset_pool as PFN_vkResetDescriptorPool,
    ResetEvent => waits::reset_event as PFN_vkResetEvent,
    ResetFences => waits::reset_fences as PFN_vkResetFences,
    ResetQueryPool => queries::reset as PFN_vkResetQueryPool,
    SetDebugUtilsObjectNameEXT => names::set_name as PFN_vkSetDebugUtilsObjectNameEXT,
    SetEvent => waits::set_event as PFN_vkSetEvent,
    SignalSemaphore => waits::signal_semaphore as PFN_vkSignalSemaphore,
    TransitionImageLayout => host::transition as PFN_vkTransitionImageLayoutEXT,
    UnmapMemory => memory::unmap as PFN_vkUnmapMemory,
    UnmapMemory2 => memory::unmap2 as PFN_vkUnmapMemory2KHR,
    UpdateDescriptorSetWithTemplate => descriptors::update_with_template
        as PFN_vkUpdateDescriptorSetWithTemplate,
    UpdateDescriptorSets => descriptors::update_sets as PFN_vkUpdateDescriptorSets,
    WaitForFences => waits::wait_for_fences as PFN_vkWaitForFences,
    WaitSemaphores => waits::wait_semaphores as PFN_vkWaitSemaphores,
}
