//! The commands of `VK_KHR_device_address_commands`.

use std::ffi::{CStr, c_void};

use syncval_tests::*;

fn setup() -> Setup {
    /// `VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR`.
    type Features = OneFeature<1_000_318_006>;
    Setup::default().extension_with::<Features>(c"VK_KHR_device_address_commands")
}

/// `VkAddressCommandFlagsKHR` for any buffer.
const ANY_USAGE: u32 = 0x8 | 0x20;

/// An address range, and its flags.
#[derive(Clone, Copy)]
#[repr(C)]
struct Range([u64; 2], u32);

/// A strided address range, and what follows its flags.
#[repr(C)]
struct Strided<T>([u64; 3], u32, T);

#[repr(C)]
struct Pair<A, B>(A, B);

fn range(cmd: Cmd, buffer: Buffer) -> Range {
    Range([cmd.gpu.address(buffer), buffer.size], ANY_USAGE)
}

fn strided<T>(cmd: Cmd, buffer: Buffer, stride: u64, rest: T) -> Strided<T> {
    Strided([cmd.gpu.address(buffer), buffer.size, stride], ANY_USAGE, rest)
}

/// Records a command that takes one structure.
fn call<T>(cmd: Cmd, name: &CStr, s_type: i32, fields: T) {
    // SAFETY: each test gives the fields of its command's structure.
    unsafe {
        let call: extern "system" fn(vk::CommandBuffer, *const c_void) = cmd.gpu.command(name);
        call(cmd.raw, Newer::new(s_type, fields).as_ptr());
    }
}

/// Records a command that takes a first index and an array, with one structure.
fn call_on_first<T>(cmd: Cmd, name: &CStr, s_type: i32, fields: T) {
    // SAFETY: as for `call`.
    unsafe {
        let call: extern "system" fn(vk::CommandBuffer, u32, u32, *const c_void) =
            cmd.gpu.command(name);
        call(cmd.raw, 0, 1, Newer::new(s_type, fields).as_ptr());
    }
}

fn touches(
    command: &'static str,
    scope: Scope,
    bytes: std::ops::Range<u64>,
    record: fn(Cmd, Buffer),
) {
    Footprint::of(command, scope).on(setup()).bytes(bytes, record);
}

/// The first region is between two other buffers.
fn copy(cmd: Cmd, src: Buffer, dst: Buffer) {
    let regions = [cmd.gpu.buffers(["first", "second"]), [src, dst]]
        .map(|[src, dst]| Newer::new(1_000_318_000, [range(cmd, src), range(cmd, dst)]));
    call(cmd, c"vkCmdCopyMemoryKHR", 1_000_318_001, Pair(2_u32, regions.as_ptr()));
}

/// Copies one row of four texels.
fn copy_texels(cmd: Cmd, name: &CStr, buffer: Buffer, image: Image) {
    #[repr(C)]
    struct Region(
        [u64; 2],
        [u32; 3],
        vk::ImageSubresourceLayers,
        Layout,
        vk::Offset3D,
        vk::Extent3D,
    );
    let (Range(range, flags), image) = (range(cmd, buffer), image.rect(0..4, 0..1));
    let region =
        Region(range, [flags, 0, 0], image.subresource(), image.layout, image.offset, image.extent);
    let region = Newer::new(1_000_318_002, region);
    call(cmd, name, 1_000_318_003, Pair(image.raw, Pair(1_u32, region.as_ptr())));
}

fn draw(cmd: Cmd, draw: Graphics, record: impl FnOnce()) {
    cmd.begin_rendering(&[]);
    cmd.bind(cmd.gpu.graphics(&draw));
    record();
    cmd.end_rendering();
}

fn plain() -> Graphics {
    Graphics::to(&[])
}

/// `VkDrawIndirectCount2InfoKHR`, for at most one draw.
fn draw_counted(cmd: Cmd, pipeline: Graphics, name: &CStr, count: Buffer) {
    let Range(count, flags) = range(cmd, count);
    let info = strided(cmd, cmd.gpu.buffer("records"), 20, Pair(count, [flags, 1]));
    draw(cmd, pipeline, || call(cmd, name, 1_000_318_010, info));
}

