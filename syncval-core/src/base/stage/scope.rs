//! The synchronization and access scopes that masks stand for.

use std::hash::Hash;
use std::ops::BitOr;

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use rustc_hash::FxHashMap;

use super::{Kind, Kinds, Stages};
use crate::hazard::Masks;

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
    barriers: FxHashMap<Masks, Scopes>,
    semaphores: FxHashMap<S, Scopes>,
}

impl ScopeCache {
    pub fn barrier(&mut self, masks: Masks) -> Scopes {
        remembered(&mut self.barriers, masks, || Scopes::barrier(masks))
    }

    /// What `stages` stands for in a signal (`src`) and in a wait (`dst`).
    pub fn semaphore(&mut self, stages: S) -> Scopes {
        let masks = Masks::new(stages, A::NONE, stages, A::NONE);
        remembered(&mut self.semaphores, stages, || Scopes::semaphore(masks))
    }
}

fn remembered<K: Eq + Hash>(
    known: &mut FxHashMap<K, Scopes>,
    key: K,
    work_out: impl FnOnce() -> Scopes,
) -> Scopes {
    /// Masks can come from data.
    const MOST_KNOWN: usize = 4096;
    if known.len() == MOST_KNOWN {
        known.clear();
    }
    *known.entry(key).or_insert_with(work_out)
}
