//! What a use runs into in the cells under it.

use super::ownership::Owners;
use super::{Pair, footprint};
use crate::base::{Access, Flags, Kind, Order, Tag, Target, Use};
use crate::hazard::{Doubt, HazardKind};
use crate::history::Runs;
use crate::shadow::{Cell, Cover, Judge, Shadow};

/// The worst that one use runs into.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The index of the use.
    pub at: usize,
    pub prior: Access,
    pub part: Target,
    pub doubt: Option<Doubt>,
    /// Set for a fault of ownership, which is no race.
    pub ownership: Option<HazardKind>,
}

impl Conflict {
    /// Of two conflicts, the greater is reported. The latest prior access wins over an earlier
    /// one, so that a command buffer gives the same reports alone as it does in a submit.
    pub(super) fn rank(&self, current: &Access) -> impl Ord + use<> {
        (
            self.doubt.is_none(),
            self.ownership.is_none(),
            self.prior.tag,
            current.writes(),
            self.prior.writes(),
        )
    }

    fn keep_worse(worst: &mut Option<Self>, other: Self, current: &Access) {
        let Some(known) = worst else { return *worst = Some(other) };
        let is_same = other.prior == known.prior
            || other.part.is_bytes() && other.prior.tag == known.prior.tag;
        if other.rank(current) > known.rank(current) {
            *known = other;
        } else if is_same
            && (known.part.range.end, known.part.area) == (other.part.range.start, other.part.area)
        {
            known.part.range.end = other.part.range.end;
        }
    }
}

/// Why a conflict is only a warning, if it is; `None` if there is none, or it is too far-fetched to
/// report at all.
pub(super) fn weigh(
    judge: &Judge<'_>,
    prior: &Access,
    current: &Access,
    cover: Cover,
) -> Option<Option<Doubt>> {
    let uncertain = [prior, current].into_iter().find(|access| !access.is_real());
    let is_sampled_in_pass = || {
        (prior.stage, prior.lane) == (Kind::INPUT_READ.stage(), current.lane)
            && !prior.writes()
            && judge.pass.is_some_and(|tags| prior.tag >= tags.pass)
    };
    Some(match (cover, uncertain) {
        (Cover::Sure, _) | (Cover::Doubtful(_), Some(_)) => return None,
        (Cover::Doubtful(doubt), None) => Some(doubt),
        (_, Some(access)) if access.flags.contains(Flags::SPILL) => Some(Doubt::WidenedAttachment),
        (_, Some(access)) if access.kind == Kind::TRANSITION => Some(Doubt::EqualLayouts),
        (_, Some(access)) if access.flags.contains(Flags::OBSERVED) => Some(Doubt::CoarseFootprint),
        (_, Some(_)) => Some(Doubt::PossibleAccess),
        _ if prior.meets_by_length(current) => Some(Doubt::PossibleAccess),
        _ if current.order == Order::Store && is_sampled_in_pass() => Some(Doubt::OwnSamples),
        _ if (prior.flags | current.flags).contains(Flags::COARSE) => Some(Doubt::CoarseFootprint),
        _ => None,
    })
}

/// Puts the uses of one step before the judge, and takes notes on the way.
pub(super) struct Inspector<'a> {
    pub owners: Owners<'a>,
    pub runs: &'a Runs,
    pub suspects: &'a mut Vec<Target>,
    /// Earlier accesses through other resources that the step overwrites.
    pub displaced: Vec<Access>,
    /// `None` unless they are wanted.
    pub pairs: Option<&'a mut Vec<Pair>>,
    /// The earliest atomic that an atomic of the step follows. They need no order to be free of
    /// races, but their results may well.
    pub first_atomic: Tag,
}

impl Inspector<'_> {
    /// The worst conflict of the use at index `at`.
    pub fn worst(
        &mut self,
        shadow: &mut Shadow,
        judge: &Judge<'_>,
        at: usize,
        it: &Use,
    ) -> Option<Conflict> {
        let mut worst = None;
        self.each_conflict(shadow, judge, it, |conflict| {
            Conflict::keep_worse(&mut worst, Conflict { at, ..conflict }, &it.access)
        });
        worst
    }

    pub fn each_conflict(
        &mut self,
        shadow: &mut Shadow,
        judge: &Judge<'_>,
        it: &Use,
        mut each: impl FnMut(Conflict),
    ) {
        self.owners.unpack_for(it, shadow);
        let (runs, current) = (self.runs, &it.access);
        // Screening takes no heed of gaps, so that what it finds clear is so for any like access.
        let mut each = |conflict: Conflict| {
            if !(conflict.prior.flags | current.flags).contains(Flags::GAPPED) {
                each(conflict);
            } else if let Some(part) =
                footprint::meeting(runs, [&conflict.prior, current], &conflict.part)
            {
                each(Conflict { part, ..conflict });
            }
        };
        let mut suspects = std::mem::take(self.suspects);
        shadow.screen(
            it,
            judge,
            |cell, part, judge| self.is_clear(cell, part, it, judge),
            &mut suspects,
        );
        for suspect in suspects.drain(..) {
            shadow.visit(&suspect, |cell, part| self.inspect(cell, &part, it, judge, &mut each));
        }
        *self.suspects = suspects;
    }

    fn is_clear(&mut self, cell: &Cell, part: &Target, it: &Use, judge: &Judge<'_>) -> bool {
        let (noted, mut is_clear) = (self.pairs.as_ref().map_or(0, |pairs| pairs.len()), true);
        self.inspect(cell, part, it, judge, |_| is_clear = false);
        // A part that is not clear comes again.
        if let Some(pairs) = self.pairs.as_mut().filter(|_| !is_clear) {
            pairs.truncate(noted);
        }
        is_clear
    }

    fn inspect(
        &mut self,
        cell: &Cell,
        part: &Target,
        it: &Use,
        judge: &Judge<'_>,
        mut each: impl FnMut(Conflict),
    ) {
        let current = &it.access;
        let mut found = |prior: &Access, doubt, ownership| {
            each(Conflict { at: 0, prior: *prior, part: part.clone(), doubt, ownership })
        };
        if current.overwrites() {
            let is_lost =
                |old: &&Access| current.displaces(old) && !judge.settled.has_finished(old);
            self.displaced.extend(cell.accesses().filter(is_lost));
        }
        judge.judge(cell, it, |prior, cover| {
            if let Some(pairs) = &mut self.pairs {
                pairs.push(Pair { prior: *prior, current: *current, part: part.clone(), cover });
            }
            if cover != Cover::Sure
                && let Some(doubt) = weigh(judge, prior, current, cover)
            {
                found(prior, doubt, None);
            }
        });
        if let Some(write) = cell.main_write()
            && let Some((kind, doubt)) = self.owners.fault(write, it)
            // A gapped write may have replaced the contents in question.
            && !cell.writes.iter().any(|it| it.access.flags.contains(Flags::GAPPED))
        {
            found(write, doubt, Some(kind));
        }
        if current.flags.contains(Flags::ATOMIC) {
            self.note_atomics(cell, judge);
        }
    }

    pub fn note_atomics(&mut self, cell: &Cell, judge: &Judge<'_>) {
        let atomics = cell.accesses().filter(|old| old.flags.contains(Flags::ATOMIC));
        let running = atomics.filter(|old| !judge.settled.holds(old.lane, old.tag));
        self.first_atomic = running.fold(self.first_atomic, |first, old| first.min(old.tag));
    }
}
