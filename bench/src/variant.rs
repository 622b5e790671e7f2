//! The ways to run a workload.

/// Which checker a run has, if any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    Bare,
    /// The Khronos layer, at its cheapest complete setting for synchronization.
    Khronos,
    SyncDevice,
    /// Our layer.
    Layer,
    /// `SyncDevice`, watching mapped memory.
    Watching,
    /// The Khronos layer with its core checks as well, which shows that a workload is valid.
    KhronosCore,
}

impl Variant {
    pub const ALL: [Self; 6] = [
        Self::Bare,
        Self::Khronos,
        Self::SyncDevice,
        Self::Layer,
        Self::Watching,
        Self::KhronosCore,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Bare => "bare",
            Self::Khronos => "khronos",
            Self::SyncDevice => "sync-device",
            Self::Layer => "layer",
            Self::Watching => "watching",
            Self::KhronosCore => "khronos-core",
        }
    }

    /// Whether a race must be reported.
    pub fn checks(self) -> bool {
        match self {
            Self::Bare => false,
            Self::SyncDevice | Self::Watching => syncval_ash::ENABLED,
            Self::Khronos | Self::Layer | Self::KhronosCore => true,
        }
    }
}
