//! Hands each [`ExtraEvent`] to the part that it concerns.

use super::Checker;
use super::events::blame;
use crate::base::BadInput;
use crate::in_flight::QueryRange;
use crate::input::{Call, Event, ExtraEvent, Gap};

impl Checker {
    /// Whether some submit has yet to be judged, because it waits for a signal still to come.
    pub fn holds_work(&self) -> bool {
        self.device.holds_work()
    }

    /// Like [`apply`](Self::apply), for what [`Event`] has no variant for.
    pub fn apply_extra(&mut self, event: ExtraEvent) {
        self.now.0 += 1;
        match event {
            ExtraEvent::UncheckedStructure(structure) => {
                self.device.listener.reporter.unchecked(&Gap::structure_notice(structure))
            }
            ExtraEvent::Made { object_type, handle, origin } => {
                _ = self.device.objects.origins.insert((object_type, handle), origin)
            }
            ExtraEvent::CreateAccelerationStructureAt { structure, range } => {
                let objects = &mut self.device.objects;
                let slice = objects.at_address(range).ok_or(BadInput::Unknown("device address"));
                let result = slice.map(|slice| _ = objects.structures.insert(structure, slice));
                self.end_event(blame(Call::CreateAccelerationStructure2KHR, result));
            }
            ExtraEvent::BufferViewFormat { view, format } => {
                self.device.objects.set_view_format(view, format)
            }
            ExtraEvent::DescriptorLayout { host_address, ty, size, format, site } => {
                let objects = &mut self.device.objects;
                if let Some(place) = objects.set_descriptor_layout(host_address, ty, size, format) {
                    self.device.judge_placed(place, size, &site);
                }
            }

            ExtraEvent::CreateSampler { sampler, info } => {
                _ = self.device.objects.samplers.insert(sampler, info)
            }
            ExtraEvent::ImmutableSamplers { layout, binding, samplers } => {
                if let Some(layout) = self.device.objects.set_layouts.find_fresh(layout) {
                    layout.add_immutable_samplers(binding, &samplers);
                }
            }
            ExtraEvent::WriteWithSampler { set, write, sampler } => {
                self.keep_tentative();
                let result = self.write_descriptor(set, &write, sampler);
                self.end_event(blame(Call::UpdateDescriptorSets, result));
            }
            ExtraEvent::GetWithSampler { host_address, ty, descriptor, sampler } => {
                self.keep_tentative();
                let result = self.place_descriptor(host_address, ty, descriptor, sampler);
                self.end_event(blame(Call::GetDescriptorEXT, result));
            }

            ExtraEvent::Recycle { object_type, handles, site } => {
                self.keep_tentative();
                self.device.judge_end(object_type, &handles, &site);
            }
            ExtraEvent::UpdateSet { set, parts, site } => {
                self.keep_tentative();
                self.device.judge_update(set, &parts, &site);
                self.device.note_update(set, &parts, &site, self.now);
            }

            ExtraEvent::ResetFence { fence, resets } => {
                self.keep_tentative();
                self.device.date_reset(fence, resets);
                self.apply(Event::ResetFence { fence });
            }
            ExtraEvent::FencesSignaled { mut fences, all, resets } => {
                let count = fences.len();
                fences.retain(|&mut fence| !self.device.is_recycled_since(fence, resets));
                // A wait for any one may have been ended by one that is left out.
                if all || fences.len() == count {
                    self.apply(Event::FencesSignaled { fences, all });
                }
            }

            ExtraEvent::EventSeenReset { event } => {
                // Most such polls are waiting for a set, and change nothing.
                if self.device.awaits_reset(event) {
                    self.keep_tentative();
                    self.device.event_seen_reset(event);
                    self.end_event(Ok(()));
                }
            }

            ExtraEvent::ResetQueries { pool, first, count, site } => {
                self.keep_tentative();
                self.device.judge_query_reset(&QueryRange::new(pool, first, count), &site);
            }
            ExtraEvent::QueriesAvailable { pool, first, count } => {
                self.keep_tentative();
                self.device.in_flight.queries.seen_available(QueryRange::new(pool, first, count));
            }
        }
    }
}
