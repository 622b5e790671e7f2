//! Turns the instructions that compute values, or choose what runs, into steps.

use spirv::{GlslStd450Op, Op};

use super::parse::{InstructionSet, Parser};
use super::program::{Action, Arithmetic};
use super::stream::{Id, Instruction, literal};
use super::types::{Part, Shape, Span, TypeIndex};
use super::value::Source;
use super::{SpirvError, fold};

impl Parser {
    pub fn lower_value(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        use Op::*;
        let Some(op) = instruction.op else { return Ok(()) };
        let word = |index| instruction.word(index);
        let action = match op {
            Undef => Action::Fixed(self::Source::Null),
            // A sampled image, a texel pointer and a raw chain all lead where their operand does.
            CopyObject
            | CopyLogical
            | ExpectKHR
            | SampledImage
            | Image
            | ImageTexelPointer
            | RawAccessChainNV
            | ConvertUToPtr
            | ConvertPtrToU
            | GroupNonUniformBroadcastFirst
            | GroupNonUniformBroadcast
            | SubgroupFirstInvocationKHR
            | VectorExtractDynamic
            | ConstantCompositeReplicateEXT
            | SpecConstantCompositeReplicateEXT
            | CompositeConstructReplicateEXT => {
                let has_scope =
                    matches!(op, GroupNonUniformBroadcastFirst | GroupNonUniformBroadcast);
                Action::Copy { from: word(2 + usize::from(has_scope))?, part: None }
            }
            Bitcast => {
                let from = word(2)?;
                match (self.bits_of(from), self.bits_of(word(1)?)) {
                    (32, 64) => Action::Pack(from),
                    (64, 32) => Action::Unpack(from),
                    (before, after) if before == after => Action::Copy { from, part: None },
                    _ => return Ok(()),
                }
            }
            CompositeExtract => Action::Copy {
                from: word(2)?,
                part: Some(self.part_of(word(2)?, instruction.rest(3)).span),
            },
            CompositeConstruct | ConstantComposite | SpecConstantComposite => {
                return self.construct(instruction);
            }
            CompositeInsert => return self.insert(instruction),
            VectorShuffle => return self.shuffle(instruction),
            Select => Action::Select { condition: word(2)?, if_true: word(3)?, if_false: word(4)? },
            Phi => {
                let incoming =
                    instruction.rest(2).chunks_exact(2).map(|pair| (pair[0], pair[1])).collect();
                Action::Phi { block: self.block(), incoming }
            }
            AccessChain | InBoundsAccessChain => Action::Chain {
                base: word(2)?,
                sideways: None,
                indices: instruction.rest(3).into(),
            },
            PtrAccessChain | InBoundsPtrAccessChain => Action::Chain {
                base: word(2)?,
                sideways: Some(word(3)?),
                indices: instruction.rest(4).into(),
            },
            FunctionCall => {
                Action::Call { function: word(2)?, arguments: instruction.rest(3).into() }
            }
            ReturnValue => {
                let result = self.function().result;
                self.push(result, Action::Copy { from: word(0)?, part: None });
                return Ok(());
            }
            Branch | BranchConditional | Switch => return self.branch(instruction),
            ExtInst if self.glsl_op(instruction) == Some(GlslStd450Op::UMin) => {
                self.arithmetic(Arithmetic::UnsignedMin, word(1)?, [word(4)?, word(5)?])
            }
            _ if fold::knows(op) => {
                // A unary operation takes its one operand twice.
                self.arithmetic(Arithmetic::Core(op), word(1)?, [word(2)?, word(3).or(word(2))?])
            }
            _ => return Ok(()),
        };
        self.compute(instruction, action)
    }

    pub fn instruction_set(&self, instruction: Instruction) -> Option<InstructionSet> {
        self.instruction_sets.get(instruction.operands.get(2)?).copied()
    }

