//! Render passes and dynamic rendering.

use ash::vk::{AttachmentLoadOp, AttachmentStoreOp};
use syncval_core::hazard::Masks;

use super::barriers::{first_half, second_half};
use super::graph::{AccessScope, Kind, Node, Origin, Time};
use super::stages::{STAGELESS, and_earlier, and_later};
use super::{Cursor, Invalid, Model, Touch, Valid, require};
use crate::program::{
    Accesses as A, Attachment, Command, EXTERNAL, How, Op, Pass, Reference, Slot, Stages as S,
    SubpassDependency,
};
use crate::world::{Cells, Resource};

/// A pass that is running.
struct Running<'a> {
    pass: &'a Pass,
    at: Cursor,
    /// The explicit and the implicit ones, each with its first half once that has run.
    dependencies: Vec<(SubpassDependency, Option<FirstHalf>)>,
    /// The cells that the pass has written through its attachments.
    written: Cells,
}

/// The two differ for an implicit dependency, which reaches back further for a final transition.
#[derive(Clone, Copy)]
struct FirstHalf {
    as_specified: Node,
    loose: Node,
}

impl Running<'_> {
    /// The subpasses that use an attachment, in order.
    fn users(&self, attachment: usize) -> Vec<(u32, Reference)> {
        let numbered = (0..).zip(&self.pass.subpasses);
        let all = numbered.flat_map(|(index, it)| it.references.iter().map(move |it| (index, *it)));
        all.filter(|(_, reference)| reference.attachment == attachment).collect()
    }

    fn is_explicit(&self, dependency: &SubpassDependency) -> bool {
        self.pass.dependencies.iter().any(|it| (it.src, it.dst) == (dependency.src, dependency.dst))
    }

    /// The specification gives an implicit dependency only with an initial or a final transition.
    fn is_specified(&self, it: &SubpassDependency) -> bool {
        let needs_it = |(index, attachment): (usize, &Attachment)| {
            let users = self.users(index);
            let (first, last) = (users[0], users[users.len() - 1]);
            it.dst == first.0 && first.1.layout != attachment.initial_layout
                || it.src == last.0 && last.1.layout != attachment.final_layout
        };
        self.is_explicit(it) || self.pass.attachments.iter().enumerate().any(needs_it)
    }

    fn first_halves(&self, wanted: impl Fn(&SubpassDependency) -> bool) -> Vec<FirstHalf> {
        self.dependencies.iter().filter(|it| wanted(&it.0)).filter_map(|it| it.1).collect()
    }

    /// An access through an attachment; depth is touched in `depth_stage`.
    fn touch(&mut self, attachment: usize, depth_stage: S, writes: bool, origin: Origin) -> Touch {
        let part = self.pass.attachments[attachment].view.within(&self.pass.area);
        let (stage, ty) = match (part.resource() == Resource::Depth, writes) {
            _ if origin == Origin::Input => (S::FRAGMENT_SHADER, A::INPUT_ATTACHMENT_READ),
            (true, true) => (depth_stage, A::DEPTH_STENCIL_ATTACHMENT_WRITE),
            (true, false) => (depth_stage, A::DEPTH_STENCIL_ATTACHMENT_READ),
            (false, true) => (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_WRITE),
            (false, false) => (S::COLOR_ATTACHMENT_OUTPUT, A::COLOR_ATTACHMENT_READ),
        };
        self.written |= if writes { part.cells() } else { 0 };
        Touch::new(&part, stage, ty, origin)
    }
}

/// The dependencies between subpasses, with the implicit ones.
fn all_dependencies(pass: &Pass) -> Vec<SubpassDependency> {
    let writes = A::COLOR_ATTACHMENT_WRITE | A::DEPTH_STENCIL_ATTACHMENT_WRITE;
    let reads =
        A::COLOR_ATTACHMENT_READ | A::DEPTH_STENCIL_ATTACHMENT_READ | A::INPUT_ATTACHMENT_READ;
    let incoming = Masks::new(S::NONE, A::NONE, S::ALL_COMMANDS, reads | writes);
    let outgoing = Masks::new(S::ALL_COMMANDS, writes, S::NONE, A::NONE);
    let mut all = pass.dependencies.clone();
    for subpass in (0..pass.subpasses.len() as u32).filter(|_| !pass.dynamic) {
        for (src, dst, masks) in [(EXTERNAL, subpass, incoming), (subpass, EXTERNAL, outgoing)] {
            if !all.iter().any(|it| (it.src, it.dst) == (src, dst)) {
                all.push(SubpassDependency { src, dst, masks });
            }
        }
    }
    // A self-dependency only permits a barrier.
    all.retain(|it| it.src != it.dst);
    all
}

