//! Barriers, in both spellings.

use ash::vk;

use crate::{Access, Buffer, Cmd, Image, Layout, Queue, Scope, Stage};

/// A memory, buffer or image barrier.
#[derive(Clone, Copy, Debug)]
pub struct Barrier {
    src: Scope,
    dst: Scope,
    target: Target,
    families: [u32; 2],
}

#[derive(Clone, Copy, Debug)]
enum Target {
    Memory,
    Buffer(Buffer),
    Image(vk::Image, vk::ImageSubresourceRange, [Layout; 2]),
}

impl Barrier {
    /// A memory barrier.
    pub fn new(src: Scope, dst: Scope) -> Self {
        Self { src, dst, target: Target::Memory, families: [vk::QUEUE_FAMILY_IGNORED; 2] }
    }

    /// Narrows it to the buffer's bytes.
    pub fn buffer(self, buffer: Buffer) -> Self {
        Self { target: Target::Buffer(buffer), ..self }
    }

    /// Narrows it to the image's subresources, with no transition.
    pub fn image(self, image: Image) -> Self {
        self.transition(image, image.layout, image.layout)
    }

    /// Narrows it to the image's subresources, and changes their layout.
    pub fn transition(self, image: Image, from: Layout, to: Layout) -> Self {
        Self { target: Target::Image(image.raw, image.range, [from, to]), ..self }
    }

    /// Makes it one half of a transfer of ownership between the families of these queues.
    pub fn transfer(self, from: Queue, to: Queue) -> Self {
        self.families(from.family, to.family)
    }

    /// Sets its queue family indices.
    pub fn families(self, src: u32, dst: u32) -> Self {
        Self { families: [src, dst], ..self }
    }
}

/// Sorts barriers into the three arrays of either spelling, whose fields differ only in the masks.
macro_rules! sort_barriers {
    ($barriers:expr, $memory:ident, $buffer:ident, $image:ident, |$it:ident| $($masks:tt)*) => {{
        let (mut memory, mut buffers, mut images) = (Vec::new(), Vec::new(), Vec::new());
        for $it in $barriers {
            let [src_family, dst_family] = $it.families;
            match $it.target {
                Target::Memory => memory.push(vk::$memory::default()$($masks)*),
                Target::Buffer(buffer) => buffers.push(
                    vk::$buffer::default()$($masks)*
                        .src_queue_family_index(src_family)
                        .dst_queue_family_index(dst_family)
                        .buffer(buffer.raw)
                        .offset(buffer.offset)
                        .size(buffer.size),
                ),
                Target::Image(image, range, [from, to]) => images.push(
                    vk::$image::default()$($masks)*
                        .src_queue_family_index(src_family)
                        .dst_queue_family_index(dst_family)
                        .image(image)
                        .subresource_range(range)
                        .old_layout(from)
                        .new_layout(to),
                ),
            }
        }
        (memory, buffers, images)
    }};
}

/// Barriers as the commands of synchronization2 take them.
pub struct Barriers2 {
    memory: Vec<vk::MemoryBarrier2<'static>>,
    buffers: Vec<vk::BufferMemoryBarrier2<'static>>,
    images: Vec<vk::ImageMemoryBarrier2<'static>>,
}

impl Barriers2 {
    /// Sorts them by kind.
    pub fn new(barriers: &[Barrier]) -> Self {
        let (memory, buffers, images) = sort_barriers!(
            barriers, MemoryBarrier2, BufferMemoryBarrier2, ImageMemoryBarrier2,
            |it| .src_stage_mask(it.src.0).src_access_mask(it.src.1)
                .dst_stage_mask(it.dst.0).dst_access_mask(it.dst.1)
        );
        Self { memory, buffers, images }
    }

    /// The argument of a barrier or event command.
    pub fn info(&self) -> vk::DependencyInfo<'_> {
        vk::DependencyInfo::default()
            .memory_barriers(&self.memory)
            .buffer_memory_barriers(&self.buffers)
            .image_memory_barriers(&self.images)
    }
}

