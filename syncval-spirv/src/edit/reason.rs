//! Why a shader cannot be rewritten.

use std::fmt;

use crate::analysis::SpirvError;

/// Why a shader cannot be rewritten.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The module cannot be read.
    Unreadable(SpirvError),
    /// The module, or what it would grow to, is past a limit.
    TooLarge {
        /// What is counted.
        unit: &'static str,
        /// How many are allowed.
        most: usize,
    },
    /// Its own push constants reach the eight bytes at this offset, or the offset is not a
    /// multiple of eight.
    PushConstantsTaken(u32),
    /// It uses something that cannot be rewritten.
    Unsupported(&'static str),
}

impl Reason {
    /// Fails if `count` is more than `most`.
    pub fn check_size(count: usize, most: usize, unit: &'static str) -> Result<(), Self> {
        if count > most { Err(Self::TooLarge { unit, most }) } else { Ok(()) }
    }
}

impl From<SpirvError> for Reason {
    fn from(error: SpirvError) -> Self {
        Self::Unreadable(error)
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unreadable(error) => error.fmt(f),
            Self::TooLarge { unit, most } => {
                write!(f, "the shader is too large to rewrite: it is past {most} {unit}")
            }
            Self::PushConstantsTaken(offset) => {
                write!(f, "the shader's push constants leave no 8 bytes free at offset {offset}")
            }
            Self::Unsupported(what) => write!(f, "the shader uses {what}"),
        }
    }
}

impl std::error::Error for Reason {}
