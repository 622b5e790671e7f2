//! Why a module cannot be read.

use std::fmt;

use ash::vk;

/// Why a module, or one of its entry points, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SpirvError {
    /// The first word is not the magic number.
    NotSpirv,
    /// The module ends in its header, an instruction or a function, or before any function.
    Truncated,
    /// An instruction lacks an operand, is out of place, or has an id past the header's bound.
    Malformed {
        /// The index of its first word.
        word: usize,
        /// Its opcode.
        opcode: u16,
    },
    /// An entry point or a call names this id, which is not a function.
    MissingFunction(u32),
    /// The module has no such entry point.
    NoEntryPoint {
        /// The name asked for.
        name: String,
        /// The stage asked for.
        stage: vk::ShaderStageFlags,
    },
    /// The module is past one of the reader's limits.
    Limit(Limit),
}

/// The limits that bound the reader's time and memory. All are far above real shaders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Limit {
    /// Words in a module.
    Words,
    /// The id bound. This is SPIR-V's own universal limit.
    Ids,
    /// Calls within calls. Recursion, which Vulkan forbids, may end here.
    CallDepth,
    /// Variables that one pointer may point into.
    Targets,
    /// Scalars followed for one entry point.
    Values,
    /// Steps taken for one entry point.
    Steps,
}

impl Limit {
    /// The most that is allowed.
    pub const fn most(self) -> usize {
        match self {
            Self::Words => 1 << 24,
            Self::Ids => (1 << 22) - 1,
            Self::CallDepth => 256,
            Self::Targets => 64,
            Self::Values => 1 << 22,
            Self::Steps => 1 << 25,
        }
    }

    pub(super) fn check(self, count: usize) -> Result<(), SpirvError> {
        if count > self.most() { Err(SpirvError::Limit(self)) } else { Ok(()) }
    }
}

impl fmt::Display for SpirvError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotSpirv => write!(f, "the code does not start with SPIR-V's magic number"),
            Self::Truncated => write!(f, "the SPIR-V is truncated"),
            Self::Malformed { word, opcode } => {
                write!(f, "the SPIR-V instruction at word {word} (opcode {opcode}) is malformed")
            }
            Self::MissingFunction(id) => {
                write!(
                    f,
                    "the SPIR-V uses function %{id} but does not define it; it may be truncated"
                )
            }
            Self::NoEntryPoint { name, stage } => {
                write!(f, "the SPIR-V has no {stage:?} entry point named {name:?}")
            }
            Self::Limit(limit) => {
                let unit = match limit {
                    Limit::Words => "words",
                    Limit::Ids => "ids",
                    Limit::CallDepth => "nested calls",
                    Limit::Targets => "targets for one pointer",
                    Limit::Values => "values to follow",
                    Limit::Steps => "steps of analysis",
                };
                write!(f, "the SPIR-V is past the limit of {} {unit}", limit.most())
            }
        }
    }
}

impl std::error::Error for SpirvError {}
