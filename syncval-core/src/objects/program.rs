//! What the shaders of a pipeline, or a group of shader objects, touch together.

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S, ShaderStageFlags as Shaders};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Fingerprint, Objects, PipelineLayout};
use crate::generated::format::format_info;
use crate::input::{DrawSetting, PipelineInfo, ShaderCode, ShaderStage, VertexInput};
use crate::spirv::{Element, Module, Ops, ShaderUse};
use crate::stage::Kind;

/// The kinds of access that one shader stage makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StageKinds {
    pub uniform: Kind,
    pub sampled: Kind,
    pub load: Kind,
    pub store: Kind,
    pub structure: Kind,
    pub descriptor_buffer: Kind,
}

impl StageKinds {
    fn of(shader: Shaders) -> Option<Self> {
        let stage = match shader {
            Shaders::VERTEX => S::VERTEX_SHADER,
            Shaders::TESSELLATION_CONTROL => S::TESSELLATION_CONTROL_SHADER,
            Shaders::TESSELLATION_EVALUATION => S::TESSELLATION_EVALUATION_SHADER,
            Shaders::GEOMETRY => S::GEOMETRY_SHADER,
            Shaders::FRAGMENT => S::FRAGMENT_SHADER,
            Shaders::COMPUTE => S::COMPUTE_SHADER,
            Shaders::TASK_EXT => S::TASK_SHADER_EXT,
            Shaders::MESH_EXT => S::MESH_SHADER_EXT,
            Shaders::RAYGEN_KHR | Shaders::ANY_HIT_KHR | Shaders::CLOSEST_HIT_KHR => {
                S::RAY_TRACING_SHADER_KHR
            }
            Shaders::MISS_KHR | Shaders::INTERSECTION_KHR | Shaders::CALLABLE_KHR => {
                S::RAY_TRACING_SHADER_KHR
            }
            _ => return None,
        };
        Some(Self {
            uniform: Kind::new(stage, A::UNIFORM_READ)?,
            sampled: Kind::new(stage, A::SHADER_SAMPLED_READ)?,
            load: Kind::new(stage, A::SHADER_STORAGE_READ)?,
            store: Kind::new(stage, A::SHADER_STORAGE_WRITE)?,
            structure: Kind::new(stage, A::ACCELERATION_STRUCTURE_READ_KHR)?,
            descriptor_buffer: Kind::new(stage, A::DESCRIPTOR_BUFFER_READ_EXT)?,
        })
    }

    pub fn is_fragment(&self) -> bool {
        self.load.stage() == Kind::INPUT_READ.stage()
    }
}

#[derive(Debug)]
pub struct Shader {
    stage: Shaders,
    /// Or why it is not known.
    usage: Result<ShaderUse, String>,
}

#[derive(Debug)]
pub struct ShaderObject {
    pub shader: Arc<Shader>,
    pub layout: Arc<PipelineLayout>,
}

#[derive(Debug, Default)]
pub struct Pipeline {
    shaders: Vec<Arc<Shader>>,
    layout: Option<Arc<PipelineLayout>>,
    pub settings: Vec<DrawSetting>,
    pub vertex_input: Option<VertexInput>,
    pub fetches: Fetches,
    pub program: Arc<Program>,
}

/// One stage's use of one descriptor, or of any in an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BindingUse {
    pub binding: u32,
    /// `None` if the shader computes it.
    pub element: Option<u32>,
    pub ops: Ops,
    pub components: u8,
    pub certain: bool,
    pub kinds: StageKinds,
}

#[derive(Debug)]
pub struct SetUses {
    pub set: u32,
    pub uses: Vec<BindingUse>,
    /// Equal for programs that use a set alike.
    pub fingerprint: Fingerprint,
    /// That of the set's layout in the pipeline's, if it is known.
    pub layout: Option<Fingerprint>,
}

#[derive(Debug, Default)]
pub struct Program {
    pub sets: Vec<SetUses>,
    /// The offset of an address in the push constants, and what is done through it.
    pub pointers: Vec<(u32, Ops, StageKinds)>,
    pub follows_other_pointers: bool,
    pub vertex_inputs: u64,
    pub fragment_outputs: u32,
    pub early_fragment_tests: bool,
    /// `None` if the topology decides.
    pub emits_polygons: Option<bool>,
    pub feedback_buffers: u32,
    /// What about it cannot be checked.
    pub gaps: Vec<String>,
}

impl Program {
    pub fn link(shaders: &[Arc<Shader>], layout: Option<&PipelineLayout>) -> Self {
        let mut program = Self::default();
        // Only the binding table, which is data, says which of several ray generation shaders runs.
        let certain =
            shaders.iter().filter(|shader| shader.stage == Shaders::RAYGEN_KHR).count() <= 1;
        let mut shaders: Vec<_> = shaders.iter().collect();
        shaders.sort_by_key(|shader| shader.stage);
        for shader in shaders {
            match (&shader.usage, StageKinds::of(shader.stage)) {
                (Ok(usage), Some(kinds)) => program.add(shader.stage, usage, kinds, certain),
                (Err(why), _) => {
                    program.gaps.push(format!("the accesses of a {:?} shader: {why}", shader.stage))
                }
                (_, None) => {
                    program.gaps.push(format!("the accesses of {:?} shaders", shader.stage))
                }
            }
        }
        for set in &mut program.sets {
            set.uses.sort_by_key(|usage| (usage.binding, usage.element));
            set.uses.dedup();
            set.fingerprint = Fingerprint(FxBuildHasher.hash_one((set.set, &set.uses)));
            let layout =
                layout.and_then(|layout| layout.sets.get(set.set as usize)?.layout.as_ref());
            set.layout = layout.map(|layout| layout.fingerprint);
        }
        program
    }

