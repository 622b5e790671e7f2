//! The headers of recorded commands, all in one buffer.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use ash::vk::{self, AccessFlags as Access, PipelineStageFlags as Stage};
use rustc_hash::FxHashMap;
use syncval_spirv::log::HEADER_WORDS;

use super::Driver;
use super::memory::SharedBuffer;
use crate::lock;

pub(super) type Header = [u32; HEADER_WORDS];

const HEADER_BYTES: u64 = size_of::<Header>() as u64;
const MOST_HEADERS: u32 = 1 << 19;
/// A command buffer takes so many at a time.
const CHUNK: u32 = 16;

/// Where one header is.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Slot(u32);

impl Slot {
    /// It never logs. A null address would do, but a driver may load from it ahead of the test.
    pub(super) const MUTE: Self = Self(0);
    const UNREAD: Self = Self(1);

    fn offset(self) -> u64 {
        u64::from(self.0) * HEADER_BYTES
    }
}

pub(super) struct Headers {
    driver: Arc<Driver>,
    memory: SharedBuffer,
    free: Mutex<FreeChunks>,
}

/// Each is known by its first slot.
struct FreeChunks {
    returned: Vec<u32>,
    never_used: u32,
}

impl Headers {
    pub(super) fn new(driver: Arc<Driver>) -> Result<Self, String> {
        let memory = SharedBuffer::new(&driver, Slot(MOST_HEADERS).offset())?;
        let free = Mutex::new(FreeChunks { returned: Vec::new(), never_used: CHUNK });
        let headers = Self { driver, memory, free };
        headers.write(Slot::MUTE, Header::default());
        Ok(headers)
    }

    pub(super) fn address(&self, slot: Slot) -> vk::DeviceAddress {
        self.memory.address + slot.offset()
    }

    pub(super) fn read(&self, slot: Slot) -> Header {
        let mut header = Header::default();
        header.iter_mut().zip(self.words(slot)).for_each(|(to, from)| *to = from.load(Relaxed));
        header
    }

    pub(super) fn write(&self, slot: Slot, header: Header) {
        self.words(slot).iter().zip(header).for_each(|(to, from)| to.store(from, Relaxed));
    }

    /// # Safety
    ///
    /// As for [`SharedBuffer::destroy`].
    pub(super) unsafe fn destroy(&self) {
        // SAFETY: the contract is the same.
        unsafe { self.memory.destroy(&self.driver) };
    }

    fn words(&self, slot: Slot) -> &[AtomicU32] {
        let first = slot.0 as usize * HEADER_WORDS;
        &self.memory.words()[first..first + HEADER_WORDS]
    }

    fn take_chunk(&self) -> Result<u32, String> {
        let FreeChunks { returned, never_used } = &mut *lock(&self.free);
        if returned.is_empty() && *never_used < MOST_HEADERS {
            returned.push(*never_used);
            *never_used += CHUNK;
        }
        returned.pop().ok_or_else(|| {
            format!("the log was full: it has room for {MOST_HEADERS} recorded commands at a time")
        })
    }
}

/// Slots with one owner, which are free again once it is dropped.
pub(super) struct Slots {
    headers: Arc<Headers>,
    chunks: Vec<u32>,
    taken: u32,
}

impl Slots {
    pub(super) fn new(headers: &Arc<Headers>) -> Self {
        Self { headers: headers.clone(), chunks: Vec::new(), taken: 0 }
    }

    pub(super) fn headers(&self) -> &Headers {
        &self.headers
    }

    /// A header that logs nothing until it is written.
    pub(super) fn take(&mut self) -> Result<Slot, String> {
        let (chunk, within) = ((self.taken / CHUNK) as usize, self.taken % CHUNK);
        if within == 0 {
            self.chunks.push(self.headers.take_chunk()?);
        }
        self.taken += 1;
        let slot = Slot(self.chunks[chunk] + within);
        self.headers.write(slot, Header::default());
        Ok(slot)
    }
}

