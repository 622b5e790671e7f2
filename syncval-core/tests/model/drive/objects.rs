//! Creates the Vulkan objects that a program needs.

use ash::vk::{self, Handle};
use syncval_core::input::{self, *};

use super::{Driver, TIMELINES, shader};
use crate::program::{Pass, Semaphore, Slot, Stages, Use};
use crate::world::{BUFFERS, FAMILIES, IMAGES, Part, Resource, Texels, WORDS};

/// All buffers are in this allocation.
pub fn buffer_memory() -> vk::DeviceMemory {
    Handle::from_raw(1)
}

pub fn queue(index: usize) -> vk::Queue {
    Handle::from_raw(10 + index as u64)
}

pub fn handle<T: Handle>(resource: Resource) -> T {
    T::from_raw(100 + resource as u64)
}

/// The handle and the value.
pub fn semaphore(semaphore: Semaphore) -> (vk::Semaphore, u64) {
    match semaphore {
        Semaphore::Binary(id) => (Handle::from_raw(1000 + u64::from(id)), 0),
        Semaphore::Timeline { signaller, value } => {
            (Handle::from_raw(200 + signaller as u64), value)
        }
    }
}

/// The buffer, the offset and the size.
pub fn bytes(part: &Part) -> (vk::Buffer, u64, u64) {
    let Part::Words(buffer, words) = part else { panic!("{part:?} is of an image") };
    (handle(*buffer), u64::from(words.start) * 4, words.len() as u64 * 4)
}

pub fn subresources(image: Resource, texels: &Texels) -> vk::ImageSubresourceRange {
    let is_depth = image == Resource::Depth;
    vk::ImageSubresourceRange {
        aspect_mask: if is_depth {
            vk::ImageAspectFlags::DEPTH
        } else {
            vk::ImageAspectFlags::COLOR
        },
        base_mip_level: texels.mips.start,
        level_count: texels.mips.len() as u32,
        base_array_layer: texels.layers.start,
        layer_count: texels.layers.len() as u32,
    }
}

fn format(image: Resource) -> vk::Format {
    if image == Resource::Depth { vk::Format::D32_SFLOAT } else { vk::Format::R32_UINT }
}

fn sharing(resource: Resource) -> vk::SharingMode {
    if resource.is_exclusive() { vk::SharingMode::EXCLUSIVE } else { vk::SharingMode::CONCURRENT }
}

impl Driver {
    pub fn fresh<T: Handle>(&mut self) -> T {
        self.last_handle += 1;
        T::from_raw(self.last_handle)
    }

    pub fn create_world(&mut self) {
        for (index, family) in FAMILIES.into_iter().enumerate() {
            let in_family = FAMILIES[..index].iter().filter(|it| **it == family).count() as u32;
            self.apply(Event::Queue { queue: queue(index), family, index: in_family });
        }
        for signaller in 0..TIMELINES {
            let (semaphore, _) = semaphore(Semaphore::Timeline { signaller, value: 0 });
            self.apply(Event::CreateSemaphore {
                semaphore,
                initial_value: Some(0),
                exportable: false,
            });
        }
        let (memory, size) = (buffer_memory(), 256);
        self.apply(Event::AllocateMemory { memory, size, host_visible: true });
        let mapping = Box::new(Mapping { offset: 0, size, host_address: 0x1000, bytes: None });
        self.apply(Event::MapMemory { memory, mapping });
        for resource in BUFFERS {
            let (buffer, offset) = (handle(resource), u64::from(resource.first_cell()) * 4);
            let size = u64::from(WORDS) * 4;
            let info = BufferInfo { size, sharing: sharing(resource), ..Default::default() };
            self.apply(Event::CreateBuffer { buffer, info });
            self.apply(Event::BindBuffer { buffer, memory, offset });
        }
        let memory = self.fresh();
        self.apply(Event::AllocateMemory { memory, size: 1 << 20, host_visible: false });
        for resource in IMAGES {
            let info = ImageInfo {
                image_type: vk::ImageType::TYPE_2D,
                format: format(resource),
                extent: vk::Extent3D { width: 4, height: 4, depth: 1 },
                mip_levels: resource.levels(),
                array_layers: resource.levels(),
                samples: vk::SampleCountFlags::TYPE_1,
                tiling: vk::ImageTiling::OPTIMAL,
                sharing: sharing(resource),
                ..Default::default()
            };
            let (image, offset) = (handle(resource), u64::from(resource.first_cell()) * 1024);
            self.apply(Event::CreateImage { image, info: Box::new(info) });
            let (plane, layouts) = (vk::ImageAspectFlags::NONE, Vec::new());
            let binding = ImageBinding { image, plane, memory, offset, size: 1024, layouts };
            self.apply(Event::BindImage(Box::new(binding)));
        }
    }

