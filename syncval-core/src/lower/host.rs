//! The host's own reads and writes (`synchronization-host-access-types`).

use ash::vk;

use super::{Emitter, transfer};
use crate::base::{Access, Flags, Kind, Resource, ResourceId, Target, Use, overlap, sized};
use crate::hazard::Role;
use crate::input::{HostPart, MemoryRange};

/// An access to the bytes of an allocation.
pub struct MemoryUse {
    pub it: Use,
    /// If not, the app may have touched any part of them, and nothing is recorded.
    pub is_exact: bool,
}

/// Gathers what the part at index `at` of a call does to images, or gives what it does to memory.
pub fn lower(out: &mut Emitter<'_>, at: u32, part: HostPart) -> Option<MemoryUse> {
    let [read, write] =
        [Kind::HOST_READ, Kind::HOST_WRITE].map(|it| out.access(it, Role::Host(at)));
    let (image, part, access) = match part {
        HostPart::Flush(range) => return memory(out, range, write, false),
        HostPart::Invalidate(range) => return memory(out, range, read, false),
        HostPart::Read(range) => return memory(out, range, read, true),
        HostPart::Write(range) => return memory(out, range, write, true),
        HostPart::CopyImage { src, dst, region } => {
            transfer::between_images(out, [src, dst], &[region], [read.kind, write.kind]);
            return None;
        }
        HostPart::Transition(image, range) => {
            let image = out.find_image(image)?;
            out.region(image, &out.objects.barrier_region(image, &range), write);
            return None;
        }
        HostPart::CopyFromImage(image, part) => {
            (image, part, Access { role: Role::Source(at), ..read })
        }
        HostPart::CopyToImage(image, part) => {
            (image, part, Access { role: Role::Destination(at), ..write })
        }
    };
    let image = out.find_image(image)?;
    out.region(image, &image.shape.boxed(&part), access);
    None
}

fn memory(
    out: &mut Emitter<'_>,
    MemoryRange { memory, offset, size }: MemoryRange,
    mut access: Access,
    is_exact: bool,
) -> Option<MemoryUse> {
    let memories = &out.objects.memories;
    let found = memories.id(memory).and_then(|id| Some((id, memories.get(id)?)));
    let (id, memory) = out.known(found, "allocation")?;
    out.check_bounds(offset, size, memory.size, "allocation");
    // `WHOLE_SIZE` reaches to the end of the mapping.
    let mapping = memory.mapping.as_ref().filter(|_| size == vk::WHOLE_SIZE && !is_exact);
    let end = mapping.map_or(memory.size, |it| sized(it.offset, it.size).end.min(memory.size));
    let range = Some(overlap(&sized(offset, size), &(0..end))).filter(|it| !it.is_empty())?;
    access.resource = ResourceId::new(Resource::Memory(id.index()));
    access.flags |= Flags::ALIASED;
    access.flags.set(Flags::PROBE, !is_exact);
    Some(MemoryUse { it: Use::new(access, Target::new(id.space(), range)), is_exact })
}
