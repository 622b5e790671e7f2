//! How many workgroups were searched for races.

use syncval_spirv::races::Recording;

/// The workgroups of all compute, task and mesh shaders that log their events.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Workgroups {
    /// How many ran.
    pub total: u64,
    /// How many of those were logged, in whole or in part.
    pub seen: u64,
    /// How many runs were too long to be logged whole.
    pub cut_short: u64,
}

impl Workgroups {
    pub(super) fn add(&mut self, recording: &Recording) {
        self.total += u64::from(recording.workgroups());
        self.seen += u64::from(recording.workgroups_seen());
        self.cut_short += u64::from(
            recording.is_thinned() || recording.is_cut_short() && recording.records() > 0,
        );
    }
}
