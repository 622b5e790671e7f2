//! What goes through the channel.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::Instant;

use ash::vk::ObjectType;
use syncval_core::input::{Event, ExtraEvent};
use syncval_core::{Checker, Ticket};

use crate::lock;

pub(super) enum Message {
    Event(Event),
    Extra(ExtraEvent),
    /// An event whose call the driver has yet to accept.
    Promised(Event, Arc<Pending>),
    /// Follows the last message of a load.
    EndOfLoad,
}

/// What a call that is in the driver shares with the checker.
pub(crate) struct Pending {
    pub(super) sent: Instant,
    fate: Mutex<Fate>,
    ticket: OnceLock<Ticket>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Open,
    Kept,
    Withdrawn,
    /// The checker could not wait for the driver.
    Overtaken,
}

impl Pending {
    pub(super) fn new() -> Arc<Self> {
        let (fate, ticket) = (Mutex::new(Fate::Open), OnceLock::new());
        Arc::new(Self { sent: Instant::now(), fate, ticket })
    }

    pub(super) fn is_open(&self) -> bool {
        *lock(&self.fate) == Fate::Open
    }

    /// Gives the driver's answer. False if it comes too late, and the event has been applied.
    pub(super) fn settle(&self, kept: bool) -> bool {
        self.decide(if kept { Fate::Kept } else { Fate::Withdrawn }) == Fate::Open
    }

    /// Applies the event unless it was withdrawn, and so that it can be taken back if it may yet be.
    pub(super) fn apply(&self, event: Event, checker: &mut Checker) {
        match self.decide(Fate::Overtaken) {
            Fate::Open => _ = self.ticket.set(checker.apply_tentatively(event)),
            Fate::Kept => checker.apply(event),
            Fate::Withdrawn | Fate::Overtaken => {}
        }
    }

    pub(super) fn take_back(&self, checker: &mut Checker) {
        checker.take_back(self.ticket.get().copied());
    }

    /// The first decision stands. Gives the fate from before.
    fn decide(&self, decision: Fate) -> Fate {
        let mut fate = lock(&self.fate);
        let before = *fate;
        if before == Fate::Open {
            *fate = decision;
        }
        before
    }
}

/// What sending an event involves.
pub(super) struct Postage {
    /// Roughly what it holds and costs, where a command that runs weighs one.
    pub weight: u64,
    /// The app may well crash next, so all errors so far must be out before its call goes on.
    pub is_urgent: bool,
}

impl Postage {
    pub(super) const PLAIN: Self = Self { weight: 4, is_urgent: false };

    pub(super) fn of_extra(event: &ExtraEvent) -> Self {
        let is_urgent = matches!(
            event,
            ExtraEvent::FencesSignaled { .. } | ExtraEvent::QueriesAvailable { .. }
        );
        Self { is_urgent, ..Self::PLAIN }
    }

    pub(super) fn of(event: &Event) -> Self {
        let bulky = |bulk: usize| Self { weight: Self::PLAIN.weight + bulk as u64, ..Self::PLAIN };
        match event {
            // Most of the work comes with the submit.
            Event::Recorded { list, .. } => bulky(list.commands().len() / 8),
            Event::CreateShaderModule { code, .. } => bulky(code.len() / 8),
            Event::CreatePipeline { .. } | Event::CreateShaderObject { .. } => bulky(256),
            Event::Destroy { object_type, .. } => {
                Self { is_urgent: !NEVER_IN_USE.contains(object_type), ..Self::PLAIN }
            }
            Event::ResetDescriptorPool { .. }
            | Event::FencesSignaled { .. }
            | Event::SemaphoresReached { .. }
            | Event::EventSeenSet { .. }
            | Event::QueueIdle { .. }
            | Event::DeviceIdle
            | Event::DeviceLost => Self { is_urgent: true, ..Self::PLAIN },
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
            | Event::CreateSetLayout { .. }
            | Event::CreatePipelineLayout { .. }
            | Event::CreateRenderPass { .. }
            | Event::CreateFramebuffer { .. }
            | Event::AllocateDescriptorSet { .. }
            | Event::WriteDescriptor { .. }
            | Event::CopyDescriptors(_)
            | Event::GetDescriptor { .. }
            | Event::ResetCommandBuffer { .. }
            | Event::CreateSemaphore { .. }
            | Event::ImportSemaphore { .. }
            | Event::ExportSemaphore { .. }
            | Event::ImportFence { .. }
            | Event::ExportFence { .. }
            | Event::ResetFence { .. }
            | Event::Submit(_)
            | Event::SignalSemaphore { .. }
            | Event::HostSetEvent { .. }
            | Event::HostResetEvent { .. }
            | Event::CreateSwapchain { .. }
            | Event::SwapchainImages { .. }
            | Event::Acquire { .. }
            | Event::Present(_)
            | Event::HostAccess(_)
            | Event::Unchecked { .. } => Self::PLAIN,
        }
    }
}

/// Objects that no work on a queue uses.
const NEVER_IN_USE: [ObjectType; 5] = [
    ObjectType::DESCRIPTOR_SET_LAYOUT,
    ObjectType::DESCRIPTOR_UPDATE_TEMPLATE,
    ObjectType::PIPELINE_CACHE,
    ObjectType::PIPELINE_LAYOUT,
    ObjectType::SHADER_MODULE,
];
