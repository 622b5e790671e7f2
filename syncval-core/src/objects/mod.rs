//! The app's objects, as far as they decide what a command touches.

mod addresses;
mod array;
mod binding;
mod buffer;
mod descriptor;
mod levels;
mod observations;
mod occupants;
mod placed;
mod program;
mod reach;
mod recording;
mod referents;
mod render_pass;
mod resource;
mod retired;
mod rows;
mod shader;
mod shape;
mod stage;
mod subpass;
mod table;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;

pub use array::{DescriptorArray, Holder};
pub use binding::Rebinding;
pub use buffer::{Backing, Buffer, SparsePages};
pub use descriptor::{
    Class, Fingerprint, LayoutBinding, PipelineLayout, Set, SetLayout, Slot, TexelBytes,
};
pub use levels::LevelSet;
pub use observations::Observations;
pub use program::{BindingUse, Fetch, Pipeline, Program, SetReach, SetUses, StageKinds, fetches};
pub use reach::Reach;
pub use recording::{Announced, Recording, Recordings};
pub use referents::Referents;
pub use render_pass::{
    IMPLICIT_IN, IMPLICIT_OUT, PassDependency, RenderPass, Transition, pass_scopes,
};
pub use resource::{Binding, Image, LinearLevel, Memory, Slice, Surface, View};
pub use retired::{Change, Retired};
pub use rows::Rows;
pub use shader::{Shader, Shaders};
pub use shape::{Planes, Region, Shape};
pub use stage::ProgramStage;
pub use table::{Id, SharedTable, Table};

use crate::base::{BadInput, Intervals, Resource, ResourceId, Saving, Sequence, SpaceId, Tag};
use crate::hazard::Object;
use crate::input::{BarrierTarget, DeviceInfo, FramebufferInfo, Origin, SamplerInfo};

#[derive(Debug, Default)]
pub struct Objects {
    pub device: DeviceInfo,
    pub names: FxHashMap<(vk::ObjectType, u64), Box<str>>,
    pub origins: FxHashMap<(vk::ObjectType, u64), Origin>,

    pub memories: Table<Memory>,
    pub buffers: Table<Buffer>,
    pub images: Table<Image>,
    pub surfaces: Table<Surface>,
    pub views: Table<View>,
    pub buffer_views: Table<(Slice, TexelBytes)>,
    pub samplers: Table<SamplerInfo>,
    pub structures: Table<Slice>,
    structure_addresses: FxHashMap<vk::DeviceAddress, vk::AccelerationStructureKHR>,
    address_of_structure: FxHashMap<vk::AccelerationStructureKHR, vk::DeviceAddress>,
    addresses: Intervals<(), ResourceId>,
    pub retired: Retired,
    /// What shadow memory has yet to be told.
    pub rebindings: Vec<Rebinding>,
    /// How many integers one query gives.
    pub query_pools: Table<u32>,

    pub shaders: Shaders,
    /// Whether the shaders record what they touch, where they can.
    pub shaders_are_observed: bool,
    pub shader_objects: Table<Arc<Shader>>,
    linked: RefCell<program::Linked>,
    pub pipelines: SharedTable<Pipeline>,
    pub render_passes: SharedTable<RenderPass>,
    pub framebuffers: Table<FramebufferInfo>,

    pub set_layouts: SharedTable<SetLayout>,
    pub layouts: SharedTable<PipelineLayout>,
    /// Pipeline layouts that are gone, and since when. Finished recordings may still name them.
    retired_layouts: FxHashMap<u64, Vec<(Sequence, Arc<PipelineLayout>)>>,
    retired_since_pruning: usize,
    pub sets: Table<Set>,
    pub pools: FxHashMap<vk::DescriptorPool, Vec<vk::DescriptorSet>>,
    /// Mapped allocations by the host address at which each mapping starts.
    mappings: BTreeMap<u64, Id<Memory>>,
    /// Descriptors that were written straight into memory, by allocation and offset.
    pub placed_descriptors: FxHashMap<SpaceId, BTreeMap<u64, Slot>>,

    descriptor_sizes: FxHashMap<vk::DescriptorType, u64>,
    pub recordings: Recordings,
}

impl Objects {
    pub fn new(device: DeviceInfo, analyses: Saving) -> Self {
        Self { device, shaders: Shaders::new(analyses), ..Self::default() }
    }

    pub fn buffer(&self, id: ResourceId) -> Option<&Buffer> {
        if let Resource::Buffer(at) = id.get() { self.buffers.at(at) } else { None }
    }

    /// The allocation whose bytes are `space`.
    pub fn memory(&self, space: SpaceId) -> Option<&Memory> {
        if let SpaceId::Bytes(at) = space { self.memories.at(at) } else { None }
    }

    pub fn image(&self, id: ResourceId) -> Option<&Image> {
        if let Resource::Image(at) = id.get() { self.images.at(at) } else { None }
    }

