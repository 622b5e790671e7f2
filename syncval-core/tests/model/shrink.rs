//! Reduces a failing program to one that can be read.

use crate::program::*;
use crate::reference;

/// Takes parts out of `program` for as long as it stays valid and `fails`.
pub fn shrink(mut program: Program, fails: impl Fn(&Program) -> bool) -> Program {
    let keeps = |smaller: &Program| reference::judge(smaller).is_ok() && fails(smaller);
    while let Some(smaller) = reductions(&program).into_iter().find(keeps) {
        program = smaller;
    }
    program
}

/// Every program that lacks one part of this one, the larger parts first.
pub fn reductions(program: &Program) -> Vec<Program> {
    let mut all = Vec::new();
    let mut try_each = |count: usize, edit: &dyn Fn(&mut Program, usize)| {
        for index in 0..count {
            let mut smaller = program.clone();
            edit(&mut smaller, index);
            smaller.match_sets_to_waits();
            all.push(smaller);
        }
    };
    let commands = program.commands();
    try_each(program.calls.len(), &|it, index| drop(it.calls.remove(index)));
    try_each(commands.len(), &|it, index| it.remove(commands[index].id));
    for (at, batch) in program.batches() {
        try_each(1, &|it, _| drop(it.submit(at.call).batches.remove(at.batch)));
        try_each(batch.waits.len(), &|it, index| _ = it.batch(at).waits.remove(index));
        try_each(batch.signals.len(), &|it, index| _ = it.batch(at).signals.remove(index));
        try_each(batch.command_buffers.len(), &|it, index| {
            it.batch(at).command_buffers.remove(index);
        });
    }
    for Command { id, op } in commands {
        try_each(count_parts(op), &|it, index| remove_part(it.op(*id), index));
    }
    all
}

fn count_parts(op: &Op) -> usize {
    match op {
        Op::Dispatch(uses) | Op::Draw { uses, .. } => uses.len(),
        Op::Barriers(barriers) | Op::WaitEvent(_, barriers) => barriers.list.len(),
        Op::Pass(pass) => pass.dependencies.len() + pass.attachments.len(),
        _ => 0,
    }
}

fn remove_part(op: &mut Op, index: usize) {
    match op {
        Op::Dispatch(uses) | Op::Draw { uses, .. } => drop(uses.remove(index)),
        Op::Barriers(barriers) | Op::WaitEvent(_, barriers) => drop(barriers.list.remove(index)),
        Op::Pass(pass) => match index.checked_sub(pass.dependencies.len()) {
            None => drop(pass.dependencies.remove(index)),
            Some(attachment) => {
                pass.attachments.remove(attachment);
                for Subpass { references, .. } in &mut pass.subpasses {
                    references.retain(|it| it.attachment != attachment);
                    for later in references.iter_mut().filter(|it| it.attachment > attachment) {
                        later.attachment -= 1;
                    }
                }
            }
        },
        _ => {}
    }
}
