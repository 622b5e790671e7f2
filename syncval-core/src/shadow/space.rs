//! The shadow of one allocation or surface.
//!
//! A read or a possible write over many cells would have to go into each. It goes into a *tier*
//! above them instead, where it meets few. A location's past is then its cell in every tier, less
//! what the lowest has overwritten since.

use smallvec::SmallVec;

use super::finished::{Asker, Finished};
use super::level::Level;
use super::memo::{Change, Memos, Visit};
use super::trail::{Saved, Trail};
use super::{Cell, Judge, Marker, Record};
use crate::base::{Access, Flags, Target, Use};

#[derive(Debug, Default)]
pub struct Space {
    pub(super) cells: Level,
    pub(super) rest: Option<Box<Rest>>,
    /// How many cells its last sweep left.
    pub(super) kept: usize,
    /// The cells made, and those visited beyond the first of each use, since then.
    pub(super) debt: usize,
}

/// What most spaces never need.
#[derive(Debug, Default)]
pub(super) struct Rest {
    /// The tiers above the cells, lowest first.
    pub wide: Vec<Level>,
    /// Stores that may have run past their own area or aspect. No read answers for those.
    pub spills: Level,
    /// They lie beneath the cells.
    pub finished: Finished,
    memos: [Memos; Tier::COUNT],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    Spills,
    Cells,
    Wide(usize),
}

impl Tier {
    const MOST_WIDE: usize = 3;
    const COUNT: usize = 2 + Self::MOST_WIDE;

    fn index(self) -> usize {
        match self {
            Self::Spills => 0,
            Self::Cells => 1,
            Self::Wide(at) => 2 + at,
        }
    }
}

