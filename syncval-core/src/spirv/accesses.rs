//! Which instructions access memory, and through which operand.

use spirv::{GlslStd450Op, Op, StorageClass};

use super::parse::{InstructionSet, Parser};
use super::program::{Access, Action, Components, Space};
use super::stream::{Id, Instruction};
use super::types::{Shape, Span};
use super::{Ops, SpirvError};

const READ_MODIFY_WRITE: Ops = Ops::ATOMIC_LOAD.union(Ops::ATOMIC_STORE);
const EVERY_COMPONENT: Components = Components::Mask(Components::ALL);

/// Whether the result is a texel, component for component.
pub fn gives_texel(op: Op) -> bool {
    use Op::*;
    matches!(
        op,
        ImageSampleImplicitLod
            | ImageSampleExplicitLod
            | ImageSampleProjImplicitLod
            | ImageSampleProjExplicitLod
            | ImageFetch
            | ImageRead
            | FragmentFetchAMD
    )
}

/// The operands through which an instruction does nothing but access memory, and what it does.
fn plain_access(op: Op) -> Option<(&'static [usize], Ops)> {
    use Op::*;
    Some(match op {
        ImageSampleDrefImplicitLod
        | ImageSampleDrefExplicitLod
        | ImageSampleProjDrefImplicitLod
        | ImageSampleProjDrefExplicitLod
        | ImageDrefGather
        | ImageSparseSampleImplicitLod
        | ImageSparseSampleExplicitLod
        | ImageSparseSampleDrefImplicitLod
        | ImageSparseSampleDrefExplicitLod
        | ImageSparseSampleProjImplicitLod
        | ImageSparseSampleProjExplicitLod
        | ImageSparseSampleProjDrefImplicitLod
        | ImageSparseSampleProjDrefExplicitLod
        | ImageSparseFetch
        | ImageSparseDrefGather
        | ImageSparseRead
        | FragmentMaskFetchAMD
        | ImageBoxFilterQCOM
        | TensorReadARM
        | CooperativeMatrixLoadKHR
        | CooperativeMatrixLoadNV
        | CooperativeMatrixLoadTensorNV
        | CooperativeVectorLoadNV => (&[2], Ops::LOAD),
        ImageSampleWeightedQCOM
        | ImageBlockMatchSSDQCOM
        | ImageBlockMatchSADQCOM
        | ImageBlockMatchWindowSSDQCOM
        | ImageBlockMatchWindowSADQCOM
        | ImageBlockMatchGatherSSDQCOM
        | ImageBlockMatchGatherSADQCOM => (&[2, 4], Ops::LOAD),
        TraceRayKHR | TraceNV | TraceMotionNV | TraceRayMotionNV => (&[0], Ops::LOAD),
        RayQueryInitializeKHR
        | HitObjectTraceRayNV
        | HitObjectTraceRayMotionNV
        | HitObjectTraceRayEXT
        | HitObjectTraceRayMotionEXT
        | HitObjectTraceReorderExecuteEXT
        | HitObjectTraceMotionReorderExecuteEXT => (&[1], Ops::LOAD),
        ImageWrite
        | TensorWriteARM
        | CooperativeMatrixStoreKHR
        | CooperativeMatrixStoreNV
        | CooperativeMatrixStoreTensorNV
        | CooperativeVectorStoreNV => (&[0], Ops::STORE),
        AtomicLoad => (&[2], Ops::ATOMIC_LOAD),
        AtomicStore | AtomicFlagClear => (&[0], Ops::ATOMIC_STORE),
        AtomicExchange
        | AtomicCompareExchange
        | AtomicCompareExchangeWeak
        | AtomicIIncrement
        | AtomicIDecrement
        | AtomicIAdd
        | AtomicISub
        | AtomicSMin
        | AtomicUMin
        | AtomicSMax
        | AtomicUMax
        | AtomicAnd
        | AtomicOr
        | AtomicXor
        | AtomicFlagTestAndSet
        | AtomicFAddEXT
        | AtomicFMinEXT
        | AtomicFMaxEXT => (&[2], READ_MODIFY_WRITE),
        _ => return None,
    })
}

/// Whether an instruction, not being one of those that access memory, is known to touch none.
fn is_harmless(op: Op) -> bool {
    use Op::*;
    // The core instructions end at `OpPtrDiff`, and those of them that access memory are all known.
    op as u32 <= PtrDiff as u32
        || matches!(
            op,
            RawAccessChainNV
                | UntypedArrayLengthKHR
                | UntypedPrefetchKHR
                | TensorQuerySizeARM
                | ImageSampleFootprintNV
                | SDot
                | UDot
                | SUDot
                | SDotAccSat
                | UDotAccSat
                | SUDotAccSat
                | CooperativeMatrixMulAddKHR
        )
}

