//! Destroying objects.

use ash::vk::{self, Handle, ObjectType as Type};

use super::held::Unsignaled;
use super::{Device, Listener};
use crate::base::{Access, ResourceId, Sequence, Target};
use crate::input::Site;
use crate::objects::{Holder, Reach};
use crate::shadow::Record;

impl<L: Listener> Device<L> {
    pub fn destroy(&mut self, object_type: Type, handle: u64, site: &Site, now: Sequence) {
        self.judge_end_once(object_type, handle, site);
        self.note_end((object_type, handle), site, now);
        let objects = &mut self.objects;
        match object_type {
            Type::BUFFER => self.destroy_buffer(Handle::from_raw(handle), site),
            Type::IMAGE => self.destroy_image(Handle::from_raw(handle), site),
            Type::DEVICE_MEMORY => self.free_memory(Handle::from_raw(handle), site),
            Type::SWAPCHAIN_KHR => self.destroy_swapchain(Handle::from_raw(handle), site),
            Type::IMAGE_VIEW => self.destroy_view(Handle::from_raw(handle)),
            Type::BUFFER_VIEW => _ = objects.buffer_views.remove(vk::BufferView::from_raw(handle)),
            Type::ACCELERATION_STRUCTURE_KHR => {
                let structure = vk::AccelerationStructureKHR::from_raw(handle);
                objects.structures.remove(structure);
                objects.forget_structure_address(structure);
                self.engine.forget_structure(structure);
            }
            Type::QUERY_POOL => _ = objects.query_pools.remove(vk::QueryPool::from_raw(handle)),
            Type::SAMPLER => _ = objects.samplers.remove(vk::Sampler::from_raw(handle)),
            Type::SHADER_MODULE => objects.shaders.remove_module(handle),
            Type::SHADER_EXT => _ = objects.shader_objects.remove(vk::ShaderEXT::from_raw(handle)),
            Type::PIPELINE => _ = objects.pipelines.remove(handle),
            Type::RENDER_PASS => _ = objects.render_passes.remove(handle),
            Type::FRAMEBUFFER => _ = objects.framebuffers.remove(vk::Framebuffer::from_raw(handle)),
            Type::DESCRIPTOR_SET_LAYOUT => _ = objects.set_layouts.remove(handle),
            Type::PIPELINE_LAYOUT => objects.retire_layout(handle, now),
            Type::DESCRIPTOR_SET => self.free_set(Handle::from_raw(handle)),
            Type::DESCRIPTOR_POOL => {
                self.reset_descriptor_pool(Handle::from_raw(handle));
                self.objects.pools.remove(&Handle::from_raw(handle));
            }
            Type::SEMAPHORE => {
                if self
                    .semaphores
                    .get(Handle::from_raw(handle))
                    .is_some_and(|it| it.sharing.is_outside())
                {
                    self.advance_past_outside_waits();
                }
                self.give_up_on(Handle::from_raw(handle));
                self.semaphores.remove(Handle::from_raw(handle));
                self.advance(Unsignaled::None);
            }
            Type::FENCE => _ = self.fences.remove(Handle::from_raw(handle)),
            Type::EVENT => _ = self.engine.events.remove(Handle::from_raw(handle)),
            _ => {}
        }
        self.in_flight.destroyed(object_type, handle);
        self.objects.forget_words(object_type, handle);
    }

    pub fn reset_descriptor_pool(&mut self, pool: vk::DescriptorPool) {
        // Last to first, so that the next sets get their slots from first to last.
        while let Some(set) = self.objects.last_set_in(pool) {
            self.free_set(set);
        }
    }

    /// Does nothing if there is no such set.
    pub fn free_set(&mut self, handle: vk::DescriptorSet) {
        if let Some(id) = self.objects.free_set(handle) {
            self.engine.forget_descriptors(Holder::Set(id));
        }
    }

    /// A group that it is in can no longer reach its image.
    fn destroy_view(&mut self, handle: vk::ImageView) {
        let (objects, mut uses) = (&self.objects, Vec::new());
        if let Some((view, image)) =
            objects.views.id(handle).and_then(|it| objects.view_and_image(it))
        {
            Reach::new(objects, &mut uses).image(image, &view.region, Access::placeholder());
        }
        uses.iter().for_each(|it| self.engine.disturb(&it.target, true));
        self.objects.views.remove(handle);
    }

    pub fn destroy_buffer(&mut self, handle: vk::Buffer, site: &Site) {
        let Some(id) = self.objects.buffers.find(handle).map(|buffer| buffer.id) else { return };
        self.retire(id, site);
        self.objects.remove_buffer(handle);
    }

    pub fn destroy_image(&mut self, handle: vk::Image, site: &Site) {
        let Some(id) = self.objects.images.find(handle).map(|image| image.id) else { return };
        // What it still has in flight may yet race with the next resource in its memory.
        for access in
            self.retire(id, site).into_iter().filter(|_| self.objects.optimal_image(id).is_some())
        {
            for binding in self.objects.image(id).into_iter().flat_map(|image| &image.bindings) {
                let target = Target::new(binding.space, binding.range.clone());
                self.engine.shadow.record(&target, Record::new(&access, None));
            }
        }
        self.objects.remove_image(handle);
    }

    pub fn free_memory(&mut self, handle: vk::DeviceMemory, site: &Site) {
        let Some(id) = self.objects.memories.id(handle) else { return };
        self.judge_free(id, site);
        // What is bound to it has been judged with it.
        let occupants = self.objects.occupants(id.space(), 0..u64::MAX);
        for (object_type, occupant) in occupants.filter_map(|it| self.objects.handle_of(it)) {
            self.in_flight.destroyed(object_type, occupant);
        }
        self.in_flight.placed.forget_memory(id.space());
        self.objects.remove_memory(handle);
    }

    /// Reports a resource that is destroyed in use, and returns its accesses that are in flight.
    fn retire(&mut self, id: ResourceId, site: &Site) -> Vec<Access> {
        let (targets, in_flight) = self.judge_destroy(id, site);
        self.engine.ownership.forget(id);
        self.engine.displaced.remove(id);
        // What it leaves behind is no concern of whatever takes its place.
        for bytes in targets.iter().filter(|target| target.is_bytes()) {
            self.engine.shadow.forget(bytes, id, |it| self.engine.settled.holds(it.lane, it.tag));
        }
        in_flight
    }
}
