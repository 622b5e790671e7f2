//! What a command might have read, had its data been different.
//!
//! An app cannot know which bytes will be read, so it makes a write visible to the read and then has
//! the next write wait for that read. Where no read came, the two writes still do not race: the first
//! is available, which is all that `memory-model-location-ordered` asks.

use syncval_spirv::analysis::Ops;

use super::Observed;
use crate::base::ResourceId;
use crate::lower::Lowerer;
use crate::objects::{BindingUse, Set, Slot};

/// The resources within reach of a command's reads.
#[derive(Debug)]
pub enum Readable {
    /// Too many to list, or it follows addresses.
    Anything,
    Only(Vec<ResourceId>),
}

fn reads(ops: Ops) -> bool {
    ops.intersects(Ops::LOAD | Ops::ATOMIC_LOAD)
}

impl Observed<'_, '_> {
    pub(super) fn readable(&self) -> Readable {
        self.list_readable().map_or(Readable::Anything, Readable::Only)
    }

    fn list_readable(&self) -> Option<Vec<ResourceId>> {
        let program = self.run.program;
        if program.follows_other_pointers || program.pointers.iter().any(|it| reads(it.1)) {
            return None;
        }
        let mut all = Vec::new();
        for uses in &program.sets {
            for usage in uses.uses.iter().filter(|usage| reads(usage.ops)) {
                let set = self.sets.get(uses.set as usize)?.source.set(self.out.objects)?;
                all.extend(self.resources(set, usage)?);
            }
        }
        Some(all)
    }

    fn resources(&self, set: &Set, usage: &BindingUse) -> Option<impl Iterator<Item = ResourceId>> {
        let (objects, binding) = (self.out.objects, set.layout.binding(usage.binding)?);
        let elements = usage.element.map_or(0..binding.count, |it| it..it.saturating_add(1));
        let resource = move |element| match set.slot(binding.first.saturating_add(element)) {
            Slot::Empty => None,
            Slot::Buffer(_, slice, _) => Some(objects.buffers.get(slice.buffer)?.id),
            Slot::Image(_, view) => Some(objects.view_and_image(view)?.1.id),
        };
        (elements.len() <= Lowerer::SHORT_ARRAY).then(|| elements.filter_map(resource))
    }
}
