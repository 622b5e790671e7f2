//! Entry points and their execution modes.

use ash::vk::ShaderStageFlags as Stage;
use rustc_hash::FxHashMap;
use spirv::{ExecutionMode, ExecutionModel};

use super::SpirvError;
use super::stream::{Id, Instruction};

#[derive(Debug)]
pub struct EntryPoint {
    pub name: String,
    pub stage: Stage,
    pub function: Id,
    /// The global variables that it lists.
    pub interface: Box<[Id]>,
    pub modes: Modes,
    /// Its outputs that have an initializer, which is as good as a store.
    pub initialized_outputs: Vec<Id>,
    pub feedback_buffers: u32,
    pub feedback_strides: Vec<(u32, u32)>,
}

/// What an output variable's declaration says.
#[derive(Clone, Copy)]
pub struct Output {
    pub initialized: bool,
    pub feedback_buffers: u32,
    /// A transform feedback binding, and its stride.
    pub feedback_stride: Option<(u32, u32)>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modes {
    pub early_fragment_tests: bool,
    transform_feedback: bool,
    point_mode: bool,
    /// For a geometry shader, `Triangles` speaks of its input, so the two are kept apart.
    tessellates_polygons: Option<bool>,
    outputs_polygons: Option<bool>,
}

impl Modes {
    pub fn add(&mut self, mode: u32) {
        use ExecutionMode::*;
        match ExecutionMode::from_u32(mode) {
            Some(EarlyFragmentTests) => self.early_fragment_tests = true,
            Some(Xfb) => self.transform_feedback = true,
            Some(PointMode) => self.point_mode = true,
            Some(Triangles | Quads) => self.tessellates_polygons = Some(true),
            Some(Isolines) => self.tessellates_polygons = Some(false),
            Some(OutputTriangleStrip | OutputTrianglesEXT) => self.outputs_polygons = Some(true),
            Some(OutputPoints | OutputLineStrip | OutputLinesEXT) => {
                self.outputs_polygons = Some(false)
            }
            _ => {}
        }
    }
}

impl EntryPoint {
    pub fn read(instruction: Instruction) -> Result<Self, SpirvError> {
        let (name, interface) = instruction.string(2);
        Ok(Self {
            name,
            stage: ExecutionModel::from_u32(instruction.word(0)?).map_or(Stage::empty(), stage),
            function: instruction.id(1)?,
            interface: interface.into(),
            modes: Modes::default(),
            initialized_outputs: Vec::new(),
            feedback_buffers: 0,
            feedback_strides: Vec::new(),
        })
    }

    /// Takes in what the rest of the module says.
    pub fn complete(&mut self, modes: Modes, outputs: &FxHashMap<Id, Output>) {
        self.modes = modes;
        for id in std::mem::take(&mut self.interface) {
            let Some(output) = outputs.get(&id) else { continue };
            if output.initialized {
                self.initialized_outputs.push(id);
            }
            if modes.transform_feedback {
                self.feedback_buffers |= output.feedback_buffers;
                self.feedback_strides.extend(output.feedback_stride);
            }
        }
        self.feedback_strides.sort_unstable();
        self.feedback_strides.dedup();
    }

    pub fn emits_polygons(&self) -> Option<bool> {
        match self.stage {
            Stage::TESSELLATION_CONTROL | Stage::TESSELLATION_EVALUATION
                if self.modes.point_mode =>
            {
                Some(false)
            }
            Stage::TESSELLATION_CONTROL | Stage::TESSELLATION_EVALUATION => {
                self.modes.tessellates_polygons
            }
            _ => self.modes.outputs_polygons,
        }
    }
}

fn stage(model: ExecutionModel) -> Stage {
    use ExecutionModel::*;
    match model {
        Vertex => Stage::VERTEX,
        TessellationControl => Stage::TESSELLATION_CONTROL,
        TessellationEvaluation => Stage::TESSELLATION_EVALUATION,
        Geometry => Stage::GEOMETRY,
        Fragment => Stage::FRAGMENT,
        GLCompute => Stage::COMPUTE,
        TaskNV | TaskEXT => Stage::TASK_EXT,
        MeshNV | MeshEXT => Stage::MESH_EXT,
        RayGenerationKHR => Stage::RAYGEN_KHR,
        IntersectionKHR => Stage::INTERSECTION_KHR,
        AnyHitKHR => Stage::ANY_HIT_KHR,
        ClosestHitKHR => Stage::CLOSEST_HIT_KHR,
        MissKHR => Stage::MISS_KHR,
        CallableKHR => Stage::CALLABLE_KHR,
        Kernel => Stage::empty(),
    }
}
