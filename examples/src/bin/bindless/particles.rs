//! An array of storage buffers, and the pipeline that moves particles from one to another.

use std::ffi::CString;
use std::io::Cursor;

use anyhow::Result;
use ash::vk;

use crate::gpu::Gpu;

/// As `bindless.comp` declares them.
const BUFFERS: u32 = 8;
const BYTES: u64 = 64 * 4;
const STAGE: vk::ShaderStageFlags = vk::ShaderStageFlags::COMPUTE;
const STORAGE: vk::DescriptorType = vk::DescriptorType::STORAGE_BUFFER;

pub struct Particles {
    buffers: Vec<(vk::Buffer, vk::DeviceMemory)>,
    set_layout: vk::DescriptorSetLayout,
    pool: vk::DescriptorPool,
    set: vk::DescriptorSet,
    layout: vk::PipelineLayout,
    pipeline: vk::Pipeline,
}

impl Particles {
    pub unsafe fn new(gpu: &Gpu) -> Result<Self> {
        let device = &gpu.device;
        // SAFETY: the create infos are valid, and the module outlives the call that uses it.
        unsafe {
            let buffers = (0..BUFFERS).map(|at| buffer(gpu, at)).collect::<Result<Vec<_>>>()?;

            let bindings = [vk::DescriptorSetLayoutBinding::default()
                .descriptor_type(STORAGE)
                .descriptor_count(BUFFERS)
                .stage_flags(STAGE)];
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            let set_layouts @ [set_layout] = [device.create_descriptor_set_layout(&info, None)?];
            let sizes = [vk::DescriptorPoolSize { ty: STORAGE, descriptor_count: BUFFERS }];
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            let pool = device.create_descriptor_pool(&info, None)?;
            let info = vk::DescriptorSetAllocateInfo::default()
                .descriptor_pool(pool)
                .set_layouts(&set_layouts);
            let set = device.allocate_descriptor_sets(&info)?[0];
            let whole =
                |&(buffer, _): &_| vk::DescriptorBufferInfo { buffer, offset: 0, range: BYTES };
            let elements: Vec<_> = buffers.iter().map(whole).collect();
            let write = vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(STORAGE);
            device.update_descriptor_sets(&[write.buffer_info(&elements)], &[]);

            let job = [vk::PushConstantRange::default().stage_flags(STAGE).size(8)];
            let info = vk::PipelineLayoutCreateInfo::default()
                .set_layouts(&set_layouts)
                .push_constant_ranges(&job);
            let layout = device.create_pipeline_layout(&info, None)?;
            let spirv = include_bytes!("../../../shaders/bindless.comp.spv");
            let code = ash::util::read_spv(&mut Cursor::new(spirv))?;
            let info = vk::ShaderModuleCreateInfo::default().code(&code);
            let module = device.create_shader_module(&info, None)?;
            let stage = vk::PipelineShaderStageCreateInfo::default().stage(STAGE).module(module);
            let info =
                vk::ComputePipelineCreateInfo::default().stage(stage.name(c"main")).layout(layout);
            let pipeline = device
                .create_compute_pipelines(vk::PipelineCache::null(), &[info], None)
                .map_err(|(_, error)| error)?[0];
            device.destroy_shader_module(module, None);
            gpu.name(pipeline, c"move particles")?;
            Ok(Self { buffers, set_layout, pool, set, layout, pipeline })
        }
    }

    pub unsafe fn bind(&self, device: &ash::Device, commands: vk::CommandBuffer) {
        let compute = vk::PipelineBindPoint::COMPUTE;
        // SAFETY: `commands` is recording.
        unsafe {
            device.cmd_bind_pipeline(commands, compute, self.pipeline);
            device.cmd_bind_descriptor_sets(commands, compute, self.layout, 0, &[self.set], &[]);
        }
    }

    /// Sets the buffer that the next dispatch reads, and the one that it writes.
    pub unsafe fn choose(&self, device: &ash::Device, commands: vk::CommandBuffer, job: [u32; 2]) {
        let job = job.map(u32::to_ne_bytes);
        // SAFETY: `commands` is recording, and the layout has room for the job.
        unsafe { device.cmd_push_constants(commands, self.layout, STAGE, 0, job.as_flattened()) }
    }

    pub unsafe fn destroy(self, device: &ash::Device) {
        // SAFETY: the device is idle.
        unsafe {
            device.destroy_pipeline(self.pipeline, None);
            device.destroy_pipeline_layout(self.layout, None);
            device.destroy_descriptor_pool(self.pool, None);
            device.destroy_descriptor_set_layout(self.set_layout, None);
            for (buffer, memory) in self.buffers {
                device.destroy_buffer(buffer, None);
                device.free_memory(memory, None);
            }
        }
    }
}

unsafe fn buffer(gpu: &Gpu, index: u32) -> Result<(vk::Buffer, vk::DeviceMemory)> {
    let device = &gpu.device;
    // SAFETY: the memory is of a size and type that the buffer asks for.
    unsafe {
        let usage = vk::BufferUsageFlags::STORAGE_BUFFER;
        let info = vk::BufferCreateInfo::default().size(BYTES).usage(usage);
        let buffer = device.create_buffer(&info, None)?;
        let needs = device.get_buffer_memory_requirements(buffer);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(needs.size)
            .memory_type_index(needs.memory_type_bits.trailing_zeros());
        let memory = device.allocate_memory(&info, None)?;
        device.bind_buffer_memory(buffer, memory, 0)?;
        gpu.name(buffer, &CString::new(format!("particles {index}"))?)?;
        Ok((buffer, memory))
    }
}
