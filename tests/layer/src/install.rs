//! Makes the built library known to the Vulkan loader.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::{env, fs, io, process};

const MANIFESTS: &[(&str, &str)] = &[
    ("VkLayer_syncval_test.json", include_str!("../VkLayer_syncval_test.json")),
    ("VkLayer_syncval_mutate.json", include_str!("../VkLayer_syncval_mutate.json")),
];

/// Writes the layers' manifests, and returns their folder for `VK_LAYER_PATH`.
///
/// Any number of threads and processes may call this at once.
///
/// # Panics
///
/// If the library is not where Cargo puts it, or the manifests cannot be written.
pub fn install() -> PathBuf {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    let write = || write_manifests().unwrap_or_else(|e| panic!("cannot install test layers: {e}"));
    FOLDER.get_or_init(write).clone()
}

fn write_manifests() -> io::Result<PathBuf> {
    let library = find_library()?;
    let folder = library.with_file_name("test-layers");
    fs::create_dir_all(&folder)?;
    let relative = format!("../{}", library_name());
    for (name, template) in MANIFESTS {
        // A loader in another process must never see half a file.
        let draft = folder.join(format!("{}.tmp", process::id()));
        fs::write(&draft, template.replace("LIBRARY", &relative))?;
        fs::rename(draft, folder.join(name))?;
    }
    Ok(folder)
}

fn library_name() -> String {
    format!("{DLL_PREFIX}syncval_test_layer{DLL_SUFFIX}")
}

fn find_library() -> io::Result<PathBuf> {
    // `current_exe` names the dynamic linker when a program is started through one.
    let program = fs::canonicalize(env::args_os().next().unwrap_or_default())?;
    let name = library_name();
    let mut candidates =
        program.ancestors().skip(1).take(2).map(|at: &Path| at.join("deps").join(&name));
    candidates
        .find(|path| path.is_file())
        .ok_or_else(|| io::Error::other(format!("no {name} near {}", program.display())))
}
