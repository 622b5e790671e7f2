// Generated from vk.xml by `cargo xtask codegen`. Do not edit.

//! Pipeline stages and access types, as the raw bits of synchronization2.

/// A stage that is not a group of others.
pub struct StageInfo {
    pub bit: u64,
    /// The logically earlier stages, in any pipeline that holds this one.
    pub earlier: u64,
    /// The logically later stages, in any pipeline that holds this one.
    pub later: u64,
}

/// An access type, and one stage that performs it.
pub struct KindInfo {
    pub stage: u64,
    pub access: u64,
    pub writes: bool,
}

/// The leaf stages, lowest bit first.
#[rustfmt::skip]
pub const STAGES: &[StageInfo] = &[
    StageInfo { bit: 0x2, earlier: 0x0, later: 0x3001780ff8 }, // DRAW_INDIRECT
    StageInfo { bit: 0x8, earlier: 0x3000000002, later: 0x14007f0 }, // VERTEX_SHADER
    StageInfo { bit: 0x10, earlier: 0x300000000a, later: 0x14007e0 }, // TESSELLATION_CONTROL_SHADER
    StageInfo { bit: 0x20, earlier: 0x300000001a, later: 0x14007c0 }, // TESSELLATION_EVALUATION_SHADER
    StageInfo { bit: 0x40, earlier: 0x300000003a, later: 0x1400780 }, // GEOMETRY_SHADER
    StageInfo { bit: 0x80, earlier: 0x3001d8017a, later: 0x600 }, // FRAGMENT_SHADER
    StageInfo { bit: 0x100, earlier: 0x3001d8007a, later: 0x680 }, // EARLY_FRAGMENT_TESTS
    StageInfo { bit: 0x200, earlier: 0x3001d801fa, later: 0x400 }, // LATE_FRAGMENT_TESTS
    StageInfo { bit: 0x400, earlier: 0x3001d803fa, later: 0x0 }, // COLOR_ATTACHMENT_OUTPUT
    StageInfo { bit: 0x800, earlier: 0x2, later: 0x0 }, // COMPUTE_SHADER
    StageInfo { bit: 0x4000, earlier: 0x0, later: 0x0 }, // HOST
    StageInfo { bit: 0x20000, earlier: 0x0, later: 0x0 }, // COMMAND_PREPROCESS_EXT
    StageInfo { bit: 0x40000, earlier: 0x0, later: 0x0 }, // CONDITIONAL_RENDERING_EXT
    StageInfo { bit: 0x80000, earlier: 0x2, later: 0x500780 }, // TASK_SHADER_EXT
    StageInfo { bit: 0x100000, earlier: 0x80002, later: 0x400780 }, // MESH_SHADER_EXT
    StageInfo { bit: 0x200000, earlier: 0x2, later: 0x0 }, // RAY_TRACING_SHADER_KHR
    StageInfo { bit: 0x400000, earlier: 0x300118007a, later: 0x780 }, // FRAGMENT_SHADING_RATE_ATTACHMENT_KHR
    StageInfo { bit: 0x800000, earlier: 0x0, later: 0x780 }, // FRAGMENT_DENSITY_PROCESS_EXT
    StageInfo { bit: 0x1000000, earlier: 0x300000007a, later: 0x400780 }, // TRANSFORM_FEEDBACK_EXT
    StageInfo { bit: 0x2000000, earlier: 0x0, later: 0x0 }, // ACCELERATION_STRUCTURE_BUILD_KHR
    StageInfo { bit: 0x4000000, earlier: 0x0, later: 0x0 }, // VIDEO_DECODE_KHR
    StageInfo { bit: 0x8000000, earlier: 0x0, later: 0x0 }, // VIDEO_ENCODE_KHR
    StageInfo { bit: 0x10000000, earlier: 0x400000000000, later: 0x0 }, // ACCELERATION_STRUCTURE_COPY_KHR
    StageInfo { bit: 0x20000000, earlier: 0x0, later: 0x0 }, // OPTICAL_FLOW_NV
    StageInfo { bit: 0x40000000, earlier: 0x0, later: 0x0 }, // MICROMAP_BUILD_EXT
    StageInfo { bit: 0x100000000, earlier: 0x400000000000, later: 0x0 }, // COPY
    StageInfo { bit: 0x200000000, earlier: 0x400000000000, later: 0x0 }, // RESOLVE
    StageInfo { bit: 0x400000000, earlier: 0x400000000000, later: 0x0 }, // BLIT
    StageInfo { bit: 0x800000000, earlier: 0x400000000000, later: 0x0 }, // CLEAR
    StageInfo { bit: 0x1000000000, earlier: 0x2, later: 0x20014007f8 }, // INDEX_INPUT
    StageInfo { bit: 0x2000000000, earlier: 0x1000000002, later: 0x14007f8 }, // VERTEX_ATTRIBUTE_INPUT
    StageInfo { bit: 0x8000000000, earlier: 0x0, later: 0x0 }, // SUBPASS_SHADER_HUAWEI
    StageInfo { bit: 0x10000000000, earlier: 0x0, later: 0x0 }, // INVOCATION_MASK_HUAWEI
    StageInfo { bit: 0x20000000000, earlier: 0x0, later: 0x0 }, // CLUSTER_CULLING_SHADER_HUAWEI
    StageInfo { bit: 0x40000000000, earlier: 0x0, later: 0x0 }, // DATA_GRAPH_ARM
    StageInfo { bit: 0x100000000000, earlier: 0x0, later: 0x0 }, // CONVERT_COOPERATIVE_VECTOR_MATRIX_NV
    StageInfo { bit: 0x200000000000, earlier: 0x0, later: 0x0 }, // MEMORY_DECOMPRESSION_EXT
    StageInfo { bit: 0x400000000000, earlier: 0x0, later: 0xf10000000 }, // COPY_INDIRECT_KHR
];

