//! What is remembered of memory whose every byte or texel has the same past.

use super::few::Few;
use super::{Access, Components, Flags};
use crate::clock::{Lane, Settled, Stamp, Tag};
use crate::hazard::{Doubt, Role};
use crate::stage::{Kind, Scope};

/// The last certain write and what has followed it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// More than one only if the later ones are possible, atomic, or of some components.
    pub writes: Few<Write>,
    /// The last for each lane, stage and resource.
    pub reads: Few<Access, 2>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Write {
    pub access: Access,
    pub marks: Few<Mark>,
}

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
    #[inline]
    pub fn chains_to(&self, stamp: &Stamp) -> bool {
        stamp.work.lane == self.lane
            && self.tag < stamp.work.to
            && (!self.local || stamp.work.from <= self.tag)
            && stamp.src.stages.meets(self.dst.stages)
    }

    /// Whether `later` would say nothing new.
    #[inline]
    pub fn implies(&self, later: &Self) -> bool {
        self.lane == later.lane
            && !self.local
            && self.dst.includes(later.dst)
            && (self.doubt.is_none() || later.doubt.is_some())
    }

    /// Whether a barrier that leaves `later` has nothing to do for the writes that this one passed.
    #[inline]
    pub fn is_repeated_by(&self, later: &Self) -> bool {
        self.dst == later.dst && self.implies(later)
    }
}

impl Write {
    #[inline(always)]
    pub fn new(access: &Access, marks: &[Mark]) -> Self {
        let mut write = Self { access: *access, marks: Few::None };
        write.marks.set(marks);
        write
    }

    #[inline(always)]
    fn owns_memory(&self) -> bool {
        self.marks.has_grown()
    }

    pub fn mark(&mut self, mark: Mark) {
        if mark.local {
            self.marks.retain(|old| !(old.local && old.lane == mark.lane && old.dst == mark.dst));
        }
        self.marks.push(mark);
    }
}

/// The tags at which the render pass and the subpass in progress began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PassTags {
    pub pass: Tag,
    pub subpass: Tag,
}

