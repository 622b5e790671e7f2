//! Gathers the changes to a module.

use rustc_hash::FxHashMap;
use spirv::{BuiltIn, Capability, Decoration, Op, Scope, StorageClass};

use super::instruction::spell;
use super::{Code, Id, Instruction, Module};

/// What is done at one instruction of the module.
#[derive(Default)]
pub(super) struct Patch {
    pub before: Vec<Instruction>,
    pub instead: Option<Vec<Instruction>>,
    pub after: Vec<Instruction>,
}

/// Changes to a module, which [`finish`](Self::finish) applies.
///
/// Types and constants are shared with the module's own. Code that is put at one place runs in
/// the order in which it was put there.
pub struct Editor<'m> {
    pub(super) module: &'m Module,
    pub(super) bound: Id,
    /// Capabilities, extensions, imports, decorations, types, constants and variables.
    pub(super) declarations: Vec<Instruction>,
    pub(super) functions: Vec<Instruction>,
    pub(super) patches: FxHashMap<usize, Patch>,
    /// The procedures that are called before the app's entry function, and after it.
    pub(super) prologue: Vec<Id>,
    pub(super) epilogue: Vec<Id>,
    /// Global variables that added code uses.
    pub(super) interface: Vec<(Id, StorageClass)>,
    pub(super) version: (u8, u8),
    pub(super) uses_addresses: bool,
    pub(super) has_storage_only_types: bool,
    uses_int64: bool,
    /// The push constant block, and the index of the member that was added to it.
    pub(super) pushed: Option<(Id, u32)>,
    words_pointer: Option<Id>,
    /// Each type, constant and import, by its declaration with zero for its id.
    shared: FxHashMap<Instruction, Id>,
}

impl<'m> Editor<'m> {
    /// No changes yet.
    pub fn new(module: &'m Module) -> Self {
        let shared = module.globals().iter().filter_map(|global| {
            let id = match global.op()? {
                Op::TypeVoid | Op::TypeBool | Op::TypeInt | Op::TypeFloat | Op::TypeVector => 0,
                Op::TypeFunction | Op::ExtInstImport => 0,
                Op::Constant => 1,
                _ => return None,
            };
            Some((global.with(id, 0), global.word(id)))
        });
        Self {
            module,
            bound: module.header[3],
            declarations: Vec::new(),
            functions: Vec::new(),
            patches: FxHashMap::default(),
            prologue: Vec::new(),
            epilogue: Vec::new(),
            interface: Vec::new(),
            version: module.version(),
            uses_addresses: false,
            has_storage_only_types: module.has_storage_only_types(),
            uses_int64: false,
            pushed: None,
            words_pointer: None,
            shared: shared.collect(),
        }
    }

