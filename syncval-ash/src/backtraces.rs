//! Call stacks: kept as raw addresses, and turned into names only for a report.

use std::ffi::c_void;
use std::num::NonZeroU32;
use std::path::Path;
use std::sync::{Arc, LazyLock, Mutex};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use syncval_core::input::BacktraceId;

use crate::{Frame, SourceLocation, lock};

const MAX_DEPTH: usize = 48;
/// Past this many different stacks, new ones go without frames.
const MAX_STACKS: usize = 1 << 16;

/// Crates whose frames tell the user nothing.
const PLUMBING_CRATES: [&str; 7] =
    ["syncval_ash::", "syncval_layer::", "ash::", "backtrace::", "std::", "core::", "alloc::"];
/// The same by file, since an inlined frame may have only a bare name.
const PLUMBING_FILES: [&str; 4] =
    [concat!(env!("CARGO_MANIFEST_DIR"), "/src/"), "/ash-0.", "/backtrace-0.", "/rustc/"];
const PLUMBING_MODULES: [&str; 4] = ["libvulkan.", "libVkLayer", "libsyncval_layer.", "libc.so"];

#[derive(Default)]
struct Stacks {
    ids: FxHashMap<Arc<[usize]>, BacktraceId>,
    by_id: Vec<Arc<[usize]>>,
}

static STACKS: LazyLock<Mutex<Stacks>> = LazyLock::new(Mutex::default);

#[cold]
pub(crate) fn capture() -> Option<BacktraceId> {
    let mut stack = SmallVec::<[usize; MAX_DEPTH]>::new();
    backtrace::trace(|frame| {
        stack.push(frame.ip().addr());
        stack.len() < MAX_DEPTH
    });
    let stacks = &mut *lock(&STACKS);
    if let Some(&id) = stacks.ids.get(&stack[..]) {
        return Some(id);
    }
    if stacks.by_id.len() == MAX_STACKS {
        return None;
    }
    let id = BacktraceId(NonZeroU32::MIN.saturating_add(stacks.by_id.len() as u32));
    let stack: Arc<[usize]> = stack[..].into();
    stacks.by_id.push(stack.clone());
    stacks.ids.insert(stack, id);
    Some(id)
}

/// The app's own frames, innermost first.
pub(crate) fn frames(id: BacktraceId) -> Vec<Frame> {
    let stack = lock(&STACKS).by_id.get(id.0.get() as usize - 1).cloned().unwrap_or_default();
    stack
        .iter()
        .filter(|&&address| address != 0)
        .flat_map(|&address| resolve(std::ptr::without_provenance_mut(address)))
        .take_while(|frame| !frame.function.contains("__rust_begin_short_backtrace"))
        .filter(|frame| !is_plumbing(frame))
        .collect()
}

/// One address is several frames where calls were inlined.
fn resolve(address: *mut c_void) -> Vec<Frame> {
    let (module, offset) = module_of(address).unwrap_or((String::new(), address.addr()));
    let mut frames = Vec::new();
    if PLUMBING_MODULES.iter().any(|plumbing| module.starts_with(plumbing)) {
        return frames;
    }
    backtrace::resolve(address, |symbol| {
        let location = symbol.filename().and_then(Path::to_str).zip(symbol.lineno());
        let column = symbol.colno().unwrap_or(0);
        let location = location.map(|(file, line)| SourceLocation::new(file, line, column));
        frames.extend(symbol.name().map(|name| Frame::new(format!("{name:#}"), location)));
    });
    if frames.is_empty() {
        frames.push(Frame::new(format!("{module}+{offset:#x}"), None));
    }
    frames
}

fn is_plumbing(frame: &Frame) -> bool {
    let function = frame.function.trim_start_matches('<');
    let file = frame.location.as_ref().map(|at| at.file.replace('\\', "/")).unwrap_or_default();
    function == "__rust_try"
        || PLUMBING_CRATES.iter().any(|prefix| function.starts_with(prefix))
        || PLUMBING_FILES.iter().any(|part| file.contains(&part.replace('\\', "/")))
}

/// The file name of the program or library that holds `address`, and the offset into it.
#[cfg(unix)]
fn module_of(address: *mut c_void) -> Option<(String, usize)> {
    // SAFETY: `dladdr` takes any address, and fills in a structure of nullable pointers.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        (libc::dladdr(address, &mut info) != 0).then(|| {
            let path = crate::raw::c_str(info.dli_fname).to_string_lossy();
            let name = path.rsplit('/').next().unwrap_or_default();
            (name.into(), address.addr().wrapping_sub(info.dli_fbase.addr()))
        })
    }
}

#[cfg(not(unix))]
fn module_of(_: *mut c_void) -> Option<(String, usize)> {
    None
}
