//! Where a call came from.

use std::num::NonZeroU32;
use std::panic::Location;

use ash::vk;

use super::Call;

/// A Vulkan call and the line that made it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub call: Call,
    /// Known for calls made on `SyncDevice` itself.
    pub location: Option<&'static Location<'static>>,
    /// Its stack, which gives the line if there is no `location`.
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

/// What only a report needs to know of the call that made a resource.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Origin {
    pub site: Site,
    /// Empty unless it is a buffer.
    pub buffer_usage: vk::BufferUsageFlags,
}

impl Origin {
    pub fn new(site: Site, buffer_usage: vk::BufferUsageFlags) -> Self {
        Self { site, buffer_usage }
    }
}
