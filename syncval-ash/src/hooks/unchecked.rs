//! Hooks that only say that a command was called, and forget what it may have changed, for those
//! that nothing checks.

use ash::vk::{self, Handle};
use syncval_core::input::{Call, Command, Event, Gap};
use syncval_stack::Here;

use super::Hook;
use super::hook::Outcome;
use crate::dispatch::Function;
use crate::recording::record;

macro_rules! unchecked_commands {
    ($($call:ident($handle:ident: usize $(, $arg:ident: $ty:ty)*) -> $result:ty;)*) => {
        use super::{Call, Function, pass};
        use crate::dispatch::erase;

        #[allow(clippy::unused_unit)]
        pub(in crate::hooks) fn find(call: Call) -> Option<Function> {
            match call {
                $(Call::$call => {
                    type Signature = unsafe extern "system" fn(usize, $($ty),*) -> $result;
                    unsafe extern "system" fn hook($handle: usize, $($arg: $ty),*) -> $result {
                        let here = syncval_stack::here!();
                        // SAFETY: the app's own call, in types that are passed as its own are.
                        unsafe {
                            pass($handle, Call::$call, here, &|next| {
                                std::mem::transmute::<Function, Signature>(next)($handle, $($arg),*)
                            })
                        }
                    }
                    Some(erase!(hook, Signature))
                })*
                _ => None,
            }
        }
    };
}

#[path = "../generated/unchecked.rs"]
mod commands;
pub(super) use commands::find;

#[inline(never)]
unsafe fn pass<R: Outcome>(
    handle: usize,
    call: Call,
    here: &Here,
    forward: &dyn Fn(Function) -> R,
) -> R {
    let (handle, name) = (handle as u64, call.name());
    // SAFETY: a command's name tells what its first parameter is.
    unsafe {
        if name.starts_with("vkCmd") {
            let next = record(Handle::from_raw(handle), call, here, |list| {
                list.push(Command::Unchecked);
                Gap::of_call(call).into_iter().for_each(|gap| list.forget(gap));
            });
            next.map(forward).unwrap_or_default()
        } else if name.starts_with("vkQueue") {
            Hook::run(vk::Queue::from_raw(handle), call, here, forward, send)
        } else {
            Hook::run(vk::Device::from_raw(handle), call, here, forward, send)
        }
    }
}

fn send<H: super::hook::Subject, R: Outcome>(hook: &Hook<'_, H, R>) {
    hook.send(Event::Unchecked { site: hook.site() });
}
