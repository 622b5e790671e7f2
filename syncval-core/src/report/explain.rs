//! Why a race was not prevented, and the smallest change that prevents it.
//!
//! The fix always links the two accesses directly: by widening the one dependency that comes
//! nearest, or else by adding one.

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use smallvec::{SmallVec, smallvec};

use super::Describer;
use super::fit::{Fit, Pairs, links_since, own_links};
use crate::base::{Access, Flags, Kind, Lane, Order, Stages, Use};
use crate::exec::{Fault, Remedy, Scene};
use crate::hazard::{Cause, CommandRef, Doubt, Fix, HazardKind, Masks, Role, Shortfall, Side};
use crate::history::{BarrierCall, Form, Link};
use crate::input::BarrierTarget;
use crate::objects::{IMPLICIT_IN, IMPLICIT_OUT};
use crate::order::Clock;
use crate::shadow::Cover;

const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;
const ATTACHMENT_STAGES: S = S::from_raw(
    S::EARLY_FRAGMENT_TESTS.as_raw()
        | S::FRAGMENT_SHADER.as_raw()
        | S::LATE_FRAGMENT_TESTS.as_raw()
        | S::COLOR_ATTACHMENT_OUTPUT.as_raw(),
);

type Nearest = Option<(Link, Fit)>;

/// The cause of a fault, and its fix.
pub fn explain(describe: Describer<'_>, fault: &Fault<'_>) -> (Cause, Fix) {
    let current = &fault.current;
    let fix = match (&fault.remedy, fault.prior) {
        (&Remedy::Race { uses, first_half }, Some(prior)) => {
            let pairs = pairs(describe.scene, fault, prior, (uses, first_half));
            return Race { scene: describe.scene, describe, pairs }.explain(fault);
        }
        (Remedy::Race { .. }, None) => Fix::add_host_wait(None),
        (&Remedy::Barrier(masks), _) => Fix::add_barrier(
            Side::Before,
            describe.command(current.site, current.tag),
            masks,
            false,
        ),
        (Remedy::Widen(link, add), _) => Fix::widen(describe.dependency(link), *add),
        (Remedy::Known(fix), _) => fix.clone(),
    };
    let shortfall = match fix {
        Fix::AddHostWait { .. } => Some(Shortfall::NoHostWait),
        Fix::AddBarrier { .. } => Some(Shortfall::NoBarrier),
        Fix::AddSemaphore { .. } => Some(Shortfall::NoSemaphore),
        _ => None,
    };
    (Cause::new(shortfall.into_iter().collect(), None), fix)
}

/// All that the fault's use of the resource does, and all that the prior command did under it.
fn pairs(
    Scene { engine, batch, .. }: Scene<'_>,
    fault: &Fault<'_>,
    prior: Access,
    (uses, first_half): (&[Use], Option<&Clock>),
) -> Pairs {
    let parts = fault.part.clone().into_iter().collect();
    let mut pairs = Pairs { prior: smallvec![prior], current: smallvec![fault.current], parts };
    let add = |all: &mut SmallVec<[Access; 2]>, more: &Access| {
        if !all.iter().any(|known| (known.kind, known.stage) == (more.kind, more.stage)) {
            all.push(*more);
        }
    };
    let judge = batch.judge(&engine.settled, first_half);
    for it in uses.iter().filter(|it| batch.use_of(&it.access) == batch.use_of(&fault.current)) {
        engine.shadow.visit(&it.target, |cell, part| {
            judge.judge(cell, it, |old, cover| {
                if old.tag == prior.tag && cover != Cover::Sure {
                    add(&mut pairs.prior, old);
                    add(&mut pairs.current, &it.access);
                    pairs.parts.push(part.clone());
                }
            });
        });
    }
    pairs
}

/// The accesses of a race, among the dependencies around them.
struct Race<'a> {
    scene: Scene<'a>,
    describe: Describer<'a>,
    pairs: Pairs,
}

