//! Long descriptor arrays and the bottom-level structures, any of which one command may touch.
//!
//! Such an access is kept once, in the group's *summary*, and handed down to a member's cells only
//! when something else is about to touch those. A member that was found clear for one sort of access
//! stays so until then, but for the summary, which is judged in its place.

use std::collections::BTreeSet;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::members::{Members, Sort, Source};
use crate::base::{
    Access, Flags, Intervals, Kind, PassTags, ResourceId, SpaceId, Tag, Target, Undo, Use,
};
use crate::hazard::Role;
use crate::objects::Holder;
use crate::order::Settled;
use crate::shadow::{Cell, Record, Shadow};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GroupId(u32);

/// Where accesses are handed down to.
type Cells<'a> = (&'a mut Shadow, &'a Settled);

#[derive(Debug, Default)]
pub struct Groups {
    groups: FxHashMap<GroupId, Group>,
    /// The bottom-level structures have no holder.
    by_holder: FxHashMap<Option<Holder>, SmallVec<[(Source, GroupId); 2]>>,
    next: u32,
    /// The memory of all members, and of those whose groups have written.
    all: Intervals<SpaceId, (GroupId, u32)>,
    written: Intervals<SpaceId, (GroupId, u32)>,
    /// What a call that may be taken back has changed.
    trail: Option<Vec<(GroupId, Saved)>>,
}

#[derive(Debug)]
enum Saved {
    Member(u32, Option<Member>),
    Summary(Box<Summary>),
}

#[derive(Debug, Default)]
pub struct Group {
    members: FxHashMap<u32, Member>,
    summary: Summary,
    has_written: bool,
    /// The groups that share memory with it, where either has written.
    neighbours: BTreeSet<GroupId>,
    /// The elements that were replaced or touched since it was last used.
    pub changed: FxHashSet<u32>,
    /// For each sort of access, the elements that have not been found clear. The latest comes last.
    unclear: Vec<(Sort, BTreeSet<u32>)>,
    /// The elements below this are members.
    pub end: u32,
}

#[derive(Clone, Debug, Default)]
struct Summary {
    cell: Cell,
    /// The same accesses in order, each with the pass that it was in.
    log: SmallVec<[(Access, Option<PassTags>); 2]>,
}

#[derive(Clone, Debug)]
struct Member {
    resource: ResourceId,
    /// Each with whether it is a sparse resource's page table.
    memory: SmallVec<[(SpaceId, bool, Range<u64>); 1]>,
    /// The group's accesses before this are in its cells already, or were not of it.
    handed_down: Tag,
    /// When it joined, or was last touched other than through a group.
    touched: Tag,
}

impl Member {
    fn targets(&self) -> impl Iterator<Item = Target> {
        self.memory.iter().map(|(space, _, range)| Target::new(*space, range.clone()))
    }
}

