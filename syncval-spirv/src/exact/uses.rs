//! What each instruction does through pointers and handles.

use smallvec::{SmallVec, smallvec};
use spirv::{CooperativeMatrixLayout, Dim, GlslStd450Op, ImageOperands, Op, StorageClass};

use crate::analysis::Ops;
use crate::analysis::operands::{image_operand, is_atomic};
use crate::edit::{Id, Instruction, Module, Type, refers_to_descriptor};

/// What is done through one operand.
#[derive(Clone, Copy)]
pub struct Use {
    pub through: Id,
    pub ops: Ops,
    pub kind: Kind,
}

#[derive(Clone, Copy)]
pub enum Kind {
    /// All that the pointer points to.
    Pointee,
    /// The resource, with no part named.
    Whole,
    Texel(Texel),
    Sample {
        coordinate: Id,
        lod: SampledLod,
    },
    /// A cooperative matrix with this type of component, which starts at the pointer.
    Grid(Grid, Id),
    /// An extent that is not worked out.
    Unknown,
}

/// The operands that pick a texel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Texel {
    pub coordinate: Id,
    pub offset: Option<Id>,
    pub level: Option<Id>,
}

/// How a cooperative matrix lies in memory: in `lines` rows or columns of `length` components.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Grid {
    pub stride: Id,
    pub lines: Id,
    pub length: Id,
}

#[derive(Clone, Copy)]
pub enum SampledLod {
    Implicit,
    First,
    Explicit(Id),
}

type Uses = SmallVec<[Use; 2]>;

/// The uses of descriptors and device addresses by the instruction at `at`. `glsl` is the id of
/// that set of extended instructions.
pub fn uses(module: &Module, at: usize, glsl: Option<Id>) -> Uses {
    let mut uses = all_uses(module, &module.instructions()[at], glsl);
    uses.retain(|it| {
        let ty = module.type_of(it.through);
        module.result(at) != Some(it.through)
            && match ty.class() {
                // Loading a handle touches no resource; using it does.
                Some(StorageClass::UniformConstant) => false,
                Some(StorageClass::PhysicalStorageBuffer) => true,
                _ => refers_to_descriptor(ty),
            }
    });
    uses
}

