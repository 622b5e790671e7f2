//! Stacks by the system's own unwinder.

use std::collections::HashMap;
use std::ffi::c_void;
use std::marker::PhantomData;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use crate::{Frame, MAX_STACKS, Stack, is_passed_over};

/// The walk cannot tell the frames of the checker and of layers from the app's, so it takes more.
const ALLOWANCE: usize = 20;

/// Gives a [`Here`] for the function that it is written in.
#[macro_export]
macro_rules! here {
    () => {
        &$crate::Here::new()
    };
}

/// A place in a function that has not returned, from [`here!`].
#[derive(Debug)]
pub struct Here(PhantomData<*const ()>);

impl Here {
    #[doc(hidden)]
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self(PhantomData)
    }

    /// The function's callers, to at least this depth.
    pub fn callers(&self, depth: u8) -> Option<Stack> {
        let most = usize::from(depth) + ALLOWANCE;
        let mut addresses = Vec::with_capacity(most);
        backtrace::trace(|frame| {
            // This value lies in the frame that it was made in. Some unwinders give no pointer.
            let is_callee = (1..std::ptr::from_ref(self).addr()).contains(&frame.sp().addr());
            if !is_callee && !frame.ip().is_null() {
                addresses.push(frame.ip().addr());
            }
            addresses.len() < most
        });
        let known = stacks().ids.get(&addresses).copied();
        known.or_else(|| keep(addresses))
    }
}

/// Does nothing on this system, whose unwinder keeps track by itself.
pub fn notice_unloads() {}

#[derive(Default)]
struct Stacks {
    ids: HashMap<Vec<usize>, Stack>,
    calls: Vec<Arc<[(usize, Frame)]>>,
}

fn stacks() -> MutexGuard<'static, Stacks> {
    static STACKS: LazyLock<Mutex<Stacks>> = LazyLock::new(Mutex::default);
    STACKS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Modules are looked up now, since that takes the dynamic linker's lock: a thread that holds it
/// may be waiting for the one that writes reports.
fn keep(addresses: Vec<usize>) -> Option<Stack> {
    let calls = addresses.iter().map(|&address| {
        let (module, base) = module_of(address).unwrap_or_default();
        let offset = (address - 1).wrapping_sub(base) as u64;
        (address, Frame { module, offset, ..Frame::default() })
    });
    let calls = calls.filter(|(_, frame)| !is_passed_over(&frame.module)).collect();
    let mut stacks = stacks();
    let stack = (stacks.calls.len() < MAX_STACKS).then(|| Stack::at(stacks.calls.len()))?;
    stacks.calls.push(calls);
    stacks.ids.insert(addresses, stack);
    Some(stack)
}

pub(crate) fn frames(stack: Stack) -> impl Iterator<Item = Frame> {
    let calls = stacks().calls.get(stack.index()).cloned().unwrap_or_default();
    (0..calls.len()).flat_map(move |index| resolve(calls[index].0, &calls[index].1))
}

fn resolve(address: usize, bare: &Frame) -> Vec<Frame> {
    let mut frames = Vec::new();
    backtrace::resolve(std::ptr::without_provenance_mut::<c_void>(address), |symbol| {
        let file = symbol.filename().map(|path| path.to_string_lossy().into_owned());
        // Only the name of a Rust function has a hash to leave out.
        let has_hash = symbol.name().is_some_and(|name| name.to_string() != format!("{name:#}"));
        frames.push(Frame {
            function: symbol.name().map(|name| format!("{name:#}")),
            is_rust: file.as_ref().map_or(has_hash, |file| file.ends_with(".rs")),
            file,
            line: symbol.lineno().unwrap_or(0),
            column: symbol.colno().unwrap_or(0),
            ..bare.clone()
        });
    });
    if frames.is_empty() {
        frames.push(bare.clone());
    }
    frames
}

/// The file name and the base of the program or library that holds `address`.
#[cfg(unix)]
fn module_of(address: usize) -> Option<(String, usize)> {
    // SAFETY: `dladdr` takes any address, and fills in a structure of nullable pointers.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        let found = libc::dladdr(std::ptr::without_provenance(address), &mut info) != 0;
        let path = (found && !info.dli_fname.is_null())
            .then(|| std::ffi::CStr::from_ptr(info.dli_fname).to_string_lossy())?;
        Some((path.rsplit('/').next()?.into(), info.dli_fbase.addr()))
    }
}

#[cfg(windows)]
fn module_of(address: usize) -> Option<(String, usize)> {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, name: *const u16, module: *mut *mut c_void) -> i32;
        fn GetModuleFileNameW(module: *mut c_void, path: *mut u16, size: u32) -> u32;
    }
    const UNCOUNTED_FROM_ADDRESS: u32 = 2 | 4;
    let (mut module, mut path) = (std::ptr::null_mut(), [0; 1024]);
    // SAFETY: with these flags the name is any address, and `path` has the size that is given.
    let length = unsafe {
        let address = std::ptr::without_provenance(address);
        (GetModuleHandleExW(UNCOUNTED_FROM_ADDRESS, address, &mut module) != 0)
            .then(|| GetModuleFileNameW(module, path.as_mut_ptr(), path.len() as u32))?
    };
    let path = String::from_utf16_lossy(&path[..length as usize]);
    Some((path.rsplit('\\').next()?.into(), module.addr()))
}

#[cfg(not(any(unix, windows)))]
fn module_of(_: usize) -> Option<(String, usize)> {
    None
}