impl Groups {
    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub fn have_written(&self) -> bool {
        !self.written.is_empty()
    }

    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.groups.values().flat_map(|group| &group.summary.log).map(|(access, _)| access.tag)
    }

    /// The group of `source`, which starts with no members.
    pub fn find(&mut self, source: Source) -> GroupId {
        let siblings = self.by_holder.entry(source.holder()).or_default();
        if let Some(&(_, id)) = siblings.iter().find(|(known, _)| *known == source) {
            return id;
        }
        self.next = self.next.wrapping_add(1);
        siblings.push((source, GroupId(self.next)));
        GroupId(self.next)
    }

    pub fn group(&mut self, id: GroupId) -> &mut Group {
        self.groups.entry(id).or_default()
    }

    pub fn descriptor_changed(&mut self, holder: Holder, at: u64) {
        for (source, id) in self.by_holder.get(&Some(holder)).into_iter().flatten() {
            if let (Source::Descriptors(array, _), Some(group)) = (source, self.groups.get_mut(id))
            {
                group.changed.extend(array.element_at(at));
            }
        }
    }

    pub fn bottom_level_changed(&mut self, number: u32) {
        for (_, id) in self.by_holder.get(&None).into_iter().flatten() {
            self.groups.get_mut(id).into_iter().for_each(|group| _ = group.changed.insert(number));
        }
    }

    pub fn forget(&mut self, holder: Holder, shadow: &mut Shadow, settled: &Settled) {
        for (_, id) in self.by_holder.remove(&Some(holder)).into_iter().flatten() {
            let elements: Vec<_> = self.group(id).members.keys().copied().collect();
            elements
                .into_iter()
                .for_each(|element| self.set_member(id, element, &[], Tag::END, (shadow, settled)));
            for neighbour in self.groups.remove(&id).into_iter().flat_map(|group| group.neighbours)
            {
                self.group(neighbour).neighbours.remove(&id);
            }
        }
    }

    /// The members in `target` that an access there bears on.
    fn members_in(&self, target: &Target, writes: bool) -> SmallVec<[(GroupId, u32); 2]> {
        let index = if writes { &self.all } else { &self.written };
        match index.is_empty() {
            true => SmallVec::new(),
            false => index.meeting(target.space, target.range.clone()).map(|(_, it)| it).collect(),
        }
    }

    /// Readies `target` for an access that goes through no group, or for a barrier.
    pub fn disturb(
        &mut self,
        target: &Target,
        writes: bool,
        now: Tag,
        (shadow, settled): Cells<'_>,
    ) {
        for (id, element) in self.members_in(target, writes) {
            self.give_up(id, element, now, (shadow, settled));
            let group = self.group(id);
            group.members.get_mut(&element).into_iter().for_each(|member| member.touched = now);
            group.changed.insert(element);
        }
    }

    /// Readies `target` for an access through a group, which the summaries will answer for.
    pub fn catch_up(
        &mut self,
        target: &Target,
        writes: bool,
        now: Tag,
        (shadow, settled): Cells<'_>,
    ) {
        for (id, element) in self.members_in(target, writes) {
            self.hand_down(id, element, now, (shadow, settled));
        }
    }

    /// Hands down for good: from now on the member's cells, and not the summary, tell its neighbours.
    fn give_up(&mut self, id: GroupId, element: u32, now: Tag, (shadow, settled): Cells<'_>) {
        self.hand_down(id, element, now, (shadow, settled));
        let group = &self.groups[&id];
        let Some(member) = group.members.get(&element).filter(|_| !group.neighbours.is_empty())
        else {
            return;
        };
        let is_news = |it: &Access| it.tag >= member.touched && !settled.has_finished(it);
        if group.summary.cell.accesses().any(is_news) {
            let others: Vec<_> =
                member.targets().flat_map(|it| self.members_in(&it, group.has_written)).collect();
            for (other, element) in others.into_iter().filter(|(other, _)| *other != id) {
                self.group(other).changed.insert(element);
            }
        }
    }

    fn hand_down(&mut self, id: GroupId, element: u32, now: Tag, (shadow, settled): Cells<'_>) {
        let Some(Group { members, summary, .. }) = self.groups.get_mut(&id) else { return };
        let Some(member) = members.get_mut(&element) else { return };
        if let Some(trail) = &mut self.trail {
            trail.push((id, Saved::Member(element, Some(member.clone()))));
        }
        let since = std::mem::replace(&mut member.handed_down, now);
        let is_due = |it: &Access| it.tag >= since && (it.writes() || !settled.has_finished(it));
        for &(mut access, pass) in summary.log.iter().filter(|(access, _)| is_due(access)) {
            access.resource = member.resource;
            if let Role::Descriptor { element: named, .. } = &mut access.role {
                *named = element;
            }
            let lookup = Access { kind: Kind::PAGE_LOOKUP, flags: Flags::POSSIBLE, ..access };
            for (target, (_, is_table, _)) in member.targets().zip(&member.memory) {
                shadow
                    .record(&target, Record::new(if *is_table { &lookup } else { &access }, pass));
            }
        }
    }

    /// Makes the memory of `uses` that of an element, which then has to be found clear again.
    pub fn set_member(
        &mut self,
        id: GroupId,
        element: u32,
        uses: &[Use],
        now: Tag,
        cells: Cells<'_>,
    ) {
        let mut memory = SmallVec::new();
        for Use { access, target, .. } in uses {
            let part = (target.space, access.kind == Kind::PAGE_LOOKUP, target.range.clone());
            // A read and a write reach the same memory, one after the other.
            if memory.first() == Some(&part) {
                break;
            }
            memory.push(part);
        }
        let new = uses.first().map(|it| Member {
            resource: it.access.resource,
            memory,
            handed_down: now,
            touched: now,
        });
        let group = self.group(id);
        for (_, unclear) in &mut group.unclear {
            _ = if new.is_some() { unclear.insert(element) } else { unclear.remove(&element) };
        }
        let identity = |it: &Member| (it.resource, it.memory.clone());
        if group.members.get(&element).map(identity) != new.as_ref().map(identity) {
            self.give_up(id, element, now, cells);
            let old = self.replace(id, element, new);
            self.trail
                .iter_mut()
                .zip([old])
                .for_each(|(trail, old)| trail.push((id, Saved::Member(element, old))));
        }
    }

    /// Gives the old member.
    fn replace(&mut self, id: GroupId, element: u32, new: Option<Member>) -> Option<Member> {
        let group = self.groups.entry(id).or_default();
        let old = group.members.remove(&element);
        for Target { space, range, .. } in old.iter().flat_map(Member::targets) {
            self.all.remove(space, &range, (id, element));
            self.written.remove(space, &range, (id, element));
        }
        for Target { space, range, .. } in new.iter().flat_map(Member::targets) {
            self.all.insert(space, &range, (id, element));
            if group.has_written {
                self.written.insert(space, &range, (id, element));
            }
        }
        group.members.extend(new.map(|member| (element, member)));
        old
    }

    /// The group is about to write. Returns whether that is its first time.
    pub fn begin_writing(&mut self, id: GroupId) -> bool {
        let group = self.groups.entry(id).or_default();
        let is_first = !std::mem::replace(&mut group.has_written, true);
        for (&element, member) in group.members.iter().take_while(|_| is_first) {
            member.targets().for_each(|it| self.written.insert(it.space, &it.range, (id, element)));
        }
        is_first
    }

    /// Finds the groups that share the memory of these elements.
    pub fn meet_neighbours(&mut self, id: GroupId, elements: impl Iterator<Item = u32>) {
        let group = &self.groups[&id];
        if self.groups.len() == 1 || self.written.is_empty() {
            return;
        }
        // A placeholder may fill most of an array.
        let members = elements.filter_map(|element| group.members.get(&element));
        let distinct: FxHashSet<_> =
            members.flat_map(Member::targets).map(|it| (it.space, it.range)).collect();
        let met = distinct.into_iter().flat_map(|(space, range)| {
            self.members_in(&Target::new(space, range), group.has_written)
        });
        for other in
            met.map(|(other, _)| other).filter(|&other| other != id).collect::<BTreeSet<_>>()
        {
            self.group(id).neighbours.insert(other);
            self.group(other).neighbours.insert(id);
        }
    }

    /// The summaries that stand for accesses to the group's members, each with its group.
    pub fn summaries(&self, id: GroupId) -> impl Iterator<Item = (GroupId, &Cell)> {
        let ids = std::iter::once(id).chain(self.groups[&id].neighbours.iter().copied());
        ids.map(|id| (id, &self.groups[&id].summary.cell))
    }

    /// Whether the summary of `other` still stands for its access at `tag` to an element of `id`.
    pub fn stands_for(&self, (id, element): (GroupId, u32), other: GroupId, tag: Tag) -> bool {
        let is_untouched = |(id, element)| {
            id == other
                && self.groups[&id].members.get(&element).is_some_and(|it| it.touched <= tag)
        };
        let member = self.groups[&id].members.get(&element).filter(|_| id != other);
        let mut shared =
            member.into_iter().flat_map(Member::targets).flat_map(|it| self.members_in(&it, true));
        is_untouched((id, element)) || shared.any(is_untouched)
    }

    /// Adds a step's accesses to the summary.
    pub fn record(&mut self, members: &Members, pass: Option<PassTags>) {
        let id = self.find(members.source());
        let summary = &mut self.groups.entry(id).or_default().summary;
        if let Some(trail) = &mut self.trail {
            trail.push((id, Saved::Summary(Box::new(summary.clone()))));
        }
        for access in members.accesses().filter(Access::is_recorded) {
            summary.cell.record(Record::new(&access, pass));
            summary
                .log
                .retain(|(old, _)| *old != access && summary.cell.accesses().any(|it| it == old));
            summary.log.push((access, pass));
        }
    }
}

