// Generated from ash by `cargo xtask codegen`. Do not edit.

//! Every Vulkan method of `ash::Device`, on `SyncDevice`.

// SAFETY: each method has the contract of the one that it forwards to.
#![allow(clippy::missing_safety_doc, clippy::undocumented_unsafe_blocks)]
#![allow(clippy::too_many_arguments)]

use ash::prelude::VkResult;
use ash::vk;

#[rustfmt::skip]
impl crate::SyncDevice {
    /// [`ash::Device::create_private_data_slot`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_private_data_slot(
        &self,
        create_info: &vk::PrivateDataSlotCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::PrivateDataSlot> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_private_data_slot(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_private_data_slot`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_private_data_slot(
        &self,
        private_data_slot: vk::PrivateDataSlot,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_private_data_slot(self, private_data_slot, allocation_callbacks) }
    }

    /// [`ash::Device::set_private_data`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn set_private_data<T: vk::Handle>(
        &self,
        object: T,
        private_data_slot: vk::PrivateDataSlot,
        data: u64,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::set_private_data(self, object, private_data_slot, data) }
    }

    /// [`ash::Device::get_private_data`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_private_data<T: vk::Handle>(
        &self,
        object: T,
        private_data_slot: vk::PrivateDataSlot,
    ) -> u64 {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_private_data(self, object, private_data_slot) }
    }

    /// [`ash::Device::cmd_pipeline_barrier2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_pipeline_barrier2(
        &self,
        command_buffer: vk::CommandBuffer,
        dependency_info: &vk::DependencyInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_pipeline_barrier2(self, command_buffer, dependency_info) }
    }

