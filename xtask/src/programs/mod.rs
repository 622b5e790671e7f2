//! `cargo xtask programs` and `cargo xtask mutate`: the layer on programs that others wrote.

mod catalogue;
mod khronos;
mod mend;
mod mutate;
mod options;
mod rig;
mod xvfb;

use anyhow::{Result, ensure};
use syncval_report::{Severity, Summary};

use catalogue::Program;
pub use mutate::mutate;
use options::Options;
use rig::Rig;

pub fn programs(args: &[&str]) -> Result<()> {
    let options = Options::parse(args)?;
    ensure!(
        options.most.is_none() && !options.mend && !options.in_shaders,
        "--most, --mend and --in-shaders are options of `cargo xtask mutate`"
    );
    let rig = Rig::new(&options)?;
    let mut failed = Vec::new();
    for program in options.programs {
        println!("\n== {} ==", program.name);
        if let Err(error) = check(&rig, program) {
            println!("FAILED: {error:#}");
            failed.push(program.name);
        }
    }
    println!("\nThe full reports are in {}.", rig.folder.display());
    ensure!(failed.is_empty(), "these programs failed: {}", failed.join(", "));
    Ok(())
}

fn check(rig: &Rig, program: &Program) -> Result<()> {
    let bare = rig.run(program, "bare").finish()?;
    let (checked, report) = rig.run(program, "syncval").under_syncval()?;
    println!("{}", Summary(&report));

    let (expected, found) =
        (without_measurements(&bare.stdout), without_measurements(&checked.stdout));
    ensure!(expected == found, "the output changed from\n{}to\n{}", bare.stdout, checked.stdout);
    ensure!(report.problems.is_empty(), "the layer took some input to be bad");
    let errors = report.hazards.iter().filter(|hazard| hazard.severity == Severity::Error);
    let unexplained = errors.filter(|error| !program.races.iter().any(|race| race.is(error)));
    let keys: Vec<_> = unexplained.map(|error| error.key.as_str()).collect();
    ensure!(keys.is_empty(), "docs/programs.md does not explain the errors {}", keys.join(", "));
    println!("ok: the same {} lines of output, and no unexplained error", found.len());
    Ok(())
}

fn without_measurements(output: &str) -> Vec<&str> {
    let end =
        |line: &str| ["FPS:", "Score:", "Device memory:"].iter().find_map(|word| line.find(word));
    output.lines().map(|line| &line[..end(line).unwrap_or(line.len())]).collect()
}