/// Whether a cell holds nothing against a use, as this judge sees it.
pub trait IsClear: FnMut(&Cell, &Target, &Judge<'_>) -> bool {}

impl<F: FnMut(&Cell, &Target, &Judge<'_>) -> bool> IsClear for F {}

impl Space {
    fn rest(&mut self) -> &mut Rest {
        self.rest.get_or_insert_default()
    }

    fn wide(&self) -> &[Level] {
        self.rest.as_ref().map_or(&[], |rest| &rest.wide)
    }

    fn tiers(&self) -> impl Iterator<Item = Tier> + use<> {
        let spills = self.rest.as_ref().filter(|it| !it.spills.is_empty()).map(|_| Tier::Spills);
        spills.into_iter().chain([Tier::Cells]).chain((0..self.wide().len()).map(Tier::Wide))
    }

    fn level(&self, tier: Tier) -> &Level {
        match (tier, &self.rest) {
            (Tier::Spills, Some(rest)) => &rest.spills,
            (Tier::Wide(at), _) => &self.wide()[at],
            _ => &self.cells,
        }
    }

    pub(super) fn level_mut(&mut self, tier: Tier) -> &mut Level {
        match tier {
            Tier::Spills => &mut self.rest().spills,
            Tier::Cells => &mut self.cells,
            Tier::Wide(at) => {
                let wide = &mut self.rest().wide;
                wide.resize_with(wide.len().max(at + 1), Level::default);
                &mut wide[at]
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.tiers().all(|tier| self.level(tier).is_empty())
    }

    /// The one cell that holds the whole past of `target`, if that is quickly found.
    pub fn sole_cell(&self, target: &Target) -> Option<&Cell> {
        let is_plain =
            self.rest.as_ref().is_none_or(|it| it.wide.is_empty() && it.spills.is_empty());
        self.cells.sole_cell(target).filter(|_| is_plain)
    }

    /// Calls `each` with the whole past of every part of `target` that has one.
    pub fn visit(&self, target: &Target, mut each: impl FnMut(&Cell, Target)) {
        if let Some(rest) = &self.rest {
            rest.spills.visit(target, &mut each);
        }
        self.visit_under(self.wide(), &Cell::default(), target, &mut each);
    }

    fn visit_under(
        &self,
        tiers: &[Level],
        above: &Cell,
        target: &Target,
        each: &mut dyn FnMut(&Cell, Target),
    ) {
        let with_above = |cell: &Cell| {
            let mut all = cell.clone();
            all.absorb(above);
            all
        };
        match tiers {
            [] if above.is_empty() => self.cells.visit(target, each),
            [] => self.cells.visit_with_gaps(target, |cell, part| each(&with_above(cell), part)),
            [lower @ .., top] => top.visit_with_gaps(target, |cell, part| {
                self.visit_under(lower, &with_above(cell), &part, each)
            }),
        }
    }

    /// Shows `each` the cells of every tier as they are kept, with what was overwritten since.
    pub fn visit_tiers(&self, target: &Target, mut each: impl FnMut(&Cell, Target)) {
        self.tiers().for_each(|tier| self.level(tier).visit(target, &mut each));
    }

    /// Adds to `suspects` the parts of the target that need a [visit](Self::visit). More accesses
    /// in a cell can only excuse a write, so a part is clear if each tier is on its own.
    pub fn screen(
        &mut self,
        (it, judge): (&Use, &Judge<'_>),
        wide: usize,
        trail: &mut Trail,
        mut is_clear: impl IsClear,
        suspects: &mut Vec<Target>,
    ) {
        let target = &it.target;
        // Cells that are about to be overwritten have paid for their visit.
        let may_recur =
            !(it.access.overwrites() && it.access.is_recorded()) && target.area.is_none();
        for tier in self.tiers() {
            let level = self.level(tier);
            if may_recur && level.has_more_than(wide, &target.range) {
                trail.push(|| Saved::Memos(target.space));
                self.screen_changed(tier, (it, judge), &mut is_clear, suspects);
                continue;
            }
            let mut visited = 0_usize;
            level.visit(target, |cell, part| {
                visited += 1;
                suspects.extend((!is_clear(cell, &part, judge)).then_some(part));
            });
            self.debt += visited.saturating_sub(usize::from(!matches!(tier, Tier::Wide(_))));
        }
        if !self.wide().is_empty() {
            suspects.sort_by_key(|part| part.range.start);
        }
    }

    fn screen_changed(
        &mut self,
        tier: Tier,
        (it, judge): (&Use, &Judge<'_>),
        is_clear: &mut impl IsClear,
        suspects: &mut Vec<Target>,
    ) {
        let memos = &mut self.rest().memos[tier.index()];
        let (mut memo, parts) = memos.take(Visit::Judge(it, judge), &it.target);
        let (lasting, mut visited) = (judge.lasting(), 0);
        for part in &parts {
            self.level(tier).visit(part, |cell, part| {
                visited += 1;
                if is_clear(cell, &part, &lasting) {
                    return;
                }
                // A read in another tier may answer for its write.
                let mut is_excused = !self.wide().is_empty();
                if is_excused {
                    self.visit(&part, |cell, part| is_excused &= is_clear(cell, &part, &lasting));
                }
                if !is_excused {
                    suspects.extend((!is_clear(cell, &part, judge)).then(|| part.clone()));
                    memo.revisit(part);
                }
            });
        }
        self.debt += visited;
        self.rest().memos[tier.index()].keep(memo);
    }

    pub fn record(&mut self, target: &Target, record: Record<'_>, wide: usize, trail: &mut Trail) {
        let is_plain = self.rest.is_none() && !trail.is_kept();
        if is_plain
            && !record.access.flags.contains(Flags::SPILL)
            && let Some(cell) = self.cells.cell_of(target)
        {
            return cell.record(record);
        }
        let tier = self.tier_for(target, record.access, wide);
        self.will_change(tier, target, Change::by(record.access), trail);
        let level = self.level_mut(tier);
        match level.cell_of(target) {
            Some(cell) => cell.record(record),
            None => {
                level.record(target, record);
                self.debt += 1;
            }
        }
        if record.access.overwrites() && target.area.is_none() {
            self.remove(Tier::Spills, target, trail);
        }
    }

    /// The lowest in which the access meets few cells.
    fn tier_for(&self, target: &Target, access: &Access, wide: usize) -> Tier {
        if access.flags.contains(Flags::SPILL) {
            return Tier::Spills;
        }
        let is_crowded = |level: &Level| {
            level.sole_cell(target).is_none() && level.has_more_than(wide, &target.range)
        };
        if access.erases() || target.area.is_some() || !is_crowded(&self.cells) {
            return Tier::Cells;
        }
        let crowded = self.wide().iter().take_while(|level| is_crowded(level)).count();
        Tier::Wide(crowded.min(Tier::MOST_WIDE - 1))
    }

    /// Leaves a barrier's mark. With `only_spills`, only on what spilled in from another aspect.
    pub fn mark(
        &mut self,
        target: &Target,
        (marker, only_spills): (&Marker<'_>, bool),
        wide: usize,
        trail: &mut Trail,
    ) -> Marked {
        if marker.is_for_host() {
            self.unpack(target, &[Asker::Host], trail);
        }
        let mut marked = Marked { any: false, all: true };
        for tier in self.tiers().filter(|&tier| tier == Tier::Spills || !only_spills) {
            let is_wide = !marker.mark.local && self.level(tier).has_more_than(wide, &target.range);
            let (mut memo, parts) = match is_wide {
                true => {
                    trail.push(|| Saved::Memos(target.space));
                    let (memo, parts) =
                        self.rest().memos[tier.index()].take(Visit::Mark(marker), target);
                    (Some(memo), parts)
                }
                false => (None, Vec::new()),
            };
            let mut wanted = SmallVec::<[Target; 2]>::new();
            for part in if is_wide { &parts[..] } else { std::slice::from_ref(target) } {
                self.level(tier).visit(part, |cell, part| {
                    let survey = marker.survey(cell);
                    marked.all &= survey.is_complete;
                    if let Some(memo) = memo.as_mut().filter(|_| !survey.is_complete) {
                        memo.left_unmarked(part.clone());
                    }
                    wanted.extend(survey.is_wanted.then_some(part));
                });
            }
            for part in &wanted {
                self.will_change(tier, part, Change::Marked, trail);
                self.level_mut(tier).update(part, false, |cell| marker.apply(cell));
            }
            marked.any |= !wanted.is_empty();
            if let Some(memo) = memo {
                marked.all &= !memo.has_unmarked();
                self.rest().memos[tier.index()].keep(memo);
            }
        }
        marked
    }

    /// Moves the finished writes that `askers` may ask about back into the cells.
    pub fn unpack(&mut self, target: &Target, askers: &[Asker], trail: &mut Trail) {
        let Some(rest) = self.rest.as_mut().filter(|it| !it.finished.is_empty()) else { return };
        let mut found = Vec::new();
        for &asker in askers {
            rest.finished.remove_for(asker, &target.range, |packed| found.push(packed));
        }
        for packed in found {
            let part = target.over(packed.range.clone());
            let older = Cell { writes: [(*packed.write).clone()].into(), reads: SmallVec::new() };
            trail.push(|| Saved::Finished(target.space, packed));
            self.will_change(Tier::Cells, &part, Change::Written, trail);
            self.cells.update(&part, false, |cell| cell.absorb(&older));
            self.debt += 1;
        }
    }

    /// Drops the accesses under `target` for which `is_stale` is true.
    pub fn forget(
        &mut self,
        target: &Target,
        is_stale: impl Fn(&Access) -> bool,
        trail: &mut Trail,
    ) {
        self.unpack(target, &[Asker::Host, Asker::OtherFamily], trail);
        for tier in self.tiers() {
            let mut stale = SmallVec::<[_; 1]>::new();
            self.level(tier).visit(target, |cell, part| {
                if cell.accesses().any(&is_stale) {
                    let mut left = cell.clone();
                    left.retain(|access| !is_stale(access));
                    stale.push((part, left));
                }
            });
            for (part, left) in stale {
                self.will_change(tier, &part, Change::Written, trail);
                self.level_mut(tier).put(&part, &left);
                self.debt = self.debt.saturating_sub(1);
            }
        }
    }

    /// Drops the whole past of `target`, which an image has overwritten.
    pub fn erase(&mut self, target: &Target, trail: &mut Trail) {
        self.tiers().for_each(|tier| self.remove(tier, target, trail));
        if let Some(rest) = &mut self.rest {
            let save = |packed| trail.push(|| Saved::Finished(target.space, packed));
            rest.finished.remove(&target.range, save);
        }
    }

    fn remove(&mut self, tier: Tier, target: &Target, trail: &mut Trail) {
        if self.tiers().any(|it| it == tier) {
            self.save(tier, target, trail);
            self.level_mut(tier).remove(target.range.clone());
        }
    }

    fn will_change(&mut self, tier: Tier, target: &Target, change: Change, trail: &mut Trail) {
        self.save(tier, target, trail);
        if let Some(rest) = &mut self.rest {
            rest.memos[tier.index()].note(target, change, self.kept + self.debt);
        }
    }

    fn save(&mut self, tier: Tier, target: &Target, trail: &mut Trail) {
        if trail.is_kept() {
            self.level_mut(tier).visit_with_gaps(target, |cell, part| {
                trail.push(|| Saved::Cell(tier, part, cell.clone()))
            });
        }
    }

    pub(super) fn finished_mut(&mut self) -> &mut Finished {
        &mut self.rest().finished
    }

    pub(super) fn forget_memos(&mut self) {
        self.rest.iter_mut().flat_map(|rest| &mut rest.memos).for_each(Memos::clear);
    }
}

/// Which of the writes in its range a barrier has marked.
#[derive(Clone, Copy, Debug)]
pub struct Marked {
    /// It has left some mark.
    pub any: bool,
    /// None is left without.
    pub all: bool,
}
