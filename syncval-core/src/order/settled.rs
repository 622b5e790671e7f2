//! The work that the host has seen finish.

use super::{Stamp, Work};
use crate::base::{Access, Lane, Scope, Tag};

/// For each lane, the tag before which the host knows all work to be finished and available.
#[derive(Clone, Debug, Default)]
pub struct Settled(Vec<Tag>);

impl Settled {
    pub fn holds(&self, lane: Lane, tag: Tag) -> bool {
        self.0.get(usize::from(lane.0)).is_some_and(|&settled| tag < settled)
    }

    /// Whether nothing more can race with `access`. The host's own are over at once.
    pub fn has_finished(&self, access: &Access) -> bool {
        self.holds(access.lane, access.tag) || access.lane == Lane::HOST
    }

    /// All the work that it holds.
    pub(super) fn work(&self) -> impl Iterator<Item = Work> {
        let lanes = (0..).map(Lane).zip(&self.0).filter(|(_, to)| **to != Tag::START);
        lanes.map(|(lane, &to)| Work::before(lane, to))
    }

    pub fn covers(&self, work: &Work) -> bool {
        self.0.get(usize::from(work.lane.0)).is_some_and(|&settled| work.to <= settled)
    }

    /// Takes in what the `host`'s clock says has finished whole.
    pub fn learn(&mut self, host: &[Stamp]) {
        let whole = |stamp: &&Stamp| {
            stamp.work.from == Tag::START && stamp.src == Scope::ALL && stamp.doubt.is_none()
        };
        for Work { lane, to, .. } in host.iter().filter(whole).map(|stamp| stamp.work) {
            let lane = usize::from(lane.0);
            self.0.resize(self.0.len().max(lane + 1), Tag::START);
            self.0[lane] = self.0[lane].max(to);
        }
    }
}
