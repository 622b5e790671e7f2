//! Acceleration structures: their builds, copies, traces and queries.

use super::*;

const BUILD: Stage = Stage::ACCELERATION_STRUCTURE_BUILD_KHR;
const COPY: Stage = Stage::ACCELERATION_STRUCTURE_COPY_KHR;
const TRACE: Stage = Stage::RAY_TRACING_SHADER_KHR;
const READ: Access = Access::ACCELERATION_STRUCTURE_READ_KHR;
const WRITE: Access = Access::ACCELERATION_STRUCTURE_WRITE_KHR;
const BUILD_READ: Scope = Scope(BUILD, READ);
const BUILD_WRITE: Scope = Scope(BUILD, WRITE);

#[track_caller]
fn ray_pair(expected: Expect, program: impl Fn(&Gpu, Cmd, bool)) {
    ray_pair_on(Setup::default(), expected, program);
}

#[track_caller]
fn ray_pair_on(setup: Setup, expected: Expect, program: impl Fn(&Gpu, Cmd, bool)) {
    setup.tracing().pair(expected, |gpu, mended| {
        let cmd = gpu.begin();
        program(gpu, cmd, mended);
        cmd.run();
    });
}

/// Writes the bytes again as they are, so that what reads them still works.
fn rewrite(cmd: Cmd, buffer: Buffer) {
    let copy = cmd.gpu.buffer("copy");
    cmd.gpu.write(copy, &cmd.gpu.read(buffer));
    cmd.copy(copy, buffer);
}

fn built_scene(gpu: &Gpu) -> Structure {
    gpu.built(gpu.top_level("top", gpu.built(gpu.bottom_level("bottom"))))
}

#[test]
fn a_build_reads_its_vertices_as_a_shader_read() {
    let expected = Expect::error(READ_AFTER_WRITE).on("geometry").role(Role::BuildInput(0));
    ray_pair(expected.bytes(0..36), |gpu, cmd, mended| {
        let bottom = gpu.bottom_level("bottom");
        rewrite(cmd, bottom.geometry.bytes(0..64));
        cmd.barrier(
            COPY_WRITE,
            if mended { Scope(BUILD, Access::SHADER_READ) } else { BUILD_READ },
        );
        cmd.build(&[bottom]);
    });
}

#[test]
fn a_build_reads_its_instances() {
    ray_pair(Expect::error(READ_AFTER_WRITE).on("geometry").bytes(0..64), |gpu, cmd, mended| {
        let top = gpu.top_level("top", gpu.built(gpu.bottom_level("bottom")));
        rewrite(cmd, top.geometry.bytes(if mended { 64..128 } else { 0..128 }));
        cmd.build(&[top]);
    });
}

#[test]
fn builds_that_share_scratch_memory_need_a_barrier() {
    ray_pair(Expect::error(READ_AFTER_WRITE).on("scratch"), |gpu, cmd, mended| {
        let first = gpu.bottom_level("first");
        let mut second = gpu.bottom_level("second");
        second.scratch = first.scratch;
        cmd.build(&[first]);
        cmd.barrier(BUILD_WRITE, BUILD_WRITE | visible_if(mended, BUILD_READ));
        cmd.build(&[second]);
    });
}

#[test]
fn an_update_reads_its_source() {
    ray_pair(Expect::error(READ_AFTER_WRITE).on("source").scope(BUILD_READ), |gpu, cmd, mended| {
        let (source, mut updated) = (gpu.bottom_level("source"), gpu.bottom_level("updated"));
        updated.source = Some(source.raw);
        cmd.build(&[source]);
        cmd.barrier_if(mended, BUILD_WRITE, BUILD_READ);
        cmd.build(&[updated]);
    });
}

fn clone_into(cmd: Cmd, src: Structure, dst: Structure) {
    let info = vk::CopyAccelerationStructureInfoKHR::default().src(src.raw).dst(dst.raw);
    // SAFETY: the source is built by then, and the destination is as large.
    unsafe { cmd.gpu.structures().cmd_copy_acceleration_structure(cmd.raw, &info) };
}

fn serialize(cmd: Cmd, src: Structure, dst: Buffer) {
    let info = vk::CopyAccelerationStructureToMemoryInfoKHR::default()
        .src(src.raw)
        .dst(vk::DeviceOrHostAddressKHR { device_address: cmd.gpu.address(dst) })
        .mode(vk::CopyAccelerationStructureModeKHR::SERIALIZE);
    // SAFETY: the source is built by then, and the buffer has room.
    unsafe { cmd.gpu.structures().cmd_copy_acceleration_structure_to_memory(cmd.raw, &info) };
}