    /// The module as it was read.
    pub fn module(&self) -> &'m Module {
        self.module
    }

    /// An id that nothing has.
    pub fn id(&mut self) -> Id {
        self.bound = self.bound.saturating_add(1);
        self.bound - 1
    }

    /// Adds an instruction outside the functions, in the section that it belongs to.
    pub fn declare(&mut self, op: Op, operands: &[u32]) {
        self.declarations.push(Instruction::new(op, operands));
    }

    /// Raises the version of SPIR-V to 1.3 if it is lower, for subgroup instructions. Up to there,
    /// a version takes nothing away.
    pub fn require_version_1_3(&mut self) {
        self.version = self.version.max((1, 3));
    }

    pub(super) fn require_int64(&mut self) {
        if !std::mem::replace(&mut self.uses_int64, true) {
            self.capability(Capability::Int64);
        }
    }

    /// Whether the added code needs the feature `shaderInt64`, which the module does not.
    pub fn adds_int64(&self) -> bool {
        self.uses_int64 && !self.module.has_capability(Capability::Int64)
    }

    /// Declares a capability, unless the module does.
    pub fn capability(&mut self, capability: Capability) {
        self.declare_once(Instruction::new(Op::Capability, &[capability as u32]));
    }

    /// Declares an extension, unless the module does.
    pub fn extension(&mut self, name: &str) {
        self.declare_once(Instruction::new(Op::Extension, &spell(name)));
    }

    fn declare_once(&mut self, declaration: Instruction) {
        if !self.module.globals().iter().chain(&self.declarations).any(|it| *it == declaration) {
            self.declarations.push(declaration);
        }
    }

    /// Decorates an id.
    pub fn decorate(&mut self, id: Id, decoration: Decoration, operands: &[u32]) {
        self.declare(Op::Decorate, &[&[id, decoration as u32], operands].concat());
    }

    /// `blank` has zero for its id, which is the operand at `id_at`.
    fn share(&mut self, blank: Instruction, id_at: usize) -> Id {
        if let Some(&id) = self.shared.get(&blank) {
            return id;
        }
        let id = self.id();
        self.declarations.push(blank.with(id_at, id));
        self.shared.insert(blank, id);
        id
    }

    /// A type that needs no decoration. `operands` are those after the id.
    pub fn ty(&mut self, op: Op, operands: &[u32]) -> Id {
        self.share(Instruction::new(op, &[&[0], operands].concat()), 0)
    }

    /// A constant of any kind. `operands` are those after the type and the id.
    pub fn constant(&mut self, op: Op, ty: Id, operands: &[u32]) -> Id {
        self.share(Instruction::new(op, &[&[ty, 0], operands].concat()), 1)
    }

    /// The import of `GLSL.std.450`.
    pub fn glsl(&mut self) -> Id {
        self.ty(Op::ExtInstImport, &spell("GLSL.std.450"))
    }

    /// The type of no value.
    pub fn void_type(&mut self) -> Id {
        self.ty(Op::TypeVoid, &[])
    }

    /// The Boolean type.
    pub fn bool_type(&mut self) -> Id {
        self.ty(Op::TypeBool, &[])
    }

    /// The type of words: unsigned integers of 32 bits.
    pub fn uint_type(&mut self) -> Id {
        self.ty(Op::TypeInt, &[32, 0])
    }

    /// The type of a vector of words. Two hold a device address, the low one first.
    pub fn uvec_type(&mut self, count: u32) -> Id {
        let uint = self.uint_type();
        self.ty(Op::TypeVector, &[uint, count])
    }

    /// A pointer type.
    pub fn pointer_type(&mut self, class: StorageClass, pointee: Id) -> Id {
        self.ty(Op::TypePointer, &[class as u32, pointee])
    }

    /// A constant word.
    pub fn uint(&mut self, value: u32) -> Id {
        let uint = self.uint_type();
        self.constant(Op::Constant, uint, &[value])
    }

    /// A global variable, which is added to the entry point's interface.
    pub fn variable(&mut self, class: StorageClass, ty: Id, initializer: Option<Id>) -> Id {
        let (pointer, id) = (self.pointer_type(class, ty), self.id());
        self.declare(
            Op::Variable,
            &[&[pointer, id, class as u32], initializer.as_slice()].concat(),
        );
        self.interface.push((id, class));
        id
    }

    /// A variable of which each invocation has its own, at first zero.
    pub fn private(&mut self, ty: Id) -> Id {
        let zero = self.constant(Op::ConstantNull, ty, &[]);
        self.variable(StorageClass::Private, ty, Some(zero))
    }

    /// A built-in input and its type: the entry point's own, or else a new one of type `ty`.
    /// Ask once for each.
    pub fn built_in(&mut self, built_in: BuiltIn, ty: Id) -> (Id, Id) {
        let module = self.module;
        let mut listed = module.instructions()[module.entry].string(2).1.iter().copied();
        let own = listed.find(|&id| {
            module.decoration(id, Decoration::BuiltIn) == Some(built_in as u32)
                && module.type_of(id).class() == Some(StorageClass::Input)
        });
        if let Some(id) = own {
            return (id, module.type_of(id).pointee());
        }
        let id = self.variable(StorageClass::Input, ty, None);
        self.decorate(id, Decoration::BuiltIn, &[built_in as u32]);
        (id, ty)
    }

    /// The widest scope that needs no capability under the module's memory model.
    pub fn atomic_scope(&mut self) -> Id {
        let vulkan = self.module.has_capability(Capability::VulkanMemoryModel);
        self.uint(if vulkan { Scope::QueueFamily } else { Scope::Device } as u32)
    }

    /// The type of a device address of a block that is all one array of words.
    pub(super) fn words_pointer_type(&mut self) -> Id {
        if let Some(pointer) = self.words_pointer {
            return pointer;
        }
        self.uses_addresses = true;
        self.capability(Capability::PhysicalStorageBufferAddresses);
        if self.module.version() < (1, 5) {
            self.extension("SPV_KHR_physical_storage_buffer");
        }
        let (uint, array, block) = (self.uint_type(), self.id(), self.id());
        self.declare(Op::TypeRuntimeArray, &[array, uint]);
        self.declare(Op::TypeStruct, &[block, array]);
        self.decorate(array, Decoration::ArrayStride, &[4]);
        self.decorate(block, Decoration::Block, &[]);
        self.declare(Op::MemberDecorate, &[block, 0, Decoration::Offset as u32, 0]);
        let pointer = self.pointer_type(StorageClass::PhysicalStorageBuffer, block);
        *self.words_pointer.insert(pointer)
    }

    /// Adds a function. `body` is given the parameters, and gives the result unless that is void.
    pub fn function<const N: usize>(
        &mut self,
        result: Id,
        parameters: [Id; N],
        body: impl FnOnce(&mut Code<'_, 'm>, [Id; N]) -> Option<Id>,
    ) -> Id {
        let signature = self.ty(Op::TypeFunction, &[&[result], &parameters[..]].concat());
        let mut code = Code::new(self);
        let id = code.op(Op::Function, result, &[0, signature]);
        let parameters = parameters.map(|ty| code.op(Op::FunctionParameter, ty, &[]));
        code.first_block();
        match body(&mut code, parameters) {
            Some(value) => code.effect(Op::ReturnValue, &[value]),
            None => code.effect(Op::Return, &[]),
        }
        code.effect(Op::FunctionEnd, &[]);
        let written = code.finish();
        self.functions.extend(written);
        id
    }

    /// Adds a function with no parameters and no result.
    pub fn procedure(&mut self, body: impl FnOnce(&mut Code<'_, 'm>)) -> Id {
        let void = self.void_type();
        self.function(void, [], |code, []| {
            body(code);
            None
        })
    }

    fn write(&mut self, write: impl FnOnce(&mut Code<'_, 'm>)) -> Vec<Instruction> {
        let mut code = Code::new(self);
        write(&mut code);
        code.finish()
    }

    /// Puts code without branches before an instruction.
    pub fn before(&mut self, at: usize, write: impl FnOnce(&mut Code<'_, 'm>)) {
        let written = self.write(write);
        self.patches.entry(at).or_default().before.extend(written);
    }

    /// Puts code without branches after an instruction.
    pub fn after(&mut self, at: usize, write: impl FnOnce(&mut Code<'_, 'm>)) {
        let written = self.write(write);
        self.patches.entry(at).or_default().after.extend(written);
    }

    /// Puts code without branches in an instruction's place.
    pub fn replace(&mut self, at: usize, write: impl FnOnce(&mut Code<'_, 'm>)) {
        let written = self.write(write);
        self.patches.entry(at).or_default().instead = Some(written);
    }

    /// Has each invocation call a [`procedure`](Self::procedure) before all else.
    pub fn at_start(&mut self, procedure: Id) {
        self.prologue.push(procedure);
    }

    /// Has each invocation call a [`procedure`](Self::procedure) as it returns, and before each
    /// instruction that may end it or make it a helper. So it may be called more than once.
    pub fn at_end(&mut self, procedure: Id) {
        self.epilogue.push(procedure);
        for (at, _) in self.module.code().filter(|(_, instruction)| instruction.may_end()) {
            self.before(at, |code| code.call(procedure, &[]));
        }
    }
}
