//! What only footprints need to know of descriptors: the sizes of texels, and where one descriptor
//! lies in a descriptor buffer.

use ash::vk::{self, DescriptorType};

use super::{Backing, LayoutBinding, Objects, Slice, Slot, TexelBytes};
use crate::base::SpaceId;
use crate::generated::format::format_info;

fn texel_bytes(format: vk::Format) -> TexelBytes {
    u8::try_from(u32::from(format_info(format.as_raw())?.block_bytes)).ok()?.try_into().ok()
}

impl Objects {
    pub fn set_view_format(&mut self, view: vk::BufferView, format: vk::Format) {
        if let Some((_, size)) = self.buffer_views.find_mut(view) {
            *size = texel_bytes(format);
        }
    }

    /// Gives the allocation and the offset at which it lies, if that is in mapped memory.
    pub fn set_descriptor_layout(
        &mut self,
        host_address: u64,
        ty: DescriptorType,
        size: u64,
        format: vk::Format,
    ) -> Option<(SpaceId, u64)> {
        self.descriptor_sizes.insert(ty, size);
        let (space, offset) = self.mapped_at(host_address)?;
        if let Slot::Buffer(.., size) = self.placed_descriptors.get_mut(&space)?.get_mut(&offset)? {
            *size = texel_bytes(format);
        }
        Some((space, offset))
    }

    /// The offset of an element from the start of its set, and its size. All of an inline uniform
    /// block counts as one.
    pub fn place_of_descriptor(&self, binding: &LayoutBinding, element: u32) -> Option<(u64, u64)> {
        let ((start, end), count) = (binding.bytes, binding.count.max(1));
        // The binding's bytes may end in padding. A mutable descriptor has no one size.
        let known = self.descriptor_sizes.get(&binding.ty);
        let known = known.copied().filter(|_| binding.ty != DescriptorType::MUTABLE_EXT);
        let size = known.unwrap_or(end.saturating_sub(start) / u64::from(count));
        (element < count).then(|| (start.saturating_add(size.saturating_mul(element.into())), size))
    }

    /// The descriptor that was written straight to the start of `bytes`.
    pub fn descriptor_placed_at(&self, bytes: &Slice) -> Option<Slot> {
        let Backing::Dense { space, offset } = self.buffers.get(bytes.buffer)?.backing else {
            return None;
        };
        self.placed_descriptors.get(&space)?.get(&(offset + bytes.offset)).copied()
    }
}
