//! `cargo xtask run` and `layer --install`: the `syncval` command, straight from the checkout.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::PathBuf;
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};

use crate::layer;
use crate::process::run_aloud;
use crate::workspace::build_file;

pub const PACKAGE: &str = "syncval";

/// Builds it in the release profile, and gives its path.
pub fn build() -> Result<PathBuf> {
    build_file(&format!("{PACKAGE}{EXE_SUFFIX}"), PACKAGE, &[])
}

pub fn run(args: &[OsString]) -> Result<ExitCode> {
    layer::build()?;
    let mut command = Command::new(build()?);
    become_it(command.arg("run").args(args)).context("cannot start syncval")
}

pub fn install() -> Result<()> {
    layer::build()?;
    run_aloud(Command::new(build()?).arg("install"))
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
