//! Where a call came from.

use std::num::NonZeroU32;
use std::panic::Location;

use super::Call;

/// A Vulkan call and the line that made it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub call: Call,
    /// Known for calls made on `SyncDevice` itself.
    pub location: Option<&'static Location<'static>>,
    pub backtrace: Option<BacktraceId>,
}

impl Site {
    /// A call from an unknown line.
    pub const fn unknown(call: Call) -> Self {
        Self { call, location: None, backtrace: None }
    }

    /// A call from the caller's line.
    #[track_caller]
    pub const fn here(call: Call) -> Self {
        Self { call, location: Some(Location::caller()), backtrace: None }
    }
}

/// A call stack that the host keeps. Equal stacks have equal ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BacktraceId(pub NonZeroU32);
