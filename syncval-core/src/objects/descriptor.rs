//! Descriptor sets and their layouts.

use std::cell::Cell;
use std::hash::BuildHasher;
use std::mem::offset_of;
use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::{Epoch, Head, Id, Objects, Sequence, Slice, View};
use crate::input::{
    AddressRange, BufferRange, Descriptor, DescriptorWrite, PipelineLayoutInfo, SetLayoutInfo,
};
use crate::report::BadInput;

/// Equal for layouts that are defined alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fingerprint(pub u64);

#[derive(Debug)]
pub struct SetLayout {
    /// Sorted by number.
    bindings: SmallVec<[LayoutBinding; 4]>,
    pub fingerprint: Fingerprint,
    pub dynamic_offsets: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct LayoutBinding {
    pub number: u32,
    /// The index of its first descriptor in a set.
    pub first: u32,
    pub count: u32,
    /// The index of its first dynamic offset, if it takes them.
    pub dynamic: Option<u32>,
    pub update_after_bind: bool,
    pub partially_bound: bool,
    /// Its bytes in a descriptor buffer.
    pub bytes: (u64, u64),
}

impl SetLayout {
    pub fn new(mut info: SetLayoutInfo) -> Self {
        use vk::DescriptorBindingFlags as Flags;
        info.bindings.sort_unstable_by_key(|binding| binding.binding);
        let mut offsets: Vec<_> =
            info.bindings.iter().map(|binding| binding.buffer_offset).collect();
        offsets.sort_unstable();
        let (mut slots, mut dynamic_offsets) = (0_u32, 0_u32);
        let bindings = info.bindings.iter().map(|binding| {
            let count = if binding.ty == Type::INLINE_UNIFORM_BLOCK { 0 } else { binding.count };
            let is_dynamic =
                matches!(binding.ty, Type::UNIFORM_BUFFER_DYNAMIC | Type::STORAGE_BUFFER_DYNAMIC);
            let next =
                offsets.get(offsets.partition_point(|&offset| offset <= binding.buffer_offset));
            let laid_out = LayoutBinding {
                number: binding.binding,
                first: slots,
                count,
                dynamic: is_dynamic.then_some(dynamic_offsets),
                update_after_bind: binding
                    .flags
                    .intersects(Flags::UPDATE_AFTER_BIND | Flags::UPDATE_UNUSED_WHILE_PENDING),
                partially_bound: binding.flags.contains(Flags::PARTIALLY_BOUND),
                bytes: (binding.buffer_offset, next.copied().unwrap_or(info.buffer_size)),
            };
            slots = slots.saturating_add(count);
            dynamic_offsets = dynamic_offsets.saturating_add(if is_dynamic { count } else { 0 });
            laid_out
        });
        let bindings = bindings.collect();
        Self { bindings, fingerprint: Fingerprint(FxBuildHasher.hash_one(&info)), dynamic_offsets }
    }

    #[inline]
    pub fn binding(&self, number: u32) -> Option<&LayoutBinding> {
        let dense = self.bindings.get(number as usize).filter(|binding| binding.number == number);
        dense.or_else(|| {
            let at = self.bindings.binary_search_by_key(&number, |binding| binding.number).ok()?;
            self.bindings.get(at)
        })
    }

    /// The index of a descriptor in a set. An element past its binding's end runs on into the next.
    #[inline]
    pub fn index_of(&self, binding: u32, element: u32) -> Option<u32> {
        let index = self.binding(binding)?.first.checked_add(element)?;
        let last = self.bindings.last()?;
        (index < last.first.saturating_add(last.count)).then_some(index)
    }
}

#[derive(Debug)]
pub struct PipelineLayout {
    pub sets: Vec<LayoutSet>,
}

#[derive(Debug)]
pub struct LayoutSet {
    pub layout: Option<Arc<SetLayout>>,
    /// Equal for two pipeline layouts that are compatible for this set. A layout with gaps, as a
    /// library may have, has none and is taken to be compatible with any.
    pub compatibility: Option<Fingerprint>,
}

/// How a shader reaches a resource through a descriptor.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Class {
    #[default]
    Uniform,
    Sampled,
    Storage,
    Input,
    Structure,
}

/// One descriptor, with its handles looked up.
#[derive(Clone, Copy, Debug, Default)]
pub enum Slot {
    #[default]
    Empty,
    Buffer(Class, Slice),
    Image(Class, Id<View>),
}

#[derive(Debug)]
#[repr(C)]
pub struct Set {
    /// When, and for which shaders' uses, its reads were last checked.
    pub checked: Cell<(Epoch, Fingerprint)>,
    pub layout: Arc<SetLayout>,
    pub written: Sequence,
    pub pool: vk::DescriptorPool,
    /// Where it is among its pool's sets.
    pub place: u32,
    /// As long as it needs to be for what has been written.
    pub slots: SmallVec<[Slot; 4]>,
}

