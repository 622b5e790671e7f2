//! Shaders and pipelines.

use std::ffi::{c_char, c_void};

use ash::vk::{self, Handle};
use syncval_core::input::{
    Event, PipelineInfo, PipelineLayoutInfo, ShaderCode, ShaderObjectInfo, ShaderStage,
};

use super::{Hook, graphics_pipelines};
use crate::dispatch::Device;
use crate::lock;
use crate::objects::Deferred;
use crate::raw::newer::PipelineBinaries;
use crate::raw::{array, c_str, chained, words};

/// The definition of a shader or a pipeline: those that share a handle run the same code.
const SAME_CODE: () = ();

hooks!(
    fn create_module(
        hook: Hook<vk::Device>,
        info: *const vk::ShaderModuleCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        module: *mut vk::ShaderModule,
    ) -> vk::Result {
        let info = &*info;
        let code = || words(info.p_code, info.code_size);
        hook.on_success(|| {
            hook.arrival(*module, SAME_CODE);
            Event::CreateShaderModule { module: *module, code: code() }
        });
    }

    fn create_shaders(
        hook: Hook<vk::Device>,
        count: u32,
        infos: *const vk::ShaderCreateInfoEXT<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        shaders: *mut vk::ShaderEXT,
    ) -> vk::Result {
        let _ = hook.call();
        for (&shader, info) in array(shaders, count).iter().zip(array(infos, count)) {
            if !shader.is_null() {
                hook.inspect(info.p_next);
                hook.arrival(shader, SAME_CODE);
                hook.send(Event::CreateShaderObject {
                    shader,
                    info: Box::new(shader_object(info)),
                });
            }
        }
    }

    fn create_compute(
        hook: Hook<vk::Device>,
        _cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::ComputePipelineCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pipelines: *mut vk::Pipeline,
    ) -> vk::Result {
        let _ = hook.call();
        send_created(hook, array(pipelines, count), array(infos, count), |_, info| PipelineInfo {
            layout: info.layout,
            stages: stages(hook.device, info.p_next, [&info.stage]),
            ..Default::default()
        });
    }

    fn create_graphics(
        hook: Hook<vk::Device>,
        _cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::GraphicsPipelineCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pipelines: *mut vk::Pipeline,
    ) -> vk::Result {
        let _ = hook.call();
        send_created(hook, array(pipelines, count), array(infos, count), |pipeline, info| {
            graphics_pipelines::read(hook.device, pipeline, info)
        });
    }

    fn create_ray_tracing(
        hook: Hook<vk::Device>,
        operation: vk::DeferredOperationKHR,
        _cache: vk::PipelineCache,
        count: u32,
        infos: *const vk::RayTracingPipelineCreateInfoKHR<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        pipelines: *mut vk::Pipeline,
    ) -> vk::Result {
        let infos = array(infos, count);
        let read = |info: &vk::RayTracingPipelineCreateInfoKHR<'_>| PipelineInfo {
            layout: info.layout,
            stages: stages(hook.device, info.p_next, array(info.p_stages, info.stage_count)),
            libraries: libraries(info.p_library_info.as_ref()),
            ..Default::default()
        };
        if hook.call() == vk::Result::OPERATION_DEFERRED_KHR {
            let (handles, infos) =
                (pipelines.expose_provenance(), infos.iter().map(read).collect());
            lock(&hook.device.objects.deferred).insert(operation, Deferred { handles, infos });
        } else {
            send_created(hook, array(pipelines, count), infos, |_, info| read(info));
        }
    }

    fn join_deferred(hook: Hook<vk::Device>, operation: vk::DeferredOperationKHR) -> vk::Result {
        if hook.succeeds() {
            complete(hook, operation);
        }
    }

    fn deferred_result(hook: Hook<vk::Device>, operation: vk::DeferredOperationKHR) -> vk::Result {
        if hook.call() != vk::Result::NOT_READY {
            complete(hook, operation);
        }
    }

    fn destroy_deferred(
        hook: Hook<vk::Device>,
        operation: vk::DeferredOperationKHR,
        _allocator: *const vk::AllocationCallbacks<'_>,
    ) {
        lock(&hook.device.objects.deferred).remove(&operation);
    }
);

/// Whatever a call returns, the pipelines that it failed to make are null and the rest are real.
fn send_created<T>(
    hook: &Hook<'_, vk::Device>,
    pipelines: &[vk::Pipeline],
    infos: &[T],
    read: impl Fn(vk::Pipeline, &T) -> PipelineInfo,
) {
    for (&pipeline, info) in pipelines.iter().zip(infos).filter(|(made, _)| !made.is_null()) {
        hook.arrival(pipeline, SAME_CODE);
        hook.send(Event::CreatePipeline { pipeline, info: Box::new(read(pipeline, info)) });
    }
}

