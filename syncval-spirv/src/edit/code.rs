//! Writes instructions.

use spirv::{GlslStd450Op, MemoryAccess, Op, StorageClass};

use super::{Editor, Id, Instruction, Sum, Type};
use crate::analysis::Limit;

/// A run of instructions being written. A *word* is an unsigned integer of 32 bits.
///
/// There is no way to write a loop. Mesa caps the iterations of a whole shader, so one that was
/// added could change the app's results.
pub struct Code<'e, 'm> {
    /// Where types, constants and ids come from.
    pub editor: &'e mut Editor<'m>,
    instructions: Vec<Instruction>,
    /// The label of the block being written, in a function that is added.
    block: Option<Id>,
}

impl<'e, 'm> Code<'e, 'm> {
    pub(super) fn new(editor: &'e mut Editor<'m>) -> Self {
        Self { editor, instructions: Vec::new(), block: None }
    }

    pub(super) fn finish(self) -> Vec<Instruction> {
        self.instructions
    }

    pub(super) fn first_block(&mut self) {
        let label = self.editor.id();
        self.label(label);
    }

    fn label(&mut self, label: Id) {
        self.effect(Op::Label, &[label]);
        self.block = Some(label);
    }

    /// An instruction, given all of its operands.
    pub fn effect(&mut self, op: Op, operands: &[u32]) {
        // Past the limit the module is refused in the end, and must not fill memory meanwhile.
        if self.editor.bound as usize <= Limit::Ids.most() {
            self.instructions.push(Instruction::new(op, operands));
        }
    }

    /// An instruction with a result. `operands` are those after the type and the id.
    pub fn op(&mut self, op: Op, ty: Id, operands: &[u32]) -> Id {
        let id = self.editor.id();
        self.effect(op, &[&[ty, id], operands].concat());
        id
    }

    /// An instruction of `GLSL.std.450`.
    pub fn glsl(&mut self, op: GlslStd450Op, ty: Id, operands: &[Id]) -> Id {
        let set = self.editor.glsl();
        self.op(Op::ExtInst, ty, &[&[set, op as u32], operands].concat())
    }

    /// A constant word.
    pub fn uint(&mut self, value: u32) -> Id {
        self.editor.uint(value)
    }

    /// An instruction whose result is a word.
    pub fn word(&mut self, op: Op, operands: &[u32]) -> Id {
        let uint = self.editor.uint_type();
        self.op(op, uint, operands)
    }

    /// An operation on a word and a constant.
    pub fn by(&mut self, op: Op, value: Id, constant: u32) -> Id {
        let constant = self.uint(constant);
        self.word(op, &[value, constant])
    }

    /// An instruction whose result is a Boolean.
    pub fn test(&mut self, op: Op, operands: &[Id]) -> Id {
        let bool = self.editor.bool_type();
        self.op(op, bool, operands)
    }

    /// Whether a word is not zero.
    pub fn is_set(&mut self, value: Id) -> Id {
        let zero = self.uint(0);
        self.test(Op::INotEqual, &[value, zero])
    }

    /// A vector of words.
    pub fn uvec(&mut self, words: &[Id]) -> Id {
        let ty = self.editor.uvec_type(words.len() as u32);
        self.op(Op::CompositeConstruct, ty, words)
    }

    /// The words of a vector.
    pub fn split<const N: usize>(&mut self, vector: Id) -> [Id; N] {
        std::array::from_fn(|index| self.word(Op::CompositeExtract, &[vector, index as u32]))
    }

    /// A signed integer of type `ty`, as a word.
    pub fn to_word(&mut self, value: Id, ty: Id) -> Id {
        match self.editor.module.ty(ty) {
            Type::Int { bits } if bits != 32 => self.word(Op::SConvert, &[value]),
            Type::Int { .. } if ty != self.editor.uint_type() => self.word(Op::Bitcast, &[value]),
            _ => value,
        }
    }

