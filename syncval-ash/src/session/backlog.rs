//! Reports that wait their turn to be announced.

use std::collections::VecDeque;
use std::sync::Mutex;

use super::outlet::Outlet;
use crate::lock;
use crate::report::Announcement;

/// One thread at a time works through the backlog. Any other only adds to it, since a callback that
/// holds up the first thread may be waiting for a lock of the second's.
#[derive(Default)]
pub(super) struct Backlog(Mutex<State>);

#[derive(Default)]
struct State {
    waiting: VecDeque<Announcement>,
    attended: bool,
}

impl Backlog {
    /// Announces these after all earlier ones, or leaves them to the thread that is doing so.
    pub(super) fn announce(&self, outlet: &Outlet, announcements: Vec<Announcement>) {
        let mut state = lock(&self.0);
        state.waiting.extend(announcements);
        if std::mem::replace(&mut state.attended, true) {
            return;
        }
        while let Some(next) = state.waiting.pop_front() {
            drop(state);
            outlet.announce(vec![next]);
            state = lock(&self.0);
        }
        state.attended = false;
    }

    /// The last chance for reports behind a logger or callback that has not returned.
    pub(super) fn print(&self) {
        let waiting = std::mem::take(&mut lock(&self.0).waiting);
        for announcement in waiting {
            match announcement {
                Announcement::Hazard(hazard) => eprintln!("{hazard}\n"),
                Announcement::Notice(_, text) => eprintln!("syncval: {text}"),
            }
        }
    }
}
