//! The app's objects, as far as they decide what a command touches.

mod binding;
mod buffer;
mod descriptor;
mod program;
mod reach;
mod render_pass;
mod resource;
mod shape;
mod subpass;
mod table;

use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use buffer::*;
pub use descriptor::*;
pub use program::*;
pub use reach::*;
pub use render_pass::*;
pub use resource::*;
pub use shape::*;
pub use table::*;

use crate::input::{DeviceInfo, FramebufferInfo};
use crate::prefetch::Line;
use crate::range_map::RangeMap;
use crate::recording::Recordings;
use crate::spirv::Module;

/// Counts the events that the checker has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sequence(pub u64);

/// Changes whenever a read that was safe might no longer be, or would leave another trace. A read
/// need not be checked twice in one epoch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Epoch(pub u64);

#[derive(Debug, Default)]
pub struct Objects {
    pub device: DeviceInfo,
    pub names: FxHashMap<(vk::ObjectType, u64), Box<str>>,

    pub memories: Table<Memory>,
    pub buffers: Table<Buffer, Line>,
    /// By the buffers' indices.
    buffer_details: Vec<BufferDetails>,
    pub images: Table<Image, Line>,
    pub surfaces: Table<Surface>,
    pub views: Table<View, Line>,
    pub buffer_views: Table<Slice>,
    pub structures: Table<Slice>,
    structure_addresses: FxHashMap<vk::DeviceAddress, vk::AccelerationStructureKHR>,
    address_of_structure: FxHashMap<vk::AccelerationStructureKHR, vk::DeviceAddress>,
    addresses: RangeMap<SmallVec<[Id<Buffer>; 1]>>,
    /// How many integers one query gives.
    pub query_pools: Table<u32>,

    /// A module that could not be read is kept as the reason why.
    pub modules: SharedTable<Result<Module, String>>,
    pub shader_objects: Table<ShaderObject>,
    pub pipelines: SharedTable<Pipeline>,
    pub render_passes: SharedTable<RenderPass>,
    pub framebuffers: Table<FramebufferInfo>,

    pub set_layouts: SharedTable<SetLayout>,
    pub layouts: SharedTable<PipelineLayout>,
    /// Pipeline layouts that are gone, and since when. Finished recordings may still name them.
    retired_layouts: FxHashMap<u64, Vec<(Sequence, Arc<PipelineLayout>)>>,
    retired_since_pruning: usize,
    pub sets: Table<Set, Line>,
    pub pools: FxHashMap<vk::DescriptorPool, Vec<vk::DescriptorSet>>,
    /// Mapped allocations by the host address at which each mapping starts.
    pub mappings: BTreeMap<u64, Id<Memory>>,
    /// Descriptors that were written straight into memory, by allocation and offset.
    pub placed_descriptors: FxHashMap<u32, BTreeMap<u64, Slot>>,

    pub recordings: Recordings,
}

impl Objects {
    pub fn new(device: DeviceInfo) -> Self {
        Self { device, ..Self::default() }
    }

    pub fn buffer(&self, id: ResourceId) -> Option<&Buffer> {
        if let Resource::Buffer(at) = id.get() { self.buffers.at(at) } else { None }
    }

    pub fn buffer_details(&self, index: u32) -> Option<&BufferDetails> {
        self.buffers.at(index).and(self.buffer_details.get(index as usize))
    }

    pub fn image(&self, id: ResourceId) -> Option<&Image> {
        if let Resource::Image(at) = id.get() { self.images.at(at) } else { None }
    }

    #[inline(always)]
    pub fn view_and_image(&self, id: Id<View>) -> Option<(&View, &Image)> {
        let view = self.views.get(id)?;
        Some((view, self.images.get(view.image)?))
    }

    /// Whether the resource at this index was made after `tag`, or there is none: an access at
    /// `tag` then went through one that has been destroyed.
    pub fn is_newer_than(&self, id: ResourceId, tag: crate::clock::Tag) -> bool {
        let created = match id.get() {
            Resource::Buffer(at) => self.buffer_details(at).map(|buffer| buffer.created),
            _ => self.image(id).map(|image| image.created),
        };
        created.is_none_or(|created| created > tag)
    }

    /// Whether one queue family at a time owns this resource.
    pub fn is_exclusive(&self, id: ResourceId) -> bool {
        self.buffer(id).is_some_and(|buffer| buffer.exclusive)
            || self.image(id).is_some_and(|it| it.info.sharing == vk::SharingMode::EXCLUSIVE)
    }

    /// Whether the host could read what is written through this resource.
    pub fn is_host_visible(&self, id: ResourceId) -> bool {
        let visible = |space: crate::shadow::BytesId| {
            self.memories.at(space.0).is_some_and(|memory| memory.host_visible)
        };
        match self.buffer(id).map(|buffer| &buffer.backing) {
            Some(Backing::Dense { space, .. }) => visible(*space),
            Some(_) => true,
            None => self.image(id).is_some_and(|image| {
                let copied_by_host =
                    image.info.usage.contains(vk::ImageUsageFlags::HOST_TRANSFER_EXT);
                copied_by_host || image.bindings.iter().any(|binding| visible(binding.space))
            }),
        }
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

    /// The pipeline layout that `handle` named in a recording that ended at `ended`.
    #[inline]
    pub fn layout(&self, handle: vk::PipelineLayout, ended: Sequence) -> Option<&PipelineLayout> {
        if self.retired_layouts.is_empty() {
            return self.layouts.find(handle).map(Arc::as_ref);
        }
        let retired = self.retired_layouts.get(&handle.as_raw()).into_iter().flatten();
        let mut retired = retired.filter(|(retired, _)| *retired > ended).map(|(_, layout)| layout);
        retired.next().or_else(|| self.layouts.find(handle)).map(Arc::as_ref)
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
