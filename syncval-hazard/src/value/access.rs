//! What a command does to a resource.

use ash::vk;

use super::{CommandRef, Invocation, Object, Shader};

/// One side of a hazard.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// The call that makes it.
    pub command: CommandRef,
    /// Its pipeline stage. Transitions, presents and the like have none.
    pub stage: vk::PipelineStageFlags2,
    /// Its access type. Transitions, presents and the like have none.
    pub access: vk::AccessFlags2,
    /// Whether it counts as a write.
    pub writes: bool,
    /// False if it only might happen.
    pub certain: bool,
    /// What the resource is to the command.
    pub role: Role,
    /// What it goes through. The two accesses differ here when their resources share memory.
    pub resource: Object,
    /// The shader that makes it, if one does.
    pub shader: Option<Box<Shader>>,
}

impl Access {
    /// The invocation that makes it, in a race inside one dispatch or mesh draw.
    pub fn invocation(&self) -> Option<&Invocation> {
        self.shader.as_ref()?.invocation.as_ref()
    }
}

/// What a resource is to the command that touches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The source of a transfer, with the index of the region.
    Source(u32),
    /// The destination of a transfer, with the index of the region.
    Destination(u32),
    /// A descriptor.
    Descriptor {
        /// The set's number.
        set: u32,
        /// The binding's number.
        binding: u32,
        /// The index into the binding's array.
        element: u32,
    },
    /// The descriptor buffer behind this set.
    DescriptorBuffer(u32),
    /// What the address at this offset of the push constants points to.
    Pointer(u32),
    /// An access that the app declared, with its index among the command's.
    Declared(u32),
    /// The index buffer.
    IndexBuffer,
    /// The vertex buffer at this binding.
    VertexBuffer(u32),
    /// Indirect parameters.
    Indirect,
    /// An indirect draw's count.
    Count,
    /// The predicate of conditional rendering.
    Predicate,
    /// The transform feedback buffer at this binding.
    TransformFeedback(u32),
    /// A transform feedback counter.
    Counter(u32),
    /// Something done to an attachment.
    Attachment {
        /// What is done.
        op: AttachmentOp,
        /// Its index in the render pass, or among the colour attachments of dynamic rendering.
        index: u32,
        /// The aspect that is touched.
        aspect: vk::ImageAspectFlags,
    },
    /// The layout transition of an image barrier.
    Transition {
        /// The index among the call's image barriers.
        barrier: u32,
        /// The old layout.
        from: vk::ImageLayout,
        /// The new layout.
        to: vk::ImageLayout,
    },
    /// A render pass's own layout transition.
    AttachmentTransition {
        /// The attachment's index in the render pass.
        index: u32,
        /// The old layout.
        from: vk::ImageLayout,
        /// The new layout.
        to: vk::ImageLayout,
    },
    /// The release of ownership by the call's barrier at this index.
    Release(u32),
    /// The acquire of ownership by the call's barrier at this index.
    Acquire(u32),
    /// The scratch memory of the build at this index.
    Scratch(u32),
    /// The geometry of the build at this index.
    BuildInput(u32),
    /// A bottom-level structure that a top-level one may refer to.
    BottomLevel,
    /// The ray generation (0), miss (1), hit (2) or callable (3) table.
    BindingTable(u32),
    /// A video bitstream.
    Bitstream,
    /// A video reference picture.
    ReferencePicture(u32),
    /// A reconstructed video picture.
    ReconstructedPicture,
    /// A video quantization map.
    QuantizationMap,
    /// The sparse bind at this index.
    SparseBind(u32),
    /// An image that is presented, with its index in the call.
    Presented(u32),
    /// An image that is acquired: the presentation engine may still be reading it.
    Acquired,
    /// The range at this index of a call on the host.
    Host(u32),
    /// Mapped bytes that were found changed.
    ChangedBytes,
    /// The object that is destroyed, freed, set, reset, signalled or waited on.
    Operand,
    /// The command buffer or fence of a submit, acquire or present.
    Submitted,
    /// A semaphore that is waited on.
    Waited,
    /// A semaphore that is signalled.
    Signaled,
    /// The queries that are reset, written or copied.
    Queries,
    /// A descriptor that the host writes.
    Updated {
        /// The binding's number.
        binding: u32,
        /// The index into the binding's array.
        element: u32,
    },
    /// What a shader was seen to reach through a device address.
    Address,
    /// A shader's workgroup memory. The resource is its pipeline or shader object.
    Workgroup,
}

/// What a render pass does to an attachment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AttachmentOp {
    /// Its load operation.
    Load,
    /// A draw's output, blending or tests.
    Draw,
    /// `vkCmdClearAttachments`.
    Clear,
    /// The read that a resolve makes.
    ResolveFrom,
    /// The write that a resolve makes.
    ResolveTo,
    /// Its store operation.
    Store,
    /// The read of a fragment shading rate attachment.
    ShadingRate,
    /// The read of a fragment density map.
    DensityMap,
}
