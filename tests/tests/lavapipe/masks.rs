//! What stage and access masks stand for: groups, logical order, invalid pairs and the old flags.

use syncval_tests::*;

const VERTEX_UNIFORM: Scope = Scope(Stage::VERTEX_SHADER, Access::UNIFORM_READ);

/// Asserts that between a write and a read of a buffer the first barrier is too little, and that
/// the second is enough.
#[track_caller]
fn short_and_enough(write: fn(Cmd, Buffer), read: fn(Cmd, Buffer), barriers: [(Scope, Scope); 2]) {
    pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let (src, dst) = barriers[usize::from(mended)];
        write(cmd, data);
        cmd.barrier(src, dst);
        read(cmd, data);
        cmd.run();
    });
}

/// After a fill, the first destination does not cover `read`, and the second does.
#[track_caller]
fn destinations(read: fn(Cmd, Buffer), scopes: [Scope; 2]) {
    short_and_enough(|cmd, it| cmd.fill(it), read, scopes.map(|dst| (CLEAR_WRITE, dst)));
}

/// Before a copy, the first source does not cover `write`, and the second does.
#[track_caller]
fn sources(write: fn(Cmd, Buffer), scopes: [Scope; 2]) {
    short_and_enough(write, |cmd, it| cmd.read(it), scopes.map(|src| (src, COPY_READ)));
}

fn read_in_compute_as_uniform(cmd: Cmd, buffer: Buffer) {
    cmd.consume(shader!("uniform.comp"), uniform(buffer));
}

fn read_in_vertex_shader(cmd: Cmd, buffer: Buffer) {
    let draw = Graphics { bindings: vec![uniform(buffer)], ..Graphics::to(&[]) };
    cmd.pass(&[], &draw.shader(vk::ShaderStageFlags::VERTEX, shader!("uniform.vert")));
}

fn fetch_vertices(cmd: Cmd, buffer: Buffer) {
    cmd.bind_vertices(buffer);
    cmd.pass(&[], &Graphics::to(&[]).vertices(8, vk::VertexInputRate::VERTEX));
}

fn store_in_fragment_shader(cmd: Cmd, buffer: Buffer) {
    cmd.pass(&[], &Graphics::to(&[]).fragment(shader!("store.frag"), &[storage(buffer)]));
}

#[test]
fn a_fill_is_a_clear_and_so_a_transfer_but_no_copy() {
    sources(|cmd, it| cmd.fill(it), [COPY_WRITE, TRANSFER_WRITE]);
}

#[test]
fn all_graphics_leaves_out_compute_and_transfers() {
    let writes =
        [Stage::ALL_GRAPHICS, Stage::ALL_COMMANDS].map(|it| Scope(it, Access::MEMORY_WRITE));
    sources(|cmd, it| cmd.store(it), writes);
    sources(|cmd, it| cmd.write(it), writes);
}

#[test]
fn all_graphics_holds_the_fragment_shader() {
    sources(
        store_in_fragment_shader,
        [COMPUTE_WRITE, Scope(Stage::ALL_GRAPHICS, Access::SHADER_WRITE)],
    );
}

#[test]
fn pre_rasterization_holds_the_vertex_shader() {
    let stages = [Stage::FRAGMENT_SHADER, Stage::PRE_RASTERIZATION_SHADERS];
    destinations(read_in_vertex_shader, stages.map(|it| Scope(it, Access::UNIFORM_READ)));
}

#[test]
fn vertex_input_holds_attribute_input() {
    let stages = [Stage::INDEX_INPUT, Stage::VERTEX_INPUT];
    destinations(fetch_vertices, stages.map(|it| Scope(it, Access::MEMORY_READ)));
}

#[test]
fn shader_read_leaves_out_uniform_reads() {
    let shader_read = Scope(Stage::COMPUTE_SHADER, Access::SHADER_READ);
    destinations(read_in_compute_as_uniform, [shader_read, COMPUTE_UNIFORM]);
    destinations(|cmd, it| cmd.load(it), [COMPUTE_SAMPLE, shader_read]);
}

