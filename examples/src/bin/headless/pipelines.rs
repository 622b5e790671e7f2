//! The compute pipeline that enlarges the triangle, and the graphics one that draws it.

use std::io::Cursor;

use anyhow::Result;
use ash::vk::{self, ShaderStageFlags};

use crate::resources::{EXTENT, FORMAT};

const SHADERS: [(ShaderStageFlags, &[u8]); 3] = [
    (ShaderStageFlags::COMPUTE, include_bytes!("../../../shaders/grow.comp.spv")),
    (ShaderStageFlags::VERTEX, include_bytes!("../../../shaders/flat.vert.spv")),
    (ShaderStageFlags::FRAGMENT, include_bytes!("../../../shaders/flat.frag.spv")),
];
const STORAGE: vk::DescriptorType = vk::DescriptorType::STORAGE_BUFFER;

pub struct Pipelines {
    pub grow: vk::Pipeline,
    pub flat: vk::Pipeline,
    pub layout: vk::PipelineLayout,
    /// Holds the vertices, for `grow`.
    pub set: vk::DescriptorSet,
    set_layout: vk::DescriptorSetLayout,
    pool: vk::DescriptorPool,
}

impl Pipelines {
    pub unsafe fn new(device: &ash::Device, vertices: vk::Buffer) -> Result<Self> {
        // SAFETY: the create infos are valid, and the modules outlive the calls that use them.
        unsafe {
            let bindings = [vk::DescriptorSetLayoutBinding::default()
                .descriptor_type(STORAGE)
                .descriptor_count(1)
                .stage_flags(ShaderStageFlags::COMPUTE)];
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            let set_layouts = [device.create_descriptor_set_layout(&info, None)?];
            let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&set_layouts);
            let layout = device.create_pipeline_layout(&info, None)?;

            let sizes = [vk::DescriptorPoolSize { ty: STORAGE, descriptor_count: 1 }];
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            let pool = device.create_descriptor_pool(&info, None)?;
            let info = vk::DescriptorSetAllocateInfo::default()
                .descriptor_pool(pool)
                .set_layouts(&set_layouts);
            let set = device.allocate_descriptor_sets(&info)?[0];
            let whole =
                [vk::DescriptorBufferInfo::default().buffer(vertices).range(vk::WHOLE_SIZE)];
            let write = vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(STORAGE);
            device.update_descriptor_sets(&[write.buffer_info(&whole)], &[]);

            let mut stages = Vec::new();
            for (stage, spirv) in SHADERS {
                let code = ash::util::read_spv(&mut Cursor::new(spirv))?;
                let info = vk::ShaderModuleCreateInfo::default().code(&code);
                let module = device.create_shader_module(&info, None)?;
                let info = vk::PipelineShaderStageCreateInfo::default().name(c"main");
                stages.push(info.stage(stage).module(module));
            }
            let info = vk::ComputePipelineCreateInfo::default().stage(stages[0]).layout(layout);
            let grow = device
                .create_compute_pipelines(vk::PipelineCache::null(), &[info], None)
                .map_err(|(_, error)| error)?[0];
            let flat = graphics_pipeline(device, &stages[1..], layout)?;
            for stage in stages {
                device.destroy_shader_module(stage.module, None);
            }
            Ok(Self { grow, flat, layout, set, set_layout: set_layouts[0], pool })
        }
    }

    pub unsafe fn destroy(self, device: &ash::Device) {
        // SAFETY: the caller has waited for the device.
        unsafe {
            device.destroy_pipeline(self.grow, None);
            device.destroy_pipeline(self.flat, None);
            device.destroy_pipeline_layout(self.layout, None);
            device.destroy_descriptor_pool(self.pool, None);
            device.destroy_descriptor_set_layout(self.set_layout, None);
        }
    }
}

unsafe fn graphics_pipeline(
    device: &ash::Device,
    stages: &[vk::PipelineShaderStageCreateInfo],
    layout: vk::PipelineLayout,
) -> Result<vk::Pipeline> {
    let bindings = [vk::VertexInputBindingDescription::default().stride(8)];
    let attributes =
        [vk::VertexInputAttributeDescription::default().format(vk::Format::R32G32_SFLOAT)];
    let vertex_input = vk::PipelineVertexInputStateCreateInfo::default()
        .vertex_binding_descriptions(&bindings)
        .vertex_attribute_descriptions(&attributes);
    let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
        .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
    let viewports =
        [vk::Viewport::default().width(EXTENT.width as f32).height(EXTENT.height as f32)];
    let scissors = [EXTENT.into()];
    let viewport =
        vk::PipelineViewportStateCreateInfo::default().viewports(&viewports).scissors(&scissors);
    let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
    let multisample = vk::PipelineMultisampleStateCreateInfo::default()
        .rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let opaque = [vk::PipelineColorBlendAttachmentState::default()
        .color_write_mask(vk::ColorComponentFlags::RGBA)];
    let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&opaque);
    let mut formats =
        vk::PipelineRenderingCreateInfo::default().color_attachment_formats(&[FORMAT]);
    let info = vk::GraphicsPipelineCreateInfo::default()
        .layout(layout)
        .stages(stages)
        .push_next(&mut formats)
        .vertex_input_state(&vertex_input)
        .input_assembly_state(&assembly)
        .viewport_state(&viewport)
        .rasterization_state(&rasterization)
        .multisample_state(&multisample)
        .color_blend_state(&blend);
    // SAFETY: the caller's modules and layout are live.
    let made =
        unsafe { device.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None) };
    Ok(made.map_err(|(_, error)| error)?[0])
}
