//! Acceleration structures and traces. A structure is the bytes of its buffer.

use ash::vk;

use super::{Bindings, Run, Source};
use crate::clock::Tag;
use crate::hazard::Role;
use crate::history::TAGS_PER_COMMAND;
use crate::input::{
    AccelerationStructureBuild, AccelerationStructureData, AddressRange, BindPoint,
};
use crate::objects::Slice;
use crate::shadow::{Access, Flags};
use crate::stage::Kind;

/// When a structure was built or copied into.
#[derive(Clone, Copy, Debug)]
pub struct Built {
    slice: Slice,
    top_level: bool,
    first: Tag,
    last: Tag,
}

impl Run<'_> {
    /// The builds of one call are not ordered with each other, so unlike the parts of any other
    /// command, each is checked against those before it.
    pub(super) fn build_structures(&mut self, builds: &[AccelerationStructureBuild]) {
        let first_tag = self.tag;
        for (at, build) in (0..).zip(builds) {
            self.tag = Tag(first_tag.0 + u64::from(at).min(TAGS_PER_COMMAND - 1));
            let scratch = Role::Scratch(at);
            self.at_address(
                build.scratch,
                Access { flags: Flags::PROBE, ..self.access(Kind::BUILD_READ, scratch) },
            );
            self.at_address(build.scratch, self.access(Kind::BUILD_WRITE, scratch));
            for input in &build.inputs {
                let flags = if input.exact { Flags::empty() } else { Flags::POSSIBLE };
                self.at_address(
                    input.range,
                    Access { flags, ..self.access(Kind::BUILD_INPUT_READ, Role::BuildInput(at)) },
                );
            }
            if let Some(records) = build.indirect {
                self.at_address(records, self.access(Kind::BUILD_INDIRECT_READ, Role::Indirect));
            }
            if build.src != vk::AccelerationStructureKHR::null() {
                // An update in place is one use of one structure.
                let (role, flags) = if build.src == build.dst {
                    (Role::Destination(at), Flags::PROBE)
                } else {
                    (Role::Source(at), Flags::empty())
                };
                self.structure(build.src, Access { flags, ..self.access(Kind::BUILD_READ, role) });
            }
            if build.top_level {
                self.bottom_levels(self.tag, Kind::BUILD_READ);
            }
            let dst =
                self.structure(build.dst, self.access(Kind::BUILD_WRITE, Role::Destination(at)));
            dst.inspect(|&slice| self.note_built(build.dst, slice, build.top_level));
            self.commit();
        }
    }

    pub(super) fn copy_structure(
        &mut self,
        src: AccelerationStructureData,
        dst: AccelerationStructureData,
    ) {
        use AccelerationStructureData::{Serialized, Structure};
        let mut top_level = None;
        match src {
            Structure(handle) => {
                self.structure(handle, self.access(Kind::STRUCTURE_COPY_READ, Role::Source(0)));
                top_level = self.engine.structures.get(&handle).map(|built| built.top_level);
            }
            Serialized(address) => {
                self.serialized(address, self.access(Kind::SERIALIZED_READ, Role::Source(0)))
            }
        }
        match dst {
            Structure(handle) => {
                let slice = self.structure(
                    handle,
                    self.access(Kind::STRUCTURE_COPY_WRITE, Role::Destination(0)),
                );
                slice
                    .zip(top_level)
                    .inspect(|&(slice, top_level)| self.note_built(handle, slice, top_level));
            }
            Serialized(address) => {
                self.serialized(address, self.access(Kind::SERIALIZED_WRITE, Role::Destination(0)))
            }
        }
    }

    /// Only the header's size is known; the rest is as long as the header says.
    fn serialized(&mut self, address: vk::DeviceAddress, access: Access) {
        const HEADER: u64 = 2 * vk::UUID_SIZE as u64 + 3 * 8;
        self.at_address(AddressRange { address, size: HEADER }, access);
        if let Some(all) = self.objects.at_address(AddressRange { address, size: vk::WHOLE_SIZE }) {
            let rest = Slice { offset: all.offset.saturating_add(HEADER), ..all };
            self.reach().slice(&rest, Access { flags: Flags::POSSIBLE, ..access });
        }
    }

    pub(super) fn query_structures(&mut self, structures: &[vk::AccelerationStructureKHR]) {
        for (at, &handle) in (0..).zip(structures) {
            self.structure(handle, self.access(Kind::STRUCTURE_COPY_READ, Role::Source(at)));
        }
    }

    pub(super) fn trace_rays(
        &mut self,
        tables: &[AddressRange; 4],
        indirect: Option<AddressRange>,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        for (at, table) in (0..).zip(tables) {
            self.at_address(*table, self.access(Kind::BINDING_TABLE_READ, Role::BindingTable(at)));
        }
        if let Some(parameters) = indirect {
            self.at_address(parameters, self.access(Kind::INDIRECT_READ, Role::Indirect));
            if tables[0].address == 0 {
                self.unchecked(|| {
                    "binding tables whose addresses an indirect trace takes from memory".to_owned()
                });
            }
        }
        self.dispatch(BindPoint::RayTracing, source, bindings);
    }

    /// Which bottom-level structures a top-level one holds is data; it can be any built before it.
    pub(super) fn bottom_levels_under(&mut self, top: &Slice, read: Kind) {
        let built =
            self.engine.structures.values().find(|built| built.top_level && built.slice == *top);
        if let Some(built) = built {
            self.bottom_levels(built.last, read);
        }
    }

    fn bottom_levels(&mut self, built_before: Tag, read: Kind) {
        let bottom = self
            .engine
            .structures
            .values()
            .filter(|built| !built.top_level && built.first < built_before);
        let read = self.possible(read, Role::BottomLevel);
        for slice in bottom.map(|built| built.slice).collect::<Vec<_>>() {
            self.reach().slice(&slice, read);
        }
    }

    fn note_built(&mut self, handle: vk::AccelerationStructureKHR, slice: Slice, top_level: bool) {
        let first = self.engine.structures.get(&handle).map_or(self.tag, |built| built.first);
        self.engine.structures.insert(handle, Built { slice, top_level, first, last: self.tag });
    }

    fn structure(&mut self, handle: vk::AccelerationStructureKHR, access: Access) -> Option<Slice> {
        let slice = self.objects.structure(handle).inspect_err(|&bad| self.bad_input(bad)).ok()?;
        self.reach().slice(&slice, access);
        Some(slice)
    }

    fn at_address(&mut self, range: AddressRange, mut access: Access) {
        if range.address == 0 || range.size == 0 {
            return;
        }
        if range.size == vk::WHOLE_SIZE {
            access.flags |= Flags::POSSIBLE;
        }
        if let Some(slice) = self.known(self.objects.at_address(range), "device address") {
            self.reach().slice(&slice, access);
        }
    }
}
