//! The last words of devices that are still alive when the process ends.

use std::io::Write;
use std::sync::{Arc, Mutex, MutexGuard, Once, TryLockError, Weak};
use std::time::{Duration, Instant};

use syncval_core::Checker;

use super::background::Background;
use super::channel::{Haste, Stop};
use super::{Session, os};
use crate::lock;
use crate::report::Announcement;

/// Each with the id of its process: the child of a fork has its parent's devices, whose reports
/// are not its to give.
static LIVE: Mutex<Vec<(u32, Weak<Session>)>> = Mutex::new(Vec::new());

const PATIENCE_WITH_LIST: Duration = Duration::from_millis(100);
const PATIENCE_WITH_CHECKER: Duration = Duration::from_secs(30);

pub(super) fn enlist(session: &Arc<Session>) {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        os::stay_loaded();
        // SAFETY: the handler does not unwind, and its code stays loaded.
        unsafe { libc::atexit(at_exit) };
    });
    lock(&LIVE).push((std::process::id(), Arc::downgrade(session)));
}

pub(super) fn dismiss(session: &Session) {
    lock(&LIVE).retain(|(_, live)| !std::ptr::eq(live.as_ptr(), session));
}

/// Those of this process.
pub(super) fn live() -> impl Iterator<Item = Arc<Session>> {
    let live = lock_within(&LIVE, PATIENCE_WITH_LIST).map(|live| live.clone());
    let ours = live.into_iter().flatten().filter(|&(process, _)| process == std::process::id());
    ours.filter_map(|(_, session)| session.upgrade())
}

extern "C" fn at_exit() {
    let _ = std::panic::catch_unwind(|| {
        for session in live() {
            if os::is_last_thread() {
                finish_alone(&session, Checker::judge_unsubmitted);
            } else if lock_within(&session.checker, PATIENCE_WITH_CHECKER).is_some() {
                session.outlet.leave_messengers();
                session.conclude(Checker::judge_unsubmitted);
                session.sum_up();
            }
        }
    });
}

/// Ends a session after every other thread was killed. Whatever one of them had locked stays so,
/// and that may be the app's logger too: so nothing here waits, or calls the app.
///
/// If a thread died inside the checker, the report file goes on saying that it is unfinished.
pub(super) fn finish_alone(session: &Session, last_work: fn(&mut Checker)) {
    let background = session.background.as_ref();
    let is_sound = session.checker.try_lock().is_ok()
        && !session.reports.is_in_use()
        && !background.is_some_and(|it| it.channel.is_in_use() || it.backlog.is_in_use());
    if !is_sound || !session.is_checking() {
        return;
    }
    let mut checker = lock(&session.checker);
    let mut due = background.map_or(Vec::new(), |it| it.backlog.take());
    let (_, found) = session.run(&mut checker, |checker| {
        if let Some(Background { channel, .. }) = background {
            let mut admit = |message| session.admit(checker, message);
            while channel.apply_stretch(Haste::Urgent, &mut admit) == Stop::BeforeSubmit {}
        }
        session.flush(checker);
        last_work(checker);
    });
    due.extend(found);
    let summary = session.reports.summary(&checker).into_iter();
    due.extend(summary.map(|(level, text)| Announcement::Notice(level, text)));
    if let Ok(mut stderr) = os::unlocked_stderr() {
        due.iter().for_each(|announcement| _ = writeln!(stderr, "{announcement}"));
    }
}

fn lock_within<T>(mutex: &Mutex<T>, patience: Duration) -> Option<MutexGuard<'_, T>> {
    let started = Instant::now();
    loop {
        match mutex.try_lock() {
            Ok(guard) => return Some(guard),
            Err(TryLockError::Poisoned(guard)) => return Some(guard.into_inner()),
            Err(TryLockError::WouldBlock) if started.elapsed() >= patience => return None,
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(1)),
        }
    }
}

#[cfg(test)]
mod tests {
    use syncval_core::input::DeviceInfo;

    use super::*;
    use crate::session::outlet::Audience;
    use crate::settings::Settings;
    use crate::{Config, Mode};

    #[test]
    fn the_last_thread_finishes_the_report_unless_another_died_in_the_checker() {
        let path = std::env::temp_dir().join(format!("syncval-alone-{}.json", std::process::id()));
        let is_finished = || std::fs::read_to_string(&path).unwrap().contains("\"finished\": true");
        let settings = Settings::new(Config::default().mode(Mode::Blocking).report(&path));
        let session = Session::start(DeviceInfo::default(), settings, Audience::Nobody, None);

        let never_released = lock(&session.checker);
        finish_alone(&session, Checker::judge_unsubmitted);
        assert!(!is_finished());
        drop(never_released);
        finish_alone(&session, Checker::judge_unsubmitted);
        assert!(is_finished());
        dismiss(&session);
        std::fs::remove_file(&path).unwrap();
    }
}
