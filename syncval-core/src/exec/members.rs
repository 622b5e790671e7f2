//! One step's use of a group, and which of its members have to go before the judge.

use std::ops::Range;

use super::conflict::weigh;
use super::group::GroupId;
use super::structures::Structures;
use super::{Engine, Exec, aliases};
use crate::base::{Access, Flags, Kind, Lane, SpaceId, Step, Tag, Target, Use};
use crate::hazard::Role;
use crate::lower::{GroupUse, Lowerer, Through};
use crate::objects::{BindingUse, Class, DescriptorArray, Holder, Objects, Reach};
use crate::shadow::Judge;

/// The members of a group, as one step touches them.
#[derive(Debug)]
pub struct Members {
    step: Step,
    of: Of,
}

#[derive(Clone, Copy, Debug)]
enum Of {
    Descriptors(DescriptorArray, Class, Through),
    /// Those whose numbers are below `end`.
    BottomLevels {
        read: Kind,
        end: u32,
    },
}

/// What tells one group from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Descriptors(DescriptorArray, Class),
    BottomLevels,
}

impl Source {
    pub fn holder(self) -> Option<Holder> {
        match self {
            Self::Descriptors(array, _) => Some(array.holder()),
            Self::BottomLevels => None,
        }
    }
}

/// Equal for uses of a group that the same members are clear for.
#[derive(Debug, PartialEq, Eq)]
pub enum Sort {
    Shader(Lane, BindingUse),
    Read(Lane, Kind),
}

impl Members {
    /// `None` if there are none.
    pub fn new(group: &GroupUse, step: Step, engine: &Engine) -> Option<Self> {
        let of = match *group {
            GroupUse::Descriptors { array, class, through } => {
                Of::Descriptors(array, class, through)
            }
            GroupUse::BottomLevels { under, read } => {
                Of::BottomLevels { read, end: engine.structures.held_by(under)? }
            }
        };
        Some(Self { step, of })
    }

    /// Whether they are too few to be worth a group.
    pub fn is_short(&self, engine: &Engine) -> bool {
        let most = engine.savings.groups.above(Lowerer::SHORT_ARRAY);
        matches!(self.of, Of::BottomLevels { .. }) && engine.structures.bottom_level_count() <= most
    }

    pub fn source(&self) -> Source {
        match self.of {
            Of::Descriptors(array, class, _) => Source::Descriptors(array, class),
            Of::BottomLevels { .. } => Source::BottomLevels,
        }
    }

    fn sort(&self) -> Sort {
        match self.of {
            Of::Descriptors(.., through) => Sort::Shader(self.step.lane, through.usage),
            Of::BottomLevels { read, .. } => Sort::Read(self.step.lane, read),
        }
    }

    /// What the step may do to any member.
    pub fn accesses(&self) -> impl Iterator<Item = Access> + use<> {
        let (of_shader, read) = match self.of {
            Of::Descriptors(_, class, through) => {
                (Some(through.accesses(self.step, class, 0)), None)
            }
            Of::BottomLevels { read, .. } => {
                (None, Some(self.step.access(read, Role::BottomLevel).with(Flags::POSSIBLE)))
            }
        };
        of_shader.into_iter().flatten().chain(read)
    }

    /// The elements below this may be members.
    fn end(&self) -> u32 {
        match self.of {
            Of::Descriptors(..) => u32::MAX,
            Of::BottomLevels { end, .. } => end,
        }
    }

    /// The elements in `range`, in order.
    fn elements<'a>(
        &self,
        objects: &'a Objects,
        structures: &'a Structures,
        range: Range<u32>,
    ) -> Box<dyn Iterator<Item = u32> + 'a> {
        match self.of {
            Of::Descriptors(array, class, _) => {
                Box::new(array.slots(objects).filter_map(move |(element, slot)| {
                    (slot.class() == Some(class) && range.contains(&element)).then_some(element)
                }))
            }
            Of::BottomLevels { .. } => Box::new(structures.numbers_in(range)),
        }
    }

    /// Adds the uses of one element, if it is a member.
    fn reach(&self, objects: &Objects, structures: &Structures, element: u32, uses: &mut Vec<Use>) {
        match self.of {
            Of::Descriptors(array, class, through) => {
                let slot = array.slot(objects, element);
                if slot.class() == Some(class) {
                    through.reach(objects, self.step, (element, slot), uses);
                }
            }
            Of::BottomLevels { end, .. } => {
                if let Some(bytes) = structures.bottom_level(element).filter(|_| element < end) {
                    self.accesses().for_each(|read| Reach::new(objects, uses).slice(&bytes, read));
                }
            }
        }
    }

    pub fn reach_all(&self, objects: &Objects, structures: &Structures, uses: &mut Vec<Use>) {
        for element in self.elements(objects, structures, 0..self.end()) {
            self.reach(objects, structures, element, uses);
        }
    }

    /// Brings their group up to date.
    fn enrol(&self, objects: &Objects, engine: &mut Engine) -> GroupId {
        let Engine { groups, structures, shadow, settled, .. } = engine;
        let id = groups.find(self.source());
        let group = groups.group(id);
        let (old, new) = (std::mem::replace(&mut group.end, self.end()), self.end());
        if old != new {
            group.changed.extend(self.elements(objects, structures, old.min(new)..old.max(new)));
        }
        let mut changed: Vec<_> = std::mem::take(&mut group.changed).into_iter().collect();
        changed.sort_unstable();
        let mut uses = Vec::new();
        for &element in &changed {
            uses.clear();
            self.reach(objects, structures, element, &mut uses);
            groups.set_member(id, element, &uses, self.step.tag, (shadow, settled));
        }
        if self.accesses().any(|access| access.writes()) && groups.begin_writing(id) {
            changed = groups.group(id).elements().collect();
        }
        groups.meet_neighbours(id, changed.into_iter());
        id
    }
}

