//! Pipeline barriers, and the barriers of event waits.

use ash::vk;
use smallvec::SmallVec;

use super::Run;
use super::ownership::Half;
use crate::clock::{Clock, Stamp, Tag, Work};

use crate::hazard::{Doubt, Masks, Role};
use crate::history::{BarrierCall, Form, Link};
use crate::input::{Barrier, BarrierTarget, Call};
use crate::objects::{Image, Reach, Region, sized};
use crate::report::BadInput;
use crate::shadow::{Access, Flags, Mark, Marker};
use crate::stage::{Kind, Scope, Scopes, Stages};

/// A moment at which a first half was taken: the set of an event.
#[derive(Clone, Copy)]
pub struct Earlier<'a> {
    /// The lane's clock at that moment.
    pub clock: &'a Clock,
    pub tag: Tag,
    /// The stages that were waited for.
    pub stages: Stages,
}

/// Where the first halves of a call's barriers come from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Here,
    Events(&'a [Earlier<'a>]),
}

/// `VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR`, which is newer than ash.
const USE_ALL_STAGES: vk::DependencyFlags = vk::DependencyFlags::from_raw(0x20);

impl<'a> Run<'a> {
    #[inline(never)]
    pub(super) fn pipeline_barrier(&mut self, flags: vk::DependencyFlags, barriers: &[Barrier]) {
        if let ([only], None) = (barriers, self.lane.pass.tags) {
            let scopes = self.barrier(Origin::Here, flags, only, (0, 0));
            self.shared.end_sync_epoch();
            return self.lane.clock.barrier(Work::before(self.lane.lane, self.tag), scopes);
        }
        self.many_barriers(flags, barriers);
    }

    #[inline(never)]
    fn many_barriers(&mut self, flags: vk::DependencyFlags, barriers: &[Barrier]) {
        let scopes = self.resource_barriers(Origin::Here, flags, barriers);
        if self.lane.pass.tags.is_none() {
            self.lane.clock.barriers(Work::before(self.lane.lane, self.tag), &scopes);
        } else {
            let halves = self.first_halves(Origin::Here, &scopes);
            self.second_halves_here(halves);
        }
    }

    #[inline(always)]
    fn scopes_of(&mut self, masks: &Masks) -> Scopes {
        let scopes = *self.shared.scopes.barrier(masks);
        if scopes.dst.kinds.has(Kind::HOST_READ) {
            self.lane.clock.recall(&self.engine.settled);
        }
        scopes
    }

    pub(super) fn first_halves(
        &self,
        origin: Origin<'_>,
        scopes: &[Scopes],
    ) -> Vec<(Clock, Scope)> {
        let half = |scopes: &Scopes| {
            let mut half = Clock::default();
            self.first_half(origin, scopes.src, None, &mut half);
            (half, scopes.dst)
        };
        scopes.iter().map(half).collect()
    }

    pub(super) fn second_halves_here(&mut self, halves: Vec<(Clock, Scope)>) {
        let lane = &mut *self.lane;
        let clock =
            if lane.pass.tags.is_some() { &mut lane.subpass_clock } else { &mut lane.clock };
        halves.iter().for_each(|(half, dst)| clock.join(half, *dst));
    }

    /// The work in the first scope of a barrier recorded here.
    fn work_so_far(&self) -> Work {
        Work::during(
            self.lane.lane,
            self.lane.pass.tags.map_or(Tag::START, |tags| tags.subpass)..self.tag,
        )
    }

    /// Adds to `half` what a dependency from `src` gathers.
    #[inline]
    fn first_half(&self, origin: Origin<'_>, src: Scope, doubt: Option<Doubt>, half: &mut Clock) {
        let mut add = |stamp: Stamp| half.push(Stamp { doubt: stamp.doubt.or(doubt), ..stamp });
        let lane = &*self.lane;
        match origin {
            Origin::Here => {
                add(Stamp::first_half(self.work_so_far(), src));
                match lane.pass.tags {
                    None => lane.clock.chained(src.stages).for_each(add),
                    Some(_) => lane
                        .clock
                        .ahead_of(src.stages)
                        .chain(lane.subpass_clock.chained(src.stages))
                        .for_each(add),
                }
            }
            Origin::Events(sets) => {
                for set in sets {
                    let src = Scope { stages: src.stages & set.stages, ..src };
                    add(Stamp::first_half(Work::before(lane.lane, set.tag), src));
                    set.clock.chained(src.stages).for_each(&mut add);
                }
                // The wait's own work is stageless, like that of a barrier from `NONE`.
                add(Stamp::first_half(self.work_so_far(), Scope::only(Stages::TOP)));
                lane.clock.ahead_of(Stages::TOP).for_each(add);
            }
        }
    }

