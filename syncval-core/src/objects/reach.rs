//! From a part of a resource to the shadow memory that an access to it reaches.
//!
//! Buffers and linear images share their allocation's cells, so they alias to the byte for free.
//! An optimal image has a shadow of its own; where it overlaps another resource, an access to
//! either also *probes* the other's shadow, since any overlap may hit all of the image.

use std::ops::Range;

use super::{Backing, Binding, Buffer, Image, Objects, Region, ResourceId, Rows, Slice, sized};
use crate::clock::Tag;
use crate::range_map::{encloses, overlap};
use crate::shadow::{
    Access, Area, BytesId, Components, Flags, Order, Shadow, SurfaceId, Target, Texels, Uses,
};
use crate::stage::Kind;

/// Gathers the uses of one command.
pub struct Reach<'a> {
    pub objects: &'a Objects,
    pub shadow: &'a Shadow,
    pub uses: &'a mut Uses,
    /// A barrier reaches an alias only if it spans all that the two share.
    pub for_barrier: bool,
}

impl Reach<'_> {
    #[inline(always)]
    pub fn push(&mut self, access: Access, target: Target, horizon: Tag) {
        let shortcut = self.shadow.shortcut_to(&target);
        self.uses.push(access, target, horizon, shortcut);
    }

    #[inline(always)]
    pub fn slice(&mut self, slice: &Slice, access: Access) {
        if let Some(buffer) = self.objects.buffers.get(slice.buffer) {
            self.buffer(buffer, slice.range(), access);
        }
    }

    /// What lies past the buffer's end is left out.
    #[inline(always)]
    pub fn buffer(&mut self, buffer: &Buffer, range: Range<u64>, access: Access) {
        let range = range.start..range.end.min(buffer.size);
        // Each arm builds its own, so that the usual one never goes through the stack.
        let own = || Access { resource: buffer.id, ..access };
        match buffer.backing {
            Backing::Dense { space, offset } if !buffer.aliased && !range.is_empty() => {
                let bytes = offset + range.start..offset + range.end;
                let look_up = || self.shadow.shortcut_at(space, bytes.start);
                let shortcut = buffer.last_use.shortcut_or(range.start, look_up);
                self.uses.push(own(), Target::Bytes { space, range: bytes }, Tag::START, shortcut);
            }
            _ => Reach { uses: self.uses, ..*self }.unusual_buffer(buffer, range, own()),
        }
    }

    #[inline(never)]
    fn unusual_buffer(&mut self, buffer: &Buffer, range: Range<u64>, access: Access) {
        match &buffer.backing {
            _ if range.is_empty() => {}
            Backing::Unbound => {}
            &Backing::Dense { space, offset } => {
                let range = offset + range.start..offset + range.end;
                self.shared_bytes(space, range, sized(offset, buffer.size), access);
            }
            Backing::Sparse(pages) => {
                for (part, page) in pages.bound.within(range.clone()) {
                    if let Some((memory, shift)) = *page
                        && self.objects.memories.get(memory).is_some()
                        && let range = sized(part.start.wrapping_add(shift), part.end - part.start)
                        && !range.is_empty()
                    {
                        self.shared_bytes(BytesId(memory.index()), range.clone(), range, access);
                    }
                }
                self.page_lookup(
                    access,
                    Target::Bytes { space: BytesId(pages.table.index()), range },
                );
            }
        }
    }

    fn page_lookup(&mut self, access: Access, table: Target) {
        if !self.for_barrier {
            let mut flags = access.flags & Flags::POSSIBLE;
            // A read that has no stage could not be followed through the barrier that makes it.
            flags.set(Flags::PROBE, access.kind.is_stageless());
            let lookup = Access { kind: Kind::PAGE_LOOKUP, flags, order: Order::None, ..access };
            self.push(lookup, table, Tag::START);
        }
    }

    /// Bytes that optimal images may share. `bound` is all that the resource is bound to there.
    pub fn shared_bytes(
        &mut self,
        space: BytesId,
        range: Range<u64>,
        bound: Range<u64>,
        mut access: Access,
    ) {
        let objects = self.objects;
        for other in objects.occupants(space, range.clone()) {
            let Some(image) = objects.optimal_image(other) else { continue };
            for binding in image.bindings.iter().filter(|binding| binding.space == space) {
                let shared = overlap(&binding.padded, &range);
                let spanned = encloses(&range, &overlap(&binding.padded, &bound));
                if !shared.is_empty() && (spanned || !self.for_barrier) {
                    self.probe_image(image, binding, shared, access);
                    access.flags |= Flags::ALIASED;
                }
            }
        }
        self.push(access, Target::Bytes { space, range }, Tag::START);
    }

    fn probe_image(
        &mut self,
        image: &Image,
        binding: &Binding,
        shared: Range<u64>,
        access: Access,
    ) {
        let (_, horizon) = self.shadow.overwritten(binding.space, shared, image.surface_id());
        image.shape.runs(&Region { planes: binding.planes, ..image.shape.whole() }, |run, area| {
            self.push(probe(access), Target::Texels(image.texels(run, area)), horizon);
        });
    }

    #[inline(always)]
    pub fn image(&mut self, image: &Image, region: &Region, access: Access) {
        match image.shape.area_of_all(region).filter(|_| image.is_plain()) {
            Some(area) => self.plain_image(image, area, access),
            None => self.part_of_image(image, region, Access { resource: image.id, ..access }),
        }
    }

    /// The same area of every subresource of an image that [is plain](Image::is_plain).
    #[inline(always)]
    pub fn plain_image(&mut self, image: &Image, area: Option<Area>, access: Access) {
        self.texels(image.id, image.texels(0..image.shape.total(), area), access);
    }

    /// Texels that are known to reach no other shadow.
    #[inline(always)]
    pub fn texels(&mut self, resource: ResourceId, texels: Texels, access: Access) {
        self.push(Access { resource, ..access }, Target::Texels(texels), Tag::START);
    }

    #[inline(never)]
    fn part_of_image(&mut self, image: &Image, region: &Region, mut access: Access) {
        if !image.linear.is_empty() {
            return self.linear_image(image, region, access);
        }
        let mut horizon = Tag::START;
        if image.aliased && !access.flags.contains(Flags::SPILL) {
            horizon = self.probe_aliases(image, region, access);
            access.flags |= Flags::ALIASED;
        }
        let (surface, total) = (image.surface_id(), image.shape.total());
        image.shape.runs(region, |run, area| {
            if let Some(table) = image.page_table {
                let surface = SurfaceId(table.index());
                self.page_lookup(
                    access,
                    Target::Texels(Texels { surface, run: run.clone(), total, area }),
                );
            }
            self.push(access, Target::Texels(Texels { surface, run, total, area }), horizon);
        });
    }

    /// Returns the tag at which another resource last overwrote any of the image.
    #[cold]
    fn probe_aliases(&mut self, image: &Image, region: &Region, access: Access) -> Tag {
        let objects = self.objects;
        let mut overwritten = Tag::START;
        if self.for_barrier && !image.shape.is_whole(region) {
            return overwritten;
        }
        for binding in image.bindings.iter().filter(|binding| binding.planes.meets(region.planes)) {
            let (space, range) = (binding.space, binding.padded.clone());
            let (some, _) =
                self.shadow.overwritten(space, binding.range.clone(), image.surface_id());
            overwritten = overwritten.max(some);
            self.push(probe(access), Target::Bytes { space, range }, Tag::START);
            let others = objects.occupants(space, binding.range.clone());
            let others = others.into_iter().filter_map(|other| objects.optimal_image(other));
            for other in others.filter(|other| other.surface != image.surface) {
                for theirs in other.bindings.iter().filter(|theirs| theirs.space == space) {
                    let shared = overlap(&binding.range, &theirs.range);
                    if !shared.is_empty() {
                        self.probe_image(other, theirs, shared, access);
                    }
                }
            }
        }
        overwritten
    }

    fn linear_image(&mut self, image: &Image, region: &Region, mut access: Access) {
        // Bytes have no room for what a store may spill.
        if access.flags.contains(Flags::SPILL) {
            access.flags |= Flags::PROBE;
        }
        let shape = &image.shape;
        let [block_width, block_height, _] = shape.block_extent();
        shape.levels(region, |plane, mip, layers, area| {
            let level = image.linear.iter().find(|level| (level.plane, level.mip) == (plane, mip));
            let (Some(level), Some(block_bytes)) = (level, shape.block_bytes(plane)) else {
                return;
            };
            let size = shape.size_of(plane, mip);
            let rect = area.map_or(crate::shadow::Rect::of_size(size), |area| area.rect);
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
                if image.aliased {
                    self.shared_bytes(level.space, range.clone(), range, access);
                } else {
                    self.push(access, Target::Bytes { space: level.space, range }, Tag::START);
                }
            });
        });
    }
}

/// Another resource lays the bytes out in its own way, so components do not carry over.
fn probe(access: Access) -> Access {
    let flags = access.flags | Flags::PROBE;
    Access { flags, components: Components::ALL, ..access }
}

pub fn whole_surface(image: &Image) -> Target {
    Target::Texels(image.texels(0..image.shape.total(), None))
}
