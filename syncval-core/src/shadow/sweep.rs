//! Taking finished work out of the cells.
//!
//! A space is swept once it has made or visited as many cells as it has, so that a program which
//! touches the same ranges each frame keeps its cells, and any other pays a constant for each access.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::finished::{Asker, Finished, Packed};
use super::level::Level;
use super::space::{Rest, Space};
use super::{Cell, Write};
use crate::base::{Access, Kind, Lane, ResourceId, Scope, SiteId, SpaceId, Tag, Target};
use crate::hazard::{Doubt, Role};
use crate::order::Settled;

/// What a sweep needs to know of the world outside shadow memory.
pub trait Hindsight {
    fn settled(&self) -> &Settled;
    /// Who may still ask about a finished write.
    fn asker(&self, space: SpaceId, write: &Write) -> Option<Asker>;
    /// Whether the host never reads this image, so that one finished write may stand for another.
    fn is_device_only(&self, image: ResourceId) -> bool;
    /// The same for the tags of one run of a command buffer under the same labels.
    fn place(&self, tag: Tag) -> usize;
}

/// The oldest accesses that the wide tiers hold over some cell.
struct Above {
    write: Tag,
    unfinished: Tag,
    unfinished_write: Tag,
}

impl Above {
    fn of(wide: &[Level], target: &Target, settled: &Settled) -> Self {
        let mut above = Self { write: Tag::END, unfinished: Tag::END, unfinished_write: Tag::END };
        for level in wide {
            level.visit(target, |cell, _| cell.accesses().for_each(|it| above.add(it, settled)));
        }
        above
    }

    fn add(&mut self, access: &Access, settled: &Settled) {
        let (writes, runs) = (access.writes(), !settled.has_finished(access));
        let oldest = [&mut self.write, &mut self.unfinished, &mut self.unfinished_write];
        for (oldest, counts) in oldest.into_iter().zip([writes, runs, writes && runs]) {
            *oldest = if counts { access.tag.min(*oldest) } else { *oldest };
        }
    }
}

impl Space {
    pub(super) fn sweep(&mut self, id: SpaceId, hindsight: &impl Hindsight) {
        let settled = hindsight.settled();
        let wide = self.rest.as_ref().map_or(&[][..], |rest| &rest.wide);
        let all = Above::of(wide, &Target::new(id, 0..u64::MAX), settled);
        let (mut packer, mut oldest_write) = (Packer::default(), all.unfinished_write);
        let thin = |range: &Range<u64>, cell: &mut Cell| {
            let above = Above::of(wide, &Target::new(id, range.clone()), settled);
            let unfinished = cell.writes.iter().filter(|it| !settled.has_finished(&it.access));
            match unfinished.map(|write| write.access.tag).min() {
                Some(tag) => oldest_write = oldest_write.min(tag),
                // A read stays for as long as it may answer for a write.
                None if above.unfinished_write != Tag::END => {}
                None => {
                    cell.reads.retain(|read| !is_over(read, settled));
                    packer.take_writes(id, range, cell, &above, hindsight);
                }
            }
        };
        self.kept = self.cells.sweep(thin, |cell, other| {
            cell == other || takes_in(cell, other, all.unfinished, hindsight)
        });
        if let Some(rest) = &mut self.rest {
            self.kept += rest.sweep_tiers(id, oldest_write, hindsight);
        }
        if self.rest.is_some() || !packer.writes.is_empty() {
            packer.pack(self.finished_mut());
        }
        self.debt = 0;
    }
}

impl Rest {
    /// `oldest_write` is the space's oldest that has not finished.
    fn sweep_tiers(&mut self, id: SpaceId, oldest_write: Tag, hindsight: &impl Hindsight) -> usize {
        let settled = hindsight.settled();
        let thin = |_: &Range<u64>, cell: &mut Cell| {
            cell.reads.retain(|read| !is_over(read, settled) || read.tag > oldest_write);
            cell.writes
                .retain(|it| !is_over(&it.access, settled) || hindsight.asker(id, it).is_some());
        };
        let levels = self.wide.iter_mut().chain([&mut self.spills]);
        let kept = levels.map(|level| level.sweep(thin, |cell, other| cell == other)).sum();
        while self.wide.pop_if(|level| level.is_empty()).is_some() {}
        kept
    }
}

/// A release waits for its acquire, and the presentation engine's hold does not end by itself.
fn is_over(access: &Access, settled: &Settled) -> bool {
    settled.has_finished(access)
        && !matches!(access.kind, Kind::PRESENT | Kind::ACQUIRE)
        && !matches!(access.role, Role::Release(_))
}