impl Cell {
    /// With this many, reads through different resources are no longer told apart.
    const MOST_READS: usize = 32;

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.writes.is_empty() && self.reads.is_empty()
    }

    /// False if dropping it would do nothing.
    #[inline(always)]
    pub fn owns_memory(&self) -> bool {
        self.reads.has_grown()
            || match &self.writes {
                Few::One(only) => only.owns_memory(),
                writes => writes.has_grown(),
            }
    }

    #[inline(always)]
    pub fn clear_writes(&mut self) {
        match &mut self.writes {
            Few::One(only) if !only.owns_memory() => self.writes.replace_unowning(Few::None),
            Few::None => {}
            writes => writes.retain(|_| false),
        }
    }

    /// Its one access, if that is a write.
    #[inline(always)]
    pub fn only_write(&mut self) -> Option<&mut Write> {
        match self {
            Self { writes: Few::One(only), reads: Few::None } => Some(only),
            _ => None,
        }
    }

    /// The write that the others, if there are any, stand beside.
    #[inline(always)]
    pub fn main_write(&self) -> Option<&Access> {
        match &self.writes {
            Few::One(only) => Some(&only.access),
            writes => Some(&writes.first()?.access),
        }
    }

    pub fn accesses(&self) -> impl Iterator<Item = &Access> {
        self.writes.iter().map(|write| &write.access).chain(self.reads.iter())
    }

    #[inline(always)]
    pub fn reads_since(&self, write: &Access) -> impl Iterator<Item = &Access> {
        self.reads.iter().filter(|read| read.answers_for(write))
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&Access) -> bool) {
        self.writes.retain(|write| keep(&write.access));
        self.reads.retain(|read| keep(read));
    }

    /// Drops the reads that have finished, unless they still answer for a write that has not.
    #[inline]
    pub fn drop_settled_reads(&mut self, settled: &Settled) {
        let is_settled = |access: &Access| settled.holds(access.lane, access.tag);
        if self.writes.iter().all(|write| is_settled(&write.access)) {
            self.reads.retain(|read| !is_settled(read));
        }
    }

    /// Comes to stand for `other` too, if they differ only in which finished write was their last.
    /// The later of those is kept. Only a read by the host would be judged otherwise, though a missing
    /// transfer of ownership then names that write for both.
    pub fn takes_in(&mut self, other: &Self, settled: &Settled) -> bool {
        let ([ours], [theirs]) = (&mut self.writes[..], &other.writes[..]) else { return false };
        let is_spent = |write: &Access| {
            settled.holds(write.lane, write.tag)
                && write.overwrites()
                && !matches!(write.role, Role::Release(_))
                && write.kind != Kind::PRESENT
        };
        let (a, b) = (&ours.access, &theirs.access);
        let is_alike = (is_spent(a) && is_spent(b))
            && (a.lane, a.resource) == (b.lane, b.resource)
            && self.reads == other.reads;
        if is_alike && a.tag < b.tag {
            ours.clone_from(theirs);
        }
        is_alike
    }

    /// Records a write that is known to overwrite, and to follow all that is here. Gives false
    /// unless there is just one write to replace.
    #[inline(always)]
    pub fn replace_write(&mut self, access: &Access, marks: &[Mark]) -> bool {
        let Few::One(only) = &mut self.writes else { return false };
        only.access = *access;
        only.marks.set(marks);
        self.reads.set(&[]);
        true
    }

    /// Records a write with no marks. Gives false unless the cell is empty and owns no memory.
    #[inline(always)]
    pub fn write_first(&mut self, access: &Access) -> bool {
        let is_first = matches!(self, Self { writes: Few::None, reads: Few::None });
        if is_first {
            self.writes.replace_unowning(Few::One(Write { access: *access, marks: Few::None }));
        }
        is_first
    }

    #[inline(always)]
    pub fn record(&mut self, access: &Access, marks: &[Mark], pass: Option<PassTags>) {
        if !access.writes() {
            return self.read(access, pass);
        }
        let earlier = |old: &Access| old.tag != access.tag;
        let is_done = match &self.writes {
            Few::One(only) => {
                (access.overwrites() && earlier(&only.access) && self.reads.all(earlier))
                    && self.replace_write(access, marks)
            }
            _ => marks.is_empty() && self.write_first(access),
        };
        if !is_done {
            self.write(Write::new(access, marks), pass);
        }
    }

    /// Like [`read_among`](Self::read_among) it takes a copy, which lets its caller keep the
    /// original in registers.
    #[inline(never)]
    fn write(&mut self, write: Write, pass: Option<PassTags>) {
        let new = &write.access;
        let partial = Flags::POSSIBLE | Flags::ATOMIC;
        if new.flags.intersects(partial) {
            let identity = |of: &Access| (of.lane, of.kind, of.flags & partial, of.components);
            let is_alike = |old: &Write| identity(&old.access) == identity(new);
            // As with reads, one from before the pass is kept, and one for each subpass.
            let kept = pass.filter(|_| new.is_certain()).map_or(Tag::END..Tag::END, |pass| {
                let alike = self.writes.iter().filter(|old| is_alike(old));
                let before = alike.map(|old| old.access.tag).filter(|&tag| tag < pass.pass).max();
                before.unwrap_or(pass.pass)..pass.subpass
            });
            self.writes.retain(|old| !is_alike(old) || kept.contains(&old.access.tag));
        } else {
            // The command's other accesses stay: they may run in other stages.
            let survives = |old: &mut Access| {
                if old.tag != new.tag || old.kind == new.kind {
                    old.components.0 &= !new.components.0;
                }
                old.components != Components::NONE
            };
            self.writes.retain(|old| survives(&mut old.access));
            self.reads.retain(survives);
        }
        self.writes.push(write);
    }

    /// A later read stands for an earlier one in the same stage, since any dependency that covers
    /// it covers both. Inside a render pass that fails, as dependencies there cover one subpass:
    /// so one read from before the pass is kept, and one for each subpass. Nor does a read stand for
    /// one through another resource, which may yet be destroyed while in use.
    #[inline(always)]
    pub fn read(&mut self, new: &Access, pass: Option<PassTags>) {
        let is_alike = |old: &Access| new.reads_like(old) && old.resource == new.resource;
        match (&mut self.reads, pass) {
            (Few::Two([a, b]), Some(pass)) if is_alike(a) && is_alike(b) => {
                let (older, newer) = if a.tag < b.tag { (a, b) } else { (b, a) };
                let is_repeat =
                    || (pass.subpass..=new.tag).contains(&newer.tag) && newer.order == new.order;
                if newer.tag < pass.pass {
                    return *older = *new;
                } else if older.tag < pass.pass && is_repeat() {
                    return *newer = *new;
                }
            }
            (Few::One(only), None) if is_alike(only) && only.tag < new.tag => return *only = *new,
            (Few::None, _) => {
                // In two steps, since a list that is built around it and then moved stalls.
                self.reads.replace_unowning(Few::One(Access::placeholder()));
                return self.reads.set(&[*new]);
            }
            _ => {}
        }
        self.read_among(*new, pass);
    }

    #[inline(never)]
    fn read_among(&mut self, new: Access, pass: Option<PassTags>) {
        let is_crowded = self.reads.len() >= Self::MOST_READS;
        let is_alike =
            |old: &Access| new.reads_like(old) && (old.resource == new.resource || is_crowded);
        let mut last_before_pass = None::<usize>;
        let mut placed = false;
        let mut at = 0;
        while let Some(old) = self.reads.get(at) {
            let replaces = |pass: PassTags| old.tag >= pass.subpass && old.order == new.order;
            if !is_alike(old) {
                at += 1;
            } else if old.tag > new.tag {
                return;
            } else if pass.is_none_or(replaces) {
                if std::mem::replace(&mut placed, true) {
                    self.reads.swap_remove(at);
                } else {
                    self.reads[at] = new;
                    at += 1;
                }
            } else if pass.is_some_and(|pass| old.tag >= pass.pass) {
                at += 1;
            } else if let Some(other) = last_before_pass {
                let old = self.reads.swap_remove(at);
                if old.tag > self.reads[other].tag {
                    self.reads[other] = old;
                }
            } else {
                last_before_pass = Some(at);
                at += 1;
            }
        }
        if !placed {
            self.reads.push(new);
        }
    }
}
