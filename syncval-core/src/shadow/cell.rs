//! What is remembered of memory whose every byte or texel has the same past.

use smallvec::SmallVec;

use super::Mark;
use crate::base::{Access, Components, Flags, PassTags, Tag};

/// The last certain write and what has followed it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// More than one only if the later ones are possible, atomic, of some components, or the
    /// tails of runtime-sized arrays.
    pub writes: SmallVec<[Write; 1]>,
    /// The last for each lane, stage and resource.
    pub reads: SmallVec<[Access; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Write {
    pub access: Access,
    pub marks: SmallVec<[Mark; 1]>,
}

impl Write {
    pub(super) fn has_mark(&self, mark: &Mark) -> bool {
        self.marks.iter().any(|old| old.implies(mark))
    }

    pub(super) fn mark(&mut self, mark: Mark) {
        if mark.local {
            self.marks.retain(|old| !(old.local && old.lane == mark.lane && old.dst == mark.dst));
        }
        self.marks.push(mark);
    }
}

/// An access on its way into a cell.
#[derive(Clone, Copy, Debug)]
pub struct Record<'a> {
    pub access: &'a Access,
    /// A write starts with these: a transition's are those of its own barrier.
    pub marks: &'a [Mark],
    pub pass: Option<PassTags>,
}

impl<'a> Record<'a> {
    pub fn new(access: &'a Access, pass: Option<PassTags>) -> Self {
        Self { access, marks: &[], pass }
    }
}

impl Cell {
    /// With this many, reads through different resources are no longer told apart.
    const MOST_READS: usize = 32;

    /// With this many gapped reads or writes of one sort, the oldest makes way for the next.
    const MOST_GAPPED: usize = 16;

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty() && self.reads.is_empty()
    }

    /// The write that the others, if there are any, stand beside.
    pub fn main_write(&self) -> Option<&Access> {
        Some(&self.writes.first()?.access)
    }

    pub fn accesses(&self) -> impl Iterator<Item = &Access> {
        self.writes.iter().map(|write| &write.access).chain(self.reads.iter())
    }

    pub fn reads_since(&self, write: &Access) -> impl Iterator<Item = &Access> {
        self.reads.iter().filter(|read| read.answers_for(write))
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&Access) -> bool) {
        self.writes.retain(|write| keep(&write.access));
        self.reads.retain(|read| keep(read));
    }

    /// Adds the accesses of `other`, which were kept elsewhere and erase none of these.
    pub(super) fn absorb(&mut self, other: &Self) {
        let own = self.writes.len();
        let left_of = |writes: &[Write], mut access: Access| {
            let erasers = writes[..own].iter().filter(|write| write.access.erases());
            erasers.fold(true, |_, write| erase(&mut access, &write.access)).then_some(access)
        };
        for write in &other.writes {
            let left = left_of(&self.writes, write.access);
            self.writes.extend(left.map(|access| Write { access, marks: write.marks.clone() }));
        }
        self.reads.extend(other.reads.iter().filter_map(|read| left_of(&self.writes, *read)));
        self.writes.sort_by_key(|write| write.access.tag);
    }

    pub fn record(&mut self, Record { access, marks, pass }: Record<'_>) {
        if access.flags.contains(Flags::GAPPED) {
            return self.add_gapped(access);
        }
        if !access.writes() {
            return self.read(access, pass);
        }
        if access.erases() {
            self.writes.retain(|old| erase(&mut old.access, access));
            self.reads.retain(|old| erase(old, access));
        } else {
            self.drop_writes_like(access, pass);
        }
        self.writes.push(Write { access: *access, marks: SmallVec::from_slice(marks) });
    }

    /// It stands for no other, which may have touched its gaps.
    #[cold]
    fn add_gapped(&mut self, new: &Access) {
        let sort = |of: &Access| (of.lane, of.kind, of.flags & Flags::MANNER);
        let alike = || self.accesses().filter(|old| sort(old) == sort(new));
        let oldest = alike().next().copied().filter(|_| alike().count() >= Self::MOST_GAPPED);
        if let Some(oldest) = oldest {
            self.retain(|old| *old != oldest);
        }
        match new.writes() {
            true => self.writes.push(Write { access: *new, marks: SmallVec::new() }),
            false => self.reads.push(*new),
        }
    }

    /// Of writes that erase nothing, a later one stands for an earlier one of its sort.
    fn drop_writes_like(&mut self, new: &Access, pass: Option<PassTags>) {
        let sort = |of: &Access| (of.lane, of.kind, of.flags & Flags::MANNER, of.components);
        let is_alike = |old: &Write| sort(&old.access) == sort(new);
        // As with reads, one from before the pass is kept, and one for each subpass.
        let kept = pass.filter(|_| new.is_certain()).map_or(Tag::END..Tag::END, |pass| {
            let alike = self.writes.iter().filter(|old| is_alike(old));
            let before = alike.map(|old| old.access.tag).filter(|&tag| tag < pass.pass).max();
            before.unwrap_or(pass.pass)..pass.subpass
        });
        self.writes.retain(|old| !is_alike(old) || kept.contains(&old.access.tag));
    }

    /// A later read stands for an earlier one in the same stage, since any dependency that covers
    /// it covers both. Inside a render pass that fails, as dependencies there cover one subpass:
    /// so one read from before the pass is kept, and one for each subpass. Nor does a read stand for
    /// one through another resource, which may yet be destroyed while in use.
    fn read(&mut self, new: &Access, pass: Option<PassTags>) {
        let is_crowded = self.reads.len() >= Self::MOST_READS;
        let is_alike =
            |old: &Access| new.reads_like(old) && (old.resource == new.resource || is_crowded);
        let mut before_pass = Tag::START;
        for old in self.reads.iter().filter(|old| is_alike(old)) {
            if old.tag > new.tag {
                return;
            }
            if pass.is_some_and(|pass| old.tag < pass.pass) {
                before_pass = before_pass.max(old.tag);
            }
        }
        let is_kept = |old: &Access, pass: PassTags| {
            old.tag >= before_pass && (old.tag < pass.subpass || old.order != new.order)
        };
        let is_replaced = |old: &Access| is_alike(old) && !pass.is_some_and(|it| is_kept(old, it));
        let Some(at) = self.reads.iter().position(is_replaced) else {
            return self.reads.push(*new);
        };
        self.reads[at] = *new;
        for later in (at + 1..self.reads.len()).rev() {
            if is_replaced(&self.reads[later]) {
                self.reads.remove(later);
            }
        }
    }
}

/// Takes from `old` the components that `write` erases, and says whether any are left. The other
/// accesses of the write's own command stay: they may run in other stages.
fn erase(old: &mut Access, write: &Access) -> bool {
    if old.tag < write.tag || old.tag == write.tag && old.kind == write.kind {
        old.components.0 &= !write.components.0;
    }
    old.components != Components::NONE
}
