//! Checking and recording the uses that a step has gathered.

use rustc_hash::FxHashMap;

use super::Run;
use crate::clock::Clock;
use crate::engine::Engine;
use crate::hazard::{Doubt, HazardKind};
use crate::objects::Objects;
use crate::report::Fault;
use crate::shadow::{Access, Cell, Cover, Flags, Judge, Mark, Order, Part, PassTags, Use};
use crate::stage::Kind;

/// The worst that one use runs into.
#[derive(Clone, Debug)]
pub struct Conflict {
    /// The index of the use.
    at: usize,
    pub prior: Access,
    pub part: Part,
    pub doubt: Option<Doubt>,
    /// Set for a fault of ownership, which is no race.
    pub ownership: Option<HazardKind>,
}

impl Conflict {
    /// Of two conflicts, the greater is reported. The latest prior access wins over an earlier
    /// one, so that a command buffer gives the same reports alone as it does in a submit.
    fn rank(&self, current: &Access) -> impl Ord + use<> {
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
        if other.rank(current) > known.rank(current) {
            return *known = other;
        }
        match (&mut known.part, other.part) {
            (Part::Bytes(bytes), Part::Bytes(more))
                if other.prior.tag == known.prior.tag && bytes.end == more.start =>
            {
                bytes.end = more.end
            }
            (Part::Texels(run, rect), Part::Texels(more, same))
                if other.prior == known.prior && (run.end, *rect) == (more.start, same) =>
            {
                run.end = more.end
            }
            _ => {}
        }
    }
}

/// Whether a step drew a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    Clean,
    Reported,
}

/// Why a conflict is only a warning, if it is; `None` if it is too far-fetched to report at all.
fn weigh(
    prior: &Access,
    current: &Access,
    cover: Cover,
    pass_start: Option<crate::clock::Tag>,
) -> Option<Option<Doubt>> {
    let uncertain = [prior, current].into_iter().find(|access| !access.is_certain());
    let sampled_in_pass = prior.stage == Kind::INPUT_READ.stage()
        && !prior.writes()
        && pass_start.is_some_and(|start| prior.tag >= start);
    Some(match (cover, uncertain) {
        (Cover::Sure, _) | (Cover::Doubtful(_), Some(_)) => return None,
        (Cover::Doubtful(doubt), None) => Some(doubt),
        (_, Some(access)) if access.flags.contains(Flags::SPILL) => Some(Doubt::WidenedAttachment),
        (_, Some(access)) if access.kind == Kind::TRANSITION => Some(Doubt::EqualLayouts),
        (_, Some(_)) => Some(Doubt::PossibleAccess),
        _ if current.order == Order::Store && sampled_in_pass && prior.lane == current.lane => {
            Some(Doubt::OwnSamples)
        }
        _ => None,
    })
}

impl Engine {
    /// For a use that no shortcut has led to its cell.
    #[inline(never)]
    fn record_by_search(
        &mut self,
        it: &Use,
        marks: &[Mark],
        pass: Option<PassTags>,
        objects: &Objects,
    ) {
        let Use { access, target, .. } = it;
        objects.buffer(access.resource).inspect(|buffer| buffer.last_use.forget());
        if let Some(cell) = self.shadow.add_shortcut(target) {
            return cell.record(access, marks, pass);
        }
        self.tidy_before(target, access, objects);
        self.shadow.record_in_many(target, access, marks, pass);
    }
}

