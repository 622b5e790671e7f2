//! Graphics pipelines.

use ash::vk::{self, ShaderStageFlags as ShaderStage};

use crate::{Binding, Buffer, Cmd, Gpu, Image, Program, SIDE, rect, shader};

/// A graphics pipeline to make. By default it covers its attachments with one colour.
#[derive(Clone)]
pub struct Graphics {
    /// The shader of each stage.
    pub shaders: Vec<(ShaderStage, &'static [u8])>,
    /// The bindings of set 0.
    pub bindings: Vec<Binding>,
    /// The vertex buffers.
    pub vertex_bindings: Vec<vk::VertexInputBindingDescription>,
    /// The vertex attributes.
    pub attributes: Vec<vk::VertexInputAttributeDescription>,
    /// The format of each colour attachment.
    pub color_formats: Vec<vk::Format>,
    /// The blending and write mask of each colour attachment.
    pub blend: Vec<vk::PipelineColorBlendAttachmentState>,
    /// The flags of the blend state.
    pub blend_flags: vk::PipelineColorBlendStateCreateFlags,
    /// The logic operation, if there is one.
    pub logic_op: Option<vk::LogicOp>,
    /// Nothing, or whether each colour attachment is written at all.
    pub color_writes: Vec<vk::Bool32>,
    /// The kind of primitive.
    pub topology: vk::PrimitiveTopology,
    /// The format of the depth attachment.
    pub depth_format: vk::Format,
    /// The format of the stencil attachment.
    pub stencil_format: vk::Format,
    /// The depth and stencil tests.
    pub depth_stencil: vk::PipelineDepthStencilStateCreateInfo<'static>,
    /// Culling and discard.
    pub rasterization: vk::PipelineRasterizationStateCreateInfo<'static>,
    /// How many samples.
    pub samples: vk::SampleCountFlags,
    /// The states that are dynamic.
    pub dynamic: Vec<vk::DynamicState>,
    /// The render pass and subpass, or `None` for dynamic rendering.
    pub subpass: Option<(vk::RenderPass, u32)>,
    /// The view mask of dynamic rendering.
    pub view_mask: u32,
}

impl Graphics {
    /// A pipeline that draws to these attachments. It tests and writes depth if one has any.
    pub fn to(attachments: &[Image]) -> Self {
        use vk::ImageAspectFlags as Aspect;
        let formats = |aspect| {
            let has_aspect = move |image: &&Image| image.range.aspect_mask.contains(aspect);
            attachments.iter().filter(has_aspect).map(|image| image.desc.format)
        };
        let opaque = vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA);
        let depth_format = formats(Aspect::DEPTH).next();
        Self {
            shaders: vec![
                (ShaderStage::VERTEX, shader!("cover.vert")),
                (ShaderStage::FRAGMENT, shader!("white.frag")),
            ],
            bindings: Vec::new(),
            vertex_bindings: Vec::new(),
            attributes: Vec::new(),
            color_formats: formats(Aspect::COLOR).collect(),
            blend: formats(Aspect::COLOR).map(|_| opaque).collect(),
            blend_flags: Default::default(),
            logic_op: None,
            color_writes: Vec::new(),
            topology: vk::PrimitiveTopology::TRIANGLE_LIST,
            depth_format: depth_format.unwrap_or_default(),
            stencil_format: formats(Aspect::STENCIL).next().unwrap_or_default(),
            depth_stencil: vk::PipelineDepthStencilStateCreateInfo::default()
                .depth_test_enable(depth_format.is_some())
                .depth_write_enable(depth_format.is_some())
                .depth_compare_op(vk::CompareOp::LESS_OR_EQUAL),
            rasterization: vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0),
            samples: attachments.first().map_or(vk::SampleCountFlags::TYPE_1, |it| it.desc.samples),
            dynamic: Vec::new(),
            subpass: None,
            view_mask: 0,
        }
    }

    /// With this shader for `stage`.
    pub fn shader(mut self, stage: ShaderStage, spirv: &'static [u8]) -> Self {
        self.shaders.retain(|(other, _)| *other != stage);
        self.shaders.push((stage, spirv));
        self
    }

    /// With this fragment shader and these bindings.
    pub fn fragment(self, spirv: &'static [u8], bindings: &[Binding]) -> Self {
        Self { bindings: bindings.to_vec(), ..self.shader(ShaderStage::FRAGMENT, spirv) }
    }

    /// Fetching a position of 8 bytes from the start of each element of vertex buffer 0.
    pub fn vertices(self, stride: u32, input_rate: vk::VertexInputRate) -> Self {
        let position =
            vk::VertexInputAttributeDescription::default().format(vk::Format::R32G32_SFLOAT);
        Self {
            vertex_bindings: vec![vk::VertexInputBindingDescription {
                binding: 0,
                stride,
                input_rate,
            }],
            attributes: vec![position],
            ..self.shader(ShaderStage::VERTEX, shader!("position.vert"))
        }
    }

    /// For a subpass of a render pass object.
    pub fn subpass(self, render_pass: vk::RenderPass, index: u32) -> Self {
        Self { subpass: Some((render_pass, index)), ..self }
    }

    /// Hands `create` the pipeline's create info.
    pub fn with_info<R>(
        &self,
        gpu: &Gpu,
        layout: vk::PipelineLayout,
        create: impl FnOnce(vk::GraphicsPipelineCreateInfo<'_>) -> R,
    ) -> R {
        let stages: Vec<_> =
            self.shaders.iter().map(|&(stage, code)| gpu.stage(stage, code)).collect();
        let vertex_input = vk::PipelineVertexInputStateCreateInfo::default()
            .vertex_binding_descriptions(&self.vertex_bindings)
            .vertex_attribute_descriptions(&self.attributes);
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default().topology(self.topology);
        let viewports =
            [vk::Viewport::default().width(SIDE as f32).height(SIDE as f32).max_depth(1.0)];
        let scissors = [rect(0..SIDE, 0..SIDE)];
        let viewport = vk::PipelineViewportStateCreateInfo::default()
            .viewports(&viewports)
            .scissors(&scissors);
        let multisample =
            vk::PipelineMultisampleStateCreateInfo::default().rasterization_samples(self.samples);
        let mut writes =
            vk::PipelineColorWriteCreateInfoEXT::default().color_write_enables(&self.color_writes);
        let mut blend = vk::PipelineColorBlendStateCreateInfo::default()
            .flags(self.blend_flags)
            .logic_op_enable(self.logic_op.is_some())
            .logic_op(self.logic_op.unwrap_or(vk::LogicOp::XOR))
            .attachments(&self.blend);
        if !self.color_writes.is_empty() {
            blend = blend.push_next(&mut writes);
        }
        let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&self.dynamic);
        let mut rendering = vk::PipelineRenderingCreateInfo::default()
            .view_mask(self.view_mask)
            .color_attachment_formats(&self.color_formats)
            .depth_attachment_format(self.depth_format)
            .stencil_attachment_format(self.stencil_format);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&vertex_input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .rasterization_state(&self.rasterization)
            .multisample_state(&multisample)
            .depth_stencil_state(&self.depth_stencil)
            .color_blend_state(&blend)
            .dynamic_state(&dynamic)
            .layout(layout);
        create(match self.subpass {
            Some((render_pass, index)) => info.render_pass(render_pass).subpass(index),
            None => info.push_next(&mut rendering),
        })
    }
}