fn query_size(cmd: Cmd, structure: Structure) {
    let ty = vk::QueryType::ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR;
    let (gpu, info) = (cmd.gpu, vk::QueryPoolCreateInfo::default().query_type(ty).query_count(1));
    // SAFETY: the structure is built by then, and the query is reset.
    unsafe {
        let pool = gpu.own(gpu.create_query_pool(&info, None).unwrap());
        gpu.reset_query_pool(pool, 0, 1);
        gpu.structures().cmd_write_acceleration_structures_properties(
            cmd.raw,
            &[structure.raw],
            ty,
            pool,
            0,
        );
    }
}

fn read_follows_a_build(stage: Stage, read: fn(Cmd, Structure)) {
    ray_pair(
        Expect::error(READ_AFTER_WRITE).on("source").prior_scope(BUILD_WRITE),
        |gpu, cmd, mended| {
            let source = gpu.bottom_level("source");
            cmd.build(&[source]);
            cmd.barrier(BUILD_WRITE, visible_if(mended, Scope(stage, READ)));
            read(cmd, source);
        },
    );
}

cases! { read_follows_a_build:
    a_copy_reads_in_the_copy_stage(
        COPY,
        |cmd, it| clone_into(cmd, it, cmd.gpu.bottom_level("copy")),
    );
    or_in_the_build_stage(BUILD, |cmd, it| clone_into(cmd, it, cmd.gpu.bottom_level("copy")));
    serializing_reads_the_structure(
        COPY,
        |cmd, it| serialize(cmd, it, cmd.gpu.ray_buffer("bytes")),
    );
    a_size_query_reads_the_structure(BUILD, query_size);
}

#[test]
fn a_copy_writes_its_destination() {
    ray_pair(Expect::error(WRITE_AFTER_WRITE).on("copy"), |gpu, cmd, mended| {
        let (source, copy) = (gpu.built(gpu.bottom_level("source")), gpu.bottom_level("copy"));
        clone_into(cmd, source, copy);
        cmd.barrier_if(mended, BUILD_WRITE, BUILD_WRITE);
        clone_into(cmd, source, copy);
    });
}

#[test]
fn serialized_bytes_are_transfer_accesses() {
    ray_pair(Expect::error(READ_AFTER_WRITE).on("bytes"), |gpu, cmd, mended| {
        let (source, bytes) = (gpu.built(gpu.bottom_level("source")), gpu.ray_buffer("bytes"));
        serialize(cmd, source, bytes);
        let [src, dst] =
            if mended { [Access::TRANSFER_WRITE, Access::TRANSFER_READ] } else { [WRITE, READ] };
        cmd.barrier(Scope(COPY, src), Scope(COPY, dst));
        let info = vk::CopyMemoryToAccelerationStructureInfoKHR::default()
            .src(vk::DeviceOrHostAddressConstKHR { device_address: gpu.address(bytes) })
            .dst(gpu.bottom_level("copy").raw)
            .mode(vk::CopyAccelerationStructureModeKHR::DESERIALIZE);
        // SAFETY: the bytes hold a structure by then.
        unsafe { gpu.structures().cmd_copy_memory_to_acceleration_structure(cmd.raw, &info) };
    });
}

fn shader_follows_a_build(stage: Stage, run: fn(Cmd, Structure, Buffer)) {
    ray_pair(
        Expect::error(READ_AFTER_WRITE).on("top").scope(Scope(stage, READ)),
        |gpu, cmd, mended| {
            let top = gpu.top_level("top", gpu.built(gpu.bottom_level("bottom")));
            cmd.build(&[top]);
            cmd.barrier(BUILD_WRITE, Scope(stage, if mended { READ } else { Access::SHADER_READ }));
            run(cmd, top, gpu.buffer("output"));
        },
    );
}

cases! { shader_follows_a_build:
    a_trace_reads_the_top_level(TRACE, |cmd, top, output| cmd.trace(cmd.gpu.tracer(top, output)));
    a_ray_query_reads_in_its_own_stage(Stage::COMPUTE_SHADER, |cmd, top, output| {
        let (layout, set) = cmd.gpu.scene(top, output);
        let program = cmd.gpu.compute_in(layout, shader!("frames/query.comp"));
        cmd.dispatch(Program { set: Some(set), ..program });
    });
}

