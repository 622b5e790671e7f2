//! Barriers, ownership transfers and events.

use std::collections::HashMap;
use std::ops::Range;

use syncval_core::hazard::{HazardKind, Masks};

use super::graph::{AccessScope, Half, Kind, Node, Origin, Scope, Time};
use super::stages::{STAGELESS, and_earlier, and_later, named};
use super::{Cursor, Invalid, Model, Touch, Valid, require};
use crate::program::{Accesses, Barrier, Barriers, Id, Stages};
use crate::world::{Cells, FAMILIES, Part};

/// The state of each event that has been set or reset.
pub type Events = HashMap<Id, Event>;

pub struct Event {
    queue: usize,
    /// When it was set, if it is.
    set_at: Option<Time>,
    /// The operations of the last command on it, and the name of a race with them.
    last: (Vec<Node>, HazardKind),
}

/// The first half of a dependency, over the work of `at`'s queue at `times`.
pub fn first_half(at: Cursor, masks: Masks, times: Range<Time>, cells: Cells) -> Kind {
    let stages = and_earlier(masks.src_stages);
    let scope = Scope { agent: at.agent, from: times.start, to: times.end, stages };
    let (stages, accesses) = (named(masks.src_stages), masks.src_access);
    Kind::First(Half { scope, accesses: AccessScope::Masked { stages, accesses, cells } })
}

/// The second half of a dependency, over the work of `at`'s queue until `end`.
pub fn second_half(at: Cursor, masks: Masks, end: Time, cells: Cells) -> Kind {
    let scope =
        Scope { agent: at.agent, from: at.time, to: end, stages: and_later(masks.dst_stages) };
    let (stages, accesses) = (named(masks.dst_stages), masks.dst_access);
    Kind::Second(Half { scope, accesses: AccessScope::Masked { stages, accesses, cells } })
}

impl Model {
    /// Runs barriers that order the work at `times` before the work until `end`, and returns their
    /// second halves. They share one time, so none is in another's scope.
    pub(super) fn barriers(
        &mut self,
        at: Cursor,
        barriers: &Barriers,
        times: Range<Time>,
        end: Time,
    ) -> Result<Vec<Node>, Invalid> {
        require(!barriers.list.is_empty(), "a call has a barrier")?;
        let mut rewritten: Cells = 0;
        let mut second_halves = Vec::new();
        for barrier in &barriers.list {
            let is_gone = |part: &Part| self.destroyed.contains(&part.resource());
            require(!barrier.part.as_ref().is_some_and(is_gone), "a barrier's resource lives")?;
            barrier.part.iter().for_each(|part| self.mention(at, part.resource()));
            let cells = barrier.part.as_ref().map_or(Cells::MAX, Part::cells);
            let mut masks = barrier.masks;
            let releases = barrier.families.is_some_and(|(src, _)| src == FAMILIES[at.agent]);
            if releases {
                masks.dst_access = Accesses::NONE;
            } else if barrier.families.is_some() {
                masks.src_access = Accesses::NONE;
                self.acquire(at, barrier);
            }
            let mut own =
                vec![self.add(at, STAGELESS, first_half(at, masks, times.clone(), cells), &[])];
            let origin = (barrier.new_layout.map(|_| Origin::Transition))
                .or(barrier.families.map(|_| Origin::Ownership));
            if let (Some(part), Some(origin)) = (&barrier.part, origin) {
                require(rewritten & cells == 0, "the transitions of a call are apart")?;
                rewritten |= cells;
                own.push(self.touch(at, &Touch::stageless(part, origin), &own)?);
            }
            if releases {
                self.released.push(barrier.clone());
            }
            second_halves.push(self.add(at, STAGELESS, second_half(at, masks, end, cells), &own));
        }
        Ok(second_halves)
    }

    fn acquire(&mut self, at: Cursor, acquire: &Barrier) {
        let index = self.released.iter().position(|release| release.part == acquire.part);
        match index.map(|index| self.released.remove(index)) {
            None => self.report(HazardKind::OwnershipMissingRelease, at.place, None),
            Some(it) if (it.new_layout, it.families) != (acquire.new_layout, acquire.families) => {
                self.report(HazardKind::OwnershipMismatch, at.place, None);
            }
            Some(_) => {}
        }
    }

    /// A set or a reset needs an execution dependency on the last command on the event. A stage
    /// mask that takes in all commands is one.
    pub(super) fn change_event(&mut self, at: Cursor, id: Id, stages: Stages, set: bool) -> Valid {
        let stages = and_earlier(stages);
        let node = self.add(at, stages | STAGELESS, Kind::Event, &[]);
        if let Some(event) = self.events.remove(&id) {
            require(event.queue == at.agent, "an event stays on one queue")?;
            require(event.set_at.is_some() != set, "sets and resets take turns")?;
            let (before, (last, kind)) = (self.graph.before(&[node]), event.last);
            if !stages.contains(STAGELESS) && !last.iter().any(|node| before[*node]) {
                self.report(kind, at.place, None);
            }
        }
        let kind = if set { HazardKind::EventSetRace } else { HazardKind::EventResetRace };
        let (set_at, last) = (set.then_some(at.time), (vec![node], kind));
        self.events.insert(id, Event { queue: at.agent, set_at, last });
        Ok(())
    }

    pub(super) fn wait_event(&mut self, at: Cursor, id: Id, barriers: &Barriers) -> Valid {
        let fresh = |it: &Event| it.queue == at.agent && it.last.1 == HazardKind::EventSetRace;
        let event = self.events.remove(&id).filter(fresh);
        let Some(event @ Event { set_at: Some(set_at), .. }) = event else {
            return Err(Invalid("each wait has a set of its own, on its queue"));
        };
        let halves = self.barriers(at, barriers, Time::DAWN..set_at, Time::DUSK)?;
        self.events.insert(id, Event { last: (halves, HazardKind::EventWait), ..event });
        Ok(())
    }
}
