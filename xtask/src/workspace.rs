//! Where things are in the checkout, and how to call Cargo on it.

use std::env::{self, consts::DLL_PREFIX, consts::DLL_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::Value;

use crate::process::stdout_of;

/// The top of the checkout.
pub fn root() -> PathBuf {
    // Cargo's value at run time is right even if checkouts share a target folder.
    let mut folder: PathBuf =
        env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into()).into();
    folder.pop();
    folder
}

/// The Cargo that started us, working on this checkout.
pub fn cargo(subcommand: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root()).arg(subcommand);
    command
}

/// Where Cargo builds, which `CARGO_TARGET_DIR` or its configuration may have moved.
pub fn target_folder() -> Result<PathBuf> {
    let metadata = metadata(&["--no-deps"])?;
    Ok(metadata["target_directory"].as_str().context("Cargo names no target folder")?.into())
}

/// Builds a package's shared library in the release profile, and gives its path. The packages in
/// `beside` are built with it, so that their dependencies get the same features and compile once.
pub fn build_shared_library(package: &str, beside: &[&str]) -> Result<PathBuf> {
    let file_name = format!("{DLL_PREFIX}{}{DLL_SUFFIX}", package.replace('-', "_"));
    build_file(&file_name, package, beside)
}

/// The same, for any file that the build makes.
pub fn build_file(file_name: &str, package: &str, beside: &[&str]) -> Result<PathBuf> {
    let packages = beside.iter().chain([&package]).flat_map(|package| ["--package", package]);
    let args = ["--release", "--message-format=json-render-diagnostics"];
    let messages = stdout_of(cargo("build").args(args).args(packages))?;
    messages
        .lines()
        .filter_map(|line| serde_json::from_str::<Value>(line).ok())
        .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
        .filter_map(|path| path.as_str().map(PathBuf::from))
        .find(|path| path.ends_with(file_name))
        .with_context(|| format!("building {package} made no {file_name}"))
}

/// The source folder of a dependency, at the version in `Cargo.lock`.
pub fn dependency_source(name: &str) -> Result<PathBuf> {
    // Without the filter, Cargo would download every other platform's crates too.
    let version = stdout_of(&mut cargo("-vV"))?;
    let host = version.lines().find_map(|line| line.strip_prefix("host: "));
    let metadata = metadata(&["--filter-platform", host.context("cargo -vV names no host")?])?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let manifest = packages
        .find(|package| package["name"] == name)
        .and_then(|package| package["manifest_path"].as_str())
        .with_context(|| format!("the workspace does not depend on {name}"))?;
    Ok(Path::new(manifest).with_file_name("src"))
}

/// The first file of each library and program in the workspace.
#[cfg(test)]
pub fn crate_roots() -> Result<Vec<PathBuf>> {
    let metadata = metadata(&["--no-deps"])?;
    let packages = metadata["packages"].as_array().context("Cargo names no packages")?;
    let targets = packages.iter().filter_map(|package| package["targets"].as_array()).flatten();
    let targets = targets.filter(|target| target["kind"][0] != "test");
    Ok(targets.filter_map(|target| target["src_path"].as_str()).map(PathBuf::from).collect())
}

fn metadata(args: &[&str]) -> Result<Value> {
    let json = stdout_of(cargo("metadata").arg("--format-version=1").args(args))?;
    Ok(serde_json::from_str(&json)?)
}

/// Reads a text file, with Unix line ends however Git checked it out.
pub fn read(path: &Path) -> Result<String> {
    let text =
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(text.replace("\r\n", "\n"))
}

/// Writes a file, making its folder if need be.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, contents))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// The paths in a folder, sorted. One that is missing or unreadable counts as empty.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
