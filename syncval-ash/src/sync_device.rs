//! The two ways in: a device that is checked, and an entry whose devices all are.

use std::fmt;
use std::ops::Deref;

use ash::prelude::VkResult;
use ash::vk;

use crate::caller::Caller;
use crate::link::{self, Link};
use crate::{Advice, Config, Doubt, Hazard};

/// An [`ash::Device`] whose calls are checked for races.
///
/// It has every method of `ash::Device`, and those calls are reported with their file and line even
/// without debug information. Calls through a clone of the `ash::Device` inside are checked too.
///
/// Unless the entry has been through [`instrument`], extension loaders must be made from
/// [`instance`](Self::instance).
#[derive(Clone)]
pub struct SyncDevice {
    pub(crate) device: ash::Device,
    pub(crate) instance: ash::Instance,
    pub(crate) link: Link,
}

impl SyncDevice {
    /// Creates a device, in place of [`ash::Instance::create_device`].
    ///
    /// # Safety
    ///
    /// As for [`ash::Instance::create_device`].
    pub unsafe fn new(
        instance: &ash::Instance,
        physical_device: vk::PhysicalDevice,
        create_info: &vk::DeviceCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    ) -> VkResult<Self> {
        let config = Config::default();
        // SAFETY: the contract is the same.
        unsafe {
            Self::with_config(instance, physical_device, create_info, allocation_callbacks, config)
        }
    }

    /// Like [`new`](Self::new), with settings.
    ///
    /// # Safety
    ///
    /// As for [`ash::Instance::create_device`].
    pub unsafe fn with_config(
        instance: &ash::Instance,
        physical_device: vk::PhysicalDevice,
        create_info: &vk::DeviceCreateInfo<'_>,
        allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
        config: Config,
    ) -> VkResult<Self> {
        // SAFETY: the contract is the same.
        let (device, instance, link) = unsafe {
            link::create(instance, physical_device, create_info, allocation_callbacks, config)
        }?;
        Ok(Self { device, instance, link })
    }

    /// Gives the checker's methods, such as [`assert_clean`](Self::assert_clean), to a device that
    /// was made from an [instrumented](instrument) entry. `None` if `device` is not being checked.
    pub fn of(instance: &ash::Instance, device: &ash::Device) -> Option<Self> {
        let link = link::find(device)?;
        Some(Self { device: device.clone(), instance: instance.clone(), link })
    }

    /// The instance to make extension loaders from, so that their calls are checked too.
    pub fn instance(&self) -> &ash::Instance {
        &self.instance
    }

    /// Waits for the checker to catch up, and takes the hazards found since the last call.
    #[track_caller]
    pub fn take_hazards(&self) -> Vec<Hazard> {
        self.link.take_hazards()
    }

    /// Takes the hazards, as [`take_hazards`](Self::take_hazards) does.
    ///
    /// # Panics
    ///
    /// With the reports, if any of them is an error, would be one but for calls that went past the
    /// checker, or the checker has failed.
    #[track_caller]
    pub fn assert_clean(&self) {
        let hazards = self.take_hazards();
        let errors = hazards.iter().filter(|hazard| hazard.is_error()).count();
        let is_blind = hazards.iter().any(|hazard| hazard.doubt() == Some(Doubt::UnseenCalls));
        let failure = self.link.failure().or_else(|| is_blind.then(|| self.unchecked().join("\n")));
        let headline = match (failure, errors) {
            (None, 0) => return,
            (Some(failure), _) => format!("syncval cannot call this device clean: {failure}"),
            (None, 1) => "syncval found a synchronization error".into(),
            (None, _) => format!("syncval found {errors} synchronization errors"),
        };
        let reports: Vec<_> = hazards.iter().map(Hazard::to_string).collect();
        panic!("{headline}\n\n{}", reports.join("\n\n"));
    }

    /// Names everything that has gone unchecked so far, once each.
    pub fn unchecked(&self) -> Vec<String> {
        self.link.unchecked()
    }

    /// The barriers that have done more than any access needed. Empty without [`Config::advice`].
    pub fn advice(&self) -> Vec<Advice> {
        self.link.advice()
    }

    /// Declares that the host now reads these bytes of mapped memory. `offset` counts from the
    /// start of the allocation, and `size` may be [`vk::WHOLE_SIZE`].
    #[inline]
    #[track_caller]
    pub fn host_read(&self, memory: vk::DeviceMemory, offset: u64, size: u64) {
        let _caller = Caller::enter();
        self.link.host_read(memory, offset, size);
    }

    /// Declares that the host now writes these bytes of mapped memory. `offset` counts from the
    /// start of the allocation, and `size` may be [`vk::WHOLE_SIZE`].
    #[inline]
    #[track_caller]
    pub fn host_write(&self, memory: vk::DeviceMemory, offset: u64, size: u64) {
        let _caller = Caller::enter();
        self.link.host_write(memory, offset, size);
    }

    /// Declares an access that the next draw, dispatch or trace makes through a device address,
    /// which makes the check of it exact. Nothing reaches the driver.
    ///
    /// # Safety
    ///
    /// As for any `cmd_*` method, no other thread may be using `command_buffer`.
    #[inline]
    #[track_caller]
    pub unsafe fn cmd_declare_access(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        stages: vk::PipelineStageFlags2,
        access: vk::AccessFlags2,
    ) {
        let _caller = Caller::enter();
        self.link.declare_access(command_buffer, buffer, offset, size, stages, access);
    }
}

impl Deref for SyncDevice {
    type Target = ash::Device;

    #[inline]
    fn deref(&self) -> &ash::Device {
        &self.device
    }
}

impl fmt::Debug for SyncDevice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SyncDevice").field(&self.device.handle()).finish()
    }
}

/// Makes an entry whose every device is checked, with all of its clones and extension loaders.
///
/// Reports also go to the debug messengers of its instances. The Vulkan library that `entry` loaded
/// stays loaded for the rest of the process.
///
/// ```no_run
/// # unsafe fn run(entry: ash::Entry, info: &ash::vk::InstanceCreateInfo)
/// # -> ash::prelude::VkResult<()> {
/// let entry = syncval_ash::instrument(entry);
/// let instance = unsafe { entry.create_instance(info, None) }?;
/// # Ok(()) }
/// ```
pub fn instrument(entry: ash::Entry) -> ash::Entry {
    link::instrument(entry)
}