impl Group {
    const MOST_SORTS: usize = 32;

    pub fn elements(&self) -> impl Iterator<Item = u32> {
        self.members.keys().copied()
    }

    /// Takes out the elements that have not been found clear for `sort`.
    pub fn take_unclear(&mut self, sort: &Sort) -> BTreeSet<u32> {
        match self.unclear.iter().position(|(known, _)| known == sort) {
            Some(at) => self.unclear.remove(at).1,
            None => self.elements().collect(),
        }
    }

    pub fn keep_unclear(&mut self, sort: Sort, elements: BTreeSet<u32>) {
        if self.unclear.len() == Self::MOST_SORTS {
            self.unclear.remove(0);
        }
        self.unclear.push((sort, elements));
    }
}

impl Undo for Groups {
    fn remember(&mut self) {
        self.trail = Some(Vec::new());
    }

    fn release(&mut self, restore: bool) {
        let Some(trail) = self.trail.take().filter(|_| restore) else { return };
        for (id, saved) in trail.into_iter().rev() {
            match saved {
                Saved::Summary(summary) => self.group(id).summary = *summary,
                Saved::Member(element, member) => {
                    self.replace(id, element, member);
                    self.group(id).changed.insert(element);
                }
            }
        }
        // What was found clear may have rested on the call's barriers.
        self.groups.values_mut().for_each(|group| group.unclear.clear());
    }
}
