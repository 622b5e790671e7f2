//! What a call that may be taken back has changed in shadow memory.

use std::ops::Range;

use super::Cell;
use super::finished::Packed;
use super::space::Tier;
use super::tenants::Leases;
use crate::base::{SpaceId, Tag, Target};

/// Holds only the parts that were touched, so its cost follows the call's work.
#[derive(Debug, Default)]
pub struct Trail(Option<Vec<Saved>>);

/// Something as it was before a change.
#[derive(Debug)]
#[allow(clippy::large_enum_variant, reason = "the large one is the usual one")]
pub enum Saved {
    Cell(Tier, Target, Cell),
    Finished(SpaceId, Packed),
    Tenants(Target, Vec<(Range<u64>, Leases)>),
    Horizon(Target, Tag),
    /// The memos of this space have come to rest on the call's clocks.
    Memos(SpaceId),
}

impl Trail {
    pub fn begin(&mut self) {
        self.0 = Some(Vec::new());
    }

    pub fn is_kept(&self) -> bool {
        self.0.is_some()
    }

    pub fn push(&mut self, saved: impl FnOnce() -> Saved) {
        if let Some(trail) = &mut self.0 {
            trail.push(saved());
        }
    }

    /// Ends the trail, and gives it latest first.
    pub fn end(&mut self) -> impl Iterator<Item = Saved> + use<> {
        self.0.take().unwrap_or_default().into_iter().rev()
    }
}
