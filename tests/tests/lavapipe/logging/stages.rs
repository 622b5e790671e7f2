//! Each stage, and each way of making a shader.

use ash::ext::{mesh_shader, shader_object};

use super::*;

/// A fill of word 1 of "data", which a shader then reads unless it is mended to read word 2.
fn fill_then_pick(
    setup: Setup,
    stage: Stage,
    draw: impl Fn(Cmd, Buffer, Image) -> Program,
    record: impl Fn(Cmd),
) {
    let expected = Expect::error(READ_AFTER_WRITE).on("data").bytes(4..8);
    exact(setup).pair(expected.scope(Scope(stage, Access::SHADER_STORAGE_READ)), |gpu, mended| {
        let (data, target, cmd) = (gpu.buffer("data"), gpu.image("target"), gpu.begin());
        cmd.fill(data.bytes(4..8));
        cmd.begin_rendering(&[target.cleared()]);
        let program = draw(cmd, data, target);
        cmd.push(program, 0, &(1 + u32::from(mended)).to_ne_bytes());
        record(cmd);
        cmd.end_rendering();
        cmd.run();
    });
}

fn triangle(cmd: Cmd) {
    // SAFETY: the command buffer is rendering, with its shaders bound.
    unsafe { cmd.gpu.cmd_draw(cmd.raw, 3, 1, 0, 0) };
}

fn picking(stage: ShaderStage, data: Buffer, target: Image) -> Graphics {
    let code = match stage {
        ShaderStage::VERTEX => shader!("logging/pick.vert"),
        ShaderStage::FRAGMENT => shader!("logging/pick.frag"),
        ShaderStage::TASK_EXT => shader!("logging/pick.task"),
        _ => shader!("logging/pick.mesh"),
    };
    Graphics { bindings: vec![storage(data)], ..Graphics::to(&[target]).shader(stage, code) }
}

fn bound(cmd: Cmd, program: Program) -> Program {
    cmd.bind(program);
    program
}

fn in_a_pipeline(shader: ShaderStage, stage: Stage) {
    let draw =
        |cmd: Cmd, data, target| bound(cmd, cmd.gpu.graphics(&picking(shader, data, target)));
    fill_then_pick(Setup::default(), stage, draw, triangle);
}

cases! { in_a_pipeline:
    a_vertex_shader_logs(ShaderStage::VERTEX, Stage::VERTEX_SHADER);
    a_fragment_shader_logs(ShaderStage::FRAGMENT, Stage::FRAGMENT_SHADER);
}

#[test]
fn an_indirect_draw_logs() {
    let draw = |cmd: Cmd, data, target| {
        bound(cmd, cmd.gpu.graphics(&picking(ShaderStage::VERTEX, data, target)))
    };
    fill_then_pick(Setup::default(), Stage::VERTEX_SHADER, draw, |Cmd { gpu, raw, .. }| {
        let records = gpu.buffer("records");
        gpu.write(records, &[3, 1, 0, 0]);
        // SAFETY: the command buffer is rendering, with a pipeline bound.
        unsafe { gpu.cmd_draw_indirect(raw, records.raw, 0, 1, 16) };
    });
}

#[test]
fn an_indirect_dispatch_of_no_groups_touches_nothing() {
    plain().pair(spans_meet(), |gpu, mended| {
        let ([data, size], cmd) = (gpu.buffers(["data", "size"]), gpu.begin());
        let program = span(gpu, data);
        gpu.write(size, &[u32::from(!mended), 1, 1]);
        dispatch_with(cmd, program, 0);
        cmd.push(program, 0, &31u32.to_ne_bytes());
        // SAFETY: a compute pipeline is bound.
        unsafe { gpu.cmd_dispatch_indirect(cmd.raw, size.raw, 0) };
        cmd.run();
    });
}

fn in_a_mesh_pipeline(shader: ShaderStage, stage: Stage) {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(mesh_shader::NAME);
    let draw = |cmd: Cmd, data, target| {
        let mut draw = picking(shader, data, target);
        draw = draw.shader(ShaderStage::MESH_EXT, shader!("logging/pick.mesh"));
        draw.shaders.retain(|(stage, _)| *stage != ShaderStage::VERTEX);
        bound(cmd, cmd.gpu.graphics(&draw))
    };
    // The task shader launches no mesh shader, as it reads zero.
    fill_then_pick(setup, stage, draw, |Cmd { gpu, raw, .. }| {
        // SAFETY: the command buffer is rendering, with a mesh pipeline bound.
        unsafe { mesh_shader::Device::new(gpu.instance(), gpu).cmd_draw_mesh_tasks(raw, 1, 1, 1) };
    });
}

cases! { in_a_mesh_pipeline:
    a_task_shader_logs(ShaderStage::TASK_EXT, Stage::TASK_SHADER_EXT);
    a_mesh_shader_logs(ShaderStage::MESH_EXT, Stage::MESH_SHADER_EXT);
}

fn traced(linked: bool) {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("output").bytes(0..4);
    exact(Setup::default().tracing()).pair(expected, |gpu, mended| {
        let top = gpu.built(gpu.top_level("top", gpu.built(gpu.bottom_level("bottom"))));
        let (output, cmd) = (gpu.buffer("output"), gpu.begin());
        cmd.fill(output.bytes(if mended { 4..8 } else { 0..8 }));
        cmd.trace(gpu.tracer_with(top, output, linked));
        cmd.run();
    });
}

