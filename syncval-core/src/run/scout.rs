//! Going ahead of a run, to fetch the memory that its next commands will need.
//!
//! From a handle to a cell is a chain of up to six loads. Once a frame's resources outgrow the
//! cache, each of them waits for main memory, and that costs more than all the checking. The scout
//! follows many such chains at once, one link each round, so the waits overlap with one another and
//! with the work. It changes nothing, and a wrong guess costs only time.

use ash::vk;

use crate::input::{BarrierTarget, Command, CommandList, Recorded};
use crate::objects::{Backing, Epoch, Objects, Slot};
use crate::prefetch::prefetch;
use crate::shadow::{BytesId, Shadow};

/// Each list holds what has been asked for, and is to be read in the next round.
#[derive(Debug, Default)]
pub struct Scout {
    set_handles: Vec<vk::DescriptorSet>,
    sets: Vec<u32>,
    descriptors_of: Vec<u32>,
    views: Vec<u32>,
    image_handles: Vec<vk::Image>,
    images: Vec<u32>,
    /// Each with the offset at which it will be touched.
    buffer_handles: Vec<(vk::Buffer, u64)>,
    buffers: Vec<(u32, u64)>,
    addresses: Vec<(BytesId, u64)>,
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

    /// With less than this, all stays in the cache.
    pub fn is_wanted(objects: &Objects, shadow: &Shadow) -> bool {
        objects.buffers.len() + objects.images.len() + shadow.len() > 4096
    }

    /// Gets ahead of a run that is about to start at command `from`.
    pub fn set_out(
        &mut self,
        list: &CommandList,
        from: usize,
        Ground { objects, shadow, epoch }: Ground<'_>,
    ) {
        self.look_at(list, from, Self::LEAD * Self::STRIDE, objects);
        (0..Self::LEAD).for_each(|_| self.follow(Ground { objects, shadow, epoch }));
    }

    /// One round, with the run at command `at`.
    #[inline(never)]
    pub fn keep_ahead(
        &mut self,
        list: &CommandList,
        at: usize,
        Ground { objects, shadow, epoch }: Ground<'_>,
    ) {
        self.follow(Ground { objects, shadow, epoch });
        self.look_at(list, at + Self::LEAD * Self::STRIDE, Self::STRIDE, objects);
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
        objects.buffers.prefetch_handle(handle);
        self.buffer_handles.push((handle, offset));
    }

    #[inline(always)]
    fn image(&mut self, handle: vk::Image, objects: &Objects) {
        objects.images.prefetch_handle(handle);
        self.image_handles.push(handle);
    }

    /// Takes each chain one link further. The last links come first, or one would take several.
    fn follow(&mut self, Ground { objects, shadow, epoch }: Ground<'_>) {
        each(&mut self.addresses, |(space, address)| {
            shadow.bytes(space)?.cells.prefetch_value(address);
            Some(())
        });
        each(&mut self.buffers, |(index, within)| {
            let buffer = objects.buffers.at(index).filter(|it| it.fetched.get().0 != epoch)?;
            let Backing::Dense { space, offset } = buffer.backing else { return None };
            let address = offset.wrapping_add(within);
            shadow.bytes(space)?.cells.prefetch_shortcut(address);
            Some(self.addresses.push((space, address)))
        });
        each(&mut self.buffer_handles, |(handle, offset)| {
            let index = objects.buffers.index_of(handle)?;
            objects.buffers.prefetch_at(index);
            Some(self.buffers.push((index, offset)))
        });

        each(&mut self.images, |index| {
            Some(shadow.prefetch_surface(objects.images.at(index)?.surface_id()))
        });
        let mut image = |index| {
            objects.images.prefetch_at(index);
            Some(self.images.push(index))
        };
        each(&mut self.image_handles, |handle| image(objects.images.index_of(handle)?));
        each(&mut self.views, |index| image(objects.views.at(index)?.image.index()));

        each(&mut self.descriptors_of, |index| {
            for slot in objects.sets.at(index)?.slots.iter().take(Self::MOST_ITEMS) {
                match *slot {
                    Slot::Empty => {}
                    Slot::Buffer(_, slice) => {
                        objects.buffers.prefetch_at(slice.buffer.index());
                        self.buffers.push((slice.buffer.index(), slice.offset));
                    }
                    Slot::Image(_, view) => {
                        objects.views.prefetch_at(view.index());
                        self.views.push(view.index());
                    }
                }
            }
            Some(())
        });
        each(&mut self.sets, |index| {
            let set = objects.sets.at(index).filter(|set| set.checked.get().0 != epoch)?;
            set.slots.iter().take(Self::MOST_ITEMS).for_each(prefetch);
            Some(self.descriptors_of.push(index))
        });
        each(&mut self.set_handles, |handle| {
            let index = objects.sets.index_of(handle)?;
            objects.sets.prefetch_at(index);
            Some(self.sets.push(index))
        });
    }
}

/// Empties `leads` into `follow`, which gives `None` where a chain breaks off.
#[inline(always)]
fn each<T: Copy>(leads: &mut Vec<T>, mut follow: impl FnMut(T) -> Option<()>) {
    leads.iter().for_each(|&lead| _ = follow(lead));
    leads.clear();
}
