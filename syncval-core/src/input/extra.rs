//! The input that can grow. [`Event`](super::Event) and [`Command`] are matched
//! exhaustively by their users, so whatever they have no variant for is here.

use ash::vk;
use smallvec::SmallVec;

use super::{
    AddressRange, BindPoint, Command, Descriptor, DescriptorWrite, Origin, SamplerInfo,
    SamplerWrite, Site, Span,
};

/// Something that happens outside a command buffer, for
/// [`Checker::apply_extra`](crate::Checker::apply_extra). It takes its turn among the
/// [`Event`](super::Event)s, by the same rules of order.
#[derive(Debug)]
#[non_exhaustive]
pub enum ExtraEvent {
    /// A call's chain held a structure that is a [`Gap`](super::Gap).
    UncheckedStructure(vk::StructureType),

    /// Follows the event that made a buffer, an image or an allocation.
    Made {
        object_type: vk::ObjectType,
        handle: u64,
        origin: Origin,
    },

    /// `vkCreateAccelerationStructure2KHR`.
    CreateAccelerationStructureAt {
        structure: vk::AccelerationStructureKHR,
        range: AddressRange,
    },

    /// Follows the view's [`CreateBufferView`](super::Event::CreateBufferView). Only footprints need it.
    BufferViewFormat {
        view: vk::BufferView,
        format: vk::Format,
    },
    /// Follows a [`GetDescriptor`](super::Event::GetDescriptor), with the size of what was written and
    /// the format of a texel buffer. Only footprints need it.
    DescriptorLayout {
        host_address: u64,
        ty: vk::DescriptorType,
        size: u64,
        format: vk::Format,
        site: Site,
    },

    CreateSampler {
        sampler: vk::Sampler,
        info: SamplerInfo,
    },
    /// Follows the layout's [`CreateSetLayout`](super::Event::CreateSetLayout), for each binding that
    /// has them. They take the place of any that are written.
    ImmutableSamplers {
        layout: vk::DescriptorSetLayout,
        binding: u32,
        samplers: Box<[vk::Sampler]>,
    },
    /// A [`WriteDescriptor`](super::Event::WriteDescriptor) of a sampler, alone or with an image.
    /// If the binding has immutable samplers, `sampler` may be any number.
    WriteWithSampler {
        set: vk::DescriptorSet,
        write: DescriptorWrite,
        sampler: vk::Sampler,
    },

    /// A [`GetDescriptor`](super::Event::GetDescriptor) of a sampler, alone or with an image.
    GetWithSampler {
        host_address: u64,
        ty: vk::DescriptorType,
        descriptor: Descriptor,
        sampler: vk::Sampler,
    },

    /// A call is about to reset or free these command buffers, descriptor sets, descriptor pools or
    /// fences, to import into this fence or semaphore, or to destroy the device. This
    /// only judges the call, whose own events follow.
    Recycle {
        object_type: vk::ObjectType,
        handles: SmallVec<[u64; 4]>,
        site: Site,
    },
    /// A call is about to update these parts of a set. This too only judges it.
    UpdateSet {
        set: vk::DescriptorSet,
        parts: SmallVec<[DescriptorRange; 2]>,
        site: Site,
    },

    /// Stands for [`Event::ResetFence`](super::Event::ResetFence). `resets` counts the device's
    /// calls of `vkResetFences`, this one included.
    ResetFence {
        fence: vk::Fence,
        resets: u64,
    },
    /// Stands for [`Event::FencesSignaled`](super::Event::FencesSignaled), with that count from
    /// before the wait began. By now another thread may have reset a fence and submitted it again.
    FencesSignaled {
        fences: SmallVec<[vk::Fence; 4]>,
        all: bool,
        resets: u64,
    },

    /// `vkGetEventStatus` found the event reset.
    EventSeenReset {
        event: vk::Event,
    },

    /// `vkResetQueryPool`.
    ResetQueries {
        pool: vk::QueryPool,
        first: u32,
        count: u32,
        site: Site,
    },
    /// `vkGetQueryPoolResults` found these queries available.
    QueriesAvailable {
        pool: vk::QueryPool,
        first: u32,
        count: u32,
    },
}

/// A recorded command, for [`CommandList::push_extra`](super::CommandList::push_extra).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ExtraCommand {
    /// A call that is not modelled may have changed this state, which is unknown until it is set.
    Forget(BoundState),
    /// The call's chain held a structure that is a [`Gap`](super::Gap).
    UncheckedStructure(vk::StructureType),
    /// A command of `VK_KHR_device_address_commands`, as its older twin: each buffer in it is null,
    /// and each offset into one is a device address.
    ByAddress(Command),
    /// The samplers of the [`PushDescriptors`](super::Command::PushDescriptors) just before it.
    PushSamplers { point: BindPoint, set: u32, writes: Span<SamplerWrite> },
    /// A copy of results also records its write of the buffer, as the next command.
    Queries { op: QueryOp, pool: vk::QueryPool, first: u32, count: u32 },
    /// The call uses an object of which nothing else is known, such as a video session.
    Uses { object_type: vk::ObjectType, handle: u64 },
}

/// A part of a command buffer's state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BoundState {
    /// Descriptor sets, push descriptors and descriptor buffers, at every bind point.
    Descriptors,
    /// The pipelines and shader objects.
    Shaders,
    PushConstants,
    VertexBuffers,
    IndexBuffer,
    /// Which attachments the draws of this render pass instance touch.
    Attachments,
}

/// What a command does to queries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum QueryOp {
    Reset,
    /// A begin, an end, a timestamp or a property.
    Write,
    Copy,
}

/// Descriptors of a set, which may run on past their binding's end. In an inline uniform block they
/// are bytes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DescriptorRange {
    pub binding: u32,
    pub element: u32,
    pub count: u32,
}

impl DescriptorRange {
    pub fn new(binding: u32, element: u32, count: u32) -> Self {
        Self { binding, element, count }
    }
}
