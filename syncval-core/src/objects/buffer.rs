//! Buffers, and the memory behind them.

use std::cell::Cell;
use std::ops::Range;

use ash::vk;

use super::{Epoch, Id, Memory, ResourceId};
use crate::clock::Tag;
use crate::input::BufferInfo;
use crate::range_map::{RangeMap, Shortcut, encloses};
use crate::shadow::BytesId;

/// What each use of a buffer reads, in one cache line. The rest is in its [`BufferDetails`].
#[derive(Debug)]
pub struct Buffer {
    pub id: ResourceId,
    pub size: u64,
    pub backing: Backing,
    /// It shares bytes with an optimal image.
    pub aliased: bool,
    pub exclusive: bool,
    fetched: Cell<Fetched>,
    pub last_use: LastUse,
}

/// The part of a buffer that a draw might have fetched as vertices, shifted by its
/// [grain](Buffer::grain).
#[derive(Clone, Copy, Debug, Default)]
struct Fetched {
    epoch: Epoch,
    start: u32,
    end: u32,
}

impl Buffer {
    pub fn new(info: &BufferInfo, backing: Backing) -> Self {
        Self {
            id: ResourceId::NONE,
            size: info.size,
            backing,
            aliased: false,
            exclusive: info.sharing == vk::SharingMode::EXCLUSIVE,
            fetched: Cell::default(),
            last_use: LastUse::default(),
        }
    }

    /// The shift that makes its offsets fit in 32 bits: none, below 4 GiB.
    #[inline(always)]
    fn grain(&self) -> u32 {
        u64::BITS - (self.size >> u32::BITS).leading_zeros()
    }

    #[inline(always)]
    pub fn was_fetched_in(&self, epoch: Epoch) -> bool {
        self.fetched.get().epoch == epoch
    }

    /// Notes that a draw might fetch `range` as vertices, and gives the part that may be new in
    /// `epoch`. Meshes that share a buffer each reach to its end.
    #[inline(always)]
    pub fn fetch(&self, epoch: Epoch, range: Range<u64>) -> Option<Range<u64>> {
        let (last, grain) = (self.fetched.get(), self.grain());
        let known = u64::from(last.start) << grain..u64::from(last.end) << grain;
        let end = range.end.min(self.size);
        if last.epoch == epoch && encloses(&known, &(range.start..end)) {
            return None;
        }
        // Rounded inwards, so that no byte is taken for read that was not.
        let [from, to] = [range.start.div_ceil(1 << grain), end >> grain];
        self.fetched.set(Fetched { epoch, start: from.min(to) as u32, end: to as u32 });
        Some(range.start..if last.epoch == epoch && known.end == end { known.start } else { end })
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct BufferDetails {
    pub handle: vk::Buffer,
    pub created: Tag,
    pub address: vk::DeviceAddress,
}

/// The shortcut that a buffer's last use took, beside the low bits of the offset at which it began.
/// Most buffers are used in one way only, and need no look into the table of shortcuts.
#[derive(Debug)]
pub struct LastUse(Cell<(u32, Shortcut)>);

impl LastUse {
    const NONE: (u32, Shortcut) = (u32::MAX, Shortcut::NONE);

    #[inline(always)]
    pub fn shortcut(&self, offset: u64) -> Option<Shortcut> {
        let (last, shortcut) = self.0.get();
        (last == offset as u32).then_some(shortcut)
    }

    #[inline(always)]
    pub fn shortcut_or(&self, offset: u64, look_up: impl FnOnce() -> Shortcut) -> Shortcut {
        self.shortcut(offset).unwrap_or_else(|| {
            let shortcut = look_up();
            self.0.set((offset as u32, shortcut));
            shortcut
        })
    }

    pub fn forget(&self) {
        self.0.set(Self::NONE);
    }
}

impl Default for LastUse {
    fn default() -> Self {
        Self(Cell::new(Self::NONE))
    }
}

#[derive(Debug)]
pub enum Backing {
    Unbound,
    Dense { space: BytesId, offset: u64 },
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
    use crate::prefetch::LINE;
    use crate::test_random::Random;

    fn buffer(size: u64) -> Buffer {
        Buffer::new(&BufferInfo { size, ..Default::default() }, Backing::Unbound)
    }

    #[test]
    fn shares_one_line_with_its_generation() {
        assert!(size_of::<(u32, Option<Buffer>)>() <= LINE);
    }

    #[test]
    fn a_fetch_leaves_out_only_what_its_epoch_has_read() {
        let sizes = [64, u32::MAX.into(), 1 << 32, (1 << 33) - 1, (1 << 36) + 7, u64::MAX];
        for (seed, size) in (0..3000).zip(sizes.into_iter().cycle()) {
            let (mut random, buffer) = (Random::new(seed), buffer(size));
            // Ranges start and end near either end of the buffer, where roundings differ.
            let bytes: Vec<_> = (0..20).chain(size - 20..size).collect();
            for epoch in [Epoch(1), Epoch(2)] {
                let mut read = Vec::new();
                for _ in 0..6 {
                    let [start, last] = [(); 2].map(|()| bytes[random.below(40) as usize]);
                    let range = start..if random.below(2) == 0 { size } else { last + 1 };
                    if let Some(new) = buffer.fetch(epoch, range.clone()) {
                        assert!(new.is_empty() || encloses(&range, &new), "seed {seed}");
                        read.push(new);
                    }
                    for byte in bytes.iter().filter(|byte| range.contains(byte)) {
                        assert!(read.iter().any(|it| it.contains(byte)), "seed {seed}: {byte}");
                    }
                }
            }
        }
    }

    #[test]
    fn meshes_that_share_a_buffer_are_fetched_once() {
        for size in [1 << 12, 1 << 32, 1 << 35] {
            let (buffer, half) = (buffer(size), size / 2);
            let fetch = |start| buffer.fetch(Epoch(1), start..size);
            assert_eq!(fetch(half), Some(half..size));
            assert_eq!(fetch(half + 16), None);
            assert_eq!(fetch(256), Some(256..half));
            assert_eq!(fetch(half), None);
        }
    }
}
