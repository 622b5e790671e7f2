//! What the picture shows: the last steps of a device, and those around each hazard.
//!
//! The timeline is only written to by the engine, never read, so it cannot change a verdict.

use std::collections::VecDeque;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::base::Serial;
pub use crate::base::TAGS_PER_COMMAND;
use crate::hazard::Object;
use crate::input::Site;

/// How many of the latest steps are kept, and apart from them how many older ones.
const CAPACITY: usize = 60_000;
/// How many steps are kept on each side of a hazard's later access.
const AROUND_CURRENT: usize = 1_000;
/// How many steps are kept on each side of its earlier access.
const AROUND_PRIOR: usize = 100;
/// A draw may use any number of descriptors.
const MAX_USES: usize = 16;
const MAX_HAZARDS: usize = 20_000;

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

#[derive(Debug)]
struct Slot {
    step: Step,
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
    queues: FxHashMap<vk::Queue, Object>,
}

impl Timeline {
    /// The kept steps in order. `None` stands for a run of steps that were dropped.
    pub fn steps(&self) -> impl Iterator<Item = Option<&Step>> {
        let mut expected = 0;
        let settled = self.recent.len() - usize::from(self.last_is_provisional);
        self.older.iter().chain(self.recent.range(..settled)).flat_map(move |slot| {
            let follows_gap = std::mem::replace(&mut expected, slot.number + 1) != slot.number;
            follows_gap.then_some(None).into_iter().chain([Some(&slot.step)])
        })
    }

    /// The orders of a hazard's later and earlier access. `None` if it was never submitted.
    pub fn place_of(&self, serial: Serial) -> Option<(u64, Option<u64>)> {
        self.hazards.get(&serial).copied()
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
        if self.recent.len() == CAPACITY
            && let Some(oldest) = self.recent.pop_front()
            && oldest.near_hazard
            && self.older.len() < CAPACITY
        {
            self.older.push(oldest);
        }
        let near_hazard = self.count < self.near_hazard_until;
        self.recent.push_back(Slot { step, number: self.count, near_hazard });
        self.count += 1;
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

    /// Keeps the steps around both accesses, including those still to come.
    pub(crate) fn place(&mut self, serial: Serial, (current, prior): (u64, Option<u64>)) {
        if self.hazards.len() == MAX_HAZARDS || self.hazards.contains_key(&serial) {
            return;
        }
        self.hazards.insert(serial, (current, prior));
        self.last_is_provisional = false;
        self.keep(current, AROUND_CURRENT);
        prior.inspect(|&prior| self.keep(prior, AROUND_PRIOR));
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
}
