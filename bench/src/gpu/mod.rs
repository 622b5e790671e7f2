//! The device under one variant, and what the workloads share. Any failure panics.

mod commands;
mod descriptors;
mod needs;
mod pipelines;
mod resources;

use std::ffi::c_void;
use std::mem;
use std::sync::Mutex;

use ash::vk;
use syncval_ash::SyncDevice;
use syncval_test_layer::queues::{self, COMPUTE, GRAPHICS, QUEUE_COUNTS, TRANSFER};

pub use self::commands::{Commands, Frames, IN_FLIGHT, Use};
pub use self::descriptors::{Descriptor, SetLayout};
pub use self::needs::Needs;
pub use self::pipelines::Pipeline;
pub use self::resources::{Arena, COLOR_FORMAT, DEPTH_FORMAT, Image};
use crate::khronos;
use crate::variant::Variant;

#[allow(clippy::large_enum_variant, reason = "there is one, and a box would slow one side")]
pub enum Device {
    Plain(ash::Device),
    Checked(SyncDevice),
}

/// Calls the method of that name on `ash::Device` or on `SyncDevice`, as an app would.
macro_rules! call {
    ($gpu:ident.$method:ident($($argument:expr),* $(,)?)) => {
        // SAFETY: the workloads are valid Vulkan, which the `validity` section checks.
        unsafe {
            match &$gpu.device {
                $crate::gpu::Device::Plain(device) => device.$method($($argument),*),
                $crate::gpu::Device::Checked(device) => device.$method($($argument),*),
            }
        }
    };
}
pub(crate) use call;

pub struct Gpu {
    pub device: Device,
    pub graphics: vk::Queue,
    /// The second graphics queue.
    pub spare: vk::Queue,
    pub compute: vk::Queue,
    pub transfer: vk::Queue,
    pub limits: vk::PhysicalDeviceLimits,
    needs: Needs,
    instance: ash::Instance,
    buffer_arena: Mutex<Arena>,
    image_arena: Mutex<Arena>,
    _entry: ash::Entry,
}

/// Everything that has been reported and not yet taken.
static REPORTS: Mutex<Vec<String>> = Mutex::new(Vec::new());

impl Gpu {
    /// Says what the driver lacks, if it does. The device lasts until the process ends.
    pub fn new(variant: Variant, needs: Needs) -> Result<&'static Self, &'static str> {
        // SAFETY: these are valid calls, and nothing that they make is destroyed.
        let gpu = unsafe {
            let entry = ash::Entry::load().expect("no Vulkan loader");
            let instance = create_instance(&entry, variant, needs);
            let physical = instance.enumerate_physical_devices().expect("no Vulkan device")[0];
            let device = create_device(&instance, physical, variant, needs)?;
            let plain = match &device {
                Device::Plain(device) => device,
                Device::Checked(device) => &**device,
            };
            let [graphics, spare, compute, transfer] =
                [(GRAPHICS, 0), (GRAPHICS, 1), (COMPUTE, 0), (TRANSFER, 0)]
                    .map(|queue| if needs.executes() { (GRAPHICS, 0) } else { queue })
                    .map(|(family, index)| plain.get_device_queue(family, index));
            let limits = instance.get_physical_device_properties(physical).limits;
            Self {
                device,
                graphics,
                spare,
                compute,
                transfer,
                limits,
                needs,
                instance,
                buffer_arena: Mutex::default(),
                image_arena: Mutex::new(Arena::for_images()),
                _entry: entry,
            }
        };
        if needs == Needs::Rays {
            // At the first submit, `SyncDevice` names any extension that was not loaded through it.
            gpu.extension(ash::khr::acceleration_structure::Device::new);
            gpu.extension(ash::khr::ray_tracing_pipeline::Device::new);
        }
        Ok(Box::leak(Box::new(gpu)))
    }

    /// Loads an extension's commands, so that a checker sees them.
    pub fn extension<T>(&self, load: fn(&ash::Instance, &ash::Device) -> T) -> T {
        match &self.device {
            Device::Plain(device) => load(&self.instance, device),
            Device::Checked(device) => load(device.instance(), device),
        }
    }

