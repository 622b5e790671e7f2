//! Buffers and images, many to an allocation.

use ash::vk;

use super::{Gpu, call};

pub const COLOR_FORMAT: vk::Format = vk::Format::R8G8B8A8_UNORM;
pub const DEPTH_FORMAT: vk::Format = vk::Format::D32_SFLOAT;

#[derive(Clone, Copy)]
pub struct Image {
    pub handle: vk::Image,
    pub view: vk::ImageView,
    pub range: vk::ImageSubresourceRange,
}

/// Hands out memory from front to back.
pub struct Arena {
    /// `None` if there must be no further block.
    block_size: Option<u64>,
    memory: vk::DeviceMemory,
    size: u64,
    used: u64,
}

impl Default for Arena {
    fn default() -> Self {
        Self { block_size: Some(64 << 20), memory: vk::DeviceMemory::null(), size: 0, used: 0 }
    }
}

impl Arena {
    /// The Khronos layer takes time in the square of an allocation's images to bind them, and ours
    /// are tiny, so blocks of the usual size would make setting up take minutes.
    pub fn for_images() -> Self {
        Self { block_size: Some(1 << 20), ..Self::default() }
    }

    /// An arena whose resources all share one allocation.
    pub fn of_one_block(gpu: &Gpu, size: u64) -> Self {
        Self { block_size: None, memory: gpu.allocate(size), size, used: 0 }
    }

    /// Hands out the present block again. Returns how much of it was used.
    pub fn rewind(&mut self) -> u64 {
        std::mem::take(&mut self.used)
    }

    fn take(&mut self, gpu: &Gpu, needs: vk::MemoryRequirements) -> (vk::DeviceMemory, u64) {
        let mut offset =
            self.used.next_multiple_of(needs.alignment.max(gpu.limits.buffer_image_granularity));
        if offset + needs.size > self.size {
            self.size = needs.size.max(self.block_size.expect("the one block is full"));
            self.memory = gpu.allocate(self.size);
            offset = 0;
        }
        self.used = offset + needs.size;
        (self.memory, offset)
    }

    pub fn buffer(&mut self, gpu: &Gpu, size: u64) -> vk::Buffer {
        let buffer = gpu.unbound_buffer(size);
        let (memory, offset) = self.take(gpu, call!(gpu.get_buffer_memory_requirements(buffer)));
        call!(gpu.bind_buffer_memory(buffer, memory, offset)).unwrap();
        buffer
    }

    /// A square image.
    pub fn image(&mut self, gpu: &Gpu, format: vk::Format, side: u32) -> Image {
        self.layered_image(gpu, format, side, 1)
    }

    /// Its view shows the first layer, and its range has all.
    fn layered_image(&mut self, gpu: &Gpu, format: vk::Format, side: u32, layers: u32) -> Image {
        use vk::ImageUsageFlags as Usage;
        let (aspect, usage) = match format {
            DEPTH_FORMAT => (vk::ImageAspectFlags::DEPTH, Usage::DEPTH_STENCIL_ATTACHMENT),
            _ => (
                vk::ImageAspectFlags::COLOR,
                Usage::COLOR_ATTACHMENT | Usage::SAMPLED | Usage::STORAGE | Usage::TRANSFER_DST,
            ),
        };
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(format)
            .extent(vk::Extent3D { width: side, height: side, depth: 1 })
            .mip_levels(1)
            .array_layers(layers)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(usage);
        let handle = call!(gpu.create_image(&info, None)).unwrap();
        let (memory, offset) = self.take(gpu, call!(gpu.get_image_memory_requirements(handle)));
        call!(gpu.bind_image_memory(handle, memory, offset)).unwrap();

        let range =
            vk::ImageSubresourceRange::default().aspect_mask(aspect).level_count(1).layer_count(1);
        let info = vk::ImageViewCreateInfo::default()
            .image(handle)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(format)
            .subresource_range(range);
        let view = call!(gpu.create_image_view(&info, None)).unwrap();
        Image { handle, view, range: range.layer_count(layers) }
    }
}

impl Gpu {
    pub fn buffer(&self, size: u64) -> vk::Buffer {
        self.buffer_arena.lock().unwrap().buffer(self, size)
    }

    pub fn buffers(&self, count: usize, size: u64) -> Vec<vk::Buffer> {
        (0..count).map(|_| self.buffer(size)).collect()
    }

    pub fn image(&self, format: vk::Format, side: u32) -> Image {
        self.layered_image(format, side, 1)
    }

    pub fn layered_image(&self, format: vk::Format, side: u32, layers: u32) -> Image {
        self.image_arena.lock().unwrap().layered_image(self, format, side, layers)
    }

    /// A buffer in an allocation of its own, which the host has zeroed and keeps mapped.
    pub fn staging(&self, size: u64) -> (vk::Buffer, vk::DeviceMemory) {
        self.holding(&vec![0_u8; size as usize])
    }

    /// The same, with these contents.
    pub fn holding<T: Copy>(&self, contents: &[T]) -> (vk::Buffer, vk::DeviceMemory) {
        let size = size_of_val(contents);
        let buffer = self.unbound_buffer(size as u64);
        let memory = self.allocate(call!(self.get_buffer_memory_requirements(buffer)).size);
        call!(self.bind_buffer_memory(buffer, memory, 0)).unwrap();
        let bytes = call!(self.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default())).unwrap();
        // SAFETY: at least `size` bytes are mapped.
        unsafe { bytes.cast::<u8>().copy_from_nonoverlapping(contents.as_ptr().cast(), size) };
        (buffer, memory)
    }

    pub fn address(&self, buffer: vk::Buffer) -> vk::DeviceAddress {
        let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
        call!(self.get_buffer_device_address(&info))
    }

    /// Lavapipe has one type of memory, which is host-visible and coherent.
    fn allocate(&self, size: u64) -> vk::DeviceMemory {
        let mut addressable =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let mut info = vk::MemoryAllocateInfo::default().allocation_size(size);
        if self.needs.has_addresses() {
            info = info.push_next(&mut addressable);
        }
        call!(self.allocate_memory(&info, None)).unwrap()
    }

    fn unbound_buffer(&self, size: u64) -> vk::Buffer {
        use vk::BufferUsageFlags as Usage;
        let transfer = Usage::TRANSFER_SRC | Usage::TRANSFER_DST;
        let shader = Usage::UNIFORM_BUFFER | Usage::STORAGE_BUFFER;
        let draw = Usage::VERTEX_BUFFER | Usage::INDEX_BUFFER | Usage::INDIRECT_BUFFER;
        let sharing = match self.needs.families() {
            [_] => vk::SharingMode::EXCLUSIVE,
            _ => vk::SharingMode::CONCURRENT,
        };
        let info = vk::BufferCreateInfo::default()
            .size(size)
            .usage(transfer | shader | draw | self.needs.buffer_usage())
            .sharing_mode(sharing)
            .queue_family_indices(self.needs.families());
        call!(self.create_buffer(&info, None)).unwrap()
    }
}
