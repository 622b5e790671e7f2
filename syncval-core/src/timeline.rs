//! What the picture shows: the last steps of a device, and those around each hazard.
//!
//! The timeline is only written to by the engine, never read, so it cannot change a verdict.

use std::collections::VecDeque;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::base::Serial;
pub use crate::base::TAGS_PER_COMMAND;
use crate::hazard::Object;
use crate::input::{Barrier, BarrierTarget, Site};

/// How many of the latest steps are kept, and apart from them how many older ones.
const CAPACITY: usize = 60_000;
/// How many steps are kept on each side of a hazard's later access.
const AROUND_CURRENT: usize = 1_000;
/// How many steps are kept on each side of its earlier access.
const AROUND_PRIOR: usize = 100;
/// A draw may use any number of descriptors.
const MAX_USES: usize = 16;
const MAX_HAZARDS: usize = 20_000;
/// How many repeats are kept among the latest steps, and apart from them among the older ones.
const MAX_REPEATS: usize = 60_000;

/// What kind of step it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The start of a submit or present.
    Submit,
    /// A command that does work, or a call on the host.
    Command,
    /// A pipeline barrier.
    Barrier,
    /// The start of a render pass.
    BeginPass,
    /// The end of a render pass.
    EndPass,
    /// A signal of the step's first object, with a semaphore's value or else zero.
    Signal(u64),
    /// A wait on the step's first object, with a semaphore's value or else zero.
    Wait(u64),
}

/// What a step does to an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    /// It only reads it.
    Read,
    /// It writes it, and may read it too.
    Write,
    /// It holds a buffer or image barrier for it.
    Barrier,
    /// It signals it or waits on it.
    Operand,
}

/// One command, or one part of a submit.
#[derive(Clone, Debug)]
pub struct Step {
    /// Never falls. An access belongs to the last step whose order is no greater than its own.
    pub order: u64,
    /// Null for a step of the host's.
    pub queue: vk::Queue,
    /// What it is.
    pub kind: Kind,
    /// The call that makes it.
    pub site: Site,
    /// The debug labels around it, as `outer::inner`.
    pub label: Option<String>,
    /// The objects that it touches, each once, under the names that they had then.
    pub uses: Vec<(Object, Use)>,
}

/// An occurrence of a hazard, after its first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeat {
    /// The hazard.
    pub serial: Serial,
    /// The order of its later access.
    pub current: u64,
    /// The order of its earlier access.
    pub prior: Option<u64>,
}

#[derive(Debug)]
struct Slot {
    step: Step,
    barriers: Box<[Barrier]>,
    /// Its place among all the steps that there have been.
    number: u64,
    near_hazard: bool,
}

/// A bounded record of a device's steps.
#[derive(Debug, Default)]
pub struct Timeline {
    /// Steps near hazards that have left `recent`.
    older: Vec<Slot>,
    recent: VecDeque<Slot>,
    count: u64,
    /// The steps numbered below this follow a hazard closely.
    near_hazard_until: u64,
    /// The last step gives way to the next, unless something comes of it first.
    last_is_provisional: bool,
    hazards: FxHashMap<Serial, (u64, Option<u64>)>,
    /// Each leaves with its step, or follows it to `older`.
    recent_repeats: VecDeque<Repeat>,
    older_repeats: Vec<Repeat>,
    queues: FxHashMap<vk::Queue, Object>,
}

impl Timeline {
    /// The kept steps in order. `None` stands for a run of steps that were dropped.
    pub fn steps(&self) -> impl Iterator<Item = Option<&Step>> {
        self.steps_with_barriers().map(|it| it.map(|(step, _)| step))
    }

    /// The same, each with the first of its barriers: the global ones, and then the others.
    pub fn steps_with_barriers(&self) -> impl Iterator<Item = Option<(&Step, &[Barrier])>> {
        let mut expected = 0;
        let settled = self.recent.len() - usize::from(self.last_is_provisional);
        self.older.iter().chain(self.recent.range(..settled)).flat_map(move |slot| {
            let follows_gap = std::mem::replace(&mut expected, slot.number + 1) != slot.number;
            follows_gap.then_some(None).into_iter().chain([Some((&slot.step, &*slot.barriers))])
        })
    }

    /// The orders of a hazard's later and earlier access. `None` if it was never submitted.
    pub fn place_of(&self, serial: Serial) -> Option<(u64, Option<u64>)> {
        self.hazards.get(&serial).copied()
    }

    /// Where hazards happened again among the kept steps.
    pub fn repeats(&self) -> impl Iterator<Item = Repeat> {
        self.older_repeats.iter().chain(&self.recent_repeats).copied()
    }

    /// A queue as it was named at its last submit.
    pub fn queue(&self, queue: vk::Queue) -> Option<&Object> {
        self.queues.get(&queue)
    }

    pub(crate) fn name_queue(&mut self, queue: vk::Queue, named: Object) {
        self.queues.insert(queue, named);
    }

    /// The last step stays only if it comes to touch something, or to be part of a hazard.
    pub(crate) fn make_last_provisional(&mut self) {
        self.last_is_provisional = true;
    }

