//! Corners that random programs reach once in a hundred thousand, each settled by the specification.

use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageLayout as Layout};
use syncval_core::hazard::{Doubt, HazardKind, Masks};

use crate::drive::{Mode, run};
use crate::first_errors_agree;
use crate::program::{Accesses as A, Stages as S, *};
use crate::reference::judge;
use crate::world::{Area, Resource};

/// Asserts the first error of one command buffer, by both the model and the engine.
#[track_caller]
fn assert_first_error(ops: impl IntoIterator<Item = Op>, expected: Option<HazardKind>) -> Program {
    let mut program = Program::default();
    let commands = ops.into_iter().map(|op| program.command(op)).collect();
    let batches = vec![Batch { command_buffers: vec![commands], ..Batch::default() }];
    let id = program.fresh_id();
    program.calls.push((id, HostCall::Submit(Submit { queue: 0, batches, fence: false })));
    let errors = judge(&program).expect("the program is valid").errors;
    assert_eq!(errors.first().map(|error| error.kind), expected, "by the model, of\n{program}");
    first_errors_agree(&program).unwrap_or_else(|difference| panic!("{difference}\n{program}"));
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
