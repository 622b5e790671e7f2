//! Descriptor sets, described by what they hold.

use ash::vk::{self, DescriptorType as Type};

use crate::{Buffer, Gpu, Image, Layout};

/// One binding of a set: its type and its descriptors. Its number is its place in the list.
#[derive(Clone, Debug)]
pub struct Binding {
    /// The type of its descriptors.
    pub ty: Type,
    /// What is written to its first elements.
    pub elements: Vec<Element>,
    /// How many elements the layout gives it.
    pub count: u32,
    /// Its flags in the layout.
    pub flags: vk::DescriptorBindingFlags,
}

/// What one descriptor refers to.
#[derive(Clone, Copy, Debug)]
pub enum Element {
    /// Bytes of a buffer, or a new view of them if the type is a texel buffer.
    Buffer(Buffer),
    /// The view of an image's subresources.
    Image(Image),
    /// A view in a layout.
    View(vk::ImageView, Layout),
    /// Only a sampler.
    Sampler,
}

impl From<Buffer> for Element {
    fn from(buffer: Buffer) -> Self {
        Self::Buffer(buffer)
    }
}

impl From<Image> for Element {
    fn from(image: Image) -> Self {
        Self::Image(image)
    }
}

impl Binding {
    /// A binding of one descriptor.
    pub fn new(ty: Type, element: impl Into<Element>) -> Self {
        Self::array(ty, [element])
    }

    /// A binding of an array of descriptors.
    pub fn array(ty: Type, elements: impl IntoIterator<Item = impl Into<Element>>) -> Self {
        let elements: Vec<_> = elements.into_iter().map(Into::into).collect();
        Self { ty, count: elements.len() as u32, elements, flags: Default::default() }
    }

    /// With these flags in the layout.
    pub fn flags(self, flags: vk::DescriptorBindingFlags) -> Self {
        Self { flags, ..self }
    }
}

/// A storage buffer.
pub fn storage(buffer: Buffer) -> Binding {
    Binding::new(Type::STORAGE_BUFFER, buffer)
}

/// A uniform buffer.
pub fn uniform(buffer: Buffer) -> Binding {
    Binding::new(Type::UNIFORM_BUFFER, buffer)
}

/// A combined image and sampler.
pub fn sampled(image: impl Into<Element>) -> Binding {
    Binding::new(Type::COMBINED_IMAGE_SAMPLER, image)
}

/// A storage image.
pub fn storage_image(image: Image) -> Binding {
    Binding::new(Type::STORAGE_IMAGE, image)
}

/// An input attachment.
pub fn input_attachment(image: impl Into<Element>) -> Binding {
    Binding::new(Type::INPUT_ATTACHMENT, image)
}

fn updates_after_bind(bindings: &[Binding]) -> bool {
    bindings.iter().any(|it| it.flags.contains(vk::DescriptorBindingFlags::UPDATE_AFTER_BIND))
}

