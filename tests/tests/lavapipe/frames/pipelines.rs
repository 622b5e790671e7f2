//! Shaders that come by other ways than one pipeline made from modules.

use super::*;

#[test]
fn a_linked_pipeline_has_the_shaders_and_state_of_every_part() {
    let of = |name| Expect::error(READ_AFTER_WRITE).on(name);
    let expected = [of("vertices"), of("texture"), of("target"), of("depth")];
    Setup::default().libraries().pair(expected, |gpu, mended| {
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
        let (layout, set) = gpu.interface(&draw.bindings);
        cmd.draw(Program { set, ..gpu.linked(&draw, layout) });
        cmd.end_rendering();
        cmd.barrier_if(mended, COLOR_WRITE | LATE_DEPTH_WRITE, COPY_READ);
        cmd.read_image(target);
        cmd.read_image(depth);
        cmd.run();
    });
}

#[test]
fn a_stage_may_hold_its_code_inline() {
    Setup::default().libraries().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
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

#[test]
fn a_shader_object_replaces_the_pipeline() {
    Setup::default().shader_objects().pair(
        Expect::error(WRITE_AFTER_READ).on("first"),
        |gpu, mended| {
            let ([first, second], cmd) = (gpu.buffers(["first", "second"]), gpu.begin());
            let bindings = [storage(first), storage(second)];
            cmd.read(first);
            cmd.bind(gpu.compute(shader!("copy.comp"), &bindings));
            if !mended {
                cmd.bind_shader(
                    ShaderStage::COMPUTE,
                    shader!("store.comp"),
                    &[gpu.set_layout(&bindings)],
                );
            }
            // SAFETY: a compute shader and its set are bound.
            unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
            cmd.run();
        },
    );
}

#[test]
fn shader_objects_draw_with_dynamic_state_alone() {
    let expected = ["vertices", "target"].map(|name| Expect::error(READ_AFTER_WRITE).on(name));
    Setup::default().shader_objects().pair(expected, |gpu, mended| {
        let (vertices, target, cmd) = (gpu.buffer("vertices"), gpu.image("target"), gpu.begin());
        cmd.fill(vertices.bytes(if mended { 24..32 } else { 20..24 }));
        // Nothing lingers of a pipeline that writes no colour.
        cmd.bind(gpu.graphics(&Graphics::to(&[])));
        cmd.begin_rendering(&[target.attach(Load::LOAD, Store::NONE)]);
        cmd.bind_shader(ShaderStage::VERTEX, shader!("position.vert"), &[]);
        cmd.bind_shader(ShaderStage::FRAGMENT, shader!("white.frag"), &[]);
        cmd.bind_vertices(vertices);
        let mask = if mended { Default::default() } else { vk::ColorComponentFlags::RGBA };
        let binding = vk::VertexInputBindingDescription2EXT::default().stride(8).divisor(1);
        let attribute =
            vk::VertexInputAttributeDescription2EXT::default().format(vk::Format::R32G32_SFLOAT);
        cmd.set_all_state(&[binding], &[attribute], mask);
        // SAFETY: the command buffer is rendering, with its shaders bound and all state set.
        unsafe { gpu.cmd_draw(cmd.raw, 3, 1, 0, 0) };
        cmd.end_rendering();
        cmd.read_image(target);
        cmd.run();
    });
}
