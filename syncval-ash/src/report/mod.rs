//! What becomes of a device's findings: counting, silencing, the report file and the summary.

mod activity;
mod file;
mod groups;
mod json;
mod ledger;
mod pace;
mod page;
mod section;
mod summary;
mod suppress;

use std::fmt;
use std::io::IsTerminal;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use log::Level;
use syncval_core::hazard::{Hazard, Printable};
use syncval_core::{Checker, Finding};

use self::activity::Activity;
use self::file::{Form, ReportFile};
use self::ledger::Ledger;
use self::pace::{Change, Depth, Pace};
use self::section::Snapshot;
use self::suppress::Rules;
use crate::Config;

/// Something to tell the user now.
#[derive(Debug)]
pub(crate) enum Announcement {
    Hazard(Arc<Hazard>),
    /// A hazard whose cause and fix have been told already. The summary names it.
    Sibling(Arc<Hazard>),
    Notice(Level, String),
}

/// As it is printed to stderr.
impl fmt::Display for Announcement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hazard(hazard) | Self::Sibling(hazard) => writeln!(f, "{hazard}"),
            Self::Notice(_, text) => write!(f, "syncval: {text}"),
        }
    }
}

/// Everything that one device has found.
pub(crate) struct Reports {
    state: Mutex<State>,
    activity: Arc<Activity>,
}

struct State {
    findings: Findings,
    notices: Vec<(Level, String)>,
    advice: bool,
    files: Vec<ReportFile>,
    pace: Pace,
    saves: u64,
    save_has_failed: bool,
}

struct Findings {
    activity: Arc<Activity>,
    ledger: Ledger,
    unchecked: Vec<String>,
    /// Bad input and bad settings, for the report file.
    problems: Vec<String>,
    failure: Option<String>,
    /// The device is destroyed or the process is exiting, and all that it did has been judged.
    has_ended: bool,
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
        let notices = problems.iter().map(|problem| (Level::Error, problem.clone())).collect();
        let ledger =
            Ledger::new(rules.unwrap_or_default(), config.repeats, config.warnings_as_errors);
        let activity = Arc::<Activity>::default();
        let state = State {
            findings: Findings {
                activity: activity.clone(),
                ledger,
                unchecked: Vec::new(),
                problems,
                failure: None,
                has_ended: false,
            },
            notices,
            advice: config.advice,
            files,
            pace: Pace::new(),
            saves: 0,
            save_has_failed: false,
        };
        Self { state: Mutex::new(state), activity }
    }

    /// Records a finding. Gives nothing to announce for a repeat or a silenced hazard.
    pub(crate) fn add(&self, finding: Finding) -> Option<Announcement> {
        let State { findings, notices, pace, .. } = &mut *self.lock();
        let notice = |list: &mut Vec<String>, text: String| {
            let text = Printable(&text).to_string();
            list.push(text.clone());
            Some(Announcement::Notice(Level::Warn, text))
        };
        let (was_full, unkept_errors) = (findings.ledger.is_full(), findings.ledger.unkept.errors);
        let announcement = match finding {
            Finding::Hazard(serial, hazard) => findings.ledger.add(serial, *hazard),
            Finding::Again(serial) => {
                findings.ledger.again(serial);
                None
            }
            Finding::Overflow { error } => {
                findings.ledger.count_unkept(error);
                None
            }
            Finding::Unchecked(text) => notice(&mut findings.unchecked, text),
            Finding::BadInput(text) => notice(&mut findings.problems, text),
        };
        let filled = !was_full && findings.ledger.is_full();
        if filled {
            let text = "too many hazards to keep them all; further ones are only counted";
            notices.push((Level::Warn, text.into()));
        }
        let first_unkept_error = unkept_errors == 0 && findings.ledger.unkept.errors > 0;
        let is_news = filled || first_unkept_error || announcement.is_some();
        pace.note(if is_news { Change::News } else { Change::Detail });
        announcement
    }

    /// The hazards that happened since the last call, each with its count since then.
    pub(crate) fn take_hazards(&self) -> Vec<Hazard> {
        self.lock().findings.ledger.take()
    }

    pub(crate) fn unchecked(&self) -> Vec<String> {
        let state = &self.lock().findings;
        let rest = state.failure.iter().map(|failure| format!("all calls after {failure}"));
        state.unchecked.iter().cloned().chain(rest).collect()
    }

    /// Records that checking has stopped. The first cause is the one kept.
    pub(crate) fn checker_failed(&self, cause: &str) {
        let mut state = self.lock();
        state.findings.failure.get_or_insert_with(|| cause.into());
        state.pace.note(Change::News);
    }

    /// Why the device is not clean even if [`take_hazards`](Self::take_hazards) holds no error.
    pub(crate) fn failure(&self) -> Option<String> {
        let state = &self.lock().findings;
        state.failure.clone().or_else(|| match state.ledger.untaken_errors {
            0 => None,
            count => {
                Some(format!("{} came past the limit on kept reports", plural(count, "error")))
            }
        })
    }

    /// Writes what is new. Gives this module's own messages, such as that the report cannot be
    /// written, and how soon to call [`remind`](Self::remind) if anything is put off.
    pub(crate) fn save_news(&self, checker: &Checker) -> (Vec<(Level, String)>, Option<Duration>) {
        let mut state = self.lock();
        if state.files.is_empty() {
            return (std::mem::take(&mut state.notices), None);
        }
        if let Some(depth) = state.pace.due(Change::News) {
            state.save(checker, depth);
        }
        (std::mem::take(&mut state.notices), state.pace.ask_for_reminder())
    }

    /// Brings the report file up to date, unless its details have taken too much of the app's time.
    pub(crate) fn save(&self, checker: &Checker) {
        let mut state = self.lock();
        state.note_silent_changes();
        if let Some(depth) = state.pace.due(Change::Detail) {
            state.save(checker, depth);
        }
    }

    /// Writes what was put off.
    pub(crate) fn remind(&self, checker: &Checker) {
        let mut state = self.lock();
        state.pace.reminded();
        if state.pace.is_stale() {
            state.save(checker, Depth::Everything);
        }
    }

    /// Brings the report file up to date, whatever it costs: for when there may be no later chance.
    pub(crate) fn flush(&self, checker: &Checker) {
        self.lock().save(checker, Depth::Everything);
    }

    /// Says in the report file that nothing more is to come.
    pub(crate) fn finish(&self, checker: &Checker) {
        self.lock().findings.has_ended = true;
        self.flush(checker);
    }

    /// Whether another thread is in one of these methods.
    pub(crate) fn is_in_use(&self) -> bool {
        self.state.try_lock().is_err()
    }

    /// The device's last words. Also writes the report file for the last time.
    pub(crate) fn summary(&self, checker: &Checker) -> Vec<(Level, String)> {
        self.finish(checker);
        let mut state = self.lock();
        let mut lines = std::mem::take(&mut state.notices);
        lines.extend(summary::of(&state.findings.ledger, checker.workgroups()));
        if state.advice {
            lines.extend(checker.advice().iter().map(|advice| (Level::Warn, advice.to_string())));
        }
        lines
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Reports {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reports").finish_non_exhaustive()
    }
}

