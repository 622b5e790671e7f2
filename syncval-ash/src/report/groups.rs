//! A device's hazards by cause: one wrong barrier may hit many resources and passes.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::fmt;
use std::sync::Arc;

use syncval_core::hazard::{Fix, Hazard, Kinship, Object, StableHash};

use super::plural;

/// The summary names so many of a group's resources. The report file has them all.
const MAX_RESOURCES_LISTED: usize = 8;

#[derive(Default)]
pub(super) struct Groups {
    all: Vec<Group>,
    by_kinship: HashMap<StableHash, usize>,
}

/// The hazards that one edit mends.
pub(super) struct Group {
    pub id: StableHash,
    /// Its first error, or else its first warning.
    pub first: Arc<Hazard>,
    /// Mends them all.
    pub fix: Fix,
    pub errors: u64,
    pub warnings: u64,
    /// Each with its number of occurrences, in the order that they were hit.
    pub resources: Vec<(Object, u64)>,
    pub count: u64,
}

/// Where a hazard's occurrences are counted.
#[derive(Clone, Copy)]
pub(super) struct Membership {
    group: usize,
    resource: usize,
}

impl Groups {
    /// Also says whether the hazard tells anything that the earlier ones of its group did not.
    pub(super) fn add(&mut self, hazard: &Arc<Hazard>) -> (Membership, bool) {
        let Kinship { edit, occasions } = hazard.kinship();
        let known = [&edit].into_iter().chain(&occasions).find_map(|it| self.by_kinship.get(it));
        let known = known.copied();
        let index = known.unwrap_or_else(|| {
            self.by_kinship.extend(occasions.iter().map(|&occasion| (occasion, self.all.len())));
            self.all.push(Group::new(edit, hazard));
            self.all.len() - 1
        });
        self.by_kinship.insert(edit, index);
        let (resource, is_news) = self.all[index].add(hazard);
        (Membership { group: index, resource }, is_news || known.is_none())
    }

    pub(super) fn count(&mut self, member: Membership, occurrences: u64) {
        let group = &mut self.all[member.group];
        group.count += occurrences;
        group.resources[member.resource].1 += occurrences;
    }

    pub(super) fn of(&self, member: Membership) -> &Group {
        &self.all[member.group]
    }

    /// Errors first, and then in the order that they were found.
    pub(super) fn ranked(&self) -> Vec<&Group> {
        let mut ranked: Vec<_> = self.all.iter().collect();
        ranked.sort_by_key(|group| Reverse(group.errors > 0));
        ranked
    }
}

impl Group {
    fn new(id: StableHash, first: &Arc<Hazard>) -> Self {
        let (first, fix) = (first.clone(), first.fix().clone());
        Self { id, first, fix, errors: 0, warnings: 0, resources: Vec::new(), count: 0 }
    }

    /// Gives the index of the hazard's resource, and whether the group or its fix has got worse.
    fn add(&mut self, hazard: &Arc<Hazard>) -> (usize, bool) {
        let is_first_error = hazard.is_error() && self.errors == 0;
        if is_first_error {
            self.first = hazard.clone();
        }
        *if hazard.is_error() { &mut self.errors } else { &mut self.warnings } += 1;
        let before = self.fix.clone();
        self.fix.absorb(hazard.fix());

        let known = self.resources.iter().position(|(it, _)| it == hazard.resource());
        let resource = known.unwrap_or_else(|| {
            self.resources.push((hazard.resource().clone(), 0));
            self.resources.len() - 1
        });
        (resource, is_first_error || self.fix != before)
    }

    pub(super) fn hazards(&self) -> u64 {
        self.errors + self.warnings
    }
}

/// Its entry in the summary.
impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: {} (key {})", times(self.count), self.first.headline(), self.first.key())?;
        let tally = [(self.errors, "error"), (self.warnings, "warning")];
        let tally = tally.into_iter().filter(|it| it.0 > 0).map(|(n, noun)| plural(n, noun));
        let mut resources: Vec<_> = (self.resources.iter().take(MAX_RESOURCES_LISTED))
            .map(|(resource, count)| format!("{resource} ({})", times(*count)))
            .collect();
        if let more @ 1.. = self.resources.len() - resources.len() {
            resources.push(format!("and {more} more"));
        }
        writeln!(f, "  {} on {}", tally.collect::<Vec<_>>().join(" and "), resources.join(", "))?;
        write!(f, "  help: {}", self.fix.instruction())?;
        // The code of a fix that has not grown is in the log already.
        if self.fix != *self.first.fix() {
            let code = self.first.code_of(&self.fix);
            code.lines().try_for_each(|line| write!(f, "\n      {line}"))?;
        }
        Ok(())
    }
}

fn times(count: u64) -> String {
    if count == 1 { "once".into() } else { format!("{count} times") }
}
