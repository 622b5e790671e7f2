//! Reports that wait for the checker's thread to announce them.
//!
//! No thread of the app's does that in its place: the callback may need a lock that it holds.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::outlet::Outlet;
use crate::lock;
use crate::report::Announcement;

#[derive(Default)]
pub(super) struct Backlog {
    state: Mutex<State>,
    progress: Condvar,
}

#[derive(Default)]
struct State {
    waiting: VecDeque<Announcement>,
    added: u64,
    announced: u64,
    /// When the oldest that has not been announced came to its turn.
    turn_began: Option<Instant>,
}

impl Backlog {
    pub(super) fn add(&self, announcements: Vec<Announcement>) {
        let mut state = lock(&self.state);
        for announcement in announcements {
            state.waiting.push_back(announcement);
            state.added += 1;
            state.turn_began.get_or_insert_with(Instant::now);
        }
    }

    pub(super) fn is_clear(&self) -> bool {
        lock(&self.state).turn_began.is_none()
    }

    pub(super) fn announce(&self, outlet: &Outlet) {
        let mut state = lock(&self.state);
        while let Some(next) = state.waiting.pop_front() {
            drop(state);
            outlet.announce(vec![next]);
            state = lock(&self.state);
            state.announced += 1;
            state.turn_began = (state.announced < state.added).then(Instant::now);
            self.progress.notify_all();
        }
    }

    /// Waits until those added so far are announced, or one of them has taken longer than `patience`.
    pub(super) fn wait(&self, patience: Duration) {
        let mut state = lock(&self.state);
        let due = state.added;
        while state.announced < due
            && let Some(left) = state.turn_began.and_then(|it| patience.checked_sub(it.elapsed()))
        {
            let waited = self.progress.wait_timeout(state, left);
            state = waited.unwrap_or_else(PoisonError::into_inner).0;
        }
    }

    /// Whether another thread is adding or announcing.
    pub(super) fn is_in_use(&self) -> bool {
        let is_announcing = |it: &State| it.added - it.announced > it.waiting.len() as u64;
        self.state.try_lock().map_or(true, |state| is_announcing(&state))
    }

    /// Takes those that have not had their turn, to print them some other way.
    pub(super) fn take(&self) -> Vec<Announcement> {
        let mut state = lock(&self.state);
        state.announced += state.waiting.len() as u64;
        state.waiting.drain(..).collect()
    }
}
