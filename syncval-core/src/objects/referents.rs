//! The objects that a descriptor names, besides buffers and images.

use ash::vk::{self, Handle, ObjectType};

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
