//! The functions that stand between the hooks and the driver when shaders are rewritten.
//!
//! To a hook, one of these is the driver. They go on working after the checker has stopped, since
//! the pipelines that they made still need their push constants. Like a hook's, a body runs in an
//! `unsafe` block, on the terms that Vulkan sets for its command.

/// Defines such functions. Each is given its [`Beneath`], and the driver's function as `next`.
macro_rules! interposers {
    ($(
        fn $name:ident($own:ident: Beneath<$handle:ty>, $next:ident $(, $arg:ident: $ty:ty)* $(,)?)
            $(-> $result:ty)? $body:block
    )*) => {$(
        pub(super) unsafe extern "system" fn $name<const CALL: u16>(
            handle: $handle,
            $($arg: $ty),*
        ) $(-> $result)? {
            type Next = unsafe extern "system" fn($handle, $($ty),*) $(-> $result)?;
            // SAFETY: the app's own call, and the driver's function has this signature.
            unsafe {
                let call = const { crate::hooks::call(CALL) };
                let Some(($own, next)) = super::Beneath::find(handle, call) else {
                    return Default::default();
                };
                let next = std::mem::transmute::<crate::dispatch::Function, Next>(next);
                let $next = |$($arg: $ty),*| next(handle, $($arg),*);
                $body
            }
        }
    )*};
}

mod commands;
mod objects;
mod pipelines;
mod shader_objects;

use ash::vk::{self, Handle};
use syncval_core::input::Call;

use super::hook::Subject;
use crate::dispatch::{Device, Function, erase};
use crate::raw::newer::{self, pfn};
use crate::shaders::Instrumentation;

/// One call, as the function that is beneath its hook sees it.
struct Beneath<'a, H> {
    handle: H,
    device: &'a Device,
    instrumentation: &'a Instrumentation,
}

impl<H: Subject + Handle> Beneath<'_, H> {
    /// Only a hook that has found all this passes a call on to here.
    unsafe fn find(handle: H, call: Call) -> Option<(Self, Function)> {
        // SAFETY: the handle is valid for the call.
        let device = unsafe { handle.find() }?;
        let instrumentation = device.instrumentation.as_deref()?;
        Some((Self { handle, device, instrumentation }, device.driver(call)?))
    }
}

macro_rules! table {
    ($($($call:ident)|+ => $module:ident::$function:ident as $signature:ty,)*) => {
        pub(super) fn find(call: Call) -> Option<Function> {
            match call {
                $($(Call::$call => {
                    Some(erase!($module::$function::<{ Call::$call as u16 }>, $signature))
                })+)*
                _ => None,
            }
        }
    };
}

