//! Which submits the host has yet to see finish, as far as its own calls show.
//!
//! An app may crash right after a wait, or in a call that is given something in use, so the errors
//! of that work have to be out by then. But an app with frames in flight must not wait for the
//! checking of its later frames. This says how far the checker has to have come, without asking it.
//! Where it cannot tell, that is all the way.

use std::collections::BTreeMap;
use std::sync::Mutex;

use ash::vk::{self, Handle, ObjectType as Type};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use syncval_core::input::{Call, Event, ExtraEvent, Step, Submit};

use crate::lock;

/// Counts a device's submits in the order of the channel, from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Serial(pub u64);

/// What has to be judged and announced before a call goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Due {
    Nothing,
    /// All that was sent before the submit after this one.
    Through(Serial),
    Everything,
}

#[derive(Default)]
pub(super) struct Outstanding {
    latest: Serial,
    /// For each queue, the last submit that the host has seen finish.
    finished: FxHashMap<vk::Queue, Serial>,
    /// The last submit of each on each queue.
    command_buffers: FxHashMap<vk::Queue, FxHashMap<vk::CommandBuffer, Serial>>,
    /// Those of each one's last recording that had any.
    secondaries: FxHashMap<vk::CommandBuffer, Vec<vk::CommandBuffer>>,
    /// Those that have been given a signal since their last reset, and whether the host saw it.
    fences: FxHashMap<vk::Fence, (Signal, bool)>,
    /// Those that only this device can signal.
    timelines: FxHashMap<vk::Semaphore, BTreeMap<u64, Signal>>,
}

#[derive(Clone, Copy, Default)]
struct Signal {
    /// Its own submit, or else the last one before it.
    serial: Serial,
    /// The queue whose submits up to that one it follows, if any.
    queue: Option<vk::Queue>,
}

impl Outstanding {
    /// Of one timeline. A wait for an older value is taken as one for the oldest that is kept.
    const MOST_SIGNALS: usize = 1024;

    /// Takes the next event. Most have no bearing, and do not lock.
    pub(super) fn note(this: &Mutex<Self>, event: &Event) -> Due {
        let this = || lock(this);
        match *event {
            Event::SemaphoresReached { ref values, all } => {
                return furthest(values.iter().map(|&(it, value)| this().reach(it, value, all)));
            }
            Event::QueueIdle { queue } => return this().idle(Some(queue)),
            Event::DeviceIdle => return this().idle(None),
            Event::Destroy { object_type, handle, .. } => {
                return this().destroy(object_type, handle);
            }
            Event::ImportFence { fence, .. } => return this().end_fence(fence),
            Event::ResetFence { fence } => return this().end_fence(fence),
            Event::FencesSignaled { ref fences, all } => return this().see(fences, all),
            Event::ResetDescriptorPool { .. } | Event::EventSeenSet { .. } | Event::DeviceLost => {
                return Due::Everything;
            }

            Event::Recorded { command_buffer, ref list } if !list.secondaries().is_empty() => {
                this().secondaries.insert(command_buffer, list.secondaries().to_vec());
            }
            Event::CreateSemaphore { semaphore, initial_value: Some(value), exportable: false } => {
                this().timelines.insert(semaphore, [(value, Signal::default())].into());
            }
            Event::SignalSemaphore { semaphore, value } => {
                let mut this = this();
                let signal = this.unqueued();
                this.signal(semaphore, value, signal);
            }
            Event::ImportSemaphore { semaphore, .. } => _ = this().timelines.remove(&semaphore),
            Event::Acquire { fence, .. } => this().arm_unqueued(fence),
            Event::Present(ref present) => {
                present.images.iter().for_each(|image| this().arm_unqueued(image.fence));
            }

            // It has to be counted and sent in one go.
            Event::Submit(_) => {}
            Event::Queue { .. }
            | Event::Name { .. }
            | Event::BeginQueueLabel { .. }
            | Event::EndQueueLabel { .. }
            | Event::AllocateMemory { .. }
            | Event::MapMemory { .. }
            | Event::UnmapMemory { .. }
            | Event::CreateBuffer { .. }
            | Event::BindBuffer { .. }
            | Event::BufferAddress { .. }
            | Event::CreateBufferView { .. }
            | Event::CreateImage { .. }
            | Event::BindImage(_)
            | Event::BindImageToSwapchain { .. }
            | Event::CreateImageView { .. }
            | Event::CreateAccelerationStructure { .. }
            | Event::AccelerationStructureAddress { .. }
            | Event::CreateQueryPool { .. }
            | Event::CreateShaderModule { .. }
            | Event::CreateShaderObject { .. }
            | Event::CreatePipeline { .. }
            | Event::CreateSetLayout { .. }
            | Event::CreatePipelineLayout { .. }
            | Event::CreateRenderPass { .. }
            | Event::CreateFramebuffer { .. }
            | Event::AllocateDescriptorSet { .. }
            | Event::WriteDescriptor { .. }
            | Event::CopyDescriptors(_)
            | Event::GetDescriptor { .. }
            | Event::Recorded { .. }
            | Event::ResetCommandBuffer { .. }
            | Event::CreateSemaphore { .. }
            | Event::ExportSemaphore { .. }
            | Event::ExportFence { .. }
            | Event::HostSetEvent { .. }
            | Event::HostResetEvent { .. }
            | Event::CreateSwapchain { .. }
            | Event::SwapchainImages { .. }
            | Event::HostAccess(_)
            | Event::Unchecked { .. } => {}
        }
        Due::Nothing
    }

