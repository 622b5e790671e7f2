//! Gives dependencies the masks that a checker's fixes ask for.

use std::env;
use std::fmt::Debug;
use std::sync::LazyLock;

use ash::vk::{AccessFlags2 as Access, PipelineStageFlags2 as Stage};

use super::sites::{Masks, give_up};

/// Masks to look for, and what they become.
static CHANGES: LazyLock<Vec<[Masks; 2]>> = LazyLock::new(|| {
    let text = env::var("SYNCVAL_MEND").unwrap_or_default();
    let change = |line: &str| {
        let (from, to) = line.split_once(" -> ")?;
        Some([parse(from)?, parse(to)?])
    };
    let malformed = |line| give_up(format!("SYNCVAL_MEND has the malformed line {line:?}"));
    text.lines().map(|line| change(line).unwrap_or_else(|| malformed(line))).collect()
});

/// A call of Vulkan 1.0 takes the coarser bits that it has.
pub fn changes(is_old: bool) -> impl Iterator<Item = (Masks, Masks)> {
    CHANGES.iter().map(move |&[from, to]| {
        let old = Masks {
            src_stage: old_stages(to.src_stage),
            src_access: old_access(to.src_access),
            dst_stage: old_stages(to.dst_stage),
            dst_access: old_access(to.dst_access),
        };
        (from, if is_old { old } else { to })
    })
}

/// `masks` after each change in turn.
pub fn mended(masks: Masks, is_old: bool) -> Masks {
    changes(is_old).fold(masks, |masks, (from, to)| if masks == from { to } else { masks })
}

fn old_stages(stages: Stage) -> Stage {
    let coarser = [
        (Stage::COPY | Stage::BLIT | Stage::RESOLVE | Stage::CLEAR, Stage::TRANSFER),
        (Stage::INDEX_INPUT | Stage::VERTEX_ATTRIBUTE_INPUT, Stage::VERTEX_INPUT),
    ];
    coarser
        .iter()
        .fold(stages, |all, &(new, old)| if all.intersects(new) { all & !new | old } else { all })
}

fn old_access(access: Access) -> Access {
    let coarser = [
        (Access::SHADER_SAMPLED_READ | Access::SHADER_STORAGE_READ, Access::SHADER_READ),
        (Access::SHADER_STORAGE_WRITE, Access::SHADER_WRITE),
    ];
    coarser
        .iter()
        .fold(access, |all, &(new, old)| if all.intersects(new) { all & !new | old } else { all })
}

fn parse(text: &str) -> Option<Masks> {
    let [src_stage, src_access, dst_stage, dst_access] = text.split(',').collect::<Vec<_>>()[..]
    else {
        return None;
    };
    Some(Masks {
        src_stage: mask(src_stage, Stage::from_raw)?,
        src_access: mask(src_access, Access::from_raw)?,
        dst_stage: mask(dst_stage, Stage::from_raw)?,
        dst_access: mask(dst_access, Access::from_raw)?,
    })
}

/// From `COPY | BLIT`, or `NONE`.
fn mask<T: Debug>(names: &str, from_raw: fn(u64) -> T) -> Option<T> {
    let bit = |name| (0..64).map(|at| 1 << at).find(|&bit| format!("{:?}", from_raw(bit)) == name);
    let mut names = names.split('|').map(str::trim).filter(|&name| name != "NONE");
    names.try_fold(0, |all, name| Some(all | bit(name)?)).map(from_raw)
}
