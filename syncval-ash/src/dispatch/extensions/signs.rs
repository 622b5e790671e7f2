//! What a device's calls have shown of the extensions that its app needs.

use std::sync::Weak;

use ash::vk;
use rustc_hash::FxHashSet;
use syncval_core::input::{Call, Event, ExtraEvent};

use crate::dispatch::Device;
use crate::raw::{array, chained};

#[derive(Default)]
pub(super) struct Signs {
    pub(super) device: Weak<Device>,
    /// The usage of all buffers together, and so on.
    pub(super) buffers: vk::BufferUsageFlags,
    pub(super) images: vk::ImageUsageFlags,
    pub(super) stages: vk::ShaderStageFlags,
    pub(super) dynamic: FxHashSet<vk::DynamicState>,
    pub(super) timelines: bool,
    pub(super) push_layouts: bool,
    pub(super) passless_pipelines: bool,
    pub(super) remapped_attachments: bool,
    /// Whether a recording has ended since the last submit or wait.
    has_recorded: bool,
    /// How many times since the last submit work was recorded and then waited for.
    pub(super) waits_for_nothing: u32,
}

impl Signs {
    /// Whether any of `calls` has been made, or loaded by an extension's name, through the hooks.
    pub(super) fn has_used(&self, calls: &[Call]) -> bool {
        self.device.upgrade().is_some_and(|device| calls.iter().any(|&call| device.has_used(call)))
    }

    pub(super) fn has_graphics(&self) -> bool {
        self.stages.contains(vk::ShaderStageFlags::VERTEX)
    }

    pub(super) fn note_call(&mut self, call: Call) {
        if call == Call::EndCommandBuffer {
            self.has_recorded = true;
        } else if matches!(call, Call::QueueSubmit | Call::QueueSubmit2) {
            (self.has_recorded, self.waits_for_nothing) = (false, 0);
        } else if matches!(
            call,
            Call::WaitForFences | Call::WaitSemaphores | Call::QueueWaitIdle | Call::DeviceWaitIdle
        ) {
            self.waits_for_nothing += u32::from(std::mem::take(&mut self.has_recorded));
        }
    }

    pub(super) fn note_event(&mut self, event: &Event) {
        if let Event::CreateImage { info, .. } = event {
            self.images |= info.usage;
        } else if let Event::CreatePipeline { info, .. } = event {
            info.stages.iter().for_each(|stage| self.stages |= stage.stage);
        } else if let Event::CreateSemaphore { initial_value, .. } = event {
            self.timelines |= initial_value.is_some();
        } else if let Event::CreateSetLayout { info, .. } = event {
            self.push_layouts |=
                info.flags.contains(vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR);
        }
    }

    pub(super) fn note_extra(&mut self, event: &ExtraEvent) {
        if let ExtraEvent::Made { origin, .. } = event {
            self.buffers |= origin.buffer_usage;
        }
    }

    /// # Safety
    ///
    /// `info` is valid for `vkCreateGraphicsPipelines`.
    pub(super) unsafe fn note_pipeline(&mut self, info: &vk::GraphicsPipelineCreateInfo<'_>) {
        // SAFETY: the caller's promise.
        unsafe {
            if let Some(state) = info.p_dynamic_state.as_ref() {
                self.dynamic.extend(array(state.p_dynamic_states, state.dynamic_state_count));
            }
            self.passless_pipelines |= info.render_pass == vk::RenderPass::null()
                && chained::<vk::PipelineRenderingCreateInfo<'_>>(info.p_next).is_some();
            self.remapped_attachments |=
                chained::<vk::RenderingAttachmentLocationInfoKHR<'_>>(info.p_next).is_some();
        }
    }
}
