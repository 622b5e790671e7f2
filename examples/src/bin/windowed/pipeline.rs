//! The cube's pipeline and descriptor set.

use std::io::Cursor;

use anyhow::Result;
use ash::vk::{self, ShaderStageFlags as Shader};

use crate::texture::Texture;

const VERTEX: &[u8] = include_bytes!("../../../shaders/cube.vert.spv");
const FRAGMENT: &[u8] = include_bytes!("../../../shaders/cube.frag.spv");
const SAMPLED: vk::DescriptorType = vk::DescriptorType::COMBINED_IMAGE_SAMPLER;

pub struct Pipeline {
    handle: vk::Pipeline,
    layout: vk::PipelineLayout,
    set: vk::DescriptorSet,
    set_layout: vk::DescriptorSetLayout,
    pool: vk::DescriptorPool,
}

impl Pipeline {
    pub unsafe fn new(
        device: &ash::Device,
        pass: vk::RenderPass,
        texture: &Texture,
    ) -> Result<Self> {
        let binding = vk::DescriptorSetLayoutBinding::default().stage_flags(Shader::FRAGMENT);
        let bindings = [binding.descriptor_type(SAMPLED).descriptor_count(1)];
        let constants = [vk::PushConstantRange { stage_flags: Shader::VERTEX, offset: 0, size: 8 }];
        let sizes = [vk::DescriptorPoolSize { ty: SAMPLED, descriptor_count: 1 }];
        let images = [vk::DescriptorImageInfo {
            sampler: texture.sampler,
            image_view: texture.image.view,
            image_layout: vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL,
        }];
        // SAFETY: the create infos are valid, and the caller's pass and texture are live.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            let set_layout = device.create_descriptor_set_layout(&info, None)?;
            let info = vk::DescriptorPoolCreateInfo::default().pool_sizes(&sizes).max_sets(1);
            let pool = device.create_descriptor_pool(&info, None)?;
            let set_layouts = [set_layout];
            let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&set_layouts);
            let set = device.allocate_descriptor_sets(&info.descriptor_pool(pool))?[0];
            let write = vk::WriteDescriptorSet::default().dst_set(set).image_info(&images);
            device.update_descriptor_sets(&[write.descriptor_type(SAMPLED)], &[]);

            let info = vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&set_layouts)
                .push_constant_ranges(&constants);
            let layout = device.create_pipeline_layout(&info, None)?;
            Ok(Self { handle: create(device, pass, layout)?, layout, set, set_layout, pool })
        }
    }

    pub unsafe fn draw_cube(
        &self,
        device: &ash::Device,
        cb: vk::CommandBuffer,
        extent: vk::Extent2D,
        angle: f32,
    ) {
        let (width, height) = (extent.width as f32, extent.height as f32);
        let viewport = vk::Viewport::default().width(width).height(height).max_depth(1.0);
        let view = [angle, width / height].map(f32::to_ne_bytes);
        let graphics = vk::PipelineBindPoint::GRAPHICS;
        // SAFETY: the caller is recording `cb`, inside the pipeline's render pass.
        unsafe {
            device.cmd_bind_pipeline(cb, graphics, self.handle);
            device.cmd_bind_descriptor_sets(cb, graphics, self.layout, 0, &[self.set], &[]);
            device.cmd_push_constants(cb, self.layout, Shader::VERTEX, 0, view.as_flattened());
            device.cmd_set_viewport(cb, 0, &[viewport]);
            device.cmd_set_scissor(cb, 0, &[extent.into()]);
            device.cmd_draw(cb, 36, 1, 0, 0);
        }
    }

    pub unsafe fn destroy(self, device: &ash::Device) {
        // SAFETY: the caller has waited for the device.
        unsafe {
            device.destroy_pipeline(self.handle, None);
            device.destroy_descriptor_pool(self.pool, None);
            device.destroy_descriptor_set_layout(self.set_layout, None);
            device.destroy_pipeline_layout(self.layout, None);
        }
    }
}

unsafe fn create(
    device: &ash::Device,
    pass: vk::RenderPass,
    layout: vk::PipelineLayout,
) -> Result<vk::Pipeline> {
    let shader = |stage, spirv| -> Result<_> {
        let code = ash::util::read_spv(&mut Cursor::new(spirv))?;
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        // SAFETY: the code is valid SPIR-V.
        let module = unsafe { device.create_shader_module(&info, None) }?;
        Ok(vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main"))
    };
    let stages = [shader(Shader::VERTEX, VERTEX)?, shader(Shader::FRAGMENT, FRAGMENT)?];
    let no_vertex_buffers = vk::PipelineVertexInputStateCreateInfo::default();
    let triangles = vk::PipelineInputAssemblyStateCreateInfo::default()
        .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
    let viewport =
        vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
    let dynamic = vk::PipelineDynamicStateCreateInfo::default()
        .dynamic_states(&[vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR]);
    let raster = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
    let one_sample = vk::PipelineMultisampleStateCreateInfo::default()
        .rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let nearest_wins = vk::PipelineDepthStencilStateCreateInfo::default()
        .depth_test_enable(true)
        .depth_write_enable(true)
        .depth_compare_op(vk::CompareOp::LESS);
    let outputs = [vk::PipelineColorBlendAttachmentState::default()
        .color_write_mask(vk::ColorComponentFlags::RGBA)];
    let no_blending = vk::PipelineColorBlendStateCreateInfo::default().attachments(&outputs);
    let infos = [vk::GraphicsPipelineCreateInfo::default()
        .stages(&stages)
        .vertex_input_state(&no_vertex_buffers)
        .input_assembly_state(&triangles)
        .viewport_state(&viewport)
        .dynamic_state(&dynamic)
        .rasterization_state(&raster)
        .multisample_state(&one_sample)
        .depth_stencil_state(&nearest_wins)
        .color_blend_state(&no_blending)
        .render_pass(pass)
        .layout(layout)];
    // SAFETY: the create info is valid, and a pipeline does not need its modules once it is made.
    unsafe {
        let made = device.create_graphics_pipelines(vk::PipelineCache::null(), &infos, None);
        stages.iter().for_each(|stage| device.destroy_shader_module(stage.module, None));
        Ok(made.map_err(|(_, error)| error)?[0])
    }
}
