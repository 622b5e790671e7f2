//! Wrong and coarse spellings of a scope.

use fastrand::Rng;
use syncval_tests::*;

pub const BLIT_READ: Scope = Scope(Stage::BLIT, Access::TRANSFER_READ);
pub const BLIT_WRITE: Scope = Scope(Stage::BLIT, Access::TRANSFER_WRITE);

const SCOPES: [Scope; 20] = [
    NOTHING,
    COPY_READ,
    COPY_WRITE,
    CLEAR_WRITE,
    BLIT_WRITE,
    TRANSFER_READ,
    TRANSFER_WRITE,
    COMPUTE_READ,
    COMPUTE_WRITE,
    COMPUTE_UNIFORM,
    INDIRECT_READ,
    VERTEX_READ,
    FRAGMENT_SAMPLE,
    EARLY_DEPTH_WRITE,
    LATE_DEPTH_WRITE,
    COLOR_READ,
    COLOR_WRITE,
    Scope(Stage::TOP_OF_PIPE, Access::NONE),
    Scope(Stage::BOTTOM_OF_PIPE, Access::NONE),
    Scope(Stage::ALL_COMMANDS, Access::MEMORY_READ),
];

pub fn any_scope(random: &mut Rng) -> Scope {
    random.choice(SCOPES).unwrap()
}

/// Any one stage that both spellings have.
pub fn any_stage(random: &mut Rng) -> Stage {
    let stage = coarse(any_scope(random)).0;
    if stage.is_empty() { Stage::VERTEX_SHADER } else { stage }
}

/// The least scope of Vulkan 1.0 that holds this one.
pub fn coarse(Scope(mut stages, mut access): Scope) -> Scope {
    let old_stages = [
        (Stage::COPY | Stage::CLEAR | Stage::BLIT, Stage::TRANSFER),
        (Stage::VERTEX_ATTRIBUTE_INPUT, Stage::VERTEX_INPUT),
    ];
    for (new, old) in old_stages {
        if stages.intersects(new) {
            stages = stages & !new | old;
        }
    }
    let old_accesses = [
        (Access::SHADER_STORAGE_READ | Access::SHADER_SAMPLED_READ, Access::SHADER_READ),
        (Access::SHADER_STORAGE_WRITE, Access::SHADER_WRITE),
    ];
    for (new, old) in old_accesses {
        if access.intersects(new) {
            access = access & !new | old;
        }
    }
    Scope(stages, access)
}