    fn add(&mut self, stage: Shaders, usage: &ShaderUse, kinds: StageKinds, certain: bool) {
        for descriptor in &usage.descriptors {
            let at = self.sets.partition_point(|uses| uses.set < descriptor.set);
            if self.sets.get(at).is_none_or(|uses| uses.set != descriptor.set) {
                let (uses, fingerprint) = Default::default();
                self.sets
                    .insert(at, SetUses { set: descriptor.set, uses, fingerprint, layout: None });
            }
            self.sets[at].uses.push(BindingUse {
                binding: descriptor.binding,
                element: match descriptor.element {
                    Element::Constant(element) => Some(element),
                    Element::Computed => None,
                },
                ops: descriptor.ops,
                components: descriptor.components,
                certain: certain && descriptor.certain,
                kinds,
            });
        }
        self.pointers.extend(
            usage.pointers.iter().map(|pointer| (pointer.push_constant_offset, pointer.ops, kinds)),
        );
        self.follows_other_pointers |= usage.untraced_pointers;
        if usage.untraced_descriptors {
            self.gaps.push(format!("some descriptors of a {stage:?} shader, which it uses in a way that cannot be followed"));
        }
        self.emits_polygons = usage.emits_polygons.or(self.emits_polygons);
        self.feedback_buffers |= usage.transform_feedback_buffers;
        match stage {
            Shaders::VERTEX => self.vertex_inputs = usage.input_locations,
            Shaders::FRAGMENT => {
                self.fragment_outputs = usage.output_locations;
                self.early_fragment_tests = usage.early_fragment_tests;
            }
            _ => {}
        }
    }
}

/// What a draw reads of each element of one vertex binding.
#[derive(Clone, Copy, Debug)]
pub struct Fetch {
    pub binding: u32,
    /// From the start of the first attribute to the end of the last.
    pub bytes: (u64, u64),
    /// The divisor, if it advances by instance.
    pub per_instance: Option<u32>,
}

pub type Fetches = SmallVec<[Fetch; 4]>;

/// The bindings behind the attributes that a shader reads, whose locations are `inputs`.
pub fn fetches(input: &VertexInput, inputs: u64) -> Fetches {
    let fetch = |binding: &crate::input::VertexBinding| {
        let read = input.attributes.iter().filter(|attribute| {
            attribute.binding == binding.binding
                && inputs.checked_shr(attribute.location).is_none_or(|bits| bits & 1 != 0)
        });
        let bytes = read.map(|attribute| {
            let size =
                format_info(attribute.format.as_raw()).map_or(1, |format| format.block_bytes);
            (u64::from(attribute.offset), u64::from(attribute.offset) + u64::from(size))
        });
        Some(Fetch {
            binding: binding.binding,
            bytes: bytes.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?,
            per_instance: (binding.rate == vk::VertexInputRate::INSTANCE)
                .then_some(binding.divisor),
        })
    };
    input.bindings.iter().filter_map(fetch).collect()
}

impl Objects {
    pub fn shader(&self, stage: &ShaderStage) -> Arc<Shader> {
        let entry_point = |module: &Result<Module, String>| {
            let module = module.as_ref().map_err(String::clone)?;
            module
                .entry_point(&stage.entry_point, stage.stage, &stage.specialization)
                .map_err(|error| error.to_string())
        };
        let usage = match &stage.code {
            ShaderCode::Module(module) => match self.modules.find(*module) {
                Some(module) => entry_point(module),
                None => Err("its module is unknown or destroyed".to_owned()),
            },
            ShaderCode::Inline(words) => {
                entry_point(&Module::parse(words).map_err(|error| error.to_string()))
            }
            ShaderCode::Opaque => Err("it was not given as SPIR-V".to_owned()),
        };
        Arc::new(Shader { stage: stage.stage, usage })
    }

    pub fn pipeline(&self, info: PipelineInfo) -> Pipeline {
        /// Libraries can hold libraries, so a few calls could otherwise ask for any number.
        const MOST_PARTS: usize = 1 << 16;
        let mut pipeline = Pipeline {
            shaders: info.stages.iter().map(|stage| self.shader(stage)).collect(),
            layout: self.layouts.find(info.layout).cloned(),
            settings: info.settings,
            vertex_input: info.vertex_input,
            ..Pipeline::default()
        };
        let mut complete = true;
        for library in info.libraries {
            match self.pipelines.find(library) {
                Some(library) if pipeline.shaders.len() + pipeline.settings.len() < MOST_PARTS => {
                    pipeline.shaders.extend_from_slice(&library.shaders);
                    pipeline.settings.extend_from_slice(&library.settings);
                    pipeline.vertex_input =
                        pipeline.vertex_input.or_else(|| library.vertex_input.clone());
                    pipeline.layout = pipeline.layout.or_else(|| library.layout.clone());
                }
                _ => complete = false,
            }
        }
        let mut program = Program::link(&pipeline.shaders, pipeline.layout.as_deref());
        if !complete {
            program
                .gaps
                .push("the part of a pipeline that comes from an unknown library".to_owned());
        }
        if let Some(input) = &pipeline.vertex_input {
            pipeline.fetches = fetches(input, program.vertex_inputs);
        }
        Pipeline { program: Arc::new(program), ..pipeline }
    }
}
