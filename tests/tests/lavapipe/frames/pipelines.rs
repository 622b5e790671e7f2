//! Shaders that come by other ways than one pipeline made from modules.

use ash::ext::{graphics_pipeline_library, shader_object};
use vk::GraphicsPipelineLibraryFlagsEXT as Part;

use super::*;

fn with_libraries() -> Setup {
    Setup::default()
        .extension(ash::khr::pipeline_library::NAME)
        .extension_with::<vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>(
        graphics_pipeline_library::NAME,
    )
}

/// Makes each of the four parts as a library, and links them.
fn link(gpu: &Gpu, draw: &Graphics) -> Program {
    let (layout, set) = gpu.interface(&draw.bindings);
    let parts = [
        (Part::VERTEX_INPUT_INTERFACE, ShaderStage::empty()),
        (Part::PRE_RASTERIZATION_SHADERS, ShaderStage::VERTEX),
        (Part::FRAGMENT_SHADER, ShaderStage::FRAGMENT),
        (Part::FRAGMENT_OUTPUT_INTERFACE, ShaderStage::empty()),
    ];
    let libraries = parts.map(|(part, own_stage)| {
        let mut draw = draw.clone();
        draw.shaders.retain(|(stage, _)| *stage == own_stage);
        draw.with_info(gpu, layout, |info| {
            let part = vk::GraphicsPipelineLibraryCreateInfoEXT {
                p_next: info.p_next,
                ..Default::default()
            }
            .flags(part);
            let info =
                vk::GraphicsPipelineCreateInfo { p_next: std::ptr::from_ref(&part).cast(), ..info };
            gpu.graphics_pipeline(info.flags(vk::PipelineCreateFlags::LIBRARY_KHR))
        })
    });
    let mut linked = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
    let info = vk::GraphicsPipelineCreateInfo::default().layout(layout).push_next(&mut linked);
    let pipeline = gpu.graphics_pipeline(info);
    Program { pipeline, layout, set, bind_point: vk::PipelineBindPoint::GRAPHICS }
}

#[test]
fn a_linked_pipeline_has_the_shaders_and_state_of_every_part() {
    let of = |name| Expect::error(READ_AFTER_WRITE).on(name);
    let expected = [of("vertices"), of("texture"), of("target"), of("depth")];
    with_libraries().pair(expected, |gpu, mended| {
        let ([texture, target], cmd) = (gpu.images(["texture", "target"]), gpu.begin());
        let (vertices, depth) =
            (gpu.buffer("vertices"), gpu.image_with("depth", ImageDesc::depth()));
        let draw = Graphics::to(&[target, depth])
            .vertices(8, vk::VertexInputRate::VERTEX)
            .fragment(shader!("sample.frag"), &[sampled(texture)]);
        cmd.fill(vertices);
        cmd.clear(texture);
        cmd.barrier_if(mended, CLEAR_WRITE, VERTEX_READ | FRAGMENT_SAMPLE);
        cmd.begin_rendering(&[target, depth].map(|it| it.attach(Load::LOAD, Store::NONE)));
        cmd.bind_vertices(vertices);
        cmd.draw(link(gpu, &draw));
        cmd.end_rendering();
        cmd.barrier_if(mended, COLOR_WRITE | LATE_DEPTH_WRITE, COPY_READ);
        cmd.read_image(target);
        cmd.read_image(depth);
        cmd.run();
    });
}

#[test]
fn a_stage_may_hold_its_code_inline() {
    with_libraries().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd, code) = (gpu.buffer("data"), gpu.begin(), words(shader!("store.comp")));
        let (layout, set) = gpu.interface(&[storage(data)]);
        let mut module = vk::ShaderModuleCreateInfo::default().code(&code);
        let stage = vk::PipelineShaderStageCreateInfo::default().stage(ShaderStage::COMPUTE);
        let stage = stage.name(c"main").push_next(&mut module);
        let info = vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage);
        cmd.dispatch(Program { set, ..gpu.compute_with(info) });
        cmd.barrier_if(mended, COMPUTE_WRITE, COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

fn with_shader_objects() -> Setup {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceShaderObjectFeaturesEXT>(shader_object::NAME)
        .loader(shader_object::Device::new)
}

/// Makes a shader object and binds it.
fn bind_shader(cmd: Cmd, stage: ShaderStage, spirv: &[u8], sets: &[vk::DescriptorSetLayout]) {
    let (commands, code) = (shader_object::Device::new(cmd.gpu.instance(), cmd.gpu), words(spirv));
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
        let shaders = commands.create_shaders(&[info], None).unwrap();
        commands.cmd_bind_shaders(cmd.raw, &[stage], &shaders);
        cmd.gpu.defer(move |_| commands.destroy_shader(shaders[0], None));
    }
}

#[test]
fn a_shader_object_replaces_the_pipeline() {
    with_shader_objects().pair(Expect::error(WRITE_AFTER_READ).on("first"), |gpu, mended| {
        let ([first, second], cmd) = (gpu.buffers(["first", "second"]), gpu.begin());
        let bindings = [storage(first), storage(second)];
        cmd.read(first);
        cmd.bind(gpu.compute(shader!("copy.comp"), &bindings));
        if !mended {
            bind_shader(
                cmd,
                ShaderStage::COMPUTE,
                shader!("store.comp"),
                &[gpu.set_layout(&bindings)],
            );
        }
        // SAFETY: a compute shader and its set are bound.
        unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
        cmd.run();
    });
}

#[test]
fn shader_objects_draw_with_dynamic_state_alone() {
    let expected = ["vertices", "target"].map(|name| Expect::error(READ_AFTER_WRITE).on(name));
    with_shader_objects().pair(expected, |gpu, mended| {
        let (vertices, target, cmd) = (gpu.buffer("vertices"), gpu.image("target"), gpu.begin());
        cmd.fill(vertices.bytes(if mended { 24..32 } else { 20..24 }));
        // Nothing lingers of a pipeline that writes no colour.
        cmd.bind(gpu.graphics(&Graphics::to(&[])));
        cmd.begin_rendering(&[target.attach(Load::LOAD, Store::NONE)]);
        bind_shader(cmd, ShaderStage::VERTEX, shader!("position.vert"), &[]);
        bind_shader(cmd, ShaderStage::FRAGMENT, shader!("white.frag"), &[]);
        cmd.bind_vertices(vertices);
        let mask = if mended { Default::default() } else { vk::ColorComponentFlags::RGBA };
        draw_with_all_state_set(cmd, mask);
        cmd.end_rendering();
        cmd.read_image(target);
        cmd.run();
    });
}

fn draw_with_all_state_set(Cmd { gpu, raw, .. }: Cmd, write_mask: vk::ColorComponentFlags) {
    let it = shader_object::Device::new(gpu.instance(), gpu);
    let binding = vk::VertexInputBindingDescription2EXT::default().stride(8).divisor(1);
    let attribute =
        vk::VertexInputAttributeDescription2EXT::default().format(vk::Format::R32G32_SFLOAT);
    let unused = [
        ShaderStage::TESSELLATION_CONTROL,
        ShaderStage::TESSELLATION_EVALUATION,
        ShaderStage::GEOMETRY,
    ];
    let one = vk::SampleCountFlags::TYPE_1;
    // SAFETY: the command buffer is rendering to one colour attachment, with its shaders bound.
    unsafe {
        it.cmd_bind_shaders(raw, &unused, &[vk::ShaderEXT::null(); 3]);
        it.cmd_set_vertex_input(raw, &[binding], &[attribute]);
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
        gpu.cmd_draw(raw, 3, 1, 0, 0);
    }
}
