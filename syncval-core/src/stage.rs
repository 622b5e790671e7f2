//! Pipeline stages, stage/access kinds, and the scopes that masks stand for.
//!
//! Everything is in synchronization2's terms; old-style masks use the same bits.

use std::hash::Hash;
use std::ops::{BitAnd, BitOr, BitOrAssign};

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use rustc_hash::FxHashMap;

use crate::generated::sync::{ACCESS_GROUPS, KINDS, STAGE_GROUPS, STAGES, kind};
use crate::hazard::Masks;
use crate::memo::Memo;

macro_rules! bit_set {
    ($set:ident) => {
        impl $set {
            pub const NONE: Self = Self(0);

            pub const fn union(self, other: Self) -> Self {
                Self(self.0 | other.0)
            }

            pub const fn without(self, other: Self) -> Self {
                Self(self.0 & !other.0)
            }

            pub const fn meets(self, other: Self) -> bool {
                self.0 & other.0 != 0
            }

            pub const fn includes(self, other: Self) -> bool {
                other.0 & !self.0 == 0
            }
        }

        impl BitOr for $set {
            type Output = Self;
            fn bitor(self, other: Self) -> Self {
                self.union(other)
            }
        }

        impl BitOrAssign for $set {
            fn bitor_assign(&mut self, other: Self) {
                *self = self.union(other);
            }
        }

        impl BitAnd for $set {
            type Output = Self;
            fn bitand(self, other: Self) -> Self {
                Self(self.0 & other.0)
            }
        }
    };
}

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

    const fn of(stages: S) -> Self {
        Self(stages.as_raw())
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

    /// Every kind of access that these stages perform.
    fn kinds(self) -> Kinds {
        Kinds::matching(|kind| self.meets(Self(KINDS[kind].stage)))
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

/// A valid pair of a stage and an access type, or an operation that has neither.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kind(u8);

macro_rules! named_kinds {
    ($($name:ident = $generated:ident,)*) => {
        impl Kind {
            $(pub const $name: Self = Self(kind::$generated);)*
        }
    };
}

named_kinds! {
    COPY_READ = COPY_TRANSFER_READ,
    COPY_WRITE = COPY_TRANSFER_WRITE,
    BLIT_READ = BLIT_TRANSFER_READ,
    BLIT_WRITE = BLIT_TRANSFER_WRITE,
    RESOLVE_READ = RESOLVE_TRANSFER_READ,
    RESOLVE_WRITE = RESOLVE_TRANSFER_WRITE,
    CLEAR_WRITE = CLEAR_TRANSFER_WRITE,
    INDIRECT_READ = DRAW_INDIRECT_INDIRECT_COMMAND_READ,
    INDIRECT_COUNTER_READ = DRAW_INDIRECT_TRANSFORM_FEEDBACK_COUNTER_READ,
    INDEX_READ = INDEX_INPUT_INDEX_READ,
    VERTEX_READ = VERTEX_ATTRIBUTE_INPUT_VERTEX_ATTRIBUTE_READ,
    COLOR_READ = COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_READ,
    COLOR_WRITE = COLOR_ATTACHMENT_OUTPUT_COLOR_ATTACHMENT_WRITE,
    EARLY_READ = EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ,
    EARLY_WRITE = EARLY_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE,
    LATE_READ = LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_READ,
    LATE_WRITE = LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE,
    INPUT_READ = FRAGMENT_SHADER_INPUT_ATTACHMENT_READ,
    SHADING_RATE_READ = FRAGMENT_SHADING_RATE_ATTACHMENT_FRAGMENT_SHADING_RATE_ATTACHMENT_READ,
    DENSITY_READ = FRAGMENT_DENSITY_PROCESS_FRAGMENT_DENSITY_MAP_READ,
    PREDICATE_READ = CONDITIONAL_RENDERING_CONDITIONAL_RENDERING_READ,
    FEEDBACK_WRITE = TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_WRITE,
    COUNTER_READ = TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_READ,
    COUNTER_WRITE = TRANSFORM_FEEDBACK_TRANSFORM_FEEDBACK_COUNTER_WRITE,
    BUILD_READ = ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_READ,
    BUILD_WRITE = ACCELERATION_STRUCTURE_BUILD_ACCELERATION_STRUCTURE_WRITE,
    BUILD_INPUT_READ = ACCELERATION_STRUCTURE_BUILD_SHADER_READ,
    BUILD_INDIRECT_READ = ACCELERATION_STRUCTURE_BUILD_INDIRECT_COMMAND_READ,
    STRUCTURE_COPY_READ = ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_READ,
    STRUCTURE_COPY_WRITE = ACCELERATION_STRUCTURE_COPY_ACCELERATION_STRUCTURE_WRITE,
    SERIALIZED_READ = ACCELERATION_STRUCTURE_COPY_TRANSFER_READ,
    SERIALIZED_WRITE = ACCELERATION_STRUCTURE_COPY_TRANSFER_WRITE,
    BINDING_TABLE_READ = RAY_TRACING_SHADER_SHADER_BINDING_TABLE_READ,
    DECODE_READ = VIDEO_DECODE_VIDEO_DECODE_READ,
    DECODE_WRITE = VIDEO_DECODE_VIDEO_DECODE_WRITE,
    ENCODE_READ = VIDEO_ENCODE_VIDEO_ENCODE_READ,
    ENCODE_WRITE = VIDEO_ENCODE_VIDEO_ENCODE_WRITE,
    HOST_READ = HOST_HOST_READ,
    HOST_WRITE = HOST_HOST_WRITE,
}

impl Kind {
    /// A layout transition, or half of an ownership transfer.
    pub const TRANSITION: Self = Self(127);
    pub const PRESENT: Self = Self(126);
    /// The presentation engine's reading, which goes on after an acquire returns.
    pub const ACQUIRE: Self = Self(125);
    pub const SPARSE_BIND: Self = Self(124);
    /// A buffer marker: a transfer write in a stage of the app's choice.
    pub const MARKER: Self = Self(123);
    /// An access's use of a sparse binding, which only needs the bind to have run.
    pub const PAGE_LOOKUP: Self = Self(122);

    const WRITES: Kinds = {
        let mut writes = Self::TRANSITION.set().union(Self::PRESENT.set());
        writes = writes.union(Self::SPARSE_BIND.set()).union(Self::MARKER.set());
        let mut index = 0;
        while index < KINDS.len() {
            if KINDS[index].writes {
                writes = writes.union(Self(index as u8).set());
            }
            index += 1;
        }
        writes
    };

    pub fn new(stage: S, access: A) -> Option<Self> {
        let wanted = (stage.as_raw(), access.as_raw());
        KINDS.iter().position(|kind| (kind.stage, kind.access) == wanted).map(|at| Self(at as u8))
    }

    pub const fn set(self) -> Kinds {
        Kinds(1 << (self.0 % 128))
    }

    pub const fn writes(self) -> bool {
        Self::WRITES.has(self)
    }

    /// True for work that runs in no pipeline stage.
    pub fn is_stageless(self) -> bool {
        matches!(self, Self::TRANSITION | Self::PRESENT | Self::ACQUIRE | Self::SPARSE_BIND)
    }

    pub const fn stage(self) -> Stage {
        let index = self.0 as usize;
        Stage::of(if index < KINDS.len() {
            S::from_raw(KINDS[index].stage)
        } else {
            S::BOTTOM_OF_PIPE
        })
    }

    pub fn access(self) -> A {
        match KINDS.get(usize::from(self.0)) {
            Some(kind) => A::from_raw(kind.access),
            None if self == Self::MARKER => A::TRANSFER_WRITE,
            None => A::NONE,
        }
    }
}

const _: () = assert!(KINDS.len() <= Kind::PAGE_LOOKUP.0 as usize);

/// A set of kinds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C, packed(8))]
pub struct Kinds(u128);
bit_set!(Kinds);

impl Kinds {
    pub const ALL: Self = Self(u128::MAX);

    pub const fn has(self, kind: Kind) -> bool {
        self.meets(kind.set())
    }

    fn matching(test: impl Fn(usize) -> bool) -> Self {
        (0..KINDS.len())
            .filter(|&at| test(at))
            .fold(Self::NONE, |set, at| set | Kind(at as u8).set())
    }

    /// The kinds that are in both a stage mask and an access mask.
    pub fn of(stages: S, access: A) -> Self {
        let mut bits = access.as_raw();
        for &(group, members) in ACCESS_GROUPS {
            if bits & group != 0 {
                bits |= members;
            }
        }
        if access.contains(A::COLOR_ATTACHMENT_READ_NONCOHERENT_EXT) {
            bits |= A::COLOR_ATTACHMENT_READ.as_raw();
        }
        let mut kinds = Self::matching(|at| {
            let any = if KINDS[at].writes { A::MEMORY_WRITE } else { A::MEMORY_READ };
            bits & (KINDS[at].access | any.as_raw()) != 0
        });
        // The specification's prose and its registry name different types for this one read.
        if access.contains(A::INDIRECT_COMMAND_READ) {
            kinds |= Kind::INDIRECT_COUNTER_READ.set();
        }
        kinds = kinds & Stages::named(stages).kinds();
        if access.intersects(A::TRANSFER_WRITE | A::MEMORY_WRITE) {
            kinds |= Kind::MARKER.set();
        }
        kinds
    }

    /// The kinds that an app means when it declares an access through a device address, where a
    /// shader's reads and writes can only be of storage.
    pub fn declared(stages: S, access: A) -> Self {
        let mut meant = access & !(A::SHADER_READ | A::MEMORY_READ | A::MEMORY_WRITE);
        if access.intersects(A::SHADER_READ | A::MEMORY_READ) {
            meant |= A::SHADER_STORAGE_READ;
        }
        if access.contains(A::MEMORY_WRITE) {
            meant |= A::SHADER_STORAGE_WRITE;
        }
        Self::of(stages, meant)
    }

    pub fn iter(self) -> impl Iterator<Item = Kind> {
        (0..KINDS.len() as u8).map(Kind).filter(move |&kind| self.has(kind))
    }
}

/// One side of a dependency: its synchronization scope and its access scope.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Scope {
    pub stages: Stages,
    pub kinds: Kinds,
}

impl Scope {
    pub const NONE: Self = Self::only(Stages::NONE);
    /// All that a fence waits for.
    pub const ALL: Self = Self { stages: Stages::ALL, kinds: Kinds::ALL };
    /// All that follows a host wait, which does not by itself let the host read.
    pub const AFTER_HOST_WAIT: Self =
        Self { stages: Stages::ALL, kinds: Kinds::ALL.without(Kind::HOST_READ.set()) };

    /// An execution scope with no accesses.
    pub const fn only(stages: Stages) -> Self {
        Self { stages, kinds: Kinds::NONE }
    }

    pub fn source(stages: S, access: A) -> Self {
        let kinds = Kinds::of(stages, access) & Kind::WRITES;
        Self { stages: Stages::up_to(stages) | Stages::TOP, kinds }
    }

    pub fn destination(stages: S, access: A) -> Self {
        Self { stages: Stages::onward(stages) | Stages::BOTTOM, kinds: Kinds::of(stages, access) }
    }

    /// A signal also follows earlier barriers to the host, whatever its stages.
    pub fn signal(stages: S) -> Self {
        let stages = Stages::up_to(stages);
        if stages.includes(Stages::ALL_COMMANDS) {
            return Self::ALL;
        }
        Self::of_all_in(stages) | Self::only(Stages::HOST)
    }

    pub fn wait(stages: S) -> Self {
        Self::of_all_in(Stages::onward(stages).without(Stages::HOST))
    }

    /// These stages with every access that they make.
    pub fn of_all_in(stages: Stages) -> Self {
        Self { stages, kinds: stages.kinds() | Kind::MARKER.set() }
    }

    pub fn includes(self, other: Self) -> bool {
        self.stages.includes(other.stages) && self.kinds.includes(other.kinds)
    }
}

impl BitOr for Scope {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self { stages: self.stages | other.stages, kinds: self.kinds | other.kinds }
    }
}

