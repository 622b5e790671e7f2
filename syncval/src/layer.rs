//! The layer that this program carries.

use std::env;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::loader;

pub const NAME: &str = "VK_LAYER_SYNCVAL_checker";

static LIBRARY: Option<&[u8]> = syncval_embed::shared_library!(syncval_layer);

/// The layer's two files in some folder.
pub struct Files {
    pub library: PathBuf,
    pub manifest: PathBuf,
}

impl Files {
    pub fn in_folder(folder: &Path) -> Self {
        Self { library: folder.join(library_name()), manifest: folder.join("VkLayer_syncval.json") }
    }

    pub fn write(&self) -> Result<()> {
        let library = LIBRARY.context(
            "this syncval carries no layer, as it was built for a target without shared libraries",
        )?;
        let separator = if cfg!(windows) { r"\\" } else { "/" };
        let path = format!(".{separator}{}", library_name());
        replace(&self.library, library)?;
        let manifest = syncval_layer::MANIFEST.replace("./libsyncval_layer.so", &path);
        replace(&self.manifest, manifest.as_bytes())
    }
}

/// A private copy of the layer, with a report file beside it. Both go when this does.
pub struct Unpacked(TempDir);

impl Unpacked {
    pub fn new() -> Result<Self> {
        let temporary = std::path::absolute(env::temp_dir())?;
        let advice = || format!("cannot unpack the layer in {}; set TMPDIR", temporary.display());
        ensure!(env::join_paths([&temporary]).is_ok(), "{} to a plainer path", advice());
        ensure!(!forbids_code(&temporary), "{} to a folder that is not `noexec`", advice());
        let folder = tempfile::Builder::new().prefix("syncval-").tempdir_in(&temporary);
        let unpacked = Self(folder.with_context(|| advice() + " to a writable folder")?);
        Files::in_folder(&unpacked.layer_folder()).write()?;
        Ok(unpacked)
    }

    pub fn report(&self) -> PathBuf {
        self.0.path().join("report.json")
    }

    /// Puts the layer nearest to the program, above any others that the user has asked for. It
    /// will write `reports` as well as its own.
    pub fn enable(&self, command: &mut Command, reports: &[PathBuf]) -> Result<()> {
        let mut layers = loader::paths_in("VK_INSTANCE_LAYERS").unwrap_or_default();
        layers.retain(|name| name != Path::new(NAME));
        layers.insert(0, NAME.into());
        command.env("VK_INSTANCE_LAYERS", env::join_paths(layers)?);
        // Only this newer variable is sure to outrank that one.
        if env::var_os("VK_LOADER_LAYERS_DISABLE").is_some() {
            let others = env::var("VK_LOADER_LAYERS_ENABLE").unwrap_or_default();
            command
                .env("VK_LOADER_LAYERS_ENABLE", format!("{NAME},{others}").trim_end_matches(','));
        }
        loader::offer_layers(command, self.layer_folder())?;

        let reports = env::join_paths(reports.iter().chain([&self.report()]));
        command.env("SYNCVAL_REPORT", reports.context("cannot name a report to the layer")?);
        // Processes that share this value add to one report. Our path is unique, so it will do.
        if !run_is_named() {
            command.env("SYNCVAL_RUN", self.report());
        }
        Ok(())
    }

    /// Apart from the report, which the loader would take for a manifest.
    fn layer_folder(&self) -> PathBuf {
        self.0.path().join("layer")
    }
}

/// Whether the user is gathering several commands into the same report files.
pub fn run_is_named() -> bool {
    env::var_os("SYNCVAL_RUN").is_some_and(|name| !name.is_empty())
}

fn library_name() -> String {
    format!("{DLL_PREFIX}syncval_layer{DLL_SUFFIX}")
}

/// Swaps in a new file. Writing over the old one would crash any program that has it loaded.
fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let fresh = path.with_extension(format!("{}.tmp", std::process::id()));
    (path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| fs::write(&fresh, contents))
        .and_then(|()| fs::rename(&fresh, path))
        .inspect_err(|_| _ = fs::remove_file(&fresh))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// The loader would pass over a layer there without a word.
#[cfg(target_os = "linux")]
fn forbids_code(folder: &Path) -> bool {
    let Ok(path) = std::ffi::CString::new(folder.as_os_str().as_encoded_bytes()) else {
        return false;
    };
    // SAFETY: the path is a C string, and the structure is plain data.
    unsafe {
        let mut mount: libc::statvfs = std::mem::zeroed();
        libc::statvfs(path.as_ptr(), &mut mount) == 0 && mount.f_flag & libc::ST_NOEXEC != 0
    }
}

#[cfg(not(target_os = "linux"))]
fn forbids_code(_: &Path) -> bool {
    false
}