    pub fn view_and_image(&self, id: Id<View>) -> Option<(&View, &Image)> {
        let view = self.views.get(id)?;
        Some((view, self.images.get(view.image)?))
    }

    /// Whether the resource at this index was made after `tag`, or there is none: an access at
    /// `tag` then went through one that has been destroyed.
    pub fn is_newer_than(&self, id: ResourceId, tag: Tag) -> bool {
        let created = match id.get() {
            Resource::Buffer(at) => self.buffers.at(at).map(|buffer| buffer.created),
            _ => self.image(id).map(|image| image.created),
        };
        created.is_none_or(|created| created > tag)
    }

    /// Whether one queue family at a time owns this resource.
    pub fn is_exclusive(&self, id: ResourceId) -> bool {
        self.buffer(id).is_some_and(|buffer| buffer.exclusive)
            || self.image(id).is_some_and(|it| it.info.sharing == vk::SharingMode::EXCLUSIVE)
    }

    /// Whether the host could read what is written into `space` through `resource`.
    pub fn is_host_visible(&self, space: SpaceId, resource: ResourceId) -> bool {
        let visible = |space| self.memory(space).is_some_and(|memory| memory.host_visible);
        visible(space)
            || self.image(resource).is_some_and(|image| {
                image.info.usage.contains(vk::ImageUsageFlags::HOST_TRANSFER_EXT)
                    || image.bindings.iter().any(|binding| visible(binding.space))
            })
    }

    /// The buffer or image of a barrier.
    pub fn resource_of(&self, target: &BarrierTarget) -> Option<ResourceId> {
        match *target {
            BarrierTarget::Global => None,
            BarrierTarget::Buffer { buffer, .. } => Some(self.buffers.find(buffer)?.id),
            BarrierTarget::Image { image, .. } => Some(self.images.find(image)?.id),
        }
    }

    pub fn handle_of(&self, id: ResourceId) -> Option<(vk::ObjectType, u64)> {
        fn typed<H: Handle>(handle: H) -> (vk::ObjectType, u64) {
            (H::TYPE, handle.as_raw())
        }
        match id.get() {
            Resource::None => None,
            Resource::Buffer(at) => Some(typed(self.buffers.at(at)?.handle)),
            Resource::Image(at) => Some(typed(self.images.at(at)?.handle)),
            Resource::Memory(at) => Some(typed(self.memories.at(at)?.handle)),
        }
    }

    /// An object under the name that it has now.
    pub fn named(&self, object_type: vk::ObjectType, handle: u64) -> Object {
        let name = self.names.get(&(object_type, handle)).map(|name| name.to_string());
        Object::new(object_type, handle, name)
    }

    /// Forgets what only reports say of an object that is gone.
    pub fn forget_words(&mut self, object_type: vk::ObjectType, handle: u64) {
        self.names.remove(&(object_type, handle));
        self.origins.remove(&(object_type, handle));
    }

    pub fn set_structure_address(
        &mut self,
        structure: vk::AccelerationStructureKHR,
        address: vk::DeviceAddress,
    ) {
        self.forget_structure_address(structure);
        self.address_of_structure.insert(structure, address);
        self.structure_addresses.insert(address, structure);
    }

    pub fn forget_structure_address(&mut self, structure: vk::AccelerationStructureKHR) {
        if let Some(address) = self.address_of_structure.remove(&structure) {
            self.structure_addresses.remove(&address);
        }
    }

    /// The pipeline layout that `handle` named in a recording that `ended` then, or has not yet.
    pub fn layout(
        &self,
        handle: vk::PipelineLayout,
        ended: Option<Sequence>,
    ) -> Result<&PipelineLayout, BadInput> {
        let retired = self.retired_layouts.get(&handle.as_raw()).map_or(&[][..], |it| it);
        let retired = retired.iter().find(|(retired, _)| ended.is_some_and(|it| *retired > it));
        let found = retired.map(|(_, layout)| layout).or_else(|| self.layouts.find(handle));
        found.map(Arc::as_ref).ok_or(BadInput::Unknown("pipeline layout"))
    }

    pub fn retire_layout(&mut self, handle: u64, now: Sequence) {
        let Some(layout) = self.layouts.remove(handle) else { return };
        self.retired_layouts.entry(handle).or_default().push((now, layout));
        self.retired_since_pruning += 1;
        if self.retired_since_pruning > self.recordings.len() + 16 {
            self.retired_since_pruning = 0;
            let ends = self.recordings.ends();
            self.retired_layouts.retain(|_, retired| {
                // Keep one only if some recording ended between the one before it and itself.
                let mut after = Sequence::default();
                retired.retain(|(until, _)| {
                    let first = ends.partition_point(|&end| end < after);
                    after = *until;
                    ends.get(first).is_some_and(|end| end < until)
                });
                !retired.is_empty()
            });
        }
    }
}
