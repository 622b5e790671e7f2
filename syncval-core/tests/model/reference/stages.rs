//! The stages and accesses that programs use, written out from the specification's tables.

use crate::program::{Accesses as A, Stages as S};

/// In a set of single stages, stands for the work that has no stage.
pub const STAGELESS: S = S::ALL_COMMANDS;

/// Newer than ash.
const COPY_INDIRECT: S = S::from_raw(1 << 46);

/// Each kind of pipeline, in logical order.
const PIPELINES: [&[S]; 5] = [
    &[
        S::DRAW_INDIRECT,
        S::INDEX_INPUT,
        S::VERTEX_ATTRIBUTE_INPUT,
        S::VERTEX_SHADER,
        S::EARLY_FRAGMENT_TESTS,
        S::FRAGMENT_SHADER,
        S::LATE_FRAGMENT_TESTS,
        S::COLOR_ATTACHMENT_OUTPUT,
    ],
    &[S::DRAW_INDIRECT, S::COMPUTE_SHADER],
    &[COPY_INDIRECT, S::COPY],
    &[COPY_INDIRECT, S::BLIT],
    &[COPY_INDIRECT, S::CLEAR],
];

/// Each group with its members.
pub const GROUPS: [(S, &[S]); 4] = [
    (S::ALL_GRAPHICS, PIPELINES[0]),
    (S::ALL_TRANSFER, &[S::COPY, S::BLIT, S::CLEAR]),
    (S::VERTEX_INPUT, &[S::INDEX_INPUT, S::VERTEX_ATTRIBUTE_INPUT]),
    (S::PRE_RASTERIZATION_SHADERS, &[S::VERTEX_SHADER]),
];

fn union(stages: &[S]) -> S {
    stages.iter().fold(S::NONE, |all, stage| all | *stage)
}

/// The single stages that a mask names. These, and no others, are in its access scope.
pub fn named(mask: S) -> S {
    let mut stages = mask & !(S::TOP_OF_PIPE | S::BOTTOM_OF_PIPE);
    for (group, members) in GROUPS {
        if mask.contains(group) {
            stages = stages & !group | union(members);
        }
    }
    if mask.contains(S::ALL_COMMANDS) {
        PIPELINES.iter().for_each(|pipeline| stages |= union(pipeline));
    }
    stages
}

/// The stages of a first synchronization scope: those named, and those logically earlier.
pub fn and_earlier(mask: S) -> S {
    let named = named(if mask.contains(S::BOTTOM_OF_PIPE) { mask | S::ALL_COMMANDS } else { mask });
    PIPELINES.iter().fold(named, |all, pipeline| {
        let last = pipeline.iter().rposition(|stage| named.contains(*stage));
        all | last.map_or(S::NONE, |last| union(&pipeline[..last]))
    })
}

/// The stages of a second synchronization scope: those named, and those logically later.
pub fn and_later(mask: S) -> S {
    let named = named(if mask.contains(S::TOP_OF_PIPE) { mask | S::ALL_COMMANDS } else { mask });
    PIPELINES.iter().fold(named, |all, pipeline| {
        let first = pipeline.iter().position(|stage| named.contains(*stage));
        all | first.map_or(S::NONE, |first| union(&pipeline[first..]))
    })
}

/// The access bits, any one of which takes in the single access type `access`.
pub fn spellings(access: A) -> A {
    access
        | match access {
            A::SHADER_SAMPLED_READ | A::SHADER_STORAGE_READ => A::SHADER_READ | A::MEMORY_READ,
            A::SHADER_STORAGE_WRITE => A::SHADER_WRITE | A::MEMORY_WRITE,
            _ if is_write(access) => A::MEMORY_WRITE,
            _ => A::MEMORY_READ,
        }
}

pub fn is_write(access: A) -> bool {
    matches!(
        access,
        A::SHADER_STORAGE_WRITE
            | A::TRANSFER_WRITE
            | A::COLOR_ATTACHMENT_WRITE
            | A::DEPTH_STENCIL_ATTACHMENT_WRITE
            | A::HOST_WRITE
    )
}
