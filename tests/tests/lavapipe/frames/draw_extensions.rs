//! Transform feedback, conditional rendering, multi-draw and mesh shaders.

use ash::ext::{conditional_rendering, mesh_shader, multi_draw, transform_feedback};
use vk::BufferUsageFlags as Usage;

use super::*;

const FEEDBACK: Stage = Stage::TRANSFORM_FEEDBACK_EXT;
const CAPTURE: Scope = Scope(FEEDBACK, Access::TRANSFORM_FEEDBACK_WRITE_EXT);
const COUNTER_READ: Scope = Scope(FEEDBACK, Access::TRANSFORM_FEEDBACK_COUNTER_READ_EXT);
const COUNTER_WRITE: Scope = Scope(FEEDBACK, Access::TRANSFORM_FEEDBACK_COUNTER_WRITE_EXT);

/// Fills a buffer named "data", and then renders with no attachments. Only the mended program
/// makes the fill visible to `scope`.
fn fill_then_render(
    setup: Setup,
    usage: Usage,
    scope: Scope,
    expected: Expect,
    draw: impl Fn(Cmd, Buffer),
) {
    setup.pair(expected.on("data").scope(scope), |gpu, mended| {
        let (data, cmd) =
            (gpu.buffer_with("data", BufferDesc { usage, ..Default::default() }), gpu.begin());
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, visible_if(mended, scope));
        cmd.begin_rendering(&[]);
        draw(cmd, data);
        cmd.end_rendering();
        cmd.run();
    });
}

fn silent() -> Graphics {
    Graphics::to(&[]).fragment(shader!("frames/silent.frag"), &[])
}

/// Draws with transform feedback, going on from the first counter and saving to the second.
fn capture(cmd: Cmd, target: Option<Buffer>, counters: [Option<Buffer>; 2]) {
    let Cmd { gpu, raw, .. } = cmd;
    let usage = Usage::TRANSFORM_FEEDBACK_BUFFER_EXT;
    let target = target
        .unwrap_or_else(|| gpu.buffer_with("other", BufferDesc { usage, ..Default::default() }));
    let [resume, save] = counters.map(|counter| counter.map(|it| it.raw).unwrap_or_default());
    let commands = transform_feedback::Device::new(gpu.instance(), gpu);
    let (fp, whole) = (commands.fp(), &target.size);
    cmd.bind(gpu.graphics(&silent().shader(ShaderStage::VERTEX, shader!("frames/capture.vert"))));
    // SAFETY: the command buffer is rendering, and each array has the one item that is counted.
    unsafe {
        (fp.cmd_bind_transform_feedback_buffers_ext)(raw, 0, 1, &target.raw, &target.offset, whole);
        (fp.cmd_begin_transform_feedback_ext)(raw, 0, 1, &resume, &16);
        gpu.cmd_draw(raw, 3, 1, 0, 0);
        (fp.cmd_end_transform_feedback_ext)(raw, 0, 1, &save, &16);
    }
}

fn draw_byte_count(cmd: Cmd, counter: Buffer) {
    let commands = transform_feedback::Device::new(cmd.gpu.instance(), cmd.gpu);
    cmd.bind(cmd.gpu.graphics(&silent()));
    // SAFETY: the command buffer is rendering, and a pipeline is bound.
    unsafe {
        (commands.fp().cmd_draw_indirect_byte_count_ext)(cmd.raw, 1, 0, counter.raw, 16, 0, 4)
    };
}

fn with_feedback() -> Setup {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceTransformFeedbackFeaturesEXT>(transform_feedback::NAME)
}

fn feedback(scope: Scope, expected: Expect, draw: fn(Cmd, Buffer)) {
    let usage = Usage::TRANSFORM_FEEDBACK_BUFFER_EXT | Usage::TRANSFORM_FEEDBACK_COUNTER_BUFFER_EXT;
    fill_then_render(with_feedback(), usage, scope, expected, draw);
}

cases! { feedback:
    transform_feedback_writes_its_buffer(
        CAPTURE,
        Expect::error(WRITE_AFTER_WRITE).role(Role::TransformFeedback(0)),
        |cmd, data| capture(cmd, Some(data), [None, None]),
    );
    beginning_feedback_reads_the_counter(
        COUNTER_READ,
        Expect::error(READ_AFTER_WRITE).bytes(16..20),
        |cmd, data| capture(cmd, None, [Some(data), None]),
    );
    ending_feedback_writes_the_counter(
        COUNTER_WRITE,
        Expect::error(WRITE_AFTER_WRITE).bytes(16..20),
        |cmd, data| capture(cmd, None, [None, Some(data)]),
    );
    a_byte_count_draw_reads_the_counter(
        Scope(Stage::DRAW_INDIRECT, COUNTER_READ.1),
        Expect::error(READ_AFTER_WRITE).bytes(16..20),
        draw_byte_count,
    );
}