/// In a subpass dependency, all commands are graphics commands. Only a warning hangs on that where
/// the external side names them.
fn narrowed(dependency: &SubpassDependency, mut kind: Kind) -> Kind {
    let SubpassDependency { src, dst, masks } = *dependency;
    let is_wide = src == EXTERNAL && masks.src_stages.contains(S::ALL_COMMANDS)
        || dst == EXTERNAL && masks.dst_stages.contains(S::ALL_COMMANDS);
    let (half, graphics) = match &mut kind {
        Kind::First(half) if !is_wide && src != EXTERNAL => (half, and_earlier(S::ALL_GRAPHICS)),
        Kind::Second(half) if !is_wide && dst != EXTERNAL => (half, and_later(S::ALL_GRAPHICS)),
        _ => return kind,
    };
    half.scope.stages &= graphics | STAGELESS;
    if let AccessScope::Masked { stages, .. } = &mut half.accesses {
        *stages &= graphics;
    }
    kind
}

impl Model {
    pub(super) fn pass(&mut self, at: Cursor, pass: &Pass) -> Valid {
        self.passes.push((at.time.command, at.place.id));
        self.dependencies.clone_from(&pass.dependencies);
        let dependencies = all_dependencies(pass).into_iter().map(|it| (it, None)).collect();
        let run = &mut Running { pass, at, dependencies, written: 0 };
        let mut attached: Cells = 0;
        for (index, attachment) in pass.attachments.iter().enumerate() {
            require(!run.users(index).is_empty(), "each attachment is used")?;
            require(attached & attachment.view.cells() == 0, "attachments are apart")?;
            attached |= attachment.view.cells();
            self.mention(at, attachment.view.resource());
        }
        self.leave(run, EXTERNAL);
        for (index, subpass) in (0..).zip(&pass.subpasses) {
            run.at.time = Time { subpass: index + 1, step: 0, ..at.time };
            self.enter(run, index)?;
            run.at.time.step += 1;
            self.load(run, index)?;
            self.subpass_commands(run, &subpass.references, &subpass.commands)?;
            run.at.place.step += 1;
            run.at.time.step += 1;
            self.store(run, index)?;
            run.at.time.step = u32::MAX;
            self.leave(run, index);
        }
        run.at.time = Time { subpass: u32::MAX, ..at.time };
        self.enter(run, EXTERNAL)
    }

    /// Runs the first half of each dependency out of `subpass`.
    fn leave(&mut self, run: &mut Running, subpass: u32) {
        for index in 0..run.dependencies.len() {
            let (it, at) = (run.dependencies[index].0, run.at);
            if it.src == subpass {
                let since = |start| first_half(at, it.masks, start..at.time, Cells::MAX);
                let own =
                    if subpass == EXTERNAL { Time::DAWN } else { Time { step: 0, ..at.time } };
                let as_specified = self.add(at, STAGELESS, narrowed(&it, since(own)), &[]);
                let loose = match run.is_explicit(&it) {
                    true => as_specified,
                    false => self.add(at, STAGELESS, since(Time::DAWN), &[]),
                };
                run.dependencies[index].1 = Some(FirstHalf { as_specified, loose });
            }
        }
    }

