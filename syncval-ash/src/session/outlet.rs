//! Telling the user: the log, the callback, debug messengers, and stderr when all else is deaf.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use log::Level;

use super::messengers::{LayerBelow, Message, Messengers, Reception};
use crate::caller::{Alarm, Thread};
use crate::config::Callback;
use crate::report::{self, Announcement};
use crate::settings::Settings;
use crate::{Hazard, lock};

const TARGET: &str = "syncval";

/// Whose debug messengers a device reports to.
pub(crate) enum Audience {
    /// Those of an instance that was not hooked cannot be known.
    Nobody,
    Instance(Arc<Messengers>),
    Layer(LayerBelow),
}

pub(crate) struct Outlet {
    audience: Audience,
    stderr: bool,
    callback: Option<Callback>,
    panic_on_error: AtomicBool,
    exiting: AtomicBool,
    alarmed: AtomicBool,
    alarm: Mutex<Option<Alarm>>,
}

impl Outlet {
    pub(crate) fn new(settings: &Settings, audience: Audience) -> Self {
        let config = &settings.config;
        Self {
            audience,
            stderr: settings.stderr,
            callback: config.callback.clone(),
            panic_on_error: AtomicBool::new(config.panic_on_error),
            exiting: AtomicBool::new(false),
            alarmed: AtomicBool::new(false),
            alarm: Mutex::new(None),
        }
    }

    /// Gives true if a messenger refused any of the hazards.
    #[inline]
    pub(crate) fn announce(&self, announcements: Vec<Announcement>) -> bool {
        let mut refused = false;
        for announcement in announcements {
            self.in_app_code(|| match &announcement {
                Announcement::Hazard(hazard) => refused |= self.hazard(hazard, true),
                Announcement::Sibling(hazard) => refused |= self.hazard(hazard, false),
                Announcement::Notice(level, text) => {
                    let heard = self.send(&Message::notice(*level, text)) != Reception::Unheard;
                    self.say(*level, text, heard);
                }
            });
        }
        refused
    }

    /// The summary is not for messengers, whose owners count what they get.
    pub(super) fn sum_up(&self, lines: Vec<(Level, String)>) {
        for (level, text) in lines {
            self.in_app_code(|| self.say(level, &text, false));
        }
    }

    /// Once `main` has returned, what a messenger's user data points to may be gone.
    pub(super) fn leave_messengers(&self) {
        self.exiting.store(true, Relaxed);
    }

    #[inline]
    pub(crate) fn take_alarm(&self) -> Option<Alarm> {
        let alarmed = self.alarmed.load(Relaxed) && self.alarmed.swap(false, Relaxed);
        alarmed.then(|| lock(&self.alarm).take())?
    }

    /// People are told each cause once. A messenger and the callback get every hazard.
    #[cold]
    fn hazard(&self, hazard: &Hazard, is_news: bool) -> bool {
        let level = match (is_news, hazard.is_error()) {
            (true, true) => Level::Error,
            (true, false) => Level::Warn,
            (false, _) => Level::Debug,
        };
        let text = hazard.to_string();
        log::log!(target: TARGET, level, "{text}");
        let reception = self.send(&Message::hazard(hazard, &text));
        let heard = reception != Reception::Unheard || self.callback.is_some();
        if is_news && self.needs_stderr(level, heard) {
            match report::stderr_wants_colour() {
                true => eprintln!("{hazard:#}\n"),
                false => eprintln!("{text}\n"),
            }
        }
        if hazard.is_error() && self.panic_on_error.swap(false, Relaxed) {
            self.set_alarm(Alarm::Error(text));
        }
        if let Some(Callback(callback)) = &self.callback {
            callback(hazard);
        }
        reception == Reception::Refused
    }

    fn say(&self, level: Level, text: &str, heard: bool) {
        log::log!(target: TARGET, level, "{text}");
        if self.needs_stderr(level, heard) {
            eprintln!("syncval: {text}");
        }
    }

    fn send(&self, message: &Message<'_>) -> Reception {
        match &self.audience {
            _ if self.exiting.load(Relaxed) => Reception::Unheard,
            Audience::Nobody => Reception::Unheard,
            Audience::Instance(messengers) => message.send(|raw| messengers.send(raw)),
            Audience::Layer(layer) => message.send(|raw| layer.relay(raw)),
        }
    }

    /// `heard` says whether a messenger or the callback has had the message.
    fn needs_stderr(&self, level: Level, heard: bool) -> bool {
        if self.stderr || (!heard && matches!(self.audience, Audience::Layer(_))) {
            // Whoever runs the program wants to see it, whatever the program's logger thinks.
            return !log::log_enabled!(target: TARGET, level);
        }
        // The stand-in for a missing logger has no size, and leaves the level off.
        !heard && log::max_level() == log::LevelFilter::Off && size_of_val(log::logger()) == 0
    }

    /// Runs code of the app's, which may panic or make Vulkan calls of its own.
    #[cold]
    fn in_app_code(&self, tell: impl FnOnce()) {
        let thread = Thread::current();
        let outer = (thread.location.take(), thread.announcing.replace(true));
        if let Err(payload) = catch_unwind(AssertUnwindSafe(tell)) {
            self.set_alarm(Alarm::Caught(payload));
        }
        thread.location.set(outer.0);
        thread.announcing.set(outer.1);
    }

    fn set_alarm(&self, alarm: Alarm) {
        lock(&self.alarm).get_or_insert(alarm);
        self.alarmed.store(true, Relaxed);
    }
}
