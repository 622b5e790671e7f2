//! What a buffer or image barrier does to the writes in its range.

use super::{Cell, Cover, Judge, Write};
use crate::base::{Access, Kind, Lane, Scope, Stages, Tag};
use crate::hazard::Doubt;
use crate::order::Stamp;

/// What a buffer or image barrier leaves on a write: from `tag` on, it is available, and visible
/// to `dst` on `lane`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mark {
    pub tag: Tag,
    pub dst: Scope,
    pub lane: Lane,
    /// The barrier is inside a subpass, and reaches only to its end.
    pub local: bool,
    pub doubt: Option<Doubt>,
}

impl Mark {
    /// Whether the first scope of `stamp` meets the barrier's second scope.
    pub fn chains_to(&self, stamp: &Stamp) -> bool {
        let is_in_scope = stamp.work.from <= self.tag;
        // The dependency's own stageless work links the two only if the stamp's work holds it.
        let stages =
            if is_in_scope { self.dst.stages } else { self.dst.stages.without(Stages::BOTTOM) };
        stamp.work.lane == self.lane
            && self.tag < stamp.work.to
            && (!self.local || is_in_scope)
            && stamp.src.stages.meets(stages)
    }

    /// Whether `later` would say nothing new.
    pub fn implies(&self, later: &Self) -> bool {
        self.lane == later.lane
            && !self.local
            && self.dst.includes(later.dst)
            && (self.doubt.is_none() || later.doubt.is_some())
    }

    /// Whether a barrier that leaves `later` has nothing to do for the writes that this one passed.
    pub fn is_repeated_by(&self, later: &Self) -> bool {
        self.dst == later.dst && self.implies(later)
    }
}

/// Leaves a barrier's mark on the writes that are available to its first half.
#[derive(Debug)]
pub struct Marker<'a> {
    pub first_half: Judge<'a>,
    pub mark: Mark,
}

/// What a barrier finds in a cell.
#[derive(Clone, Copy, Debug)]
pub(super) struct Survey {
    /// It has a mark to leave.
    pub is_wanted: bool,
    /// All the writes are then surely marked.
    pub is_complete: bool,
}

impl Marker<'_> {
    pub(super) fn is_for_host(&self) -> bool {
        self.mark.dst.kinds.has(Kind::HOST_READ)
    }

    /// How well `write` is available. `None` if it needs no mark.
    fn cover(&self, write: &Write) -> Option<Cover> {
        let Access { lane, tag, .. } = write.access;
        let known = self.first_half.settled.holds(lane, tag) && !self.is_for_host()
            || write.has_mark(&self.mark);
        (!known).then(|| self.first_half.is_available(write, Stages::ALL))
    }

    fn new_mark(&self, write: &Write, cover: Cover) -> Option<Mark> {
        match cover {
            Cover::Sure => Some(self.mark),
            Cover::Doubtful(doubt) => {
                Some(Mark { doubt: Some(doubt), ..self.mark }).filter(|it| !write.has_mark(it))
            }
            Cover::None => None,
        }
    }

    pub(super) fn survey(&self, cell: &Cell) -> Survey {
        let mut survey = Survey { is_wanted: false, is_complete: true };
        for write in &cell.writes {
            if let Some(cover) = self.cover(write) {
                survey.is_wanted |= self.new_mark(write, cover).is_some();
                survey.is_complete &= cover == Cover::Sure;
            }
        }
        survey
    }

    pub(super) fn apply(&self, cell: &mut Cell) {
        for write in &mut cell.writes {
            if let Some(mark) = self.cover(write).and_then(|cover| self.new_mark(write, cover)) {
                write.mark(mark);
            }
        }
    }
}
