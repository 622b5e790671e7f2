//! The indices, vertices and parameters that draws and dispatches read.

use syncval_tests::vk::{IndexType, VertexInputRate as Rate};
use syncval_tests::*;

/// Records `draw` in a pass with no attachments, with a pipeline for `desc` bound.
fn in_pass(cmd: Cmd, desc: &Graphics, draw: impl FnOnce(&Gpu, vk::CommandBuffer)) {
    cmd.begin_rendering(&[]);
    cmd.bind(cmd.gpu.graphics(desc));
    draw(cmd.gpu, cmd.raw);
    cmd.end_rendering();
}

fn plain() -> Graphics {
    Graphics::to(&[])
}

fn fetching(stride: u32, rate: Rate) -> Graphics {
    plain().vertices(stride, rate)
}

#[test]
fn a_draw_reads_its_vertices_up_to_the_last_attribute() {
    Footprint::of("vkCmdDraw", VERTEX_READ).bytes(80..104, |cmd, it| {
        cmd.bind_vertices(it.rest(64));
        // SAFETY: the vertices lie in the buffer.
        in_pass(cmd, &fetching(8, Rate::VERTEX), |gpu, cb| unsafe { gpu.cmd_draw(cb, 3, 1, 2, 0) });
    });
    pair(Expect::error(READ_AFTER_WRITE).on("vertices").bytes(71..72), |gpu, mended| {
        let (cmd, vertices) = (gpu.begin(), gpu.buffer("vertices"));
        cmd.write(vertices.bytes(if mended { 72..96 } else { 71..96 }));
        cmd.bind_vertices(vertices);
        cmd.pass(&[], &fetching(32, Rate::VERTEX));
        cmd.run();
    });
}

#[test]
fn instance_data_follows_the_instances() {
    Footprint::of("vkCmdDraw", VERTEX_READ).bytes(40..56, |cmd, it| {
        cmd.bind_vertices(it);
        // SAFETY: the instances lie in the buffer.
        in_pass(cmd, &fetching(8, Rate::INSTANCE), |gpu, cb| unsafe {
            gpu.cmd_draw(cb, 30, 2, 0, 5)
        });
    });
}

#[test]
fn the_instance_data_of_an_indexed_draw_is_exact() {
    Footprint::of("vkCmdDrawIndexed", VERTEX_READ).bytes(40..56, |cmd, it| {
        cmd.bind_vertices(it);
        cmd.bind_indices(cmd.gpu.buffer("indices"), IndexType::UINT16);
        // SAFETY: the instances lie in the buffer.
        in_pass(cmd, &fetching(8, Rate::INSTANCE), |gpu, cb| unsafe {
            gpu.cmd_draw_indexed(cb, 3, 2, 0, 0, 5)
        });
    });
}

#[test]
fn a_dynamic_stride_replaces_the_pipelines() {
    let desc = Graphics {
        dynamic: vec![vk::DynamicState::VERTEX_INPUT_BINDING_STRIDE],
        ..fetching(64, Rate::VERTEX)
    };
    Footprint::of("vkCmdDraw", VERTEX_READ).bytes(16..40, |cmd, it| {
        // SAFETY: the vertices lie in the buffer.
        in_pass(cmd, &desc, |gpu, cb| unsafe {
            gpu.cmd_bind_vertex_buffers2(cb, 0, &[it.raw], &[16], None, Some(&[8]));
            gpu.cmd_draw(cb, 3, 1, 0, 0);
        });
    });
}

#[test]
fn a_pipeline_that_is_bound_again_brings_back_its_stride() {
    Footprint::of("vkCmdDraw", VERTEX_READ).bytes(48..56, |cmd, it| {
        let (gpu, program) = (cmd.gpu, cmd.gpu.graphics(&fetching(32, Rate::VERTEX)));
        cmd.begin_rendering(&[]);
        cmd.bind(program);
        // SAFETY: the vertex lies in the buffer, and the pipeline is bound again before the draw.
        unsafe {
            gpu.cmd_bind_vertex_buffers2(cmd.raw, 0, &[it.raw], &[16], None, Some(&[8]));
            cmd.bind(program);
            gpu.cmd_draw(cmd.raw, 1, 1, 1, 0);
        }
        cmd.end_rendering();
    });
}

#[test]
fn a_vertex_buffer_that_the_pipeline_lacks_is_not_read() {
    pair(
        Expect::error(READ_AFTER_WRITE).on("vertices").role(Role::VertexBuffer(0)),
        |gpu, mended| {
            let (cmd, vertices) = (gpu.begin(), gpu.buffer("vertices"));
            cmd.fill(vertices);
            cmd.bind_vertices(vertices);
            cmd.bind_indices(vertices, IndexType::UINT16);
            cmd.pass(&[], &if mended { plain() } else { fetching(8, Rate::VERTEX) });
            cmd.run();
        },
    );
}

