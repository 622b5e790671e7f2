//! How much a device has had checked, which tells a clean run from an idle one.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use serde_json::{Value, json};
use syncval_core::Workgroups;

use super::Reports;
use super::ledger::Tally;
use super::pace::Change;
use crate::lock;

/// Stands outside the reports' lock, which is held while a file is written.
#[derive(Default)]
pub(super) struct Activity {
    submits: AtomicU64,
    commands: AtomicU64,
    handed_over: AtomicBool,
    /// As of the last save.
    workgroups: Mutex<Workgroups>,
}

impl Activity {
    /// Its fields of the device's entry in `writers`.
    pub(super) fn describe(&self) -> Value {
        let Workgroups { total, seen, cut_short, .. } = *lock(&self.workgroups);
        let mut fields = json!({
            "submits": self.submits.load(Relaxed),
            "commands": self.commands.load(Relaxed),
            "handed_over": self.handed_over.load(Relaxed),
        });
        if total > 0 {
            fields["workgroups"] = json!({ "total": total, "seen": seen, "cut_short": cut_short });
        }
        fields
    }

    pub(super) fn note_workgroups(&self, workgroups: Workgroups) {
        *lock(&self.workgroups) = workgroups;
    }
}

impl Reports {
    pub(crate) fn count_submit(&self, commands: u64) {
        self.activity.commands.fetch_add(commands, Relaxed);
        let submits = self.activity.submits.fetch_add(1, Relaxed) + 1;
        // `syncval run` names the run, and sums it up even after a crash. For a handful of saves,
        // the count that it then finds is at least half of the true one.
        if submits.is_power_of_two() && std::env::var_os("SYNCVAL_RUN").is_some() {
            self.lock().pace.note(Change::News);
        }
    }

    /// Another checker has the device, and an entry of its own.
    pub(crate) fn hand_over(&self) {
        self.activity.handed_over.store(true, Relaxed);
    }

    /// The errors and the warnings so far, as the report file counts them.
    pub(crate) fn counts(&self) -> [u64; 2] {
        let ledger = &self.lock().findings.ledger;
        let Tally { errors, warnings } =
            ledger.kept_tally.exchange(Tally::default(), ledger.unkept);
        [errors, warnings]
    }
}