    pub fn glsl_op(&self, instruction: Instruction) -> Option<GlslStd450Op> {
        self.instruction_set(instruction).filter(|&set| set == InstructionSet::Glsl)?;
        GlslStd450Op::from_u32(*instruction.operands.get(3)?)
    }

    fn cells_of(&self, value: Id) -> u32 {
        self.program.types[self.type_of(value)].cells
    }

    fn part_of(&self, composite: Id, indices: &[u32]) -> Part {
        let types = &self.program.types;
        indices.iter().fold(types.whole(self.type_of(composite), 0), |part, &index| {
            types.part(part, Some(index))
        })
    }

    fn arithmetic(&self, op: Arithmetic, result: Id, operands: [Id; 2]) -> Action {
        let bits = self.bits_of(operands[0]);
        let with_carry = op == Arithmetic::Core(Op::IAddCarry);
        Action::Arithmetic {
            op,
            operands,
            bits,
            result_bits: if with_carry { bits } else { self.bits_of(result) },
        }
    }

    fn construct(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let (to, result) = (self.define(instruction)?, instruction.id(1)?);
        let is_vector =
            matches!(self.program.types[self.type_of(result)].shape, Shape::Vector { .. });
        let mut filled = 0;
        for (index, &from) in (0..).zip(instruction.rest(2)) {
            let cells = self.cells_of(from);
            if cells > 0 || self.type_of(from) == TypeIndex::OTHER {
                // A vector may be made of shorter ones.
                let part = if is_vector {
                    Span::new(filled, cells)
                } else {
                    self.part_of(result, &[index]).span
                };
                self.push(to.narrow(part), Action::Copy { from, part: None });
            }
            filled += cells;
        }
        Ok(())
    }

    fn insert(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let (to, object, composite) =
            (self.define(instruction)?, instruction.word(2)?, instruction.word(3)?);
        let part = self.part_of(composite, instruction.rest(4));
        if self.cells_of(object) > 0 {
            self.push(to.narrow(part.span), Action::Copy { from: object, part: None });
        }
        let replaced = if part.shared { 0..0 } else { part.span.cells() };
        for kept in [
            Span::new(0, replaced.start),
            Span::new(replaced.end, to.count.saturating_sub(replaced.end)),
        ] {
            self.push(to.narrow(kept), Action::Copy { from: composite, part: Some(kept) });
        }
        Ok(())
    }

    fn shuffle(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let (to, first, second) =
            (self.define(instruction)?, instruction.word(2)?, instruction.word(3)?);
        let (in_first, in_second) = (self.cells_of(first), self.cells_of(second));
        for (cell, &index) in to.cells().zip(instruction.rest(4)) {
            let action = match index.checked_sub(in_first) {
                None => Action::Copy { from: first, part: Some(Span::new(index, 1)) },
                Some(index) if index < in_second => {
                    Action::Copy { from: second, part: Some(Span::new(index, 1)) }
                }
                Some(_) => Action::Fixed(Source::Null),
            };
            self.push(Span::new(cell, 1), action);
        }
        Ok(())
    }

    fn branch(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let selector = instruction.word(0)?;
        let (default, cases) = match instruction.op {
            Some(Op::BranchConditional) => {
                (instruction.word(1)?, [(0, instruction.word(2)?)].into())
            }
            Some(Op::Switch) => {
                let bits = self.bits_of(selector);
                // The selector's type is unknown only if its opcode is, and then 32 bits is usual.
                let words =
                    if bits > 32 && self.type_of(selector) != TypeIndex::OTHER { 2 } else { 1 };
                let cases = instruction.rest(2).chunks_exact(words + 1);
                let cases =
                    cases.map(|case| (fold::truncate(literal(&case[..words]), bits), case[words]));
                (instruction.word(1)?, cases.collect())
            }
            _ => (selector, Box::default()),
        };
        let block = self.block();
        self.push(Span::default(), Action::Branch { block, selector, cases, default });
        Ok(())
    }
}
