//! The program and the libraries that stacks run through.
//!
//! They are found by `dl_iterate_phdr` alone. `dladdr` and `dlsym` wait for a lock that is held
//! while a library's constructors and destructors run, and those may be waiting for us.

use std::ffi::{CStr, CString, OsStr, c_int, c_void};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::{fs, ptr, slice};

use object::elf::{DT_NULL, DT_STRSZ, DT_STRTAB};

use super::per_process::PerProcess;
use super::rule::Rule;
use crate::is_passed_over;

const THIS_PROGRAM: &str = "/proc/self/exe";

/// Those that stacks have run through, and that were loaded when last looked for.
static MODULES: PerProcess<Vec<&'static Module>> = PerProcess::new();
/// Whether any of them is a library of the app's, which could be unloaded.
static HAS_LIBRARY: AtomicBool = AtomicBool::new(false);

pub(super) struct Module {
    /// The name of its file.
    pub(super) name: String,
    /// What is added to an address in the file to give one in memory.
    pub(super) bias: usize,
    pub(super) is_passed_over: bool,
    /// The dynamic linker's name for it, which is empty for the program.
    loaded_as: CString,
    path: PathBuf,
    version: Option<Version>,
}

impl Module {
    fn new(image: &Image<'_>, address: usize) -> Self {
        let (loaded_as, is_program) = (image.name(), image.name().is_empty());
        let path = mapped_file(address).unwrap_or_else(|| path_of(loaded_as.to_bytes()));
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.trim_end_matches(" (deleted)").to_owned();
        let version =
            Version::of(&path).or_else(|| Version::of(is_program.then_some(THIS_PROGRAM)?));
        let is_passed_over = !is_program && (is_passed_over(&name) || image.is_layer());
        HAS_LIBRARY.fetch_or(!is_program && !is_passed_over, Relaxed);
        Self {
            name,
            bias: image.bias(),
            is_passed_over,
            loaded_as: loaded_as.into(),
            path,
            version,
        }
    }

    /// Its file, unless that has been removed or built again.
    pub(super) fn file(&self) -> Option<&Path> {
        let is_same = |path: &&Path| self.version.is_some() && Version::of(path) == self.version;
        [&self.path, Path::new(THIS_PROGRAM)].into_iter().find(is_same)
    }

    fn is_at(&self, image: &Image<'_>) -> bool {
        self.bias == image.bias() && *self.loaded_as == *image.name()
    }
}

/// Differs whenever a path has other contents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Version {
    pub(super) inode: (u64, u64),
    size: u64,
    modified: (i64, i64),
}

impl Version {
    pub(super) fn of(path: impl AsRef<Path>) -> Option<Self> {
        let file = fs::metadata(path).ok()?;
        let (inode, modified) = ((file.dev(), file.ino()), (file.mtime(), file.mtime_nsec()));
        Some(Self { inode, size: file.size(), modified })
    }
}

/// The module that holds `address`, and the rule for a frame that is there.
pub(super) fn find(address: usize) -> Option<(&'static Module, Option<Rule>)> {
    let mut modules = MODULES.lock();
    first_image(|image| {
        image.bytes_from(address)?;
        let module =
            modules.iter().copied().find(|module| module.is_at(image)).unwrap_or_else(|| {
                let module = Box::leak(Box::new(Module::new(image, address)));
                modules.push(module);
                module
            });
        let header = image.segment(libc::PT_GNU_EH_FRAME);
        Some((module, header.and_then(|it| Rule::find(address, it, |at| image.bytes_from(at)))))
    })
}

/// Whether any module has been unloaded, or loaded again from another file, since the last call.
pub(super) fn forget_unloaded() -> bool {
    static UNLOADS: AtomicU64 = AtomicU64::new(0);
    if !HAS_LIBRARY.load(Relaxed) {
        return false;
    }
    let unloads = first_image(|image| Some(image.0.dlpi_subs)).unwrap_or(0);
    if UNLOADS.load(Relaxed) == unloads {
        return false;
    }
    UNLOADS.store(unloads, Relaxed);
    let mut modules = MODULES.lock();
    let before = modules.len();
    modules.retain(|module| {
        let is_loaded = first_image(|image| module.is_at(image).then_some(())).is_some();
        module.loaded_as.is_empty() || (is_loaded && Version::of(&module.path) == module.version)
    });
    modules.len() < before
}

