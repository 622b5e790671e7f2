//! Edits a program as a user would who follows the engine's fixes and advice.

use ash::vk::AttachmentStoreOp;
use syncval_core::hazard::{
    Advice, Dependency, DependencyForm, Fix, Hazard, Masks, ResourceRange, Role, Side,
};

use crate::drive::{Outcome, is_semaphore};
use crate::program::*;
use crate::world::{FAMILIES, Part};

/// The barrier or subpass dependency that a report names.
fn masks_of<'a>(program: &'a mut Program, outcome: &Outcome, it: &Dependency) -> &'a mut Masks {
    let DependencyForm::Subpass { index: Some(index), .. } = it.form else {
        return &mut barrier_of(program, outcome, it).masks;
    };
    let place = outcome.place(&it.command).expect("a dependency has a call");
    &mut program.pass(place.id).dependencies[index as usize].masks
}

fn barrier_of<'a>(program: &'a mut Program, outcome: &Outcome, it: &Dependency) -> &'a mut Barrier {
    let place = outcome.place(&it.command).expect("a dependency has a call");
    let (is_buffer, index) = match it.form {
        DependencyForm::MemoryBarrier(index) => (None, index),
        DependencyForm::BufferBarrier(index, ..) => (Some(true), index),
        DependencyForm::ImageBarrier(index, ..) => (Some(false), index),
        _ => panic!("{it:?} is no barrier"),
    };
    let (Op::Barriers(barriers) | Op::WaitEvent(_, barriers)) = program.op(place.id) else {
        panic!("{it:?} names a call with no barriers");
    };
    let of_form =
        |it: &&mut Barrier| it.part.as_ref().map(|it| it.resource().is_buffer()) == is_buffer;
    barriers.list.iter_mut().filter(of_form).nth(index as usize).expect("it is in the call")
}

/// The program with the hazard's fix.
pub fn with_fix(program: &Program, outcome: &Outcome, hazard: &Hazard) -> Program {
    let mut program = program.clone();
    let place = |command| outcome.place(command).expect("the fix names a call");
    let current = || place(&hazard.current().command);
    let prior = || place(&hazard.prior().expect("the fix is for a race").command);
    let barrier = |masks: &Masks| Op::Barriers(Barrier::global(*masks).alone());
    match hazard.fix() {
        Fix::Widen { dependency, add, .. } => match &dependency.form {
            DependencyForm::Semaphore(semaphore) => {
                for batch in program.batches_mut() {
                    for (operations, more) in
                        [(&mut batch.signals, add.src_stages), (&mut batch.waits, add.dst_stages)]
                    {
                        let own = operations.iter_mut().filter(|it| is_semaphore(semaphore, it.0));
                        own.for_each(|operation| operation.1 |= more);
                    }
                }
            }
            _ => {
                *masks_of(&mut program, outcome, dependency) = dependency.widened(*add);
            }
        },
        Fix::ChangeRange { dependency, range, add, .. } => {
            let barrier = barrier_of(&mut program, outcome, dependency);
            barrier.masks = dependency.widened(*add);
            match (barrier.part.as_mut().expect("it has a range"), range) {
                (Part::Words(_, words), ResourceRange::Bytes(bytes)) => {
                    *words = bytes.start as u32 / 4..bytes.end as u32 / 4;
                }
                (Part::Texels(_, texels), ResourceRange::Image { mip_levels, layers, .. }) => {
                    (texels.mips, texels.layers) = (mip_levels.clone(), layers.clone());
                }
                (part, _) => panic!("{range:?} is no part of {part:?}"),
            }
        }
        Fix::AddBarrier { at, side, masks, .. } => program.insert(*side, place(at), barrier(masks)),
        Fix::SplitRenderPass { before, masks, .. } => {
            let second = split_pass(&mut program, place(before).id);
            program.insert(Side::Before, second.into(), barrier(masks));
        }
        Fix::AddSubpassDependency { render_pass, src, dst, masks, .. } => {
            let dependency = SubpassDependency { src: *src, dst: *dst, masks: *masks };
            program.pass(place(render_pass).id).dependencies.push(dependency);
        }
        Fix::AddSemaphore { signal_stages, wait_stages, .. } => {
            let [from, to] =
                [prior(), current()].map(|it| program.batch_of(it.id).expect("on a queue"));
            let signaller = program.submit(from.call).queue;
            // A timeline can be waited on before the submit that signals it.
            let semaphore = if from.call < to.call {
                Semaphore::Binary(program.fresh_id())
            } else {
                let value = u64::from(program.calls[from.call].0) * 4 + from.batch as u64 + 3;
                Semaphore::Timeline { signaller, value }
            };
            program.batch(from).signals.push((semaphore, *signal_stages));
            program.batch(to).waits.push((semaphore, *wait_stages));
        }
        Fix::AddHostWait { barrier: masks, barrier_after, submission, .. } => {
            if let Some((masks, after)) = masks.as_ref().zip(barrier_after.as_ref()) {
                program.insert(Side::After, place(after), barrier(masks));
            }
            let submission = submission.as_ref().expect("the fix names a submit");
            let submit = program.call_of(place(&submission.command).id);
            let wait = match (&submission.fence, &submission.timeline) {
                (None, Some((_, value))) => {
                    let signaller = program.submit(submit).queue;
                    HostCall::WaitTimeline(Semaphore::Timeline { signaller, value: *value })
                }
                _ => {
                    program.submit(submit).fence = true;
                    HostCall::WaitFence(program.calls[submit].0)
                }
            };
            program.insert_call(program.call_of(current().id), wait);
        }
        Fix::StoreNothing => {
            let sides = [Some(hazard.current()), hazard.prior()].into_iter().flatten();
            for side in sides.filter(|side| side.writes) {
                let Role::Attachment { index, .. } = side.role else { continue };
                let pass = program.pass(place(&side.command).id);
                pass.attachments[index as usize].store = AttachmentStoreOp::NONE;
            }
        }
        Fix::TransferOwnership { from, to, .. } => {
            transfer_ownership(&mut program, current().id, (*from, *to))
        }
        other => panic!("no program calls for {other:?}"),
    }
    program.match_sets_to_waits();
    program
}

