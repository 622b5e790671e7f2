//! `cargo xtask demo`: the headless and bindless examples, each with its race and then mended.

use std::io::{self, IsTerminal};
use std::process::{Command, Stdio};

use anyhow::{Result, ensure};

use crate::process::{run_aloud, spawn, tee};
use crate::workspace::cargo;
use crate::{loader, packages};

const EXPECTED_ID: &str = "SYNC-HAZARD-READ-AFTER-WRITE";
/// The example's exit code when `take_hazards` returns something.
const FOUND_HAZARDS: i32 = 2;

pub fn demo() -> Result<()> {
    packages::require(&[packages::LAVAPIPE])?;
    race_then_mend(|| example("headless"))?;
    prove_bindless_race()?;
    eprintln!("\nBoth races were caught, and the mended programs are clean.");
    Ok(())
}

fn example(name: &str) -> Command {
    let mut command = cargo("run");
    command.args(["--package", "syncval-examples", "--bin", name]);
    command
}

fn prove_bindless_race() -> Result<()> {
    let runs = [
        ("A bindless race, with shaders assumed", "assumed", None, "errors: 0, warnings: 1"),
        (
            "The mended program looks the same",
            "assumed",
            Some("--mended"),
            "errors: 0, warnings: 1",
        ),
        ("With SYNCVAL_SHADERS=exact, the race is proved", "exact", None, "errors: 1, warnings: 0"),
        ("And the mended program is clean", "exact", Some("--mended"), "errors: 0, warnings: 0"),
    ];
    for (title, shaders, argument, expected) in runs {
        eprintln!("\n== {title} ==\n");
        let mut command = example("bindless");
        command.args(["--quiet", "--"]).args(argument).env("SYNCVAL_SHADERS", shaders);
        // The warnings are long, and only their count is of interest.
        command.env("RUST_LOG", "error").stdout(Stdio::piped());
        let mut child = spawn(loader::select_lavapipe(&mut command)?)?;
        let counts = tee(child.stdout.take(), io::stderr())?;
        let status = child.wait()?;
        ensure!(counts.trim() == expected, "the example should have found {expected} ({status})");
    }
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
