//! Running a program under layers, and hearing what they say of it.
//!
//! Our own layer would leave a `SyncDevice` to check itself. Here the two are kept from finding each
//! other, so that the layers see what a plain `ash::Device` would show them.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::ffi::{CStr, c_char, c_void};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock};
use std::{fs, mem, process, ptr};

use ash::vk::{self, DebugUtilsMessageSeverityFlagsEXT as Severity};

use crate::Instance;

/// The name of our layer.
pub const CHECKER: &CStr = c"VK_LAYER_SYNCVAL_checker";

/// The name of the Khronos validation layer.
pub const KHRONOS: &CStr = c"VK_LAYER_KHRONOS_validation";

/// Layers to enable, from the top down, and their settings.
#[derive(Clone, Debug)]
pub struct Layers {
    pub(crate) names: Vec<&'static CStr>,
    settings: Vec<vk::LayerSettingEXT<'static>>,
    /// Whether the Khronos layer checks synchronization.
    pub(crate) synchronization: bool,
}

impl Layers {
    /// These layers, with their default settings.
    pub fn new(names: &[&'static CStr]) -> Self {
        Self { names: names.to_vec(), settings: Vec::new(), synchronization: true }
    }

    /// The Khronos layer, checking only that calls are valid.
    pub fn core_validation() -> Self {
        Self { synchronization: false, ..Self::new(&[KHRONOS]) }
            .switch(KHRONOS, c"check_shaders", false)
            .switch(KHRONOS, c"thread_safety", false)
    }

    /// With our layer reporting each hazard, every time, inside the call at fault.
    pub fn exact(self) -> Self {
        let mut layers = self.switch(CHECKER, c"repeats", true);
        layers.add(
            CHECKER,
            c"mode",
            vk::LayerSettingTypeEXT::STRING,
            &const { c"blocking".as_ptr() },
        );
        layers
    }

    /// These layers below another.
    pub fn below(mut self, name: &'static CStr) -> Self {
        self.names.insert(0, name);
        self
    }

    /// With our layer having shaders log what they touch.
    pub fn logging(mut self) -> Self {
        self.add(
            CHECKER,
            c"shaders",
            vk::LayerSettingTypeEXT::STRING,
            &const { c"exact".as_ptr() },
        );
        self
    }

    /// With one more boolean setting.
    pub fn switch(mut self, layer: &'static CStr, key: &'static CStr, on: bool) -> Self {
        let value = if on { &vk::TRUE } else { &vk::FALSE };
        self.add(layer, key, vk::LayerSettingTypeEXT::BOOL32, value);
        self
    }

    fn add<T>(
        &mut self,
        layer: &'static CStr,
        key: &'static CStr,
        ty: vk::LayerSettingTypeEXT,
        value: &'static T,
    ) {
        self.settings.push(vk::LayerSettingEXT {
            ty,
            value_count: 1,
            p_values: ptr::from_ref(value).cast(),
            ..vk::LayerSettingEXT::default().layer_name(layer).setting_name(key)
        });
    }
}

/// What a messenger was given.
#[derive(Clone, Debug)]
pub struct Message {
    /// `pMessageIdName`.
    pub id: String,
    /// `pMessage`.
    pub text: String,
    /// Whether it is an error, and not a warning.
    pub is_error: bool,
    /// The type and name of each object that has a name.
    pub objects: Vec<(vk::ObjectType, String)>,
}

/// The layers of an instance, and its messenger for validation errors and warnings.
pub struct Peer {
    pub(crate) layers: Layers,
    messages: Mutex<Vec<Message>>,
    refusing: AtomicBool,
}

impl Peer {
    /// Boxed, as the messenger keeps its address.
    pub(crate) fn new(layers: Layers) -> Box<Self> {
        Box::new(Self { layers, messages: Mutex::default(), refusing: AtomicBool::new(false) })
    }

    /// Takes the messages that have come.
    pub fn take(&self) -> Vec<Message> {
        mem::take(&mut self.messages.lock().unwrap())
    }

    /// Has the messenger return `VK_TRUE` during `calls`.
    pub fn refusing<R>(&self, calls: impl FnOnce() -> R) -> R {
        self.refusing.store(true, Relaxed);
        let result = calls();
        self.refusing.store(false, Relaxed);
        result
    }

    pub(crate) fn settings_info(&self) -> vk::LayerSettingsCreateInfoEXT<'_> {
        vk::LayerSettingsCreateInfoEXT::default().settings(&self.layers.settings)
    }

    pub(crate) fn messenger_info(&self) -> vk::DebugUtilsMessengerCreateInfoEXT<'_> {
        vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Severity::ERROR | Severity::WARNING)
            .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
            .pfn_user_callback(Some(collect))
            .user_data(ptr::from_ref(self).cast_mut().cast())
    }
}

unsafe extern "system" fn collect(
    severity: Severity,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    peer: *mut c_void,
) -> vk::Bool32 {
    let string = |text: &CStr| text.to_string_lossy().into_owned();
    // SAFETY: the message is valid during the call, and the peer outlives its messenger.
    unsafe {
        let (data, peer) = (&*data, &*peer.cast::<Peer>());
        let objects = (0..data.object_count as usize).map(|index| &*data.p_objects.add(index));
        let message = Message {
            id: data.message_id_name_as_c_str().map(string).unwrap_or_default(),
            text: data.message_as_c_str().map(string).unwrap_or_default(),
            is_error: severity == Severity::ERROR,
            objects: objects
                .filter_map(|it| Some((it.object_type, string(it.object_name_as_c_str()?))))
                .collect(),
        };
        eprintln!("[{}] {}", message.id, message.text);
        peer.messages.lock().unwrap().push(message);
        peer.refusing.load(Relaxed).into()
    }
}

/// Writes a manifest for the layer that Cargo builds in `libraries`, and gives its folder.
pub(crate) fn offer_checker(libraries: &Path) -> PathBuf {
    let folder = libraries.join("checker-layer");
    let manifest = include_str!("../../syncval-layer/VkLayer_syncval.json")
        .replace("./libsyncval_layer.so", &format!("../{DLL_PREFIX}syncval_layer{DLL_SUFFIX}"));
    // A loader in another process must never see half a file.
    let draft = folder.join(format!("{}.tmp", process::id()));
    fs::create_dir_all(&folder).and_then(|()| fs::write(&draft, manifest)).unwrap();
    fs::rename(draft, folder.join("VkLayer_syncval.json")).unwrap();
    folder
}

/// Keeps the private commands of our layer from the devices of `vulkan`.
pub(crate) fn hide_handover(vulkan: &mut Instance) {
    static LOADER: OnceLock<vk::PFN_vkGetDeviceProcAddr> = OnceLock::new();

    unsafe extern "system" fn public(
        device: vk::Device,
        name: *const c_char,
    ) -> vk::PFN_vkVoidFunction {
        // SAFETY: the arguments are those of `vkGetDeviceProcAddr`.
        unsafe {
            let is_private = CStr::from_ptr(name).to_bytes().ends_with(b"SYNCVAL");
            if is_private { None } else { LOADER.get()?(device, name) }
        }
    }

    let loader = vulkan.replace_device_proc_addr(public);
    LOADER.get_or_init(|| loader);
}
