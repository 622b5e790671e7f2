//! Bound state that a command which is not modelled may have changed.

use std::ffi::c_void;

use syncval_tests::*;

/// Calls a command of the stand-in that takes one pointer.
fn call_with_info(cmd: Cmd, name: &std::ffi::CStr) {
    // SAFETY: the stand-in's command does nothing.
    unsafe {
        let call: extern "system" fn(vk::CommandBuffer, *const c_void) = cmd.gpu.command(name);
        call(cmd.raw, std::ptr::null());
    }
}

#[test]
fn a_descriptor_heap_unbinds_the_sets_until_they_are_bound_again() {
    let setup =
        Setup::default().stand_in().gap("vkCmdBindResourceHeapEXT: races on what shaders reach");
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let program = gpu.compute(shader!("store.comp"), &[storage(data)]);
        cmd.bind(program);
        cmd.fill(data);
        call_with_info(cmd, c"vkCmdBindResourceHeapEXT");
        cmd.bind(Program { set: program.set.filter(|_| !mended), ..program });
        // SAFETY: the driver still has the set.
        unsafe { gpu.cmd_dispatch_base(cmd.raw, 0, 0, 0, 1, 1, 1) };
        cmd.run();
    });
    assert_eq!(take_logged("vkCmdDispatchBase uses a descriptor set that is not bound"), []);
}

#[test]
fn generated_commands_unbind_vertex_buffers_until_they_are_bound_again() {
    let setup = Setup::default().stand_in().gap("vkCmdExecuteGeneratedCommandsNV: races of the");
    setup.pair(Expect::error(READ_AFTER_WRITE).on("vertices"), |gpu, mended| {
        let (vertices, cmd) = (gpu.buffer("vertices"), gpu.begin());
        cmd.fill(vertices);
        cmd.begin_rendering(&[]);
        cmd.bind_vertices(vertices);
        // SAFETY: the stand-in's command does nothing.
        unsafe {
            let execute: vk::PFN_vkCmdExecuteGeneratedCommandsNV =
                gpu.command(c"vkCmdExecuteGeneratedCommandsNV");
            execute(cmd.raw, vk::FALSE, &Default::default());
        }
        if !mended {
            cmd.bind_vertices(vertices);
        }
        cmd.draw(gpu.graphics(&Graphics::to(&[]).vertices(8, vk::VertexInputRate::VERTEX)));
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn a_shader_group_unbinds_the_pipeline_until_one_is_bound_again() {
    let setup =
        Setup::default().stand_in().gap("vkCmdBindPipelineShaderGroupNV: races of the shaders");
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let program = gpu
            .graphics(&Graphics::to(&[]).fragment(shader!("frames/store.frag"), &[storage(data)]));
        cmd.fill(data);
        cmd.begin_rendering(&[]);
        cmd.bind(program);
        // SAFETY: the stand-in's command does nothing, so the driver has a pipeline for the draw.
        unsafe {
            let bind: vk::PFN_vkCmdBindPipelineShaderGroupNV =
                gpu.command(c"vkCmdBindPipelineShaderGroupNV");
            bind(cmd.raw, program.bind_point, program.pipeline, 1);
            if !mended {
                cmd.bind(program);
            }
            gpu.cmd_draw(cmd.raw, 3, 1, 0, 0);
        }
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn draws_after_a_custom_resolve_begins_leave_the_attachments_alone() {
    let setup =
        Setup::default().stand_in().gap("vkCmdBeginCustomResolveEXT: races on the attachments");
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("target"), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let program = gpu.graphics(&Graphics::to(&[target]));
        let attachments = [target.attach(vk::AttachmentLoadOp::LOAD, vk::AttachmentStoreOp::NONE)];
        cmd.begin_rendering(&attachments);
        call_with_info(cmd, c"vkCmdBeginCustomResolveEXT");
        if !mended {
            cmd.end_rendering();
            cmd.barrier(COLOR_READ, COLOR_READ | COLOR_WRITE);
            cmd.begin_rendering(&attachments);
        }
        cmd.draw(program);
        cmd.end_rendering();
        cmd.barrier(COLOR_READ, CLEAR_WRITE);
        cmd.clear(target);
        cmd.run();
    });
}
