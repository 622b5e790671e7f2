//! Finished writes of bytes, packed.
//!
//! Nothing on the device can race with these. But the host may yet read one that no barrier has made
//! visible to it, and another queue family may use one that was never handed over. Like writes of one
//! command buffer share a record, so that each costs sixteen bytes, or none if they adjoin.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Write;
use crate::base::{Lane, ResourceId, Tag, overlap};

/// Who may still ask about a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Asker {
    /// And perhaps other queue families too.
    Host,
    OtherFamily,
}

/// Some bytes, and the write that stands for theirs.
#[derive(Clone, Debug)]
pub struct Packed {
    pub asker: Asker,
    pub range: Range<u64>,
    pub write: Arc<Write>,
}

#[derive(Debug, Default)]
pub struct Finished {
    /// By [`Asker`], then by page. A page's runs are sorted and disjoint, and it has at least one.
    pages: [BTreeMap<u64, Vec<Run>>; 2],
    /// The lanes whose writes of each resource may be here.
    writers: FxHashMap<ResourceId, SmallVec<[Lane; 2]>>,
}

#[derive(Clone, Debug)]
struct Run {
    bytes: Range<u16>,
    write: Arc<Write>,
}

const PAGE: u64 = if cfg!(test) { 16 } else { 1 << 14 };

impl Finished {
    /// A longer write is smaller as a cell.
    pub const LONGEST: u64 = 4 * PAGE;

    pub fn is_empty(&self) -> bool {
        self.pages.iter().all(BTreeMap::is_empty)
    }

    pub fn writers(&self, resource: ResourceId) -> &[Lane] {
        self.writers.get(&resource).map_or(&[], |lanes| lanes)
    }

    pub fn forget_writers(&mut self, resource: ResourceId) {
        self.writers.remove(&resource);
    }

    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.pages.iter().flat_map(BTreeMap::values).flatten().map(|run| run.write.access.tag)
    }

    /// Replaces whatever it holds of those bytes.
    pub fn insert(&mut self, Packed { asker, range, write }: Packed) {
        self.remove(&range, drop);
        let writers = self.writers.entry(write.access.resource).or_default();
        if !writers.contains(&write.access.lane) {
            writers.push(write.access.lane);
        }
        for page in pages_of(&range) {
            let (runs, bytes) =
                (self.pages[asker as usize].entry(page).or_default(), within(page, &range));
            if runs.len() == runs.capacity() {
                runs.reserve_exact(runs.len() / 4 + 1);
            }
            let at = runs.partition_point(|run| run.bytes.start < bytes.start);
            runs.insert(at, Run { bytes, write: write.clone() });
        }
    }

    /// Gives `each` all that it holds of `range`.
    pub fn remove(&mut self, range: &Range<u64>, mut each: impl FnMut(Packed)) {
        for asker in [Asker::Host, Asker::OtherFamily] {
            self.remove_for(asker, range, &mut each);
        }
    }

    pub fn remove_for(&mut self, asker: Asker, range: &Range<u64>, mut each: impl FnMut(Packed)) {
        let (pages, mut emptied) = (&mut self.pages[asker as usize], Vec::new());
        for (&page, runs) in pages.range_mut(pages_of(range)) {
            let bytes = within(page, range);
            let first = runs.partition_point(|run| run.bytes.end <= bytes.start);
            let end = runs.partition_point(|run| run.bytes.start < bytes.end);
            let mut left = SmallVec::<[Run; 2]>::new();
            for Run { bytes: held, write } in runs.drain(first..end) {
                let outside = [held.start..bytes.start, bytes.end..held.end];
                let outside = outside.into_iter().filter(|part| !part.is_empty());
                left.extend(outside.map(|bytes| Run { bytes, write: write.clone() }));
                let Range { start, end } = overlap(&held, &bytes);
                let range = page * PAGE + u64::from(start)..page * PAGE + u64::from(end);
                each(Packed { asker, range, write });
            }
            runs.splice(first..first, left);
            emptied.extend(runs.is_empty().then_some(page));
        }
        emptied.iter().for_each(|page| _ = pages.remove(page));
    }
}

fn pages_of(range: &Range<u64>) -> Range<u64> {
    range.start / PAGE..range.end.div_ceil(PAGE)
}

/// The part of `range` that lies in `page`, from the start of that.
fn within(page: u64, range: &Range<u64>) -> Range<u16> {
    let offset = |byte: u64| byte.saturating_sub(page * PAGE).min(PAGE) as u16;
    offset(range.start)..offset(range.end)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Access;
    use crate::base::test_random::Random;

    #[test]
    fn agrees_with_a_plain_array() {
        const SIZE: u64 = 100;
        for seed in 0..100 {
            let mut random = Random::new(seed);
            let (mut finished, mut array) = (Finished::default(), [None; SIZE as usize]);
            for tag in (0..80).map(Tag) {
                let range = random.range(SIZE);
                let part = &mut array[range.start as usize..range.end as usize];
                if random.below(3) > 0 {
                    let asker = [Asker::Host, Asker::OtherFamily][random.below(2) as usize];
                    let access = Access { tag, ..Access::placeholder() };
                    let write = Arc::new(Write { access, marks: SmallVec::new() });
                    finished.insert(Packed { asker, range, write });
                    part.fill(Some((asker, tag)));
                    continue;
                }
                let mut found = vec![None; part.len()];
                finished.remove(&range, |Packed { asker, range: bytes, write }| {
                    for byte in bytes {
                        let old =
                            found[(byte - range.start) as usize].replace((asker, write.access.tag));
                        assert_eq!(old, None);
                    }
                });
                assert_eq!(found, part, "seed {seed}, {tag:?}");
                part.fill(None);
            }
        }
    }
}
