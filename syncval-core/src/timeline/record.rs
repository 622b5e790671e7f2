//! The engine's side of the timeline. Each entry point costs one branch when there is none.

use ash::vk::{self, Handle};

use super::{Kind, Step, Timeline, Use};
use crate::checker::Serial;
use crate::engine::{Engine, LaneState};
use crate::hazard::Object;
use crate::input::{BarrierTarget, Call, Command, CommandList, Event, Site};
use crate::objects::Objects;
use crate::report::{Fault, handle_of};
use crate::shadow::{self, Flags};

/// Writes steps at the engine's present tag.
pub(crate) struct Recorder<'a> {
    timeline: &'a mut Timeline,
    objects: &'a Objects,
    order: u64,
}

impl Engine {
    /// Calls `record` if there is a timeline.
    #[inline]
    pub(crate) fn picture(&mut self, objects: &Objects, record: impl FnOnce(&mut Recorder<'_>)) {
        if let Some(timeline) = &mut self.timeline {
            record(&mut Recorder { timeline, objects, order: self.now.0 });
        }
    }
}

impl Recorder<'_> {
    /// A command that is about to take its tags.
    #[cold]
    pub fn command(
        &mut self,
        lane: &LaneState,
        site: &Site,
        command: &Command,
        list: &CommandList,
    ) {
        let mut event = |kind, event| self.operation(lane.queue, site, kind, event, label_of(lane));
        let kind = match *command {
            Command::BeginLabel(_) | Command::EndLabel | Command::SetAttachmentLocations(_) => {
                return;
            }
            Command::SetEvent { event: set, .. } => return event(Kind::Signal(0), set),
            Command::WaitEvents(waits) => {
                return list.get(waits).iter().for_each(|wait| event(Kind::Wait(0), wait.event));
            }
            Command::PipelineBarrier { .. } => Kind::Barrier,
            Command::BeginRenderPass(_) | Command::BeginRendering(_) => Kind::BeginPass,
            Command::EndRenderPass | Command::EndRendering => Kind::EndPass,
            _ => Kind::Command,
        };
        self.step(lane.queue, site, kind, label_of(lane));
        match *command {
            Command::ResetEvent { event, .. } => self.touch(event, Use::Operand),
            Command::PipelineBarrier { barriers, .. } => {
                for barrier in list.get(barriers) {
                    match barrier.target {
                        BarrierTarget::Global => {}
                        BarrierTarget::Buffer { buffer, .. } => self.touch(buffer, Use::Barrier),
                        BarrierTarget::Image { image, .. } => self.touch(image, Use::Barrier),
                    }
                }
            }
            _ => {}
        }
    }

    /// A call outside any command buffer that is about to take its tags. It stays in the picture
    /// only if it touches something or is part of a hazard.
    #[cold]
    pub fn call(&mut self, queue: vk::Queue, site: &Site) {
        self.step(queue, site, Kind::Command, None);
        self.timeline.last_is_provisional = true;
    }

    /// The start of a batch or a present.
    #[cold]
    pub fn submit(&mut self, queue: vk::Queue, site: &Site) {
        self.timeline
            .queues
            .insert(queue, subject(self.objects, vk::ObjectType::QUEUE, queue.as_raw()));
        self.timeline.batch = Some((queue, *site));
        self.step(queue, site, Kind::Submit, None);
    }

    /// A signal at the end of the batch that was started last.
    #[cold]
    pub fn batch_signal(&mut self, semaphore: vk::Semaphore, value: u64) {
        if let Some((queue, site)) = self.timeline.batch {
            self.signal(queue, &site, semaphore, value);
        }
    }

    /// A signal of `object`. A null queue stands for the host.
    #[cold]
    pub fn signal(&mut self, queue: vk::Queue, site: &Site, object: impl Handle, value: u64) {
        self.operation(queue, site, Kind::Signal(value), object, None);
    }

