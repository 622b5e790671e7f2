//! A function table that stands in for what no lavapipe has.
//!
//! It lies between the checker and the loader. It claims a few extensions, whose commands do
//! nothing. It can also lose a submit, return late from a wait, or make a swapchain go out of date.
//! All else reaches lavapipe.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;
use std::sync::{Arc, Barrier, OnceLock};

use ash::vk::{self, PFN_vkVoidFunction};
use ash::{amd, ext, khr};

use crate::{Gpu, Setup, entry};

const EXTENSIONS: [&CStr; 6] = [
    amd::buffer_marker::NAME,
    ext::fragment_density_map::NAME,
    khr::fragment_shading_rate::NAME,
    khr::video_decode_queue::NAME,
    khr::video_encode_queue::NAME,
    khr::video_queue::NAME,
];

thread_local! {
    static REJECTION: Cell<Option<vk::Result>> = const { Cell::new(None) };
    static DROP_SUBMIT: Cell<bool> = const { Cell::new(false) };
    static LINGER: Cell<Option<Arc<Barrier>>> = const { Cell::new(None) };
}

/// Makes this thread's next wait for fences meet another thread twice before it returns.
pub fn linger_in_next_wait(meeting: Arc<Barrier>) {
    LINGER.set(Some(meeting));
}

/// Keeps this thread's next `vkQueueSubmit2` from the driver.
pub fn drop_next_submit() {
    DROP_SUBMIT.set(true);
}

/// Makes this thread's next acquire or present give `ERROR_OUT_OF_DATE_KHR`.
pub fn go_out_of_date() {
    reject_with(vk::Result::ERROR_OUT_OF_DATE_KHR);
}

/// Makes this thread's next acquire, present or `vkQueueSubmit2` give `result`.
pub fn reject_with(result: vk::Result) {
    REJECTION.set(Some(result));
}

/// The loader's own commands, which serve every instance and device.
struct Loader {
    get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    create_device: vk::PFN_vkCreateDevice,
    enumerate_extensions: vk::PFN_vkEnumerateDeviceExtensionProperties,
    submit: vk::PFN_vkQueueSubmit2,
    wait_for_fences: vk::PFN_vkWaitForFences,
    swapchain: khr::swapchain::DeviceFn,
}

static LOADER: OnceLock<Loader> = OnceLock::new();

fn loader() -> &'static Loader {
    LOADER.get().expect("an instance is loaded before its commands are called")
}

impl Setup {
    /// Runs over the stand-in function table.
    pub fn stand_in(mut self) -> Self {
        self.stand_in = true;
        self
    }

    pub(crate) fn entry(&self) -> ash::Entry {
        if self.stand_in { stand_in_entry() } else { entry() }
    }
}

impl Gpu<'_> {
    /// Looks up a command by name, as an app does for one that ash lacks.
    ///
    /// # Safety
    ///
    /// `F` must be the type of a pointer to that command.
    pub unsafe fn command<F>(&self, name: &CStr) -> F {
        // SAFETY: the device is live, and the caller answers for the type.
        unsafe {
            let found = self.instance().get_device_proc_addr(self.handle(), name.as_ptr());
            std::mem::transmute_copy(&found.unwrap_or_else(|| panic!("there is no {name:?}")))
        }
    }
}

fn stand_in_entry() -> ash::Entry {
    // SAFETY: the function behaves as the loader's does.
    unsafe { ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr }) }
}

/// Forgets the signature of one of our functions, after checking that it is that of `$pfn`.
macro_rules! erase {
    ($function:expr, $pfn:ident) => {
        // SAFETY: whoever asks for a command by name calls it with that command's signature.
        unsafe { transmute::<vk::$pfn, PFN_vkVoidFunction>($function) }
    };
}

fn replacement(name: &CStr) -> PFN_vkVoidFunction {
    extern "system" fn marker<S>(_: vk::CommandBuffer, _: S, _: vk::Buffer, _: u64, _: u32) {}
    extern "system" fn with_info(_: vk::CommandBuffer, _: *const c_void) {}
    extern "system" fn execute(
        _: vk::CommandBuffer,
        _: vk::Bool32,
        _: *const vk::GeneratedCommandsInfoNV<'_>,
    ) {
    }
    extern "system" fn bind_group(
        _: vk::CommandBuffer,
        _: vk::PipelineBindPoint,
        _: vk::Pipeline,
        _: u32,
    ) {
    }
    extern "system" fn destroy_session(
        _: vk::Device,
        _: vk::VideoSessionKHR,
        _: *const vk::AllocationCallbacks<'_>,
    ) {
    }
    extern "system" fn build(
        _: vk::CommandBuffer,
        _: u32,
        _: *const vk::AccelerationStructureBuildGeometryInfoKHR<'_>,
        _: *const u64,
        _: *const u32,
        _: *const *const u32,
    ) {
    }
    match name.to_bytes() {
        b"vkGetDeviceProcAddr" => erase!(get_device_proc_addr, PFN_vkGetDeviceProcAddr),
        b"vkCreateDevice" => erase!(create_device, PFN_vkCreateDevice),
        b"vkEnumerateDeviceExtensionProperties" => {
            erase!(enumerate_extensions, PFN_vkEnumerateDeviceExtensionProperties)
        }
        b"vkQueueSubmit2" => erase!(submit, PFN_vkQueueSubmit2),
        b"vkWaitForFences" => erase!(wait_for_fences, PFN_vkWaitForFences),
        b"vkAcquireNextImageKHR" => erase!(acquire, PFN_vkAcquireNextImageKHR),
        b"vkQueuePresentKHR" => erase!(present, PFN_vkQueuePresentKHR),
        b"vkCmdWriteBufferMarkerAMD" => erase!(marker, PFN_vkCmdWriteBufferMarkerAMD),
        b"vkCmdWriteBufferMarker2AMD" => erase!(marker, PFN_vkCmdWriteBufferMarker2AMD),
        b"vkCmdBuildAccelerationStructuresIndirectKHR" => {
            erase!(build, PFN_vkCmdBuildAccelerationStructuresIndirectKHR)
        }
        b"vkCmdBeginCustomResolveEXT"
        | b"vkCmdBeginVideoCodingKHR"
        | b"vkCmdBindResourceHeapEXT"
        | b"vkCmdDecodeVideoKHR"
        | b"vkCmdEncodeVideoKHR"
        | b"vkCmdWriteMarkerToMemoryAMD" => {
            // It too takes one pointer.
            erase!(with_info, PFN_vkCmdSetCheckpointNV)
        }
        b"vkDestroyVideoSessionKHR" => erase!(destroy_session, PFN_vkDestroyVideoSessionKHR),
        b"vkCmdBindPipelineShaderGroupNV" => erase!(bind_group, PFN_vkCmdBindPipelineShaderGroupNV),
        b"vkCmdExecuteGeneratedCommandsNV" => erase!(execute, PFN_vkCmdExecuteGeneratedCommandsNV),
        _ => None,
    }
}

unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> PFN_vkVoidFunction {
    let entry = entry();
    // SAFETY: the instance is null or live, and the name is a C string.
    unsafe {
        if instance != vk::Instance::null() {
            let load =
                |name: &CStr| transmute(entry.get_instance_proc_addr(instance, name.as_ptr()));
            LOADER.get_or_init(|| {
                let core = ash::InstanceFnV1_0::load(load);
                Loader {
                    get_device_proc_addr: core.get_device_proc_addr,
                    create_device: core.create_device,
                    enumerate_extensions: core.enumerate_device_extension_properties,
                    submit: ash::DeviceFnV1_3::load(load).queue_submit2,
                    wait_for_fences: ash::DeviceFnV1_0::load(load).wait_for_fences,
                    swapchain: khr::swapchain::DeviceFn::load(load),
                }
            });
        }
        replacement(CStr::from_ptr(name)).or_else(|| entry.get_instance_proc_addr(instance, name))
    }
}

unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> PFN_vkVoidFunction {
    // SAFETY: the caller's promises are the loader's terms.
    unsafe {
        replacement(CStr::from_ptr(name)).or_else(|| (loader().get_device_proc_addr)(device, name))
    }
}

unsafe extern "system" fn enumerate_extensions(
    physical_device: vk::PhysicalDevice,
    layer: *const c_char,
    count: *mut u32,
    properties: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: callers here ask for the count first, so there is room for ours after the driver's.
    unsafe {
        let result = (loader().enumerate_extensions)(physical_device, layer, count, properties);
        for name in EXTENSIONS {
            if !properties.is_null() {
                let ours = vk::ExtensionProperties::default().extension_name(name).unwrap();
                properties.add(*count as usize).write(ours);
            }
            *count += 1;
        }
        result
    }
}

unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    device: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the create info is valid, and stays so with fewer extensions.
    unsafe {
        let info = *info;
        let real: Vec<_> = (0..info.enabled_extension_count as usize)
            .map(|index| *info.pp_enabled_extension_names.add(index))
            .filter(|&name| !EXTENSIONS.contains(&CStr::from_ptr(name)))
            .collect();
        let info = info.enabled_extension_names(&real);
        (loader().create_device)(physical_device, &info, allocator, device)
    }
}

unsafe extern "system" fn submit(
    queue: vk::Queue,
    count: u32,
    batches: *const vk::SubmitInfo2<'_>,
    fence: vk::Fence,
) -> vk::Result {
    if let Some(result) = REJECTION.take() {
        return result;
    }
    if DROP_SUBMIT.take() {
        return vk::Result::SUCCESS;
    }
    // SAFETY: the caller's promises are the loader's terms.
    unsafe { (loader().submit)(queue, count, batches, fence) }
}

unsafe extern "system" fn acquire(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    timeout: u64,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    index: *mut u32,
) -> vk::Result {
    if let Some(result) = REJECTION.take() {
        return result;
    }
    let acquire = loader().swapchain.acquire_next_image_khr;
    // SAFETY: the caller's promises are the loader's terms.
    unsafe { acquire(device, swapchain, timeout, semaphore, fence, index) }
}

/// A present that is rejected still waits on its semaphores, so the driver sees it either way.
unsafe extern "system" fn present(
    queue: vk::Queue,
    info: *const vk::PresentInfoKHR<'_>,
) -> vk::Result {
    // SAFETY: the caller's promises are the loader's terms.
    let result = unsafe { (loader().swapchain.queue_present_khr)(queue, info) };
    REJECTION.take().unwrap_or(result)
}

unsafe extern "system" fn wait_for_fences(
    device: vk::Device,
    count: u32,
    fences: *const vk::Fence,
    all: vk::Bool32,
    timeout: u64,
) -> vk::Result {
    // SAFETY: the caller's promises are the loader's terms.
    let result = unsafe { (loader().wait_for_fences)(device, count, fences, all, timeout) };
    if let Some(meeting) = LINGER.take() {
        meeting.wait();
        meeting.wait();
    }
    result
}
