//! Finding the host's undeclared writes, by comparing mapped bytes before and after the device
//! reads them.

mod copies;

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use self::copies::{Copied, Copier, LIMIT_NOTICE, Source};
use crate::base::{Access, Kind, Lane, RangeMap, SpaceId, Tag, Target, Use, encloses, sized};
use crate::objects::Objects;
use crate::order::Settled;

type LastWrites = SmallVec<[(Lane, Tag); 1]>;
type Reads = FxHashMap<SpaceId, RangeMap<Option<Read>>>;

#[derive(Debug, Default)]
pub struct Watcher {
    /// The reads of the batch that is being run.
    gathered: Reads,
    /// Its writes, which take bytes out of every watch.
    written: Vec<(SpaceId, Range<u64>)>,
    /// The last writes on each lane to bytes that may still be changing.
    changing: FxHashMap<SpaceId, RangeMap<LastWrites>>,
    /// The reads of each batch that the host does not yet know to have finished.
    batches: VecDeque<(Tag, Reads)>,
    copier: Copier,
}

#[derive(Clone, Debug)]
struct Read {
    access: Access,
    /// The bytes as they were; `None` while they are not mapped, or if there was no room for them.
    before: Option<Arc<Copied>>,
}

/// Bytes that the host changed under a read of the device's.
#[derive(Debug)]
pub struct Change {
    pub read: Access,
    pub target: Target,
}

fn source_of<'a>(objects: &'a Objects, space: SpaceId, range: &Range<u64>) -> Option<Source<'a>> {
    let mapping = objects.memory(space)?.mapping.as_ref()?;
    let bytes =
        mapping.bytes.as_deref().filter(|_| encloses(&mapped_range(objects, space), range))?;
    Some((bytes, mapping.offset))
}

fn mapped_range(objects: &Objects, space: SpaceId) -> Range<u64> {
    let Some(memory) = objects.memory(space) else { return 0..0 };
    let mapped =
        memory.mapping.as_ref().map_or(0..0, |mapping| sized(mapping.offset, mapping.size));
    mapped.start..mapped.end.min(memory.size)
}

