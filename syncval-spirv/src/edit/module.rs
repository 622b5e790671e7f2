//! A module's instructions, indexed, as one of its entry points sees them.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use spirv::{Decoration, MAGIC_NUMBER, Op};

use super::debug::DebugInfo;
use super::{Id, Instruction, Reason};
use crate::analysis::SpirvError;
use crate::analysis::entry::EntryPoint;
use crate::analysis::stream::{Stream, literal};
use crate::footprint::SourceLine;

const MOST_WORDS: usize = 1 << 22;

/// An id, or a member of a structure type.
type Decorated = (Id, Option<u32>);

/// A module, and the entry point that is to be rewritten. Instructions are known by their index.
#[derive(Debug)]
pub struct Module {
    pub(super) header: [u32; 5],
    instructions: Vec<Instruction>,
    stage: vk::ShaderStageFlags,
    /// The chosen `OpEntryPoint`.
    pub(super) entry: usize,
    types: FxHashMap<Id, usize>,
    values: FxHashMap<Id, usize>,
    decorations: FxHashMap<(Decorated, Decoration), u32>,
    specialized: FxHashMap<Id, u64>,
    functions: Vec<Function>,
    function_by_id: FxHashMap<Id, usize>,
    debug: DebugInfo,
}

/// A function of a module.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Function {
    /// Its id.
    pub id: Id,
    /// Its instructions, from `OpFunction` to `OpFunctionEnd`.
    pub body: Range<usize>,
    /// Its parameters.
    pub parameters: Vec<Id>,
    /// The instruction after which code can first be put: past its first block's variables.
    pub start: usize,
    reachable: bool,
}

/// The decorations that can be looked up.
const KEPT: [Decoration; 19] = {
    use Decoration::*;
    [
        SpecId,
        Block,
        BufferBlock,
        RowMajor,
        ArrayStride,
        MatrixStride,
        BuiltIn,
        Aliased,
        Volatile,
        Coherent,
        NonWritable,
        NonReadable,
        Location,
        Binding,
        DescriptorSet,
        Offset,
        Restrict,
        AliasedPointer,
        RestrictPointer,
    ]
};

/// The name and stage of each entry point of a module.
pub fn entry_points(words: &[u32]) -> Result<Vec<(String, vk::ShaderStageFlags)>, SpirvError> {
    let mut entry_points = Vec::new();
    Stream::new(words)?.try_for_each(|raw| {
        if raw.op == Some(Op::EntryPoint) {
            let EntryPoint { name, stage, .. } = EntryPoint::read(raw)?;
            entry_points.push((name, stage));
        }
        Ok(())
    })?;
    Ok(entry_points)
}

impl Module {
    /// Reads a module of either endianness.
    pub fn parse(words: &[u32], entry: &str, stage: vk::ShaderStageFlags) -> Result<Self, Reason> {
        Reason::check_size(words.len(), MOST_WORDS, "words")?;
        let stream = Stream::new(words)?;
        let swapped = words[0] != MAGIC_NUMBER;
        let mut module = Self {
            header: std::array::from_fn(|at| match swapped {
                true => words[at].swap_bytes(),
                false => words[at],
            }),
            instructions: Vec::new(),
            stage,
            entry: 0,
            types: FxHashMap::default(),
            values: FxHashMap::default(),
            decorations: FxHashMap::default(),
            specialized: FxHashMap::default(),
            functions: Vec::new(),
            function_by_id: FxHashMap::default(),
            debug: DebugInfo::default(),
        };
        let (mut found, mut open) = (None, None);
        stream.try_for_each(|raw| {
            let at = module.instructions.len();
            if raw.op == Some(Op::EntryPoint) {
                let candidate = EntryPoint::read(raw)?;
                found =
                    found.or((candidate.name == entry && candidate.stage == stage).then_some(at));
            }
            let instruction = Instruction::from_opcode(raw.opcode, raw.operands);
            module.outline(&mut open, at, &instruction).ok_or_else(|| raw.malformed())?;
            module.index(at, &instruction).ok_or_else(|| raw.malformed())?;
            module.instructions.push(instruction);
            Ok(())
        })?;
        if open.is_some() || module.functions.is_empty() {
            return Err(SpirvError::Truncated.into());
        }
        module.entry =
            found.ok_or_else(|| SpirvError::NoEntryPoint { name: entry.into(), stage })?;
        module.mark_reachable()?;
        module.debug = DebugInfo::read(&module);
        Ok(module)
    }