impl Drop for Slots {
    fn drop(&mut self) {
        lock(&self.headers.free).returned.append(&mut self.chunks);
    }
}

/// Private copies of recorded headers, for one execution of commands that may be pending twice. The
/// device copies them into place before the commands, and back after them.
#[derive(Default)]
pub(super) struct Swap {
    copies: FxHashMap<Slot, Slot>,
    /// From the private copies to the recorded headers.
    regions: Vec<vk::BufferCopy>,
}

impl Swap {
    pub(super) fn new(
        recorded: impl IntoIterator<Item = Slot>,
        from: &mut Slots,
    ) -> Result<Self, String> {
        let mut swap = Self::default();
        for slot in recorded {
            if !swap.copies.contains_key(&slot) {
                swap.add(slot, from.take()?);
            }
        }
        Ok(swap)
    }

    /// Where the host writes and reads the header that was recorded at `slot`.
    pub(super) fn home_of(&self, slot: Slot) -> Slot {
        self.copies.get(&slot).copied().unwrap_or(slot)
    }

    /// # Safety
    ///
    /// `buffer` is recording, outside any render pass, and there is a slot to copy.
    pub(super) unsafe fn record_in(&self, headers: &Headers, buffer: vk::CommandBuffer) {
        // SAFETY: the caller's promise.
        unsafe {
            headers.barrier(buffer, TRANSFERS, TRANSFERS);
            headers.copy(buffer, &self.regions);
            headers.barrier(buffer, TRANSFERS, EVERYTHING);
        }
    }

    /// # Safety
    ///
    /// As for [`record_in`](Self::record_in).
    pub(super) unsafe fn record_out(&self, headers: &Headers, buffer: vk::CommandBuffer) {
        let back = |it: &vk::BufferCopy| it.src_offset(it.dst_offset).dst_offset(it.src_offset);
        // SAFETY: the caller's promise.
        unsafe {
            // Mesa 22.3's lavapipe skips a barrier that opens a command buffer, though fragment
            // shaders of the last one may still be running.
            let (memory, unread) = (headers.memory.buffer, Slot::UNREAD.offset());
            headers.driver.cmd_fill_buffer(buffer, memory, unread, HEADER_BYTES, 0);
            headers.barrier(buffer, EVERYTHING, TRANSFERS);
            headers.copy(buffer, &Vec::from_iter(self.regions.iter().map(back)));
        }
    }

    fn add(&mut self, recorded: Slot, copy: Slot) {
        self.copies.insert(recorded, copy);
        let (src_offset, dst_offset) = (copy.offset(), recorded.offset());
        match self.regions.last_mut() {
            Some(last)
                if [last.src_offset, last.dst_offset].map(|start| start + last.size)
                    == [src_offset, dst_offset] =>
            {
                last.size += HEADER_BYTES;
            }
            _ => self.regions.push(vk::BufferCopy { src_offset, dst_offset, size: HEADER_BYTES }),
        }
    }
}

const TRANSFERS: Stage = Stage::TRANSFER;
const EVERYTHING: Stage = Stage::ALL_COMMANDS;

impl Headers {
    unsafe fn barrier(&self, buffer: vk::CommandBuffer, src: Stage, dst: Stage) {
        let barrier = vk::BufferMemoryBarrier::default()
            .src_access_mask(Access::MEMORY_WRITE)
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
            .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
            .buffer(self.memory.buffer)
            .size(vk::WHOLE_SIZE);
        let flags = vk::DependencyFlags::empty();
        // SAFETY: as for `Swap::record_in`.
        unsafe { self.driver.cmd_pipeline_barrier(buffer, src, dst, flags, &[], &[barrier], &[]) };
    }

    unsafe fn copy(&self, buffer: vk::CommandBuffer, regions: &[vk::BufferCopy]) {
        // SAFETY: as for `Swap::record_in`, and no slot is both a source and a destination.
        unsafe {
            self.driver.cmd_copy_buffer(buffer, self.memory.buffer, self.memory.buffer, regions)
        };
    }
}