/// The linker's name for a library may be relative to a folder that the app has left.
fn mapped_file(address: usize) -> Option<PathBuf> {
    fs::read("/proc/self/maps").ok()?.split(|&byte| byte == b'\n').find_map(|line| {
        let range = line.split(|&byte| byte == b' ').next()?;
        let (start, end) = std::str::from_utf8(range).ok()?.split_once('-')?;
        let range = usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?;
        let path = &line[line.iter().position(|&byte| byte == b'/')?..];
        range.contains(&address).then(|| path_of(path))
    })
}

fn path_of(bytes: &[u8]) -> PathBuf {
    OsStr::from_bytes(bytes).into()
}

/// A module in memory, which cannot be unloaded while this lives.
struct Image<'a>(&'a libc::dl_phdr_info);

/// The first thing that `look` finds in any module.
fn first_image<T>(mut look: impl FnMut(&Image<'_>) -> Option<T>) -> Option<T> {
    type Visit<'a> = &'a mut dyn FnMut(&Image<'_>) -> bool;
    unsafe extern "C" fn each(
        info: *mut libc::dl_phdr_info,
        _: usize,
        visit: *mut c_void,
    ) -> c_int {
        // SAFETY: the linker's `info` is valid, and `visit` is the one from below.
        unsafe { (*visit.cast::<Visit<'_>>())(&Image(&*info)) }.into()
    }
    let mut found = None;
    let mut visit: Visit<'_> = &mut |image| {
        found = look(image);
        found.is_some()
    };
    // SAFETY: `visit` outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(each), (&raw mut visit).cast()) };
    found
}

impl<'a> Image<'a> {
    fn bias(&self) -> usize {
        self.0.dlpi_addr as usize
    }

    fn name(&self) -> &'a CStr {
        // SAFETY: the linker gives a C string, or null.
        unsafe { self.0.dlpi_name.as_ref().map_or(c"", |_| CStr::from_ptr(self.0.dlpi_name)) }
    }

    /// The address and size of each segment of a type.
    fn segments(&self, kind: u32) -> impl Iterator<Item = (usize, &'a libc::Elf64_Phdr)> {
        // SAFETY: the linker gives the module's program headers.
        let all = unsafe { slice::from_raw_parts(self.0.dlpi_phdr, self.0.dlpi_phnum.into()) };
        let of_kind = all.iter().filter(move |header| header.p_type == kind);
        of_kind.map(|header| (self.bias().wrapping_add(header.p_vaddr as usize), header))
    }

    fn segment(&self, kind: u32) -> Option<usize> {
        Some(self.segments(kind).next()?.0)
    }

    /// The bytes from `address` to the end of its segment.
    fn bytes_from(&self, address: usize) -> Option<&'a [u8]> {
        self.segments(libc::PT_LOAD).find_map(|(start, header)| {
            let rest = (header.p_memsz as usize).checked_sub(address.checked_sub(start)?)?;
            // SAFETY: the segment is mapped, and only its constant tables are read.
            (rest > 0 && header.p_flags & libc::PF_R != 0).then(|| unsafe {
                slice::from_raw_parts(ptr::with_exposed_provenance(address), rest)
            })
        })
    }

    /// Whether it has the entry points of a layer, under their own names or with a prefix.
    fn is_layer(&self) -> bool {
        self.dynamic_strings().unwrap_or_default().split(|&byte| byte == 0).any(|name| {
            name.ends_with(b"NegotiateLoaderLayerInterfaceVersion")
                || name.ends_with(b"_GetDeviceProcAddr")
        })
    }

    fn dynamic_strings(&self) -> Option<&'a [u8]> {
        let (start, header) = self.segments(libc::PT_DYNAMIC).next()?;
        let count = header.p_memsz as usize / size_of::<[usize; 2]>();
        // SAFETY: the segment is an array of tags and values, which only the linker writes.
        let entries: &[[usize; 2]] =
            unsafe { slice::from_raw_parts(ptr::with_exposed_provenance(start), count) };
        let value = |wanted: i64| {
            let mut entries = entries.iter().take_while(|&&[tag, _]| tag as i64 != DT_NULL.0);
            entries.find_map(|&[tag, value]| (tag as i64 == wanted).then_some(value))
        };
        // Some linkers have added the bias to it, and some have not.
        let table = value(DT_STRTAB.0)?;
        let bytes =
            self.bytes_from(table).or_else(|| self.bytes_from(table.wrapping_add(self.bias())));
        bytes?.get(..value(DT_STRSZ.0)?)
    }
}
