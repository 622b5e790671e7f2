//! One execution of a batch whose shaders log, from its submit until its footprints are read.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use ash::vk;
use smallvec::SmallVec;
use syncval_core::input::{CommandFootprint, FootprintToken, Footprints};
use syncval_spirv::log::{BatchDecoder, Pages};
use syncval_spirv::races::{Quota, Recording};

use super::event_logs::EventLog;
use super::headers::{Slot, Slots};
use super::pools::Lease;
use super::queues::Queue;
use super::script::Path;
use super::{Fallback, Program, Script};
use crate::lock;

pub(crate) struct Run {
    pub(crate) token: FootprintToken,
    /// Its place among the batches of its submit.
    pub(crate) batch: u32,
    pub(super) queue: Arc<Queue>,
    /// What the queue's timeline reaches after it.
    pub(super) value: u64,
    /// It shares headers with another run, so neither log says who did what.
    pub(super) is_entangled: AtomicBool,
    pub(super) state: Mutex<State>,
}

pub(super) enum State {
    Pending(Box<Holdings>),
    Finished(Result<Vec<(Reading, Pages)>, Fallback>),
}

/// What must last for as long as the device may use it.
pub(super) struct Holdings {
    pub(super) readings: Vec<Reading>,
    pub(super) lease: Lease,
    pub(super) slots: Slots,
    pub(super) own_buffers: Vec<vk::CommandBuffer>,
    pub(super) _scripts: Vec<Arc<Script>>,
}

/// A header to read, and the commands that it speaks for.
pub(super) struct Reading {
    pub(super) slot: Slot,
    pub(super) program: Arc<Program>,
    /// Each begins with the command buffer's place in the batch.
    pub(super) paths: SmallVec<[Path; 1]>,
    pub(super) event_logs: Vec<EventLog>,
    /// What those held, once the run is over.
    pub(super) recordings: Vec<Arc<Recording>>,
}

impl Run {
    /// Whether the device is done with it. The first time that it is, its log is copied out.
    pub(crate) fn poll(&self) -> bool {
        let mut state = lock(&self.state);
        let State::Pending(holdings) = &mut *state else { return true };
        let outcome = match self.queue.has_reached(self.value) {
            Ok(false) => return false,
            Ok(true) if self.is_entangled.load(Relaxed) => Err(Fallback::new(
                "their command buffer was pending twice, on two queues or without \
                 VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT",
            )),
            Ok(true) => Ok(holdings.read()),
            Err(vk::Result::ERROR_DEVICE_LOST) => Err(Fallback::new(Self::LOST)),
            // The device may still be at work, so nothing is let go of.
            Err(_) => return false,
        };
        self.queue.recycle(&mut holdings.own_buffers);
        *state = State::Finished(outcome);
        true
    }

    /// Waits for the device, and gives false if it has not finished in time.
    pub(crate) fn wait(&self, patience: Duration) -> bool {
        if !self.poll()
            && self.queue.wait(self.value, patience) == Err(vk::Result::ERROR_DEVICE_LOST)
        {
            self.abandon(Err(Fallback::new(Self::LOST)));
        }
        self.poll()
    }

    /// What its commands touched, if it has been seen to finish. It is asked once.
    pub(crate) fn footprints(&self) -> Result<Footprints, Fallback> {
        let logs = match &mut *lock(&self.state) {
            State::Finished(outcome) => std::mem::replace(outcome, Ok(Vec::new()))?,
            State::Pending(_) => Err(Fallback::new("their work did not finish in time"))?,
        };
        let (mut footprints, mut decoder) = (Footprints::default(), BatchDecoder::default());
        for (Reading { program, paths, recordings, .. }, pages) in logs {
            let mut footprint = CommandFootprint::new(decoder.decode(pages, &program.sites));
            footprint.shared = paths.len() > 1;
            footprint.recordings = recordings;
            paths.iter().for_each(|path| footprints.insert(path, footprint.clone()));
        }
        Ok(footprints)
    }

    /// How much memory its log takes, between being copied out and being asked for.
    pub(crate) fn log_bytes(&self) -> usize {
        match &*lock(&self.state) {
            State::Finished(Ok(logs)) => {
                let recordings = logs.iter().flat_map(|(reading, _)| &reading.recordings);
                let events = recordings.map(|it| (it.records() * Quota::RECORD_BYTES) as usize);
                logs.iter().map(|(_, pages)| pages.bytes()).chain(events).sum()
            }
            State::Finished(Err(_)) | State::Pending(_) => 0,
        }
    }

    pub(super) const LOST: &str = "the device was lost before their log could be read";

    /// Its submit has failed, or its device is lost.
    pub(super) fn abandon(&self, outcome: Result<(), Fallback>) {
        let mut state = lock(&self.state);
        if let State::Pending(holdings) = &mut *state {
            self.queue.recycle(&mut holdings.own_buffers);
            *state = State::Finished(outcome.map(|()| Vec::new()));
        }
    }

    pub(super) fn is_pending(&self) -> bool {
        matches!(*lock(&self.state), State::Pending(_))
    }

    /// Spoils its log, and gives a lease of its pool, if it is still pending.
    pub(super) fn entangle(&self) -> Option<Lease> {
        let State::Pending(holdings) = &*lock(&self.state) else { return None };
        self.is_entangled.store(true, Relaxed);
        Some(holdings.lease.share())
    }
}

impl Holdings {
    fn read(&mut self) -> Vec<(Reading, Pages)> {
        let read = |mut reading: Reading| {
            reading.recordings = reading.event_logs.drain(..).map(EventLog::take).collect();
            let pages = self.lease.take(&self.slots.headers().read(reading.slot));
            (reading, pages)
        };
        self.readings.drain(..).map(read).collect()
    }
}