/// Captures four bytes of each vertex of `draws`, in one buffer of `size` bytes, and then reads it.
fn captures(topology: vk::PrimitiveTopology, size: u64, draws: fn(Cmd), expected: Expect) {
    with_feedback().pair(expected.on("captured"), |gpu, mended| {
        let usage = Usage::TRANSFORM_FEEDBACK_BUFFER_EXT;
        let captured = gpu.buffer_with("captured", BufferDesc { usage, ..Default::default() });
        let (commands, cmd) = (transform_feedback::Device::new(gpu.instance(), gpu), gpu.begin());
        let draw = silent().shader(ShaderStage::VERTEX, shader!("frames/capture.vert"));
        cmd.begin_rendering(&[]);
        cmd.bind(gpu.graphics(&Graphics { topology, ..draw }));
        let (fp, none) = (commands.fp(), std::ptr::null());
        // SAFETY: the command buffer is rendering, and each array has the items that are counted.
        unsafe {
            (fp.cmd_bind_transform_feedback_buffers_ext)(cmd.raw, 0, 1, &captured.raw, &64, &size);
            (fp.cmd_begin_transform_feedback_ext)(cmd.raw, 0, 0, none, none.cast());
            draws(cmd);
            (fp.cmd_end_transform_feedback_ext)(cmd.raw, 0, 0, none, none.cast());
        }
        cmd.end_rendering();
        cmd.barrier_if(mended, CAPTURE, COPY_READ);
        cmd.read(captured);
        cmd.run();
    });
}

fn draw_vertices(cmd: Cmd, count: u32, instances: u32) {
    // SAFETY: a pipeline is bound.
    unsafe { cmd.gpu.cmd_draw(cmd.raw, count, instances, 0, 0) };
}

const TRIANGLES: vk::PrimitiveTopology = vk::PrimitiveTopology::TRIANGLE_LIST;

cases! { captures:
    feedback_writes_only_whole_primitives(
        TRIANGLES,
        vk::WHOLE_SIZE,
        |cmd| draw_vertices(cmd, 7, 2),
        Expect::error(READ_AFTER_WRITE).bytes(64..112),
    );
    a_strip_is_captured_as_a_list(
        vk::PrimitiveTopology::TRIANGLE_STRIP,
        vk::WHOLE_SIZE,
        |cmd| draw_vertices(cmd, 5, 1),
        Expect::error(READ_AFTER_WRITE).bytes(64..100),
    );
    a_later_draw_appends_what_there_is_room_for(
        TRIANGLES,
        32,
        |cmd| [3, 9].into_iter().for_each(|count| draw_vertices(cmd, count, 1)),
        Expect::error(READ_AFTER_WRITE).bytes(76..88),
    );
    an_indirect_draw_may_capture_any_amount(
        TRIANGLES,
        256,
        // SAFETY: a pipeline is bound, and the record lies in the buffer.
        |cmd| unsafe { cmd.gpu.cmd_draw_indirect(cmd.raw, cmd.gpu.buffer("record").raw, 0, 1, 0) },
        Expect::warning(READ_AFTER_WRITE, Doubt::PossibleAccess).bytes(64..320),
    );
}