/// Both sides of a dependency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Scopes {
    pub src: Scope,
    pub dst: Scope,
}

impl Scopes {
    pub fn barrier(masks: Masks) -> Self {
        Self {
            src: Scope::source(masks.src_stages, masks.src_access),
            dst: Scope::destination(masks.dst_stages, masks.dst_access),
        }
    }

    pub fn semaphore(masks: Masks) -> Self {
        Self { src: Scope::signal(masks.src_stages), dst: Scope::wait(masks.dst_stages) }
    }

    /// What is left of a buffer or image barrier for all other memory.
    pub fn execution(self) -> Self {
        Self { src: Scope::only(self.src.stages), dst: Scope::only(self.dst.stages) }
    }
}

/// Remembers what masks stand for: an app uses few, and each takes a walk of the tables.
#[derive(Debug, Default)]
pub struct ScopeCache {
    recent: Memo<Masks, Scopes>,
    barriers: FxHashMap<Masks, Scopes>,
    semaphores: FxHashMap<S, Scopes>,
}

impl ScopeCache {
    const LIMIT: usize = 4096;

    #[inline(always)]
    pub fn barrier(&mut self, masks: &Masks) -> &Scopes {
        let digest = masks.src_stages.as_raw()
            ^ masks.src_access.as_raw().rotate_left(13)
            ^ masks.dst_stages.as_raw().rotate_left(29)
            ^ masks.dst_access.as_raw().rotate_left(43);
        self.recent.get(masks, digest, || {
            Self::look_up(&mut self.barriers, *masks, || Scopes::barrier(*masks))
        })
    }

    /// What `stages` stands for in a signal (`src`) and in a wait (`dst`).
    pub fn semaphore(&mut self, stages: S) -> Scopes {
        let masks = Masks::new(stages, A::NONE, stages, A::NONE);
        Self::look_up(&mut self.semaphores, stages, || Scopes::semaphore(masks))
    }

    #[inline(never)]
    fn look_up<K: Eq + Hash>(
        known: &mut FxHashMap<K, Scopes>,
        key: K,
        compute: impl FnOnce() -> Scopes,
    ) -> Scopes {
        if known.len() == Self::LIMIT {
            known.clear();
        }
        *known.entry(key).or_insert_with(compute)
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