/// Lets `cell` stand for `other` too, if they differ only in which finished write was their last, as
/// the mip levels of a texture do. The later of those is kept, which must not hide an `unfinished`
/// access in a wide tier.
fn takes_in(cell: &mut Cell, other: &Cell, unfinished: Tag, hindsight: &impl Hindsight) -> bool {
    let ([ours], [theirs]) = (&mut cell.writes[..], &other.writes[..]) else { return false };
    let is_spent =
        |it: &Access| is_over(it, hindsight.settled()) && it.overwrites() && it.tag < unfinished;
    let (a, b) = (&ours.access, &theirs.access);
    let is_alike = (is_spent(a) && is_spent(b))
        && (a.lane, a.resource) == (b.lane, b.resource)
        && cell.reads == other.reads
        && hindsight.is_device_only(a.resource);
    if is_alike && a.tag < b.tag {
        ours.clone_from(theirs);
    }
    is_alike
}

/// Gathers the writes that leave the cells.
#[derive(Default)]
struct Packer {
    /// Overwritten bytes, in order, each with the index of the write that stands for theirs if
    /// anyone may ask.
    runs: Vec<(Range<u64>, Option<usize>)>,
    /// The earliest of each sort. A barrier that is yet to reach the host covers that one first.
    writes: Vec<(Asker, Write)>,
    sorts: FxHashMap<Sort, usize>,
}

/// All that a report, or a barrier still to come, could tell finished writes apart by.
#[derive(PartialEq, Eq, Hash)]
struct Sort {
    asker: Asker,
    place: usize,
    access: (SiteId, Kind, Role, ResourceId, Lane),
    marks: SmallVec<[MarkSort; 1]>,
}

/// Only the tag of a barrier to the host still counts.
type MarkSort = (Scope, Lane, Option<Doubt>, Option<Tag>);

impl Packer {
    /// Empties a cell whose writes have all finished, if nothing there needs a cell any more.
    fn take_writes(
        &mut self,
        space: SpaceId,
        range: &Range<u64>,
        cell: &mut Cell,
        above: &Above,
        hindsight: &impl Hindsight,
    ) {
        let may_leave = |it: &Write| {
            is_over(&it.access, hindsight.settled()) && it.access.tag < above.unfinished
        };
        if !cell.reads.is_empty() || !cell.writes.iter().all(may_leave) {
            return;
        }
        // The host must still find that it hides an older write in a wide tier.
        let asker = |write: &Write| match above.write < write.access.tag {
            true => Some(Asker::Host),
            false => hindsight.asker(space, write),
        };
        let is_bytes = matches!(space, SpaceId::Bytes(_));
        let write = match (&cell.writes[..], cell.writes.iter().find_map(asker)) {
            (_, None) => None,
            ([only], Some(asker))
                if is_bytes
                    && only.access.overwrites()
                    && range.end - range.start <= Finished::LONGEST =>
            {
                Some(self.sort(asker, only, hindsight))
            }
            _ => return,
        };
        if is_bytes && cell.accesses().any(Access::overwrites) {
            match self.runs.last_mut() {
                Some((last, same)) if (last.end, *same) == (range.start, write) => {
                    last.end = range.end
                }
                _ => self.runs.push((range.clone(), write)),
            }
        }
        cell.writes.clear();
    }

    fn sort(&mut self, asker: Asker, write: &Write, hindsight: &impl Hindsight) -> usize {
        let Access { tag, site, kind, role, resource, lane, .. } = write.access;
        let role = if let Role::Destination(_) = role { Role::Destination(0) } else { role };
        let marks = write.marks.iter().map(|mark| {
            (
                mark.dst,
                mark.lane,
                mark.doubt,
                mark.dst.kinds.has(Kind::HOST_READ).then_some(mark.tag),
            )
        });
        let (place, access) = (hindsight.place(tag), (site, kind, role, resource, lane));
        let sort = Sort { asker, place, access, marks: marks.collect() };
        let at = *self.sorts.entry(sort).or_insert(self.writes.len());
        match self.writes.get_mut(at) {
            None => self.writes.push((asker, write.clone())),
            Some((_, known)) if tag < known.access.tag => known.clone_from(write),
            Some(_) => {}
        }
        at
    }

    fn pack(self, finished: &mut Finished) {
        let writes: Vec<_> = self.writes.into_iter().map(|(by, it)| (by, Arc::new(it))).collect();
        for (range, write) in self.runs {
            match write.map(|at| writes[at].clone()) {
                Some((asker, write)) => finished.insert(Packed { asker, range, write }),
                None => finished.remove(&range, drop),
            }
        }
    }
}