/// Replaces whatever transfer there is of the resource that `user` reads or acquires.
fn transfer_ownership(program: &mut Program, user: Id, families: (u32, u32)) {
    let part = match program.op(user) {
        Op::Barriers(barriers) => barriers.list[0].part.clone(),
        Op::Dispatch(uses) => Some(uses[0].part.clone()),
        other => panic!("{other:?} uses nothing exclusive"),
    };
    let is_half = |it: &Barrier| it.families.is_some() && it.part == part;
    let stale = program.commands().into_iter().filter(|it| {
        it.id != user && matches!(&it.op, Op::Barriers(it) if it.list.iter().any(is_half))
    });
    stale.map(|it| it.id).collect::<Vec<_>>().into_iter().for_each(|id| program.remove(id));

    let all = Stages::ALL_COMMANDS;
    let masks = Masks::new(all, Accesses::MEMORY_WRITE, all, Accesses::MEMORY_READ);
    let half =
        Op::Barriers(Barrier { part, families: Some(families), ..Barrier::global(masks) }.alone());
    match program.op(user) {
        acquire @ Op::Barriers(_) => *acquire = half.clone(),
        _ => program.insert(Side::Before, user.into(), half.clone()),
    }
    let semaphore = vec![(Semaphore::Binary(program.fresh_id()), all)];
    let at = program.batch_of(user).expect("it is on a queue");
    program.batch(at).waits.extend(&semaphore);
    let command_buffers = vec![vec![program.command(half)]];
    let batches = vec![Batch { command_buffers, signals: semaphore, ..Batch::default() }];
    let queue = FAMILIES.iter().position(|it| *it == families.0).expect("the family has a queue");
    program.insert_call(at.call, HostCall::Submit(Submit { queue, batches, fence: false }));
}

/// Moves the commands before `id` to a copy of its pass, and returns the pass that keeps the rest.
fn split_pass(program: &mut Program, id: Id) -> Id {
    fn keep(op: &mut Op, wanted: &impl Fn(Id) -> bool) {
        for commands in op.inner_mut() {
            commands.retain(|it| matches!(it.op, Op::Execute(_)) || wanted(it.id));
            commands.iter_mut().for_each(|it| keep(&mut it.op, wanted));
        }
    }
    let pass = program.outside_pass(id);
    let ids = program.commands().into_iter().map(|it| it.id);
    let earlier: Vec<_> = ids.take_while(|it| *it != id).collect();
    let mut first = program.op(pass).clone();
    keep(&mut first, &|id| earlier.contains(&id));
    keep(program.op(pass), &|id| !earlier.contains(&id));
    program.insert(Side::Before, pass.into(), first);
    pass
}

/// The program with all the advice taken.
pub fn with_advice(program: &Program, outcome: &Outcome) -> Program {
    let mut program = program.clone();
    for Advice { barrier, narrowed, .. } in &outcome.advice {
        *masks_of(&mut program, outcome, barrier) = narrowed.unwrap_or_default();
        let place = outcome.place(&barrier.command).expect("a barrier has a call");
        if let (Some(masks), Op::Barriers(Barriers { old_style: true, list })) =
            (narrowed, program.op(place.id))
        {
            for sibling in list.iter_mut().filter(|it| it.masks != Masks::default()) {
                (sibling.masks.src_stages, sibling.masks.dst_stages) =
                    (masks.src_stages, masks.dst_stages);
            }
        }
    }
    // What can go is emptied first and removed after, which keeps the indices in the advice right.
    let ids: Vec<_> = program.commands().into_iter().map(|it| it.id).collect();
    for id in ids {
        if let Op::Barriers(Barriers { list, .. }) = program.op(id) {
            list.retain(|it| {
                it.masks != Masks::default() || it.new_layout.is_some() || it.families.is_some()
            });
            if list.is_empty() {
                program.remove(id);
            }
        }
    }
    program.match_sets_to_waits();
    program
}
