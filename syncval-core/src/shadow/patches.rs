//! The rectangles of one subresource that differ from the rest of it.

use smallvec::SmallVec;

use super::Cell;
use super::grid::Grid;
use crate::base::{Area, Rect};

#[derive(Clone, Debug, Default)]
pub struct Patches {
    /// Disjoint. One with an empty rectangle has been removed.
    patches: Vec<(Rect, Cell)>,
    removed: usize,
    size: [u32; 2],
    /// The patch that was last changed, which the next steps mostly touch too.
    latest: u32,
    /// Empty until there are many patches.
    grid: Grid,
}

type Found = SmallVec<[u32; 8]>;

impl Patches {
    const FEW: usize = if cfg!(test) { 4 } else { 24 };

    pub fn len(&self) -> usize {
        self.patches.len() - self.removed
    }

    /// Calls `each` with the patches that `asked` meets, then with `base` unless they cover it.
    pub fn visit(
        &self,
        base: &Cell,
        asked: Option<Area>,
        mut each: impl FnMut(&Cell, Option<Area>),
    ) {
        let rect = asked.map_or(Rect::of_size(self.size), |area| area.rect);
        let mut bare = rect.texels();
        for at in self.meeting(&rect) {
            let (patch, cell) = &self.patches[at as usize];
            let part = patch.overlap(&rect);
            bare -= part.texels();
            each(cell, Some(Area { rect: part, size: self.size }));
        }
        if bare > 0 {
            each(base, asked);
        }
    }

    /// The cell of just `rect`, if that was the last to change.
    pub fn latest_mut(&mut self, rect: Rect) -> Option<&mut Cell> {
        let (latest, cell) = self.patches.get_mut(self.latest as usize)?;
        (*latest == rect).then_some(cell)
    }

    pub fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        self.patches.iter_mut().filter(|(rect, _)| !rect.is_empty()).map(|(_, cell)| cell)
    }

    pub fn clear(&mut self) {
        self.patches.clear();
        self.grid.clear();
        self.removed = 0;
    }

    /// Changes the cells of `area`. With `merge`, it becomes one cell, and those in it are lost.
    pub fn update(&mut self, area: Area, base: &Cell, merge: bool, change: impl Fn(&mut Cell)) {
        self.size = area.size;
        match self.meeting(&area.rect)[..] {
            [only] if self.patches[only as usize].0 == area.rect => {
                self.latest = only;
                change(&mut self.patches[only as usize].1);
            }
            ref found => self.carve(found, area.rect, base, merge, change),
        }
    }

    /// Gives back to the base the patches for which `keep` is false.
    pub fn retain(&mut self, mut keep: impl FnMut(&Cell) -> bool) {
        let before = self.patches.len();
        self.patches.retain(|(rect, cell)| !rect.is_empty() && keep(cell));
        if self.patches.len() < before {
            self.rebuild();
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
