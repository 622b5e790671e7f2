//! What the shaders of a pipeline, or a group of shader objects, touch together.

use std::hash::BuildHasher;
use std::sync::Arc;

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S, ShaderStageFlags as Shaders};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use syncval_spirv::analysis::{AddressDetail, Analysis, Element, Ops, SamplerSource, UseDetail};

use super::{Fingerprint, Id, Objects, ProgramStage, Shader};
use crate::base::Kind;
use crate::generated::format::format_info;
use crate::input::{DrawSetting, PipelineInfo, VertexInput};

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
    pub fn of(shader: Shaders) -> Option<Self> {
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

/// The programs of the shader objects that have been bound together.
pub(super) type Linked = FxHashMap<SmallVec<[Id<Arc<Shader>>; 4]>, Arc<Program>>;

#[derive(Debug, Default)]
pub struct Pipeline {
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
    pub detail: UseDetail,
}

#[derive(Debug)]
pub struct SetUses {
    pub set: u32,
    pub uses: Vec<BindingUse>,
    /// The other sets that hold samplers for its images.
    pub sampler_sets: SmallVec<[u32; 2]>,
    /// Equal for programs that use a set alike.
    pub fingerprint: Fingerprint,
}

/// A descriptor that some stage uses, or any in an array. It may be a sampler.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SetReach {
    pub set: u32,
    pub binding: u32,
    /// `None` if the shader computes it.
    pub element: Option<u32>,
    pub certain: bool,
}

#[derive(Debug, Default)]
pub struct Program {
    /// Null for shader objects.
    pub(super) pipeline: vk::Pipeline,
    pub(super) stages: Vec<ProgramStage>,
    pub sets: Vec<SetUses>,
    pub reach: Vec<SetReach>,
    /// The offset of an address in the push constants, and what is done through it.
    pub pointers: Vec<(u32, Ops, StageKinds)>,
    pub follows_other_pointers: bool,
    /// What may hold of a stage's accesses through addresses, if anything does.
    pub address_details: Vec<(StageKinds, AddressDetail)>,
    pub vertex_inputs: u64,
    pub fragment_outputs: u32,
    pub early_fragment_tests: bool,
    /// `None` if the topology decides.
    pub emits_polygons: Option<bool>,
    pub feedback_buffers: u32,
    /// The bytes that one vertex takes in each of those that says.
    pub feedback_strides: Vec<(u32, u32)>,
    /// A shader after the vertex shader decides how many primitives there are.
    pub makes_primitives: bool,
    /// What about it cannot be checked.
    pub gaps: Vec<String>,
}

