//! The app's request for a device, with what rewritten shaders need added to a copy of it.

use std::ffi::{CStr, c_char};

use ash::vk::{self, ShaderStageFlags as Stages};
use ash::{ext, khr, nv};

use super::chain::{Chain, Unknown};
use crate::raw::{array, c_str, chained};

/// Drivers copy all push constants up to the last one in use, so no more than these are.
const MOST_PUSH_CONSTANTS: u32 = 256;

pub(crate) struct Request<'a> {
    app: &'a vk::DeviceCreateInfo<'a>,
    chain: Chain,
    extensions: Vec<*const c_char>,
    /// `None` if they are in the chain.
    features: Option<vk::PhysicalDeviceFeatures>,
    pub(super) abilities: Abilities,
}

/// What a device that was made by a [`Request`] offers.
pub(super) struct Abilities {
    /// Every stage that the device has.
    pub(super) stages: Stages,
    /// Those that may write to memory, and so to a log.
    pub(super) writers: Stages,
    pub(super) int64: bool,
    /// The end of the push constants.
    pub(super) push_constants: u32,
    pub(super) memory: vk::PhysicalDeviceMemoryProperties,
    pub(super) families: Vec<u32>,
}

impl<'a> Request<'a> {
    /// Fails with the reason why this device cannot run rewritten shaders.
    ///
    /// # Safety
    ///
    /// The arguments are valid for `vkCreateDevice`.
    pub(crate) unsafe fn new(
        instance: &ash::Instance,
        physical_device: vk::PhysicalDevice,
        app: &'a vk::DeviceCreateInfo<'a>,
    ) -> Result<Self, String> {
        // SAFETY: the caller's promise.
        unsafe {
            let extensions = array(app.pp_enabled_extension_names, app.enabled_extension_count);
            let has = |name: &CStr| extensions.iter().any(|&it| c_str(it) == name);
            let queues = array(app.p_queue_create_infos, app.queue_create_info_count);
            check_obstacles(app, queues, has)?;

            let offered = instance.get_physical_device_features(physical_device);
            let limits = instance.get_physical_device_properties(physical_device).limits;
            let mut families = Vec::from_iter(queues.iter().map(|it| it.queue_family_index));
            families.sort_unstable();
            families.dedup();
            let stages = stages(has);
            let abilities = Abilities {
                stages,
                writers: stages & !barred_from_writing(&offered),
                int64: offered.shader_int64 != vk::FALSE,
                push_constants: limits.max_push_constants_size.min(MOST_PUSH_CONSTANTS),
                memory: instance.get_physical_device_memory_properties(physical_device),
                families,
            };
            let (chain, extensions) = (Chain::new(app.p_next), extensions.to_vec());
            let mut request = Self { app, chain, extensions, features: None, abilities };
            request.add_extensions(instance, physical_device)?;
            let added = (request.add_core_features(&offered))
                .and_then(|()| request.add_later_features())
                .and_then(|()| request.add_device_scope(instance, physical_device));
            added.map_err(|Unknown(tag)| {
                format!(
                    "features cannot be added behind structure type {} in the chain of \
                     VkDeviceCreateInfo, which is newer than this checker; chain it last",
                    tag.as_raw()
                )
            })?;
            Ok(request)
        }
    }

    /// The instance's extensions with those that a request's depend on, if its version lacks them.
    ///
    /// # Safety
    ///
    /// `info` is valid.
    pub(crate) unsafe fn instance_extensions(
        info: &vk::InstanceCreateInfo<'_>,
    ) -> Option<Vec<*const c_char>> {
        const NEEDED: [&CStr; 2] =
            [khr::get_physical_device_properties2::NAME, khr::device_group_creation::NAME];
        // SAFETY: the caller's promise.
        unsafe {
            let version = info.p_application_info.as_ref().map_or(0, |it| it.api_version);
            let given = array(info.pp_enabled_extension_names, info.enabled_extension_count);
            let missing = NEEDED.iter().filter(|&&name| given.iter().all(|&it| c_str(it) != name));
            (version < vk::API_VERSION_1_1)
                .then(|| given.iter().copied().chain(missing.map(|it| it.as_ptr())).collect())
        }
    }

