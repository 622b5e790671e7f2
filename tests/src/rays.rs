//! Acceleration structures and a ray tracing pipeline.

use ash::khr::{self, acceleration_structure, ray_tracing_pipeline};
use ash::vk::{self, BufferUsageFlags as Usage};

use crate::{Buffer, BufferDesc, Cmd, Gpu, Program, Setup, shader};

/// More than lavapipe needs for a structure of one primitive, or for the scratch memory of its
/// build.
const ROOM: u64 = 1 << 16;

/// An acceleration structure of one triangle or one instance, with all that its build takes.
#[derive(Clone, Copy, Debug)]
pub struct Structure {
    /// The handle.
    pub raw: vk::AccelerationStructureKHR,
    /// The buffer that holds it, which has the structure's name.
    pub storage: Buffer,
    /// Its vertices or its instance, named "geometry".
    pub geometry: Buffer,
    /// The scratch memory of its build, named "scratch".
    pub scratch: Buffer,
    /// What its build updates, if anything.
    pub source: Option<vk::AccelerationStructureKHR>,
    ty: vk::AccelerationStructureTypeKHR,
}

/// A pipeline that traces one ray, and its binding table, named "table".
#[derive(Clone, Copy, Debug)]
pub struct Tracer {
    /// The pipeline and its set.
    pub program: Program,
    /// The buffer with the ray generation record at 0 and the miss record at 64.
    pub table: Buffer,
    /// The ray generation, miss, hit and callable tables.
    pub regions: [vk::StridedDeviceAddressRegionKHR; 4],
}

impl Setup {
    /// With acceleration structures, ray tracing pipelines and ray queries.
    pub fn tracing(self) -> Self {
        self.extension_with::<vk::PhysicalDeviceAccelerationStructureFeaturesKHR>(
            acceleration_structure::NAME,
        )
        .extension_with::<vk::PhysicalDeviceRayTracingPipelineFeaturesKHR>(
            ray_tracing_pipeline::NAME,
        )
        .extension_with::<vk::PhysicalDeviceRayQueryFeaturesKHR>(khr::ray_query::NAME)
        .extension_with::<vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR>(
            khr::ray_tracing_maintenance1::NAME,
        )
        .extension(khr::deferred_host_operations::NAME)
        .extension(khr::pipeline_library::NAME)
        .loader(ray_tracing_pipeline::Device::new)
    }
}

