//! Descriptor sets and pipelines.

use std::io::Cursor;

use ash::vk;

use super::{COLOR_FORMAT, DEPTH_FORMAT, Gpu, Use, call};

#[derive(Clone, Copy)]
pub enum Descriptor {
    Buffer(vk::Buffer),
    Texture(vk::ImageView, vk::Sampler),
}

pub struct SetLayout {
    pub handle: vk::DescriptorSetLayout,
    bindings: Vec<(vk::DescriptorType, u32)>,
}

#[derive(Clone, Copy)]
pub struct Pipeline {
    pub handle: vk::Pipeline,
    pub layout: vk::PipelineLayout,
    bind_point: vk::PipelineBindPoint,
}

impl Pipeline {
    /// The stages that see a graphics pipeline's 16 bytes of push constants.
    pub const PUSH_STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::from_raw(
        vk::ShaderStageFlags::VERTEX.as_raw() | vk::ShaderStageFlags::FRAGMENT.as_raw(),
    );

    pub fn bind(&self, gpu: &Gpu, cb: vk::CommandBuffer) {
        call!(gpu.cmd_bind_pipeline(cb, self.bind_point, self.handle));
    }

    pub fn bind_set(&self, gpu: &Gpu, cb: vk::CommandBuffer, index: u32, set: vk::DescriptorSet) {
        call!(gpu.cmd_bind_descriptor_sets(cb, self.bind_point, self.layout, index, &[set], &[]));
    }
}

impl SetLayout {
    /// Takes each binding's type and count.
    pub fn new(
        gpu: &Gpu,
        stages: vk::ShaderStageFlags,
        bindings: &[(vk::DescriptorType, u32)],
    ) -> Self {
        let infos = (0..).zip(bindings).map(|(binding, &(kind, count))| {
            vk::DescriptorSetLayoutBinding::default()
                .binding(binding)
                .descriptor_type(kind)
                .descriptor_count(count)
                .stage_flags(stages)
        });
        let infos: Vec<_> = infos.collect();
        let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&infos);
        Self {
            handle: call!(gpu.create_descriptor_set_layout(&info, None)).unwrap(),
            bindings: bindings.into(),
        }
    }

    pub fn pool(&self, gpu: &Gpu, sets: usize) -> vk::DescriptorPool {
        let size = |&(ty, count): &(_, u32)| vk::DescriptorPoolSize {
            ty,
            descriptor_count: count * sets as u32,
        };
        let sizes: Vec<_> = self.bindings.iter().map(size).collect();
        let info = vk::DescriptorPoolCreateInfo::default().max_sets(sets as u32).pool_sizes(&sizes);
        call!(gpu.create_descriptor_pool(&info, None)).unwrap()
    }

    /// Allocates a set, and writes the first element of each binding.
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
        let writes: [_; N] = std::array::from_fn(|binding| {
            let write = vk::WriteDescriptorSet::default()
                .dst_set(set)
                .dst_binding(binding as u32)
                .descriptor_type(self.bindings[binding].0);
            match descriptors[binding] {
                Descriptor::Texture(..) => {
                    write.image_info(std::slice::from_ref(&infos[binding].1))
                }
                _ => write.buffer_info(std::slice::from_ref(&infos[binding].0)),
            }
        });
        call!(gpu.update_descriptor_sets(&writes, &[]));
        set
    }
}

impl Descriptor {
    /// One of the two is blank.
    pub fn infos(self) -> (vk::DescriptorBufferInfo, vk::DescriptorImageInfo) {
        match self {
            Self::Buffer(buffer) => (
                vk::DescriptorBufferInfo { buffer, offset: 0, range: vk::WHOLE_SIZE },
                Default::default(),
            ),
            Self::Texture(image_view, sampler) => (
                Default::default(),
                vk::DescriptorImageInfo {
                    sampler,
                    image_view,
                    image_layout: Use::SAMPLED.layout(),
                },
            ),
        }
    }
}

impl Gpu {
    fn stage(
        &self,
        stage: vk::ShaderStageFlags,
        spirv: &[u8],
    ) -> vk::PipelineShaderStageCreateInfo<'static> {
        let words = ash::util::read_spv(&mut Cursor::new(spirv)).unwrap();
        let module = call!(
            self.create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&words), None)
        )
        .unwrap();
        vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main")
    }

    pub fn compute_pipeline(&self, set: &SetLayout, spirv: &[u8]) -> Pipeline {
        let sets = [set.handle];
        let layout = call!(self.create_pipeline_layout(
            &vk::PipelineLayoutCreateInfo::default().set_layouts(&sets),
            None
        ))
        .unwrap();
        let info = vk::ComputePipelineCreateInfo::default()
            .stage(self.stage(vk::ShaderStageFlags::COMPUTE, spirv))
            .layout(layout);
        let handle = call!(self.create_compute_pipelines(vk::PipelineCache::null(), &[info], None))
            .unwrap()[0];
        Pipeline { handle, layout, bind_point: vk::PipelineBindPoint::COMPUTE }
    }

    /// Draws triangles into one colour attachment, with a depth test. `pass` is null for dynamic
    /// rendering.
    pub fn graphics_pipeline(
        &self,
        sets: [&SetLayout; 2],
        vertex: &[u8],
        fragment: &[u8],
        pass: vk::RenderPass,
    ) -> Pipeline {
        let sets = sets.map(|set| set.handle);
        let push =
            [vk::PushConstantRange { stage_flags: Pipeline::PUSH_STAGES, offset: 0, size: 16 }];
        let info =
            vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(&push);
        let layout = call!(self.create_pipeline_layout(&info, None)).unwrap();

        let stages = [
            self.stage(vk::ShaderStageFlags::VERTEX, vertex),
            self.stage(vk::ShaderStageFlags::FRAGMENT, fragment),
        ];
        let bindings = [vk::VertexInputBindingDescription::default().stride(12)];
        let attributes =
            [vk::VertexInputAttributeDescription::default().format(vk::Format::R32G32B32_SFLOAT)];
        let input = vk::PipelineVertexInputStateCreateInfo::default()
            .vertex_binding_descriptions(&bindings)
            .vertex_attribute_descriptions(&attributes);
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewport =
            vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let samples = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let depth = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_test_enable(true)
            .depth_write_enable(true)
            .depth_compare_op(vk::CompareOp::LESS);
        let targets = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&targets);
        let dynamic = vk::PipelineDynamicStateCreateInfo::default()
            .dynamic_states(&[vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR]);
        let mut formats = vk::PipelineRenderingCreateInfo::default()
            .color_attachment_formats(&[COLOR_FORMAT])
            .depth_attachment_format(DEPTH_FORMAT);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&raster)
            .multisample_state(&samples)
            .depth_stencil_state(&depth)
            .color_blend_state(&blend)
            .dynamic_state(&dynamic)
            .render_pass(pass)
            .layout(layout);
        let info = if pass == vk::RenderPass::null() { info.push_next(&mut formats) } else { info };
        let handle =
            call!(self.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None))
                .unwrap()[0];
        Pipeline { handle, layout, bind_point: vk::PipelineBindPoint::GRAPHICS }
    }
}