    pub(crate) fn info(&mut self) -> vk::DeviceCreateInfo<'_> {
        vk::DeviceCreateInfo {
            p_next: self.chain.first(),
            p_enabled_features: self.features.as_ref().map_or(std::ptr::null(), |it| it),
            ..self.app.enabled_extension_names(&self.extensions)
        }
    }

    /// They serve an app of any version of Vulkan, and each promises its feature.
    unsafe fn add_extensions(
        &mut self,
        instance: &ash::Instance,
        physical_device: vk::PhysicalDevice,
    ) -> Result<(), String> {
        const NEEDED: [&CStr; 3] = [
            khr::buffer_device_address::NAME,
            khr::timeline_semaphore::NAME,
            khr::device_group::NAME,
        ];
        // SAFETY: the physical device is the instance's, and the names are C strings.
        unsafe {
            let offered =
                instance.enumerate_device_extension_properties(physical_device).unwrap_or_default();
            for name in NEEDED {
                if !offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name)) {
                    return Err(format!("the device lacks {}", name.to_string_lossy()));
                }
                if !self.extensions.iter().any(|&it| c_str(it) == name) {
                    self.extensions.push(name.as_ptr());
                }
            }
        }
        Ok(())
    }

    unsafe fn add_core_features(
        &mut self,
        offered: &vk::PhysicalDeviceFeatures,
    ) -> Result<(), Unknown> {
        let wanted = |features: &vk::PhysicalDeviceFeatures| {
            [
                features.vertex_pipeline_stores_and_atomics,
                features.fragment_stores_and_atomics,
                features.shader_int64,
            ]
        };
        // SAFETY: the create info is valid.
        let features = match unsafe { chained::<vk::PhysicalDeviceFeatures2<'_>>(self.app.p_next) }
        {
            Some(given) if wanted(&given.features) == wanted(offered) => return Ok(()),
            Some(_) => &mut self.chain.edit::<vk::PhysicalDeviceFeatures2<'_>>()?.features,
            None => {
                // SAFETY: the same.
                let given = unsafe { self.app.p_enabled_features.as_ref() };
                self.features.insert(given.copied().unwrap_or_default())
            }
        };
        [
            features.vertex_pipeline_stores_and_atomics,
            features.fragment_stores_and_atomics,
            features.shader_int64,
        ] = wanted(offered);
        Ok(())
    }

    /// A feature of Vulkan 1.2 may be given in its own structure only if that of 1.2 is absent.
    unsafe fn add_later_features(&mut self) -> Result<(), Unknown> {
        type Addresses<'a> = vk::PhysicalDeviceBufferDeviceAddressFeatures<'a>;
        type Timelines<'a> = vk::PhysicalDeviceTimelineSemaphoreFeatures<'a>;
        let (chain, next) = (&mut self.chain, self.app.p_next);
        // SAFETY: the chain is valid.
        unsafe {
            if let Some(given) = chained::<Vulkan12<'_>>(next) {
                if [given.buffer_device_address, given.timeline_semaphore].contains(&vk::FALSE) {
                    let all = chain.edit::<Vulkan12<'_>>()?;
                    [all.buffer_device_address, all.timeline_semaphore] = [vk::TRUE; 2];
                }
                return Ok(());
            }
            if chained::<Addresses<'_>>(next).is_none_or(|it| it.buffer_device_address == vk::FALSE)
            {
                chain.edit::<Addresses<'_>>()?.buffer_device_address = vk::TRUE;
            }
            if chained::<Timelines<'_>>(next).is_none_or(|it| it.timeline_semaphore == vk::FALSE) {
                chain.edit::<Timelines<'_>>()?.timeline_semaphore = vk::TRUE;
            }
        }
        Ok(())
    }

    /// With the Vulkan memory model on, atomics of the device's scope take a feature of their own.
    unsafe fn add_device_scope(
        &mut self,
        instance: &ash::Instance,
        physical_device: vk::PhysicalDevice,
    ) -> Result<(), Unknown> {
        type Model<'a> = vk::PhysicalDeviceVulkanMemoryModelFeatures<'a>;
        let offered = || {
            let mut model = Model::default();
            let mut all = vk::PhysicalDeviceFeatures2::default().push_next(&mut model);
            // SAFETY: an app that has the memory model has Vulkan 1.1.
            unsafe { instance.get_physical_device_features2(physical_device, &mut all) };
            model.vulkan_memory_model_device_scope
        };
        macro_rules! add_to {
            ($($structure:ty),*) => {$(
                // SAFETY: the chain is valid.
                if let Some(given) = unsafe { chained::<$structure>(self.app.p_next) }
                    && given.vulkan_memory_model != vk::FALSE
                    && given.vulkan_memory_model_device_scope == vk::FALSE
                {
                    self.chain.edit::<$structure>()?.vulkan_memory_model_device_scope = offered();
                }
            )*};
        }
        add_to!(Vulkan12<'_>, Model<'_>);
        Ok(())
    }
}

