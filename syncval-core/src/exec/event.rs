//! Events: barriers whose first half is taken at the set (`synchronization-events`).

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use smallvec::SmallVec;

use super::barrier::{Earlier, Origin};
use super::{Exec, Fault, Remedy};
use crate::base::{Access, Kind, Lane, Scope, Stages, Tag, Use};
use crate::hazard::{Fix, HazardKind, Masks, Role};
use crate::lower::{BarrierOp, EventWait};
use crate::order::{Clock, Settled, Stamp, Work};

#[derive(Clone, Debug, Default)]
pub struct EventState {
    /// The set that it has been signalled by since its last reset.
    signal: Option<Arc<Signal>>,
    last: Option<Operation>,
    /// The last command to have turned it from set to reset, until it is set again.
    unsignal: Option<Arc<Unsignal>>,
    /// The host has found it set since its last set was submitted.
    is_seen_set: bool,
}

#[derive(Debug)]
struct Unsignal {
    first_half: Clock,
    tag: Tag,
    /// The set that it undoes.
    set: Access,
}

#[derive(Debug)]
struct Signal {
    clock: Clock,
    access: Access,
    stages: Stages,
}

/// A set, reset or wait.
#[derive(Clone, Copy, Debug)]
struct Operation {
    /// What a command that races with it is guilty of.
    race: HazardKind,
    access: Access,
    mask: S,
}

impl Operation {
    /// Whether a first scope of these stages holds it. A wait comes before its destination stages,
    /// but a set or reset belongs to no stage: its mask says only what it comes after.
    fn is_within(&self, stages: Stages) -> bool {
        match self.race {
            HazardKind::EventWait => {
                stages.meets(Stages::onward(self.mask).without(Stages::TOP) | Stages::BOTTOM)
            }
            _ => stages.includes(Stages::ALL_COMMANDS),
        }
    }
}

impl EventState {
    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.last
            .iter()
            .map(|last| last.access.tag)
            .chain(self.signal.iter().map(|signal| signal.access.tag))
    }

    /// The host has found it set, so the set that did that is over, whatever its stages.
    pub fn see_set(&mut self) {
        let set = self.signal.as_ref().map(|signal| signal.access.tag);
        self.last.take_if(|last| Some(last.access.tag) == set);
        self.is_seen_set = true;
    }

    /// An event also reads as reset before its set, so the host must know that to be over.
    pub fn awaits_reset(&self, settled: &Settled) -> bool {
        self.unsignal.as_ref().is_some_and(|it| self.is_seen_set || settled.has_finished(&it.set))
    }

    /// The host has found that the reset which it awaited is over. Gives what it learns.
    pub fn see_reset(&mut self) -> Option<Clock> {
        let unsignal = self.unsignal.take()?;
        self.last.take_if(|last| last.access.tag == unsignal.tag);
        Some(unsignal.first_half.clone())
    }

    /// What the host learns on finding the event set.
    pub fn first_half(&self) -> Option<Clock> {
        let Signal { clock, access, stages } = &**self.signal.as_ref()?;
        let work = Work::before(access.lane, access.tag.next());
        let src = if stages.includes(Stages::ALL_COMMANDS) {
            Scope::ALL
        } else {
            Scope::of_all_in(*stages | Stages::HOST)
        };
        (access.lane != Lane::HOST).then(|| clock.first_half(work, src))
    }
}

