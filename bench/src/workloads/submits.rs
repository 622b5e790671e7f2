//! Workloads of many submits.

use std::array;

use ash::vk;
use syncval_test_layer::queues::{COMPUTE, GRAPHICS, TRANSFER};

use super::Ready;
use super::compute::{BUFFER_SIZE, Kernel};
use crate::gpu::{Commands, Gpu, IN_FLIGHT, call};

/// A timeline on which each submit waits for the one before.
pub struct Relay {
    gpu: &'static Gpu,
    timeline: vk::Semaphore,
    value: u64,
}

impl Relay {
    pub fn new(gpu: &'static Gpu) -> Self {
        Self { gpu, timeline: gpu.semaphore(vk::SemaphoreType::TIMELINE), value: 0 }
    }

    /// Returns the value that the submit signals.
    pub fn submit(&mut self, queue: vk::Queue, cb: vk::CommandBuffer) -> u64 {
        let [wait, signal] = [self.value, self.value + 1].map(|value| Some((self.timeline, value)));
        self.gpu.submit(queue, Some(cb), wait, signal, vk::Fence::null());
        self.value += 1;
        self.value
    }

    pub fn wait(&self, value: u64) {
        let (gpu, semaphores, values) = (self.gpu, [self.timeline], [value]);
        let info = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values);
        call!(gpu.wait_semaphores(&info, u64::MAX)).unwrap();
    }
}

/// Data on its way through three queues: uploaded, transformed, and gathered.
struct Parcel {
    input: vk::Buffer,
    output: vk::Buffer,
    set: vk::DescriptorSet,
    /// Its place in the staging buffer and in the gathered one.
    offset: u64,
}

/// One frame's parcels, and a command buffer for each queue and each batch of them.
struct Shipment {
    gpu: &'static Gpu,
    kernel: Kernel,
    parcels: Vec<Parcel>,
    staging: vk::Buffer,
    gathered: vk::Buffer,
    commands: [Commands; 3],
}

impl Shipment {
    const BATCH: usize = 8;

    fn new(gpu: &'static Gpu, submits: usize) -> Self {
        let count = submits / 3 * Self::BATCH;
        let kernel = Kernel::new(gpu, count);
        let parcel = |index| {
            let (input, output) = (gpu.buffer(BUFFER_SIZE), gpu.buffer(BUFFER_SIZE));
            Parcel { input, output, set: kernel.set(input, output), offset: index * BUFFER_SIZE }
        };
        let parcels = (0..count as u64).map(parcel).collect();
        let bytes = count as u64 * BUFFER_SIZE;
        let commands =
            [TRANSFER, COMPUTE, GRAPHICS].map(|family| Commands::primary(gpu, family, submits / 3));
        Self {
            gpu,
            kernel,
            parcels,
            staging: gpu.staging(bytes).0,
            gathered: gpu.buffer(bytes),
            commands,
        }
    }

    /// Hands each command buffer to `submit` as soon as it is recorded.
    fn record(
        &self,
        usage: vk::CommandBufferUsageFlags,
        mut submit: impl FnMut(vk::Queue, vk::CommandBuffer),
    ) {
        let gpu = self.gpu;
        self.commands.iter().for_each(Commands::reset);
        for (index, batch) in self.parcels.chunks(Self::BATCH).enumerate() {
            let record = |pool: usize, commands: &dyn Fn(vk::CommandBuffer)| {
                self.commands[pool].record_as(index, usage, &Default::default(), commands)
            };
            let upload = |cb| {
                batch.iter().for_each(|it| {
                    gpu.copy(cb, (self.staging, it.offset), (it.input, 0), BUFFER_SIZE)
                })
            };
            let transform = |cb| {
                self.kernel.pipeline.bind(gpu, cb);
                batch.iter().for_each(|it| self.kernel.dispatch(cb, it.set));
            };
            let gather = |cb| {
                batch.iter().for_each(|it| {
                    gpu.copy(cb, (it.output, 0), (self.gathered, it.offset), BUFFER_SIZE)
                })
            };
            submit(gpu.transfer, record(0, &upload));
            submit(gpu.compute, record(1, &transform));
            submit(gpu.graphics, record(2, &gather));
        }
    }
}

/// Small submits over three queues and a timeline.
pub fn queues(gpu: &'static Gpu, size: usize) -> Ready {
    let mut relay = Relay::new(gpu);
    let mut slots: [_; IN_FLIGHT] = array::from_fn(|_| (Shipment::new(gpu, size), 0));
    Ok(Box::new(move || {
        slots.rotate_left(1);
        let (shipment, done_at) = &mut slots[0];
        relay.wait(*done_at);
        shipment.record(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT, |queue, cb| {
            *done_at = relay.submit(queue, cb)
        });
    }))
}

/// The same with no host wait, and so with command buffers that are recorded only once.
pub fn never_waits(gpu: &'static Gpu, size: usize) -> Ready {
    let mut relay = Relay::new(gpu);
    let mut submits = Vec::new();
    Shipment::new(gpu, size).record(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE, |queue, cb| {
        submits.push((queue, cb))
    });
    Ok(Box::new(move || submits.iter().for_each(|&(queue, cb)| _ = relay.submit(queue, cb))))
}

/// Empty submits, each linked to the next by a binary semaphore of its own.
pub fn chain(gpu: &'static Gpu, size: usize) -> Ready {
    let links: Vec<_> = (1..size).map(|_| (gpu.semaphore(vk::SemaphoreType::BINARY), 0)).collect();
    let fence = gpu.fence();
    Ok(Box::new(move || {
        gpu.wait_and_reset(fence);
        let mut wait = None;
        for &link in &links {
            gpu.submit(gpu.graphics, None, wait.replace(link), Some(link), vk::Fence::null());
        }
        gpu.submit(gpu.graphics, None, wait, None, fence);
    }))
}
