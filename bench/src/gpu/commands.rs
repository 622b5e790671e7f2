//! Recording, barriers, submits, and frames in flight.

use ash::vk::{self, AccessFlags2 as Access, ImageLayout as Layout, PipelineStageFlags2 as Stage};
use syncval_test_layer::queues::GRAPHICS;

use super::{Gpu, Image, call};

pub const IN_FLIGHT: usize = 2;

/// A semaphore and a value, which a binary one ignores.
type Point = (vk::Semaphore, u64);

/// One side of a barrier. The layout matters only to images.
#[derive(Clone, Copy)]
pub struct Use(Stage, Access, Layout);

const fn both(a: Access, b: Access) -> Access {
    Access::from_raw(a.as_raw() | b.as_raw())
}

impl Use {
    pub const NOTHING: Self = Self(Stage::NONE, Access::NONE, Layout::UNDEFINED);
    pub const TRANSFER: Self = Self(
        Stage::TRANSFER,
        both(Access::TRANSFER_READ, Access::TRANSFER_WRITE),
        Layout::TRANSFER_DST_OPTIMAL,
    );
    pub const COMPUTE: Self = Self(
        Stage::COMPUTE_SHADER,
        both(Access::SHADER_READ, Access::SHADER_WRITE),
        Layout::GENERAL,
    );
    pub const CAMERA: Self = Self(Stage::VERTEX_SHADER, Access::UNIFORM_READ, Layout::UNDEFINED);
    pub const ANY_READ: Self = Self(Stage::ALL_COMMANDS, Access::MEMORY_READ, Layout::GENERAL);
    pub const SAMPLED: Self =
        Self(Stage::FRAGMENT_SHADER, Access::SHADER_READ, Layout::SHADER_READ_ONLY_OPTIMAL);
    pub const COLOR: Self = Self(
        Stage::COLOR_ATTACHMENT_OUTPUT,
        both(Access::COLOR_ATTACHMENT_READ, Access::COLOR_ATTACHMENT_WRITE),
        Layout::COLOR_ATTACHMENT_OPTIMAL,
    );
    pub const DEPTH: Self = Self(
        Stage::from_raw(Stage::EARLY_FRAGMENT_TESTS.as_raw() | Stage::LATE_FRAGMENT_TESTS.as_raw()),
        both(Access::DEPTH_STENCIL_ATTACHMENT_READ, Access::DEPTH_STENCIL_ATTACHMENT_WRITE),
        Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    );
    /// Indirect commands, indices and vertices.
    pub const GEOMETRY: Self = Self(
        Stage::from_raw(Stage::DRAW_INDIRECT.as_raw() | Stage::VERTEX_INPUT.as_raw()),
        both(
            Access::INDIRECT_COMMAND_READ,
            both(Access::INDEX_READ, Access::VERTEX_ATTRIBUTE_READ),
        ),
        Layout::UNDEFINED,
    );
    pub const BUILD: Self = Self(
        Stage::ACCELERATION_STRUCTURE_BUILD_KHR,
        both(Access::ACCELERATION_STRUCTURE_READ_KHR, Access::ACCELERATION_STRUCTURE_WRITE_KHR),
        Layout::UNDEFINED,
    );
    pub const TRACE: Self = Self(
        Stage::RAY_TRACING_SHADER_KHR,
        both(Access::ACCELERATION_STRUCTURE_READ_KHR, Access::SHADER_WRITE),
        Layout::UNDEFINED,
    );

    /// The same use, in the layout that serves for all.
    pub fn in_general(self) -> Self {
        Self(self.0, self.1, Layout::GENERAL)
    }

    /// The same use, with contents that need not be kept.
    pub fn discarded(self) -> Self {
        Self(self.0, self.1, Layout::UNDEFINED)
    }

    pub fn layout(self) -> Layout {
        self.2
    }

    /// Both uses, in the layout of this one.
    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1, self.2)
    }

    /// A dependency from this use in subpass `src` to `next` in subpass `dst`.
    pub fn between(self, src: u32, dst: u32, next: Self) -> vk::SubpassDependency {
        let stages = |of: Self| vk::PipelineStageFlags::from_raw(of.0.as_raw() as u32);
        let access = |of: Self| vk::AccessFlags::from_raw(of.1.as_raw() as u32);
        vk::SubpassDependency::default()
            .src_subpass(src)
            .dst_subpass(dst)
            .src_stage_mask(stages(self))
            .src_access_mask(access(self))
            .dst_stage_mask(stages(next))
            .dst_access_mask(access(next))
    }

    pub fn before(self, next: Self) -> vk::MemoryBarrier2<'static> {
        vk::MemoryBarrier2::default()
            .src_stage_mask(self.0)
            .src_access_mask(self.1)
            .dst_stage_mask(next.0)
            .dst_access_mask(next.1)
    }
}

