//! Objects and their parts.

use std::ops::Range;

use ash::vk;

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
}
