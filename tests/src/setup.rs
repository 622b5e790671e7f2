//! What a test asks of its device.

use std::ffi::CStr;
use std::sync::Arc;

use ash::vk;
use syncval_ash::Config;

use crate::instance::offers;

/// The device that a program runs on. By default: Vulkan 1.3, one queue, every supported feature.
#[derive(Clone)]
pub struct Setup {
    pub(crate) api_version: u32,
    pub(crate) instance_extensions: Vec<&'static CStr>,
    pub(crate) extensions: Vec<&'static CStr>,
    pub(crate) config: Config,
    pub(crate) many_queues: bool,
    pub(crate) layers: Option<crate::Layers>,
    pub(crate) stand_in: bool,
    pub(crate) loaders: Vec<Loader>,
    pub(crate) gaps: Vec<&'static str>,
    pub(crate) tolerated: Vec<&'static str>,
    extension_features: Vec<fn() -> ExtensionFeatures>,
    requirements: Vec<(&'static str, FeatureField)>,
    disabled: Vec<FeatureField>,
}

/// Picks one feature, as in `|f| &mut f.core.sparse_binding`.
pub type FeatureField = fn(&mut Features) -> &mut vk::Bool32;

type Loader = Arc<dyn Fn(&ash::Instance, &ash::Device) + Send + Sync>;
type ExtensionFeatures = Box<dyn vk::ExtendsPhysicalDeviceFeatures2>;

/// The features of each version of Vulkan.
#[derive(Default)]
pub struct Features {
    /// Those of 1.0.
    pub core: vk::PhysicalDeviceFeatures,
    /// Those of 1.1.
    pub v11: vk::PhysicalDeviceVulkan11Features<'static>,
    /// Those of 1.2.
    pub v12: vk::PhysicalDeviceVulkan12Features<'static>,
    /// Those of 1.3.
    pub v13: vk::PhysicalDeviceVulkan13Features<'static>,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            api_version: vk::API_VERSION_1_3,
            instance_extensions: vec![ash::ext::debug_utils::NAME],
            extensions: Vec::new(),
            config: Config::default(),
            many_queues: false,
            layers: None,
            stand_in: false,
            loaders: Vec::new(),
            gaps: Vec::new(),
            tolerated: Vec::new(),
            extension_features: Vec::new(),
            requirements: Vec::new(),
            disabled: Vec::new(),
        }
    }
}

impl Setup {
    /// Asks for this version of Vulkan. The test is skipped if the driver is older.
    pub fn api_version(self, api_version: u32) -> Self {
        Self { api_version, ..self }
    }

    /// Enables an instance extension.
    pub fn instance_extension(mut self, name: &'static CStr) -> Self {
        self.instance_extensions.push(name);
        self
    }

    /// Enables a device extension. The test is skipped without it.
    pub fn extension(mut self, name: &'static CStr) -> Self {
        self.extensions.push(name);
        self
    }

    /// Enables a device extension, and all that the driver supports of its features `F`.
    pub fn extension_with<F>(mut self, name: &'static CStr) -> Self
    where
        F: vk::ExtendsPhysicalDeviceFeatures2 + Default + 'static,
    {
        self.extension_features.push(|| Box::new(F::default()));
        self.extension(name)
    }

    /// Makes an extension's loader at the start, as an app does. The checker names an extension
    /// that is enabled and never loaded through it.
    pub fn loader<L: 'static>(mut self, new: fn(&ash::Instance, &ash::Device) -> L) -> Self {
        self.loaders.push(Arc::new(move |instance, device| drop(new(instance, device))));
        self
    }

    /// Expects something with these words to be named as unchecked.
    pub fn gap(mut self, words: &'static str) -> Self {
        self.gaps.push(words);
        self
    }

    /// Lets core validation report the program for this VUID.
    pub fn tolerate(mut self, vuid: &'static str) -> Self {
        self.tolerated.push(vuid);
        self
    }

