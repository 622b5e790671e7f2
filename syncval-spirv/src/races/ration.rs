//! Keeps a long loop from filling the log, so that what follows it is seen too.
//!
//! An invocation logs only its first runs of each plain access. Leaving one out hides races, but
//! makes none up. Atomics and barriers are always logged.

use spirv::{GlslStd450Op, Op};

use super::format::preamble;
use crate::edit::{Code, Editor, Id};

/// However crowded the log is, each access is logged so often.
const LEAST_RUNS: u32 = 32;
/// The room is shared out as if a shader had so many accesses in loops.
const ACCESSES: u32 = 8;

/// An invocation's private variables.
pub struct Ration {
    runs: Id,
    /// The most runs of any access.
    most: Id,
}

impl Ration {
    pub fn new(editor: &mut Editor<'_>) -> Self {
        let uint = editor.uint_type();
        Self { runs: editor.private(uint), most: editor.private(uint) }
    }

    /// For a log of `capacity` records, which so many `invocations` write to.
    pub fn set(&self, code: &mut Code<'_, '_>, capacity: Id, invocations: Id) {
        let (uint, least) = (code.editor.uint_type(), code.uint(LEAST_RUNS));
        let shares = code.by(Op::IMul, invocations, ACCESSES);
        let each = code.word(Op::UDiv, &[capacity, shares]);
        let runs = code.glsl(GlslStd450Op::UMax, uint, &[each, least]);
        code.effect(Op::Store, &[self.runs, runs]);
    }

    /// Counts a run of one access, and gives whether to log it. Call it once for each access.
    pub fn draw(&self, code: &mut Code<'_, '_>) -> Id {
        let uint = code.editor.uint_type();
        let counter = code.editor.private(uint);
        let [before, runs, most] =
            [counter, self.runs, self.most].map(|it| code.word(Op::Load, &[it]));
        let count = code.by(Op::IAdd, before, 1);
        let most = code.glsl(GlslStd450Op::UMax, uint, &[most, count]);
        code.effect(Op::Store, &[counter, count]);
        code.effect(Op::Store, &[self.most, most]);
        code.test(Op::ULessThan, &[before, runs])
    }

    /// Says in the log whether anything was left out, if the invocation `logs`.
    pub fn own_up(&self, code: &mut Code<'_, '_>, log: Id, logs: Id) {
        let [runs, most] = [self.runs, self.most].map(|it| code.word(Op::Load, &[it]));
        let is_over = code.test(Op::ULessThan, &[runs, most]);
        let is_thinned = code.test(Op::LogicalAnd, &[logs, is_over]);
        code.when(is_thinned, |code| {
            let (index, one) = (code.uint(preamble::THINNED), code.uint(1));
            let pointer = code.word_at(log, index);
            code.store_word(pointer, one);
        });
    }
}