    /// Follows the function that is `open`. `None` if the instruction is out of place.
    fn outline(
        &mut self,
        open: &mut Option<Function>,
        at: usize,
        instruction: &Instruction,
    ) -> Option<()> {
        match (instruction.op(), open.as_mut()) {
            (Some(Op::Function), None) => {
                let (id, parameters) = (instruction.word(1), Vec::new());
                *open = Some(Function { id, body: at..at, parameters, start: 0, reachable: false });
            }
            (Some(Op::FunctionParameter), Some(function)) => {
                function.parameters.push(instruction.word(1))
            }
            (Some(Op::Label), Some(function)) if function.start != 0 => {}
            (Some(Op::Label | Op::Variable), Some(function)) => function.start = at,
            (Some(Op::FunctionEnd), Some(function)) if function.start != 0 => {
                function.body.end = at + 1;
                self.function_by_id.insert(function.id, self.functions.len());
                self.functions.extend(open.take());
            }
            (Some(Op::Function | Op::FunctionParameter | Op::Label | Op::FunctionEnd), _) => {
                return None;
            }
            _ => {}
        }
        Some(())
    }

    /// `None` if the instruction's result is past the bound, or is defined twice.
    fn index(&mut self, at: usize, instruction: &Instruction) -> Option<()> {
        let (first, second) = (instruction.word(0), instruction.word(1));
        let (table, id) = match instruction.op() {
            Some(op) if op.is_annotation() => {
                self.decorate(instruction);
                return Some(());
            }
            Some(Op::TypeForwardPointer) => return Some(()),
            Some(op) if op.is_type() => (&mut self.types, first),
            // Only an instruction with a result starts with a type, so unknown ones are found too.
            _ if self.types.contains_key(&first) => (&mut self.values, second),
            _ => return Some(()),
        };
        (table.insert(id, at).is_none() && (1..self.header[3]).contains(&id)).then_some(())
    }

    fn decorate(&mut self, instruction: &Instruction) {
        let target = instruction.word(0);
        let mut add = |decorated, at| {
            let kept = KEPT.into_iter().find(|&kept| kept as u32 == instruction.word(at));
            self.decorations.extend(kept.map(|kept| ((decorated, kept), instruction.word(at + 1))));
        };
        let heirs: Vec<Decorated> = match instruction.op() {
            Some(Op::Decorate) => return add((target, None), 1),
            Some(Op::MemberDecorate) => return add((target, Some(instruction.word(1))), 2),
            Some(Op::GroupDecorate) => instruction.rest(1).iter().map(|&id| (id, None)).collect(),
            Some(Op::GroupMemberDecorate) => {
                instruction.rest(1).chunks_exact(2).map(|pair| (pair[0], Some(pair[1]))).collect()
            }
            _ => return,
        };
        for decoration in KEPT {
            if let Some(value) = self.decoration(target, decoration) {
                self.decorations.extend(heirs.iter().map(|&heir| ((heir, decoration), value)));
            }
        }
    }

    fn mark_reachable(&mut self) -> Result<(), SpirvError> {
        let mut waiting = vec![self.entry_function()];
        let mut seen = FxHashSet::default();
        while let Some(id) = waiting.pop() {
            if !seen.insert(id) {
                continue;
            }
            let &index = self.function_by_id.get(&id).ok_or(SpirvError::MissingFunction(id))?;
            let function = &mut self.functions[index];
            function.reachable = true;
            let body = self.instructions[function.body.clone()].iter();
            waiting.extend(body.filter(|it| it.is(Op::FunctionCall)).map(|call| call.word(2)));
        }
        Ok(())
    }

    /// Every instruction, in order.
    pub fn instructions(&self) -> &[Instruction] {
        &self.instructions
    }

    /// The instructions before the first function.
    pub fn globals(&self) -> &[Instruction] {
        &self.instructions[..self.functions[0].body.start]
    }

