//! Command pools, and the life of a command buffer around its commands.

use ash::vk;
use syncval_core::input::Call;

use super::lifetime::destructions;
use crate::caller::Thread;
use crate::dispatch::Dispatchable;
use crate::raw::{array, chain_of};
use crate::recording::{Pools, Recorder, record};

hooks!(
    fn create_pool(
        hook: Hook<vk::Device>,
        info: *const vk::CommandPoolCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pool: *mut vk::CommandPool,
    ) -> vk::Result {
        if hook.succeeds() {
            Pools::of(hook.device).create(*pool, (*info).queue_family_index);
        }
    }

    fn reset_pool(
        hook: Hook<vk::Device>,
        pool: vk::CommandPool,
        _flags: vk::CommandPoolResetFlags,
    ) -> vk::Result {
        let pools = Pools::of(hook.device);
        if !hook.is_refused_recycle(&pools.buffers(pool)) {
            hook.send_all(pools.reset(pool));
        }
    }

    fn destroy_pool(
        hook: Hook<vk::Device>,
        pool: vk::CommandPool,
        _allocator: *const vk::AllocationCallbacks<'_>,
    ) {
        let pools = Pools::of(hook.device);
        if hook.is_refused_recycle(&pools.buffers(pool)) {
            return;
        }
        let (unfinished, buffers) = pools.destroy(pool);
        let pool = [pool];
        let destroyed = destructions(hook, &buffers).chain(destructions(hook, &pool));
        hook.send_all(unfinished.into_iter().chain(destroyed));
    }

    fn allocate(
        hook: Hook<vk::Device>,
        info: *const vk::CommandBufferAllocateInfo<'_>,
        buffers: *mut vk::CommandBuffer,
    ) -> vk::Result {
        if hook.succeeds()
            && let Some(device) = hook.handle.owner()
        {
            Pools::of(&device).allocate(
                &device,
                &*info,
                array(buffers, (*info).command_buffer_count),
            );
        }
    }

    fn free(
        hook: Hook<vk::Device>,
        pool: vk::CommandPool,
        count: u32,
        buffers: *const vk::CommandBuffer,
    ) {
        let buffers = array(buffers, count);
        if hook.is_refused_recycle(buffers) {
            return;
        }
        let unfinished = Pools::of(hook.device).free(pool, buffers);
        hook.send_all(unfinished.into_iter().chain(destructions(hook, buffers)));
    }

    fn begin(
        hook: Hook<vk::CommandBuffer>,
        info: *const vk::CommandBufferBeginInfo<'_>,
    ) -> vk::Result {
        forget_recording(hook);
        if hook.succeeds() {
            Recorder::begin(Thread::current(), hook.handle, (*info).flags);
            inspect_inheritance(hook, (*info).p_inheritance_info);
        }
    }

    fn end(hook: Hook<vk::CommandBuffer>) -> vk::Result {
        hook.send_all(Recorder::end(Thread::current(), hook.handle));
    }

    fn reset(hook: Hook<vk::CommandBuffer>, _flags: vk::CommandBufferResetFlags) -> vk::Result {
        forget_recording(hook);
    }
);

unsafe fn forget_recording(hook: &super::Hook<'_, vk::CommandBuffer>) {
    // SAFETY: one thread at a time makes calls on a command buffer.
    let recording = || unsafe { Recorder::open(Thread::current(), hook.handle) };
    if recording().is_some_and(|it| it.has_ended()) && hook.is_refused_recycle(&[hook.handle]) {
        return;
    }
    if let Some(events @ [_, Some(_)]) = recording().map(|recording| recording.reset(hook.handle)) {
        hook.send_all(events.into_iter().flatten());
    }
}

unsafe fn inspect_inheritance(
    hook: &super::Hook<'_, vk::CommandBuffer>,
    info: *const vk::CommandBufferInheritanceInfo<'_>,
) {
    if !info.is_null() {
        // SAFETY: the app is beginning the command buffer. The info is ignored only for a primary.
        unsafe {
            record(hook.handle, Call::BeginCommandBuffer, hook.here, |list| {
                if list.is_secondary() {
                    list.inspect(chain_of(info));
                }
            });
        }
    }
}
