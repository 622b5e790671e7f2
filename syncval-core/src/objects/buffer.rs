//! Buffers, and the memory behind them.

use std::cell::Cell;
use std::ops::Range;

use ash::vk;

use super::{Id, Memory};
use crate::base::{Epoch, RangeMap, ResourceId, SpaceId, Tag, encloses};

#[derive(Debug)]
pub struct Buffer {
    pub id: ResourceId,
    pub size: u64,
    pub backing: Backing,
    /// It shares bytes with an optimal image.
    pub aliased: bool,
    pub exclusive: bool,
    pub fetched: Fetched,
    /// A shader has had it bound from an offset, so it may hold several arrays.
    pub is_subdivided: Cell<bool>,
    /// Until then, the fewest bytes that a block with a runtime-sized array was sure to have.
    pub shortest_head: Cell<Option<u64>>,
    pub handle: vk::Buffer,
    pub created: Tag,
    /// Zero until the app asks for it.
    pub address: vk::DeviceAddress,
}

/// The bytes of a buffer that the draws of one epoch might have fetched as vertices.
#[derive(Debug, Default)]
pub struct Fetched(Cell<(Epoch, u64, u64)>);

impl Fetched {
    /// Notes a fetch of `range`, and gives the part that may be new in `epoch`. Meshes that share a
    /// buffer each reach to its end.
    pub fn add(&self, epoch: Epoch, range: Range<u64>) -> Option<Range<u64>> {
        let (last, start, end) = self.0.get();
        if last == epoch && encloses(&(start..end), &range) {
            return None;
        }
        self.0.set((epoch, range.start, range.end));
        Some(range.start..if last == epoch && end == range.end { start } else { range.end })
    }
}

#[derive(Debug)]
pub enum Backing {
    Unbound,
    Dense { space: SpaceId, offset: u64 },
    Sparse(Box<SparsePages>),
}

#[derive(Debug)]
pub struct SparsePages {
    /// For each bound range, its memory and what to add, wrapping, to get an offset in it.
    pub bound: RangeMap<Option<(Id<Memory>, u64)>>,
    /// A shadow of the bindings themselves: binds write it and accesses read it.
    pub table: Id<Memory>,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn meshes_that_share_a_buffer_are_fetched_once_in_an_epoch() {
        let fetched = Fetched::default();
        let fetch = |epoch, start| fetched.add(Epoch(epoch), start..4096);
        assert_eq!(fetch(1, 2048), Some(2048..4096));
        assert_eq!(fetch(1, 2064), None);
        assert_eq!(fetch(1, 256), Some(256..2048));
        assert_eq!(fetch(1, 2048), None);
        assert_eq!(fetch(2, 2048), Some(2048..4096));
    }
}
