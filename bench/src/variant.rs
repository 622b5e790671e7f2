//! The ways to run a workload.

use crate::khronos;

/// Which checker a run has, if any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    Bare,
    /// The Khronos layer, at its cheapest complete setting for synchronization.
    Khronos,
    SyncDevice,
    /// Our layer.
    Layer,
    /// Our layer, finding no source lines.
    NoLines,
    /// Our layer, gathering advice on barriers.
    Advice,
    /// `SyncDevice`, watching mapped memory.
    Watching,
    /// The Khronos layer with its core checks as well, which shows that a workload is valid.
    KhronosCore,
    /// `SyncDevice`, with shaders rewritten to log their footprints.
    Exact,
    /// The same, looking for races inside a dispatch too.
    Races,
    /// The Khronos layer's GPU-assisted checks alone.
    GpuAssisted,
}

impl Variant {
    pub const ALL: [Self; 11] = [
        Self::Bare,
        Self::Khronos,
        Self::SyncDevice,
        Self::Layer,
        Self::NoLines,
        Self::Advice,
        Self::Watching,
        Self::KhronosCore,
        Self::Exact,
        Self::Races,
        Self::GpuAssisted,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Bare => "bare",
            Self::Khronos => "khronos",
            Self::SyncDevice => "sync-device",
            Self::Layer => "layer",
            Self::NoLines => "no-lines",
            Self::Advice => "advice",
            Self::Watching => "watching",
            Self::KhronosCore => "khronos-core",
            Self::Exact => "exact",
            Self::Races => "races",
            Self::GpuAssisted => "gpu-assisted",
        }
    }

    /// The environment that sets its checker up.
    pub fn settings(self) -> Vec<(String, String)> {
        match self {
            Self::Bare | Self::SyncDevice | Self::Layer => Vec::new(),
            Self::Khronos | Self::KhronosCore => khronos::settings(self == Self::KhronosCore),
            Self::NoLines => vec![("SYNCVAL_LINES".into(), "0".into())],
            Self::Advice => vec![("SYNCVAL_ADVICE".into(), "1".into())],
            Self::Watching => vec![("SYNCVAL_WATCH_MEMORY".into(), "1".into())],
            Self::Exact | Self::Races => vec![("SYNCVAL_SHADERS".into(), self.name().into())],
            Self::GpuAssisted => khronos::gpu_assisted_settings(),
        }
    }

    /// Whether a race must be reported.
    pub fn checks(self) -> bool {
        match self {
            Self::Bare | Self::GpuAssisted => false,
            Self::SyncDevice | Self::Watching | Self::Exact | Self::Races => syncval_ash::ENABLED,
            Self::Khronos | Self::Layer | Self::NoLines | Self::Advice | Self::KhronosCore => true,
        }
    }
}
