//! Writing the steps of the [`Timeline`].

use ash::vk::{self, Handle};

use crate::base::{self, Flags, Tag};
use crate::exec::BatchContext;
use crate::input::{Barrier, BarrierTarget, Call, Command, CommandList, Recorded, Site};
use crate::objects::Objects;
use crate::queue::Happening;
use crate::timeline::{Kind, Step, Timeline, Use};

/// Writes steps at one tag.
pub struct Picture<'a> {
    pub timeline: &'a mut Timeline,
    pub objects: &'a Objects,
    pub now: Tag,
}

impl Picture<'_> {
    pub fn command(
        &mut self,
        batch: &BatchContext,
        Recorded { site, command }: &Recorded,
        list: &CommandList,
    ) {
        use Command as C;
        let step =
            |picture: &mut Self, kind| picture.step(batch.queue, site, kind, label_of(batch));
        let mut on_event = |kind, event| {
            step(self, kind);
            self.touch(event, Use::Operand)
        };
        match *command {
            C::BindPipeline { .. }
            | C::BindShader { .. }
            | C::BindDescriptorSets { .. }
            | C::PushDescriptors { .. }
            | C::BindDescriptorBuffer { .. }
            | C::SetDescriptorBufferOffset { .. }
            | C::PushConstants { .. }
            | C::BindIndexBuffer { .. }
            | C::BindVertexBuffer { .. }
            | C::SetVertexStride { .. }
            | C::SetVertexInput { .. }
            | C::Set(_)
            | C::SetAttachmentLocations(_)
            | C::BeginLabel(_)
            | C::EndLabel => {}
            C::CopyBuffer { .. }
            | C::CopyBufferToImage { .. }
            | C::CopyImageToBuffer { .. }
            | C::CopyImage { .. }
            | C::BlitImage { .. }
            | C::ResolveImage { .. }
            | C::FillBuffer { .. }
            | C::UpdateBuffer { .. }
            | C::ClearImage { .. }
            | C::Dispatch
            | C::DispatchIndirect { .. }
            | C::Draw(_)
            | C::DrawIndexed(_)
            | C::MultiDraw { .. }
            | C::DrawMeshTasks
            | C::DrawIndirect { .. }
            | C::ClearAttachments { .. }
            | C::NextSubpass
            | C::ExecuteCommands(_)
            | C::Extension(_)
            | C::Unchecked => step(self, Kind::Command),
            C::BeginRenderPass(_) | C::BeginRendering(_) => step(self, Kind::BeginPass),
            C::EndRenderPass | C::EndRendering => step(self, Kind::EndPass),
            C::SetEvent { event, .. } => on_event(Kind::Signal(0), event),
            C::ResetEvent { event, .. } => on_event(Kind::Command, event),
            C::WaitEvents(waits) => {
                for wait in list.get(waits) {
                    step(self, Kind::Wait(0));
                    self.touch(wait.event, Use::Operand);
                    self.barriers(list.get(wait.barriers));
                }
            }
            C::PipelineBarrier { barriers, .. } => {
                step(self, Kind::Barrier);
                self.barriers(list.get(barriers));
            }
        }
    }

    /// Something outside any command buffer. A null queue stands for the host.
    pub fn call(&mut self, queue: vk::Queue, site: &Site, what: Happening) {
        let (kind, object) = match what {
            Happening::Call => (Kind::Command, None),
            Happening::Batch => (Kind::Submit, None),
            Happening::Signal(object_type, handle, value) => {
                (Kind::Signal(value), Some((object_type, handle)))
            }
            Happening::Wait(object_type, handle, value) => {
                (Kind::Wait(value), Some((object_type, handle)))
            }
        };
        self.step(queue, site, kind, None);
        object.inspect(|&object| self.touch_raw(object, Use::Operand));
        match kind {
            Kind::Command => self.timeline.make_last_provisional(),
            Kind::Submit => self
                .timeline
                .name_queue(queue, self.objects.named(vk::ObjectType::QUEUE, queue.as_raw())),
            _ => {}
        }
    }

    /// A signal or wait of the host's own.
    pub fn on_host(&mut self, call: Call, what: Happening) {
        self.call(vk::Queue::null(), &Site::unknown(call), what);
    }

    pub fn device_idle(&mut self) {
        self.step(vk::Queue::null(), &Site::unknown(Call::DeviceWaitIdle), Kind::Wait(0), None);
    }

    /// The accesses of the last step.
    pub fn uses(&mut self, uses: &[base::Use]) {
        let accesses = uses.iter().map(|it| &it.access);
        for access in accesses.filter(|it| !it.flags.intersects(Flags::PROBE | Flags::SPILL)) {
            let how = if access.writes() { Use::Write } else { Use::Read };
            self.objects.handle_of(access.resource).inspect(|&object| self.touch_raw(object, how));
        }
    }

    fn barriers(&mut self, barriers: &[Barrier]) {
        self.timeline.set_barriers(barriers);
        for barrier in barriers {
            match barrier.target {
                BarrierTarget::Global => {}
                BarrierTarget::Buffer { buffer, .. } => self.touch(buffer, Use::Barrier),
                BarrierTarget::Image { image, .. } => self.touch(image, Use::Barrier),
            }
        }
    }

    fn step(&mut self, queue: vk::Queue, site: &Site, kind: Kind, label: Option<String>) {
        self.timeline.push(Step {
            order: self.now.0,
            queue,
            kind,
            site: *site,
            label,
            uses: Vec::new(),
        });
    }

    fn touch<H: Handle>(&mut self, object: H, how: Use) {
        self.touch_raw((H::TYPE, object.as_raw()), how);
    }

    fn touch_raw(&mut self, object: (vk::ObjectType, u64), how: Use) {
        self.timeline.touch(object, how, || self.objects.named(object.0, object.1));
    }
}

fn label_of(batch: &BatchContext) -> Option<String> {
    let mut labels: Vec<_> = batch.labels.iter().chain(batch.queue_labels.iter()).collect();
    labels.reverse();
    (!labels.is_empty()).then(|| labels.join("::"))
}
