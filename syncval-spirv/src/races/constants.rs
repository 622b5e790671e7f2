//! Works out specialization constants, on which array lengths, scopes and the workgroup's size hang.

use rustc_hash::FxHashMap;
use spirv::{BuiltIn, Decoration, ExecutionMode, Op};

use crate::analysis::fold;
use crate::analysis::stream::literal;
use crate::edit::{Id, Instruction, Module, Reason, Type};

/// Tells `module` the values of its scalar constants, and gives the size of its workgroups.
pub fn specialize(module: &mut Module, given: &[(u32, u64)]) -> Result<[u32; 3], Reason> {
    let mut constants = Constants { module, values: FxHashMap::default() };
    for global in module.globals() {
        if let Some(value) = constants.evaluate(global, given) {
            let id = global.word(1);
            constants.values.insert(id, fold::truncate(value, constants.bits(id)));
        }
    }
    let size = constants.workgroup_size();
    constants.values.into_iter().for_each(|(id, value)| module.specialize(id, value));
    size.ok_or(Reason::Unsupported("a workgroup size that cannot be worked out"))
}

struct Constants<'m> {
    module: &'m Module,
    values: FxHashMap<Id, u64>,
}

impl Constants<'_> {
    fn value(&self, id: Id) -> Option<u64> {
        self.values.get(&id).copied()
    }

    fn bits(&self, id: Id) -> u32 {
        match self.module.type_of(id) {
            Type::Int { bits } | Type::Float { bits } => bits.clamp(1, 64),
            _ => 1,
        }
    }

    fn evaluate(&self, constant: &Instruction, given: &[(u32, u64)]) -> Option<u64> {
        let given = || {
            let number = self.module.decoration(constant.word(1), Decoration::SpecId)?;
            given.iter().find(|&&(id, _)| id == number).map(|&(_, value)| value)
        };
        match constant.op()? {
            Op::ConstantTrue => Some(1),
            Op::ConstantFalse | Op::ConstantNull => Some(0),
            Op::Constant => Some(literal(constant.rest(2))),
            Op::SpecConstantTrue => Some(given().is_none_or(|value| value != 0).into()),
            Op::SpecConstantFalse => Some(given().is_some_and(|value| value != 0).into()),
            Op::SpecConstant => given().or(Some(literal(constant.rest(2)))),
            Op::SpecConstantOp => match (Op::from_u32(constant.word(2))?, constant.rest(3)) {
                (Op::CompositeExtract, &[whole, ref path @ ..]) => {
                    self.value(path.iter().try_fold(whole, |id, &index| self.part(id, index))?)
                }
                (Op::Select, &[which, a, b]) => {
                    self.value(if self.value(which)? != 0 { a } else { b })
                }
                (op, &[a]) => fold::constants(op, self.value(a)?, 0, self.bits(a)),
                (op, &[a, b]) => fold::constants(op, self.value(a)?, self.value(b)?, self.bits(a)),
                _ => None,
            },
            _ => None,
        }
    }

    fn part(&self, composite: Id, index: u32) -> Option<Id> {
        let whole = self.module.definition(composite)?;
        let is_composite = whole.is(Op::ConstantComposite) || whole.is(Op::SpecConstantComposite);
        whole.rest(2).get(index as usize).copied().filter(|_| is_composite)
    }

    fn workgroup_size(&self) -> Option<[u32; 3]> {
        let (module, globals) = (self.module, || self.module.globals().iter());
        let built_in = globals().find(|global| {
            global.is(Op::Decorate)
                && global.rest(1) == [Decoration::BuiltIn as u32, BuiltIn::WorkgroupSize as u32]
        });
        let mode = |mode: ExecutionMode| {
            globals().find(|global| {
                (global.is(Op::ExecutionMode) || global.is(Op::ExecutionModeId))
                    && (global.word(0), global.word(1)) == (module.entry_function(), mode as u32)
            })
        };
        // The built-in overrides the execution modes.
        let side = |axis: u32| {
            let operand = 2 + axis as usize;
            let length = match (built_in, mode(ExecutionMode::LocalSizeId)) {
                (Some(decoration), _) => self.value(self.part(decoration.word(0), axis)?)?,
                (None, Some(ids)) => self.value(ids.word(operand))?,
                (None, None) => mode(ExecutionMode::LocalSize)?.word(operand).into(),
            };
            u32::try_from(length).ok().filter(|&length| length > 0)
        };
        Some([side(0)?, side(1)?, side(2)?])
    }
}
