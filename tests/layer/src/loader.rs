//! The loader's layer interface, which is the same for each of our layers.

use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;
use std::sync::{Arc, RwLock};

use ash::vk::{self, Handle};

use crate::raw::chain;

/// What sets one layer apart from another.
pub trait Layer: Sized + Send + Sync + 'static {
    /// The layer's live instances and devices.
    fn objects() -> &'static Objects<Self>;

    /// The layer's own version of a command. `name` has no `KHR` suffix.
    fn hook(name: &str) -> vk::PFN_vkVoidFunction;

    /// Makes the layer's state for a device. `create` calls the next layer.
    ///
    /// # Safety
    ///
    /// The arguments are those of a valid `vkCreateDevice` call.
    unsafe fn create_device(
        physical: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        create: impl FnOnce(&vk::DeviceCreateInfo) -> Result<Next, vk::Result>,
    ) -> Result<Self, vk::Result>;

    /// The device as the next layer offers it.
    fn next(&self) -> &Next;
}

/// Turns a function into what `vkGet*ProcAddr` returns, after checking it against a `vk::PFN_*`.
macro_rules! erase {
    ($function:expr, $signature:ty) => {{
        let function: $signature = $function;
        // SAFETY: whoever asked for the command casts it back to its signature.
        Some(unsafe { std::mem::transmute::<$signature, unsafe extern "system" fn()>(function) })
    }};
}
pub(crate) use erase;

/// A layer's instances and devices.
pub struct Objects<L> {
    pub instances: Table<Instance>,
    pub devices: Table<L>,
}

impl<L> Objects<L> {
    pub const fn new() -> Self {
        Self { instances: Table(RwLock::new(Vec::new())), devices: Table(RwLock::new(Vec::new())) }
    }
}

/// An instance as the next layer offers it.
pub struct Instance {
    pub next: ash::Instance,
    get_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    pub surface: ash::khr::surface::InstanceFn,
}

/// A device as the next layer offers it.
pub struct Next {
    pub device: ash::Device,
    pub swapchain: ash::khr::swapchain::DeviceFn,
    get_proc_addr: vk::PFN_vkGetDeviceProcAddr,
}

/// State, found from any dispatchable handle of its owner.
pub struct Table<T>(RwLock<Vec<(usize, Arc<T>)>>);

impl<T> Table<T> {
    /// # Safety
    ///
    /// `handle` is a live dispatchable handle.
    pub unsafe fn get(&self, handle: impl Handle) -> Arc<T> {
        // SAFETY: the caller's promise.
        let key = unsafe { dispatch_key(handle) };
        let entries = self.0.read().unwrap();
        entries.iter().find(|entry| entry.0 == key).expect("an unknown handle").1.clone()
    }

    fn insert(&self, key: usize, value: T) {
        self.0.write().unwrap().push((key, Arc::new(value)));
    }

    fn remove(&self, key: usize) -> Arc<T> {
        let mut entries = self.0.write().unwrap();
        let index = entries.iter().position(|entry| entry.0 == key).expect("an unknown handle");
        entries.swap_remove(index).1
    }
}

/// The loader's table pointer, which an instance or device shares with its children.
///
/// # Safety
///
/// `handle` is a live dispatchable handle.
pub unsafe fn dispatch_key(handle: impl Handle) -> usize {
    // SAFETY: every dispatchable object begins with that pointer.
    unsafe { *(handle.as_raw() as *const usize) }
}

/// `VkNegotiateLayerInterface`.
#[repr(C)]
pub struct Negotiation {
    s_type: u32,
    p_next: *mut c_void,
    version: u32,
    get_instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
    get_physical_device_proc_addr: vk::PFN_vkVoidFunction,
}

impl Negotiation {
    pub fn offer<L: Layer>(&mut self) -> vk::Result {
        if self.version < 2 {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        }
        self.version = 2;
        self.get_instance_proc_addr = Some(get_instance_proc_addr::<L>);
        self.get_device_proc_addr = Some(get_device_proc_addr::<L>);
        self.get_physical_device_proc_addr = None;
        vk::Result::SUCCESS
    }
}

/// `VkLayerInstanceCreateInfo` and `VkLayerDeviceCreateInfo`, when they hold links.
#[repr(C)]
struct LinkInfo {
    header: vk::BaseInStructure<'static>,
    function: u32,
    link: *const Link,
}

const LAYER_LINK_INFO: u32 = 0;

#[repr(C)]
#[derive(Clone, Copy)]
struct Link {
    next: *const Link,
    get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    /// Something else in an instance's link.
    get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
}

/// Takes this layer's link, and leaves the next layer's in its place.
unsafe fn take_link(next: *const c_void, tag: vk::StructureType) -> Link {
    // SAFETY: the loader owns these structures, and expects each layer to advance the list.
    unsafe {
        let mut infos = chain(next, tag).map(|info| info.cast::<LinkInfo>());
        let info = infos.find(|&info| (*info).function == LAYER_LINK_INFO).expect("no layer link");
        let link = *(*info).link;
        (*info).link = link.next;
        link
    }
}

