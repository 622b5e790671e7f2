//! Corners that random programs reach once in a hundred thousand, each settled by the specification.

use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageLayout as Layout};
use syncval_core::hazard::{Doubt, HazardKind, Masks};

use crate::drive::{Mode, run};
use crate::first_errors_agree;
use crate::program::{Accesses as A, Stages as S, *};
use crate::reference::judge;
use crate::world::{Area, Part, Resource};

/// Adds a submit of one command buffer to the first queue.
fn submit_in(mut program: Program, ops: impl IntoIterator<Item = Op>) -> Program {
    let commands = ops.into_iter().map(|op| program.command(op)).collect();
    let batches = vec![Batch { command_buffers: vec![commands], ..Batch::default() }];
    let id = program.fresh_id();
    program.calls.push((id, HostCall::Submit(Submit { queue: 0, batches, fence: false })));
    program
}

fn one_submit(ops: impl IntoIterator<Item = Op>) -> Program {
    submit_in(Program::default(), ops)
}

/// Asserts the first error, by both the model and the engine.
#[track_caller]
fn assert_agree_on(program: &Program, expected: Option<HazardKind>) {
    let errors = judge(program).expect("the program is valid").errors;
    assert_eq!(errors.first().map(|error| error.kind), expected, "by the model, of\n{program}");
    first_errors_agree(program).unwrap_or_else(|difference| panic!("{difference}\n{program}"));
}

/// The same for one command buffer.
#[track_caller]
fn assert_first_error(ops: impl IntoIterator<Item = Op>, expected: Option<HazardKind>) -> Program {
    let program = one_submit(ops);
    assert_agree_on(&program, expected);
    program
}

fn barrier(src: (S, A), dst: (S, A)) -> Op {
    Op::Barriers(Barrier::global(Masks::new(src.0, src.1, dst.0, dst.1)).alone())
}

fn dependency(src: u32, dst: u32, from: (S, A), to: (S, A)) -> SubpassDependency {
    SubpassDependency { src, dst, masks: Masks::new(from.0, from.1, to.0, to.1) }
}

/// A pass whose subpasses each draw to `Tick` in the layout given, or leave it alone.
fn pass(
    (initial_layout, final_layout): (Layout, Layout),
    layouts: &[Option<Layout>],
    dependencies: &[SubpassDependency],
) -> Pass {
    let subpass = |layout: &Option<Layout>| Subpass {
        references: Vec::from_iter(layout.map(|layout| Reference {
            slot: Slot::Color,
            attachment: 0,
            layout,
        })),
        commands: Vec::new(),
    };
    let (view, load, store) = (Resource::Tick.whole(), Load::NONE_KHR, Store::NONE);
    let is_used = layouts.iter().any(Option::is_some);
    let attachment = Attachment { view, load, store, initial_layout, final_layout };
    Pass {
        dynamic: false,
        area: Area::ALL,
        attachments: Vec::from_iter(is_used.then_some(attachment)),
        subpasses: layouts.iter().map(subpass).collect(),
        dependencies: dependencies.to_vec(),
    }
}

const GENERAL: Layout = Layout::GENERAL;
const OPTIMAL: Layout = Layout::ATTACHMENT_OPTIMAL;

const ALL: (S, A) = (S::ALL_COMMANDS, A::NONE);
const CLEARS: (S, A) = (S::CLEAR, A::TRANSFER_WRITE);

/// `ALL_COMMANDS` means `ALL_GRAPHICS` there, in the access scope too.
#[test]
fn a_dependency_between_subpasses_shows_a_transition_to_no_transfer() {
    let everything = (S::ALL_COMMANDS, A::MEMORY_WRITE);
    let between = dependency(0, 1, (S::FRAGMENT_SHADER, A::NONE), everything);
    let pass = pass((OPTIMAL, GENERAL), &[Some(GENERAL); 2], &[between]);
    for (access, expected) in
        [(A::NONE, Some(HazardKind::WriteAfterWrite)), (A::TRANSFER_WRITE, None)]
    {
        let barrier = barrier((S::COLOR_ATTACHMENT_OUTPUT, A::NONE), (S::CLEAR, access));
        let ops = [Op::Pass(pass.clone()), barrier, Op::Clear(Resource::Tick.whole())];
        assert_first_error(ops, expected);
    }
}

