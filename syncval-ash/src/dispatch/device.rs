//! A hooked device: its next functions and everything that its hooks share.

use std::ffi::{CStr, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashSet;
use syncval_core::Finding;
use syncval_core::input::{Call, ExtraEvent};

use super::extensions::Unloaded;
use super::features::{Features, Standing};
use super::{
    Dispatchable, Function, HookTable, Host, Instance, Origin, erase, handover, origin, routes,
};
use crate::objects::Objects;
use crate::raw::{c_str, unchecked_in};
use crate::session::Session;
use crate::session::outlet::Audience;
use crate::shaders::Instrumentation;
use crate::{Config, Shaders, lock};

/// The Vulkan commands come first in [`Call`].
const COMMANDS: usize = Call::HostRead as usize;

struct Functions([AtomicPtr<()>; COMMANDS]);

impl Functions {
    const fn new() -> Self {
        Self([const { AtomicPtr::new(std::ptr::null_mut()) }; COMMANDS])
    }

    #[inline]
    fn get(&self, call: Call) -> Option<Function> {
        let function = self.0.get(call as usize)?.load(Relaxed);
        // SAFETY: only functions and null are stored.
        unsafe { std::mem::transmute::<*mut (), Option<Function>>(function) }
    }

    fn set(&self, call: Call, function: Function) {
        self.0[call as usize].store(function as *mut (), Relaxed);
    }
}

pub(crate) struct Device {
    pub(crate) handle: vk::Device,
    pub(crate) session: Arc<Session>,
    pub(crate) features: Features,
    pub(crate) objects: Objects,
    /// `None` if only the device was hooked.
    pub(crate) instance: Option<Arc<Instance>>,
    /// `None` if shaders reach the driver unchanged.
    pub(crate) instrumentation: Option<Arc<Instrumentation>>,
    /// False without that, or once another checker has taken over.
    interposes: AtomicBool,
    hooks: HookTable,
    next_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    next: Functions,
    /// Those loaded by a core name. Each moves to `next` at its first call, which shows its use.
    core: Functions,
    /// The driver's, where `next` holds a function of ours.
    driver: Functions,
    pub(crate) unloaded: Unloaded,
    noted: Mutex<FxHashSet<String>>,
}

impl Device {
    /// Starts checking a device.
    ///
    /// # Safety
    ///
    /// `handle` has just been made by [`create_device`](super::create_device), as `origin` says.
    pub(crate) unsafe fn adopt(
        handle: vk::Device,
        origin: Origin<'_>,
        config: Config,
    ) -> Arc<Self> {
        let Origin { instance, next_proc_addr, .. } = &origin;
        // SAFETY: the caller's promise.
        let (features, below) =
            unsafe { (Features::of(&origin), handover::take_over(handle, *next_proc_addr)) };
        let (layer_settings, audience) = match (instance, below) {
            (Some(instance), _) => {
                (instance.settings.clone(), Audience::Instance(instance.messengers.clone()))
            }
            (None, Some((layer, settings))) => (settings, Audience::Layer(layer)),
            (None, None) => (Vec::new(), Audience::Nobody),
        };
        let settings = origin::settings(config, &layer_settings);
        // SAFETY: the caller's promise. If only a layer below had the setting, it made the request.
        let outcome = (settings.config.shaders != Shaders::Assumed)
            .then(|| unsafe { origin.instrument(handle, settings.config.shaders) }.map(Arc::new));
        let instrumentation = outcome.clone().and_then(Result::ok);
        let device = Arc::new(Self {
            handle,
            session: Session::start(
                features.info.clone(),
                settings,
                audience,
                instrumentation.clone(),
            ),
            // Nothing made from a hooked instance can go round the hooks.
            unloaded: Unloaded::new(if instance.is_none() { &features.extensions } else { &[] }),
            features,
            objects: Objects::default(),
            instance: instance.clone(),
            interposes: AtomicBool::new(instrumentation.is_some()),
            instrumentation,
            hooks: origin.hooks,
            next_proc_addr: *next_proc_addr,
            next: Functions::new(),
            core: Functions::new(),
            driver: Functions::new(),
            noted: Mutex::default(),
        });
        device.unloaded.watch(&device);
        routes::add(&device);
        if let Some(Err(reason)) = outcome {
            let text = format!(
                "the real accesses of all shaders, for which assumed ranges stand: {reason}"
            );
            device.session.note(Finding::Unchecked(text));
        }
        // SAFETY: the caller's promise.
        for (structure, _) in unsafe { unchecked_in(origin.info.p_next) } {
            // Features that are newer than the checker, and the loader's own links, do no harm.
            if structure == vk::StructureType::DEVICE_GROUP_DEVICE_CREATE_INFO {
                device.session.send_extra(ExtraEvent::UncheckedStructure(structure));
            }
        }
        for name in instance.iter().flat_map(|instance| instance.unknown_commands()) {
            device.note_unknown_command(&name);
        }
        device
    }

    /// Judges what is left, and forgets the device before the driver can reuse its handles.
    pub(crate) fn retire(&self) {
        self.unloaded.report_at_end(self);
        let finished = catch_unwind(AssertUnwindSafe(|| self.session.finish()));
        routes::remove(self);
        // SAFETY: the device is being destroyed, and its session is over.
        self.instrumentation.as_ref().inspect(|it| unsafe { it.destroy() });
        finished.unwrap_or_else(|payload| resume_unwind(payload));
    }

    /// The function that the hook for `call` passes the call on to.
    #[inline]
    pub(crate) fn next(&self, call: Call) -> Option<Function> {
        self.next.get(call).or_else(|| self.load_late(call))
    }

    /// The same, or the driver's if that is a function of ours.
    pub(crate) fn driver(&self, call: Call) -> Option<Function> {
        self.driver.get(call).or_else(|| {
            let next = self.next(call);
            self.driver.get(call).or(next)
        })
    }

    /// Another checker has taken the device over, and any rewriting of its shaders.
    pub(super) fn stand_down(&self) {
        self.session.stand_down();
        self.interposes.store(false, Relaxed);
        for (next, driver) in self.next.0.iter().zip(&self.driver.0) {
            Some(driver.load(Relaxed))
                .filter(|it| !it.is_null())
                .inspect(|&it| next.store(it, Relaxed));
        }
    }

    /// Whether the hook for `call` has been handed out for this device.
    pub(super) fn has_loaded(&self, call: Call) -> bool {
        self.has_used(call) || self.core.get(call).is_some()
    }

    /// Whether `call` has been made, or loaded by an extension's name for it.
    pub(super) fn has_used(&self, call: Call) -> bool {
        self.next.get(call).is_some()
    }

    /// The driver's function of the first of `names` that may be called, for a query of the
    /// checker's own.
    ///
    /// # Safety
    ///
    /// `F` is the type of that function.
    pub(crate) unsafe fn query<F: Copy>(&self, names: &[&CStr]) -> Option<F> {
        let function = (names.iter())
            .filter(|name| self.features.standing(name) != Standing::NotEnabled)
            .find_map(|name| self.driver_function(name))?;
        // SAFETY: the caller's promise.
        Some(unsafe { std::mem::transmute_copy(&function) })
    }

    /// Has each structure of a chain that is not modelled named.
    ///
    /// # Safety
    ///
    /// `next` is null or a valid chain.
    #[inline]
    pub(crate) unsafe fn inspect(&self, next: *const c_void) {
        // SAFETY: the caller's promise.
        for (structure, _) in unsafe { unchecked_in(next) } {
            self.session.send_extra(ExtraEvent::UncheckedStructure(structure));
        }
    }

    pub(super) fn note_stray(&self, call: Call) {
        let text = "was given a handle that is unknown, destroyed, or was not made through the \
                    checked device; such calls are passed on unchecked";
        if lock(&self.noted).insert(text.into()) {
            self.session.note(Finding::Unchecked(format!("{} {text}", call.name())));
        }
    }

    pub(super) fn note_unknown_command(&self, name: &CStr) {
        let name = name.to_string_lossy();
        if lock(&self.noted).insert(name.to_string()) {
            let text = format!("{name} is newer than this checker, and is not checked");
            self.session.note(Finding::Unchecked(text));
        }
    }

    fn driver_function(&self, name: &CStr) -> Option<Function> {
        // SAFETY: this is the device's own function, and hooks run only while the device lives.
        unsafe { (self.next_proc_addr)(self.handle, name.as_ptr()) }
    }

    #[cold]
    fn load_late(&self, call: Call) -> Option<Function> {
        // The app may have got the hook from the instance, before this device had a say.
        let mut fetched = self.instance.as_ref().map(|it| it.fetched(call)).unwrap_or_default();
        fetched.sort_by_key(|(name, _)| self.features.standing(name));
        let by_name = |wanted: fn(Standing) -> bool| {
            let mut names = fetched.iter().filter(|(name, _)| wanted(self.features.standing(name)));
            names.find_map(|(name, _)| self.driver_function(name))
        };
        let next = by_name(|standing| standing == Standing::Enabled)
            .or_else(|| self.core.get(call))
            .or_else(|| by_name(|_| true))
            .or(fetched.first().map(|&(_, next)| next))?;
        Some(self.set_next(call, next))
    }

    /// Has calls passed on to `driver`, and gives the function that they go to first.
    fn set_next(&self, call: Call, driver: Function) -> Function {
        let own = self.interposer(call).inspect(|_| self.driver.set(call, driver));
        let next = own.unwrap_or(driver);
        self.next.set(call, next);
        next
    }

    fn interposer(&self, call: Call) -> Option<Function> {
        self.interposes.load(Relaxed).then(|| (self.hooks.beneath)(call))?
    }

    fn proc_addr(&self, name: &CStr) -> Option<Function> {
        if self.instance.as_ref().is_some_and(|instance| instance.host == Host::Layer)
            && name == handover::NAME
        {
            return Some(handover::function());
        }
        if name == c"vkGetDeviceProcAddr" {
            return Some(erase!(GET_DEVICE_PROC_ADDR, vk::PFN_vkGetDeviceProcAddr));
        }
        let next = self.driver_function(name)?;
        let Some((call, hook)) = super::hook_named(self.hooks, name) else {
            if super::is_unknown_command(name) {
                self.note_unknown_command(name);
            }
            let call = name.to_str().ok().and_then(Call::from_name);
            let call = call.filter(|&call| self.interposer(call).is_some());
            return Some(call.map_or(next, |call| self.set_next(call, next)));
        };
        // One hook serves all of a command's names, so it must pass calls on by one that is valid.
        match self.features.standing(name) {
            Standing::Enabled => _ = self.set_next(call, next),
            Standing::NotEnabled if self.core.get(call).is_some() => {}
            Standing::Core | Standing::NotEnabled => self.core.set(call, next),
        }
        Some(hook)
    }
}

/// The real `vkGetDeviceProcAddr` of recent instances, latest last.
static DRIVERS: Mutex<Vec<(vk::Instance, vk::PFN_vkGetDeviceProcAddr)>> = Mutex::new(Vec::new());
const MAX_DRIVERS: usize = 256;

/// The real `vkGetDeviceProcAddr` of an instance whose table may hold the hook in its place.
pub(crate) fn driver_proc_addr(instance: &ash::Instance) -> vk::PFN_vkGetDeviceProcAddr {
    let given = instance.fp_v1_0().get_device_proc_addr;
    let mut drivers = lock(&DRIVERS);
    let known = drivers.iter().position(|&(handle, _)| handle == instance.handle());
    let known = known.map(|index| drivers.remove(index)).or(drivers.last().copied());
    let real = match known {
        Some((_, real)) if std::ptr::fn_addr_eq(given, GET_DEVICE_PROC_ADDR) => real,
        _ => given,
    };
    if drivers.len() == MAX_DRIVERS {
        drivers.remove(0);
    }
    drivers.push((instance.handle(), real));
    real
}

/// A static, so that the hook has one address to be known by.
pub(crate) static GET_DEVICE_PROC_ADDR: vk::PFN_vkGetDeviceProcAddr = get_device_proc_addr;

unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> Option<Function> {
    // SAFETY: the arguments are valid for `vkGetDeviceProcAddr`.
    unsafe {
        if let Some(device) = device.owner() {
            return device.proc_addr(c_str(name));
        }
        // A device that is not checked gets the driver's own functions.
        let (_, next) = lock(&DRIVERS).last().copied()?;
        next(device, name)
    }
}