impl Gpu<'_> {
    /// The commands of acceleration structures.
    pub fn structures(&self) -> acceleration_structure::Device {
        acceleration_structure::Device::new(self.instance(), self)
    }

    /// The commands of ray tracing pipelines.
    pub fn rays(&self) -> ray_tracing_pipeline::Device {
        ray_tracing_pipeline::Device::new(self.instance(), self)
    }

    /// A buffer with room for a structure, and every usage of ray tracing.
    pub fn ray_buffer(&self, name: &str) -> Buffer {
        let usage = Usage::ACCELERATION_STRUCTURE_STORAGE_KHR
            | Usage::ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR
            | Usage::SHADER_BINDING_TABLE_KHR;
        self.buffer_with(name, BufferDesc { size: ROOM, usage, ..Default::default() })
    }

    /// A bottom-level structure that is not built yet.
    pub fn bottom_level(&self, name: &str) -> Structure {
        let triangle = [0.0, 0.0, 1.0, 1.0, 0.0, 1.0, 0.0, 1.0, 1.0].map(f32::to_bits);
        self.structure(name, vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL, &triangle)
    }

    /// A top-level structure with one instance of `bottom`, not built yet.
    pub fn top_level(&self, name: &str, bottom: Structure) -> Structure {
        let info = vk::AccelerationStructureDeviceAddressInfoKHR::default()
            .acceleration_structure(bottom.raw);
        // SAFETY: the structure is this device's.
        let address = unsafe { self.structures().get_acceleration_structure_device_address(&info) };
        let identity = (0..12).map(|index| f32::from(index % 5 == 0).to_bits());
        let rest = [0xff << 24, 0, address as u32, (address >> 32) as u32];
        let instance: Vec<_> = identity.chain(rest).collect();
        self.structure(name, vk::AccelerationStructureTypeKHR::TOP_LEVEL, &instance)
    }

    /// Builds the structure and waits.
    pub fn built(&self, structure: Structure) -> Structure {
        let cmd = self.begin();
        cmd.build(&[structure]);
        cmd.run();
        structure
    }

    fn structure(
        &self,
        name: &str,
        ty: vk::AccelerationStructureTypeKHR,
        data: &[u32],
    ) -> Structure {
        let [storage, geometry, scratch] =
            [name, "geometry", "scratch"].map(|it| self.ray_buffer(it));
        self.write(geometry, data);
        let info =
            vk::AccelerationStructureCreateInfoKHR::default().buffer(storage.raw).size(ROOM).ty(ty);
        let commands = self.structures();
        // SAFETY: the buffer has the usage, and outlives the structure.
        unsafe {
            let raw = self.name(commands.create_acceleration_structure(&info, None).unwrap(), name);
            self.defer(move |_| commands.destroy_acceleration_structure(raw, None));
            Structure { raw, storage, geometry, scratch, source: None, ty }
        }
    }

    /// The layout of a pipeline whose set 0 holds `top` and then `output`, and that set.
    pub fn scene(&self, top: Structure, output: Buffer) -> (vk::PipelineLayout, vk::DescriptorSet) {
        let ty = vk::DescriptorType::ACCELERATION_STRUCTURE_KHR;
        let unwritten = crate::Binding { ty, elements: Vec::new(), ..crate::storage(output) };
        let (layout, set) = self.interface(&[unwritten, crate::storage(output)]);
        let (set, handles) = (set.unwrap(), [top.raw]);
        let mut structures = vk::WriteDescriptorSetAccelerationStructureKHR::default()
            .acceleration_structures(&handles);
        let write = vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(ty);
        let write = write.descriptor_count(1).push_next(&mut structures);
        // SAFETY: the set has such a binding.
        unsafe { self.update_descriptor_sets(&[write], &[]) };
        (layout, set)
    }

    /// A pipeline that sends a ray into `top`. Its miss shader writes to `output`.
    pub fn tracer(&self, top: Structure, output: Buffer) -> Tracer {
        self.tracer_with(top, output, false)
    }

    /// A [`tracer`](Self::tracer) that may be `linked` from a library with both its shaders.
    pub fn tracer_with(&self, top: Structure, output: Buffer, linked: bool) -> Tracer {
        const HANDLE: usize = 32;
        let (layout, set) = self.scene(top, output);
        let stages = [
            self.stage(vk::ShaderStageFlags::RAYGEN_KHR, shader!("frames/trace.rgen")),
            self.stage(vk::ShaderStageFlags::MISS_KHR, shader!("frames/store.rmiss")),
        ];
        let groups = [0, 1].map(|index| {
            vk::RayTracingShaderGroupCreateInfoKHR::default()
                .general_shader(index)
                .closest_hit_shader(vk::SHADER_UNUSED_KHR)
                .any_hit_shader(vk::SHADER_UNUSED_KHR)
                .intersection_shader(vk::SHADER_UNUSED_KHR)
        });
        let interface = vk::RayTracingPipelineInterfaceCreateInfoKHR::default()
            .max_pipeline_ray_payload_size(4);
        let bare = vk::RayTracingPipelineCreateInfoKHR::default()
            .library_interface(&interface)
            .max_pipeline_ray_recursion_depth(1)
            .layout(layout);
        let whole = bare.stages(&stages).groups(&groups);
        let (rays, table) = (self.rays(), self.ray_buffer("table"));
        // SAFETY: the create info points at live data, and the pipeline has two groups.
        let (pipeline, handles) = unsafe {
            let (now, no_cache) = Default::default();
            let create = |info: vk::RayTracingPipelineCreateInfoKHR<'_>| {
                self.own(
                    rays.create_ray_tracing_pipelines(now, no_cache, &[info], None).unwrap()[0],
                )
            };
            let pipeline = if linked {
                let libraries = [create(whole.flags(vk::PipelineCreateFlags::LIBRARY_KHR))];
                create(bare.library_info(
                    &vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries),
                ))
            } else {
                create(whole)
            };
            (
                pipeline,
                rays.get_ray_tracing_shader_group_handles(pipeline, 0, 2, 2 * HANDLE).unwrap(),
            )
        };
        let mut regions = [vk::StridedDeviceAddressRegionKHR::default(); 4];
        for ((handle, region), start) in handles.chunks(HANDLE).zip(&mut regions).zip([0, 64]) {
            let record = table.bytes(start..start + HANDLE as u64);
            let words: Vec<_> =
                handle.as_chunks().0.iter().map(|it| u32::from_ne_bytes(*it)).collect();
            self.write(record, &words);
            *region =
                region.device_address(self.address(record)).stride(record.size).size(record.size);
        }
        let bind_point = vk::PipelineBindPoint::RAY_TRACING_KHR;
        Tracer { program: Program { pipeline, bind_point, layout, set: Some(set) }, table, regions }
    }
}

