//! Finding resources and memory that are destroyed while the device may still be using them.

use ash::vk::{self, Handle, ObjectType as Type};
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::Device;
use crate::clock::Lane;
use crate::engine::{Engine, LaneState};
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::Site;
use crate::objects::{Id, Memory, Reach, ResourceId, whole_surface};
use crate::report::Fault;
use crate::run::Run;
use crate::shadow::{Access, BytesId, Cover, Target};
use crate::stage::{Kind, Stages};

impl Device {
    /// Judges a destroy ahead of its event, which then does not report it again.
    pub fn judge_destroy_ahead(&mut self, object_type: Type, handle: u64, site: &Site) {
        self.judged_destroy = None;
        let objects = &self.objects;
        let resource = match object_type {
            Type::BUFFER => objects.buffers.find(vk::Buffer::from_raw(handle)).map(|it| it.id),
            Type::IMAGE => objects.images.find(vk::Image::from_raw(handle)).map(|it| it.id),
            Type::DEVICE_MEMORY => {
                let Some(id) = objects.memories.id(vk::DeviceMemory::from_raw(handle)) else {
                    return;
                };
                self.judge_free(id, site);
                self.judged_destroy = Some(ResourceId::memory(id));
                return;
            }
            _ => None,
        };
        resource.inspect(|&id| _ = self.judge_destroy(id, site));
        self.judged_destroy = resource;
    }

    /// Returns the memory of a buffer or image, and its accesses there that are still in flight.
    pub(super) fn judge_destroy(
        &mut self,
        id: ResourceId,
        site: &Site,
    ) -> (SmallVec<[Target; 2]>, Vec<Access>) {
        self.engine.arrays.catch_up(id, self.engine.now, &self.objects, &mut self.engine.shadow);
        let (objects, uses) = (&self.objects, &mut self.shared.uses);
        let mut reach = Reach { objects, shadow: &self.engine.shadow, uses, for_barrier: false };
        let any = Access::placeholder();
        objects.buffer(id).inspect(|buffer| reach.buffer(buffer, 0..u64::MAX, any));
        objects.image(id).inspect(|image| reach.image(image, &image.shape.whole(), any));
        let targets: SmallVec<[_; 2]> = uses.take_targets(0).cloned().collect();

        let own = |access: &Access| access.resource == id && !objects.is_newer_than(id, access.tag);
        let mut in_flight = self.in_flight(&targets, own);
        if in_flight.is_empty() && objects.optimal_image(id).is_none() {
            let host = self.lanes.host.judge(&self.engine.settled, None);
            let unfinished = |access: &Access| host.has_run(access, Stages::HOST) == Cover::None;
            in_flight.extend(
                self.engine.displaced.get(&id).filter(|access| own(access) && unfinished(access)),
            );
        }
        self.report_in_use(id, &[id], &in_flight, site);
        (targets, in_flight)
    }

    pub(super) fn judge_free(&mut self, id: Id<Memory>, site: &Site) {
        let space = BytesId(id.index());
        let occupants = self.objects.occupants(space, 0..u64::MAX);
        let mut targets = vec![Target::Bytes { space, range: 0..u64::MAX }];
        let (objects, engine) = (&self.objects, &mut self.engine);
        for &occupant in &occupants {
            engine.arrays.catch_up(occupant, engine.now, objects, &mut engine.shadow);
            targets.extend(objects.optimal_image(occupant).map(whole_surface));
        }
        // A resource that was destroyed in use has been reported already.
        let in_flight =
            self.in_flight(&targets, |access| !objects.is_newer_than(access.resource, access.tag));
        self.report_in_use(ResourceId::memory(id), &occupants, &in_flight, site);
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
        if self.judged_destroy.take() == Some(subject) {
            return;
        }
        let prior =
            in_flight.iter().copied().max_by_key(|access| (access.is_certain(), access.tag));
        if prior.is_none() && !self.is_named_by_held_work(resources) {
            return;
        }
        let mut run = self.on_host(site);
        let current = Access { resource: subject, ..run.access(Kind::HOST_WRITE, Role::Operand) };
        let doubt = prior.filter(|prior| !prior.is_certain()).map(|_| Doubt::PossibleAccess);
        let fix = Some(Fix::add_host_wait(None));
        run.report(
            Fault { doubt, fix, ..Fault::new(HazardKind::DestroyedInUse, current, prior) },
            None,
        );
    }

    /// Whether a batch that has yet to run certainly touches any of `resources`. One that waits for
    /// a signal from outside may well have run, so it is run now, while they live.
    fn is_named_by_held_work(&mut self, resources: &[ResourceId]) -> bool {
        let is_named = |device: &mut Self| {
            let held: Vec<_> = device.held_command_buffers().collect();
            let names = |touched: &FxHashSet<_>| resources.iter().any(|id| touched.contains(id));
            held.into_iter().any(|handle| device.touched_by(handle).is_some_and(names))
        };
        if !self.holds_work() || !is_named(self) {
            return false;
        }
        self.advance_past_outside_waits();
        is_named(self)
    }

    /// The resources that a recording certainly touches, found by running it alone, once.
    fn touched_by(&mut self, handle: vk::CommandBuffer) -> Option<&FxHashSet<ResourceId>> {
        let recording = self.objects.recordings.get(handle)?;
        Some(recording.touched.get_or_init(|| {
            let (mut engine, mut lane) = (Engine::for_one_recording(), LaneState::new(Lane(1)));
            self.shared.reporter.muted = true;
            Run::new(&self.objects, &mut engine, &mut lane, &mut self.shared)
                .command_buffer(handle, None);
            self.shared.reporter.muted = false;
            let mut touched = FxHashSet::default();
            engine.shadow.sweep(|access| access.is_certain() && touched.insert(access.resource));
            touched
        }))
    }
}
