//! Submits, fences and semaphores.

use ash::prelude::VkResult;
use ash::vk;

use crate::{Cmd, Gpu, Queue, Stage, old_stages};

/// One batch for a queue.
#[must_use = "nothing happens until it is submitted"]
pub struct Batch<'a> {
    gpu: &'a Gpu<'a>,
    queue: Queue,
    commands: Vec<vk::CommandBuffer>,
    waits: Vec<vk::SemaphoreSubmitInfo<'static>>,
    signals: Vec<vk::SemaphoreSubmitInfo<'static>>,
    fence: vk::Fence,
}

impl Gpu<'_> {
    /// An empty batch.
    pub fn batch(&self, queue: Queue) -> Batch<'_> {
        let (commands, waits, signals, fence) = Default::default();
        Batch { gpu: self, queue, commands, waits, signals, fence }
    }

    /// An unsignalled fence.
    pub fn fence(&self) -> vk::Fence {
        // SAFETY: the default create info is valid.
        self.own(unsafe { self.create_fence(&Default::default(), None) }.unwrap())
    }

    /// Waits for a fence.
    #[track_caller]
    pub fn wait(&self, fence: vk::Fence) {
        const A_MINUTE: u64 = 60_000_000_000;
        // SAFETY: the fence is this device's.
        unsafe { self.wait_for_fences(&[fence], true, A_MINUTE) }.unwrap();
    }

    /// A binary semaphore.
    pub fn semaphore(&self, name: &str) -> vk::Semaphore {
        self.semaphore_with(name, &Default::default())
    }

    /// A timeline semaphore at zero.
    pub fn timeline(&self, name: &str) -> vk::Semaphore {
        let mut kind =
            vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
        self.semaphore_with(name, &vk::SemaphoreCreateInfo::default().push_next(&mut kind))
    }

    fn semaphore_with(&self, name: &str, info: &vk::SemaphoreCreateInfo<'_>) -> vk::Semaphore {
        // SAFETY: the create info points at live data.
        self.name(self.own(unsafe { self.create_semaphore(info, None) }.unwrap()), name)
    }
}

impl<'a> Cmd<'a> {
    /// Ends recording, and starts a batch with this command buffer.
    #[track_caller]
    pub fn batch(self) -> Batch<'a> {
        self.gpu.batch(self.queue).commands(self.end())
    }

    /// Ends recording and submits. Gives the submit's fence.
    #[track_caller]
    pub fn submit(self) -> vk::Fence {
        let fence = self.gpu.fence();
        self.batch().fence(fence).submit1();
        fence
    }

    /// Ends recording, submits and waits.
    #[track_caller]
    pub fn run(self) {
        self.gpu.wait(self.submit());
    }
}

impl Batch<'_> {
    /// Adds a command buffer that has ended.
    pub fn commands(mut self, command_buffer: vk::CommandBuffer) -> Self {
        self.commands.push(command_buffer);
        self
    }

    /// Waits on a binary semaphore.
    pub fn wait(self, semaphore: vk::Semaphore, stages: Stage) -> Self {
        self.wait_value(semaphore, 0, stages)
    }

    /// Signals a binary semaphore.
    pub fn signal(self, semaphore: vk::Semaphore, stages: Stage) -> Self {
        self.signal_value(semaphore, 0, stages)
    }

    /// Waits on a timeline semaphore.
    pub fn wait_value(mut self, semaphore: vk::Semaphore, value: u64, stages: Stage) -> Self {
        self.waits.push(operation(semaphore, value, stages));
        self
    }

    /// Signals a timeline semaphore.
    pub fn signal_value(mut self, semaphore: vk::Semaphore, value: u64, stages: Stage) -> Self {
        self.signals.push(operation(semaphore, value, stages));
        self
    }

    /// Signals a fence.
    pub fn fence(self, fence: vk::Fence) -> Self {
        Self { fence, ..self }
    }

    /// `vkQueueSubmit2`.
    #[track_caller]
    pub fn submit(self) {
        self.try_submit().unwrap();
    }

    /// `vkQueueSubmit`, whose signals have no stages.
    #[track_caller]
    pub fn submit1(self) {
        self.try_submit1().unwrap();
    }

    /// A [`submit`](Self::submit) that may fail.
    #[track_caller]
    pub fn try_submit(self) -> VkResult<()> {
        let info = |&raw| vk::CommandBufferSubmitInfo::default().command_buffer(raw);
        let commands: Vec<_> = self.commands.iter().map(info).collect();
        let batch = vk::SubmitInfo2::default()
            .wait_semaphore_infos(&self.waits)
            .command_buffer_infos(&commands)
            .signal_semaphore_infos(&self.signals);
        // SAFETY: the command buffers have ended, and no other thread is using the queue.
        unsafe { self.gpu.queue_submit2(self.queue.raw, &[batch], self.fence) }
    }

    /// A [`submit1`](Self::submit1) that may fail.
    #[track_caller]
    pub fn try_submit1(self) -> VkResult<()> {
        let split = |operations: &[vk::SemaphoreSubmitInfo<'_>]| -> (Vec<_>, Vec<_>) {
            operations.iter().map(|it| (it.semaphore, it.value)).unzip()
        };
        let ((waits, wait_values), (signals, signal_values)) =
            (split(&self.waits), split(&self.signals));
        let stages: Vec<_> = self.waits.iter().map(|wait| old_stages(wait.stage_mask)).collect();
        let mut values = vk::TimelineSemaphoreSubmitInfo::default()
            .wait_semaphore_values(&wait_values)
            .signal_semaphore_values(&signal_values);
        let mut batch = vk::SubmitInfo::default()
            .wait_semaphores(&waits)
            .wait_dst_stage_mask(&stages)
            .command_buffers(&self.commands)
            .signal_semaphores(&signals);
        if self.gpu.api_version >= vk::API_VERSION_1_2 {
            batch = batch.push_next(&mut values);
        }
        // SAFETY: the command buffers have ended, and no other thread is using the queue.
        unsafe { self.gpu.queue_submit(self.queue.raw, &[batch], self.fence) }
    }
}

fn operation(
    semaphore: vk::Semaphore,
    value: u64,
    stages: Stage,
) -> vk::SemaphoreSubmitInfo<'static> {
    vk::SemaphoreSubmitInfo::default().semaphore(semaphore).value(value).stage_mask(stages)
}
