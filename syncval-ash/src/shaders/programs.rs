//! Rewriting the shaders of a pipeline or a shader object, and what is then known of it.

use std::ffi::CStr;
use std::panic::catch_unwind;
use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashMap;
use syncval_spirv::exact::{self, Instrumented};
use syncval_spirv::log::Sites;

use super::{Driver, Instrumentation, Widened};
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

    fn rewrite(&self, stage: vk::ShaderStageFlags, entry: &str, driver: &Driver) -> Rewritten {
        let instrument = || {
            let options = exact::Options::new(driver.tail_offset()).int64(driver.abilities.int64);
            match catch_unwind(|| exact::instrument(&self.words, entry, stage, &options)) {
                Ok(outcome) => outcome.map(Arc::new).map_err(|reason| reason.to_string()),
                Err(_) => Err("the rewriter panicked, which is a bug in syncval".into()),
            }
        };
        lock(&self.rewritten).entry((stage, entry.into())).or_insert_with(instrument).clone()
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
        Ok(Self { instrumentation, layout, code: Vec::new() })
    }

    pub(crate) fn add(
        &mut self,
        place: usize,
        module: &Module,
        stage: vk::ShaderStageFlags,
        entry: &CStr,
    ) -> Result<(), String> {
        let (driver, entry) = (&self.instrumentation.driver, entry.to_string_lossy());
        let blame =
            |reason| format!("its {stage:?} shader `{entry}` cannot be rewritten: {reason}");
        let code = module.rewrite(stage, &entry, driver).map_err(blame)?;
        if code.sites.is_empty() {
            return Ok(());
        }
        if !driver.abilities.writers.contains(stage) {
            return Err(blame("this device cannot write to memory in that stage".into()));
        }
        self.code.push((place, code));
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
            fallback: None,
        }
    }
}
