//! A finding.

use super::{Access, Cause, Doubt, Fix, HazardKind, Object, ResourceRange};

/// A race, or another fault of synchronization.
///
/// `Display` gives the report as plain text; the alternate form, `{:#}`, colours it.
#[derive(Clone, Debug)]
pub struct Hazard {
    pub(crate) kind: HazardKind,
    pub(crate) id: String,
    pub(crate) key: String,
    pub(crate) fingerprint: String,
    pub(crate) doubt: Option<Doubt>,
    pub(crate) error: bool,
    pub(crate) count: u64,
    pub(crate) resource: Object,
    pub(crate) range: ResourceRange,
    pub(crate) current: Access,
    pub(crate) prior: Option<Access>,
    pub(crate) cause: Cause,
    pub(crate) fix: Fix,
    /// Whether the device has that feature, so that the code of the fix may use it.
    pub(crate) synchronization2: bool,
}

impl Hazard {
    /// The id to search for and filter on, such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// What went wrong.
    pub fn kind(&self) -> HazardKind {
        self.kind
    }

    /// A short text that is the same from run to run. It hangs on no handle or line number.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// Like the [key](Self::key), but it also tells apart hazards on unnamed resources and in
    /// different calls. It survives edits that move lines.
    pub fn fingerprint(&self) -> &str {
        &self.fingerprint
    }

    /// True for an error, false for a warning.
    pub fn is_error(&self) -> bool {
        self.error
    }

    /// Why this might do no harm. Every warning has a doubt.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    /// How many times it happened.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The buffer, image or other object that the later access touches.
    pub fn resource(&self) -> &Object {
        &self.resource
    }

    /// A part of the resource in which the two accesses meet.
    pub fn range(&self) -> &ResourceRange {
        &self.range
    }

    /// The later access.
    pub fn current(&self) -> &Access {
        &self.current
    }

    /// The earlier access. A fault that takes only one, such as a wait with no signal, has none.
    pub fn prior(&self) -> Option<&Access> {
        self.prior.as_ref()
    }

    /// The later access, and then the earlier one if there is one.
    pub fn accesses(&self) -> impl Iterator<Item = &Access> {
        [&self.current].into_iter().chain(&self.prior)
    }

    /// Why the synchronization that is there fell short.
    pub fn cause(&self) -> &Cause {
        &self.cause
    }

    /// The smallest change that removes the hazard.
    pub fn fix(&self) -> &Fix {
        &self.fix
    }

    #[doc(hidden)]
    pub fn set_synchronization2(&mut self, enabled: bool) {
        self.synchronization2 = enabled;
    }

    #[doc(hidden)]
    pub fn set_count(&mut self, count: u64) {
        self.count = count;
    }

    #[doc(hidden)]
    pub fn make_error(&mut self) {
        self.error = true;
    }

    #[doc(hidden)]
    pub fn make_warning(&mut self, doubt: Doubt) {
        (self.error, self.doubt) = (false, Some(doubt));
    }
}