impl Program {
    fn link(pipeline: vk::Pipeline, mut stages: Vec<ProgramStage>) -> Self {
        let mut program = Self { pipeline, ..Self::default() };
        // Only the binding table, which is data, says which of several ray generation shaders runs.
        let certain = stages.iter().filter(|it| it.stage() == Shaders::RAYGEN_KHR).count() <= 1;
        stages.sort_by_key(ProgramStage::stage);
        for ProgramStage { shader, .. } in &stages {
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
        program.reach.sort_unstable();
        program.reach.dedup();
        for set in &mut program.sets {
            set.uses.sort_by_key(|usage| (usage.binding, usage.element));
            set.uses.dedup();
            for sampling in set.uses.iter().filter_map(|usage| usage.detail.levels.sampled) {
                if let SamplerSource::Separate { set: other, .. } = sampling.sampler
                    && other != set.set
                    && !set.sampler_sets.contains(&other)
                {
                    set.sampler_sets.push(other);
                }
            }
            set.fingerprint = Fingerprint(FxBuildHasher.hash_one((set.set, &set.uses)));
        }
        Self { stages, ..program }
    }

    fn add(&mut self, stage: Shaders, analysis: &Analysis, kinds: StageKinds, certain: bool) {
        let usage = &analysis.usage;
        self.reach.extend(usage.descriptors.iter().chain(&analysis.samplers).map(|it| SetReach {
            set: it.set,
            binding: it.binding,
            element: constant(it.element),
            certain: certain && it.certain,
        }));
        for (descriptor, &detail) in usage.descriptors.iter().zip(&analysis.details) {
            let at = self.sets.partition_point(|uses| uses.set < descriptor.set);
            if self.sets.get(at).is_none_or(|uses| uses.set != descriptor.set) {
                let (uses, sampler_sets, fingerprint) = Default::default();
                self.sets
                    .insert(at, SetUses { set: descriptor.set, uses, sampler_sets, fingerprint });
            }
            self.sets[at].uses.push(BindingUse {
                binding: descriptor.binding,
                element: constant(descriptor.element),
                ops: descriptor.ops,
                components: descriptor.components,
                certain: certain && descriptor.certain,
                kinds,
                detail,
            });
        }
        self.pointers.extend(
            usage.pointers.iter().map(|pointer| (pointer.push_constant_offset, pointer.ops, kinds)),
        );
        if analysis.address_detail != AddressDetail::default() {
            self.address_details.push((kinds, analysis.address_detail));
        }
        self.follows_other_pointers |= usage.untraced_pointers;
        if usage.untraced_descriptors {
            self.gaps.push(format!("some descriptors of a {stage:?} shader, which it uses in a way that cannot be followed"));
        }
        self.emits_polygons = usage.emits_polygons.or(self.emits_polygons);
        self.feedback_buffers |= usage.transform_feedback_buffers;
        self.feedback_strides.extend(&analysis.feedback_strides);
        self.makes_primitives |= !matches!(stage, Shaders::VERTEX | Shaders::FRAGMENT);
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

fn constant(element: Element) -> Option<u32> {
    match element {
        Element::Constant(element) => Some(element),
        Element::Computed => None,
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
    /// What the shader objects do together. `None` if there are none, or one is unknown.
    pub fn link(&self, handles: &[vk::ShaderEXT]) -> Option<Arc<Program>> {
        /// More combinations than this are linked again.
        const MOST_LINKED: usize = 1 << 14;
        let ids = handles.iter().map(|&handle| self.shader_objects.id(handle));
        let ids = ids.collect::<Option<SmallVec<_>>>().filter(|ids| !ids.is_empty())?;
        let mut linked = self.linked.borrow_mut();
        if let Some(program) = linked.get(&ids) {
            return Some(program.clone());
        }
        let stages = handles.iter().filter_map(|&handle| {
            Some(ProgramStage::of_object(handle, self.shader_objects.find(handle)?.clone()))
        });
        let program = Arc::new(Program::link(vk::Pipeline::null(), stages.collect()));
        if linked.len() == MOST_LINKED {
            linked.clear();
        }
        linked.insert(ids, program.clone());
        Some(program)
    }

    pub fn pipeline(&mut self, handle: vk::Pipeline, info: PipelineInfo) -> Pipeline {
        /// Libraries can hold libraries, so a few calls could otherwise ask for any number.
        const MOST_PARTS: usize = 1 << 16;
        let mut stages: Vec<_> = info.stages.iter().map(|it| self.pipeline_stage(it)).collect();
        let mut pipeline = Pipeline {
            settings: info.settings,
            vertex_input: info.vertex_input,
            ..Pipeline::default()
        };
        let mut complete = true;
        for library in info.libraries {
            match self.pipelines.find(library) {
                Some(library) if stages.len() + pipeline.settings.len() < MOST_PARTS => {
                    stages.extend_from_slice(&library.program.stages);
                    pipeline.settings.extend_from_slice(&library.settings);
                    pipeline.vertex_input =
                        pipeline.vertex_input.or_else(|| library.vertex_input.clone());
                }
                _ => complete = false,
            }
        }
        let mut program = Program::link(handle, stages);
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