#[test]
fn memory_read_means_the_reads_of_the_named_stages() {
    let stages = [Stage::FRAGMENT_SHADER, Stage::COMPUTE_SHADER];
    destinations(|cmd, it| cmd.load(it), stages.map(|it| Scope(it, Access::MEMORY_READ)));
}

#[test]
fn a_read_access_makes_no_write_available() {
    sources(|cmd, it| cmd.store(it), [COMPUTE_READ, COMPUTE_WRITE]);
}

#[test]
fn access_scopes_do_not_spread_along_the_pipeline() {
    let earlier = Scope(Stage::VERTEX_INPUT, Access::MEMORY_READ);
    destinations(read_in_vertex_shader, [earlier, VERTEX_UNIFORM]);
    let later = Scope(Stage::COLOR_ATTACHMENT_OUTPUT, Access::MEMORY_WRITE);
    sources(store_in_fragment_shader, [later, Scope(Stage::FRAGMENT_SHADER, Access::MEMORY_WRITE)]);
}

#[test]
fn the_ends_of_the_pipe_have_no_accesses() {
    sources(
        |cmd, it| cmd.fill(it),
        [Scope(Stage::BOTTOM_OF_PIPE, Access::MEMORY_WRITE), EVERYTHING],
    );
    destinations(
        |cmd, it| cmd.read(it),
        [Scope(Stage::TOP_OF_PIPE, Access::MEMORY_READ), EVERYTHING],
    );
}

#[test]
fn stages_and_accesses_pair_up_only_where_they_can() {
    // Each flag is right, but the stage that reads is not named with the access that it makes.
    let crossed =
        Scope(Stage::COPY | Stage::VERTEX_SHADER, Access::TRANSFER_READ | Access::SHADER_READ);
    destinations(|cmd, it| cmd.load(it), [crossed, crossed | COMPUTE_READ.execution()]);
}

/// Asserts that between a read and a fill the first execution dependency is too little, and that
/// the second is enough.
#[track_caller]
fn orders_the_read(read: fn(Cmd, Buffer), dependencies: [(Stage, Stage); 2]) {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let (src, dst) = dependencies[usize::from(mended)];
        read(cmd, data);
        cmd.barrier(Scope(src, Access::NONE), Scope(dst, Access::NONE));
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn a_source_stage_waits_for_logically_earlier_ones() {
    let sources = [Stage::VERTEX_INPUT, Stage::FRAGMENT_SHADER];
    orders_the_read(read_in_vertex_shader, sources.map(|src| (src, Stage::CLEAR)));
}

#[test]
fn logical_order_holds_within_one_kind_of_pipeline() {
    let sources = [Stage::COLOR_ATTACHMENT_OUTPUT, Stage::COMPUTE_SHADER];
    orders_the_read(|cmd, it| cmd.load(it), sources.map(|src| (src, Stage::CLEAR)));
}

#[test]
fn a_destination_stage_holds_back_logically_later_ones() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.read(data);
        cmd.barrier(COPY_READ, if mended { VERTEX_UNIFORM } else { COLOR_WRITE }.execution());
        store_in_fragment_shader(cmd, data);
        cmd.run();
    });
}

#[test]
fn the_top_of_the_pipe_waits_for_nothing_and_the_bottom_holds_nothing_back() {
    let (top, bottom) = (Stage::TOP_OF_PIPE, Stage::BOTTOM_OF_PIPE);
    orders_the_read(|cmd, it| cmd.read(it), [(top, top), (bottom, top)]);
    orders_the_read(|cmd, it| cmd.read(it), [(bottom, bottom), (bottom, top)]);
}

#[test]
fn old_style_masks_on_vulkan_1_0() {
    let shader = |access| Scope(Stage::COMPUTE_SHADER, access);
    let setup = Setup::default().api_version(vk::API_VERSION_1_0);
    setup.pair(Expect::error(READ_AFTER_WRITE).on("data").scope(COMPUTE_READ), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        let access = if mended { Access::SHADER_READ } else { Access::UNIFORM_READ };
        cmd.barriers1(&[Barrier::new(TRANSFER_WRITE, shader(access))]);
        cmd.load(data);
        cmd.run();
    });
}