/// Barriers as the commands of Vulkan 1.0 take them.
pub struct Barriers1 {
    /// The source stages of them all.
    pub src: vk::PipelineStageFlags,
    /// The destination stages of them all.
    pub dst: vk::PipelineStageFlags,
    /// The memory barriers.
    pub memory: Vec<vk::MemoryBarrier<'static>>,
    /// The buffer barriers.
    pub buffers: Vec<vk::BufferMemoryBarrier<'static>>,
    /// The image barriers.
    pub images: Vec<vk::ImageMemoryBarrier<'static>>,
}

impl Barriers1 {
    /// Sorts them by kind. No stages become the top or the bottom of the pipe.
    pub fn new(barriers: &[Barrier]) -> Self {
        let (memory, buffers, images) = sort_barriers!(
            barriers, MemoryBarrier, BufferMemoryBarrier, ImageMemoryBarrier,
            |it| .src_access_mask(old_access(it.src.1)).dst_access_mask(old_access(it.dst.1))
        );
        let stages = |side: fn(&Barrier) -> Stage, none| {
            let all = barriers.iter().fold(Stage::NONE, |all, barrier| all | side(barrier));
            old_stages(if all.is_empty() { none } else { all })
        };
        let src = stages(|barrier| barrier.src.0, Stage::TOP_OF_PIPE);
        let dst = stages(|barrier| barrier.dst.0, Stage::BOTTOM_OF_PIPE);
        Self { src, dst, memory, buffers, images }
    }
}

/// The same stages in the old type, which must have them.
pub fn old_stages(stages: Stage) -> vk::PipelineStageFlags {
    vk::PipelineStageFlags::from_raw(stages.as_raw().try_into().expect("a new-style stage"))
}

/// The same accesses in the old type, which must have them.
pub fn old_access(access: Access) -> vk::AccessFlags {
    vk::AccessFlags::from_raw(access.as_raw().try_into().expect("a new-style access"))
}

impl Cmd<'_> {
    /// One memory barrier.
    #[track_caller]
    pub fn barrier(self, src: Scope, dst: Scope) {
        self.barriers(&[Barrier::new(src, dst)]);
    }

    /// One buffer barrier.
    #[track_caller]
    pub fn buffer_barrier(self, buffer: Buffer, src: Scope, dst: Scope) {
        self.barriers(&[Barrier::new(src, dst).buffer(buffer)]);
    }

    /// One image barrier with no transition.
    #[track_caller]
    pub fn image_barrier(self, image: Image, src: Scope, dst: Scope) {
        self.barriers(&[Barrier::new(src, dst).image(image)]);
    }

    /// One image barrier from the image's layout to `to`. Gives the image in its new layout.
    #[track_caller]
    pub fn transition(self, image: Image, to: Layout, src: Scope, dst: Scope) -> Image {
        self.barriers(&[Barrier::new(src, dst).transition(image, image.layout, to)]);
        image.layout(to)
    }

    /// One image barrier from `UNDEFINED` to the image's layout.
    #[track_caller]
    pub fn discard(self, image: Image, src: Scope, dst: Scope) {
        self.transition(image.layout(Layout::UNDEFINED), image.layout, src, dst);
    }

    /// `vkCmdPipelineBarrier2`.
    #[track_caller]
    pub fn barriers(self, barriers: &[Barrier]) {
        self.barriers_with(vk::DependencyFlags::empty(), barriers);
    }

    /// `vkCmdPipelineBarrier2` with flags.
    #[track_caller]
    pub fn barriers_with(self, flags: vk::DependencyFlags, barriers: &[Barrier]) {
        let barriers = Barriers2::new(barriers);
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_pipeline_barrier2(self.raw, &barriers.info().dependency_flags(flags))
        };
    }

    /// `vkCmdPipelineBarrier`.
    #[track_caller]
    pub fn barriers1(self, barriers: &[Barrier]) {
        let Barriers1 { src, dst, memory, buffers, images } = Barriers1::new(barriers);
        let flags = vk::DependencyFlags::empty();
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_pipeline_barrier(self.raw, src, dst, flags, &memory, &buffers, &images)
        };
    }
}