impl Structure {
    fn geometry_info(&self, gpu: &Gpu) -> vk::AccelerationStructureGeometryKHR<'static> {
        let data = vk::DeviceOrHostAddressConstKHR { device_address: gpu.address(self.geometry) };
        let geometry = vk::AccelerationStructureGeometryKHR::default();
        if self.ty == vk::AccelerationStructureTypeKHR::TOP_LEVEL {
            let instances = vk::AccelerationStructureGeometryInstancesDataKHR::default().data(data);
            return geometry
                .geometry_type(vk::GeometryTypeKHR::INSTANCES)
                .geometry(vk::AccelerationStructureGeometryDataKHR { instances });
        }
        let triangles = vk::AccelerationStructureGeometryTrianglesDataKHR::default()
            .vertex_format(vk::Format::R32G32B32_SFLOAT)
            .vertex_data(data)
            .vertex_stride(12)
            .max_vertex(2)
            .index_type(vk::IndexType::NONE_KHR);
        geometry.geometry(vk::AccelerationStructureGeometryDataKHR { triangles })
    }
}

impl Cmd<'_> {
    /// Builds or updates the structures, in one call.
    pub fn build(self, structures: &[Structure]) {
        self.build_with(structures, None);
    }

    /// A [`build`](Self::build) that may take each count of primitives from `indirect`.
    pub fn build_with(self, structures: &[Structure], indirect: Option<Buffer>) {
        use vk::BuildAccelerationStructureModeKHR as Mode;
        let geometries: Vec<_> = structures.iter().map(|it| [it.geometry_info(self.gpu)]).collect();
        let infos: Vec<_> = (structures.iter().zip(&geometries))
            .map(|(it, geometry)| {
                let device_address = self.gpu.address(it.scratch);
                vk::AccelerationStructureBuildGeometryInfoKHR::default()
                    .ty(it.ty)
                    .flags(vk::BuildAccelerationStructureFlagsKHR::ALLOW_UPDATE)
                    .mode(if it.source.is_some() { Mode::UPDATE } else { Mode::BUILD })
                    .src_acceleration_structure(it.source.unwrap_or_default())
                    .dst_acceleration_structure(it.raw)
                    .geometries(geometry)
                    .scratch_data(vk::DeviceOrHostAddressKHR { device_address })
            })
            .collect();
        let one = [vk::AccelerationStructureBuildRangeInfoKHR::default().primitive_count(1)];
        let ranges = vec![&one[..]; infos.len()];
        // SAFETY: the command buffer is recording, and each build has room.
        unsafe {
            let commands = self.gpu.structures();
            let Some(records) = indirect else {
                return commands.cmd_build_acceleration_structures(self.raw, &infos, &ranges);
            };
            let (addresses, strides) =
                (vec![self.gpu.address(records); infos.len()], vec![16; infos.len()]);
            let most = vec![&[1][..]; infos.len()];
            commands.cmd_build_acceleration_structures_indirect(
                self.raw, &infos, &addresses, &strides, &most,
            );
        }
    }

    /// Binds the pipeline and traces one ray.
    pub fn trace(self, tracer: Tracer) {
        let [raygen, miss, hit, callable] = &tracer.regions;
        self.bind(tracer.program);
        // SAFETY: the command buffer is recording, and the tables are the pipeline's.
        unsafe { self.gpu.rays().cmd_trace_rays(self.raw, raygen, miss, hit, callable, 1, 1, 1) };
    }
}
