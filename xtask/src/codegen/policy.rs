//! What the registry does not state, and takes judgement.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::registry::{Registry, list};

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

/// Commands that matter although vk.xml gives them no action, synchronization or indirection task.
const ALSO_MATTER: &[&str] = &[
    // Submission and host synchronization.
    "QueueSubmit QueueSubmit2 QueueBindSparse QueueWaitIdle DeviceWaitIdle WaitForFences
     GetFenceStatus ResetFences SetEvent ResetEvent WaitSemaphores SignalSemaphore
     GetSemaphoreCounterValue LatencySleepNV",
    // Payloads that come from, or go to, somewhere unseen.
    "ImportFenceFdKHR ImportFenceWin32HandleKHR ImportSemaphoreFdKHR ImportSemaphoreWin32HandleKHR
     ImportSemaphoreZirconHandleFUCHSIA GetFenceFdKHR GetSemaphoreFdKHR",
    // Presentation.
    "AcquireNextImageKHR AcquireNextImage2KHR QueuePresentKHR",
    // Host accesses to device memory.
    "FlushMappedMemoryRanges InvalidateMappedMemoryRanges CopyMemoryToImage CopyImageToMemory
     CopyImageToImage TransitionImageLayout BuildAccelerationStructuresKHR
     CopyAccelerationStructureKHR CopyAccelerationStructureToMemoryKHR
     CopyMemoryToAccelerationStructureKHR WriteAccelerationStructuresPropertiesKHR
     BuildMicromapsEXT CopyMicromapEXT CopyMicromapToMemoryEXT CopyMemoryToMicromapEXT
     WriteMicromapsPropertiesEXT ConvertCooperativeVectorMatrixNV",
    // These read and write counter buffers.
    "CmdBeginTransformFeedbackEXT CmdEndTransformFeedbackEXT CmdBeginTransformFeedback2EXT
     CmdEndTransformFeedback2EXT",
    // These give memory to later draws, which would pass for checked if the bind went unseen.
    "CmdBindIndexBuffer CmdBindIndexBuffer2 CmdBindIndexBuffer3KHR CmdBindVertexBuffers
     CmdBindVertexBuffers2 CmdBindVertexBuffers3KHR CmdBindTransformFeedbackBuffersEXT
     CmdBindTransformFeedbackBuffers2EXT CmdBindDescriptorBuffersEXT CmdBindResourceHeapEXT
     CmdBindSamplerHeapEXT CmdBindShadingRateImageNV CmdBindInvocationMaskHUAWEI",
];

/// Commands that touch no buffer or image memory and order none, after the reason.
const HARMLESS: &[(&str, &str)] = &[
    (
        "touches only a query pool",
        "CmdBeginQuery CmdEndQuery CmdBeginQueryIndexedEXT CmdEndQueryIndexedEXT CmdResetQueryPool
         CmdWriteTimestamp CmdWriteTimestamp2",
    ),
    (
        "leaves a mark for a profiler or debugger",
        "CmdSetCheckpointNV CmdSetPerformanceMarkerINTEL CmdSetPerformanceStreamMarkerINTEL",
    ),
    (
        "touches only a profiler's own object",
        "CmdBeginGpaSessionAMD CmdEndGpaSessionAMD CmdBeginGpaSampleAMD CmdEndGpaSampleAMD
         CmdCopyGpaSessionResultsAMD CmdBeginShaderInstrumentationARM
         CmdEndShaderInstrumentationARM",
    ),
    (
        "neither touches an image nor orders any access to one",
        "ReleaseSwapchainImagesKHR WaitForPresentKHR WaitForPresent2KHR",
    ),
    (
        "touches only the video session",
        "CmdBeginVideoCodingKHR CmdControlVideoCodingKHR CmdEndVideoCodingKHR",
    ),
];

/// What a command asks of a synchronization checker.
#[derive(Clone, Copy, PartialEq)]
pub enum Need {
    /// It must be checked, or else named as unchecked.
    Check,
    /// Nothing, for this reason.
    Nothing(&'static str),
}

/// The commands that act or synchronize, by name without `vk`.
pub fn needs<'a>(registry: &Registry<'a>) -> Result<BTreeMap<&'a str, Need>> {
    let mut needs: BTreeMap<_, _> = registry
        .commands
        .iter()
        .filter(|(_, command)| list(**command, "tasks").any(|task| task != "state"))
        .map(|(name, _)| (*name, Need::Check))
        .collect();
    let matter = ALSO_MATTER.iter().map(|names| (Need::Check, *names));
    let harmless = HARMLESS.iter().map(|(reason, names)| (Need::Nothing(reason), *names));
    for (need, names) in matter.chain(harmless) {
        for name in names.split_whitespace() {
            ensure!(
                registry.commands.contains_key(name),
                "vk{name} is an alias or is not in vk.xml"
            );
            needs.insert(name, need);
        }
    }
    Ok(needs)
}
