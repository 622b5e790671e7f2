//! The calls and structures that are not modelled, as docs/coverage.md lists them.

use ash::vk;

use super::generated::gaps;
use super::{BoundState, Call};

/// What it costs that a command or a structure is not modelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// What can be missed, as a clause.
    pub missed: &'static str,
    /// The state of a command buffer that it may have changed.
    pub forgets: &'static [BoundState],
}

impl Gap {
    const UNKNOWN: Self = Self { missed: "whatever it adds to a call can be missed", forgets: &[] };

    /// `None` if the command is modelled or harmless.
    pub fn of_call(call: Call) -> Option<Self> {
        gaps::of_call(call)
    }

    /// `None` if the structure is modelled or harmless. One that is unknown is a gap.
    pub fn of_structure(structure: vk::StructureType) -> Option<Self> {
        let is_covered = gaps::COVERED_STRUCTURES.binary_search(&structure.as_raw()).is_ok();
        let listed = || gaps::of_structure(structure.as_raw()).map(|(_, gap)| gap);
        (!is_covered).then(|| listed().unwrap_or(Self::UNKNOWN))
    }

    /// The notice for a call that goes unchecked. A modelled one may, if it cannot be read.
    pub(crate) fn call_notice(call: Call) -> String {
        let missed = Self::of_call(call)
            .map_or("races on what it touches or binds can be missed", |gap| gap.missed);
        format!("{}: {missed}", call.name())
    }

    pub(crate) fn structure_notice(structure: vk::StructureType) -> String {
        let number = structure.as_raw();
        match gaps::of_structure(number) {
            Some((name, gap)) => format!("{name}: {}", gap.missed),
            None => format!("an unknown structure, of sType {number}: {}", Self::UNKNOWN.missed),
        }
    }
}
