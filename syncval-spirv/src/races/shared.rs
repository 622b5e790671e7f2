//! Gives a layout to workgroup memory that has no explicit one, so that its parts have offsets.

use rustc_hash::FxHashMap;
use spirv::{Decoration, Op};

use crate::edit::{Id, Module, Type};

/// Packs each type tightly, but for the offsets and strides that it declares.
pub fn lay_out(module: &mut Module) {
    let types = module.globals().iter().filter(|global| global.op().is_some_and(Op::is_type));
    let types: Vec<Id> = types.map(|declaration| declaration.word(0)).collect();
    let mut sizes = FxHashMap::default();
    // A type is declared after its parts.
    for ty in types {
        let size = lay_out_type(module, ty, &sizes);
        sizes.extend(size.map(|size| (ty, size)));
    }
}

fn lay_out_type(module: &mut Module, ty: Id, sizes: &FxHashMap<Id, u32>) -> Option<u32> {
    let size_of = |ty| sizes.get(&ty).copied();
    match module.ty(ty) {
        Type::Bool => Some(4),
        Type::Int { bits } | Type::Float { bits } => Some(bits / 8),
        Type::Pointer { .. } => Some(8),
        Type::Vector { element, count } => size_of(element)?.checked_mul(count),
        Type::Matrix { column, count } => {
            module.assume(ty, None, Decoration::MatrixStride, size_of(column)?);
            size_of(column)?.checked_mul(count)
        }
        Type::Array { element, length } => {
            let length = u32::try_from(module.constant(length?)?).ok()?;
            module.assume(ty, None, Decoration::ArrayStride, size_of(element)?);
            module.decoration(ty, Decoration::ArrayStride)?.checked_mul(length)
        }
        Type::Struct(members) => {
            let members: Vec<u32> = members.iter().map(|&ty| size_of(ty)).collect::<Option<_>>()?;
            (0..).zip(members).try_fold(0, |end: u32, (member, size)| {
                module.assume(ty, Some(member), Decoration::Offset, end);
                let offset = module.member_decoration(ty, member, Decoration::Offset)?;
                Some(end.max(offset.checked_add(size)?))
            })
        }
        _ => None,
    }
}