fn bottom_level_is_maybe_read(stage: Stage, read: fn(Cmd, Structure)) {
    let expected = Expect::warning(READ_AFTER_WRITE, Doubt::PossibleAccess).role(Role::BottomLevel);
    ray_pair(expected.on("bottom"), |gpu, cmd, mended| {
        let bottom = gpu.built(gpu.bottom_level("bottom"));
        let top = gpu.built(gpu.top_level("top", bottom));
        cmd.build(&[bottom]);
        cmd.barrier_if(mended, BUILD_WRITE, Scope(stage, READ));
        read(cmd, top);
    });
}

cases! { bottom_level_is_maybe_read:
    a_trace_may_read_a_bottom_level(
        TRACE,
        |cmd, top| cmd.trace(cmd.gpu.tracer(top, cmd.gpu.buffer("output"))),
    );
    a_top_level_build_may_read_a_bottom_level(BUILD, |cmd, top| cmd.build(&[top]));
}

#[test]
fn a_trace_reads_its_binding_table() {
    let scope = Scope(TRACE, Access::SHADER_BINDING_TABLE_READ_KHR);
    let expected = Expect::error(READ_AFTER_WRITE).on("table").role(Role::BindingTable(0));
    ray_pair(expected.scope(scope).bytes(0..32), |gpu, cmd, mended| {
        let tracer = gpu.tracer(built_scene(gpu), gpu.buffer("output"));
        rewrite(cmd, tracer.table.bytes(0..64));
        cmd.barrier(COPY_WRITE, visible_if(mended, scope));
        cmd.trace(tracer);
    });
}

fn miss_shader_writes(linked: bool) {
    let scope = Scope(TRACE, Access::SHADER_STORAGE_WRITE);
    ray_pair(
        Expect::error(READ_AFTER_WRITE).on("output").prior_scope(scope),
        |gpu, cmd, mended| {
            let output = gpu.buffer("output");
            cmd.trace(gpu.tracer_with(built_scene(gpu), output, linked));
            cmd.barrier(if mended { scope } else { COMPUTE_WRITE }, COPY_READ);
            cmd.read(output);
        },
    );
}

cases! { miss_shader_writes:
    the_shaders_of_a_trace_write_in_its_stage(false);
    so_do_those_of_a_library(true);
}

#[test]
fn an_indirect_build_reads_its_record() {
    let scope = Scope(BUILD, Access::INDIRECT_COMMAND_READ);
    let expected = Expect::error(READ_AFTER_WRITE).on("record").scope(scope).bytes(0..16);
    ray_pair_on(Setup::default().stand_in(), expected, |gpu, cmd, mended| {
        let record = gpu.buffer("record");
        cmd.fill(record);
        cmd.barrier(CLEAR_WRITE, if mended { scope } else { INDIRECT_READ });
        cmd.build_with(&[gpu.bottom_level("bottom")], Some(record));
    });
}

fn indirect_trace_reads(setup: Setup, bytes: u64, trace: fn(Cmd, Tracer, u64)) {
    let expected = Expect::error(READ_AFTER_WRITE).on("size").scope(INDIRECT_READ).bytes(0..bytes);
    ray_pair_on(setup, expected, |gpu, cmd, mended| {
        let (tracer, size) =
            (gpu.tracer(built_scene(gpu), gpu.buffer("output")), gpu.buffer("size"));
        cmd.fill(size);
        cmd.barrier_if(mended, CLEAR_WRITE, INDIRECT_READ);
        cmd.bind(tracer.program);
        trace(cmd, tracer, gpu.address(size));
    });
}

cases! { indirect_trace_reads:
    an_indirect_trace_reads_its_size(Setup::default(), 12, |cmd, tracer, address| {
        let [raygen, miss, hit, callable] = tracer.regions;
        let rays = cmd.gpu.rays();
        // SAFETY: the pipeline is bound, and the size is zero.
        unsafe { rays.cmd_trace_rays_indirect(cmd.raw, &raygen, &miss, &hit, &callable, address) };
    });
    the_second_kind_reads_more(Setup::default().gap("binding tables"), 100, |cmd, _, address| {
        let commands = ash::khr::ray_tracing_maintenance1::Device::new(cmd.gpu.instance(), cmd.gpu);
        // SAFETY: the pipeline is bound, and the size is zero.
        unsafe { commands.cmd_trace_rays_indirect2(cmd.raw, address) };
    });
}
