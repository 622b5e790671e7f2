//! The state of one lane.

use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use super::render_pass::PassOrder;
use crate::base::{Access, Flags, Kind, Lane, ResourceId, Tag};
use crate::hazard::{HazardKind, Role};
use crate::history::Labels;
use crate::lower::{Pass, Readable};
use crate::order::{Clock, Settled, Work};
use crate::shadow::Judge;

/// What comes before the next work of a queue, or of any other lane.
#[derive(Clone, Debug, Default)]
pub struct BatchContext {
    pub lane: Lane,
    pub queue: vk::Queue,
    pub family: Option<u32>,
    pub clock: Clock,
    /// What comes before the rest of the current subpass alone.
    pub subpass_clock: Clock,
    pub pass: PassOrder,
    pub attachments: Pass,
    /// When transform feedback last became active.
    pub capture_began: Tag,
    /// When it last did work whose accesses are not all known.
    pub last_unseen: Tag,
    /// When each resource was last within reach of a shader's reads. Checkpoints share it.
    pub last_readable: Arc<FxHashMap<ResourceId, Tag>>,
    pub queue_labels: Labels,
    /// A command buffer may end labels that an earlier one began.
    pub labels: Labels,
    /// The command buffers being run, outermost first.
    pub executions: Vec<Execution>,
}

/// One run of a finished recording.
#[derive(Clone, Copy, Debug)]
pub struct Execution {
    pub command_buffer: vk::CommandBuffer,
    pub start: Tag,
    /// It has run on a queue before.
    pub again: bool,
}

impl BatchContext {
    pub fn new(lane: Lane) -> Self {
        Self { lane, ..Self::default() }
    }

    /// Judges the lane's next access, or with `first_half`, a transition that follows that.
    pub fn judge<'a>(&'a self, settled: &'a Settled, first_half: Option<&'a Clock>) -> Judge<'a> {
        let own = [self.clock.stamps(), self.subpass_clock.stamps()];
        Judge {
            stamps: first_half.map_or(own, |half| [half.stamps(), &[]]),
            is_first_half: first_half.is_some(),
            settled,
            lane: self.lane,
            pass: self.pass.tags,
            capture_began: self.capture_began,
            last_unseen: self.last_unseen,
            last_readable: &self.last_readable,
        }
    }

    pub(super) fn note_readable(&mut self, readable: &Readable, tag: Tag) {
        match readable {
            Readable::Anything => self.last_unseen = tag,
            Readable::Only(all) => {
                Arc::make_mut(&mut self.last_readable).extend(all.iter().map(|&it| (it, tag)))
            }
        }
    }

    /// The work in the first scope of a barrier at `tag`.
    pub(super) fn work_before(&self, tag: Tag) -> Work {
        Work::during(self.lane, self.pass.tags.map_or(Tag::START, |tags| tags.subpass)..tag)
    }

    /// The same for all of a command's accesses that make up one use of a resource.
    pub fn use_of(&self, access: &Access) -> Role {
        match access.role {
            Role::Source(_) if access.kind != Kind::BUILD_READ => Role::Source(0),
            Role::Destination(_)
                if !matches!(access.kind, Kind::BUILD_READ | Kind::BUILD_WRITE) =>
            {
                Role::Destination(0)
            }
            Role::Descriptor { set, binding, .. }
                if access.flags.intersects(Flags::POSSIBLE | Flags::OBSERVED) =>
            {
                Role::Descriptor { set, binding, element: 0 }
            }
            Role::Attachment { op, index, .. } if self.pass.object.is_some() => {
                Role::Attachment { op, index, aspect: vk::ImageAspectFlags::empty() }
            }
            role => role,
        }
    }

    pub(super) fn race_kind(&self, prior: &Access, current: &Access) -> HazardKind {
        use HazardKind as K;
        let by_writes = |kinds: [K; 2], writes: bool| kinds[usize::from(writes)];
        if current.kind == Kind::PRESENT {
            return by_writes([K::PresentAfterRead, K::PresentAfterWrite], prior.writes());
        }
        if prior.kind == Kind::PRESENT {
            return by_writes([K::ReadAfterPresent, K::WriteAfterPresent], current.writes());
        }
        let racing = if prior.lane != current.lane || prior.kind == Kind::SPARSE_BIND {
            !self.clock.is_linked_to(prior.lane, prior.tag) && current.lane != Lane::HOST
        } else {
            self.pass.is_in_unlinked_subpass(prior.tag)
        };
        match (current.writes(), prior.writes()) {
            (false, _) => by_writes([K::ReadAfterWrite, K::ReadRacingWrite], racing),
            (true, false) => by_writes([K::WriteAfterRead, K::WriteRacingRead], racing),
            (true, true) => by_writes([K::WriteAfterWrite, K::WriteRacingWrite], racing),
        }
    }
}
