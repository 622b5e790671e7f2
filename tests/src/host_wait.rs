//! What the host does with timelines and queues, and work that is recorded in one line.

use ash::vk;

use crate::{Batch, Cmd, Gpu, Queue};

/// A timeout, in nanoseconds, that only a hang reaches.
pub const PATIENCE: u64 = 60_000_000_000;

impl Gpu<'_> {
    /// A batch for `queue` with one new command buffer.
    pub fn record(&self, queue: Queue, record: impl FnOnce(Cmd)) -> Batch<'_> {
        let cmd = self.begin_on(queue);
        record(cmd);
        cmd.batch()
    }

    /// Signals a timeline from the host.
    #[track_caller]
    pub fn signal(&self, timeline: vk::Semaphore, value: u64) {
        let info = vk::SemaphoreSignalInfo::default().semaphore(timeline).value(value);
        // SAFETY: the semaphore is a timeline of this device.
        unsafe { self.signal_semaphore(&info) }.unwrap();
    }

    /// Waits until a timeline has reached `value`.
    #[track_caller]
    pub fn reach(&self, timeline: vk::Semaphore, value: u64) {
        let (timelines, values) = ([timeline], [value]);
        let info = vk::SemaphoreWaitInfo::default().semaphores(&timelines).values(&values);
        // SAFETY: the semaphore is a timeline of this device.
        unsafe { self.wait_semaphores(&info, PATIENCE) }.unwrap();
    }

    /// Reads a timeline's value until it has reached `value`.
    #[track_caller]
    pub fn poll(&self, timeline: vk::Semaphore, value: u64) {
        // SAFETY: the semaphore is a timeline of this device.
        while unsafe { self.get_semaphore_counter_value(timeline) }.unwrap() < value {
            std::thread::yield_now();
        }
    }
}