/// A subpass's first scope holds no earlier barrier, so a chain needs a stage that both name.
#[test]
fn a_barrier_to_no_graphics_stage_does_not_chain_out_of_a_later_pass() {
    let out = dependency(0, EXTERNAL, ALL, (S::FRAGMENT_SHADER, A::NONE));
    for (stage, expected) in [
        (S::NONE, Some(HazardKind::WriteAfterWrite)),
        (S::COMPUTE_SHADER, Some(HazardKind::WriteAfterWrite)),
        (S::VERTEX_SHADER, None),
    ] {
        let ops = [
            Op::Clear(Resource::Apart.whole()),
            barrier(CLEARS, (stage, A::NONE)),
            Op::Pass(pass((GENERAL, GENERAL), &[None], &[out])),
            barrier((S::FRAGMENT_SHADER, A::NONE), CLEARS),
            Op::Clear(Resource::Apart.whole()),
        ];
        assert_first_error(ops, expected);
    }
}

#[test]
fn a_barrier_to_no_graphics_stage_does_not_chain_to_a_transition_between_subpasses() {
    let between = dependency(0, 1, ALL, ALL);
    for (stage, expected) in
        [(S::COMPUTE_SHADER, Some(HazardKind::WriteAfterRead)), (S::VERTEX_SHADER, None)]
    {
        let read = Use { stage: S::COMPUTE_SHADER, how: How::Load, part: Resource::Tick.whole() };
        let ops = [
            Op::Dispatch(vec![read]),
            barrier(ALL, (stage, A::NONE)),
            Op::Pass(pass((GENERAL, OPTIMAL), &[Some(GENERAL), Some(OPTIMAL)], &[between])),
        ];
        assert_first_error(ops, expected);
    }
}

/// The implicit dependency that follows the transition has no destination stage.
#[test]
fn a_final_transition_does_not_chain_into_a_later_pass() {
    let output = (S::COLOR_ATTACHMENT_OUTPUT, A::NONE);
    for (out, expected) in [
        (None, Some(HazardKind::WriteAfterWrite)),
        (Some(dependency(0, EXTERNAL, output, output)), None),
    ] {
        let ops = [
            Op::Pass(pass((GENERAL, OPTIMAL), &[Some(GENERAL)], out.as_slice())),
            Op::Pass(pass((GENERAL, GENERAL), &[None; 2], &[dependency(0, 1, ALL, output)])),
            barrier(output, CLEARS),
            Op::Clear(Resource::Tick.whole()),
        ];
        assert_first_error(ops, expected);
    }
}

/// Drivers let the implicit dependency out of a pass wait for all that came before the pass.
#[test]
fn a_final_transition_after_a_transfer_read_is_a_warning() {
    let into = dependency(EXTERNAL, 0, ALL, (S::EARLY_FRAGMENT_TESTS, A::NONE));
    for dependencies in [&[][..], &[into]] {
        let ops = [
            Op::Blit { src: Resource::Tick.whole(), dst: Resource::OwnedImage.whole() },
            Op::Pass(pass((GENERAL, OPTIMAL), &[None, Some(GENERAL)], dependencies)),
        ];
        let hazards = run(&assert_first_error(ops, None), Mode::Background).hazards;
        let doubts: Vec<_> = hazards.iter().map(|hazard| (hazard.kind(), hazard.doubt())).collect();
        assert_eq!(doubts, [(HazardKind::WriteAfterRead, Some(Doubt::ImplicitDependency))]);
    }
}

