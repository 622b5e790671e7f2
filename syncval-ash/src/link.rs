//! What ties a `SyncDevice` to its checker.

use std::sync::Arc;

use ash::prelude::VkResult;
use ash::{RawPtr, vk};
use syncval_core::input::{
    BufferRange, Call, Event, ExtensionCommand, HostAccess, HostPart, MemoryRange, Site,
};
use syncval_stack::here;

use crate::caller::Thread;
use crate::dispatch::{self, Device, Dispatchable, GET_DEVICE_PROC_ADDR, Origin};
pub(crate) use crate::entry::instrument;
use crate::recording::{self, Pools};
use crate::{Advice, Config, Hazard, entry, hooks};

#[derive(Clone)]
pub(crate) struct Link(pub(crate) Arc<Device>);

impl Link {
    #[track_caller]
    pub(crate) fn take_hazards(&self) -> Vec<Hazard> {
        self.collect();
        if let Some(alarm) = self.0.session.outlet.take_alarm() {
            alarm.raise();
        }
        self.0.session.reports.take_hazards()
    }

    pub(crate) fn failure(&self) -> Option<String> {
        self.0.session.reports.failure()
    }

    pub(crate) fn unchecked(&self) -> Vec<String> {
        self.collect();
        self.0.unloaded.report_all(&self.0);
        self.0.session.reports.unchecked()
    }

    pub(crate) fn advice(&self) -> Vec<Advice> {
        self.0.session.catch_up();
        self.0.session.advice()
    }

    pub(crate) fn host_read(&self, memory: vk::DeviceMemory, offset: u64, size: u64) {
        self.host_access(Call::HostRead, HostPart::Read(MemoryRange { memory, offset, size }));
    }

    pub(crate) fn host_write(&self, memory: vk::DeviceMemory, offset: u64, size: u64) {
        self.host_access(Call::HostWrite, HostPart::Write(MemoryRange { memory, offset, size }));
    }

    pub(crate) fn declare_access(
        &self,
        command_buffer: vk::CommandBuffer,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        stages: vk::PipelineStageFlags2,
        access: vk::AccessFlags2,
    ) {
        let range = BufferRange { buffer, offset, size };
        let here = here!();
        // SAFETY: the promise made to `SyncDevice::cmd_declare_access`.
        unsafe {
            recording::record(command_buffer, Call::CmdDeclareAccess, here, |list| {
                list.push_extension(ExtensionCommand::DeclareAccess { range, stages, access });
            });
        }
    }

    fn host_access(&self, call: Call, part: HostPart) {
        let thread = Thread::current();
        let mut site = Site { call, location: thread.location.get(), backtrace: None };
        self.0.session.tracing.trace(&mut site, here!());
        let access = HostAccess { site, parts: [part].into() };
        self.0.session.send(Event::HostAccess(Box::new(access)));
        self.0.session.pass_alarm(thread);
    }

    /// Judges all that can be judged now.
    pub(crate) fn collect(&self) {
        let device = &self.0;
        device.unloaded.report_so_far(device);
        device.session.catch_up();
        Pools::judge_open_recordings(device);
        device.session.judge_unsubmitted();
    }
}

pub(crate) fn find(device: &ash::Device) -> Option<Link> {
    device.handle().owner().map(Link)
}

pub(crate) unsafe fn create(
    instance: &ash::Instance,
    physical_device: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
    allocator: Option<&vk::AllocationCallbacks<'_>>,
    config: Config,
) -> VkResult<(ash::Device, ash::Instance, Link)> {
    let mut handle = vk::Device::null();
    let mut functions = instance.fp_v1_0().clone();
    // SAFETY: the promise made to `SyncDevice::with_config`.
    unsafe {
        let (result, config) = entry::creating_with(instance.handle(), config.clone(), || {
            dispatch::create_device((instance, &[]), physical_device, info, &config, |info| {
                (functions.create_device)(
                    physical_device,
                    info,
                    allocator.as_raw_ptr(),
                    &mut handle,
                )
            })
        });
        result.result()?;
        let adopted = config.is_none().then(|| handle.owner()).flatten();
        let link = Link(adopted.unwrap_or_else(|| {
            let next_proc_addr = dispatch::driver_proc_addr(instance);
            functions.get_device_proc_addr = GET_DEVICE_PROC_ADDR;
            let origin = Origin {
                hooks: hooks::TABLE,
                instance: None,
                functions: instance,
                next_proc_addr,
                physical_device,
                info,
            };
            Device::adopt(handle, origin, config.unwrap_or_default())
        }));
        let device = ash::Device::load(&functions, handle);
        let (v1_1, v1_3) = (instance.fp_v1_1().clone(), instance.fp_v1_3().clone());
        let instance = ash::Instance::from_parts_1_3(instance.handle(), functions, v1_1, v1_3);
        Ok((device, instance, link))
    }
}
