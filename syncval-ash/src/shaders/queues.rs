//! What we keep for each queue: a timeline that counts its runs, and command buffers of our own.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk;
use rustc_hash::FxHashMap;

use super::{Driver, Run};
use crate::lock;

/// The app's work is over when it destroys its device, and ours follows at once.
const PATIENCE_AT_THE_END: Duration = Duration::from_secs(2);

#[derive(Default)]
pub(super) struct Queues(Mutex<FxHashMap<vk::Queue, Arc<Queue>>>);

impl Queues {
    pub(super) fn get(
        &self,
        driver: &Arc<Driver>,
        handle: vk::Queue,
        family: u32,
    ) -> VkResult<Arc<Queue>> {
        let mut queues = lock(&self.0);
        if let Some(queue) = queues.get(&handle) {
            return Ok(queue.clone());
        }
        let queue = Arc::new(Queue::new(driver.clone(), family)?);
        Ok(queues.entry(handle).or_insert(queue).clone())
    }

    /// Gives false, and destroys nothing, if work is still running.
    ///
    /// # Safety
    ///
    /// No queue is used again.
    pub(super) unsafe fn destroy(&self) -> bool {
        let queues = std::mem::take(&mut *lock(&self.0));
        let is_running = |queue: &Arc<Queue>| {
            queue.wait(queue.submitted.load(Relaxed), PATIENCE_AT_THE_END) == Ok(false)
        };
        let are_idle = !queues.values().any(is_running);
        // SAFETY: the caller's promise, and the device is done with them or lost.
        queues.values().filter(|_| are_idle).for_each(|queue| unsafe { queue.destroy() });
        are_idle
    }
}

pub(super) struct Queue {
    driver: Arc<Driver>,
    pub(super) timeline: vk::Semaphore,
    /// Makes all earlier writes visible to the host, and holds up nothing on the device.
    pub(super) to_host: vk::CommandBuffer,
    planned: AtomicU64,
    submitted: AtomicU64,
    /// Only the thread that submits to the queue uses it.
    pool: vk::CommandPool,
    spare: Mutex<Vec<vk::CommandBuffer>>,
    /// Those not known to have finished, oldest first. Their memory must last until they have.
    runs: Mutex<VecDeque<Arc<Run>>>,
}

impl Queue {
    fn new(driver: Arc<Driver>, family: u32) -> VkResult<Self> {
        let mut queue = Self {
            driver,
            timeline: vk::Semaphore::null(),
            to_host: vk::CommandBuffer::null(),
            planned: AtomicU64::new(0),
            submitted: AtomicU64::new(0),
            pool: vk::CommandPool::null(),
            spare: Mutex::default(),
            runs: Mutex::default(),
        };
        // SAFETY: nothing else knows of what is made.
        unsafe { queue.create_objects(family).inspect_err(|_| queue.destroy()) }?;
        Ok(queue)
    }

    unsafe fn create_objects(&mut self, family: u32) -> VkResult<()> {
        let mut timeline =
            vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
        let semaphore = vk::SemaphoreCreateInfo::default().push_next(&mut timeline);
        let pool = vk::CommandPoolCreateInfo::default()
            .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
            .queue_family_index(family);
        let barrier = [vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::MEMORY_WRITE)
            .dst_access_mask(vk::AccessFlags::HOST_READ | vk::AccessFlags::HOST_WRITE)];
        let (src, dst) = (vk::PipelineStageFlags::ALL_COMMANDS, vk::PipelineStageFlags::HOST);
        // SAFETY: the device has timelines, and a queue of that family.
        unsafe {
            self.timeline = self.driver.create_semaphore(&semaphore, None)?;
            self.pool = self.driver.create_command_pool(&pool, None)?;
            self.to_host = self.record(|buffer| {
                let flags = vk::DependencyFlags::empty();
                self.driver.cmd_pipeline_barrier(buffer, src, dst, flags, &barrier, &[], &[]);
            })?;
        }
        Ok(())
    }

    /// The value of the timeline for the next run.
    pub(super) fn next_value(&self) -> u64 {
        self.planned.fetch_add(1, Relaxed) + 1
    }

    pub(super) fn keep(&self, run: Arc<Run>) {
        lock(&self.runs).push_back(run);
    }

    /// Has the runs that have finished give back their memory.
    pub(super) fn collect_finished(&self) {
        let mut runs = lock(&self.runs);
        while runs.front().is_some_and(|run| run.poll()) {
            runs.pop_front();
        }
    }

    /// The driver has accepted a signal of `value`.
    pub(super) fn note_submitted(&self, value: u64) {
        self.submitted.fetch_max(value, Relaxed);
    }

    pub(super) fn has_reached(&self, value: u64) -> VkResult<bool> {
        // SAFETY: the semaphore lives as long as the device.
        match unsafe { self.driver.get_semaphore_counter_value(self.timeline) }? {
            // Some systems release all waits in this way when the device is lost.
            u64::MAX => Err(vk::Result::ERROR_DEVICE_LOST),
            reached => Ok(reached >= value),
        }
    }

    /// Gives whether the timeline reached `value` in time.
    pub(super) fn wait(&self, value: u64, patience: Duration) -> VkResult<bool> {
        let (semaphores, values) = ([self.timeline], [value]);
        let info = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values);
        // SAFETY: the semaphore lives as long as the device.
        match unsafe { self.driver.wait_semaphores(&info, patience.as_nanos() as u64) } {
            Err(vk::Result::TIMEOUT) => Ok(false),
            result => result.map(|()| true),
        }
    }

    /// A command buffer with the commands that `write` records.
    ///
    /// # Safety
    ///
    /// The calling thread is submitting to the queue.
    pub(super) unsafe fn record(
        &self,
        write: impl FnOnce(vk::CommandBuffer),
    ) -> VkResult<vk::CommandBuffer> {
        let spare = lock(&self.spare).pop();
        let begin = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        // SAFETY: the caller's promise keeps the pool to one thread, and a spare is not pending.
        unsafe {
            let buffer = spare.map_or_else(|| self.allocate(), Ok)?;
            self.driver.begin_command_buffer(buffer, &begin)?;
            write(buffer);
            self.driver.end_command_buffer(buffer)?;
            Ok(buffer)
        }
    }

    /// Takes back command buffers that are not pending.
    pub(super) fn recycle(&self, buffers: &mut Vec<vk::CommandBuffer>) {
        lock(&self.spare).append(buffers);
    }

    unsafe fn allocate(&self) -> VkResult<vk::CommandBuffer> {
        let info = vk::CommandBufferAllocateInfo::default()
            .command_pool(self.pool)
            .command_buffer_count(1);
        // SAFETY: as for `record`.
        unsafe {
            let buffer = self.driver.allocate_command_buffers(&info)?[0];
            self.driver.adopt(buffer);
            Ok(buffer)
        }
    }

    unsafe fn destroy(&self) {
        lock(&self.runs).clear();
        // SAFETY: as for `Queues::destroy`.
        unsafe {
            self.driver.destroy_command_pool(self.pool, None);
            self.driver.destroy_semaphore(self.timeline, None);
        }
    }
}
