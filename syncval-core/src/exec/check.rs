//! Judging and recording the uses of one step.

use rustc_hash::FxHashMap;

use super::conflict::Inspector;
use super::members::Members;
use super::{Conflict, Engine, Exec, Fault, Outcome, Remedy, aliases};
use crate::base::{Flags, Kind, Tag, Use};
use crate::lower::GroupUse;
use crate::order::Clock;
use crate::shadow::{Judge, Mark, Record, Shadow};

impl Exec<'_> {
    /// Of one step. An array's elements, and the targets of addresses, may be very many.
    pub(super) const MOST_REPORTS: usize = 64;

    /// Judges uses against the lane's clock, then records them.
    pub fn run_uses(&mut self, uses: &mut [Use], groups: &[GroupUse]) -> Outcome {
        self.run(uses, groups, None, &[])
    }

    /// Judges stageless work against its `first_half`, then records it with `marks`.
    pub fn run_stageless(&mut self, uses: &mut [Use], first_half: &Clock, marks: &[Mark]) {
        self.run(uses, &[], Some(first_half), marks);
    }

    fn run(
        &mut self,
        uses: &mut [Use],
        groups: &[GroupUse],
        first_half: Option<&Clock>,
        marks: &[Mark],
    ) -> Outcome {
        if groups.is_empty() && !uses.iter().any(|it| it.access.flags.contains(Flags::ALIASED)) {
            self.disturb(uses);
            let outcome = self.check(uses, first_half);
            self.record(uses, marks);
            return outcome;
        }
        let mut all = std::mem::take(&mut self.engine.scratch.uses);
        all.extend_from_slice(uses);
        let groups = self.gather(&mut all, groups, first_half);
        let outcome = self.check(&mut all, first_half);
        self.record(&all, marks);
        groups.iter().for_each(|group| self.engine.groups.record(group, self.batch.pass.tags));
        all.clear();
        self.engine.scratch.uses = all;
        outcome
    }

    /// Adds to `uses` the probes of their aliases, and the members of `groups` that need a look.
    /// Gives the groups that stand for the others.
    pub fn gather(
        &mut self,
        uses: &mut Vec<Use>,
        groups: &[GroupUse],
        first_half: Option<&Clock>,
    ) -> Vec<Members> {
        let mut lazy = Vec::new();
        for group in groups {
            let Some(members) = Members::new(group, self.step, self.engine) else { continue };
            match members.is_short(self.engine) {
                true => members.reach_all(self.objects, &self.engine.structures, uses),
                false => lazy.push(members),
            }
        }
        let judge = self.batch.judge(&self.engine.settled, first_half);
        aliases::add_probes(self.objects, &mut self.engine.shadow, &judge, uses, 0);
        self.disturb(uses);
        lazy.iter().for_each(|members| self.add_members(members, uses));
        lazy
    }

    fn disturb(&mut self, uses: &[Use]) {
        if !self.engine.groups.is_empty() {
            let Engine { groups, shadow, settled, .. } = self.engine;
            for Use { access, target, .. } in uses {
                groups.disturb(target, access.writes(), self.step.tag, (shadow, settled));
            }
        }
    }

    /// Lets `inspect` put uses before the judge, then passes on the notes that this took.
    pub(super) fn inspect<R>(
        &mut self,
        first_half: Option<&Clock>,
        inspect: impl FnOnce(&mut Inspector<'_>, &mut Shadow, &Judge<'_>) -> R,
    ) -> R {
        let Engine { alone, shadow, settled, runs, ownership, scratch, .. } = &mut *self.engine;
        let mut inspector = Inspector {
            owners: ownership.owners(self.objects, self.batch.family, *alone),
            runs,
            suspects: &mut scratch.suspects,
            displaced: Vec::new(),
            pairs: self.listener.wants_pairs().then_some(&mut scratch.pairs),
            first_atomic: Tag::END,
        };
        let result = inspect(&mut inspector, shadow, &self.batch.judge(settled, first_half));
        let Inspector { displaced, first_atomic, .. } = inspector;
        displaced.into_iter().for_each(|access| self.engine.note_displaced(access));
        if first_atomic != Tag::END {
            self.listener.rests_on_chain(first_atomic);
        }
        if !self.engine.scratch.pairs.is_empty() {
            self.tell(|listener, scene| listener.pairs(scene, &scene.engine.scratch.pairs));
            self.engine.scratch.pairs.clear();
        }
        result
    }

    fn check(&mut self, uses: &mut [Use], first_half: Option<&Clock>) -> Outcome {
        let conflicts = self.find_conflicts(uses, first_half);
        if conflicts.is_empty() {
            return Outcome::Clean;
        }
        self.report_conflicts(uses, conflicts, first_half);
        Outcome::Reported
    }

    /// The worst conflict of each use that has any.
    pub fn find_conflicts(&mut self, uses: &[Use], first_half: Option<&Clock>) -> Vec<Conflict> {
        // Once a pass has drawn a report, more guesses about it would be noise.
        let is_troubled = self.batch.pass.troubled;
        let is_judged =
            |(_, it): &(_, &Use)| !(is_troubled && it.access.flags.contains(Flags::SPILL));
        self.inspect(first_half, |inspector, shadow, judge| {
            let mut conflicts = Vec::new();
            for (at, it) in uses.iter().enumerate().filter(is_judged) {
                conflicts.extend(inspector.worst(shadow, judge, at, it));
            }
            conflicts
        })
    }

    /// Calls `each` with every conflict of `it`.
    pub fn each_conflict(&mut self, it: &Use, each: impl FnMut(Conflict)) {
        self.inspect(None, |inspector, shadow, judge| {
            inspector.each_conflict(shadow, judge, it, each)
        });
    }

    /// Makes one report for each of the command's uses of a resource, however many parts conflict.
    #[cold]
    pub fn report_conflicts(
        &mut self,
        uses: &mut [Use],
        mut conflicts: Vec<Conflict>,
        first_half: Option<&Clock>,
    ) {
        self.prove_coarse(uses, &mut conflicts);
        let (mut chosen, mut by_use) = (Vec::<Conflict>::new(), FxHashMap::default());
        for conflict in conflicts {
            self.engine.shadow.suspect_tenant(conflict.part.space);
            let current = &mut uses[conflict.at].access;
            if conflict.doubt.is_none() && conflict.ownership.is_none() {
                current.flags |= Flags::RACY;
            }
            let current = *current;
            let is_apart =
                current.flags.contains(Flags::OBSERVED) && chosen.len() < Self::MOST_REPORTS;
            let key = (self.batch.use_of(&current), is_apart.then_some(current.resource));
            let slot = *by_use.entry(key).or_insert(chosen.len());
            match chosen.get_mut(slot) {
                None => chosen.push(conflict),
                Some(known) if conflict.rank(&current) > known.rank(&uses[known.at].access) => {
                    *known = conflict
                }
                Some(_) => {}
            }
        }
        for Conflict { at, mut prior, part, doubt, ownership } in chosen {
            let Use { access, ref target, .. } = uses[at];
            // To work that has not waited for the acquire at all, the image is still as presented.
            if prior.kind == Kind::ACQUIRE && !self.batch.clock.is_linked_to(prior.lane, prior.tag)
            {
                self.engine.shadow.visit(target, |cell, _| {
                    prior = cell
                        .accesses()
                        .copied()
                        .find(|old| old.kind == Kind::PRESENT)
                        .unwrap_or(prior)
                });
            }
            let (kind, remedy) = match ownership {
                Some(kind) => {
                    (kind, self.engine.ownership.transfer_from(&prior, self.batch.family).into())
                }
                None => (self.batch.race_kind(&prior, &access), Remedy::Race { uses, first_half }),
            };
            self.report(Fault {
                part: Some(part),
                doubt,
                ..Fault::new(kind, access, Some(prior), remedy)
            });
        }
        self.batch.pass.troubled = true;
    }

    /// A write starts with `marks`.
    pub fn record(&mut self, uses: &[Use], marks: &[Mark]) {
        self.tell(|listener, scene| listener.uses(scene, uses));
        let (shadow, pass) = (&mut self.engine.shadow, self.batch.pass.tags);
        for it @ Use { access, target, .. } in uses.iter().filter(|it| it.access.is_recorded()) {
            shadow.record(target, Record { access, marks, pass });
            if access.flags.contains(Flags::ALIASED) {
                aliases::record(self.objects, shadow, it);
            }
        }
    }
}
