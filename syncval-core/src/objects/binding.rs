//! Making resources, binding them to memory, and destroying them.

use ash::vk;
use smallvec::SmallVec;

use super::{
    Backing, Binding, Buffer, Id, Image, LinearLevel, Memory, Objects, Shape, Slice, SparsePages,
    Surface,
};
use crate::base::{BadInput, Resource, ResourceId, SpaceId, Tag, encloses, sized};
use crate::input::{AddressRange, BufferInfo, BufferRange, ImageBinding, ImageInfo, Mapping};

/// A change of the objects that bears on shadow memory.
#[derive(Clone, Copy, Debug)]
pub enum Rebinding {
    /// Nothing is in this space any more, and its id may come again.
    Freed(SpaceId),
    /// This optimal image has come to share its memory.
    Aliased(ResourceId),
}

impl Objects {
    pub fn create_buffer(&mut self, handle: vk::Buffer, info: BufferInfo, created: Tag) {
        self.remove_buffer(handle);
        let backing = if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
            let table = self.memories.add(Memory::default());
            Backing::Sparse(Box::new(SparsePages { bound: Default::default(), table }))
        } else {
            Backing::Unbound
        };
        let buffer = Buffer {
            id: ResourceId::NONE,
            size: info.size,
            backing,
            aliased: false,
            exclusive: info.sharing == vk::SharingMode::EXCLUSIVE,
            fetched: Default::default(),
            is_subdivided: Default::default(),
            shortest_head: Default::default(),
            handle,
            created,
            address: 0,
        };
        let id = self.buffers.insert(handle, buffer);
        if let Some(buffer) = self.buffers.get_mut(id) {
            buffer.id = ResourceId::new(Resource::Buffer(id.index()));
        }
    }

    pub fn create_image(
        &mut self,
        handle: vk::Image,
        info: Box<ImageInfo>,
        created: Tag,
    ) -> Id<Image> {
        self.remove_image(handle);
        let sparse = info.flags.contains(vk::ImageCreateFlags::SPARSE_BINDING);
        let image = Image {
            id: ResourceId::NONE,
            shape: Shape::new(&info),
            surface: self.surfaces.add(Surface { users: 1 }),
            aliased: false,
            linear: Vec::new(),
            page_table: sparse.then(|| self.surfaces.add(Surface { users: 1 })),
            bindings: SmallVec::new(),
            handle,
            created,
            info,
            of_swapchain: false,
        };
        let id = self.images.insert(handle, image);
        if let Some(image) = self.images.get_mut(id) {
            image.id = ResourceId::new(Resource::Image(id.index()));
        }
        id
    }

    pub fn bind_buffer(
        &mut self,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        offset: u64,
    ) -> Result<(), BadInput> {
        let space = self.memories.id(memory).ok_or(BadInput::Unknown("allocation"))?.space();
        let buffer = self.buffers.find_mut(buffer).ok_or(BadInput::Unknown("buffer"))?;
        let (Backing::Unbound, Some(end)) = (&buffer.backing, offset.checked_add(buffer.size))
        else {
            return Err(BadInput::Other("binds a buffer twice, or past the end of its memory"));
        };
        buffer.backing = Backing::Dense { space, offset };
        let id = buffer.id;
        self.occupy(id, space, offset..end);
        Ok(())
    }

    pub fn bind_image(&mut self, bind: &ImageBinding) -> Result<(), BadInput> {
        let space = self.memories.id(bind.memory).ok_or(BadInput::Unknown("allocation"))?.space();
        let id = self.images.id(bind.image).ok_or(BadInput::Unknown("image"))?;
        let image = self.images.get_mut(id).ok_or(BadInput::Unknown("image"))?;
        let range = sized(bind.offset, bind.size);
        if range.is_empty() || image.bindings.len() >= image.shape.all_planes().iter().count() {
            return Err(BadInput::Other("binds an image twice, or past the end of its memory"));
        }
        let shape = image.shape;
        if shape.block_bytes(0).is_some() && !shape.is_depth_and_stencil() {
            image.linear.extend(bind.layouts.iter().map(|(subresource, layout)| LinearLevel {
                plane: shape.planes(subresource.aspect_mask).first(),
                mip: subresource.mip_level,
                space,
                bytes: range.start.saturating_add(layout.offset)..range.end,
                row_pitch: layout.row_pitch,
                layer_pitch: if shape.is_3d { layout.depth_pitch } else { layout.array_pitch },
            }));
        }
        let linear = image.info.tiling == vk::ImageTiling::LINEAR;
        let page = if linear { 1 } else { self.device.buffer_image_granularity.max(1) };
        let padded = range.start / page * page..range.end.div_ceil(page).saturating_mul(page);
        // The memory planes of a DRM format modifier need not be those of the format.
        let named = Some(shape.planes(bind.plane)).filter(|planes| !planes.is_empty());
        let planes = named.unwrap_or(shape.all_planes());
        let resource = image.id;
        image.bindings.push(Binding { space, range, padded: padded.clone(), planes });
        if let Some(twin) = self.identical_alias(id) {
            self.share_surface(id, twin);
        }
        self.occupy(resource, space, padded);
        Ok(())
    }

    /// The surface of another image that reads the same memory in the same way.
    fn identical_alias(&self, id: Id<Image>) -> Option<Id<Surface>> {
        let image = self
            .images
            .get(id)
            .filter(|image| image.info.flags.contains(vk::ImageCreateFlags::ALIAS))?;
        let Binding { space, range, .. } = image.bindings.first()?;
        let others = self.occupants(*space, sized(range.start, 1));
        let mut others = others.filter_map(|other| self.image(other));
        let twin = others.find(|other| {
            other.id != image.id && other.info == image.info && other.bindings == image.bindings
        })?;
        Some(twin.surface)
    }

    pub fn share_surface(&mut self, id: Id<Image>, surface: Id<Surface>) {
        if let (Some(image), Some(shared)) =
            (self.images.get_mut(id), self.surfaces.get_mut(surface))
        {
            shared.users += 1;
            let own = std::mem::replace(&mut image.surface, surface);
            self.release_surface(own);
        }
    }

    pub fn release_surface(&mut self, id: Id<Surface>) {
        let Some(surface) = self.surfaces.get_mut(id) else { return };
        surface.users -= 1;
        if surface.users == 0 {
            self.surfaces.take(id);
            self.rebindings.push(Rebinding::Freed(id.space()));
        }
    }

    /// The image that `id` names, if it keeps its accesses in a surface.
    pub fn optimal_image(&self, id: ResourceId) -> Option<&Image> {
        self.image(id).filter(|image| image.linear.is_empty())
    }

    pub fn remove_buffer(&mut self, handle: vk::Buffer) {
        let Some((_, buffer)) = self.buffers.remove(handle) else { return };
        self.addresses.remove((), &sized(buffer.address, buffer.size), buffer.id);
        match buffer.backing {
            Backing::Unbound => {}
            Backing::Dense { space, offset } => {
                self.vacate(buffer.id, space, sized(offset, buffer.size))
            }
            Backing::Sparse(pages) => {
                self.memories.take(pages.table);
                self.rebindings.push(Rebinding::Freed(pages.table.space()));
            }
        }
    }

    pub fn remove_image(&mut self, handle: vk::Image) {
        let Some((_, image)) = self.images.remove(handle) else { return };
        for binding in image.bindings {
            self.vacate(image.id, binding.space, binding.padded);
        }
        for surface in [image.surface].into_iter().chain(image.page_table) {
            self.release_surface(surface);
        }
    }

    pub fn remove_memory(&mut self, handle: vk::DeviceMemory) {
        let Some(space) = self.memories.id(handle).map(|id| id.space()) else { return };
        for occupant in self.occupants(space, 0..u64::MAX).collect::<Vec<_>>() {
            if let Resource::Buffer(at) = occupant.get()
                && let Some(buffer) = self.buffers.at_mut(at)
            {
                buffer.backing = Backing::Unbound;
            } else if let Resource::Image(at) = occupant.get()
                && let Some(image) = self.images.at_mut(at)
            {
                image.bindings.retain(|binding| binding.space != space);
                image.linear.retain(|level| level.space != space);
            }
        }
        self.memories.remove(handle);
        self.placed_descriptors.remove(&space);
        self.rebindings.push(Rebinding::Freed(space));
    }

    pub fn map(
        &mut self,
        handle: vk::DeviceMemory,
        mapping: Box<Mapping>,
    ) -> Result<Id<Memory>, BadInput> {
        let id = self.memories.id(handle).ok_or(BadInput::Unknown("allocation"))?;
        self.mappings.insert(mapping.host_address, id);
        self.memories.get_mut(id).ok_or(BadInput::Unknown("allocation"))?.mapping = Some(mapping);
        Ok(id)
    }

    pub fn unmap(&mut self, handle: vk::DeviceMemory) {
        if let Some(mapping) = self.memories.find_mut(handle).and_then(|it| it.mapping.take()) {
            self.mappings.remove(&mapping.host_address);
        }
    }

    pub fn set_address(&mut self, handle: vk::Buffer, address: vk::DeviceAddress) {
        let buffer = self.buffers.find_mut(handle);
        if let Some(buffer) = buffer.filter(|buffer| buffer.address == 0 && address != 0) {
            buffer.address = address;
            self.addresses.insert((), &sized(address, buffer.size), buffer.id);
        }
    }

    /// The bytes at a device address. Of several buffers there, one that holds them all is best,
    /// then the newest.
    pub fn at_address(&self, AddressRange { address, size }: AddressRange) -> Option<Slice> {
        let found = self.addresses.meeting((), sized(address, 1));
        let (_, buffer) = (found.filter_map(|(range, id)| Some((range, self.buffer(id)?))))
            .max_by_key(|(range, it)| (encloses(range, &sized(address, size)), it.created))?;
        let offset = address - buffer.address;
        let size = size.min(buffer.size - offset);
        Some(Slice { buffer: self.buffers.id(buffer.handle)?, offset, size })
    }

    pub fn slice(
        &self,
        BufferRange { buffer, offset, size }: BufferRange,
    ) -> Result<Slice, BadInput> {
        let id = self.buffers.id(buffer).ok_or(BadInput::Unknown("buffer"))?;
        Ok(Slice { buffer: id, offset, size })
    }
}
