//! The Vulkan library, an instance and lavapipe.

use std::env;
use std::ops::Deref;
use std::sync::OnceLock;

use ash::ext::debug_utils;
use ash::vk;

use crate::Setup;
use crate::peer::{Peer, hide_handover, offer_checker};

const NO_LAVAPIPE: &str = "the tests need lavapipe, which `cargo xtask test` installs";

/// The Vulkan library, loaded once. From the first call on, the checker's log is collected.
pub fn entry() -> ash::Entry {
    static ENTRY: OnceLock<ash::Entry> = OnceLock::new();
    let load = || {
        crate::logs::collect_logs();
        offer_test_layers();
        // SAFETY: the library is never unloaded.
        unsafe { ash::Entry::load() }.expect(NO_LAVAPIPE)
    };
    ENTRY.get_or_init(load).clone()
}

fn offer_test_layers() {
    // The first hides the system's layers, and the second is ignored if the first is set.
    let variable =
        if env::var_os("VK_LAYER_PATH").is_some() { "VK_LAYER_PATH" } else { "VK_ADD_LAYER_PATH" };
    let test_layers = syncval_test_layer::install();
    let mut folders = vec![offer_checker(test_layers.parent().unwrap()), test_layers];
    folders.extend(env::var_os(variable).iter().flat_map(env::split_paths));
    // SAFETY: only the loader and the driver read the environment without Rust's lock, and no
    // thread reaches them before this is done.
    unsafe { env::set_var(variable, env::join_paths(folders).unwrap()) };
}

/// An instance, and lavapipe's physical device.
pub struct Instance {
    /// What the instance was made from.
    pub entry: ash::Entry,
    /// Lavapipe.
    pub physical_device: vk::PhysicalDevice,
    raw: ash::Instance,
    peer: Option<Box<Peer>>,
    messenger: Option<vk::DebugUtilsMessengerEXT>,
}

impl Instance {
    /// An instance with the version, extensions and layers of `setup`.
    pub fn new(entry: ash::Entry, setup: &Setup) -> Self {
        let peer = setup.layers.clone().map(Peer::new);
        let names = peer.iter().flat_map(|peer| &peer.layers.names);
        let mut layers: Vec<_> = names.map(|name| name.as_ptr()).collect();
        if setup.many_queues {
            layers.push(syncval_test_layer::queues::NAME.as_ptr());
        }
        let mut extensions: Vec<_> = setup
            .instance_extensions
            .iter()
            .filter(|name| offers(&entry, name))
            .map(|e| e.as_ptr())
            .collect();
        let application = vk::ApplicationInfo::default().api_version(setup.api_version);
        let enabled = [vk::ValidationFeatureEnableEXT::SYNCHRONIZATION_VALIDATION];
        let synchronization = peer.as_ref().is_some_and(|peer| peer.layers.synchronization);
        let mut validation = vk::ValidationFeaturesEXT::default()
            .enabled_validation_features(if synchronization { &enabled } else { &[] });
        let mut info = vk::InstanceCreateInfo::default().application_info(&application);
        // Loaders from before VK_EXT_layer_settings refuse its name, yet pass its structure on.
        let mut settings = peer.as_ref().map(|peer| peer.settings_info());
        if let Some(settings) = &mut settings {
            extensions.push(ash::ext::validation_features::NAME.as_ptr());
            info = info.push_next(&mut validation).push_next(settings);
        }
        info = info.enabled_layer_names(&layers).enabled_extension_names(&extensions);

        // SAFETY: the create infos point at live data, and the peer outlives its messenger.
        unsafe {
            let raw = entry.create_instance(&info, None).expect(NO_LAVAPIPE);
            let messenger = peer.as_ref().map(|peer| {
                let utils = debug_utils::Instance::new(&entry, &raw);
                utils.create_debug_utils_messenger(&peer.messenger_info(), None).unwrap()
            });
            let is_lavapipe = |device: &vk::PhysicalDevice| {
                let properties = raw.get_physical_device_properties(*device);
                properties.device_name_as_c_str().unwrap().to_bytes().starts_with(b"llvmpipe")
            };
            let devices = raw.enumerate_physical_devices().expect(NO_LAVAPIPE);
            let physical_device = devices.into_iter().find(is_lavapipe).expect(NO_LAVAPIPE);
            let mut vulkan = Self { entry, physical_device, raw, peer, messenger };
            if vulkan.peer.is_some() {
                hide_handover(&mut vulkan);
            }
            vulkan
        }
    }

    /// What the layers of [`Setup::under`] say.
    pub fn peer(&self) -> &Peer {
        self.peer.as_ref().expect("this needs `Setup::under`")
    }

    /// Has devices load their commands through `replacement`, and gives the function it replaces.
    pub fn replace_device_proc_addr(
        &mut self,
        replacement: vk::PFN_vkGetDeviceProcAddr,
    ) -> vk::PFN_vkGetDeviceProcAddr {
        let (mut v1_0, v1_1, v1_3) =
            (self.fp_v1_0().clone(), self.fp_v1_1().clone(), self.fp_v1_3().clone());
        let replaced = std::mem::replace(&mut v1_0.get_device_proc_addr, replacement);
        self.raw = ash::Instance::from_parts_1_3(self.handle(), v1_0, v1_1, v1_3);
        replaced
    }

    /// Lavapipe's properties.
    pub fn properties(&self) -> vk::PhysicalDeviceProperties {
        // SAFETY: the physical device is this instance's.
        unsafe { self.get_physical_device_properties(self.physical_device) }
    }

    /// Its version, as in "Mesa 22.3.6 (LLVM 15.0.6)". The instance must be of Vulkan 1.2 or later.
    pub(crate) fn driver_info(&self) -> String {
        let mut driver = vk::PhysicalDeviceDriverProperties::default();
        let mut chain = vk::PhysicalDeviceProperties2::default().push_next(&mut driver);
        // SAFETY: the physical device is this instance's.
        unsafe { self.get_physical_device_properties2(self.physical_device, &mut chain) };
        driver.driver_info_as_c_str().unwrap().to_string_lossy().into_owned()
    }

    /// Its queue families.
    pub fn families(&self) -> Vec<vk::QueueFamilyProperties> {
        // SAFETY: the physical device is this instance's.
        unsafe { self.get_physical_device_queue_family_properties(self.physical_device) }
    }
}

/// Whether the loader offers this instance extension.
pub(crate) fn offers(entry: &ash::Entry, name: &std::ffi::CStr) -> bool {
    // SAFETY: no layer is named.
    let offered = unsafe { entry.enumerate_instance_extension_properties(None) }.unwrap();
    offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name))
}

impl Deref for Instance {
    type Target = ash::Instance;

    fn deref(&self) -> &ash::Instance {
        &self.raw
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // A test that failed has left its device alive.
        if std::thread::panicking() {
            return;
        }
        // SAFETY: the devices are gone, as each `Gpu` borrows its instance.
        unsafe {
            if let Some(messenger) = self.messenger {
                debug_utils::Instance::new(&self.entry, &self.raw)
                    .destroy_debug_utils_messenger(messenger, None);
            }
            self.raw.destroy_instance(None);
        }
    }
}