cases! { touches:
    a_copy_reads_its_source("vkCmdCopyMemoryKHR", COPY_READ, 64..128, |cmd, it| {
        copy(cmd, it.bytes(64..128), cmd.gpu.buffer("other"));
    });
    a_copy_writes_as_much_as_it_reads("vkCmdCopyMemoryKHR", COPY_WRITE, 64..96, |cmd, it| {
        copy(cmd, cmd.gpu.buffer("other").bytes(0..32), it.bytes(64..128));
    });
    an_upload_reads_its_rows("vkCmdCopyMemoryToImageKHR", COPY_READ, 64..80, |cmd, it| {
        copy_texels(cmd, c"vkCmdCopyMemoryToImageKHR", it.bytes(64..128), cmd.gpu.image("other"));
    });
    a_download_writes_its_rows("vkCmdCopyImageToMemoryKHR", COPY_WRITE, 64..80, |cmd, it| {
        copy_texels(cmd, c"vkCmdCopyImageToMemoryKHR", it.bytes(64..128), cmd.gpu.image("other"));
    });
    a_fill_writes_its_range("vkCmdFillMemoryKHR", CLEAR_WRITE, 64..128, |cmd, it| {
        // SAFETY: that is the command's signature.
        let fill: extern "system" fn(vk::CommandBuffer, &Range, u32, u32) = unsafe { cmd.gpu.command(c"vkCmdFillMemoryKHR") };
        fill(cmd.raw, &range(cmd, it.bytes(64..128)), ANY_USAGE, 0);
    });
    an_update_writes_its_data("vkCmdUpdateMemoryKHR", CLEAR_WRITE, 64..72, |cmd, it| {
        // SAFETY: that is the command's signature.
        let update: extern "system" fn(vk::CommandBuffer, &Range, u32, u64, &u64) = unsafe { cmd.gpu.command(c"vkCmdUpdateMemoryKHR") };
        update(cmd.raw, &range(cmd, it.bytes(64..128)), ANY_USAGE, 8, &0);
    });
    a_dispatch_reads_its_record("vkCmdDispatchIndirect2KHR", INDIRECT_READ, 64..76, |cmd, it| {
        cmd.bind(cmd.gpu.compute(shader!("store.comp"), &[storage(cmd.gpu.buffer("other"))]));
        call(cmd, c"vkCmdDispatchIndirect2KHR", 1_000_318_011, range(cmd, it.bytes(64..128)));
    });
    a_draw_reads_its_records("vkCmdDrawIndirect2KHR", INDIRECT_READ, 64..96, |cmd, it| {
        let info = strided(cmd, it.bytes(64..128), 16, 2_u32);
        draw(cmd, plain(), || call(cmd, c"vkCmdDrawIndirect2KHR", 1_000_318_009, info));
    });
    a_draw_reads_its_count("vkCmdDrawIndirectCount2KHR", INDIRECT_READ, 64..68, |cmd, it| {
        draw_counted(cmd, plain(), c"vkCmdDrawIndirectCount2KHR", it.bytes(64..128));
    });
    an_indexed_draw_reads_longer_records("vkCmdDrawIndexedIndirect2KHR", INDIRECT_READ, 64..104, |cmd, it| {
        cmd.bind_indices(cmd.gpu.buffer("indices"), vk::IndexType::UINT32);
        let info = strided(cmd, it.bytes(64..128), 20, 2_u32);
        draw(cmd, plain(), || call(cmd, c"vkCmdDrawIndexedIndirect2KHR", 1_000_318_009, info));
    });
    an_indexed_draw_reads_its_count("vkCmdDrawIndexedIndirectCount2KHR", INDIRECT_READ, 64..68, |cmd, it| {
        cmd.bind_indices(cmd.gpu.buffer("indices"), vk::IndexType::UINT32);
        draw_counted(cmd, plain(), c"vkCmdDrawIndexedIndirectCount2KHR", it.bytes(64..128));
    });
    an_index_buffer_takes_the_place_of_the_last("vkCmdDrawIndexed", INDEX_READ, 64..70, |cmd, it| {
        cmd.bind_indices(it, vk::IndexType::UINT32);
        let Range(range, flags) = range(cmd, it.bytes(64..128));
        call(cmd, c"vkCmdBindIndexBuffer3KHR", 1_000_318_007, Pair(range, [flags, 0]));
        // SAFETY: all that the draw needs is bound.
        draw(cmd, plain(), || unsafe { cmd.gpu.cmd_draw_indexed(cmd.raw, 3, 1, 0, 0, 0) });
    });
    a_vertex_buffer_takes_the_place_of_the_last("vkCmdDraw", VERTEX_READ, 64..104, |cmd, it| {
        let mut fetching = plain().vertices(8, vk::VertexInputRate::VERTEX);
        fetching.dynamic.push(vk::DynamicState::VERTEX_INPUT_BINDING_STRIDE);
        cmd.bind_vertices(it);
        draw(cmd, fetching, || {
            let info = Pair(vk::TRUE, strided(cmd, it.bytes(64..128), 16, ()));
            call_on_first(cmd, c"vkCmdBindVertexBuffers3KHR", 1_000_318_008, info);
            // SAFETY: all that the draw needs is bound.
            unsafe { cmd.gpu.cmd_draw(cmd.raw, 3, 1, 0, 0) };
        });
    });
}

