//! A driver that does nothing, counts its calls and fails when told to. Its handles are plain
//! numbers, so following one would crash.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, c_char};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Barrier};

use ash::vk;

thread_local! {
    /// What this thread's submits return.
    pub static SUBMIT_RESULT: Cell<vk::Result> = const { Cell::new(vk::Result::SUCCESS) };
    /// This thread's next submit meets another thread here on its way in, and again on its way out.
    pub static SUBMIT_GATE: Cell<Option<Arc<Barrier>>> = const { Cell::new(None) };
    /// How many of this thread's fills and submits have arrived.
    pub static ARRIVED: Cell<u32> = const { Cell::new(0) };
    static OFFERED: RefCell<Vec<(&'static str, *const ())>> = const { RefCell::new(Vec::new()) };
}

/// Has the devices that this thread makes get `function` for a command, which is named without `vk`.
pub fn offer(name: &'static str, function: *const ()) {
    OFFERED.with_borrow_mut(|offered| offered.push((name, function)));
}

pub fn entry() -> ash::Entry {
    unsafe { ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr: proc_addr }) }
}

unsafe extern "system" fn proc_addr(
    _: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    let name = unsafe { CStr::from_ptr(name) }.to_str().ok()?.strip_prefix("vk")?;
    let offered = OFFERED.with_borrow(|all| all.iter().find(|it| it.0 == name).map(|it| it.1));
    let function = match name {
        _ if offered.is_some() => offered?,
        "GetDeviceProcAddr" => proc_addr as *const (),
        "CreateInstance" => create_instance as _,
        "EnumeratePhysicalDevices" => enumerate as _,
        "GetPhysicalDeviceProperties" => properties as _,
        "GetPhysicalDeviceMemoryProperties" => memory_properties as _,
        "CreateDevice"
        | "CreateBuffer"
        | "AllocateMemory"
        | "CreateCommandPool"
        | "CreateSemaphore"
        | "CreateDebugUtilsMessengerEXT" => create as _,
        "CreateGraphicsPipelines" => create_pipeline as _,
        "GetDeviceQueue" => get_queue as _,
        "AllocateCommandBuffers" => allocate as _,
        "QueueSubmit" => submit as _,
        "GetSemaphoreCounterValue" => counter_value as _,
        "GetEventStatus" => event_status as _,
        "CmdFillBuffer" => fill as _,
        "BindBufferMemory"
        | "BeginCommandBuffer"
        | "EndCommandBuffer"
        | "QueueWaitIdle"
        | "DeviceWaitIdle"
        | "WaitForFences"
        | "GetFenceStatus"
        | "GetQueryPoolResults"
        | "ResetFences"
        | "ResetCommandBuffer"
        | "ResetCommandPool"
        | "SignalSemaphore"
        | "DestroyDevice"
        | "DestroyCommandPool"
        | "DestroyBuffer"
        | "CmdPipelineBarrier"
        | "CmdPipelineBarrier2"
        | "CmdPipelineBarrier2KHR"
        | "QueuePresentKHR"
        | "WaitForPresentKHR"
        | "CmdSubpassShadingHUAWEI"
        | "CmdFromTheFutureEXT" => succeed as _,
        _ => return None,
    };
    unsafe { std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(function) }
}

pub extern "system" fn succeed() -> vk::Result {
    vk::Result::SUCCESS
}

fn make(handle: *mut u64) -> vk::Result {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    unsafe { handle.write(NEXT.fetch_add(1, Relaxed)) };
    vk::Result::SUCCESS
}

extern "system" fn create_instance(_: usize, _: usize, made: *mut u64) -> vk::Result {
    make(made)
}

pub extern "system" fn create(_: usize, _: usize, _: usize, made: *mut u64) -> vk::Result {
    make(made)
}

extern "system" fn create_pipeline(
    _: usize,
    _: u64,
    _: u32,
    _: usize,
    _: usize,
    made: *mut u64,
) -> vk::Result {
    make(made)
}

pub extern "system" fn allocate(_: usize, _: usize, made: *mut u64) -> vk::Result {
    make(made)
}

extern "system" fn get_queue(device: u64, _: u32, _: u32, queue: *mut u64) {
    unsafe { queue.write(device) };
}

extern "system" fn enumerate(_: usize, count: &mut u32, made: *mut u64) -> vk::Result {
    *count = 1;
    if made.is_null() { vk::Result::SUCCESS } else { make(made) }
}

extern "system" fn properties(_: usize, into: *mut vk::PhysicalDeviceProperties) {
    let device_type = vk::PhysicalDeviceType::CPU;
    unsafe { into.write(vk::PhysicalDeviceProperties { device_type, ..Default::default() }) };
}

extern "system" fn memory_properties(_: usize, into: *mut vk::PhysicalDeviceMemoryProperties) {
    unsafe { into.write(Default::default()) };
}

extern "system" fn counter_value(_: usize, _: u64, value: *mut u64) -> vk::Result {
    make(value)
}

extern "system" fn event_status() -> vk::Result {
    vk::Result::EVENT_SET
}

extern "system" fn fill(_: usize, _: u64, _: u64, _: u64, _: u32) {
    ARRIVED.set(ARRIVED.get() + 1);
}

extern "system" fn submit(_: usize, _: u32, _: usize, _: u64) -> vk::Result {
    ARRIVED.set(ARRIVED.get() + 1);
    if let Some(gate) = SUBMIT_GATE.take() {
        (0..2).for_each(|_| _ = gate.wait());
    }
    SUBMIT_RESULT.get()
}
