//! Puts out a module with its changes.

use rustc_hash::FxHashSet;
use spirv::{AddressingModel, FunctionControl, Op, StorageClass};

use super::editor::Patch;
use super::instruction::spell;
use super::{Editor, Id, Instruction, Reason};
use crate::analysis::Limit;

/// The parts of a module that come before its functions, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Section {
    Capabilities,
    Extensions,
    Imports,
    /// The memory model, entry points, execution modes and debug instructions.
    Preamble,
    Annotations,
    /// Words and their vectors, which lead so that a type can be added at any later place.
    Words,
    Declarations,
}

impl Editor<'_> {
    /// The new module. Its only entry point is the chosen one, whose functions the others might
    /// share.
    pub fn finish(mut self) -> Result<Vec<u32>, Reason> {
        let main = self.wrap_entry_function();
        self.rewrite_preamble(main);
        self.allow_side_effects();
        let uint = self.uint_type();
        Reason::check_size(self.bound as usize, Limit::Ids.most(), "ids")?;

        let module = self.module;
        let first_function = module.globals().len();
        let mut globals: Vec<_> = (0..first_function).flat_map(|at| self.patched(at)).collect();
        globals.extend(&self.declarations);
        globals.sort_by_cached_key(|global| section(global, uint));
        let code = (first_function..module.instructions().len()).flat_map(|at| self.patched(at));

        let mut words = module.header.to_vec();
        words[1] = u32::from_be_bytes([0, self.version.0, self.version.1, 0]);
        words[3] = self.bound;
        for instruction in globals.into_iter().chain(code).chain(&self.functions) {
            instruction.encode(&mut words)?;
        }
        Ok(words)
    }

    fn patched(&self, at: usize) -> impl Iterator<Item = &Instruction> {
        let own = std::slice::from_ref(&self.module.instructions()[at]);
        let parts = match self.patches.get(&at) {
            Some(Patch { before, instead, after }) => {
                [before, instead.as_deref().unwrap_or(own), after]
            }
            None => [&[], own, &[]],
        };
        parts.into_iter().flatten()
    }

    /// A function that calls the app's has one start and one return, however many the app's has.
    fn wrap_entry_function(&mut self) -> Id {
        let own = self.module.entry_function();
        let (prologue, epilogue) = (self.prologue.clone(), self.epilogue.clone());
        self.procedure(|code| {
            for function in prologue.into_iter().chain([own]).chain(epilogue) {
                code.call(function, &[]);
            }
        })
    }

    fn rewrite_preamble(&mut self, main: Id) {
        let module = self.module;
        for (at, global) in module.globals().iter().enumerate() {
            let instead = match global.op() {
                Some(Op::MemoryModel) if self.uses_addresses => {
                    Some(global.with(0, AddressingModel::PhysicalStorageBuffer64 as u32))
                }
                Some(Op::EntryPoint) => {
                    (at == module.entry).then(|| self.entry_point(global, main))
                }
                Some(Op::ExecutionMode | Op::ExecutionModeId) => {
                    (global.word(0) == module.entry_function()).then(|| global.with(0, main))
                }
                _ => continue,
            };
            self.patches.entry(at).or_default().instead = Some(instead.into_iter().collect());
        }
    }

    /// A driver may drop or merge the calls of a function that promises to have none.
    fn allow_side_effects(&mut self) {
        let promises = (FunctionControl::PURE | FunctionControl::CONST).bits();
        for at in self.module.functions().map(|function| function.body.start) {
            let own = &self.module.instructions()[at];
            let instead = own.with(2, own.word(2) & !promises);
            self.patches.entry(at).or_default().instead = Some(vec![instead]);
        }
    }

    fn entry_point(&self, own: &Instruction, main: Id) -> Instruction {
        let (name, listed) = own.string(2);
        let lists_all = self.module.version() >= (1, 4);
        let known: FxHashSet<_> = listed.iter().collect();
        let added = self.interface.iter().filter(|(id, class)| {
            (lists_all || *class == StorageClass::Input) && !known.contains(id)
        });
        let mut operands = [&[own.word(0), main], &spell(&name)[..], listed].concat();
        operands.extend(added.map(|&(id, _)| id));
        Instruction::new(Op::EntryPoint, &operands)
    }
}

fn section(instruction: &Instruction, uint: Id) -> Section {
    use Op::*;
    match instruction.op() {
        Some(Capability) => Section::Capabilities,
        Some(Extension) => Section::Extensions,
        Some(ExtInstImport) => Section::Imports,
        Some(MemoryModel | SamplerImageAddressingModeNV | EntryPoint) => Section::Preamble,
        Some(ExecutionMode | ExecutionModeId) => Section::Preamble,
        Some(Line | NoLine) => Section::Declarations,
        Some(op) if op.is_debug() => Section::Preamble,
        Some(op) if op.is_annotation() => Section::Annotations,
        Some(TypeInt) if instruction.word(0) == uint => Section::Words,
        Some(TypeVector) if instruction.word(1) == uint => Section::Words,
        _ => Section::Declarations,
    }
}