#[test]
fn transform_feedback_writes_its_range_and_its_counter() {
    use ash::ext::transform_feedback;
    let setup = setup()
        .extension_with::<vk::PhysicalDeviceTransformFeedbackFeaturesEXT>(transform_feedback::NAME)
        .loader(transform_feedback::Device::new);
    let expected = [("captured", 64..76), ("counter", 16..20)]
        .map(|(name, bytes)| Expect::error(READ_AFTER_WRITE).on(name).bytes(bytes));
    setup.pair(expected, |gpu, mended| {
        let usage = vk::BufferUsageFlags::TRANSFORM_FEEDBACK_BUFFER_EXT
            | vk::BufferUsageFlags::TRANSFORM_FEEDBACK_COUNTER_BUFFER_EXT;
        let [captured, counter] = ["captured", "counter"]
            .map(|name| gpu.buffer_with(name, BufferDesc { usage, ..Default::default() }));
        let cmd = gpu.begin();
        let give = |name, range| call_on_first(cmd, name, 1_000_318_013, range);
        draw(
            cmd,
            plain().shader(vk::ShaderStageFlags::VERTEX, shader!("frames/capture.vert")),
            || {
                give(c"vkCmdBindTransformFeedbackBuffers2EXT", range(cmd, captured.bytes(64..128)));
                give(c"vkCmdBeginTransformFeedback2EXT", Range([0; 2], 0));
                // SAFETY: all that the draw needs is bound.
                unsafe { gpu.cmd_draw(cmd.raw, 3, 1, 0, 0) };
                give(c"vkCmdEndTransformFeedback2EXT", range(cmd, counter.bytes(16..20)));
            },
        );
        cmd.barrier(if mended { EVERYTHING } else { NOTHING }, COPY_READ);
        cmd.read(captured);
        cmd.read(counter);
        cmd.run();
    });
}

#[test]
fn a_mesh_draw_reads_its_records_and_its_count() {
    let footprint = |command| {
        let mesh = ash::ext::mesh_shader::NAME;
        let setup = setup().extension_with::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(mesh);
        Footprint::of(command, INDIRECT_READ).on(setup.loader(ash::ext::mesh_shader::Device::new))
    };
    let meshes = |gpu: &Gpu| {
        let mut draw = plain()
            .shader(vk::ShaderStageFlags::TASK_EXT, shader!("frames/load.task"))
            .shader(vk::ShaderStageFlags::MESH_EXT, shader!("frames/load.mesh"));
        draw.shaders.retain(|(stage, _)| *stage != vk::ShaderStageFlags::VERTEX);
        draw.bindings = gpu.buffers(["task", "mesh"]).map(storage).into();
        draw
    };
    footprint("vkCmdDrawMeshTasksIndirect2EXT").bytes(64..88, |cmd, it| {
        let (name, info) =
            (c"vkCmdDrawMeshTasksIndirect2EXT", strided(cmd, it.bytes(64..128), 12, 2));
        draw(cmd, meshes(cmd.gpu), || call(cmd, name, 1_000_318_009, info));
    });
    footprint("vkCmdDrawMeshTasksIndirectCount2EXT").bytes(64..68, |cmd, it| {
        draw_counted(
            cmd,
            meshes(cmd.gpu),
            c"vkCmdDrawMeshTasksIndirectCount2EXT",
            it.bytes(64..128),
        );
    });
}

#[test]
fn a_byte_count_draw_reads_its_counter() {
    type Draw = extern "system" fn(vk::CommandBuffer, u32, u32, *const c_void, u32, u32);
    let feedback = ash::ext::transform_feedback::NAME;
    let setup = setup().extension_with::<vk::PhysicalDeviceTransformFeedbackFeaturesEXT>(feedback);
    let setup = setup.loader(ash::ext::transform_feedback::Device::new);
    let read = Scope(Stage::DRAW_INDIRECT, Access::TRANSFORM_FEEDBACK_COUNTER_READ_EXT);
    Footprint::of("vkCmdDrawIndirectByteCount2EXT", read).on(setup).bytes(64..68, |cmd, it| {
        // SAFETY: that is the command's signature.
        let record: Draw = unsafe { cmd.gpu.command(c"vkCmdDrawIndirectByteCount2EXT") };
        let counter = Newer::new(1_000_318_013, range(cmd, it.bytes(64..68)));
        draw(cmd, plain(), || record(cmd.raw, 1, 0, counter.as_ptr(), 0, 4));
    });
}