/// Each group's bit, name and leaf stages.
#[rustfmt::skip]
pub const STAGE_GROUPS: &[(u64, &str, u64)] = &[
    (0x4, "VERTEX_INPUT", 0x3000000000),
    (0x1000, "ALL_TRANSFER", 0xf10000000),
    (0x8000, "ALL_GRAPHICS", 0x3b001dc07fa),
    (0x4000000000, "PRE_RASTERIZATION_SHADERS", 0x20000180078),
];

/// Each group's bit and members.
#[rustfmt::skip]
pub const ACCESS_GROUPS: &[(u64, u64)] = &[
    (0x20, 0x8010300000000), // SHADER_READ
    (0x40, 0x10000400000000), // SHADER_WRITE
];

/// The pairs that the engine tracks, ordered by stage and then by access.
#[rustfmt::skip]
pub const KINDS: &[KindInfo] = &[
    KindInfo { stage: 0x2, access: 0x1, writes: false }, // DRAW_INDIRECT_INDIRECT_COMMAND_READ
    KindInfo { stage: 0x2, access: 0x4000000, writes: false }, // DRAW_INDIRECT_TRANSFORM_FEEDBACK_COUNTER_READ
    KindInfo { stage: 0x8, access: 0x8, writes: false }, // VERTEX_SHADER_UNIFORM_READ
    KindInfo { stage: 0x8, access: 0x200000, writes: false }, // VERTEX_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x8, access: 0x100000000, writes: false }, // VERTEX_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x8, access: 0x200000000, writes: false }, // VERTEX_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x8, access: 0x400000000, writes: true }, // VERTEX_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x8, access: 0x20000000000, writes: false }, // VERTEX_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x10, access: 0x8, writes: false }, // TESSELLATION_CONTROL_SHADER_UNIFORM_READ
    KindInfo { stage: 0x10, access: 0x200000, writes: false }, // TESSELLATION_CONTROL_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x10, access: 0x100000000, writes: false }, // TESSELLATION_CONTROL_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x10, access: 0x200000000, writes: false }, // TESSELLATION_CONTROL_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x10, access: 0x400000000, writes: true }, // TESSELLATION_CONTROL_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x10, access: 0x20000000000, writes: false }, // TESSELLATION_CONTROL_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x20, access: 0x8, writes: false }, // TESSELLATION_EVALUATION_SHADER_UNIFORM_READ
    KindInfo { stage: 0x20, access: 0x200000, writes: false }, // TESSELLATION_EVALUATION_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x20, access: 0x100000000, writes: false }, // TESSELLATION_EVALUATION_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x20, access: 0x200000000, writes: false }, // TESSELLATION_EVALUATION_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x20, access: 0x400000000, writes: true }, // TESSELLATION_EVALUATION_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x20, access: 0x20000000000, writes: false }, // TESSELLATION_EVALUATION_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x40, access: 0x8, writes: false }, // GEOMETRY_SHADER_UNIFORM_READ
    KindInfo { stage: 0x40, access: 0x200000, writes: false }, // GEOMETRY_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x40, access: 0x100000000, writes: false }, // GEOMETRY_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x40, access: 0x200000000, writes: false }, // GEOMETRY_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x40, access: 0x400000000, writes: true }, // GEOMETRY_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x40, access: 0x20000000000, writes: false }, // GEOMETRY_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x80, access: 0x8, writes: false }, // FRAGMENT_SHADER_UNIFORM_READ
    KindInfo { stage: 0x80, access: 0x10, writes: false }, // FRAGMENT_SHADER_INPUT_ATTACHMENT_READ
    KindInfo { stage: 0x80, access: 0x80, writes: false }, // FRAGMENT_SHADER_COLOR_ATTACHMENT_READ
    KindInfo { stage: 0x80, access: 0x200, writes: false }, // FRAGMENT_SHADER_DEPTH_STENCIL_ATTACHMENT_READ
    KindInfo { stage: 0x80, access: 0x200000, writes: false }, // FRAGMENT_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x80, access: 0x100000000, writes: false }, // FRAGMENT_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x80, access: 0x200000000, writes: false }, // FRAGMENT_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x80, access: 0x400000000, writes: true }, // FRAGMENT_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x80, access: 0x20000000000, writes: false }, // FRAGMENT_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x100, access: 0x200, writes: false }, // EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ
    KindInfo { stage: 0x100, access: 0x400, writes: true }, // EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE
    KindInfo { stage: 0x200, access: 0x200, writes: false }, // LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ
    KindInfo { stage: 0x200, access: 0x400, writes: true }, // LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE
    KindInfo { stage: 0x400, access: 0x80, writes: false }, // COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_READ
    KindInfo { stage: 0x400, access: 0x100, writes: true }, // COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_WRITE
    KindInfo { stage: 0x400, access: 0x80000, writes: false }, // COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_READ_NONCOHERENT
    KindInfo { stage: 0x800, access: 0x8, writes: false }, // COMPUTE_SHADER_UNIFORM_READ
    KindInfo { stage: 0x800, access: 0x200000, writes: false }, // COMPUTE_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x800, access: 0x100000000, writes: false }, // COMPUTE_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x800, access: 0x200000000, writes: false }, // COMPUTE_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x800, access: 0x400000000, writes: true }, // COMPUTE_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x800, access: 0x20000000000, writes: false }, // COMPUTE_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x4000, access: 0x2000, writes: false }, // HOST_HOST_READ
    KindInfo { stage: 0x4000, access: 0x4000, writes: true }, // HOST_HOST_WRITE
    KindInfo { stage: 0x40000, access: 0x100000, writes: false }, // CONDITIONAL_RENDERING_CONDITIONAL_RENDERING_READ
    KindInfo { stage: 0x80000, access: 0x8, writes: false }, // TASK_SHADER_UNIFORM_READ
    KindInfo { stage: 0x80000, access: 0x200000, writes: false }, // TASK_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x80000, access: 0x100000000, writes: false }, // TASK_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x80000, access: 0x200000000, writes: false }, // TASK_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x80000, access: 0x400000000, writes: true }, // TASK_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x80000, access: 0x20000000000, writes: false }, // TASK_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x100000, access: 0x8, writes: false }, // MESH_SHADER_UNIFORM_READ
    KindInfo { stage: 0x100000, access: 0x200000, writes: false }, // MESH_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x100000, access: 0x100000000, writes: false }, // MESH_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x100000, access: 0x200000000, writes: false }, // MESH_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x100000, access: 0x400000000, writes: true }, // MESH_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x100000, access: 0x20000000000, writes: false }, // MESH_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x200000, access: 0x8, writes: false }, // RAY_TRACING_SHADER_UNIFORM_READ
    KindInfo { stage: 0x200000, access: 0x200000, writes: false }, // RAY_TRACING_SHADER_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x200000, access: 0x100000000, writes: false }, // RAY_TRACING_SHADER_SHADER_SAMPLED_READ
    KindInfo { stage: 0x200000, access: 0x200000000, writes: false }, // RAY_TRACING_SHADER_SHADER_STORAGE_READ
    KindInfo { stage: 0x200000, access: 0x400000000, writes: true }, // RAY_TRACING_SHADER_SHADER_STORAGE_WRITE
    KindInfo { stage: 0x200000, access: 0x10000000000, writes: false }, // RAY_TRACING_SHADER_SHADER_BINDING_TABLE_READ
    KindInfo { stage: 0x200000, access: 0x20000000000, writes: false }, // RAY_TRACING_SHADER_DESCRIPTOR_BUFFER_READ
    KindInfo { stage: 0x400000, access: 0x800000, writes: false }, // FRAGMENT_SHADING_RATE_ATTACHMENT_FRAGMENT_SHADING_RATE_ATTACHMENT_READ
    KindInfo { stage: 0x800000, access: 0x1000000, writes: false }, // FRAGMENT_DENSITY_PROCESS_FRAGMENT_DENSITY_MAP_READ
    KindInfo { stage: 0x1000000, access: 0x2000000, writes: true }, // TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_WRITE
    KindInfo { stage: 0x1000000, access: 0x4000000, writes: false }, // TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_READ
    KindInfo { stage: 0x1000000, access: 0x8000000, writes: true }, // TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_WRITE
    KindInfo { stage: 0x2000000, access: 0x1, writes: false }, // ACCELERATION_STRUCTURE_BUILD_INDIRECT_COMMAND_READ
    KindInfo { stage: 0x2000000, access: 0x20, writes: false }, // ACCELERATION_STRUCTURE_BUILD_SHADER_READ
    KindInfo { stage: 0x2000000, access: 0x800, writes: false }, // ACCELERATION_STRUCTURE_BUILD_TRANSFER_READ
    KindInfo { stage: 0x2000000, access: 0x1000, writes: true }, // ACCELERATION_STRUCTURE_BUILD_TRANSFER_WRITE
    KindInfo { stage: 0x2000000, access: 0x200000, writes: false }, // ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x2000000, access: 0x400000, writes: true }, // ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_WRITE
    KindInfo { stage: 0x2000000, access: 0x100000000000, writes: false }, // ACCELERATION_STRUCTURE_BUILD_MICROMAP_READ
    KindInfo { stage: 0x4000000, access: 0x800000000, writes: false }, // VIDEO_DECODE_VIDEO_DECODE_READ
    KindInfo { stage: 0x4000000, access: 0x1000000000, writes: true }, // VIDEO_DECODE_VIDEO_DECODE_WRITE
    KindInfo { stage: 0x8000000, access: 0x2000000000, writes: false }, // VIDEO_ENCODE_VIDEO_ENCODE_READ
    KindInfo { stage: 0x8000000, access: 0x4000000000, writes: true }, // VIDEO_ENCODE_VIDEO_ENCODE_WRITE
    KindInfo { stage: 0x10000000, access: 0x800, writes: false }, // ACCELERATION_STRUCTURE_COPY_TRANSFER_READ
    KindInfo { stage: 0x10000000, access: 0x1000, writes: true }, // ACCELERATION_STRUCTURE_COPY_TRANSFER_WRITE
    KindInfo { stage: 0x10000000, access: 0x200000, writes: false }, // ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_READ
    KindInfo { stage: 0x10000000, access: 0x400000, writes: true }, // ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_WRITE
    KindInfo { stage: 0x40000000, access: 0x20, writes: false }, // MICROMAP_BUILD_SHADER_READ
    KindInfo { stage: 0x40000000, access: 0x800, writes: false }, // MICROMAP_BUILD_TRANSFER_READ
    KindInfo { stage: 0x40000000, access: 0x1000, writes: true }, // MICROMAP_BUILD_TRANSFER_WRITE
    KindInfo { stage: 0x40000000, access: 0x100000000000, writes: false }, // MICROMAP_BUILD_MICROMAP_READ
    KindInfo { stage: 0x40000000, access: 0x200000000000, writes: true }, // MICROMAP_BUILD_MICROMAP_WRITE
    KindInfo { stage: 0x100000000, access: 0x800, writes: false }, // COPY_TRANSFER_READ
    KindInfo { stage: 0x100000000, access: 0x1000, writes: true }, // COPY_TRANSFER_WRITE
    KindInfo { stage: 0x200000000, access: 0x800, writes: false }, // RESOLVE_TRANSFER_READ
    KindInfo { stage: 0x200000000, access: 0x1000, writes: true }, // RESOLVE_TRANSFER_WRITE
    KindInfo { stage: 0x400000000, access: 0x800, writes: false }, // BLIT_TRANSFER_READ
    KindInfo { stage: 0x400000000, access: 0x1000, writes: true }, // BLIT_TRANSFER_WRITE
    KindInfo { stage: 0x800000000, access: 0x1000, writes: true }, // CLEAR_TRANSFER_WRITE
    KindInfo { stage: 0x1000000000, access: 0x2, writes: false }, // INDEX_INPUT_INDEX_READ
    KindInfo { stage: 0x2000000000, access: 0x4, writes: false }, // VERTEX_ATTRIBUTE_INPUT_VERTEX_ATTRIBUTE_READ
    KindInfo { stage: 0x400000000000, access: 0x1, writes: false }, // COPY_INDIRECT_INDIRECT_COMMAND_READ
];

