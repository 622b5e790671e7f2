//! The words that every other module uses: ids, ranges, stages and accesses, and containers.

mod access;
mod ids;
mod intervals;
mod range;
mod range_map;
mod ranges;
mod rect;
mod savings;
mod stage;
mod target;
#[cfg(test)]
pub mod test_random;
mod undo;

pub use access::{Access, Components, Flags, Order, PassTags, Step, Use};
pub use ids::{Epoch, Lane, Resource, ResourceId, Sequence, Serial, SiteId, TAGS_PER_COMMAND, Tag};
pub use intervals::Intervals;
pub use range::{counted, encloses, meet, overlap, sized};
pub use range_map::RangeMap;
pub use ranges::Ranges;
pub use rect::{Area, Rect};
pub use savings::{Saving, Savings};
pub use stage::{Kind, Kinds, Scope, ScopeCache, Scopes, Stage, Stages};
pub use target::{SpaceId, Target};
pub use undo::{Undo, UndoMap};

/// What is wrong with a call that makes no sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BadInput {
    Unknown(&'static str),
    PastEnd(&'static str),
    Other(&'static str),
}
