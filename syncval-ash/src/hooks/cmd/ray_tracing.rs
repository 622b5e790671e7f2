//! Building and copying acceleration structures, and tracing rays.

use ash::vk;
use syncval_core::input::{
    AccelerationStructureBuild, AccelerationStructureData as Data, AddressRange, BuildInput,
    ExtensionCommand, QueryOp, block_bytes,
};

use super::bind::index_bytes;
use super::queries;
use crate::dispatch::Device;
use crate::raw::array;
use crate::recording::Writer;

type Table = vk::StridedDeviceAddressRegionKHR;
type BuildInfo<'a> = vk::AccelerationStructureBuildGeometryInfoKHR<'a>;
type BuildRange = vk::AccelerationStructureBuildRangeInfoKHR;
type Geometry<'a> = vk::AccelerationStructureGeometryKHR<'a>;

command_hooks!(
    fn build(
        list: &mut Writer,
        count: u32,
        infos: *const BuildInfo<'_>,
        ranges: *const *const BuildRange,
    ) {
        inspect_builds(list, array(infos, count));
        let builds = array(infos, count).iter().zip(array(ranges, count)).map(|(info, &ranges)| {
            let ranges = array(ranges, info.geometry_count);
            let counts: Vec<_> = ranges.iter().map(|range| range.primitive_count).collect();
            let inputs = geometries(info).zip(ranges).flat_map(|(it, range)| inputs(it, range));
            described(list.device, info, &counts, inputs.collect(), None)
        });
        let builds = builds.collect();
        list.push_extension(ExtensionCommand::BuildAccelerationStructures(builds));
    }

    fn build_indirect(
        list: &mut Writer,
        count: u32,
        infos: *const BuildInfo<'_>,
        addresses: *const vk::DeviceAddress,
        strides: *const u32,
        max_counts: *const *const u32,
    ) {
        inspect_builds(list, array(infos, count));
        let records = array(addresses, count).iter().zip(array(strides, count));
        let builds = array(infos, count).iter().zip(array(max_counts, count)).zip(records);
        let builds = builds.map(|((info, &counts), (&address, &stride))| {
            // The offsets and counts are in memory, so only where each input starts is known.
            let some = BuildRange { primitive_count: 1, ..Default::default() };
            let inputs =
                geometries(info).flat_map(|it| inputs(it, &some)).map(|input| BuildInput {
                    range: AddressRange { size: vk::WHOLE_SIZE, ..input.range },
                    exact: false,
                });
            let size = span(info.geometry_count.into(), stride.into(), bytes::<BuildRange>());
            let counts = array(counts, info.geometry_count);
            described(
                list.device,
                info,
                counts,
                inputs.collect(),
                Some(AddressRange { address, size }),
            )
        });
        let builds = builds.collect();
        list.push_extension(ExtensionCommand::BuildAccelerationStructures(builds));
    }

    fn copy(list: &mut Writer, info: *const vk::CopyAccelerationStructureInfoKHR<'_>) {
        let (src, dst) = (Data::Structure((*info).src), Data::Structure((*info).dst));
        list.push_extension(ExtensionCommand::CopyAccelerationStructure { src, dst });
    }

    fn serialize(list: &mut Writer, info: *const vk::CopyAccelerationStructureToMemoryInfoKHR<'_>) {
        let (src, dst) =
            (Data::Structure((*info).src), Data::Serialized((*info).dst.device_address));
        list.push_extension(ExtensionCommand::CopyAccelerationStructure { src, dst });
    }

    fn deserialize(
        list: &mut Writer,
        info: *const vk::CopyMemoryToAccelerationStructureInfoKHR<'_>,
    ) {
        let (src, dst) =
            (Data::Serialized((*info).src.device_address), Data::Structure((*info).dst));
        list.push_extension(ExtensionCommand::CopyAccelerationStructure { src, dst });
    }

    fn write_properties(
        list: &mut Writer,
        count: u32,
        structures: *const vk::AccelerationStructureKHR,
        _ty: vk::QueryType,
        pool: vk::QueryPool,
        first: u32,
    ) {
        queries::push(list, QueryOp::Write, pool, first, count);
        let structures = array(structures, count).into();
        list.push_extension(ExtensionCommand::WriteAccelerationStructureProperties(structures));
    }

    fn trace(
        list: &mut Writer,
        generation: *const Table,
        miss: *const Table,
        hit: *const Table,
        callable: *const Table,
        _width: u32,
        _height: u32,
        _depth: u32,
    ) {
        let tables = tables([generation, miss, hit, callable]);
        list.push_extension(ExtensionCommand::TraceRays { tables, indirect: None });
    }

    fn trace_indirect(
        list: &mut Writer,
        generation: *const Table,
        miss: *const Table,
        hit: *const Table,
        callable: *const Table,
        address: vk::DeviceAddress,
    ) {
        let tables = tables([generation, miss, hit, callable]);
        let indirect =
            Some(AddressRange { address, size: bytes::<vk::TraceRaysIndirectCommandKHR>() });
        list.push_extension(ExtensionCommand::TraceRays { tables, indirect });
    }

    fn trace_indirect2(list: &mut Writer, address: vk::DeviceAddress) {
        // The padding after the last field is not read.
        let size =
            std::mem::offset_of!(vk::TraceRaysIndirectCommand2KHR, depth) as u64 + bytes::<u32>();
        let indirect = Some(AddressRange { address, size });
        list.push_extension(ExtensionCommand::TraceRays { tables: Default::default(), indirect });
    }
);

