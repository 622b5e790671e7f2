//! Reads scopes, memory semantics and memory operands into the judge's terms.

use spirv::{ImageOperands, MemoryAccess, MemorySemantics};
use syncval_races::{Classes, Coherence, Effect, Ordering, Scope, Semantics};

use crate::edit::{Id, Module, Reason};

const UNKNOWN: Reason = Reason::Unsupported("a scope or semantics that cannot be worked out");

pub fn scope(module: &Module, id: Id) -> Result<Scope, Reason> {
    Ok(match spirv::Scope::from_u32(module.constant(id).ok_or(UNKNOWN)? as u32).ok_or(UNKNOWN)? {
        spirv::Scope::CrossDevice | spirv::Scope::Device | spirv::Scope::QueueFamily => {
            Scope::Device
        }
        spirv::Scope::Workgroup => Scope::Workgroup,
        spirv::Scope::Subgroup => Scope::Subgroup,
        spirv::Scope::Invocation | spirv::Scope::ShaderCallKHR => Scope::Invocation,
    })
}

pub fn semantics(module: &Module, scope_id: Id, id: Id) -> Result<Semantics, Reason> {
    use MemorySemantics as M;
    let bits = M::from_bits_retain(module.constant(id).ok_or(UNKNOWN)? as u32);
    let both = M::ACQUIRE_RELEASE | M::SEQUENTIALLY_CONSISTENT;
    let (mut ordering, mut classes) = (Ordering::empty(), Classes::empty());
    ordering.set(Ordering::ACQUIRE, bits.intersects(M::ACQUIRE | both));
    ordering.set(Ordering::RELEASE, bits.intersects(M::RELEASE | both));
    ordering.set(Ordering::MAKE_AVAILABLE, bits.contains(M::MAKE_AVAILABLE));
    ordering.set(Ordering::MAKE_VISIBLE, bits.contains(M::MAKE_VISIBLE));
    classes.set(Classes::WORKGROUP, bits.contains(M::WORKGROUP_MEMORY));
    classes.set(Classes::BUFFER, bits.contains(M::UNIFORM_MEMORY));
    classes.set(Classes::IMAGE, bits.contains(M::IMAGE_MEMORY));
    Ok(Semantics::new(scope(module, scope_id)?, ordering, classes))
}

/// For the memory operands that start `operands`, which may be none. Also gives those after them.
pub fn of_pointer<'a>(
    module: &Module,
    effect: Effect,
    operands: &'a [u32],
) -> Result<(Coherence, &'a [u32]), Reason> {
    use MemoryAccess as M;
    let Some((&mask, rest)) = operands.split_first() else { return Ok((Coherence::Private, &[])) };
    let flag =
        if effect == Effect::Read { M::MAKE_POINTER_VISIBLE } else { M::MAKE_POINTER_AVAILABLE };
    let with_operand = M::ALIGNED | M::MAKE_POINTER_AVAILABLE | M::MAKE_POINTER_VISIBLE;
    let taking = mask & with_operand.bits();
    let coherence =
        coherence(module, [mask, flag.bits(), M::NON_PRIVATE_POINTER.bits()], taking, rest)?;
    Ok((coherence, rest.get(taking.count_ones() as usize..).unwrap_or_default()))
}

/// For the image operands of a read or write.
pub fn of_texel(module: &Module, effect: Effect, operands: &[u32]) -> Result<Coherence, Reason> {
    use ImageOperands as I;
    let Some((&mask, rest)) = operands.split_first() else { return Ok(Coherence::Private) };
    let flag = if effect == Effect::Read { I::MAKE_TEXEL_VISIBLE } else { I::MAKE_TEXEL_AVAILABLE };
    coherence(module, [mask, flag.bits(), I::NON_PRIVATE_TEXEL.bits()], mask, rest)
}

/// `operands` has one for each bit of `taking`, lowest first.
fn coherence(
    module: &Module,
    [mask, coherent, non_private]: [u32; 3],
    taking: u32,
    operands: &[u32],
) -> Result<Coherence, Reason> {
    if mask & non_private == 0 {
        Ok(Coherence::Private)
    } else if mask & coherent == 0 {
        Ok(Coherence::NonPrivate)
    } else {
        let id = operands.get((taking & (coherent - 1)).count_ones() as usize).ok_or(UNKNOWN)?;
        Ok(Coherence::Coherent(scope(module, *id)?))
    }
}
