//! The report of a call that touches an object in use.

use ash::vk::{self, PipelineStageFlags2 as S};

use super::describe::{Describer, label};
use crate::base::Tag;
use crate::hazard::{Access, Cause, CommandRef, Fix, Hazard, ResourceRange, Shortfall};
use crate::history::Labels;
use crate::in_flight::{Clash, Party, Remedy, Usage};

impl Describer<'_> {
    pub(super) fn clash(&self, clash: &Clash) -> Hazard {
        let object =
            clash.as_it_was.clone().unwrap_or_else(|| self.object(clash.object.0, clash.object.1));
        let access = |party: &Party| {
            let mut access = Access::new(self.party(party), party.role(), object.clone());
            (access.writes, access.certain) = match party {
                Party::Call(..) => (true, true),
                Party::Work { usage, writes } => (*writes, usage.certain),
                Party::Present { .. } => (false, true),
            };
            if let Party::Work { usage, .. } = party {
                access.shader = self.shader_of_usage(usage);
            }
            access
        };
        let range = (clash.queries.as_ref()).map_or(ResourceRange::Whole, |it| {
            ResourceRange::Queries(it.start as u32..it.end as u32)
        });
        let (shortfall, fix) = match (clash.remedy, &clash.prior) {
            (Remedy::HostWait(fence), Party::Work { usage, .. }) => {
                (Some(Shortfall::NoHostWait), self.wait_for(usage, fence))
            }
            (Remedy::HostWait(_), _) => (Some(Shortfall::NoHostWait), Fix::WaitForPresent),
            (Remedy::Semaphore, _) => {
                (Some(Shortfall::NoSemaphore), Fix::add_semaphore(S::ALL_COMMANDS, S::ALL_COMMANDS))
            }
            (Remedy::ConsumeSignal, _) => (None, Fix::ConsumeSignal),
        };
        let accesses = (access(&clash.current), Some(access(&clash.prior)));
        let cause = Cause::new(shortfall.into_iter().collect(), None);
        Hazard::new(clash.kind, clash.doubt, range, accesses, (cause, fix))
    }

    fn party(&self, party: &Party) -> CommandRef {
        let mut command = self.call_at(party.site(), party.tag().unwrap_or(self.scene.step.tag));
        match party {
            Party::Call(..) => {}
            Party::Present { queue, .. } => command.queue = self.handle(*queue),
            Party::Work { usage: Usage { batch, command: at, .. }, .. } => {
                let labels =
                    at.map_or_else(Labels::default, |at| batch.labels_at(self.scene.objects, at));
                label(&mut command, &labels, &batch.call.queue_labels);
                command.queue = self.handle(batch.call.queue);
                command.command_buffer = at.and_then(|at| self.handle(at.command_buffer));
                command.index = at.map_or(0, |at| at.index);
            }
        }
        command
    }

    fn wait_for(&self, usage: &Usage, fence: vk::Fence) -> Fix {
        let ran = usage.tag().filter(|_| !usage.batch.is_acquire());
        if let Some(submission) = ran.and_then(|tag| self.submission(usage.lane(), tag)) {
            return Fix::host_wait(None, Some(submission));
        }
        let mut submit = self.call_at(usage.batch.call.site, usage.tag().unwrap_or(Tag::START));
        submit.queue = self.handle(usage.batch.call.queue);
        let timeline = usage.batch.timeline.and_then(|(it, value)| Some((self.handle(it)?, value)));
        Fix::wait_for(submit, self.handle(fence), timeline)
    }
}
