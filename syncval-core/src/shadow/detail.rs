//! The rectangles of one subresource that differ from the rest of it.

use smallvec::SmallVec;

use super::grid::Grid;
use super::{Access, Area, Cell, Mark, Marker, PassTags, Rect};
use crate::clock::Tag;

#[derive(Clone, Debug, Default)]
pub struct Detail {
    /// Disjoint. One with an empty rectangle has been removed.
    pub patches: Vec<(Rect, Cell)>,
    removed: usize,
    pub size: [u32; 2],
    /// The patch that was last recorded into, which the next steps mostly touch too.
    latest: u32,
    /// Empty until there are many patches.
    grid: Grid,
    /// Writes that may have run past their own area or aspect into this subresource.
    pub spill: Cell,
    /// None unless there are many patches.
    walks: Vec<Walk>,
}

/// A step that had to visit every patch. When its like comes again, as it does after each tile of an
/// atlas, only what has been recorded since needs a visit.
#[derive(Clone, Debug)]
struct Walk {
    by: Walker,
    left: Vec<Rect>,
}

#[derive(Clone, Copy, Debug)]
enum Walker {
    Barrier(Mark),
    /// One that came after all. So does whatever comes after it.
    Spill(Tag),
}

type Found = SmallVec<[u32; 8]>;

impl Detail {
    const FEW: usize = if cfg!(test) { 4 } else { 24 };
    const WALKS_KEPT: usize = 4;

    /// Calls `each` with the patches that `asked` meets, and with `base` unless they cover it.
    #[inline(never)]
    pub fn visit(
        &self,
        base: &Cell,
        asked: Option<Rect>,
        mut each: impl FnMut(&Cell, Option<Rect>),
    ) {
        let rect = asked.unwrap_or(Rect::of_size(self.size));
        let mut bare = rect.texels();
        for at in self.meeting(&rect) {
            let (patch, cell) = &self.patches[at as usize];
            let part = patch.overlap(&rect);
            bare -= part.texels();
            each(cell, Some(part));
        }
        if bare > 0 {
            each(base, asked);
        }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        match &self.patches[..] {
            [] => {}
            // To drop it would be a call that finds nothing to do.
            [(_, only)] if !only.owns_memory() => std::mem::forget(self.patches.pop()),
            _ => self.patches.clear(),
        }
        if !self.grid.is_empty() {
            self.grid.clear();
            self.walks.clear();
        }
        self.removed = 0;
        self.spill.clear_writes();
    }

    /// Gives the cell of a first patch, for a write that will overwrite it.
    #[inline(always)]
    pub fn start_patch(&mut self, area: Area) -> &mut Cell {
        debug_assert!(self.patches.is_empty());
        self.size = area.size;
        // Unlike `push`, this builds it in place.
        self.patches.resize_with(1, Default::default);
        let (rect, cell) = &mut self.patches[0];
        *rect = area.rect;
        cell
    }

    pub fn record_everywhere(&mut self, access: &Access, marks: &[Mark], pass: Option<PassTags>) {
        if access.overwrites() {
            return self.clear();
        }
        self.walks.clear();
        for (_, cell) in self.patches.iter_mut().filter(|(rect, _)| !rect.is_empty()) {
            cell.record(access, marks, pass);
        }
    }

    pub fn record(
        &mut self,
        Area { rect, size }: Area,
        base: &Cell,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        self.size = size;
        self.walks.retain_mut(|walk| {
            if walk.left.last() != Some(&rect) {
                walk.left.push(rect);
            }
            walk.left.len() <= self.patches.len()
        });
        let found = self.meeting(&rect);
        if let [only] = found[..]
            && self.patches[only as usize].0 == rect
        {
            self.latest = only;
            return self.patches[only as usize].1.record(access, marks, pass);
        }
        self.carve(&found, rect, base, access.overwrites(), |cell| {
            cell.record(access, marks, pass)
        });
    }

    /// Gives back to the base the patches for which `keep` is false.
    pub fn retain(&mut self, mut keep: impl FnMut(&mut Cell) -> bool) {
        let before = self.patches.len();
        self.patches.retain_mut(|(rect, cell)| !rect.is_empty() && keep(cell));
        if self.patches.len() < before {
            self.rebuild();
        }
    }

    /// Leaves a barrier's mark on the patches.
    pub fn mark(&mut self, marker: &Marker<'_>) {
        if self.grid.is_empty() || marker.mark.local {
            return self.patches.iter_mut().for_each(|(_, cell)| marker.apply(cell));
        }
        let is_alike = |by| matches!(by, Walker::Barrier(old) if old.is_repeated_by(&marker.mark));
        let (found, mut left) = self.resume(is_alike);
        for at in found {
            let (rect, cell) = &mut self.patches[at as usize];
            let (wanted, complete) = marker.survey(cell);
            if wanted {
                marker.apply(cell);
            }
            left.extend((!complete).then_some(*rect));
        }
        self.keep(Walk { by: Walker::Barrier(marker.mark), left });
    }

