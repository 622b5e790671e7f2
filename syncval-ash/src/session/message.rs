//! What goes through the channel.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::Instant;

use syncval_core::input::{Event, ExtraEvent};
use syncval_core::{Checker, Ticket};

use crate::lock;
use crate::shaders::Run;

pub(super) enum Message {
    Event(Event),
    Extra(ExtraEvent),
    /// An event whose call the driver has yet to accept.
    Promised(Event, Arc<Pending>),
    /// Follows the last message of a load.
    EndOfLoad,
}

/// What a call that is in the driver shares with the checker.
pub(crate) struct Pending {
    pub(super) sent: Instant,
    fate: Mutex<Fate>,
    ticket: OnceLock<Ticket>,
    /// The batches of a submit whose shaders log.
    runs: Vec<Arc<Run>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Open,
    Kept,
    Withdrawn,
    /// The checker could not wait for the driver.
    Overtaken,
}

impl Pending {
    pub(super) fn new(runs: Vec<Arc<Run>>) -> Arc<Self> {
        let (fate, ticket) = (Mutex::new(Fate::Open), OnceLock::new());
        Arc::new(Self { sent: Instant::now(), fate, ticket, runs })
    }

    pub(super) fn is_open(&self) -> bool {
        *lock(&self.fate) == Fate::Open
    }

    /// Gives the driver's answer. False if it comes too late, and the event has been applied.
    pub(super) fn settle(&self, kept: bool) -> bool {
        self.decide(if kept { Fate::Kept } else { Fate::Withdrawn }) == Fate::Open
    }

    /// Applies the event unless it was withdrawn, and so that it can be taken back if it may yet be.
    pub(super) fn apply(&self, event: Event, checker: &mut Checker) {
        let fate = self.decide(Fate::Overtaken);
        for run in self.runs.iter().filter(|_| fate != Fate::Withdrawn) {
            checker.expect_footprints(run.batch, run.token);
        }
        match fate {
            Fate::Open => _ = self.ticket.set(checker.apply_tentatively(event)),
            Fate::Kept => checker.apply(event),
            Fate::Withdrawn | Fate::Overtaken => {}
        }
    }

    pub(super) fn take_back(&self, checker: &mut Checker) {
        checker.take_back(self.ticket.get().copied());
    }

    /// The first decision stands. Gives the fate from before.
    fn decide(&self, decision: Fate) -> Fate {
        let mut fate = lock(&self.fate);
        let before = *fate;
        if before == Fate::Open {
            *fate = decision;
        }
        before
    }
}

impl Message {
    pub(super) fn is_submit(&self) -> bool {
        matches!(self, Self::Promised(Event::Submit(_), _))
    }

    pub(super) fn runs(&self) -> &[Arc<Run>] {
        if let Self::Promised(_, call) = self { &call.runs } else { &[] }
    }

    pub(super) fn weight(&self) -> u64 {
        match self {
            Self::Event(event) | Self::Promised(event, _) => weight_of(event),
            Self::Extra(_) | Self::EndOfLoad => PLAIN_WEIGHT,
        }
    }

    #[inline]
    pub(super) fn apply(self, checker: &mut Checker) {
        match self {
            Self::Promised(event, call) => call.apply(event, checker),
            Self::Event(event) => checker.apply(event),
            Self::Extra(event) => checker.apply_extra(event),
            Self::EndOfLoad => {}
        }
    }
}

/// The weight of most events. A command that runs weighs one.
pub(super) const PLAIN_WEIGHT: u64 = 4;

/// Roughly what an event holds and costs.
pub(super) fn weight_of(event: &Event) -> u64 {
    let bulk = if let Event::Recorded { list, .. } = event {
        // Most of the work comes with the submit.
        list.commands().len() / 8
    } else if let Event::CreateShaderModule { code, .. } = event {
        code.len() / 8
    } else if matches!(event, Event::CreatePipeline { .. } | Event::CreateShaderObject { .. }) {
        256
    } else {
        0
    };
    PLAIN_WEIGHT + bulk as u64
}
