//! What the registry does not state, and takes judgement. The marks of commands and structures are
//! in `registry/marks.txt`.

/// The `Call`s that are not Vulkan commands, with the names that reports give them.
pub const OWN_CALLS: [(&str, &str); 4] = [
    ("HostRead", "SyncDevice::host_read"),
    ("HostWrite", "SyncDevice::host_write"),
    ("CmdDeclareAccess", "SyncDevice::cmd_declare_access"),
    ("MappedWrite", "a write to mapped memory"),
];

/// Stages whose meaning hangs on the side of the dependency or on the queue.
pub const META_STAGES: [&str; 3] = ["TOP_OF_PIPE", "BOTTOM_OF_PIPE", "ALL_COMMANDS"];

/// The engine keeps a set of kinds in a `u128`, and adds a few of its own.
pub const MAX_KINDS: usize = 116;

/// Whether the engine tracks a valid pair of a leaf stage and an access type.
pub fn is_kind(stage: &str, access: &str) -> bool {
    // Only unchecked commands make these accesses.
    let left_out = ["_HUAWEI", "_NV", "_ARM", "_QCOM", "_HEAP_", "PREPROCESS", "DECOMPRESSION"];
    match access {
        "MEMORY_READ" | "MEMORY_WRITE" | "SHADER_WRITE" => false,
        // A group in shader stages, but builds read their inputs with this very bit.
        "SHADER_READ" => stage.contains("_BUILD"),
        "SHADER_BINDING_TABLE_READ_KHR" => stage == "RAY_TRACING_SHADER_KHR",
        _ => !left_out.iter().any(|word| stage.contains(word) || access.contains(word)),
    }
}
