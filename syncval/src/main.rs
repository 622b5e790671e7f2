//! The `syncval` command: checks any Vulkan program with the layer that it carries.

mod doctor;
mod install;
mod layer;
mod loader;
mod planted;
mod process;
mod report;
mod run;

use std::process::ExitCode;

use clap::Parser;
use syncval_report::{Plain, Verdict};

/// Finds races in the synchronization of any Vulkan program.
#[derive(Parser)]
#[command(name = "syncval", version)]
enum Command {
    /// Run a program, and all that it starts, under the checker
    ///
    /// Exits with the program's own status if that is not 0. Else with 1 if an error
    /// was found, 2 if checking was cut short or no Vulkan device was checked, or 0.
    #[command(verbatim_doc_comment)]
    Run(run::Options),
    /// Print a JSON report as text, SARIF or GitHub annotations
    ///
    /// Exits with 1 if it has an error, 2 if checking was cut short or no Vulkan
    /// device was checked, or 0.
    #[command(verbatim_doc_comment)]
    Report(report::Options),
    /// Print a suppression file that accepts the findings of a JSON report, and no others
    Baseline(report::File),
    /// Install the layer for this user, for debuggers, IDEs and launchers
    Install,
    /// Remove the layer that `install` put in place
    Uninstall,
    /// Check the loader and the drivers, and catch a planted race
    Doctor,
    /// The program that `doctor` checks
    #[command(hide = true)]
    Planted {
        #[arg(long)]
        mended: bool,
    },
}

fn main() -> ExitCode {
    let command = Command::parse();
    let plain_status = matches!(&command, Command::Run(options) if options.plain_status);
    let outcome = match command {
        Command::Run(options) => run::run(&options),
        Command::Report(options) => report::print(&options),
        Command::Baseline(file) => report::baseline(&file).map(|()| 0),
        Command::Install => install::install().map(|()| 0),
        Command::Uninstall => install::uninstall().map(|()| 0),
        Command::Doctor => Ok(doctor::examine()),
        Command::Planted { mended } => planted::fill_twice(mended).map(|()| 0),
    };
    let status = outcome.unwrap_or_else(|error| {
        report::tell(format_args!("syncval: {}", Plain(&format!("{error:#}"))));
        let unstarted = error.downcast_ref().map(process::CannotStart::exit_code);
        if plain_status { 1 } else { unstarted.unwrap_or(Verdict::Incomplete.exit_code().into()) }
    });
    // On Windows a program's status has 32 bits, which an `ExitCode` cannot hold.
    u8::try_from(status).map_or_else(|_| std::process::exit(status), ExitCode::from)
}
