//! `cargo xtask check-install`: uses the crates as a new user would, from outside the checkout.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::process::run_aloud;
use crate::workspace::{cargo, entries, root, write};
use crate::{demo, packages};

const CRATES: [&str; 4] = ["syncval-hazard", "syncval-spirv", "syncval-core", "syncval-ash"];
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

    eprintln!("\nBoth apps caught their race.");
    Ok(())
}

/// Packages the crates and unpacks them in `folder`. Gives the lines that patch them in.
fn package_into(folder: &Path) -> Result<String> {
    // Cargo takes a packaged version to be immutable, so in a used target folder it could verify
    // one crate against an earlier build of the other.
    let target = folder.join("target");
    let mut package = cargo("package");
    package.env("CARGO_TARGET_DIR", &target);
    run_aloud(
        package.arg("--allow-dirty").args(CRATES.iter().flat_map(|name| ["--package", name])),
    )?;
    let archives = target.join("package");
    let mut patches = String::new();
    for name in CRATES {
        let archive = archives.join(format!("{name}-{VERSION}.crate"));
        run_aloud(Command::new("tar").arg("-xzf").arg(archive).current_dir(folder))?;
        let unpacked = folder.join(format!("{name}-{VERSION}"));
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
