//! Descriptors and their layouts.

use ash::vk;

/// What one descriptor points at.
#[derive(Clone, Copy, Debug)]
pub enum Descriptor {
    /// A sampler or a null descriptor.
    Nothing,
    Buffer {
        buffer: vk::Buffer,
        offset: u64,
        range: u64,
    },
    TexelBuffer(vk::BufferView),
    Image(vk::ImageView),
    AccelerationStructure(vk::AccelerationStructureKHR),
    /// A buffer, texel buffer or acceleration structure given to `vkGetDescriptorEXT`. For an
    /// acceleration structure `range` is unused.
    Address {
        address: vk::DeviceAddress,
        range: u64,
    },
}

/// A write of one descriptor. Inline uniform blocks touch no resource and are left out.
#[derive(Clone, Copy, Debug)]
pub struct DescriptorWrite {
    pub binding: u32,
    /// May run past the binding's end, on into the next bindings.
    pub element: u32,
    pub ty: vk::DescriptorType,
    pub descriptor: Descriptor,
}

/// The sampler that goes with a [`DescriptorWrite`] to the same element.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct SamplerWrite {
    pub binding: u32,
    pub element: u32,
    pub sampler: vk::Sampler,
}

impl SamplerWrite {
    pub fn new(write: &DescriptorWrite, sampler: vk::Sampler) -> Self {
        Self { binding: write.binding, element: write.element, sampler }
    }
}

/// What decides the mip levels that a sampler reaches.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SamplerInfo {
    pub mipmap_mode: vk::SamplerMipmapMode,
    pub mip_lod_bias: f32,
    pub min_lod: f32,
    pub max_lod: f32,
}

impl From<&vk::SamplerCreateInfo<'_>> for SamplerInfo {
    fn from(info: &vk::SamplerCreateInfo<'_>) -> Self {
        let vk::SamplerCreateInfo { mipmap_mode, mip_lod_bias, min_lod, max_lod, .. } = *info;
        Self { mipmap_mode, mip_lod_bias, min_lod, max_lod }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DescriptorCopy {
    pub src: DescriptorSlot,
    pub dst: DescriptorSlot,
    pub count: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct DescriptorSlot {
    pub set: vk::DescriptorSet,
    pub binding: u32,
    pub element: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct SetLayoutInfo {
    pub flags: vk::DescriptorSetLayoutCreateFlags,
    /// In any order.
    pub bindings: Vec<SetLayoutBinding>,
    /// For a descriptor buffer layout, its size in bytes.
    pub buffer_size: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SetLayoutBinding {
    pub binding: u32,
    pub ty: vk::DescriptorType,
    pub count: u32,
    pub stages: vk::ShaderStageFlags,
    pub flags: vk::DescriptorBindingFlags,
    /// For a descriptor buffer layout, the binding's offset in bytes.
    pub buffer_offset: u64,
}

#[derive(Clone, Debug, Default)]
pub struct PipelineLayoutInfo {
    /// A null handle leaves a set out.
    pub sets: Vec<vk::DescriptorSetLayout>,
    pub push_constants: Vec<vk::PushConstantRange>,
}