    pub fn create_view(&mut self, part: &Part) -> vk::ImageView {
        let Part::Texels(image, texels) = part else { panic!("{part:?} is of a buffer") };
        let info = ImageViewInfo {
            image: handle(*image),
            view_type: vk::ImageViewType::TYPE_2D_ARRAY,
            format: format(*image),
            range: subresources(*image, texels),
            ..Default::default()
        };
        let view = self.fresh();
        self.apply(Event::CreateImageView { view, info: Box::new(info) });
        view
    }

    /// A set with each use at the binding of its index, and a pipeline layout for it.
    pub fn create_set(
        &mut self,
        uses: &[Use],
        input: Option<vk::ImageView>,
    ) -> (vk::DescriptorSet, vk::PipelineLayout) {
        let (mut info, mut writes) = (SetLayoutInfo::default(), Vec::new());
        for (binding, it) in (0..).zip(uses) {
            let Some((ty, count)) = shader::descriptor(it) else { continue };
            let stages = vk::ShaderStageFlags::ALL;
            info.bindings.push(SetLayoutBinding {
                binding,
                ty,
                count,
                stages,
                ..Default::default()
            });
            let descriptor = if it.part.resource().is_buffer() {
                let (buffer, offset, range) = bytes(&it.part);
                Descriptor::Buffer { buffer, offset, range }
            } else {
                let input = input.filter(|_| ty == vk::DescriptorType::INPUT_ATTACHMENT);
                Descriptor::Image(input.unwrap_or_else(|| self.create_view(&it.part)))
            };
            writes.extend((0..count).map(|element| DescriptorWrite {
                binding,
                element,
                ty,
                descriptor,
            }));
        }
        let (set, layout, pool) = (self.fresh(), self.fresh(), Handle::from_raw(2));
        self.apply(Event::CreateSetLayout { layout, info: Box::new(info) });
        self.apply(Event::AllocateDescriptorSet { set, pool, layout, variable_count: 0 });
        writes.into_iter().for_each(|write| self.apply(Event::WriteDescriptor { set, write }));
        let info = Box::new(PipelineLayoutInfo { sets: vec![layout], ..Default::default() });
        let layout = self.fresh();
        self.apply(Event::CreatePipelineLayout { layout, info });
        (set, layout)
    }

    pub fn create_pipeline(
        &mut self,
        mut info: PipelineInfo,
        point: BindPoint,
        uses: &[Use],
    ) -> vk::Pipeline {
        let stages: &[_] = match point {
            BindPoint::Compute => &[(Stages::COMPUTE_SHADER, vk::ShaderStageFlags::COMPUTE)],
            _ => &[
                (Stages::VERTEX_SHADER, vk::ShaderStageFlags::VERTEX),
                (Stages::FRAGMENT_SHADER, vk::ShaderStageFlags::FRAGMENT),
            ],
        };
        info.stages.extend(stages.iter().map(|&(pipeline_stage, stage)| ShaderStage {
            stage,
            code: ShaderCode::Inline(shader::assemble(pipeline_stage, uses)),
            entry_point: "main".into(),
            specialization: Vec::new(),
        }));
        let pipeline = self.fresh();
        self.apply(Event::CreatePipeline { pipeline, info: Box::new(info) });
        pipeline
    }

    pub fn create_render_pass(&mut self, pass: &Pass, site: Site) -> vk::RenderPass {
        let mut info = RenderPassInfo::default();
        for it in &pass.attachments {
            let (initial_layout, final_layout) = (it.initial_layout, it.final_layout);
            let main = AspectOps { load: it.load, store: it.store, initial_layout, final_layout };
            let format = format(it.view.resource());
            info.attachments.push(AttachmentInfo { format, may_alias: false, main, stencil: main });
        }
        for subpass in &pass.subpasses {
            let mut used = SubpassInfo::default();
            for it in &subpass.references {
                let (attachment, layout) = (it.attachment as u32, it.layout);
                let reference = Some(AttachmentRef { attachment, layout, stencil_layout: layout });
                match it.slot {
                    Slot::Color => used.colors.push(reference),
                    Slot::Depth => used.depth_stencil = reference,
                    Slot::Input => used.inputs.push(reference),
                }
            }
            info.subpasses.push(used);
        }
        info.dependencies.extend(pass.dependencies.iter().map(|it| input::SubpassDependency {
            src_subpass: it.src,
            dst_subpass: it.dst,
            masks: it.masks,
            ..Default::default()
        }));
        let pass = self.fresh();
        self.apply(Event::CreateRenderPass { pass, info: Box::new(info), site });
        pass
    }
}