    /// Runs the transitions into `subpass`, then the second half of each dependency into it.
    fn enter(&mut self, run: &mut Running, subpass: u32) -> Valid {
        for (index, attachment) in run.pass.attachments.iter().enumerate() {
            let users = run.users(index);
            let uses = |subpass| users.iter().any(|user| user.0 == subpass);
            let (earlier, later) = users.split_at(users.partition_point(|user| user.0 < subpass));
            let old_layout = earlier.last().map_or(attachment.initial_layout, |user| user.1.layout);
            let new_layout = later.first().map_or(attachment.final_layout, |user| user.1.layout);
            if old_layout == new_layout || later.first().map_or(EXTERNAL, |user| user.0) != subpass
            {
                continue;
            }
            let old_users = earlier.iter().rev().take_while(|user| user.1.layout == old_layout);
            let new_users = later.iter().take_while(|user| user.1.layout == new_layout);
            let is_outermost = earlier.is_empty() || later.is_empty();
            let counts = |it: &SubpassDependency| is_outermost || run.is_specified(it);
            let enters =
                |it: &SubpassDependency| earlier.is_empty() && it.src == EXTERNAL && uses(it.dst);
            let leaves =
                |it: &SubpassDependency| later.is_empty() && it.dst == EXTERNAL && uses(it.src);

            let after = run.first_halves(|it| {
                counts(it)
                    && (enters(it) || leaves(it) || old_users.clone().any(|user| user.0 == it.src))
            });
            let node = |half: FirstHalf| if is_outermost { half.loose } else { half.as_specified };
            let after: Vec<_> = after.into_iter().map(node).collect();
            let touch = Touch::stageless(&attachment.view, Origin::Transition);
            let transition = self.touch(run.at, &touch, &after)?;
            for (it, _) in run.dependencies.iter().filter(|it| counts(&it.0)) {
                if leaves(it) || new_users.clone().any(|user| user.0 == it.dst) {
                    let half = second_half(run.at, it.masks, Time::DUSK, attachment.view.cells());
                    self.add(run.at, STAGELESS, narrowed(it, half), &[transition]);
                }
            }
        }
        let into_it =
            run.dependencies.iter().filter(|it| it.0.dst == subpass && run.is_specified(&it.0));
        for (dependency, first) in into_it {
            let after = [first.ok_or(Invalid("dependencies lead forward"))?.as_specified];
            let end = if subpass == EXTERNAL {
                Time::DUSK
            } else {
                Time { step: u32::MAX, ..run.at.time }
            };
            let half = narrowed(dependency, second_half(run.at, dependency.masks, end, Cells::MAX));
            self.add(run.at, STAGELESS, half, &after);
        }
        Ok(())
    }

    fn load(&mut self, run: &mut Running, subpass: u32) -> Valid {
        for (index, attachment) in run.pass.attachments.iter().enumerate() {
            if run.users(index)[0].0 == subpass && attachment.load != AttachmentLoadOp::NONE_KHR {
                let writes = attachment.load != AttachmentLoadOp::LOAD;
                let touch = run.touch(index, S::EARLY_FRAGMENT_TESTS, writes, Origin::Load);
                self.touch(run.at, &touch, &[])?;
            }
        }
        Ok(())
    }

    fn store(&mut self, run: &mut Running, subpass: u32) -> Valid {
        for (index, attachment) in run.pass.attachments.iter().enumerate() {
            let is_last = run.users(index).iter().all(|user| user.0 <= subpass)
                && run.users(index).iter().any(|user| user.0 == subpass);
            let was_written = run.written & attachment.view.cells() != 0;
            if is_last && (was_written || attachment.store != AttachmentStoreOp::NONE) {
                let touch = run.touch(index, S::LATE_FRAGMENT_TESTS, true, Origin::Store);
                self.touch(run.at, &touch, &[])?;
            }
        }
        Ok(())
    }

    fn subpass_commands(
        &mut self,
        run: &mut Running,
        references: &[Reference],
        commands: &[Command],
    ) -> Valid {
        for Command { id, op } in commands {
            run.at.time.step += 1;
            let at = Cursor { place: (*id).into(), ..run.at };
            match op {
                Op::Draw { uses, writes_depth } => {
                    let attached = run.pass.attachments.iter().map(|it| it.view.cells());
                    let attached = attached.fold(0, |all, cells| all | cells);
                    let apart = uses.iter().all(|it| it.part.cells() & attached == 0);
                    require(apart, "an attachment is used as nothing else")?;
                    let bound = uses.iter().filter(|it| {
                        matches!(it.how, How::Vertices | How::Indices | How::Indirect)
                    });
                    bound.for_each(|it| self.mention(at, it.part.resource()));
                    let mut touches = self.touches(uses)?;
                    touches.extend(references.iter().map(|reference| {
                        let (writes, origin) = match reference.slot {
                            Slot::Color => (true, Origin::Raster),
                            Slot::Depth => (*writes_depth, Origin::Raster),
                            Slot::Input => (false, Origin::Input),
                        };
                        let mut touch =
                            run.touch(reference.attachment, S::LATE_FRAGMENT_TESTS, writes, origin);
                        if reference.slot == Slot::Depth && writes {
                            touch.types.push(A::DEPTH_STENCIL_ATTACHMENT_READ);
                        }
                        touch
                    }));
                    self.act(at, &touches)?;
                }
                Op::Barriers(barriers) => {
                    let (start, end) =
                        (Time { step: 0, ..at.time }, Time { step: u32::MAX, ..at.time });
                    self.barriers(at, barriers, start..at.time, end)?;
                }
                Op::Execute(commands) => self.subpass_commands(run, references, commands)?,
                _ => return Err(Invalid("a subpass holds draws and barriers")),
            }
        }
        Ok(())
    }
}