    /// Whether each cell `allows` the spill at `tag`, which is then to be recorded.
    #[inline(never)]
    pub fn allows_spill(&mut self, base: &Cell, tag: Tag, allows: &dyn Fn(&Cell) -> bool) -> bool {
        if !allows(&self.spill) || !allows(base) {
            return false;
        }
        let last = self.spill.writes.last().map(|write| write.access.tag);
        let (found, left) = self.resume(|by| matches!(by, Walker::Spill(tag) if Some(tag) == last));
        let is_allowed = found.iter().all(|&at| allows(&self.patches[at as usize].1));
        if is_allowed {
            self.keep(Walk { by: Walker::Spill(tag), left });
        }
        is_allowed
    }

    /// Takes the last walk that `is_alike`. Gives the patches that it left, or all if there was
    /// none; and an empty list for the next.
    fn resume(&mut self, is_alike: impl Fn(Walker) -> bool) -> (Found, Vec<Rect>) {
        let Some(at) = self.walks.iter().rposition(|walk| is_alike(walk.by)) else {
            return (self.meeting(&Rect::of_size(self.size)), Vec::new());
        };
        let mut left = self.walks.remove(at).left;
        let mut found: Found = left.drain(..).flat_map(|rect| self.meeting(&rect)).collect();
        found.sort_unstable();
        found.dedup();
        (found, left)
    }

    fn keep(&mut self, walk: Walk) {
        if self.walks.len() == Self::WALKS_KEPT {
            self.walks.remove(0);
        }
        if !self.grid.is_empty() && self.patches.len() > 1 {
            self.walks.push(walk);
        }
    }

    /// Makes `rect` a union of patches, one alone with `merge`, and changes each.
    fn carve(
        &mut self,
        found: &[u32],
        rect: Rect,
        base: &Cell,
        merge: bool,
        change: impl Fn(&mut Cell),
    ) {
        let mut inside = SmallVec::<[Rect; 8]>::new();
        for &at in found {
            let whole = self.patches[at as usize].0;
            let part = whole.overlap(&rect);
            for rest in whole.around(&part) {
                self.add(rest, self.patches[at as usize].1.clone());
            }
            if merge {
                self.patches[at as usize] = Default::default();
                self.removed += 1;
            } else {
                self.patches[at as usize].0 = part;
                change(&mut self.patches[at as usize].1);
                inside.push(part);
            }
        }
        let mut bare = SmallVec::<[Rect; 4]>::new();
        if inside.iter().map(Rect::texels).sum::<u64>() < rect.texels() {
            bare.push(rect);
        }
        for part in inside {
            for piece in std::mem::take(&mut bare) {
                match piece.overlap(&part) {
                    hole if hole.is_empty() => bare.push(piece),
                    hole => bare.extend(piece.around(&hole)),
                }
            }
        }
        for piece in bare {
            let mut cell = if merge { Cell::default() } else { base.clone() };
            change(&mut cell);
            self.add(piece, cell);
        }
        self.latest = (self.patches.len() as u32).wrapping_sub(1);
        let room = if self.grid.is_empty() { Self::FEW } else { self.grid.room() };
        if self.patches.len() > room || self.removed > self.patches.len() / 2 + Self::FEW {
            self.rebuild();
        }
    }

    fn add(&mut self, rect: Rect, cell: Cell) {
        if !self.grid.is_empty() {
            self.grid.add(self.patches.len() as u32, &rect);
        }
        self.patches.push((rect, cell));
    }

    fn rebuild(&mut self) {
        self.patches.retain(|(rect, _)| !rect.is_empty());
        self.walks.clear();
        self.removed = 0;
        if self.patches.len() <= Self::FEW {
            return self.grid.clear();
        }
        self.grid.lay_out(self.size, self.patches.len());
        (0..).zip(&self.patches).for_each(|(at, (rect, _))| self.grid.add(at, rect));
    }

    fn meeting(&self, rect: &Rect) -> Found {
        let mut found = Found::new();
        if self.patches.get(self.latest as usize).is_some_and(|(latest, _)| latest == rect) {
            found.push(self.latest);
            return found;
        }
        let consider = |at: u32| {
            if !self.patches[at as usize].0.overlap(rect).is_empty() {
                found.push(at);
            }
        };
        if self.grid.is_empty() || *rect == Rect::of_size(self.size) {
            (0..self.patches.len() as u32).for_each(consider);
            return found;
        }
        self.grid.near(rect, consider);
        if found.len() > 1 {
            found.sort_unstable();
            found.dedup();
        }
        found
    }
}
