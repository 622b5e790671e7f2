//! The code that decides, as a workgroup starts, whether it is logged.

use spirv::{BuiltIn, Op, Scope, StorageClass};

use super::format::preamble;
use crate::edit::{Code, Id};

/// Loads a built-in of `N` words.
pub fn built_in<const N: usize>(code: &mut Code<'_, '_>, built_in: BuiltIn) -> [Id; N] {
    let words = if N == 1 { code.editor.uint_type() } else { code.editor.uvec_type(N as u32) };
    let (variable, ty) = code.editor.built_in(built_in, words);
    let mut value = code.op(Op::Load, ty, &[variable]);
    if ty != words {
        value = code.op(Op::Bitcast, words, &[value]);
    }
    if N == 1 { [value; N] } else { code.split(value) }
}

/// A compute workgroup's place in its dispatch.
pub struct Grid {
    /// Counted along rows, then planes.
    pub index: Id,
    pub row: Id,
    pub plane: Id,
    pub total: Id,
}

impl Grid {
    pub fn new(code: &mut Code<'_, '_>, id: [Id; 3], counts: [Id; 3]) -> Self {
        let plane = code.word(Op::IMul, &[counts[0], counts[1]]);
        let total = code.word(Op::IMul, &[plane, counts[2]]);
        // A dispatch with a base starts its ids there.
        let [x, y, z] = [0, 1, 2].map(|axis| code.word(Op::UMod, &[id[axis], counts[axis]]));
        let (rows, planes) =
            (code.word(Op::IMul, &[y, counts[0]]), code.word(Op::IMul, &[z, plane]));
        let index = code.word(Op::IAdd, &[x, rows]);
        Self { index: code.word(Op::IAdd, &[index, planes]), row: counts[0], plane, total }
    }

    /// The workgroup's slot in a sample of `wanted`, or `wanted` if it has none. The sample is four
    /// runs: the first workgroups, the last, some that `seed` chooses, and their like a row further.
    pub fn slot(&self, code: &mut Code<'_, '_>, wanted: Id, seed: Id) -> Id {
        let Self { index, row, plane, total } = *self;
        let quarter = code.by(Op::ShiftRightLogical, wanted, 2);
        let three_quarters = code.by(Op::IMul, quarter, 3);
        let rest = code.word(Op::ISub, &[wanted, three_quarters]);
        let last = code.word(Op::ISub, &[total, quarter]);
        let scattered = code.by(Op::IMul, seed, 0x9E37_79B1);
        let chosen = code.word(Op::UMod, &[scattered, total]);
        let is_one_row = code.test(Op::IEqual, &[row, plane]);
        let half = code.by(Op::ShiftRightLogical, total, 1);
        let step = code.word(Op::Select, &[is_one_row, half, row]);
        let further = code.word(Op::IAdd, &[chosen, step]);
        let further = code.word(Op::UMod, &[further, total]);

        let (mut slot, mut first_slot) = (wanted, code.uint(0));
        for (start, length) in
            [(first_slot, quarter), (last, quarter), (further, quarter), (chosen, rest)]
        {
            let offset = code.word(Op::ISub, &[index, start]);
            let is_within = code.test(Op::ULessThan, &[offset, length]);
            let own = code.word(Op::IAdd, &[first_slot, offset]);
            slot = code.word(Op::Select, &[is_within, own, slot]);
            first_slot = code.word(Op::IAdd, &[first_slot, length]);
        }
        let all_fit = code.test(Op::ULessThanEqual, &[total, wanted]);
        code.word(Op::Select, &[all_fit, index, slot])
    }
}

/// How many task or mesh workgroups started before this one. All of its invocations must come here.
pub fn count_off(code: &mut Code<'_, '_>, log: Id, local_index: Id) -> Id {
    let uint = code.editor.uint_type();
    let shared = code.editor.variable(StorageClass::Workgroup, uint, None);
    let (scope, relaxed) = (code.uint(Scope::Workgroup as u32), code.uint(0));
    let is_first = code.test(Op::IEqual, &[local_index, relaxed]);
    code.when(is_first, |code| {
        let (index, one) = (code.uint(preamble::WORKGROUPS), code.uint(1));
        let counter = code.word_at(log, index);
        let number = code.atomic(Op::AtomicIAdd, counter, &[one]);
        code.effect(Op::AtomicStore, &[shared, scope, relaxed, number]);
    });
    let semantics =
        spirv::MemorySemantics::ACQUIRE_RELEASE | spirv::MemorySemantics::WORKGROUP_MEMORY;
    let semantics = code.uint(semantics.bits());
    code.effect(Op::ControlBarrier, &[scope, scope, semantics]);
    code.word(Op::AtomicLoad, &[shared, scope, relaxed])
}