cases! { traced:
    a_miss_shader_logs(false);
    a_miss_shader_from_a_library_logs(true);
}

#[test]
fn a_deferred_operation_is_complete_when_the_pipeline_is_asked_for() {
    exact(Setup::default().tracing()).clean(|gpu| {
        let deferred = ash::khr::deferred_host_operations::Device::new(gpu.instance(), gpu);
        let top = gpu.top_level("top", gpu.bottom_level("bottom"));
        let stages = [gpu.stage(ShaderStage::RAYGEN_KHR, shader!("frames/trace.rgen"))];
        let groups = [vk::RayTracingShaderGroupCreateInfoKHR::default()
            .closest_hit_shader(vk::SHADER_UNUSED_KHR)
            .any_hit_shader(vk::SHADER_UNUSED_KHR)
            .intersection_shader(vk::SHADER_UNUSED_KHR)];
        let info = vk::RayTracingPipelineCreateInfoKHR::default()
            .stages(&stages)
            .groups(&groups)
            .layout(gpu.scene(top, gpu.buffer("output")).0);
        let (create, mut made) =
            (gpu.rays().fp().create_ray_tracing_pipelines_khr, Default::default());
        // SAFETY: the create info points at live data.
        unsafe {
            let operation = deferred.create_deferred_operation(None).unwrap();
            let cache = vk::PipelineCache::null();
            let result =
                create(gpu.handle(), operation, cache, 1, &info, std::ptr::null(), &mut made);
            assert_eq!(result, vk::Result::OPERATION_NOT_DEFERRED_KHR);
            assert_ne!(gpu.own(made), vk::Pipeline::null());
            assert_eq!(deferred.get_deferred_operation_result(operation), Ok(()));
            deferred.destroy_deferred_operation(operation, None);
        }
    });
}

#[test]
fn a_linked_pipeline_logs_in_each_library() {
    for (shader, stage) in [
        (ShaderStage::VERTEX, Stage::VERTEX_SHADER),
        (ShaderStage::FRAGMENT, Stage::FRAGMENT_SHADER),
    ] {
        let draw = |cmd: Cmd, data, target| {
            let draw = picking(shader, data, target);
            let layout =
                layout_with(cmd.gpu, &draw.bindings, &[push_range(ShaderStage::ALL, 0..4)]);
            let set = Some(cmd.gpu.set(&draw.bindings));
            bound(cmd, Program { set, ..cmd.gpu.linked(&draw, layout) })
        };
        fill_then_pick(Setup::default().libraries(), stage, draw, triangle);
    }
}

#[test]
fn inline_code_logs() {
    exact(Setup::default().libraries()).pair(spans_meet(), |gpu, mended| {
        let (code, cmd) = (words(shader!("logging/span.comp")), gpu.begin());
        let (layout, set) = gpu.interface(&[storage(gpu.buffer("data"))]);
        let mut module = vk::ShaderModuleCreateInfo::default().code(&code);
        let stage = vk::PipelineShaderStageCreateInfo::default().stage(ShaderStage::COMPUTE);
        let stage = stage.name(c"main").push_next(&mut module);
        let info = vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage);
        two_spans(cmd, Program { set, ..gpu.compute_with(info) }, mended);
        cmd.run();
    });
}

#[test]
fn shader_objects_log_together() {
    let draw = |cmd @ Cmd { gpu, .. }: Cmd, data, _| {
        let bindings = [storage(data)];
        let (layout, set) = gpu.interface(&bindings);
        let sets = [gpu.set_layout(&bindings)];
        cmd.bind_shader(ShaderStage::VERTEX, shader!("cover.vert"), &sets);
        cmd.bind_shader(ShaderStage::FRAGMENT, shader!("logging/pick.frag"), &sets);
        cmd.set_all_state(&[], &[], vk::ColorComponentFlags::RGBA);
        let bind_point = vk::PipelineBindPoint::GRAPHICS;
        let program = Program { pipeline: vk::Pipeline::null(), bind_point, layout, set };
        cmd.bind_set(program, 0, set.unwrap(), &[]);
        program
    };
    fill_then_pick(Setup::default().shader_objects(), Stage::FRAGMENT_SHADER, draw, triangle);
}

#[test]
fn the_binary_of_a_shader_object_is_that_of_the_apps_code() {
    let binary = |setup: Setup| {
        let mut binary = Vec::new();
        setup.shader_objects().run(Mode::Background, |gpu| {
            let (sets, cmd) = ([gpu.set_layout(&[storage(gpu.buffer("data"))])], gpu.begin());
            let shader = cmd.bind_shader(ShaderStage::COMPUTE, shader!("logging/span.comp"), &sets);
            let commands = shader_object::Device::new(gpu.instance(), gpu);
            // SAFETY: the shader is this device's.
            binary = unsafe { commands.get_shader_binary_data(shader) }.unwrap();
        })?;
        Some(binary)
    };
    if let Some(bare) = binary(Setup::default()) {
        assert_eq!(binary(plain()), Some(bare));
    }
}
