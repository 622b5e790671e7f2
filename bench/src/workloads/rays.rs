//! Traces through one top-level acceleration structure over many bottom-level ones.

use ash::khr::{acceleration_structure, ray_tracing_pipeline};
use ash::vk::{self, AccelerationStructureTypeKHR as Level, DescriptorType as Type};

use super::{Ready, each_frame, scatter};
use crate::gpu::{Descriptor, Gpu, SetLayout, Use, call};

/// Each frame builds one bottom-level structure in a hundred again, then the top one, and traces.
pub fn bottom_levels(gpu: &'static Gpu, count: usize) -> Ready {
    let structures = gpu.extension(acceleration_structure::Device::new);
    let triangle = triangle(gpu);
    let bottoms: Vec<_> = (0..count)
        .map(|_| Structure::new(gpu, &structures, Level::BOTTOM_LEVEL, triangle, 1))
        .collect();
    let instances = instances(gpu, &structures, &bottoms);
    let top = Structure::new(gpu, &structures, Level::TOP_LEVEL, instances, count as u32);
    gpu.run_in_batches(count, |cb, index| bottoms[index].build(&structures, cb));
    let trace = tracer(gpu, top.handle);

    let mut moved = (0..).map(move |step| scatter(step, count));
    each_frame(gpu, move |cb, _| {
        gpu.barrier(cb, Use::BUILD.or(Use::TRACE), Use::BUILD);
        moved.by_ref().take(count / 100).for_each(|index| bottoms[index].build(&structures, cb));
        gpu.barrier(cb, Use::BUILD, Use::BUILD);
        top.build(&structures, cb);
        gpu.barrier(cb, Use::BUILD, Use::TRACE);
        for _ in 0..count / 50 {
            trace(cb);
            gpu.barrier(cb, Use::TRACE, Use::TRACE);
        }
    })
}

type Geometry = vk::AccelerationStructureGeometryKHR<'static>;

/// An acceleration structure, with all that its build takes.
struct Structure {
    handle: vk::AccelerationStructureKHR,
    level: Level,
    geometry: [Geometry; 1],
    primitives: u32,
    scratch: vk::DeviceAddress,
}

impl Structure {
    fn new(
        gpu: &Gpu,
        structures: &acceleration_structure::Device,
        level: Level,
        geometry: Geometry,
        primitives: u32,
    ) -> Self {
        let geometry = [geometry];
        let build = vk::AccelerationStructureBuildGeometryInfoKHR::default()
            .ty(level)
            .geometries(&geometry);
        let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
        let on_device = vk::AccelerationStructureBuildTypeKHR::DEVICE;
        // SAFETY: the structure gets a buffer of the size that the driver asks for.
        let handle = unsafe {
            structures.get_acceleration_structure_build_sizes(
                on_device,
                &build,
                &[primitives],
                &mut sizes,
            );
            let size = sizes.acceleration_structure_size;
            let info = vk::AccelerationStructureCreateInfoKHR::default().ty(level).size(size);
            structures.create_acceleration_structure(&info.buffer(gpu.buffer(size)), None).unwrap()
        };
        let scratch = gpu.address(gpu.buffer(sizes.build_scratch_size));
        Self { handle, level, geometry, primitives, scratch }
    }

    fn build(&self, structures: &acceleration_structure::Device, cb: vk::CommandBuffer) {
        let info = vk::AccelerationStructureBuildGeometryInfoKHR::default()
            .ty(self.level)
            .geometries(&self.geometry)
            .dst_acceleration_structure(self.handle)
            .scratch_data(vk::DeviceOrHostAddressKHR { device_address: self.scratch });
        let range = vk::AccelerationStructureBuildRangeInfoKHR::default();
        let ranges = [range.primitive_count(self.primitives)];
        // SAFETY: the sizes were asked for with the same geometry.
        unsafe { structures.cmd_build_acceleration_structures(cb, &[info], &[&ranges]) };
    }
}

fn triangle(gpu: &Gpu) -> Geometry {
    let corners: [[f32; 3]; 3] = [[0.0, 0.0, 1.0], [1.0, 0.0, 1.0], [0.0, 1.0, 1.0]];
    let device_address = gpu.address(gpu.holding(&corners).0);
    let triangles = vk::AccelerationStructureGeometryTrianglesDataKHR::default()
        .vertex_format(vk::Format::R32G32B32_SFLOAT)
        .vertex_data(vk::DeviceOrHostAddressConstKHR { device_address })
        .vertex_stride(12)
        .max_vertex(2)
        .index_type(vk::IndexType::NONE_KHR);
    Geometry::default().geometry(vk::AccelerationStructureGeometryDataKHR { triangles })
}

