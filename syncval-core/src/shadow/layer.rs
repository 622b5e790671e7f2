//! The shadow of one image subresource: one cell, until rectangles of it come to differ.

use smallvec::SmallVec;

use super::few::Few;
use super::{Access, Cell, Flags, Mark, PassTags, Write};
use crate::range_map::overlap;

/// Texels from (`x0`, `y0`) up to but not including (`x1`, `y1`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x0: u32,
    pub y0: u32,
    pub x1: u32,
    pub y1: u32,
}

impl Rect {
    pub const fn of_size([x1, y1]: [u32; 2]) -> Self {
        Self { x0: 0, y0: 0, x1, y1 }
    }

    pub fn is_empty(&self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    #[inline]
    pub fn overlap(&self, other: &Self) -> Self {
        let x = overlap(&(self.x0..self.x1), &(other.x0..other.x1));
        let y = overlap(&(self.y0..self.y1), &(other.y0..other.y1));
        Self { x0: x.start, y0: y.start, x1: x.end, y1: y.end }
    }

    fn texels(&self) -> u64 {
        u64::from(self.x1.saturating_sub(self.x0)) * u64::from(self.y1.saturating_sub(self.y0))
    }

    /// What is left when `hole`, which lies within this, is cut out.
    fn around(&self, hole: &Self) -> impl Iterator<Item = Self> + use<> {
        let parts = [
            Self { y1: hole.y0, ..*self },
            Self { y0: hole.y1, ..*self },
            Self { x0: self.x0, x1: hole.x0, ..*hole },
            Self { x0: hole.x1, x1: self.x1, ..*hole },
        ];
        parts.into_iter().filter(|part| !part.is_empty())
    }
}

/// A rectangle that is less than all of a subresource of this size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub rect: Rect,
    pub size: [u32; 2],
}

#[derive(Clone, Debug, Default)]
pub struct Layer {
    /// Stands for every texel that no patch holds.
    base: Cell,
    /// Kept when it empties, so that a partial render area allocates once.
    detail: Option<Box<Detail>>,
}

#[derive(Clone, Debug, Default)]
struct Detail {
    /// Disjoint. One with an empty rectangle has been removed.
    patches: Vec<(Rect, Cell)>,
    removed: usize,
    size: [u32; 2],
    /// Once there are many patches, those that may meet each square of a grid.
    grid: Vec<SmallVec<[u32; 4]>>,
    /// The grid has this many squares along each side.
    side: u32,
    /// Writes that may have run past their own area or aspect into this subresource.
    spill: Cell,
}

type Found = SmallVec<[u32; 8]>;

impl Layer {
    /// Calls `each` with every cell that `area` meets, and the part that it meets.
    #[inline(always)]
    pub fn visit(&self, area: &Option<Area>, mut each: impl FnMut(&Cell, Option<Rect>)) {
        let asked = || area.as_ref().map(|area| area.rect);
        if let Some(detail) = &self.detail {
            if !matches!(detail.spill.writes, Few::None) {
                each(&detail.spill, asked());
            }
            match (&detail.patches[..], area) {
                ([], _) => {}
                ([(rect, cell)], None) => each(cell, Some(*rect)),
                ([(rect, cell)], Some(area)) if *rect == area.rect => return each(cell, asked()),
                _ => return detail.visit(&self.base, asked(), each),
            }
        }
        each(&self.base, asked());
    }

    /// The cell that `access` goes to, if there is just one and it stands for nothing else. It may
    /// add a first patch, or drop a last.
    #[inline(always)]
    pub fn only_cell(&mut self, area: &Option<Area>, access: &Access) -> Option<&mut Cell> {
        let spills = access.flags.contains(Flags::SPILL);
        let Some(detail) = &mut self.detail else {
            return (area.is_none() && !spills).then_some(&mut self.base);
        };
        if spills {
            return Some(&mut detail.spill);
        }
        match (&mut detail.patches[..], area) {
            ([(rect, _)], Some(area)) if *rect == area.rect => {}
            ([] | [_], None) if access.overwrites() => {
                detail.clear();
                return Some(&mut self.base);
            }
            ([], None) => return Some(&mut self.base),
            ([], Some(area)) if access.overwrites() => {
                detail.size = area.size;
                detail.patches.extend(std::iter::once_with(|| (area.rect, Cell::default())));
            }
            _ => return None,
        }
        Some(&mut detail.patches[0].1)
    }

