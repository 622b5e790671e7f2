//! Shader modules, and what each entry point was found to do.
//!
//! Many pipelines share one shader, whether through one module, a new module each, or inline code.
//! So both the parse and the analysis are remembered by the code's digest.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use syncval_spirv::analysis::{Analysis, Module};

use super::SharedTable;
use crate::base::Saving;
use crate::input::{ShaderCode, ShaderStage};

#[derive(Debug)]
pub struct Shader {
    pub(super) stage: vk::ShaderStageFlags,
    pub(super) entry_point: String,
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

type EntryPoint = (Digest, vk::ShaderStageFlags, String);

/// The analyses of one entry point, by as much of their constants as they hang on.
#[derive(Debug, Default)]
struct Variants {
    deciding_constants: FxHashSet<u32>,
    known: FxHashMap<Vec<(u32, u64)>, Arc<Shader>>,
}

impl Variants {
    /// An old key stays true as more constants turn out to decide: it has come to mean less.
    fn key(&self, constants: &[(u32, u64)]) -> Vec<(u32, u64)> {
        let blur = |&(id, value): &(u32, u64)| {
            (id, if self.deciding_constants.contains(&id) { value } else { value.min(2) })
        };
        constants.iter().map(blur).collect()
    }

    fn insert(&mut self, constants: &[(u32, u64)], shader: Arc<Shader>) {
        match &shader.usage {
            Ok(analysis) => self.deciding_constants.extend(&analysis.deciding_constants),
            Err(_) => self.deciding_constants.extend(constants.iter().map(|&(id, _)| id)),
        }
        self.known.insert(self.key(constants), shader);
    }
}

#[derive(Debug, Default)]
pub struct Shaders {
    saving: Saving,
    modules: SharedTable<Code>,
    parsed: FxHashMap<Digest, Code>,
    analysed: FxHashMap<EntryPoint, Variants>,
    /// How many variants those hold.
    analyses: usize,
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
        let shader = |usage| Arc::new(Shader { stage, entry_point: entry_point.clone(), usage });
        let unknown = |why: &str| shader(Err(why.to_owned()));
        let code = match &given.code {
            ShaderCode::Module(module) => match self.modules.find(*module) {
                Some(code) => Code::clone(code),
                None => return unknown("its module is unknown or destroyed"),
            },
            ShaderCode::Inline(words) => self.parse(words),
            ShaderCode::Opaque => return unknown("it was not given as SPIR-V"),
        };
        if self.analyses >= Self::MOST_ANALYSED || !self.saving.is_on() {
            self.analysed.clear();
            self.analyses = 0;
        }
        let variants = self.analysed.entry((code.digest, stage, entry_point.clone())).or_default();
        if let Some(shader) = variants.known.get(&variants.key(specialization)) {
            return shader.clone();
        }
        let shader = match &*code.module {
            Ok(module) => {
                let usage = module.analyse(entry_point, stage, specialization);
                shader(usage.map_err(|error| error.to_string()))
            }
            Err(why) => unknown(why),
        };
        variants.insert(specialization, shader.clone());
        self.analyses += 1;
        shader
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::test_random::Random;

    #[test]
    fn a_shared_analysis_is_the_one_that_its_constants_would_get() {
        let bytes = include_bytes!("../../../syncval-spirv/tests/shaders/constants.comp.spv");
        let words = ash::util::read_spv(&mut std::io::Cursor::new(bytes)).unwrap();
        let [mut shared, mut afresh] = [Saving::On, Saving::Off].map(Shaders::new);
        let mut random = Random::new(0);
        for seed in 0..300 {
            let values = [random.below(4), random.below(4), random.below(4), seed];
            let given = ShaderStage {
                stage: vk::ShaderStageFlags::COMPUTE,
                code: ShaderCode::Inline(words.clone()),
                entry_point: "main".into(),
                specialization: (0..).zip(values).collect(),
            };
            let [shared, afresh] = [&mut shared, &mut afresh].map(|it| it.analyse(&given));
            assert_eq!(shared.usage, afresh.usage, "with the constants {values:?}");
        }
        assert!(shared.analyses <= 4 * 4 * 3 + 2, "the seed drew {} analyses", shared.analyses);
    }
}
