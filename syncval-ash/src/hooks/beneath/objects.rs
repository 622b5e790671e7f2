//! Layouts, which are widened, and the other objects that logging must know of.

use ash::vk;
use syncval_core::input::Event;

use super::Beneath;
use crate::raw::{array, chained, words};
use crate::shaders::Module;

type Allocator<'a> = *const vk::AllocationCallbacks<'a>;

interposers!(
    fn create_layout(
        own: Beneath<vk::Device>,
        next,
        info: *const vk::PipelineLayoutCreateInfo<'_>,
        allocator: Allocator<'_>,
        layout: *mut vk::PipelineLayout,
    ) -> vk::Result {
        let given = array((*info).p_push_constant_ranges, (*info).push_constant_range_count);
        // Were it left as it is, it would not be compatible with its like.
        let widened = match own.instrumentation.widen(given) {
            Ok(widened) => widened,
            Err(out_of_memory) => return out_of_memory,
        };
        let result = next(&(*info).push_constant_ranges(&widened.ranges), allocator, layout);
        if result == vk::Result::SUCCESS {
            own.instrumentation.pipeline_layouts.insert(*layout, widened);
        }
        result
    }

    fn create_module(
        own: Beneath<vk::Device>,
        next,
        info: *const vk::ShaderModuleCreateInfo<'_>,
        allocator: Allocator<'_>,
        module: *mut vk::ShaderModule,
    ) -> vk::Result {
        let result = next(info, allocator, module);
        if result == vk::Result::SUCCESS {
            let code = Module::new(words((*info).p_code, (*info).code_size));
            own.instrumentation.modules.insert(*module, code);
        }
        result
    }

    fn allocate(
        own: Beneath<vk::Device>,
        next,
        info: *const vk::MemoryAllocateInfo<'_>,
        allocator: Allocator<'_>,
        memory: *mut vk::DeviceMemory,
    ) -> vk::Result {
        own.instrumentation.note_allocation((*info).allocation_size);
        next(info, allocator, memory)
    }

    fn create_buffer(
        own: Beneath<vk::Device>,
        next,
        info: *const vk::BufferCreateInfo<'_>,
        allocator: Allocator<'_>,
        buffer: *mut vk::Buffer,
    ) -> vk::Result {
        let result = next(info, allocator, buffer);
        let usage = chained::<vk::BufferUsageFlags2CreateInfoKHR<'_>>((*info).p_next)
            .map_or((*info).usage, |it| vk::BufferUsageFlags::from_raw(it.usage.as_raw() as u32));
        if result == vk::Result::SUCCESS
            && usage.contains(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS)
        {
            own.instrumentation.addressable.insert(*buffer, ());
        }
        result
    }

    fn bind_buffer(
        own: Beneath<vk::Device>,
        next,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        offset: u64,
    ) -> vk::Result {
        let result = next(buffer, memory, offset);
        if result == vk::Result::SUCCESS {
            send_address(&own, buffer);
        }
        result
    }

    fn bind_buffers(
        own: Beneath<vk::Device>,
        next,
        count: u32,
        binds: *const vk::BindBufferMemoryInfo<'_>,
    ) -> vk::Result {
        let result = next(count, binds);
        if result == vk::Result::SUCCESS {
            array(binds, count).iter().for_each(|bind| send_address(&own, bind.buffer));
        }
        result
    }

    fn set_event(own: Beneath<vk::Device>, next, event: vk::Event) -> vk::Result {
        own.instrumentation.host_events.set(event);
        next(event)
    }

    fn reset_event(own: Beneath<vk::Device>, next, event: vk::Event) -> vk::Result {
        own.instrumentation.host_events.reset(event);
        next(event)
    }
);

/// Defines functions that forget an object before the driver can give its handle to another.
macro_rules! destructors {
    ($($name:ident($ty:ty) => $table:ident.$forget:ident;)*) => {interposers!($(
        fn $name(own: Beneath<vk::Device>, next, object: $ty, allocator: Allocator<'_>) {
            own.instrumentation.$table.$forget(object);
            next(object, allocator);
        }
    )*);};
}

destructors! {
    destroy_buffer(vk::Buffer) => addressable.remove;
    destroy_event(vk::Event) => host_events.forget;
    destroy_layout(vk::PipelineLayout) => pipeline_layouts.remove;
    destroy_module(vk::ShaderModule) => modules.remove;
    destroy_pipeline(vk::Pipeline) => pipelines.remove;
}

/// A shader can reach a buffer whose address the app never asked for.
unsafe fn send_address(own: &Beneath<'_, vk::Device>, buffer: vk::Buffer) {
    if own.instrumentation.addressable.get(buffer).is_some() {
        let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
        // SAFETY: the buffer is bound, and has the usage.
        let address = unsafe { own.instrumentation.driver().get_buffer_device_address(&info) };
        own.device.session.send(Event::BufferAddress { buffer, address });
    }
}
