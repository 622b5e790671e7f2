//! From an offset in a module to functions and lines, by the module's file.

use std::collections::HashMap;
use std::ffi::OsStr;
use std::fs::File;
use std::os::unix::ffi::OsStrExt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use addr2line::Loader;
use addr2line::gimli::DW_LANG_Rust;
use cpp_demangle::DemangleOptions;
use object::read::elf::ElfFile64;
use object::{Endianness, Object, ObjectSection, ReadCache};

use super::module::{Module, Version};
use super::per_process::PerProcess;
use crate::Frame;

const SYSTEM_DEBUG_FOLDER: &str = "/usr/lib/debug";

type Elf<'a> = ElfFile64<'a, Endianness, &'a ReadCache<File>>;

/// By the address of their [`Module`].
static OPEN: PerProcess<HashMap<usize, Option<Symbols>>> = PerProcess::new();

/// The frames of the call at `offset`, innermost first. There is always one.
pub(super) fn resolve(module: &'static Module, offset: u64) -> Vec<Frame> {
    let bare = Frame { module: module.name.clone(), offset, ..Frame::default() };
    let mut open = OPEN.lock();
    // A broken file must cost no more than its names.
    let frames = catch_unwind(AssertUnwindSafe(|| {
        let symbols = open.entry(std::ptr::from_ref(module).addr());
        let symbols = symbols.or_insert_with(|| Symbols::open(module.file()?));
        symbols.take_if(|symbols| symbols.is_overwritten());
        Some(symbols.as_ref()?.frames(&bare))
    }));
    frames.ok().flatten().unwrap_or_else(|| vec![bare])
}

struct Symbols {
    loader: Loader,
    path: PathBuf,
    version: Version,
    /// Stands in for the language of a function that has no name.
    has_rust: bool,
}

impl Symbols {
    fn open(path: &Path) -> Option<Self> {
        let file = ReadCache::new(File::open(path).ok()?);
        let elf = Elf::parse(&file).ok()?;
        let compilers = elf.section_by_name(".comment").and_then(|section| section.data().ok());
        let has_rust = String::from_utf8_lossy(compilers.unwrap_or_default()).contains("rustc");
        let path = separate_debug_file(path, &elf).unwrap_or_else(|| path.into());
        Some(Self {
            version: Version::of(&path)?,
            loader: Loader::new(&path).ok()?,
            path,
            has_rust,
        })
    }

    /// The file is mapped, and to read what has been cut off it would be fatal.
    fn is_overwritten(&self) -> bool {
        Version::of(&self.path)
            .is_some_and(|now| now.inode == self.version.inode && now != self.version)
    }

    fn frames(&self, bare: &Frame) -> Vec<Frame> {
        let mut frames = Vec::new();
        let mut found = self.loader.find_frames(bare.offset).ok();
        while let Some(found) = found.as_mut().and_then(|found| found.next().ok()?) {
            let (function, location) = (found.function.as_ref(), found.location.as_ref());
            let name = function.and_then(|it| Some(demangle(&it.raw_name().ok()?)));
            frames.push(Frame {
                function: name.map(|(name, _)| name),
                file: location.and_then(|it| it.file).map(str::to_owned),
                line: location.and_then(|it| it.line).unwrap_or(0),
                column: location.and_then(|it| it.column).unwrap_or(0),
                is_rust: function.is_some_and(|it| it.language == Some(DW_LANG_Rust)),
                ..bare.clone()
            });
        }
        let mut outermost =
            frames.pop().unwrap_or_else(|| Frame { is_rust: self.has_rust, ..bare.clone() });
        // Debug information may have only the last part of a name.
        if outermost.function.as_ref().is_none_or(|name| !name.contains("::"))
            && let Some((name, is_rust)) = self.loader.find_symbol(bare.offset).map(demangle)
        {
            outermost.is_rust = is_rust || (outermost.is_rust && outermost.function.is_some());
            outermost.function = Some(name);
        }
        frames.push(outermost);
        frames
    }
}

/// A symbol as its programmer wrote it, and whether it is Rust's.
fn demangle(symbol: &str) -> (String, bool) {
    if let Ok(name) = rustc_demangle::try_demangle(symbol) {
        return (format!("{name:#}"), true);
    }
    // A compiler names its copies and pieces of a function like `draw.constprop.0`.
    let symbol = symbol.split('.').next().unwrap_or(symbol);
    let options = DemangleOptions::new().no_params().no_return_type();
    // A short name of C, such as `f`, would pass for that of a type.
    let parsed = symbol.starts_with("_Z").then(|| cpp_demangle::Symbol::new(symbol).ok()).flatten();
    let name = parsed.and_then(|parsed| parsed.demangle_with_options(&options).ok());
    (name.unwrap_or_else(|| symbol.into()), false)
}

/// Where debug information that was stripped from `elf` has been put, by the rules of GDB.
fn separate_debug_file(path: &Path, elf: &Elf<'_>) -> Option<PathBuf> {
    if elf.has_debug_symbols() {
        return None;
    }
    let (id, system) = (elf.build_id().ok()?, Path::new(SYSTEM_DEBUG_FOLDER));
    let by_id = id.and_then(<[u8]>::split_first).map(|(first, rest)| {
        let rest: String = rest.iter().map(|byte| format!("{byte:02x}")).collect();
        system.join(format!(".build-id/{first:02x}/{rest}.debug"))
    });
    let folder = path.parent()?;
    let folders =
        [folder.into(), folder.join(".debug"), system.join(folder.strip_prefix("/").ok()?)];
    let link = elf.gnu_debuglink().ok()?.map(|(name, _)| OsStr::from_bytes(name));
    let by_link = folders.iter().filter_map(|folder| Some(folder.join(link?)));
    by_id.into_iter().chain(by_link).find(|candidate| {
        let Ok(file) = File::open(candidate).map(ReadCache::new) else { return false };
        Elf::parse(&file).is_ok_and(|it| it.has_debug_symbols() && it.build_id() == Ok(id))
    })
}
