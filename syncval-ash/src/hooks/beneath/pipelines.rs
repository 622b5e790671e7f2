//! Making pipelines from rewritten shaders.
//!
//! The app's modules stay as they are. A copy of each create info names modules of our own, which
//! last for the call. A pipeline cache needs nothing, since drivers key it by the code.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, Handle, PipelineCreateFlags2KHR as Flags};

use crate::hooks::pipelines::constants;
use crate::hooks::{graphics_pipelines, pipelines};
use crate::raw::newer::PipelineBinaries;
use crate::raw::{array, c_str, chained, words};
use crate::shaders::{Instrumentation, Module, Program, Rewriting};

type Allocator<'a> = *const vk::AllocationCallbacks<'a>;
type Stage<'a> = vk::PipelineShaderStageCreateInfo<'a>;

/// `VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR`.
const CAPTURE_DATA: Flags = Flags::from_raw(1 << 31);
/// `VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT`, and its forerunner.
const INDIRECT_BINDABLE: Flags = Flags::from_raw(1 << 38 | Flags::INDIRECT_BINDABLE_NV.as_raw());

interposers!(
    fn create_compute(
        own: Beneath<vk::Device>,
        next,
        cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::ComputePipelineCreateInfo<'_>,
        allocator: Allocator<'_>,
        made: *mut vk::Pipeline,
    ) -> vk::Result {
        let make = |infos| next(cache, count, infos, allocator, made);
        create(own.instrumentation, array(infos, count), allocator, made, make)
    }

    fn create_graphics(
        own: Beneath<vk::Device>,
        next,
        cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::GraphicsPipelineCreateInfo<'_>,
        allocator: Allocator<'_>,
        made: *mut vk::Pipeline,
    ) -> vk::Result {
        let make = |infos| next(cache, count, infos, allocator, made);
        create(own.instrumentation, array(infos, count), allocator, made, make)
    }

    fn create_ray_tracing(
        own: Beneath<vk::Device>,
        next,
        operation: vk::DeferredOperationKHR,
        cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::RayTracingPipelineCreateInfoKHR<'_>,
        allocator: Allocator<'_>,
        made: *mut vk::Pipeline,
    ) -> vk::Result {
        // Any driver may decline to defer, and our copies last only for this call.
        let make = |infos| next(vk::DeferredOperationKHR::null(), cache, count, infos, allocator, made);
        match create(own.instrumentation, array(infos, count), allocator, made, make) {
            vk::Result::SUCCESS if !operation.is_null() => vk::Result::OPERATION_NOT_DEFERRED_KHR,
            result => result,
        }
    }
);

/// What the three kinds of create info have in common.
trait CreateInfo<'a>: Copy {
    unsafe fn outline(&self) -> Outline<'a>;
    /// `stages` take the place of all those of the outline, and outlive the use of `self`.
    fn set_stages(&mut self, stages: &[Stage<'a>]);
}

struct Outline<'a> {
    next: *const c_void,
    flags: vk::PipelineCreateFlags,
    layout: vk::PipelineLayout,
    /// Without those that the driver ignores.
    stages: Vec<Stage<'a>>,
    libraries: Vec<vk::Pipeline>,
}

impl<'a> CreateInfo<'a> for vk::ComputePipelineCreateInfo<'a> {
    unsafe fn outline(&self) -> Outline<'a> {
        let Self { p_next: next, flags, layout, stage, .. } = *self;
        Outline { next, flags, layout, stages: vec![stage], libraries: Vec::new() }
    }

    fn set_stages(&mut self, stages: &[Stage<'a>]) {
        self.stage = stages[0];
    }
}

impl<'a> CreateInfo<'a> for vk::GraphicsPipelineCreateInfo<'a> {
    unsafe fn outline(&self) -> Outline<'a> {
        let Self { p_next: next, flags, layout, .. } = *self;
        // SAFETY: the create info is valid.
        unsafe {
            let libraries = pipelines::libraries(chained(next));
            let parts = graphics_pipelines::parts(self, &libraries);
            let stages = graphics_pipelines::stages(self, parts).copied().collect();
            Outline { next, flags, layout, stages, libraries }
        }
    }

    fn set_stages(&mut self, stages: &[Stage<'a>]) {
        (self.stage_count, self.p_stages) = (stages.len() as u32, stages.as_ptr());
    }
}

impl<'a> CreateInfo<'a> for vk::RayTracingPipelineCreateInfoKHR<'a> {
    unsafe fn outline(&self) -> Outline<'a> {
        let Self { p_next: next, flags, layout, .. } = *self;
        // SAFETY: the create info is valid.
        unsafe {
            let libraries = pipelines::libraries(self.p_library_info.as_ref());
            let stages = array(self.p_stages, self.stage_count).to_vec();
            Outline { next, flags, layout, stages, libraries }
        }
    }

    fn set_stages(&mut self, stages: &[Stage<'a>]) {
        self.p_stages = stages.as_ptr();
    }
}

