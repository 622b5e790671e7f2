//! A device's hazards and their counts, in bounded memory.

use std::collections::HashMap;
use std::sync::Arc;

use syncval_core::Serial;
use syncval_core::hazard::Hazard;

use super::Announcement;
use super::groups::{Groups, Membership};
use super::suppress::Rules;

/// How many errors are kept, and apart from them how many warnings.
const MAX_KEPT: u64 = 10_000;
/// How many serials are remembered. Only reporting every occurrence uses so many.
const MAX_FATES: usize = 200_000;

/// One count for errors and one for warnings.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tally {
    pub errors: u64,
    pub warnings: u64,
}

impl Tally {
    /// A total in which the share `new` takes the place of `old`.
    pub(super) fn exchange(self, old: Self, new: Self) -> Self {
        Self {
            errors: self.errors.saturating_sub(old.errors).saturating_add(new.errors),
            warnings: self.warnings.saturating_sub(old.warnings).saturating_add(new.warnings),
        }
    }

    fn of(&mut self, error: bool) -> &mut u64 {
        if error { &mut self.errors } else { &mut self.warnings }
    }

    /// Counts one more if there is room for it.
    fn admit(&mut self, error: bool) -> bool {
        let count = self.of(error);
        let fits = *count < MAX_KEPT;
        *count += u64::from(fits);
        fits
    }
}

#[derive(Clone, Copy)]
enum Fate {
    Kept(usize),
    Silenced { rule: usize },
    Unkept { error: bool },
}

pub(super) struct Counted {
    pub serial: Serial,
    pub hazard: Arc<Hazard>,
    pub count: u64,
}

impl Counted {
    pub(super) fn value(&self) -> Hazard {
        let mut hazard = Hazard::clone(&self.hazard);
        hazard.set_count(self.count);
        hazard
    }
}

#[derive(Default)]
pub(super) struct Ledger {
    pub rules: Rules,
    repeats: bool,
    warnings_as_errors: bool,
    fates: HashMap<Serial, Fate>,
    /// For the whole run.
    kept: Vec<(Counted, Membership)>,
    /// Of those in `kept`.
    pub groups: Groups,
    pub kept_tally: Tally,
    /// Occurrences that are not among `kept`.
    pub unkept: Tally,
    /// Since the last take.
    recent: Vec<Counted>,
    recent_tally: Tally,
    /// Where in `recent` a serial's repeats are counted.
    recent_index: HashMap<Serial, usize>,
    /// Errors that no take will give.
    pub untaken_errors: u64,
}

impl Ledger {
    pub(super) fn new(rules: Rules, repeats: bool, warnings_as_errors: bool) -> Self {
        Self { rules, repeats, warnings_as_errors, ..Self::default() }
    }

    /// Gives nothing to announce if the hazard is silenced.
    pub(super) fn add(&mut self, serial: Serial, mut hazard: Hazard) -> Option<Announcement> {
        if let Some(rule) = self.rules.claim(&hazard) {
            self.rules.count(rule);
            self.remember(serial, Fate::Silenced { rule });
            return None;
        }
        if self.warnings_as_errors {
            hazard.make_error();
        }
        let (error, count) = (hazard.is_error(), hazard.count().max(1));
        let hazard = Arc::new(hazard);
        let is_news = if self.kept_tally.admit(error) {
            let (member, is_news) = self.groups.add(&hazard);
            self.groups.count(member, count);
            self.fates.insert(serial, Fate::Kept(self.kept.len()));
            self.kept.push((Counted { serial, hazard: hazard.clone(), count }, member));
            is_news
        } else {
            self.remember(serial, Fate::Unkept { error });
            *self.unkept.of(error) += count;
            true
        };
        self.add_recent(serial, &hazard, count);
        Some(match is_news || self.repeats {
            true => Announcement::Hazard(hazard),
            false => Announcement::Sibling(hazard),
        })
    }

    pub(super) fn again(&mut self, serial: Serial) {
        match self.fates.get(&serial) {
            Some(&Fate::Kept(index)) => {
                let (kept, member) = &mut self.kept[index];
                kept.count += 1;
                self.groups.count(*member, 1);
                let hazard = kept.hazard.clone();
                self.add_recent(serial, &hazard, 1);
            }
            Some(&Fate::Silenced { rule }) => self.rules.count(rule),
            Some(&Fate::Unkept { error }) => self.count_unkept(error),
            // Its first occurrence was announced or silenced, and counted.
            None => {}
        }
    }

    /// Counts an occurrence of which nothing but the severity is known.
    pub(super) fn count_unkept(&mut self, error: bool) {
        let error = error || self.warnings_as_errors;
        *self.unkept.of(error) += 1;
        self.untaken_errors += u64::from(error);
    }

    pub(super) fn is_full(&self) -> bool {
        self.unkept.errors + self.unkept.warnings > 0
    }

    pub(super) fn take(&mut self) -> Vec<Hazard> {
        self.recent_index.clear();
        self.recent_tally = Tally::default();
        self.recent.drain(..).map(|counted| counted.value()).collect()
    }

    /// Every kept hazard, with its count over the whole run and its place among the groups.
    pub(super) fn kept(&self) -> &[(Counted, Membership)] {
        &self.kept
    }

    fn remember(&mut self, serial: Serial, fate: Fate) {
        if self.fates.len() < MAX_FATES {
            self.fates.insert(serial, fate);
        }
    }

    fn add_recent(&mut self, serial: Serial, hazard: &Arc<Hazard>, count: u64) {
        if let Some(&index) = self.recent_index.get(&serial) {
            self.recent[index].count += count;
        } else if self.recent_tally.admit(hazard.is_error()) {
            if !self.repeats {
                self.recent_index.insert(serial, self.recent.len());
            }
            self.recent.push(Counted { serial, hazard: hazard.clone(), count });
        } else {
            self.untaken_errors += u64::from(hazard.is_error());
        }
    }
}
