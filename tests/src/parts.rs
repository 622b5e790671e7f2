//! Shaders that are compiled apart: pipeline libraries and shader objects.

use ash::ext::{graphics_pipeline_library, shader_object};
use ash::vk::{self, GraphicsPipelineLibraryFlagsEXT as Part, ShaderStageFlags as ShaderStage};

use crate::{Cmd, Gpu, Graphics, Program, SIDE, Setup, rect, words};

impl Setup {
    /// With graphics pipeline libraries.
    pub fn libraries(self) -> Self {
        self.extension(ash::khr::pipeline_library::NAME)
            .extension_with::<vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>(
            graphics_pipeline_library::NAME,
        )
    }

    /// With shader objects.
    pub fn shader_objects(self) -> Self {
        self.extension_with::<vk::PhysicalDeviceShaderObjectFeaturesEXT>(shader_object::NAME)
            .loader(shader_object::Device::new)
    }
}

impl Gpu<'_> {
    /// Makes each of the four parts as a library, and links them. The program has no set.
    pub fn linked(&self, draw: &Graphics, layout: vk::PipelineLayout) -> Program {
        let parts = [
            (Part::VERTEX_INPUT_INTERFACE, ShaderStage::empty()),
            (Part::PRE_RASTERIZATION_SHADERS, ShaderStage::VERTEX),
            (Part::FRAGMENT_SHADER, ShaderStage::FRAGMENT),
            (Part::FRAGMENT_OUTPUT_INTERFACE, ShaderStage::empty()),
        ];
        let libraries = parts.map(|(part, own_stage)| {
            let mut draw = draw.clone();
            draw.shaders.retain(|(stage, _)| *stage == own_stage);
            draw.with_info(self, layout, |info| {
                let part = vk::GraphicsPipelineLibraryCreateInfoEXT {
                    p_next: info.p_next,
                    ..Default::default()
                }
                .flags(part);
                let info = vk::GraphicsPipelineCreateInfo {
                    p_next: std::ptr::from_ref(&part).cast(),
                    ..info
                };
                self.graphics_pipeline(info.flags(vk::PipelineCreateFlags::LIBRARY_KHR))
            })
        });
        let mut linked = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
        let info = vk::GraphicsPipelineCreateInfo::default().layout(layout).push_next(&mut linked);
        let pipeline = self.graphics_pipeline(info);
        Program { pipeline, layout, set: None, bind_point: vk::PipelineBindPoint::GRAPHICS }
    }
}

impl Cmd<'_> {
    /// Makes a shader object, with the push constants of [`Gpu::pipeline_layout`], and binds it.
    pub fn bind_shader(
        self,
        stage: ShaderStage,
        spirv: &[u8],
        sets: &[vk::DescriptorSetLayout],
    ) -> vk::ShaderEXT {
        let (commands, code) =
            (shader_object::Device::new(self.gpu.instance(), self.gpu), words(spirv));
        let push = [vk::PushConstantRange::default().stage_flags(ShaderStage::ALL).size(128)];
        let mut info = vk::ShaderCreateInfoEXT::default()
            .stage(stage)
            .code_type(vk::ShaderCodeTypeEXT::SPIRV)
            .name(c"main")
            .set_layouts(sets)
            .push_constant_ranges(&push);
        (info.p_code, info.code_size) = (code.as_ptr().cast(), spirv.len());
        if stage == ShaderStage::VERTEX {
            info.next_stage = ShaderStage::FRAGMENT;
        }
        // SAFETY: the code is valid SPIR-V, and the shader is destroyed once the device is idle.
        unsafe {
            let shader = commands.create_shaders(&[info], None).unwrap()[0];
            commands.cmd_bind_shaders(self.raw, &[stage], &[shader]);
            self.gpu.defer(move |_| commands.destroy_shader(shader, None));
            shader
        }
    }

    /// Sets what shader objects need to draw triangles to one colour attachment.
    pub fn set_all_state(
        self,
        bindings: &[vk::VertexInputBindingDescription2EXT<'_>],
        attributes: &[vk::VertexInputAttributeDescription2EXT<'_>],
        write_mask: vk::ColorComponentFlags,
    ) {
        let Self { gpu, raw, .. } = self;
        let it = shader_object::Device::new(gpu.instance(), gpu);
        let unused = [
            ShaderStage::TESSELLATION_CONTROL,
            ShaderStage::TESSELLATION_EVALUATION,
            ShaderStage::GEOMETRY,
        ];
        let one = vk::SampleCountFlags::TYPE_1;
        // SAFETY: the command buffer is rendering to one colour attachment, with its shaders bound.
        unsafe {
            it.cmd_bind_shaders(raw, &unused, &[vk::ShaderEXT::null(); 3]);
            it.cmd_set_vertex_input(raw, bindings, attributes);
            it.cmd_set_primitive_topology(raw, vk::PrimitiveTopology::TRIANGLE_LIST);
            it.cmd_set_primitive_restart_enable(raw, false);
            it.cmd_set_viewport_with_count(raw, &[vk::Viewport::default().width(1.0).height(1.0)]);
            it.cmd_set_scissor_with_count(raw, &[rect(0..SIDE, 0..SIDE)]);
            it.cmd_set_rasterizer_discard_enable(raw, false);
            it.cmd_set_polygon_mode(raw, vk::PolygonMode::FILL);
            it.cmd_set_cull_mode(raw, vk::CullModeFlags::NONE);
            it.cmd_set_front_face(raw, vk::FrontFace::CLOCKWISE);
            it.cmd_set_rasterization_samples(raw, one);
            it.cmd_set_sample_mask(raw, one, &[1]);
            it.cmd_set_alpha_to_coverage_enable(raw, false);
            it.cmd_set_alpha_to_one_enable(raw, false);
            it.cmd_set_depth_bias_enable(raw, false);
            it.cmd_set_depth_clamp_enable(raw, false);
            it.cmd_set_depth_test_enable(raw, false);
            it.cmd_set_depth_write_enable(raw, false);
            it.cmd_set_depth_bounds_test_enable(raw, false);
            it.cmd_set_stencil_test_enable(raw, false);
            it.cmd_set_logic_op_enable(raw, false);
            it.cmd_set_color_blend_enable(raw, 0, &[vk::FALSE]);
            it.cmd_set_color_write_mask(raw, 0, &[write_mask]);
        }
    }
}
