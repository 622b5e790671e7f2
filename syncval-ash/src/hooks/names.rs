//! Debug names and labels, of `VK_EXT_debug_utils` and of the older `VK_EXT_debug_marker`.

use std::ffi::c_char;

use ash::vk;
use syncval_core::input::{Command, Event};

use crate::raw::c_str;
use crate::recording::Writer;

hooks!(
    fn set_name(
        hook: Hook<vk::Device>,
        info: *const vk::DebugUtilsObjectNameInfoEXT<'_>,
    ) -> vk::Result {
        let info = &*info;
        let (object_type, handle) = (info.object_type, info.object_handle);
        hook.send(Event::Name { object_type, handle, name: text(info.p_object_name) });
    }

    fn set_marker_name(
        hook: Hook<vk::Device>,
        info: *const vk::DebugMarkerObjectNameInfoEXT<'_>,
    ) -> vk::Result {
        let info = &*info;
        let (object_type, handle) = (object_type(info.object_type), info.object);
        hook.send(Event::Name { object_type, handle, name: text(info.p_object_name) });
    }

    fn begin_queue_label(hook: Hook<vk::Queue>, label: *const vk::DebugUtilsLabelEXT<'_>) {
        hook.send(Event::BeginQueueLabel {
            queue: hook.handle,
            label: text((*label).p_label_name),
        });
    }

    fn end_queue_label(hook: Hook<vk::Queue>) {
        hook.send(Event::EndQueueLabel { queue: hook.handle });
    }
);

command_hooks!(
    fn begin_label(list: &mut Writer, label: *const vk::DebugUtilsLabelEXT<'_>) {
        push_label(list, (*label).p_label_name);
    }

    fn begin_marker(list: &mut Writer, marker: *const vk::DebugMarkerMarkerInfoEXT<'_>) {
        push_label(list, (*marker).p_marker_name);
    }

    fn end_label(list: &mut Writer) {
        list.set(Command::EndLabel);
    }
);

unsafe fn text(text: *const c_char) -> Box<str> {
    // SAFETY: names and labels are C strings or null.
    unsafe { c_str(text) }.to_string_lossy().into()
}

unsafe fn push_label(list: &mut Writer<'_>, label: *const c_char) {
    // SAFETY: labels are C strings.
    let label = list.store(unsafe { c_str(label) }.to_string_lossy().bytes());
    list.set(Command::BeginLabel(label));
}

/// The two enums agree on the types of Vulkan 1.0 and of later extensions.
fn object_type(ty: vk::DebugReportObjectTypeEXT) -> vk::ObjectType {
    match ty {
        vk::DebugReportObjectTypeEXT::SWAPCHAIN_KHR => vk::ObjectType::SWAPCHAIN_KHR,
        _ => vk::ObjectType::from_raw(ty.as_raw()),
    }
}
