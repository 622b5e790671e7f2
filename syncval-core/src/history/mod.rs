//! What a report needs to know of the past, beyond what shadow memory holds.

mod journal;
mod labels;
mod ring;

use std::ptr;

use ash::vk;
use rustc_hash::FxHashMap;

pub use journal::*;
pub use labels::Labels;

use crate::clock::Tag;
use crate::input::{BacktraceId, Call, Site};
use crate::memo::Memo;
use crate::prefetch::prefetch_room_after;

/// Each command takes this many tags, since some act in steps: resolve, store, transition, load.
pub const TAGS_PER_COMMAND: u64 = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SiteId(u32);

/// The address of a site's location, its call, and its stack.
type SiteKey = (usize, Call, Option<BacktraceId>);

/// Every distinct call site, of which a program has only so many.
#[derive(Debug, Default)]
pub struct Sites {
    sites: Vec<Site>,
    ids: FxHashMap<SiteKey, SiteId>,
    recent: Memo<SiteKey, SiteId>,
}

impl Sites {
    #[inline(always)]
    pub fn intern(&mut self, site: &Site) -> SiteId {
        let address = site.location.map_or(0, |location| ptr::from_ref(location).addr());
        let key = (address, site.call, site.backtrace);
        *self.recent.get(&key, address as u64 + site.call as u64, || {
            Self::look_up(&mut self.sites, &mut self.ids, key, site)
        })
    }

    #[cold]
    fn look_up(
        sites: &mut Vec<Site>,
        ids: &mut FxHashMap<SiteKey, SiteId>,
        key: SiteKey,
        site: &Site,
    ) -> SiteId {
        *ids.entry(key).or_insert_with(|| {
            sites.push(*site);
            SiteId(sites.len() as u32 - 1)
        })
    }

    pub fn get(&self, id: SiteId) -> Site {
        self.sites[id.0 as usize]
    }
}

/// A run of commands that have all but their sites in common.
#[derive(Clone, Debug, Default)]
pub struct Place {
    pub start: Tag,
    /// The index in its list of the command at `start`.
    pub first_index: u32,
    pub command_buffer: vk::CommandBuffer,
    pub queue: vk::Queue,
    pub queue_labels: Labels,
    pub labels: Labels,
}

/// Where each tag came from. No command has a record of its own.
#[derive(Debug, Default)]
pub struct Places(Vec<Place>);

impl Places {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    pub fn push(&mut self, place: Place) {
        self.0.pop_if(|last| last.start == place.start);
        self.0.push(place);
        prefetch_room_after(&self.0, 4);
    }

    pub fn index_of(&self, tag: Tag) -> Option<usize> {
        self.0.partition_point(|place| place.start <= tag).checked_sub(1)
    }

    /// Like [`index_of`](Self::index_of), and quicker if the answer is `guess`.
    #[inline]
    pub fn index_near(&self, tag: Tag, guess: usize) -> Option<usize> {
        match self.0.get(guess..) {
            Some([place, next, ..]) if (place.start..next.start).contains(&tag) => Some(guess),
            _ => self.index_of(tag),
        }
    }

    /// The place of `tag`, and the index of its command.
    pub fn find(&self, tag: Tag) -> Option<(&Place, u32)> {
        let place = &self.0[self.index_of(tag)?];
        Some((
            place,
            place.first_index.wrapping_add(((tag.0 - place.start.0) / TAGS_PER_COMMAND) as u32),
        ))
    }

    /// For each place, whether it starts before `tag`.
    pub fn before(&self, tag: Tag) -> Vec<bool> {
        self.0.iter().map(|place| place.start < tag).collect()
    }

    /// Keeps those whose entry in `needed` is true.
    pub fn retain(&mut self, needed: &[bool]) {
        let mut needed = needed.iter();
        self.0.retain(|_| needed.next() == Some(&true));
    }
}
