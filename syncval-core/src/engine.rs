//! The state that running work reads and changes.

use ash::vk;
use rustc_hash::FxHashMap;

use crate::advice::Advisor;
use crate::arrays::Arrays;
use crate::checker::Options;
use crate::clock::{Clock, Lane, Settled, Stamp, Tag};
use crate::history::{Journal, Labels, Places, Sites};
use crate::objects::{Epoch, Objects, ResourceId};
use crate::report::Reporter;
use crate::run::{Bindings, Built, Conflict, EventState, Itinerary, Pass, Release, Scout};
use crate::shadow::{Access, Judge, Shadow, Target, Uses};
use crate::stage::ScopeCache;
use crate::sweep::Swept;
use crate::timeline::Timeline;
use crate::undo::{Undo, UndoMap};
use crate::watch::Watcher;

/// One history of work. A device has one; a command buffer that is judged alone gets its own.
#[derive(Debug)]
pub struct Engine {
    /// True if it knows nothing of what came before one command buffer.
    pub alone: bool,
    pub now: Tag,
    pub shadow: Shadow,
    pub settled: Settled,
    pub places: Places,
    pub journal: Journal,
    pub events: UndoMap<vk::Event, EventState>,
    /// Releases of ownership that await their acquires.
    pub releases: UndoMap<ResourceId, Vec<Release>>,
    /// The queue family of each lane that has one.
    pub families: FxHashMap<Lane, u32>,
    pub structures: FxHashMap<vk::AccelerationStructureKHR, Built>,
    /// For each resource, its latest access of those that an alias has overwritten.
    pub displaced: FxHashMap<ResourceId, Access>,
    pub arrays: Arrays,
    pub watcher: Option<Watcher>,
    pub advisor: Option<Advisor>,
    pub timeline: Option<Box<Timeline>>,
    /// Whether one of those three, beside the shadow, looks at each step's uses.
    pub shows_uses: bool,
    pub swept: Swept,
}

impl Engine {
    /// How many dependencies a report can look back over.
    const JOURNAL: usize = 2048;
    /// Advice is withheld where the journal does not reach, so it gets a longer one.
    const JOURNAL_FOR_ADVICE: usize = 1 << 16;

    pub fn for_device(options: &Options) -> Self {
        Self {
            alone: false,
            shadow: Shadow::default(),
            journal: Journal::new(if options.advice {
                Self::JOURNAL_FOR_ADVICE
            } else {
                Self::JOURNAL
            }),
            watcher: options.watch_memory.then(Watcher::default),
            advisor: options.advice.then(Advisor::default),
            timeline: options.timeline.then(Box::default),
            shows_uses: options.watch_memory || options.advice || options.timeline,
            ..Self::for_one_recording()
        }
    }

    pub fn for_one_recording() -> Self {
        Self {
            alone: true,
            now: Tag::START,
            shadow: Shadow::sparse(),
            settled: Settled::default(),
            places: Places::default(),
            journal: Journal::new(Self::JOURNAL),
            events: UndoMap::default(),
            releases: UndoMap::default(),
            families: FxHashMap::default(),
            structures: FxHashMap::default(),
            displaced: FxHashMap::default(),
            arrays: Arrays::default(),
            watcher: None,
            advisor: None,
            timeline: None,
            shows_uses: false,
            swept: Swept::default(),
        }
    }

    /// Notes who has last written memory that an optimal image shares with another resource.
    #[cold]
    pub fn claim_shared_bytes(&mut self, target: &Target, write: &Access, objects: &Objects) {
        match target {
            Target::Bytes { space, range } => {
                self.shadow.bytes_mut(*space).claim(range.clone(), None, write.tag)
            }
            Target::Texels(texels) => {
                for binding in objects.image(write.resource).iter().flat_map(|it| &it.bindings) {
                    let bytes = self.shadow.bytes_mut(binding.space);
                    bytes.claim(binding.range.clone(), Some(texels.surface), write.tag);
                }
            }
        }
    }

    /// Keeps what the shadow is about to lose, in case its resource is destroyed while it runs.
    #[cold]
    pub fn note_displaced(&mut self, accesses: Vec<Access>) {
        for access in accesses.into_iter().filter(|access| !access.kind.is_stageless()) {
            let latest = self.displaced.entry(access.resource).or_insert(access);
            if latest.tag < access.tag {
                *latest = access;
            }
        }
    }
}

impl Undo for Engine {
    fn remember(&mut self) {
        self.shadow.remember();
        self.events.remember();
        self.releases.remember();
    }

    fn release(&mut self, restore: bool) {
        self.shadow.release(restore);
        self.events.release(restore);
        self.releases.release(restore);
    }
}

/// What comes before the next work of one lane.
#[derive(Clone, Debug, Default)]
pub struct LaneState {
    pub lane: Lane,
    pub queue: vk::Queue,
    pub family: Option<u32>,
    pub clock: Clock,
    /// What comes before the rest of the current subpass alone.
    pub subpass_clock: Clock,
    /// It lives here since a suspended pass goes on in the next command buffer.
    pub pass: Pass,
    /// When transform feedback last became active.
    pub capture_began: Tag,
    /// When it last did work whose accesses are not all known.
    pub last_unseen: Tag,
    pub queue_labels: Labels,
    /// A command buffer may end labels that an earlier one began.
    pub labels: Labels,
}

impl LaneState {
    pub fn new(lane: Lane) -> Self {
        Self { lane, ..Self::default() }
    }

    /// Judges the lane's next access, or with `first_half`, a transition that follows that.
    #[inline]
    pub fn judge<'a>(&'a self, settled: &'a Settled, first_half: Option<&'a Clock>) -> Judge<'a> {
        self.judge_by(settled, first_half.map(Clock::stamps))
    }

    #[inline(always)]
    pub fn judge_by<'a>(
        &'a self,
        settled: &'a Settled,
        first_half: Option<&'a [Stamp]>,
    ) -> Judge<'a> {
        let own = || [self.clock.stamps(), self.subpass_clock.stamps()];
        Judge {
            stamps: first_half.map_or_else(own, |half| [half, &[]]),
            is_first_half: first_half.is_some(),
            settled,
            lane: self.lane,
            pass: self.pass.tags,
            capture_began: self.capture_began,
            last_unseen: self.last_unseen,
        }
    }
}

/// What all of a checker's engines have in common.
#[derive(Debug, Default)]
pub struct Shared {
    pub options: Options,
    pub sites: Sites,
    pub scopes: ScopeCache,
    pub reporter: Reporter,
    /// Ends at every write, dependency and hazard.
    pub epoch: Epoch,
    /// Ends at every dependency and hazard.
    pub sync_epoch: Epoch,
    pub itinerary: Itinerary,

    // Kept only for their memory.
    pub uses: Uses,
    pub conflicts: Vec<Conflict>,
    pub first_half: Clock,
    pub scout: Scout,
    #[allow(
        clippy::vec_box,
        reason = "they are large, and move in and out for each command buffer"
    )]
    pub bindings: Vec<Box<Bindings>>,
}

impl Shared {
    #[inline]
    pub fn end_epoch(&mut self) {
        self.epoch.0 += 1;
    }

    #[inline]
    pub fn end_sync_epoch(&mut self) {
        self.end_epoch();
        self.sync_epoch = self.epoch;
    }
}
