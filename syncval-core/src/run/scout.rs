//! Going ahead of a run, to fetch the memory that its next commands will need.
//!
//! From a handle to a cell is a chain of up to eight loads. Once a frame's resources outgrow the
//! cache, each of them waits for main memory, and that costs more than all the checking. The scout
//! follows many such chains at once, one link each round, so the waits overlap with one another and
//! with the work. It changes nothing, and a wrong guess costs only time.

use ash::vk::{self, Handle};

use super::itinerary::Warmth;
use super::lately::Lately;
use super::{Itinerary, Source};
use crate::input::{BarrierTarget, Command, CommandList, Recorded};
use crate::objects::{Backing, Epoch, Objects, Slot};
use crate::prefetch::prefetch;
use crate::range_map::Shortcut;
use crate::shadow::{BytesId, Shadow};

/// Each list holds what has been asked for, and is to be read in the next round.
#[derive(Debug, Default)]
pub struct Scout {
    /// How many rounds there have been.
    round: usize,
    set_handles: Vec<vk::DescriptorSet>,
    sets: Vec<u32>,
    descriptors_of: Vec<u32>,
    /// Sets whose descriptors are on the heap.
    long_sets: Vec<u32>,
    views: Vec<u32>,
    image_handles: Vec<vk::Image>,
    images: Vec<u32>,
    /// Each with the offset at which it will be touched.
    buffer_handles: Vec<(vk::Buffer, u64)>,
    buffers: Vec<(u32, u64)>,
    spaces: Vec<(BytesId, Goal)>,
    addresses: Vec<(BytesId, u64)>,
    /// Places in buffers. What one command writes, the next mostly reads, or names in a barrier.
    lately: Lately,
}

/// What is known of a cell in an allocation's shadow.
#[derive(Clone, Copy, Debug)]
enum Goal {
    Address(u64),
    Cell(Shortcut),
}

/// A key for a place in a buffer, which is named by its handle or its index.
#[inline(always)]
fn place(buffer: u64, offset: u64) -> u64 {
    buffer ^ offset.rotate_left(32)
}