/// Has `make` make the pipelines from rewritten shaders, or failing that from the app's own.
unsafe fn create<'a, T: CreateInfo<'a>>(
    instrumentation: &Instrumentation,
    given: &[T],
    allocator: Allocator<'_>,
    made: *mut vk::Pipeline,
    make: impl Fn(*const T) -> vk::Result,
) -> vk::Result {
    let driver = instrumentation.driver();
    // SAFETY: the arguments are valid. The driver writes a handle or null for each create info.
    unsafe {
        let mut outlines = Vec::from_iter(given.iter().map(|info| info.outline()));
        let (mut infos, mut modules, mut programs) = (given.to_vec(), Vec::new(), Vec::new());
        for (info, outline) in infos.iter_mut().zip(&mut outlines) {
            let program = rewrite(instrumentation, outline, &mut modules);
            if program.as_ref().is_ok_and(Program::is_rewritten) {
                info.set_stages(&outline.stages);
            }
            programs.push(program.unwrap_or_else(Program::unlogged));
        }

        let made = || array(made, given.len() as u32);
        let mut result = make(infos.as_ptr());
        if result.as_raw() < 0 && !modules.is_empty() {
            made()
                .iter()
                .for_each(|&pipeline| driver.destroy_pipeline(pipeline, allocator.as_ref()));
            programs.iter_mut().for_each(|program| program.reject(result));
            result = make(given.as_ptr());
        }
        modules.into_iter().for_each(|module| driver.destroy_shader_module(module, None));

        for ((&pipeline, mut program), outline) in made().iter().zip(programs).zip(outlines) {
            let libraries = outline.libraries.iter();
            libraries
                .filter_map(|&it| instrumentation.pipelines.get(it))
                .for_each(|it| program.link(&it));
            if !pipeline.is_null() {
                instrumentation.pipelines.insert(pipeline, program.of(pipeline));
            }
        }
        result
    }
}

/// Gives the stages of `outline` rewritten modules, which are added to `modules`.
unsafe fn rewrite(
    instrumentation: &Instrumentation,
    outline: &mut Outline<'_>,
    modules: &mut Vec<vk::ShaderModule>,
) -> Result<Program, String> {
    // SAFETY: the create info is valid.
    unsafe {
        let flags = chained::<vk::PipelineCreateFlags2CreateInfoKHR<'_>>(outline.next)
            .map_or(Flags::from_raw(outline.flags.as_raw().into()), |it| it.flags);
        if outline.stages.is_empty() {
            return Ok(Program::default());
        } else if chained::<PipelineBinaries>(outline.next).is_some_and(|it| it.count > 0) {
            return Err("it was made from pipeline binaries".into());
        } else if flags.contains(CAPTURE_DATA) {
            return Err("its binaries are kept for later runs, so they hold the app's code".into());
        }
        let layout = (instrumentation.pipeline_layouts.get(outline.layout))
            .ok_or("it has no pipeline layout, as with descriptor heaps")?;
        let is_part =
            flags.intersects(Flags::LIBRARY | INDIRECT_BINDABLE) || !outline.libraries.is_empty();
        let mut rewriting = Rewriting::new(instrumentation, layout, is_part)?;
        for (place, stage) in outline.stages.iter().enumerate() {
            let module = code_of(instrumentation, stage)?;
            let constants = constants(stage.p_specialization_info);
            rewriting.add(place, &module, stage.stage, c_str(stage.p_name), &constants)?;
        }
        for (place, code) in rewriting.code() {
            let info = vk::ShaderModuleCreateInfo::default().code(code);
            let module = (instrumentation.driver().create_shader_module(&info, None))
                .map_err(|error| format!("the driver rejected the rewritten code ({error:?})"))?;
            modules.push(module);
            // A module takes the place of any code in the chain.
            outline.stages[place].module = module;
        }
        Ok(rewriting.program())
    }
}

unsafe fn code_of(
    instrumentation: &Instrumentation,
    stage: &Stage<'_>,
) -> Result<Arc<Module>, &'static str> {
    if !stage.module.is_null() {
        return instrumentation.modules.get(stage.module).ok_or("its shader module is unknown");
    }
    // SAFETY: the create info is valid.
    unsafe {
        chained::<vk::ShaderModuleCreateInfo<'_>>(stage.p_next)
            .map(|inline| Module::new(words(inline.p_code, inline.code_size)))
            .ok_or("it was made from a module identifier, which holds no code")
    }
}