impl Parser {
    pub fn lower_accesses(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let word = |index| instruction.word(index);
        let Some(op) = instruction.op else {
            self.not_understood(instruction.operands);
            return Ok(());
        };
        match op {
            Op::Load if self.load(word(2)?) => {
                self.compute(instruction, Action::Load { pointer: word(2)? })?
            }
            Op::Store => self.store(word(0)?, Some(word(1)?)),
            Op::CopyMemory | Op::CopyMemorySized => self.copy_memory(word(0)?, word(1)?)?,
            Op::SampledImage => self.note(Access {
                through: word(3)?,
                space: Space::Sampler,
                ops: Ops::LOAD,
                components: EVERY_COMPONENT,
            }),
            Op::ImageGather | Op::ImageSparseGather => {
                self.access(word(2)?, Ops::LOAD, Components::Gathered(word(4)?))
            }
            Op::ExtInst | Op::ExtInstWithForwardRefsKHR => {
                match self.instruction_set(instruction) {
                    Some(InstructionSet::Glsl) => {
                        if let Some(GlslStd450Op::Modf | GlslStd450Op::Frexp) =
                            self.glsl_op(instruction)
                        {
                            self.store(word(5)?, None);
                        }
                    }
                    _ => self.not_understood(instruction.rest(4)),
                }
            }
            _ if gives_texel(op) => self.access(word(2)?, Ops::LOAD, Components::UsedOf(word(1)?)),
            _ => match plain_access(op) {
                Some((operands, ops)) => {
                    for &operand in operands {
                        self.access(word(operand)?, ops, EVERY_COMPONENT);
                    }
                }
                None if is_harmless(op) => {}
                None => self.not_understood(instruction.operands),
            },
        }
        Ok(())
    }

    fn class_of(&self, pointer: Id) -> Option<StorageClass> {
        self.program.types.class(self.type_of(pointer))
    }

    /// Notes a load, and says whether its result can be followed.
    fn load(&mut self, pointer: Id) -> bool {
        use StorageClass::*;
        // Loading a handle touches no resource; using it does.
        let followed = matches!(
            self.class_of(pointer),
            Some(Function | Private | PushConstant | UniformConstant)
        );
        if !followed {
            self.access(pointer, Ops::LOAD, EVERY_COMPONENT);
        }
        followed
    }

    fn store(&mut self, pointer: Id, value: Option<Id>) {
        match self.class_of(pointer) {
            Some(StorageClass::Function | StorageClass::Private) => {
                if self.program.types[self.type_of(pointer)].cells > 0 {
                    self.push(Span::default(), Action::Store { pointer, value });
                }
            }
            _ => self.access(pointer, Ops::STORE, EVERY_COMPONENT),
        }
    }

    fn copy_memory(&mut self, target: Id, source: Id) -> Result<(), SpirvError> {
        let mut value = None;
        if self.load(source) {
            let cells = self.program.types[self.program.types.pointee(self.type_of(source))].cells;
            let (id, to) = self.temporary(cells)?;
            self.push(to, Action::Load { pointer: source });
            value = Some(id);
        }
        self.store(target, value);
        Ok(())
    }

    /// Assumes the worst of every word that names a pointer or a handle.
    fn not_understood(&mut self, operands: &[u32]) {
        for &id in operands {
            match self.class_of(id) {
                Some(StorageClass::Function | StorageClass::Private) => self.store(id, None),
                _ => self.access(id, Ops::empty(), EVERY_COMPONENT),
            }
        }
    }

    fn access(&mut self, through: Id, ops: Ops, components: Components) {
        use StorageClass::*;
        let space = match self.program.types[self.type_of(through)].shape {
            Shape::Handle => Space::Descriptor,
            Shape::Pointer { class: Some(class), .. } => match class {
                Uniform | StorageBuffer | UniformConstant | Image => Space::Descriptor,
                PhysicalStorageBuffer => Space::Address,
                Input => Space::Input,
                Output => Space::Output,
                _ => return,
            },
            // Something of a type that is not known is accessed.
            Shape::Other if !ops.is_empty() => Space::Descriptor,
            _ => return,
        };
        self.note(Access { through, space, ops, components });
    }

    fn note(&mut self, access: Access) {
        let function = self.function();
        if let Some(block) = function.blocks.last_mut() {
            function.accesses.push(access);
            block.accesses.end += 1;
        }
    }
}
