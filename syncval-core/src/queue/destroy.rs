//! Destroying objects, and finding resources that the device may still be using.

use ash::vk::{self, Handle, ObjectType as Type};

use super::Device;
use super::submit::Unsignaled;
use crate::clock::Lane;
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::Site;
use crate::objects::{Backing, Reach, ResourceId, sized, whole_surface};
use crate::report::Fault;
use crate::shadow::{Access, BytesId, Cover, Target};
use crate::stage::{Kind, Stages};

impl Device {
    pub fn destroy(
        &mut self,
        object_type: Type,
        handle: u64,
        site: &Site,
        now: crate::objects::Sequence,
    ) {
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
            Type::DESCRIPTOR_SET => {
                let set = vk::DescriptorSet::from_raw(handle);
                let pool = self.free_set(set);
                pool.and_then(|pool| self.objects.pools.get_mut(&pool))
                    .map(|sets| sets.remove(&set));
            }
            Type::DESCRIPTOR_POOL => {
                self.reset_descriptor_pool(Handle::from_raw(handle));
                self.objects.pools.remove(&Handle::from_raw(handle));
            }
            Type::SEMAPHORE => {
                self.advance_past_outside_waits();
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
        sets.drain().for_each(|set| _ = self.free_set(set));
        self.objects.pools.insert(pool, sets);
    }

    /// Returns its pool.
    pub fn free_set(&mut self, handle: vk::DescriptorSet) -> Option<vk::DescriptorPool> {
        if !self.engine.arrays.is_empty() {
            self.engine.arrays.forget_set(
                self.objects.sets.id(handle)?,
                &self.objects,
                &mut self.engine.shadow,
            );
        }
        if !self.objects.names.is_empty() {
            self.objects.names.remove(&(Type::DESCRIPTOR_SET, handle.as_raw()));
        }
        self.objects.sets.remove(handle).map(|(_, set)| set.pool)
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
        let occupants = self.objects.occupants(space, 0..u64::MAX);
        let mut targets = vec![Target::Bytes { space, range: 0..u64::MAX }];
        for &occupant in &occupants {
            self.engine.arrays.catch_up(
                occupant,
                self.engine.now,
                &self.objects,
                &mut self.engine.shadow,
            );
            targets.extend(self.objects.optimal_image(occupant).map(whole_surface));
        }
        // A resource that was destroyed in use has been reported already.
        let objects = &self.objects;
        let in_flight =
            self.in_flight(&targets, |access| !objects.is_newer_than(access.resource, access.tag));
        self.report_in_use(ResourceId::memory(id), &occupants, &in_flight, site);
        self.engine.watcher.iter_mut().for_each(|watcher| watcher.forget(space, 0..u64::MAX));
        self.objects.placed_descriptors.remove(&space.0);
        self.objects.remove_memory(handle, &mut self.engine.shadow);
    }

    /// Reports a resource that is destroyed in use, and returns its accesses that are in flight.
    fn retire(&mut self, id: ResourceId, site: &Site) -> Vec<Access> {
        self.engine.arrays.catch_up(id, self.engine.now, &self.objects, &mut self.engine.shadow);
        self.engine.arrays.forget_resource(id);
        self.engine.releases.remove(id);
        let displaced = self.engine.displaced.remove(&id);
        let (objects, mut uses) = (&self.objects, std::mem::take(&mut self.shared.uses));
        let mut reach =
            Reach { objects, shadow: &self.engine.shadow, uses: &mut uses, for_barrier: false };
        let any = Access::placeholder();
        objects.buffer(id).inspect(|buffer| reach.buffer(buffer, 0..u64::MAX, any));
        objects.image(id).inspect(|image| reach.image(image, &image.shape.whole(), any));
        let targets: smallvec::SmallVec<[_; 2]> = uses.drain(..).map(|it| it.target).collect();
        self.shared.uses = uses;

        let own = |access: &Access| access.resource == id && !objects.is_newer_than(id, access.tag);
        let mut in_flight = self.in_flight(&targets, own);
        if in_flight.is_empty() && objects.optimal_image(id).is_none() {
            let host = self.lanes.host.judge(&self.engine.settled, None);
            let unfinished = |access: &Access| host.has_run(access, Stages::HOST) == Cover::None;
            in_flight.extend(displaced.filter(|access| own(access) && unfinished(access)));
        }
        if let Some(crate::objects::Buffer {
            backing: Backing::Dense { space, offset },
            size,
            ..
        }) = objects.buffer(id)
        {
            self.engine
                .watcher
                .iter_mut()
                .for_each(|watcher| watcher.forget(*space, sized(*offset, *size)));
        }
        // What it leaves behind is no concern of whatever takes its place.
        let settled = &self.engine.settled;
        for target in &targets {
            self.engine
                .shadow
                .forget(target, |access| own(access) && settled.holds(access.lane, access.tag));
        }
        self.report_in_use(id, &[id], &in_flight, site);
        in_flight
    }

    /// The accesses under `targets` that the host does not know to have finished, oldest first.
    fn in_flight(&self, targets: &[Target], wanted: impl Fn(&Access) -> bool) -> Vec<Access> {
        let judge = self.lanes.host.judge(&self.engine.settled, None);
        // The presentation engine's hold on an image ends with its swapchain.
        let matters = |access: &Access| {
            !judge.settled.holds(access.lane, access.tag)
                && access.lane != Lane::HOST
                && !matches!(access.kind, Kind::PRESENT | Kind::ACQUIRE)
                && wanted(access)
        };
        let mut found = Vec::new();
        for target in targets {
            self.engine.shadow.visit(target, |cell, _| {
                let writes = cell.writes.iter().filter(|write| matters(&write.access));
                let unfinished =
                    |access: &Access| judge.has_run(access, Stages::HOST) == Cover::None;
                found.extend(
                    writes
                        .filter(|write| {
                            unfinished(&write.access)
                                && judge.is_available(write, Stages::HOST) == Cover::None
                        })
                        .map(|write| write.access),
                );
                found.extend(cell.reads.iter().filter(|read| matters(read) && unfinished(read)));
            });
        }
        found.sort_by_key(|access| access.tag);
        found.dedup_by_key(|access| (access.tag, access.kind, access.is_certain()));
        found
    }

    fn report_in_use(
        &mut self,
        subject: ResourceId,
        resources: &[ResourceId],
        in_flight: &[Access],
        site: &Site,
    ) {
        let prior =
            in_flight.iter().copied().max_by_key(|access| (access.is_certain(), access.tag));
        if prior.is_none() && !self.is_named_by_held_work(resources) {
            return;
        }
        let mut run = self.on_host(site);
        let current = Access { resource: subject, ..run.access(Kind::HOST_WRITE, Role::Operand) };
        let doubt = prior.filter(|prior| !prior.is_certain()).map(|_| Doubt::PossibleAccess);
        let fix = Some(Fix::AddHostWait { barrier: None });
        run.report(
            Fault { doubt, fix, ..Fault::new(HazardKind::DestroyedInUse, current, prior) },
            None,
        );
    }

    /// Whether a batch that has yet to run certainly touches any of `resources`.
    fn is_named_by_held_work(&mut self, resources: &[ResourceId]) -> bool {
        self.advance_past_outside_waits();
        let held: Vec<_> = self
            .lanes
            .queues
            .iter()
            .flat_map(|queue| &queue.held)
            .flat_map(|held| held.command_buffers())
            .collect();
        held.into_iter().any(|handle| {
            self.touched_by(handle)
                .is_some_and(|touched| resources.iter().any(|id| touched.contains(id)))
        })
    }

    /// The resources that a recording certainly touches, found by running it alone, once.
    fn touched_by(
        &mut self,
        handle: vk::CommandBuffer,
    ) -> Option<&rustc_hash::FxHashSet<ResourceId>> {
        let recording = self.objects.recordings.get(handle)?;
        Some(recording.touched.get_or_init(|| {
            let (mut engine, mut lane) = (
                crate::engine::Engine::for_one_recording(),
                crate::engine::LaneState::new(Lane(1)),
            );
            self.shared.reporter.muted = true;
            crate::run::Run::new(&self.objects, &mut engine, &mut lane, &mut self.shared)
                .command_buffer(handle, None);
            self.shared.reporter.muted = false;
            let mut touched = rustc_hash::FxHashSet::default();
            engine.shadow.sweep(|access| access.is_certain() && touched.insert(access.resource));
            touched
        }))
    }
}
