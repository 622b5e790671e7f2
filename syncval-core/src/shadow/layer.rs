//! The shadow of one image subresource: one cell, until rectangles of it come to differ.

use super::Cell;
use super::patches::Patches;
use crate::base::Area;

/// A run of bytes is a layer that never has patches.
#[derive(Clone, Debug, Default)]
pub struct Layer {
    /// Stands for every texel that no patch holds.
    base: Cell,
    /// Kept when it empties, so that a partial render area allocates once.
    patches: Option<Box<Patches>>,
}

impl Layer {
    /// How many cells it has.
    pub fn len(&self) -> usize {
        1 + self.patches.as_ref().map_or(0, |patches| patches.len())
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 1 && self.base.is_empty()
    }

    /// Its one cell, if no texel differs from another.
    pub fn sole_cell(&self) -> Option<&Cell> {
        (self.len() == 1).then_some(&self.base)
    }

    /// The cell that stands for just `area`, if that is quickly found.
    pub fn cell_of(&mut self, area: Option<Area>) -> Option<&mut Cell> {
        match area {
            None => (self.len() == 1).then_some(&mut self.base),
            Some(area) => self.patches.as_mut()?.latest_mut(area.rect),
        }
    }

    /// Calls `each` with every cell that `area` meets, and the part that it meets. The base comes
    /// last, and stands for what the others leave of its part.
    pub fn visit(&self, area: Option<Area>, mut each: impl FnMut(&Cell, Option<Area>)) {
        match &self.patches {
            Some(patches) if patches.len() > 0 => patches.visit(&self.base, area, each),
            _ => each(&self.base, area),
        }
    }

    /// Changes the cells of `area`. With `merge`, it becomes one cell, and those in it may be lost.
    pub fn update(&mut self, area: Option<Area>, merge: bool, change: impl Fn(&mut Cell)) {
        if let Some(area) = area {
            return self.patches.get_or_insert_default().update(area, &self.base, merge, change);
        }
        if let Some(patches) = self.patches.as_mut().filter(|_| merge) {
            patches.clear();
        }
        self.cells_mut().for_each(change);
    }

    pub fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        let patches = self.patches.iter_mut().flat_map(|patches| patches.cells_mut());
        std::iter::once(&mut self.base).chain(patches)
    }

    /// Drops the patches that the base `takes_in`.
    pub fn join(&mut self, mut takes_in: impl FnMut(&mut Cell, &Cell) -> bool) {
        if let Some(patches) = &mut self.patches {
            patches.retain(|patch| !takes_in(&mut self.base, patch));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::base::test_random::Random;
    use crate::base::{Access, Kind, Rect, Tag};
    use crate::shadow::Record;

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
                let record = Record::new(&access, None);
                layer.update(area, access.overwrites(), |cell| cell.record(record));
                texels(area).for_each(|at| plain[at].record(record));

                let asked = random_area(&mut random);
                let mut found = BTreeSet::new();
                layer.visit(asked, |cell, _| found.extend(cell.accesses().map(|old| old.tag)));
                let expected = texels(asked).flat_map(|at| plain[at].accesses().map(|old| old.tag));
                assert_eq!(found, expected.collect(), "seed {seed}, step {step}");
            }
        }
    }
}
