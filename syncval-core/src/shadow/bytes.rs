//! The shadow of an allocation's bytes.

use std::ops::Range;

use super::{Access, Cell, Mark, Marker, PassTags, SurfaceId};
use crate::clock::{Settled, Tag};
use crate::range_map::{RangeMap, Shortcut, overlap};

#[derive(Clone, Debug, Default)]
pub struct ByteShadow {
    pub cells: RangeMap<Cell>,
    /// Bounds what was recorded since the last sweep.
    pub touched: (u64, u64),
    /// Who last wrote the bytes that an optimal image shares with another resource.
    claims: RangeMap<Claim>,
    wide_barriers: Vec<WideBarrier>,
}

/// `None` stands for buffers and linear images, which all see the same cells.
#[derive(Clone, Copy, Debug, Default)]
struct Claim {
    writer: Option<SurfaceId>,
    written: Tag,
    /// The last write by any other.
    taken_over: Tag,
}

/// A barrier that spanned many cells. When its like comes again, as it does after each of many
/// small copies, only the writes that it has not yet marked need a visit.
#[derive(Clone, Debug)]
struct WideBarrier {
    range: Range<u64>,
    mark: Mark,
    unmarked: Vec<Range<u64>>,
}

impl ByteShadow {
    const WIDE: usize = 16;
    const WIDE_BARRIERS_KEPT: usize = 8;

    #[inline(always)]
    pub fn visit(
        &self,
        range: &Range<u64>,
        shortcut: Shortcut,
        mut each: impl FnMut(&Cell, Range<u64>),
    ) {
        match self.cells.follow(shortcut, range) {
            Some(cell) => each(cell, range.clone()),
            None => self.search(range.clone(), each),
        }
    }

    #[inline(never)]
    fn search(&self, range: Range<u64>, mut each: impl FnMut(&Cell, Range<u64>)) {
        let found = self.cells.within(range);
        self.cells.prefetch_onward();
        found.for_each(|(part, cell)| each(cell, part));
    }

    /// Readies `range` for an access, and gives its one cell if `shortcut` leads there.
    #[inline(always)]
    pub fn touch(
        &mut self,
        range: &Range<u64>,
        shortcut: Shortcut,
        writes: bool,
    ) -> Option<&mut Cell> {
        self.touched = (self.touched.0.min(range.start), self.touched.1.max(range.end));
        if writes && !self.wide_barriers.is_empty() {
            self.note_unmarked(range);
        }
        self.cells.follow_mut(shortcut, range)
    }

    #[inline(never)]
    fn note_unmarked(&mut self, range: &Range<u64>) {
        let most = self.cells.len();
        self.wide_barriers.retain_mut(|barrier| {
            barrier.unmarked.extend(Some(overlap(&barrier.range, range)).filter(|r| !r.is_empty()));
            barrier.unmarked.len() <= most
        });
    }

    /// Follows a [`touch`](Self::touch), for a range that is not just one cell.
    pub fn record(
        &mut self,
        range: Range<u64>,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        if access.overwrites() {
            self.cells.merge(range).record(access, marks, pass);
        } else {
            self.cells.update(range, |cell| cell.record(access, marks, pass));
        }
    }

    /// Without this, ranges that differ from frame to frame would grind the cells ever finer.
    pub fn tidy(&mut self, range: Range<u64>, settled: &Settled) {
        let keep = |cell: &mut Cell| {
            cell.drop_settled_reads(settled);
            !cell.is_empty()
        };
        self.cells.tidy(range, keep, |last, this| last == this);
    }

    pub fn mark(&mut self, range: Range<u64>, marker: &Marker<'_>) {
        let alike = |old: &WideBarrier| old.range == range && old.mark.is_repeated_by(&marker.mark);
        let earlier = self.wide_barriers.iter().position(alike);
        let earlier = earlier.map(|at| self.wide_barriers.remove(at).unmarked);
        let (mut visited, mut unmarked) = (0, Vec::new());
        for part in earlier.as_deref().unwrap_or(std::slice::from_ref(&range)) {
            let plan = |part, cell: &Cell| {
                visited += 1;
                let (wanted, complete) = marker.survey(cell);
                if !complete {
                    unmarked.push(part);
                }
                wanted.then_some(())
            };
            self.cells.update_some(part.clone(), plan, |cell, ()| marker.apply(cell));
        }
        if (earlier.is_some() || visited > Self::WIDE) && !marker.mark.local {
            if self.wide_barriers.len() == Self::WIDE_BARRIERS_KEPT {
                self.wide_barriers.remove(0);
            }
            self.wide_barriers.push(WideBarrier { range, mark: marker.mark, unmarked });
        }
    }

    /// Notes a certain write of shared bytes.
    pub fn claim(&mut self, range: Range<u64>, writer: Option<SurfaceId>, tag: Tag) {
        if writer.is_some() {
            self.cells.remove(range.clone());
        }
        self.claims.update(range, |claim| {
            let taken_over = if claim.writer == writer { claim.taken_over } else { claim.written };
            *claim = Claim { writer, written: tag, taken_over };
        });
    }

    /// The tag by which other resources had overwritten (some, all) of `range` under `surface`.
    pub fn overwritten(&self, range: Range<u64>, surface: SurfaceId) -> (Tag, Tag) {
        let (mut some, mut all, mut bytes) = (Tag::START, Tag::END, 0);
        for (part, claim) in self.claims.within(range.clone()) {
            let tag = if claim.writer == Some(surface) { claim.taken_over } else { claim.written };
            (some, all, bytes) = (some.max(tag), all.min(tag), bytes + (part.end - part.start));
        }
        (some, if bytes > 0 && bytes == range.end - range.start { all } else { Tag::START })
    }
}
