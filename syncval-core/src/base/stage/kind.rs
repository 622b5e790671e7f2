//! Stage/access kinds: the valid pairs of a stage and an access type.

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};

use super::{Stage, Stages};
use crate::generated::sync::{ACCESS_GROUPS, KINDS, kind};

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

    pub(super) const WRITES: Kinds = {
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
        TRAITS[self.0 as usize].0
    }

    /// True for work that runs in no pipeline stage.
    pub fn is_stageless(self) -> bool {
        matches!(self, Self::TRANSITION | Self::PRESENT | Self::ACQUIRE | Self::SPARSE_BIND)
    }

    pub const fn stage(self) -> Stage {
        TRAITS[self.0 as usize].1
    }

    pub fn access(self) -> A {
        match KINDS.get(usize::from(self.0)) {
            Some(kind) => A::from_raw(kind.access),
            None if self == Self::MARKER => A::TRANSFER_WRITE,
            None => A::NONE,
        }
    }
}

/// Whether each kind writes, and its stage. Any byte is an index, so none needs checking.
const TRAITS: [(bool, Stage); 256] = {
    let mut traits = [(false, Stage::of(S::BOTTOM_OF_PIPE)); 256];
    let mut index = 0;
    while index < u128::BITS as usize {
        traits[index].0 = Kind::WRITES.has(Kind(index as u8));
        if index < KINDS.len() {
            traits[index].1 = Stage::of(S::from_raw(KINDS[index].stage));
        }
        index += 1;
    }
    traits
};

const _: () = assert!(KINDS.len() <= Kind::PAGE_LOOKUP.0 as usize);

/// A set of kinds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(C, packed(8))]
pub struct Kinds(u128);
bit_set!(Kinds);

impl Kinds {
    pub const ALL: Self = Self(u128::MAX);

    pub const fn has(self, kind: Kind) -> bool {
        let half = if kind.0 < 64 { self.0 as u64 } else { (self.0 >> 64) as u64 };
        half >> (kind.0 % 64) & 1 != 0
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

impl Stages {
    /// Every kind of access that these stages perform.
    pub(super) fn kinds(self) -> Kinds {
        Kinds::matching(|kind| self.meets(Self::of(S::from_raw(KINDS[kind].stage))))
    }
}
