//! Dropping what can no longer matter, once enough has piled up to pay for the walk.
//!
//! A program that touches the same ranges each frame keeps its cells, which are quicker to reuse.
//! Its places pile up all the same, so a cheaper sweep looks only at those made since the last.

use ash::vk::ImageUsageFlags as Usage;

use crate::clock::Tag;
use crate::engine::Engine;
use crate::hazard::Role;
use crate::objects::{Image, Objects};
use crate::run::EventState;
use crate::shadow::{Access, Target};
use crate::stage::Kind;
use crate::watch::Watcher;

/// No sweep is worth making for less.
const LITTER: usize = 4096;

/// What the sweeps so far have left.
#[derive(Clone, Copy, Debug, Default)]
pub struct Swept {
    /// After the last full sweep.
    cells: usize,
    places: usize,
    /// After the last sweep of either kind, and when that was.
    old_places: usize,
    at: Tag,
    /// How many things it looked at, which the next one probably will too.
    effort: usize,
}

impl Engine {
    #[inline]
    pub fn sweep_if_due(&mut self, objects: &Objects) {
        let Swept { cells, places, old_places, effort, .. } = self.swept;
        let worthwhile = (cells + self.shadow.growth()) / 2 + LITTER;
        let crowded = self.shadow.growth() > cells + 8 * LITTER;
        if crowded || old_places > 2 * places + worthwhile {
            self.sweep_all(objects, crowded);
        } else if self.places.len() > old_places + effort + LITTER {
            self.sweep_places(self.swept.at);
        }
    }

    /// A write merges the cells that it covers. A read does not, so those are tidied for it.
    #[inline]
    pub fn tidy_before(&mut self, target: &Target, access: &Access, objects: &Objects) {
        let is_tidied = match target {
            _ if access.overwrites() => false,
            Target::Bytes { .. } => true,
            Target::Texels(texels) => {
                let is_device_only = |image: &Image| {
                    image.is_plain() && !image.info.usage.contains(Usage::HOST_TRANSFER_EXT)
                };
                texels.run == (0..texels.total)
                    && texels.area.is_none()
                    && objects.image(access.resource).is_some_and(is_device_only)
            }
        };
        if is_tidied {
            self.shadow.tidy(target, &self.settled);
        }
    }

    #[cold]
    fn sweep_all(&mut self, objects: &Objects, drop_settled: bool) {
        let keep = |access: &Access| {
            !(drop_settled && self.settled.holds(access.lane, access.tag))
                || outlasts_its_work(access, objects)
        };
        self.swept.cells = self.shadow.sweep(keep);
        self.sweep_places(Tag::START);
        self.swept.places = self.places.len();
    }

    /// Drops the places from `since` on that nothing refers to.
    #[cold]
    fn sweep_places(&mut self, since: Tag) {
        let mut needed = self.places.before(since);
        // A cell's write and its read are mostly from the same places as its neighbour's.
        let mut guesses = [0; 2];
        let mut need = |tag| {
            if let Some(at) =
                (tag >= since).then(|| self.places.index_near(tag, guesses[0])).flatten()
            {
                needed[at] = true;
                guesses = [guesses[1], at];
            }
        };
        let looked_at = self.shadow.visit_touched(since == Tag::START, |cell| {
            cell.accesses().for_each(|access| need(access.tag))
        });
        let events = self.events.values().flat_map(EventState::tags);
        let releases = self.releases.values().flatten().map(|release| release.access.tag);
        let watched = self.watcher.iter().flat_map(Watcher::tags);
        let displaced = self.displaced.values().map(|access| access.tag);
        let elsewhere = events.chain(releases).chain(watched).chain(displaced);
        self.journal.tags().chain(self.arrays.tags()).chain(elsewhere).for_each(need);
        self.places.retain(&needed);
        self.swept.effort = looked_at + self.places.len();
        (self.swept.old_places, self.swept.at) = (self.places.len(), self.now);
    }
}

/// A finished write still matters to the host's reads, and to other queue families unless its
/// resource is known to be concurrent. The presentation engine's hold on an image does not end by
/// itself.
fn outlasts_its_work(access: &Access, objects: &Objects) -> bool {
    let may_have_owner = || {
        objects.is_exclusive(access.resource) || objects.is_newer_than(access.resource, access.tag)
    };
    let is_read_later = || {
        matches!(access.role, Role::Release(_))
            || objects.device.queue_families > 1 && may_have_owner()
            || objects.is_host_visible(access.resource)
    };
    matches!(access.kind, Kind::PRESENT | Kind::ACQUIRE) || access.writes() && is_read_later()
}
