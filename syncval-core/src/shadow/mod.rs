//! Shadow memory: the latest accesses to every byte and texel.
//!
//! It has three verbs. [`Shadow::visit`] shows the cells under a target, for a [`Judge`] to rule
//! on; [`Shadow::record`] adds an access; [`Shadow::mark`] notes a buffer or image barrier.

mod access;
mod bytes;
mod cell;
mod detail;
mod few;
mod grid;
mod image;
mod judge;
mod layer;
mod quick;
mod rect;
mod spaces;
mod uses;

pub use access::*;
pub use cell::*;
pub use judge::*;
pub use layer::*;
pub use rect::*;
pub use uses::Uses;

use std::ops::Range;

use bytes::ByteShadow;
use image::ImageShadow;
use spaces::Spaces;

use crate::clock::{Settled, Tag};
use crate::prefetch::{addresses, prefetch};
use crate::range_map::Shortcut;
use crate::stage::{Kind, Stages};
use crate::undo::Undo;

#[derive(Debug, Default)]
pub struct Shadow {
    bytes: Spaces<ByteShadow>,
    images: Spaces<ImageShadow>,
    /// How many cells recording has added since the last sweep.
    growth: usize,
    /// How many that sweep left.
    kept: usize,
}

/// Leaves a barrier's mark on the writes that are available to its first half.
#[derive(Debug)]
pub struct Marker<'a> {
    pub first_half: Judge<'a>,
    pub mark: Mark,
}

impl Marker<'_> {
    #[inline]
    fn cover(&self, write: &Write) -> Option<Cover> {
        let Access { lane, tag, .. } = write.access;
        let known = self.first_half.settled.holds(lane, tag)
            && !self.mark.dst.kinds.has(Kind::HOST_READ)
            || write.marks.iter().any(|old| old.implies(&self.mark));
        (!known).then(|| self.first_half.is_available(write, Stages::ALL))
    }

    /// Whether `cell` has a write to mark, and whether all of its writes are then surely marked.
    fn survey(&self, cell: &Cell) -> (bool, bool) {
        let covers = cell.writes.iter().filter_map(|write| self.cover(write));
        covers.fold((false, true), |(wanted, complete), cover| {
            (wanted || cover != Cover::None, complete && cover == Cover::Sure)
        })
    }

    #[inline]
    fn apply(&self, cell: &mut Cell) {
        for write in cell.writes.iter_mut() {
            let mark = match self.cover(write) {
                Some(Cover::Sure) => self.mark,
                Some(Cover::Doubtful(doubt)) => Mark { doubt: Some(doubt), ..self.mark },
                _ => continue,
            };
            if mark.doubt.is_none() || !write.marks.iter().any(|old| old.implies(&mark)) {
                write.mark(mark);
            }
        }
    }
}

impl Shadow {
    /// A shadow that will see few of the device's resources.
    pub fn sparse() -> Self {
        Self { bytes: Spaces::sparse(), images: Spaces::sparse(), ..Self::default() }
    }

    /// Calls `each` with every cell under `target`, and the part that it stands for.
    #[inline(always)]
    pub fn visit(&self, target: &Target, each: impl FnMut(&Cell, Part)) {
        self.visit_by(target, self.shortcut_to(target), each);
    }

    #[inline(always)]
    pub fn shortcut_to(&self, target: &Target) -> Shortcut {
        let Target::Bytes { space, range } = target else { return Shortcut::NONE };
        self.shortcut_at(*space, range.start)
    }

    #[inline(always)]
    pub fn shortcut_at(&self, space: BytesId, start: u64) -> Shortcut {
        self.bytes(space).map_or(Shortcut::NONE, |bytes| bytes.cells.shortcut(start))
    }