    /// [`ash::Device::cmd_reset_event2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_reset_event2(
        &self,
        command_buffer: vk::CommandBuffer,
        event: vk::Event,
        stage_mask: vk::PipelineStageFlags2,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_reset_event2(self, command_buffer, event, stage_mask) }
    }

    /// [`ash::Device::cmd_set_event2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_event2(
        &self,
        command_buffer: vk::CommandBuffer,
        event: vk::Event,
        dependency_info: &vk::DependencyInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_event2(self, command_buffer, event, dependency_info) }
    }

    /// [`ash::Device::cmd_wait_events2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_wait_events2(
        &self,
        command_buffer: vk::CommandBuffer,
        events: &[vk::Event],
        dependency_infos: &[vk::DependencyInfo<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_wait_events2(self, command_buffer, events, dependency_infos) }
    }

    /// [`ash::Device::cmd_write_timestamp2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_write_timestamp2(
        &self,
        command_buffer: vk::CommandBuffer,
        stage: vk::PipelineStageFlags2,
        query_pool: vk::QueryPool,
        query: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_write_timestamp2(self, command_buffer, stage, query_pool, query) }
    }

    /// [`ash::Device::queue_submit2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn queue_submit2(
        &self,
        queue: vk::Queue,
        submits: &[vk::SubmitInfo2<'_>],
        fence: vk::Fence,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::queue_submit2(self, queue, submits, fence) }
    }

    /// [`ash::Device::cmd_copy_buffer2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_buffer2(
        &self,
        command_buffer: vk::CommandBuffer,
        copy_buffer_info: &vk::CopyBufferInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_buffer2(self, command_buffer, copy_buffer_info) }
    }

    /// [`ash::Device::cmd_copy_image2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_image2(
        &self,
        command_buffer: vk::CommandBuffer,
        copy_image_info: &vk::CopyImageInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_image2(self, command_buffer, copy_image_info) }
    }

    /// [`ash::Device::cmd_copy_buffer_to_image2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_buffer_to_image2(
        &self,
        command_buffer: vk::CommandBuffer,
        copy_buffer_to_image_info: &vk::CopyBufferToImageInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_buffer_to_image2(self, command_buffer, copy_buffer_to_image_info) }
    }

    /// [`ash::Device::cmd_copy_image_to_buffer2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_image_to_buffer2(
        &self,
        command_buffer: vk::CommandBuffer,
        copy_image_to_buffer_info: &vk::CopyImageToBufferInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_image_to_buffer2(self, command_buffer, copy_image_to_buffer_info) }
    }

    /// [`ash::Device::cmd_blit_image2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_blit_image2(
        &self,
        command_buffer: vk::CommandBuffer,
        blit_image_info: &vk::BlitImageInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_blit_image2(self, command_buffer, blit_image_info) }
    }

    /// [`ash::Device::cmd_resolve_image2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_resolve_image2(
        &self,
        command_buffer: vk::CommandBuffer,
        resolve_image_info: &vk::ResolveImageInfo2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_resolve_image2(self, command_buffer, resolve_image_info) }
    }

    /// [`ash::Device::cmd_begin_rendering`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_begin_rendering(
        &self,
        command_buffer: vk::CommandBuffer,
        rendering_info: &vk::RenderingInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_begin_rendering(self, command_buffer, rendering_info) }
    }

    /// [`ash::Device::cmd_end_rendering`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_end_rendering(&self, command_buffer: vk::CommandBuffer) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_end_rendering(self, command_buffer) }
    }

    /// [`ash::Device::cmd_set_cull_mode`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_cull_mode(
        &self,
        command_buffer: vk::CommandBuffer,
        cull_mode: vk::CullModeFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_cull_mode(self, command_buffer, cull_mode) }
    }

    /// [`ash::Device::cmd_set_front_face`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_front_face(
        &self,
        command_buffer: vk::CommandBuffer,
        front_face: vk::FrontFace,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_front_face(self, command_buffer, front_face) }
    }

    /// [`ash::Device::cmd_set_primitive_topology`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_primitive_topology(
        &self,
        command_buffer: vk::CommandBuffer,
        primitive_topology: vk::PrimitiveTopology,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_primitive_topology(self, command_buffer, primitive_topology) }
    }

    /// [`ash::Device::cmd_set_viewport_with_count`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_viewport_with_count(
        &self,
        command_buffer: vk::CommandBuffer,
        viewports: &[vk::Viewport],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_viewport_with_count(self, command_buffer, viewports) }
    }

    /// [`ash::Device::cmd_set_scissor_with_count`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_scissor_with_count(
        &self,
        command_buffer: vk::CommandBuffer,
        scissors: &[vk::Rect2D],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_scissor_with_count(self, command_buffer, scissors) }
    }

    /// [`ash::Device::cmd_bind_vertex_buffers2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_bind_vertex_buffers2(
        &self,
        command_buffer: vk::CommandBuffer,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
        sizes: Option<&[vk::DeviceSize]>,
        strides: Option<&[vk::DeviceSize]>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_bind_vertex_buffers2(self, command_buffer, first_binding, buffers, offsets, sizes, strides) }
    }

    /// [`ash::Device::cmd_set_depth_test_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_test_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        depth_test_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_test_enable(self, command_buffer, depth_test_enable) }
    }

    /// [`ash::Device::cmd_set_depth_write_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_write_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        depth_write_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_write_enable(self, command_buffer, depth_write_enable) }
    }

    /// [`ash::Device::cmd_set_depth_compare_op`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_compare_op(
        &self,
        command_buffer: vk::CommandBuffer,
        depth_compare_op: vk::CompareOp,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_compare_op(self, command_buffer, depth_compare_op) }
    }

    /// [`ash::Device::cmd_set_depth_bounds_test_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_bounds_test_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        depth_bounds_test_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_bounds_test_enable(self, command_buffer, depth_bounds_test_enable) }
    }

    /// [`ash::Device::cmd_set_stencil_test_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_stencil_test_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        stencil_test_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_stencil_test_enable(self, command_buffer, stencil_test_enable) }
    }

    /// [`ash::Device::cmd_set_stencil_op`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_stencil_op(
        &self,
        command_buffer: vk::CommandBuffer,
        face_mask: vk::StencilFaceFlags,
        fail_op: vk::StencilOp,
        pass_op: vk::StencilOp,
        depth_fail_op: vk::StencilOp,
        compare_op: vk::CompareOp,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_stencil_op(self, command_buffer, face_mask, fail_op, pass_op, depth_fail_op, compare_op) }
    }

    /// [`ash::Device::cmd_set_rasterizer_discard_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_rasterizer_discard_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        rasterizer_discard_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_rasterizer_discard_enable(self, command_buffer, rasterizer_discard_enable) }
    }

    /// [`ash::Device::cmd_set_depth_bias_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_bias_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        depth_bias_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_bias_enable(self, command_buffer, depth_bias_enable) }
    }

    /// [`ash::Device::cmd_set_primitive_restart_enable`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_primitive_restart_enable(
        &self,
        command_buffer: vk::CommandBuffer,
        primitive_restart_enable: bool,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_primitive_restart_enable(self, command_buffer, primitive_restart_enable) }
    }

    /// [`ash::Device::get_device_buffer_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_buffer_memory_requirements(
        &self,
        memory_requirements: &vk::DeviceBufferMemoryRequirements<'_>,
        out: &mut vk::MemoryRequirements2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_buffer_memory_requirements(self, memory_requirements, out) }
    }

    /// [`ash::Device::get_device_image_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_image_memory_requirements(
        &self,
        memory_requirements: &vk::DeviceImageMemoryRequirements<'_>,
        out: &mut vk::MemoryRequirements2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_image_memory_requirements(self, memory_requirements, out) }
    }

    /// [`ash::Device::get_device_image_sparse_memory_requirements_len`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_image_sparse_memory_requirements_len(
        &self,
        memory_requirements: &vk::DeviceImageMemoryRequirements<'_>,
    ) -> usize {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_image_sparse_memory_requirements_len(self, memory_requirements) }
    }

    /// [`ash::Device::get_device_image_sparse_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_image_sparse_memory_requirements(
        &self,
        memory_requirements: &vk::DeviceImageMemoryRequirements<'_>,
        out: &mut [vk::SparseImageMemoryRequirements2<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_image_sparse_memory_requirements(self, memory_requirements, out) }
    }

    /// [`ash::Device::cmd_draw_indirect_count`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw_indirect_count(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw_indirect_count(self, command_buffer, buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) }
    }

    /// [`ash::Device::cmd_draw_indexed_indirect_count`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw_indexed_indirect_count(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw_indexed_indirect_count(self, command_buffer, buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) }
    }

    /// [`ash::Device::create_render_pass2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_render_pass2(
        &self,
        create_info: &vk::RenderPassCreateInfo2<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::RenderPass> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_render_pass2(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::cmd_begin_render_pass2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_begin_render_pass2(
        &self,
        command_buffer: vk::CommandBuffer,
        render_pass_begin_info: &vk::RenderPassBeginInfo<'_>,
        subpass_begin_info: &vk::SubpassBeginInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_begin_render_pass2(self, command_buffer, render_pass_begin_info, subpass_begin_info) }
    }

    /// [`ash::Device::cmd_next_subpass2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_next_subpass2(
        &self,
        command_buffer: vk::CommandBuffer,
        subpass_begin_info: &vk::SubpassBeginInfo<'_>,
        subpass_end_info: &vk::SubpassEndInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_next_subpass2(self, command_buffer, subpass_begin_info, subpass_end_info) }
    }

    /// [`ash::Device::cmd_end_render_pass2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_end_render_pass2(
        &self,
        command_buffer: vk::CommandBuffer,
        subpass_end_info: &vk::SubpassEndInfo<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_end_render_pass2(self, command_buffer, subpass_end_info) }
    }

    /// [`ash::Device::reset_query_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_query_pool(
        &self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_query_pool(self, query_pool, first_query, query_count) }
    }

    /// [`ash::Device::get_semaphore_counter_value`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_semaphore_counter_value(&self, semaphore: vk::Semaphore) -> VkResult<u64> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_semaphore_counter_value(self, semaphore) }
    }

    /// [`ash::Device::wait_semaphores`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn wait_semaphores(
        &self,
        wait_info: &vk::SemaphoreWaitInfo<'_>,
        timeout: u64,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::wait_semaphores(self, wait_info, timeout) }
    }

    /// [`ash::Device::signal_semaphore`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn signal_semaphore(
        &self,
        signal_info: &vk::SemaphoreSignalInfo<'_>,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::signal_semaphore(self, signal_info) }
    }

    /// [`ash::Device::get_buffer_device_address`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_buffer_device_address(
        &self,
        info: &vk::BufferDeviceAddressInfo<'_>,
    ) -> vk::DeviceAddress {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_buffer_device_address(self, info) }
    }

    /// [`ash::Device::get_buffer_opaque_capture_address`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_buffer_opaque_capture_address(
        &self,
        info: &vk::BufferDeviceAddressInfo<'_>,
    ) -> u64 {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_buffer_opaque_capture_address(self, info) }
    }

    /// [`ash::Device::get_device_memory_opaque_capture_address`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_memory_opaque_capture_address(
        &self,
        info: &vk::DeviceMemoryOpaqueCaptureAddressInfo<'_>,
    ) -> u64 {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_memory_opaque_capture_address(self, info) }
    }

    /// [`ash::Device::bind_buffer_memory2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn bind_buffer_memory2(
        &self,
        bind_infos: &[vk::BindBufferMemoryInfo<'_>],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::bind_buffer_memory2(self, bind_infos) }
    }

    /// [`ash::Device::bind_image_memory2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn bind_image_memory2(
        &self,
        bind_infos: &[vk::BindImageMemoryInfo<'_>],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::bind_image_memory2(self, bind_infos) }
    }

    /// [`ash::Device::get_device_group_peer_memory_features`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_group_peer_memory_features(
        &self,
        heap_index: u32,
        local_device_index: u32,
        remote_device_index: u32,
    ) -> vk::PeerMemoryFeatureFlags {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_group_peer_memory_features(self, heap_index, local_device_index, remote_device_index) }
    }

    /// [`ash::Device::cmd_set_device_mask`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_device_mask(&self, command_buffer: vk::CommandBuffer, device_mask: u32) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_device_mask(self, command_buffer, device_mask) }
    }

    /// [`ash::Device::cmd_dispatch_base`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_dispatch_base(
        &self,
        command_buffer: vk::CommandBuffer,
        base_group_x: u32,
        base_group_y: u32,
        base_group_z: u32,
        group_count_x: u32,
        group_count_y: u32,
        group_count_z: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_dispatch_base(self, command_buffer, base_group_x, base_group_y, base_group_z, group_count_x, group_count_y, group_count_z) }
    }

    /// [`ash::Device::get_image_memory_requirements2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_memory_requirements2(
        &self,
        info: &vk::ImageMemoryRequirementsInfo2<'_>,
        out: &mut vk::MemoryRequirements2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_memory_requirements2(self, info, out) }
    }

    /// [`ash::Device::get_buffer_memory_requirements2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_buffer_memory_requirements2(
        &self,
        info: &vk::BufferMemoryRequirementsInfo2<'_>,
        out: &mut vk::MemoryRequirements2<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_buffer_memory_requirements2(self, info, out) }
    }

    /// [`ash::Device::get_image_sparse_memory_requirements2_len`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_sparse_memory_requirements2_len(
        &self,
        info: &vk::ImageSparseMemoryRequirementsInfo2<'_>,
    ) -> usize {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_sparse_memory_requirements2_len(self, info) }
    }

    /// [`ash::Device::get_image_sparse_memory_requirements2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_sparse_memory_requirements2(
        &self,
        info: &vk::ImageSparseMemoryRequirementsInfo2<'_>,
        out: &mut [vk::SparseImageMemoryRequirements2<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_sparse_memory_requirements2(self, info, out) }
    }

    /// [`ash::Device::trim_command_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn trim_command_pool(
        &self,
        command_pool: vk::CommandPool,
        flags: vk::CommandPoolTrimFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::trim_command_pool(self, command_pool, flags) }
    }

    /// [`ash::Device::get_device_queue2`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_queue2(&self, queue_info: &vk::DeviceQueueInfo2<'_>) -> vk::Queue {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_queue2(self, queue_info) }
    }

    /// [`ash::Device::create_sampler_ycbcr_conversion`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_sampler_ycbcr_conversion(
        &self,
        create_info: &vk::SamplerYcbcrConversionCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::SamplerYcbcrConversion> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_sampler_ycbcr_conversion(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_sampler_ycbcr_conversion`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_sampler_ycbcr_conversion(
        &self,
        ycbcr_conversion: vk::SamplerYcbcrConversion,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_sampler_ycbcr_conversion(self, ycbcr_conversion, allocation_callbacks) }
    }

    /// [`ash::Device::create_descriptor_update_template`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_descriptor_update_template(
        &self,
        create_info: &vk::DescriptorUpdateTemplateCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::DescriptorUpdateTemplate> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_descriptor_update_template(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_descriptor_update_template`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_descriptor_update_template(
        &self,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_descriptor_update_template(self, descriptor_update_template, allocation_callbacks) }
    }

    /// [`ash::Device::update_descriptor_set_with_template`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn update_descriptor_set_with_template(
        &self,
        descriptor_set: vk::DescriptorSet,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        data: *const std::ffi::c_void,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::update_descriptor_set_with_template(self, descriptor_set, descriptor_update_template, data) }
    }

    /// [`ash::Device::get_descriptor_set_layout_support`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_descriptor_set_layout_support(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo<'_>,
        out: &mut vk::DescriptorSetLayoutSupport<'_>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_descriptor_set_layout_support(self, create_info, out) }
    }

    /// [`ash::Device::destroy_device`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_device(
        &self,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_device(self, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_sampler`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_sampler(
        &self,
        sampler: vk::Sampler,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_sampler(self, sampler, allocation_callbacks) }
    }

    /// [`ash::Device::free_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn free_memory(
        &self,
        memory: vk::DeviceMemory,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::free_memory(self, memory, allocation_callbacks) }
    }

    /// [`ash::Device::free_command_buffers`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn free_command_buffers(
        &self,
        command_pool: vk::CommandPool,
        command_buffers: &[vk::CommandBuffer],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::free_command_buffers(self, command_pool, command_buffers) }
    }

    /// [`ash::Device::create_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_event(
        &self,
        create_info: &vk::EventCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Event> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_event(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::get_event_status`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_event_status(&self, event: vk::Event) -> VkResult<bool> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_event_status(self, event) }
    }

    /// [`ash::Device::set_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn set_event(&self, event: vk::Event) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::set_event(self, event) }
    }

    /// [`ash::Device::reset_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_event(&self, event: vk::Event) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_event(self, event) }
    }

    /// [`ash::Device::cmd_set_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_event(
        &self,
        command_buffer: vk::CommandBuffer,
        event: vk::Event,
        stage_mask: vk::PipelineStageFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_event(self, command_buffer, event, stage_mask) }
    }

    /// [`ash::Device::cmd_reset_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_reset_event(
        &self,
        command_buffer: vk::CommandBuffer,
        event: vk::Event,
        stage_mask: vk::PipelineStageFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_reset_event(self, command_buffer, event, stage_mask) }
    }

    /// [`ash::Device::cmd_wait_events`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_wait_events(
        &self,
        command_buffer: vk::CommandBuffer,
        events: &[vk::Event],
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        memory_barriers: &[vk::MemoryBarrier<'_>],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier<'_>],
        image_memory_barriers: &[vk::ImageMemoryBarrier<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_wait_events(self, command_buffer, events, src_stage_mask, dst_stage_mask, memory_barriers, buffer_memory_barriers, image_memory_barriers) }
    }

    /// [`ash::Device::destroy_fence`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_fence(
        &self,
        fence: vk::Fence,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_fence(self, fence, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_event`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_event(
        &self,
        event: vk::Event,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_event(self, event, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_image(
        &self,
        image: vk::Image,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_image(self, image, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_command_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_command_pool(
        &self,
        pool: vk::CommandPool,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_command_pool(self, pool, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_image_view`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_image_view(
        &self,
        image_view: vk::ImageView,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_image_view(self, image_view, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_render_pass`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_render_pass(
        &self,
        renderpass: vk::RenderPass,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_render_pass(self, renderpass, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_framebuffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_framebuffer(
        &self,
        framebuffer: vk::Framebuffer,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_framebuffer(self, framebuffer, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_pipeline_layout`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_pipeline_layout(
        &self,
        pipeline_layout: vk::PipelineLayout,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_pipeline_layout(self, pipeline_layout, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_pipeline_cache`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_pipeline_cache(
        &self,
        pipeline_cache: vk::PipelineCache,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_pipeline_cache(self, pipeline_cache, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_buffer(
        &self,
        buffer: vk::Buffer,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_buffer(self, buffer, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_shader_module`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_shader_module(
        &self,
        shader: vk::ShaderModule,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_shader_module(self, shader, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_pipeline`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_pipeline(
        &self,
        pipeline: vk::Pipeline,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_pipeline(self, pipeline, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_semaphore`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_semaphore(
        &self,
        semaphore: vk::Semaphore,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_semaphore(self, semaphore, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_descriptor_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_descriptor_pool(
        &self,
        pool: vk::DescriptorPool,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_descriptor_pool(self, pool, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_query_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_query_pool(
        &self,
        pool: vk::QueryPool,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_query_pool(self, pool, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_descriptor_set_layout`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_descriptor_set_layout(
        &self,
        layout: vk::DescriptorSetLayout,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_descriptor_set_layout(self, layout, allocation_callbacks) }
    }

    /// [`ash::Device::free_descriptor_sets`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn free_descriptor_sets(
        &self,
        pool: vk::DescriptorPool,
        descriptor_sets: &[vk::DescriptorSet],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::free_descriptor_sets(self, pool, descriptor_sets) }
    }

    /// [`ash::Device::update_descriptor_sets`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn update_descriptor_sets(
        &self,
        descriptor_writes: &[vk::WriteDescriptorSet<'_>],
        descriptor_copies: &[vk::CopyDescriptorSet<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::update_descriptor_sets(self, descriptor_writes, descriptor_copies) }
    }

    /// [`ash::Device::create_sampler`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_sampler(
        &self,
        create_info: &vk::SamplerCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Sampler> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_sampler(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::cmd_blit_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_blit_image(
        &self,
        command_buffer: vk::CommandBuffer,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageBlit],
        filter: vk::Filter,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_blit_image(self, command_buffer, src_image, src_image_layout, dst_image, dst_image_layout, regions, filter) }
    }

    /// [`ash::Device::cmd_resolve_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_resolve_image(
        &self,
        command_buffer: vk::CommandBuffer,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageResolve],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_resolve_image(self, command_buffer, src_image, src_image_layout, dst_image, dst_image_layout, regions) }
    }

    /// [`ash::Device::cmd_fill_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_fill_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        data: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_fill_buffer(self, command_buffer, buffer, offset, size, data) }
    }

    /// [`ash::Device::cmd_update_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_update_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        data: &[u8],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_update_buffer(self, command_buffer, buffer, offset, data) }
    }

    /// [`ash::Device::cmd_copy_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        src_buffer: vk::Buffer,
        dst_buffer: vk::Buffer,
        regions: &[vk::BufferCopy],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_buffer(self, command_buffer, src_buffer, dst_buffer, regions) }
    }

    /// [`ash::Device::cmd_copy_image_to_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_image_to_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_buffer: vk::Buffer,
        regions: &[vk::BufferImageCopy],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_image_to_buffer(self, command_buffer, src_image, src_image_layout, dst_buffer, regions) }
    }

    /// [`ash::Device::cmd_copy_buffer_to_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_buffer_to_image(
        &self,
        command_buffer: vk::CommandBuffer,
        src_buffer: vk::Buffer,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::BufferImageCopy],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_buffer_to_image(self, command_buffer, src_buffer, dst_image, dst_image_layout, regions) }
    }

    /// [`ash::Device::cmd_copy_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_image(
        &self,
        command_buffer: vk::CommandBuffer,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageCopy],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_image(self, command_buffer, src_image, src_image_layout, dst_image, dst_image_layout, regions) }
    }

    /// [`ash::Device::allocate_descriptor_sets`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn allocate_descriptor_sets(
        &self,
        allocate_info: &vk::DescriptorSetAllocateInfo<'_>,
    ) -> VkResult<Vec<vk::DescriptorSet>> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::allocate_descriptor_sets(self, allocate_info) }
    }

    /// [`ash::Device::create_descriptor_set_layout`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_descriptor_set_layout(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::DescriptorSetLayout> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_descriptor_set_layout(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::device_wait_idle`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn device_wait_idle(&self) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::device_wait_idle(self) }
    }

    /// [`ash::Device::create_descriptor_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_descriptor_pool(
        &self,
        create_info: &vk::DescriptorPoolCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::DescriptorPool> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_descriptor_pool(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::reset_descriptor_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_descriptor_pool(
        &self,
        pool: vk::DescriptorPool,
        flags: vk::DescriptorPoolResetFlags,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_descriptor_pool(self, pool, flags) }
    }

    /// [`ash::Device::reset_command_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_command_pool(
        &self,
        command_pool: vk::CommandPool,
        flags: vk::CommandPoolResetFlags,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_command_pool(self, command_pool, flags) }
    }

    /// [`ash::Device::reset_command_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_command_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        flags: vk::CommandBufferResetFlags,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_command_buffer(self, command_buffer, flags) }
    }

    /// [`ash::Device::reset_fences`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn reset_fences(&self, fences: &[vk::Fence]) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::reset_fences(self, fences) }
    }

    /// [`ash::Device::cmd_bind_index_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_bind_index_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        index_type: vk::IndexType,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_bind_index_buffer(self, command_buffer, buffer, offset, index_type) }
    }

    /// [`ash::Device::cmd_clear_color_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_clear_color_image(
        &self,
        command_buffer: vk::CommandBuffer,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        clear_color_value: &vk::ClearColorValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_clear_color_image(self, command_buffer, image, image_layout, clear_color_value, ranges) }
    }

    /// [`ash::Device::cmd_clear_depth_stencil_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_clear_depth_stencil_image(
        &self,
        command_buffer: vk::CommandBuffer,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        clear_depth_stencil_value: &vk::ClearDepthStencilValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_clear_depth_stencil_image(self, command_buffer, image, image_layout, clear_depth_stencil_value, ranges) }
    }

    /// [`ash::Device::cmd_clear_attachments`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_clear_attachments(
        &self,
        command_buffer: vk::CommandBuffer,
        attachments: &[vk::ClearAttachment],
        rects: &[vk::ClearRect],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_clear_attachments(self, command_buffer, attachments, rects) }
    }

    /// [`ash::Device::cmd_draw_indexed`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw_indexed(
        &self,
        command_buffer: vk::CommandBuffer,
        index_count: u32,
        instance_count: u32,
        first_index: u32,
        vertex_offset: i32,
        first_instance: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw_indexed(self, command_buffer, index_count, instance_count, first_index, vertex_offset, first_instance) }
    }

    /// [`ash::Device::cmd_draw_indexed_indirect`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw_indexed_indirect(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw_indexed_indirect(self, command_buffer, buffer, offset, draw_count, stride) }
    }

    /// [`ash::Device::cmd_execute_commands`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_execute_commands(
        &self,
        primary_command_buffer: vk::CommandBuffer,
        secondary_command_buffers: &[vk::CommandBuffer],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_execute_commands(self, primary_command_buffer, secondary_command_buffers) }
    }

    /// [`ash::Device::cmd_bind_descriptor_sets`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_bind_descriptor_sets(
        &self,
        command_buffer: vk::CommandBuffer,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        descriptor_sets: &[vk::DescriptorSet],
        dynamic_offsets: &[u32],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_bind_descriptor_sets(self, command_buffer, pipeline_bind_point, layout, first_set, descriptor_sets, dynamic_offsets) }
    }

    /// [`ash::Device::cmd_copy_query_pool_results`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_copy_query_pool_results(
        &self,
        command_buffer: vk::CommandBuffer,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        stride: vk::DeviceSize,
        flags: vk::QueryResultFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_copy_query_pool_results(self, command_buffer, query_pool, first_query, query_count, dst_buffer, dst_offset, stride, flags) }
    }

    /// [`ash::Device::cmd_push_constants`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_push_constants(
        &self,
        command_buffer: vk::CommandBuffer,
        layout: vk::PipelineLayout,
        stage_flags: vk::ShaderStageFlags,
        offset: u32,
        constants: &[u8],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_push_constants(self, command_buffer, layout, stage_flags, offset, constants) }
    }

    /// [`ash::Device::cmd_begin_render_pass`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_begin_render_pass(
        &self,
        command_buffer: vk::CommandBuffer,
        render_pass_begin: &vk::RenderPassBeginInfo<'_>,
        contents: vk::SubpassContents,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_begin_render_pass(self, command_buffer, render_pass_begin, contents) }
    }

    /// [`ash::Device::cmd_next_subpass`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_next_subpass(
        &self,
        command_buffer: vk::CommandBuffer,
        contents: vk::SubpassContents,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_next_subpass(self, command_buffer, contents) }
    }

    /// [`ash::Device::cmd_bind_pipeline`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_bind_pipeline(
        &self,
        command_buffer: vk::CommandBuffer,
        pipeline_bind_point: vk::PipelineBindPoint,
        pipeline: vk::Pipeline,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_bind_pipeline(self, command_buffer, pipeline_bind_point, pipeline) }
    }

    /// [`ash::Device::cmd_set_scissor`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_scissor(
        &self,
        command_buffer: vk::CommandBuffer,
        first_scissor: u32,
        scissors: &[vk::Rect2D],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_scissor(self, command_buffer, first_scissor, scissors) }
    }

    /// [`ash::Device::cmd_set_line_width`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_line_width(&self, command_buffer: vk::CommandBuffer, line_width: f32) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_line_width(self, command_buffer, line_width) }
    }

    /// [`ash::Device::cmd_bind_vertex_buffers`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_bind_vertex_buffers(
        &self,
        command_buffer: vk::CommandBuffer,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_bind_vertex_buffers(self, command_buffer, first_binding, buffers, offsets) }
    }

    /// [`ash::Device::cmd_end_render_pass`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_end_render_pass(&self, command_buffer: vk::CommandBuffer) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_end_render_pass(self, command_buffer) }
    }

    /// [`ash::Device::cmd_draw`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw(
        &self,
        command_buffer: vk::CommandBuffer,
        vertex_count: u32,
        instance_count: u32,
        first_vertex: u32,
        first_instance: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw(self, command_buffer, vertex_count, instance_count, first_vertex, first_instance) }
    }

    /// [`ash::Device::cmd_draw_indirect`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_draw_indirect(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_draw_indirect(self, command_buffer, buffer, offset, draw_count, stride) }
    }

    /// [`ash::Device::cmd_dispatch`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_dispatch(
        &self,
        command_buffer: vk::CommandBuffer,
        group_count_x: u32,
        group_count_y: u32,
        group_count_z: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_dispatch(self, command_buffer, group_count_x, group_count_y, group_count_z) }
    }

    /// [`ash::Device::cmd_dispatch_indirect`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_dispatch_indirect(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_dispatch_indirect(self, command_buffer, buffer, offset) }
    }

    /// [`ash::Device::cmd_set_viewport`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_viewport(
        &self,
        command_buffer: vk::CommandBuffer,
        first_viewport: u32,
        viewports: &[vk::Viewport],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_viewport(self, command_buffer, first_viewport, viewports) }
    }

    /// [`ash::Device::cmd_set_depth_bias`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_bias(
        &self,
        command_buffer: vk::CommandBuffer,
        constant_factor: f32,
        clamp: f32,
        slope_factor: f32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_bias(self, command_buffer, constant_factor, clamp, slope_factor) }
    }

    /// [`ash::Device::cmd_set_blend_constants`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_blend_constants(
        &self,
        command_buffer: vk::CommandBuffer,
        blend_constants: &[f32; 4],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_blend_constants(self, command_buffer, blend_constants) }
    }

    /// [`ash::Device::cmd_set_depth_bounds`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_depth_bounds(
        &self,
        command_buffer: vk::CommandBuffer,
        min_depth_bounds: f32,
        max_depth_bounds: f32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_depth_bounds(self, command_buffer, min_depth_bounds, max_depth_bounds) }
    }

    /// [`ash::Device::cmd_set_stencil_compare_mask`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_stencil_compare_mask(
        &self,
        command_buffer: vk::CommandBuffer,
        face_mask: vk::StencilFaceFlags,
        compare_mask: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_stencil_compare_mask(self, command_buffer, face_mask, compare_mask) }
    }

    /// [`ash::Device::cmd_set_stencil_write_mask`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_stencil_write_mask(
        &self,
        command_buffer: vk::CommandBuffer,
        face_mask: vk::StencilFaceFlags,
        write_mask: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_stencil_write_mask(self, command_buffer, face_mask, write_mask) }
    }

    /// [`ash::Device::cmd_set_stencil_reference`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_set_stencil_reference(
        &self,
        command_buffer: vk::CommandBuffer,
        face_mask: vk::StencilFaceFlags,
        reference: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_set_stencil_reference(self, command_buffer, face_mask, reference) }
    }

    /// [`ash::Device::get_query_pool_results`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_query_pool_results<T>(
        &self,
        query_pool: vk::QueryPool,
        first_query: u32,
        data: &mut [T],
        flags: vk::QueryResultFlags,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_query_pool_results(self, query_pool, first_query, data, flags) }
    }

    /// [`ash::Device::cmd_begin_query`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_begin_query(
        &self,
        command_buffer: vk::CommandBuffer,
        query_pool: vk::QueryPool,
        query: u32,
        flags: vk::QueryControlFlags,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_begin_query(self, command_buffer, query_pool, query, flags) }
    }

    /// [`ash::Device::cmd_end_query`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_end_query(
        &self,
        command_buffer: vk::CommandBuffer,
        query_pool: vk::QueryPool,
        query: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_end_query(self, command_buffer, query_pool, query) }
    }

    /// [`ash::Device::cmd_reset_query_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_reset_query_pool(
        &self,
        command_buffer: vk::CommandBuffer,
        pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_reset_query_pool(self, command_buffer, pool, first_query, query_count) }
    }

    /// [`ash::Device::cmd_write_timestamp`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_write_timestamp(
        &self,
        command_buffer: vk::CommandBuffer,
        pipeline_stage: vk::PipelineStageFlags,
        query_pool: vk::QueryPool,
        query: u32,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_write_timestamp(self, command_buffer, pipeline_stage, query_pool, query) }
    }

    /// [`ash::Device::create_semaphore`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_semaphore(
        &self,
        create_info: &vk::SemaphoreCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Semaphore> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_semaphore(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_graphics_pipelines`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_graphics_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::GraphicsPipelineCreateInfo<'_>],
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> Result<Vec<vk::Pipeline>, (Vec<vk::Pipeline>, vk::Result)> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_graphics_pipelines(self, pipeline_cache, create_infos, allocation_callbacks) }
    }

    /// [`ash::Device::create_compute_pipelines`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_compute_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::ComputePipelineCreateInfo<'_>],
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> Result<Vec<vk::Pipeline>, (Vec<vk::Pipeline>, vk::Result)> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_compute_pipelines(self, pipeline_cache, create_infos, allocation_callbacks) }
    }

    /// [`ash::Device::create_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_buffer(
        &self,
        create_info: &vk::BufferCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Buffer> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_buffer(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_pipeline_layout`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_pipeline_layout(
        &self,
        create_info: &vk::PipelineLayoutCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::PipelineLayout> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_pipeline_layout(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_pipeline_cache`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_pipeline_cache(
        &self,
        create_info: &vk::PipelineCacheCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::PipelineCache> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_pipeline_cache(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::get_pipeline_cache_data`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_pipeline_cache_data(
        &self,
        pipeline_cache: vk::PipelineCache,
    ) -> VkResult<Vec<u8>> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_pipeline_cache_data(self, pipeline_cache) }
    }

    /// [`ash::Device::merge_pipeline_caches`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn merge_pipeline_caches(
        &self,
        dst_cache: vk::PipelineCache,
        src_caches: &[vk::PipelineCache],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::merge_pipeline_caches(self, dst_cache, src_caches) }
    }

    /// [`ash::Device::map_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn map_memory(
        &self,
        memory: vk::DeviceMemory,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        flags: vk::MemoryMapFlags,
    ) -> VkResult<*mut std::ffi::c_void> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::map_memory(self, memory, offset, size, flags) }
    }

    /// [`ash::Device::unmap_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn unmap_memory(&self, memory: vk::DeviceMemory) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::unmap_memory(self, memory) }
    }

    /// [`ash::Device::invalidate_mapped_memory_ranges`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn invalidate_mapped_memory_ranges(
        &self,
        ranges: &[vk::MappedMemoryRange<'_>],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::invalidate_mapped_memory_ranges(self, ranges) }
    }

    /// [`ash::Device::flush_mapped_memory_ranges`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn flush_mapped_memory_ranges(
        &self,
        ranges: &[vk::MappedMemoryRange<'_>],
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::flush_mapped_memory_ranges(self, ranges) }
    }

    /// [`ash::Device::create_framebuffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_framebuffer(
        &self,
        create_info: &vk::FramebufferCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Framebuffer> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_framebuffer(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::get_device_queue`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_queue(&self, queue_family_index: u32, queue_index: u32) -> vk::Queue {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_queue(self, queue_family_index, queue_index) }
    }

    /// [`ash::Device::cmd_pipeline_barrier`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_pipeline_barrier(
        &self,
        command_buffer: vk::CommandBuffer,
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        dependency_flags: vk::DependencyFlags,
        memory_barriers: &[vk::MemoryBarrier<'_>],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier<'_>],
        image_memory_barriers: &[vk::ImageMemoryBarrier<'_>],
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::cmd_pipeline_barrier(self, command_buffer, src_stage_mask, dst_stage_mask, dependency_flags, memory_barriers, buffer_memory_barriers, image_memory_barriers) }
    }

    /// [`ash::Device::create_render_pass`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_render_pass(
        &self,
        create_info: &vk::RenderPassCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::RenderPass> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_render_pass(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::begin_command_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn begin_command_buffer(
        &self,
        command_buffer: vk::CommandBuffer,
        begin_info: &vk::CommandBufferBeginInfo<'_>,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::begin_command_buffer(self, command_buffer, begin_info) }
    }

    /// [`ash::Device::end_command_buffer`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn end_command_buffer(&self, command_buffer: vk::CommandBuffer) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::end_command_buffer(self, command_buffer) }
    }

    /// [`ash::Device::wait_for_fences`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn wait_for_fences(
        &self,
        fences: &[vk::Fence],
        wait_all: bool,
        timeout: u64,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::wait_for_fences(self, fences, wait_all, timeout) }
    }

    /// [`ash::Device::get_fence_status`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_fence_status(&self, fence: vk::Fence) -> VkResult<bool> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_fence_status(self, fence) }
    }

    /// [`ash::Device::queue_wait_idle`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn queue_wait_idle(&self, queue: vk::Queue) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::queue_wait_idle(self, queue) }
    }

    /// [`ash::Device::queue_submit`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn queue_submit(
        &self,
        queue: vk::Queue,
        submits: &[vk::SubmitInfo<'_>],
        fence: vk::Fence,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::queue_submit(self, queue, submits, fence) }
    }

    /// [`ash::Device::queue_bind_sparse`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn queue_bind_sparse(
        &self,
        queue: vk::Queue,
        bind_info: &[vk::BindSparseInfo<'_>],
        fence: vk::Fence,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::queue_bind_sparse(self, queue, bind_info, fence) }
    }

    /// [`ash::Device::create_buffer_view`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_buffer_view(
        &self,
        create_info: &vk::BufferViewCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::BufferView> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_buffer_view(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::destroy_buffer_view`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn destroy_buffer_view(
        &self,
        buffer_view: vk::BufferView,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::destroy_buffer_view(self, buffer_view, allocation_callbacks) }
    }

    /// [`ash::Device::create_image_view`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_image_view(
        &self,
        create_info: &vk::ImageViewCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::ImageView> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_image_view(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::allocate_command_buffers`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn allocate_command_buffers(
        &self,
        allocate_info: &vk::CommandBufferAllocateInfo<'_>,
    ) -> VkResult<Vec<vk::CommandBuffer>> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::allocate_command_buffers(self, allocate_info) }
    }

    /// [`ash::Device::create_command_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_command_pool(
        &self,
        create_info: &vk::CommandPoolCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::CommandPool> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_command_pool(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_query_pool`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_query_pool(
        &self,
        create_info: &vk::QueryPoolCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::QueryPool> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_query_pool(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_image`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_image(
        &self,
        create_info: &vk::ImageCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Image> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_image(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::get_image_subresource_layout`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_subresource_layout(
        &self,
        image: vk::Image,
        subresource: vk::ImageSubresource,
    ) -> vk::SubresourceLayout {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_subresource_layout(self, image, subresource) }
    }

    /// [`ash::Device::get_image_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_memory_requirements(&self, image: vk::Image) -> vk::MemoryRequirements {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_memory_requirements(self, image) }
    }

    /// [`ash::Device::get_buffer_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_buffer_memory_requirements(
        &self,
        buffer: vk::Buffer,
    ) -> vk::MemoryRequirements {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_buffer_memory_requirements(self, buffer) }
    }

    /// [`ash::Device::allocate_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn allocate_memory(
        &self,
        allocate_info: &vk::MemoryAllocateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::DeviceMemory> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::allocate_memory(self, allocate_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_shader_module`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_shader_module(
        &self,
        create_info: &vk::ShaderModuleCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::ShaderModule> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_shader_module(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::create_fence`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn create_fence(
        &self,
        create_info: &vk::FenceCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<vk::Fence> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::create_fence(self, create_info, allocation_callbacks) }
    }

    /// [`ash::Device::bind_buffer_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn bind_buffer_memory(
        &self,
        buffer: vk::Buffer,
        device_memory: vk::DeviceMemory,
        offset: vk::DeviceSize,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::bind_buffer_memory(self, buffer, device_memory, offset) }
    }

    /// [`ash::Device::bind_image_memory`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn bind_image_memory(
        &self,
        image: vk::Image,
        device_memory: vk::DeviceMemory,
        offset: vk::DeviceSize,
    ) -> VkResult<()> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::bind_image_memory(self, image, device_memory, offset) }
    }

    /// [`ash::Device::get_render_area_granularity`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_render_area_granularity(&self, render_pass: vk::RenderPass) -> vk::Extent2D {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_render_area_granularity(self, render_pass) }
    }

    /// [`ash::Device::get_device_memory_commitment`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_device_memory_commitment(&self, memory: vk::DeviceMemory) -> vk::DeviceSize {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_device_memory_commitment(self, memory) }
    }

    /// [`ash::Device::get_image_sparse_memory_requirements`], with the caller's line kept for reports.
    #[inline]
    #[track_caller]
    pub unsafe fn get_image_sparse_memory_requirements(
        &self,
        image: vk::Image,
    ) -> Vec<vk::SparseImageMemoryRequirements> {
        let _caller = crate::caller::Caller::enter();
        unsafe { ash::Device::get_image_sparse_memory_requirements(self, image) }
    }
}
