//! Finding resources and memory that are destroyed while the device may still be using them.

use ash::vk::{self, Handle, ObjectType as Type};
use rustc_hash::FxHashSet;

use super::{Device, Listener, Player};
use crate::base::{Access, Flags, Kind, Lane, Resource, ResourceId, Stages, Target, Use, sized};
use crate::exec::{self, BatchContext, Engine, Fault, Scene};
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::in_flight::{Clash, Party, Usage};
use crate::input::{Call, Site};
use crate::objects::{Id, Image, Memory, Reach};
use crate::shadow::Cover;

impl<L: Listener> Device<L> {
    /// Judges a destroy ahead of its event, which then does not report it again.
    pub fn judge_destroy_ahead(&mut self, object_type: Type, handle: u64, site: &Site) {
        self.judge_end(object_type, &[handle], site);
        (self.judged_end, self.judged_destroy) = (Some((object_type, handle)), None);
        let objects = &self.objects;
        let resource = match object_type {
            Type::BUFFER => objects.buffers.find(vk::Buffer::from_raw(handle)).map(|it| it.id),
            Type::IMAGE => objects.images.find(vk::Image::from_raw(handle)).map(|it| it.id),
            Type::DEVICE_MEMORY => {
                let Some(id) = objects.memories.id(vk::DeviceMemory::from_raw(handle)) else {
                    return;
                };
                self.judge_free(id, site);
                self.judged_destroy = Some(ResourceId::new(Resource::Memory(id.index())));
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
    ) -> (Vec<Target>, Vec<Access>) {
        let (objects, any, mut uses) = (&self.objects, Access::placeholder(), Vec::new());
        let mut reach = Reach::new(objects, &mut uses);
        objects.buffer(id).inspect(|buffer| reach.buffer(buffer, 0..u64::MAX, any));
        objects.image(id).inspect(|image| reach.image(image, &image.shape.whole(), any));
        let targets: Vec<_> = uses.into_iter().map(|it| it.target).collect();
        targets.iter().for_each(|target| self.engine.disturb(target, true));

        let own = |access: &Access| {
            access.resource == id
                && !objects.is_newer_than(id, access.tag)
                && !self.has_other_buffer(access)
        };
        let mut in_flight = self.in_flight(&targets, own);
        if objects.optimal_image(id).is_none() {
            let host = self.lanes.host.judge(&self.engine.settled, None);
            let unfinished = |access: &Access| {
                !host.settled.has_finished(access)
                    && host.has_run(access, Stages::HOST) == Cover::None
            };
            let displaced = self.engine.displaced.get(id).into_iter().flatten();
            in_flight.extend(displaced.filter(|access| own(access) && unfinished(access)));
        }
        self.report_in_use(id, &[id], &in_flight, site);
        (targets, in_flight)
    }

    pub(super) fn judge_free(&mut self, id: Id<Memory>, site: &Site) {
        let objects = &self.objects;
        let occupants: Vec<_> = objects.occupants(id.space(), 0..u64::MAX).collect();
        let images = occupants.iter().filter_map(|&it| objects.optimal_image(it));
        let mut targets = vec![Target::new(id.space(), 0..u64::MAX)];
        targets.extend(images.map(Image::whole_surface));
        targets.iter().for_each(|target| self.engine.disturb(target, true));
        // A resource that was destroyed in use has been reported already.
        let in_flight =
            self.in_flight(&targets, |access| !objects.is_newer_than(access.resource, access.tag));
        self.report_in_use(
            ResourceId::new(Resource::Memory(id.index())),
            &occupants,
            &in_flight,
            site,
        );
    }

    /// The accesses under `targets` that the host does not know to have finished, oldest first.
    pub(super) fn in_flight(
        &self,
        targets: &[Target],
        wanted: impl Fn(&Access) -> bool,
    ) -> Vec<Access> {
        let judge = self.lanes.host.judge(&self.engine.settled, None);
        // The presentation engine's hold on an image ends with its swapchain.
        let matters = |access: &Access| {
            !judge.settled.has_finished(access)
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
        found.dedup_by_key(|access| (access.tag, access.kind, access.is_real()));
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
        let prior = in_flight.iter().copied().max_by_key(|access| (access.is_real(), access.tag));
        let is_held = prior.is_none() && self.is_named_by_held_work(resources);
        if !is_held && !prior.is_some_and(|prior| prior.is_real()) {
            let mention = self.pending_mention(resources, site);
            let mention = mention.filter(|mention| mention.certain || prior.is_none());
            if let Some((mention, object)) = mention.zip(self.objects.handle_of(subject)) {
                let (kind, current) =
                    (HazardKind::DestroyedInUse, Party::Call(*site, Role::Operand));
                return self.report_pending(Clash::new(kind, object, current, mention.into()));
            }
            if prior.is_none() {
                return;
            }
        }
        let mut exec = self.on_host(site);
        let current =
            Access { resource: subject, ..exec.step.access(Kind::HOST_WRITE, Role::Operand) };
        let doubt = prior.filter(|prior| !prior.is_real()).map(|_| Doubt::PossibleAccess);
        let fault =
            Fault::new(HazardKind::DestroyedInUse, current, prior, Fix::add_host_wait(None));
        exec.report(Fault { doubt, ..fault });
    }

    /// The last pending command that names any of `resources`.
    fn pending_mention(&mut self, resources: &[ResourceId], site: &Site) -> Option<Usage> {
        // The swapchain itself stands for its images.
        if site.call == Call::DestroySwapchainKHR {
            return None;
        }
        let Self { in_flight, objects, lanes, engine, .. } = self;
        let progress = in_flight.progress(&lanes.host.clock, &engine.settled);
        let handles = resources.iter().filter_map(|&id| objects.handle_of(id));
        let mentions = handles.filter_map(|it| in_flight.pending_mention(it, objects, progress));
        mentions.max_by_key(|mention| (mention.certain, mention.batch.number))
    }

    /// Warns of an object that only data leads to: a bottom-level structure that a top-level one may
    /// hold, or what a descriptor in a descriptor buffer names. Shadow memory has those reads.
    pub(super) fn judge_use_by_data(&mut self, object: (Type, u64), site: &Site) {
        let reads = if object.0 == Type::ACCELERATION_STRUCTURE_KHR {
            let Ok(slice) = self.objects.structure(Handle::from_raw(object.1)) else { return };
            let mut uses = Vec::new();
            Reach::new(&self.objects, &mut uses).slice(&slice, Access::placeholder());
            let targets: Vec<_> = uses.into_iter().map(|it| it.target).collect();
            targets.iter().for_each(|target| self.engine.disturb(target, true));
            self.in_flight(&targets, |access| access.role == Role::BottomLevel)
        } else {
            let places = self.in_flight.placed.places_of(object);
            let first_bytes: Vec<_> =
                places.map(|(space, at)| Target::new(space, sized(at, 1))).collect();
            self.in_flight(&first_bytes, |access| matches!(access.role, Role::DescriptorBuffer(_)))
        };
        let Some(&prior) = reads.last() else { return };
        let mut exec = self.on_host(site);
        let current = exec.step.access(Kind::HOST_WRITE, Role::Operand);
        let fault =
            Fault::new(HazardKind::DestroyedInUse, current, Some(prior), Fix::add_host_wait(None));
        let is_observed = prior.flags.contains(Flags::OBSERVED) && prior.is_certain();
        let doubt = (!is_observed).then_some(Doubt::PossibleAccess);
        exec.report(Fault { doubt, subject: Some(object), ..fault });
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
            let mut engine = Engine::for_one_recording(self.engine.savings);
            let (mut batch, mut touched) = (BatchContext::new(Lane(1)), Touched::default());
            Player::new(&self.objects, &mut engine, &mut batch, &mut self.workshop, &mut touched)
                .submit(handle, &Site::unknown(Call::QueueSubmit));
            touched.0
        }))
    }
}

/// Gathers the resources of certain accesses.
#[derive(Default)]
struct Touched(FxHashSet<ResourceId>);

impl exec::Listener for Touched {
    fn uses(&mut self, _: Scene<'_>, uses: &[Use]) {
        self.0.extend(uses.iter().filter(|it| it.access.is_real()).map(|it| it.access.resource));
    }
}

impl Listener for Touched {}
