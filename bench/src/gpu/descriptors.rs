//! Descriptor sets.

use std::{array, slice};

use ash::vk;

use super::{Gpu, call};

#[derive(Clone, Copy)]
pub enum Descriptor {
    Buffer(vk::Buffer),
    /// An offset and a length in a buffer.
    Range(vk::Buffer, u64, u64),
    Image(vk::ImageView, vk::Sampler, vk::ImageLayout),
    Structure(vk::AccelerationStructureKHR),
}

impl Descriptor {
    /// A write's type says which of the two counts.
    fn infos(self) -> (vk::DescriptorBufferInfo, vk::DescriptorImageInfo) {
        match self {
            Self::Buffer(buffer) => Self::Range(buffer, 0, vk::WHOLE_SIZE).infos(),
            Self::Range(buffer, offset, range) => {
                (vk::DescriptorBufferInfo { buffer, offset, range }, Default::default())
            }
            Self::Image(image_view, sampler, image_layout) => {
                (Default::default(), vk::DescriptorImageInfo { sampler, image_view, image_layout })
            }
            Self::Structure(_) => Default::default(),
        }
    }
}

pub struct SetLayout {
    pub handle: vk::DescriptorSetLayout,
    bindings: Vec<(vk::DescriptorType, u32)>,
    pool_flags: vk::DescriptorPoolCreateFlags,
}

impl SetLayout {
    /// Takes each binding's type and count.
    pub fn new(
        gpu: &Gpu,
        stages: vk::ShaderStageFlags,
        bindings: &[(vk::DescriptorType, u32)],
    ) -> Self {
        Self::with_info(gpu, stages, bindings, Default::default())
    }

    /// One array of textures for fragment shaders, which can be written while it is bound.
    pub fn bindless_textures(gpu: &Gpu, count: u32) -> Self {
        let mut flags = vk::DescriptorSetLayoutBindingFlagsCreateInfo::default()
            .binding_flags(&[vk::DescriptorBindingFlags::UPDATE_AFTER_BIND]);
        let info = vk::DescriptorSetLayoutCreateInfo::default()
            .flags(vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL)
            .push_next(&mut flags);
        let bindings = [(vk::DescriptorType::COMBINED_IMAGE_SAMPLER, count)];
        Self {
            pool_flags: vk::DescriptorPoolCreateFlags::UPDATE_AFTER_BIND,
            ..Self::with_info(gpu, vk::ShaderStageFlags::FRAGMENT, &bindings, info)
        }
    }

    fn with_info(
        gpu: &Gpu,
        stages: vk::ShaderStageFlags,
        bindings: &[(vk::DescriptorType, u32)],
        info: vk::DescriptorSetLayoutCreateInfo,
    ) -> Self {
        let infos = (0..).zip(bindings).map(|(binding, &(kind, count))| {
            vk::DescriptorSetLayoutBinding::default()
                .binding(binding)
                .descriptor_type(kind)
                .descriptor_count(count)
                .stage_flags(stages)
        });
        let infos: Vec<_> = infos.collect();
        Self {
            handle: call!(gpu.create_descriptor_set_layout(&info.bindings(&infos), None)).unwrap(),
            bindings: bindings.into(),
            pool_flags: Default::default(),
        }
    }

    pub fn pool(&self, gpu: &Gpu, sets: usize) -> vk::DescriptorPool {
        let size = |&(ty, count): &(_, u32)| vk::DescriptorPoolSize {
            ty,
            descriptor_count: count * sets as u32,
        };
        let sizes: Vec<_> = self.bindings.iter().map(size).collect();
        let info = vk::DescriptorPoolCreateInfo::default().max_sets(sets as u32).pool_sizes(&sizes);
        call!(gpu.create_descriptor_pool(&info.flags(self.pool_flags), None)).unwrap()
    }

    /// Allocates a set, and writes the first element of its first bindings.
    pub fn set<const N: usize>(
        &self,
        gpu: &Gpu,
        pool: vk::DescriptorPool,
        descriptors: [Descriptor; N],
    ) -> vk::DescriptorSet {
        let layouts = [self.handle];
        let info =
            vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&layouts);
        let set = call!(gpu.allocate_descriptor_sets(&info)).unwrap()[0];
        let infos = descriptors.map(Descriptor::infos);
        let mut chained = [vk::WriteDescriptorSetAccelerationStructureKHR::default(); N];
        let mut chained = chained.iter_mut();
        let writes: [_; N] = array::from_fn(|binding| {
            let (buffer, image) = &infos[binding];
            let write = self.blank_write(set, binding);
            let write =
                write.buffer_info(slice::from_ref(buffer)).image_info(slice::from_ref(image));
            let Descriptor::Structure(handle) = &descriptors[binding] else { return write };
            let structures = chained.next().unwrap();
            *structures = structures.acceleration_structures(slice::from_ref(handle));
            write.push_next(structures)
        });
        call!(gpu.update_descriptor_sets(&writes, &[]));
        set
    }

    /// Writes buffers or images into the array at binding 0, from element `first` on.
    pub fn write(&self, gpu: &Gpu, set: vk::DescriptorSet, first: u32, elements: &[Descriptor]) {
        let (buffers, images): (Vec<_>, Vec<_>) = elements.iter().map(|it| it.infos()).unzip();
        let write = self.blank_write(set, 0).dst_array_element(first);
        call!(gpu.update_descriptor_sets(&[write.buffer_info(&buffers).image_info(&images)], &[]));
    }

    fn blank_write<'a>(
        &self,
        set: vk::DescriptorSet,
        binding: usize,
    ) -> vk::WriteDescriptorSet<'a> {
        vk::WriteDescriptorSet::default()
            .dst_set(set)
            .dst_binding(binding as u32)
            .descriptor_type(self.bindings[binding].0)
    }
}
