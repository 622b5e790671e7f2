//! What a report needs to know of the past, beyond what shadow memory holds.

mod journal;
mod labels;
mod runs;
mod submits;
mod traces;

use std::ptr;

use ash::vk;
use rustc_hash::FxHashMap;

pub use journal::{BarrierCall, Form, Journal, Link};
pub use labels::Labels;
pub use runs::{Run, Runs};
pub use submits::{Submits, Submitted};
pub use traces::{Gapped, Part, Trace, Traces};

use crate::base::{SiteId, TAGS_PER_COMMAND, Tag};
use crate::input::{BacktraceId, Call, Site};

/// The address of a site's location, its call, and its stack.
type SiteKey = (usize, Call, Option<BacktraceId>);

fn key_of(site: &Site) -> SiteKey {
    let address = site.location.map_or(0, |location| ptr::from_ref(location).addr());
    (address, site.call, site.backtrace)
}

/// Equal for the sites of one call in the source, however it was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Line(SiteKey);

/// Every distinct call site, of which a program has only so many.
#[derive(Debug)]
pub struct Sites {
    first_at_line: fn(BacktraceId) -> BacktraceId,
    sites: Vec<Site>,
    ids: FxHashMap<SiteKey, SiteId>,
    /// For each call, its latest site, which mostly comes again.
    latest: Vec<Option<(SiteKey, SiteId)>>,
}

impl Sites {
    pub fn new(first_at_line: fn(BacktraceId) -> BacktraceId) -> Self {
        Self { first_at_line, sites: Vec::new(), ids: FxHashMap::default(), latest: Vec::new() }
    }

    pub fn intern(&mut self, site: &Site) -> SiteId {
        let key = key_of(site);
        let call = site.call as usize;
        if let Some(&Some((latest, id))) = self.latest.get(call)
            && latest == key
        {
            return id;
        }
        let id = *self.ids.entry(key).or_insert_with(|| {
            self.sites.push(*site);
            SiteId(self.sites.len() as u32 - 1)
        });
        self.latest.resize(self.latest.len().max(call + 1), None);
        self.latest[call] = Some((key, id));
        id
    }

    pub fn get(&self, id: SiteId) -> Site {
        self.sites[id.0 as usize]
    }

    /// This may read debug information, so it is only for what is being reported.
    pub fn line(&self, id: SiteId) -> Line {
        let site = self.get(id);
        let backtrace = site.backtrace.filter(|_| site.location.is_none()).map(self.first_at_line);
        Line(key_of(&Site { backtrace, ..site }))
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

    pub fn push(&mut self, place: Place) {
        self.0.pop_if(|last| last.start == place.start);
        self.0.push(place);
    }

    pub fn index_of(&self, tag: Tag) -> Option<usize> {
        self.0.partition_point(|place| place.start <= tag).checked_sub(1)
    }

    /// The place of `tag`, and the index of its command.
    pub fn find(&self, tag: Tag) -> Option<(&Place, u32)> {
        let place = &self.0[self.index_of(tag)?];
        Some((
            place,
            place.first_index.wrapping_add(((tag.0 - place.start.0) / TAGS_PER_COMMAND) as u32),
        ))
    }

    /// Keeps the places of the tags that `needed` shows to its argument.
    pub fn retain(&mut self, needed: impl FnOnce(&mut dyn FnMut(Tag))) {
        let mut is_needed = vec![false; self.0.len()];
        // A tag is mostly from the same place as one of the last two.
        let mut recent = [Tag::END..Tag::END, Tag::END..Tag::END];
        needed(&mut |tag| {
            if !recent.iter().any(|tags| tags.contains(&tag))
                && let Some(at) = self.index_of(tag)
            {
                is_needed[at] = true;
                recent.swap(0, 1);
                recent[0] = self.0[at].start..self.0.get(at + 1).map_or(Tag::END, |it| it.start);
            }
        });
        let mut is_needed = is_needed.into_iter();
        self.0.retain(|_| is_needed.next() == Some(true));
    }
}
