//! An instance's `VK_EXT_debug_utils` messengers, and reports in the form that they take.

use std::ffi::CString;
use std::sync::Mutex;

use ash::vk;
use log::Level;
use vk::{DebugUtilsMessageSeverityFlagsEXT as Severity, DebugUtilsMessageTypeFlagsEXT as Type};

use crate::{Hazard, Object, lock};

/// What became of a message, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u32)]
pub(crate) enum Reception {
    Unheard,
    Heard,
    Refused,
}

/// The arguments of a messenger's callback.
#[repr(C)]
pub(crate) struct RawMessage<'a> {
    severity: Severity,
    ty: Type,
    data: &'a vk::DebugUtilsMessengerCallbackDataEXT<'a>,
}

/// Passes a message to the messengers of a device's instance.
pub(crate) type Relay = extern "system" fn(vk::Device, &RawMessage<'_>) -> Reception;

/// The layer, as the app's own copy of the checker sees it: a way to the messengers that it knows.
pub(crate) struct LayerBelow {
    pub(crate) device: vk::Device,
    pub(crate) relay: Relay,
}

impl LayerBelow {
    pub(super) fn relay(&self, message: &RawMessage<'_>) -> Reception {
        (self.relay)(self.device, message)
    }
}

#[derive(Clone, Copy)]
struct Messenger {
    handle: vk::DebugUtilsMessengerEXT,
    severities: Severity,
    types: Type,
    callback: vk::PFN_vkDebugUtilsMessengerCallbackEXT,
    user_data: usize,
}

#[derive(Default)]
pub(crate) struct Messengers(Mutex<Vec<Messenger>>);

impl Messengers {
    /// # Safety
    ///
    /// The callback may be called, with its user data, until the messenger is removed.
    pub(crate) unsafe fn add(
        &self,
        handle: vk::DebugUtilsMessengerEXT,
        info: &vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    ) {
        lock(&self.0).push(Messenger {
            handle,
            severities: info.message_severity,
            types: info.message_type,
            callback: info.pfn_user_callback,
            user_data: info.p_user_data.expose_provenance(),
        });
    }

    pub(crate) fn remove(&self, handle: vk::DebugUtilsMessengerEXT) {
        lock(&self.0).retain(|messenger| messenger.handle != handle);
    }

    pub(crate) fn is_empty(&self) -> bool {
        lock(&self.0).is_empty()
    }

    pub(crate) fn send(&self, message: &RawMessage<'_>) -> Reception {
        let messengers = lock(&self.0).clone();
        let receptions = messengers.iter().map(|messenger| messenger.send(message));
        receptions.max().unwrap_or(Reception::Unheard)
    }
}

impl Messenger {
    fn send(&self, &RawMessage { severity, ty, data }: &RawMessage<'_>) -> Reception {
        let Some(callback) = self.callback.filter(|_| self.types.contains(ty)) else {
            return Reception::Unheard;
        };
        if !self.severities.contains(severity) {
            // One that asks for validation errors alone has chosen not to see warnings.
            let chosen = ty == Type::VALIDATION && self.severities.contains(Severity::ERROR);
            return if chosen { Reception::Heard } else { Reception::Unheard };
        }
        let user_data = std::ptr::with_exposed_provenance_mut(self.user_data);
        // SAFETY: the promise made to `Messengers::add`.
        match unsafe { callback(severity, ty, data, user_data) } {
            vk::FALSE => Reception::Heard,
            _ => Reception::Refused,
        }
    }
}

/// A hazard or a notice.
pub(crate) struct Message<'a> {
    severity: Severity,
    ty: Type,
    id: &'a str,
    text: &'a str,
    objects: Vec<&'a Object>,
    queue_labels: &'a [String],
    labels: &'a [String],
}

impl<'a> Message<'a> {
    pub(crate) fn notice(level: Level, text: &'a str) -> Self {
        let severity = match level {
            Level::Error => Severity::ERROR,
            Level::Warn => Severity::WARNING,
            _ => Severity::INFO,
        };
        let (ty, id) = (Type::GENERAL, "SYNCVAL-NOTICE");
        Self { severity, ty, id, text, objects: Vec::new(), queue_labels: &[], labels: &[] }
    }

    pub(crate) fn hazard(hazard: &'a Hazard, text: &'a str) -> Self {
        let mut objects = vec![hazard.resource()];
        for access in [Some(hazard.current()), hazard.prior()].into_iter().flatten() {
            let command = &access.command;
            let around = command.command_buffer.iter().chain(&command.queue);
            for object in around.chain([&access.resource]) {
                if !objects.contains(&object) {
                    objects.push(object);
                }
            }
        }
        let severity = if hazard.is_error() { Severity::ERROR } else { Severity::WARNING };
        let command = &hazard.current().command;
        let (queue_labels, labels) = command.labels.split_at(command.queue_labels);
        Self {
            severity,
            ty: Type::VALIDATION,
            id: hazard.id(),
            text,
            objects,
            queue_labels,
            labels,
        }
    }

    /// Lends the message to `send` in Vulkan's own structures.
    pub(crate) fn send(&self, send: impl FnOnce(&RawMessage<'_>) -> Reception) -> Reception {
        let c_string = |text: &str| CString::new(text.replace('\0', " ")).unwrap_or_default();
        let (id, text) = (c_string(self.id), c_string(self.text));
        let names: Vec<_> =
            self.objects.iter().map(|object| object.name.as_deref().map(c_string)).collect();
        let objects =
            self.objects.iter().zip(&names).map(|(object, name)| vk::DebugUtilsObjectNameInfoEXT {
                object_type: object.object_type,
                object_handle: object.handle,
                p_object_name: name.as_ref().map_or(std::ptr::null(), |name| name.as_ptr()),
                ..Default::default()
            });
        let objects: Vec<_> = objects.collect();
        let texts: Vec<_> =
            self.queue_labels.iter().chain(self.labels).map(|label| c_string(label)).collect();
        let labels: Vec<_> =
            texts.iter().map(|text| vk::DebugUtilsLabelEXT::default().label_name(text)).collect();
        let (queue_labels, labels) = labels.split_at(self.queue_labels.len());
        let data = vk::DebugUtilsMessengerCallbackDataEXT::default()
            .message_id_name(&id)
            .message_id_number(id_number(self.id))
            .message(&text)
            .objects(&objects)
            .queue_labels(queue_labels)
            .cmd_buf_labels(labels);
        send(&RawMessage { severity: self.severity, ty: self.ty, data: &data })
    }
}

/// The id's FNV-1a hash, for messengers that filter by number.
fn id_number(id: &str) -> i32 {
    let mix = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    id.bytes().fold(0x811c_9dc5, mix) as i32
}