    /// Does what a call's barriers do to their own buffers and images, and returns what is left
    /// for the clocks.
    pub(super) fn resource_barriers(
        &mut self,
        origin: Origin<'_>,
        flags: vk::DependencyFlags,
        barriers: &[Barrier],
    ) -> SmallVec<[Scopes; 4]> {
        let mut for_clocks = SmallVec::<[Scopes; 4]>::new();
        let mut counts = [0; 3];
        for (at, barrier) in (0..).zip(barriers) {
            let count = &mut counts[barrier.target.type_index()];
            let index = std::mem::replace(count, *count + 1);
            let scopes = self.barrier(origin, flags, barrier, (at, index));
            if !for_clocks.contains(&scopes) {
                for_clocks.push(scopes);
            }
        }
        self.shared.end_sync_epoch();
        for_clocks
    }

    /// Does what one barrier does to its own buffer or image, and returns what is left for the
    /// clocks. It is at `at` among its call's barriers, and at `index` among those of its type.
    #[inline(always)]
    fn barrier(
        &mut self,
        origin: Origin<'_>,
        flags: vk::DependencyFlags,
        barrier: &Barrier,
        (at, index): (u32, u32),
    ) -> Scopes {
        let scopes = self.scopes_of(&barrier.masks);
        let ownership = self.half_of_transfer(&barrier.target);
        self.note_barrier(origin, barrier, index, ownership.is_some());
        if matches!(barrier.target, BarrierTarget::Global) {
            return scopes;
        }
        let is_plain =
            matches!((origin, ownership, self.lane.pass.tags), (Origin::Here, None, None))
                && !self.engine.shows_uses;
        let is_done = is_plain
            && match barrier.target {
                BarrierTarget::Buffer { buffer, offset, size, .. } => {
                    self.plain_buffer_barrier(buffer, offset, size, scopes)
                }
                _ => self.plain_transition(&barrier.target, &scopes, index),
            };
        if !is_done {
            let role = match (ownership, barrier.target) {
                (Some(Half::Release), _) => Some(Role::Release(at)),
                (Some(Half::Acquire), _) => Some(Role::Acquire(at)),
                (None, BarrierTarget::Image { old_layout: from, new_layout: to, .. }) => {
                    Some(Role::Transition { barrier: index, from, to })
                }
                (None, _) => None,
            };
            self.take_halves(origin, flags, &barrier.target, scopes, role);
        }
        scopes.execution()
    }

    pub(super) fn mark_for(&self, dst: Scope) -> Mark {
        let local = self.lane.pass.tags.is_some();
        Mark { tag: self.tag, dst, lane: self.lane.lane, local, doubt: None }
    }

    /// Works out the first half of a buffer or image barrier and the marks of its second, and
    /// applies them.
    #[inline(never)]
    fn take_halves(
        &mut self,
        origin: Origin<'_>,
        flags: vk::DependencyFlags,
        target: &BarrierTarget,
        scopes: Scopes,
        role: Option<Role>,
    ) {
        let ignores_stages = !flags.contains(USE_ALL_STAGES);
        let mut half = std::mem::take(&mut self.shared.first_half);
        half.clear();
        if matches!(role, Some(Role::Acquire(_))) && ignores_stages {
            self.first_half(origin, scopes.src, Some(Doubt::OwnershipStages), &mut half);
            self.first_half(origin, Scope::only(Stages::TOP), None, &mut half);
        } else if let (Origin::Here, None) = (origin, self.lane.pass.tags) {
            half.gather(&self.lane.clock, scopes.src.stages);
            half.push(Stamp::first_half(self.work_so_far(), scopes.src));
        } else {
            self.first_half(origin, scopes.src, None, &mut half);
        }

        let released = self.mark_for(Scope::only(scopes.dst.stages));
        let marks: &[Mark] = match role {
            Some(Role::Release(_)) if ignores_stages => &[
                self.mark_for(Scope::only(Stages::BOTTOM)),
                Mark { doubt: Some(Doubt::OwnershipStages), ..released },
            ],
            Some(Role::Release(_)) => &[released],
            _ => &[self.mark_for(scopes.dst)],
        };
        self.resource_barrier(target, role, &half, marks);
        self.shared.first_half = half;
    }

