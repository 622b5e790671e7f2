//! What a workload asks of its device, beyond Vulkan 1.3.

use std::ffi::CStr;

use ash::{khr, vk};
use syncval_test_layer::queues::{COMPUTE, GRAPHICS, TRANSFER};

/// Each is enabled only where it is needed, as it changes what a checker has to record.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    /// Buffer device addresses.
    Addresses,
    /// Descriptor arrays of any length, which can be written while they are bound.
    Bindless,
    /// Acceleration structures and ray tracing pipelines.
    Rays,
    /// Lavapipe's own queue, which executes what is submitted, and buffer device addresses.
    Execution,
    /// That queue, and what `Bindless` has.
    BindlessExecution,
}

const RAY_EXTENSIONS: [&CStr; 3] = [
    khr::acceleration_structure::NAME,
    khr::ray_tracing_pipeline::NAME,
    khr::deferred_host_operations::NAME,
];

impl Needs {
    pub(super) fn extensions(self) -> &'static [&'static CStr] {
        if self == Self::Rays { &RAY_EXTENSIONS } else { &[] }
    }

    /// The usage that every buffer gets for it.
    pub(super) fn buffer_usage(self) -> vk::BufferUsageFlags {
        use vk::BufferUsageFlags as Usage;
        match self {
            Self::Nothing | Self::Bindless | Self::BindlessExecution => Usage::empty(),
            Self::Addresses | Self::Execution => Usage::SHADER_DEVICE_ADDRESS,
            Self::Rays => {
                Usage::SHADER_DEVICE_ADDRESS
                    | Usage::ACCELERATION_STRUCTURE_STORAGE_KHR
                    | Usage::ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR
                    | Usage::SHADER_BINDING_TABLE_KHR
            }
        }
    }

    /// The queue families of the device. Without execution they are the test layer's.
    pub(super) fn families(self) -> &'static [u32] {
        if self.executes() { &[GRAPHICS] } else { &[GRAPHICS, COMPUTE, TRANSFER] }
    }

    /// Whether what is submitted really runs.
    pub fn executes(self) -> bool {
        matches!(self, Self::Execution | Self::BindlessExecution)
    }

    pub(super) fn has_addresses(self) -> bool {
        self.buffer_usage().contains(vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS)
    }

    /// Hands `create` a create info with the extensions and features, or says what is lacking.
    pub(super) unsafe fn with_device_info<T>(
        self,
        instance: &ash::Instance,
        physical: vk::PhysicalDevice,
        create: impl FnOnce(vk::DeviceCreateInfo) -> T,
    ) -> Result<T, &'static str> {
        let mut offered = vk::PhysicalDeviceVulkan12Features::default();
        let mut chain = vk::PhysicalDeviceFeatures2::default().push_next(&mut offered);
        // SAFETY: the physical device is this instance's.
        let extensions = unsafe {
            instance.get_physical_device_features2(physical, &mut chain);
            instance.enumerate_device_extension_properties(physical).unwrap()
        };
        let indexes_textures = chain.features.shader_sampled_image_array_dynamic_indexing;
        let has = |name| extensions.iter().any(|it| it.extension_name_as_c_str() == Ok(name));
        if !self.extensions().iter().copied().all(has) {
            return Err("the driver lacks ray tracing");
        }
        // This one implies all the features that are enabled for it below.
        let is_bindless = matches!(self, Self::Bindless | Self::BindlessExecution);
        if is_bindless && offered.descriptor_indexing == vk::FALSE {
            return Err("the driver lacks descriptor indexing");
        }

        let features = vk::PhysicalDeviceFeatures::default()
            .shader_sampled_image_array_dynamic_indexing(indexes_textures == vk::TRUE)
            .shader_storage_buffer_array_dynamic_indexing(is_bindless)
            .shader_storage_image_array_dynamic_indexing(is_bindless);
        let mut v12 = vk::PhysicalDeviceVulkan12Features::default()
            .timeline_semaphore(true)
            .buffer_device_address(self.has_addresses())
            .runtime_descriptor_array(is_bindless)
            .descriptor_binding_sampled_image_update_after_bind(is_bindless);
        let mut v13 = vk::PhysicalDeviceVulkan13Features::default()
            .synchronization2(true)
            .dynamic_rendering(true);
        let mut structures = vk::PhysicalDeviceAccelerationStructureFeaturesKHR::default()
            .acceleration_structure(true);
        let mut rays =
            vk::PhysicalDeviceRayTracingPipelineFeaturesKHR::default().ray_tracing_pipeline(true);
        let extensions: Vec<_> = self.extensions().iter().map(|name| name.as_ptr()).collect();
        let mut info = vk::DeviceCreateInfo::default()
            .enabled_extension_names(&extensions)
            .enabled_features(&features)
            .push_next(&mut v12)
            .push_next(&mut v13);
        if self == Self::Rays {
            info = info.push_next(&mut structures).push_next(&mut rays);
        }
        Ok(create(info))
    }
}