    /// The functions that the entry point can reach, with itself.
    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.functions.iter().filter(|function| function.reachable)
    }

    /// The instructions of those functions, each after its index.
    pub fn code(&self) -> impl Iterator<Item = (usize, &Instruction)> {
        let indices = self.functions().flat_map(|function| function.body.clone());
        indices.map(|at| (at, &self.instructions[at]))
    }

    /// The function with this id.
    pub fn function(&self, id: Id) -> Option<&Function> {
        self.function_by_id.get(&id).map(|&index| &self.functions[index])
    }

    /// The entry point's function.
    pub fn entry_function(&self) -> Id {
        self.instructions[self.entry].word(1)
    }

    /// The entry point's stage.
    pub fn stage(&self) -> vk::ShaderStageFlags {
        self.stage
    }

    /// The major and minor version of SPIR-V.
    pub fn version(&self) -> (u8, u8) {
        ((self.header[1] >> 16) as u8, (self.header[1] >> 8) as u8)
    }

    /// Whether it declares a capability.
    pub fn has_capability(&self, capability: spirv::Capability) -> bool {
        let mut declared = self.instructions.iter().take_while(|it| it.is(Op::Capability));
        declared.any(|it| it.word(0) == capability as u32)
    }

    /// The index of the instruction that gives a value.
    pub fn position(&self, value: Id) -> Option<usize> {
        self.values.get(&value).copied()
    }

    /// The instruction that gives a value.
    pub fn definition(&self, value: Id) -> Option<&Instruction> {
        self.position(value).map(|at| &self.instructions[at])
    }

    /// The value that an instruction gives.
    pub fn result(&self, at: usize) -> Option<Id> {
        Some(self.instructions[at].word(1)).filter(|&id| self.position(id) == Some(at))
    }

    pub(super) fn type_declaration(&self, ty: Id) -> Option<&Instruction> {
        self.types.get(&ty).map(|&at| &self.instructions[at])
    }

    /// The id of a value's type, or zero.
    pub fn type_id(&self, value: Id) -> Id {
        self.definition(value).map_or(0, |definition| definition.word(0))
    }

    /// Has [`constant`](Self::constant) give `bits` for a specialization constant.
    pub fn specialize(&mut self, value: Id, bits: u64) {
        self.specialized.insert(value, bits);
    }

    /// Takes an id, or a member of a structure type, to have a decoration that it lacks. That lays
    /// out memory with no explicit layout. The output does not show it.
    pub fn assume(&mut self, id: Id, member: Option<u32>, decoration: Decoration, value: u32) {
        self.decorations.entry(((id, member), decoration)).or_insert(value);
    }

    /// The bits of a scalar constant whose value is known.
    pub fn constant(&self, value: Id) -> Option<u64> {
        let definition = self.definition(value)?;
        matches!(definition.op()?, Op::Constant | Op::ConstantNull)
            .then(|| literal(definition.rest(2)))
            .or_else(|| self.specialized.get(&value).copied())
    }

    /// The first operand of a decoration, or zero if it has none. Only those that bear on where
    /// memory is and who sees it are kept.
    pub fn decoration(&self, id: Id, decoration: Decoration) -> Option<u32> {
        self.decorations.get(&((id, None), decoration)).copied()
    }

    /// The same for a member of a structure type.
    pub fn member_decoration(&self, ty: Id, member: u32, decoration: Decoration) -> Option<u32> {
        self.decorations.get(&((ty, Some(member)), decoration)).copied()
    }

    /// An id's name in the source, unless that is empty.
    pub fn name(&self, id: Id) -> Option<&str> {
        self.debug.name(id, None)
    }

    /// The same for a member of a structure type.
    pub fn member_name(&self, ty: Id, member: u32) -> Option<&str> {
        self.debug.name(ty, Some(member))
    }

    /// The name of a variable or type, joined to that of a member. A block with no name of its own
    /// goes by its member's, or else by its type's.
    pub fn variable_name(&self, id: Id, member: Option<(Id, u32)>) -> Option<Arc<str>> {
        // Compilers make up such names for wrappers that the source does not have.
        let is_made_up = |name: &str| name.starts_with("_m") || name.starts_with("__");
        let member = member.and_then(|(ty, member)| self.member_name(ty, member));
        match (self.name(id), member.filter(|name| !is_made_up(name))) {
            (Some(outer), Some(member)) => Some(format!("{outer}.{member}").into()),
            (Some(name), None) | (None, Some(name)) => Some(name.into()),
            (None, None) => self.name(self.type_of(id).pointee()).map(Arc::from),
        }
    }

    /// The line of source that an instruction came from.
    pub fn line(&self, at: usize) -> Option<&SourceLine> {
        self.debug.line(at)
    }
}
