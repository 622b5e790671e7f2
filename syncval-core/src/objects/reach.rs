//! From a part of a resource to the memory that an access to it reaches.
//!
//! Buffers and linear images share their allocation's space, so they alias to the byte for free. An
//! optimal image has a space of its own. Where it overlaps another resource, an access to either
//! is flagged [`ALIASED`](Flags::ALIASED).

use std::ops::Range;

use ash::vk;

use super::{Backing, Buffer, Image, Objects, Region, Rows, Slice};
use crate::base::{Access, Flags, Kind, Order, Rect, Target, Use, sized};
use crate::input::BarrierTarget;

/// Adds to a list of uses.
pub struct Reach<'a> {
    objects: &'a Objects,
    uses: &'a mut Vec<Use>,
    /// A barrier looks up no sparse page, and reaches an image's aliases only if it spans the image.
    for_barrier: bool,
}

impl<'a> Reach<'a> {
    pub fn new(objects: &'a Objects, uses: &'a mut Vec<Use>) -> Self {
        Self { objects, uses, for_barrier: false }
    }

    /// The memory that a buffer or image barrier covers.
    pub fn barrier(mut self, target: &BarrierTarget) {
        self.for_barrier = true;
        let (objects, any) = (self.objects, Access::placeholder());
        match *target {
            BarrierTarget::Global => {}
            BarrierTarget::Buffer { buffer, offset, size, .. } => {
                if let Some(buffer) = objects.buffers.find(buffer) {
                    self.buffer(buffer, sized(offset, size), any);
                }
            }
            BarrierTarget::Image { image, ref range, .. } => {
                if let Some(image) = objects.images.find(image) {
                    self.image(image, &objects.barrier_region(image, range), any);
                }
            }
        }
    }

    fn push(&mut self, access: Access, target: Target) {
        self.uses.push(Use::new(access, target));
    }

    pub fn slice(&mut self, slice: &Slice, access: Access) {
        if let Some(buffer) = self.objects.buffers.get(slice.buffer) {
            self.buffer(buffer, slice.range(), access);
        }
    }

    /// What lies past the buffer's end is left out.
    pub fn buffer(&mut self, buffer: &Buffer, range: Range<u64>, mut access: Access) {
        let range = range.start..range.end.min(buffer.size);
        access.resource = buffer.id;
        match &buffer.backing {
            _ if range.is_empty() => {}
            Backing::Unbound => {}
            &Backing::Dense { space, offset } => {
                access.flags.set(Flags::ALIASED, buffer.aliased);
                self.push(access, Target::new(space, offset + range.start..offset + range.end));
            }
            Backing::Sparse(pages) => {
                for (part, page) in pages.bound.within(range.clone()) {
                    if let Some((memory, shift)) = *page
                        && self.objects.memories.get(memory).is_some()
                        && let range = sized(part.start.wrapping_add(shift), part.end - part.start)
                        && !range.is_empty()
                    {
                        self.push(access.with(Flags::ALIASED), Target::new(memory.space(), range));
                    }
                }
                self.page_lookup(access, Target::new(pages.table.space(), range));
            }
        }
    }

    fn page_lookup(&mut self, access: Access, table: Target) {
        if !self.for_barrier {
            let mut flags = access.flags & (Flags::POSSIBLE | Flags::OBSERVED | Flags::COARSE);
            // A read that has no stage could not be followed through the barrier that makes it.
            flags.set(Flags::PROBE, access.kind.is_stageless());
            self.push(
                Access { kind: Kind::PAGE_LOOKUP, flags, order: Order::None, ..access },
                table,
            );
        }
    }

    pub fn image(&mut self, image: &Image, region: &Region, mut access: Access) {
        access.resource = image.id;
        if !image.linear.is_empty() {
            return self.linear_image(image, region, access);
        }
        let reaches_aliases = image.aliased
            && !access.flags.contains(Flags::SPILL)
            && (!self.for_barrier || image.shape.is_whole(region));
        access.flags.set(Flags::ALIASED, reaches_aliases);
        image.shape.runs(region, |run, area| {
            if let Some(table) = image.page_table {
                self.page_lookup(access, Target::texels(table.space(), run.clone(), area));
            }
            self.push(access, Target::texels(image.surface.space(), run, area));
        });
    }

    fn linear_image(&mut self, image: &Image, region: &Region, mut access: Access) {
        // Bytes have no room for what a store may spill.
        if access.flags.contains(Flags::SPILL) {
            access.flags |= Flags::PROBE;
        }
        access.flags.set(Flags::ALIASED, image.aliased);
        let shape = &image.shape;
        let [block_width, block_height, _] = shape.block_extent();
        shape.levels(region, |plane, mip, layers, area| {
            let level = image.linear.iter().find(|level| (level.plane, level.mip) == (plane, mip));
            let (Some(level), Some(block_bytes)) = (level, shape.block_bytes(plane)) else {
                return;
            };
            let size = shape.size_of(plane, mip);
            let rect = area.map_or(Rect::of_size(size), |area| area.rect);
            let blocks = |from: u32, to: u32, side: u32| {
                u64::from(from / side)..u64::from(to.div_ceil(side))
            };
            let (columns, rows) =
                (blocks(rect.x0, rect.x1, block_width), blocks(rect.y0, rect.y1, block_height));
            let steps = [
                (columns.start, block_bytes),
                (rows.start, level.row_pitch),
                (layers.start.into(), level.layer_pitch),
            ];
            let skipped = |start: u64, (count, pitch): (u64, u64)| {
                start.saturating_add(count.saturating_mul(pitch))
            };
            // A whole row takes its padding along, so that whole rows join into one range.
            let whole_rows = (rect.x0, rect.x1) == (0, size[0]);
            let row_bytes = (columns.end - columns.start) * block_bytes;
            let rows = Rows {
                start: steps.into_iter().fold(level.bytes.start, skipped),
                row_bytes: if whole_rows { row_bytes.max(level.row_pitch) } else { row_bytes },
                rows: (rows.end - rows.start, level.row_pitch),
                slices: (layers.len() as u64, level.layer_pitch),
            };
            rows.ranges(level.bytes.end, |range| {
                self.push(access, Target::new(level.space, range))
            });
        });
    }
}

impl Objects {
    /// The part of an image that a barrier on `range` covers.
    pub fn barrier_region(&self, image: &Image, range: &vk::ImageSubresourceRange) -> Region {
        let mut region =
            image.shape.subresources(range, image.shape.is_3d && self.transitions_slices(image));
        if image.shape.is_depth_and_stencil() && !self.device.separate_depth_stencil_layouts {
            region.planes = image.shape.all_planes();
        }
        region
    }

    /// Whether a layer range picks the slices of a 3D image that a transition covers.
    pub fn transitions_slices(&self, image: &Image) -> bool {
        self.device.maintenance9
            && image.info.flags.contains(vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE)
    }
}