impl Gpu {
    pub fn barrier(&self, cb: vk::CommandBuffer, from: Use, to: Use) {
        let barriers = [from.before(to)];
        call!(
            self.cmd_pipeline_barrier2(
                cb,
                &vk::DependencyInfo::default().memory_barriers(&barriers)
            )
        );
    }

    /// A barrier on all of a buffer.
    pub fn buffer_barrier(&self, cb: vk::CommandBuffer, buffer: vk::Buffer, from: Use, to: Use) {
        let barriers = [vk::BufferMemoryBarrier2::default()
            .src_stage_mask(from.0)
            .src_access_mask(from.1)
            .dst_stage_mask(to.0)
            .dst_access_mask(to.1)
            .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .buffer(buffer)
            .size(vk::WHOLE_SIZE)];
        let dependency = vk::DependencyInfo::default().buffer_memory_barriers(&barriers);
        call!(self.cmd_pipeline_barrier2(cb, &dependency));
    }

    pub fn transition(&self, cb: vk::CommandBuffer, image: Image, from: Use, to: Use) {
        let barriers = [vk::ImageMemoryBarrier2 {
            src_stage_mask: from.0,
            src_access_mask: from.1,
            old_layout: from.2,
            dst_stage_mask: to.0,
            dst_access_mask: to.1,
            new_layout: to.2,
            src_queue_family_index: vk::QUEUE_FAMILY_IGNORED,
            dst_queue_family_index: vk::QUEUE_FAMILY_IGNORED,
            image: image.handle,
            subresource_range: image.range,
            ..Default::default()
        }];
        call!(self.cmd_pipeline_barrier2(
            cb,
            &vk::DependencyInfo::default().image_memory_barriers(&barriers)
        ));
    }

    /// Copies between places, each a buffer and an offset.
    pub fn copy(
        &self,
        cb: vk::CommandBuffer,
        from: (vk::Buffer, u64),
        to: (vk::Buffer, u64),
        size: u64,
    ) {
        let region = vk::BufferCopy { src_offset: from.1, dst_offset: to.1, size };
        call!(self.cmd_copy_buffer(cb, from.0, to.0, &[region]));
    }

    /// Copies into a square of the first layer in the image's range.
    pub fn copy_to_image(
        &self,
        cb: vk::CommandBuffer,
        from: (vk::Buffer, u64),
        image: Image,
        usage: Use,
        [x, y]: [i32; 2],
        side: u32,
    ) {
        let layer = vk::ImageSubresourceLayers::default()
            .aspect_mask(image.range.aspect_mask)
            .base_array_layer(image.range.base_array_layer)
            .layer_count(1);
        let region = vk::BufferImageCopy::default()
            .buffer_offset(from.1)
            .image_subresource(layer)
            .image_offset(vk::Offset3D { x, y, z: 0 })
            .image_extent(vk::Extent3D { width: side, height: side, depth: 1 });
        call!(self.cmd_copy_buffer_to_image(cb, from.0, image.handle, usage.layout(), &[region]));
    }

    /// Submits one batch.
    pub fn submit(
        &self,
        queue: vk::Queue,
        cb: Option<vk::CommandBuffer>,
        wait: Option<Point>,
        signal: Option<Point>,
        fence: vk::Fence,
    ) {
        let point = |(semaphore, value)| {
            vk::SemaphoreSubmitInfo::default()
                .semaphore(semaphore)
                .value(value)
                .stage_mask(Stage::ALL_COMMANDS)
        };
        let (wait, signal) = (wait.map(point), signal.map(point));
        let cb = cb.map(|cb| vk::CommandBufferSubmitInfo::default().command_buffer(cb));
        let info = vk::SubmitInfo2::default()
            .wait_semaphore_infos(wait.as_slice())
            .command_buffer_infos(cb.as_slice())
            .signal_semaphore_infos(signal.as_slice());
        call!(self.queue_submit2(queue, &[info], fence)).unwrap();
    }

