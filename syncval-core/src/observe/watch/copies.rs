//! Copies of mapped bytes, within a limit on the memory that they take.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::input::MappedBytes;

/// Of one copy, so that a single huge read leaves room for the small ones.
const LONGEST: u64 = 256 << 20;
/// Of all copies together.
const MOST_BYTES: u64 = 512 << 20;
/// How much is read at a time to compare it.
const STRIDE: usize = 64 << 10;

/// Says what the two limits above leave out.
pub const LIMIT_NOTICE: &str = "changes to some mapped bytes: at most 256 MiB of one read are \
                                watched, and 512 MiB of all reads in flight";

#[derive(Debug, Default)]
pub struct Copier {
    /// The bytes of all copies that are still alive.
    held: Arc<AtomicU64>,
    has_refused: bool,
}

/// Mapped bytes as they once were.
#[derive(Debug)]
pub struct Copied {
    /// The offset of the first in its allocation.
    first: u64,
    bytes: Vec<u8>,
    held: Arc<AtomicU64>,
}

/// The bytes of a mapping, and its offset in its allocation.
pub type Source<'a> = (&'a dyn MappedBytes, u64);

impl Copier {
    /// Copies as much of the start of `range` as the limits and the system's memory allow.
    pub fn copy(&mut self, (source, offset): Source<'_>, range: Range<u64>) -> Option<Arc<Copied>> {
        let wanted = range.end - range.start;
        let allowed = wanted.min(LONGEST).min(MOST_BYTES - self.held.load(Relaxed));
        let mut bytes = Vec::new();
        let is_granted = allowed > 0 && bytes.try_reserve_exact(allowed as usize).is_ok();
        self.has_refused |= !is_granted || allowed < wanted;
        is_granted.then(|| {
            let mut stride = vec![0; STRIDE.min(allowed as usize)];
            for at in (0..allowed as usize).step_by(STRIDE) {
                let stride = &mut stride[..STRIDE.min(allowed as usize - at)];
                source.read(range.start - offset + at as u64, stride);
                bytes.extend_from_slice(stride);
            }
            self.held.fetch_add(allowed, Relaxed);
            Arc::new(Copied { first: range.start, bytes, held: self.held.clone() })
        })
    }

    /// Whether any bytes have been left out since the last call.
    pub fn take_refusal(&mut self) -> bool {
        std::mem::take(&mut self.has_refused)
    }
}

impl Copied {
    /// From the first to the last byte of `range` that is different now.
    pub fn changes(&self, (source, offset): Source<'_>, range: Range<u64>) -> Option<Range<u64>> {
        let before = self.bytes.get(usize::try_from(range.start - self.first).ok()?..)?;
        let before = &before[..(range.end - range.start).min(before.len() as u64) as usize];
        let mut now = vec![0; STRIDE.min(before.len())];
        let strides = (range.start..).step_by(STRIDE).zip(before.chunks(STRIDE));
        let changes = strides.filter_map(|(start, before)| {
            let now = &mut now[..before.len()];
            source.read(start - offset, now);
            let pairs = (before != now).then(|| before.iter().zip(&*now))?;
            let differs = |(before, now): (&u8, &u8)| before != now;
            let (first, last) =
                (pairs.clone().position(differs)?, pairs.clone().rposition(differs)?);
            Some(start + first as u64..start + last as u64 + 1)
        });
        changes.reduce(|first, last| first.start..last.end)
    }
}

impl Drop for Copied {
    fn drop(&mut self) {
        self.held.fetch_sub(self.bytes.len() as u64, Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A mapping of any size that is zero but for these bytes.
    #[derive(Debug)]
    struct Ones(Vec<u64>);

    impl MappedBytes for Ones {
        fn read(&self, offset: u64, into: &mut [u8]) {
            into.copy_from_slice(&[0; STRIDE][..into.len()]);
            for at in self.0.iter().filter_map(|one| one.checked_sub(offset)) {
                into.get_mut(at as usize).into_iter().for_each(|byte| *byte = 1);
            }
        }
    }

    #[test]
    fn changes_are_found_across_strides_and_within_a_part_of_the_copy() {
        let (far, end) = (3 * STRIDE as u64 + 7, 4 * STRIDE as u64);
        let copied = Copier::default().copy((&Ones(vec![]), 100), 110..end).unwrap();
        let now = Ones(vec![5, 20, far]);
        assert_eq!(copied.changes((&now, 100), 110..end), Some(120..far + 101));
        assert_eq!(copied.changes((&now, 100), 121..far + 100), None);
    }

    #[test]
    fn copies_stay_within_the_limit_and_give_their_room_back() {
        let (mut copier, zeroes) = (Copier::default(), Ones(vec![]));
        // As if other copies left only this much room.
        copier.held.store(MOST_BYTES - 1000, Relaxed);
        let small = copier.copy((&zeroes, 0), 0..400).unwrap();
        assert!(!copier.take_refusal());

        let huge = copier.copy((&zeroes, 0), 0..1 << 40).unwrap();
        assert!(copier.take_refusal());
        assert_eq!(huge.changes((&Ones(vec![599, 600]), 0), 0..1 << 40), Some(599..600));
        assert!(copier.copy((&zeroes, 0), 0..1).is_none() && copier.take_refusal());

        drop((small, huge));
        assert!(copier.copy((&zeroes, 0), 0..1000).is_some() && !copier.take_refusal());
    }
}
