//! Hands each [`ExtraEvent`] to the part that it concerns.

use super::Checker;
use crate::input::{Event, ExtraEvent};

impl Checker {
    /// Like [`apply`](Self::apply), for what [`Event`] has no variant for.
    pub fn apply_extra(&mut self, event: ExtraEvent) {
        self.now.0 += 1;
        match event {
            ExtraEvent::UncheckedStructure { name, missed } => {
                self.device.shared.reporter.unchecked(format!("{name}: {missed}"))
            }
            ExtraEvent::CreateSampler { .. } | ExtraEvent::ImmutableSamplers { .. } => {}
            ExtraEvent::WriteWithSampler { set, write, .. } => {
                self.apply(Event::WriteDescriptor { set, write })
            }
        }
    }
}
