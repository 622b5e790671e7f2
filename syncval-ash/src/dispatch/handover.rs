//! How a device that the app checks is not checked again by the layer.
//!
//! The layer is a library with its own copy of this crate, so the two speak through a private
//! command and C types. The app's copy does the checking, since it knows the source lines and the
//! `Config`. The layer gives it the instance's settings, and passes its reports to the messengers.

use std::ffi::{CStr, CString, c_char, c_void};

use ash::vk;

use super::{Dispatchable, Function, erase};
use crate::raw::c_str;
use crate::session::messengers::{LayerBelow, RawMessage, Reception, Relay};
use crate::settings::LayerSetting;

/// The number changes with any of the types below, and with [`Relay`].
pub(super) const NAME: &CStr = c"vkHandOverDevice1SYNCVAL";

type HandOver = unsafe extern "system" fn(vk::Device, *mut c_void, TakeSetting) -> Relay;
type TakeSetting = unsafe extern "system" fn(*mut c_void, *const c_char, *const c_char);

/// Has the layer stand down, if the device is under it.
///
/// # Safety
///
/// `proc_addr` is the function of the live `device`.
pub(super) unsafe fn take_over(
    device: vk::Device,
    proc_addr: vk::PFN_vkGetDeviceProcAddr,
) -> Option<(LayerBelow, Vec<LayerSetting>)> {
    let mut settings = Vec::<LayerSetting>::new();
    // SAFETY: only the layer answers to the name, unless the table answers to any name.
    let relay = unsafe {
        let hand_over = proc_addr(device, NAME.as_ptr())?;
        if proc_addr(device, c"vkNoSuchCommandSYNCVAL".as_ptr()).is_some() {
            return None;
        }
        let hand_over = std::mem::transmute::<Function, HandOver>(hand_over);
        hand_over(device, (&raw mut settings).cast(), take_setting)
    };
    Some((LayerBelow { device, relay }, settings))
}

unsafe extern "system" fn take_setting(
    into: *mut c_void,
    key: *const c_char,
    value: *const c_char,
) {
    // SAFETY: `into` is the vector of `take_over`, and the others are C strings.
    unsafe {
        let [key, value] = [key, value].map(|text| c_str(text).to_string_lossy().into());
        (*into.cast::<Vec<LayerSetting>>()).push((key, value));
    }
}

/// The layer's side.
pub(super) fn function() -> Function {
    erase!(hand_over, HandOver)
}

unsafe extern "system" fn hand_over(
    device: vk::Device,
    into: *mut c_void,
    take: TakeSetting,
) -> Relay {
    if let Some(device) = device.owner() {
        device.stand_down();
        for (key, value) in device.instance.iter().flat_map(|instance| &instance.settings) {
            let [key, value] = [key, value].map(|text| CString::new(&**text).unwrap_or_default());
            // SAFETY: `into` is what came with `take`.
            unsafe { take(into, key.as_ptr(), value.as_ptr()) };
        }
    }
    relay
}

extern "system" fn relay(device: vk::Device, message: &RawMessage<'_>) -> Reception {
    let instance = device.owner().and_then(|device| device.instance.clone());
    instance.map_or(Reception::Unheard, |instance| instance.messengers.send(message))
}
