//! The state that all the lanes of one history share.

use ash::vk;
use smallvec::SmallVec;

use super::event::EventState;
use super::group::Groups;
use super::ownership::Ownership;
use super::structures::Structures;
use super::{Pair, aliases};
use crate::base::{Access, ResourceId, Savings, TAGS_PER_COMMAND, Tag, Target, Undo, UndoMap, Use};
use crate::history::{Journal, Places, Runs};
use crate::lower::StructureLevel;
use crate::objects::{Holder, Objects, Rebinding, Slice};
use crate::order::{Clock, Settled};
use crate::shadow::Shadow;

/// One history of work. A device has one; a command buffer that is judged alone gets its own.
#[derive(Debug)]
pub struct Engine {
    /// True if it knows nothing of what came before one command buffer.
    pub alone: bool,
    pub savings: Savings,
    pub now: Tag,
    pub shadow: Shadow,
    pub settled: Settled,
    pub places: Places,
    pub runs: Runs,
    pub journal: Journal,
    pub events: UndoMap<vk::Event, EventState>,
    pub ownership: Ownership,
    pub(super) structures: Structures,
    pub(super) groups: Groups,
    /// For each resource, the latest access of each sort of those that an alias has overwritten.
    pub displaced: UndoMap<ResourceId, SmallVec<[Access; 1]>>,
    pub(super) scratch: Scratch,
}

/// Lists that are kept only for their memory.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    pub uses: Vec<Use>,
    pub suspects: Vec<Target>,
    pub pairs: Vec<Pair>,
    pub first_half: Clock,
}

impl Engine {
    /// How many dependencies a report can look back over.
    pub const JOURNAL: usize = 2048;

    pub fn for_device(savings: Savings, journal: usize) -> Self {
        Self::new(false, savings, journal)
    }

    pub fn for_one_recording(savings: Savings) -> Self {
        Self::new(true, savings, Self::JOURNAL)
    }

    fn new(alone: bool, savings: Savings, journal: usize) -> Self {
        Self {
            alone,
            savings,
            now: Tag::START,
            shadow: Shadow::new(savings, alone),
            settled: Settled::default(),
            places: Places::default(),
            runs: Runs::default(),
            journal: Journal::new(journal),
            events: UndoMap::default(),
            ownership: Ownership::default(),
            structures: Structures::default(),
            groups: Groups::default(),
            displaced: UndoMap::default(),
            scratch: Scratch::default(),
        }
    }

    /// Gives the first tag of the next command.
    pub fn next_command(&mut self) -> Tag {
        let tag = self.now;
        self.now.0 += TAGS_PER_COMMAND;
        tag
    }

    /// Keeps what the shadow is about to lose, in case its resource is destroyed while it runs.
    pub(super) fn note_displaced(&mut self, access: Access) {
        if access.kind.is_stageless() {
            return;
        }
        let sort = |of: &Access| (of.lane, of.stage, of.is_real());
        let kept = self.displaced.entry(access.resource);
        match kept.iter_mut().find(|old| sort(old) == sort(&access)) {
            Some(old) if old.tag < access.tag => *old = access,
            Some(_) => {}
            None => kept.push(access),
        }
    }

    pub(super) fn note_built(
        &mut self,
        structure: vk::AccelerationStructureKHR,
        bytes: Slice,
        level: StructureLevel,
    ) {
        let changed = self.structures.note_built(structure, bytes, level);
        changed.inspect(|&serial| self.groups.bottom_level_changed(serial));
    }

    pub fn forget_structure(&mut self, structure: vk::AccelerationStructureKHR) {
        self.structures
            .forget(structure)
            .inspect(|&serial| self.groups.bottom_level_changed(serial));
    }

    /// The descriptor at an index of a set, or at an offset in memory, has been replaced.
    pub fn descriptor_changed(&mut self, holder: Holder, at: u64) {
        self.groups.descriptor_changed(holder, at);
    }

    pub fn forget_descriptors(&mut self, holder: Holder) {
        self.groups.forget(holder, &mut self.shadow, &self.settled);
    }

    /// Gives the cells of `target` the accesses that groups have kept for them, before something
    /// that `writes` them, or does not.
    pub fn disturb(&mut self, target: &Target, writes: bool) {
        self.groups.disturb(target, writes, self.now, (&mut self.shadow, &self.settled));
    }

    pub fn follow(&mut self, rebinding: Rebinding, objects: &Objects) {
        match rebinding {
            Rebinding::Freed(space) => {
                self.forget_descriptors(Holder::Memory(space));
                self.disturb(&Target::new(space, 0..u64::MAX), true);
                self.shadow.forget_space(space);
            }
            Rebinding::Aliased(image) => {
                objects
                    .image(image)
                    .inspect(|image| aliases::admit_so_far(&mut self.shadow, image));
            }
        }
    }

    /// The size of what [`sweep_places`](Self::sweep_places) thins out.
    pub fn history_weight(&self) -> usize {
        self.places.len() + self.runs.weight()
    }

    /// Keeps the places and runs of the tags that a report may yet name, with those of `others`. Returns how
    /// many tags that took.
    pub fn sweep_places(&mut self, others: impl Iterator<Item = Tag>) -> usize {
        let mut count = 0;
        self.places.retain(|need| {
            self.runs.retain(|need_run| {
                let mut need = |tag| {
                    count += 1;
                    need(tag);
                    need_run(tag)
                };
                self.shadow.tags(&mut need);
                self.events.values().flat_map(EventState::tags).for_each(&mut need);
                self.displaced.values().flatten().for_each(|access| need(access.tag));
                let kept =
                    self.ownership.tags().chain(self.groups.tags()).chain(self.journal.tags());
                kept.chain(others).for_each(need);
            })
        });
        count
    }

    fn undoable(&mut self) -> [&mut dyn Undo; 6] {
        let Self { shadow, events, ownership, structures, groups, displaced, .. } = self;
        [shadow, events, ownership, structures, groups, displaced]
    }
}

impl Undo for Engine {
    fn remember(&mut self) {
        self.undoable().into_iter().for_each(Undo::remember);
    }

    fn release(&mut self, restore: bool) {
        self.undoable().into_iter().for_each(|part| part.release(restore));
    }
}
