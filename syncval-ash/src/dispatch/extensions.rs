//! Noticing an extension loader that was made from the app's own instance, and so is not hooked.

use std::ffi::{CStr, CString};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use syncval_core::Finding;
use syncval_core::input::Call;

use super::Device;
use crate::lock;

/// By this many submits an app has made its loaders, though not always by the first.
const SETTLED: u32 = 64;

/// Extensions with commands that bear on checking, and one such command each. A command that is
/// core in the device's version was loaded with the device, so see [`PROMOTED`].
const TELLTALES: &[(&CStr, Call)] = &[
    (c"VK_AMD_buffer_marker", Call::CmdWriteBufferMarkerAMD),
    (c"VK_AMD_draw_indirect_count", Call::CmdDrawIndirectCount),
    (c"VK_EXT_buffer_device_address", Call::GetBufferDeviceAddress),
    (c"VK_EXT_color_write_enable", Call::CmdSetColorWriteEnableEXT),
    (c"VK_EXT_conditional_rendering", Call::CmdBeginConditionalRenderingEXT),
    (c"VK_EXT_descriptor_buffer", Call::CmdBindDescriptorBuffersEXT),
    (c"VK_EXT_device_generated_commands", Call::CmdExecuteGeneratedCommandsEXT),
    (c"VK_EXT_extended_dynamic_state", Call::CmdSetDepthTestEnable),
    (c"VK_EXT_extended_dynamic_state2", Call::CmdSetRasterizerDiscardEnable),
    (c"VK_EXT_extended_dynamic_state3", Call::CmdSetColorWriteMaskEXT),
    (c"VK_EXT_host_image_copy", Call::CopyMemoryToImage),
    (c"VK_EXT_mesh_shader", Call::CmdDrawMeshTasksEXT),
    (c"VK_EXT_multi_draw", Call::CmdDrawMultiEXT),
    (c"VK_EXT_opacity_micromap", Call::CmdBuildMicromapsEXT),
    (c"VK_EXT_shader_object", Call::CmdBindShadersEXT),
    (c"VK_EXT_transform_feedback", Call::CmdBeginTransformFeedbackEXT),
    (c"VK_EXT_vertex_input_dynamic_state", Call::CmdSetVertexInputEXT),
    (c"VK_KHR_acceleration_structure", Call::CmdBuildAccelerationStructuresKHR),
    (c"VK_KHR_bind_memory2", Call::BindBufferMemory2),
    (c"VK_KHR_buffer_device_address", Call::GetBufferDeviceAddress),
    (c"VK_KHR_copy_commands2", Call::CmdCopyBuffer2),
    (c"VK_KHR_create_renderpass2", Call::CreateRenderPass2),
    (c"VK_KHR_descriptor_update_template", Call::UpdateDescriptorSetWithTemplate),
    (c"VK_KHR_device_group", Call::CmdDispatchBase),
    (c"VK_KHR_draw_indirect_count", Call::CmdDrawIndirectCount),
    (c"VK_KHR_dynamic_rendering", Call::CmdBeginRendering),
    (c"VK_KHR_dynamic_rendering_local_read", Call::CmdSetRenderingAttachmentLocations),
    (c"VK_KHR_external_fence_fd", Call::ImportFenceFdKHR),
    (c"VK_KHR_external_fence_win32", Call::ImportFenceWin32HandleKHR),
    (c"VK_KHR_external_semaphore_fd", Call::ImportSemaphoreFdKHR),
    (c"VK_KHR_external_semaphore_win32", Call::ImportSemaphoreWin32HandleKHR),
    (c"VK_KHR_maintenance5", Call::CmdBindIndexBuffer2),
    (c"VK_KHR_maintenance6", Call::CmdBindDescriptorSets2),
    (c"VK_KHR_map_memory2", Call::MapMemory2),
    (c"VK_KHR_push_descriptor", Call::CmdPushDescriptorSet),
    (c"VK_KHR_ray_tracing_pipeline", Call::CmdTraceRaysKHR),
    (c"VK_KHR_swapchain", Call::QueuePresentKHR),
    (c"VK_KHR_synchronization2", Call::CmdPipelineBarrier2),
    (c"VK_KHR_timeline_semaphore", Call::WaitSemaphores),
    (c"VK_KHR_video_decode_queue", Call::CmdDecodeVideoKHR),
    (c"VK_KHR_video_encode_queue", Call::CmdEncodeVideoKHR),
    (c"VK_NV_device_generated_commands", Call::CmdExecuteGeneratedCommandsNV),
    (c"VK_NV_mesh_shader", Call::CmdDrawMeshTasksNV),
    (c"VK_NV_ray_tracing", Call::CmdTraceRaysNV),
];

/// Core extensions that apps often call through a loader all the same. Their core names are always
/// loaded, so only a call of one of these commands shows that the app uses those.
const PROMOTED: &[(&CStr, &[Call])] = &[
    (c"VK_KHR_create_renderpass2", &[Call::CreateRenderPass2]),
    (c"VK_KHR_dynamic_rendering", &[Call::CmdBeginRendering]),
    (c"VK_KHR_synchronization2", &[Call::CmdPipelineBarrier2, Call::QueueSubmit2]),
    (c"VK_KHR_timeline_semaphore", &[Call::WaitSemaphores, Call::GetSemaphoreCounterValue]),
];

/// The enabled extensions that have not been named.
pub(crate) struct Unloaded {
    suspects: Mutex<Vec<(&'static CStr, Call)>>,
    submits: AtomicU32,
}

impl Unloaded {
    pub(super) fn new(enabled: &[CString]) -> Self {
        let is_enabled = |name: &CStr| enabled.iter().any(|enabled| **enabled == *name);
        let suspects = TELLTALES.iter().copied().filter(|(name, _)| is_enabled(name)).collect();
        Self { suspects: Mutex::new(suspects), submits: AtomicU32::new(0) }
    }

    #[inline]
    pub(crate) fn count_submit(&self, device: &Device) {
        if self.submits.load(Relaxed) <= SETTLED && self.submits.fetch_add(1, Relaxed) == SETTLED {
            self.report(device);
        }
    }

    /// Names, once, each extension whose commands have not been loaded through the hooks.
    pub(crate) fn report(&self, device: &Device) {
        self.name(device, |_, call| !device.has_loaded(call));
    }

    /// Also names those that are core but have not been used, which may be for want of time.
    pub(crate) fn report_all(&self, device: &Device) {
        let is_unused = |name: &CStr| {
            let calls = PROMOTED.iter().find(|&&(promoted, _)| promoted == name);
            calls.is_some_and(|(_, calls)| !calls.iter().any(|&call| device.has_used(call)))
        };
        self.name(device, |name, call| !device.has_loaded(call) || is_unused(name));
    }

    fn name(&self, device: &Device, is_unseen: impl Fn(&CStr, Call) -> bool) {
        let unseen: Vec<_> = lock(&self.suspects)
            .extract_if(.., |&mut (name, call)| is_unseen(name, call))
            .collect();
        for (name, _) in unseen {
            device.session.note(Finding::Unchecked(format!(
                "{} is enabled, but its commands were not loaded through the checker, so any calls \
                 to them go unseen; make its loader from `device.instance()`, or pass the entry \
                 through `syncval_ash::instrument`",
                name.to_string_lossy()
            )));
        }
    }
}