impl Watcher {
    /// For a program that never waits on the host.
    const MOST_BATCHES: usize = 256;

    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        let reads =
            self.batches.iter().flat_map(|(_, reads)| reads.values()).flat_map(RangeMap::iter);
        reads.filter_map(|(_, read)| Some(read.as_ref()?.access.tag))
    }

    pub fn note(&mut self, uses: &[Use], objects: &Objects) {
        for Use { access, target, .. } in uses.iter().filter(|it| it.access.is_recorded()) {
            let &Target { space, ref range, .. } = target;
            if !objects.memory(space).is_some_and(|memory| memory.host_visible)
                || access.kind == Kind::PAGE_LOOKUP
            {
                continue;
            }
            if access.writes() {
                self.written.push((space, range.clone()));
            }
            // The host's own writes are over at once.
            if access.writes() && access.lane != Lane::HOST {
                let changing = self.changing.entry(space).or_default();
                if access.overwrites() {
                    changing.merge(range.clone()).clear();
                }
                changing.update(range.clone(), |writes| {
                    writes.retain(|(lane, _)| *lane != access.lane);
                    writes.push((access.lane, access.tag));
                });
            }
            if access.writes() {
                continue;
            }
            self.gathered.entry(space).or_default().update(range.clone(), |read| {
                if access.is_certain() || read.as_ref().is_none_or(|read| !read.access.is_certain())
                {
                    *read = Some(Read { access: *access, before: None });
                }
            });
        }
    }

    /// A batch has been run, and is about to reach the driver. Returns false if an older one had
    /// to be given up.
    pub fn end_batch(&mut self, now: Tag, objects: &Objects) -> bool {
        while let Some((space, range)) = self.written.pop() {
            self.forget(space, range);
        }
        let mut reads = std::mem::take(&mut self.gathered);
        for (&space, reads) in &mut reads {
            let written = self.changing.get(&space).into_iter();
            let under_reads =
                written.flat_map(|it| reads.iter().flat_map(|(range, _)| it.within(range)));
            let changing: Vec<_> = under_reads.map(|(range, _)| range).collect();
            changing.into_iter().for_each(|range| reads.remove(range));
            copy_mapped(&mut self.copier, reads, objects, space);
        }
        reads.retain(|_, reads| !reads.is_empty());
        if !reads.is_empty() {
            self.batches.push_back((now, reads));
        }
        self.batches.len() <= Self::MOST_BATCHES || self.batches.pop_front().is_none()
    }

    pub fn mapped(&mut self, objects: &Objects, space: SpaceId) {
        self.batches
            .iter_mut()
            .filter_map(|(_, reads)| reads.get_mut(&space))
            .for_each(|reads| copy_mapped(&mut self.copier, reads, objects, space));
    }

    /// What has gone unwatched for want of room since the last call.
    pub fn take_gap(&mut self) -> Option<&'static str> {
        self.copier.take_refusal().then_some(LIMIT_NOTICE)
    }

    /// An allocation is about to be unmapped, while its reads may still be to come.
    pub fn unmapping(&mut self, objects: &Objects, space: SpaceId) -> Vec<Change> {
        let mut changes = Vec::new();
        for reads in self.batches.iter_mut().filter_map(|(_, reads)| reads.get_mut(&space)) {
            changes.extend(
                reads
                    .iter()
                    .filter_map(|(range, read)| compare(objects, space, range, read.as_ref()?)),
            );
            reads.update_some(
                0..u64::MAX,
                |_, _| Some(()),
                |read, ()| read.iter_mut().for_each(|read| read.before = None),
            );
        }
        changes
    }

    /// Ends the watch of the reads that are `finished`.
    pub fn finish(
        &mut self,
        objects: &Objects,
        settled: &Settled,
        finished: impl Fn(&Access) -> bool,
    ) -> Vec<Change> {
        self.changing.retain(|&space, changing| {
            changing
                .retain(|_, writes| writes.iter().any(|&(lane, tag)| !settled.holds(lane, tag)));
            !changing.is_empty() && objects.memory(space).is_some()
        });
        let mut changes = Vec::new();
        self.batches.retain_mut(|(_, batch)| {
            batch.retain(|&space, reads| {
                let done = reads.iter().filter_map(|(range, read)| {
                    Some((range, read.as_ref().filter(|read| finished(&read.access))?))
                });
                changes
                    .extend(done.filter_map(|(range, read)| compare(objects, space, range, read)));
                reads.retain(|_, read| read.as_ref().is_some_and(|read| !finished(&read.access)));
                !reads.is_empty()
            });
            !batch.is_empty()
        });
        changes
    }

    pub fn forget(&mut self, space: SpaceId, range: Range<u64>) {
        let all = self.batches.iter_mut().map(|(_, reads)| reads).chain([&mut self.gathered]);
        all.filter_map(|reads| reads.get_mut(&space)).for_each(|reads| reads.remove(range.clone()));
    }

    /// Drops the batches that were run at or after `tag`.
    pub fn rewind(&mut self, tag: Tag) {
        self.batches.retain(|(end, _)| *end <= tag);
    }
}

fn copy_mapped(
    copier: &mut Copier,
    reads: &mut RangeMap<Option<Read>>,
    objects: &Objects,
    space: SpaceId,
) {
    let copy = |range: Range<u64>, read: &Option<Read>| {
        read.as_ref()?;
        copier.copy(source_of(objects, space, &range)?, range)
    };
    reads.update_some(mapped_range(objects, space), copy, |read, before| {
        if let Some(read) = read {
            read.before = Some(before);
        }
    });
}

fn compare(objects: &Objects, space: SpaceId, range: Range<u64>, read: &Read) -> Option<Change> {
    let changed = read.before.as_ref()?.changes(source_of(objects, space, &range)?, range)?;
    Some(Change { read: read.access, target: Target::new(space, changed) })
}
