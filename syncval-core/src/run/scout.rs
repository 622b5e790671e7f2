//! Going ahead of a run, to fetch the memory that its next commands will need.
//!
//! From a handle to a cell is a chain of up to seven loads. Once a frame's resources outgrow the
//! cache, each of them waits for main memory, and that costs more than all the checking. The scout
//! follows many such chains at once, one link each round, so the waits overlap with one another and
//! with the work. It changes nothing, and a wrong guess costs only time.

use ash::vk::{self, Handle};

use super::{Itinerary, Source};
use crate::input::{BarrierTarget, Command, CommandList, Recorded};
use crate::objects::{Backing, Epoch, Objects, Slot};
use crate::prefetch::prefetch;
use crate::shadow::{BytesId, Shadow};

/// Each list holds what has been asked for, and is to be read in the next round.
#[derive(Debug, Default)]
pub struct Scout {
    /// How many rounds there have been.
    round: usize,
    set_handles: Vec<vk::DescriptorSet>,
    sets: Vec<u32>,
    descriptors_of: Vec<u32>,
    views: Vec<u32>,
    image_handles: Vec<vk::Image>,
    images: Vec<u32>,
    /// Each with the offset at which it will be touched.
    buffer_handles: Vec<(vk::Buffer, u64)>,
    buffers: Vec<(u32, u64)>,
    spaces: Vec<(BytesId, u64)>,
    addresses: Vec<(BytesId, u64)>,
    lately: Lately,
}

/// Some of the places in buffers whose chains were followed last. What one command writes, the next
/// mostly reads, or names in a barrier.
#[derive(Debug, Default)]
struct Lately([u64; 32]);

impl Lately {
    /// `buffer` is a handle or an index.
    #[inline(always)]
    fn is_new(&mut self, buffer: u64, offset: u64) -> bool {
        let key = (buffer ^ offset.rotate_left(32)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        std::mem::replace(&mut self.0[(key >> 59) as usize], key) != key
    }
}

/// What the scout reads.
#[derive(Clone, Copy)]
pub struct Ground<'a> {
    pub objects: &'a Objects,
    pub shadow: &'a Shadow,
    /// What has been read in it will be passed over.
    pub epoch: Epoch,
}

impl Scout {
    /// How many commands run between two rounds.
    pub const STRIDE: usize = 4;
    /// The length of the longest chain.
    const LEAD: usize = 7;
    /// Of a command's regions or barriers, or of a set's descriptors.
    const MOST_ITEMS: usize = 16;
    const MANY_ALLOCATIONS: usize = 1024;

    /// With less than this, all stays in the cache.
    pub fn is_wanted(objects: &Objects, shadow: &Shadow) -> bool {
        objects.buffers.len() + objects.images.len() + shadow.len() > 4096
    }

    /// Gets ahead of a run of `source` that is about to start at command `from`.
    pub fn set_out(
        &mut self,
        Source { handle, list, .. }: Source<'_>,
        from: usize,
        itinerary: &mut Itinerary,
        ground: Ground<'_>,
    ) {
        let objects = ground.objects;
        let scouted = itinerary.advance(handle, self.round, &objects.recordings, |later| {
            self.look_at(later, 0, Self::LEAD * Self::STRIDE, objects)
        });
        let rounds_left = match scouted {
            Some(round) => Self::LEAD.saturating_sub(self.round.wrapping_sub(round) + 1),
            None if list.commands().len() < from + Self::STRIDE => 0,
            None => {
                self.look_at(list, from, Self::LEAD * Self::STRIDE, objects);
                Self::LEAD
            }
        };
        (0..rounds_left).for_each(|_| self.follow(ground));
    }

    /// One round, with the run at command `at`.
    #[inline(never)]
    pub fn keep_ahead(&mut self, list: &CommandList, at: usize, ground: Ground<'_>) {
        self.follow(ground);
        self.look_at(list, at + Self::LEAD * Self::STRIDE, Self::STRIDE, ground.objects);
    }