/// One command buffer on the first queue, which then signals a timeline at `stages`. The host waits
/// for that, if they are given, and destroys `resource`.
#[track_caller]
fn assert_in_use(ops: Vec<Op>, stages: Option<S>, resource: Resource, expected: bool) {
    let mut program = one_submit(ops);
    let timeline = Semaphore::Timeline { signaller: 0, value: 1 };
    program.batches_mut().for_each(|batch| batch.signals.extend(stages.map(|it| (timeline, it))));
    let wait = stages.map(|_| HostCall::WaitTimeline(timeline));
    for call in wait.into_iter().chain([HostCall::Destroy(resource)]) {
        let id = program.fresh_id();
        program.calls.push((id, call));
    }
    assert_agree_on(&program, expected.then_some(HazardKind::DestroyedInUse));
}

fn load(how: How, part: Part) -> Op {
    Op::Dispatch(vec![Use { stage: S::COMPUTE_SHADER, how, part }])
}

/// Neither a read in between nor a later access that only might happen hides the write.
#[test]
fn a_write_keeps_its_buffer_in_use_after_an_alias_has_overwritten_it() {
    let everything = (S::ALL_COMMANDS, A::MEMORY_READ | A::MEMORY_WRITE);
    let (left, right) = (Part::Words(Resource::Left, 8..16), Resource::Right.whole());
    for between in [load(How::Load, right.clone()), load(How::MaybeLoad, left.clone())] {
        let ops = [Op::Clear(left.clone()), between, Op::Clear(right.clone())];
        let ops =
            Vec::from_iter(ops.into_iter().flat_map(|op| [op, barrier(everything, everything)]));
        assert_in_use(ops.clone(), None, Resource::Left, true);
        assert_in_use(ops, Some(S::ALL_COMMANDS), Resource::Left, false);
    }
}

/// A load happens before its store, so whatever follows the store follows both.
#[test]
fn a_load_has_finished_once_its_store_in_a_later_subpass_has() {
    let output = (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE);
    for (stages, is_in_use) in [(S::CLEAR, false), (S::COMPUTE_SHADER, true)] {
        let out = dependency(1, EXTERNAL, output, CLEARS);
        let mut pass = pass((GENERAL, GENERAL), &[Some(GENERAL); 2], &[out]);
        pass.attachments[0].load = Load::CLEAR;
        assert_in_use(vec![Op::Pass(pass)], Some(stages), Resource::Tick, is_in_use);
    }
}

/// A dependency orders the load before the inner transition, which the final one follows with none.
#[test]
fn a_load_has_finished_once_the_transitions_after_it_have() {
    let output = (S::COLOR_ATTACHMENT_OUTPUT, A::NONE);
    for (stage, is_in_use) in [(S::COMPUTE_SHADER, false), (S::FRAGMENT_SHADER, true)] {
        let dependencies = [
            dependency(0, 1, output, (S::VERTEX_SHADER, A::NONE)),
            dependency(1, EXTERNAL, (S::DRAW_INDIRECT, A::NONE), (stage, A::NONE)),
        ];
        let mut pass = pass((GENERAL, GENERAL), &[Some(GENERAL), Some(OPTIMAL)], &dependencies);
        pass.attachments[0].load = Load::LOAD;
        assert_in_use(vec![Op::Pass(pass)], Some(S::COMPUTE_SHADER), Resource::Tick, is_in_use);
    }
}

#[test]
fn a_barrier_keeps_its_buffer_in_use_until_any_wait() {
    let masks = Masks::new(S::COPY, A::TRANSFER_WRITE, S::COPY, A::TRANSFER_READ);
    let named = Barrier { part: Some(Resource::Apart.whole()), ..Barrier::global(masks) };
    for stages in [None, Some(S::COMPUTE_SHADER)] {
        let ops = vec![Op::Barriers(named.clone().alone())];
        assert_in_use(ops, stages, Resource::Apart, stages.is_none());
    }
}