impl State {
    /// Advice and the picture change without a finding to say so.
    fn note_silent_changes(&mut self) {
        if self.advice || self.files.iter().any(|file| file.form() == Form::Page) {
            self.pace.note(Change::Detail);
        }
    }

    fn save(&mut self, checker: &Checker, depth: Depth) {
        if self.files.is_empty() {
            return;
        }
        let started = Instant::now();
        self.saves += 1;
        // A checker that has panicked is in no state to be asked.
        let checker = self.findings.failure.is_none().then_some(checker);
        checker.inspect(|checker| self.findings.activity.note_workgroups(checker.workgroups()));
        let advice =
            checker.filter(|_| self.advice && depth == Depth::Everything).map(Checker::advice);
        let groups = match depth {
            Depth::Everything => self.findings.ledger.groups.ranked(),
            _ => Vec::new(),
        };
        let write = |file: &mut ReportFile| {
            let (findings, advice, save) = (&self.findings, advice.as_deref(), self.saves);
            let timeline =
                checker.filter(|_| file.form() == Form::Page).and_then(Checker::timeline);
            file.write(&Snapshot { findings, groups: &groups, depth, advice, timeline, save }).err()
        };
        let problems: Vec<_> = self.files.iter_mut().filter_map(write).collect();
        self.pace.wrote(depth, started.elapsed(), !problems.is_empty());
        if !problems.is_empty() && !std::mem::replace(&mut self.save_has_failed, true) {
            self.notices.extend(problems.into_iter().map(|problem| (Level::Error, problem)));
        }
    }
}

/// Gives the first fault of a suppression file, with its place.
pub fn check_suppressions(path: &std::path::Path) -> Result<(), String> {
    Rules::load(path).map(drop)
}

/// Whether any of the report files needs the checker to keep a timeline.
pub(crate) fn wants_timeline(config: &Config) -> bool {
    let mut paths = config.report.as_deref().into_iter().flat_map(file::paths);
    paths.any(|path| file::form_of(&path) == Some(Form::Page))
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