    #[inline(always)]
    fn look_at(&mut self, list: &CommandList, first: usize, count: usize, objects: &Objects) {
        let commands = list.commands().get(first..).unwrap_or_default();
        for Recorded { command, .. } in &commands[..count.min(commands.len())] {
            match *command {
                Command::BindDescriptorSets { sets, .. } => {
                    for &set in list.get(sets) {
                        objects.sets.prefetch_handle(set);
                        self.set_handles.push(set);
                    }
                }
                Command::BindIndexBuffer { buffer, offset, .. }
                | Command::BindVertexBuffer { buffer, offset, .. }
                | Command::FillBuffer { buffer, offset, .. }
                | Command::UpdateBuffer { buffer, offset, .. } => {
                    self.buffer(buffer, offset, objects)
                }
                Command::CopyBuffer { src, dst, regions } => {
                    for region in list.get(regions).iter().take(Self::MOST_ITEMS) {
                        self.buffer(src, region.src_offset, objects);
                        self.buffer(dst, region.dst_offset, objects);
                    }
                }
                Command::CopyBufferToImage { src: buffer, dst: image, regions }
                | Command::CopyImageToBuffer { src: image, dst: buffer, regions } => {
                    self.image(image, objects);
                    for region in list.get(regions).iter().take(Self::MOST_ITEMS) {
                        self.buffer(buffer, region.buffer_offset, objects);
                    }
                }
                Command::PipelineBarrier { barriers, .. } => {
                    for barrier in list.get(barriers).iter().take(Self::MOST_ITEMS) {
                        match barrier.target {
                            BarrierTarget::Global => {}
                            BarrierTarget::Image { image, .. } => self.image(image, objects),
                            BarrierTarget::Buffer { buffer, offset, .. } => {
                                self.buffer(buffer, offset, objects)
                            }
                        }
                    }
                }
                _ => {}
            }
        }
    }

    #[inline(always)]
    fn buffer(&mut self, handle: vk::Buffer, offset: u64, objects: &Objects) {
        if self.lately.is_new(handle.as_raw(), offset) {
            objects.buffers.prefetch_handle(handle);
            self.buffer_handles.push((handle, offset));
        }
    }

    #[inline(always)]
    fn image(&mut self, handle: vk::Image, objects: &Objects) {
        objects.images.prefetch_handle(handle);
        self.image_handles.push(handle);
    }

    /// Takes each chain one link further. The last links come first, or one would take several.
    fn follow(&mut self, ground: Ground<'_>) {
        self.round = self.round.wrapping_add(1);
        self.follow_buffers(ground);
        self.follow_images(ground);
        self.follow_sets(ground);
    }

    #[inline(always)]
    fn follow_buffers(&mut self, Ground { objects, shadow, epoch }: Ground<'_>) {
        for (space, address) in self.addresses.drain(..) {
            shadow.bytes(space).inspect(|bytes| bytes.cells.prefetch_value(address));
        }
        for (space, address) in self.spaces.drain(..) {
            shadow.bytes(space).inspect(|bytes| bytes.cells.prefetch_shortcut(address));
            self.addresses.push((space, address));
        }
        for (index, within) in self.buffers.drain(..) {
            if let Some(buffer) = objects.buffers.at(index)
                && buffer.fetched.get().0 != epoch
                && let Backing::Dense { space, offset } = buffer.backing
                && let Some(bytes) = shadow.bytes(space)
            {
                let address = offset.wrapping_add(within);
                // The shadows of a few large allocations stay in the cache.
                if objects.memories.len() < Self::MANY_ALLOCATIONS {
                    bytes.cells.prefetch_shortcut(address);
                    self.addresses.push((space, address));
                } else {
                    prefetch(bytes);
                    self.spaces.push((space, address));
                }
            }
        }
        for (handle, offset) in self.buffer_handles.drain(..) {
            objects.buffers.prefetch_found(handle).inspect(|&at| self.buffers.push((at, offset)));
        }
    }

    #[inline(always)]
    fn follow_images(&mut self, Ground { objects, shadow, .. }: Ground<'_>) {
        for index in self.images.drain(..) {
            objects.images.at(index).inspect(|image| shadow.prefetch_surface(image.surface_id()));
        }
        for handle in self.image_handles.drain(..) {
            objects.images.prefetch_found(handle).inspect(|&at| self.images.push(at));
        }
        for index in self.views.drain(..) {
            if let Some(view) = objects.views.at(index) {
                objects.images.prefetch_at(view.image.index());
                self.images.push(view.image.index());
            }
        }
    }

    #[inline(always)]
    fn follow_sets(&mut self, Ground { objects, epoch, .. }: Ground<'_>) {
        for index in self.descriptors_of.drain(..) {
            let slots = objects.sets.at(index).map_or(&[][..], |set| &set.slots);
            for slot in slots.iter().take(Self::MOST_ITEMS) {
                match *slot {
                    Slot::Empty => {}
                    Slot::Buffer(_, slice) => {
                        if self.lately.is_new(slice.buffer.index().into(), slice.offset) {
                            objects.buffers.prefetch_at(slice.buffer.index());
                            self.buffers.push((slice.buffer.index(), slice.offset));
                        }
                    }
                    Slot::Image(_, view) => {
                        objects.views.prefetch_at(view.index());
                        self.views.push(view.index());
                    }
                }
            }
        }
        for index in self.sets.drain(..) {
            if let Some(set) = objects.sets.at(index).filter(|set| set.checked.get().0 != epoch) {
                if set.slots.spilled() {
                    set.slots.iter().take(Self::MOST_ITEMS).for_each(prefetch);
                }
                self.descriptors_of.push(index);
            }
        }
        for handle in self.set_handles.drain(..) {
            objects.sets.prefetch_found(handle).inspect(|&at| self.sets.push(at));
        }
    }
}
