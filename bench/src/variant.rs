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
    /// Our layer, gathering advice on barriers.
    Advice,
    /// `SyncDevice`, watching mapped memory.
    Watching,
    /// The Khronos layer with its core checks as well, which shows that a workload is valid.
    KhronosCore,
}

impl Variant {
    pub const ALL: [Self; 7] = [
        Self::Bare,
        Self::Khronos,
        Self::SyncDevice,
        Self::Layer,
        Self::Advice,
        Self::Watching,
        Self::KhronosCore,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Bare => "bare",
            Self::Khronos => "khronos",
            Self::SyncDevice => "sync-device",
            Self::Layer => "layer",
            Self::Advice => "advice",
            Self::Watching => "watching",
            Self::KhronosCore => "khronos-core",
        }
    }

    /// The environment that sets its checker up.
    pub fn settings(self) -> Vec<(String, String)> {
        match self {
            Self::Bare | Self::SyncDevice | Self::Layer => Vec::new(),
            Self::Khronos | Self::KhronosCore => khronos::settings(self == Self::KhronosCore),
            Self::Advice => vec![("SYNCVAL_ADVICE".into(), "1".into())],
            Self::Watching => vec![("SYNCVAL_WATCH_MEMORY".into(), "1".into())],
        }
    }

    /// Whether a race must be reported.
    pub fn checks(self) -> bool {
        match self {
            Self::Bare => false,
            Self::SyncDevice | Self::Watching => syncval_ash::ENABLED,
            Self::Khronos | Self::Layer | Self::Advice | Self::KhronosCore => true,
        }
    }
}
