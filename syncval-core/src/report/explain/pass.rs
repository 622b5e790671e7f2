//! Where a new dependency can stand, and what a render pass allows of one.

use ash::vk::{DependencyFlags, PipelineStageFlags2 as S};

use super::{EXTERNAL, Race};
use crate::base::{Access, Flags, Kind, Order, Scopes};
use crate::hazard::{CommandRef, Doubt, Fix, Masks, Role, SelfDependency, Shortfall, Side};
use crate::history::{BarrierCall, Form, Link};
use crate::objects::{IMPLICIT_IN, IMPLICIT_OUT, pass_scopes};

const ATTACHMENT_STAGES: S = S::from_raw(
    S::EARLY_FRAGMENT_TESTS.as_raw()
        | S::FRAGMENT_SHADER.as_raw()
        | S::LATE_FRAGMENT_TESTS.as_raw()
        | S::COLOR_ATTACHMENT_OUTPUT.as_raw(),
);

impl Race<'_> {
    /// A new barrier or subpass dependency, in the last place where one can stand.
    pub(super) fn added_dependency(&self, doubt: Option<Doubt>) -> (Shortfall, Fix) {
        let (prior, current, mut masks) =
            (&self.pairs.prior[0], &self.pairs.current[0], self.pairs.masks());
        let barrier = |at| Fix::add_barrier(Side::Before, at, self.pairs.masks());
        let here = self.describe.command(current.site, current.tag);
        let pass = &self.scene.batch.pass;
        if self.is_in_unknown_pass() {
            return (Shortfall::NoBarrier, Fix::split_render_pass(here, masks));
        }
        let Some(tags) = pass.tags else { return (Shortfall::NoBarrier, barrier(here)) };
        let of_attachment = current.order != Order::None;
        let before_pass = prior.tag < tags.pass;
        let same_subpass = prior.tag >= tags.subpass;
        if let Some(object) = &pass.object
            && !same_subpass
            && (of_attachment || !before_pass)
        {
            let own_transition =
                matches!(prior.role, Role::AttachmentTransition { .. }) && !before_pass;
            let into = pass.subpass_of(prior.tag);
            let (src, dst) = match (before_pass, own_transition) {
                (true, _) => (EXTERNAL, pass.subpass()),
                (_, true) if into == pass.subpass() => {
                    (into.checked_sub(1).unwrap_or(EXTERNAL), into)
                }
                _ => (into, pass.subpass()),
            };
            let dst = if (dst as usize) < object.info.subpasses.len() { dst } else { EXTERNAL };
            if own_transition && src != into {
                masks.src_stages = S::NONE;
            }
            if current.kind == Kind::TRANSITION && dst != EXTERNAL {
                masks.dst_stages = S::NONE;
                masks = masks | in_place_of_implicit(EXTERNAL);
            }
            if object
                .dependencies
                .iter()
                .any(|it| (it.src, it.dst, it.index, it.doubt) == (src, dst, None, None))
            {
                masks = masks | in_place_of_implicit(src);
            }
            let render_pass = self.describe.call(object.site, current.tag);
            return (
                Shortfall::NoSubpassDependency,
                Fix::add_subpass_dependency(render_pass, src, dst, masks),
            );
        }
        let read_only = current.flags.contains(Flags::UNCHANGED);
        let fix = if before_pass {
            barrier(self.describe.command(pass.begun_by, tags.pass))
        } else if read_only && (doubt == Some(Doubt::OwnSamples) || !prior.writes()) {
            Fix::StoreNothing
        } else {
            // Each half of a pass ends with a store, so the earlier command has to leave this one.
            let split = if current.order == Order::Store { prior } else { current };
            let split =
                || Fix::split_render_pass(self.describe.command(split.site, split.tag), masks);
            self.barrier_in_pass(here, masks).unwrap_or_else(split)
        };
        (Shortfall::NoBarrier, fix)
    }

    /// A secondary command buffer that is judged alone knows nothing of the pass that it draws in.
    fn is_in_unknown_pass(&self) -> bool {
        let call = self.scene.sites.get(self.pairs.current[0].site).call;
        self.scene.batch.pass.tags.is_none() && call.name().starts_with("vkCmdDraw")
    }

    /// Inside a render pass nothing leads out of framebuffer space, and in dynamic rendering a
    /// barrier knows no other stages.
    pub(super) fn may_widen(&self, link: &Link, add: Masks) -> bool {
        let is_local = matches!(link.form, Form::Barrier { by: BarrierCall::Local, .. });
        if !is_local && !self.is_in_unknown_pass() {
            return true;
        }
        if !is_local || self.scene.batch.pass.object.is_none() {
            return ATTACHMENT_STAGES.contains(add.src_stages | add.dst_stages);
        }
        let Masks { src_stages, dst_stages, .. } = link.masks | add;
        // Only a barrier that starts in framebuffer space is sure to be by region already.
        !src_stages.intersects(ATTACHMENT_STAGES)
            || link.masks.src_stages.intersects(ATTACHMENT_STAGES)
                && ATTACHMENT_STAGES.contains(dst_stages & !S::BOTTOM_OF_PIPE)
    }

    /// A barrier within the subpass, if it can have one that orders the two.
    fn barrier_in_pass(&self, at: CommandRef, masks: Masks) -> Option<Fix> {
        let accesses = || self.pairs.prior.iter().chain(&self.pairs.current);
        let is_by_region = ATTACHMENT_STAGES.contains(masks.src_stages | masks.dst_stages)
            && accesses().any(|it| it.order != Order::None);
        // Dynamic rendering takes a barrier only with local read, as input attachments show it has.
        let is_allowed = self.scene.batch.pass.object.is_some()
            || accesses().any(|it: &Access| it.kind == Kind::INPUT_READ);
        (is_by_region && is_allowed).then(|| {
            let needed = self.missing_self_dependency(masks);
            Fix::barrier_in_pass(at, masks, self.flags_in_pass(masks), needed)
        })
    }

    fn flags_in_pass(&self, masks: Masks) -> DependencyFlags {
        let mut flags = DependencyFlags::empty();
        if masks.src_stages.intersects(ATTACHMENT_STAGES) {
            flags |= DependencyFlags::BY_REGION;
        }
        if self.scene.batch.attachments.view_mask.count_ones() > 1 {
            flags |= DependencyFlags::VIEW_LOCAL;
        }
        flags
    }

    /// What the render pass object lacks to allow a barrier with these masks in the subpass.
    pub(super) fn missing_self_dependency(&self, masks: Masks) -> Option<SelfDependency> {
        let pass = &self.scene.batch.pass;
        let (object, subpass) = (pass.object.as_ref()?, pass.subpass());
        let (needed, flags) = (Scopes::barrier(masks), self.flags_in_pass(masks));
        let is_there = object.info.dependencies.iter().any(|it| {
            let given = pass_scopes(it.masks);
            (it.src_subpass, it.dst_subpass) == (subpass, subpass)
                && flags
                    .contains(it.flags & (DependencyFlags::BY_REGION | DependencyFlags::VIEW_LOCAL))
                && given.src.includes(needed.src)
                && given.dst.includes(needed.dst)
        });
        let render_pass = || self.describe.call(object.site, self.pairs.current[0].tag);
        (!is_there).then(|| SelfDependency::new(render_pass(), subpass, flags))
    }
}

/// What the implicit dependency from `src` gives, in stages that an explicit one may name.
pub(super) fn in_place_of_implicit(src: u32) -> Masks {
    let mut masks = if src == EXTERNAL { IMPLICIT_IN } else { IMPLICIT_OUT };
    match src {
        EXTERNAL => masks.dst_stages = ATTACHMENT_STAGES,
        _ => masks.src_stages = ATTACHMENT_STAGES,
    }
    masks
}
