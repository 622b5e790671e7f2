//! Holding events back until the shaders that ran before them have told what they touched.
//!
//! The checker says when a batch could run but for its footprints. From then on, events queue up
//! here, out of the channel, so that no sender waits for the device. A batch that waits for a signal
//! still to come holds up nothing, since it could not run yet.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use syncval_core::Checker;
use syncval_core::input::Footprints;

use super::message::Message;
use super::outstanding::{Due, Outstanding, Serial};
use crate::lock;
use crate::shaders::{Fallback, Instrumentation, Run};

/// Past any of these, a batch that has not finished is judged by its assumed ranges.
const MOST_WEIGHT: u64 = 1 << 22;
const MOST_RUNS: usize = 1 << 12;
const MOST_LOG_BYTES: usize = 256 << 20;
/// So many runs may wait for the app to see them finish. Their logs take memory.
const MOST_UNSEEN_RUNS: usize = 16;
/// Our own signal follows the one that the app has seen, by far less than this.
const GRACE: Duration = Duration::from_millis(500);
/// For a run that has outlasted that once, and so was not the work that the app saw finish.
const LATER_GRACE: Duration = Duration::from_millis(2);

pub(super) struct Gate {
    instrumentation: Arc<Instrumentation>,
    /// For a session with no thread to keep one.
    pub(super) outstanding: Mutex<Outstanding>,
    /// Locked only by a thread that has the checker, or for a glance.
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    held: VecDeque<Message>,
    weight: u64,
    submits_admitted: Serial,
    submits_applied: Serial,
    /// Those whose footprints the checker has not been given, oldest first.
    runs: VecDeque<Expected>,
}

struct Expected {
    run: Arc<Run>,
    submit: Serial,
    /// For how long the app has been held up for it.
    waited: Duration,
    has_had_grace: bool,
}

/// What is done about a batch that the checker awaits.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Stance {
    Hold,
    /// Ask the device whether it has finished.
    Poll,
    /// Do without its footprints, and never call the driver.
    GiveUp,
}

/// A run that keeps back verdicts which are due.
pub(super) enum Obstacle {
    WorthWaiting(Arc<Run>, Duration),
    /// It has had its time.
    Overdue,
    /// It cannot finish until the host sets an event.
    OwedByHost,
}

impl Gate {
    pub(super) fn new(instrumentation: Arc<Instrumentation>) -> Self {
        let (outstanding, state) = Default::default();
        Self { instrumentation, outstanding, state }
    }

    /// Applies a message now, or else when its turn comes.
    pub(super) fn admit(&self, checker: &mut Checker, message: Message) {
        let mut state = lock(&self.state);
        state.submits_admitted.0 += u64::from(message.is_submit());
        let (submit, waited) = (state.submits_admitted, Duration::ZERO);
        state.runs.extend(message.runs().iter().map(|it| Expected {
            run: it.clone(),
            submit,
            waited,
            has_had_grace: false,
        }));
        state.weight += message.weight();
        state.held.push_back(message);
        state.advance(checker, Stance::Hold);
    }

    /// Whether footprints should be taken although the app has not seen their work finish.
    pub(super) fn is_crowded(&self) -> bool {
        lock(&self.state).runs.len() > MOST_UNSEEN_RUNS
    }

    /// Applies all that the runs which have finished by now allow.
    pub(super) fn advance(&self, checker: &mut Checker) {
        lock(&self.state).advance(checker, Stance::Poll);
    }

    /// Applies everything, whether or not its footprints have come.
    pub(super) fn flush(&self, checker: &mut Checker) {
        lock(&self.state).advance(checker, Stance::GiveUp);
    }

    /// Whether the device may bring something new.
    pub(super) fn is_expecting(&self) -> bool {
        !lock(&self.state).runs.is_empty()
    }

    /// What stands between the checker and `due`. The app is held up for no run longer than `patience`.
    pub(super) fn obstacle(
        &self,
        checker: &Checker,
        due: Due,
        patience: Duration,
    ) -> Option<Obstacle> {
        let mut state = lock(&self.state);
        let (token, oldest) = (checker.awaited_footprints()?, state.runs.front()?.submit);
        let awaited = state.runs.iter_mut().find(|it| it.run.token == token)?;
        let is_owed = self.instrumentation.waits_for_host();
        let least = match due {
            Due::Nothing => return None,
            Due::Through(submit) if oldest > submit => return None,
            Due::Through(_) if std::mem::replace(&mut awaited.has_had_grace, true) => LATER_GRACE,
            Due::Through(_) => GRACE,
            Due::Everything if is_owed => {
                return Some(Obstacle::OwedByHost);
            }
            Due::Everything => Duration::ZERO,
        };
        let patience = if is_owed { Duration::ZERO } else { patience };
        Some(match patience.saturating_sub(awaited.waited).max(least) {
            Duration::ZERO => Obstacle::Overdue,
            left => Obstacle::WorthWaiting(awaited.run.clone(), left),
        })
    }

    /// Gives whether `run` finished in time. No lock is held meanwhile.
    pub(super) fn wait_for(&self, run: &Run, patience: Duration) -> bool {
        let started = Instant::now();
        let has_finished = run.wait(patience);
        let mut state = lock(&self.state);
        if let Some(expected) = state.runs.iter_mut().find(|it| it.run.token == run.token) {
            expected.waited += started.elapsed();
        }
        has_finished
    }
}

impl State {
    fn advance(&mut self, checker: &mut Checker, stance: Stance) {
        loop {
            if let Some(token) = checker.awaited_footprints() {
                let Some(at) = self.runs.iter().position(|it| it.run.token == token) else {
                    checker.supply_footprints(token, Footprints::default());
                    continue;
                };
                let is_overfull = self.weight > MOST_WEIGHT || self.runs.len() > MOST_RUNS;
                let polls = stance == Stance::Poll || stance == Stance::Hold && is_overfull;
                let has_finished = polls && self.runs[at].run.poll();
                let gives_up = || {
                    is_overfull
                        || stance == Stance::GiveUp
                        || polls && self.log_bytes() > MOST_LOG_BYTES
                };
                if !has_finished && !gives_up() {
                    return;
                }
                self.supply(checker, at);
                continue;
            }
            if stance != Stance::GiveUp && self.supply_unawaited(checker) {
                continue;
            }
            let Some(message) = self.held.pop_front() else { return };
            self.weight -= message.weight();
            self.submits_applied.0 += u64::from(message.is_submit());
            message.apply(checker);
        }
    }

    fn log_bytes(&self) -> usize {
        self.runs.iter().map(|it| it.run.log_bytes()).sum()
    }

    /// A batch may finish that the checker does not await: one whose submit failed, or that a signal
    /// from outside the device let run.
    fn supply_unawaited(&mut self, checker: &mut Checker) -> bool {
        /// Those behind these are likely to wait for them, and asking costs a call each.
        const OLDEST: usize = 4;
        let mut applied = self.runs.iter().take_while(|it| it.submit <= self.submits_applied);
        let finished = applied.by_ref().take(OLDEST).position(|it| it.run.poll());
        finished.inspect(|&at| self.supply(checker, at)).is_some()
    }

    fn supply(&mut self, checker: &mut Checker, at: usize) {
        let Some(Expected { run, .. }) = self.runs.remove(at) else { return };
        let footprints = run.footprints().unwrap_or_else(|fallback: Fallback| {
            checker.name_unchecked(&fallback.notice());
            Footprints::default()
        });
        checker.supply_footprints(run.token, footprints);
    }
}