/// Indices into [`KINDS`].
#[allow(dead_code)] // The engine names only some.
#[rustfmt::skip]
pub mod kind {
    pub const DRAW_INDIRECT_INDIRECT_COMMAND_READ: u8 = 0;
    pub const DRAW_INDIRECT_TRANSFORM_FEEDBACK_COUNTER_READ: u8 = 1;
    pub const VERTEX_SHADER_UNIFORM_READ: u8 = 2;
    pub const VERTEX_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 3;
    pub const VERTEX_SHADER_SHADER_SAMPLED_READ: u8 = 4;
    pub const VERTEX_SHADER_SHADER_STORAGE_READ: u8 = 5;
    pub const VERTEX_SHADER_SHADER_STORAGE_WRITE: u8 = 6;
    pub const VERTEX_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 7;
    pub const TESSELLATION_CONTROL_SHADER_UNIFORM_READ: u8 = 8;
    pub const TESSELLATION_CONTROL_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 9;
    pub const TESSELLATION_CONTROL_SHADER_SHADER_SAMPLED_READ: u8 = 10;
    pub const TESSELLATION_CONTROL_SHADER_SHADER_STORAGE_READ: u8 = 11;
    pub const TESSELLATION_CONTROL_SHADER_SHADER_STORAGE_WRITE: u8 = 12;
    pub const TESSELLATION_CONTROL_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 13;
    pub const TESSELLATION_EVALUATION_SHADER_UNIFORM_READ: u8 = 14;
    pub const TESSELLATION_EVALUATION_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 15;
    pub const TESSELLATION_EVALUATION_SHADER_SHADER_SAMPLED_READ: u8 = 16;
    pub const TESSELLATION_EVALUATION_SHADER_SHADER_STORAGE_READ: u8 = 17;
    pub const TESSELLATION_EVALUATION_SHADER_SHADER_STORAGE_WRITE: u8 = 18;
    pub const TESSELLATION_EVALUATION_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 19;
    pub const GEOMETRY_SHADER_UNIFORM_READ: u8 = 20;
    pub const GEOMETRY_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 21;
    pub const GEOMETRY_SHADER_SHADER_SAMPLED_READ: u8 = 22;
    pub const GEOMETRY_SHADER_SHADER_STORAGE_READ: u8 = 23;
    pub const GEOMETRY_SHADER_SHADER_STORAGE_WRITE: u8 = 24;
    pub const GEOMETRY_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 25;
    pub const FRAGMENT_SHADER_UNIFORM_READ: u8 = 26;
    pub const FRAGMENT_SHADER_INPUT_ATTACHMENT_READ: u8 = 27;
    pub const FRAGMENT_SHADER_COLOR_ATTACHMENT_READ: u8 = 28;
    pub const FRAGMENT_SHADER_DEPTH_STENCIL_ATTACHMENT_READ: u8 = 29;
    pub const FRAGMENT_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 30;
    pub const FRAGMENT_SHADER_SHADER_SAMPLED_READ: u8 = 31;
    pub const FRAGMENT_SHADER_SHADER_STORAGE_READ: u8 = 32;
    pub const FRAGMENT_SHADER_SHADER_STORAGE_WRITE: u8 = 33;
    pub const FRAGMENT_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 34;
    pub const EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ: u8 = 35;
    pub const EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE: u8 = 36;
    pub const LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ: u8 = 37;
    pub const LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE: u8 = 38;
    pub const COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_READ: u8 = 39;
    pub const COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_WRITE: u8 = 40;
    pub const COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_READ_NONCOHERENT: u8 = 41;
    pub const COMPUTE_SHADER_UNIFORM_READ: u8 = 42;
    pub const COMPUTE_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 43;
    pub const COMPUTE_SHADER_SHADER_SAMPLED_READ: u8 = 44;
    pub const COMPUTE_SHADER_SHADER_STORAGE_READ: u8 = 45;
    pub const COMPUTE_SHADER_SHADER_STORAGE_WRITE: u8 = 46;
    pub const COMPUTE_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 47;
    pub const HOST_HOST_READ: u8 = 48;
    pub const HOST_HOST_WRITE: u8 = 49;
    pub const CONDITIONAL_RENDERING_CONDITIONAL_RENDERING_READ: u8 = 50;
    pub const TASK_SHADER_UNIFORM_READ: u8 = 51;
    pub const TASK_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 52;
    pub const TASK_SHADER_SHADER_SAMPLED_READ: u8 = 53;
    pub const TASK_SHADER_SHADER_STORAGE_READ: u8 = 54;
    pub const TASK_SHADER_SHADER_STORAGE_WRITE: u8 = 55;
    pub const TASK_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 56;
    pub const MESH_SHADER_UNIFORM_READ: u8 = 57;
    pub const MESH_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 58;
    pub const MESH_SHADER_SHADER_SAMPLED_READ: u8 = 59;
    pub const MESH_SHADER_SHADER_STORAGE_READ: u8 = 60;
    pub const MESH_SHADER_SHADER_STORAGE_WRITE: u8 = 61;
    pub const MESH_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 62;
    pub const RAY_TRACING_SHADER_UNIFORM_READ: u8 = 63;
    pub const RAY_TRACING_SHADER_ACCELERATION_STRUCTURE_READ: u8 = 64;
    pub const RAY_TRACING_SHADER_SHADER_SAMPLED_READ: u8 = 65;
    pub const RAY_TRACING_SHADER_SHADER_STORAGE_READ: u8 = 66;
    pub const RAY_TRACING_SHADER_SHADER_STORAGE_WRITE: u8 = 67;
    pub const RAY_TRACING_SHADER_SHADER_BINDING_TABLE_READ: u8 = 68;
    pub const RAY_TRACING_SHADER_DESCRIPTOR_BUFFER_READ: u8 = 69;
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT_FRAGMENT_SHADING_RATE_ATTACHMENT_READ: u8 = 70;
    pub const FRAGMENT_DENSITY_PROCESS_FRAGMENT_DENSITY_MAP_READ: u8 = 71;
    pub const TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_WRITE: u8 = 72;
    pub const TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_READ: u8 = 73;
    pub const TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_WRITE: u8 = 74;
    pub const ACCELERATION_STRUCTURE_BUILD_INDIRECT_COMMAND_READ: u8 = 75;
    pub const ACCELERATION_STRUCTURE_BUILD_SHADER_READ: u8 = 76;
    pub const ACCELERATION_STRUCTURE_BUILD_TRANSFER_READ: u8 = 77;
    pub const ACCELERATION_STRUCTURE_BUILD_TRANSFER_WRITE: u8 = 78;
    pub const ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_READ: u8 = 79;
    pub const ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_WRITE: u8 = 80;
    pub const ACCELERATION_STRUCTURE_BUILD_MICROMAP_READ: u8 = 81;
    pub const VIDEO_DECODE_VIDEO_DECODE_READ: u8 = 82;
    pub const VIDEO_DECODE_VIDEO_DECODE_WRITE: u8 = 83;
    pub const VIDEO_ENCODE_VIDEO_ENCODE_READ: u8 = 84;
    pub const VIDEO_ENCODE_VIDEO_ENCODE_WRITE: u8 = 85;
    pub const ACCELERATION_STRUCTURE_COPY_TRANSFER_READ: u8 = 86;
    pub const ACCELERATION_STRUCTURE_COPY_TRANSFER_WRITE: u8 = 87;
    pub const ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_READ: u8 = 88;
    pub const ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_WRITE: u8 = 89;
    pub const MICROMAP_BUILD_SHADER_READ: u8 = 90;
    pub const MICROMAP_BUILD_TRANSFER_READ: u8 = 91;
    pub const MICROMAP_BUILD_TRANSFER_WRITE: u8 = 92;
    pub const MICROMAP_BUILD_MICROMAP_READ: u8 = 93;
    pub const MICROMAP_BUILD_MICROMAP_WRITE: u8 = 94;
    pub const COPY_TRANSFER_READ: u8 = 95;
    pub const COPY_TRANSFER_WRITE: u8 = 96;
    pub const RESOLVE_TRANSFER_READ: u8 = 97;
    pub const RESOLVE_TRANSFER_WRITE: u8 = 98;
    pub const BLIT_TRANSFER_READ: u8 = 99;
    pub const BLIT_TRANSFER_WRITE: u8 = 100;
    pub const CLEAR_TRANSFER_WRITE: u8 = 101;
    pub const INDEX_INPUT_INDEX_READ: u8 = 102;
    pub const VERTEX_ATTRIBUTE_INPUT_VERTEX_ATTRIBUTE_READ: u8 = 103;
    pub const COPY_INDIRECT_INDIRECT_COMMAND_READ: u8 = 104;
}