#[test]
fn an_indirect_command_read_covers_the_byte_count_too() {
    with_feedback().pair(Expect::error(READ_AFTER_WRITE).on("counter"), |gpu, mended| {
        let usage = Usage::TRANSFORM_FEEDBACK_COUNTER_BUFFER_EXT;
        let counter = gpu.buffer_with("counter", BufferDesc { usage, ..Default::default() });
        let cmd = gpu.begin();
        cmd.begin_rendering(&[]);
        capture(cmd, None, [None, Some(counter)]);
        cmd.end_rendering();
        cmd.barrier(COUNTER_WRITE, if mended { INDIRECT_READ } else { COUNTER_READ });
        cmd.begin_rendering(&[]);
        draw_byte_count(cmd, counter);
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn conditional_rendering_reads_its_predicate() {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceConditionalRenderingFeaturesEXT>(
            conditional_rendering::NAME,
        );
    let scope = Scope(Stage::CONDITIONAL_RENDERING_EXT, Access::CONDITIONAL_RENDERING_READ_EXT);
    let expected = Expect::error(READ_AFTER_WRITE).role(Role::Predicate).bytes(8..12);
    fill_then_render(setup, Usage::CONDITIONAL_RENDERING_EXT, scope, expected, |cmd, data| {
        let commands = conditional_rendering::Device::new(cmd.gpu.instance(), cmd.gpu);
        let info = vk::ConditionalRenderingBeginInfoEXT::default().buffer(data.raw).offset(8);
        // SAFETY: the command buffer is recording, and the predicate lies in the buffer.
        unsafe {
            (commands.fp().cmd_begin_conditional_rendering_ext)(cmd.raw, &info);
            cmd.draw(cmd.gpu.graphics(&silent()));
            (commands.fp().cmd_end_conditional_rendering_ext)(cmd.raw);
        }
    });
}

/// Two draws take elements 0 to 2 and 10 to 12, of 4 bytes an index or 8 a vertex.
fn multi_draw_reads_each_range(
    indexed: bool,
    gap: std::ops::Range<u64>,
    second: std::ops::Range<u64>,
) {
    let setup =
        Setup::default().extension_with::<vk::PhysicalDeviceMultiDrawFeaturesEXT>(multi_draw::NAME);
    setup.pair(Expect::error(READ_AFTER_WRITE).on("data").bytes(second.clone()), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let commands = multi_draw::Device::new(gpu.instance(), gpu);
        cmd.fill(data.bytes(if mended { gap.clone() } else { gap.start..SIZE }));
        cmd.begin_rendering(&[]);
        if indexed {
            let draws = [0, 10]
                .map(|it| vk::MultiDrawIndexedInfoEXT::default().first_index(it).index_count(3));
            cmd.bind(gpu.graphics(&silent()));
            cmd.bind_indices(data, vk::IndexType::UINT32);
            // SAFETY: all that the draws need is bound, and there are two, 12 bytes apart.
            unsafe {
                (commands.fp().cmd_draw_multi_indexed_ext)(cmd.raw, 2, draws.as_ptr(), 1, 0, 12, &0)
            };
        } else {
            let draws =
                [0, 10].map(|first_vertex| vk::MultiDrawInfoEXT { first_vertex, vertex_count: 3 });
            cmd.bind(gpu.graphics(&silent().vertices(8, vk::VertexInputRate::VERTEX)));
            cmd.bind_vertices(data);
            // SAFETY: all that the draws need is bound, and there are two, 8 bytes apart.
            unsafe { (commands.fp().cmd_draw_multi_ext)(cmd.raw, 2, draws.as_ptr(), 1, 0, 8) };
        }
        cmd.end_rendering();
        cmd.run();
    });
}

cases! { multi_draw_reads_each_range:
    a_multi_draw_reads_the_vertices_of_each_draw(false, 24..80, 80..104);
    a_multi_draw_reads_the_indices_of_each_draw(true, 12..40, 40..52);
}

/// What "data" is to a mesh draw.
#[derive(Clone, Copy, PartialEq)]
enum MeshInput {
    Task,
    Mesh,
    Record,
    Count,
    CountedRecord,
}

fn mesh_draw(input: MeshInput, scope: Scope, expected: Expect) {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(mesh_shader::NAME);
    fill_then_render(setup, Usage::empty(), scope, expected, |cmd @ Cmd { gpu, raw, .. }, data| {
        let buffer = |role| if role == input { data } else { gpu.buffer("other") };
        let mut draw = silent()
            .shader(ShaderStage::TASK_EXT, shader!("frames/load.task"))
            .shader(ShaderStage::MESH_EXT, shader!("frames/load.mesh"));
        draw.shaders.retain(|(stage, _)| *stage != ShaderStage::VERTEX);
        draw.bindings = vec![storage(buffer(MeshInput::Task)), storage(buffer(MeshInput::Mesh))];
        cmd.bind(gpu.graphics(&draw));
        let commands = mesh_shader::Device::new(gpu.instance(), gpu);
        let [records, count] =
            [MeshInput::CountedRecord, MeshInput::Count].map(|it| buffer(it).raw);
        // SAFETY: the command buffer is rendering, and a mesh pipeline is bound.
        unsafe {
            match input {
                MeshInput::Task | MeshInput::Mesh => commands.cmd_draw_mesh_tasks(raw, 1, 1, 1),
                MeshInput::Record => {
                    commands.cmd_draw_mesh_tasks_indirect(raw, data.raw, 16, 1, 12)
                }
                _ => commands.cmd_draw_mesh_tasks_indirect_count(raw, records, 0, count, 16, 2, 12),
            }
        }
    });
}

cases! { mesh_draw:
    a_task_shader_reads_in_its_own_stage(
        MeshInput::Task,
        Scope(Stage::TASK_SHADER_EXT, Access::SHADER_STORAGE_READ),
        Expect::error(READ_AFTER_WRITE),
    );
    a_mesh_shader_reads_in_its_own_stage(
        MeshInput::Mesh,
        Scope(Stage::MESH_SHADER_EXT, Access::SHADER_STORAGE_READ),
        Expect::error(READ_AFTER_WRITE),
    );
    a_mesh_draw_reads_its_record(
        MeshInput::Record, INDIRECT_READ, Expect::error(READ_AFTER_WRITE).bytes(16..28),
    );
    a_mesh_draw_reads_its_count(
        MeshInput::Count, INDIRECT_READ, Expect::error(READ_AFTER_WRITE).bytes(16..20),
    );
    counted_records_are_only_maybe_read(
        MeshInput::CountedRecord,
        INDIRECT_READ,
        Expect::warning(READ_AFTER_WRITE, Doubt::PossibleAccess),
    );
}