impl Gpu<'_> {
    /// Makes the pipeline and its set.
    pub fn graphics(&self, desc: &Graphics) -> Program {
        let (layout, set) = self.interface(&desc.bindings);
        let pipeline = desc.with_info(self, layout, |info| self.graphics_pipeline(info));
        Program { pipeline, bind_point: vk::PipelineBindPoint::GRAPHICS, layout, set }
    }

    /// Makes a pipeline or a library.
    pub fn graphics_pipeline(&self, info: vk::GraphicsPipelineCreateInfo<'_>) -> vk::Pipeline {
        // SAFETY: the create info points at live data.
        let made =
            unsafe { self.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None) };
        self.own(made.unwrap()[0])
    }
}

impl Cmd<'_> {
    /// Binds the program and draws one triangle.
    #[track_caller]
    pub fn draw(self, program: Program) {
        self.bind(program);
        // SAFETY: the command buffer is in a render pass, and a pipeline is bound.
        unsafe { self.gpu.cmd_draw(self.raw, 3, 1, 0, 0) };
    }

    /// Binds vertex buffer 0.
    #[track_caller]
    pub fn bind_vertices(self, buffer: Buffer) {
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.cmd_bind_vertex_buffers(self.raw, 0, &[buffer.raw], &[buffer.offset]) };
    }

    /// Binds the index buffer.
    #[track_caller]
    pub fn bind_indices(self, buffer: Buffer, ty: vk::IndexType) {
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.cmd_bind_index_buffer(self.raw, buffer.raw, buffer.offset, ty) };
    }
}
