//! Hands each [`ExtraEvent`] to the part that it concerns.

use super::Checker;
use super::events::blame;
use crate::base::BadInput;
use crate::input::{Call, Event, ExtraEvent, Gap};

impl Checker {
    /// Like [`apply`](Self::apply), for what [`Event`] has no variant for.
    pub fn apply_extra(&mut self, event: ExtraEvent) {
        self.now.0 += 1;
        match event {
            ExtraEvent::UncheckedStructure(structure) => {
                self.device.listener.reporter.unchecked(&Gap::structure_notice(structure))
            }
            ExtraEvent::CreateAccelerationStructureAt { structure, range } => {
                let objects = &mut self.device.objects;
                let slice = objects.at_address(range).ok_or(BadInput::Unknown("device address"));
                let result = slice.map(|slice| _ = objects.structures.insert(structure, slice));
                self.end_event(blame(Call::CreateAccelerationStructure2KHR, result));
            }
            ExtraEvent::CreateSampler { .. } | ExtraEvent::ImmutableSamplers { .. } => {}
            ExtraEvent::WriteWithSampler { set, write, .. } => {
                self.apply(Event::WriteDescriptor { set, write })
            }
            ExtraEvent::ResetFence { fence, .. } => self.apply(Event::ResetFence { fence }),
            ExtraEvent::FencesSignaled { fences, all, .. } => {
                self.apply(Event::FencesSignaled { fences, all })
            }
            ExtraEvent::Recycle { .. }
            | ExtraEvent::UpdateSet { .. }
            | ExtraEvent::ResetQueries { .. }
            | ExtraEvent::QueriesAvailable { .. } => {}
        }
    }
}