    pub(crate) fn push(&mut self, step: Step) {
        if std::mem::take(&mut self.last_is_provisional) {
            self.recent.pop_back();
            self.count -= 1;
        }
        if self.recent.len() == CAPACITY {
            self.retire_oldest();
        }
        let (number, near_hazard) = (self.count, self.count < self.near_hazard_until);
        self.recent.push_back(Slot { step, barriers: Box::default(), number, near_hazard });
        self.count += 1;
    }

    fn retire_oldest(&mut self) {
        let Some(oldest) = self.recent.pop_front() else { return };
        let stays = oldest.near_hazard && self.older.len() < CAPACITY;
        let next = self.recent.front().map_or(u64::MAX, |slot| slot.step.order);
        let own = self.recent_repeats.iter().take_while(|repeat| repeat.current < next).count();
        let room = if stays { MAX_REPEATS - self.older_repeats.len() } else { 0 };
        self.older_repeats.extend(self.recent_repeats.drain(..own).take(room));
        self.older.extend(stays.then_some(oldest));
    }

    /// Gives the last step its barriers.
    pub(crate) fn set_barriers(&mut self, barriers: &[Barrier]) {
        let Some(slot) = self.recent.back_mut() else { return };
        let is_global = |it: &&Barrier| matches!(it.target, BarrierTarget::Global);
        let global = barriers.iter().filter(is_global).take(MAX_USES);
        let others = barriers.iter().filter(|it| !is_global(it)).take(MAX_USES);
        slot.barriers = global.chain(others).copied().collect();
    }

    /// Notes that the last step touches an object, which `describe` is asked for only if it is new.
    pub(crate) fn touch(
        &mut self,
        object: (vk::ObjectType, u64),
        how: Use,
        describe: impl FnOnce() -> Object,
    ) {
        let Some(Slot { step: Step { uses, .. }, .. }) = self.recent.back_mut() else { return };
        self.last_is_provisional = false;
        if let Some((_, known)) =
            uses.iter_mut().find(|(it, _)| (it.object_type, it.handle) == object)
        {
            if how == Use::Write {
                *known = how;
            }
        } else if uses.len() < MAX_USES {
            uses.push((describe(), how));
        }
    }

    /// Notes an occurrence of a hazard. For its first, keeps the steps around both accesses,
    /// including those still to come.
    pub(crate) fn place(&mut self, serial: Serial, (current, prior): (u64, Option<u64>)) {
        self.last_is_provisional = false;
        match self.place_of(serial) {
            Some((first, _)) if first == current => {}
            Some(_) => self.repeat(Repeat { serial, current, prior }),
            None if self.hazards.len() == MAX_HAZARDS => {}
            None => {
                self.hazards.insert(serial, (current, prior));
                self.keep(current, AROUND_CURRENT);
                prior.inspect(|&prior| self.keep(prior, AROUND_PRIOR));
            }
        }
    }

    fn repeat(&mut self, repeat: Repeat) {
        if self.recent_repeats.back() == Some(&repeat) {
            return;
        }
        if self.recent_repeats.len() == MAX_REPEATS {
            self.recent_repeats.pop_front();
        }
        self.recent_repeats.push_back(repeat);
    }

    fn keep(&mut self, order: u64, radius: usize) {
        let after = self.recent.partition_point(|slot| slot.step.order <= order);
        let Some(index) = after.checked_sub(1) else { return };
        let end = self.recent[index].number + 1 + radius as u64;
        self.near_hazard_until = self.near_hazard_until.max(end);
        let window = index.saturating_sub(radius)..self.recent.len().min(after + radius);
        self.recent.range_mut(window).for_each(|slot| slot.near_hazard = true);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Call;

    #[test]
    fn old_steps_are_dropped_but_for_a_window() {
        let mut timeline = Timeline::default();
        let site = Site::unknown(Call::CmdDraw);
        for order in 0..3 * CAPACITY as u64 {
            let (queue, kind) = (vk::Queue::null(), Kind::Command);
            timeline.push(Step { order, queue, kind, site, label: None, uses: Vec::new() });
            if order == 50 {
                timeline.keep(order, 1);
            }
        }
        let orders: Vec<_> = timeline.steps().map(|step| step.map(|step| step.order)).collect();
        let first_recent = Some(2 * CAPACITY as u64);
        assert_eq!(orders[..6], [None, Some(49), Some(50), Some(51), None, first_recent]);
        assert_eq!(orders.len(), 5 + CAPACITY);
    }

    #[test]
    fn repeats_last_as_long_as_their_steps() {
        let mut timeline = Timeline::default();
        let (site, end) = (Site::unknown(Call::CmdDraw), 2 * CAPACITY as u64);
        for order in 0..end {
            let (queue, kind) = (vk::Queue::null(), Kind::Command);
            timeline.push(Step { order, queue, kind, site, label: None, uses: Vec::new() });
            if [0, 10, 5_000, end - 10].contains(&order) {
                (0..2).for_each(|_| timeline.place(Serial(0), (order, None)));
            }
        }
        let orders: Vec<_> = timeline.repeats().map(|repeat| repeat.current).collect();
        assert_eq!(orders, [10, end - 10]);
    }
}