    /// The one cell that [`visit_by`](Self::visit_by) would show, if that is quickly found.
    #[inline(always)]
    pub fn sole_cell(&self, target: &Target, shortcut: Shortcut) -> Option<&Cell> {
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get(space.0)?.cells.follow(shortcut, range)
            }
            Target::Texels(texels) => self.images.get(texels.surface.0)?.sole_cell(),
        }
    }

    /// Like [`visit`](Self::visit), with the shortcut at hand.
    #[inline(always)]
    pub fn visit_by(&self, target: &Target, shortcut: Shortcut, mut each: impl FnMut(&Cell, Part)) {
        match target {
            Target::Bytes { space, range } => {
                let Some(bytes) = self.bytes.get(space.0) else { return };
                bytes.visit(range, shortcut, move |cell, range| each(cell, Part::Bytes(range)));
            }
            Target::Texels(texels) => {
                let Some(image) = self.images.get(texels.surface.0) else { return };
                image.visit(texels, move |cell, run, rect| each(cell, Part::Texels(run, rect)));
            }
        }
    }

    /// A write starts with `marks`: a transition's are those of its own barrier.
    pub fn record(
        &mut self,
        target: &Target,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        if let Some(cell) = self.touch(target, self.shortcut_to(target), access) {
            cell.record(access, marks, pass);
        } else if let Some(cell) = self.add_shortcut(target) {
            cell.record(access, marks, pass);
        } else {
            self.record_in_many(target, access, marks, pass);
        }
    }

    /// Readies `target` for `access`, and gives its one cell if that is all there is to change.
    #[inline(always)]
    pub fn touch(
        &mut self,
        target: &Target,
        shortcut: Shortcut,
        access: &Access,
    ) -> Option<&mut Cell> {
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get_mut(space.0).touch(range, shortcut, access.writes())
            }
            Target::Texels(texels) => self.images.get_mut(texels.surface.0).touch(texels, access),
        }
    }

    /// Like [`touch`](Self::touch) for a read, if the cell is also all that it must be judged by.
    #[inline(always)]
    pub fn cell_to_read(&mut self, target: &Target, shortcut: Shortcut) -> Option<&mut Cell> {
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get_mut(space.0).touch(range, shortcut, false)
            }
            Target::Texels(texels @ Texels { area: None, .. }) => {
                self.layer(texels)?.sole_cell_mut()
            }
            Target::Texels(_) => None,
        }
    }

    /// Follows a [`touch`](Self::touch) that gave no cell. A range earns its shortcut by coming again.
    #[inline]
    pub fn add_shortcut(&mut self, target: &Target) -> Option<&mut Cell> {
        let Target::Bytes { space, range } = target else { return None };
        self.bytes.get_mut(space.0).cells.add_shortcut(range)
    }

    /// Joins the cells under `target` that nothing tells apart any more. For an image, see
    /// [`ImageShadow::rejoin`]. A lone cell could be dropped before it has earned its shortcut, so try
    /// [`add_shortcut`](Self::add_shortcut) first.
    pub fn tidy(&mut self, target: &Target, settled: &Settled) {
        let before = self.fragments(target);
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get_mut(space.0).tidy(range.clone(), settled)
            }
            Target::Texels(Texels { surface, total, .. }) => {
                self.images.get_mut(surface.0).rejoin(*total, settled)
            }
        }
        self.growth = (self.growth + self.fragments(target)).saturating_sub(before);
    }

    /// Roughly how many cells there are in the shadow that `target` is in.
    #[inline]
    fn fragments(&self, target: &Target) -> usize {
        match target {
            Target::Bytes { space, .. } => self.bytes(*space).map_or(0, |bytes| bytes.cells.len()),
            Target::Texels(it) => self.images.get(it.surface.0).map_or(0, ImageShadow::fragments),
        }
    }

    /// The layer of just the subresources of `texels`, to be recorded into, if there is one.
    #[inline(always)]
    pub fn layer(&mut self, texels: &Texels) -> Option<&mut Layer> {
        self.images.get_mut(texels.surface.0).layer(texels)
    }

    /// Follows an [`add_shortcut`](Self::add_shortcut) that gave no cell. It may split or merge some.
    #[inline(never)]
    pub fn record_in_many(
        &mut self,
        target: &Target,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        let before = self.fragments(target);
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get_mut(space.0).record(range.clone(), access, marks, pass)
            }
            Target::Texels(texels) => {
                self.images.get_mut(texels.surface.0).record(texels, access, marks, pass)
            }
        }
        self.growth = (self.growth + self.fragments(target)).saturating_sub(before);
    }

    /// With `only_spill`, marks only what spilled into `target` from another aspect.
    pub fn mark(&mut self, target: &Target, marker: &Marker<'_>, only_spill: bool) {
        match target {
            Target::Bytes { space, range } => {
                self.bytes.get_mut(space.0).mark(range.clone(), marker)
            }
            Target::Texels(texels) => {
                let image = self.images.get_mut(texels.surface.0);
                image.update(texels, |layer| layer.mark(marker, only_spill))
            }
        }
    }

    #[inline(always)]
    pub fn prefetch_surface(&self, surface: SurfaceId) {
        self.images.get(surface.0).into_iter().for_each(prefetch);
    }

    #[inline(always)]
    pub fn bytes(&self, space: BytesId) -> Option<&ByteShadow> {
        self.bytes.get(space.0)
    }

    pub fn bytes_mut(&mut self, space: BytesId) -> &mut ByteShadow {
        self.bytes.get_mut(space.0)
    }

    /// The tags by which other resources had overwritten (some, all) of `range` under `surface`.
    pub fn overwritten(
        &self,
        space: BytesId,
        range: std::ops::Range<u64>,
        surface: SurfaceId,
    ) -> (Tag, Tag) {
        self.bytes(space).map_or_else(Default::default, |bytes| bytes.overwritten(range, surface))
    }

    /// Drops the accesses to some bytes for which `is_stale` is true.
    pub fn forget(&mut self, target: &Target, is_stale: impl Fn(&Access) -> bool) {
        let Target::Bytes { space, range } = target else { return };
        let cells = &mut self.bytes.get_mut(space.0).cells;
        let mut emptied = smallvec::SmallVec::<[_; 2]>::new();
        let plan = |part, cell: &Cell| {
            let stale = cell.accesses().filter(|access| is_stale(access)).count();
            let all = stale == cell.accesses().count();
            emptied.extend(all.then_some(part));
            (stale > 0 && !all).then_some(())
        };
        cells.update_some(range.clone(), plan, |cell, ()| cell.retain(|access| !is_stale(access)));
        self.growth = self.growth.saturating_sub(emptied.len());
        emptied.into_iter().for_each(|part| cells.remove(part));
    }

    pub fn forget_bytes(&mut self, space: BytesId) {
        self.bytes.reset(space.0);
    }

    pub fn forget_surface(&mut self, surface: SurfaceId) {
        self.images.reset(surface.0);
    }

    /// Roughly how many cells it has.
    pub fn len(&self) -> usize {
        self.kept + self.growth
    }

    /// The addresses of the cells of whole images, and of those of each allocation.
    pub fn arrays(&self) -> impl Iterator<Item = Range<usize>> {
        let of_bytes = self.bytes.as_slice().iter().map(|bytes| bytes.cells.array());
        of_bytes.chain([addresses(self.images.as_slice())])
    }

    pub fn growth(&self) -> usize {
        self.growth
    }

    /// Shows `each` at least the cells that were recorded into since the last call, or `all` cells.
    /// Returns how many things it looked at.
    pub fn visit_touched(&mut self, all: bool, mut each: impl FnMut(&Cell)) -> usize {
        let mut looked_at = self.bytes.len() + self.images.len();
        let mut each = |cell: &Cell| {
            looked_at += 1;
            each(cell);
        };
        for bytes in self.bytes.iter_mut() {
            let (start, end) = std::mem::replace(&mut bytes.touched, (u64::MAX, 0));
            bytes.cells.visit_around(if all { 0..u64::MAX } else { start..end }, &mut each);
        }
        for image in self.images.iter_mut() {
            if std::mem::take(&mut image.touched) || all {
                image.visit_all(&mut each);
            }
        }
        looked_at
    }

    /// Keeps the accesses for which `keep` is true. Returns how many cells were looked at.
    pub fn sweep(&mut self, mut keep: impl FnMut(&Access) -> bool) -> usize {
        let mut cells = 0;
        let mut sweep = |cell: &mut Cell| {
            cell.retain(&mut keep);
            cells += usize::from(!cell.is_empty());
        };
        for bytes in self.bytes.iter_mut() {
            bytes.cells.retain(|cell| {
                sweep(cell);
                !cell.is_empty()
            });
        }
        self.images.iter_mut().for_each(|image| image.sweep(&mut sweep));
        (self.kept, self.growth) = (cells, 0);
        cells + self.bytes.len() + self.images.len()
    }
}

