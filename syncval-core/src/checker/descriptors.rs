//! Allocating and updating descriptor sets.

use ash::vk;

use super::Checker;
use crate::base::BadInput;
use crate::input::{Descriptor, DescriptorCopy, DescriptorWrite};
use crate::objects::{Holder, Id, Referents, Set, Slot};

impl Checker {
    pub(super) fn allocate_set(
        &mut self,
        handle: vk::DescriptorSet,
        pool: vk::DescriptorPool,
        layout: vk::DescriptorSetLayout,
    ) -> Result<(), BadInput> {
        let layout = self.device.objects.set_layouts.find(layout).cloned();
        let set =
            Set::new(layout.ok_or(BadInput::Unknown("descriptor set layout"))?, pool, self.now);
        self.device.free_set(handle);
        self.device.objects.allocate_set(handle, set);
        Ok(())
    }

    fn find_descriptor(
        &self,
        set: vk::DescriptorSet,
        binding: u32,
        element: u32,
    ) -> Result<(Id<Set>, u32), BadInput> {
        let sets = &self.device.objects.sets;
        let (id, set) = sets
            .id(set)
            .and_then(|id| Some((id, sets.get(id)?)))
            .ok_or(BadInput::Unknown("descriptor set"))?;
        Ok((id, set.index_for(binding, element)?))
    }

    pub(super) fn write_descriptor(
        &mut self,
        set: vk::DescriptorSet,
        write: &DescriptorWrite,
        sampler: vk::Sampler,
    ) -> Result<(), BadInput> {
        let (set, index) = self.find_descriptor(set, write.binding, write.element)?;
        let slot = self.device.objects.slot_for(write);
        let referents = Referents::of(&write.descriptor, sampler);
        self.put_descriptor(set, index, (slot.unwrap_or_default(), referents));
        slot.map(drop)
    }

    pub(super) fn copy_descriptors(
        &mut self,
        DescriptorCopy { src, dst, count }: &DescriptorCopy,
    ) -> Result<(), BadInput> {
        // Inline uniform blocks are copied by the byte, and hold no descriptors.
        let layout =
            self.device.objects.sets.find(src.set).and_then(|set| set.layout.binding(src.binding));
        if layout.is_some_and(|binding| binding.count == 0) {
            return Ok(());
        }
        for step in 0..*count {
            let (from, at) =
                self.find_descriptor(src.set, src.binding, src.element.saturating_add(step))?;
            let (to, index) =
                self.find_descriptor(dst.set, dst.binding, dst.element.saturating_add(step))?;
            let from = self.device.objects.sets.get(from);
            let descriptor = from.map(|set| (set.slot(at), set.referents(at)));
            self.put_descriptor(to, index, descriptor.unwrap_or_default());
        }
        Ok(())
    }

    pub(super) fn place_descriptor(
        &mut self,
        host_address: u64,
        ty: vk::DescriptorType,
        descriptor: Descriptor,
        sampler: vk::Sampler,
    ) -> Result<(), BadInput> {
        let device = &mut self.device;
        let write = DescriptorWrite { binding: 0, element: 0, ty, descriptor };
        let slot = device.objects.slot_for(&write)?;
        if let Some((space, at)) = device.objects.place_descriptor(host_address, slot) {
            device.engine.descriptor_changed(Holder::Memory(space), at);
            device.in_flight.placed.put((space, at), Referents::of(&descriptor, sampler));
        }
        Ok(())
    }

    fn put_descriptor(&mut self, id: Id<Set>, index: u32, (slot, referents): (Slot, Referents)) {
        self.device.engine.descriptor_changed(Holder::Set(id), index.into());
        if let Some(set) = self.device.objects.sets.get_mut(id) {
            set.put(index, slot);
            set.put_referents(index, referents);
            set.written = self.now;
        }
    }
}
