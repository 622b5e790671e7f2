//! Everything that happens outside a command buffer.
//!
//! Send a submit, present, signal or destroy before the driver sees it, and a create or a
//! successful wait after. The order of events is then a legal order of the calls.

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;

use super::{
    BufferInfo, BufferRange, CommandList, Descriptor, DescriptorCopy, DescriptorWrite,
    FramebufferInfo, ImageBinding, ImageBox, ImageInfo, ImageViewInfo, Mapping, PipelineInfo,
    PipelineLayoutInfo, RenderPassInfo, SetLayoutInfo, ShaderObjectInfo, Site, SparseBind,
};

#[derive(Debug)]
pub enum Event {
    /// May be sent again for the same queue.
    Queue {
        queue: vk::Queue,
        family: u32,
        index: u32,
    },
    /// An empty `name` removes it.
    Name {
        object_type: vk::ObjectType,
        handle: u64,
        name: Box<str>,
    },
    BeginQueueLabel {
        queue: vk::Queue,
        label: Box<str>,
    },
    EndQueueLabel {
        queue: vk::Queue,
    },

    AllocateMemory {
        memory: vk::DeviceMemory,
        size: u64,
        host_visible: bool,
    },
    MapMemory {
        memory: vk::DeviceMemory,
        mapping: Box<Mapping>,
    },
    UnmapMemory {
        memory: vk::DeviceMemory,
    },
    CreateBuffer {
        buffer: vk::Buffer,
        info: BufferInfo,
    },
    BindBuffer {
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        offset: u64,
    },
    BufferAddress {
        buffer: vk::Buffer,
        address: vk::DeviceAddress,
    },
    CreateBufferView {
        view: vk::BufferView,
        range: BufferRange,
    },
    CreateImage {
        image: vk::Image,
        info: Box<ImageInfo>,
    },
    BindImage(Box<ImageBinding>),
    BindImageToSwapchain {
        image: vk::Image,
        swapchain: vk::SwapchainKHR,
        index: u32,
    },
    CreateImageView {
        view: vk::ImageView,
        info: Box<ImageViewInfo>,
    },
    CreateAccelerationStructure {
        structure: vk::AccelerationStructureKHR,
        range: BufferRange,
    },
    AccelerationStructureAddress {
        structure: vk::AccelerationStructureKHR,
        address: u64,
    },
    /// `values` is how many integers one query gives, not counting availability or status.
    CreateQueryPool {
        pool: vk::QueryPool,
        values: u32,
    },

    CreateShaderModule {
        module: vk::ShaderModule,
        code: Vec<u32>,
    },
    CreateShaderObject {
        shader: vk::ShaderEXT,
        info: Box<ShaderObjectInfo>,
    },
    CreatePipeline {
        pipeline: vk::Pipeline,
        info: Box<PipelineInfo>,
    },
    CreateSetLayout {
        layout: vk::DescriptorSetLayout,
        info: Box<SetLayoutInfo>,
    },
    CreatePipelineLayout {
        layout: vk::PipelineLayout,
        info: Box<PipelineLayoutInfo>,
    },
    CreateRenderPass {
        pass: vk::RenderPass,
        info: Box<RenderPassInfo>,
        site: Site,
    },
    CreateFramebuffer {
        framebuffer: vk::Framebuffer,
        info: FramebufferInfo,
    },

    AllocateDescriptorSet {
        set: vk::DescriptorSet,
        pool: vk::DescriptorPool,
        layout: vk::DescriptorSetLayout,
        /// Zero unless the app gave one.
        variable_count: u32,
    },
    ResetDescriptorPool {
        pool: vk::DescriptorPool,
    },
    WriteDescriptor {
        set: vk::DescriptorSet,
        write: DescriptorWrite,
    },
    CopyDescriptors(DescriptorCopy),
    /// `vkGetDescriptorEXT` wrote a descriptor at this host address.
    GetDescriptor {
        host_address: u64,
        ty: vk::DescriptorType,
        descriptor: Descriptor,
    },

    /// A recording was ended, or is about to be thrown away unfinished.
    Recorded {
        command_buffer: vk::CommandBuffer,
        list: Arc<CommandList>,
    },
    /// By a reset of it or its pool, or by beginning it again.
    ResetCommandBuffer {
        command_buffer: vk::CommandBuffer,
    },

    /// `initial_value` is `None` for a binary semaphore.
    CreateSemaphore {
        semaphore: vk::Semaphore,
        initial_value: Option<u64>,
        exportable: bool,
    },
    ImportSemaphore {
        semaphore: vk::Semaphore,
        temporary: bool,
    },
    /// `copied` is true for a handle type with copy transference, which acts as a wait.
    ExportSemaphore {
        semaphore: vk::Semaphore,
        copied: bool,
    },
    ImportFence {
        fence: vk::Fence,
        temporary: bool,
    },
    ExportFence {
        fence: vk::Fence,
        copied: bool,
    },
    ResetFence {
        fence: vk::Fence,
    },

