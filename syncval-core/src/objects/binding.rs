//! Making resources, binding them to memory, and finding which of them overlap.

use std::ops::Range;

use ash::vk;
use smallvec::SmallVec;

use super::{
    Backing, Binding, Buffer, BufferDetails, Id, Image, LinearLevel, Memory, Objects, Resource,
    ResourceId, Shape, Slice, SparsePages, Surface, sized,
};
use crate::clock::Tag;
use crate::input::{AddressRange, BufferInfo, BufferRange, ImageBinding, ImageInfo};
use crate::range_map::{encloses, overlap};
use crate::report::BadInput;
use crate::shadow::{BytesId, Shadow, SurfaceId};

impl Objects {
    pub fn create_buffer(&mut self, handle: vk::Buffer, info: BufferInfo, created: Tag) {
        let backing = if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
            let table = self.memories.add(Memory::default());
            Backing::Sparse(Box::new(SparsePages { bound: Default::default(), table }))
        } else {
            Backing::Unbound
        };
        let id = self.buffers.insert(handle, Buffer::new(&info, backing));
        let details = BufferDetails { handle, created, address: 0 };
        // A new index is always the next in line.
        match self.buffer_details.get_mut(id.index() as usize) {
            Some(old) => *old = details,
            None => self.buffer_details.push(details),
        }
        if let Some(buffer) = self.buffers.get_mut(id) {
            buffer.id = ResourceId::buffer(id);
        }
    }

    pub fn create_image(
        &mut self,
        handle: vk::Image,
        info: Box<ImageInfo>,
        created: Tag,
    ) -> Id<Image> {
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
            image.id = ResourceId::image(id);
        }
        id
    }

    pub fn bind_buffer(
        &mut self,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        offset: u64,
    ) -> Result<(), BadInput> {
        let space =
            BytesId(self.memories.id(memory).ok_or(BadInput::Unknown("allocation"))?.index());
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

    pub fn bind_image(&mut self, bind: &ImageBinding, shadow: &mut Shadow) -> Result<(), BadInput> {
        let space =
            BytesId(self.memories.id(bind.memory).ok_or(BadInput::Unknown("allocation"))?.index());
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
        image.bindings.push(Binding { space, range, padded: padded.clone(), planes });
        if let Some(twin) = self.identical_alias(id) {
            self.share_surface(id, twin, shadow);
        }
        self.occupy(ResourceId::image(id), space, padded);
        Ok(())
    }

    /// The surface of another image that reads the same memory in the same way.
    fn identical_alias(&self, id: Id<Image>) -> Option<Id<Surface>> {
        let image = self
            .images
            .get(id)
            .filter(|image| image.info.flags.contains(vk::ImageCreateFlags::ALIAS))?;
        let Binding { space, range, .. } = image.bindings.first()?;
        let others = self.occupants(*space, range.clone());
        let mut others = others.into_iter().filter_map(|other| self.image(other));
        let twin = others.find(|other| {
            other.id != image.id && other.info == image.info && other.bindings == image.bindings
        })?;
        Some(twin.surface)
    }

    pub fn share_surface(&mut self, id: Id<Image>, surface: Id<Surface>, shadow: &mut Shadow) {
        if let (Some(image), Some(shared)) =
            (self.images.get_mut(id), self.surfaces.get_mut(surface))
        {
            shared.users += 1;
            let own = std::mem::replace(&mut image.surface, surface);
            self.release_surface(own, shadow);
        }
    }

    pub fn release_surface(&mut self, id: Id<Surface>, shadow: &mut Shadow) {
        let Some(surface) = self.surfaces.get_mut(id) else { return };
        surface.users -= 1;
        if surface.users == 0 {
            self.surfaces.take(id);
            shadow.forget_surface(SurfaceId(id.index()));
        }
    }

    /// The resources bound to any of `range`, each once.
    pub fn occupants(&self, space: BytesId, range: Range<u64>) -> SmallVec<[ResourceId; 8]> {
        let mut found = SmallVec::new();
        if let Some(memory) = self.memories.at(space.0) {
            memory.occupants.within(range).for_each(|(_, ids)| found.extend_from_slice(ids));
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    /// The image that `id` names, if it keeps its accesses in a surface.
    pub fn optimal_image(&self, id: ResourceId) -> Option<&Image> {
        self.image(id).filter(|image| image.linear.is_empty())
    }

    fn occupy(&mut self, id: ResourceId, space: BytesId, range: Range<u64>) {
        for other in self.occupants(space, range.clone()) {
            let aliased = match (self.optimal_image(id), self.optimal_image(other)) {
                (None, None) => false,
                (Some(a), Some(b)) => a.surface != b.surface && share_bytes(a, b),
                _ => true,
            };
            for resource in [id, other].into_iter().filter(|_| aliased) {
                let flag = match resource.get() {
                    Resource::Buffer(at) => {
                        self.buffers.at_mut(at).map(|buffer| &mut buffer.aliased)
                    }
                    Resource::Image(at) => self.images.at_mut(at).map(|image| &mut image.aliased),
                    _ => None,
                };
                flag.into_iter().for_each(|flag| *flag = true);
            }
        }
        if let Some(memory) = self.memories.at_mut(space.0) {
            memory.occupants.update(range, |ids| ids.push(id));
        }
    }

    fn vacate(&mut self, id: ResourceId, space: BytesId, range: Range<u64>) {
        let Some(Memory { occupants, .. }) = self.memories.at_mut(space.0) else { return };
        let is_shared = |ids: &mut SmallVec<_>| {
            ids.retain(|other| *other != id);
            !ids.is_empty()
        };
        occupants.tidy(range, is_shared, |_, _| false);
    }

    pub fn remove_buffer(&mut self, handle: vk::Buffer, shadow: &mut Shadow) {
        let Some((id, buffer)) = self.buffers.remove(handle) else { return };
        self.forget_address(id, sized(self.address_of(id), buffer.size));
        match buffer.backing {
            Backing::Unbound => {}
            Backing::Dense { space, offset } => {
                self.vacate(buffer.id, space, sized(offset, buffer.size))
            }
            Backing::Sparse(pages) => {
                self.memories.take(pages.table);
                shadow.forget_bytes(BytesId(pages.table.index()));
            }
        }
    }

    pub fn remove_image(&mut self, handle: vk::Image, shadow: &mut Shadow) {
        let Some((_, image)) = self.images.remove(handle) else { return };
        for binding in image.bindings {
            self.vacate(image.id, binding.space, binding.padded);
        }
        for surface in [image.surface].into_iter().chain(image.page_table) {
            self.release_surface(surface, shadow);
        }
    }

    pub fn remove_memory(&mut self, handle: vk::DeviceMemory, shadow: &mut Shadow) {
        let Some(space) = self.memories.id(handle).map(|id| BytesId(id.index())) else { return };
        for occupant in self.occupants(space, 0..u64::MAX) {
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
        shadow.forget_bytes(space);
    }

    pub fn set_address(&mut self, handle: vk::Buffer, address: vk::DeviceAddress) {
        let Some(id) = self.buffers.id(handle) else { return };
        if let Some(buffer) =
            self.buffers.get(id).filter(|_| self.address_of(id) == 0 && address != 0)
        {
            self.buffer_details[id.index() as usize].address = address;
            self.addresses.update(sized(address, buffer.size), |ids| ids.push(id));
        }
    }

    fn address_of(&self, buffer: Id<Buffer>) -> vk::DeviceAddress {
        self.buffer_details[buffer.index() as usize].address
    }

    fn forget_address(&mut self, id: Id<Buffer>, range: Range<u64>) {
        if range.start != 0 {
            self.addresses.update(range.clone(), |ids| ids.retain(|other| *other != id));
            if self.addresses.within(range.clone()).all(|(_, ids)| ids.is_empty()) {
                self.addresses.remove(range);
            }
        }
    }

    /// The bytes at a device address. Of several buffers there, one that holds them all is best.
    pub fn at_address(&self, AddressRange { address, size }: AddressRange) -> Option<Slice> {
        let (_, ids) = self.addresses.within(sized(address, 1)).next()?;
        let buffers = ids
            .iter()
            .filter_map(|&id| Some((id, self.address_of(id), self.buffers.get(id)?.size)));
        let (buffer, start, bytes) = buffers.max_by_key(|&(_, start, bytes)| {
            encloses(&sized(start, bytes), &sized(address, size))
        })?;
        let offset = address - start;
        Some(Slice { buffer, offset, size: size.min(bytes - offset) })
    }

    #[inline]
    pub fn slice(
        &self,
        BufferRange { buffer, offset, size }: BufferRange,
    ) -> Result<Slice, BadInput> {
        let id = self.buffers.id(buffer).ok_or(BadInput::Unknown("buffer"))?;
        Ok(Slice { buffer: id, offset, size })
    }
}

/// Whether two images are bound to any of the same bytes.
fn share_bytes(a: &Image, b: &Image) -> bool {
    let meet =
        |a: &Binding, b: &Binding| a.space == b.space && !overlap(&a.range, &b.range).is_empty();
    a.bindings.iter().any(|a| b.bindings.iter().any(|b| meet(a, b)))
}
