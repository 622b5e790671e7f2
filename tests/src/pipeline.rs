//! Shader modules, pipeline layouts and compute pipelines.

use std::ffi::CStr;
use std::io::Cursor;

use ash::vk;

use crate::{Binding, Buffer, Cmd, Gpu, Image, sampled, shader, storage};

/// A pipeline, with the set 0 that it is to run on.
#[derive(Clone, Copy, Debug)]
pub struct Program {
    /// The pipeline.
    pub pipeline: vk::Pipeline,
    /// Where it binds.
    pub bind_point: vk::PipelineBindPoint,
    /// Its layout.
    pub layout: vk::PipelineLayout,
    /// Its set, if it has bindings.
    pub set: Option<vk::DescriptorSet>,
}

/// The words of a [`shader!`](crate::shader).
pub fn words(spirv: &[u8]) -> Vec<u32> {
    ash::util::read_spv(&mut Cursor::new(spirv)).unwrap()
}

impl Gpu<'_> {
    /// A new module's entry point `main`, as a stage of a pipeline.
    pub fn stage(
        &self,
        stage: vk::ShaderStageFlags,
        spirv: &[u8],
    ) -> vk::PipelineShaderStageCreateInfo<'static> {
        const MAIN: &CStr = c"main";
        let code = words(spirv);
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        // SAFETY: the code is valid SPIR-V.
        let module = self.own(unsafe { self.create_shader_module(&info, None) }.unwrap());
        vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(MAIN)
    }

    /// A layout with these sets, and 128 bytes of push constants for all stages.
    pub fn pipeline_layout(&self, sets: &[vk::DescriptorSetLayout]) -> vk::PipelineLayout {
        let push = [vk::PushConstantRange {
            stage_flags: vk::ShaderStageFlags::ALL,
            offset: 0,
            size: 128,
        }];
        let info =
            vk::PipelineLayoutCreateInfo::default().set_layouts(sets).push_constant_ranges(&push);
        // SAFETY: the create info points at live data.
        self.own(unsafe { self.create_pipeline_layout(&info, None) }.unwrap())
    }

    /// The layout of a pipeline whose set 0 has these bindings, and that set.
    pub fn interface(
        &self,
        bindings: &[Binding],
    ) -> (vk::PipelineLayout, Option<vk::DescriptorSet>) {
        match bindings {
            [] => (self.pipeline_layout(&[]), None),
            _ => (self.pipeline_layout(&[self.set_layout(bindings)]), Some(self.set(bindings))),
        }
    }

    /// A compute shader with its bindings.
    pub fn compute(&self, spirv: &[u8], bindings: &[Binding]) -> Program {
        let (layout, set) = self.interface(bindings);
        Program { set, ..self.compute_in(layout, spirv) }
    }

    /// A compute shader in `layout`, with no set.
    pub fn compute_in(&self, layout: vk::PipelineLayout, spirv: &[u8]) -> Program {
        let stage = self.stage(vk::ShaderStageFlags::COMPUTE, spirv);
        self.compute_with(vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage))
    }

    /// A compute pipeline, with no set.
    pub fn compute_with(&self, info: vk::ComputePipelineCreateInfo<'_>) -> Program {
        // SAFETY: the create info points at live data.
        let made =
            unsafe { self.create_compute_pipelines(vk::PipelineCache::null(), &[info], None) };
        let pipeline = self.own(made.unwrap()[0]);
        Program {
            pipeline,
            bind_point: vk::PipelineBindPoint::COMPUTE,
            layout: info.layout,
            set: None,
        }
    }
}

impl Cmd<'_> {
    /// Binds the pipeline, and its set if it has one.
    #[track_caller]
    pub fn bind(self, program: Program) {
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.cmd_bind_pipeline(self.raw, program.bind_point, program.pipeline) };
        if let Some(set) = program.set {
            self.bind_set(program, 0, set, &[]);
        }
    }

    /// Binds a set in the program's layout, with these dynamic offsets.
    #[track_caller]
    pub fn bind_set(self, program: Program, number: u32, set: vk::DescriptorSet, offsets: &[u32]) {
        let Program { bind_point, layout, .. } = program;
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_bind_descriptor_sets(self.raw, bind_point, layout, number, &[set], offsets)
        };
    }

    /// Sets push constants.
    #[track_caller]
    pub fn push(self, program: Program, offset: u32, bytes: &[u8]) {
        let stages = vk::ShaderStageFlags::ALL;
        // SAFETY: the command buffer is recording, and the layout has the range.
        unsafe { self.gpu.cmd_push_constants(self.raw, program.layout, stages, offset, bytes) };
    }

    /// Binds the program and dispatches one group.
    #[track_caller]
    pub fn dispatch(self, program: Program) {
        self.bind(program);
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { self.gpu.cmd_dispatch(self.raw, 1, 1, 1) };
    }

    /// Makes a compute program and dispatches it.
    #[track_caller]
    pub fn compute(self, spirv: &[u8], bindings: &[Binding]) {
        self.dispatch(self.gpu.compute(spirv, bindings));
    }

    /// Dispatches a shader that reads binding 0 and stores to binding 1, which is a new buffer.
    #[track_caller]
    pub fn consume(self, spirv: &[u8], source: Binding) {
        self.compute(spirv, &[source, storage(self.gpu.buffer("sink"))]);
    }

    /// Dispatches a shader that loads from the bytes.
    #[track_caller]
    pub fn load(self, buffer: Buffer) {
        self.consume(shader!("copy.comp"), storage(buffer));
    }

    /// Dispatches a shader that stores to the bytes.
    #[track_caller]
    pub fn store(self, buffer: Buffer) {
        self.compute(shader!("store.comp"), &[storage(buffer)]);
    }

    /// Dispatches a shader that samples the subresources.
    #[track_caller]
    pub fn sample(self, image: Image) {
        self.consume(shader!("sample.comp"), sampled(image));
    }
}
