//! Getting between the app and the driver: handing out hooks, and finding from a handle the state
//! and the next function that a hook needs.
//!
//! Handles are looked up, not followed, so a function table with made-up handles works too.

mod device;
mod extensions;
mod features;
mod handover;
mod instance;
mod origin;
mod routes;

use std::ffi::CStr;

use syncval_core::input::Call;

pub(crate) use device::{Device, GET_DEVICE_PROC_ADDR, driver_proc_addr};
pub(crate) use instance::{Host, Instance};
pub(crate) use origin::{Origin, create_device};
pub(crate) use routes::{Dispatchable, stray};

/// A Vulkan function of any signature.
pub(crate) type Function = unsafe extern "system" fn();

/// Casts a function, of the type given, to a [`Function`].
macro_rules! erase {
    ($function:expr, $ty:ty) => {
        // SAFETY: as with any Vulkan function pointer, whoever calls it casts it back first.
        unsafe { std::mem::transmute::<$ty, $crate::dispatch::Function>($function) }
    };
}
pub(crate) use erase;

#[derive(Clone, Copy)]
pub(crate) struct HookTable {
    /// Gives the hook for a command, if it needs one.
    pub(crate) find: fn(Call) -> Option<Function>,
    /// Gives what stands between that and the driver when shaders are rewritten, if anything does.
    pub(crate) beneath: fn(Call) -> Option<Function>,
}

/// The hook for a device-level command, if it needs one.
fn hook_named(hooks: HookTable, name: &CStr) -> Option<(Call, Function)> {
    let call = Call::from_name(name.to_str().ok()?)?;
    Some((call, (hooks.find)(call)?))
}

/// Whether this is a command for command buffers that is newer than the checker.
fn is_unknown_command(name: &CStr) -> bool {
    name.to_str().is_ok_and(|name| name.starts_with("vkCmd") && Call::from_name(name).is_none())
}