    /// The low word of a sum.
    pub fn sum(&mut self, sum: &Sum) -> Id {
        let mut total = self.uint(sum.constant as u32);
        for &(value, factor) in &sum.terms {
            let value = self.to_word(value, self.editor.module.type_id(value));
            let term = self.by(Op::IMul, value, factor as u32);
            total = self.word(Op::IAdd, &[total, term]);
        }
        total
    }

    /// The device address that a pointer holds, as two words.
    pub fn address_of(&mut self, pointer: Id) -> Id {
        let pair = self.editor.uvec_type(2);
        if self.editor.has_storage_only_types {
            // `spirv-val` lets no pointer that leads to such a type be cast, but only converted.
            self.editor.require_int64();
            let long = self.editor.ty(Op::TypeInt, &[64, 0]);
            let address = self.op(Op::ConvertPtrToU, long, &[pointer]);
            return self.op(Op::Bitcast, pair, &[address]);
        }
        // Only the KHR extension, which this declares, allows the cast.
        self.editor.words_pointer_type();
        self.op(Op::Bitcast, pair, &[pointer])
    }

    /// A pointer to the word at `index` from a device address.
    pub fn word_at(&mut self, address: Id, index: Id) -> Id {
        let (words, uint) = (self.editor.words_pointer_type(), self.editor.uint_type());
        let pointer = self.editor.pointer_type(StorageClass::PhysicalStorageBuffer, uint);
        let (base, zero) = (self.op(Op::Bitcast, words, &[address]), self.uint(0));
        self.op(Op::AccessChain, pointer, &[base, zero, index])
    }

    /// Loads through what [`word_at`](Self::word_at) gave.
    pub fn load_word(&mut self, pointer: Id) -> Id {
        self.word(Op::Load, &[pointer, MemoryAccess::ALIGNED.bits(), 4])
    }

    /// Stores through what [`word_at`](Self::word_at) gave.
    pub fn store_word(&mut self, pointer: Id, value: Id) {
        self.effect(Op::Store, &[pointer, value, MemoryAccess::ALIGNED.bits(), 4]);
    }

    /// A relaxed atomic on a word, which orders nothing of the app's. Gives the old value.
    pub fn atomic(&mut self, op: Op, pointer: Id, values: &[Id]) -> Id {
        let (scope, relaxed) = (self.editor.atomic_scope(), self.uint(0));
        let if_unequal = (op == Op::AtomicCompareExchange).then_some(relaxed);
        self.word(op, &[&[pointer, scope, relaxed], if_unequal.as_slice(), values].concat())
    }

    /// Calls a function with no result.
    pub fn call(&mut self, function: Id, arguments: &[Id]) {
        let void = self.editor.void_type();
        self.op(Op::FunctionCall, void, &[&[function], arguments].concat());
    }

    /// Runs `then` if `condition` holds.
    ///
    /// # Panics
    /// Outside a function that is added, as the app's blocks cannot be split.
    pub fn when(&mut self, condition: Id, then: impl FnOnce(&mut Self)) {
        self.update(condition, [], |code| {
            then(code);
            []
        });
    }

    /// The words that `then` gives if `condition` holds, and otherwise `words`.
    ///
    /// # Panics
    /// As [`when`](Self::when) does.
    pub fn update<const N: usize>(
        &mut self,
        condition: Id,
        words: [Id; N],
        then: impl FnOnce(&mut Self) -> [Id; N],
    ) -> [Id; N] {
        let from = self.block.expect("only added functions branch");
        let (taken, merge) = (self.editor.id(), self.editor.id());
        self.effect(Op::SelectionMerge, &[merge, 0]);
        self.effect(Op::BranchConditional, &[condition, taken, merge]);
        self.label(taken);
        let updated = then(self);
        let last = self.block.unwrap_or(taken);
        self.effect(Op::Branch, &[merge]);
        self.label(merge);
        std::array::from_fn(|at| self.word(Op::Phi, &[words[at], from, updated[at], last]))
    }
}
