//! Events: barriers whose first half is taken at the set (`synchronization-events`).

use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, Handle, PipelineStageFlags2 as S};
use smallvec::SmallVec;

use super::Run;
use super::barrier::{Earlier, Origin};
use crate::clock::{Clock, Lane, Tag};
use crate::hazard::{Fix, HazardKind, Masks, Role, Side};
use crate::input::{CommandList, WaitedEvent};
use crate::report::Fault;
use crate::shadow::Access;
use crate::stage::{Kind, Scope, Stages};

#[derive(Clone, Debug, Default)]
pub struct EventState {
    /// The set that it has been signalled by since its last reset.
    signal: Option<Arc<Signal>>,
    last: Option<Operation>,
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

    /// What the host learns on finding the event set.
    pub fn first_half(&self) -> Option<Clock> {
        let Signal { clock, access, stages } = &**self.signal.as_ref()?;
        let work = crate::clock::Work::before(access.lane, access.tag.next());
        let src = if stages.includes(Stages::ALL_COMMANDS) {
            Scope::ALL
        } else {
            Scope::of_all_in(*stages | Stages::HOST)
        };
        (access.lane != Lane::HOST).then(|| clock.first_half(work, src))
    }
}

impl Run<'_> {
    pub fn set_event(&mut self, event: vk::Event, mask: S) {
        let set = self.event_operation(event, HazardKind::EventSetRace, mask);
        let signal = || {
            Arc::new(Signal {
                clock: self.lane.clock.clone(),
                access: set.access,
                stages: Stages::up_to(mask) | Stages::TOP,
            })
        };
        // A set of an event that is already set does nothing.
        self.engine.events.entry(event).signal.get_or_insert_with(signal);
        // The same reads, made again, are now outside the event's first scope.
        self.shared.end_epoch();
    }

    pub fn reset_event(&mut self, event: vk::Event, mask: S) {
        self.event_operation(event, HazardKind::EventResetRace, mask);
        self.engine.events.entry(event).signal = None;
    }

    /// Notes a set or reset, after checking that it follows the event's last operation.
    fn event_operation(&mut self, event: vk::Event, race: HazardKind, mask: S) -> Operation {
        let operation =
            Operation { race, access: self.access(Kind::TRANSITION, Role::Operand), mask };
        let last = self.engine.events.entry(event).last.replace(operation);
        let harmless = |last: &Operation| {
            last.race == HazardKind::EventResetRace && race == HazardKind::EventResetRace
        };
        if let Some(last) = last.filter(|last| !harmless(last) && !self.follows(last, mask)) {
            self.event_race(event, last.race, &last, operation);
        }
        operation
    }

    fn follows(&mut self, last: &Operation, mask: S) -> bool {
        let Access { lane, tag, .. } = last.access;
        if lane == Lane::HOST || self.engine.settled.holds(lane, tag) {
            return true;
        }
        self.rely_on_barriers_since(tag);
        let stages = if self.lane.lane == Lane::HOST {
            Stages::HOST
        } else {
            Stages::up_to(mask) | Stages::TOP
        };
        let same_lane = lane == self.lane.lane;
        let after_wait =
            last.race == HazardKind::EventWait && Stages::onward(last.mask).meets(stages);
        let covers = |stamp: &crate::clock::Stamp| {
            stamp.work.holds(lane, tag)
                && last.is_within(stamp.src.stages)
                && stamp.chain.meets(stages)
        };
        same_lane && (after_wait || stages.includes(Stages::ALL_COMMANDS))
            || self.lane.clock.stamps().iter().any(covers)
    }

    #[cold]
    fn event_race(
        &mut self,
        event: vk::Event,
        kind: HazardKind,
        last: &Operation,
        current: Operation,
    ) {
        let usable = |mask: S, none: S| {
            if (mask & !none & !S::HOST).is_empty() { S::ALL_COMMANDS } else { mask & !S::HOST }
        };
        let after = if last.race == HazardKind::EventWait { last.mask } else { S::ALL_COMMANDS };
        let (src, dst) = (
            usable(after, S::TOP_OF_PIPE | S::BOTTOM_OF_PIPE),
            usable(current.mask, S::TOP_OF_PIPE | S::BOTTOM_OF_PIPE),
        );
        let fix = if current.access.lane == Lane::HOST {
            Fix::add_host_wait(None)
        } else if last.access.lane == current.access.lane {
            let at = self.describe().command(self.site, self.tag);
            Fix::add_barrier(Side::Before, at, Masks::new(src, A::NONE, dst, A::NONE), false)
        } else {
            Fix::add_semaphore(S::ALL_COMMANDS, dst)
        };
        self.event_fault(event, kind, current.access, last.access, fix);
    }

    fn event_fault(
        &mut self,
        event: vk::Event,
        kind: HazardKind,
        current: Access,
        prior: Access,
        fix: Fix,
    ) {
        let subject = Some((vk::ObjectType::EVENT, event.as_raw()));
        self.report(
            Fault { subject, fix: Some(fix), ..Fault::new(kind, current, Some(prior)) },
            None,
        );
    }

    pub(super) fn wait_events(&mut self, events: &[WaitedEvent], list: &CommandList) {
        let mut halves = Vec::new();
        // The events of an old-style wait share their barriers, whose first scope is all of theirs.
        for group in events.chunk_by(|a, b| a.barriers == b.barriers) {
            let barriers = list.get(group[0].barriers);
            let masks = barriers.iter().fold(Masks::default(), |all, barrier| all | barrier.masks);
            let signals: SmallVec<[_; 2]> = group
                .iter()
                .filter_map(|waited| Some((self.wait_event(waited.event, masks)?, waited.event)))
                .collect();
            let sets: SmallVec<[_; 2]> =
                (signals.iter().filter(|(signal, _)| signal.access.lane == self.lane.lane))
                    .map(|(signal, _)| Earlier {
                        clock: &signal.clock,
                        tag: signal.access.tag,
                        stages: signal.stages,
                    })
                    .collect();
            let origin = Origin::Events(&sets);
            let scopes = self.resource_barriers(origin, group[0].flags, barriers);
            halves.extend(self.first_halves(origin, &scopes));

            let by_host = signals.iter().find(|(signal, _)| signal.access.lane == Lane::HOST);
            let link = self.engine.journal.since(self.tag).next_back().copied();
            if let Some(((signal, event), link)) =
                by_host.filter(|_| !masks.src_stages.contains(S::HOST)).zip(link)
            {
                let dependency = self.describe().dependency(&link);
                let fix = Fix::widen(dependency, Masks::new(S::HOST, A::NONE, S::NONE, A::NONE));
                self.event_fault(
                    *event,
                    HazardKind::EventWait,
                    self.access(Kind::TRANSITION, Role::Operand),
                    signal.access,
                    fix,
                );
            }
        }
        self.second_halves_here(halves);
    }

    fn wait_event(&mut self, event: vk::Event, masks: Masks) -> Option<Arc<Signal>> {
        let wait = Operation {
            race: HazardKind::EventWait,
            access: self.access(Kind::TRANSITION, Role::Operand),
            mask: masks.dst_stages,
        };
        let state = self.engine.events.entry(event);
        let (last, signal) = (state.last.replace(wait), state.signal.clone());
        if let Some(reset) = last.filter(|last| last.race == HazardKind::EventResetRace)
            && !self.follows(&reset, masks.src_stages)
        {
            self.event_race(
                event,
                reset.race,
                &reset,
                Operation { mask: masks.src_stages, ..wait },
            );
        }
        signal
    }
}
