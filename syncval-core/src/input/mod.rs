//! A device's calls as plain data.
//!
//! These types say what the app asked for, in Vulkan's own terms and with its own handles. They
//! hold no verdicts: `WHOLE_SIZE`, meta stages and unknown handles all arrive as they were given.
//! Fields that mirror a Vulkan parameter of the same name are not documented again.

#![allow(missing_docs)]

mod command;
mod descriptor;
mod event;
mod extension;
mod extra;
mod footprint;
mod format;
mod gap;
mod generated {
    pub mod gaps;
}
mod list;
mod pipeline;
mod render_pass;
mod resource;
mod site;

pub use crate::generated::call::Call;
pub use command::{
    Barrier, BarrierTarget, BindPoint, BufferImageCopy, ClearedAttachment, Command, Draw, Families,
    Geometry, ImageBox, ImageCopy, WaitedEvent,
};
pub use descriptor::{
    Descriptor, DescriptorCopy, DescriptorSlot, DescriptorWrite, PipelineLayoutInfo, SamplerInfo,
    SamplerWrite, SetLayoutBinding, SetLayoutInfo,
};
pub use event::{
    Event, HostAccess, HostPart, MemoryRange, Present, PresentedImage, SemaphoreOp, Step, Submit,
};
pub use extension::{
    AccelerationStructureBuild, AccelerationStructureData, AddressRange, BufferRange, BuildInput,
    ExtensionCommand, VideoPicture,
};
pub use extra::{BoundState, DescriptorRange, ExtraCommand, ExtraEvent, QueryOp};
pub(crate) use footprint::CommandPath;
pub use footprint::{CommandFootprint, FootprintToken, Footprints};
pub use format::{aspects_of, block_bytes};
pub use gap::Gap;
pub use list::{CommandList, Recorded, Span, Stored};
pub use pipeline::{
    DrawSetting, PipelineInfo, ShaderCode, ShaderObjectInfo, ShaderStage, StencilOps,
    VertexAttribute, VertexBinding, VertexInput,
};
pub use render_pass::{
    AspectOps, AttachmentInfo, AttachmentRef, AttachmentSlot, FramebufferInfo, RenderPassBegin,
    RenderPassInfo, Rendering, RenderingAttachment, SubpassDependency, SubpassInfo,
};
pub use resource::{
    BufferInfo, DeviceInfo, ImageBinding, ImageInfo, ImageViewInfo, MappedBytes, Mapping,
    SparseBind,
};
pub use site::{BacktraceId, Origin, Site};
