//! Long descriptor arrays that shaders read at computed indices.
//!
//! Each such read may touch every element, but visiting them all would cost each pass the size of
//! the array. So the read is kept once, with the array, and copied to an element's cells only when
//! something is about to write them; and an element is checked again only after it has changed.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::clock::Tag;
use crate::hazard::Role;
use crate::objects::{BindingUse, Id, LayoutBinding, Objects, Reach, ResourceId, Set, Slot};
use crate::run::{Run, Through, accesses};
use crate::shadow::{Access, Shadow, Uses};

#[derive(Debug, Default)]
pub struct Arrays {
    /// By the index of their set.
    sets: FxHashMap<u32, SmallVec<[Array; 1]>>,
    members: Members,
    /// The present step's reads, each with its array and reader. They count once it is recorded.
    incoming: Vec<(Element, usize, Access)>,
}

#[derive(Debug)]
struct Array {
    set: Id<Set>,
    binding: LayoutBinding,
    /// What each element names.
    resources: Vec<ResourceId>,
    readers: Vec<Reader>,
}

/// One stage of one lane.
#[derive(Debug)]
struct Reader {
    set_number: u32,
    usage: BindingUse,
    last: Access,
    /// The elements that were written or replaced since it last read.
    changed: FxHashSet<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Element {
    set: u32,
    array: u32,
    index: u32,
}

/// Each resource with each element that names it; a placeholder texture may fill a whole array.
/// Reads before the tag are in the resource's cells already, or were not of it.
type Members = BTreeMap<(ResourceId, Element), Tag>;

/// The keys of all the elements that name `resource`.
fn memberships(resource: ResourceId) -> RangeInclusive<(ResourceId, Element)> {
    let key = |at| (resource, Element { set: at, array: at, index: at });
    key(0)..=key(u32::MAX)
}

fn resource_of(objects: &Objects, slot: Slot) -> ResourceId {
    match slot {
        Slot::Empty => None,
        Slot::Buffer(_, slice) => objects.buffers.get(slice.buffer).map(|buffer| buffer.id),
        Slot::Image(_, view) => objects.views.get(view).map(|view| ResourceId::image(view.image)),
    }
    .unwrap_or_default()
}

impl Arrays {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.sets.is_empty()
    }

    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.sets.values().flatten().flat_map(|array| &array.readers).map(|reader| reader.last.tag)
    }

    /// Notes a read of a whole array, and returns the elements that need checking.
    pub fn read(
        &mut self,
        objects: &Objects,
        id: Id<Set>,
        binding: &LayoutBinding,
        through: Through<'_>,
        read: Access,
    ) -> Vec<u32> {
        let arrays = self.sets.entry(id.index()).or_default();
        let at = arrays
            .iter()
            .position(|array| array.binding.number == binding.number)
            .unwrap_or(arrays.len());
        let element = |index| Element { set: id.index(), array: at as u32, index };
        if at == arrays.len() {
            let slots = objects
                .sets
                .get(id)
                .into_iter()
                .flat_map(|set| set.slots.iter().skip(binding.first as usize));
            let resources: Vec<_> = slots
                .take(binding.count as usize)
                .map(|&slot| resource_of(objects, slot))
                .collect();
            for (index, &resource) in
                (0..).zip(&resources).filter(|(_, resource)| **resource != ResourceId::NONE)
            {
                self.members.insert((resource, element(index)), read.tag);
            }
            arrays.push(Array { set: id, binding: *binding, resources, readers: Vec::new() });
        }
        let Array { readers, resources, .. } = &mut arrays[at];
        let reader = readers
            .iter()
            .position(|reader| (reader.last.lane, reader.last.stage) == (read.lane, read.stage));
        self.incoming.push((element(0), reader.unwrap_or(readers.len()), read));
        let Some(reader) = reader else {
            let never = Access { tag: Tag::START, ..read };
            readers.push(Reader {
                set_number: through.set,
                usage: *through.usage,
                last: never,
                changed: FxHashSet::default(),
            });
            return (0..resources.len() as u32).collect();
        };
        let mut changed: Vec<_> =
            std::mem::take(&mut readers[reader].changed).into_iter().collect();
        changed.sort_unstable();
        changed
    }

    #[inline]
    pub fn end_step(&mut self) {
        while let Some((element, reader, read)) = self.incoming.pop() {
            if let Some(array) = self
                .sets
                .get_mut(&element.set)
                .and_then(|arrays| arrays.get_mut(element.array as usize))
            {
                array.readers[reader].last = read;
            }
        }
    }

    /// `resource` is about to be written or destroyed: gives its cells the reads that they lack.
    #[inline(always)]
    pub fn catch_up(
        &mut self,
        resource: ResourceId,
        now: Tag,
        objects: &Objects,
        shadow: &mut Shadow,
    ) {
        if !self.is_empty() {
            self.settle_elements_of(resource, now, objects, shadow);
        }
    }

    #[inline(never)]
    fn settle_elements_of(
        &mut self,
        resource: ResourceId,
        now: Tag,
        objects: &Objects,
        shadow: &mut Shadow,
    ) {
        for ((_, element), since) in self.members.range_mut(memberships(resource)) {
            if let Some(arrays) = self.sets.get_mut(&element.set) {
                let since = std::mem::replace(since, now);
                arrays[element.array as usize].settle(element.index, since, objects, shadow);
            }
        }
    }

    pub fn forget_resource(&mut self, resource: ResourceId) {
        while let Some((&key, _)) = self.members.range(memberships(resource)).next() {
            self.members.remove(&key);
        }
    }

    /// The descriptor at `index` of a set is about to become `new`.
    pub fn replace(
        &mut self,
        set: Id<Set>,
        index: u32,
        new: Slot,
        now: Tag,
        objects: &Objects,
        shadow: &mut Shadow,
    ) {
        for (at, array) in (0..).zip(self.sets.get_mut(&set.index()).into_iter().flatten()) {
            let Some(index) =
                index.checked_sub(array.binding.first).filter(|&index| index < array.binding.count)
            else {
                continue;
            };
            let element = Element { set: set.index(), array: at, index };
            array.leave(element, &mut self.members, objects, shadow);
            array.resources.resize(array.resources.len().max(index as usize + 1), ResourceId::NONE);
            let resource = resource_of(objects, new);
            array.resources[index as usize] = resource;
            if resource != ResourceId::NONE {
                self.members.insert((resource, element), now);
                array.readers.iter_mut().for_each(|reader| _ = reader.changed.insert(index));
            }
        }
    }

    /// A set is about to be freed.
    pub fn forget_set(&mut self, set: Id<Set>, objects: &Objects, shadow: &mut Shadow) {
        for (at, mut array) in (0..).zip(self.sets.remove(&set.index()).into_iter().flatten()) {
            for index in 0..array.resources.len() as u32 {
                array.leave(
                    Element { set: set.index(), array: at, index },
                    &mut self.members,
                    objects,
                    shadow,
                );
            }
        }
    }
}