fn instances(
    gpu: &Gpu,
    structures: &acceleration_structure::Device,
    bottoms: &[Structure],
) -> Geometry {
    let instance = |bottom: &Structure| {
        let info = vk::AccelerationStructureDeviceAddressInfoKHR::default()
            .acceleration_structure(bottom.handle);
        // SAFETY: the structure is this device's.
        let device_handle = unsafe { structures.get_acceleration_structure_device_address(&info) };
        let identity = std::array::from_fn(|index| f32::from(index % 5 == 0));
        vk::AccelerationStructureInstanceKHR {
            transform: vk::TransformMatrixKHR { matrix: identity },
            instance_custom_index_and_mask: vk::Packed24_8::new(0, 0xff),
            instance_shader_binding_table_record_offset_and_flags: vk::Packed24_8::new(0, 0),
            acceleration_structure_reference: vk::AccelerationStructureReferenceKHR {
                device_handle,
            },
        }
    };
    let all: Vec<_> = bottoms.iter().map(instance).collect();
    let data = vk::DeviceOrHostAddressConstKHR { device_address: gpu.address(gpu.holding(&all).0) };
    let instances = vk::AccelerationStructureGeometryInstancesDataKHR::default().data(data);
    Geometry::default()
        .geometry_type(vk::GeometryTypeKHR::INSTANCES)
        .geometry(vk::AccelerationStructureGeometryDataKHR { instances })
}

/// Gives what records a trace of one ray through `top`.
fn tracer(gpu: &'static Gpu, top: vk::AccelerationStructureKHR) -> impl Fn(vk::CommandBuffer) {
    const HANDLE_BYTES: u64 = 32;
    let raygen = vk::ShaderStageFlags::RAYGEN_KHR;
    let bindings = [(Type::ACCELERATION_STRUCTURE_KHR, 1), (Type::STORAGE_BUFFER, 1)];
    let sets = SetLayout::new(gpu, raygen, &bindings);
    let descriptors = [Descriptor::Structure(top), Descriptor::Buffer(gpu.buffer(4))];
    let (set, layout) =
        (sets.set(gpu, sets.pool(gpu, 1), descriptors), gpu.pipeline_layout(&[&sets], raygen));

    let stages = [gpu.stage(raygen, include_bytes!("../../shaders/trace.rgen.spv"))];
    let groups = [vk::RayTracingShaderGroupCreateInfoKHR::default()
        .closest_hit_shader(vk::SHADER_UNUSED_KHR)
        .any_hit_shader(vk::SHADER_UNUSED_KHR)
        .intersection_shader(vk::SHADER_UNUSED_KHR)];
    let info = vk::RayTracingPipelineCreateInfoKHR::default()
        .stages(&stages)
        .groups(&groups)
        .max_pipeline_ray_recursion_depth(1)
        .layout(layout);
    let (rays, (now, no_cache)) =
        (gpu.extension(ray_tracing_pipeline::Device::new), Default::default());
    // SAFETY: the create info points at live data, and the pipeline has one group.
    let (pipeline, handle) = unsafe {
        let pipeline = rays.create_ray_tracing_pipelines(now, no_cache, &[info], None).unwrap()[0];
        (pipeline, rays.get_ray_tracing_shader_group_handles(pipeline, 0, 1, HANDLE_BYTES as usize))
    };
    let table = |(buffer, _)| vk::StridedDeviceAddressRegionKHR {
        device_address: gpu.address(buffer),
        stride: HANDLE_BYTES,
        size: HANDLE_BYTES,
    };
    // A record of zeros names no shader.
    let [start, blank] = [gpu.holding(&handle.unwrap()), gpu.staging(HANDLE_BYTES)].map(table);
    move |cb| {
        let point = vk::PipelineBindPoint::RAY_TRACING_KHR;
        call!(gpu.cmd_bind_pipeline(cb, point, pipeline));
        call!(gpu.cmd_bind_descriptor_sets(cb, point, layout, 0, &[set], &[]));
        // SAFETY: the tables are the pipeline's.
        unsafe { rays.cmd_trace_rays(cb, &start, &blank, &blank, &Default::default(), 1, 1, 1) };
    }
}
