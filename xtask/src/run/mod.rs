//! `cargo xtask run`: runs any program under the layer, and judges it by the report file.

mod summary;
#[cfg(test)]
mod tests;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result, bail};

use crate::process::spawn;
use crate::workspace::read;
use crate::{layer, loader};
pub use summary::Summary;

pub fn run(args: &[OsString]) -> Result<ExitCode> {
    let [program, args @ ..] = args.strip_prefix(&["--".into()]).unwrap_or(args) else {
        bail!("usage: cargo xtask run -- PROGRAM [ARGS]");
    };
    judge(Command::new(program).args(args), layer::build()?)
}

/// Runs `command` under the layer in `folder`.
fn judge(command: &mut Command, folder: PathBuf) -> Result<ExitCode> {
    let scratch = tempfile::Builder::new().prefix("syncval-run").tempdir()?;
    let report = scratch.path().join("report.json");
    let status = spawn(under_layer(command, folder, &report)?)?.wait()?;

    let name = command.get_program().display();
    if !report.exists() {
        bail!(
            "nothing was checked: the layer saw no Vulkan device in {name} ({status})\n\
             The program made none, or the loader did not load the layer. \
             Run it again with VK_LOADER_DEBUG=layer to see which."
        );
    }
    let summary = Summary::parse(&read(&report)?).context("cannot read the layer's report")?;
    eprintln!("\n{summary}");
    if !status.success() {
        eprintln!("{name} failed ({status})");
        let code = status.code().and_then(|code| u8::try_from(code).ok());
        return Ok(code.map_or(ExitCode::FAILURE, ExitCode::from));
    }
    Ok(if summary.passes() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Adds the layer and our report file to whatever layers and reports the user has asked for.
fn under_layer<'a>(
    command: &'a mut Command,
    folder: PathBuf,
    report: &Path,
) -> Result<&'a mut Command> {
    let mut layers = loader::paths_in("VK_INSTANCE_LAYERS").unwrap_or_default();
    layers.retain(|name| name != Path::new(layer::NAME));
    layers.insert(0, layer::NAME.into());
    let mut reports = loader::paths_in("SYNCVAL_REPORT").unwrap_or_default();
    reports.push(report.into());

    command
        .env("VK_INSTANCE_LAYERS", env::join_paths(layers)?)
        .env("SYNCVAL_REPORT", env::join_paths(reports)?)
        // The program's own messenger may drop what it is told.
        .env("SYNCVAL_STDERR", "1");
    // Processes that share this value add to one report. Our path is unique, so it will do.
    if env::var_os("SYNCVAL_RUN").is_none() {
        command.env("SYNCVAL_RUN", report);
    }
    loader::offer_layers(command, folder)
}
