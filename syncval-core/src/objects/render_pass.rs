//! What a render pass object does at each subpass boundary, worked out once.

use ash::vk::{
    self, AccessFlags2 as A, ImageAspectFlags as Aspects, ImageLayout as Layout,
    PipelineStageFlags2 as S,
};
use smallvec::{SmallVec, smallvec};

use super::subpass::PassTarget;
use crate::base::{BadInput, Scope, Scopes, SiteId, Stages};
use crate::generated::format::format_info;
use crate::hazard::{Doubt, Masks};
use crate::input::{AttachmentRef, RenderPassInfo, SubpassInfo};

const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;

/// The dependency that leads into a pass where the app gives none.
pub const IMPLICIT_IN: Masks = Masks::new(
    S::NONE,
    A::NONE,
    S::ALL_COMMANDS,
    A::from_raw(
        A::INPUT_ATTACHMENT_READ.as_raw()
            | A::COLOR_ATTACHMENT_READ.as_raw()
            | A::DEPTH_STENCIL_ATTACHMENT_READ.as_raw()
            | IMPLICIT_OUT.src_access.as_raw(),
    ),
);

/// The dependency that leads out of a pass where the app gives none.
pub const IMPLICIT_OUT: Masks = Masks::new(
    S::ALL_COMMANDS,
    A::from_raw(A::COLOR_ATTACHMENT_WRITE.as_raw() | A::DEPTH_STENCIL_ATTACHMENT_WRITE.as_raw()),
    S::NONE,
    A::NONE,
);

#[derive(Debug)]
pub struct RenderPass {
    pub info: RenderPassInfo,
    pub site: SiteId,
    pub dependencies: Vec<PassDependency>,
    /// One for each subpass, and a last one that holds only the final transitions.
    pub steps: Vec<SubpassPlan>,
    /// The views of all subpasses.
    pub view_mask: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct PassDependency {
    pub src: u32,
    pub dst: u32,
    /// `None` if it is implicit.
    pub index: Option<u32>,
    pub masks: Masks,
    pub scopes: Scopes,
    /// Set if it exists only by a looser reading; it then also covers all work before the pass.
    pub doubt: Option<Doubt>,
    /// It could excuse only a transition, and there is none after it.
    pub is_idle: bool,
}

#[derive(Debug, Default)]
pub struct SubpassPlan {
    /// Those that run before it.
    pub transitions: Vec<Transition>,
    /// Each attachment that it is the first to use, and in which views.
    pub loads: Vec<(u32, u32)>,
    pub stores: Vec<(u32, u32)>,
    pub targets: Vec<PassTarget>,
}

#[derive(Debug)]
pub struct Transition {
    pub attachment: u32,
    pub aspects: Aspects,
    pub from: Layout,
    pub to: Layout,
    /// The dependencies whose first halves it follows.
    pub after: SmallVec<[u32; 4]>,
    /// The dependencies whose second halves it precedes.
    pub before: SmallVec<[u32; 4]>,
    /// Their second scopes: those that are sure as one, then each that is doubtful and adds to it.
    pub visible_to: SmallVec<[(Scope, Option<Doubt>); 1]>,
}

impl Transition {
    fn precede(&mut self, index: u32, dependency: &PassDependency) {
        self.before.push(index);
        let (sure, dst) = (&mut self.visible_to[0].0, dependency.scopes.dst);
        match dependency.doubt {
            None => *sure = *sure | dst,
            Some(_) if sure.includes(dst) => {}
            doubt => self.visible_to.push((dst, doubt)),
        }
    }
}

impl RenderPass {
    /// Far above any driver's limits; planning takes time in their product.
    const MOST_PARTS: usize = 1024;

    pub fn new(info: RenderPassInfo, site: SiteId) -> Result<Self, BadInput> {
        let subpasses = info.subpasses.len() as u32;
        let sizes = [info.subpasses.len(), info.attachments.len(), info.dependencies.len() / 8];
        if subpasses == 0 || sizes.iter().any(|&size| size > Self::MOST_PARTS) {
            return Err(BadInput::Other(
                "makes a render pass with no subpass, or with too many parts",
            ));
        }
        let mut pass = Self {
            view_mask: info.subpasses.iter().fold(0, |mask, subpass| mask | subpass.view_mask),
            steps: (0..=subpasses).map(|_| SubpassPlan::default()).collect(),
            dependencies: Vec::new(),
            info,
            site,
        };
        for index in 0..pass.info.dependencies.len() {
            pass.add_explicit(index);
        }
        for attachment in 0..pass.info.attachments.len() as u32 {
            pass.plan(attachment);
        }
        for subpass in 0..subpasses {
            for (src, dst) in [(EXTERNAL, subpass), (subpass, EXTERNAL)] {
                pass.add_implicit(src, dst, Some(Doubt::ImplicitDependency));
            }
        }
        pass.attach_transitions();
        for (plan, subpass) in pass.steps.iter_mut().zip(&pass.info.subpasses) {
            plan.targets = subpass.targets(pass.info.density_map);
        }
        Ok(pass)
    }

