//! Adds a device address to an entry point's push constants.
//!
//! An entry point may use only one block, so the address becomes the last member of the app's. The
//! block gets a type of its own, as the app's may serve other variables too. It ends at the
//! last member that is used, since stages often declare a full block and read the start of it.

use spirv::{Decoration, Op, StorageClass};

use super::{Code, Editor, Id, Instruction, Layout, Module, Reason, Type};

const CLASS: StorageClass = StorageClass::PushConstant;

impl Editor<'_> {
    /// Declares eight bytes of push constants at `offset`, for [`Code::pushed_address`] to load.
    /// Only the first call counts.
    pub fn push_address(&mut self, offset: u32) -> Result<(), Reason> {
        if self.pushed.is_some() {
            return Ok(());
        }
        let module = self.module;
        let own = block_in_use(module);
        let own_type = own.map_or(0, |variable| module.type_of(variable).pointee());
        let members = match (own, module.ty(own_type)) {
            (None, _) => &[],
            (Some(variable), Type::Struct(members)) => {
                &members[..members_in_use(module, variable).min(members.len())]
            }
            _ => return Err(Reason::Unsupported("push constants that are not a structure")),
        };
        let fits =
            |member| end_of(module, own_type, member).is_some_and(|end| end <= offset.into());
        if !offset.is_multiple_of(8) || !(0..members.len() as u32).all(fits) {
            return Err(Reason::PushConstantsTaken(offset));
        }

        let (address, block, pointer) = (self.uvec_type(2), self.id(), self.id());
        let (variable, added) = (own.unwrap_or_else(|| self.id()), members.len() as u32);
        self.decorate(block, Decoration::Block, &[]);
        self.declare(Op::MemberDecorate, &[block, added, Decoration::Offset as u32, offset]);
        self.copy_layout(own_type, added, block);
        let declarations = [
            Instruction::new(Op::TypeStruct, &[&[block], members, &[address]].concat()),
            Instruction::new(Op::TypePointer, &[pointer, CLASS as u32, block]),
            Instruction::new(Op::Variable, &[pointer, variable, CLASS as u32]),
        ];
        match module.position(variable) {
            Some(at) => {
                self.patches.entry(at).or_default().instead = Some(declarations.into());
                self.mend_whole_uses(variable, members, block)?;
            }
            None => self.declarations.extend(declarations),
        }
        self.interface.push((variable, CLASS));
        self.pushed = Some((variable, added));
        Ok(())
    }

    fn copy_layout(&mut self, from: Id, members: u32, to: Id) {
        use Decoration::*;
        for member in 0..members {
            let own = |decoration| self.module.member_decoration(from, member, decoration);
            let (offset, stride, row_major) = (own(Offset), own(MatrixStride), own(RowMajor));
            let mut decorate =
                |words: &[u32]| self.declare(Op::MemberDecorate, &[&[to, member], words].concat());
            decorate(&[Offset as u32, offset.unwrap_or(0)]);
            if let Some(stride) = stride {
                decorate(&[MatrixStride as u32, stride]);
                decorate(&[if row_major.is_some() { RowMajor } else { ColMajor } as u32]);
            }
        }
    }

    /// Access chains into the block still hold, but what takes all of it expects the old type.
    fn mend_whole_uses(&mut self, variable: Id, members: &[Id], block: Id) -> Result<(), Reason> {
        let module = self.module;
        let own_type = module.type_of(variable).pointee();
        let mut extracted = 0;
        for (at, user) in module.instructions().iter().enumerate().skip(module.globals().len()) {
            if !pointers_of(user).contains(&variable) {
                continue;
            }
            extracted += if user.is_access_chain() { 0 } else { members.len() };
            Reason::check_size(extracted, 1 << 18, "push constants loaded whole")?;
            let parts = |code: &mut Code| -> Vec<Id> {
                let whole = code.op(Op::Load, block, &[variable]);
                let parts = members.iter().zip(0..);
                parts.map(|(&ty, at)| code.op(Op::CompositeExtract, ty, &[whole, at])).collect()
            };
            match user.op() {
                Some(Op::AccessChain | Op::InBoundsAccessChain) if !user.rest(3).is_empty() => {}
                Some(Op::Load) => self.replace(at, |code| {
                    let operands = [vec![own_type, user.word(1)], parts(code)].concat();
                    code.effect(Op::CompositeConstruct, &operands);
                }),
                Some(Op::CopyMemory) if user.rest(2).is_empty() => self.replace(at, |code| {
                    let parts = parts(code);
                    let value = code.op(Op::CompositeConstruct, own_type, &parts);
                    code.effect(Op::Store, &[user.word(0), value]);
                }),
                _ => return Err(Reason::Unsupported("a pointer to its whole push constant block")),
            }
        }
        Ok(())
    }
}

impl Code<'_, '_> {
    /// Loads the device address that is pushed.
    ///
    /// # Panics
    /// Unless [`Editor::push_address`] has succeeded.
    pub fn pushed_address(&mut self) -> Id {
        let (variable, member) = self.editor.pushed.expect("the address has been declared");
        let (address, member) = (self.editor.uvec_type(2), self.uint(member));
        let pointer = self.editor.pointer_type(CLASS, address);
        let pointer = self.op(Op::AccessChain, pointer, &[variable, member]);
        self.op(Op::Load, address, &[pointer])
    }
}

/// The operands of an instruction that may be pointers to push constants.
fn pointers_of(instruction: &Instruction) -> &[Id] {
    let (from, count) = match instruction.op() {
        Some(Op::CopyMemory) => (1, 1),
        Some(Op::FunctionCall) => (3, usize::MAX),
        Some(Op::Load | Op::CopyObject) => (2, 1),
        _ if instruction.is_access_chain() => (2, 1),
        _ => (0, 0),
    };
    let operands = instruction.rest(from);
    &operands[..count.min(operands.len())]
}

fn block_in_use(module: &Module) -> Option<Id> {
    let used = module.code().flat_map(|(_, instruction)| pointers_of(instruction));
    let listed = module.instructions()[module.entry].string(2).1;
    used.chain(listed).copied().find(|&id| {
        module.definition(id).is_some_and(|it| it.is(Op::Variable) && it.word(2) == CLASS as u32)
    })
}

/// How many of a block's members it takes to reach the last that any function uses.
fn members_in_use(module: &Module, variable: Id) -> usize {
    let users = module.instructions().iter().filter(|it| pointers_of(it).contains(&variable));
    let reach = |user: &Instruction| match module.constant(user.word(3)) {
        Some(member) if user.is_access_chain() => (member as usize).saturating_add(1),
        _ => usize::MAX,
    };
    users.map(reach).max().unwrap_or(0)
}

/// Where a member of a block ends, with the padding after it that no other member may lie in.
fn end_of(module: &Module, block: Id, member: u32) -> Option<u64> {
    let (offset, layout) = Layout::of(block).member(module, member)?;
    let size = match module.ty(layout.ty) {
        // A length that can be specialized is laid out by its default.
        Type::Array { length, .. } => {
            let length = module.definition(length?).filter(|it| !it.is(Op::SpecConstantOp))?;
            u64::from(length.word(2)) * u64::from(layout.element(module)?.0)
        }
        Type::Struct(_) | Type::Matrix { .. } => {
            let size = layout.bytes(module)?.last().map_or(0, |last| last.end);
            size.checked_next_multiple_of(layout.alignment(module)?.into())?
        }
        _ => layout.bytes(module)?.last()?.end,
    };
    size.checked_add(offset.into())
}
