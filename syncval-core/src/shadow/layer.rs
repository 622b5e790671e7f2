//! The shadow of one image subresource: one cell, until rectangles of it come to differ.

use super::detail::Detail;
use super::few::Few;
use super::{Access, Area, Cell, Flags, Mark, Marker, PassTags, Rect, Write};
use crate::clock::{Settled, Tag};

#[derive(Clone, Debug, Default)]
pub struct Layer {
    /// Stands for every texel that no patch holds.
    base: Cell,
    /// Kept when it empties, so that a partial render area allocates once.
    detail: Option<Box<Detail>>,
}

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
            ([], Some(area)) if access.overwrites() => return Some(detail.start_patch(*area)),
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

    /// Whether it has at most one patch, and `allows` is true of each cell.
    #[inline(always)]
    pub fn is_simple_and(&self, allows: impl Fn(&Cell) -> bool) -> bool {
        let Some(Detail { patches, spill, .. }) = self.detail.as_deref() else {
            return allows(&self.base);
        };
        let allows_patches = match &patches[..] {
            [] => true,
            [(_, only)] => allows(only),
            _ => false,
        };
        allows_patches && (spill.main_write().is_none() || allows(spill)) && allows(&self.base)
    }

    /// The cell for the spill at `tag`, if each cell `allows` it.
    pub fn spill_if(&mut self, tag: Tag, allows: &dyn Fn(&Cell) -> bool) -> Option<&mut Cell> {
        let detail = self.detail.as_mut()?;
        detail.allows_spill(&self.base, tag, allows).then_some(&mut detail.spill)
    }

    /// All that a spill meets beside the [only write](Self::only_write) of an area, and its own cell.
    #[inline(always)]
    pub fn base_and_spill(&mut self) -> Option<(&Cell, &mut Cell)> {
        Some((&self.base, &mut self.detail.as_mut()?.spill))
    }

    /// [`Cell::replace_write`] for all of it.
    #[inline(always)]
    pub fn replace_write(&mut self, write: &Access, marks: &[Mark]) -> bool {
        let is_done = self.base.replace_write(write, marks);
        if is_done && let Some(detail) = &mut self.detail {
            detail.clear();
        }
        is_done
    }

    /// Records a write that [overwrites](Access::overwrites) `area` of its [sole cell](Self::sole_cell).
    /// Gives false if it has never had a patch.
    #[inline(always)]
    pub fn write_first_patch(&mut self, area: Area, write: &Access) -> bool {
        self.detail.as_mut().is_some_and(|detail| detail.start_patch(area).write_first(write))
    }

    /// Records a write of all of it that [overwrites](Access::overwrites).
    #[inline(always)]
    pub fn overwrite(&mut self, write: &Access, marks: &[Mark]) {
        if let Some(detail) = &mut self.detail {
            detail.clear();
        }
        self.base.record(write, marks, None);
    }

    /// With `only_spill`, marks only what spilled into it.
    pub fn mark(&mut self, marker: &Marker<'_>, only_spill: bool) {
        if !only_spill {
            marker.apply(&mut self.base);
        }
        if let Some(detail) = &mut self.detail {
            marker.apply(&mut detail.spill);
            if !only_spill {
                detail.mark(marker);
            }
        }
    }

    pub fn for_each_cell(&mut self, mut each: impl FnMut(&mut Cell)) {
        each(&mut self.base);
        if let Some(detail) = &mut self.detail {
            each(&mut detail.spill);
            detail.patches.iter_mut().for_each(|(_, cell)| each(cell));
        }
    }

    /// Drops the finished reads, and the patches that the base then [takes in](Cell::takes_in).
    pub fn rejoin(&mut self, settled: &Settled) {
        self.base.drop_settled_reads(settled);
        if let Some(detail) = &mut self.detail {
            detail.retain(|patch| {
                patch.drop_settled_reads(settled);
                !self.base.takes_in(patch, settled)
            });
        }
    }

    /// Its one cell, if no texel differs from another.
    #[inline(always)]
    pub fn sole_cell(&self) -> Option<&Cell> {
        match &self.detail {
            Some(detail) if !detail.patches.is_empty() || !detail.spill.writes.is_empty() => None,
            _ => Some(&self.base),
        }
    }

    #[inline(always)]
    pub fn sole_cell_mut(&mut self) -> Option<&mut Cell> {
        self.sole_cell().is_some().then_some(&mut self.base)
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
        self.detail.get_or_insert_default().record(area, &self.base, access, marks, pass);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::clock::{Lane, Settled, Stamp, Tag, Work};
    use crate::hazard::Doubt;
    use crate::shadow::Judge;
    use crate::stage::{Kind, Scope};
    use crate::test_random::Random;

    const SIDE: u32 = 24;
    const LANE: Lane = Lane(1);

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

    fn scope_of(kind: Kind) -> Scope {
        Scope { stages: kind.stage().set(), kinds: kind.set() }
    }

    /// A barrier at `tag` that makes the writes of one kind visible to the reads of one kind.
    fn random_barrier(random: &mut Random, tag: Tag) -> (Stamp, Mark) {
        let src = [Kind::COPY_WRITE, Kind::BLIT_WRITE][random.below(2) as usize];
        let dst = [Kind::COPY_READ, Kind::BLIT_READ][random.below(2) as usize];
        let doubt = (random.below(6) == 0).then_some(Doubt::OwnershipStages);
        let own = Stamp { doubt, ..Stamp::first_half(Work::before(LANE, tag), scope_of(src)) };
        let local = random.below(8) == 0;
        (own, Mark { tag, dst: scope_of(dst), lane: LANE, local, doubt: None })
    }

    #[test]
    fn marks_agree_with_a_cell_for_each_texel() {
        let settled = &Settled::default();
        for seed in 0..40 {
            let mut random = Random::new(seed);
            let mut layer = Layer::default();
            let mut plain = vec![Cell::default(); (SIDE * SIDE) as usize];
            for tag in (1..150).map(Tag) {
                if random.below(2) == 0 {
                    let kinds = [Kind::COPY_READ, Kind::COPY_WRITE, Kind::BLIT_WRITE];
                    let kind = kinds[random.below(3) as usize];
                    let mut access = Access {
                        tag,
                        kind,
                        stage: kind.stage(),
                        lane: LANE,
                        ..Access::placeholder()
                    };
                    access.flags.set(Flags::POSSIBLE, random.below(3) == 0);
                    let area = random_area(&mut random);
                    match layer.only_cell(&area, &access) {
                        Some(cell) => cell.record(&access, &[], None),
                        None => layer.record(area, &access, &[], None),
                    }
                    texels(area).for_each(|at| plain[at].record(&access, &[], None));
                    continue;
                }
                let (own, mark) = random_barrier(&mut random, tag);
                let first_half = Judge {
                    stamps: [&[own], &[]],
                    is_first_half: true,
                    settled,
                    lane: LANE,
                    pass: None,
                    capture_began: Tag::END,
                    last_unseen: Tag::START,
                };
                let marker = Marker { first_half, mark };
                layer.mark(&marker, false);
                plain.iter_mut().for_each(|cell| marker.apply(cell));

                // The base comes last, and stands for the texels that no patch has claimed.
                let mut found = vec![None; plain.len()];
                layer.visit(&None, |cell, rect| {
                    for at in texels(rect.map(|rect| Area { rect, size: [SIDE; 2] })) {
                        found[at].get_or_insert(*cell == plain[at]);
                    }
                });
                assert!(found.iter().all(|it| *it == Some(true)), "seed {seed}, {tag:?}");
            }
        }
    }
}