    fn add_explicit(&mut self, index: usize) {
        let given = self.info.dependencies[index];
        let (src, dst, masks) = (given.src_subpass, given.dst_subpass, given.masks);
        let exists =
            |subpass| subpass == EXTERNAL || (subpass as usize) < self.info.subpasses.len();
        // A self-dependency only permits barriers inside its subpass.
        if src == dst || !exists(src) || !exists(dst) || src > dst && src != EXTERNAL {
            return;
        }
        let (scopes, wide) = (pass_scopes(masks), Scopes::barrier(masks));
        let dependency = PassDependency {
            src,
            dst,
            index: Some(index as u32),
            masks,
            scopes,
            doubt: None,
            is_idle: false,
        };
        self.dependencies.push(dependency);
        if src == EXTERNAL && scopes.src != wide.src || dst == EXTERNAL && scopes.dst != wide.dst {
            self.dependencies.push(PassDependency {
                scopes: wide,
                doubt: Some(Doubt::AllCommandsInPass),
                ..dependency
            });
        }
    }

    fn add_implicit(&mut self, src: u32, dst: u32, doubt: Option<Doubt>) {
        let stands_in = |other: &PassDependency| {
            // The looser reading of the outgoing one reaches further, so it stands beside it.
            let reaches_as_far = other.index.is_some() || src == EXTERNAL || other.doubt == doubt;
            (other.src, other.dst) == (src, dst) && reaches_as_far
        };
        if !self.dependencies.iter().any(stands_in) {
            let masks = if src == EXTERNAL { IMPLICIT_IN } else { IMPLICIT_OUT };
            // By the looser reading, the outgoing one waits for transfers and dispatches too.
            let is_wide = doubt.is_some() && dst == EXTERNAL;
            self.dependencies.push(PassDependency {
                src,
                dst,
                index: None,
                masks,
                scopes: if is_wide { Scopes::barrier(masks) } else { pass_scopes(masks) },
                doubt,
                is_idle: doubt.is_some(),
            });
        }
    }

    /// The subpasses that use an attachment, each with its reference.
    fn users(&self, attachment: u32) -> Vec<(u32, AttachmentRef)> {
        let reference = |subpass: &SubpassInfo| {
            let read_only = subpass
                .shading_rate
                .as_ref()
                .map(|(rate, _)| rate)
                .into_iter()
                .chain(&self.info.density_map);
            subpass.uses().chain(read_only).find(|used| used.attachment == attachment).copied()
        };
        (0..)
            .zip(&self.info.subpasses)
            .filter_map(|(at, subpass)| Some((at, reference(subpass)?)))
            .collect()
    }

    fn plan(&mut self, attachment: u32) {
        let users = self.users(attachment);
        let (mut first_users, mut last_users) = (Vec::new(), Vec::new());
        let mut seen = [0; 2];
        for (&(early, _), &(late, _)) in users.iter().zip(users.iter().rev()) {
            for (end, at) in [early, late].into_iter().enumerate() {
                let subpass = &self.info.subpasses[at as usize];
                let views = subpass.views() & !seen[end];
                seen[end] |= views;
                if views == 0 {
                    continue;
                }
                let plan = &mut self.steps[at as usize];
                let (ends, list) = match end {
                    0 => (&mut first_users, &mut plan.loads),
                    _ => (&mut last_users, &mut plan.stores),
                };
                ends.push(at);
                if subpass.uses().any(|used| used.attachment == attachment) {
                    list.push((attachment, views));
                }
            }
        }

        let described = self.info.attachments[attachment as usize];
        let has_stencil =
            format_info(described.format.as_raw()).is_some_and(|format| format.stencil);
        let has_main = described.format != vk::Format::S8_UINT;
        let main = has_main.then_some((Aspects::COLOR | Aspects::DEPTH, described.main));
        for (aspects, ops) in
            main.into_iter().chain(has_stencil.then_some((Aspects::STENCIL, described.stencil)))
        {
            let layout_of = |used: &AttachmentRef| {
                if aspects == Aspects::STENCIL { used.stencil_layout } else { used.layout }
            };
            let end = self.info.subpasses.len() as u32;
            let mut from = (EXTERNAL, ops.initial_layout);
            for (at, to) in users
                .iter()
                .map(|(at, used)| (*at, layout_of(used)))
                .chain([(end, ops.final_layout)])
            {
                // Between two read-only uses the implementation orders the transition itself.
                let between_reads =
                    from.0 != EXTERNAL && at != end && is_read_only(from.1) && is_read_only(to);
                if from.1 != to && !between_reads {
                    self.add_transition(at, attachment, aspects, from.1, to);
                    if from.0 == EXTERNAL {
                        first_users
                            .iter()
                            .for_each(|&first| self.add_implicit(EXTERNAL, first, None));
                    }
                    if at == end {
                        last_users.iter().for_each(|&last| self.add_implicit(last, EXTERNAL, None));
                    }
                }
                from = (at, to);
            }
        }
    }

