//! `cargo xtask run` and `layer --install`: the `syncval` command, straight from the checkout.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

use crate::layer::CHECKER;
use crate::process::run_aloud;
use crate::workspace::{build_file, target_folder};

pub const PACKAGE: &str = "syncval";

/// Builds it in the release profile, and gives its path. The layer that it carries goes in `folder`.
pub fn build(folder: &Path) -> Result<PathBuf> {
    CHECKER.build_beside(&[PACKAGE], folder)?;
    build_file(&format!("{PACKAGE}{EXE_SUFFIX}"), PACKAGE, &[CHECKER.package])
}

pub fn run(args: &[OsString]) -> Result<ExitCode> {
    become_it(syncval()?.args(["run", "--plain-status"]).args(args)).context("cannot start syncval")
}

pub fn install() -> Result<()> {
    run_aloud(syncval()?.arg("install"))
}

fn syncval() -> Result<Command> {
    Ok(Command::new(build(&target_folder()?.join("layer"))?))
}

/// So that signals reach it as they would if it were installed.
#[cfg(unix)]
fn become_it(command: &mut Command) -> std::io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn become_it(command: &mut Command) -> std::io::Result<ExitCode> {
    std::process::exit(command.status()?.code().unwrap_or(1))
}