impl Array {
    fn leave(
        &mut self,
        element: Element,
        members: &mut Members,
        objects: &Objects,
        shadow: &mut Shadow,
    ) {
        let Some(&resource) = self.resources.get(element.index as usize) else { return };
        if let Some(since) = members.remove(&(resource, element)) {
            self.settle(element.index, since, objects, shadow);
        }
    }

    fn settle(&mut self, element: u32, since: Tag, objects: &Objects, shadow: &mut Shadow) {
        let slot = objects
            .sets
            .get(self.set)
            .map(|set| set.slot(self.binding.first + element))
            .unwrap_or_default();
        let mut uses = Uses::default();
        for reader in &mut self.readers {
            reader.changed.insert(element);
            let (Slot::Buffer(class, _) | Slot::Image(class, _)) = slot else { continue };
            if reader.last.tag < since || reader.last.tag == Tag::START {
                continue;
            }
            for (kind, _) in accesses(class, reader.usage.ops, &reader.usage.kinds, false) {
                let role = Role::Descriptor {
                    set: reader.set_number,
                    binding: self.binding.number,
                    element,
                };
                let read = Access { kind, role, ..reader.last };
                let mut reach = Reach { objects, shadow, uses: &mut uses, for_barrier: false };
                match slot {
                    Slot::Buffer(_, slice) => reach.slice(&slice, read),
                    Slot::Image(_, view) => {
                        let seen = objects.view_and_image(view);
                        seen.inspect(|(view, image)| reach.image(image, &view.region, read));
                    }
                    Slot::Empty => {}
                }
            }
        }
        for read in
            uses.iter().filter(|read| !read.access.flags.contains(crate::shadow::Flags::PROBE))
        {
            shadow.record(&read.target, &read.access, &[], None);
        }
    }
}

impl Run<'_> {
    /// Readies the cells that the gathered uses are about to write.
    pub fn catch_up_with_arrays(&mut self) {
        let mut previous = ResourceId::NONE;
        for write in self.shared.uses.iter().filter(|it| it.access.writes()) {
            if std::mem::replace(&mut previous, write.access.resource) != write.access.resource {
                self.engine.arrays.catch_up(
                    previous,
                    self.tag,
                    self.objects,
                    &mut self.engine.shadow,
                );
            }
        }
    }
}
