//! One fact of order.

use std::ops::Range;

use crate::base::{Access, Kind, Lane, Scope, Stages, Tag};
use crate::hazard::Doubt;

/// A lane's work between two tags. A subpass is such a stretch of its queue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Work {
    pub lane: Lane,
    pub from: Tag,
    pub to: Tag,
}

impl Work {
    pub const fn before(lane: Lane, to: Tag) -> Self {
        Self { lane, from: Tag::START, to }
    }

    pub const fn during(lane: Lane, tags: Range<Tag>) -> Self {
        Self { lane, from: tags.start, to: tags.end }
    }

    pub fn holds(&self, lane: Lane, tag: Tag) -> bool {
        self.lane == lane && self.from <= tag && tag < self.to
    }

    fn includes(&self, other: &Self) -> bool {
        self.lane == other.lane && self.from <= other.from && other.to <= self.to
    }
}

/// `work` in the stages of `src` has run, and its writes of those kinds are available, before the
/// stages of `dst`; and they are visible to the kinds of `dst`.
#[derive(Clone, Copy, Debug)]
pub struct Stamp {
    pub work: Work,
    pub src: Scope,
    pub dst: Scope,
    /// The stages through which a later dependency chains to this one. Beyond those of `dst`,
    /// these are stages of subpasses that have ended.
    pub chain: Stages,
    /// Set if this holds only by a reading looser than the specification's.
    pub doubt: Option<Doubt>,
}

impl Stamp {
    /// A first half, which precedes whatever is judged against it.
    pub const fn first_half(work: Work, src: Scope) -> Self {
        Self { work, src, dst: Scope::AFTER_HOST_WAIT, chain: Stages::ALL, doubt: None }
    }

    /// Whether, as part of a first half, it says all that `other` would.
    pub fn gathers(&self, other: &Self) -> bool {
        self.src.includes(other.src)
            && self.work.includes(&other.work)
            && (self.doubt.is_none() || other.doubt.is_some())
    }

    /// Whether `access` is in its first scope.
    pub fn has_run(&self, access: &Access) -> bool {
        self.work.holds(access.lane, access.tag) && self.src.stages.meets(access.stages())
    }

    pub fn makes_available(&self, write: &Access) -> bool {
        self.src.kinds.has(write.kind) && self.has_run(write)
    }

    /// The same work, put before `dst` instead. Writes that were made visible to the host stay so.
    pub(super) fn before(&self, mut dst: Scope) -> Self {
        let mut chain = dst.stages;
        if self.dst.kinds.has(Kind::HOST_READ) {
            dst.kinds |= Kind::HOST_READ.set();
            chain |= Stages::HOST;
        }
        Self { dst, chain, ..*self }
    }

    pub fn implies(&self, other: &Self) -> bool {
        self.src.stages.includes(other.src.stages)
            && self.implies_but_for_source(other)
            && self.src.kinds.includes(other.src.kinds)
    }

    pub(super) fn implies_but_for_source(&self, other: &Self) -> bool {
        self.work.includes(&other.work)
            && self.chain.includes(other.chain)
            && self.dst.includes(other.dst)
            && (self.doubt.is_none() || other.doubt.is_some())
    }

    pub fn differs_only_in_end(&self, other: &Self) -> bool {
        self.work.from == other.work.from && self.differs_only_in_time(other)
    }

    pub(super) fn differs_only_in_time(&self, other: &Self) -> bool {
        (self.work.lane, self.src, self.dst, self.chain, self.doubt)
            == (other.work.lane, other.src, other.dst, other.chain, other.doubt)
    }
}
