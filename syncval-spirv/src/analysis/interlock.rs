//! Finds the accesses inside a fragment shader's critical section.
//!
//! An invocation must begin and end the section exactly once, so an access that some path reaches
//! between the two is taken to be inside it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Limit;
use super::program::{Action, Space};
use super::solve::{ENTRY_FRAME, Solver};

/// Each is a frame, and the index of an access in its function.
pub fn interlocked(solver: &Solver) -> FxHashSet<(usize, usize)> {
    let mut walk = Walk { solver, found: FxHashSet::default(), returns: FxHashMap::default() };
    if solver.program.has_interlock {
        walk.call(ENTRY_FRAME, false, 0);
    }
    walk.found
}

struct Walk<'a> {
    solver: &'a Solver<'a>,
    found: FxHashSet<(usize, usize)>,
    /// For a frame that is entered inside the section or outside it, whether it returns inside.
    returns: FxHashMap<(usize, bool), bool>,
}

impl Walk<'_> {
    /// Says whether the call may return inside the section.
    fn call(&mut self, frame: usize, inside: bool, depth: usize) -> bool {
        if let Some(&known) = self.returns.get(&(frame, inside)) {
            return known;
        }
        // Recursion is invalid, and ends here.
        self.returns.insert((frame, inside), inside);
        let function = &self.solver.program.functions[self.solver.frames[frame].function];
        if function.blocks.is_empty() || depth > Limit::CallDepth.most() {
            return inside;
        }
        let (mut pending, mut seen, mut returns) = (vec![(0, inside)], FxHashSet::default(), false);
        while let Some((block, inside)) = pending.pop() {
            if seen.insert((block, inside)) {
                let inside = self.block(frame, block, inside, depth);
                let before = pending.len();
                pending.extend(self.solver.successors(frame, block).map(|next| (next, inside)));
                returns |= inside && pending.len() == before;
            }
        }
        self.returns.insert((frame, inside), returns);
        returns
    }

    /// Says whether the block ends inside the section.
    fn block(&mut self, frame: usize, block: usize, mut inside: bool, depth: usize) -> bool {
        let function = &self.solver.program.functions[self.solver.frames[frame].function];
        let block = &function.blocks[block];
        let mut accesses = block.accesses.clone().peekable();
        for step in block.steps.start..=block.steps.end {
            while let Some(index) =
                accesses.next_if(|&at| function.accesses[at].before_step <= step)
            {
                match function.accesses[index].space {
                    Space::Interlock { begins } => inside = begins,
                    _ if inside => _ = self.found.insert((frame, index)),
                    _ => {}
                }
            }
            if block.steps.contains(&step)
                && matches!(function.steps[step].action, Action::Call { .. })
                && let Some(callee) = self.solver.callee(frame, step)
            {
                inside = self.call(callee, inside, depth + 1);
            }
        }
        inside
    }
}
