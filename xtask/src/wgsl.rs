//! `cargo xtask wgsl`: runs WGSL kernels through wgpu, broken and mended, and looks for races in them.
//!
//! Each kernel says what it should draw, in comments that start with `// broken:` and `// mended:`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use syncval_report::Report;

use crate::packages::{self, KHRONOS_LAYER, LAVAPIPE};
use crate::process::{run_aloud, stdout_of};
use crate::workspace::{cargo, entries, read, root, target_folder};
use crate::{layer, loader};

const CRATE: &str = "tests/programs/wgpu";
const PROGRAM: &str = "wgpu-races";
const KHRONOS: &str = "VK_LAYER_KHRONOS_validation";

/// Starts each run through `wrapper`, if there is one.
pub fn wgsl(wrapper: Option<&str>) -> Result<()> {
    packages::require(&[LAVAPIPE, KHRONOS_LAYER])?;
    let folder = target_folder()?.join("programs");
    let manifest = format!("{CRATE}/Cargo.toml");
    let args = ["--locked", "--manifest-path", &manifest, "--bin", PROGRAM, "--target-dir"];
    run_aloud(cargo("build").args(args).arg(&folder))?;
    let runner = Runner { wrapper, folder, checker: layer::build()? };

    let mut wrong = 0;
    for kernel in entries(&root().join(CRATE).join("races")) {
        let (name, text) = (kernel.file_stem().unwrap_or_default().display(), read(&kernel)?);
        for variant in ["broken", "mended"] {
            let stated = text.lines().find_map(|it| it.strip_prefix(&format!("// {variant}:")));
            let stated = stated.with_context(|| format!("{name} has no `// {variant}:` line"))?;
            let found = runner.under_syncval(&kernel, variant)?;
            let is_right = found.iter().eq(stated.split_whitespace());
            let khronos = if runner.khronos_objects(&kernel, variant)? { "race" } else { "silent" };
            let mark = if is_right { "" } else { "  WRONG" };
            println!("{name}, {variant}: {found:?}, Khronos {khronos}{mark}");
            wrong += usize::from(!is_right);
        }
    }
    ensure!(wrong == 0, "{wrong} runs did not draw what their kernels state");
    Ok(())
}

struct Runner<'a> {
    wrapper: Option<&'a str>,
    folder: PathBuf,
    checker: PathBuf,
}

impl Runner<'_> {
    fn command(&self, layer: &str, kernel: &Path, variant: &str) -> Result<Command> {
        let program = self.folder.join("debug").join(PROGRAM);
        let mut command = Command::new(self.wrapper.map_or(&*program, Path::new));
        command.args(self.wrapper.map(|_| &program)).arg(kernel).arg(variant);
        let folders = [self.checker.clone()].into_iter().chain(loader::layer_folders());
        loader::select_lavapipe(&mut command)?
            .env("VK_INSTANCE_LAYERS", layer)
            .env("VK_LAYER_PATH", env::join_paths(folders)?);
        Ok(command)
    }

    /// The ids of what is found.
    fn under_syncval(&self, kernel: &Path, variant: &str) -> Result<BTreeSet<String>> {
        let path = self.folder.join("wgsl.json");
        let _ = fs::remove_file(&path);
        let mut command = self.command(layer::NAME, kernel, variant)?;
        stdout_of(command.env("SYNCVAL_SHADERS", "races").env("SYNCVAL_REPORT", &path))?;
        let report = Report::parse(&read(&path).context("the layer saw no device")?)?;
        let gaps = [report.failures, report.unchecked].concat();
        ensure!(gaps.is_empty(), "not all was checked: {gaps:?}");
        Ok(report.hazards.into_iter().map(|hazard| hazard.id).collect())
    }

    fn khronos_objects(&self, kernel: &Path, variant: &str) -> Result<bool> {
        let path = self.folder.join("wgsl-khronos.txt");
        let _ = fs::remove_file(&path);
        // Core validation rejects naga 27's strides in workgroup memory, and wgpu's messenger would
        // swallow what is found.
        let settings = [
            ("VK_LAYER_GPUAV_ENABLE", "1"),
            ("VK_LAYER_VALIDATE_CORE", "0"),
            ("VK_LAYER_DEBUG_ACTION", "VK_DBG_LAYER_ACTION_LOG_MSG"),
        ];
        let mut command = self.command(KHRONOS, kernel, variant)?;
        stdout_of(command.envs(settings).env("VK_LAYER_LOG_FILENAME", &path))?;
        Ok(read(&path).is_ok_and(|messages| messages.contains("DataRace")))
    }
}