type Vulkan12<'a> = vk::PhysicalDeviceVulkan12Features<'a>;

unsafe fn check_obstacles(
    app: &vk::DeviceCreateInfo<'_>,
    queues: &[vk::DeviceQueueCreateInfo<'_>],
    has: impl Fn(&CStr) -> bool,
) -> Result<(), String> {
    // SAFETY: the chain is valid.
    let (group, per_stage) = unsafe {
        (
            chained::<vk::DeviceGroupDeviceCreateInfo<'_>>(app.p_next),
            chained::<vk::PhysicalDevicePerStageDescriptorSetFeaturesNV<'_>>(app.p_next),
        )
    };
    let obstacles = [
        (
            has(ext::buffer_device_address::NAME),
            "the app enables VK_EXT_buffer_device_address, which rules out the KHR extension",
        ),
        (group.is_some_and(|it| it.physical_device_count > 1), "the device is a group of several"),
        (
            queues.iter().any(|it| it.flags.contains(vk::DeviceQueueCreateFlags::PROTECTED)),
            "the device has a protected queue, whose shaders cannot write a log",
        ),
        (
            has(nv::per_stage_descriptor_set::NAME)
                && per_stage.is_some_and(|it| it.dynamic_pipeline_layout != vk::FALSE),
            "the app enables dynamicPipelineLayout, whose layouts cannot be widened",
        ),
    ];
    obstacles.into_iter().find(|it| it.0).map_or(Ok(()), |(_, reason)| Err(reason.into()))
}

fn stages(has: impl Fn(&CStr) -> bool) -> Stages {
    let mut stages = Stages::ALL_GRAPHICS | Stages::COMPUTE;
    if has(ext::mesh_shader::NAME) || has(nv::mesh_shader::NAME) {
        stages |= Stages::TASK_EXT | Stages::MESH_EXT;
    }
    if has(khr::ray_tracing_pipeline::NAME) {
        stages |= Stages::RAYGEN_KHR
            | Stages::ANY_HIT_KHR
            | Stages::CLOSEST_HIT_KHR
            | Stages::MISS_KHR
            | Stages::INTERSECTION_KHR
            | Stages::CALLABLE_KHR;
    }
    stages
}

fn barred_from_writing(offered: &vk::PhysicalDeviceFeatures) -> Stages {
    let unless = |feature, stages| if feature == vk::FALSE { stages } else { Stages::empty() };
    unless(offered.vertex_pipeline_stores_and_atomics, Stages::ALL_GRAPHICS & !Stages::FRAGMENT)
        | unless(offered.fragment_stores_and_atomics, Stages::FRAGMENT)
}
