//! The program that is being checked, with all that it starts.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::ffi::OsString;
use std::{fmt, io};

#[cfg(unix)]
pub use self::unix::{Family, describe, exit_code};
#[cfg(windows)]
pub use self::windows::{Family, describe, exit_code};

/// The program never ran.
#[derive(Debug)]
pub struct CannotStart {
    pub program: OsString,
    pub cause: io::Error,
}

impl CannotStart {
    /// As a shell has it.
    pub fn exit_code(&self) -> i32 {
        if self.cause.kind() == io::ErrorKind::NotFound { 127 } else { 126 }
    }
}

impl fmt::Display for CannotStart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot start {}: {}", self.program.display(), self.cause)
    }
}

impl std::error::Error for CannotStart {}

/// A live process of a [`Family`].
pub struct Member {
    pub pid: u32,
    pub name: String,
}
