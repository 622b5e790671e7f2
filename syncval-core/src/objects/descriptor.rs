//! Descriptor sets and their layouts.

use std::cell::Cell;
use std::hash::BuildHasher;
use std::num::NonZeroU8;
use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type, Handle};
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;

use super::referents::Census;
use super::{Id, Objects, Referents, Slice, View};
use crate::base::{BadInput, Epoch, Sequence, SpaceId};
use crate::input::{
    AddressRange, BufferRange, Descriptor, DescriptorWrite, PipelineLayoutInfo, SetLayoutInfo,
};

/// Equal for layouts that are defined alike.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fingerprint(pub u64);

#[derive(Debug)]
pub struct SetLayout {
    /// Sorted by number.
    bindings: SmallVec<[LayoutBinding; 4]>,
    pub fingerprint: Fingerprint,
    pub dynamic_offsets: u32,
    /// By the index of their descriptors in a set.
    immutable_samplers: FxHashMap<u32, vk::Sampler>,
}

#[derive(Clone, Copy, Debug)]
pub struct LayoutBinding {
    pub number: u32,
    /// The index of its first descriptor in a set.
    pub first: u32,
    pub count: u32,
    pub ty: Type,
    /// `None` if its descriptors are mutable.
    pub class: Option<Class>,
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
                ty: binding.ty,
                class: (binding.ty != Type::MUTABLE_EXT).then(|| Class::of(binding.ty)),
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
        let fingerprint = Fingerprint(FxBuildHasher.hash_one(&info));
        Self { bindings, fingerprint, dynamic_offsets, immutable_samplers: FxHashMap::default() }
    }

    pub fn add_immutable_samplers(&mut self, binding: u32, samplers: &[vk::Sampler]) {
        if let Some(&LayoutBinding { first, count, .. }) = self.binding(binding) {
            let indices = first..first.saturating_add(count);
            self.immutable_samplers.extend(indices.zip(samplers.iter().copied()));
        }
    }

    /// It takes the place of any that is written.
    pub fn immutable_sampler(&self, index: u32) -> Option<vk::Sampler> {
        self.immutable_samplers.get(&index).copied()
    }

    pub fn binding(&self, number: u32) -> Option<&LayoutBinding> {
        let dense = self.bindings.get(number as usize).filter(|binding| binding.number == number);
        dense.or_else(|| {
            let at = self.bindings.binary_search_by_key(&number, |binding| binding.number).ok()?;
            self.bindings.get(at)
        })
    }

    /// The binding of the descriptor at `index` in a set.
    fn holding(&self, index: u32) -> Option<&LayoutBinding> {
        self.bindings[..self.bindings.partition_point(|binding| binding.first <= index)].last()
    }

    /// The index of a descriptor in a set. An element past its binding's end runs on into the next.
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Uniform,
    Sampled,
    Storage,
    Input,
    Structure,
}

impl Class {
    fn of(ty: Type) -> Self {
        match ty {
            Type::UNIFORM_BUFFER | Type::UNIFORM_BUFFER_DYNAMIC => Self::Uniform,
            Type::STORAGE_BUFFER | Type::STORAGE_BUFFER_DYNAMIC => Self::Storage,
            Type::STORAGE_IMAGE | Type::STORAGE_TEXEL_BUFFER => Self::Storage,
            Type::INPUT_ATTACHMENT => Self::Input,
            Type::ACCELERATION_STRUCTURE_KHR => Self::Structure,
            _ => Self::Sampled,
        }
    }
}

/// The size of one texel of a texel buffer, if it is known.
pub type TexelBytes = Option<NonZeroU8>;

/// One descriptor, with its handles looked up.
#[derive(Clone, Copy, Debug, Default)]
pub enum Slot {
    #[default]
    Empty,
    Buffer(Class, Slice, TexelBytes),
    Image(Class, Id<View>),
}

impl Slot {
    pub fn class(&self) -> Option<Class> {
        match *self {
            Self::Empty => None,
            Self::Buffer(class, ..) | Self::Image(class, _) => Some(class),
        }
    }
}

#[derive(Debug)]
pub struct Set {
    /// When, and for which shaders' uses, its reads were last checked.
    pub checked: Cell<(Epoch, Fingerprint)>,
    pub layout: Arc<SetLayout>,
    pub written: Sequence,
    pub pool: vk::DescriptorPool,
    /// Where it is among its pool's sets.
    place: u32,
    /// As long as it needs to be for what has been written.
    pub slots: SmallVec<[Slot; 4]>,
    /// Beside the slots, and no longer than it needs to be for those that have any.
    referents: SmallVec<[Referents; 2]>,
    census: Option<Box<Census>>,
}

impl Set {
    /// Far above any driver's limit.
    const MOST_DESCRIPTORS: u32 = 1 << 23;
    /// The elements of a longer array are not followed one by one while in flight.
    pub const SHORT_ARRAY: u32 = 32;

    pub fn new(layout: Arc<SetLayout>, pool: vk::DescriptorPool, written: Sequence) -> Self {
        let (slots, referents, census, checked) = Default::default();
        Self { layout, slots, referents, census, checked, pool, place: 0, written }
    }

