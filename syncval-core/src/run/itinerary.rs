//! The command buffers that are about to run, so that the scout can go on into them.
//!
//! A short command buffer is over before memory arrives that was asked for at its start. Like the
//! scout, this changes nothing but the time taken.

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk::{self, Handle};

use super::lately::Lately;
use crate::input::CommandList;
use crate::prefetch::prefetch;
use crate::recording::Recordings;

#[derive(Debug, Default)]
pub struct Itinerary {
    /// In the order of their submits.
    stops: VecDeque<Stop>,
    /// Finished recordings whose events have yet to be applied, oldest first.
    arriving: VecDeque<(vk::CommandBuffer, Arc<CommandList>)>,
    lately: Lately,
}

#[derive(Debug)]
struct Stop {
    handle: vk::CommandBuffer,
    warmth: Warmth,
}

/// Whether the memory that a command buffer starts with is in the cache.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warmth {
    Cold,
    /// The scout looked at its first commands in this round.
    ScoutedIn(usize),
    /// It ran a moment ago.
    Warm,
}

impl Itinerary {
    /// How many command buffers the scout is ahead by.
    const LEAD: usize = 3;

    pub fn len(&self) -> usize {
        self.stops.len()
    }

    pub fn expect_run(&mut self, handle: vk::CommandBuffer) {
        let warmth = self.note_run(handle);
        self.stops.push_back(Stop { handle, warmth });
    }

    fn note_run(&mut self, handle: vk::CommandBuffer) -> Warmth {
        if self.lately.is_new(handle.as_raw()) { Warmth::Cold } else { Warmth::Warm }
    }

    pub fn expect_recording(&mut self, handle: vk::CommandBuffer, list: &Arc<CommandList>) {
        self.arriving.push_back((handle, list.clone()));
    }

    pub fn recording_arrived(&mut self, list: &Arc<CommandList>) {
        let is_it = |(_, expected): &(_, Arc<_>)| Arc::ptr_eq(expected, list);
        if let Some(at) = self.arriving.iter().position(is_it) {
            self.arriving.drain(..=at);
        }
    }

    /// Drops all but the last `count` stops: the others' submits were held, or not run at all.
    pub fn keep_last(&mut self, count: usize) {
        self.stops.drain(..self.stops.len().saturating_sub(count));
    }

    /// `handle` is about to run, in the scout's round `round`. Shows `look_at` a list that will run
    /// soon.
    #[inline]
    pub fn advance(
        &mut self,
        handle: vk::CommandBuffer,
        round: usize,
        recordings: &Recordings,
        look_at: impl FnOnce(&CommandList),
    ) -> Warmth {
        let Some(&Stop { warmth, .. }) = self.stops.front().filter(|next| next.handle == handle)
        else {
            return self.note_run(handle);
        };
        self.stops.pop_front();
        if warmth != Warmth::Warm {
            self.look_ahead(round, recordings, look_at);
        }
        warmth
    }

    #[inline(never)]
    fn look_ahead(
        &mut self,
        round: usize,
        recordings: &Recordings,
        look_at: impl FnOnce(&CommandList),
    ) {
        let list_of = |handle| recordings.get(handle).map(|recording| &*recording.list);
        // Each stop is one load further along the way from its handle to its commands.
        let mut stops = self.stops.iter_mut().skip(Self::LEAD - 1);
        if let Some(stop) = stops.next() {
            let arriving = self.arriving.iter().find(|(handle, _)| *handle == stop.handle);
            if let Some(list) = arriving.map(|(_, list)| &**list).or_else(|| list_of(stop.handle)) {
                stop.warmth = Warmth::ScoutedIn(round);
                look_at(list);
            }
        }
        let mut handles = stops.map(|stop| stop.handle);
        handles.next().and_then(list_of).inspect(|&list| prefetch(list));
        handles.next().inspect(|&handle| recordings.prefetch_found(handle));
        handles.next().inspect(|&handle| recordings.prefetch_handle(handle));
    }
}
