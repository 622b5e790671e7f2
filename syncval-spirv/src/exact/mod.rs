//! Rewrites a shader so that it logs what it touches, in the format of [`crate::log`].
//!
//! The cost of a logged access is its memory operations, so the pass logs as seldom as it can:
//!
//! - An access sets one bit, for its index or address. Its size, padding and constant offset are
//!   known from the code, and are added on the host.
//! - Accesses in one straight run of code that hang on the same value share that bit, whatever they
//!   touch. `c[i] = a[i] + b[i + 1]` logs `i` once.
//! - An access that hangs on no value sets a flag in a register. The flags are logged together as
//!   the invocation ends.
//!
//! The new code needs `bufferDeviceAddress`, and the stores-and-atomics feature of its stage. Where
//! `vulkanMemoryModel` is on, it needs `vulkanMemoryModelDeviceScope` too.

mod emit;
mod plan;
mod record;
mod uses;
mod values;

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxBuildHasher, FxHashMap};
use spirv::Capability;

use crate::edit::{Editor, Module, Places, Reason};
use crate::log::Sites;
use crate::log::sites::{Binding, Probe};
use emit::Emitter;
use plan::Logged;

/// The most places where one shader logs. A driver would take minutes to compile as many.
const MOST_PROBES: usize = 1 << 14;

/// How shaders are rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// Where in the push constants the device address of the command's header is. While that is
    /// zero, nothing is logged.
    pub push_constant_offset: u32,
    /// Whether the feature `shaderInt64` is on. It is needed only to log device addresses in a
    /// shader that stores 8- or 16-bit types without computing with them.
    pub int64: bool,
}

impl Options {
    /// The offset must be a multiple of eight.
    pub fn new(push_constant_offset: u32) -> Self {
        Self { push_constant_offset, int64: false }
    }

    /// With [`int64`](field@Self::int64) set so.
    pub fn int64(self, int64: bool) -> Self {
        Self { int64, ..self }
    }
}

/// A rewritten shader.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Instrumented {
    /// A module with just the one entry point. If `sites` is empty, it is the app's own.
    pub words: Vec<u32>,
    /// What its log means.
    pub sites: Arc<Sites>,
}

/// Rewrites one entry point. The result holds for any specialization, and beside any other stages.
pub fn instrument(
    words: &[u32],
    entry: &str,
    stage: vk::ShaderStageFlags,
    options: &Options,
) -> Result<Instrumented, Reason> {
    let module = Module::parse(words, entry, stage)?;
    let mut editor = Editor::new(&module);
    let places = Places::follow(&mut editor, &[]);
    let sites = Arc::new(pass(&mut editor, &places, options)?);
    let words = if sites.is_empty() { words.to_vec() } else { editor.finish()? };
    Ok(Instrumented { words, sites })
}

/// Adds the logging to an editor, in which other passes may follow.
pub(crate) fn pass(
    editor: &mut Editor,
    places: &Places,
    options: &Options,
) -> Result<Sites, Reason> {
    let module = editor.module();
    if module.has_capability(Capability::UntypedPointersKHR) {
        return Err(Reason::Unsupported("untyped pointers"));
    }
    editor.push_address(options.push_constant_offset)?;
    let plans = plan::plan(module, places)?;
    Reason::check_size(plans.len(), MOST_PROBES, "places to log")?;
    if plans.is_empty() {
        return Ok(Sites::default());
    }

    let shader = (module.instructions(), module.entry_function(), module.stage());
    let first = FxBuildHasher.hash_one(shader) as u32;
    let mut emitter = Emitter::new(editor, first);
    let (mut probes, mut flags) = (Numbered::default(), Numbered::default());
    for plan in plans {
        match plan.logged {
            Logged::Flag => emitter.flag(editor, plan.at, flags.number(plan.parts)),
            Logged::Value(value) => {
                emitter.probe(editor, plan.at, probes.number(plan.parts), &value)
            }
        }
    }
    emitter.log_flags(editor, probes.list.len() as u32);
    if editor.adds_int64() && !options.int64 {
        return Err(Reason::Unsupported("addresses of 8- or 16-bit data, and shaderInt64 is off"));
    }
    let bindings = places.variables().iter().map(|variable| {
        let (set, binding) = variable.binding?;
        Some(Binding { set, binding, name: module.variable_name(variable.id, None) })
    });
    Ok(Sites { first, probes: probes.list, flags: flags.list, bindings: bindings.collect() })
}

/// Gives equal probes one number, and so the same pages. Unrolled loops make many.
#[derive(Default)]
struct Numbered {
    list: Vec<Probe>,
    /// The numbers, by a hash of their probes' sites.
    alike: FxHashMap<u64, Vec<u32>>,
}

impl Numbered {
    fn number(&mut self, probe: Probe) -> u32 {
        let sites: Vec<_> = probe.iter().map(|part| &part.site).collect();
        let alike = self.alike.entry(FxBuildHasher.hash_one(sites)).or_default();
        let mut recent = alike.iter().rev().take(64).copied();
        recent.find(|&number| self.list[number as usize] == probe).unwrap_or_else(|| {
            alike.push(self.list.len() as u32);
            self.list.push(probe);
            self.list.len() as u32 - 1
        })
    }
}
