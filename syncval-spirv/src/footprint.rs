//! What one run of a command really touched, in its shaders' terms.
//!
//! A footprint knows sets, bindings and device addresses, but no Vulkan object. It is not clipped:
//! whatever lies outside the bound range or view was out of bounds, and touched nothing.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use ash::vk;

use crate::analysis::{Ops, SamplerSource};

/// The accesses of all stages of one command, through descriptors and device addresses.
///
/// Anything that is in neither list was not touched.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Footprint {
    /// What was seen. Several may name one descriptor, and they may overlap.
    pub accesses: Vec<Access>,
    /// What may have been touched besides.
    pub gaps: Vec<Gap>,
}

impl Footprint {
    /// Whether `accesses` holds everything.
    pub fn is_complete(&self) -> bool {
        self.gaps.is_empty()
    }
}

/// All that one site did to one descriptor, or through device addresses.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Access {
    /// Who did it, and how.
    pub site: Arc<Site>,
    /// What it was done to.
    pub target: Target,
    /// False if `target` only encloses what was touched, so that an overlap proves no race.
    pub exact: bool,
}

impl Access {
    /// An exact access.
    pub fn new(site: Arc<Site>, target: Target) -> Self {
        Self { site, target, exact: true }
    }
}

/// The instructions of a shader that do the same to one variable on one line.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Site {
    /// The shader's stage.
    pub stage: vk::ShaderStageFlags,
    /// What is done. Empty if a descriptor is used but no memory: a sampler, or a query of size.
    pub ops: Ops,
    /// The variable's name, and its block member's, if the module has names.
    pub variable: Option<Arc<str>>,
    /// Where it is, if the module has debug information.
    pub line: Option<SourceLine>,
}

impl Site {
    /// A site with no name and no line.
    pub fn new(stage: vk::ShaderStageFlags, ops: Ops) -> Self {
        Self { stage, ops, variable: None, line: None }
    }
}

/// A line of a shader's source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SourceLine {
    /// The file, as the compiler named it.
    pub file: Arc<str>,
    /// Counted from 1.
    pub line: u32,
}

impl SourceLine {
    /// A line of `file`.
    pub fn new(file: Arc<str>, line: u32) -> Self {
        Self { file, line }
    }
}

/// What a site touched.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Target {
    /// Part of what a descriptor refers to.
    Descriptor(Descriptor, Extent),
    /// Ranges of device addresses, sorted and apart. One may span neighbouring buffers.
    Addresses(Vec<Range<u64>>),
}

/// One element of a binding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Descriptor {
    /// The descriptor set.
    pub set: u32,
    /// The binding in that set.
    pub binding: u32,
    /// Zero for a binding that is not an array.
    pub element: u32,
}

impl Descriptor {
    /// An element of a binding of a set.
    pub fn new(set: u32, binding: u32, element: u32) -> Self {
        Self { set, binding, element }
    }
}

/// Part of what a descriptor refers to.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Extent {
    /// It has no parts that the shader names: an acceleration structure, an input attachment, a
    /// sampler, or anything whose size is queried.
    Whole,
    /// Bytes from the start of a buffer's bound range, sorted and apart.
    Bytes(Vec<Range<u64>>),
    /// Texels from the start of a buffer view, sorted and apart.
    Texels(Vec<Range<u64>>),
    /// Texels of an image view that are loaded, stored or fetched.
    Regions(Vec<Region>),
    /// Subresources of an image view that are sampled, who knows where.
    Sampled(Vec<Sampled>),
}

/// A box of texels.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Region {
    /// The mip level, counted from the view's first.
    pub level: u32,
    /// Columns.
    pub x: Range<u32>,
    /// Rows.
    pub y: Range<u32>,
    /// Slices of a 3D view. For any other, layers counted from its first, with six to a cube.
    pub z: Range<u32>,
}

impl Region {
    /// A box in one mip level.
    pub fn new(level: u32, x: Range<u32>, y: Range<u32>, z: Range<u32>) -> Self {
        Self { level, x, y, z }
    }
}

/// What a sampling instruction says of the subresources that it reads.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sampled {
    /// Layers counted from the view's first, with six to a cube. Sampling clamps, so those past
    /// the view's end stand for its last. `None` if the image is not arrayed.
    pub layers: Option<Range<u32>>,
    /// Which mip levels.
    pub lod: Lod,
    /// Where the sampler is. `None` if that was decided as the shader ran.
    pub sampler: Option<SamplerSource>,
}

impl Sampled {
    /// Sampling of `layers` at `lod`.
    pub fn new(layers: Option<Range<u32>>, lod: Lod, sampler: Option<SamplerSource>) -> Self {
        Self { layers, lod, sampler }
    }
}

/// The level of detail that a sampling instruction asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Lod {
    /// One that follows from derivatives.
    Implicit,
    /// The view's first level, whatever the sampler says, as a gather reads.
    First,
    /// One between these, before the sampler's bias and clamps. If they differ, it lay strictly
    /// between them.
    Explicit(f32, f32),
}

/// Accesses that may have happened unseen, for which the assumed range must stand in.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Gap {
    /// What they may have touched.
    pub reach: Reach,
    /// Why they were not seen.
    pub cause: Cause,
    /// The site that made them, if that is known.
    pub site: Option<Arc<Site>>,
}

impl Gap {
    /// A gap with no known site.
    pub fn new(reach: Reach, cause: Cause) -> Self {
        Self { reach, cause, site: None }
    }
}

/// What a [`Gap`] may have touched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reach {
    /// Any part of this descriptor's resource. The descriptor itself was certainly used.
    Descriptor(Descriptor),
    /// Any device address.
    Addresses,
    /// Whatever the command's shaders can reach.
    Everything,
}

/// Why accesses were not seen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The log had no room.
    LogFull,
    /// The log holds what none of the command's shaders can have written.
    LogCorrupt,
    /// The extent of an instruction with this opcode is not worked out.
    Instruction(u16),
    /// A load or store of a whole value whose size is not a plain constant, or which has too many
    /// pieces or too long a stride.
    Layout,
    /// A pointer or handle came from where it cannot be followed.
    Untraced,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::LogFull => write!(f, "the log of shader accesses was full"),
            Self::LogCorrupt => write!(f, "the log of shader accesses was overwritten"),
            Self::Instruction(opcode) => match spirv::Op::from_u32(opcode.into()) {
                Some(op) => write!(f, "what Op{op:?} touches is not recorded"),
                None => write!(f, "what SPIR-V opcode {opcode} touches is not recorded"),
            },
            Self::Layout => write!(
                f,
                "a value is loaded or stored whole, and its layout is too large or not constant"
            ),
            Self::Untraced => write!(f, "a pointer or handle could not be traced to its variable"),
        }
    }
}

impl fmt::Display for SourceLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}