#[test]
fn an_indexed_draw_reads_exactly_its_indices() {
    for (ty, bytes) in [(IndexType::UINT16, 72..84), (IndexType::UINT32, 80..104)] {
        Footprint::of("vkCmdDrawIndexed", INDEX_READ).bytes(bytes, |cmd, it| {
            cmd.bind_indices(it.rest(64), ty);
            // SAFETY: the indices lie in the buffer.
            in_pass(cmd, &plain(), |gpu, cb| unsafe { gpu.cmd_draw_indexed(cb, 6, 1, 4, 0, 0) });
        });
    }
}

#[test]
fn indirect_records_are_read_a_stride_apart() {
    Footprint::of("vkCmdDrawIndirect", INDIRECT_READ).runs(&[8..24, 72..88], |cmd, it| {
        // SAFETY: the records lie in the buffer, and are zero.
        in_pass(cmd, &plain(), |gpu, cb| unsafe { gpu.cmd_draw_indirect(cb, it.raw, 8, 2, 64) });
    });
    Footprint::of("vkCmdDrawIndexedIndirect", INDIRECT_READ).runs(&[8..28, 72..92], |cmd, it| {
        cmd.bind_indices(cmd.gpu.buffer("indices"), IndexType::UINT16);
        // SAFETY: the records lie in the buffer, and are zero.
        in_pass(cmd, &plain(), |gpu, cb| unsafe {
            gpu.cmd_draw_indexed_indirect(cb, it.raw, 8, 2, 64)
        });
    });
}

#[test]
fn an_indirect_dispatch_reads_three_words() {
    Footprint::of("vkCmdDispatchIndirect", INDIRECT_READ).bytes(20..32, |cmd, it| {
        cmd.bind(cmd.gpu.compute(shader!("store.comp"), &[storage(cmd.gpu.buffer("other"))]));
        // SAFETY: the record lies in the buffer, and is zero.
        unsafe { cmd.gpu.cmd_dispatch_indirect(cmd.raw, it.raw, 20) };
    });
}

/// Draws up to four records of 32 bytes.
fn draw_counted(cmd: Cmd, indexed: bool, records: Buffer, count: Buffer) {
    cmd.bind_indices(cmd.gpu.buffer("indices"), IndexType::UINT16);
    // SAFETY: the count and the records lie in their buffers, and are zero.
    in_pass(cmd, &plain(), |gpu, cb| unsafe {
        if indexed {
            gpu.cmd_draw_indexed_indirect_count(cb, records.raw, 0, count.raw, count.offset, 4, 32);
        } else {
            gpu.cmd_draw_indirect_count(cb, records.raw, 0, count.raw, count.offset, 4, 32);
        }
    });
}

#[test]
fn a_count_is_one_word() {
    for (name, indexed) in
        [("vkCmdDrawIndirectCount", false), ("vkCmdDrawIndexedIndirectCount", true)]
    {
        Footprint::of(name, INDIRECT_READ).bytes(12..16, |cmd, it| {
            draw_counted(cmd, indexed, cmd.gpu.buffer("records"), it.rest(12))
        });
    }
}

fn possible(name: &'static str) -> Expect {
    Expect::warning(READ_AFTER_WRITE, Doubt::PossibleAccess).on(name)
}

#[test]
fn the_maximum_count_only_bounds_the_records() {
    pair(possible("records").role(Role::Indirect), |gpu, mended| {
        let (cmd, [records, count]) = (gpu.begin(), gpu.buffers(["records", "count"]));
        cmd.fill(records.rest(if mended { 112 } else { 96 }));
        draw_counted(cmd, false, records, count);
        cmd.run();
    });
}

#[test]
fn the_vertices_of_an_indexed_draw_are_a_possible_read() {
    pair(possible("vertices").role(Role::VertexBuffer(0)), |gpu, mended| {
        let (cmd, [vertices, indices]) = (gpu.begin(), gpu.buffers(["vertices", "indices"]));
        cmd.fill(vertices.bytes(if mended { 0..256 } else { 512..768 }));
        cmd.bind_vertices(vertices.rest(256));
        cmd.bind_indices(indices, IndexType::UINT16);
        // SAFETY: the indices are zero.
        in_pass(cmd, &fetching(8, Rate::VERTEX), |gpu, cb| unsafe {
            gpu.cmd_draw_indexed(cb, 3, 1, 0, 0, 0)
        });
        cmd.run();
    });
}

