//! What stands in for the checker without the `debug` feature: nothing at all.

use ash::prelude::VkResult;
use ash::vk;

use crate::{Advice, Config, Hazard};

pub(crate) struct Caller;

impl Caller {
    #[inline]
    pub(crate) fn enter() -> Self {
        Self
    }
}

#[derive(Clone)]
pub(crate) struct Link;

impl Link {
    pub(crate) fn take_hazards(&self) -> Vec<Hazard> {
        Vec::new()
    }

    pub(crate) fn failure(&self) -> Option<String> {
        None
    }

    pub(crate) fn unchecked(&self) -> Vec<String> {
        Vec::new()
    }

    pub(crate) fn advice(&self) -> Vec<Advice> {
        Vec::new()
    }

    #[inline]
    pub(crate) fn host_read(&self, _: vk::DeviceMemory, _: u64, _: u64) {}

    #[inline]
    pub(crate) fn host_write(&self, _: vk::DeviceMemory, _: u64, _: u64) {}

    #[inline]
    pub(crate) fn declare_access(
        &self,
        _: vk::CommandBuffer,
        _: vk::Buffer,
        _: u64,
        _: u64,
        _: vk::PipelineStageFlags2,
        _: vk::AccessFlags2,
    ) {
    }
}

pub(crate) fn find(_: &ash::Device) -> Option<Link> {
    Some(Link)
}

pub(crate) unsafe fn create(
    instance: &ash::Instance,
    physical_device: vk::PhysicalDevice,
    create_info: &vk::DeviceCreateInfo<'_>,
    allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>,
    _: Config,
) -> VkResult<(ash::Device, ash::Instance, Link)> {
    // SAFETY: the contract is the same.
    let device =
        unsafe { instance.create_device(physical_device, create_info, allocation_callbacks) }?;
    Ok((device, instance.clone(), Link))
}

pub(crate) fn instrument(entry: ash::Entry) -> ash::Entry {
    entry
}