    /// Waits for the device, and so for any checker.
    pub fn wait_idle(&self) {
        call!(self.device_wait_idle()).unwrap();
    }

    /// Waits for `SyncDevice`'s checker, but not for the device.
    pub fn catch_up(&self) {
        if let Device::Checked(device) = &self.device {
            let hazards = device.take_hazards();
            REPORTS.lock().unwrap().extend(hazards.iter().map(|it| format!("{}: {it}", it.id())));
        }
    }

    /// Errors, warnings and whatever went unchecked.
    pub fn take_reports(&self) -> Vec<String> {
        self.catch_up();
        let mut reports = mem::take(&mut *REPORTS.lock().unwrap());
        if let Device::Checked(device) = &self.device {
            // A checker that has failed would otherwise look fast.
            device.assert_clean();
            reports.extend(device.unchecked());
        }
        reports
    }
}

unsafe fn create_instance(entry: &ash::Entry, variant: Variant, needs: Needs) -> ash::Instance {
    let checker = match variant {
        Variant::Khronos | Variant::KhronosCore | Variant::GpuAssisted => Some(khronos::NAME),
        Variant::Layer | Variant::NoLines | Variant::Advice => Some(c"VK_LAYER_SYNCVAL_checker"),
        Variant::Bare | Variant::SyncDevice | Variant::Watching => None,
        Variant::Exact | Variant::Races => None,
    };
    let queues = (!needs.executes()).then_some(queues::NAME);
    let layers: Vec<_> = checker.into_iter().chain(queues).map(|name| name.as_ptr()).collect();
    let app = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
    let extensions = [ash::ext::debug_utils::NAME.as_ptr()];
    let info = vk::InstanceCreateInfo::default()
        .application_info(&app)
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions);
    use vk::DebugUtilsMessageSeverityFlagsEXT as Severity;
    // The GPU-assisted checks warn of each feature that they switch on.
    let warnings =
        if variant == Variant::GpuAssisted { Severity::empty() } else { Severity::WARNING };
    let messenger = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(Severity::ERROR | warnings)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(keep_report));
    // SAFETY: the create infos are valid.
    unsafe {
        let instance = entry
            .create_instance(&info, None)
            .expect("a layer is missing: `cargo xtask bench` sets VK_LAYER_PATH");
        ash::ext::debug_utils::Instance::new(entry, &instance)
            .create_debug_utils_messenger(&messenger, None)
            .unwrap();
        instance
    }
}

unsafe fn create_device(
    instance: &ash::Instance,
    physical: vk::PhysicalDevice,
    variant: Variant,
    needs: Needs,
) -> Result<Device, &'static str> {
    let queues = needs.families().iter().map(|&family| {
        let count = if needs.executes() { 1 } else { QUEUE_COUNTS[family as usize] };
        let priorities = &[1.0; 2][..count as usize];
        vk::DeviceQueueCreateInfo::default().queue_family_index(family).queue_priorities(priorities)
    });
    let queues: Vec<_> = queues.collect();
    // SAFETY: the create info asks only for what the device offers.
    unsafe {
        let families = instance.get_physical_device_queue_family_properties(physical);
        assert_eq!(families.len(), queues.len(), "the queue layer is not in place");
        needs.with_device_info(instance, physical, |info| {
            let info = info.queue_create_infos(&queues);
            if matches!(
                variant,
                Variant::SyncDevice | Variant::Watching | Variant::Exact | Variant::Races
            ) {
                Device::Checked(SyncDevice::new(instance, physical, &info, None).unwrap())
            } else {
                Device::Plain(instance.create_device(physical, &info, None).unwrap())
            }
        })
    }
}

unsafe extern "system" fn keep_report(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    _: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes valid data.
    let parts = unsafe { [(*data).message_id_name_as_c_str(), (*data).message_as_c_str()] };
    REPORTS
        .lock()
        .unwrap()
        .push(parts.map(|part| part.unwrap_or_default().to_string_lossy()).join(": "));
    vk::FALSE
}
