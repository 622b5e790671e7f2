//! Short names for the two sides of a dependency.

use std::ops::BitOr;

use crate::{Access, Stage};

/// One side of a dependency: stages and accesses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scope(pub Stage, pub Access);

impl Scope {
    /// The stages alone, which order execution and do nothing for memory.
    pub const fn execution(self) -> Self {
        Self(self.0, Access::NONE)
    }
}

impl BitOr for Scope {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, self.1 | other.1)
    }
}

macro_rules! scopes {
    ($($name:ident = $stage:ident, $access:ident;)*) => {$(
        #[doc = concat!("`", stringify!($access), "` in `", stringify!($stage), "`.")]
        pub const $name: Scope = Scope(Stage::$stage, Access::$access);
    )*};
}

scopes! {
    NOTHING = NONE, NONE;
    COPY_READ = COPY, TRANSFER_READ;
    COPY_WRITE = COPY, TRANSFER_WRITE;
    CLEAR_WRITE = CLEAR, TRANSFER_WRITE;
    TRANSFER_READ = ALL_TRANSFER, TRANSFER_READ;
    TRANSFER_WRITE = ALL_TRANSFER, TRANSFER_WRITE;
    COMPUTE_READ = COMPUTE_SHADER, SHADER_STORAGE_READ;
    COMPUTE_WRITE = COMPUTE_SHADER, SHADER_STORAGE_WRITE;
    COMPUTE_UNIFORM = COMPUTE_SHADER, UNIFORM_READ;
    COMPUTE_SAMPLE = COMPUTE_SHADER, SHADER_SAMPLED_READ;
    INDIRECT_READ = DRAW_INDIRECT, INDIRECT_COMMAND_READ;
    INDEX_READ = INDEX_INPUT, INDEX_READ;
    VERTEX_READ = VERTEX_ATTRIBUTE_INPUT, VERTEX_ATTRIBUTE_READ;
    FRAGMENT_SAMPLE = FRAGMENT_SHADER, SHADER_SAMPLED_READ;
    INPUT_READ = FRAGMENT_SHADER, INPUT_ATTACHMENT_READ;
    EARLY_DEPTH_READ = EARLY_FRAGMENT_TESTS, DEPTH_STENCIL_ATTACHMENT_READ;
    EARLY_DEPTH_WRITE = EARLY_FRAGMENT_TESTS, DEPTH_STENCIL_ATTACHMENT_WRITE;
    LATE_DEPTH_READ = LATE_FRAGMENT_TESTS, DEPTH_STENCIL_ATTACHMENT_READ;
    LATE_DEPTH_WRITE = LATE_FRAGMENT_TESTS, DEPTH_STENCIL_ATTACHMENT_WRITE;
    COLOR_READ = COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_READ;
    COLOR_WRITE = COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_WRITE;
    HOST_READ = HOST, HOST_READ;
    HOST_WRITE = HOST, HOST_WRITE;
}

/// Every access of every stage of the device.
pub const EVERYTHING: Scope = Scope(
    Stage::ALL_COMMANDS,
    Access::from_raw(Access::MEMORY_READ.as_raw() | Access::MEMORY_WRITE.as_raw()),
);