    fn add_transition(
        &mut self,
        at: u32,
        attachment: u32,
        aspects: Aspects,
        from: Layout,
        to: Layout,
    ) {
        let transitions = &mut self.steps[at as usize].transitions;
        match transitions
            .last_mut()
            .filter(|last| (last.attachment, last.from, last.to) == (attachment, from, to))
        {
            Some(other_aspect) => other_aspect.aspects |= aspects,
            None => {
                let (after, before) = Default::default();
                let visible_to = smallvec![(Scope::only(Stages::BOTTOM), None)];
                transitions.push(Transition {
                    attachment,
                    aspects,
                    from,
                    to,
                    after,
                    before,
                    visible_to,
                });
            }
        }
    }

    /// Ties each transition to its dependencies (`renderpass-layout-transitions`).
    fn attach_transitions(&mut self) {
        let mut steps = std::mem::take(&mut self.steps);
        for (at, plan) in (0..).zip(&mut steps) {
            for transition in &mut plan.transitions {
                let users = self.users(transition.attachment);
                let (earlier, later) =
                    users.split_at(users.partition_point(|(user, _)| *user < at));
                let in_layout = |users: &mut dyn Iterator<Item = &(u32, AttachmentRef)>| {
                    let mut users = users.peekable();
                    let layout = users.peek().map(|(_, used)| used.layout);
                    let same = |other| {
                        layout.is_some_and(|layout| {
                            layout == other || is_read_only(layout) && is_read_only(other)
                        })
                    };
                    users
                        .take_while(|(_, used)| same(used.layout))
                        .map(|(user, _)| *user)
                        .collect::<Vec<_>>()
                };
                let (old, new) =
                    (in_layout(&mut earlier.iter().rev()), in_layout(&mut later.iter()));
                let may_alias = self.may_alias(transition.attachment);
                let is_user = |subpass| {
                    users.is_empty()
                        || users.iter().any(|(user, _)| *user == subpass)
                        || may_alias && self.uses_an_alias(subpass)
                };
                for (index, dependency) in (0..).zip(&self.dependencies) {
                    let PassDependency { src, dst, .. } = *dependency;
                    let (enters, leaves) =
                        (src == EXTERNAL && is_user(dst), dst == EXTERNAL && is_user(src));
                    // No rule ties an unused attachment to the implicit dependencies.
                    if users.is_empty() && dependency.index.is_none() {
                        continue;
                    }
                    // The looser reading reaches only the transitions at either end of the pass.
                    let inner = !earlier.is_empty() && !later.is_empty();
                    if inner && dependency.doubt == Some(Doubt::ImplicitDependency) {
                        continue;
                    }
                    // An alias takes over its memory only as its first subpass begins.
                    let takes_over = may_alias && new.contains(&dst);
                    if old.contains(&src)
                        || earlier.is_empty() && (enters || takes_over)
                        || later.is_empty() && leaves
                    {
                        transition.after.push(index);
                    }
                    if new.contains(&dst) || later.is_empty() && leaves {
                        transition.precede(index, dependency);
                    }
                }
            }
        }
        for &at in steps.iter().flat_map(|plan| &plan.transitions).flat_map(|it| &it.after) {
            self.dependencies[at as usize].is_idle = false;
        }
        self.steps = steps;
    }

    fn may_alias(&self, attachment: u32) -> bool {
        self.info.attachments.get(attachment as usize).is_some_and(|it| it.may_alias)
    }

    fn uses_an_alias(&self, subpass: u32) -> bool {
        let subpass = self.info.subpasses.get(subpass as usize);
        subpass.is_some_and(|it| it.uses().any(|used| self.may_alias(used.attachment)))
    }

    /// Whether dependencies, however narrow, lead from one subpass to a later one.
    pub fn links(&self, from: u32, to: u32) -> bool {
        let mut reached = vec![from];
        for subpass in from + 1..=to {
            if self
                .dependencies
                .iter()
                .any(|link| link.dst == subpass && reached.contains(&link.src))
            {
                reached.push(subpass);
            }
        }
        reached.contains(&to)
    }
}

/// In a subpass dependency, `ALL_COMMANDS` means `ALL_GRAPHICS`, though it still takes in the
/// stageless work of other dependencies.
pub fn pass_scopes(masks: Masks) -> Scopes {
    let narrowed = |stages: S, access, scope: fn(S, A) -> Scope| {
        if !stages.contains(S::ALL_COMMANDS) {
            return scope(stages, access);
        }
        scope(stages & !S::ALL_COMMANDS | S::ALL_GRAPHICS, access)
            | Scope::only(Stages::TOP | Stages::BOTTOM)
    };
    Scopes {
        src: narrowed(masks.src_stages, masks.src_access, Scope::source),
        dst: narrowed(masks.dst_stages, masks.dst_access, Scope::destination),
    }
}

fn is_read_only(layout: Layout) -> bool {
    matches!(
        layout,
        Layout::SHADER_READ_ONLY_OPTIMAL
            | Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL
            | Layout::DEPTH_READ_ONLY_OPTIMAL
            | Layout::STENCIL_READ_ONLY_OPTIMAL
            | Layout::READ_ONLY_OPTIMAL
    )
}