impl Exec<'_> {
    pub fn set_event(&mut self, event: vk::Event, mask: S) {
        let set = self.event_operation(event, HazardKind::EventSetRace, mask);
        let signal = || {
            Arc::new(Signal {
                clock: self.batch.clock.clone(),
                access: set.access,
                stages: Stages::up_to(mask) | Stages::TOP,
            })
        };
        // A set of an event that is already set does nothing.
        let state = self.engine.events.entry(event);
        if state.signal.is_none() {
            (state.signal, state.unsignal, state.is_seen_set) = (Some(signal()), None, false);
        }
    }

    pub fn reset_event(&mut self, event: vk::Event, mask: S) {
        let Access { lane, tag, .. } =
            self.event_operation(event, HazardKind::EventResetRace, mask).access;
        let state = self.engine.events.entry(event);
        if let Some(signal) = state.signal.take().filter(|_| lane != Lane::HOST) {
            // A reset makes nothing available.
            let src = Scope::only(Stages::up_to(mask) | Stages::TOP);
            let first_half = self.batch.clock.first_half(Work::before(lane, tag.next()), src);
            state.unsignal = Some(Arc::new(Unsignal { first_half, tag, set: signal.access }));
        }
    }

    /// Notes a set or reset, after checking that it follows the event's last operation.
    fn event_operation(&mut self, event: vk::Event, race: HazardKind, mask: S) -> Operation {
        let operation =
            Operation { race, access: self.step.access(Kind::TRANSITION, Role::Operand), mask };
        let last = self.engine.events.entry(event).last.replace(operation);
        let harmless = |last: &Operation| {
            last.race == HazardKind::EventResetRace && race == HazardKind::EventResetRace
        };
        if let Some(last) = last.filter(|last| !harmless(last) && !self.follows(last, mask)) {
            self.event_race(event, &last, operation);
        }
        operation
    }

    fn follows(&mut self, last: &Operation, mask: S) -> bool {
        let Access { lane, tag, .. } = last.access;
        if lane == Lane::HOST || self.engine.settled.holds(lane, tag) {
            return true;
        }
        self.listener.rests_on_chain(tag);
        let stages = if self.batch.lane == Lane::HOST {
            Stages::HOST
        } else {
            Stages::up_to(mask) | Stages::TOP
        };
        let same_lane = lane == self.batch.lane;
        let after_wait =
            last.race == HazardKind::EventWait && Stages::onward(last.mask).meets(stages);
        let covers = |stamp: &Stamp| {
            stamp.work.holds(lane, tag)
                && last.is_within(stamp.src.stages)
                && stamp.chain.meets(stages)
        };
        same_lane && (after_wait || stages.includes(Stages::ALL_COMMANDS))
            || self.batch.clock.stamps().iter().any(covers)
    }

    #[cold]
    fn event_race(&mut self, event: vk::Event, last: &Operation, current: Operation) {
        let usable = |mask: S, none: S| {
            if (mask & !none & !S::HOST).is_empty() { S::ALL_COMMANDS } else { mask & !S::HOST }
        };
        let after = if last.race == HazardKind::EventWait { last.mask } else { S::ALL_COMMANDS };
        let (src, dst) = (
            usable(after, S::TOP_OF_PIPE | S::BOTTOM_OF_PIPE),
            usable(current.mask, S::TOP_OF_PIPE | S::BOTTOM_OF_PIPE),
        );
        let remedy = if current.access.lane == Lane::HOST {
            Fix::add_host_wait(None).into()
        } else if last.access.lane == current.access.lane {
            Remedy::Barrier(Masks::new(src, A::NONE, dst, A::NONE))
        } else {
            Fix::add_semaphore(S::ALL_COMMANDS, dst).into()
        };
        self.report(Fault::new(last.race, current.access, Some(last.access), remedy).about(event));
    }

    pub(super) fn wait_events(
        &mut self,
        waits: &[EventWait],
        barriers: &[BarrierOp],
        uses: &mut [Use],
    ) {
        let mut halves = Vec::new();
        for EventWait { events, barriers: own } in waits {
            let barriers = &barriers[own.clone()];
            let masks = barriers.iter().fold(Masks::default(), |all, it| all | it.given.masks);
            let signals = events.iter().filter_map(|&it| Some((self.wait_event(it, masks)?, it)));
            let signals: SmallVec<[_; 2]> = signals.collect();
            let own =
                signals.iter().map(|(it, _)| it).filter(|it| it.access.lane == self.batch.lane);
            let sets =
                own.map(|it| Earlier { clock: &it.clock, tag: it.access.tag, stages: it.stages });
            let sets: SmallVec<[_; 2]> = sets.collect();
            let scopes = self.barriers(Origin::Events(&sets), barriers, uses);
            halves.extend(self.batch.first_halves((Origin::Events(&sets), self.step.tag), &scopes));

            let by_host = signals.iter().find(|(signal, _)| signal.access.lane == Lane::HOST);
            if let Some((signal, event)) = by_host.filter(|_| !masks.src_stages.contains(S::HOST))
                && let Some(&link) = self.engine.journal.last().filter(|it| it.tag == self.step.tag)
            {
                let remedy = Remedy::Widen(link, Masks::new(S::HOST, A::NONE, S::NONE, A::NONE));
                let wait = self.step.access(Kind::TRANSITION, Role::Operand);
                self.report(
                    Fault::new(HazardKind::EventWait, wait, Some(signal.access), remedy)
                        .about(*event),
                );
            }
        }
        self.batch.second_halves(&halves);
    }

    fn wait_event(&mut self, event: vk::Event, masks: Masks) -> Option<Arc<Signal>> {
        let wait = Operation {
            race: HazardKind::EventWait,
            access: self.step.access(Kind::TRANSITION, Role::Operand),
            mask: masks.dst_stages,
        };
        let state = self.engine.events.entry(event);
        let (last, signal) = (state.last.replace(wait), state.signal.clone());
        if let Some(reset) = last.filter(|last| last.race == HazardKind::EventResetRace)
            && !self.follows(&reset, masks.src_stages)
        {
            self.event_race(event, &reset, Operation { mask: masks.src_stages, ..wait });
        }
        signal
    }
}
