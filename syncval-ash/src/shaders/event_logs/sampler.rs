//! Decides how much of each run of a shader to log.
//!
//! A race mostly shows in any run, so the first runs get much and later ones a small share, of other
//! workgroups each time.

use std::sync::{Arc, Mutex};

use syncval_spirv::races::{Program, Quota, Recording};

use crate::lock;

/// The events of a first run, and the most of any.
const MOST_RECORDS: u32 = 1 << 19;
/// What the events of a run dwindle to, by half with every run.
const LEAST_RECORDS: u32 = 1 << 14;
/// Of a large dispatch, one workgroup in so many is logged even then.
const SHARE: u32 = 128;
/// How often an invocation is taken to run each instruction, until a log has shown it.
const GUESSED_REPEATS: u32 = 4;

/// A shader that logs its events, and what its runs have shown.
pub(crate) struct Sampler {
    pub(super) program: Arc<Program>,
    history: Mutex<History>,
}

#[derive(Default)]
struct History {
    planned: u32,
    finished: u32,
    workgroups: u32,
    records_per_workgroup: Option<u32>,
}

impl Sampler {
    pub(crate) fn new(program: Arc<Program>) -> Arc<Self> {
        Arc::new(Self { program, history: Mutex::default() })
    }

    fn records_per_workgroup(&self, history: &History) -> u32 {
        let each = GUESSED_REPEATS.saturating_mul(self.program.instructions() as u32) + 1;
        history.records_per_workgroup.unwrap_or(each.saturating_mul(self.program.invocations()))
    }

    /// How many records the next run could use.
    pub(super) fn wish(&self) -> u32 {
        let history = lock(&self.history);
        if history.records_per_workgroup.is_none() {
            return MOST_RECORDS;
        }
        let workgroups = (history.workgroups / SHARE).max(Quota::LEAST_WORKGROUPS);
        let share =
            with_margin(self.records_per_workgroup(&history)).saturating_mul(workgroups + 1);
        let dwindled = MOST_RECORDS.checked_shr(history.finished).unwrap_or(0);
        share.max(dwindled).clamp(LEAST_RECORDS, MOST_RECORDS)
    }

    /// The quota and the seed of a run that is granted so many records.
    pub(super) fn plan(&self, records: u32) -> (Quota, u16) {
        let mut history = lock(&self.history);
        history.planned = history.planned.wrapping_add(1);
        // One workgroup may join late.
        let workgroups =
            (records / with_margin(self.records_per_workgroup(&history))).saturating_sub(1);
        (Quota::new(&self.program, workgroups, records), history.planned as u16)
    }

    pub(super) fn learn(&self, recording: &Recording) {
        let seen = recording.workgroups_seen();
        let Some(each) = recording.records().checked_div(seen) else { return };
        let mut history = lock(&self.history);
        // Those of a log that filled up had not finished, and there is no telling how far they were.
        let each = if recording.is_cut_short() { each.saturating_mul(4) } else { each };
        let faded = history.records_per_workgroup.map_or(0, |earlier| earlier - earlier / 4);
        history.records_per_workgroup = Some(each.max(faded).max(1));
        history.workgroups = recording.workgroups();
        history.finished = history.finished.saturating_add(1);
    }
}

fn with_margin(records: u32) -> u32 {
    records.saturating_add(records / 4)
}
