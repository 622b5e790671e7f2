//! Reads a module's declarations, and the outline of its functions.

use rustc_hash::FxHashMap;
use spirv::{MemoryModel, Op, StorageClass};

use super::components::Demand;
use super::decorations::Decorations;
use super::entry::{EntryPoint, Modes, Output};
use super::names::NameReader;
use super::program::{Action, Block, Components, Declaration, Function, GLOBALS, Program, Step};
use super::stream::{Id, Instruction, Stream, literal};
use super::types::{Shape, Span, TypeIndex};
use super::value::Source;
use super::{Element, Limit, Module, SpirvError};

/// A set of extended instructions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum InstructionSet {
    Glsl,
    /// Debug information and the like, which may name anything and does nothing.
    NonSemantic,
    Other,
}

/// The transform feedback decorations of a block's members.
#[derive(Clone, Copy, Default)]
struct Captured {
    /// The buffers that members name for themselves.
    buffers: u32,
    /// Some member goes to the variable's buffer.
    inherits: bool,
}

#[derive(Default)]
pub struct Parser {
    pub program: Program,
    pub instruction_sets: FxHashMap<Id, InstructionSet>,
    /// For each image that the shader combines with a sampler, that sampler.
    pub samplers: FxHashMap<Id, Id>,
    /// The function being read; [`GLOBALS`] between functions.
    current: usize,
    decorations: Decorations,
    names: NameReader,
    type_by_id: FxHashMap<Id, TypeIndex>,
    type_of_value: FxHashMap<Id, TypeIndex>,
    /// Integer constants that cannot be specialized.
    literals: FxHashMap<Id, u32>,
    demand: Demand,
    entry_points: Vec<EntryPoint>,
    modes: FxHashMap<Id, Modes>,
    captured: FxHashMap<u32, Captured>,
    outputs: FxHashMap<Id, Output>,
    /// By the type of a block, or of an array of blocks.
    declarations: FxHashMap<u32, Declaration>,
}

pub fn module(words: &[u32]) -> Result<Module, SpirvError> {
    let mut parser = Parser::default();
    parser
        .program
        .functions
        .push(Function { blocks: vec![Block::default()], ..Function::default() });
    Stream::new(words)?.try_for_each(|instruction| parser.read(instruction))?;
    parser.finish()
}

impl Parser {
    fn read(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        use Op::*;
        let in_function = self.current != GLOBALS;
        self.names.read(instruction, in_function);
        match instruction.op {
            Some(Line | NoLine | Name | MemberName | Source | SourceContinued | String) => {}
            Some(ExtInst | ExtInstWithForwardRefsKHR)
                if self.instruction_set(instruction) == Some(InstructionSet::NonSemantic) => {}
            Some(Decorate | MemberDecorate | GroupDecorate | GroupMemberDecorate) => {
                self.decorations.read(instruction)?
            }
            Some(EntryPoint) => self.entry_points.push(self::EntryPoint::read(instruction)?),
            Some(ExecutionMode) => {
                self.modes.entry(instruction.id(0)?).or_default().add(instruction.word(1)?)
            }
            Some(MemoryModel) => {
                self.program.vulkan_memory_model =
                    instruction.word(1)? == self::MemoryModel::Vulkan as u32
            }
            Some(ExtInstImport) => {
                let set = match instruction.string(1).0.as_str() {
                    "GLSL.std.450" => InstructionSet::Glsl,
                    name if name.starts_with("NonSemantic.") || name.contains("DebugInfo") => {
                        InstructionSet::NonSemantic
                    }
                    _ => InstructionSet::Other,
                };
                self.instruction_sets.insert(instruction.id(0)?, set);
            }
            Some(Function) if !in_function => {
                self.current = self.program.functions.len();
                self.program.functions.push(Default::default());
                self.program.function_by_id.insert(instruction.id(1)?, self.current);
                let cells = self.program.types[self.named_type(instruction.word(0)?)].cells;
                self.function().result = self.allocate(cells)?;
            }
            Some(Label) if in_function => {
                let (label, function) = (instruction.id(0)?, self.function());
                let (steps, accesses, index) =
                    (function.steps.len(), function.accesses.len(), function.blocks.len());
                function.blocks.push(Block {
                    label,
                    steps: steps..steps,
                    accesses: accesses..accesses,
                });
                self.program.labels.insert(label, (self.current, index));
            }
            Some(FunctionEnd) if in_function => self.end_function(),
            Some(Function | Label | FunctionEnd) => return Err(instruction.malformed()),
            _ if !in_function && self.declare_type(instruction)? => {}
            _ => self.read_value(instruction)?,
        }
        Ok(())
    }

