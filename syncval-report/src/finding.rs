//! One hazard, as a report file has it.

use std::fmt;

/// Errors sort first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// A race by the specification.
    Error,
    /// It hangs on something that the checker did not see.
    Warning,
}

/// The word is also SARIF's level and GitHub's command.
impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// A hazard of one device.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// Such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub id: String,
    /// Whether it fails a run.
    pub severity: Severity,
    /// What happened, in a line.
    pub headline: String,
    /// What suppression files know it by.
    pub key: String,
    /// How often it happened.
    pub count: u64,
    /// Finer than the key. The first release wrote none.
    pub(crate) fingerprint: Option<String>,
    /// Shared by the hazards that one edit mends. The first release wrote none.
    pub(crate) group: Option<String>,
    pub(crate) writer: String,
    /// The later access.
    pub(crate) current: Call,
    pub(crate) prior: Option<Call>,
    /// The dependency that came nearest to ordering the two.
    pub(crate) nearest: Option<Call>,
    pub(crate) doubt: Option<String>,
    pub(crate) reasons: Vec<String>,
    pub(crate) fix: Option<String>,
    /// The whole report, as the log had it.
    pub(crate) text: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Call {
    pub command: String,
    /// The line of the shader that made the access.
    pub shader: Option<Location>,
    /// The call's own line, and then those of its stack, innermost first.
    pub stack: Vec<Location>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Location {
    pub file: String,
    /// These count from 1.
    pub line: Option<u64>,
    pub column: Option<u64>,
}

impl Finding {
    /// The names of the earlier command, if there is one, and of the later.
    pub fn commands(&self) -> (Option<&str>, &str) {
        (self.prior.as_ref().map(|call| &*call.command), &self.current.command)
    }

    /// Equal for the same hazard on any device.
    pub(crate) fn identity(&self) -> impl Eq + std::hash::Hash {
        let name = self.fingerprint.as_ref().unwrap_or(&self.key);
        (&self.id, self.severity, name, &self.current, &self.prior)
    }

    /// What follows the headline where the source is shown by other means.
    pub(crate) fn explanation(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let doubt = self.doubt.iter().map(|doubt| ("doubt", &**doubt));
        let reasons = self.reasons.iter().map(|reason| ("why", &**reason));
        doubt.chain(reasons).chain(self.fix.iter().map(|fix| ("help", &**fix)))
    }
}
