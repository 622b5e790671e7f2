//! Pipeline barriers, and the barriers of event waits.

use smallvec::SmallVec;

use super::{BatchContext, Exec, aliases};
use crate::base::{Flags, Kind, Scope, Scopes, Stages, Tag, Use};
use crate::hazard::Doubt;
use crate::history::{BarrierCall, Form, Link};
use crate::input::BarrierTarget;
use crate::lower::{BarrierOp, Half};
use crate::order::{Clock, Stamp, Work};
use crate::shadow::{Mark, Marker};

/// A moment at which a first half was taken: the set of an event.
#[derive(Clone, Copy)]
pub struct Earlier<'a> {
    /// The lane's clock at that moment.
    pub clock: &'a Clock,
    pub tag: Tag,
    /// The stages that were waited for.
    pub stages: Stages,
}

/// Where the first halves of a call's barriers come from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Here,
    Events(&'a [Earlier<'a>]),
}

/// A first half, and the scope that it is to be put before.
pub type Halves = (Clock, Scope);

impl BatchContext {
    /// Adds to `half` what a dependency at `tag` from `src` gathers.
    fn first_half(
        &self,
        (origin, tag): (Origin<'_>, Tag),
        src: Scope,
        doubt: Option<Doubt>,
        half: &mut Clock,
    ) {
        let mut add = |stamp: Stamp| half.push(Stamp { doubt: stamp.doubt.or(doubt), ..stamp });
        match origin {
            Origin::Here if self.pass.tags.is_none() => {
                self.clock.chained(src.stages).for_each(&mut add);
                add(Stamp::first_half(self.work_before(tag), src));
            }
            Origin::Here => {
                add(Stamp::first_half(self.work_before(tag), src));
                self.clock
                    .ahead_of(src.stages)
                    .chain(self.subpass_clock.chained(src.stages))
                    .for_each(add);
            }
            Origin::Events(sets) => {
                for set in sets {
                    let src = Scope { stages: src.stages & set.stages, ..src };
                    add(Stamp::first_half(Work::before(self.lane, set.tag), src));
                    set.clock.chained(src.stages).for_each(&mut add);
                }
                // The wait's own work is stageless, like that of a barrier from `NONE`.
                add(Stamp::first_half(self.work_before(tag), Scope::only(Stages::TOP)));
                self.clock.ahead_of(Stages::TOP).for_each(add);
            }
        }
    }

    pub(super) fn first_halves(&self, at: (Origin<'_>, Tag), scopes: &[Scopes]) -> Vec<Halves> {
        let halves = scopes.iter().map(|scopes| {
            let mut half = Clock::default();
            self.first_half(at, scopes.src, None, &mut half);
            (half, scopes.dst)
        });
        halves.collect()
    }

    pub(super) fn second_halves(&mut self, halves: &[Halves]) {
        let clock =
            if self.pass.tags.is_some() { &mut self.subpass_clock } else { &mut self.clock };
        halves.iter().for_each(|(half, dst)| clock.join(half, *dst));
    }
}

impl Exec<'_> {
    pub(super) fn pipeline_barrier(&mut self, barriers: &[BarrierOp], uses: &mut [Use]) {
        let (scopes, tag) = (self.barriers(Origin::Here, barriers, uses), self.step.tag);
        if self.batch.pass.tags.is_none() {
            self.batch.clock.barriers(Work::before(self.batch.lane, tag), &scopes);
        } else {
            self.batch.second_halves(&self.batch.first_halves((Origin::Here, tag), &scopes));
        }
    }

    /// Does what a call's barriers do to their own buffers and images, and returns what is left
    /// for the clocks.
    pub(super) fn barriers(
        &mut self,
        origin: Origin<'_>,
        barriers: &[BarrierOp],
        uses: &mut [Use],
    ) -> SmallVec<[Scopes; 2]> {
        let mut for_clocks = SmallVec::new();
        for barrier in barriers {
            let mut scopes = barrier.scopes;
            if scopes.dst.kinds.has(Kind::HOST_READ) {
                self.batch.clock.recall(&self.engine.settled);
            }
            self.note_barrier(origin, barrier);
            if !matches!(barrier.given.target, BarrierTarget::Global) {
                self.resource_barrier(origin, barrier, uses);
                scopes = scopes.execution();
            }
            if !for_clocks.contains(&scopes) {
                for_clocks.push(scopes);
            }
        }
        for_clocks
    }

    fn resource_barrier(&mut self, origin: Origin<'_>, barrier: &BarrierOp, uses: &mut [Use]) {
        let (Scopes { src, dst }, at) = (barrier.scopes, (origin, self.step.tag));
        // Each half of a transfer ignores the stages of the other side, unless it is told not to.
        let ignores = |half| barrier.half == Some(half) && !barrier.uses_all_stages;
        let mut half = std::mem::take(&mut self.engine.scratch.first_half);
        half.clear();
        if ignores(Half::Acquire) {
            self.batch.first_half(at, src, Some(Doubt::OwnershipStages), &mut half);
            self.batch.first_half(at, Scope::only(Stages::TOP), None, &mut half);
        } else {
            self.batch.first_half(at, src, None, &mut half);
        }

        let (tag, lane, local) = (self.step.tag, self.batch.lane, self.batch.pass.tags.is_some());
        let mark = |dst, doubt| Mark { tag, dst, lane, local, doubt };
        let marks: &[Mark] = match barrier.half {
            _ if ignores(Half::Release) => &[
                mark(Scope::only(Stages::BOTTOM), None),
                mark(Scope::only(dst.stages), Some(Doubt::OwnershipStages)),
            ],
            Some(Half::Release) => &[mark(Scope::only(dst.stages), None)],
            Some(Half::Acquire) | None => &[mark(dst, None)],
        };
        self.mark(barrier, uses, &half, marks[0]);
        let written = &mut uses[barrier.written.clone()];
        if let Some(fault) = self.engine.ownership.pair(barrier, written, self.engine.alone) {
            self.report(fault);
        }
        if !written.is_empty() {
            self.run_stageless(written, &half, marks);
        }
        self.engine.scratch.first_half = half;
    }

    fn mark(&mut self, barrier: &BarrierOp, uses: &[Use], half: &Clock, mark: Mark) {
        let marked = &uses[barrier.marked.clone()];
        let engine = &mut *self.engine;
        let marker = Marker { first_half: self.batch.judge(&engine.settled, Some(half)), mark };
        // What a store spills into the other aspect goes with the store.
        uses[barrier.spilled.clone()]
            .iter()
            .for_each(|it| engine.shadow.mark_spills(&it.target, &marker));
        for it in marked {
            let is_aliased = it.access.flags.contains(Flags::ALIASED);
            if engine.groups.have_written() {
                let aliases = is_aliased.then(|| aliases::around(self.objects, &engine.shadow, it));
                for target in aliases.iter().flatten().chain([&it.target]) {
                    engine.groups.disturb(
                        target,
                        false,
                        mark.tag,
                        (&mut engine.shadow, &engine.settled),
                    );
                }
            }
            engine.shadow.mark(&it.target, &marker);
            if is_aliased {
                aliases::mark(self.objects, &mut engine.shadow, it, &marker);
            }
        }
    }

    fn note_barrier(&mut self, origin: Origin<'_>, barrier: &BarrierOp) {
        let (step, in_pass) = (self.step, self.batch.pass.tags.is_some());
        let (source, by) = match origin {
            Origin::Here => (self.batch.work_before(step.tag), BarrierCall::Pipeline),
            Origin::Events(sets) => {
                let last = sets.iter().map(|set| set.tag).max().unwrap_or_default();
                (Work::before(step.lane, last), BarrierCall::Event)
            }
        };
        let by = match barrier.half {
            Some(_) => BarrierCall::Ownership,
            None if in_pass => BarrierCall::Local,
            None => by,
        };
        let form = Form::Barrier { index: barrier.index, target: barrier.given.target, by };
        let link = Link {
            tag: step.tag,
            site: step.site,
            lane: step.lane,
            source,
            masks: barrier.given.masks,
            form,
        };
        self.engine.journal.push(link);
        if matches!(origin, Origin::Here) {
            self.tell(|listener, scene| listener.barrier(scene, &link));
        }
    }
}
