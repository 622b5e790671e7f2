//! The memory that an access touches.

use std::ops::Range;

use super::{Area, encloses, meet};

/// A run of memory locations that has a shadow of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SpaceId {
    /// The bytes of one allocation, which hold its buffers and linear images.
    Bytes(u32),
    /// The subresources of one optimal image, or of several that are identical aliases. They are
    /// numbered by plane, mip level, then layer.
    Surface(u32),
}

/// A part of a space. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Target {
    pub space: SpaceId,
    pub range: Range<u64>,
    /// The same rectangle of each subresource, if it is less than all.
    pub area: Option<Area>,
}

impl Target {
    pub fn new(space: SpaceId, range: Range<u64>) -> Self {
        Self { space, range, area: None }
    }

    pub fn texels(space: SpaceId, run: Range<u32>, area: Option<Area>) -> Self {
        Self { space, range: run.start.into()..run.end.into(), area }
    }

    /// The same area of other bytes or subresources.
    pub fn over(&self, range: Range<u64>) -> Self {
        Self { range, ..*self }
    }

    pub fn is_bytes(&self) -> bool {
        matches!(self.space, SpaceId::Bytes(_))
    }

    /// Whether they share a byte or a subresource.
    pub fn meets(&self, other: &Self) -> bool {
        self.space == other.space && meet(&self.range, &other.range)
    }

    /// Whether this spans all the bytes or subresources of `other`.
    pub fn spans(&self, other: &Self) -> bool {
        self.space == other.space && encloses(&self.range, &other.range)
    }
}
