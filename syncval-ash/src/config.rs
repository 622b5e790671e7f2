//! Settings given in code.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use crate::Hazard;

/// Where the checking is done. Both modes find the same hazards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// On a thread of its own, a little after each submit.
    #[default]
    Background,
    /// Inside the call that completes the hazard, where a debugger can stop.
    Blocking,
}

/// How much is seen of what shaders do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shaders {
    /// Shaders reach the driver unchanged, and are taken to touch all of each binding that they use.
    #[default]
    Assumed,
    /// Shaders are rewritten to record their accesses, and those are checked.
    Exact,
    /// As `Exact`, and races inside one dispatch are found too.
    Races,
}

/// Settings for [`SyncDevice::with_config`](crate::SyncDevice::with_config). The `SYNCVAL_*`
/// environment variables override them.
///
/// ```
/// use syncval_ash::{Config, Mode};
///
/// let config = Config::default()
///     .mode(Mode::Blocking)
///     .report("target/syncval.json")
///     .callback(|hazard| eprintln!("found {}", hazard.id()));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
#[cfg_attr(not(feature = "debug"), allow(dead_code))]
pub struct Config {
    pub(crate) mode: Mode,
    pub(crate) shaders: Shaders,
    pub(crate) lines: bool,
    pub(crate) repeats: bool,
    pub(crate) backtrace: bool,
    pub(crate) watch_memory: bool,
    pub(crate) advice: bool,
    pub(crate) report: Option<PathBuf>,
    pub(crate) suppress: Option<PathBuf>,
    pub(crate) callback: Option<Callback>,
    pub(crate) panic_on_error: bool,
    pub(crate) warnings_as_errors: bool,
}

impl Default for Config {
    fn default() -> Self {
        Self {
            mode: Mode::default(),
            shaders: Shaders::default(),
            lines: true,
            repeats: false,
            backtrace: false,
            watch_memory: false,
            advice: false,
            report: None,
            suppress: None,
            callback: None,
            panic_on_error: false,
            warnings_as_errors: false,
        }
    }
}

#[derive(Clone)]
#[cfg_attr(not(feature = "debug"), allow(dead_code))]
pub(crate) struct Callback(pub(crate) Arc<dyn Fn(&Hazard) + Send + Sync>);

impl fmt::Debug for Callback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Callback")
    }
}

impl Config {
    /// Where the checking is done (`SYNCVAL_MODE`).
    #[must_use]
    pub fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// How much is seen of what shaders do (`SYNCVAL_SHADERS`).
    #[must_use]
    pub fn shaders(self, shaders: Shaders) -> Self {
        Self { shaders, ..self }
    }

    /// Finds the app's source line for calls that carry none (`SYNCVAL_LINES`). On by default.
    #[must_use]
    pub fn lines(self, lines: bool) -> Self {
        Self { lines, ..self }
    }

    /// Reports every occurrence of a hazard, instead of the first with a count (`SYNCVAL_REPEATS`).
    #[must_use]
    pub fn repeats(self, repeats: bool) -> Self {
        Self { repeats, ..self }
    }

    /// Gives the app's own frames for calls that came through a library (`SYNCVAL_BACKTRACE`).
    #[must_use]
    pub fn backtrace(self, backtrace: bool) -> Self {
        Self { backtrace, ..self }
    }

    /// Looks for mapped bytes that change while the device reads them (`SYNCVAL_WATCH_MEMORY`).
    #[must_use]
    pub fn watch_memory(self, watch_memory: bool) -> Self {
        Self { watch_memory, ..self }
    }

    /// Also lists the barriers that do more than any access needed (`SYNCVAL_ADVICE`).
    #[must_use]
    pub fn advice(self, advice: bool) -> Self {
        Self { advice, ..self }
    }

    /// Writes the reports to a `.json` or `.html` file (`SYNCVAL_REPORT`).
    #[must_use]
    pub fn report(self, path: impl Into<PathBuf>) -> Self {
        Self { report: Some(path.into()), ..self }
    }

    /// Silences the hazards that the rules of a TOML file name (`SYNCVAL_SUPPRESS`).
    #[must_use]
    pub fn suppress(self, path: impl Into<PathBuf>) -> Self {
        Self { suppress: Some(path.into()), ..self }
    }

    /// Calls `callback` with each new hazard, on whichever thread finds it. If it panics, the
    /// panic goes on from the next call on the [`SyncDevice`](crate::SyncDevice).
    #[must_use]
    pub fn callback(self, callback: impl Fn(&Hazard) + Send + Sync + 'static) -> Self {
        Self { callback: Some(Callback(Arc::new(callback))), ..self }
    }

    /// Panics with the report of the first error, as a call on the
    /// [`SyncDevice`](crate::SyncDevice) returns: in blocking mode the call at fault, in background
    /// mode one soon after.
    #[must_use]
    pub fn panic_on_error(self, panic_on_error: bool) -> Self {
        Self { panic_on_error, ..self }
    }

    /// Counts every warning as an error (`SYNCVAL_WARNINGS_AS_ERRORS`).
    #[must_use]
    pub fn warnings_as_errors(self, warnings_as_errors: bool) -> Self {
        Self { warnings_as_errors, ..self }
    }
}
