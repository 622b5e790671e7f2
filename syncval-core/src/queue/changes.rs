//! Destroys and updates that only footprints can judge.

use ash::vk::{self, Handle, ObjectType as Type};
use smallvec::SmallVec;

use super::{Device, Listener};
use crate::base::{Access, Flags, Kind, ResourceId, Sequence, SpaceId, Target, sized};
use crate::exec::Fault;
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::history::Part;
use crate::in_flight::Changed;
use crate::input::{DescriptorRange, Site};
use crate::objects::Change;

const TOO_MANY: &str =
    "objects that are changed in great numbers while a submit waits for a signal";

impl<L: Listener> Device<L> {
    fn awaits_footprints(&self) -> bool {
        self.lanes.unstarted().any(|batch| batch.awaited().is_some())
    }

    fn change(&self, (object_type, handle): (Type, u64), site: &Site, when: Sequence) -> Change {
        let (object, batches) = (self.objects.named(object_type, handle), self.in_flight.batches());
        Change { site: *site, role: Role::Operand, object, when, batches }
    }

    /// Remembers an object that is about to be destroyed or freed, for the footprints to come.
    pub(super) fn note_end(&mut self, object: (Type, u64), site: &Site, when: Sequence) {
        if !self.objects.shaders_are_observed {
            return;
        }
        let change = self.change(object, site, when);
        let mut changed = SmallVec::<[_; 2]>::from_iter([Changed::Object(object.0, object.1)]);
        for id in self.resources_under(object) {
            let objects = &mut self.objects;
            let image = objects.image(id).and_then(|image| objects.images.id(image.handle));
            changed.extend(image.map(Changed::Image));
            let Some(buffer) = objects.buffer(id) else { continue };
            changed.extend(objects.buffers.id(buffer.handle).map(Changed::Buffer));
            if let Some(addresses) = Some(buffer.addresses()).filter(|it| !it.is_empty()) {
                objects.retired.push(addresses, change.clone());
            }
        }
        if self.awaits_footprints()
            && !changed.into_iter().all(|it| self.in_flight.changes.note(it, change.clone()))
        {
            self.listener.unchecked(TOO_MANY);
        }
    }

    /// The buffers and images that go with an object.
    fn resources_under(&self, (object_type, handle): (Type, u64)) -> Vec<ResourceId> {
        let objects = &self.objects;
        match object_type {
            Type::BUFFER => {
                Vec::from_iter(objects.buffers.find(vk::Buffer::from_raw(handle)).map(|it| it.id))
            }
            Type::IMAGE => {
                Vec::from_iter(objects.images.find(vk::Image::from_raw(handle)).map(|it| it.id))
            }
            Type::DEVICE_MEMORY => {
                let memory = objects.memories.id(vk::DeviceMemory::from_raw(handle));
                memory
                    .into_iter()
                    .flat_map(|it| objects.occupants(it.space(), 0..u64::MAX))
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    /// Remembers an update, for the footprints to come.
    pub fn note_update(
        &mut self,
        set: vk::DescriptorSet,
        parts: &[DescriptorRange],
        site: &Site,
        when: Sequence,
    ) {
        if self.awaits_footprints() {
            let change = self.change((Type::DESCRIPTOR_SET, set.as_raw()), site, when);
            if !self.in_flight.changes.note_update((set, parts), &change, &self.objects) {
                self.listener.unchecked(TOO_MANY);
            }
        }
    }

    /// Judges a descriptor of `size` bytes that has been written straight into mapped memory.
    pub fn judge_placed(&mut self, (space, offset): (SpaceId, u64), size: u64, site: &Site) {
        let part = Target::new(space, sized(offset, size.max(1)));
        let is_observed_read = |access: &Access| {
            matches!(access.role, Role::DescriptorBuffer(_))
                && access.flags.contains(Flags::OBSERVED)
        };
        let reads = self.in_flight(std::slice::from_ref(&part), is_observed_read);
        let Some(&prior) = reads.last() else { return };
        let mut exec = self.on_host(site);
        let write = Access {
            resource: prior.resource,
            ..exec.step.access(Kind::HOST_WRITE, Role::Host(0))
        };
        let fault =
            Fault::new(HazardKind::DescriptorInUse, write, Some(prior), Fix::add_host_wait(None));
        let doubt = (!prior.is_certain()).then_some(Doubt::CoarseFootprint);
        exec.report(Fault { part: Some(part), doubt, ..fault });
    }

    /// Whether `access` goes through addresses that another buffer than its own has too.
    pub(super) fn has_other_buffer(&self, access: &Access) -> bool {
        let buffer = self.objects.buffer(access.resource).filter(|_| access.role == Role::Address);
        let Some((buffer, traces)) = buffer.zip(self.engine.runs.traces(access.tag)) else {
            return false;
        };
        traces.of(access).all(|trace| match &trace.part {
            Part::Bytes(bytes) => self.objects.has_other_buffer_at(buffer, bytes.hull()),
            Part::Regions(_) | Part::Sampled { .. } | Part::Stray(_) => true,
        })
    }
}