impl Gpu<'_> {
    /// The layout of a set with these bindings, for every stage that may use them.
    pub fn set_layout(&self, bindings: &[Binding]) -> vk::DescriptorSetLayout {
        self.set_layout_with(Default::default(), bindings)
    }

    /// A [`set_layout`](Self::set_layout) with flags.
    pub fn set_layout_with(
        &self,
        mut flags: vk::DescriptorSetLayoutCreateFlags,
        bindings: &[Binding],
    ) -> vk::DescriptorSetLayout {
        let entries: Vec<_> = (bindings.iter().zip(0..))
            .map(|(binding, number)| {
                vk::DescriptorSetLayoutBinding::default()
                    .binding(number)
                    .descriptor_type(binding.ty)
                    .descriptor_count(binding.count)
                    .stage_flags(match binding.ty {
                        Type::INPUT_ATTACHMENT => vk::ShaderStageFlags::FRAGMENT,
                        _ => vk::ShaderStageFlags::ALL,
                    })
            })
            .collect();
        if updates_after_bind(bindings) {
            flags |= vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL;
        }
        let binding_flags: Vec<_> = bindings.iter().map(|binding| binding.flags).collect();
        let mut flags_info =
            vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&binding_flags);
        let mut info = vk::DescriptorSetLayoutCreateInfo::default().flags(flags).bindings(&entries);
        if binding_flags.iter().any(|flags| !flags.is_empty()) {
            info = info.push_next(&mut flags_info);
        }
        // SAFETY: the create info points at live data.
        self.own(unsafe { self.create_descriptor_set_layout(&info, None) }.unwrap())
    }

    /// A set with these bindings, written, from a pool of its own.
    pub fn set(&self, bindings: &[Binding]) -> vk::DescriptorSet {
        let size = |it: &Binding| vk::DescriptorPoolSize { ty: it.ty, descriptor_count: it.count };
        let sizes: Vec<_> = bindings.iter().map(size).collect();
        let inline_blocks =
            bindings.iter().filter(|it| it.ty == Type::INLINE_UNIFORM_BLOCK).count();
        let mut inline = vk::DescriptorPoolInlineUniformBlockCreateInfo::default()
            .max_inline_uniform_block_bindings(inline_blocks as u32);
        let mut info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
        if inline_blocks > 0 {
            info = info.push_next(&mut inline);
        }
        if updates_after_bind(bindings) {
            info.flags |= vk::DescriptorPoolCreateFlags::UPDATE_AFTER_BIND;
        }
        let layouts = [self.set_layout(bindings)];
        // SAFETY: the pool has room for just this set.
        let set = unsafe {
            let pool = self.own(self.create_descriptor_pool(&info, None).unwrap());
            let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool);
            self.allocate_descriptor_sets(&info.set_layouts(&layouts)).unwrap()[0]
        };
        for (binding, number) in bindings.iter().zip(0..) {
            self.write_set(set, number, 0, binding);
        }
        set
    }

    /// Writes the elements of `binding` to a set, from element `first` of binding `number` on.
    #[track_caller]
    pub fn write_set(&self, set: vk::DescriptorSet, number: u32, first: u32, binding: &Binding) {
        if binding.elements.is_empty() {
            return;
        }
        let (mut buffers, mut texels, mut images) = (Vec::new(), Vec::new(), Vec::new());
        let is_texel =
            matches!(binding.ty, Type::UNIFORM_TEXEL_BUFFER | Type::STORAGE_TEXEL_BUFFER);
        let image_info = |image_view, image_layout| {
            let info = vk::SamplerCreateInfo::default().max_lod(vk::LOD_CLAMP_NONE);
            // SAFETY: the create info is valid.
            let sampler = self.own(unsafe { self.create_sampler(&info, None) }.unwrap());
            vk::DescriptorImageInfo { sampler, image_view, image_layout }
        };
        for &element in &binding.elements {
            match element {
                Element::Buffer(buffer) if is_texel => texels.push(self.buffer_view(buffer)),
                Element::Buffer(buffer) => buffers.push(buffer.descriptor()),
                Element::Image(image) => images.push(image_info(self.view(image), image.layout)),
                Element::View(view, layout) => images.push(image_info(view, layout)),
                Element::Sampler => {
                    images.push(image_info(vk::ImageView::null(), Layout::UNDEFINED))
                }
            }
        }
        let write = vk::WriteDescriptorSet::default()
            .dst_set(set)
            .dst_binding(number)
            .dst_array_element(first)
            .descriptor_type(binding.ty)
            .buffer_info(&buffers)
            .texel_buffer_view(&texels)
            .image_info(&images)
            .descriptor_count(binding.elements.len() as u32);
        // SAFETY: the array that the type selects holds every element.
        unsafe { self.update_descriptor_sets(&[write], &[]) };
    }
}

impl Buffer {
    /// The bytes, as a descriptor names them.
    pub fn descriptor(self) -> vk::DescriptorBufferInfo {
        vk::DescriptorBufferInfo { buffer: self.raw, offset: self.offset, range: self.size }
    }
}
