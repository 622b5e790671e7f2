//! A stand-in for the commands that would crash lavapipe on bad input. It notes their arguments.

use std::cell::RefCell;
use std::ffi::{CStr, c_char};
use std::mem::transmute;
use std::slice;
use std::sync::OnceLock;

use syncval_tests::*;

/// A call as it reached the driver.
#[derive(Debug, PartialEq)]
pub enum Call {
    Fill(vk::Buffer, u64, u64),
    Clear(vk::Image, u32, u32),
    Barrier(Scope, Scope, *const std::ffi::c_void),
    BindSet(vk::DescriptorSet),
    Dispatch,
    Module(Vec<u32>),
    CopyMicromap,
    Submit2,
}

thread_local! {
    static CALLS: RefCell<Vec<Call>> = const { RefCell::new(Vec::new()) };
}

static LAVAPIPE: OnceLock<vk::PFN_vkGetDeviceProcAddr> = OnceLock::new();

/// An instance whose devices have the stand-in.
pub fn instance() -> Instance {
    let mut vulkan = Instance::new(entry(), &Setup::default());
    let real = vulkan.replace_device_proc_addr(get_device_proc_addr);
    LAVAPIPE.get_or_init(|| real);
    vulkan
}

/// Takes the calls that this thread has made.
pub fn take_calls() -> Vec<Call> {
    CALLS.take()
}

fn note(call: Call) {
    CALLS.with_borrow_mut(|calls| calls.push(call));
}

unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    macro_rules! erase {
        ($function:expr, $signature:ident) => {
            transmute::<vk::$signature, vk::PFN_vkVoidFunction>($function)
        };
    }
    // SAFETY: the name is a C string, and each function is called with its command's signature.
    unsafe {
        match CStr::from_ptr(name).to_bytes() {
            b"vkCmdFillBuffer" => erase!(fill, PFN_vkCmdFillBuffer),
            b"vkCmdClearColorImage" => erase!(clear, PFN_vkCmdClearColorImage),
            b"vkCmdPipelineBarrier2" => erase!(barrier, PFN_vkCmdPipelineBarrier2),
            b"vkCmdBindDescriptorSets" => erase!(bind_sets, PFN_vkCmdBindDescriptorSets),
            b"vkCmdDispatch" => erase!(dispatch, PFN_vkCmdDispatch),
            b"vkCreateShaderModule" => erase!(create_module, PFN_vkCreateShaderModule),
            b"vkCmdCopyMicromapEXT" => erase!(copy_micromap, PFN_vkCmdCopyMicromapEXT),
            b"vkQueueSubmit2" => erase!(submit2, PFN_vkQueueSubmit2),
            _ => LAVAPIPE.wait()(device, name),
        }
    }
}

extern "system" fn fill(_: vk::CommandBuffer, buffer: vk::Buffer, offset: u64, size: u64, _: u32) {
    note(Call::Fill(buffer, offset, size));
}

unsafe extern "system" fn clear(
    _: vk::CommandBuffer,
    image: vk::Image,
    _: Layout,
    _: *const vk::ClearColorValue,
    _: u32,
    ranges: *const vk::ImageSubresourceRange,
) {
    // SAFETY: the tests give one range.
    let range = unsafe { *ranges };
    note(Call::Clear(image, range.base_mip_level, range.layer_count));
}

unsafe extern "system" fn barrier(_: vk::CommandBuffer, info: *const vk::DependencyInfo<'_>) {
    // SAFETY: the tests give one memory barrier.
    let it = unsafe { *(*info).p_memory_barriers };
    let (src, dst) = (
        Scope(it.src_stage_mask, it.src_access_mask),
        Scope(it.dst_stage_mask, it.dst_access_mask),
    );
    note(Call::Barrier(src, dst, it.p_next));
}

unsafe extern "system" fn bind_sets(
    _: vk::CommandBuffer,
    _: vk::PipelineBindPoint,
    _: vk::PipelineLayout,
    _: u32,
    _: u32,
    sets: *const vk::DescriptorSet,
    _: u32,
    _: *const u32,
) {
    // SAFETY: the tests give one set.
    note(Call::BindSet(unsafe { *sets }));
}

extern "system" fn dispatch(_: vk::CommandBuffer, _: u32, _: u32, _: u32) {
    note(Call::Dispatch);
}

extern "system" fn copy_micromap(_: vk::CommandBuffer, _: *const vk::CopyMicromapInfoEXT<'_>) {
    note(Call::CopyMicromap);
}

extern "system" fn submit2(
    _: vk::Queue,
    _: u32,
    _: *const vk::SubmitInfo2<'_>,
    _: vk::Fence,
) -> vk::Result {
    note(Call::Submit2);
    vk::Result::SUCCESS
}

/// Lavapipe gets a sound shader in place of the one given.
unsafe extern "system" fn create_module(
    device: vk::Device,
    info: *const vk::ShaderModuleCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    module: *mut vk::ShaderModule,
) -> vk::Result {
    let sound = words(shader!("store.comp"));
    // SAFETY: the create info points at its code, and the name gives this signature.
    unsafe {
        note(Call::Module(slice::from_raw_parts((*info).p_code, (*info).code_size / 4).to_vec()));
        let create = LAVAPIPE.wait()(device, c"vkCreateShaderModule".as_ptr());
        let create = transmute::<vk::PFN_vkVoidFunction, vk::PFN_vkCreateShaderModule>(create);
        create(device, &vk::ShaderModuleCreateInfo::default().code(&sound), allocator, module)
    }
}
