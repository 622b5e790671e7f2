//! Memory and buffers.

use std::ops::Range;

use ash::vk;
use gpu_allocator::MemoryLocation;
use gpu_allocator::vulkan::{
    AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc,
};

use crate::Gpu;

/// The size of a buffer, unless a test gives one. An image of the default size fits exactly.
pub const SIZE: u64 = 1024;

/// A place in an allocation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The allocation.
    pub memory: vk::DeviceMemory,
    /// From its start.
    pub offset: u64,
}

impl Place {
    /// The place `offset` bytes further on.
    pub fn at(self, offset: u64) -> Self {
        Self { offset: self.offset + offset, ..self }
    }
}

/// A buffer, or a part of one.
#[derive(Clone, Copy, Debug)]
pub struct Buffer {
    /// The handle.
    pub raw: vk::Buffer,
    /// Where the whole buffer is bound.
    pub place: Place,
    /// The start of the part.
    pub offset: u64,
    /// The size of the part.
    pub size: u64,
}

impl Buffer {
    /// These bytes, counted from the start of the whole buffer.
    pub fn bytes(self, range: Range<u64>) -> Self {
        Self { offset: range.start, size: range.end - range.start, ..self }
    }

    /// The bytes from `offset` on, with the size given as `WHOLE_SIZE`.
    pub fn rest(self, offset: u64) -> Self {
        Self { offset, size: vk::WHOLE_SIZE, ..self }
    }
}

/// A buffer to make. By default it has zeroed memory of its own and every core usage.
#[derive(Clone, Copy, Debug)]
pub struct BufferDesc {
    /// Its size.
    pub size: u64,
    /// Usages beyond those of Vulkan 1.0 and device addresses.
    pub usage: vk::BufferUsageFlags,
    /// Its flags.
    pub flags: vk::BufferCreateFlags,
    /// Whether one queue family owns it at a time. Otherwise all share it.
    pub exclusive: bool,
}

impl Default for BufferDesc {
    fn default() -> Self {
        Self { size: SIZE, usage: Default::default(), flags: Default::default(), exclusive: false }
    }
}

