//! An array of descriptors, wherever it lies.

use super::{Id, Objects, Set, Slot};
use crate::base::SpaceId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DescriptorArray {
    /// The descriptors of a set from index `first` on.
    InSet { set: Id<Set>, first: u32, count: u32 },
    /// Those that were written straight into a descriptor buffer's memory, from one byte to another.
    Placed { space: SpaceId, bytes: (u64, u64), stride: u64 },
}

/// What holds descriptors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Holder {
    Set(Id<Set>),
    Memory(SpaceId),
}

impl DescriptorArray {
    pub fn holder(self) -> Holder {
        match self {
            Self::InSet { set, .. } => Holder::Set(set),
            Self::Placed { space, .. } => Holder::Memory(space),
        }
    }

    /// The element at an index of its set, or at an offset in its memory.
    pub fn element_at(self, at: u64) -> Option<u32> {
        let (start, end, stride) = match self {
            Self::InSet { first, count, .. } => {
                (first.into(), u64::from(first) + u64::from(count), 1)
            }
            Self::Placed { bytes: (start, end), stride, .. } => (start, end, stride),
        };
        (start..end).contains(&at).then(|| ((at - start) / stride) as u32)
    }

    /// The elements that have been written, in order.
    pub fn slots(self, objects: &Objects) -> Box<dyn Iterator<Item = (u32, Slot)> + '_> {
        match self {
            Self::InSet { set, first, count } => {
                let slots = objects.sets.get(set).into_iter().flat_map(|set| &set.slots);
                Box::new((0..count).zip(slots.skip(first as usize).copied()))
            }
            Self::Placed { space, bytes: (start, end), .. } => {
                let placed = objects.placed_descriptors.get(&space).into_iter();
                let placed = placed.flat_map(move |placed| placed.range(start..end));
                Box::new(placed.filter_map(move |(&at, &slot)| Some((self.element_at(at)?, slot))))
            }
        }
    }

    pub fn slot(self, objects: &Objects, element: u32) -> Slot {
        let found = match self {
            Self::InSet { set, first, .. } => {
                objects.sets.get(set).map(|set| set.slot(first.saturating_add(element)))
            }
            Self::Placed { space, bytes: (start, _), stride } => {
                let start = start + u64::from(element) * stride;
                let placed = objects.placed_descriptors.get(&space);
                placed.and_then(|it| Some(*it.range(start..start.saturating_add(stride)).next()?.1))
            }
        };
        found.unwrap_or_default()
    }
}
