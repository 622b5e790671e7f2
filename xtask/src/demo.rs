//! `cargo xtask demo`: the headless example, with its race and then mended.

use std::io::{self, IsTerminal};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

use crate::process::{run_aloud, spawn, tee};
use crate::workspace::cargo;
use crate::{loader, packages};

const EXAMPLE: [&str; 4] = ["--package", "syncval-examples", "--bin", "headless"];
const EXPECTED_ID: &str = "SYNC-HAZARD-READ-AFTER-WRITE";
/// The example's exit code when `take_hazards` returns something.
const FOUND_HAZARDS: i32 = 2;

pub fn demo() -> Result<()> {
    packages::require(&[packages::LAVAPIPE])?;
    run_aloud(cargo("build").args(EXAMPLE))?;
    race_then_mend(|| {
        let mut command = cargo("run");
        command.args(EXAMPLE);
        command
    })?;
    eprintln!("\nThe race was caught, and the mended program is clean.");
    Ok(())
}

/// Runs the example both ways, through a `cargo run` command, and checks how each ends.
pub fn race_then_mend(cargo_run: impl Fn() -> Command) -> Result<()> {
    let example = |args: &[&str]| -> Result<Command> {
        let mut command = cargo_run();
        command.arg("--quiet").args(args).env("RUST_LOG", "warn");
        loader::select_lavapipe(&mut command)?;
        Ok(command)
    };

    eprintln!(
        "\n== A draw reads what a compute shader wrote, past a barrier with wrong masks ==\n"
    );
    let mut racy = example(&[])?;
    if io::stderr().is_terminal() {
        // The report comes to us through a pipe, but ends up on the terminal.
        racy.env("CLICOLOR_FORCE", "1");
    }
    let mut child = spawn(racy.stderr(Stdio::piped()))?;
    let log = tee(child.stderr.take(), io::stderr())?;
    let status = child.wait()?;
    ensure!(
        status.code() == Some(FOUND_HAZARDS) && log.contains(EXPECTED_ID),
        "the example should have reported {EXPECTED_ID}, but did not ({status})"
    );

    eprintln!("\n== The same program, with the barrier mended ==\n");
    run_aloud(&mut example(&["--", "--mended"])?)
}
