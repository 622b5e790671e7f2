//! `syncval run`: runs any program under the layer, and judges it by the report file.

mod outputs;
mod settings;
mod watch;

use std::ffi::OsString;
use std::process::Command;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use anyhow::{Context, Result};
use clap::Args;
use syncval_report::{Plain, Report, Summary};

use self::outputs::Outputs;
use self::settings::Settings;
use self::watch::{Ending, Watch};
use crate::layer::Unpacked;
use crate::process::{self, CannotStart, Family};
use crate::report::{self, tell};

#[derive(Args)]
#[command(override_usage = "syncval run [OPTIONS] -- PROGRAM [ARGS]")]
pub struct Options {
    /// End the program after this long, and count that as a finished run
    #[arg(long, value_name = "N", value_parser = seconds)]
    seconds: Option<Duration>,
    /// Exit with the code that the program exited with, or else 1 for any failure, as `cargo xtask run` does
    #[arg(long, hide = true)]
    pub plain_status: bool,
    /// The program, and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
    #[command(flatten)]
    settings: Settings,
}

/// Gives the exit status.
pub fn run(options: &Options) -> Result<i32> {
    let (program, arguments) = options.command.split_first().context("no program is named")?;
    let mut command = Command::new(program);
    options.settings.apply(command.args(arguments))?;
    let outputs = Outputs::prepare(options.settings.reports())?;
    let layer = Unpacked::new()?;
    layer.enable(&mut command, outputs.for_layer())?;
    let deadline = options.seconds.map(|seconds| SystemTime::now() + seconds);
    if let Some(deadline) = deadline {
        let milliseconds = deadline.duration_since(UNIX_EPOCH)?.as_millis();
        command.env("SYNCVAL_DEADLINE", milliseconds.to_string());
    }

    let family = Family::start(&mut command)
        .map_err(|cause| CannotStart { program: program.clone(), cause })?;
    let ending = Watch { family, report: layer.report(), deadline }.until_the_end();

    let mut report = report::of_run(&layer.report()).unwrap_or_else(|error| {
        let mut lost = Report::default();
        lost.failures.push(format!("the layer's report cannot be read: {error:#}"));
        lost
    });
    let unwritten = outputs.finish(&report);
    report.failures.extend(unwritten.err().map(|error| format!("{error:#}")));
    let status = sum_up(Plain(&program.to_string_lossy()), &ending, &report);
    let is_its_own =
        matches!(ending, Ending::Exited { status: own, .. } if own.code() == Some(status));
    Ok(if options.plain_status && !is_its_own { status.min(1) } else { status })
}

/// Gives the exit status.
fn sum_up(program: Plain<'_>, ending: &Ending, report: &Report) -> i32 {
    tell(format_args!("\n{}", Summary(report)));
    let verdict = report.verdict().exit_code().into();
    match ending {
        Ending::Exited { status, .. } if !status.success() => {
            let end = process::describe(*status);
            tell(format_args!("syncval: {program} {end}; this is what was found until then"));
            return process::exit_code(*status);
        }
        Ending::Exited { left_running, .. } if !left_running.is_empty() => {
            let names = left_running.join(", ");
            tell(format_args!("syncval: still running, and no longer followed: {}", Plain(&names)));
        }
        Ending::Exited { .. } => {}
        Ending::TimeUp => tell(format_args!("syncval: {program} was ended, as its time was up")),
    }
    if report.writers.is_empty() && report.failures.is_empty() {
        tell(format_args!(
            "syncval: {program} made no device, or the loader did not load the layer; \
             `syncval doctor` and VK_LOADER_DEBUG=layer tell which"
        ));
    }
    verdict
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    // The bound keeps the deadline within what a clock can hold.
    let seconds = text.parse().ok().filter(|&seconds| seconds > 0.0 && seconds < 1e9);
    seconds.map(Duration::from_secs_f64).ok_or("give a number of seconds above 0")
}
