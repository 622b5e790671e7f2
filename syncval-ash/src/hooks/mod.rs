//! The functions that stand in for the driver's. Each turns its call into plain data for the
//! checker, and passes the call on unchanged, exactly once. Only where shaders are rewritten does
//! the call then go through [`beneath`], and a submit through [`logged_submit`].
//!
//! A hook is generic over its [`Call`], so one body can serve several commands, and [`table`] says
//! which. Its body runs in an `unsafe` block, on the terms that Vulkan sets for that command. So
//! does every `unsafe fn` here: its arguments must be valid for the call that they came from.
//!
//! A structure that is not modelled must be named. The chain of a parameter called `info` is
//! inspected for those before the body runs; the body inspects any other chain that it reads.

#![allow(clippy::too_many_arguments)]

/// Has a [`Hook`] or a writer inspect a parameter's chain, if the parameter is called `info`.
macro_rules! inspect_info {
    ($inspector:ident, info, $info:ident) => {
        $inspector.inspect(crate::raw::chain_of($info))
    };
    ($inspector:ident, $name:ident, $other:ident) => {};
}

/// Defines hooks for `vkCmd*` commands. The first parameter stands for the command buffer.
macro_rules! command_hooks {
    ($(
        $(#[$meta:meta])*
        fn $name:ident($list:ident: &mut Writer $(, $arg:ident: $ty:ty)* $(,)?) $body:block
    )*) => {$(
        $(#[$meta])*
        #[allow(unused_unsafe)]
        pub(in crate::hooks) unsafe extern "system" fn $name<const CALL: u16>(
            command_buffer: vk::CommandBuffer,
            $($arg: $ty),*
        ) {
            type Next = unsafe extern "system" fn(vk::CommandBuffer, $($ty),*);
            let call = const { crate::hooks::call(CALL) };
            let here = syncval_stack::here!();
            // SAFETY: the app's own call, and the next function has the signature of its hook.
            unsafe {
                let next = crate::recording::record(command_buffer, call, here, |$list| {
                    $(inspect_info!($list, $arg, $arg);)*
                    $body
                });
                if let Some(next) = next {
                    let next = std::mem::transmute::<crate::dispatch::Function, Next>(next);
                    next(command_buffer, $($arg),*);
                }
            }
        }
    )*};
}

/// Defines hooks for other commands. The first parameter stands for the device, queue or command
/// buffer. If the body does not [`call`](Hook::call) the driver, that is done after it.
macro_rules! hooks {
    ($(
        $(#[$meta:meta])*
        fn $name:ident($hook:ident: Hook<$handle:ty> $(, $arg:ident: $ty:ty)* $(,)?)
            $(-> $result:ty)? $body:block
    )*) => {$(
        $(#[$meta])*
        #[allow(unused_unsafe)]
        pub(in crate::hooks) unsafe extern "system" fn $name<const CALL: u16>(
            handle: $handle,
            $($arg: $ty),*
        ) $(-> $result)? {
            type Next = unsafe extern "system" fn($handle, $($ty),*) $(-> $result)?;
            let call = const { crate::hooks::call(CALL) };
            let here = syncval_stack::here!();
            // SAFETY: the app's own call, and the next function has the signature of its hook.
            unsafe {
                let forward = |next| {
                    std::mem::transmute::<crate::dispatch::Function, Next>(next)(handle, $($arg),*)
                };
                crate::hooks::Hook::run(handle, call, here, &forward, |$hook| {
                    $(inspect_info!($hook, $arg, $arg);)*
                    $body
                })
            }
        }
    )*};
}

mod beneath;
mod cmd;
mod command_buffers;
mod descriptors;
mod graphics_pipelines;
mod hook;
mod host;
mod lifetime;
mod logged_submit;
mod memory;
mod names;
#[cfg(all(test, target_pointer_width = "64"))]
mod panic_tests;
mod pipelines;
mod queries;
mod render_passes;
mod resources;
mod submit;
mod swapchain;
mod table;
mod unchecked;
mod waits;

use syncval_core::input::Call;

use self::hook::Hook;
use crate::dispatch::{Function, HookTable};

pub(crate) const TABLE: HookTable = HookTable { find, beneath: beneath::find };

/// The hook for a command. One that only names it as unchecked is the last resort.
fn find(call: Call) -> Option<Function> {
    table::find(call).or_else(|| unchecked::find(call))
}

/// An enum cannot be a const parameter, so hooks take their `Call` as its number.
const fn call(number: u16) -> Call {
    // SAFETY: the tables make every such number from a `Call`.
    unsafe { std::mem::transmute(number) }
}
