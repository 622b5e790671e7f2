//! The objects that a descriptor names, besides buffers and images.

use std::collections::hash_map::Entry;

use ash::vk::{self, Handle, ObjectType};
use rustc_hash::FxHashMap;

use crate::input::Descriptor;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Referents {
    /// An image view, a buffer view or an acceleration structure. The handle is zero if none.
    view: (ObjectType, u64),
    pub sampler: vk::Sampler,
}

impl Referents {
    pub fn of(descriptor: &Descriptor, sampler: vk::Sampler) -> Self {
        fn typed<H: Handle>(handle: H) -> (ObjectType, u64) {
            (H::TYPE, handle.as_raw())
        }
        let view = match *descriptor {
            Descriptor::Image(view) => typed(view),
            Descriptor::TexelBuffer(view) => typed(view),
            Descriptor::AccelerationStructure(structure) => typed(structure),
            Descriptor::Nothing | Descriptor::Buffer { .. } | Descriptor::Address { .. } => {
                Default::default()
            }
        };
        Self { view, sampler }
    }

    pub fn iter(self) -> impl Iterator<Item = (ObjectType, u64)> {
        let sampler = (ObjectType::SAMPLER, self.sampler.as_raw());
        [self.view, sampler].into_iter().filter(|&(_, handle)| handle != 0)
    }
}

/// Which objects the long arrays of a set name, so that none has to be searched.
#[derive(Debug, Default)]
pub struct Census(FxHashMap<(u32, (ObjectType, u64)), Count>);

#[derive(Debug, Default)]
struct Count {
    elements: u32,
    last_written: u32,
}

impl Census {
    pub fn replace(&mut self, (binding, element): (u32, u32), old: Referents, new: Referents) {
        for object in new.iter() {
            let count = self.0.entry((binding, object)).or_default();
            *count = Count { elements: count.elements + 1, last_written: element };
        }
        for object in old.iter() {
            if let Entry::Occupied(mut count) = self.0.entry((binding, object)) {
                count.get_mut().elements -= 1;
                if count.get().elements == 0 {
                    count.remove();
                }
            }
        }
    }

    /// `None` if no element names it. The one that is given may have been overwritten since.
    pub fn last_written(&self, binding: u32, object: (ObjectType, u64)) -> Option<u32> {
        Some(self.0.get(&(binding, object))?.last_written)
    }
}