    pub(super) fn note_extra(this: &Mutex<Self>, event: &ExtraEvent) -> Due {
        match *event {
            ExtraEvent::FencesSignaled { ref fences, all, .. } => lock(this).see(fences, all),
            ExtraEvent::ResetFence { fence, .. } => lock(this).end_fence(fence),
            ExtraEvent::Recycle { object_type: Type::COMMAND_BUFFER, ref handles, .. } => {
                let this = lock(this);
                due_if(handles.iter().any(|&handle| this.may_be_pending(Handle::from_raw(handle))))
            }
            ExtraEvent::QueriesAvailable { .. } | ExtraEvent::EventSeenReset { .. } => {
                Due::Everything
            }
            _ => Due::Nothing,
        }
    }

    /// Submits must be sent in the order in which they come here.
    pub(super) fn submit(&mut self, submit: &Submit) {
        self.latest.0 += 1;
        // Sparse binds are unordered with the queue's command buffers.
        let queue = Some(submit.queue).filter(|_| submit.site.call != Call::QueueBindSparse);
        let signal = Signal { serial: self.latest, queue };
        self.arm(submit.fence, signal);
        let last_work = submit.steps.iter().rposition(|step| matches!(step, Step::Execute(_)));
        for (index, step) in submit.steps.iter().enumerate() {
            match *step {
                Step::Execute(handle) => self.execute(submit.queue, handle),
                Step::Signal(it) => {
                    let queue = queue.filter(|_| Some(index) > last_work);
                    self.signal(it.semaphore, it.value, Signal { queue, ..signal })
                }
                Step::Wait(_) | Step::BindSparse { .. } | Step::EndBatch => {}
            }
        }
    }

    fn execute(&mut self, queue: vk::Queue, handle: vk::CommandBuffer) {
        let uses = self.command_buffers.entry(queue).or_default();
        let mut unvisited = SmallVec::<[_; 8]>::from_slice(&[handle]);
        while let Some(handle) = unvisited.pop() {
            if uses.insert(handle, self.latest) != Some(self.latest) {
                unvisited.extend(self.secondaries.get(&handle).into_iter().flatten().copied());
            }
        }
    }

    /// A signal by the host or by the presentation engine.
    fn unqueued(&self) -> Signal {
        Signal { serial: self.latest, queue: None }
    }

    fn arm(&mut self, fence: vk::Fence, signal: Signal) {
        if !fence.is_null() {
            self.fences.insert(fence, (signal, false));
        }
    }

    fn arm_unqueued(&mut self, fence: vk::Fence) {
        self.arm(fence, self.unqueued());
    }

    fn signal(&mut self, semaphore: vk::Semaphore, value: u64, signal: Signal) {
        let Some(signals) = self.timelines.get_mut(&semaphore) else { return };
        signals.insert(value, signal);
        if signals.len() > Self::MOST_SIGNALS {
            signals.pop_first();
        }
    }

    /// A wait for any one of several proves none of them.
    fn see(&mut self, fences: &[vk::Fence], all: bool) -> Due {
        furthest(fences.iter().map(|fence| {
            let Some((signal, is_seen)) = self.fences.get_mut(fence) else {
                return Due::Everything;
            };
            *is_seen |= all;
            let signal = *signal;
            self.follow(signal, all)
        }))
    }

    fn reach(&mut self, semaphore: vk::Semaphore, value: u64, is_proven: bool) -> Due {
        let lowest = self.timelines.get(&semaphore).and_then(|it| it.range(value..).next());
        let Some((&met, &signal)) = lowest else { return Due::Everything };
        self.follow(signal, is_proven && met == value)
    }

    /// Without a queue, the whole device is idle.
    fn idle(&mut self, queue: Option<vk::Queue>) -> Due {
        let idle = self.command_buffers.keys().filter(|&&it| queue.is_none_or(|queue| queue == it));
        self.finished.extend(idle.map(|&queue| (queue, self.latest)));
        Due::Everything
    }

