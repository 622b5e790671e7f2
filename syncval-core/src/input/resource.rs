//! The device, its memory, and the buffers and images in it.

use std::fmt::Debug;

use ash::vk;

/// What the checker needs to know of a device.
#[derive(Clone, Debug, Default)]
pub struct DeviceInfo {
    /// How many different queue families the device was created with.
    pub queue_families: u32,
    pub synchronization2: bool,
    pub separate_depth_stencil_layouts: bool,
    /// The maintenance7 property.
    pub separate_depth_stencil_attachment_access: bool,
    pub maintenance9: bool,
    pub buffer_image_granularity: u64,
    pub non_coherent_atom_size: u64,
}

/// A mapped range of an allocation.
#[derive(Debug)]
pub struct Mapping {
    pub offset: u64,
    pub size: u64,
    /// Where the range starts in the host's address space.
    pub host_address: u64,
    /// Given when memory is watched. It must stay readable until the checker has applied the
    /// event that unmaps or frees it.
    pub bytes: Option<Box<dyn MappedBytes>>,
}

/// Reads a [`Mapping`].
pub trait MappedBytes: Debug + Send {
    /// Fills `into` from `offset` bytes into the mapping.
    fn read(&self, offset: u64, into: &mut [u8]);
}

#[derive(Clone, Copy, Debug, Default)]
pub struct BufferInfo {
    pub size: u64,
    pub flags: vk::BufferCreateFlags,
    pub sharing: vk::SharingMode,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ImageInfo {
    pub flags: vk::ImageCreateFlags,
    pub image_type: vk::ImageType,
    pub format: vk::Format,
    pub extent: vk::Extent3D,
    pub mip_levels: u32,
    pub array_layers: u32,
    pub samples: vk::SampleCountFlags,
    pub tiling: vk::ImageTiling,
    pub usage: vk::ImageUsageFlags,
    pub sharing: vk::SharingMode,
}

#[derive(Clone, Debug)]
pub struct ImageBinding {
    pub image: vk::Image,
    /// The plane of a disjoint image, or no bits for the whole image.
    pub plane: vk::ImageAspectFlags,
    pub memory: vk::DeviceMemory,
    pub offset: u64,
    /// From the memory requirements.
    pub size: u64,
    /// For a linear image, the driver's layout of layer 0 of each aspect and mip level bound.
    pub layouts: Vec<(vk::ImageSubresource, vk::SubresourceLayout)>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ImageViewInfo {
    pub image: vk::Image,
    pub view_type: vk::ImageViewType,
    pub format: vk::Format,
    pub components: vk::ComponentMapping,
    pub range: vk::ImageSubresourceRange,
    /// The first slice and the count of a `VkImageViewSlicedCreateInfoEXT`.
    pub slices: Option<(u32, u32)>,
}

/// One bind of a sparse batch. A null `memory` unbinds.
#[derive(Clone, Copy, Debug)]
pub enum SparseBind {
    Buffer { buffer: vk::Buffer, bind: vk::SparseMemoryBind },
    OpaqueImage { image: vk::Image, bind: vk::SparseMemoryBind },
    Image { image: vk::Image, bind: vk::SparseImageMemoryBind },
}