impl Undo for Shadow {
    fn remember(&mut self) {
        self.bytes.remember();
        self.images.remember();
    }

    fn release(&mut self, restore: bool) {
        self.bytes.release(restore);
        self.images.release(restore);
    }
}

/// The part of a target that one cell stands for.
#[derive(Clone, Debug)]
pub enum Part {
    Bytes(std::ops::Range<u64>),
    Texels(std::ops::Range<u32>, Option<Rect>),
}

impl Target {
    /// This target cut down to `part` of it.
    pub fn narrowed(&self, part: Part) -> Self {
        match (self, part) {
            (&Self::Bytes { space, .. }, Part::Bytes(range)) => Self::Bytes { space, range },
            (Self::Texels(texels), Part::Texels(run, rect)) => {
                let size = texels.area.map_or([u32::MAX; 2], |area| area.size);
                Self::Texels(Texels { run, area: rect.map(|rect| Area { rect, size }), ..*texels })
            }
            _ => self.clone(),
        }
    }

    /// The subresources or bytes that it spans, and which shadow they are in.
    fn span(&self) -> ((bool, u32), std::ops::Range<u64>) {
        match self {
            Self::Bytes { space, range } => ((false, space.0), range.clone()),
            Self::Texels(Texels { surface, run, .. }) => {
                ((true, surface.0), run.start.into()..run.end.into())
            }
        }
    }

    /// Whether they share a byte or a subresource.
    pub fn meets(&self, other: &Self) -> bool {
        let ((a, ours), (b, theirs)) = (self.span(), other.span());
        a == b && !crate::range_map::overlap(&ours, &theirs).is_empty()
    }

    /// Whether this spans all the bytes or subresources of `other`.
    pub fn spans(&self, other: &Self) -> bool {
        let ((a, ours), (b, theirs)) = (self.span(), other.span());
        a == b && crate::range_map::encloses(&ours, &theirs)
    }
}