const fn bytes<T>() -> u64 {
    size_of::<T>() as u64
}

/// From the start of the first of `count` items, a stride apart, to the end of the last.
fn span(count: u64, stride: u64, item: u64) -> u64 {
    count.checked_sub(1).map_or(0, |gaps| gaps.saturating_mul(stride).saturating_add(item))
}

unsafe fn tables(given: [*const Table; 4]) -> [AddressRange; 4] {
    // SAFETY: the regions are valid.
    let given = given.map(|table| unsafe { table.as_ref() }.copied().unwrap_or_default());
    given.map(|table| AddressRange { address: table.device_address, size: table.size })
}

unsafe fn geometries<'a>(info: &BuildInfo<'a>) -> impl Iterator<Item = &'a Geometry<'a>> + use<'a> {
    // SAFETY: one of the two arrays is valid, and the other is null.
    unsafe {
        let pointers = array(info.pp_geometries, info.geometry_count);
        let pointed_to = pointers.iter().filter_map(|geometry| geometry.as_ref());
        array(info.p_geometries, info.geometry_count).iter().chain(pointed_to)
    }
}

unsafe fn inspect_builds(list: &mut Writer<'_>, infos: &[BuildInfo<'_>]) {
    // SAFETY: the infos are valid, and a geometry's type says which member is set.
    unsafe {
        for geometry in list.inspected(infos).iter().flat_map(|info| geometries(info)) {
            list.inspect(geometry.p_next);
            if geometry.geometry_type == vk::GeometryTypeKHR::TRIANGLES {
                list.inspect(geometry.geometry.triangles.p_next);
            }
        }
    }
}

unsafe fn described(
    device: &Device,
    info: &BuildInfo<'_>,
    counts: &[u32],
    inputs: Vec<BuildInput>,
    indirect: Option<AddressRange>,
) -> AccelerationStructureBuild {
    let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
    // SAFETY: the type is that of the name, and there is a count for each geometry. A build on the
    // device is given device addresses.
    let address = unsafe {
        let get: Option<vk::PFN_vkGetAccelerationStructureBuildSizesKHR> =
            device.query(&[c"vkGetAccelerationStructureBuildSizesKHR"]);
        if let Some(get) = get.filter(|_| counts.len() == info.geometry_count as usize) {
            let on_device = vk::AccelerationStructureBuildTypeKHR::DEVICE;
            get(device.handle, on_device, info, counts.as_ptr(), &mut sizes);
        }
        info.scratch_data.device_address
    };
    let (src, size) = match info.mode {
        vk::BuildAccelerationStructureModeKHR::UPDATE => {
            (info.src_acceleration_structure, sizes.update_scratch_size)
        }
        _ => (vk::AccelerationStructureKHR::null(), sizes.build_scratch_size),
    };
    AccelerationStructureBuild {
        src,
        dst: info.dst_acceleration_structure,
        top_level: info.ty == vk::AccelerationStructureTypeKHR::TOP_LEVEL,
        scratch: AddressRange { address, size },
        inputs,
        indirect,
    }
}

/// What the build reads of one geometry.
unsafe fn inputs(geometry: &Geometry<'_>, range: &BuildRange) -> Vec<BuildInput> {
    let (count, offset) = (u64::from(range.primitive_count), u64::from(range.primitive_offset));
    let mut inputs = Vec::new();
    let mut read = |base: vk::DeviceOrHostAddressConstKHR, offset: u64, size, exact| {
        // SAFETY: a build on the device is given device addresses.
        let base = unsafe { base.device_address };
        if base != 0 && count != 0 {
            let range = AddressRange { address: base.wrapping_add(offset), size };
            inputs.push(BuildInput { range, exact });
        }
    };
    match geometry.geometry_type {
        vk::GeometryTypeKHR::TRIANGLES => {
            // SAFETY: the type says which member is set.
            let triangles = unsafe { &geometry.geometry.triangles };
            let stride = triangles.vertex_stride;
            let vertices = |count| span(count, stride, block_bytes(triangles.vertex_format));
            let first = stride.wrapping_mul(range.first_vertex.into());
            if triangles.index_type == vk::IndexType::NONE_KHR {
                read(triangles.vertex_data, offset.wrapping_add(first), vertices(3 * count), true);
            } else {
                let reachable =
                    (u64::from(triangles.max_vertex) + 1).saturating_sub(range.first_vertex.into());
                read(triangles.vertex_data, first, vertices(reachable), false);
                let size = 3 * count * u64::from(index_bytes(triangles.index_type));
                read(triangles.index_data, offset, size, true);
            }
            let offset = range.transform_offset.into();
            read(triangles.transform_data, offset, bytes::<vk::TransformMatrixKHR>(), true);
        }
        vk::GeometryTypeKHR::AABBS => {
            // SAFETY: the type says which member is set.
            let boxes = unsafe { &geometry.geometry.aabbs };
            read(
                boxes.data,
                offset,
                span(count, boxes.stride, bytes::<vk::AabbPositionsKHR>()),
                true,
            );
        }
        vk::GeometryTypeKHR::INSTANCES => {
            // SAFETY: the type says which member is set.
            let instances = unsafe { &geometry.geometry.instances };
            let each = match instances.array_of_pointers {
                vk::FALSE => bytes::<vk::AccelerationStructureInstanceKHR>(),
                _ => bytes::<vk::DeviceAddress>(),
            };
            read(instances.data, offset, count * each, true);
        }
        _ => {}
    }
    inputs
}
