//! A Vulkan synchronization checker for [`ash`].
#![allow(dead_code)]

mod config;
mod disabled;
mod sync_device;

mod generated {
    #[cfg(not(feature = "debug"))]
    pub mod hazard;
    mod methods;
}

pub use config::{Config, Mode};
use disabled::{self as link, self as caller};
#[cfg(not(feature = "debug"))]
pub use generated::hazard::*;
pub use sync_device::{SyncDevice, instrument};
#[cfg(feature = "debug")]
pub use syncval_core::hazard::*;

/// Whether the checker is part of this build, which the `debug` feature decides.
pub const ENABLED: bool = cfg!(feature = "debug");
#[cfg(feature = "debug")]
mod report;
