//! When the report file is written. News never waits; details take only a share of the app's time.

use std::time::{Duration, Instant};

/// The least time for which details are put off.
const SHORTEST_DELAY: Duration = Duration::from_secs(1);

/// How far the file lags behind.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Change {
    /// Counts, advice or the picture.
    Detail,
    /// Something that the file does not mention at all.
    News,
}

/// How much a save brings up to date.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    NewsOnly,
    Everything,
}

pub(super) struct Pace {
    since: Instant,
    /// On details, and on saves that failed.
    spent: Duration,
    last_cost: Duration,
    unsaved: Option<Change>,
    is_failing: bool,
    has_reminder: bool,
}

impl Pace {
    /// That the device is clean so far is news too.
    pub(super) fn new() -> Self {
        Self {
            since: Instant::now(),
            spent: Duration::ZERO,
            last_cost: Duration::ZERO,
            unsaved: Some(Change::News),
            is_failing: false,
            has_reminder: false,
        }
    }

    pub(super) fn note(&mut self, change: Change) {
        self.unsaved = self.unsaved.max(Some(change));
    }

    /// The save to make now, if at least `least` is unsaved.
    pub(super) fn due(&self, least: Change) -> Option<Depth> {
        let change = self.unsaved.filter(|&change| change >= least)?;
        let (allowance, share) = match change {
            Change::Detail => (Duration::from_millis(250), 50),
            Change::News => (Duration::from_secs(2), 5),
        };
        if self.spent <= allowance + self.since.elapsed() / share {
            return Some(Depth::Everything);
        }
        // A failure can be slow, as when the lock is stuck.
        (change == Change::News && !self.is_failing).then_some(Depth::NewsOnly)
    }

    pub(super) fn is_stale(&self) -> bool {
        self.unsaved.is_some()
    }

    /// How soon to come back for what is unsaved, unless that has been asked already.
    pub(super) fn ask_for_reminder(&mut self) -> Option<Duration> {
        let asks = self.is_stale() && !std::mem::replace(&mut self.has_reminder, true);
        asks.then(|| SHORTEST_DELAY.max(20 * self.last_cost))
    }

    pub(super) fn reminded(&mut self) {
        self.has_reminder = false;
    }

    pub(super) fn wrote(&mut self, depth: Depth, took: Duration, failed: bool) {
        if depth == Depth::Everything || failed {
            (self.spent, self.last_cost) = (self.spent + took, took);
        }
        self.unsaved = (depth == Depth::NewsOnly || failed).then_some(Change::Detail);
        self.is_failing = failed;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn news_is_due_however_much_time_saving_has_taken_and_details_are_put_off() {
        let mut pace = Pace::new();
        pace.wrote(Depth::Everything, Duration::from_secs(3600), false);
        assert!(pace.due(Change::Detail).is_none() && pace.ask_for_reminder().is_none());
        pace.note(Change::Detail);
        assert!(pace.due(Change::Detail).is_none() && pace.ask_for_reminder().is_some());
        pace.note(Change::News);
        assert!(pace.due(Change::News) == Some(Depth::NewsOnly));
    }
}