    /// `role` is that of the barrier's own write, if it turns out to make one.
    fn resource_barrier(
        &mut self,
        target: &BarrierTarget,
        role: Option<Role>,
        half: &Clock,
        marks: &[Mark],
    ) {
        let write = role.and_then(|role| match role {
            Role::Transition { from, to, .. } if from == to => {
                self.equal_layouts_transition().then(|| self.possible(Kind::TRANSITION, role))
            }
            _ => Some(self.access(Kind::TRANSITION, role)),
        });
        let image = match *target {
            BarrierTarget::Image { image, ref range, .. } => {
                let Some(image) = self.find_image(image) else { return };
                let region = self.barrier_region(image, range);
                if image.shape.is_exceeded_by(&region) {
                    self.bad_input(BadInput::PastEnd("image"));
                }
                Some((image, region))
            }
            BarrierTarget::Buffer { buffer, offset, size, .. } => {
                let Some(buffer) = self.find_buffer(buffer) else { return };
                if offset > buffer.size
                    || size != vk::WHOLE_SIZE && sized(offset, size).end > buffer.size
                {
                    self.bad_input(BadInput::PastEnd("buffer"));
                }
                None
            }
            BarrierTarget::Global => return,
        };
        if let Some((image, region)) =
            image.as_ref().filter(|(image, _)| image.shape.is_depth_and_stencil())
        {
            // What a store spills into the other aspect goes with the store.
            let other = Region {
                planes: image.shape.all_planes().without(region.planes),
                ..region.clone()
            };
            let any = Access::placeholder();
            self.reach().image(image, &other, Access { flags: Flags::SPILL, ..any });
            self.mark_uses(half, marks[0], true);
        }
        let aliased = image.as_ref().is_none_or(|(image, _)| image.aliased);
        if write.is_none_or(|write| !write.is_certain()) || aliased {
            self.barrier_reach(target);
            self.mark_uses(half, marks[0], false);
        }
        let Some(write) = write else { return };
        match (*target, image) {
            (_, Some((image, region))) => self.reach().image(image, &region, write),
            (BarrierTarget::Buffer { buffer, offset, size, .. }, _) => {
                self.buffer_range(buffer, offset, size, write)
            }
            _ => {}
        }
        self.pair_ownership(target, write);
        self.check(Some(half));
        self.record(marks);
    }

    /// Without synchronization2, an old-style barrier's layouts make a transition even if equal.
    fn equal_layouts_transition(&self) -> bool {
        let old_style = matches!(
            self.shared.sites.get(self.site).call,
            Call::CmdPipelineBarrier | Call::CmdWaitEvents
        );
        old_style && !self.objects.device.synchronization2 && self.lane.pass.tags.is_none()
    }

    #[inline]
    pub fn barrier_region(&self, image: &Image, range: &vk::ImageSubresourceRange) -> Region {
        let mut region =
            image.shape.subresources(range, image.shape.is_3d && self.transitions_slices(image));
        if image.shape.is_depth_and_stencil() && !self.objects.device.separate_depth_stencil_layouts
        {
            region.planes = image.shape.all_planes();
        }
        region
    }

    /// Gathers, as uses, the memory that a buffer or image barrier covers.
    pub fn barrier_reach(&mut self, target: &BarrierTarget) {
        let (objects, any) = (self.objects, Access::placeholder());
        match *target {
            BarrierTarget::Global => {}
            BarrierTarget::Buffer { buffer, offset, size, .. } => {
                let Some(buffer) = objects.buffers.find(buffer) else { return };
                Reach { for_barrier: true, ..self.reach() }.buffer(
                    buffer,
                    sized(offset, size),
                    any,
                );
            }
            BarrierTarget::Image { image, ref range, .. } => {
                let Some(image) = objects.images.find(image) else { return };
                let region = self.barrier_region(image, range);
                Reach { for_barrier: true, ..self.reach() }.image(image, &region, any);
            }
        }
    }

    fn mark_uses(&mut self, half: &Clock, mark: Mark, only_spill: bool) {
        let marker = Marker { first_half: self.lane.judge(&self.engine.settled, Some(half)), mark };
        for covered in self.shared.uses.take_targets(0) {
            self.engine.shadow.mark(covered, &marker, only_spill);
        }
    }

    #[inline(always)]
    fn note_barrier(&mut self, origin: Origin<'_>, barrier: &Barrier, index: u32, ownership: bool) {
        let (source, by) = match origin {
            Origin::Here => (self.work_so_far(), BarrierCall::Pipeline),
            Origin::Events(sets) => (
                Work::before(
                    self.lane.lane,
                    sets.iter().map(|set| set.tag).max().unwrap_or_default(),
                ),
                BarrierCall::Event,
            ),
        };
        let by = match (ownership, self.lane.pass.tags) {
            (true, _) => BarrierCall::Ownership,
            (_, Some(_)) => BarrierCall::Local,
            _ => by,
        };
        let form = Form::Barrier { index, target: barrier.target, by };
        let link = Link {
            tag: self.tag,
            site: self.site,
            lane: self.lane.lane,
            source,
            masks: barrier.masks,
            form,
        };
        self.engine.journal.push(link);
        if self.engine.advisor.is_some() && matches!(origin, Origin::Here) {
            self.consider_last_barrier();
        }
    }
}
