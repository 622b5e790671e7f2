//! An option for each of the checker's settings. Each sets that setting's environment variable, and
//! one that is not given leaves the variable as the user has it.

use std::env;
use std::path::{self, PathBuf};
use std::process::Command;

use anyhow::{Error, Result};
use clap::Args;
use clap::builder::BoolishValueParser;

use crate::loader;

#[derive(Args)]
#[command(next_help_heading = "Settings")]
// A switch is on if it is named, unless `=off` follows.
#[command(mut_args(|arg| match arg.get_value_names().is_some_and(|names| names == [SWITCH]) {
    true => arg
        .num_args(0..=1)
        .require_equals(true)
        .default_missing_value("on")
        .hide_possible_values(true)
        .value_parser(BoolishValueParser::new()),
    false => arg,
}))]
pub struct Settings {
    /// Check what shaders may touch (the default), do touch, or also races within them
    #[arg(long, value_parser = ["assumed", "exact", "races"], ignore_case = true)]
    shaders: Option<String>,
    /// Write the reports to a .json, .sarif or .html file; may be given several times
    #[arg(long, value_name = "FILE")]
    report: Vec<PathBuf>,
    /// Silence the hazards that a TOML file names, such as one from `syncval baseline`
    #[arg(long, value_name = "FILE")]
    suppress: Option<PathBuf>,
    /// Judge on a thread of the checker's (the default), or inside the call at fault
    #[arg(long, value_parser = ["background", "blocking"], ignore_case = true)]
    mode: Option<String>,
    /// Count every warning as an error
    #[arg(long, value_name = SWITCH)]
    warnings_as_errors: Option<bool>,
    /// Find the program's source line for each call [default: on]
    #[arg(long, value_name = SWITCH)]
    lines: Option<bool>,
    /// The same as --lines=off
    #[arg(long, conflicts_with = "lines")]
    no_lines: bool,
    /// Give the program's whole stack for each call
    #[arg(long, value_name = SWITCH)]
    backtrace: Option<bool>,
    /// Report every occurrence of a hazard, instead of the first with a count
    #[arg(long, value_name = SWITCH)]
    repeats: Option<bool>,
    /// Find mapped bytes that change while the device reads them
    #[arg(long, value_name = SWITCH)]
    watch_memory: Option<bool>,
    /// List the barriers that do too much
    #[arg(long, value_name = SWITCH)]
    advice: Option<bool>,
    /// Print each report, even if the program's own messenger takes it [default: on]
    #[arg(long, value_name = SWITCH)]
    stderr: Option<bool>,
}

const SWITCH: &str = "on|off";

impl Settings {
    /// Sets all but the reports.
    pub fn apply(&self, command: &mut Command) -> Result<()> {
        let switches = [
            ("SYNCVAL_WARNINGS_AS_ERRORS", self.warnings_as_errors),
            ("SYNCVAL_LINES", self.lines.or(self.no_lines.then_some(false))),
            ("SYNCVAL_BACKTRACE", self.backtrace),
            ("SYNCVAL_REPEATS", self.repeats),
            ("SYNCVAL_WATCH_MEMORY", self.watch_memory),
            ("SYNCVAL_ADVICE", self.advice),
            // The program's own messenger may drop what it is told.
            ("SYNCVAL_STDERR", self.stderr.or(Some(true))),
        ];
        let switches = switches.map(|(name, on)| (name, on.map(|on| if on { "1" } else { "0" })));
        let words = [("SYNCVAL_SHADERS", &self.shaders), ("SYNCVAL_MODE", &self.mode)];
        let values = words.map(|(name, word)| (name, word.as_deref())).into_iter().chain(switches);
        command.envs(values.filter_map(|(name, value)| Some((name, value?))));

        if let Some(path) = &self.suppress {
            syncval_ash::layer::check_suppressions(path).map_err(Error::msg)?;
        }
        // The program, or a child of it, may start in another folder.
        let inherited = env::var_os("SYNCVAL_SUPPRESS").filter(|path| !path.is_empty());
        if let Some(path) = self.suppress.clone().or(inherited.map(PathBuf::from)) {
            command.env("SYNCVAL_SUPPRESS", path::absolute(path)?);
        }
        Ok(())
    }

    /// The files that the options name, and those that the environment does.
    pub fn reports(&self) -> impl Iterator<Item = PathBuf> {
        self.report.iter().cloned().chain(loader::paths_in("SYNCVAL_REPORT").unwrap_or_default())
    }
}
