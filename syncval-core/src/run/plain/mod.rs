//! Short cuts for what every frame does to plain images and buffers.
//!
//! Each checks and records in one go. Where anything is out of the ordinary it leaves that undone
//! and returns false, and its caller goes the long way.

mod attachments;
mod barriers;
mod reads;

use super::ownership::may_change_hands;
use crate::clock::{Settled, Stamp};
use crate::engine::LaneState;
use crate::shadow::{Access, Cell};

/// What a plain access or transition is judged by.
#[derive(Clone, Copy)]
struct Standing<'a> {
    lane: &'a LaneState,
    settled: &'a Settled,
}

impl Standing<'_> {
    #[inline(always)]
    fn allows(self, cell: &Cell, access: &Access) -> bool {
        (cell.is_marked_for(access) || self.is_safe(cell, access, None))
            && !may_change_hands(cell, access)
    }

    #[inline(always)]
    fn allows_transition(self, cell: &Cell, write: &Access, first_half: &[Stamp]) -> bool {
        !may_change_hands(cell, write)
            && (first_half.first().is_some_and(|stamp| cell.is_within(stamp, write))
                || self.is_safe(cell, write, Some(first_half)))
    }

    #[inline(never)]
    fn is_safe(self, cell: &Cell, access: &Access, first_half: Option<&[Stamp]>) -> bool {
        self.lane.judge_by(self.settled, first_half).is_safe(cell, access)
    }
}
