//! The input that can grow. [`Event`](super::Event) and [`Command`] are matched
//! exhaustively by their users, so whatever they have no variant for is here.

use ash::vk;

use super::{AddressRange, BindPoint, Command, DescriptorWrite, SamplerInfo, SamplerWrite, Span};

/// Something that happens outside a command buffer, for
/// [`Checker::apply_extra`](crate::Checker::apply_extra). It takes its turn among the
/// [`Event`](super::Event)s, by the same rules of order.
#[derive(Debug)]
#[non_exhaustive]
pub enum ExtraEvent {
    /// A call's chain held a structure that is a [`Gap`](super::Gap).
    UncheckedStructure(vk::StructureType),

    /// `vkCreateAccelerationStructure2KHR`.
    CreateAccelerationStructureAt {
        structure: vk::AccelerationStructureKHR,
        range: AddressRange,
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