fn all_uses(module: &Module, instruction: &Instruction, glsl: Option<Id>) -> Uses {
    use Op::*;
    let word = |at| instruction.word(at);
    let through = |at, ops, kind| Use { through: word(at), ops, kind };
    let one = |at, ops, kind| smallvec![through(at, ops, kind)];
    let copy = |kind| smallvec![through(1, Ops::LOAD, kind), through(0, Ops::STORE, kind)];
    let texel = |image, coordinate, operands| {
        let operand = |wanted| image_operand(instruction.rest(operands), wanted);
        let offset = operand(ImageOperands::CONST_OFFSET).or(operand(ImageOperands::OFFSET));
        match module.type_of(word(image)) {
            Type::Image(image) if image.dim == Dim::DimSubpassData => Kind::Whole,
            _ => Kind::Texel(Texel {
                coordinate: word(coordinate),
                offset,
                level: operand(ImageOperands::LOD),
            }),
        }
    };
    let sample = |operands, otherwise| {
        let operand = |wanted| image_operand(instruction.rest(operands), wanted);
        let unless_explicit =
            operand(ImageOperands::BIAS).map_or(otherwise, |_| SampledLod::Implicit);
        let lod = operand(ImageOperands::LOD).map_or(unless_explicit, SampledLod::Explicit);
        one(2, Ops::LOAD, Kind::Sample { coordinate: word(3), lod })
    };
    let grid = |matrix, layout: usize| {
        let Type::CooperativeMatrix { component, rows, columns } = module.type_of(word(matrix))
        else {
            return Kind::Unknown;
        };
        let order = module
            .constant(word(layout))
            .and_then(|it| CooperativeMatrixLayout::from_u32(it as u32));
        let (lines, length) = match order {
            Some(CooperativeMatrixLayout::RowMajorKHR) => (rows, columns),
            Some(CooperativeMatrixLayout::ColumnMajorKHR) => (columns, rows),
            _ => return Kind::Unknown,
        };
        match word(layout + 1) {
            0 => Kind::Unknown,
            stride => Kind::Grid(Grid { stride, lines, length }, component),
        }
    };
    // Whatever is not known is taken to do anything through any operand.
    let unknown = || {
        let operands = 0..instruction.rest(0).len();
        operands.map(|at| through(at, Ops::LOAD | Ops::STORE, Kind::Unknown)).collect()
    };

    let Some(op) = instruction.op() else { return unknown() };
    match op {
        Load => one(2, Ops::LOAD, Kind::Pointee),
        Store => one(0, Ops::STORE, Kind::Pointee),
        CopyMemory => copy(Kind::Pointee),
        CopyMemorySized => copy(Kind::Unknown),
        AtomicLoad => one(2, Ops::ATOMIC_LOAD, Kind::Pointee),
        AtomicStore | AtomicFlagClear => one(0, Ops::ATOMIC_STORE, Kind::Pointee),
        _ if is_atomic(op) => one(2, Ops::ATOMIC_LOAD | Ops::ATOMIC_STORE, Kind::Pointee),
        ExtInst if Some(word(2)) == glsl => match GlslStd450Op::from_u32(word(3)) {
            Some(GlslStd450Op::Modf | GlslStd450Op::Frexp) => one(5, Ops::STORE, Kind::Pointee),
            _ => smallvec![],
        },

        ImageRead | ImageSparseRead | ImageFetch | ImageSparseFetch => {
            one(2, Ops::LOAD, texel(2, 3, 4))
        }
        ImageWrite => one(0, Ops::STORE, texel(0, 1, 3)),
        ImageSampleImplicitLod
        | ImageSampleExplicitLod
        | ImageSampleProjImplicitLod
        | ImageSampleProjExplicitLod
        | ImageSparseSampleImplicitLod
        | ImageSparseSampleExplicitLod => sample(4, SampledLod::Implicit),
        ImageSampleDrefImplicitLod
        | ImageSampleDrefExplicitLod
        | ImageSampleProjDrefImplicitLod
        | ImageSampleProjDrefExplicitLod
        | ImageSparseSampleDrefImplicitLod
        | ImageSparseSampleDrefExplicitLod => sample(5, SampledLod::Implicit),
        ImageGather | ImageDrefGather | ImageSparseGather | ImageSparseDrefGather => {
            sample(5, SampledLod::First)
        }

        SampledImage => one(3, Ops::empty(), Kind::Whole),
        ArrayLength
        | ImageQuerySize
        | ImageQuerySizeLod
        | ImageQueryLod
        | ImageQueryLevels
        | ImageQuerySamples
        | ImageSampleFootprintNV
        | TensorQuerySizeARM => one(2, Ops::empty(), Kind::Whole),
        TraceRayKHR | TraceNV | TraceMotionNV | TraceRayMotionNV => one(0, Ops::LOAD, Kind::Whole),
        RayQueryInitializeKHR
        | HitObjectTraceRayNV
        | HitObjectTraceRayMotionNV
        | HitObjectTraceRayEXT
        | HitObjectTraceRayMotionEXT
        | HitObjectTraceReorderExecuteEXT
        | HitObjectTraceMotionReorderExecuteEXT => one(1, Ops::LOAD, Kind::Whole),

        CooperativeMatrixLoadKHR => one(2, Ops::LOAD, grid(1, 3)),
        CooperativeMatrixStoreKHR => one(0, Ops::STORE, grid(1, 2)),
        CooperativeMatrixLoadNV
        | CooperativeMatrixLoadTensorNV
        | CooperativeVectorLoadNV
        | TensorReadARM
        | FragmentFetchAMD
        | FragmentMaskFetchAMD => one(2, Ops::LOAD, Kind::Unknown),
        CooperativeMatrixStoreNV
        | CooperativeMatrixStoreTensorNV
        | CooperativeVectorStoreNV
        | TensorWriteARM => one(0, Ops::STORE, Kind::Unknown),
        RawAccessChainNV | ExtInstWithForwardRefsKHR => smallvec![],
        // The core instructions end here, and all of them that touch memory are above.
        _ if op as u32 <= PtrDiff as u32 => smallvec![],
        _ => unknown(),
    }
}
