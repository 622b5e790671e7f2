//! Keeps the rewriting of the report file from taking more than a share of the app's time.

use std::time::{Duration, Instant};

/// How far the file lags behind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    /// Counts, advice or the picture.
    Detail,
    /// Something that the file does not mention at all.
    News,
}

pub(super) struct Pace {
    since: Instant,
    spent: Duration,
    unsaved: Option<Change>,
}

impl Pace {
    /// That the device is clean so far is news too.
    pub(super) fn new() -> Self {
        Self { since: Instant::now(), spent: Duration::ZERO, unsaved: Some(Change::News) }
    }

    pub(super) fn note(&mut self, change: Change) {
        self.unsaved = self.unsaved.max(Some(change));
    }

    pub(super) fn is_stale(&self) -> bool {
        self.unsaved.is_some()
    }

    pub(super) fn is_due(&self) -> bool {
        self.unsaved.is_some_and(|change| {
            let (allowance, share) = match change {
                Change::Detail => (Duration::from_millis(250), 50),
                Change::News => (Duration::from_secs(2), 5),
            };
            self.spent <= allowance + self.since.elapsed() / share
        })
    }

    pub(super) fn wrote(&mut self, took: Duration) {
        self.spent += took;
        self.unsaved = None;
    }
}
