//! Races between the invocations of one command.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxBuildHasher;
use syncval_races::{Race, judge};
use syncval_spirv::footprint::Descriptor;
use syncval_spirv::races::{Bound, Memory, Reached, Recording, Side};

use super::Observed;
use super::images::shown;
use crate::base::{Access, Flags, ResourceId, counted, overlap};
use crate::hazard::{ResourceRange, Role};
use crate::lower::{Op, Racer, ShaderRaces};
use crate::objects::{Backing, Buffer, Slot, StageKinds};

impl Observed<'_, '_> {
    pub(super) fn races(&mut self, recording: &Arc<Recording>) {
        let program = recording.program();
        let Some(kinds) = StageKinds::of(program.stage()) else { return };
        let mut bound = BoundMemory { observed: self, kinds };
        let Some(decoded) = recording.decode(&mut bound) else {
            return self.out.unchecked("races inside a dispatch whose log was overwritten");
        };
        let locate = |race: Race| {
            let [a, b] = decoded.sides(race.events)?.map(|side| bound.racer(side));
            Some((race, [a?, b?]))
        };
        let races: Vec<_> = judge(decoded.log()).into_iter().filter_map(locate).collect();
        if !races.is_empty() {
            self.out.op(Op::ShaderRaces(Box::new(ShaderRaces { decoded, races })));
        }
    }
}

struct BoundMemory<'a, 'b, 'o> {
    observed: &'a mut Observed<'b, 'o>,
    kinds: StageKinds,
}

/// Buffers that share an allocation meet in it.
fn bytes_of(buffer: &Buffer, range: Range<u64>, texel_bytes: u32) -> Bound {
    let (memory, offset) = match buffer.backing {
        Backing::Dense { space, offset } => (FxBuildHasher.hash_one(space), offset),
        Backing::Unbound | Backing::Sparse(_) => (FxBuildHasher.hash_one(("alone", buffer.id)), 0),
    };
    let Range { start, end } = overlap(&range, &(0..buffer.size));
    let range = start.saturating_add(offset)..end.saturating_add(offset);
    Bound::Bytes { memory, range, texel_bytes }
}

impl Memory for BoundMemory<'_, '_, '_> {
    fn descriptor(&mut self, descriptor: Descriptor) -> Option<Bound> {
        let objects = self.observed.out.objects;
        match self.observed.slot(descriptor, self.kinds) {
            Slot::Empty => None,
            Slot::Buffer(_, slice, texel_bytes) => {
                let texel_bytes = texel_bytes.map_or(0, |size| size.get().into());
                Some(bytes_of(objects.buffers.get(slice.buffer)?, slice.range(), texel_bytes))
            }
            Slot::Image(class, view) => {
                let (view, image) = objects.view_and_image(view)?;
                let shown = shown(view, image, class);
                let (plane, mip) = (shown.planes.first(), shown.mips.start);
                let [width, height] = image.shape.size_of(plane, mip);
                Some(Bound::Texels {
                    level: FxBuildHasher.hash_one((image.id, plane, mip)),
                    size: [width.div_ceil(view.scale[0]), height.div_ceil(view.scale[1])],
                    layers: shown.layers,
                })
            }
        }
    }

    fn address(&mut self, address: u64) -> Option<(Bound, u64)> {
        let buffer = self.observed.out.objects.buffer_at(address)?;
        Some((bytes_of(buffer, 0..buffer.size, 0), buffer.address))
    }
}

impl BoundMemory<'_, '_, '_> {
    /// One side of a race, in terms of the app's objects.
    fn racer(&mut self, side: Side) -> Option<Racer> {
        let (role, resource, range) = match side.reached.clone() {
            Reached::Workgroup(bytes) => {
                (Role::Workgroup, ResourceId::NONE, ResourceRange::Bytes(bytes))
            }
            Reached::Addresses(Range { start, end }) => {
                let buffer = self.observed.out.objects.buffer_at(start)?;
                let bytes = start - buffer.address..end - buffer.address;
                (Role::Address, buffer.id, ResourceRange::Bytes(bytes))
            }
            Reached::Bytes(at, bytes) => self.through(at, bytes, [0; 2])?,
            Reached::Texel(at, [x, y, z]) => {
                self.through(at, x.into()..u64::from(x) + 1, [y, z])?
            }
            _ => return None,
        };
        let writes = side.site.access?.writes();
        let kind = if writes { self.kinds.store } else { self.kinds.load };
        let access = self.observed.out.step.access(kind, role).with(Flags::OBSERVED);
        Some(Racer { access: Access { resource, ..access }, range, side })
    }

    /// For some bytes or texels in one row of what a descriptor refers to.
    fn through(
        &mut self,
        at: Descriptor,
        part: Range<u64>,
        [row, layer]: [u32; 2],
    ) -> Option<(Role, ResourceId, ResourceRange)> {
        let objects = self.observed.out.objects;
        let role = Role::Descriptor { set: at.set, binding: at.binding, element: at.element };
        match self.observed.slot(at, self.kinds) {
            Slot::Empty => None,
            Slot::Buffer(_, slice, texel_bytes) => {
                let unit = texel_bytes.map_or(1, |size| size.get().into());
                let [start, end] = [part.start, part.end].map(|at| slice.offset + at * unit);
                Some((
                    role,
                    objects.buffers.get(slice.buffer)?.id,
                    ResourceRange::Bytes(start..end),
                ))
            }
            Slot::Image(class, view) => {
                let (view, image) = objects.view_and_image(view)?;
                let shown = shown(view, image, class);
                let offset = vk::Offset2D { x: part.start as i32, y: row as i32 };
                let area = vk::Rect2D { offset, extent: vk::Extent2D { width: 1, height: 1 } };
                let (mips, layers) =
                    (counted(shown.mips.start, 1), counted(shown.layers.start + layer, 1));
                let aspects = image.shape.aspect_of(shown.planes.first());
                Some((role, image.id, ResourceRange::image(aspects, mips, layers, Some(area))))
            }
        }
    }
}
