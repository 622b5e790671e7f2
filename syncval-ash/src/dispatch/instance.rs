//! A hooked instance, whether of an instrumented entry or under the layer.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};

use ash::vk::{self, Handle};
use log::Level;
use syncval_core::input::Call;

use super::routes::{self, dispatch_key};
use super::{Device, Function, GET_DEVICE_PROC_ADDR, HookTable, Origin, erase, origin};
use crate::raw::all_chained;
use crate::report::Announcement;
use crate::session::messengers::Messengers;
use crate::session::outlet::{Audience, Outlet};
use crate::settings::{self, LayerSetting, Settings};
use crate::shaders::Request;
use crate::{Config, Shaders, lock};

/// Oldest first.
static INSTANCES: Mutex<Vec<Arc<Instance>>> = Mutex::new(Vec::new());

/// Which side of the loader the hooks are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Host {
    App,
    Layer,
}

pub(crate) struct Instance {
    pub(super) host: Host,
    hooks: HookTable,
    pub(crate) functions: ash::Instance,
    /// Loaded at creation: asked later, an old loader leads back to the top of the chain.
    debug_utils: ash::ext::debug_utils::InstanceFn,
    pub(crate) messengers: Arc<Messengers>,
    pub(super) settings: Vec<LayerSetting>,
    pub(crate) physical_devices: Mutex<Vec<vk::PhysicalDevice>>,
    next_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    /// The device-level commands that were asked of the instance and are hooked or unknown.
    fetched: Mutex<BTreeMap<CString, (Option<Call>, Function)>>,
}

impl Instance {
    /// Calls the `vkCreateInstance` that `next_proc_addr` gives, and hooks the result.
    ///
    /// # Safety
    ///
    /// As for `vkCreateInstance`.
    pub(crate) unsafe fn create(
        host: Host,
        hooks: HookTable,
        next_proc_addr: vk::PFN_vkGetInstanceProcAddr,
        info: *const vk::InstanceCreateInfo<'_>,
        allocator: *const vk::AllocationCallbacks<'_>,
        created: *mut vk::Instance,
    ) -> vk::Result {
        // SAFETY: the caller's promise.
        unsafe {
            let Some(create) = next_proc_addr(vk::Instance::null(), c"vkCreateInstance".as_ptr())
            else {
                return vk::Result::ERROR_INITIALIZATION_FAILED;
            };
            let create = std::mem::transmute::<Function, vk::PFN_vkCreateInstance>(create);
            let mut settings = settings::layer_settings(&*info);
            if host == Host::Layer {
                settings.extend(settings::file::read());
            }
            let shaders = origin::settings(Config::default(), &settings).config.shaders;
            let extensions = (shaders != Shaders::Assumed)
                .then(|| Request::instance_extensions(&*info))
                .flatten();
            let result = match &extensions {
                Some(names) => create(&(*info).enabled_extension_names(names), allocator, created),
                None => create(info, allocator, created),
            };
            if result != vk::Result::SUCCESS {
                return result;
            }
            let next = ash::StaticFn { get_instance_proc_addr: next_proc_addr };
            let instance = Self {
                host,
                hooks,
                functions: ash::Instance::load(&next, *created),
                debug_utils: ash::ext::debug_utils::InstanceFn::load(|name| {
                    next_proc_addr(*created, name.as_ptr()).map_or(std::ptr::null(), |it| it as _)
                }),
                messengers: Arc::default(),
                settings,
                physical_devices: Mutex::default(),
                next_proc_addr,
                fetched: Mutex::default(),
            };
            instance.report_bad_settings(&*info);
            lock(&INSTANCES).push(Arc::new(instance));
            result
        }
    }

    pub(crate) fn find(handle: vk::Instance) -> Option<Arc<Self>> {
        Self::latest(|instance| instance.functions.handle() == handle)
    }

    pub(crate) fn latest(wanted: impl Fn(&Self) -> bool) -> Option<Arc<Self>> {
        lock(&INSTANCES).iter().rev().find(|instance| wanted(instance)).cloned()
    }