impl Gpu<'_> {
    /// A buffer of [`SIZE`] zeroes.
    pub fn buffer(&self, name: &str) -> Buffer {
        self.buffer_with(name, BufferDesc::default())
    }

    /// A [`buffer`](Self::buffer) for each name.
    pub fn buffers<const N: usize>(&self, names: [&str; N]) -> [Buffer; N] {
        names.map(|name| self.buffer(name))
    }

    /// A buffer with memory of its own.
    pub fn buffer_with(&self, name: &str, desc: BufferDesc) -> Buffer {
        self.bind_buffer(
            self.unbound_buffer(name, desc),
            self.memory(desc.size.next_multiple_of(256)),
        )
    }

    /// A buffer of [`SIZE`] bytes at `place`.
    pub fn buffer_at(&self, name: &str, place: Place) -> Buffer {
        self.bind_buffer(self.unbound_buffer(name, BufferDesc::default()), place)
    }

    /// A buffer of [`SIZE`] bytes in memory from gpu-allocator.
    pub fn allocated_buffer(&self, name: &str) -> Buffer {
        let buffer = self.unbound_buffer(name, BufferDesc::default());
        // SAFETY: the buffer is this device's.
        let requirements = unsafe { self.get_buffer_memory_requirements(buffer.raw) };
        self.bind_buffer(buffer, self.allocate(requirements, true))
    }

    /// A buffer with no memory yet.
    pub fn unbound_buffer(&self, name: &str, desc: BufferDesc) -> Buffer {
        const VULKAN_1_0_USAGES: vk::BufferUsageFlags = vk::BufferUsageFlags::from_raw(0x1ff);
        let mut usage = desc.usage | VULKAN_1_0_USAGES;
        if self.has_addresses() {
            usage |= vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        }
        let (sharing, families) = self.sharing(desc.exclusive);
        let info = vk::BufferCreateInfo::default()
            .flags(desc.flags)
            .size(desc.size)
            .usage(usage)
            .sharing_mode(sharing)
            .queue_family_indices(&families);
        // SAFETY: the create info points at live data.
        let raw = self.own(unsafe { self.create_buffer(&info, None) }.unwrap());
        Buffer { raw: self.name(raw, name), place: Place::default(), offset: 0, size: desc.size }
    }

    /// Binds with `vkBindBufferMemory`.
    pub fn bind_buffer(&self, buffer: Buffer, place: Place) -> Buffer {
        // SAFETY: the buffer is unbound, and fits.
        unsafe { self.bind_buffer_memory(buffer.raw, place.memory, place.offset) }.unwrap();
        Buffer { place, ..buffer }
    }

    /// A view of the buffer's bytes as `R32_UINT` texels.
    pub fn buffer_view(&self, buffer: Buffer) -> vk::BufferView {
        let info = vk::BufferViewCreateInfo::default()
            .buffer(buffer.raw)
            .format(vk::Format::R32_UINT)
            .offset(buffer.offset)
            .range(buffer.size);
        // SAFETY: the buffer is bound.
        self.own(unsafe { self.create_buffer_view(&info, None) }.unwrap())
    }

    /// The device address of the buffer's bytes.
    pub fn address(&self, buffer: Buffer) -> u64 {
        let info = vk::BufferDeviceAddressInfo::default().buffer(buffer.raw);
        // SAFETY: the buffer is bound, and has the usage.
        buffer.offset + unsafe { self.get_buffer_device_address(&info) }
    }

    /// The start of a new allocation of zeroes. Lavapipe's memory is all mappable and coherent.
    pub fn memory(&self, size: u64) -> Place {
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let mut info = vk::MemoryAllocateInfo::default().allocation_size(size);
        if self.has_addresses() {
            info = info.push_next(&mut flags);
        }
        // SAFETY: the write stays within the mapping.
        unsafe {
            let memory = self.own(self.allocate_memory(&info, None).unwrap());
            self.map(memory).write_bytes(0, size as usize);
            self.unmap_memory(memory);
            Place { memory, offset: 0 }
        }
    }

    /// Maps a whole allocation.
    pub fn map(&self, memory: vk::DeviceMemory) -> *mut u8 {
        // SAFETY: the memory is not mapped yet.
        unsafe { self.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default()) }.unwrap().cast()
    }

    /// Writes words to the buffer through a brief mapping, and declares nothing.
    pub fn write(&self, buffer: Buffer, words: &[u32]) {
        assert!(size_of_val(words) as u64 <= buffer.size);
        // SAFETY: the words fit in the buffer, which lies in the mapping.
        unsafe {
            let start =
                self.map(buffer.place.memory).add(buffer.place.at(buffer.offset).offset as usize);
            start.copy_from(words.as_ptr().cast(), size_of_val(words));
            self.unmap_memory(buffer.place.memory);
        }
    }

    /// Reads the buffer's words through a brief mapping, and declares nothing.
    pub fn read(&self, buffer: Buffer) -> Vec<u32> {
        // SAFETY: the buffer lies in the mapping.
        unsafe {
            let start =
                self.map(buffer.place.memory).add(buffer.place.at(buffer.offset).offset as usize);
            let words = std::slice::from_raw_parts(start.cast(), buffer.size as usize / 4).to_vec();
            self.unmap_memory(buffer.place.memory);
            words
        }
    }

    /// Memory from gpu-allocator, which has its own clone of the `ash::Device`.
    pub fn allocate(&self, requirements: vk::MemoryRequirements, linear: bool) -> Place {
        let mut slot = self.allocator.lock().unwrap();
        let (allocator, allocations) = slot.get_or_insert_with(|| {
            let desc = AllocatorCreateDesc {
                instance: ash::Instance::clone(self.vulkan),
                device: ash::Device::clone(self),
                physical_device: self.vulkan.physical_device,
                debug_settings: Default::default(),
                buffer_device_address: self.has_addresses(),
                allocation_sizes: gpu_allocator::AllocationSizes::new(4 << 20, 4 << 20),
            };
            (Allocator::new(&desc).unwrap(), Vec::new())
        });
        let desc = AllocationCreateDesc {
            name: "test",
            requirements,
            location: MemoryLocation::GpuOnly,
            linear,
            allocation_scheme: AllocationScheme::GpuAllocatorManaged,
        };
        let allocation = allocator.allocate(&desc).unwrap();
        // SAFETY: the memory is only bound, and the allocator frees it.
        let place = Place { memory: unsafe { allocation.memory() }, offset: allocation.offset() };
        allocations.push(allocation);
        place
    }

    /// Gives memory back to gpu-allocator.
    pub fn deallocate(&self, place: Place) {
        let mut slot = self.allocator.lock().unwrap();
        let (allocator, allocations) = slot.as_mut().expect("nothing was allocated");
        // SAFETY: the handle is only compared.
        let index = allocations
            .iter()
            .position(|it| unsafe { Place { memory: it.memory(), offset: it.offset() } == place });
        allocator.free(allocations.remove(index.expect("no allocation starts here"))).unwrap();
    }

    fn has_addresses(&self) -> bool {
        self.api_version >= vk::API_VERSION_1_2
    }
}