    Submit(Box<Submit>),
    /// A wait succeeded, or a poll found the fence signalled.
    FencesSignaled {
        fences: SmallVec<[vk::Fence; 4]>,
        all: bool,
    },
    /// A wait succeeded, or a poll read the value.
    SemaphoresReached {
        values: SmallVec<[(vk::Semaphore, u64); 2]>,
        all: bool,
    },
    SignalSemaphore {
        semaphore: vk::Semaphore,
        value: u64,
    },
    QueueIdle {
        queue: vk::Queue,
    },
    DeviceIdle,
    /// After this, waits return at once and prove nothing, and the app may destroy what it likes.
    DeviceLost,
    HostSetEvent {
        event: vk::Event,
        site: Site,
    },
    HostResetEvent {
        event: vk::Event,
        site: Site,
    },
    /// `vkGetEventStatus` found the event set.
    EventSeenSet {
        event: vk::Event,
    },

    CreateSwapchain {
        swapchain: vk::SwapchainKHR,
        image: Box<ImageInfo>,
        shared_present: bool,
    },
    /// The first images of the swapchain, in order. May be sent again.
    SwapchainImages {
        swapchain: vk::SwapchainKHR,
        images: Vec<vk::Image>,
    },
    /// Sent for `SUCCESS` and `SUBOPTIMAL_KHR` only.
    Acquire {
        swapchain: vk::SwapchainKHR,
        index: u32,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        site: Site,
    },
    /// Also sent for an out-of-date or lost surface, whose presents still wait on their semaphores.
    Present(Box<Present>),

    HostAccess(Box<HostAccess>),
    /// Any `vkDestroy*` or `vkFree*` of a handle that is not null. Destroying a command pool sends
    /// one for each of its command buffers; a descriptor pool takes its sets with it.
    Destroy {
        object_type: vk::ObjectType,
        handle: u64,
        site: Site,
    },
    /// A call that touches memory or synchronizes in a way that is not modelled.
    Unchecked {
        site: Site,
    },
}

/// One call of `vkQueueSubmit`, `vkQueueSubmit2` or `vkQueueBindSparse`.
#[derive(Clone, Debug)]
pub struct Submit {
    pub site: Site,
    pub queue: vk::Queue,
    /// The batches, one after another, each closed by [`Step::EndBatch`].
    pub steps: SmallVec<[Step; 6]>,
    /// The binds of all batches, which [`Step::BindSparse`] takes in order.
    pub sparse_binds: Vec<SparseBind>,
    pub fence: vk::Fence,
}

/// A batch is its waits, then its work, then its signals.
#[derive(Clone, Copy, Debug)]
pub enum Step {
    Wait(SemaphoreOp),
    Execute(vk::CommandBuffer),
    BindSparse { count: u32 },
    Signal(SemaphoreOp),
    EndBatch,
}

#[derive(Clone, Copy, Debug)]
pub struct SemaphoreOp {
    pub semaphore: vk::Semaphore,
    /// Unused for a binary semaphore.
    pub value: u64,
    /// `ALL_COMMANDS` where the call has no mask.
    pub stages: vk::PipelineStageFlags2,
}

#[derive(Clone, Debug)]
pub struct Present {
    pub site: Site,
    pub queue: vk::Queue,
    pub waits: SmallVec<[vk::Semaphore; 2]>,
    pub images: SmallVec<[PresentedImage; 1]>,
}

#[derive(Clone, Copy, Debug)]
pub struct PresentedImage {
    pub swapchain: vk::SwapchainKHR,
    pub index: u32,
    /// Null unless the app gave a present fence.
    pub fence: vk::Fence,
}

/// Everything that one host call touches.
#[derive(Clone, Debug)]
pub struct HostAccess {
    pub site: Site,
    pub parts: SmallVec<[HostPart; 1]>,
}

#[derive(Clone, Copy, Debug)]
pub enum HostPart {
    Flush(MemoryRange),
    Invalidate(MemoryRange),
    /// Declared by the app.
    Read(MemoryRange),
    /// Declared by the app.
    Write(MemoryRange),
    CopyFromImage(vk::Image, ImageBox),
    CopyToImage(vk::Image, ImageBox),
    CopyImage {
        src: vk::Image,
        dst: vk::Image,
        region: super::ImageCopy,
    },
    Transition(vk::Image, vk::ImageSubresourceRange),
}

#[derive(Clone, Copy, Debug)]
pub struct MemoryRange {
    pub memory: vk::DeviceMemory,
    pub offset: u64,
    pub size: u64,
}
