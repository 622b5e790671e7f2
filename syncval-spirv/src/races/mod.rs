//! Makes a compute, task or mesh shader log its accesses and barriers, for [`syncval_races`] to judge.
//!
//! [`instrument`] rewrites a shader and describes it in a [`Program`]. For each run, the host gives
//! the program a log that starts with a [`preamble`](Quota::preamble). Afterwards it copies that
//! into a [`Recording`], which is [decoded](Recording::decode) against what was bound.

mod align;
mod constants;
mod decode;
mod digest;
mod format;
mod inject;
mod probe;
mod program;
mod ration;
mod sample;
mod semantics;
mod shape;
mod shared;
mod survey;

use std::sync::Arc;

use ash::vk;
use spirv::StorageClass;

pub use decode::{Bound, Decoded, Memory, Reached, Side};
pub use format::{ADDRESS_IN_HEADER, Quota, Recording};
pub use program::Program;

use crate::edit::{Editor, Module, Places, Reason};
use crate::exact;

/// The stages whose invocations come in workgroups.
pub const STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::from_raw(
    vk::ShaderStageFlags::COMPUTE.as_raw()
        | vk::ShaderStageFlags::TASK_EXT.as_raw()
        | vk::ShaderStageFlags::MESH_EXT.as_raw(),
);

/// A shader that logs its footprint and, if it can, its events.
#[derive(Debug)]
#[non_exhaustive]
pub struct Instrumented {
    /// The new module, and the sites of its footprint.
    pub exact: exact::Instrumented,
    /// What decodes its events, or why it logs none. `None` if it writes nothing that could race.
    pub program: Result<Option<Arc<Program>>, Reason>,
}

/// Does all that [`exact::instrument`] does, and logs events too. The result suits only these values
/// of specialization constants, which are given by constant id. It needs Vulkan 1.1.
pub fn instrument(
    words: &[u32],
    entry: &str,
    stage: vk::ShaderStageFlags,
    specialization: &[(u32, u64)],
    options: &exact::Options,
) -> Result<Instrumented, Reason> {
    let program = match rewrite(words, entry, stage, specialization, options) {
        Ok(Some((exact, program))) => {
            return Ok(Instrumented { exact, program: Ok(Some(Arc::new(program))) });
        }
        Ok(None) => Ok(None),
        Err(reason) => Err(reason),
    };
    Ok(Instrumented { exact: exact::instrument(words, entry, stage, options)?, program })
}

fn rewrite(
    words: &[u32],
    entry: &str,
    stage: vk::ShaderStageFlags,
    specialization: &[(u32, u64)],
    options: &exact::Options,
) -> Result<Option<(exact::Instrumented, Program)>, Reason> {
    if !STAGES.contains(stage) {
        return Ok(None);
    }
    let mut module = Module::parse(words, entry, stage)?;
    let workgroup_size = constants::specialize(&mut module, specialization)?;
    shared::lay_out(&mut module);
    let mut editor = Editor::new(&module);
    let also = [StorageClass::Workgroup, StorageClass::TaskPayloadWorkgroupEXT];
    let places = Places::follow(&mut editor, &also);
    let Some(survey) = survey::survey(&module, &places, workgroup_size)? else { return Ok(None) };
    let sites = Arc::new(exact::pass(&mut editor, &places, options)?);
    inject::inject(&mut editor, &survey);
    Ok(Some((exact::Instrumented { words: editor.finish()?, sites }, survey.program)))
}
