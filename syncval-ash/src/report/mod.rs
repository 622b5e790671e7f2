//! What becomes of a device's findings: counting, silencing, the report file and the summary.

mod file;
mod json;
mod ledger;
mod pace;
mod page;
mod summary;
mod suppress;
mod writer;

use std::io::IsTerminal;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use log::Level;
use syncval_core::hazard::{Hazard, Printable};
use syncval_core::{Checker, Finding};

use self::file::ReportFile;
use self::ledger::Ledger;
use self::pace::{Change, Pace};
use self::suppress::Rules;
use crate::Config;

/// Something to tell the user now.
#[derive(Debug)]
pub(crate) enum Announcement {
    Hazard(Arc<Hazard>),
    Notice(Level, String),
}

/// Everything that one device has found.
pub(crate) struct Reports {
    state: Mutex<State>,
}

struct State {
    ledger: Ledger,
    unchecked: Vec<String>,
    /// Bad input and bad settings, for the report file.
    problems: Vec<String>,
    failure: Option<String>,
    notices: Vec<(Level, String)>,
    advice: bool,
    files: Vec<ReportFile>,
    pace: Pace,
    save_has_failed: bool,
}

impl Reports {
    pub(crate) fn new(config: &Config) -> Self {
        let mut problems = Vec::new();
        let rules = (config.suppress.as_deref())
            .and_then(|path| Rules::load(path).map_err(|problem| problems.push(problem)).ok());
        let files = (config.report.as_deref().into_iter().flat_map(file::paths))
            .filter_map(|path| {
                ReportFile::new(&path).map_err(|problem| problems.push(problem)).ok()
            })
            .collect();
        let state = State {
            ledger: Ledger::new(
                rules.unwrap_or_default(),
                config.repeats,
                config.warnings_as_errors,
            ),
            unchecked: Vec::new(),
            notices: problems.iter().map(|problem| (Level::Error, problem.clone())).collect(),
            problems,
            failure: None,
            advice: config.advice,
            files,
            pace: Pace::new(),
            save_has_failed: false,
        };
        Self { state: Mutex::new(state) }
    }

    /// Records a finding. Gives nothing to announce for a repeat or a silenced hazard.
    pub(crate) fn add(&self, finding: Finding) -> Option<Announcement> {
        let state = &mut *self.lock();
        let notice = |list: &mut Vec<String>, text: String| {
            let text = Printable(&text).to_string();
            list.push(text.clone());
            Some(Announcement::Notice(Level::Warn, text))
        };
        let was_full = state.ledger.is_full();
        let announcement = match finding {
            Finding::Hazard(serial, hazard) => {
                state.ledger.add(serial, *hazard).map(Announcement::Hazard)
            }
            Finding::Again(serial) => {
                state.ledger.again(serial);
                None
            }
            Finding::Overflow { error } => {
                state.ledger.count_unkept(error);
                None
            }
            Finding::Unchecked(text) => notice(&mut state.unchecked, text),
            Finding::BadInput(text) => notice(&mut state.problems, text),
        };
        let filled = !was_full && state.ledger.is_full();
        if filled {
            let text = "too many hazards to keep them all; further ones are only counted";
            state.notices.push((Level::Warn, text.into()));
        }
        state.pace.note(if filled || announcement.is_some() {
            Change::News
        } else {
            Change::Detail
        });
        announcement
    }

    /// The hazards that happened since the last call, each with its count since then.
    pub(crate) fn take_hazards(&self) -> Vec<Hazard> {
        self.lock().ledger.take()
    }

    pub(crate) fn unchecked(&self) -> Vec<String> {
        let state = self.lock();
        let rest = state.failure.iter().map(|failure| format!("all calls after {failure}"));
        state.unchecked.iter().cloned().chain(rest).collect()
    }

    /// This module's own messages, such as that the report cannot be written.
    pub(crate) fn take_notices(&self) -> Vec<(Level, String)> {
        std::mem::take(&mut self.lock().notices)
    }

    /// Records that checking has stopped. The first cause is the one kept.
    pub(crate) fn checker_failed(&self, cause: &str) {
        let mut state = self.lock();
        state.failure.get_or_insert_with(|| cause.into());
        state.pace.note(Change::News);
    }

    /// Why the device is not clean even if [`take_hazards`](Self::take_hazards) holds no error.
    pub(crate) fn failure(&self) -> Option<String> {
        let state = self.lock();
        state.failure.clone().or_else(|| match state.ledger.untaken_errors {
            0 => None,
            count => {
                Some(format!("{} came past the limit on kept reports", plural(count, "error")))
            }
        })
    }

    /// Brings the report file up to date, unless writing it has taken too much of the app's time.
    pub(crate) fn save(&self, checker: &Checker) {
        self.lock().save(checker, Pace::is_due);
    }

    /// Brings the report file up to date, whatever it costs: for when there may be no later chance.
    pub(crate) fn flush(&self, checker: &Checker) {
        self.lock().save(checker, Pace::is_stale);
    }

    /// The device's last words. Also writes the report file for the last time.
    pub(crate) fn summary(&self, checker: &Checker) -> Vec<(Level, String)> {
        self.flush(checker);
        let mut state = self.lock();
        let mut lines = std::mem::take(&mut state.notices);
        lines.extend(summary::of(&state.ledger));
        if state.advice {
            lines.extend(checker.advice().iter().map(|advice| (Level::Warn, advice.to_string())));
        }
        lines
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl std::fmt::Debug for Reports {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reports").finish_non_exhaustive()
    }
}

impl State {
    fn save(&mut self, checker: &Checker, wanted: fn(&Pace) -> bool) {
        if self.files.is_empty() {
            return;
        }
        // Advice and the picture change without a finding to say so.
        if self.advice || self.files.iter().any(ReportFile::is_page) {
            self.pace.note(Change::Detail);
        }
        if !wanted(&self.pace) {
            return;
        }
        let started = Instant::now();
        // A checker that has panicked is in no state to be asked.
        let checker = self.failure.is_none().then_some(checker);
        let write = |file: &ReportFile| file.write(json::section(self, checker, file.is_page()));
        let problems: Vec<_> = self.files.iter().filter_map(|file| write(file).err()).collect();
        self.pace.wrote(started.elapsed());
        if !problems.is_empty() && !std::mem::replace(&mut self.save_has_failed, true) {
            self.notices.extend(problems.into_iter().map(|problem| (Level::Error, problem)));
        }
    }
}

/// Whether any of the report files needs the checker to keep a timeline.
pub(crate) fn wants_timeline(config: &Config) -> bool {
    let mut paths = config.report.as_deref().into_iter().flat_map(file::paths);
    paths.any(|path| file::is_page(&path) == Some(true))
}

/// Whether text for stderr should be coloured.
pub(crate) fn stderr_wants_colour() -> bool {
    let set = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let terminal = std::io::stderr().is_terminal() && set("TERM").is_none_or(|term| term != "dumb");
    set("NO_COLOR").is_none() && (terminal || set("CLICOLOR_FORCE").is_some_and(|on| on != "0"))
}

fn plural(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