/// Most draws pass over a set that has been checked.
impl Head for Set {
    const BYTES: usize = offset_of!(Self, pool);
}

impl Set {
    /// Far above any driver's limit.
    const MOST_DESCRIPTORS: u32 = 1 << 23;

    pub fn new(layout: Arc<SetLayout>, pool: vk::DescriptorPool) -> Self {
        Self {
            layout,
            slots: SmallVec::new(),
            checked: Cell::default(),
            pool,
            place: 0,
            written: Sequence::default(),
        }
    }

    #[inline]
    pub fn slot(&self, index: u32) -> Slot {
        self.slots.get(index as usize).copied().unwrap_or_default()
    }

    /// The index that `write` goes to.
    #[inline]
    pub fn index_for(&self, binding: u32, element: u32) -> Result<u32, BadInput> {
        let index =
            self.layout.index_of(binding, element).filter(|&index| index < Self::MOST_DESCRIPTORS);
        index.ok_or(BadInput::Other("names a descriptor that its set does not have"))
    }

    #[inline]
    pub fn put(&mut self, index: u32, slot: Slot) {
        let index = index as usize;
        if index >= self.slots.len() {
            (self.slots.len()..index).for_each(|_| self.slots.push(Slot::Empty));
            self.slots.push(slot);
        } else {
            self.slots[index] = slot;
        }
        self.checked.take();
    }
}

impl Objects {
    pub fn pipeline_layout(&self, info: &PipelineLayoutInfo) -> PipelineLayout {
        let mut ranges: Vec<_> = info
            .push_constants
            .iter()
            .map(|range| (range.stage_flags, range.offset, range.size))
            .collect();
        ranges.sort_unstable();
        let whole = info.sets.iter().all(|&set| self.set_layouts.find(set).is_some());
        let mut so_far = FxBuildHasher.hash_one(ranges);
        let sets = info.sets.iter().map(|&set| {
            let layout = self.set_layouts.find(set).cloned();
            so_far =
                FxBuildHasher.hash_one((so_far, layout.as_ref().map(|layout| layout.fingerprint)));
            LayoutSet { layout, compatibility: whole.then_some(Fingerprint(so_far)) }
        });
        PipelineLayout { sets: sets.collect() }
    }

    #[inline]
    pub fn slot_for(&self, write: &DescriptorWrite) -> Result<Slot, BadInput> {
        let class = match write.ty {
            Type::UNIFORM_BUFFER | Type::UNIFORM_BUFFER_DYNAMIC => Class::Uniform,
            Type::STORAGE_BUFFER | Type::STORAGE_BUFFER_DYNAMIC => Class::Storage,
            Type::STORAGE_IMAGE | Type::STORAGE_TEXEL_BUFFER => Class::Storage,
            Type::INPUT_ATTACHMENT => Class::Input,
            Type::ACCELERATION_STRUCTURE_KHR => Class::Structure,
            _ => Class::Sampled,
        };
        let slice = match write.descriptor {
            Descriptor::Nothing => return Ok(Slot::Empty),
            Descriptor::Image(view) => {
                return Ok(Slot::Image(
                    class,
                    self.views.id(view).ok_or(BadInput::Unknown("image view"))?,
                ));
            }
            Descriptor::Buffer { buffer, offset, range } => {
                self.slice(BufferRange { buffer, offset, size: range })?
            }
            Descriptor::TexelBuffer(view) => {
                *self.buffer_views.find(view).ok_or(BadInput::Unknown("buffer view"))?
            }
            Descriptor::AccelerationStructure(structure) => self.structure(structure)?,
            Descriptor::Address { address, range } => {
                let structure =
                    self.structure_addresses.get(&address).filter(|_| class == Class::Structure);
                match structure {
                    Some(&structure) => self.structure(structure)?,
                    None => self
                        .at_address(AddressRange { address, size: range })
                        .ok_or(BadInput::Unknown("device address"))?,
                }
            }
        };
        Ok(Slot::Buffer(class, slice))
    }

    /// A descriptor that is written into mapped memory may be in a descriptor buffer.
    pub fn place_descriptor(&mut self, host_address: u64, slot: Slot) {
        let mapped = self.mappings.range(..=host_address).next_back();
        let Some((id, memory)) = mapped.and_then(|(_, &id)| Some((id, self.memories.get(id)?)))
        else {
            return;
        };
        let Some(mapping) = &memory.mapping else { return };
        let skipped = host_address.wrapping_sub(mapping.host_address);
        if skipped < mapping.size.min(memory.size) {
            self.placed_descriptors
                .entry(id.index())
                .or_default()
                .insert(mapping.offset.saturating_add(skipped), slot);
        }
    }

    pub fn structure(&self, handle: vk::AccelerationStructureKHR) -> Result<Slice, BadInput> {
        self.structures.find(handle).copied().ok_or(BadInput::Unknown("acceleration structure"))
    }
}
