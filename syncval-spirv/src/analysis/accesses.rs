//! Which instructions access memory, and through which operand.

use spirv::{GlslStd450Op, Op, StorageClass};

use super::operands::{is_atomic, level_of, memory_reach, reach_of};
use super::parse::{InstructionSet, Parser};
use super::program::{Access, Action, Components, Level, Reach, Space};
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
        // An access through the operand at `at`.
        let through = |parser: &Self, at, ops, components| {
            let (through, reach) = (word(at)?, reach_of(instruction, at));
            let level = parser.level(instruction, through);
            Ok(Access { components, reach, level, ..Access::new(through, Space::Descriptor, ops) })
        };
        match op {
            Op::Load => {
                if self.load(word(2)?, reach_of(instruction, 2)) {
                    self.compute(instruction, Action::Load { pointer: word(2)? })?
                }
            }
            Op::Store => self.store(word(0)?, Some(word(1)?), reach_of(instruction, 0)),
            Op::CopyMemory => self.copy_memory(word(0)?, word(1)?, instruction.rest(2))?,
            Op::CopyMemorySized => self.copy_memory(word(0)?, word(1)?, instruction.rest(3))?,
            Op::SampledImage => {
                self.samplers.insert(word(1)?, word(3)?);
                self.note(Access::new(word(3)?, Space::Sampler, Ops::LOAD))
            }
            Op::CopyObject => {
                if let Some(&sampler) = self.samplers.get(&word(2)?) {
                    self.samplers.insert(word(1)?, sampler);
                }
            }
            Op::ImageGather | Op::ImageSparseGather => {
                self.access(through(self, 2, Ops::LOAD, Components::Gathered(word(4)?))?)
            }
            Op::MemoryBarrier => self.fence(word(0)?, word(1)?),
            Op::ControlBarrier => self.fence(word(1)?, word(2)?),
            Op::BeginInvocationInterlockEXT | Op::EndInvocationInterlockEXT => {
                self.program.has_interlock = true;
                let begins = op == Op::BeginInvocationInterlockEXT;
                self.note(Access::new(0, Space::Interlock { begins }, Ops::empty()));
            }
            Op::ExtInst | Op::ExtInstWithForwardRefsKHR => {
                match self.instruction_set(instruction) {
                    Some(InstructionSet::Glsl) => {
                        if let Some(GlslStd450Op::Modf | GlslStd450Op::Frexp) =
                            self.glsl_op(instruction)
                        {
                            self.store(word(5)?, None, Reach::Private);
                        }
                    }
                    _ => self.not_understood(instruction.rest(4)),
                }
            }
            _ if gives_texel(op) => {
                self.access(through(self, 2, Ops::LOAD, Components::UsedOf(word(1)?))?)
            }
            _ => match plain_access(op) {
                Some((operands, ops)) => {
                    for &at in operands {
                        self.access(through(self, at, ops, EVERY_COMPONENT)?);
                        if is_atomic(op) {
                            self.fence(word(at + 1)?, word(at + 2)?);
                        }
                    }
                }
                None if is_harmless(op) => {}
                None => self.not_understood(instruction.operands),
            },
        }
        Ok(())
    }

    fn level(&self, instruction: Instruction, image: Id) -> Level {
        match level_of(instruction, self.samplers.get(&image).copied()) {
            // A constant of another width would be misread.
            Level::Sampled { sampler, lod } => {
                Level::Sampled { sampler, lod: lod.filter(|&lod| self.bits_of(lod) == 32) }
            }
            level => level,
        }
    }

    fn fence(&mut self, scope: Id, semantics: Id) {
        if self.program.vulkan_memory_model {
            let fence = Access::new(semantics, Space::Fence, Ops::empty());
            self.note(Access { reach: Reach::Scope(scope), ..fence });
        }
    }

    fn class_of(&self, pointer: Id) -> Option<StorageClass> {
        self.program.types.class(self.type_of(pointer))
    }

    /// Notes a load, and says whether its result can be followed.
    fn load(&mut self, pointer: Id, reach: Reach) -> bool {
        use StorageClass::*;
        // Loading a handle touches no resource; using it does.
        let followed = matches!(
            self.class_of(pointer),
            Some(Function | Private | PushConstant | UniformConstant)
        );
        if !followed {
            self.access(Access { reach, ..Access::new(pointer, Space::Descriptor, Ops::LOAD) });
        }
        followed
    }

    fn store(&mut self, pointer: Id, value: Option<Id>, reach: Reach) {
        match self.class_of(pointer) {
            Some(StorageClass::Function | StorageClass::Private) => {
                if self.program.types[self.type_of(pointer)].cells > 0 {
                    self.push(Span::default(), Action::Store { pointer, value });
                }
            }
            _ => {
                self.access(Access { reach, ..Access::new(pointer, Space::Descriptor, Ops::STORE) })
            }
        }
    }

    fn copy_memory(&mut self, target: Id, source: Id, operands: &[u32]) -> Result<(), SpirvError> {
        // One set of memory operands serves both, or else the target's comes first.
        let (written, rest) = memory_reach(operands);
        let read = if rest.is_empty() { written } else { memory_reach(rest).0 };
        let mut value = None;
        if self.load(source, read) {
            let cells = self.program.types[self.program.types.pointee(self.type_of(source))].cells;
            let (id, to) = self.temporary(cells)?;
            self.push(to, Action::Load { pointer: source });
            value = Some(id);
        }
        self.store(target, value, written);
        Ok(())
    }

    /// Assumes the worst of every word that names a pointer or a handle.
    fn not_understood(&mut self, operands: &[u32]) {
        for &id in operands {
            match self.class_of(id) {
                Some(StorageClass::Function | StorageClass::Private) => {
                    self.store(id, None, Reach::Private)
                }
                _ => self.access(Access::new(id, Space::Descriptor, Ops::empty())),
            }
        }
    }

    /// Notes an access, in the space that the type of its pointer or handle leads to.
    fn access(&mut self, access: Access) {
        use StorageClass::*;
        let space = match self.program.types[self.type_of(access.through)].shape {
            Shape::Handle => Space::Descriptor,
            Shape::Pointer { class: Some(class), .. } => match class {
                Uniform | StorageBuffer | UniformConstant | Image => Space::Descriptor,
                PhysicalStorageBuffer => Space::Address,
                Input => Space::Input,
                Output => Space::Output,
                _ => return,
            },
            // Something of a type that is not known is accessed.
            Shape::Other if !access.ops.is_empty() => Space::Descriptor,
            _ => return,
        };
        self.note(Access { space, ..access });
    }

    fn note(&mut self, access: Access) {
        let function = self.function();
        if let Some(block) = function.blocks.last_mut() {
            function.accesses.push(Access { before_step: function.steps.len(), ..access });
            block.accesses.end += 1;
        }
    }
}