unsafe fn complete(hook: &Hook<'_, vk::Device>, operation: vk::DeferredOperationKHR) {
    // While this is locked, no other thread can learn that the operation is complete, and go on to
    // free the array or use a pipeline that the checker has not heard of.
    let mut deferred = lock(&hook.device.objects.deferred);
    if let Some(Deferred { handles, infos }) = deferred.remove(&operation) {
        // SAFETY: the app keeps the array until it knows that the operation is complete.
        let pipelines =
            unsafe { array(std::ptr::with_exposed_provenance(handles), infos.len() as u32) };
        send_created(hook, pipelines, &infos, |_, info| info.clone());
    }
}

pub(super) unsafe fn libraries(
    info: Option<&vk::PipelineLibraryCreateInfoKHR<'_>>,
) -> Vec<vk::Pipeline> {
    // SAFETY: the create info is valid.
    info.map(|info| unsafe { array(info.p_libraries, info.library_count) }.into())
        .unwrap_or_default()
}

/// Reads the stages of a pipeline whose create info has the chain `next`, and inspects all their chains.
pub(super) unsafe fn stages<'a>(
    device: &Device,
    next: *const c_void,
    infos: impl IntoIterator<Item = &'a vk::PipelineShaderStageCreateInfo<'a>>,
) -> Vec<ShaderStage> {
    // SAFETY: the create infos are valid. With binaries, modules and inline code are ignored.
    unsafe {
        device.inspect(next);
        let from_binaries = chained::<PipelineBinaries>(next).is_some_and(|it| it.count > 0);
        let stage = |info: &vk::PipelineShaderStageCreateInfo<'_>| {
            device.inspect(info.p_next);
            let code = match chained::<vk::ShaderModuleCreateInfo<'_>>(info.p_next) {
                _ if from_binaries => ShaderCode::Opaque,
                _ if !info.module.is_null() => ShaderCode::Module(info.module),
                Some(inline) => ShaderCode::Inline(words(inline.p_code, inline.code_size)),
                None => ShaderCode::Opaque,
            };
            specialized(info.stage, code, info.p_name, info.p_specialization_info)
        };
        infos.into_iter().map(stage).collect()
    }
}

unsafe fn shader_object(info: &vk::ShaderCreateInfoEXT<'_>) -> ShaderObjectInfo {
    // SAFETY: the create info is valid.
    unsafe {
        let code = match info.code_type {
            vk::ShaderCodeTypeEXT::SPIRV => {
                ShaderCode::Inline(words(info.p_code.cast(), info.code_size))
            }
            _ => ShaderCode::Opaque,
        };
        let push_constants = array(info.p_push_constant_ranges, info.push_constant_range_count);
        let sets = array(info.p_set_layouts, info.set_layout_count);
        ShaderObjectInfo {
            stage: specialized(info.stage, code, info.p_name, info.p_specialization_info),
            layout: PipelineLayoutInfo { sets: sets.into(), push_constants: push_constants.into() },
        }
    }
}

unsafe fn specialized(
    stage: vk::ShaderStageFlags,
    code: ShaderCode,
    entry_point: *const c_char,
    info: *const vk::SpecializationInfo<'_>,
) -> ShaderStage {
    if let ShaderCode::Opaque = code {
        return ShaderStage { stage, code, entry_point: String::new(), specialization: Vec::new() };
    }
    // SAFETY: the pointers come from a valid create info.
    let (entry_point, specialization) = unsafe { (c_str(entry_point), constants(info)) };
    ShaderStage { stage, code, entry_point: entry_point.to_string_lossy().into(), specialization }
}

/// The bits of each specialization constant, after its id.
pub(super) unsafe fn constants(info: *const vk::SpecializationInfo<'_>) -> Vec<(u32, u64)> {
    // SAFETY: the pointer comes from a valid create info.
    let (entries, data) = unsafe {
        let info = info.as_ref().copied().unwrap_or_default();
        let data = array(info.p_data.cast::<u8>(), info.data_size as u32);
        (array(info.p_map_entries, info.map_entry_count), data)
    };
    let constants = entries.iter().filter_map(|entry| {
        let value = match *data.get(entry.offset as usize..)?.get(..entry.size)? {
            [byte] => byte.into(),
            [a, b] => u16::from_ne_bytes([a, b]).into(),
            [a, b, c, d] => u32::from_ne_bytes([a, b, c, d]).into(),
            ref bytes => u64::from_ne_bytes(bytes.try_into().ok()?),
        };
        Some((entry.constant_id, value))
    });
    constants.collect()
}
