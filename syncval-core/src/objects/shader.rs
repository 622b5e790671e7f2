//! Shader modules, and what each entry point was found to do.
//!
//! Many pipelines share one shader, whether through one module, a new module each, or inline code.
//! So both the parse and the analysis are remembered by the code's digest.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use syncval_spirv::analysis::{Analysis, Module};

use super::SharedTable;
use crate::base::Saving;
use crate::input::{ShaderCode, ShaderStage};

#[derive(Debug)]
pub struct Shader {
    pub(super) stage: vk::ShaderStageFlags,
    /// Or why it is not known.
    pub(super) usage: Result<Analysis, String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Digest(u64);

#[derive(Clone, Debug)]
struct Code {
    digest: Digest,
    /// One that could not be read is kept as the reason why.
    module: Arc<Result<Module, String>>,
}

/// All that an analysis hangs on: the code, the stage, the entry point and the constants.
type Variant = (Digest, vk::ShaderStageFlags, String, Vec<(u32, u64)>);

#[derive(Debug, Default)]
pub struct Shaders {
    saving: Saving,
    modules: SharedTable<Code>,
    parsed: FxHashMap<Digest, Code>,
    analysed: FxHashMap<Variant, Arc<Shader>>,
}

impl Shaders {
    /// A parsed module is about as large as its code, and may outlive its handle here.
    const MOST_PARSED: usize = 32;
    const MOST_ANALYSED: usize = 1 << 14;

    pub fn new(saving: Saving) -> Self {
        Self { saving, ..Self::default() }
    }

    /// Fails with the reason why the code cannot be read.
    pub fn add_module(&mut self, handle: vk::ShaderModule, words: &[u32]) -> Result<(), String> {
        let code = self.parse(words);
        let result = (*code.module).as_ref().map(drop).map_err(String::clone);
        self.modules.insert(handle, code);
        result
    }

    pub fn remove_module(&mut self, handle: u64) {
        self.modules.remove(handle);
    }

    pub fn analyse(&mut self, given: &ShaderStage) -> Arc<Shader> {
        let ShaderStage { stage, ref entry_point, ref specialization, .. } = *given;
        let unknown = |why: &str| Arc::new(Shader { stage, usage: Err(why.to_owned()) });
        let code = match &given.code {
            ShaderCode::Module(module) => match self.modules.find(*module) {
                Some(code) => Code::clone(code),
                None => return unknown("its module is unknown or destroyed"),
            },
            ShaderCode::Inline(words) => self.parse(words),
            ShaderCode::Opaque => return unknown("it was not given as SPIR-V"),
        };
        if self.analysed.len() >= Self::MOST_ANALYSED || !self.saving.is_on() {
            self.analysed.clear();
        }
        let analyse = || match &*code.module {
            Ok(module) => {
                let usage = module.analyse(entry_point, stage, specialization);
                Arc::new(Shader { stage, usage: usage.map_err(|error| error.to_string()) })
            }
            Err(why) => unknown(why),
        };
        let variant = (code.digest, stage, entry_point.clone(), specialization.clone());
        self.analysed.entry(variant).or_insert_with(analyse).clone()
    }

    fn parse(&mut self, words: &[u32]) -> Code {
        let mut hasher = DefaultHasher::new();
        words.hash(&mut hasher);
        let digest = Digest(hasher.finish());
        if self.parsed.len() >= Self::MOST_PARSED || !self.saving.is_on() {
            self.parsed.clear();
        }
        let module = || Arc::new(Module::parse(words).map_err(|error| error.to_string()));
        self.parsed.entry(digest).or_insert_with(|| Code { digest, module: module() }).clone()
    }
}
