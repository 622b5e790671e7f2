//! Making a device with the features that its settings need.

use std::sync::Arc;

use ash::vk;

use super::{HookTable, Host, Instance};
use crate::settings::{LayerSetting, Settings};
use crate::shaders::{Driver, Instrumentation, Placement, Request};
use crate::{Config, Shaders};

/// Where a new device came from.
pub(crate) struct Origin<'a> {
    pub(crate) hooks: HookTable,
    pub(crate) instance: Option<Arc<Instance>>,
    pub(crate) functions: &'a ash::Instance,
    pub(crate) next_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    pub(crate) physical_device: vk::PhysicalDevice,
    /// As the app gave it.
    pub(crate) info: &'a vk::DeviceCreateInfo<'a>,
}

impl Origin<'_> {
    /// What runs rewritten shaders on the device, or why it cannot.
    ///
    /// # Safety
    ///
    /// `device` was made by [`create_device`], with settings that have shaders rewritten.
    pub(super) unsafe fn instrument(
        &self,
        device: vk::Device,
        shaders: Shaders,
    ) -> Result<Instrumentation, String> {
        let placement = match self.instance.as_ref().map(|instance| instance.host) {
            Some(Host::Layer) => Placement::BelowLoader,
            Some(Host::App) | None => Placement::AboveLoader,
        };
        // SAFETY: the caller's promise, and equal create infos give equal requests.
        unsafe {
            let request = Request::new(self.functions, self.physical_device, self.info)?;
            let driver = Driver::new(device, self.next_proc_addr, request, placement);
            Instrumentation::new(driver, shaders)
        }
    }
}

pub(super) fn settings(config: Config, layer_settings: &[LayerSetting]) -> Settings {
    let mut settings = Settings::new(config).with_layer_settings(layer_settings);
    // These were reported when the instance was created.
    settings.problems.clear();
    settings.with_environment(|name| std::env::var_os(name))
}

/// Gives `create` the app's create info, or a copy with what rewritten shaders need.
///
/// # Safety
///
/// The arguments are valid for `vkCreateDevice`.
pub(crate) unsafe fn create_device(
    (functions, layer_settings): (&ash::Instance, &[LayerSetting]),
    physical_device: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
    config: &Config,
    create: impl FnOnce(&vk::DeviceCreateInfo<'_>) -> vk::Result,
) -> vk::Result {
    let is_wanted = settings(config.clone(), layer_settings).config.shaders != Shaders::Assumed;
    // SAFETY: the caller's promise.
    match is_wanted.then(|| unsafe { Request::new(functions, physical_device, info) }) {
        Some(Ok(mut request)) => create(&request.info()),
        Some(Err(_)) | None => create(info),
    }
}
