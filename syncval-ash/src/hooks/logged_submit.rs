//! Submitting batches whose shaders log: the app's, each followed by one of ours.

use ash::vk;

use crate::raw::{array, chained};
use crate::recording::Recorder;
use crate::shaders::{Batch, Revision};

/// What the two kinds of submit info have in common.
pub(super) trait SubmitInfo: Copy {
    /// How it names a command buffer.
    type Buffer: Copy;
    /// What a batch of ours points to.
    type Own;

    unsafe fn buffers(&self) -> &[Self::Buffer];
    unsafe fn can_grow(&self) -> bool;
    fn handle(buffer: &Self::Buffer) -> vk::CommandBuffer;
    fn buffer(handle: vk::CommandBuffer) -> Self::Buffer;
    fn with_buffers(self, buffers: &[Self::Buffer]) -> Self;
    fn own(revision: &Revision) -> Self::Own;
    fn own_batch(revision: &Revision, own: &Self::Own) -> Self;
}

/// # Safety
///
/// `info` is valid.
pub(super) unsafe fn read<T: SubmitInfo>(info: &T) -> Batch {
    // SAFETY: the caller's promise.
    let (buffers, can_grow) = unsafe { (info.buffers(), info.can_grow()) };
    let scripts = buffers.iter().map(|buffer| Recorder::script_of(T::handle(buffer))).collect();
    Batch { scripts, can_grow }
}

/// Gives `submit` the batches as they are once revised.
///
/// # Safety
///
/// The batches are valid.
pub(super) unsafe fn revised<T: SubmitInfo>(
    given: &[T],
    revisions: &[Revision],
    submit: impl FnOnce(&[T]) -> vk::Result,
) -> vk::Result {
    let storage = Vec::from_iter(revisions.iter().map(|revision| {
        // SAFETY: the caller's promise.
        let mut buffers = unsafe { given[revision.batch].buffers() }.to_vec();
        for &(place, handle) in revision.insertions.iter().rev() {
            buffers.insert(place, T::buffer(handle));
        }
        (buffers, T::own(revision))
    }));
    let mut batches = given.to_vec();
    for (revision, (buffers, own)) in revisions.iter().zip(&storage).rev() {
        batches[revision.batch] = given[revision.batch].with_buffers(buffers);
        batches.insert(revision.batch + 1, T::own_batch(revision, own));
    }
    submit(&batches)
}

impl<'a> SubmitInfo for vk::SubmitInfo<'a> {
    type Buffer = vk::CommandBuffer;
    type Own = vk::TimelineSemaphoreSubmitInfo<'a>;

    unsafe fn buffers(&self) -> &[Self::Buffer] {
        // SAFETY: the info is valid.
        unsafe { array(self.p_command_buffers, self.command_buffer_count) }
    }

    unsafe fn can_grow(&self) -> bool {
        // SAFETY: the info is valid.
        unsafe { chained::<vk::DeviceGroupSubmitInfo<'_>>(self.p_next) }.is_none()
    }

    fn handle(buffer: &Self::Buffer) -> vk::CommandBuffer {
        *buffer
    }

    fn buffer(handle: vk::CommandBuffer) -> Self::Buffer {
        handle
    }

    fn with_buffers(self, buffers: &[Self::Buffer]) -> Self {
        Self {
            command_buffer_count: buffers.len() as u32,
            p_command_buffers: buffers.as_ptr(),
            ..self
        }
    }

    fn own(revision: &Revision) -> Self::Own {
        Self::Own {
            signal_semaphore_value_count: 1,
            p_signal_semaphore_values: &revision.value,
            ..Default::default()
        }
    }

    fn own_batch(revision: &Revision, own: &Self::Own) -> Self {
        let signal = Self {
            p_next: std::ptr::from_ref(own).cast(),
            signal_semaphore_count: 1,
            p_signal_semaphores: &revision.timeline,
            ..Default::default()
        };
        signal.with_buffers(std::slice::from_ref(&revision.to_host))
    }
}

impl<'a> SubmitInfo for vk::SubmitInfo2<'a> {
    type Buffer = vk::CommandBufferSubmitInfo<'a>;
    type Own = ([Self::Buffer; 1], vk::SemaphoreSubmitInfo<'a>);

    unsafe fn buffers(&self) -> &[Self::Buffer] {
        // SAFETY: the info is valid.
        unsafe { array(self.p_command_buffer_infos, self.command_buffer_info_count) }
    }

    unsafe fn can_grow(&self) -> bool {
        true
    }

    fn handle(buffer: &Self::Buffer) -> vk::CommandBuffer {
        buffer.command_buffer
    }

    fn buffer(handle: vk::CommandBuffer) -> Self::Buffer {
        Self::Buffer::default().command_buffer(handle)
    }

    fn with_buffers(self, buffers: &[Self::Buffer]) -> Self {
        let (count, first) = (buffers.len() as u32, buffers.as_ptr());
        Self { command_buffer_info_count: count, p_command_buffer_infos: first, ..self }
    }

    fn own(revision: &Revision) -> Self::Own {
        let signal = vk::SemaphoreSubmitInfo::default()
            .semaphore(revision.timeline)
            .value(revision.value)
            .stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS);
        ([Self::buffer(revision.to_host)], signal)
    }

    fn own_batch(_: &Revision, (buffers, signal): &Self::Own) -> Self {
        Self {
            signal_semaphore_info_count: 1,
            p_signal_semaphore_infos: signal,
            ..Default::default()
        }
        .with_buffers(buffers)
    }
}
