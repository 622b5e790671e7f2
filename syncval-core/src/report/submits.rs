//! The submits that a fix names.

use super::Describer;
use crate::base::{Access, Kind, Lane, Tag};
use crate::hazard::{CommandRef, Fix, Submission};
use crate::history::Submitted;

impl Describer<'_> {
    pub(super) fn submit(&self, submitted: &Submitted) -> CommandRef {
        let mut call = self.call_at(submitted.site, submitted.start);
        call.queue = self.handle(submitted.queue);
        call
    }

    /// The call that put `tag` on its queue.
    pub(super) fn submit_at(&self, lane: Lane, tag: Tag) -> Option<Box<CommandRef>> {
        let submitted = self.scene.engine.journal.submits.holding(lane, tag)?;
        Some(Box::new(self.submit(submitted)))
    }

    /// What the host can wait on, to know that `tag` has run.
    pub(super) fn submission(&self, lane: Lane, tag: Tag) -> Option<Box<Submission>> {
        let it = self.scene.engine.journal.submits.to_wait_for(lane, tag)?;
        let timeline = it.timeline.and_then(|(handle, value)| Some((self.handle(handle)?, value)));
        Some(Box::new(Submission::new(self.submit(&it), self.handle(it.fence), timeline)))
    }

    /// Fills in the calls that `fix` has yet to name, which are those of the two accesses.
    pub(super) fn name_submits(&self, fix: &mut Fix, prior: &Access, current: &Access) {
        let submit_of = |access: &Access| match access.kind {
            Kind::PRESENT | Kind::SPARSE_BIND => Some(self.command(access.site, access.tag).into()),
            _ => self.submit_at(access.lane, access.tag),
        };
        match fix {
            Fix::AddSemaphore { signaller, waiter, .. } => {
                *signaller = signaller.take().or_else(|| submit_of(prior));
                *waiter = submit_of(current);
            }
            Fix::WaitForAcquire { waiter, .. } => *waiter = submit_of(current),
            Fix::AddHostWait { submission: submission @ None, .. } => {
                *submission = self.submission(prior.lane, prior.tag);
            }
            _ => {}
        }
    }
}
