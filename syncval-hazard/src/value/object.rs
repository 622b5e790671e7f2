//! Objects and their parts.

use std::ops::Range;

use ash::vk;

use super::CommandRef;

/// A Vulkan object.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Object {
    /// Its type.
    pub object_type: vk::ObjectType,
    /// Its raw handle, or zero if it has been destroyed since.
    pub handle: u64,
    /// Its debug name.
    pub name: Option<String>,
    /// What a buffer, an image or an allocation is, to know it by when it has no name.
    pub description: Option<Box<Description>>,
}

/// What a resource was made as, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Description {
    /// What it was made as.
    pub makeup: Makeup,
    /// The call that made it, or that got it from its swapchain.
    pub made_by: CommandRef,
}

/// What a resource was made as. `Display` gives `R8G8B8A8_UNORM, 64x64, usage SAMPLED`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Makeup {
    /// An allocation.
    Memory {
        /// In bytes.
        size: u64,
    },
    /// A buffer.
    Buffer {
        /// In bytes.
        size: u64,
        /// Its usage.
        usage: vk::BufferUsageFlags,
    },
    /// An image.
    Image {
        /// Its format.
        format: vk::Format,
        /// The size of its first mip level.
        extent: vk::Extent3D,
        /// How many mip levels it has.
        mip_levels: u32,
        /// How many array layers it has.
        layers: u32,
        /// How many samples a texel has.
        samples: vk::SampleCountFlags,
        /// Its usage.
        usage: vk::ImageUsageFlags,
    },
}

/// A part of a resource.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResourceRange {
    /// The object has no parts, or all of them are meant.
    Whole,
    /// Bytes from the start of a buffer or allocation.
    Bytes(Range<u64>),
    /// Texels of an image.
    #[non_exhaustive]
    Image {
        /// The aspects or planes.
        aspects: vk::ImageAspectFlags,
        /// The mip levels.
        mip_levels: Range<u32>,
        /// The array layers, or the slices of a 3D image.
        layers: Range<u32>,
        /// The rectangle, if it is less than all.
        area: Option<vk::Rect2D>,
    },
    /// Queries of a pool.
    Queries(Range<u32>),
    /// Device addresses that lie in no buffer.
    Addresses(Range<u64>),
}
