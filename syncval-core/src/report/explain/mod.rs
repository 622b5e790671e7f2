//! Why a race was not prevented, and the smallest change that prevents it.
//!
//! The fix always links the two accesses directly: by mending the one dependency that comes
//! nearest, or else by adding one where it is valid.

mod pass;
mod range;
mod waits;

use ash::vk::{self, PipelineStageFlags2 as S};
use smallvec::{SmallVec, smallvec};

use self::pass::in_place_of_implicit;
use super::Describer;
use super::fit::{Fit, Pairs, links_since, own_links};
use crate::base::{Access, Kind, Lane, Stages, Use};
use crate::exec::{Fault, Remedy, Scene};
use crate::hazard::{Cause, Doubt, Fix, Masks, Role, Shortfall, Side};
use crate::history::{BarrierCall, Form, Link};
use crate::input::BarrierTarget;
use crate::order::Clock;
use crate::shadow::Cover;

const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;

type Nearest = Option<(Link, Fit)>;

/// The cause of a fault, and its fix.
pub fn explain(describe: Describer<'_>, fault: &Fault<'_>) -> (Cause, Fix) {
    let (cause, mut fix) = cause_and_fix(describe, fault);
    fault.prior.inspect(|prior| describe.name_submits(&mut fix, prior, &fault.current));
    (cause, fix)
}

fn cause_and_fix(describe: Describer<'_>, fault: &Fault<'_>) -> (Cause, Fix) {
    let current = &fault.current;
    let fix = match (&fault.remedy, fault.prior) {
        (&Remedy::Race { uses, first_half }, Some(prior)) => {
            let pairs = pairs(describe.scene, fault, prior, (uses, first_half));
            return Race { scene: describe.scene, describe, pairs }.explain(fault);
        }
        (Remedy::Race { .. }, None) => Fix::add_host_wait(None),
        (&Remedy::Barrier(masks), _) => {
            // An event may be waited on inside a render pass, where such a barrier cannot stand.
            let pass = &describe.scene.batch.pass;
            let (site, tag) =
                pass.tags.map_or((current.site, current.tag), |it| (pass.begun_by, it.pass));
            Fix::add_barrier(Side::Before, describe.command(site, tag), masks)
        }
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
        // No barrier stands on the lane of sparse binds, or on that of a swapchain's image.
        let needs_semaphore = prior.lane != fault.current.lane
            || matches!(prior.kind, Kind::SPARSE_BIND | Kind::PRESENT | Kind::ACQUIRE);
        let (mut nearest, missing, fix) = if by_host {
            self.explain_host()
        } else if needs_semaphore {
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
            let dependency = self.describe.dependency(link);
            let masks = Some(dependency.widened(add)).filter(|_| dependency.in_render_pass);
            let needed = masks.and_then(|masks| self.missing_self_dependency(masks));
            return Fix::widen_in_pass(dependency, add, needed);
        };
        // An explicit dependency replaces the implicit one, so it has to do that one's job too.
        let render_pass = self.describe.call(link.site, link.tag);
        Fix::add_subpass_dependency(render_pass, src, dst, add | in_place_of_implicit(src))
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
            Some((link, fit)) if self.may_widen(link, fit.add) => {
                self.change_range(link, fit).unwrap_or(added)
            }
            _ => added,
        };
        (nearest, vec![missing], fix)
    }
}
