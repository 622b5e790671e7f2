//! `VK_LAYER_SYNCVAL_test_queues`: a GPU with several queues that takes no time.
//!
//! | family | queues | can do |
//! |---|---|---|
//! | [`GRAPHICS`] | 2 | graphics, compute, transfer, sparse binding, present |
//! | [`COMPUTE`] | 1 | compute, transfer, present |
//! | [`TRANSFER`] | 1 | transfer, sparse binding, present |
//!
//! Objects are made by the driver below, but recorded commands, descriptor sets and compute
//! pipelines never reach it. A batch completes as soon as its waits are met and the batches before
//! it on its queue have completed. Fences, semaphores, host waits and the swapchain follow from
//! that.
//!
//! As nothing runs, the device writes no memory, sets no event and answers no query. Semaphores
//! and fences cannot be shared with another device.

mod descriptors;
mod families;
mod pipelines;
mod schedule;
mod submit;
mod swapchain;
mod sync;

use std::ffi::CStr;
use std::mem::transmute;
use std::sync::{Arc, Mutex};

use ash::vk::{self, Handle};

pub use self::families::{COMPUTE, GRAPHICS, QUEUE_COUNTS, TRANSFER};
use self::schedule::Scheduler;
use crate::loader::{Layer, Negotiation, Next, Objects, dispatch_key, erase};

/// The layer's name.
pub const NAME: &CStr = c"VK_LAYER_SYNCVAL_test_queues";

const FAIL_NEXT_SUBMIT: &CStr = c"vkFailNextSubmitSYNCVAL";
type FailNextSubmit = unsafe extern "system" fn(vk::Device, vk::Result);

/// Makes the device's next submit or sparse bind return `error` and do nothing.
///
/// After `ERROR_DEVICE_LOST`, every later submit and wait returns that too.
///
/// # Safety
///
/// `device` is a live device of `instance`.
///
/// # Panics
///
/// If the instance was made without this layer.
pub unsafe fn fail_next_submit(instance: &ash::Instance, device: vk::Device, error: vk::Result) {
    // The loaded library has its own copy of this crate's statics, so the way there is Vulkan's.
    // SAFETY: the caller's promise, and `hook` gives this name this signature.
    unsafe {
        let found = instance.get_device_proc_addr(device, FAIL_NEXT_SUBMIT.as_ptr());
        let fail: Option<FailNextSubmit> = transmute(found);
        fail.expect("the queue layer is not enabled")(device, error);
    }
}

#[unsafe(no_mangle)]
extern "system" fn syncval_test_queues_negotiate(negotiation: &mut Negotiation) -> vk::Result {
    negotiation.offer::<Device>()
}

static OBJECTS: Objects<Device> = Objects::new();

struct Device {
    next: Next,
    /// The driver has no sparse resources, so it must not hear of them.
    fakes_sparse: bool,
    queues: Vec<Queue>,
    /// The driver's only queue, which presents.
    real_queue: Mutex<vk::Queue>,
    scheduler: Scheduler,
}

/// What one of our `VkQueue` handles points to.
#[repr(C)]
struct Queue {
    /// The loader writes this again, with the same value, whenever it hands the queue out.
    dispatch_key: std::sync::atomic::AtomicUsize,
    index: usize,
}

impl Device {
    /// # Safety
    ///
    /// `handle` is a live device or queue.
    unsafe fn of(handle: impl Handle) -> Arc<Self> {
        // SAFETY: the caller's promise.
        unsafe { OBJECTS.devices.get(handle) }
    }

    /// # Safety
    ///
    /// `queue` came from this layer.
    unsafe fn of_queue(queue: vk::Queue) -> (Arc<Self>, usize) {
        // SAFETY: the caller's promise.
        unsafe { (Self::of(queue), (*(queue.as_raw() as *const Queue)).index) }
    }
}

impl Layer for Device {
    fn objects() -> &'static Objects<Self> {
        &OBJECTS
    }

    fn hook(name: &str) -> vk::PFN_vkVoidFunction {
        let is_dropped = name.starts_with("vkCmd")
            // These could hand one of our queues to the driver.
            || name.starts_with("vkSetDebugUtilsObject")
            || name.ends_with("DebugUtilsLabelEXT");
        if is_dropped {
            return dropped();
        }
        if name.as_bytes() == FAIL_NEXT_SUBMIT.to_bytes() {
            return erase!(submit::fail_next, FailNextSubmit);
        }
        [
            descriptors::hook,
            families::hook,
            pipelines::hook,
            submit::hook,
            swapchain::hook,
            sync::hook,
        ]
        .iter()
        .find_map(|hook| hook(name))
    }

    unsafe fn create_device(
        physical: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        create: impl FnOnce(&vk::DeviceCreateInfo) -> Result<Next, vk::Result>,
    ) -> Result<Self, vk::Result> {
        // SAFETY: the caller's promise, and the device is made with the queue that is fetched.
        unsafe {
            let driver =
                OBJECTS.instances.get(physical).next.get_physical_device_features(physical);
            let fakes_sparse = driver.sparse_binding == vk::FALSE;
            let next = families::with_driver_info(info, fakes_sparse, create)?;

            let key = dispatch_key(next.device.handle());
            let real_queue = next.device.get_device_queue(0, 0);
            // A layer that fetches a queue for itself must do the loader's part.
            *(real_queue.as_raw() as *mut usize) = key;

            let count = QUEUE_COUNTS.iter().sum::<u32>() as usize;
            let queues =
                (0..count).map(|index| Queue { dispatch_key: key.into(), index }).collect();
            let (real_queue, scheduler) = (Mutex::new(real_queue), Scheduler::new(count));
            Ok(Self { next, fakes_sparse, queues, real_queue, scheduler })
        }
    }

    fn next(&self) -> &Next {
        &self.next
    }
}

/// Stands for any command: in the C convention the caller clears its own arguments away.
fn dropped() -> vk::PFN_vkVoidFunction {
    extern "C" fn do_nothing() -> vk::Result {
        vk::Result::SUCCESS
    }
    erase!(do_nothing, extern "C" fn() -> vk::Result)
}