impl Race<'_> {
    fn explain(&self, fault: &Fault<'_>) -> (Cause, Fix) {
        let (prior, by_host) = (&self.pairs.prior[0], fault.current.lane == Lane::HOST);
        let (mut nearest, missing, fix) = if by_host {
            self.explain_host()
        } else if prior.lane != fault.current.lane || prior.kind == Kind::SPARSE_BIND {
            self.explain_across_lanes(fault.kind)
        } else {
            self.explain_on_one_queue(fault.doubt)
        };
        let mut shortfalls: Vec<_> =
            nearest.iter_mut().flat_map(|(_, fit)| fit.shortfalls.drain(..)).collect();
        shortfalls.extend(missing.into_iter().filter(|_| nearest.is_none() || by_host));
        if nearest.is_none() && !by_host && !self.scene.engine.journal.reaches_back_to(prior.tag) {
            shortfalls = vec![Shortfall::Forgotten];
        }
        (Cause::new(shortfalls, nearest.map(|(link, _)| self.describe.dependency(&link))), fix)
    }

    fn fit(&self, link: &Link, own: bool) -> Option<Fit> {
        self.pairs.fit(self.scene, link, own)
    }

    /// The dependency with the fewest faults; of equals, one that names the resource, then the last.
    fn nearest(&self, links: &[Link], own: bool) -> Nearest {
        let fits: Vec<_> =
            links.iter().filter_map(|link| Some((*link, self.fit(link, own)?))).collect();
        let related = |(link, fit): &&(Link, Fit)| {
            let elsewhere = !fit.specific
                && !matches!(link.form, Form::Barrier { target: BarrierTarget::Global, .. });
            let implicit = matches!(link.form, Form::Subpass { index: None, .. });
            let far = matches!(link.form, Form::Barrier { .. }) && elsewhere
                || implicit
                || fit.misplaced && !fit.specific;
            fit.faults() > 0 && (own || !far || fit.faults() == 1)
        };
        let rank = |(link, fit): &&(Link, Fit)| {
            (
                std::cmp::Reverse(fit.faults()),
                !fit.misplaced && fit.specific,
                fit.specific,
                link.tag,
            )
        };
        let (link, mut fit) = fits.iter().filter(related).max_by_key(rank)?.clone();
        let covers_source = |(other, fit): &(Link, Fit)| {
            other.tag < link.tag && !fit.lacks_source() && !fit.misplaced
        };
        if fit.lacks_source() && !fit.lacks_destination() && fits.iter().any(covers_source) {
            fit.note(Shortfall::BrokenChain);
        }
        if matches!(link.form, Form::Subpass { index: None, .. }) {
            fit.shortfalls = smallvec![Shortfall::ImplicitDependency];
        }
        Some((link, fit))
    }

    /// The links since the prior access that `keep` accepts.
    fn links(&self, keep: impl Fn(&Link) -> bool + Copy) -> Vec<Link> {
        links_since(self.scene, &self.pairs.prior[0], keep).copied().collect()
    }

    fn widen(&self, link: &Link, add: Masks) -> Fix {
        let Form::Subpass { index: None, src, dst, .. } = link.form else {
            return Fix::widen(self.describe.dependency(link), add);
        };
        // An explicit dependency replaces the implicit one, so it has to do that one's job too.
        let render_pass = self.describe.call(link.site, link.tag);
        Fix::add_subpass_dependency(render_pass, src, dst, add | in_place_of_implicit(src))
    }

    /// Inside a render pass nothing leads out of framebuffer space, and in dynamic rendering a
    /// barrier knows no other stages.
    fn may_widen(&self, link: &Link, add: Masks) -> bool {
        let Form::Barrier { by: BarrierCall::Local, .. } = link.form else {
            return true;
        };
        let Masks { src_stages, dst_stages, .. } = link.masks | add;
        if self.scene.batch.pass.object.is_none() {
            return ATTACHMENT_STAGES.contains(add.src_stages | add.dst_stages);
        }
        !src_stages.intersects(ATTACHMENT_STAGES) || ATTACHMENT_STAGES.contains(dst_stages)
    }

    fn explain_on_one_queue(&self, doubt: Option<Doubt>) -> (Nearest, Vec<Shortfall>, Fix) {
        let current = &self.pairs.current[0];
        let own = own_links(self.scene, current);
        let mut nearest = self.nearest(&own, true);
        if nearest.is_none() && current.kind != Kind::TRANSITION {
            let links = self.links(|link| {
                !matches!(link.form, Form::Semaphore(_)) || link.lane == link.source.lane
            });
            nearest = self.nearest(&links, false);
        } else if let Some((_, fit)) = &mut nearest {
            // Only the earlier barrier's reach and this one's source have to meet.
            let links = self.links(|link| link.tag < current.tag);
            if links.iter().any(|link| {
                self.fit(link, false).is_some_and(|it| !it.lacks_source() && !it.misplaced)
            }) {
                fit.note(Shortfall::BrokenChain);
            }
            let reach = links.iter().filter(|link| link.performs(&self.pairs.prior[0]));
            let reach = reach.filter(|link| {
                !matches!(link.form, Form::Barrier { by: BarrierCall::Ownership, .. })
            });
            if let Some(stage) = reach
                .filter_map(|link| {
                    Stages::named(link.masks.dst_stages & !S::ALL_COMMANDS).earliest()
                })
                .next()
                && matches!(current.role, Role::Transition { .. } | Role::Release(_))
            {
                fit.add.src_stages = stage;
            }
        }
        let (missing, added) = self.added_dependency(doubt);
        let fix = match &nearest {
            Some((link, fit))
                if !fit.misplaced
                    && doubt != Some(Doubt::OwnSamples)
                    && self.may_widen(link, fit.add) =>
            {
                // What replaces an implicit dependency keeps only its attachment stages.
                let implicit = matches!(link.form, Form::Subpass { index: None, .. });
                self.widen(link, if implicit { fit.add | fit.needed } else { fit.add })
            }
            _ => added,
        };
        (nearest, vec![missing], fix)
    }

    /// A new barrier or subpass dependency, in the last place where one can stand.
    fn added_dependency(&self, doubt: Option<Doubt>) -> (Shortfall, Fix) {
        let (prior, current, mut masks) =
            (&self.pairs.prior[0], &self.pairs.current[0], self.pairs.masks());
        let barrier = |at: CommandRef, by_region| {
            Fix::add_barrier(Side::Before, at, self.pairs.masks(), by_region)
        };
        let here = self.describe.command(current.site, current.tag);
        let pass = &self.scene.batch.pass;
        let Some(tags) = pass.tags else { return (Shortfall::NoBarrier, barrier(here, false)) };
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
        let in_framebuffer_space = ATTACHMENT_STAGES.contains(masks.src_stages | masks.dst_stages);
        let read_only = current.flags.contains(Flags::UNCHANGED);
        let fix = if before_pass {
            barrier(self.describe.command(pass.begun_by, tags.pass), false)
        } else if read_only && (doubt == Some(Doubt::OwnSamples) || !prior.writes()) {
            Fix::StoreNothing
        } else if in_framebuffer_space && (prior.order != Order::None || of_attachment) {
            barrier(here, true)
        } else {
            Fix::split_render_pass(here, masks)
        };
        (Shortfall::NoBarrier, fix)
    }

    fn explain_across_lanes(&self, kind: HazardKind) -> (Nearest, Vec<Shortfall>, Fix) {
        let (prior, current, masks) =
            (&self.pairs.prior[0], &self.pairs.current[0], self.pairs.masks());
        let waits = self.links(|link| matches!(link.form, Form::Semaphore(_)));
        let Some((link, mut fit)) = self.nearest(&waits, false) else {
            let wait_stages =
                if current.kind == Kind::PRESENT { S::NONE } else { masks.dst_stages };
            let held = matches!(prior.kind, Kind::PRESENT | Kind::ACQUIRE)
                || kind == HazardKind::ReadAfterPresent;
            let linked = self.scene.batch.clock.is_linked_to(prior.lane, prior.tag);
            let missing = match (linked, held) {
                (true, _) => Shortfall::BrokenChain,
                (_, true) => Shortfall::NotAcquired,
                _ => Shortfall::NoSemaphore,
            };
            let fix = if held {
                Fix::wait_for_acquire(wait_stages)
            } else {
                Fix::add_semaphore(masks.src_stages, wait_stages)
            };
            return (None, vec![missing], fix);
        };
        // A transition need not wait for everything: its own source can meet the wait's stage.
        let waited =
            Stages::named(link.masks.dst_stages).earliest().filter(|_| !fit.lacks_source());
        let own = if !matches!(current.role, Role::Acquire(_)) {
            own_links(self.scene, current)
        } else {
            SmallVec::new()
        };
        let from_outside = |own: &&Link| {
            matches!(
                own.form,
                Form::Subpass { src: EXTERNAL, .. }
                    | Form::Barrier { by: BarrierCall::Pipeline, .. }
            )
        };
        if let (Some(stage), Some(own)) = (waited, own.iter().find(from_outside)) {
            let implicit = matches!(own.form, Form::Subpass { index: None, .. });
            fit.shortfalls = smallvec![
                if implicit { Shortfall::ImplicitDependency } else { Shortfall::SourceStage },
                Shortfall::BrokenChain
            ];
            let fix = self.widen(own, Masks::new(stage, A::NONE, S::NONE, A::NONE));
            return (Some((*own, fit)), Vec::new(), fix);
        }
        let fix = self.widen(&link, fit.add);
        (Some((link, fit)), Vec::new(), fix)
    }

    fn explain_host(&self) -> (Nearest, Vec<Shortfall>, Fix) {
        let (prior, masks) = (&self.pairs.prior[0], self.pairs.masks());
        let judge = self.scene.batch.judge(&self.scene.engine.settled, None);
        let finished = self.scene.engine.settled.holds(prior.lane, prior.tag)
            || judge.has_run(prior, Stages::HOST) == Cover::Sure;
        if self.pairs.current[0].kind != Kind::HOST_READ {
            return (None, vec![Shortfall::NoHostWait], Fix::add_host_wait(None));
        }
        let barriers = self.links(|link| {
            matches!(link.form, Form::Barrier { .. }) && link.masks.dst_stages.contains(S::HOST)
        });
        let published =
            barriers.iter().any(|link| self.fit(link, false).is_some_and(|fit| fit.faults() == 0));
        if published || !finished {
            let missing =
                [Some(Shortfall::NoHostWait), (!published).then_some(Shortfall::NoHostBarrier)];
            return (
                None,
                missing.into_iter().flatten().collect(),
                Fix::add_host_wait((!published).then_some(masks)),
            );
        }
        let nearest = self.nearest(&barriers, false);
        // Only a barrier that the host has waited for is worth widening.
        let waited_for = |link: &Link| self.scene.engine.settled.holds(link.lane, link.tag);
        let fix = match &nearest {
            Some((link, fit)) if !fit.misplaced && waited_for(link) => self.widen(link, fit.add),
            _ => {
                let (tag, site) = self
                    .scene
                    .engine
                    .journal
                    .end_of_pass(prior.tag)
                    .unwrap_or((prior.tag, prior.site));
                Fix::add_barrier(Side::After, self.describe.command(site, tag), masks, false)
            }
        };
        (nearest, vec![Shortfall::NoHostBarrier], fix)
    }
}

/// What the implicit dependency from `src` gives, in stages that an explicit one may name.
fn in_place_of_implicit(src: u32) -> Masks {
    let mut masks = if src == EXTERNAL { IMPLICIT_IN } else { IMPLICIT_OUT };
    match src {
        EXTERNAL => masks.dst_stages = ATTACHMENT_STAGES,
        _ => masks.src_stages = ATTACHMENT_STAGES,
    }
    masks
}
