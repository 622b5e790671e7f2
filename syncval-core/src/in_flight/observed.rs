//! The descriptors that a batch's shaders really used.
//!
//! Only its footprints tell those, and they come late if the batch waits for a signal. What the host
//! has destroyed or updated meanwhile is remembered, and judged when they come.

use std::sync::Arc;

use ash::vk::{self, ObjectType as Type};
use rustc_hash::FxHashMap;
use syncval_spirv::footprint::Target;

use super::{Batch, Clash, InFlight, Key, Party, Progress, Usage};
use crate::hazard::{HazardKind, Role};
use crate::input::DescriptorRange;
use crate::objects::{Buffer, Change, Id, Image, Objects, Slot};

/// What the host has changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Changed {
    Object(Type, u64),
    /// By its index in the set.
    Descriptor(vk::DescriptorSet, u32),
    Buffer(Id<Buffer>),
    Image(Id<Image>),
}

/// The latest change of each, for as long as an earlier batch awaits its footprints.
#[derive(Debug, Default)]
pub struct Changes(FxHashMap<Changed, Change>);

impl Changes {
    const MOST: usize = 1 << 16;

    /// Returns false if there is no room for it.
    pub fn note(&mut self, what: Changed, change: Change) -> bool {
        let has_room = self.0.len() < Self::MOST;
        self.0.extend(has_room.then_some((what, change)));
        has_room
    }

    /// Only the descriptors that may be updated while pending: any other has been reported.
    pub fn note_update(
        &mut self,
        (handle, parts): (vk::DescriptorSet, &[DescriptorRange]),
        change: &Change,
        objects: &Objects,
    ) -> bool {
        let Some(set) = objects.sets.find(handle) else { return true };
        parts.iter().all(|&DescriptorRange { binding, element, count }| {
            let layout = set.layout.binding(binding).filter(|it| it.update_after_bind);
            let Some(first) = layout.map(|it| it.first) else { return true };
            let written = (set.slots.len() as u32).saturating_sub(first);
            (element..element.saturating_add(count).min(written)).all(|element| {
                let change = Change { role: Role::Updated { binding, element }, ..change.clone() };
                self.note(Changed::Descriptor(handle, first + element), change)
            })
        })
    }

    /// Keeps those that came after the batch with this number, if there is one.
    pub fn keep_since(&mut self, batch: Option<u64>) {
        self.0.retain(|_, change| batch.is_some_and(|batch| change.batches >= batch));
    }

    /// Those since `batch` of what `key` names, or leads to.
    fn of(&self, key: Key, batch: &Batch, objects: &Objects) -> Option<&Change> {
        let (own, behind) = match key {
            _ if self.0.is_empty() => return None,
            Key::Object(object_type, handle) => (Changed::Object(object_type, handle), None),
            Key::Descriptor(set, index) => {
                let behind = match objects.sets.find(set)?.slot(index) {
                    Slot::Empty => None,
                    Slot::Buffer(_, slice, _) => Some(Changed::Buffer(slice.buffer)),
                    Slot::Image(_, view) => {
                        objects.views.get(view).map(|it| Changed::Image(it.image))
                    }
                };
                (Changed::Descriptor(set, index), behind)
            }
            Key::Binding(..) | Key::Array(..) => return None,
        };
        let mut found = [own].into_iter().chain(behind).filter_map(|it| self.0.get(&it));
        found.find(|change| change.batches >= batch.number)
    }
}

impl InFlight {
    /// How many batches have been submitted.
    pub fn batches(&self) -> u64 {
        self.batches
    }

    /// The descriptors of `batch` are not to be read until it is [observed](Self::observe).
    pub fn await_footprints(&mut self, batch: &Batch) {
        self.described.leave_out(batch);
    }

    /// Notes the descriptors that `batch` used. Gives what the host has done to them too early.
    pub fn observe(
        &mut self,
        batch: &Arc<Batch>,
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Vec<Clash> {
        let mut found = Vec::<(&Change, Usage)>::new();
        self.described.read(batch, objects, progress, |key, usage| {
            found.extend(self.changes.of(key, batch, objects).map(|it| (it, usage.clone())));
        });
        found.extend(uses_of_retired(batch, objects));
        // One report for each call, of the surest and latest use.
        found.sort_by_key(|(change, it)| {
            (change.when, std::cmp::Reverse((it.certain, it.position())))
        });
        found.dedup_by_key(|(change, _)| change.when);
        found.into_iter().map(|(change, usage)| clash(change, usage)).collect()
    }
}

/// The uses by address of the buffers that have gone since `batch` was submitted.
fn uses_of_retired<'a>(batch: &Arc<Batch>, objects: &'a Objects) -> Vec<(&'a Change, Usage)> {
    let retired: Vec<_> = objects.retired.since(batch.number).collect();
    let mut found = Vec::new();
    if retired.is_empty() {
        return found;
    }
    batch.each_command(objects, |at, _, _| {
        let accesses = batch.footprint(at).into_iter().flat_map(|it| &it.footprint.accesses);
        for access in accesses.filter(|access| access.exact) {
            let Target::Addresses(ranges) = &access.target else { continue };
            for gone in &retired {
                let next = ranges.get(ranges.partition_point(|it| it.end <= gone.addresses.start));
                let first = next.map(|it| it.start.max(gone.addresses.start));
                if first
                    .is_some_and(|it| it < gone.addresses.end && objects.buffer_at(it).is_none())
                {
                    gone.is_reported.set(true);
                    found.push((&gone.change, Usage::by_command(batch, at, Role::Address)));
                }
            }
        }
    });
    found
}

fn clash(Change { site, role, object, .. }: &Change, usage: Usage) -> Clash {
    let is_update = matches!(role, Role::Updated { .. });
    let kind = if is_update { HazardKind::DescriptorInUse } else { HazardKind::DestroyedInUse };
    let subject = (object.object_type, object.handle);
    let clash = Clash::new(kind, subject, Party::Call(*site, *role), usage.into());
    Clash { as_it_was: Some(object.clone()), ..clash }
}
