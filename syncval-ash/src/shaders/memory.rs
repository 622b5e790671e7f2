//! Buffers that shaders reach by address, and the host through a mapping.

use std::ptr::NonNull;
use std::sync::atomic::AtomicU32;

use ash::prelude::VkResult;
use ash::vk::{self, BufferUsageFlags as Usage, MemoryPropertyFlags as Properties};

use super::Driver;

pub(super) struct SharedBuffer {
    pub(super) buffer: vk::Buffer,
    pub(super) address: vk::DeviceAddress,
    memory: vk::DeviceMemory,
    words: NonNull<[AtomicU32]>,
}

// SAFETY: the pointer is to atomics.
unsafe impl Send for SharedBuffer {}
// SAFETY: the same.
unsafe impl Sync for SharedBuffer {}

impl SharedBuffer {
    /// Its contents are undefined.
    pub(super) fn new(driver: &Driver, bytes: u64) -> Result<Self, String> {
        Self::create(driver, bytes)
            .map_err(|error| format!("no memory for the log could be had ({error:?})"))
    }

    fn create(driver: &Driver, bytes: u64) -> VkResult<Self> {
        let mut info = vk::BufferCreateInfo::default().size(bytes).usage(
            Usage::STORAGE_BUFFER
                | Usage::SHADER_DEVICE_ADDRESS
                | Usage::TRANSFER_SRC
                | Usage::TRANSFER_DST,
        );
        if let families @ [_, _, ..] = &driver.abilities.families[..] {
            info = info.sharing_mode(vk::SharingMode::CONCURRENT).queue_family_indices(families);
        }
        let words = NonNull::slice_from_raw_parts(NonNull::dangling(), 0);
        // SAFETY: the device has addresses, and nothing else knows of the buffer.
        unsafe {
            let buffer = driver.create_buffer(&info, None)?;
            let mut this = Self { buffer, address: 0, memory: vk::DeviceMemory::null(), words };
            this.back(driver, bytes).inspect_err(|_| this.destroy(driver))?;
            Ok(this)
        }
    }

    pub(super) fn words(&self) -> &[AtomicU32] {
        // SAFETY: the memory is mapped until `destroy`.
        unsafe { self.words.as_ref() }
    }

    /// # Safety
    ///
    /// Neither the device nor the host uses it again.
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        // SAFETY: the caller's promise.
        unsafe {
            driver.destroy_buffer(self.buffer, None);
            driver.free_memory(self.memory, None);
        }
    }

    unsafe fn back(&mut self, driver: &Driver, bytes: u64) -> VkResult<()> {
        // SAFETY: the buffer is new, and the mapping is as large as it and aligned to 64 bytes.
        unsafe {
            let required = driver.get_buffer_memory_requirements(self.buffer);
            let ty = memory_type(&driver.abilities.memory, required.memory_type_bits)
                .ok_or(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY)?;
            let mut flags = vk::MemoryAllocateFlagsInfo::default()
                .flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
            let info = vk::MemoryAllocateInfo::default()
                .allocation_size(required.size)
                .memory_type_index(ty)
                .push_next(&mut flags);
            self.memory = driver.allocate_memory(&info, None)?;
            driver.bind_buffer_memory(self.buffer, self.memory, 0)?;
            let first = driver.map_memory(self.memory, 0, vk::WHOLE_SIZE, Default::default())?;
            let first = NonNull::new(first.cast()).ok_or(vk::Result::ERROR_MEMORY_MAP_FAILED)?;
            self.words = NonNull::slice_from_raw_parts(first, bytes as usize / size_of::<u32>());
            let info = vk::BufferDeviceAddressInfo::default().buffer(self.buffer);
            self.address = driver.get_buffer_device_address(&info);
        }
        Ok(())
    }
}

/// The host reads much, so a cached type is best. Of equals, drivers list the faster first.
fn memory_type(memory: &vk::PhysicalDeviceMemoryProperties, allowed: u32) -> Option<u32> {
    let needed = Properties::HOST_VISIBLE | Properties::HOST_COHERENT;
    [needed | Properties::HOST_CACHED, needed].into_iter().find_map(|wanted| {
        (0..).zip(memory.memory_types_as_slice()).find_map(|(index, ty)| {
            (allowed >> index & 1 == 1 && ty.property_flags.contains(wanted)).then_some(index)
        })
    })
}