/// Empties `list`, in fewer instructions than a drain takes.
#[inline(always)]
fn take_each<T: Copy>(list: &mut Vec<T>, each: impl FnMut(T)) {
    if !list.is_empty() {
        list.iter().copied().for_each(each);
        list.clear();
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
    /// How many commands run between two rounds. They must take longer than a wait for main memory,
    /// but a round that asks for too much at once stalls.
    pub const STRIDE: usize = 12;
    /// In rounds: the length of all but the rarest chains.
    const LEAD: usize = 7;
    /// How far ahead of a run its commands must be fetched, for the scout not to wait for them.
    pub const SIGHT: usize = (Self::LEAD + 4) * Self::STRIDE;
    /// A run of fewer commands is not worth holding up for.
    const FEW_COMMANDS: usize = 8;
    /// Of a command's regions or barriers, or of a set's descriptors.
    const MOST_ITEMS: usize = 16;
    const MANY_ALLOCATIONS: usize = 1024;
    /// Commands that keep within so many bytes of a buffer are scouted once. They mostly go through
    /// its cells in order, which the processor foresees by itself.
    const STRETCH: u64 = 1024;

    /// With less than this, all stays in the cache.
    pub fn is_wanted(objects: &Objects, shadow: &Shadow) -> bool {
        objects.buffers.len() + objects.images.len() + shadow.len() > 4096
    }

    /// Gets ahead of a run of `source` that is about to start at command `from`. Gives false if the
    /// run can do without.
    #[inline]
    pub fn set_out(
        &mut self,
        Source { handle, list, .. }: Source<'_>,
        from: usize,
        itinerary: &mut Itinerary,
        ground: Ground<'_>,
    ) -> bool {
        let (objects, left) = (ground.objects, list.commands().len().saturating_sub(from));
        let warmth = itinerary.advance(handle, self.round, &objects.recordings, |later| {
            self.look_at_start(later, 0, objects)
        });
        let rounds_left = match warmth {
            Warmth::Warm if left <= Self::LEAD * Self::STRIDE => return false,
            Warmth::ScoutedIn(round) => {
                Self::LEAD.saturating_sub(self.round.wrapping_sub(round) + 1)
            }
            _ if left < Self::FEW_COMMANDS => 0,
            _ => {
                self.look_at_start(list, from, objects);
                Self::LEAD
            }
        };
        (0..rounds_left).for_each(|_| self.follow(ground));
        true
    }

    #[inline(never)]
    fn look_at_start(&mut self, list: &CommandList, from: usize, objects: &Objects) {
        self.look_at(list, from, Self::LEAD * Self::STRIDE, objects);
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
        if self.lately.is_new(place(handle.as_raw(), offset / Self::STRETCH)) {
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
        take_each(&mut self.addresses, |(space, address)| {
            shadow.bytes(space).inspect(|it| it.cells.prefetch_value(it.cells.shortcut(address)));
        });
        let mut make_for = |(space, goal)| match (shadow.bytes(space), goal) {
            (Some(bytes), Goal::Cell(shortcut)) => bytes.cells.prefetch_value(shortcut),
            (Some(bytes), Goal::Address(address)) => {
                bytes.cells.prefetch_shortcut(address);
                self.addresses.push((space, address));
            }
            (None, _) => {}
        };
        take_each(&mut self.spaces, &mut make_for);
        take_each(&mut self.buffers, |(index, within)| {
            if let Some(buffer) = objects.buffers.at(index)
                && !buffer.was_fetched_in(epoch)
                && let Backing::Dense { space, offset } = buffer.backing
            {
                let address = Goal::Address(offset.wrapping_add(within));
                let goal = buffer.last_use.shortcut(within).map_or(address, Goal::Cell);
                // The shadows of a few large allocations stay in the cache.
                if objects.memories.len() < Self::MANY_ALLOCATIONS {
                    make_for((space, goal));
                } else {
                    shadow.bytes(space).into_iter().for_each(prefetch);
                    self.spaces.push((space, goal));
                }
            }
        });
        take_each(&mut self.buffer_handles, |(handle, offset)| {
            objects.buffers.prefetch_found(handle).inspect(|&at| self.buffers.push((at, offset)));
        });
    }

    #[inline(always)]
    fn follow_images(&mut self, Ground { objects, shadow, .. }: Ground<'_>) {
        take_each(&mut self.images, |index| {
            objects.images.at(index).inspect(|image| shadow.prefetch_surface(image.surface_id()));
        });
        take_each(&mut self.image_handles, |handle| {
            objects.images.prefetch_found(handle).inspect(|&at| self.images.push(at));
        });
        take_each(&mut self.views, |index| {
            if let Some(view) = objects.views.at(index) {
                objects.images.prefetch_head_at(view.image.index());
                self.images.push(view.image.index());
            }
        });
    }

    #[inline(always)]
    fn follow_sets(&mut self, Ground { objects, epoch, .. }: Ground<'_>) {
        let slots_of = |index| objects.sets.at(index).map(|set| &set.slots);
        let mut look_into = |slots: &[Slot]| {
            for slot in slots.iter().take(Self::MOST_ITEMS) {
                match *slot {
                    Slot::Empty => {}
                    Slot::Buffer(_, slice) => {
                        if self.lately.is_new(place(slice.buffer.index().into(), slice.offset)) {
                            objects.buffers.prefetch_at(slice.buffer.index());
                            self.buffers.push((slice.buffer.index(), slice.offset));
                        }
                    }
                    Slot::Image(_, view) => {
                        objects.views.prefetch_head_at(view.index());
                        self.views.push(view.index());
                    }
                }
            }
        };
        take_each(&mut self.long_sets, |index| _ = slots_of(index).inspect(|it| look_into(it)));
        take_each(&mut self.descriptors_of, |index| match slots_of(index) {
            Some(slots) if slots.spilled() => {
                slots.iter().take(Self::MOST_ITEMS).for_each(prefetch);
                self.long_sets.push(index);
            }
            Some(slots) => look_into(slots),
            None => {}
        });
        take_each(&mut self.sets, |index| {
            if let Some(set) = objects.sets.at(index).filter(|set| set.checked.get().0 != epoch) {
                prefetch(&set.slots);
                self.descriptors_of.push(index);
            }
        });
        take_each(&mut self.set_handles, |handle| {
            objects.sets.prefetch_head(handle).inspect(|&at| self.sets.push(at));
        });
    }
}