    /// The one access that `area` has seen, if that is a write of just that area.
    #[inline(always)]
    pub fn only_write(&mut self, area: &Option<Area>) -> Option<&mut Write> {
        let Some(detail) = &mut self.detail else {
            return self.base.only_write().filter(|_| area.is_none());
        };
        match (&detail.spill.writes, &mut detail.patches[..], area) {
            (Few::None, [], None) => self.base.only_write(),
            (Few::None, [(rect, cell)], Some(area)) if *rect == area.rect => cell.only_write(),
            _ => None,
        }
    }

    /// Like [`only_cell`](Self::only_cell), if it has at most one patch and each cell `allows` it.
    #[inline(always)]
    pub fn only_cell_if(
        &mut self,
        area: &Option<Area>,
        access: &Access,
        allows: impl Fn(&Cell) -> bool,
    ) -> Option<&mut Cell> {
        let allowed = match self.detail.as_deref() {
            None => allows(&self.base),
            Some(Detail { patches, spill, .. }) => {
                (spill.main_write().is_none() || allows(spill))
                    && match &patches[..] {
                        [] => allows(&self.base),
                        [(_, patch)] => allows(patch) && allows(&self.base),
                        _ => false,
                    }
            }
        };
        if allowed { self.only_cell(area, access) } else { None }
    }

    pub fn for_each_cell(&mut self, mut each: impl FnMut(&mut Cell)) {
        each(&mut self.base);
        if let Some(detail) = &mut self.detail {
            each(&mut detail.spill);
            detail.patches.iter_mut().for_each(|(_, cell)| each(cell));
        }
    }

    pub fn spill(&mut self) -> Option<&mut Cell> {
        self.detail.as_mut().map(|detail| &mut detail.spill)
    }

    /// How many it has beyond the first.
    pub fn patches(&self) -> usize {
        self.detail.as_ref().map_or(0, |detail| detail.patches.len().saturating_sub(1))
    }

    /// Drops the patches if no cell has anything left to tell apart.
    pub fn shrink(&mut self) {
        let mut empty = true;
        self.for_each_cell(|cell| empty &= cell.is_empty());
        if empty {
            self.detail = None;
        }
    }

    #[inline]
    pub fn record(
        &mut self,
        area: Option<Area>,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        if access.flags.contains(Flags::SPILL) {
            return self.detail.get_or_insert_default().spill.record(access, marks, pass);
        }
        let Some(area) = area else {
            if let Some(detail) = &mut self.detail {
                detail.record_everywhere(access, marks, pass);
            }
            return self.base.record(access, marks, pass);
        };
        let detail = self.detail.get_or_insert_default();
        detail.size = area.size;
        let found = detail.meeting(&area.rect);
        if let [only] = found[..]
            && detail.patches[only as usize].0 == area.rect
        {
            return detail.patches[only as usize].1.record(access, marks, pass);
        }
        detail.carve(&found, area.rect, &self.base, access.overwrites(), |cell| {
            cell.record(access, marks, pass);
        });
    }
}

impl Detail {
    const FEW: usize = if cfg!(test) { 4 } else { 24 };