impl Run<'_> {
    /// Checks and records the gathered uses.
    #[inline]
    pub fn commit(&mut self) -> Outcome {
        let outcome = self.check(None);
        self.record(&[]);
        outcome
    }

    /// For a step whose accesses may all have taken short cuts.
    #[inline]
    pub fn commit_any(&mut self) {
        if !self.shared.uses.is_empty() {
            self.commit();
        }
    }

    /// Checks the gathered uses against the lane's clock, or a transition's against `first_half`.
    #[inline]
    pub fn check(&mut self, first_half: Option<&Clock>) -> Outcome {
        if self.is_uneventful(first_half) {
            return Outcome::Clean;
        }
        self.check_closely(first_half)
    }

    /// Whether a close check would find nothing to report or to note, as it nearly always would.
    #[inline(never)]
    fn is_uneventful(&mut self, first_half: Option<&Clock>) -> bool {
        if self.engine.advisor.is_some() {
            return false;
        }
        if !self.engine.arrays.is_empty() {
            self.catch_up_with_arrays();
        }
        let judge = self.lane.judge(&self.engine.settled, first_half);
        self.shared.uses.iter().all(|it| {
            match self.engine.shadow.sole_cell(&it.target, it.shortcut) {
                Some(cell) => self.is_uneventful_in(cell, it, &judge),
                None => self.is_uneventful_in_many(it, &judge),
            }
        })
    }

    #[inline(always)]
    fn is_uneventful_in(&self, cell: &Cell, it: &Use, judge: &Judge<'_>) -> bool {
        judge.is_safe(cell, &it.access) && self.ownership_fault(cell, it).is_none()
    }

    #[inline(never)]
    fn is_uneventful_in_many(&self, it: &Use, judge: &Judge<'_>) -> bool {
        let mut uneventful = true;
        self.engine.shadow.visit_by(
            &it.target,
            it.shortcut,
            #[inline(never)]
            |cell, _| uneventful &= self.is_uneventful_in(cell, it, judge),
        );
        uneventful
    }

    #[inline(never)]
    fn check_closely(&mut self, first_half: Option<&Clock>) -> Outcome {
        self.find_conflicts(first_half);
        if self.shared.conflicts.is_empty() {
            return Outcome::Clean;
        }
        self.report_conflicts(first_half);
        Outcome::Reported
    }

    /// Fills `shared.conflicts`.
    pub fn find_conflicts(&mut self, first_half: Option<&Clock>) {
        if !self.engine.arrays.is_empty() {
            self.catch_up_with_arrays();
        }
        let judge = self.lane.judge(&self.engine.settled, first_half);
        let pass_start = judge.pass.map(|pass| pass.pass);

        let mut displaced = Vec::new();
        for at in 0..self.shared.uses.len() {
            let it @ Use { access, target, horizon, shortcut } = &self.shared.uses[at];
            let mut worst = None;
            self.engine.shadow.visit_by(target, *shortcut, |cell, part| {
                judge.judge(cell, access, *horizon, |prior, cover| {
                    if access.displaces(prior) {
                        displaced.push(*prior);
                    }
                    if cover != Cover::Sure
                        && let Some(doubt) = weigh(prior, access, cover, pass_start)
                    {
                        let conflict = Conflict {
                            at,
                            prior: *prior,
                            part: part.clone(),
                            doubt,
                            ownership: None,
                        };
                        Conflict::keep_worse(&mut worst, conflict, access);
                    }
                });
                if let Some((kind, doubt)) = self.ownership_fault(cell, it) {
                    let prior = cell.writes[0].access;
                    let conflict = Conflict { at, prior, part, doubt, ownership: Some(kind) };
                    Conflict::keep_worse(&mut worst, conflict, access);
                }
            });
            if let Some(worst) = worst.filter(|_| !access.flags.contains(Flags::UNJUDGED)) {
                self.shared.conflicts.push(worst);
            }
        }
        if !displaced.is_empty() {
            self.engine.note_displaced(displaced);
        }
        if self.engine.advisor.is_some() {
            self.credit_dependencies(first_half);
        }
    }

    /// Makes one report for each of the command's uses of a resource, however many parts conflict.
    #[cold]
    pub fn report_conflicts(&mut self, first_half: Option<&Clock>) {
        let mut chosen = Vec::<Conflict>::new();
        let mut by_use = FxHashMap::default();
        for conflict in std::mem::take(&mut self.shared.conflicts) {
            let current = &mut self.shared.uses[conflict.at].access;
            if conflict.doubt.is_none() && conflict.ownership.is_none() {
                current.flags |= Flags::RACY;
            }
            let current = *current;
            let slot = *by_use.entry(self.use_of(&current)).or_insert(chosen.len());
            match chosen.get_mut(slot) {
                None => chosen.push(conflict),
                Some(known)
                    if conflict.rank(&current) > known.rank(&self.shared.uses[known.at].access) =>
                {
                    *known = conflict
                }
                Some(_) => {}
            }
        }
        for Conflict { at, mut prior, part, doubt, ownership } in chosen {
            let Use { access, target, .. } = &self.shared.uses[at];
            // To work that has not waited for the acquire at all, the image is still as presented.
            if prior.kind == Kind::ACQUIRE && !self.lane.clock.is_linked_to(prior.lane, prior.tag) {
                self.engine.shadow.visit(target, |cell, _| {
                    prior = cell
                        .accesses()
                        .copied()
                        .find(|old| old.kind == Kind::PRESENT)
                        .unwrap_or(prior);
                });
            }
            let kind = ownership.unwrap_or_else(|| self.race_kind(&prior, access));
            let fix = ownership.map(|_| self.transfer_from(&prior));
            let fault = Fault {
                part: Some(target.narrowed(part)),
                doubt,
                fix,
                ..Fault::new(kind, *access, Some(prior))
            };
            self.report(fault, first_half);
        }
        self.lane.pass.troubled = true;
        self.shared.end_sync_epoch();
    }

    /// Records the gathered uses and forgets them. A transition starts with `marks`.
    #[inline(never)]
    pub fn record(&mut self, marks: &[Mark]) {
        let (engine, pass) = (&mut *self.engine, self.lane.pass.tags);
        if let Some(watcher) = &mut engine.watcher {
            watcher.note(&self.shared.uses, self.objects);
        }
        engine.picture(self.objects, |picture| picture.uses(&self.shared.uses));
        let mut wrote = false;
        for it @ Use { access, target, .. } in self.shared.uses.iter() {
            if access.flags.contains(Flags::PROBE) {
                continue;
            }
            match engine.shadow.touch(target, it.shortcut, access) {
                Some(cell) => cell.record(access, marks, pass),
                None => engine.record_by_search(it, marks, pass, self.objects),
            }
            wrote |= access.writes();
            if access.flags.contains(Flags::ALIASED) && access.overwrites() {
                engine.claim_shared_bytes(target, access, self.objects);
            }
        }
        self.shared.uses.clear();
        engine.arrays.end_step();
        if wrote {
            self.shared.end_epoch();
        }
    }
}
