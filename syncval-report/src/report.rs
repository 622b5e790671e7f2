//! A whole report, and what it comes to.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::finding::{Finding, Severity};

/// What the devices of one run found. The default is that of a run with no device.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// This also counts those past the limit on kept hazards.
    pub errors: u64,
    /// Likewise.
    pub warnings: u64,
    /// Errors first, and otherwise in the order of the file.
    pub hazards: Vec<Finding>,
    /// Each thing that was not checked, once.
    pub unchecked: Vec<String>,
    /// Bad input and bad settings.
    pub problems: Vec<String>,
    /// Why a checker stopped early.
    pub failures: Vec<String>,
    /// One for each device.
    pub writers: Vec<Writer>,
    pub(crate) advice: Vec<String>,
    /// What each suppression rule silenced, over all devices.
    pub(crate) silenced: Vec<(String, u64)>,
    /// By group, the one edit that mends all of it.
    pub(crate) group_fixes: HashMap<String, String>,
}

/// One device.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Writer {
    /// The process that made it.
    pub pid: Option<u32>,
    /// Whether all that it did has been judged.
    pub finished: bool,
    pub(crate) id: String,
    pub(crate) program: Option<String>,
    /// The first release counted none.
    pub(crate) work: Option<Work>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Work {
    pub submits: u64,
    pub commands: u64,
    /// How many workgroups were searched for races, and how many ran.
    pub workgroups: [u64; 2],
}

/// What a report comes to. An error counts for more than a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Each device was checked to its end, and none had an error.
    Clean,
    /// There is at least one error.
    Errors,
    /// Checking was cut short, or there was no device to check.
    Incomplete,
}

impl Verdict {
    /// The status for a command to exit with.
    pub fn exit_code(self) -> u8 {
        match self {
            Self::Clean => 0,
            Self::Errors => 1,
            Self::Incomplete => 2,
        }
    }
}

impl Report {
    /// What it comes to.
    pub fn verdict(&self) -> Verdict {
        match (self.errors, self.gap()) {
            (1.., _) => Verdict::Errors,
            (0, Some(_)) => Verdict::Incomplete,
            (0, None) => Verdict::Clean,
        }
    }

    /// Why it does not cover the whole run, if it does not.
    pub fn gap(&self) -> Option<&'static str> {
        if !self.failures.is_empty() {
            Some("the checker failed, so part of the run went unchecked")
        } else if self.writers.is_empty() {
            Some("nothing was checked, as the layer saw no Vulkan device")
        } else if self.writers.iter().any(|writer| !writer.finished) {
            Some("a process ended abruptly or still runs, so its last work may be unchecked")
        } else {
            None
        }
    }

    /// How many hazards of a severity are counted and not listed.
    pub(crate) fn unlisted(&self, severity: Severity) -> u64 {
        let total = match severity {
            Severity::Error => self.errors,
            Severity::Warning => self.warnings,
        };
        total.saturating_sub(self.listed(severity))
    }

    pub(crate) fn listed(&self, severity: Severity) -> u64 {
        self.hazards.iter().filter(|hazard| hazard.severity == severity).count() as u64
    }

    /// Each hazard once, however many devices had it, with its count over all of them.
    pub(crate) fn distinct(&self) -> Vec<(&Finding, u64)> {
        let sets = gather(&self.hazards, |hazard| hazard.identity());
        sets.iter().map(|same| (same[0], total(same.iter().map(|it| it.count)))).collect()
    }

    /// All that it says apart from hazards, each with how much it matters.
    pub(crate) fn notices(&self) -> Vec<(Severity, String)> {
        let mut notices = Vec::new();
        notices.extend(self.gap().map(|gap| (Severity::Error, gap.into())));
        for (severity, label, texts) in [
            (Severity::Error, "failure", &self.failures),
            (Severity::Warning, "problem", &self.problems),
            (Severity::Warning, "unchecked", &self.unchecked),
        ] {
            notices.extend(texts.iter().map(|text| (severity, format!("{label}: {text}"))));
        }
        for severity in [Severity::Error, Severity::Warning] {
            if let count @ 1.. = self.unlisted(severity) {
                notices.push((severity, format!("{count} more {severity}s were only counted")));
            }
        }
        notices
    }

    pub(crate) fn silenced_total(&self) -> u64 {
        total(self.silenced.iter().map(|&(_, count)| count))
    }
}

/// The items that share a key, in the order of each key's first appearance.
pub(crate) fn gather<T, K: Eq + std::hash::Hash>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<Vec<T>> {
    let (mut sets, mut places) = (Vec::<Vec<T>>::new(), HashMap::new());
    for item in items {
        match places.entry(key(&item)) {
            Entry::Vacant(place) => {
                place.insert(sets.len());
                sets.push(vec![item]);
            }
            Entry::Occupied(place) => sets[*place.get()].push(item),
        }
    }
    sets
}

/// A file may hold any number, so a sum must not overflow.
pub(crate) fn total(counts: impl IntoIterator<Item = u64>) -> u64 {
    counts.into_iter().fold(0, u64::saturating_add)
}
