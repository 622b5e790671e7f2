//! What must be known of a rewritten shader to read its logs.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;
use syncval_races::{Model, Site};

use super::format::FIELDS;
use super::shape::Shape;
use crate::footprint::SourceLine;

/// A shader that logs its events.
#[derive(Debug)]
pub struct Program {
    pub(super) source: u64,
    pub(super) stage: vk::ShaderStageFlags,
    pub(super) model: Model,
    pub(super) workgroup_size: [u32; 3],
    /// By their index in [`Places::variables`](crate::edit::Places::variables).
    pub(super) variables: Vec<Variable>,
    /// By the number of their site.
    pub(super) instructions: Vec<Logged>,
    pub(super) gaps: Vec<String>,
}

#[derive(Debug)]
pub(super) struct Variable {
    pub name: Option<Arc<str>>,
    pub shape: Shape,
    pub home: Home,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Home {
    /// Variables with one `region` overlay each other.
    Workgroup {
        region: u32,
        size: u64,
    },
    Binding {
        set: u32,
        binding: u32,
        is_array: bool,
    },
    Unknown,
}

/// An instruction that is logged.
#[derive(Clone, Debug)]
pub(super) struct Logged {
    pub site: Site,
    pub line: Option<SourceLine>,
    pub operand: Operand,
    /// The fields that are constant, and so are not written.
    pub known: [Option<u32>; FIELDS],
}

/// What the fields of a record stand for.
#[derive(Clone, Debug)]
pub(super) enum Operand {
    None,
    /// These bytes, from an offset into a variable.
    Bytes(Spans),
    /// These bytes from a device address, which points into a member of this name.
    Address(Spans, Option<Arc<str>>),
    Texel,
}

pub(super) type Spans = SmallVec<[Range<u64>; 1]>;

impl Program {
    /// A number that is the same for all specializations of one entry point.
    pub fn source(&self) -> u64 {
        self.source
    }

    /// The shader's stage.
    pub fn stage(&self) -> vk::ShaderStageFlags {
        self.stage
    }

    /// How many of its instructions are logged.
    pub fn instructions(&self) -> usize {
        self.instructions.len()
    }

    /// How many invocations a workgroup has.
    pub fn invocations(&self) -> u32 {
        self.workgroup_size.into_iter().fold(1, u32::saturating_mul)
    }

    /// The accesses that are not logged, each as a phrase.
    pub fn gaps(&self) -> &[String] {
        &self.gaps
    }

    /// Task and mesh workgroups may share an id, so they are told apart by the order they start in.
    pub(super) fn counts_workgroups(&self) -> bool {
        self.stage != vk::ShaderStageFlags::COMPUTE
    }
}
