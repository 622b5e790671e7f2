//! The verdict on one access against one cell.
//!
//! This is the memory model's "location-ordered" relation (`memory-model-location-ordered`), with
//! one demand more from the synchronization chapter: a write needs the last write to be visible,
//! not just available. Like any race detector that keeps only the latest accesses, it relies on
//! earlier races having been reported: one race may hide a later one on the same memory.

use ash::vk::PipelineStageFlags2;
use rustc_hash::FxHashMap;

use super::{Cell, Mark, Write};
use crate::base::{
    Access, Flags, Kind, Lane, Order, PassTags, ResourceId, Scope, Stages, Tag, Use,
};
use crate::hazard::{Doubt, Role};
use crate::order::{Settled, Stamp};

/// How well one access is ordered before another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Sure,
    Doubtful(Doubt),
    None,
}

impl Cover {
    fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self == Self::Sure {
            return self;
        }
        match other() {
            Self::None => self,
            Self::Doubtful(_) if self != Self::None => self,
            other => other,
        }
    }

    fn doubting(self, doubt: Option<Doubt>) -> Self {
        match (self, doubt) {
            (Self::Sure, Some(doubt)) => Self::Doubtful(doubt),
            _ => self,
        }
    }
}

/// All that is known to come before a point in a lane.
#[derive(Clone, Copy, Debug)]
pub struct Judge<'a> {
    /// The lane's clock and that of its subpass; or, for a transition, a first half.
    pub stamps: [&'a [Stamp]; 2],
    /// All of a first half comes before what it judges, whatever the destinations of its stamps;
    /// and it gains from a mark only by chaining to it.
    pub is_first_half: bool,
    pub settled: &'a Settled,
    pub lane: Lane,
    pub pass: Option<PassTags>,
    /// When transform feedback last became active.
    pub capture_began: Tag,
    /// When the lane last did work that may have read anything.
    pub last_unseen: Tag,
    /// When it last ran a shader that might have read a resource, whatever its footprint was.
    pub last_readable: &'a FxHashMap<ResourceId, Tag>,
}

