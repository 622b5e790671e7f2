//! Races between queues, the presentation engine and the host, which call for a wait.

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use smallvec::{SmallVec, smallvec};

use super::{EXTERNAL, Nearest, Race};
use crate::base::{Kind, Stages, Tag};
use crate::hazard::{CommandRef, Fix, HazardKind, Masks, Role, Shortfall, Side};
use crate::history::{BarrierCall, Form, Link, Submitted};
use crate::report::own_links;
use crate::shadow::Cover;

impl Race<'_> {
    pub(super) fn explain_across_lanes(&self, kind: HazardKind) -> (Nearest, Vec<Shortfall>, Fix) {
        let current = &self.pairs.current[0];
        let waits = self.links(|link| matches!(link.form, Form::Semaphore(_)));
        let Some((link, mut fit)) = self.nearest(&waits, false) else {
            let (missing, fix) = self.added_wait(kind);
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

    /// A wait that links the two lanes, where there is none.
    fn added_wait(&self, kind: HazardKind) -> (Shortfall, Fix) {
        let (prior, current, masks) =
            (&self.pairs.prior[0], &self.pairs.current[0], self.pairs.masks());
        let wait_stages = if current.kind == Kind::PRESENT { S::NONE } else { masks.dst_stages };
        // A present stays the last write of its image when that is acquired again.
        let is_held = matches!(prior.kind, Kind::PRESENT | Kind::ACQUIRE);
        let latest = self.scene.engine.journal.submits.holding(prior.lane, Tag::END);
        let (missing, fix) =
            if let Some(acquire) = latest.filter(|it| is_held && it.start >= prior.tag) {
                self.wait_after_acquire(acquire, wait_stages)
            } else if is_held || kind == HazardKind::ReadAfterPresent {
                (Shortfall::NotAcquired, Fix::wait_for_acquire(wait_stages))
            } else {
                (Shortfall::NoSemaphore, Fix::add_semaphore(masks.src_stages, wait_stages))
            };
        let is_linked = self.scene.batch.clock.is_linked_to(prior.lane, prior.tag);
        (if is_linked { Shortfall::BrokenChain } else { missing }, fix)
    }

    /// The image has been acquired, so only the wait is missing.
    fn wait_after_acquire(&self, acquire: &Submitted, wait_stages: S) -> (Shortfall, Fix) {
        let Submitted { lane, start, semaphore, .. } = *acquire;
        // A binary semaphore serves one wait. Whoever has had that must pass it on.
        if let Some(wait) =
            self.scene.engine.journal.since(start).find(|link| {
                matches!(link.form, Form::Semaphore(_)) && link.source.holds(lane, start)
            })
        {
            let mut fix = Fix::add_semaphore(S::ALL_COMMANDS, wait_stages);
            if let Fix::AddSemaphore { signaller, .. } = &mut fix {
                *signaller = self.describe.submit_at(wait.lane, wait.tag);
            }
            return (Shortfall::NoSemaphore, fix);
        }
        let fix = match self.describe.handle(semaphore) {
            Some(it) => Fix::wait_on_acquired(wait_stages, self.describe.submit(acquire), it),
            None => Fix::host_wait(None, self.describe.submission(lane, start)),
        };
        (Shortfall::NotAcquired, fix)
    }

    pub(super) fn explain_host(&self) -> (Nearest, Vec<Shortfall>, Fix) {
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
        let publisher =
            barriers.iter().find(|link| self.fit(link, false).is_some_and(|fit| fit.faults() == 0));
        if let Some(link) = publisher {
            let fix = Fix::host_wait(None, self.describe.submission(link.lane, link.tag));
            return (None, vec![Shortfall::NoHostWait], fix);
        }
        if !finished {
            // A pass that is suspended may end in a later batch than its draws.
            let end = self.end_of_prior();
            let submission = self.describe.submission(prior.lane, Tag(end.order));
            let fix = Fix::host_wait(Some((masks, end)), submission);
            return (None, vec![Shortfall::NoHostWait, Shortfall::NoHostBarrier], fix);
        }
        let nearest = self.nearest(&barriers, false);
        // Only a barrier that the host has waited for is worth widening.
        let waited_for = |link: &Link| self.scene.engine.settled.holds(link.lane, link.tag);
        let mended =
            nearest.as_ref().filter(|(link, _)| waited_for(link)).and_then(|(link, fit)| {
                if fit.misplaced {
                    self.change_range(link, fit)
                } else {
                    Some(self.widen(link, fit.add))
                }
            });
        let fix =
            mended.unwrap_or_else(|| Fix::add_barrier(Side::After, self.end_of_prior(), masks));
        (nearest, vec![Shortfall::NoHostBarrier], fix)
    }

    /// The prior command, or the end of its render pass: a barrier to the host cannot stand in one.
    fn end_of_prior(&self) -> CommandRef {
        let prior = &self.pairs.prior[0];
        let end = self.scene.engine.journal.end_of_pass(prior.tag);
        let (tag, site) = end.unwrap_or((prior.tag, prior.site));
        self.describe.command(site, tag)
    }
}