    pub fn slot(&self, index: u32) -> Slot {
        self.slots.get(index as usize).copied().unwrap_or_default()
    }

    pub fn referents(&self, index: u32) -> Referents {
        let mut referents = self.referents.get(index as usize).copied().unwrap_or_default();
        referents.sampler = self.layout.immutable_sampler(index).unwrap_or(referents.sampler);
        referents
    }

    /// Whether the descriptor names anything.
    pub fn is_written(&self, index: u32) -> bool {
        !matches!(self.slot(index), Slot::Empty) || self.referents(index) != Referents::default()
    }

    /// An element of the array `binding` that names `object`.
    pub fn element_naming(&self, binding: u32, object: (vk::ObjectType, u64)) -> Option<u32> {
        let &LayoutBinding { first, count, .. } = self.layout.binding(binding)?;
        let names = |&element: &u32| {
            self.referents(first.saturating_add(element)).iter().any(|it| it == object)
        };
        let is_immutable =
            object.0 == vk::ObjectType::SAMPLER && self.layout.immutable_sampler(first).is_some();
        let mut elements = 0..count.min(Self::MOST_DESCRIPTORS);
        if count <= Self::SHORT_ARRAY || is_immutable {
            return elements.find(names);
        }
        let likeliest = self.census.as_ref()?.last_written(binding, object)?;
        std::iter::once(likeliest).chain(elements).find(names)
    }

    pub fn put_referents(&mut self, index: u32, referents: Referents) {
        let old = self.referents.get(index as usize).copied().unwrap_or_default();
        if old != referents
            && let Some(array) =
                self.layout.holding(index).filter(|it| it.count > Self::SHORT_ARRAY)
        {
            let element = (array.number, index - array.first);
            self.census.get_or_insert_default().replace(element, old, referents);
        }
        let index = index as usize;
        if index >= self.referents.len() && referents != Referents::default() {
            self.referents.resize(index + 1, Referents::default());
        }
        if let Some(old) = self.referents.get_mut(index) {
            *old = referents;
        }
    }

    /// The index that `write` goes to.
    pub fn index_for(&self, binding: u32, element: u32) -> Result<u32, BadInput> {
        let index =
            self.layout.index_of(binding, element).filter(|&index| index < Self::MOST_DESCRIPTORS);
        index.ok_or(BadInput::Other("names a descriptor that its set does not have"))
    }

    pub fn put(&mut self, index: u32, slot: Slot) {
        let index = index as usize;
        if index >= self.slots.len() {
            self.slots.resize(index + 1, Slot::Empty);
        }
        self.slots[index] = slot;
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

    pub fn slot_for(&self, write: &DescriptorWrite) -> Result<Slot, BadInput> {
        let class = Class::of(write.ty);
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
                let &(slice, texel_bytes) =
                    self.buffer_views.find(view).ok_or(BadInput::Unknown("buffer view"))?;
                return Ok(Slot::Buffer(class, slice, texel_bytes));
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
        Ok(Slot::Buffer(class, slice, None))
    }

    /// A descriptor that is written into mapped memory may be in a descriptor buffer. Gives the
    /// allocation and the offset at which it lies.
    pub fn place_descriptor(&mut self, host_address: u64, slot: Slot) -> Option<(SpaceId, u64)> {
        let (space, offset) = self.mapped_at(host_address)?;
        self.placed_descriptors.entry(space).or_default().insert(offset, slot);
        Some((space, offset))
    }

    pub(super) fn mapped_at(&self, host_address: u64) -> Option<(SpaceId, u64)> {
        let (_, &id) = self.mappings.range(..=host_address).next_back()?;
        let memory = self.memories.get(id)?;
        let mapping = memory.mapping.as_ref()?;
        let skipped = host_address.wrapping_sub(mapping.host_address);
        let offset = mapping.offset.saturating_add(skipped);
        (skipped < mapping.size.min(memory.size)).then_some((id.space(), offset))
    }

    pub fn allocate_set(&mut self, handle: vk::DescriptorSet, mut set: Set) {
        let siblings = self.pools.entry(set.pool).or_default();
        set.place = siblings.len() as u32;
        siblings.push(handle);
        self.sets.insert(handle, set);
    }

    /// Gives the id that it had, if there was such a set.
    pub fn free_set(&mut self, handle: vk::DescriptorSet) -> Option<Id<Set>> {
        let (id, set) = self.sets.remove(handle)?;
        self.names.remove(&(vk::ObjectType::DESCRIPTOR_SET, handle.as_raw()));
        let siblings = self.pools.get_mut(&set.pool)?;
        siblings.swap_remove(set.place as usize);
        if let Some(moved) = siblings.get(set.place as usize).and_then(|&it| self.sets.find_mut(it))
        {
            moved.place = set.place;
        }
        Some(id)
    }

    pub fn last_set_in(&self, pool: vk::DescriptorPool) -> Option<vk::DescriptorSet> {
        self.pools.get(&pool)?.last().copied()
    }

    pub fn structure(&self, handle: vk::AccelerationStructureKHR) -> Result<Slice, BadInput> {
        self.structures.find(handle).copied().ok_or(BadInput::Unknown("acceleration structure"))
    }
}