    fn declare_type(&mut self, instruction: Instruction) -> Result<bool, SpirvError> {
        let by_id = |id| self.type_by_id.get(&id).copied().unwrap_or_default();
        let Some(ty) = self.program.types.declare(instruction, &self.decorations, by_id)? else {
            return Ok(false);
        };
        let id = instruction.id(0)?;
        self.type_by_id.insert(id, ty);
        if let (Some(Op::TypePointer), &[_, class, pointee]) =
            (instruction.op, instruction.operands)
            && class == StorageClass::PhysicalStorageBuffer as u32
        {
            let declared = self.declarations.get(&self.named_type(pointee).0);
            self.program.has_coherent_pointee |= declared.is_some_and(|it| it.coherent);
        }
        let (mut captured, mut declaration) = (Captured::default(), Declaration::default());
        match &self.program.types[ty].shape {
            Shape::Array { element, .. } => {
                captured = self.captured.get(&element.0).copied().unwrap_or_default();
                declaration = self.declarations.get(&element.0).copied().unwrap_or_default();
            }
            Shape::Struct { members, .. } => {
                declaration.least_bytes =
                    members.last().and_then(|last| match self.program.types[last.ty].shape {
                        Shape::Array { length: None, stride, .. } => {
                            Some(last.byte_offset.saturating_add(stride))
                        }
                        _ => None,
                    });
                let members =
                    (0..members.len()).map(|member| self.decorations.of_member(id, member));
                declaration.coherent = members.clone().any(|member| member.coherent);
                for member in members.filter(|member| member.offset.is_some()) {
                    captured.buffers |= buffer_bit(member.xfb_buffer);
                    captured.inherits |= member.xfb_buffer.is_none();
                }
            }
            _ => return Ok(true),
        }
        self.captured.insert(ty.0, captured);
        self.declarations.insert(ty.0, declaration);
        Ok(true)
    }

    fn read_value(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        use Op::*;
        // Only an instruction with a result starts with a type, so this holds for unknown ones too.
        if let [ty, _, ..] = instruction.operands
            && let Some(&ty) = self.type_by_id.get(ty)
        {
            self.type_of_value.insert(instruction.id(1)?, ty);
        }
        if self.current != GLOBALS {
            self.demand.read(instruction, |id| self.literals.get(&id).copied());
        }
        match instruction.op {
            Some(ConstantTrue | SpecConstantTrue) => self.constant(instruction, 1),
            Some(ConstantFalse | SpecConstantFalse | ConstantNull) => self.constant(instruction, 0),
            Some(Constant | SpecConstant) => {
                self.constant(instruction, literal(instruction.rest(2)))
            }
            Some(Variable) => self.variable(instruction),
            Some(FunctionParameter) => {
                let cells = self.define(instruction)?;
                self.function().parameters.push(cells);
                Ok(())
            }
            Some(SpecConstantOp) => {
                // Without its opcode operand, it reads like the instruction that it names.
                let op = Op::from_u32(instruction.word(2)?);
                let operands = [&instruction.operands[..2], instruction.rest(3)].concat();
                self.lower_value(instruction.with(op, &operands))
            }
            _ if self.current == GLOBALS => self.lower_value(instruction),
            _ => {
                self.lower_accesses(instruction)?;
                self.lower_value(instruction)
            }
        }
    }

    fn constant(&mut self, instruction: Instruction, value: u64) -> Result<(), SpirvError> {
        let (id, ty) = (instruction.id(1)?, self.named_type(instruction.word(0)?));
        if instruction.op == Some(Op::Constant) {
            self.literals.insert(id, value as u32);
        }
        // Even a float constant gets a cell, as a branch may compare it with another.
        let to = self.allocate(self.program.types[ty].cells.max(1))?;
        self.program.values.insert(id, (self.current, to));
        let (bits, spec_id) = (self.program.types.bits(ty), self.decorations.of(id).spec_id);
        self.push(to, Action::Constant { value, bits, spec_id });
        Ok(())
    }

    fn variable(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        use StorageClass::*;
        let (id, initializer) = (instruction.id(1)?, instruction.operands.get(3).copied());
        let (ty, decorated) =
            (self.program.types.pointee(self.type_of(id)), self.decorations.of(id));
        let class = StorageClass::from_u32(instruction.word(2)?);
        if class == Some(Output) {
            let members = self.captured.get(&ty.0).copied().unwrap_or_default();
            let own =
                decorated.xfb_buffer.filter(|_| decorated.offset.is_some() || members.inherits);
            let feedback_buffers = members.buffers | buffer_bit(own);
            let feedback_stride = decorated.xfb_buffer.zip(decorated.xfb_stride);
            let initialized = initializer.is_some();
            self.outputs
                .insert(id, self::Output { initialized, feedback_buffers, feedback_stride });
        }
        let source = match (class, decorated.set.zip(decorated.binding), decorated.location) {
            (Some(Function | Private), ..) => {
                let cells = self.allocate(self.program.types[ty].cells)?;
                if let Some(from) = initializer {
                    self.push(cells, Action::Copy { from, part: None });
                }
                return self.compute(instruction, Action::Variable { cells, ty });
            }
            (Some(PushConstant), ..) => Source::PushPointer { offset: 0, ty },
            (Some(Input | Output), _, Some(first)) => Source::Locations { first, ty },
            (_, Some((set, binding)), _) => {
                // Several variables may give one binding their own types.
                let own = self.declarations.get(&ty.0).copied().unwrap_or_default();
                let all = self.program.declarations.entry((set, binding)).or_default();
                all.coherent |= own.coherent || decorated.coherent;
                all.least_bytes = all.least_bytes.into_iter().chain(own.least_bytes).min();
                Source::Descriptor { set, binding, ty, element: Element::Constant(0) }
            }
            _ => return Ok(()),
        };
        self.compute(instruction, Action::Fixed(source))
    }