    /// Skips the test if the driver lacks this feature.
    pub fn require(mut self, name: &'static str, feature: FeatureField) -> Self {
        self.requirements.push((name, feature));
        self
    }

    /// Leaves this feature off.
    pub fn disable(mut self, feature: FeatureField) -> Self {
        self.disabled.push(feature);
        self
    }

    /// The checker's settings, but for the mode.
    pub fn config(self, config: Config) -> Self {
        Self { config, ..self }
    }

    /// Runs over the layer that offers several queues and families, and executes nothing.
    pub fn many_queues(self) -> Self {
        Self { many_queues: true, ..self }
    }

    /// Runs under these layers, which [`Instance::peer`](crate::Instance::peer) listens to.
    pub fn under(self, layers: crate::Layers) -> Self {
        Self { layers: Some(layers), ..self }
    }

    /// Hands `create` the create info of such a device, or says what the driver lacks.
    pub fn with_device_info<R>(
        &self,
        vulkan: &crate::Instance,
        create: impl FnOnce(&vk::DeviceCreateInfo<'_>) -> R,
    ) -> Result<R, String> {
        self.check_support(vulkan)?;
        let mut features = Features::default();
        let mut extension_features: Vec<_> = self.extension_features.iter().map(|f| f()).collect();
        let mut chain = vk::PhysicalDeviceFeatures2::default();
        if self.api_version >= vk::API_VERSION_1_2 {
            chain = chain.push_next(&mut features.v11).push_next(&mut features.v12);
        }
        if self.api_version >= vk::API_VERSION_1_3 {
            chain = chain.push_next(&mut features.v13);
        }
        for more in &mut extension_features {
            chain = chain.push_next(more.as_mut());
        }
        // SAFETY: the physical device is this instance's, and the chain is of live structures.
        unsafe {
            if self.api_version >= vk::API_VERSION_1_1 {
                vulkan.get_physical_device_features2(vulkan.physical_device, &mut chain);
            } else {
                chain.features = vulkan.get_physical_device_features(vulkan.physical_device);
            }
        }
        let (core, p_next) = (chain.features, chain.p_next.cast_const());
        features.core = core;
        for (name, feature) in &self.requirements {
            if *feature(&mut features) == vk::FALSE {
                return Err(format!("this lavapipe lacks the feature {name}"));
            }
        }
        for feature in &self.disabled {
            *feature(&mut features) = vk::FALSE;
        }

        let priorities = [1.0; 8];
        let queues: Vec<_> = (vulkan.families().iter().zip(0..))
            .map(|(family, index)| {
                vk::DeviceQueueCreateInfo::default()
                    .queue_family_index(index)
                    .queue_priorities(&priorities[..family.queue_count as usize])
            })
            .collect();
        let extensions: Vec<_> = self.extensions.iter().map(|name| name.as_ptr()).collect();
        let info = vk::DeviceCreateInfo { p_next, ..Default::default() }
            .queue_create_infos(&queues)
            .enabled_extension_names(&extensions)
            .enabled_features(&features.core);
        Ok(create(&info))
    }

    fn check_support(&self, vulkan: &crate::Instance) -> Result<(), String> {
        if vulkan.properties().api_version < self.api_version {
            let minor = vk::api_version_minor(self.api_version);
            return Err(format!("this lavapipe lacks Vulkan 1.{minor}"));
        }
        // SAFETY: the physical device is this instance's.
        let offered =
            unsafe { vulkan.enumerate_device_extension_properties(vulkan.physical_device) }
                .unwrap();
        let is_offered = |name| offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name));
        let of_instance = self.instance_extensions.iter().find(|name| !offers(&vulkan.entry, name));
        match self.extensions.iter().find(|name| !is_offered(name)).or(of_instance) {
            Some(name) => Err(format!("this lavapipe lacks {}", name.to_string_lossy())),
            None => Ok(()),
        }
    }
}
