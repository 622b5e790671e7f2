//! Queues, and the end of every object.

use ash::vk::{self, Handle};
use syncval_core::input::{Event, ExtraEvent};

use super::Hook;
use super::hook::{Outcome, Subject};
use crate::dispatch::Dispatchable;
use crate::recording::Pools;

/// Defines hooks for commands that destroy one object, and forget it in the table given.
macro_rules! destroy_hooks {
    ($($name:ident($ty:ty $(, $table:ident)?);)*) => {hooks!($(
        fn $name(
            hook: Hook<vk::Device>,
            object: $ty,
            _allocator: *const vk::AllocationCallbacks<'_>,
        ) {
            if hook.device.objects.twins.leave_twin(object) || hook.is_refused_destroy(object) {
                return;
            }
            hook.send_all(destructions(hook, &[object]));
            $(hook.device.objects.$table.remove(object);)?
        }
    )*);};
}

destroy_hooks! {
    acceleration_structure(vk::AccelerationStructureKHR);
    buffer(vk::Buffer);
    buffer_view(vk::BufferView);
    descriptor_pool(vk::DescriptorPool);
    event(vk::Event);
    fence(vk::Fence);
    framebuffer(vk::Framebuffer);
    image(vk::Image, linear_images);
    image_view(vk::ImageView);
    memory(vk::DeviceMemory, memory_sizes);
    pipeline(vk::Pipeline, front_ends);
    pipeline_cache(vk::PipelineCache);
    pipeline_layout(vk::PipelineLayout);
    query_pool(vk::QueryPool, query_values);
    render_pass(vk::RenderPass, render_passes);
    sampler(vk::Sampler);
    semaphore(vk::Semaphore);
    set_layout(vk::DescriptorSetLayout);
    shader(vk::ShaderEXT);
    shader_module(vk::ShaderModule);
    swapchain(vk::SwapchainKHR);
    template(vk::DescriptorUpdateTemplate, templates);
    video_parameters(vk::VideoSessionParametersKHR);
    video_session(vk::VideoSessionKHR);
}

hooks!(
    fn device(hook: Hook<vk::Device>, _allocator: *const vk::AllocationCallbacks<'_>) {
        // No messenger may refuse this, since the app will never make the call again.
        let (object_type, handles) = (vk::Device::TYPE, [hook.handle.as_raw()][..].into());
        hook.send_extra(ExtraEvent::Recycle { object_type, handles, site: hook.site() });
        hook.send_all(Pools::retire(hook.device));
        hook.device.retire();
    }

    fn get_queue(hook: Hook<vk::Device>, family: u32, index: u32, queue: *mut vk::Queue) {
        hook.call();
        add_queue(hook, *queue, family, index);
    }

    fn get_queue2(
        hook: Hook<vk::Device>,
        info: *const vk::DeviceQueueInfo2<'_>,
        queue: *mut vk::Queue,
    ) {
        hook.call();
        add_queue(hook, *queue, (*info).queue_family_index, (*info).queue_index);
    }
);

/// The events for destroying those of `objects` that are not null.
pub(super) fn destructions<T: Handle + Copy>(
    hook: &Hook<'_, impl Subject, impl Outcome>,
    objects: &[T],
) -> impl Iterator<Item = Event> {
    let site = hook.site();
    let handles = objects.iter().map(|object| object.as_raw()).filter(|&handle| handle != 0);
    handles.map(move |handle| Event::Destroy { object_type: T::TYPE, handle, site })
}

fn add_queue(hook: &Hook<'_, vk::Device, ()>, queue: vk::Queue, family: u32, index: u32) {
    if let Some(device) = hook.handle.owner().filter(|_| !queue.is_null()) {
        queue.belongs_to(device);
        hook.send(Event::Queue { queue, family, index });
    }
}
