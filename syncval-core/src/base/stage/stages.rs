//! Pipeline stages and their logical order.

use ash::vk::PipelineStageFlags2 as S;

use crate::generated::sync::{STAGE_GROUPS, STAGES};

/// A set of single stages, in Vulkan's bit positions. A bit that we do not know still chains with
/// itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Stages(u64);
bit_set!(Stages);

impl Stages {
    /// Where a barrier's own, stageless work starts. It is in the first scope of every barrier,
    /// and in a second scope only through `ALL_COMMANDS`.
    pub const TOP: Self = Self::of(S::TOP_OF_PIPE);
    /// Where that work ends: in every second scope, and in a first only through `ALL_COMMANDS`.
    pub const BOTTOM: Self = Self::of(S::BOTTOM_OF_PIPE);
    pub const HOST: Self = Self::of(S::HOST);
    pub const ALL_COMMANDS: Self = Self::ALL.without(Self::HOST);
    pub const ALL: Self = Self(u64::MAX);

    pub(super) const fn of(stages: S) -> Self {
        Self(stages.as_raw())
    }

    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The stages that `mask` names, which are the ones that its access mask applies to.
    pub fn named(mask: S) -> Self {
        let mut named = Self::of(mask).without(Self::TOP | Self::BOTTOM);
        for &(group, _, members) in STAGE_GROUPS {
            if mask.as_raw() & group != 0 {
                named = named.without(Self(group)) | Self(members);
            }
        }
        // Copies of acceleration structures answer to the build stage as well as their own.
        if mask.contains(S::ACCELERATION_STRUCTURE_BUILD_KHR) {
            named |= Self::of(S::ACCELERATION_STRUCTURE_COPY_KHR);
        }
        if mask.contains(S::ALL_COMMANDS) { named | Self::ALL_COMMANDS } else { named }
    }

    /// What a source mask waits for: its stages and all logically earlier ones.
    pub fn up_to(mask: S) -> Self {
        let all = mask.contains(S::BOTTOM_OF_PIPE);
        Self::named(mask).spread(all, STAGES.iter().map(|stage| (stage.bit, stage.earlier)))
    }

    /// What a destination mask holds back: its stages and all logically later ones.
    pub fn onward(mask: S) -> Self {
        let all = mask.contains(S::TOP_OF_PIPE);
        Self::named(mask).spread(all, STAGES.iter().map(|stage| (stage.bit, stage.later)))
    }

    fn spread(self, all: bool, implied: impl Iterator<Item = (u64, u64)>) -> Self {
        let start = if all { self | Self::ALL_COMMANDS } else { self };
        implied.filter(|(bit, _)| self.0 & bit != 0).fold(start, |set, (_, more)| set | Self(more))
    }

    /// The first of these stages in logical order that an app can name, if there is one.
    pub fn earliest(self) -> Option<S> {
        // The transfer stages have no order, and this one of them needs an extension.
        let optional = Self::of(S::ACCELERATION_STRUCTURE_COPY_KHR);
        let usable = if self.meets(Self::of(S::COPY)) { self.without(optional) } else { self };
        let mut stages = STAGES.iter().filter(|stage| usable.meets(Self(stage.bit)));
        let first =
            stages.find(|stage| stage.bit != Self::HOST.0 && stage.earlier & self.0 == 0)?;
        Some(S::from_raw(first.bit))
    }

    /// The last of these stages in logical order, if there is one.
    pub fn latest(self) -> Option<S> {
        let mut stages = STAGES.iter().filter(|stage| self.meets(Self(stage.bit)));
        stages.find(|stage| stage.later & self.0 == 0).map(|last| S::from_raw(last.bit))
    }
}

/// One stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stage(u8);

impl Stage {
    /// The lowest stage of `mask`.
    pub const fn of(mask: S) -> Self {
        Self(mask.as_raw().trailing_zeros() as u8 % 64)
    }

    pub const fn set(self) -> Stages {
        Stages(1 << self.0)
    }

    pub const fn flags(self) -> S {
        S::from_raw(self.set().0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stage_that_stands_for_a_transfer_needs_no_extension() {
        assert_eq!(Stages::named(S::TRANSFER).earliest(), Some(S::COPY));
        let of_structures = S::ACCELERATION_STRUCTURE_COPY_KHR;
        assert_eq!(Stages::named(of_structures).earliest(), Some(of_structures));
    }
}