    fn end_function(&mut self) {
        let used = std::mem::take(&mut self.demand).solve();
        let function = self.function();
        for access in &mut function.accesses {
            if let Components::UsedOf(result) = access.components {
                access.components = Components::Mask(used(result));
            }
        }
        function.steps.shrink_to_fit();
        function.accesses.shrink_to_fit();
        self.current = GLOBALS;
    }

    fn finish(mut self) -> Result<Module, SpirvError> {
        if self.current != GLOBALS || self.program.functions.len() == 1 {
            return Err(SpirvError::Truncated);
        }
        let steps = self.program.functions.iter().flat_map(|function| &function.steps);
        let called = steps.filter_map(|step| match step.action {
            Action::Call { function, .. } => Some(function),
            _ => None,
        });
        let mut needed = self.entry_points.iter().map(|entry| entry.function).chain(called);
        if let Some(missing) = needed.find(|id| !self.program.function_by_id.contains_key(id)) {
            return Err(SpirvError::MissingFunction(missing));
        }
        for entry in &mut self.entry_points {
            entry.complete(
                self.modes.get(&entry.function).copied().unwrap_or_default(),
                &self.outputs,
            );
        }
        let names = self.names.finish(&self.decorations).into();
        Ok(Module { program: self.program, entry_points: self.entry_points, names })
    }

    pub fn function(&mut self) -> &mut Function {
        &mut self.program.functions[self.current]
    }

    /// The label of the block being read.
    pub fn block(&mut self) -> Id {
        self.function().blocks.last().map_or(0, |block| block.label)
    }

    fn named_type(&self, id: Id) -> TypeIndex {
        self.type_by_id.get(&id).copied().unwrap_or_default()
    }

    /// The width of a scalar, or of a vector's components.
    pub fn bits_of(&self, value: Id) -> u32 {
        self.program.types.bits(self.type_of(value))
    }

    pub fn type_of(&self, value: Id) -> TypeIndex {
        self.type_of_value.get(&value).copied().unwrap_or_default()
    }

    /// Sets aside cells in the function's frame.
    pub fn allocate(&mut self, count: u32) -> Result<Span, SpirvError> {
        let function = self.function();
        let span = Span::new(function.cells, count);
        function.cells += count;
        Limit::Values.check(function.cells as usize).map(|()| span)
    }

    /// Gives cells to an instruction's result, so that it is followed.
    pub fn define(&mut self, instruction: Instruction) -> Result<Span, SpirvError> {
        let id = instruction.id(1)?;
        let span = self.allocate(self.program.types[self.type_of(id)].cells)?;
        if span.count > 0 {
            self.program.values.insert(id, (self.current, span));
        }
        Ok(span)
    }

    /// A value with an id that the module cannot have used.
    pub fn temporary(&mut self, cells: u32) -> Result<(Id, Span), SpirvError> {
        let (id, span) = (Id::MAX - self.program.values.len() as Id, self.allocate(cells)?);
        self.program.values.insert(id, (self.current, span));
        Ok((id, span))
    }

    /// Has one action give an instruction's result.
    pub fn compute(&mut self, instruction: Instruction, action: Action) -> Result<(), SpirvError> {
        let to = self.define(instruction)?;
        self.push(to, action);
        Ok(())
    }

    /// Adds a step to the block being read, unless it could have no effect.
    pub fn push(&mut self, to: Span, action: Action) {
        let has_effect =
            matches!(action, Action::Store { .. } | Action::Call { .. } | Action::Branch { .. });
        let function = self.function();
        if let Some(block) = function.blocks.last_mut().filter(|_| has_effect || to.count > 0) {
            function.steps.push(Step { to, action });
            block.steps.end += 1;
        }
    }
}

fn buffer_bit(buffer: Option<u32>) -> u32 {
    buffer.and_then(|buffer| 1u32.checked_shl(buffer)).unwrap_or(0)
}
