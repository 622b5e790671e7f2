//! `cargo xtask check-install`: uses the crates and the command as a new user would, from outside the checkout.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::process::{run_aloud, stdout_of};
use crate::workspace::{cargo, entries, root, write};
use crate::{command, demo, dist, loader, packages};

const CRATES: &[&str] = &[
    "syncval-hazard",
    "syncval-races",
    "syncval-spirv",
    "syncval-stack",
    "syncval-core",
    "syncval-report",
    "syncval-ash",
    "syncval-layer",
    "syncval-embed",
    command::PACKAGE,
];
const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn check_install() -> Result<()> {
    packages::require(&[packages::LAVAPIPE])?;
    let scratch = tempfile::Builder::new().prefix("syncval-install").tempdir()?;
    let scratch = scratch.path();

    eprintln!("== An app that depends on the packaged crates ==");
    let patches = package_into(scratch)?;
    try_app(&scratch.join("packaged"), &format!("\"{VERSION}\"\n\n[patch.crates-io]\n{patches}"))?;

    eprintln!("\n== An app that depends on the last commit, by git URL ==");
    let url = format!("file://{}", root().display());
    try_app(&scratch.join("git"), &format!("{{ git = {url:?} }}"))?;

    eprintln!("\n== The command, from the packaged crates ==");
    let sources = unpacked(scratch, command::PACKAGE);
    write(&sources.join(".cargo/config.toml"), format!("[patch.crates-io]\n{patches}"))?;
    let packaged = install(&scratch.join("packaged"), &["--path", &sources.to_string_lossy()])?;

    eprintln!("\n== The command, from the last commit, by git URL ==");
    let by_url = install(&scratch.join("git"), &["--locked", "--git", &url, command::PACKAGE])?;

    eprintln!("\n== The command, from the archive ==");
    run_aloud(Command::new("tar").arg("-xzf").arg(dist::archive()?).current_dir(scratch))?;
    let archived = scratch.join(dist::name());
    for file in ["include/syncval.h", "layer/VkLayer_syncval.json"] {
        ensure!(archived.join(file).exists(), "the archive has no {file}");
    }

    eprintln!("\n== All three, with what they were built from deleted ==");
    fs::remove_dir_all(scratch.join("target"))?;
    CRATES.iter().try_for_each(|name| fs::remove_dir_all(unpacked(scratch, name)))?;
    [packaged, by_url, archived].iter().try_for_each(|folder| try_command(folder))?;

    eprintln!("\nBoth apps and all three commands caught their race.");
    Ok(())
}

/// Runs `cargo install`, and gives the folder that holds the command.
fn install(prefix: &Path, source: &[&str]) -> Result<PathBuf> {
    let mut install = cargo("install");
    install.env("CARGO_TARGET_DIR", prefix.with_file_name("target"));
    run_aloud(install.args(source).arg("--root").arg(prefix))?;
    Ok(prefix.join("bin"))
}

/// Has the command in `folder` catch its own planted race, and then accept it.
fn try_command(folder: &Path) -> Result<()> {
    let program = folder.join(format!("{}{EXE_SUFFIX}", command::PACKAGE));
    let syncval = |args: &[&str]| -> Result<Command> {
        let mut command = Command::new(&program);
        loader::select_lavapipe(command.args(args).current_dir(folder))?;
        Ok(command)
    };
    run_aloud(&mut syncval(&["doctor"])?)?;
    let mut racy = syncval(&["run", "--report", "report.json", "--"])?;
    let status = racy.arg(&program).arg("planted").output()?.status;
    ensure!(status.code() == Some(1), "`syncval run` should have found an error ({status})");
    write(&folder.join("baseline.toml"), stdout_of(&mut syncval(&["baseline", "report.json"])?)?)?;
    run_aloud(syncval(&["run", "--suppress", "baseline.toml", "--"])?.arg(&program).arg("planted"))
}

fn unpacked(folder: &Path, name: &str) -> PathBuf {
    folder.join(format!("{name}-{VERSION}"))
}

/// Packages the crates and unpacks them in `folder`. Gives the lines that patch them in.
fn package_into(folder: &Path) -> Result<String> {
    let target = folder.join("target");
    let mut package = cargo("package");
    package.env("CARGO_TARGET_DIR", &target);
    // The app and the command build every one of them from its package.
    package.args(["--allow-dirty", "--no-verify"]);
    run_aloud(package.args(CRATES.iter().flat_map(|name| ["--package", name])))?;
    let archives = target.join("package");
    let mut patches = String::new();
    for name in CRATES {
        let archive = archives.join(format!("{name}-{VERSION}.crate"));
        run_aloud(Command::new("tar").arg("-xzf").arg(archive).current_dir(folder))?;
        let unpacked = unpacked(folder, name);
        for file in ["LICENSE-APACHE", "LICENSE-MIT", "README.md"] {
            ensure!(unpacked.join(file).exists(), "the package of {name} has no {file}");
        }
        patches += &format!("{name} = {{ path = {unpacked:?} }}\n");
    }
    Ok(patches)
}

/// Makes a new project of the headless example's source, and runs it with and without its race.
fn try_app(app: &Path, syncval_ash: &str) -> Result<()> {
    let manifest = format!(
        r#"[package]
name = "new-app"
edition = "2024"

[workspace]

[dependencies]
anyhow = "1"
ash = "0.38"
env_logger = {{ version = "0.11", default-features = false }}
gpu-allocator = {{ version = "0.28", default-features = false, features = ["std", "vulkan"] }}
syncval-ash = {syncval_ash}
"#
    );
    write(&app.join("Cargo.toml"), manifest)?;
    for folder in ["src/bin/headless", "shaders"] {
        for file in entries(&root().join("examples").join(folder)).iter().filter(|f| f.is_file()) {
            write(&app.join(folder).join(file.file_name().unwrap_or_default()), fs::read(file)?)?;
        }
    }
    let in_app = |subcommand| {
        let mut command = cargo(subcommand);
        // The packages and both apps share one build of the dependencies.
        command.current_dir(app).env("CARGO_TARGET_DIR", app.with_file_name("target"));
        command
    };
    run_aloud(&mut in_app("build"))?;
    demo::race_then_mend(|| in_app("run"))
}
