//! What the bits that one shader logs mean.

use std::ops::Range;
use std::sync::Arc;

use crate::analysis::SamplerSource;
use crate::footprint::{Cause, Lod, Site};

/// What is needed to decode the log of one rewritten shader.
#[derive(Debug, Default, PartialEq)]
pub struct Sites {
    /// The number of its first probe. It is a hash of the shader, so that stages can be rewritten
    /// apart, and the same shader is always rewritten alike.
    pub(crate) first: u32,
    /// Those that log a value. The number after theirs logs the flags.
    pub(crate) probes: Vec<Probe>,
    /// Those that have no value to log, and share pages at one bit each.
    pub(crate) flags: Vec<Probe>,
    pub(crate) bindings: Vec<Option<Binding>>,
}

impl Sites {
    /// Whether the shader touches no descriptor and no device address, and so logs nothing.
    pub fn is_empty(&self) -> bool {
        self.probes.is_empty() && self.flags.is_empty()
    }
}

/// A variable of the shader.
#[derive(Debug, PartialEq)]
pub struct Binding {
    pub set: u32,
    pub binding: u32,
    pub name: Option<Arc<str>>,
}

/// One logged value, and the accesses that it stands for. They run together or not at all.
pub type Probe = Vec<Part>;

/// What one site touches for each value of a probe.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub site: Arc<Site>,
    pub resource: Resource,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resource {
    /// `variable` indexes [`Sites::bindings`]. If it is `None`, the key says which.
    Descriptor {
        variable: Option<u32>,
        element: Element,
    },
    Addresses,
    Untraced,
}

/// Where the element of an array of descriptors is found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Element {
    Constant(u32),
    Key,
    Value,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Whole,
    /// `pieces`, from `stride` times the 32-bit product of `scale` and the value.
    Bytes {
        scale: u32,
        stride: u32,
        pieces: Vec<Range<i64>>,
    },
    /// `pieces`, from an address. The value is its low word, rotated right so that neighbouring
    /// elements are neighbouring bits.
    Addressed {
        rotation: u32,
        pieces: Vec<Range<i64>>,
    },
    /// The rows or columns of a cooperative matrix, the first of which is where `start` starts. The
    /// other fields are the bytes of a unit of its stride, and of a component.
    Grid {
        start: Box<Shape>,
        unit: u32,
        component: u32,
    },
    /// The value is a texel of a buffer view.
    Texel,
    /// The page is a tile. With several samples to a texel, that only encloses the access.
    Tiled {
        exact: bool,
    },
    /// `layers` is how many each logged layer stands for. With no `lod`, that is logged too.
    Sampled {
        layers: Option<u32>,
        lod: Option<Lod>,
        sampler: Option<SamplerSource>,
    },
    Unknown(Cause),
}

impl Shape {
    /// Its ranges of bytes, if it has any.
    pub fn pieces(&self) -> &[Range<i64>] {
        match self {
            Self::Bytes { pieces, .. } | Self::Addressed { pieces, .. } => pieces,
            _ => &[],
        }
    }
}
