//! What each thread knows about the call that it is making.

use std::any::Any;
use std::cell::Cell;
use std::panic::Location;

/// Has no destructor, so it costs nothing to reach and outlives every other thread-local.
pub(crate) struct Thread {
    /// The line of the `SyncDevice` call in progress.
    pub(crate) location: Cell<Option<&'static Location<'static>>>,
    /// Set while the app's logger, callback or messenger runs.
    pub(crate) announcing: Cell<bool>,
    alarmed: Cell<bool>,
}

thread_local! {
    static THREAD: Thread = const {
        Thread {
            location: Cell::new(None),
            announcing: Cell::new(false),
            alarmed: Cell::new(false),
        }
    };
    static ALARM: Cell<Option<Alarm>> = const { Cell::new(None) };
}

impl Thread {
    #[inline]
    pub(crate) fn current<'a>() -> &'a Self {
        // SAFETY: the value lasts as long as its thread, which a reference to cells cannot leave.
        unsafe { &*THREAD.with(std::ptr::from_ref) }
    }

    /// Differs between any two live threads, and is never zero.
    #[inline]
    pub(crate) fn token(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }

    /// Has the `SyncDevice` call in progress raise `alarm` as it returns.
    pub(crate) fn raise_on_return(&self, alarm: Alarm) {
        self.alarmed.set(ALARM.try_with(|slot| slot.set(Some(alarm))).is_ok());
    }
}

/// A panic that is owed to the app. It cannot start in a hook, which must not unwind.
pub(crate) enum Alarm {
    /// The report of the first error, with `Config::panic_on_error`.
    Error(String),
    /// The panic of the app's own callback or logger.
    Caught(Box<dyn Any + Send>),
}

impl Alarm {
    #[track_caller]
    pub(crate) fn raise(self) {
        match self {
            // A second panic would abort the process.
            _ if std::thread::panicking() => {}
            Self::Error(report) => panic!("syncval found a synchronization error\n\n{report}"),
            Self::Caught(payload) => std::panic::resume_unwind(payload),
        }
    }
}

/// Leaves the caller's line for the hooks while it lives.
pub(crate) struct Caller(());

// In a debug build these stay out of line, so that optimizing this crate alone makes them fast.
impl Caller {
    #[cfg_attr(not(debug_assertions), inline)]
    #[track_caller]
    pub(crate) fn enter() -> Self {
        Thread::current().location.set(Some(Location::caller()));
        Self(())
    }
}

impl Drop for Caller {
    #[cfg_attr(not(debug_assertions), inline)]
    fn drop(&mut self) {
        let thread = Thread::current();
        thread.location.set(None);
        if thread.alarmed.get() {
            raise_alarm(thread);
        }
    }
}

#[cold]
fn raise_alarm(thread: &Thread) {
    thread.alarmed.set(false);
    if let Some(alarm) = ALARM.take() {
        alarm.raise();
    }
}
