//! The end of a run that `syncval run --seconds` is about to cut off.
//!
//! No exit handler will run, and a signal handler would be the app's to install. So each checker is
//! told the time beforehand, finishes its report then, and stands down. The command waits for that.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use syncval_core::Checker;

use super::{Session, exit, os};

/// In milliseconds of Unix time.
const VARIABLE: &str = "SYNCVAL_DEADLINE";

/// The process that has a thread waiting. The child of a fork needs its own.
static WATCHED: AtomicU32 = AtomicU32::new(0);

/// Sees to it that a session which has been enlisted ends at the deadline, if there is one.
pub(super) fn keep(session: &Session) {
    let Some(deadline) = deadline() else { return };
    if SystemTime::now() >= deadline {
        // It has checked nothing, and so has no place in the report.
        session.stop();
    } else if WATCHED.swap(std::process::id(), Relaxed) != std::process::id() {
        let _ = os::spawn("syncval-deadline", move || end_all_at(deadline));
    }
}

fn deadline() -> Option<SystemTime> {
    UNIX_EPOCH.checked_add(Duration::from_millis(std::env::var(VARIABLE).ok()?.parse().ok()?))
}

fn end_all_at(deadline: SystemTime) {
    while let Ok(rest) = deadline.duration_since(SystemTime::now()) {
        std::thread::sleep(rest);
    }
    for session in exit::live() {
        session.conclude(Checker::judge_unsubmitted);
        session.sum_up();
        session.stop();
    }
}
