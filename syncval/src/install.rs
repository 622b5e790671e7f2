//! `syncval install` and `uninstall`: the layer where the loader finds it for this user.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use anyhow::{Context, Result, ensure};

use crate::layer::{Files, NAME};
use crate::{loader, report};

/// Windows has no folder for layers. It lists their manifests here.
const REGISTRY_KEY: &str = r"HKCU\SOFTWARE\Khronos\Vulkan\ExplicitLayers";

pub fn install() -> Result<()> {
    let folder = folder()?;
    let files = Files::in_folder(&folder);
    files.write()?;
    if cfg!(windows) {
        edit_registry("add", &files.manifest, &["/t", "REG_DWORD", "/d", "0"])?;
    }
    report::show(format_args!(
        "The layer is installed in {}. To use it:\n  VK_INSTANCE_LAYERS={NAME} PROGRAM\n",
        folder.display()
    ))
}

pub fn uninstall() -> Result<()> {
    let folder = folder()?;
    let Files { library, manifest } = Files::in_folder(&folder);
    if cfg!(windows) && manifest.exists() {
        edit_registry("delete", &manifest, &[])?;
    }
    let mut state = "was not installed in";
    // In this order, no loader meets a manifest without its library.
    for file in [manifest, library] {
        match fs::remove_file(&file) {
            Ok(()) => state = "is removed from",
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => return Err(error).context(format!("cannot remove {}", file.display())),
        }
    }
    report::show(format_args!("The layer {state} {}.\n", folder.display()))
}

pub fn folder() -> Result<PathBuf> {
    if cfg!(windows) {
        let data = env::var_os("LOCALAPPDATA").context("LOCALAPPDATA is not set")?;
        return Ok(Path::new(&data).join("syncval"));
    }
    let data = loader::user_folder("XDG_DATA_HOME", ".local/share");
    Ok(data.context("neither XDG_DATA_HOME nor HOME is set")?.join("vulkan/explicit_layer.d"))
}

fn edit_registry(verb: &str, manifest: &Path, data: &[&str]) -> Result<()> {
    let mut reg = Command::new("reg");
    reg.args([verb, REGISTRY_KEY, "/v"]).arg(manifest).args(data).arg("/f");
    let output = reg.output().context("cannot start reg.exe")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "cannot edit {REGISTRY_KEY}: {}", complaint.trim());
    Ok(())
}