    /// Calls `each` with the patches that `asked` meets, and with `base` unless they cover it.
    #[inline(never)]
    fn visit(&self, base: &Cell, asked: Option<Rect>, mut each: impl FnMut(&Cell, Option<Rect>)) {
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
    fn clear(&mut self) {
        self.patches.clear();
        if !self.grid.is_empty() {
            self.grid.clear();
        }
        self.removed = 0;
        self.spill.writes.set(&[]);
    }

    fn record_everywhere(&mut self, access: &Access, marks: &[Mark], pass: Option<PassTags>) {
        if access.overwrites() {
            return self.clear();
        }
        for (_, cell) in self.patches.iter_mut().filter(|(rect, _)| !rect.is_empty()) {
            cell.record(access, marks, pass);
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
        let squares = if self.grid.is_empty() { Self::FEW } else { 4 * self.grid.len() };
        if self.patches.len() > squares || self.removed > self.patches.len() / 2 + Self::FEW {
            self.rebuild();
        }
    }

    fn add(&mut self, rect: Rect, cell: Cell) {
        if !self.grid.is_empty() {
            self.index(self.patches.len() as u32, rect);
        }
        self.patches.push((rect, cell));
    }

    fn index(&mut self, at: u32, rect: Rect) {
        squares(rect, self.size, self.side).for_each(|square| self.grid[square].push(at));
    }

    fn rebuild(&mut self) {
        self.patches.retain(|(rect, _)| !rect.is_empty());
        self.removed = 0;
        self.side = (self.patches.len() as u32).isqrt() + 1;
        self.grid.clear();
        self.grid.resize((self.side * self.side) as usize, SmallVec::new());
        (0..self.patches.len()).for_each(|at| self.index(at as u32, self.patches[at].0));
    }

    #[inline]
    fn meeting(&self, rect: &Rect) -> Found {
        let meets = |at: &u32| !self.patches[*at as usize].0.overlap(rect).is_empty();
        let mut found = Found::new();
        if self.grid.is_empty() || *rect == Rect::of_size(self.size) {
            (0..self.patches.len() as u32).filter(meets).for_each(|at| found.push(at));
            return found;
        }
        let near = squares(*rect, self.size, self.side).flat_map(|square| &self.grid[square]);
        near.copied().filter(meets).for_each(|at| found.push(at));
        found.sort_unstable();
        found.dedup();
        found
    }
}

/// The squares that `rect` meets, of a grid of `side` by `side` over `size`.
fn squares(rect: Rect, size: [u32; 2], side: u32) -> impl Iterator<Item = usize> {
    let along = move |texel: u32, size: u32| (texel / size.div_ceil(side).max(1)).min(side - 1);
    let rows = along(rect.y0, size[1])..=along(rect.y1 - 1, size[1]);
    let columns = along(rect.x0, size[0])..=along(rect.x1 - 1, size[0]);
    rows.flat_map(move |row| columns.clone().map(move |column| (row * side + column) as usize))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::clock::Tag;
    use crate::stage::Kind;
    use crate::test_random::Random;

    const SIDE: u32 = 24;

    fn random_area(random: &mut Random) -> Option<Area> {
        let [x, y] = [(); 2].map(|()| random.range(SIDE.into()));
        let rect =
            Rect { x0: x.start as u32, y0: y.start as u32, x1: x.end as u32, y1: y.end as u32 };
        (random.below(40) != 0).then_some(Area { rect, size: [SIDE; 2] })
    }

    fn texels(area: Option<Area>) -> impl Iterator<Item = usize> {
        let rect = area.map_or(Rect::of_size([SIDE; 2]), |area| area.rect);
        (rect.y0..rect.y1)
            .flat_map(move |y| (rect.x0..rect.x1).map(move |x| (y * SIDE + x) as usize))
    }

    #[test]
    fn agrees_with_a_cell_for_each_texel() {
        for seed in 0..60 {
            let mut random = Random::new(seed);
            let mut layer = Layer::default();
            let mut plain = vec![Cell::default(); (SIDE * SIDE) as usize];
            for step in 1..150 {
                let kind =
                    [Kind::COPY_READ, Kind::BLIT_READ, Kind::COPY_WRITE][random.below(3) as usize];
                let access =
                    Access { tag: Tag(step), kind, stage: kind.stage(), ..Access::placeholder() };
                let area = random_area(&mut random);
                match layer.only_cell(&area, &access) {
                    Some(cell) => cell.record(&access, &[], None),
                    None => layer.record(area, &access, &[], None),
                }
                texels(area).for_each(|at| plain[at].record(&access, &[], None));

                let asked = random_area(&mut random);
                let mut found = BTreeSet::new();
                layer.visit(&asked, |cell, _| found.extend(cell.accesses().map(|old| old.tag)));
                let expected = texels(asked).flat_map(|at| plain[at].accesses().map(|old| old.tag));
                assert_eq!(found, expected.collect(), "seed {seed}, step {step}");
            }
        }
    }
}