/// Loads a command by its core name or, failing that, by the extension's that it came from.
fn load(name: &CStr, get: impl Fn(*const c_char) -> vk::PFN_vkVoidFunction) -> *const c_void {
    let alias = [name.to_bytes(), b"KHR\0"].concat();
    let found = get(name.as_ptr()).or_else(|| get(alias.as_ptr().cast()));
    found.map_or(std::ptr::null(), |function| function as _)
}

unsafe extern "system" fn create_instance<L: Layer>(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the loader passes valid arguments, and a command has the signature of its name.
    unsafe {
        let link = take_link((*info).p_next, vk::StructureType::LOADER_INSTANCE_CREATE_INFO);
        let get_proc_addr = link.get_instance_proc_addr;
        let create = get_proc_addr(vk::Instance::null(), c"vkCreateInstance".as_ptr());
        let create: Option<vk::PFN_vkCreateInstance> = transmute(create);
        let result = create.expect("no vkCreateInstance")(info, allocator, instance);
        if result == vk::Result::SUCCESS {
            let get = |name: &CStr| load(name, |name| get_proc_addr(*instance, name));
            let next = ash::Instance::load_with(get, *instance);
            let surface = ash::khr::surface::InstanceFn::load(get);
            let state = Instance { next, get_proc_addr, surface };
            L::objects().instances.insert(dispatch_key(*instance), state);
        }
        result
    }
}

unsafe extern "system" fn destroy_instance<L: Layer>(
    instance: vk::Instance,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the loader passes a live instance.
    unsafe {
        let state = L::objects().instances.remove(dispatch_key(instance));
        state.next.destroy_instance(allocator.as_ref());
    }
}

unsafe extern "system" fn create_device<L: Layer>(
    physical: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    device: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the loader passes valid arguments.
    unsafe {
        let link = take_link((*info).p_next, vk::StructureType::LOADER_DEVICE_CREATE_INFO);
        let get_proc_addr = link.get_device_proc_addr.expect("no vkGetDeviceProcAddr");
        let instance = L::objects().instances.get(physical);
        let created = L::create_device(physical, &*info, |info| {
            (instance.next.fp_v1_0().create_device)(physical, info, allocator, device).result()?;
            let get = |name: &CStr| load(name, |name| get_proc_addr(*device, name));
            let swapchain = ash::khr::swapchain::DeviceFn::load(get);
            Ok(Next { device: ash::Device::load_with(get, *device), swapchain, get_proc_addr })
        });
        code(created.map(|state| L::objects().devices.insert(dispatch_key(*device), state)))
    }
}

unsafe extern "system" fn destroy_device<L: Layer>(
    device: vk::Device,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: the loader passes a live device.
    unsafe {
        let state = L::objects().devices.remove(dispatch_key(device));
        state.next().device.destroy_device(allocator.as_ref());
    }
}

/// The result code of an outcome.
pub fn code(outcome: Result<(), vk::Result>) -> vk::Result {
    outcome.err().unwrap_or(vk::Result::SUCCESS)
}

fn lifetime_hook<L: Layer>(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkGetInstanceProcAddr" => {
            erase!(get_instance_proc_addr::<L>, vk::PFN_vkGetInstanceProcAddr)
        }
        "vkGetDeviceProcAddr" => erase!(get_device_proc_addr::<L>, vk::PFN_vkGetDeviceProcAddr),
        "vkCreateInstance" => erase!(create_instance::<L>, vk::PFN_vkCreateInstance),
        "vkDestroyInstance" => erase!(destroy_instance::<L>, vk::PFN_vkDestroyInstance),
        "vkCreateDevice" => erase!(create_device::<L>, vk::PFN_vkCreateDevice),
        "vkDestroyDevice" => erase!(destroy_device::<L>, vk::PFN_vkDestroyDevice),
        _ => None,
    }
}

/// A command that the driver lacks stays missing, unless it is one of our own.
fn resolve<L: Layer>(
    name: &CStr,
    below: impl FnOnce() -> vk::PFN_vkVoidFunction,
) -> vk::PFN_vkVoidFunction {
    let name = name.to_str().ok()?;
    if name.ends_with("SYNCVAL") {
        return L::hook(name).or_else(below);
    }
    lifetime_hook::<L>(name).or_else(|| {
        let below = below()?;
        L::hook(name.trim_end_matches("KHR")).or(Some(below))
    })
}

unsafe extern "system" fn get_instance_proc_addr<L: Layer>(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller passes a string, and a live instance or none.
    unsafe {
        resolve::<L>(CStr::from_ptr(name), || {
            let state = (!instance.is_null()).then(|| L::objects().instances.get(instance))?;
            (state.get_proc_addr)(instance, name)
        })
    }
}

unsafe extern "system" fn get_device_proc_addr<L: Layer>(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller passes a string and a live device.
    unsafe {
        resolve::<L>(CStr::from_ptr(name), || {
            (L::objects().devices.get(device).next().get_proc_addr)(device, name)
        })
    }
}
