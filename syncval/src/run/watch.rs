//! When a run is over.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::ExitStatus;
use std::thread::sleep;
use std::time::{Duration, Instant, SystemTime};

use crate::process::{Family, Member};
use crate::report;

const GLANCE: Duration = Duration::from_millis(10);
/// Between looks at the list of processes and at the report, which cost more.
const LOOK: Duration = Duration::from_millis(50);
/// How long a process that outlives the program has to make a device. It may be a server that never
/// will.
const PATIENCE_WITH_STRAGGLERS: Duration = Duration::from_secs(5);
/// For a checker to judge what it was sent before the deadline.
const PATIENCE_WITH_CHECKERS: Duration = Duration::from_secs(30);
/// For the program to do as a signal says.
const PATIENCE_WITH_EXIT: Duration = Duration::from_secs(2);

pub enum Ending {
    /// The program ended by itself, or by another's signal.
    Exited { status: ExitStatus, left_running: Vec<String> },
    /// We ended it.
    TimeUp,
}

pub struct Watch {
    pub family: Family,
    pub report: PathBuf,
    /// By the wall clock, which the checkers go by too.
    pub deadline: Option<SystemTime>,
}

impl Watch {
    pub fn until_the_end(mut self) -> Ending {
        let status = loop {
            match self.family.poll() {
                Some(status) => break status,
                None if self.is_time_up() => {
                    self.end_all();
                    return Ending::TimeUp;
                }
                None => sleep(GLANCE),
            }
        };
        Ending::Exited { status, left_running: self.follow_stragglers() }
    }

    /// Waits for what a launcher has left behind. Gives the names of those that it gives up on.
    fn follow_stragglers(&mut self) -> Vec<String> {
        let mut last_checked = Instant::now();
        loop {
            self.family.poll();
            let members = self.family.members();
            if members.is_empty() {
                return Vec::new();
            } else if self.is_time_up() {
                self.end_all();
                return Vec::new();
            }
            let patience = match self.family.was_interrupted() {
                true => PATIENCE_WITH_EXIT,
                false if self.is_checking(&members) => {
                    last_checked = Instant::now();
                    PATIENCE_WITH_STRAGGLERS
                }
                false => PATIENCE_WITH_STRAGGLERS,
            };
            if last_checked.elapsed() > patience {
                let names: BTreeSet<_> = members.into_iter().map(|member| member.name).collect();
                return names.into_iter().collect();
            }
            sleep(LOOK);
        }
    }

    /// Each checker finishes its report at the deadline. Only then is its process ended.
    fn end_all(&mut self) {
        self.wait(PATIENCE_WITH_CHECKERS, |this, members| !this.is_checking(members));
        self.family.ask_to_end();
        self.wait(PATIENCE_WITH_EXIT, |_, members| members.is_empty());
        // Again and again, since one may have been starting another.
        self.wait(PATIENCE_WITH_EXIT, |this, members| {
            if !members.is_empty() {
                this.family.kill();
            }
            members.is_empty()
        });
    }

    fn wait(&mut self, patience: Duration, is_done: impl Fn(&mut Self, &[Member]) -> bool) {
        let started = Instant::now();
        while started.elapsed() < patience {
            self.family.poll();
            let members = self.family.members();
            if is_done(self, &members) {
                return;
            }
            sleep(LOOK);
        }
    }

    /// Whether one of them has a device whose report is not finished.
    fn is_checking(&self, members: &[Member]) -> bool {
        // Other systems do not tell us of the program's children.
        let is_alive = |pid| match cfg!(target_os = "linux") {
            true => members.iter().any(|member| Some(member.pid) == pid),
            false => !members.is_empty(),
        };
        match report::of_run(&self.report) {
            Ok(report) => report.writers.iter().any(|it| !it.finished && is_alive(it.pid)),
            // A large file is changed in place.
            Err(_) => !members.is_empty(),
        }
    }

    fn is_time_up(&self) -> bool {
        self.deadline.is_some_and(|deadline| SystemTime::now() >= deadline)
    }
}
