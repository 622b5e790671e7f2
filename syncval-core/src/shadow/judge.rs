//! The verdict on one access against one cell.
//!
//! This is the memory model's "location-ordered" relation (`memory-model-location-ordered`), with
//! one demand more from the synchronization chapter: a write needs the last write to be visible,
//! not just available. Like any race detector that keeps only the latest accesses, it relies on
//! earlier races having been reported: one race may hide a later one on the same memory.

use ash::vk::PipelineStageFlags2;

use super::{Access, Cell, Flags, Mark, Order, PassTags, Write};
use crate::clock::{Lane, Settled, Stamp, Tag};
use crate::hazard::{Doubt, Role};
use crate::stage::{Kind, Scope, Stages};

/// How well one access is ordered before another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cover {
    Sure,
    Doubtful(Doubt),
    None,
}

impl Cover {
    #[inline]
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
}

impl Judge<'_> {
    /// Calls `each` with every access of `cell` that needs a dependency to come before `new`, and
    /// with how well it has one.
    #[inline(always)]
    pub fn judge(
        &self,
        cell: &Cell,
        new: &Access,
        horizon: Tag,
        mut each: impl FnMut(&Access, Cover),
    ) {
        for write in cell.writes.iter() {
            if self.matters(&write.access, new, horizon)
                && let Some(cover) = self.after_write(cell, write, new)
            {
                each(&write.access, cover);
            }
        }
        if new.writes() {
            for read in cell.reads.iter() {
                if self.matters(read, new, horizon) {
                    each(read, self.has_run(read, new.stages()));
                }
            }
        }
    }

    #[inline(always)]
    pub(super) fn matters(&self, old: &Access, new: &Access, horizon: Tag) -> bool {
        (!self.settled.holds(old.lane, old.tag) || new.kind == Kind::HOST_READ)
            && !self.comes_first_anyway(old, new)
            && old.lane != Lane::HOST
            && old.tag >= horizon
            && old.components.meets(new.components)
    }

    /// Orders that Vulkan gives with no dependency.
    #[inline(always)]
    fn comes_first_anyway(&self, old: &Access, new: &Access) -> bool {
        if (old.flags & new.flags).contains(Flags::ATOMIC) && old.resource == new.resource {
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
        self.is_in_pass_order(old, new)
    }

    /// For two accesses of this lane.
    #[inline(always)]
    pub(super) fn is_in_pass_order(&self, old: &Access, new: &Access) -> bool {
        self.pass.is_some_and(|pass| pass.orders(old, new))
    }

    #[inline(never)]
    fn same_kind_is_ordered(&self, old: &Access, new: &Access) -> bool {
        if new.kind == Kind::MARKER {
            let top = old.stage.flags() == PipelineStageFlags2::TOP_OF_PIPE;
            return top || Stages::up_to(new.stage.flags()).meets(old.stage.set());
        }
        self.transitions_are_ordered(old, new)
    }

    /// For two transitions of this lane.
    #[inline(always)]
    pub(super) fn transitions_are_ordered(&self, old: &Access, new: &Access) -> bool {
        !both_by_render_passes(old, new) || self.pass.is_some_and(|pass| old.tag >= pass.pass)
    }

    /// `None` if a read in between has already answered for the write.
    #[inline]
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
        let order_is_enough = new.kind == Kind::PAGE_LOOKUP
            || new.writes() && since().next().is_some()
            || (old.flags | new.flags).contains(Flags::SPILL);
        if order_is_enough {
            return Some(self.is_available(write, new.stages()));
        }
        Some(self.is_visible(write, new).or_else(|| {
            let vouches = |read: &Access| {
                !read.flags.contains(Flags::RACY)
                    && read.is_certain()
                    && (in_pass_load(read) || self.has_run(read, new.stages()) != Cover::None)
            };
            let maybe_read_since = new.writes() && old.tag < self.last_unseen;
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

    /// Whether `old` finishes before `stages` start.
    #[inline]
    pub fn has_run(&self, old: &Access, stages: Stages) -> Cover {
        self.search(|stamp| {
            stamp.has_run(old) && (self.is_first_half || stamp.dst.stages.meets(stages))
        })
    }

    /// Whether `write` is available before `stages` start.
    #[inline]
    pub fn is_available(&self, write: &Write, stages: Stages) -> Cover {
        self.reaches(write, |dst| dst.stages.meets(stages))
    }

    #[inline]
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
    #[inline]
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

    #[inline]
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

impl PassTags {
    /// Whether the pass by itself puts `old` before `new`, which are on its lane.
    #[inline(always)]
    pub fn orders(&self, old: &Access, new: &Access) -> bool {
        match (old.order, new.order) {
            (Order::None, _) | (_, Order::None) => false,
            (Order::Load, _) | (_, Order::Store) => old.tag >= self.pass,
            (Order::Raster, Order::Raster) => old.tag >= self.subpass,
            _ => false,
        }
    }
}

impl Stamp {
    #[inline(always)]
    pub(super) fn makes_available(&self, write: &Access) -> bool {
        self.src.kinds.has(write.kind) && self.has_run(write)
    }

    #[inline(always)]
    pub(super) fn has_run(&self, access: &Access) -> bool {
        self.work.holds(access.lane, access.tag) && self.src.stages.meets(access.stages())
    }
}

fn both_by_render_passes(old: &Access, new: &Access) -> bool {
    [old, new].iter().all(|access| matches!(access.role, Role::AttachmentTransition { .. }))
}