table! {
    AllocateMemory => objects::allocate as vk::PFN_vkAllocateMemory,
    BeginCommandBuffer => commands::begin as vk::PFN_vkBeginCommandBuffer,
    BindBufferMemory => objects::bind_buffer as vk::PFN_vkBindBufferMemory,
    BindBufferMemory2 => objects::bind_buffers as vk::PFN_vkBindBufferMemory2,
    CmdBeginRendering => commands::begin_rendering as vk::PFN_vkCmdBeginRendering,
    CmdBindPipeline => commands::bind_pipeline as vk::PFN_vkCmdBindPipeline,
    CmdBindShadersEXT => commands::bind_shaders as vk::PFN_vkCmdBindShadersEXT,
    CmdDispatch => commands::dispatch as vk::PFN_vkCmdDispatch,
    CmdDispatchBase => commands::dispatch_base as vk::PFN_vkCmdDispatchBase,
    CmdDispatchIndirect => commands::dispatch_indirect as vk::PFN_vkCmdDispatchIndirect,
    CmdDispatchIndirect2KHR => commands::dispatch_at as pfn::Info<newer::DispatchIndirect>,
    CmdDispatchTileQCOM => commands::dispatch_tile as pfn::Info<()>,
    CmdDraw => commands::draw as vk::PFN_vkCmdDraw,
    CmdDrawIndexed => commands::draw_indexed as vk::PFN_vkCmdDrawIndexed,
    CmdDrawIndirect
    | CmdDrawIndexedIndirect
    | CmdDrawMeshTasksIndirectEXT
    | CmdDrawMeshTasksIndirectNV => commands::draw_indirect as vk::PFN_vkCmdDrawIndirect,
    CmdDrawIndirectCount
    | CmdDrawIndexedIndirectCount
    | CmdDrawMeshTasksIndirectCountEXT
    | CmdDrawMeshTasksIndirectCountNV => commands::draw_counted as vk::PFN_vkCmdDrawIndirectCount,
    CmdDrawIndirect2KHR
    | CmdDrawIndexedIndirect2KHR
    | CmdDrawIndirectCount2KHR
    | CmdDrawIndexedIndirectCount2KHR
    | CmdDrawMeshTasksIndirect2EXT
    | CmdDrawMeshTasksIndirectCount2EXT => commands::draw_at as pfn::Info<()>,
    CmdDrawIndirectByteCountEXT => commands::draw_bytes as vk::PFN_vkCmdDrawIndirectByteCountEXT,
    CmdDrawIndirectByteCount2EXT => commands::draw_bytes_at as pfn::DrawByteCount,
    CmdDrawMeshTasksEXT => commands::draw_mesh as vk::PFN_vkCmdDrawMeshTasksEXT,
    CmdDrawMeshTasksNV => commands::draw_mesh_nv as vk::PFN_vkCmdDrawMeshTasksNV,
    CmdDrawMultiEXT => commands::draw_multi as vk::PFN_vkCmdDrawMultiEXT,
    CmdDrawMultiIndexedEXT => commands::draw_multi_indexed as vk::PFN_vkCmdDrawMultiIndexedEXT,
    CmdExecuteCommands => commands::execute as vk::PFN_vkCmdExecuteCommands,
    CmdExecuteGeneratedCommandsEXT
    | CmdExecuteGeneratedCommandsNV => commands::generated as commands::Generated,
    CmdPushConstants => commands::push as vk::PFN_vkCmdPushConstants,
    CmdPushConstants2 => commands::push2 as vk::PFN_vkCmdPushConstants2KHR,
    CmdResetEvent => commands::reset_event as vk::PFN_vkCmdResetEvent,
    CmdResetEvent2 => commands::reset_event2 as vk::PFN_vkCmdResetEvent2,
    CmdTraceRaysIndirect2KHR => commands::trace_at as vk::PFN_vkCmdTraceRaysIndirect2KHR,
    CmdTraceRaysIndirectKHR => commands::trace_indirect as vk::PFN_vkCmdTraceRaysIndirectKHR,
    CmdTraceRaysKHR => commands::trace as vk::PFN_vkCmdTraceRaysKHR,
    CmdWaitEvents => commands::wait_events as vk::PFN_vkCmdWaitEvents,
    CmdWaitEvents2 => commands::wait_events2 as vk::PFN_vkCmdWaitEvents2,
    CreateBuffer => objects::create_buffer as vk::PFN_vkCreateBuffer,
    CreateComputePipelines => pipelines::create_compute as vk::PFN_vkCreateComputePipelines,
    CreateGraphicsPipelines => pipelines::create_graphics as vk::PFN_vkCreateGraphicsPipelines,
    CreatePipelineLayout => objects::create_layout as vk::PFN_vkCreatePipelineLayout,
    CreateRayTracingPipelinesKHR => pipelines::create_ray_tracing
        as vk::PFN_vkCreateRayTracingPipelinesKHR,
    CreateShaderModule => objects::create_module as vk::PFN_vkCreateShaderModule,
    CreateShadersEXT => shader_objects::create as vk::PFN_vkCreateShadersEXT,
    DestroyBuffer => objects::destroy_buffer as vk::PFN_vkDestroyBuffer,
    DestroyEvent => objects::destroy_event as vk::PFN_vkDestroyEvent,
    DestroyPipeline => objects::destroy_pipeline as vk::PFN_vkDestroyPipeline,
    DestroyPipelineLayout => objects::destroy_layout as vk::PFN_vkDestroyPipelineLayout,
    DestroyShaderEXT => shader_objects::destroy as vk::PFN_vkDestroyShaderEXT,
    DestroyShaderModule => objects::destroy_module as vk::PFN_vkDestroyShaderModule,
    EndCommandBuffer => commands::end as vk::PFN_vkEndCommandBuffer,
    GetShaderBinaryDataEXT => shader_objects::binary as vk::PFN_vkGetShaderBinaryDataEXT,
    ResetEvent => objects::reset_event as vk::PFN_vkResetEvent,
    SetEvent => objects::set_event as vk::PFN_vkSetEvent,
}