#[test]
fn a_marker_writes_four_bytes() {
    let setup = setup().stand_in().extension(ash::amd::buffer_marker::NAME);
    let setup = setup.loader(ash::amd::buffer_marker::Device::new);
    setup.pair(Expect::error(READ_AFTER_WRITE).on("marks").bytes(8..12), |gpu, mended| {
        let (marks, cmd) = (gpu.buffer("marks"), gpu.begin());
        let Range(range, flags) = range(cmd, marks.bytes(8..64));
        let info = Pair(Stage::COMPUTE_SHADER, Pair(range, [flags, 1]));
        call(cmd, c"vkCmdWriteMarkerToMemoryAMD", 1_000_318_014, info);
        cmd.barrier(if mended { TRANSFER_WRITE } else { NOTHING }, COPY_READ);
        cmd.read(marks);
        cmd.run();
    });
}

#[test]
fn conditional_rendering_reads_its_predicate() {
    use ash::ext::conditional_rendering;
    let setup = setup().extension_with::<vk::PhysicalDeviceConditionalRenderingFeaturesEXT>(
        conditional_rendering::NAME,
    );
    setup.pair(Expect::error(READ_AFTER_WRITE).on("predicate").bytes(64..68), |gpu, mended| {
        let usage = vk::BufferUsageFlags::CONDITIONAL_RENDERING_EXT;
        let (predicate, cmd) =
            (gpu.buffer_with("predicate", BufferDesc { usage, ..Default::default() }), gpu.begin());
        cmd.fill(predicate.bytes(if mended { 68..128 } else { 0..128 }));
        let Range(range, flags) = range(cmd, predicate.bytes(64..68));
        call(cmd, c"vkCmdBeginConditionalRendering2EXT", 1_000_318_012, Pair(range, [flags, 0]));
        let commands = conditional_rendering::Device::new(gpu.instance(), gpu);
        // SAFETY: conditional rendering is active.
        unsafe { (commands.fp().cmd_end_conditional_rendering_ext)(cmd.raw) };
        cmd.run();
    });
}

#[test]
fn a_copy_of_query_results_writes_its_rows() {
    type Copy =
        extern "system" fn(vk::CommandBuffer, vk::QueryPool, u32, u32, &Strided<()>, u32, u32);
    Footprint::of("vkCmdCopyQueryPoolResultsToMemoryKHR", COPY_WRITE).on(setup()).bytes(
        64..68,
        |cmd, it| {
            let info = vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP);
            // SAFETY: that is the command's signature, and the query is written before it.
            unsafe {
                let pool =
                    cmd.gpu.own(cmd.gpu.create_query_pool(&info.query_count(1), None).unwrap());
                cmd.gpu.cmd_reset_query_pool(cmd.raw, pool, 0, 1);
                cmd.gpu.cmd_write_timestamp2(cmd.raw, Stage::ALL_COMMANDS, pool, 0);
                let copy: Copy = cmd.gpu.command(c"vkCmdCopyQueryPoolResultsToMemoryKHR");
                copy(cmd.raw, pool, 0, 1, &strided(cmd, it.bytes(64..128), 4, ()), ANY_USAGE, 0);
            }
        },
    );
}

#[test]
fn an_acceleration_structure_lies_in_the_buffer_at_its_address() {
    type Create = extern "system" fn(
        vk::Device,
        *const c_void,
        usize,
        &mut vk::AccelerationStructureKHR,
    ) -> vk::Result;
    setup().tracing().pair(Expect::error(WRITE_AFTER_WRITE).on("storage"), |gpu, mended| {
        let cmd = gpu.begin();
        let (storage, mut structure) = (gpu.ray_buffer("storage"), gpu.bottom_level("unused"));
        let Range(range, flags) = range(cmd, storage.bytes(4096..storage.size));
        let bottom_level = vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL;
        let info = Newer::new(1_000_318_015, Pair(0_u32, Pair(range, Pair(flags, bottom_level))));
        // SAFETY: that is the command's signature.
        let create: Create = unsafe { gpu.command(c"vkCreateAccelerationStructure2KHR") };
        create(gpu.handle(), info.as_ptr(), 0, &mut structure.raw).result().unwrap();
        let commands = gpu.structures();
        // SAFETY: the device is idle by then.
        gpu.defer(move |_| unsafe { commands.destroy_acceleration_structure(structure.raw, None) });
        cmd.fill(storage.bytes(if mended { 0..4096 } else { 0..8192 }));
        cmd.build(&[structure]);
        cmd.run();
    });
}