#[test]
fn the_vertices_and_indices_of_an_indirect_draw_are_possible_reads() {
    pair([possible("vertices"), possible("indices").role(Role::IndexBuffer)], |gpu, mended| {
        let (cmd, [vertices, indices, records]) =
            (gpu.begin(), gpu.buffers(["vertices", "indices", "records"]));
        cmd.store(vertices);
        cmd.store(indices);
        cmd.barrier(COMPUTE_WRITE, if mended { VERTEX_READ | INDEX_READ } else { INDIRECT_READ });
        cmd.bind_vertices(vertices);
        cmd.bind_indices(indices, IndexType::UINT32);
        // SAFETY: the record is zero.
        in_pass(cmd, &fetching(8, Rate::VERTEX), |gpu, cb| unsafe {
            gpu.cmd_draw_indexed_indirect(cb, records.raw, 0, 1, 0);
        });
        cmd.run();
    });
}

#[test]
fn a_write_after_a_possible_read_is_a_warning() {
    pair(Expect::warning(WRITE_AFTER_READ, Doubt::PossibleAccess).on("vertices"), |gpu, mended| {
        let (cmd, [vertices, records]) = (gpu.begin(), gpu.buffers(["vertices", "records"]));
        cmd.bind_vertices(vertices);
        // SAFETY: the record is zero.
        in_pass(cmd, &fetching(8, Rate::VERTEX), |gpu, cb| unsafe {
            gpu.cmd_draw_indirect(cb, records.raw, 0, 1, 0)
        });
        if mended {
            cmd.barrier(VERTEX_READ, CLEAR_WRITE);
        }
        cmd.fill(vertices);
        cmd.run();
    });
}

#[test]
fn a_possible_read_does_not_hide_a_certain_one_in_the_same_stage() {
    pair(Expect::error(WRITE_AFTER_READ).on("vertices").after("vkCmdDraw"), |gpu, mended| {
        let (cmd, [vertices, records]) = (gpu.begin(), gpu.buffers(["vertices", "records"]));
        cmd.bind_vertices(vertices);
        // SAFETY: the vertices lie in the buffer, and the record is zero.
        in_pass(cmd, &fetching(8, Rate::VERTEX), |gpu, cb| unsafe {
            gpu.cmd_draw(cb, 3, 1, 0, 0);
            gpu.cmd_draw_indirect(cb, records.raw, 0, 1, 0);
        });
        if mended {
            cmd.barrier(VERTEX_READ, CLEAR_WRITE);
        }
        cmd.fill(vertices);
        cmd.run();
    });
}

#[test]
fn dynamic_vertex_input_gives_the_offset_and_the_divisor() {
    use ash::ext::{vertex_attribute_divisor as divisor, vertex_input_dynamic_state as dynamic};
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT>(dynamic::NAME)
        .extension_with::<vk::PhysicalDeviceVertexAttributeDivisorFeaturesEXT>(divisor::NAME);
    let desc = Graphics {
        dynamic: vec![vk::DynamicState::VERTEX_INPUT_EXT],
        ..fetching(64, Rate::VERTEX)
    };
    // Seven instances from the fifth on, three to an element, fetch elements 5 to 7.
    Footprint::of("vkCmdDraw", VERTEX_READ).on(setup).bytes(56..80, |cmd, it| {
        let binding = vk::VertexInputBindingDescription2EXT::default()
            .stride(8)
            .input_rate(Rate::INSTANCE)
            .divisor(3);
        let attribute = vk::VertexInputAttributeDescription2EXT::default()
            .format(vk::Format::R32G32_SFLOAT)
            .offset(16);
        cmd.bind_vertices(it);
        // SAFETY: the instances lie in the buffer.
        in_pass(cmd, &desc, |gpu, cb| unsafe {
            dynamic::Device::new(gpu.instance(), gpu).cmd_set_vertex_input(
                cb,
                &[binding],
                &[attribute],
            );
            gpu.cmd_draw(cb, 3, 7, 0, 5);
        });
    });
}

#[test]
fn an_index_may_be_one_byte() {
    let setup = Setup::default().extension_with::<vk::PhysicalDeviceIndexTypeUint8FeaturesEXT>(
        ash::ext::index_type_uint8::NAME,
    );
    Footprint::of("vkCmdDrawIndexed", INDEX_READ).on(setup).bytes(5..8, |cmd, it| {
        cmd.bind_indices(it.rest(1), IndexType::UINT8_EXT);
        // SAFETY: the indices lie in the buffer.
        in_pass(cmd, &plain(), |gpu, cb| unsafe { gpu.cmd_draw_indexed(cb, 3, 1, 4, 0, 0) });
    });
}
