//! Rewriting the shaders of a pipeline or a shader object, and what is then known of it.

use std::ffi::CStr;
use std::panic::{UnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashMap;
use syncval_spirv::edit::Reason;
use syncval_spirv::exact::{self, Instrumented, Options};
use syncval_spirv::log::Sites;
use syncval_spirv::races;

use super::event_logs::Sampler;
use super::{Instrumentation, Widened};
use crate::lock;

type Rewritten = Result<Arc<Instrumented>, String>;

/// The app's code, and each entry point's that has been rewritten.
pub(crate) struct Module {
    words: Vec<u32>,
    rewritten: Mutex<FxHashMap<(vk::ShaderStageFlags, String), Rewritten>>,
}

impl Module {
    pub(crate) fn new(words: Vec<u32>) -> Arc<Self> {
        Arc::new(Self { words, rewritten: Mutex::default() })
    }

    fn rewrite(&self, stage: vk::ShaderStageFlags, entry: &str, options: &Options) -> Rewritten {
        let instrument =
            || guarded(|| exact::instrument(&self.words, entry, stage, options)).map(Arc::new);
        lock(&self.rewritten).entry((stage, entry.into())).or_insert_with(instrument).clone()
    }
}

fn guarded<T>(rewrite: impl FnOnce() -> Result<T, Reason> + UnwindSafe) -> Result<T, String> {
    match catch_unwind(rewrite) {
        Ok(outcome) => outcome.map_err(|reason| reason.to_string()),
        Err(_) => Err("the rewriter panicked, which is a bug in syncval".into()),
    }
}

/// Why the accesses of some commands are not logged.
#[derive(Clone, PartialEq)]
pub(crate) struct Fallback {
    pub(super) reason: Arc<str>,
    /// The pipeline or shader object at fault, if any.
    object: Option<(vk::ObjectType, u64)>,
}

impl Fallback {
    pub(crate) fn new(reason: impl Into<Arc<str>>) -> Self {
        Self { reason: reason.into(), object: None }
    }

    /// What is named as unchecked.
    pub(crate) fn notice(&self) -> String {
        let whose = match self.object {
            Some((vk::ObjectType::PIPELINE, raw)) => format!("VkPipeline {raw:#x} and any like it"),
            Some((_, raw)) => format!("VkShaderEXT {raw:#x} and any like it"),
            None => "some shaders".into(),
        };
        format!("the real accesses of {whose}, for which assumed ranges stand: {}", self.reason)
    }
}

/// The shaders that a pipeline, or some shader objects, run together.
#[derive(Clone, Default)]
pub(crate) struct Program {
    /// `None` if no shader was rewritten, so that none needs a header's address.
    pub(super) layout: Option<Arc<Widened>>,
    /// Of the shaders that were rewritten.
    pub(super) sites: Vec<Arc<Sites>>,
    /// Of those that log their events too.
    pub(super) samplers: Vec<Arc<Sampler>>,
    /// Why one that should does not.
    pub(super) no_events: Option<Arc<str>>,
    /// If one shader cannot log, none does.
    pub(super) fallback: Option<Fallback>,
}

impl Program {
    pub(crate) fn unlogged(reason: impl Into<Arc<str>>) -> Self {
        Self { fallback: Some(Fallback::new(reason)), ..Self::default() }
    }

    pub(crate) fn is_rewritten(&self) -> bool {
        self.layout.is_some()
    }

    /// The driver has failed on the rewritten code, and is given the app's.
    pub(crate) fn reject(&mut self, error: vk::Result) {
        if self.is_rewritten() {
            *self = Self::unlogged(format!("the driver rejected the rewritten code ({error:?})"));
        }
    }

    pub(crate) fn link(&mut self, part: &Self) {
        self.layout = self.layout.take().or_else(|| part.layout.clone());
        self.sites.extend(part.sites.iter().cloned());
        self.samplers.extend(part.samplers.iter().cloned());
        self.no_events = self.no_events.take().or_else(|| part.no_events.clone());
        self.fallback = self.fallback.take().or_else(|| part.fallback.clone());
    }

    /// Gives it the handle that a notice will name.
    pub(crate) fn of<T: vk::Handle>(mut self, handle: T) -> Arc<Self> {
        if let Some(fallback) = &mut self.fallback {
            fallback.object = Some((T::TYPE, handle.as_raw()));
        }
        Arc::new(self)
    }
}

/// The shaders of one create info, which are all rewritten or all left alone.
pub(crate) struct Rewriting<'a> {
    instrumentation: &'a Instrumentation,
    layout: Arc<Widened>,
    /// Each with its place among the create info's stages.
    code: Vec<(usize, Arc<Instrumented>)>,
    samplers: Vec<Arc<Sampler>>,
    no_events: Option<Arc<str>>,
}

impl<'a> Rewriting<'a> {
    /// `is_part` says that other shaders, which are not known yet, will run with these.
    pub(crate) fn new(
        instrumentation: &'a Instrumentation,
        layout: Arc<Widened>,
        is_part: bool,
    ) -> Result<Self, String> {
        if is_part && layout.is_full {
            // Another part might read the tail, and these would take its value for an address.
            return Err(format!(
                "its shaders are compiled apart, and its push constant ranges reach past byte {}, \
                 where the log's address goes",
                instrumentation.driver.tail_offset()
            ));
        }
        Ok(Self {
            instrumentation,
            layout,
            code: Vec::new(),
            samplers: Vec::new(),
            no_events: None,
        })
    }

    pub(crate) fn add(
        &mut self,
        place: usize,
        module: &Module,
        stage: vk::ShaderStageFlags,
        entry: &CStr,
        constants: &[(u32, u64)],
    ) -> Result<(), String> {
        let (driver, entry) = (&self.instrumentation.driver, entry.to_string_lossy());
        let blame =
            |reason| format!("its {stage:?} shader `{entry}` cannot be rewritten: {reason}");
        let options = Options::new(driver.tail_offset()).int64(driver.abilities.int64);
        let mut sampler = None;
        let code = if self.instrumentation.event_logs.is_some() && races::STAGES.contains(stage) {
            // This code holds for one specialization, so it is not kept for other pipelines.
            let instrument =
                || races::instrument(&module.words, &entry, stage, constants, &options);
            let races::Instrumented { exact, program, .. } = guarded(instrument).map_err(blame)?;
            match program {
                Ok(program) => sampler = program.map(Sampler::new),
                Err(reason) => self.no_events = Some(reason.to_string().into()),
            }
            Arc::new(exact)
        } else {
            module.rewrite(stage, &entry, &options).map_err(blame)?
        };
        if code.sites.is_empty() && sampler.is_none() {
            return Ok(());
        }
        if !driver.abilities.writers.contains(stage) {
            return Err(blame("this device cannot write to memory in that stage".into()));
        }
        self.code.push((place, code));
        self.samplers.extend(sampler);
        Ok(())
    }

    /// The new code of each stage that has any, by its place.
    pub(crate) fn code(&self) -> impl Iterator<Item = (usize, &[u32])> {
        self.code.iter().map(|(place, code)| (*place, &code.words[..]))
    }

    pub(crate) fn program(&self) -> Program {
        Program {
            layout: (!self.code.is_empty()).then(|| self.layout.clone()),
            sites: self.code.iter().map(|(_, code)| code.sites.clone()).collect(),
            samplers: self.samplers.clone(),
            no_events: self.no_events.clone(),
            fallback: None,
        }
    }
}