    fn follow(&mut self, signal: Signal, is_proven: bool) -> Due {
        if let Some(queue) = signal.queue.filter(|_| is_proven) {
            let finished = self.finished.entry(queue).or_default();
            *finished = signal.serial.max(*finished);
        }
        Due::Through(signal.serial)
    }

    fn has_finished(&self, queue: vk::Queue, serial: Serial) -> bool {
        self.finished.get(&queue).is_some_and(|&finished| finished >= serial)
    }

    fn may_be_pending(&self, handle: vk::CommandBuffer) -> bool {
        self.command_buffers.iter().any(|(&queue, uses)| {
            uses.get(&handle).is_some_and(|&serial| !self.has_finished(queue, serial))
        })
    }

    fn end_fence(&mut self, fence: vk::Fence) -> Due {
        due_if(self.fences.remove(&fence).is_some_and(|(signal, is_seen)| {
            !is_seen && !signal.queue.is_some_and(|queue| self.has_finished(queue, signal.serial))
        }))
    }

    fn destroy(&mut self, object_type: Type, handle: u64) -> Due {
        match object_type {
            Type::FENCE => self.end_fence(Handle::from_raw(handle)),
            Type::SEMAPHORE => {
                self.timelines.remove(&Handle::from_raw(handle));
                Due::Everything
            }
            // A `Recycle` has come first.
            Type::COMMAND_BUFFER => {
                let handle = Handle::from_raw(handle);
                self.secondaries.remove(&handle);
                self.command_buffers.values_mut().for_each(|uses| _ = uses.remove(&handle));
                Due::Nothing
            }
            // No work on a queue uses these.
            Type::COMMAND_POOL
            | Type::DESCRIPTOR_SET_LAYOUT
            | Type::DESCRIPTOR_UPDATE_TEMPLATE
            | Type::PIPELINE_CACHE
            | Type::PIPELINE_LAYOUT
            | Type::SHADER_MODULE => Due::Nothing,
            _ => Due::Everything,
        }
    }
}

fn due_if(may_be_in_use: bool) -> Due {
    if may_be_in_use { Due::Everything } else { Due::Nothing }
}

fn furthest(dues: impl Iterator<Item = Due>) -> Due {
    dues.max().unwrap_or(Due::Nothing)
}

#[cfg(test)]
mod tests {
    use syncval_core::input::{SemaphoreOp, Site};

    use super::*;

    fn handle<H: Handle>(raw: u64) -> H {
        H::from_raw(raw)
    }

    const TIMELINE: u64 = 9;

    /// Frame `n` has command buffer `n`, fence `n`, and value `n` of one timeline.
    fn with_frames(frames: u64) -> Mutex<Outstanding> {
        let (this, semaphore) = (Mutex::default(), handle(TIMELINE));
        let create =
            Event::CreateSemaphore { semaphore, initial_value: Some(0), exportable: false };
        Outstanding::note(&this, &create);
        for value in 1..=frames {
            let signal = SemaphoreOp { semaphore, value, stages: Default::default() };
            lock(&this).submit(&Submit {
                site: Site::unknown(Call::QueueSubmit),
                queue: handle(1),
                steps: [Step::Execute(handle(value)), Step::Signal(signal)][..].into(),
                sparse_binds: Vec::new(),
                fence: handle(value),
            });
        }
        this
    }

    /// What resetting the command buffer and the fence of a frame makes due.
    fn recycle(this: &Mutex<Outstanding>, frame: u64) -> [Due; 2] {
        let (object_type, site) = (Type::COMMAND_BUFFER, Site::unknown(Call::ResetCommandBuffer));
        let events = [
            ExtraEvent::Recycle { object_type, handles: [frame][..].into(), site },
            ExtraEvent::ResetFence { fence: handle(frame), resets: 1 },
        ];
        events.map(|event| Outstanding::note_extra(this, &event))
    }

    #[test]
    fn a_wait_reaches_only_its_own_frame_and_frees_those_up_to_it() {
        let waits = [
            Event::FencesSignaled { fences: [handle(2)][..].into(), all: true },
            Event::SemaphoresReached { values: [(handle(TIMELINE), 2)][..].into(), all: true },
        ];
        for wait in waits {
            let this = with_frames(3);
            assert_eq!(Outstanding::note(&this, &wait), Due::Through(Serial(2)));
            let dues = [1, 2, 3].map(|frame| recycle(&this, frame));
            assert_eq!(dues, [[Due::Nothing; 2], [Due::Nothing; 2], [Due::Everything; 2]]);
        }
    }

    #[test]
    fn a_wait_for_any_reaches_the_last_and_frees_none() {
        let this = with_frames(3);
        let wait = Event::FencesSignaled { fences: [1, 2].map(handle)[..].into(), all: false };
        assert_eq!(Outstanding::note(&this, &wait), Due::Through(Serial(2)));
        assert_eq!(recycle(&this, 1), [Due::Everything; 2]);
    }
}
