//! Pipelines.

use std::io::Cursor;

use ash::vk;

use super::{COLOR_FORMAT, DEPTH_FORMAT, Gpu, SetLayout, call};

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

impl Gpu {
    pub fn stage(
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

    /// A layout with 16 bytes of push constants for `stages`.
    pub fn pipeline_layout(
        &self,
        sets: &[&SetLayout],
        stages: vk::ShaderStageFlags,
    ) -> vk::PipelineLayout {
        let sets: Vec<_> = sets.iter().map(|set| set.handle).collect();
        let push = [vk::PushConstantRange { stage_flags: stages, offset: 0, size: 16 }];
        let info =
            vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(&push);
        call!(self.create_pipeline_layout(&info, None)).unwrap()
    }

    pub fn compute_pipeline(
        &self,
        layout: vk::PipelineLayout,
        stage: vk::PipelineShaderStageCreateInfo,
    ) -> Pipeline {
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(layout);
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
        let layout = self.pipeline_layout(&sets, Pipeline::PUSH_STAGES);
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