/// A depth test that follows a write in rasterization order has not made that write available.
#[test]
fn a_transition_races_with_the_depth_write_behind_a_depth_test() {
    let mut program = Program::default();
    let mut pass = pass((GENERAL, OPTIMAL), &[Some(GENERAL), Some(OPTIMAL)], &[]);
    pass.attachments[0].view = Resource::Depth.whole();
    pass.subpasses.iter_mut().for_each(|subpass| subpass.references[0].slot = Slot::Depth);
    let draws = [true, false].map(|writes_depth| Op::Draw { uses: Vec::new(), writes_depth });
    pass.subpasses[0].commands = draws.map(|draw| program.command(draw)).into();
    assert_agree_on(&submit_in(program, [Op::Pass(pass)]), Some(HazardKind::WriteRacingWrite));
}

/// The atomic's second run also races with the store, as a read. Nothing is defined by then.
#[test]
fn only_the_first_run_of_a_command_buffer_has_the_first_error() {
    let on_apart = |how| load(how, Resource::Apart.whole());
    let copy = Op::Copy { src: Resource::Apart.whole(), dst: Part::Words(Resource::Left, 0..16) };
    let mut program = submit_in(one_submit([on_apart(How::Store)]), [on_apart(How::Atomic), copy]);
    if let Some((_, HostCall::Submit(second))) = program.calls.last_mut() {
        (second.queue, second.batches[0].twice) = (1, true);
    }
    assert_agree_on(&program, Some(HazardKind::WriteRacingWrite));
}

/// The last read is in a pass, so it does not stand for the one before that pass.
#[test]
fn a_read_after_a_safe_read_from_before_the_last_pass_is_a_warning() {
    let (mut program, part) = (Program::default(), Resource::Apart.whole());
    let reads = (S::FRAGMENT_SHADER, A::SHADER_STORAGE_READ);
    let mut reading_pass = |dependencies: &[SubpassDependency]| {
        let mut pass = pass((GENERAL, GENERAL), &[None], dependencies);
        let uses = vec![Use { stage: reads.0, how: How::Load, part: part.clone() }];
        pass.subpasses[0].commands.push(program.command(Op::Draw { uses, writes_depth: false }));
        Op::Pass(pass)
    };
    let into = [dependency(EXTERNAL, 0, CLEARS, reads)];
    let (first, second, third) = (reading_pass(&into), reading_pass(&into), reading_pass(&[]));
    let order = barrier((reads.0, A::NONE), (reads.0, A::NONE));
    let program = submit_in(program, [Op::Clear(part), first, order, second, third]);
    assert_agree_on(&program, None);
    let hazards = run(&program, Mode::Background).hazards;
    assert_eq!(Vec::from_iter(hazards.iter().map(|it| it.doubt())), [Some(Doubt::AfterSafeRead)]);
}

#[test]
fn a_commands_own_read_does_not_stand_for_the_safe_read_before_it() {
    let part = Resource::Apart.whole();
    let uses = [(S::COMPUTE_SHADER, How::Load), (S::DRAW_INDIRECT, How::Indirect)];
    let ops = [
        Op::Clear(part.clone()),
        barrier(CLEARS, (S::COMPUTE_SHADER, A::UNIFORM_READ)),
        load(How::Uniform, part.clone()),
        barrier((S::ALL_COMMANDS, A::NONE), (S::ALL_COMMANDS, A::NONE)),
        Op::Dispatch(uses.map(|(stage, how)| Use { stage, how, part: part.clone() }).into()),
    ];
    let hazards = run(&assert_first_error(ops, None), Mode::Background).hazards;
    let doubts = Vec::from_iter(hazards.iter().map(|it| it.doubt()));
    assert_eq!(doubts, [Some(Doubt::AfterSafeRead); 2]);
}
