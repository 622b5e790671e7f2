//! Destroying objects.

use ash::vk::{self, Handle, ObjectType as Type};

use super::Device;
use super::held::Unsignaled;
use crate::input::Site;
use crate::objects::{Backing, Buffer, ResourceId, Sequence, sized};
use crate::shadow::{Access, BytesId, Target};

impl Device {
    pub fn destroy(&mut self, object_type: Type, handle: u64, site: &Site, now: Sequence) {
        let objects = &mut self.objects;
        match object_type {
            Type::BUFFER => self.destroy_buffer(Handle::from_raw(handle), site),
            Type::IMAGE => self.destroy_image(Handle::from_raw(handle), site),
            Type::DEVICE_MEMORY => self.free_memory(Handle::from_raw(handle), site),
            Type::SWAPCHAIN_KHR => self.destroy_swapchain(Handle::from_raw(handle), site),
            Type::IMAGE_VIEW => {
                let view = vk::ImageView::from_raw(handle);
                if let Some(view) = objects.views.find(view) {
                    self.engine.arrays.catch_up(
                        ResourceId::image(view.image),
                        self.engine.now,
                        objects,
                        &mut self.engine.shadow,
                    );
                }
                objects.views.remove(view);
            }
            Type::BUFFER_VIEW => _ = objects.buffer_views.remove(vk::BufferView::from_raw(handle)),
            Type::ACCELERATION_STRUCTURE_KHR => {
                let structure = vk::AccelerationStructureKHR::from_raw(handle);
                objects.structures.remove(structure);
                objects.forget_structure_address(structure);
                self.engine.structures.remove(&structure);
            }
            Type::QUERY_POOL => _ = objects.query_pools.remove(vk::QueryPool::from_raw(handle)),
            Type::SHADER_MODULE => _ = objects.modules.remove(handle),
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
        self.objects.names.remove(&(object_type, handle));
    }

    pub fn reset_descriptor_pool(&mut self, pool: vk::DescriptorPool) {
        let Some(mut sets) = self.objects.pools.get_mut(&pool).map(std::mem::take) else { return };
        // Last to first, so that the next sets get their slots from first to last.
        while let Some(set) = sets.pop() {
            sets.iter().nth_back(24).inspect(|&&later| self.objects.sets.prefetch_handle(later));
            sets.iter().nth_back(12).and_then(|&soon| self.objects.sets.prefetch_found(soon));
            self.remove_set(set);
        }
        self.objects.pools.insert(pool, sets);
    }

    /// Does nothing if there is no such set.
    pub fn free_set(&mut self, handle: vk::DescriptorSet) {
        let Some((pool, place)) = self.remove_set(handle) else { return };
        let Some(siblings) = self.objects.pools.get_mut(&pool) else { return };
        siblings.swap_remove(place as usize);
        if let Some(moved) =
            siblings.get(place as usize).and_then(|&it| self.objects.sets.find_mut(it))
        {
            moved.place = place;
        }
    }

    /// Returns its pool, which still lists it, and its place there.
    fn remove_set(&mut self, handle: vk::DescriptorSet) -> Option<(vk::DescriptorPool, u32)> {
        let id = self.objects.sets.id(handle)?;
        if !self.engine.arrays.is_empty() {
            self.engine.arrays.forget_set(id, &self.objects, &mut self.engine.shadow);
        }
        if !self.objects.names.is_empty() {
            self.objects.names.remove(&(Type::DESCRIPTOR_SET, handle.as_raw()));
        }
        self.objects.sets.remove(handle).map(|(_, set)| (set.pool, set.place))
    }

    pub fn destroy_buffer(&mut self, handle: vk::Buffer, site: &Site) {
        let Some(id) = self.objects.buffers.find(handle).map(|buffer| buffer.id) else { return };
        self.retire(id, site);
        self.objects.remove_buffer(handle, &mut self.engine.shadow);
    }

    pub fn destroy_image(&mut self, handle: vk::Image, site: &Site) {
        let Some(id) = self.objects.images.find(handle).map(|image| image.id) else { return };
        // What it still has in flight may yet race with the next resource in its memory.
        for access in
            self.retire(id, site).into_iter().filter(|_| self.objects.optimal_image(id).is_some())
        {
            for binding in self.objects.image(id).into_iter().flat_map(|image| &image.bindings) {
                let target = Target::Bytes { space: binding.space, range: binding.range.clone() };
                self.engine.shadow.record(&target, &access, &[], None);
            }
        }
        self.objects.remove_image(handle, &mut self.engine.shadow);
    }

    pub fn free_memory(&mut self, handle: vk::DeviceMemory, site: &Site) {
        self.unmap(handle);
        let Some(id) = self.objects.memories.id(handle) else { return };
        let space = BytesId(id.index());
        self.judge_free(id, site);
        self.engine.watcher.iter_mut().for_each(|watcher| watcher.forget(space, 0..u64::MAX));
        self.objects.placed_descriptors.remove(&space.0);
        self.objects.remove_memory(handle, &mut self.engine.shadow);
    }

    /// Reports a resource that is destroyed in use, and returns its accesses that are in flight.
    fn retire(&mut self, id: ResourceId, site: &Site) -> Vec<Access> {
        let (targets, in_flight) = self.judge_destroy(id, site);
        self.engine.arrays.forget_resource(id);
        self.engine.releases.remove(id);
        self.engine.displaced.remove(&id);
        let objects = &self.objects;
        if let Some(Buffer { backing: Backing::Dense { space, offset }, size, .. }) =
            objects.buffer(id)
        {
            self.engine
                .watcher
                .iter_mut()
                .for_each(|watcher| watcher.forget(*space, sized(*offset, *size)));
        }
        // What it leaves behind is no concern of whatever takes its place.
        let settled = &self.engine.settled;
        let is_stale =
            |access: &Access| access.resource == id && settled.holds(access.lane, access.tag);
        targets.iter().for_each(|target| self.engine.shadow.forget(target, is_stale));
        in_flight
    }
}