    /// # Safety
    ///
    /// `physical_device` is live, and it and every instance came through the loader.
    pub(crate) unsafe fn by_dispatch_key(physical_device: vk::PhysicalDevice) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise. An instance leaves the list before it is destroyed.
        let key = |handle| unsafe { dispatch_key(handle) };
        let wanted = key(physical_device.as_raw());
        Self::latest(|instance| key(instance.functions.handle().as_raw()) == wanted)
    }

    /// Gives `create` the create info that the settings call for.
    ///
    /// # Safety
    ///
    /// As for `vkCreateDevice`.
    pub(crate) unsafe fn create_device(
        &self,
        physical_device: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo<'_>,
        config: &Config,
        create: impl FnOnce(&vk::DeviceCreateInfo<'_>) -> vk::Result,
    ) -> vk::Result {
        let instance = (&self.functions, &self.settings[..]);
        // SAFETY: the contract is the same.
        unsafe { super::create_device(instance, physical_device, info, config, create) }
    }

    /// Starts checking a device. If that fails, the app goes on without.
    ///
    /// # Safety
    ///
    /// As for [`Device::adopt`].
    pub(crate) unsafe fn adopt(
        self: &Arc<Self>,
        device: vk::Device,
        next_proc_addr: vk::PFN_vkGetDeviceProcAddr,
        physical_device: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo<'_>,
        config: Config,
    ) {
        let (hooks, instance, functions) = (self.hooks, Some(self.clone()), &self.functions);
        let origin = Origin { hooks, instance, functions, next_proc_addr, physical_device, info };
        // SAFETY: the contract is the same.
        let _ = catch_unwind(AssertUnwindSafe(|| unsafe { Device::adopt(device, origin, config) }));
    }

    /// What `vkGetInstanceProcAddr` gives, where `own` is the caller's hook for the name.
    pub(crate) fn proc_addr(&self, name: &CStr, own: Option<Function>) -> Option<Function> {
        let next = self.next(name)?;
        let hook = match name.to_bytes() {
            b"vkGetDeviceProcAddr" => erase!(GET_DEVICE_PROC_ADDR, vk::PFN_vkGetDeviceProcAddr),
            b"vkDestroyInstance" => erase!(destroy_instance, vk::PFN_vkDestroyInstance),
            b"vkCreateDebugUtilsMessengerEXT" => {
                erase!(create_messenger, vk::PFN_vkCreateDebugUtilsMessengerEXT)
            }
            b"vkDestroyDebugUtilsMessengerEXT" => {
                erase!(destroy_messenger, vk::PFN_vkDestroyDebugUtilsMessengerEXT)
            }
            _ => own.unwrap_or_else(|| self.device_command(name, next)),
        };
        Some(hook)
    }

    pub(crate) fn next(&self, name: &CStr) -> Option<Function> {
        // SAFETY: this is the instance's own function, and hooks run only while the instance lives.
        unsafe { (self.next_proc_addr)(self.functions.handle(), name.as_ptr()) }
    }

    /// The names that `call` was fetched by, each with what the next link gave.
    pub(super) fn fetched(&self, call: Call) -> Vec<(CString, Function)> {
        let fetched = lock(&self.fetched);
        let named = fetched.iter().filter(|(_, (fetched, _))| *fetched == Some(call));
        named.map(|(name, &(_, next))| (name.clone(), next)).collect()
    }

    pub(super) fn unknown_commands(&self) -> Vec<CString> {
        let fetched = lock(&self.fetched);
        fetched
            .iter()
            .filter(|(_, (call, _))| call.is_none())
            .map(|(name, _)| name.clone())
            .collect()
    }

    /// The loader's function for `call`, which serves any device, if the app fetched its hook.
    pub(super) fn trampoline(call: Call) -> Option<Function> {
        let instances = lock(&INSTANCES);
        let mut above_loader = instances.iter().rev().filter(|instance| instance.host == Host::App);
        above_loader.find_map(|instance| Some(instance.fetched(call).first()?.1))
    }

    fn device_command(&self, name: &CStr, next: Function) -> Function {
        let (call, hook) = super::hook_named(self.hooks, name).unzip();
        let unknown = super::is_unknown_command(name);
        if call.is_some() || unknown {
            lock(&self.fetched).entry(name.into()).or_insert((call, next));
        }
        if unknown {
            self.devices().for_each(|device| device.note_unknown_command(name));
        }
        hook.unwrap_or(next)
    }

    fn devices(&self) -> impl Iterator<Item = Arc<Device>> {
        routes::devices().into_iter().filter(move |device| {
            device.instance.as_deref().is_some_and(|instance| std::ptr::eq(instance, self))
        })
    }

    /// Lets the reports that are due reach the messengers, while those are still there.
    fn catch_up(&self) {
        self.devices().for_each(|device| device.session.catch_up());
    }

    /// Messengers chained to the create info hear only what is said during that call.
    unsafe fn report_bad_settings(&self, info: &vk::InstanceCreateInfo<'_>) {
        let messengers = Messengers::default();
        // SAFETY: the create info is valid, and `messengers` does not outlive the call.
        unsafe {
            all_chained(info.p_next).for_each(|info| messengers.add(Handle::from_raw(0), info));
        }
        let settings = Settings::new(Config::default()).with_layer_settings(&self.settings);
        let outlet = Outlet::new(&settings, Audience::Instance(Arc::new(messengers)));
        let notice = |problem| Announcement::Notice(Level::Error, problem);
        outlet.announce(settings.problems.into_iter().map(notice).collect());
    }
}

unsafe extern "system" fn destroy_instance(
    handle: vk::Instance,
    allocator: *const vk::AllocationCallbacks<'_>,
) {
    let Some(instance) = Instance::find(handle) else { return };
    instance.catch_up();
    lock(&INSTANCES).retain(|other| !Arc::ptr_eq(other, &instance));
    // SAFETY: the app's own call.
    unsafe { (instance.functions.fp_v1_0().destroy_instance)(handle, allocator) };
}

unsafe extern "system" fn create_messenger(
    handle: vk::Instance,
    info: *const vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    created: *mut vk::DebugUtilsMessengerEXT,
) -> vk::Result {
    let Some(instance) = Instance::find(handle) else {
        return vk::Result::ERROR_INITIALIZATION_FAILED;
    };
    let next = instance.debug_utils.create_debug_utils_messenger_ext;
    // SAFETY: the app's own call, whose callback lasts until the messenger is destroyed.
    unsafe {
        let result = next(handle, info, allocator, created);
        if result == vk::Result::SUCCESS {
            instance.messengers.add(*created, &*info);
        }
        result
    }
}

unsafe extern "system" fn destroy_messenger(
    handle: vk::Instance,
    messenger: vk::DebugUtilsMessengerEXT,
    allocator: *const vk::AllocationCallbacks<'_>,
) {
    let Some(instance) = Instance::find(handle) else { return };
    instance.catch_up();
    instance.messengers.remove(messenger);
    // SAFETY: the app's own call.
    unsafe {
        (instance.debug_utils.destroy_debug_utils_messenger_ext)(handle, messenger, allocator)
    };
}