    /// A wait on `object`. A null queue stands for the host.
    #[cold]
    pub fn wait(&mut self, queue: vk::Queue, site: &Site, object: impl Handle, value: u64) {
        self.operation(queue, site, Kind::Wait(value), object, None);
    }

    /// The host's own signals and waits. A wait for any of several proves none of them.
    #[cold]
    pub fn event(&mut self, event: &Event) {
        let (host, site) = (vk::Queue::null(), Site::unknown);
        match *event {
            Event::FencesSignaled { ref fences, all } if all || fences.len() == 1 => {
                fences.iter().for_each(|&it| self.wait(host, &site(Call::WaitForFences), it, 0));
            }
            Event::SemaphoresReached { ref values, all } if all || values.len() == 1 => {
                for &(semaphore, value) in values {
                    self.wait(host, &site(Call::WaitSemaphores), semaphore, value);
                }
            }
            Event::SignalSemaphore { semaphore, value } => {
                self.signal(host, &site(Call::SignalSemaphore), semaphore, value);
            }
            Event::HostSetEvent { event, ref site } => self.signal(host, site, event, 0),
            Event::EventSeenSet { event } => self.wait(host, &site(Call::GetEventStatus), event, 0),
            Event::QueueIdle { queue } => self.wait(host, &site(Call::QueueWaitIdle), queue, 0),
            Event::DeviceIdle => self.step(host, &site(Call::DeviceWaitIdle), Kind::Wait(0), None),
            _ => {}
        }
    }

    /// The accesses of the last step.
    #[cold]
    pub fn uses(&mut self, uses: &[shadow::Use]) {
        let accesses = uses.iter().map(|it| &it.access);
        let made = accesses.filter(|access| !access.flags.intersects(Flags::PROBE | Flags::SPILL));
        for access in made {
            if let Some((object_type, handle)) = handle_of(self.objects, access.resource) {
                self.touch_raw(
                    object_type,
                    handle,
                    if access.writes() { Use::Write } else { Use::Read },
                );
            }
        }
    }

    /// An occurrence of a hazard. The picture shows the first that ran on the device.
    #[cold]
    pub fn hazard(&mut self, serial: Option<Serial>, orders: (u64, Option<u64>)) {
        serial.inspect(|&serial| self.timeline.place(serial, orders));
    }

    fn operation(
        &mut self,
        queue: vk::Queue,
        site: &Site,
        kind: Kind,
        object: impl Handle,
        label: Option<String>,
    ) {
        self.step(queue, site, kind, label);
        self.touch(object, Use::Operand);
    }

    fn step(&mut self, queue: vk::Queue, site: &Site, kind: Kind, label: Option<String>) {
        let (order, site) = (self.order, *site);
        self.timeline.push(Step { order, queue, kind, site, label, uses: Vec::new() });
    }

    fn touch<H: Handle>(&mut self, object: H, how: Use) {
        self.touch_raw(H::TYPE, object.as_raw(), how);
    }

    fn touch_raw(&mut self, object_type: vk::ObjectType, handle: u64, how: Use) {
        let objects = self.objects;
        self.timeline.touch((object_type, handle), how, || subject(objects, object_type, handle));
    }
}

impl Fault {
    /// Where its later and its earlier access lie among the steps.
    pub(crate) fn orders(&self) -> (u64, Option<u64>) {
        (self.current.tag.0, self.prior.map(|prior| prior.tag.0))
    }
}

fn subject(objects: &Objects, object_type: vk::ObjectType, handle: u64) -> Object {
    let name = objects.names.get(&(object_type, handle)).map(|name| name.to_string());
    Object::new(object_type, handle, name)
}

fn label_of(lane: &LaneState) -> Option<String> {
    let mut labels: Vec<_> = lane.labels.iter().chain(lane.queue_labels.iter()).collect();
    labels.reverse();
    (!labels.is_empty()).then(|| labels.join("::"))
}
