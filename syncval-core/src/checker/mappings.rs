//! Mapped memory, and the watch on it.

use ash::vk::{self, Handle};

use super::Checker;
use crate::base::{Access, BadInput, Kind, sized};
use crate::exec::Fault;
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::{Call, Mapping, Site};
use crate::objects::{Backing, Buffer};
use crate::observe::Change;
use crate::queue::Device;

impl Checker {
    pub(super) fn map(
        &mut self,
        memory: vk::DeviceMemory,
        mapping: Box<Mapping>,
    ) -> Result<(), BadInput> {
        self.unmap(memory);
        let Device { objects, listener, .. } = &mut self.device;
        let id = objects.map(memory, mapping)?;
        listener.watch(|watcher| watcher.mapped(objects, id.space()));
        listener.name_unwatched();
        Ok(())
    }

    pub(super) fn unmap(&mut self, memory: vk::DeviceMemory) {
        let Device { objects, listener, .. } = &mut self.device;
        if let Some((watcher, id)) = listener.watcher.as_mut().zip(objects.memories.id(memory)) {
            listener.changes.extend(watcher.unmapping(objects, id.space()));
        }
        objects.unmap(memory);
        self.report_changes();
    }

    /// An object is about to be destroyed.
    pub(super) fn stop_watching(&mut self, object_type: vk::ObjectType, handle: u64) {
        let objects = &self.device.objects;
        let bytes = match object_type {
            vk::ObjectType::DEVICE_MEMORY => {
                let id = objects.memories.id(vk::DeviceMemory::from_raw(handle));
                self.unmap(Handle::from_raw(handle));
                id.map(|id| (id.space(), 0..u64::MAX))
            }
            vk::ObjectType::BUFFER if self.device.listener.watcher.is_some() => {
                match objects.buffers.find(vk::Buffer::from_raw(handle)) {
                    Some(&Buffer { backing: Backing::Dense { space, offset }, size, .. }) => {
                        Some((space, sized(offset, size)))
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        if let Some((space, range)) = bytes {
            self.device.listener.watch(|watcher| watcher.forget(space, range));
        }
    }

    pub(super) fn report_changes(&mut self) {
        for Change { read, target } in std::mem::take(&mut self.device.listener.changes) {
            let mut exec = self.device.on_host(&Site::unknown(Call::MappedWrite));
            let write = Access {
                resource: read.resource,
                ..exec.step.access(Kind::HOST_WRITE, Role::ChangedBytes)
            };
            let fault =
                Fault::new(HazardKind::WriteAfterRead, write, Some(read), Fix::add_host_wait(None));
            let doubt = (!read.is_certain()).then_some(Doubt::PossibleAccess);
            exec.report(Fault { part: Some(target), doubt, ..fault });
        }
    }
}
