//! Acceleration structures and traces. A structure is the bytes of its buffer.

use ash::vk;

use super::{Emitter, GroupUse, Op, StructureLevel};
use crate::base::{Access, Flags, Kind, TAGS_PER_COMMAND};
use crate::hazard::Role;
use crate::input::{AccelerationStructureBuild, AccelerationStructureData, AddressRange};
use crate::objects::Slice;

/// The builds of one call are not ordered with each other, so unlike the parts of any other
/// command, each is a step of its own.
pub fn build(out: &mut Emitter<'_>, builds: &[AccelerationStructureBuild]) {
    for (at, build) in (0..).zip(builds) {
        if (1..TAGS_PER_COMMAND).contains(&at.into()) {
            out.next_step();
        }
        let scratch = Role::Scratch(at);
        at_address(out, build.scratch, out.access(Kind::BUILD_READ, scratch).with(Flags::PROBE));
        at_address(out, build.scratch, out.access(Kind::BUILD_WRITE, scratch));
        for input in &build.inputs {
            let read = out.access(Kind::BUILD_INPUT_READ, Role::BuildInput(at));
            at_address(out, input.range, read.possible_unless(input.exact));
        }
        if let Some(records) = build.indirect {
            at_address(out, records, out.access(Kind::BUILD_INDIRECT_READ, Role::Indirect));
        }
        if build.src != vk::AccelerationStructureKHR::null() {
            // An update in place is one use of one structure.
            let read = match build.src == build.dst {
                true => out.access(Kind::BUILD_READ, Role::Destination(at)).with(Flags::PROBE),
                false => out.access(Kind::BUILD_READ, Role::Source(at)),
            };
            structure(out, build.src, read);
        }
        if build.top_level {
            out.group(GroupUse::BottomLevels { under: None, read: Kind::BUILD_READ });
        }
        let level = if build.top_level { StructureLevel::Top } else { StructureLevel::Bottom };
        let write = out.access(Kind::BUILD_WRITE, Role::Destination(at));
        make(out, build.dst, write, Some(level));
    }
}

pub fn copy(out: &mut Emitter<'_>, src: AccelerationStructureData, dst: AccelerationStructureData) {
    use AccelerationStructureData::{Serialized, Structure};
    let (source, destination) = (Role::Source(0), Role::Destination(0));
    let mut level = None;
    match src {
        Structure(handle) => {
            structure(out, handle, out.access(Kind::STRUCTURE_COPY_READ, source));
            level = Some(StructureLevel::Of(handle));
        }
        Serialized(address) => serialized(out, address, out.access(Kind::SERIALIZED_READ, source)),
    }
    match dst {
        Structure(handle) => {
            make(out, handle, out.access(Kind::STRUCTURE_COPY_WRITE, destination), level)
        }
        Serialized(address) => {
            serialized(out, address, out.access(Kind::SERIALIZED_WRITE, destination))
        }
    }
}

pub fn query(out: &mut Emitter<'_>, structures: &[vk::AccelerationStructureKHR]) {
    for (at, &handle) in (0..).zip(structures) {
        structure(out, handle, out.access(Kind::STRUCTURE_COPY_READ, Role::Source(at)));
    }
}

/// What a trace reads beside what its shaders do.
pub fn trace(out: &mut Emitter<'_>, tables: &[AddressRange; 4], indirect: Option<AddressRange>) {
    for (at, table) in (0..).zip(tables) {
        at_address(out, *table, out.access(Kind::BINDING_TABLE_READ, Role::BindingTable(at)));
    }
    if let Some(parameters) = indirect {
        at_address(out, parameters, out.access(Kind::INDIRECT_READ, Role::Indirect));
        if tables[0].address == 0 {
            out.unchecked("binding tables whose addresses an indirect trace takes from memory");
        }
    }
}

/// Ends a step with the write of a structure.
fn make(
    out: &mut Emitter<'_>,
    handle: vk::AccelerationStructureKHR,
    write: Access,
    level: Option<StructureLevel>,
) {
    let bytes = structure(out, handle, write);
    out.commit();
    if let Some((bytes, level)) = bytes.zip(level) {
        out.op(Op::Built { structure: handle, bytes, level });
    }
}

/// Only the header's size is known; the rest is as long as the header says.
fn serialized(out: &mut Emitter<'_>, address: vk::DeviceAddress, access: Access) {
    const HEADER: u64 = 2 * vk::UUID_SIZE as u64 + 3 * 8;
    at_address(out, AddressRange { address, size: HEADER }, access);
    if let Some(all) = out.objects.at_address(AddressRange { address, size: vk::WHOLE_SIZE }) {
        let rest = Slice { offset: all.offset.saturating_add(HEADER), ..all };
        out.reach().slice(&rest, access.with(Flags::POSSIBLE));
    }
}

fn structure(
    out: &mut Emitter<'_>,
    handle: vk::AccelerationStructureKHR,
    access: Access,
) -> Option<Slice> {
    let slice = out.or_bad_input(out.objects.structure(handle))?;
    out.reach().slice(&slice, access);
    Some(slice)
}

fn at_address(out: &mut Emitter<'_>, range: AddressRange, access: Access) {
    if range.address != 0
        && range.size != 0
        && let Some(slice) = out.known(out.objects.at_address(range), "device address")
    {
        out.reach().slice(&slice, access.possible_unless(range.size != vk::WHOLE_SIZE));
    }
}