impl Judge<'_> {
    /// Calls `each` with every access of `cell` that needs a dependency to come before `it`, and
    /// with how well it has one. No other function decides whether a use races.
    pub fn judge(&self, cell: &Cell, it: &Use, mut each: impl FnMut(&Access, Cover)) {
        let (new, horizon) = (&it.access, it.horizon);
        for write in &cell.writes {
            if self.matters(&write.access, new, horizon)
                && let Some(cover) = self.after_write(cell, write, new)
            {
                each(&write.access, cover);
            }
        }
        if new.writes() {
            for read in cell.reads.iter().filter(|read| self.matters(read, new, horizon)) {
                each(read, self.has_run(read, new.stages()));
            }
        }
    }

    /// A stricter judge, which knows no order that ends with a pass or a capture. What it finds
    /// ordered stays so for as long as its [passing stamps](Self::passing_stamps) hold.
    pub fn lasting(&self) -> Self {
        Self { pass: None, capture_began: Tag::END, ..*self }
    }

    /// The stamps that a later judge on this lane may lack.
    pub fn passing_stamps(&self) -> &[Stamp] {
        self.stamps[usize::from(!self.is_first_half)]
    }

    /// Whether the host may read `write`, if this is the host's judge.
    pub fn is_visible_to_host(&self, write: &Write) -> bool {
        let read = Access { kind: Kind::HOST_READ, stage: Kind::HOST_READ.stage(), ..write.access };
        self.is_visible(write, &read) == Cover::Sure
    }

    fn matters(&self, old: &Access, new: &Access, horizon: Tag) -> bool {
        (!self.settled.holds(old.lane, old.tag) || new.kind == Kind::HOST_READ)
            && !self.comes_first_anyway(old, new)
            && old.lane != Lane::HOST
            && old.tag >= horizon
            && old.components.meets(new.components)
    }

    /// Orders that Vulkan gives with no dependency.
    fn comes_first_anyway(&self, old: &Access, new: &Access) -> bool {
        if (old.flags & new.flags).contains(Flags::ATOMIC) && may_share_reference(old, new) {
            return true;
        }
        if old.lane != self.lane {
            return false;
        }
        if old.kind == new.kind && matches!(new.kind, Kind::TRANSITION | Kind::MARKER) {
            return self.same_kind_is_ordered(old, new);
        }
        // Within one capture each draw appends, and the counters' last values follow from their first.
        if let (Kind::FEEDBACK_WRITE, Kind::FEEDBACK_WRITE)
        | (Kind::COUNTER_READ, Kind::COUNTER_WRITE) = (old.kind, new.kind)
        {
            return old.tag >= self.capture_began;
        }
        // An interlock's scope is one subpass (`shaders-scope-fragment-interlock`).
        let interlocked = (old.flags & new.flags).contains(Flags::INTERLOCKED);
        self.pass
            .is_some_and(|pass| pass.orders(old, new) || interlocked && old.tag >= pass.subpass)
    }

    fn same_kind_is_ordered(&self, old: &Access, new: &Access) -> bool {
        if new.kind == Kind::MARKER {
            let top = old.stage.flags() == PipelineStageFlags2::TOP_OF_PIPE;
            return top || Stages::up_to(new.stage.flags()).meets(old.stage.set());
        }
        !both_by_render_passes(old, new) || self.pass.is_some_and(|pass| old.tag >= pass.pass)
    }

    /// `None` if a read in between has already answered for the write.
    fn after_write(&self, cell: &Cell, write: &Write, new: &Access) -> Option<Cover> {
        let old = &write.access;
        let since = || cell.reads_since(old);
        let in_pass_load =
            |read: &Access| read.order == Order::Load && self.comes_first_anyway(read, new);
        if new.writes() && since().any(Access::is_certain)
            || new.order == Order::Raster && since().any(in_pass_load)
        {
            return None;
        }
        // The shaders see to availability and visibility themselves, but through one reference only.
        if (old.flags & new.flags).contains(Flags::COHERENT)
            && may_share_reference(old, new)
            && self.has_run(old, new.stages()) == Cover::Sure
        {
            return Some(Cover::Sure);
        }
        let order_is_enough = new.kind == Kind::PAGE_LOOKUP
            || new.writes() && since().next().is_some()
            || (old.flags | new.flags).contains(Flags::SPILL);
        if order_is_enough {
            return Some(self.is_available(write, new.stages()));
        }
        Some(self.is_visible(write, new).or_else(|| {
            let vouches = |read: &Access| {
                // A gapped read may never have been judged against this write.
                !read.flags.intersects(Flags::RACY | Flags::GAPPED)
                    && read.is_real()
                    && (in_pass_load(read) || self.has_run(read, new.stages()) != Cover::None)
            };
            let maybe_read_since = new.writes() && self.might_have_read_since(old, new);
            if maybe_read_since && self.is_available(write, new.stages()) == Cover::Sure {
                Cover::Sure
            } else if new.kind != Kind::HOST_READ && since().any(vouches) {
                Cover::Doubtful(Doubt::AfterSafeRead)
            } else if old.lane == self.lane && both_by_render_passes(old, new) {
                Cover::Doubtful(Doubt::RenderPassTransitions)
            } else {
                Cover::None
            }
        }))
    }

    fn might_have_read_since(&self, old: &Access, new: &Access) -> bool {
        let is_since =
            |it: &Access| self.last_readable.get(&it.resource).is_some_and(|&tag| old.tag < tag);
        old.tag < self.last_unseen || is_since(old) || is_since(new)
    }

    /// Whether `old` finishes before `stages` start.
    pub fn has_run(&self, old: &Access, stages: Stages) -> Cover {
        self.search(|stamp| {
            stamp.has_run(old) && (self.is_first_half || stamp.dst.stages.meets(stages))
        })
    }

    /// Whether `write` is available before `stages` start.
    pub fn is_available(&self, write: &Write, stages: Stages) -> Cover {
        self.reaches(write, |dst| dst.stages.meets(stages))
    }

    fn is_visible(&self, write: &Write, new: &Access) -> Cover {
        let (kind, stages) = (new.kind, new.stages());
        let direct = self.reaches(write, |dst| dst.kinds.has(kind) && dst.stages.meets(stages));
        // A barrier to the host counts once the host has waited for it.
        direct.or_else(|| {
            let to_host = |mark: &&Mark| kind == Kind::HOST_READ && mark.dst.kinds.has(kind);
            write.marks.iter().filter(to_host).fold(Cover::None, |cover, mark| {
                cover.or_else(|| self.search(|stamp| mark.chains_to(stamp)).doubting(mark.doubt))
            })
        })
    }

    /// Whether a chain leads from the availability of `write` to a scope that `wanted` accepts.
    fn reaches(&self, write: &Write, wanted: impl Fn(Scope) -> bool) -> Cover {
        let old = &write.access;
        let reached = |stamp: &Stamp| self.is_first_half || wanted(stamp.dst);
        let mut cover = Cover::None;
        for mark in write.marks.iter() {
            let in_reach = !mark.local || self.pass.is_some_and(|pass| mark.tag >= pass.subpass);
            let direct =
                !self.is_first_half && mark.lane == self.lane && in_reach && wanted(mark.dst);
            let chained = || self.search(|stamp| mark.chains_to(stamp) && reached(stamp));
            cover =
                cover.or_else(|| if direct { Cover::Sure } else { chained() }.doubting(mark.doubt));
        }
        cover.or_else(|| self.search(|stamp| stamp.makes_available(old) && reached(stamp)))
    }

    fn search(&self, test: impl Fn(&Stamp) -> bool) -> Cover {
        let mut cover = Cover::None;
        for stamps in self.stamps {
            for stamp in stamps.iter().rev().filter(|stamp| test(stamp)) {
                match stamp.doubt {
                    None => return Cover::Sure,
                    Some(doubt) => cover = Cover::Doubtful(doubt),
                }
            }
        }
        cover
    }
}

/// A device address may have come from any of the buffers that lie there.
fn may_share_reference(old: &Access, new: &Access) -> bool {
    old.resource == new.resource || old.role == Role::Address || new.role == Role::Address
}

fn both_by_render_passes(old: &Access, new: &Access) -> bool {
    [old, new].iter().all(|access| matches!(access.role, Role::AttachmentTransition { .. }))
}