impl Exec<'_> {
    /// One report stands for all the members that conflict, so a few are enough to find it.
    const MOST_CONFLICTS: usize = 8;

    /// Adds the uses of the members that are not known to be clear.
    pub(super) fn add_members(&mut self, members: &Members, uses: &mut Vec<Use>) {
        let (id, sort) = (members.enrol(self.objects, self.engine), members.sort());
        let mut unclear = self.engine.groups.group(id).take_unclear(&sort);
        let witnesses = self.witnesses(members, id);
        let (mut conflicts, mut next) = (0, unclear.first().copied());
        let mut examined = Vec::new();
        while let Some(element) = next.filter(|_| conflicts < Self::MOST_CONFLICTS) {
            let first = self.add_member(members, element, uses);
            // The summary is in its cells now, and a subpass's own dependencies end with it.
            if self.are_clear(&uses[first..], true) {
                unclear.remove(&element);
            } else {
                conflicts += usize::from(!self.are_clear(&uses[first..], false));
            }
            examined.push(element);
            next = unclear.range(element..).find(|&&it| it > element).copied();
        }
        self.engine.groups.group(id).keep_unclear(sort, unclear);
        for element in witnesses.into_iter().filter(|it| examined.binary_search(it).is_err()) {
            self.add_member(members, element, uses);
        }
    }

    /// Gives the index of its first use.
    fn add_member(&mut self, members: &Members, element: u32, uses: &mut Vec<Use>) -> usize {
        let Engine { groups, structures, shadow, settled, .. } = self.engine;
        let first = uses.len();
        members.reach(self.objects, structures, element, uses);
        aliases::add_probes(self.objects, shadow, &self.batch.judge(settled, None), uses, first);
        for Use { access, target, .. } in &uses[first..] {
            groups.catch_up(target, access.writes(), self.step.tag, (shadow, settled));
        }
        first
    }

    /// Whether they are clear now, or with `for_good`, for the rest of the lane.
    fn are_clear(&mut self, uses: &[Use], for_good: bool) -> bool {
        self.inspect(None, |inspector, shadow, judge| {
            inspector.pairs = None;
            let lasting = Judge { stamps: [judge.stamps[0], &[]], ..judge.lasting() };
            uses.iter().all(|it| {
                inspector.worst(shadow, if for_good { &lasting } else { judge }, 0, it).is_none()
            })
        })
    }

    /// Judges the summaries. For each of their accesses that conflicts, gives a member that has it.
    fn witnesses(&mut self, members: &Members, id: GroupId) -> Vec<u32> {
        let Engine { groups, structures, settled, .. } = &*self.engine;
        let judge = self.batch.judge(settled, None);
        let (mut witnesses, mut first) = (Vec::new(), Tag::END);
        for (other, summary) in groups.summaries(id) {
            for access in members.accesses() {
                let is_atomic =
                    |it: &Access| it.flags.contains(Flags::ATOMIC) && !settled.has_finished(it);
                let atomics = summary.accesses().filter(|old| is_atomic(old) && is_atomic(&access));
                first = atomics.fold(first, |first, old| first.min(old.tag));
                let it = Use::new(access, Target::new(SpaceId::Bytes(0), 0..1));
                judge.judge(summary, &it, |prior, cover| {
                    first = first.min(prior.tag);
                    if weigh(&judge, prior, &access, cover).is_some() {
                        let mut all = members.elements(self.objects, structures, 0..members.end());
                        witnesses
                            .extend(all.find(|&it| groups.stands_for((id, it), other, prior.tag)));
                    }
                });
            }
        }
        if first != Tag::END {
            self.listener.rests_on_chain(first);
        }
        witnesses.sort_unstable();
        witnesses.dedup();
        witnesses
    }
}
