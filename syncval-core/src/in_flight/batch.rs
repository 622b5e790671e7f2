//! Submitted work, an object's last use in it, and whether that use is over.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use ash::vk;
use smallvec::SmallVec;

use crate::base::{Lane, Sequence, TAGS_PER_COMMAND, Tag};
use crate::hazard::Role;
use crate::history::Labels;
use crate::input::{Call, CommandFootprint, FootprintToken, Site};
use crate::objects::{Observations, Program};
use crate::order::{Clock, Settled};

/// One batch of a submit or sparse bind, or an acquire.
#[derive(Debug)]
pub struct Batch {
    pub call: Submission,
    /// Counts batches in the order of their calls, from 1.
    pub number: u64,
    pub command_buffers: SmallVec<[vk::CommandBuffer; 2]>,
    /// A timeline that it signals, and the value.
    pub timeline: Option<(vk::Semaphore, u64)>,
    /// Set if its shaders record their accesses, and then once those have come.
    pub token: OnceLock<FootprintToken>,
    pub observations: OnceLock<Arc<Observations>>,
    /// The tag of its first command and the one after its end. A batch gets them when it runs,
    /// which may be long after its uses have come to share it; until then they are zero.
    tags: [AtomicU64; 2],
}

/// What the batches of one call have in common.
#[derive(Clone, Debug)]
pub struct Submission {
    pub site: Site,
    pub when: Sequence,
    pub lane: Lane,
    pub queue: vk::Queue,
    pub queue_labels: Labels,
    pub fence: vk::Fence,
}

impl Batch {
    pub(super) fn new(call: Submission, number: u64) -> Self {
        let (command_buffers, timeline, token, observations, tags) = Default::default();
        Self { call, number, command_buffers, timeline, token, observations, tags }
    }

    /// It took the tags from `first_command` to `end`, after any for its waits, and at least one.
    pub fn ran(&self, first_command: Tag, end: Tag) {
        self.tags[0].store(first_command.0, Relaxed);
        self.tags[1].store(end.0, Relaxed);
    }

    /// Its running has been taken back.
    pub fn hold_again(&self) {
        self.ran(Tag::START, Tag::START);
    }

    /// Its token, while its footprints are still to come.
    pub fn awaited(&self) -> Option<FootprintToken> {
        self.token.get().copied().filter(|_| self.observations.get().is_none())
    }

    pub fn footprint(&self, command: CommandAt) -> Option<&CommandFootprint> {
        self.observations.get()?.of_submitted(command.offset)
    }

    pub fn is_acquire(&self) -> bool {
        matches!(self.call.site.call, Call::AcquireNextImageKHR | Call::AcquireNextImage2KHR)
    }
}

/// One command of a batch.
#[derive(Clone, Copy, Debug)]
pub struct CommandAt {
    pub site: Site,
    pub command_buffer: vk::CommandBuffer,
    pub index: u32,
    /// How many of the batch's commands come before it, those of secondaries included.
    pub offset: u32,
}

/// A use of an object by submitted work.
#[derive(Clone, Debug)]
pub struct Usage {
    pub batch: Arc<Batch>,
    /// `None` if the batch itself names the object.
    pub command: Option<CommandAt>,
    pub role: Role,
    /// False if it hangs on data.
    pub certain: bool,
    /// The shaders, if it is their use of a descriptor.
    pub program: Option<Arc<Program>>,
}

impl Usage {
    pub fn by_batch(batch: &Arc<Batch>, role: Role) -> Self {
        Self { batch: batch.clone(), command: None, role, certain: true, program: None }
    }

    pub fn by_command(batch: &Arc<Batch>, command: CommandAt, role: Role) -> Self {
        Self { command: Some(command), ..Self::by_batch(batch, role) }
    }

    pub fn lane(&self) -> Lane {
        self.batch.call.lane
    }

    /// Rises along one lane.
    pub(super) fn position(&self) -> (u64, u32) {
        (self.batch.number, self.command.map_or(u32::MAX, |command| command.offset))
    }

    /// Where it ends. `None` while its batch is held.
    pub fn tag(&self) -> Option<Tag> {
        let [first_command, end] = self.batch.tags.each_ref().map(|tag| tag.load(Relaxed));
        let last = end.checked_sub(1)?;
        Some(Tag(match (self.command, self.role) {
            (Some(command), _) => {
                last.min(first_command + u64::from(command.offset) * TAGS_PER_COMMAND)
            }
            (None, Role::Waited) => first_command.saturating_sub(1),
            // An event that its last command sets is taken to show the end of a command buffer.
            (None, Role::Submitted) => end.saturating_sub(TAGS_PER_COMMAND),
            (None, _) => last,
        }))
    }
}

/// An object's last use on each lane, and a later one that only might happen.
#[derive(Clone, Debug, Default)]
pub struct LastUses(SmallVec<[Usage; 1]>);

impl LastUses {
    pub fn note(&mut self, new: Usage) {
        let is_like = |old: &&mut Usage| (old.lane(), old.certain) == (new.lane(), new.certain);
        match self.0.iter_mut().find(is_like) {
            // A batch is read once its footprints have come, which may be before an earlier one is.
            Some(old) if old.position() > new.position() && new.command.is_some() => {}
            Some(old) => *old = new,
            None => self.0.push(new),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Usage> {
        self.0.iter()
    }

    /// The use to report, of those that may not be over.
    pub fn pending(&self, progress: Progress<'_>) -> Option<&Usage> {
        let pending = self.iter().filter(|usage| !progress.has_passed(usage));
        pending.max_by_key(|usage| (usage.certain, usage.position()))
    }
}

/// The batches up to these numbers are taken to be over, whatever the clocks say.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Excused {
    pub all: u64,
    pub acquires: u64,
}

/// How far the host, or a queue, knows the device's work to have come.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    pub(super) clock: &'a Clock,
    pub(super) settled: &'a Settled,
    pub(super) excused: Excused,
}

impl Progress<'_> {
    /// A use has no stage, so any chain from it will do, however narrow its masks.
    pub fn has_passed(&self, usage: &Usage) -> bool {
        let (batch, lane) = (&usage.batch, usage.lane());
        let is_known = |tag| self.settled.holds(lane, tag) || self.clock.is_linked_to(lane, tag);
        usage.tag().is_some_and(is_known)
            || batch.number <= self.excused.all
            || batch.number <= self.excused.acquires && batch.is_acquire()
    }

    pub(super) fn has_finished(&self, batch: &Arc<Batch>) -> bool {
        self.has_passed(&Usage::by_batch(batch, Role::Signaled))
    }
}