    /// Records, submits and waits.
    pub fn run_once(&'static self, record: impl FnOnce(vk::CommandBuffer)) {
        let commands = Commands::primary(self, GRAPHICS, 1);
        self.submit(self.graphics, Some(commands.record(0, record)), None, None, vk::Fence::null());
        self.wait_idle();
        call!(self.destroy_command_pool(commands.pool, None));
    }

    /// Runs `count` steps, a thousand to a submit, so that setting up does not set the peak of memory.
    pub fn run_in_batches(
        &'static self,
        count: usize,
        mut step: impl FnMut(vk::CommandBuffer, usize),
    ) {
        const BATCH: usize = 1000;
        for first in (0..count).step_by(BATCH) {
            self.run_once(|cb| (first..count).take(BATCH).for_each(|index| step(cb, index)));
        }
    }

    pub fn semaphore(&self, kind: vk::SemaphoreType) -> vk::Semaphore {
        let mut kind = vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        call!(self.create_semaphore(&info, None)).unwrap()
    }

    /// A fence that starts signalled.
    pub fn fence(&self) -> vk::Fence {
        let info = vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED);
        call!(self.create_fence(&info, None)).unwrap()
    }

    pub fn wait_and_reset(&self, fence: vk::Fence) {
        call!(self.wait_for_fences(&[fence], true, u64::MAX)).unwrap();
        call!(self.reset_fences(&[fence])).unwrap();
    }
}

/// A command pool and its buffers.
pub struct Commands {
    gpu: &'static Gpu,
    pool: vk::CommandPool,
    pub buffers: Vec<vk::CommandBuffer>,
}

impl Commands {
    pub fn primary(gpu: &'static Gpu, family: u32, count: usize) -> Self {
        Self::new(gpu, family, vk::CommandBufferLevel::PRIMARY, count)
    }

    pub fn secondary(gpu: &'static Gpu, count: usize) -> Self {
        Self::new(gpu, GRAPHICS, vk::CommandBufferLevel::SECONDARY, count)
    }

    fn new(gpu: &'static Gpu, family: u32, level: vk::CommandBufferLevel, count: usize) -> Self {
        let info = vk::CommandPoolCreateInfo::default().queue_family_index(family);
        let pool = call!(gpu.create_command_pool(&info, None)).unwrap();
        let info = vk::CommandBufferAllocateInfo::default()
            .command_pool(pool)
            .level(level)
            .command_buffer_count(count as u32);
        Self { gpu, pool, buffers: call!(gpu.allocate_command_buffers(&info)).unwrap() }
    }

    pub fn reset(&self) {
        let gpu = self.gpu;
        call!(gpu.reset_command_pool(self.pool, Default::default())).unwrap();
    }

    /// Records a buffer for one submit.
    pub fn record(
        &self,
        index: usize,
        record: impl FnOnce(vk::CommandBuffer),
    ) -> vk::CommandBuffer {
        self.record_as(
            index,
            vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT,
            &Default::default(),
            record,
        )
    }

    pub fn record_as(
        &self,
        index: usize,
        usage: vk::CommandBufferUsageFlags,
        inheritance: &vk::CommandBufferInheritanceInfo,
        record: impl FnOnce(vk::CommandBuffer),
    ) -> vk::CommandBuffer {
        let (gpu, cb) = (self.gpu, self.buffers[index]);
        let info = vk::CommandBufferBeginInfo::default().flags(usage).inheritance_info(inheritance);
        call!(gpu.begin_command_buffer(cb, &info)).unwrap();
        record(cb);
        call!(gpu.end_command_buffer(cb)).unwrap();
        cb
    }
}

/// The usual frame loop, on the graphics queue.
pub struct Frames {
    gpu: &'static Gpu,
    slots: [(Commands, vk::Fence); IN_FLIGHT],
    count: usize,
}

impl Frames {
    pub fn new(gpu: &'static Gpu) -> Self {
        let slots = std::array::from_fn(|_| (Commands::primary(gpu, GRAPHICS, 1), gpu.fence()));
        Self { gpu, slots, count: 0 }
    }

    /// Waits for the oldest frame in flight, then records and submits a new one in its slot.
    pub fn next(&mut self, record: impl FnOnce(vk::CommandBuffer, usize)) {
        let slot = self.count % IN_FLIGHT;
        self.count += 1;
        let (commands, fence) = &self.slots[slot];
        self.gpu.wait_and_reset(*fence);
        commands.reset();
        let cb = commands.record(0, |cb| record(cb, slot));
        self.gpu.submit(self.gpu.graphics, Some(cb), None, None, *fence);
    }
}
