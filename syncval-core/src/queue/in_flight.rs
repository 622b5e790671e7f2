//! Judging calls against the objects that pending work uses.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{self, Handle, ObjectType as Type, PipelineStageFlags2 as Stages};
use smallvec::SmallVec;

use super::semaphore::PresentWait;
use super::{Device, Listener};
use crate::base::{self, Lane, Sequence, Tag};
use crate::exec::Scene;
use crate::hazard::{Doubt, HazardKind, Role};
use crate::history::Submitted;
use crate::in_flight::{
    Batch, Clash, Party, Progress, QueryRange, QueryUse, Remedy, Submission, Usage,
};
use crate::input::{Call, DescriptorRange, Present, Site, Step, Submit};
use crate::order::Clock;

/// A batch that has been submitted and has yet to run.
#[derive(Clone, Debug)]
pub struct Unstarted {
    pub batch: Arc<Batch>,
    /// For binary semaphores that it signals, the waits on other queues that it must follow.
    earlier_waits: SmallVec<[(vk::Semaphore, Usage); 0]>,
}

impl<L: Listener> Device<L> {
    fn host_progress(&self) -> Progress<'_> {
        self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled)
    }

    /// Judges the command buffers, semaphores and fence of a submit, and notes them as pending.
    pub(super) fn note_submit(&mut self, queue: usize, submit: &Submit, when: Sequence) {
        let Submit { site, fence, .. } = *submit;
        self.judge_fence_reuse(fence, &site);
        let own = &self.lanes.queues[queue];
        let lane =
            if site.call == Call::QueueBindSparse { own.sparse_lane } else { own.state.lane };
        let queue_labels = own.state.queue_labels.clone();
        let call = Submission { site, when, lane, queue: submit.queue, queue_labels, fence };

        let progress = self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled);
        self.in_flight.begin_submit(progress);
        let mut batches = submit.steps.split_inclusive(|step| matches!(step, Step::EndBatch));
        // A submit with no batch still takes its turn, to signal its fence.
        let mut last = self.note_batch(queue, call.clone(), batches.next().unwrap_or_default());
        for steps in batches {
            last = self.note_batch(queue, call.clone(), steps);
        }
        self.note_fence(fence, &last);
    }

    fn note_batch(&mut self, queue: usize, call: Submission, steps: &[Step]) -> Arc<Batch> {
        let mut batch = self.in_flight.new_batch(call);
        for step in steps {
            match *step {
                Step::Execute(handle) => batch.command_buffers.push(handle),
                // A wait for a narrower signal would not show that the batch has finished.
                Step::Signal(signal)
                    if !self.is_binary(signal.semaphore)
                        && signal
                            .stages
                            .intersects(Stages::ALL_COMMANDS | Stages::BOTTOM_OF_PIPE) =>
                {
                    batch.timeline = Some((signal.semaphore, signal.value));
                }
                Step::Signal(_) | Step::Wait(_) | Step::BindSparse { .. } | Step::EndBatch => {}
            }
        }
        let (site, batch) = (batch.call.site, Arc::new(batch));

        let progress = self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled);
        for (handle, earlier) in self.in_flight.submit(&batch, &self.objects, progress) {
            let current = Party::Call(site, Role::Submitted);
            self.report_pending(Clash::of(
                HazardKind::CommandBufferInUse,
                handle,
                current,
                earlier.into(),
            ));
        }

        let mut earlier_waits = SmallVec::new();
        for step in steps {
            match *step {
                Step::Wait(wait) => self.in_flight.note(wait.semaphore, &batch, Role::Waited),
                Step::Signal(signal) => {
                    let wait = self.judge_signal(signal.semaphore, &site);
                    let wait =
                        wait.filter(|wait| wait.batch.call.queue != batch.call.queue).cloned();
                    earlier_waits.extend(wait.map(|wait| (signal.semaphore, wait)));
                    self.in_flight.note(signal.semaphore, &batch, Role::Signaled);
                }
                Step::Execute(_) | Step::BindSparse { .. } | Step::EndBatch => {}
            }
        }
        let unstarted = Unstarted { batch: batch.clone(), earlier_waits };
        self.lanes.queues[queue].unstarted.push_back(unstarted);
        batch
    }

    /// Keeps what a fix may have to say of a batch, or of an acquire that signals `semaphore`.
    pub(super) fn note_start(
        &mut self,
        batch: &Batch,
        start: Tag,
        semaphore: Option<vk::Semaphore>,
    ) {
        let Submission { site, lane, queue, fence, .. } = batch.call;
        let (timeline, semaphore) = (batch.timeline, semaphore.unwrap_or_default());
        let submitted = Submitted { start, lane, site, queue, fence, timeline, semaphore };
        self.engine.journal.submits.push(submitted);
    }

    /// A queue's `next` batch has taken the tags from `first_command` on, and comes after `clock`.
    pub(super) fn batch_ran(&mut self, next: Option<Unstarted>, first_command: Tag, clock: &Clock) {
        let Some(Unstarted { batch, earlier_waits }) = next else { return };
        // Its end must be told from that of the batch before.
        if self.engine.now == first_command {
            self.engine.next_command();
        }
        batch.ran(first_command, self.engine.now);
        let progress = self.in_flight.progress(clock, &self.engine.settled);
        let mut clashes = Vec::new();
        for (semaphore, wait) in earlier_waits.into_iter().filter(|it| !progress.has_passed(&it.1))
        {
            let current = Usage::by_batch(&batch, Role::Signaled).into();
            clashes.push(Clash::of(HazardKind::SemaphoreInUse, semaphore, current, wait.into()));
        }
        for (current, prior) in self.in_flight.queries.run(&batch, &self.objects, progress) {
            let kind = match (current.writes, prior.writes) {
                (false, _) => HazardKind::ReadRacingWrite,
                (true, false) => HazardKind::WriteRacingRead,
                (true, true) => HazardKind::WriteRacingWrite,
            };
            let current = Party::Work { usage: current.usage, writes: current.writes };
            clashes.push(Clash::of_queries(kind, current, prior));
        }
        for clash in clashes {
            self.report_clash(Clash { remedy: Remedy::Semaphore, ..clash });
        }
    }

    /// Judges the semaphore and fence of an acquire, which has just taken a tag of `lane`.
    pub(super) fn note_acquire(
        &mut self,
        lane: Lane,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        site: &Site,
        tags: Range<Tag>,
    ) {
        self.judge_fence_reuse(fence, site);
        let wait = self.judge_signal(semaphore, site).cloned();
        if let Some(wait) = wait.filter(|wait| !self.host_progress().has_passed(wait)) {
            let current = Party::Call(*site, Role::Signaled);
            self.report_pending(Clash::of(
                HazardKind::SemaphoreInUse,
                semaphore,
                current,
                wait.into(),
            ));
        }
        let (when, queue, queue_labels) = Default::default();
        let call = Submission { site: *site, when, lane, queue, queue_labels, fence };
        let acquire = Arc::new(self.in_flight.new_batch(call));
        acquire.ran(tags.start, tags.end);
        self.note_start(&acquire, tags.start, Some(semaphore));
        if !semaphore.is_null() {
            self.in_flight.note(semaphore, &acquire, Role::Signaled);
        }
        self.note_fence(fence, &acquire);
    }

    /// The submits that a present waits for use its swapchains: in shadow memory the present itself
    /// takes their place. From here on its own record says whether its semaphores and fences are in use.
    pub(super) fn note_present(&mut self, present: &Present) {
        for &semaphore in &present.waits {
            let signal = self.in_flight.last_operation(semaphore).map(|it| it.batch.clone());
            if let Some(submit) = signal.filter(|batch| !batch.is_acquire()) {
                for image in &present.images {
                    self.in_flight.note(image.swapchain, &submit, Role::Operand);
                }
            }
            self.in_flight.forget(semaphore);
        }
        for image in &present.images {
            self.judge_fence_reuse(image.fence, &present.site);
            self.in_flight.forget(image.fence);
        }
    }

    fn note_fence(&mut self, fence: vk::Fence, batch: &Arc<Batch>) {
        if !fence.is_null() {
            self.in_flight.forget(fence);
            self.in_flight.note(fence, batch, Role::Signaled);
        }
    }

    fn judge_fence_reuse(&mut self, fence: vk::Fence, site: &Site) {
        if !fence.is_null()
            && let Some(prior) = self.pending((Type::FENCE, fence.as_raw()))
        {
            let current = Party::Call(*site, Role::Submitted);
            self.report_pending(Clash::of(HazardKind::FenceInUse, fence, current, prior));
        }
    }

    fn is_binary(&self, semaphore: vk::Semaphore) -> bool {
        self.semaphores.get(semaphore).is_some_and(|it| !it.timeline)
    }

    /// Reports a binary semaphore that is still signalled. Gives its last wait, which the new signal
    /// has to follow.
    fn judge_signal(&mut self, semaphore: vk::Semaphore, site: &Site) -> Option<&Usage> {
        let state = self.semaphores.get(semaphore).filter(|it| !it.timeline)?;
        let is_private = !state.sharing.exportable && !state.sharing.is_outside();
        let last = self.in_flight.last_operation(semaphore)?;
        if last.role == Role::Signaled && is_private {
            let current = Party::Call(*site, Role::Signaled);
            let clash =
                Clash::of(HazardKind::SemaphoreInUse, semaphore, current, last.clone().into());
            self.report_clash(Clash { remedy: Remedy::ConsumeSignal, ..clash });
        }
        self.in_flight.last_operation(semaphore).filter(|last| last.role == Role::Waited)
    }

    /// Judges a destroy, unless that has been done. Command buffers and descriptor sets go several
    /// at a time, and are judged by an event of their own.
    pub(super) fn judge_end_once(&mut self, object_type: Type, handle: u64, site: &Site) {
        if self.judged_end.take() != Some((object_type, handle))
            && !matches!(object_type, Type::COMMAND_BUFFER | Type::DESCRIPTOR_SET)
        {
            self.judge_end(object_type, &[handle], site);
        }
    }

    /// Judges a call that destroys, frees or resets these objects, or replaces their payloads. One report stands for all.
    pub fn judge_end(&mut self, object_type: Type, handles: &[u64], site: &Site) {
        if object_type == Type::DESCRIPTOR_POOL {
            let pools =
                handles.iter().filter_map(|&it| self.objects.pools.get(&Handle::from_raw(it)));
            let sets: Vec<_> = pools.flatten().map(|set| set.as_raw()).collect();
            return self.judge_end(Type::DESCRIPTOR_SET, &sets, site);
        }
        let mut objects = handles.iter().map(|&handle| (object_type, handle));
        let Some((object, prior)) = objects.find_map(|it| Some((it, self.pending(it)?))) else {
            return handles.iter().for_each(|&it| self.judge_use_by_data((object_type, it), site));
        };
        let is_on_queue = matches!(&prior, Party::Work { usage, .. } if !usage.batch.is_acquire());
        let kind = match site.call {
            Call::BeginCommandBuffer | Call::ResetCommandBuffer | Call::ResetCommandPool => {
                HazardKind::CommandBufferInUse
            }
            Call::ResetFences => HazardKind::FenceInUse,
            // An import has to wait only for queue commands.
            call if call.name().starts_with("vkImport") && !is_on_queue => return,
            _ => HazardKind::DestroyedInUse,
        };
        self.report_pending(Clash::new(kind, object, Party::Call(*site, Role::Operand), prior));
    }

    pub fn judge_update(&mut self, set: vk::DescriptorSet, parts: &[DescriptorRange], site: &Site) {
        let progress = self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled);
        if let Some((role, usage)) =
            self.in_flight.pending_update(set, parts, &self.objects, progress)
        {
            let current = Party::Call(*site, role);
            self.report_pending(Clash::of(HazardKind::DescriptorInUse, set, current, usage.into()));
        }
    }

    pub fn judge_query_reset(&mut self, range: &QueryRange, site: &Site) {
        if let Some(prior) = self.pending_queries(range) {
            let kind =
                if prior.writes { HazardKind::WriteAfterWrite } else { HazardKind::WriteAfterRead };
            self.report_pending(Clash::of_queries(kind, Party::Call(*site, Role::Queries), prior));
        }
    }

    fn pending_queries(&self, range: &QueryRange) -> Option<QueryUse> {
        self.in_flight.queries.pending(
            range,
            self.lanes.unstarted(),
            &self.objects,
            self.host_progress(),
        )
    }

    /// What may still be using an object.
    fn pending(&mut self, object: (Type, u64)) -> Option<Party> {
        let (object_type, handle) = object;
        let present = match object_type {
            Type::QUERY_POOL => {
                let prior =
                    self.pending_queries(&QueryRange::new(Handle::from_raw(handle), 0, u32::MAX))?;
                return Some(Party::Work { usage: prior.usage, writes: prior.writes });
            }
            Type::FENCE => {
                let fence = self.fences.get(Handle::from_raw(handle));
                fence.and_then(|fence| Some((fence.present?, Role::Signaled)))
            }
            Type::SEMAPHORE => {
                let semaphore = self.semaphores.get(Handle::from_raw(handle));
                semaphore.and_then(|it| Some((*it.present.as_deref()?, Role::Waited)))
            }
            _ => None,
        };
        if let Some((PresentWait { queue, access, .. }, role)) =
            present.filter(|it| self.is_waiting(&it.0))
        {
            return Some(Party::Present {
                site: self.workshop.sites.get(access.site),
                tag: access.tag,
                queue,
                role,
            });
        }
        let progress = self.in_flight.progress(&self.lanes.host.clock, &self.engine.settled);
        self.in_flight.pending(object, &self.objects, progress).map(Party::from)
    }

    /// Reports a clash that a wait on the host would have prevented.
    #[cold]
    pub(super) fn report_pending(&mut self, mut clash: Clash) {
        if let Party::Work { usage, .. } = &clash.prior {
            let is_outside = match usage.tag() {
                Some(tag) => self.lanes.outside.is_linked_to(usage.lane(), tag),
                None => self.holds_work_for_outside(),
            };
            clash.doubt = clash.doubt.or(is_outside.then_some(Doubt::WaitedOutside));
            // The fence may since have been reset, or have gone to other work.
            let signal = self.in_flight.last_operation(usage.batch.call.fence);
            if signal.is_none_or(|signal| signal.lane() != usage.lane()) {
                clash.remedy = Remedy::HostWait(vk::Fence::null());
            }
        }
        self.report_clash(clash);
    }

    #[cold]
    fn report_clash(&mut self, clash: Clash) {
        let step = match &clash.current {
            Party::Call(site, _) => self.on_host(site).step,
            work => base::Step { tag: work.tag().unwrap_or(self.engine.now), ..Default::default() },
        };
        let Self { objects, engine, workshop, lanes, listener, .. } = self;
        let sites = [&clash.current, &clash.prior].map(|it| workshop.sites.intern(&it.site()));
        let scene = Scene { objects, sites: &workshop.sites, engine, batch: &lanes.host, step };
        listener.clash(scene, &clash, sites);
    }
}
