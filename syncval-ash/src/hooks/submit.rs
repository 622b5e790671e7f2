//! Work given to a queue.

use std::ffi::c_void;

use ash::vk;

use syncval_core::input::{Event, SemaphoreOp, SparseBind, Step, Submit};

use super::Hook;
use super::cmd::barriers::stages2;
use crate::raw::{array, chained};
use crate::recording::Recorder;
use crate::session::{Batch, QueueCall, in_order};

hooks!(
    fn submit(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::SubmitInfo<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        attempt(hook, fence, Valid::batches(batches, count));
    }

    fn submit2(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::SubmitInfo2<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        attempt(hook, fence, Valid::batches(batches, count));
    }

    fn bind_sparse(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::BindSparseInfo<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        let mut submit = Box::<Submit>::from(start(hook, fence));
        for batch in array(batches, count) {
            let (wait_values, signal_values) = timeline_values(batch.p_next);
            let waits = array(batch.p_wait_semaphores, batch.wait_semaphore_count);
            let signals = array(batch.p_signal_semaphores, batch.signal_semaphore_count);
            let before = submit.sparse_binds.len();
            submit.sparse_binds.extend(sparse_binds(batch));
            let work = Step::BindSparse { count: (submit.sparse_binds.len() - before) as u32 };
            submit.steps.extend(in_order(
                operations(waits, wait_values, &[]),
                std::iter::once(work),
                operations(signals, signal_values, &[]),
            ));
        }
        let commands = submit.steps.len() + submit.sparse_binds.len();
        hook.attempt(Event::Submit(submit), commands as u64);
    }
);

#[inline(always)]
fn start(hook: &Hook<'_, vk::Queue>, fence: vk::Fence) -> QueueCall {
    hook.device.unloaded.count_submit(hook.device);
    QueueCall { site: hook.site(), queue: hook.handle, fence }
}

/// Like [`Hook::attempt`], for batches of command buffers.
#[inline(always)]
fn attempt(
    hook: &Hook<'_, vk::Queue>,
    fence: vk::Fence,
    batches: impl Iterator<Item: Batch> + Clone,
) {
    let mut commands = 0;
    for batch in batches.clone() {
        commands += batch.buffers().map(Recorder::commands_in).sum::<u64>();
    }
    hook.fulfil(hook.device.session.promise_submit(start(hook, fence), batches, commands));
}

/// A batch of the call in progress, whose pointers are therefore valid.
#[derive(Clone, Copy)]
struct Valid<T>(T);

impl<T> Valid<&T> {
    /// # Safety
    /// The array, and all that its batches point to, must be valid while the result is in use.
    #[inline(always)]
    unsafe fn batches(first: *const T, count: u32) -> impl Iterator<Item = Self> + Clone {
        // SAFETY: the caller's promise.
        unsafe { array(first, count) }.iter().map(Self)
    }
}

impl Batch for Valid<&vk::SubmitInfo<'_>> {
    #[inline(always)]
    fn waits(self) -> impl Iterator<Item = SemaphoreOp> {
        let Self(batch) = self;
        // SAFETY: the batch is valid.
        unsafe {
            operations(
                array(batch.p_wait_semaphores, batch.wait_semaphore_count),
                timeline_values(batch.p_next).0,
                array(batch.p_wait_dst_stage_mask, batch.wait_semaphore_count),
            )
        }
    }

    #[inline(always)]
    fn buffers(self) -> impl Iterator<Item = vk::CommandBuffer> {
        // SAFETY: the batch is valid.
        unsafe { array(self.0.p_command_buffers, self.0.command_buffer_count) }.iter().copied()
    }

    #[inline(always)]
    fn signals(self) -> impl Iterator<Item = SemaphoreOp> {
        let Self(batch) = self;
        // SAFETY: the batch is valid.
        unsafe {
            let semaphores = array(batch.p_signal_semaphores, batch.signal_semaphore_count);
            operations(semaphores, timeline_values(batch.p_next).1, &[])
        }
    }
}

impl Batch for Valid<&vk::SubmitInfo2<'_>> {
    #[inline(always)]
    fn waits(self) -> impl Iterator<Item = SemaphoreOp> {
        let Self(batch) = self;
        // SAFETY: the batch is valid.
        let infos = unsafe { array(batch.p_wait_semaphore_infos, batch.wait_semaphore_info_count) };
        infos.iter().map(operation2)
    }

    #[inline(always)]
    fn buffers(self) -> impl Iterator<Item = vk::CommandBuffer> {
        let Self(batch) = self;
        // SAFETY: the batch is valid.
        let infos = unsafe { array(batch.p_command_buffer_infos, batch.command_buffer_info_count) };
        infos.iter().map(|info| info.command_buffer)
    }

    #[inline(always)]
    fn signals(self) -> impl Iterator<Item = SemaphoreOp> {
        let Self(batch) = self;
        // SAFETY: the batch is valid.
        let infos =
            unsafe { array(batch.p_signal_semaphore_infos, batch.signal_semaphore_info_count) };
        infos.iter().map(operation2)
    }
}

#[inline(always)]
fn operation2(info: &vk::SemaphoreSubmitInfo<'_>) -> SemaphoreOp {
    SemaphoreOp { semaphore: info.semaphore, value: info.value, stages: info.stage_mask }
}

/// The values to wait for, and to signal. Either may be left out if no semaphore is a timeline.
unsafe fn timeline_values<'a>(next: *const c_void) -> (&'a [u64], &'a [u64]) {
    // SAFETY: the chain is valid.
    unsafe {
        chained::<vk::TimelineSemaphoreSubmitInfo<'_>>(next).map_or((&[], &[]), |info| {
            (
                array(info.p_wait_semaphore_values, info.wait_semaphore_value_count),
                array(info.p_signal_semaphore_values, info.signal_semaphore_value_count),
            )
        })
    }
}

fn operations(
    semaphores: &[vk::Semaphore],
    values: &[u64],
    stages: &[vk::PipelineStageFlags],
) -> impl Iterator<Item = SemaphoreOp> {
    semaphores.iter().enumerate().map(|(index, &semaphore)| SemaphoreOp {
        semaphore,
        value: values.get(index).copied().unwrap_or(0),
        stages: stages.get(index).map_or(vk::PipelineStageFlags2::ALL_COMMANDS, |&it| stages2(it)),
    })
}

unsafe fn sparse_binds(batch: &vk::BindSparseInfo<'_>) -> impl Iterator<Item = SparseBind> {
    // SAFETY: the batch is valid.
    unsafe {
        let buffers =
            array(batch.p_buffer_binds, batch.buffer_bind_count).iter().flat_map(|info| {
                let binds = array(info.p_binds, info.bind_count).iter();
                binds.map(|&bind| SparseBind::Buffer { buffer: info.buffer, bind })
            });
        let opaque = array(batch.p_image_opaque_binds, batch.image_opaque_bind_count);
        let opaque = opaque.iter().flat_map(|info| {
            let binds = array(info.p_binds, info.bind_count).iter();
            binds.map(|&bind| SparseBind::OpaqueImage { image: info.image, bind })
        });
        let images = array(batch.p_image_binds, batch.image_bind_count).iter().flat_map(|info| {
            let binds = array(info.p_binds, info.bind_count).iter();
            binds.map(|&bind| SparseBind::Image { image: info.image, bind })
        });
        buffers.chain(opaque).chain(images)
    }
}
