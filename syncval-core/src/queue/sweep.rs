//! Dropping what can no longer matter, once enough has piled up to pay for the walk.

use ash::vk::ImageUsageFlags as Usage;

use super::{Device, Listener};
use crate::base::{ResourceId, SpaceId, Tag};
use crate::exec::Engine;
use crate::history::Places;
use crate::objects::Objects;
use crate::order::Settled;
use crate::shadow::{Asker, Hindsight, Judge, Write};

/// What the device knows once work has finished.
struct Aftermath<'a> {
    objects: &'a Objects,
    places: &'a Places,
    host: Judge<'a>,
}

impl Hindsight for Aftermath<'_> {
    fn settled(&self) -> &Settled {
        self.host.settled
    }

    /// A finished write still matters to the host until it is visible there, and to other queue
    /// families unless its resource is known to be concurrent.
    fn asker(&self, space: SpaceId, write: &Write) -> Option<Asker> {
        let (objects, access) = (self.objects, &write.access);
        if !self.settled().holds(access.lane, access.tag) {
            return None;
        }
        if objects.is_host_visible(space, access.resource) && !self.host.is_visible_to_host(write) {
            return Some(Asker::Host);
        }
        (objects.device.queue_families > 1 && objects.is_exclusive(access.resource))
            .then_some(Asker::OtherFamily)
    }

    fn is_device_only(&self, image: ResourceId) -> bool {
        let image = self.objects.image(image);
        image.is_some_and(|it| it.is_plain() && !it.info.usage.contains(Usage::HOST_TRANSFER_EXT))
    }

    fn place(&self, tag: Tag) -> usize {
        self.places.index_of(tag).unwrap_or_default()
    }
}

impl<L: Listener> Device<L> {
    /// No sweep of the places is worth making for fewer.
    const FEWEST_PLACES: usize = 4096;

    /// `others` gives the tags that the listener may yet have a report name.
    pub fn sweep_if_due(&mut self, others: impl FnOnce(&L) -> Vec<Tag>) {
        if self.before.is_some() {
            return;
        }
        let Engine { shadow, settled, places, .. } = &mut self.engine;
        if shadow.is_due_a_sweep() {
            let host = self.lanes.host.judge(settled, None);
            shadow.sweep(&Aftermath { objects: &self.objects, places, host });
        }
        if self.engine.history_weight() > self.room_for_places + Self::FEWEST_PLACES {
            let looked_at = self.engine.sweep_places(others(&self.listener).into_iter());
            self.room_for_places = 2 * self.engine.history_weight() + looked_at / 4;
        }
    }
}
