//! What a wide access or barrier need not visit again.
//!
//! Clocks only advance, so a cell that was safe for an access stays safe for its like until
//! something is recorded there. In the same way, a barrier has nothing to add to a write that its
//! like has marked.

use super::{Judge, Mark, Marker};
use crate::base::{Access, Flags, RangeMap, Tag, Target, Use, encloses};
use crate::order::{Stamp, Work};

/// Why cells are visited.
#[derive(Clone, Copy)]
pub enum Visit<'a> {
    Judge(&'a Use, &'a Judge<'a>),
    Mark(&'a Marker<'a>),
}

/// What has happened to some cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    Read,
    Written,
    Marked,
}

impl Change {
    pub fn by(access: &Access) -> Self {
        if access.writes() { Self::Written } else { Self::Read }
    }
}

/// The latest comes last.
#[derive(Debug, Default)]
pub struct Memos(Vec<Memo>);

#[derive(Debug)]
pub struct Memo {
    last: Visitor,
    /// The stamps of its last visit that a later one may lack.
    stamps: Vec<Stamp>,
    visited: RangeMap<()>,
    /// The parts of `visited` that need another visit.
    changed: Vec<Target>,
    /// The parts that need one if a barrier comes to reach further back.
    out_of_reach: Vec<Target>,
}

#[derive(Debug)]
enum Visitor {
    Access { access: Access, horizon: Tag, is_transition: bool },
    Barrier(Mark),
}

impl Memos {
    const MOST: usize = 16;

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Drops the memos with more to visit than `cells`, which is about how many there are.
    pub fn note(&mut self, part: &Target, change: Change, cells: usize) {
        self.0.retain_mut(|memo| {
            if memo.last.minds(change) && memo.changed.last() != Some(part) {
                memo.changed.push(part.clone());
            }
            memo.changed.len() + memo.out_of_reach.len() <= 2 * cells + 64
        });
    }

    /// The memo for `visit`, and the parts of `target` that it has to see. They then count as
    /// visited. The memo is to be [kept](Self::keep) afterwards.
    pub fn take(&mut self, visit: Visit<'_>, target: &Target) -> (Memo, Vec<Target>) {
        let (last, judge) = match visit {
            Visit::Judge(&Use { access, horizon, .. }, judge) => {
                (Visitor::Access { access, horizon, is_transition: judge.is_first_half }, judge)
            }
            Visit::Mark(marker) => (Visitor::Barrier(marker.mark), &marker.first_half),
        };
        let mut memo = match self.0.iter().rposition(|memo| memo.serves(&last, judge)) {
            Some(at) => self.0.remove(at).renewed(last, judge),
            None => Memo::new(last),
        };
        judge.passing_stamps().clone_into(&mut memo.stamps);
        let parts = memo.take_parts(target);
        (memo, parts)
    }

    pub fn keep(&mut self, memo: Memo) {
        if self.0.len() == Self::MOST {
            self.0.remove(0);
        }
        self.0.push(memo);
    }
}

impl Memo {
    fn new(last: Visitor) -> Self {
        let (stamps, visited, changed, out_of_reach) = Default::default();
        Self { last, stamps, visited, changed, out_of_reach }
    }

    /// The next visit has to see `part` too.
    pub fn revisit(&mut self, part: Target) {
        self.changed.push(part);
    }

    /// The barrier has left a write in `part` without its mark.
    pub fn left_unmarked(&mut self, part: Target) {
        self.out_of_reach.push(part);
    }

    pub fn has_unmarked(&self) -> bool {
        !self.out_of_reach.is_empty()
    }

    fn serves(&self, next: &Visitor, judge: &Judge<'_>) -> bool {
        let still_holds = |old: &Stamp| {
            judge.settled.covers(&old.work) && !judge.is_first_half
                || judge.stamps.iter().copied().flatten().any(|stamp| stamp.implies(old))
        };
        match (&self.last, next) {
            (Visitor::Barrier(old), Visitor::Barrier(new)) => old.is_repeated_by(new),
            _ => self.last.is_access_like(next) && self.stamps.iter().all(still_holds),
        }
    }

    fn renewed(mut self, next: Visitor, first_half: &Judge<'_>) -> Self {
        if let Visitor::Barrier(last) = self.last {
            // What a stamp says of later work is no help to the writes that were there then.
            let is_known = |stamp: &Stamp| {
                let work = Work { to: stamp.work.to.min(last.tag), ..stamp.work };
                self.stamps.iter().any(|old| old.gathers(&Stamp { work, ..*stamp }))
            };
            if !first_half.passing_stamps().iter().all(is_known) {
                self.changed.append(&mut self.out_of_reach);
            }
        }
        Self { last: next, ..self }
    }

    fn take_parts(&mut self, target: &Target) -> Vec<Target> {
        let mut rectangles = Vec::new();
        for part in std::mem::take(&mut self.changed) {
            match part.area {
                Some(_) if encloses(&target.range, &part.range) => rectangles.push(part),
                Some(_) if !target.meets(&part) => self.changed.push(part),
                _ => self.visited.remove(part.range),
            }
        }
        let gaps = self.visited.parts(target.range.clone()).filter(|(_, it)| it.is_none());
        let mut parts: Vec<_> = gaps.map(|(range, _)| target.over(range)).collect();
        rectangles.retain(|part| self.visited.within(part.range.clone()).next().is_some());
        parts.append(&mut rectangles);
        self.visited.merge(target.range.clone());
        parts
    }
}

impl Visitor {
    fn minds(&self, change: Change) -> bool {
        match (self, change) {
            (_, Change::Written) | (Self::Barrier(_), Change::Marked) => true,
            (Self::Access { access, .. }, Change::Read) => access.writes(),
            (Self::Access { .. }, Change::Marked) | (Self::Barrier(_), Change::Read) => false,
        }
    }

    fn is_access_like(&self, other: &Self) -> bool {
        let sort = |visitor: &Self| match *visitor {
            Self::Access { ref access, horizon, is_transition } => {
                Some((access.sort(), horizon, is_transition))
            }
            Self::Barrier(_) => None,
        };
        // Atomics and coherent accesses are ordered only through one resource.
        let resource = |visitor: &Self| match visitor {
            Self::Access { access, .. }
                if access.flags.intersects(Flags::ATOMIC | Flags::COHERENT) =>
            {
                Some(access.resource)
            }
            _ => None,
        };
        sort(self) == sort(other) && resource(self) == resource(other)
    }
}
