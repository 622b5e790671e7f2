//! What a command buffer can hold.

use ash::vk;

use super::{
    DescriptorWrite, DrawSetting, ExtensionCommand, RenderPassBegin, Rendering, Span,
    VertexAttribute, VertexBinding,
};
use crate::hazard::Masks;

/// A recorded command. A call that only sets state may become several; any other call becomes one.
#[derive(Clone, Copy, Debug)]
pub enum Command {
    BindPipeline {
        point: BindPoint,
        pipeline: vk::Pipeline,
    },
    /// A null `shader` unbinds the stage.
    BindShader {
        stage: vk::ShaderStageFlags,
        shader: vk::ShaderEXT,
    },
    BindDescriptorSets {
        point: BindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        sets: Span<vk::DescriptorSet>,
        dynamic_offsets: Span<u32>,
    },
    PushDescriptors {
        point: BindPoint,
        layout: vk::PipelineLayout,
        set: u32,
        writes: Span<DescriptorWrite>,
    },
    BindDescriptorBuffer {
        index: u32,
        address: vk::DeviceAddress,
    },
    SetDescriptorBufferOffset {
        point: BindPoint,
        layout: vk::PipelineLayout,
        set: u32,
        buffer_index: u32,
        offset: u64,
    },
    /// Only matters, and need only be recorded, when buffer device addresses are enabled.
    PushConstants {
        offset: u32,
        bytes: Span<u8>,
    },
    BindIndexBuffer {
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        index_bytes: u8,
    },
    BindVertexBuffer {
        binding: u32,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
    },
    SetVertexStride {
        binding: u32,
        stride: u32,
    },
    SetVertexInput {
        bindings: Span<VertexBinding>,
        attributes: Span<VertexAttribute>,
    },
    Set(DrawSetting),
    /// The shader output location of each colour attachment, or `ATTACHMENT_UNUSED`.
    SetAttachmentLocations(Span<u32>),
    /// The label's text, in UTF-8.
    BeginLabel(Span<u8>),
    EndLabel,

    CopyBuffer {
        src: vk::Buffer,
        dst: vk::Buffer,
        regions: Span<vk::BufferCopy>,
    },
    CopyBufferToImage {
        src: vk::Buffer,
        dst: vk::Image,
        regions: Span<BufferImageCopy>,
    },
    CopyImageToBuffer {
        src: vk::Image,
        dst: vk::Buffer,
        regions: Span<BufferImageCopy>,
    },
    CopyImage {
        src: vk::Image,
        dst: vk::Image,
        regions: Span<ImageCopy>,
    },
    BlitImage {
        src: vk::Image,
        dst: vk::Image,
        regions: Span<ImageCopy>,
    },
    ResolveImage {
        src: vk::Image,
        dst: vk::Image,
        regions: Span<ImageCopy>,
    },
    FillBuffer {
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
    },
    UpdateBuffer {
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
    },
    ClearImage {
        image: vk::Image,
        ranges: Span<vk::ImageSubresourceRange>,
    },

    Dispatch,
    DispatchIndirect {
        buffer: vk::Buffer,
        offset: u64,
    },
    Draw(Draw),
    DrawIndexed(Draw),
    MultiDraw {
        indexed: bool,
        draws: Span<Draw>,
    },
    DrawMeshTasks,
    DrawIndirect {
        geometry: Geometry,
        buffer: vk::Buffer,
        offset: u64,
        count: u32,
        stride: u32,
    },
    ClearAttachments {
        attachments: Span<ClearedAttachment>,
        rects: Span<vk::ClearRect>,
    },

    /// An old-style call gives each barrier the call's stage masks, and adds a global barrier with
    /// no access masks if it has none at all.
    PipelineBarrier {
        flags: vk::DependencyFlags,
        barriers: Span<Barrier>,
    },
    /// For `vkCmdSetEvent2`, `stages` is the union of the source stages of its barriers.
    SetEvent {
        event: vk::Event,
        stages: vk::PipelineStageFlags2,
    },
    ResetEvent {
        event: vk::Event,
        stages: vk::PipelineStageFlags2,
    },
    /// The events of an old-style call all name the same span of barriers.
    WaitEvents(Span<WaitedEvent>),

    /// The span holds one item.
    BeginRenderPass(Span<RenderPassBegin>),
    NextSubpass,
    EndRenderPass,
    /// The span holds one item.
    BeginRendering(Span<Rendering>),
    EndRendering,
    ExecuteCommands(Span<vk::CommandBuffer>),

    /// The span holds one item, or none if this holds the place of an
    /// [`ExtraCommand`](super::ExtraCommand).
    Extension(Span<ExtensionCommand>),
    /// A command that touches memory or synchronizes in a way that is not modelled.
    Unchecked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BindPoint {
    Graphics,
    Compute,
    RayTracing,
}

/// Where a draw gets its primitives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Geometry {
    Vertices,
    Indexed,
    /// `VK_EXT_mesh_shader`.
    Mesh,
    /// `VK_NV_mesh_shader`, whose indirect records are shorter.
    MeshNv,
}

/// `first` and `count` are of vertices, or of indices for an indexed draw.
#[derive(Clone, Copy, Debug, Default)]
pub struct Draw {
    pub first: u32,
    pub count: u32,
    pub first_instance: u32,
    pub instance_count: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct ClearedAttachment {
    pub aspects: vk::ImageAspectFlags,
    pub color_attachment: u32,
}

/// A box within some layers of one mip level.
#[derive(Clone, Copy, Debug, Default)]
pub struct ImageBox {
    pub subresource: vk::ImageSubresourceLayers,
    pub offset: vk::Offset3D,
    pub extent: vk::Extent3D,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct BufferImageCopy {
    pub buffer_offset: u64,
    pub buffer_row_length: u32,
    pub buffer_image_height: u32,
    pub image: ImageBox,
}

/// A region of a copy, blit or resolve. A copy or resolve gives both boxes the call's one extent;
/// a blit gives each its lesser corner and its size.
#[derive(Clone, Copy, Debug, Default)]
pub struct ImageCopy {
    pub src: ImageBox,
    pub dst: ImageBox,
}

/// One memory, buffer or image barrier. A call's barriers are listed in that order.
#[derive(Clone, Copy, Debug)]
pub struct Barrier {
    pub masks: Masks,
    pub target: BarrierTarget,
}

#[derive(Clone, Copy, Debug)]
pub enum BarrierTarget {
    Global,
    Buffer {
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        families: Families,
    },
    Image {
        image: vk::Image,
        range: vk::ImageSubresourceRange,
        old_layout: vk::ImageLayout,
        new_layout: vk::ImageLayout,
        families: Families,
    },
}

impl BarrierTarget {
    /// Which of a call's three lists of barriers it is in.
    pub(crate) fn type_index(&self) -> usize {
        match self {
            Self::Global => 0,
            Self::Buffer { .. } => 1,
            Self::Image { .. } => 2,
        }
    }

    #[inline]
    pub(crate) fn families(&self) -> Families {
        match *self {
            Self::Global => Families::default(),
            Self::Buffer { families, .. } | Self::Image { families, .. } => families,
        }
    }

    pub(crate) fn changes_layout(&self) -> bool {
        matches!(self, Self::Image { old_layout, new_layout, .. } if old_layout != new_layout)
    }
}

/// A barrier's source and destination queue family indices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Families {
    pub src: u32,
    pub dst: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct WaitedEvent {
    pub event: vk::Event,
    pub flags: vk::DependencyFlags,
    pub barriers: Span<Barrier>,
}
