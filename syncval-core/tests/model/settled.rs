//! Corners that random programs reach once in a hundred thousand, each settled by the specification.

use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageLayout as Layout};
use syncval_core::hazard::{HazardKind, Masks};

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
