//! `cargo xtask test`: every test, on lavapipe, with one tally at the end.

use std::collections::BTreeSet;
use std::process::{ExitCode, Stdio};
use std::{fmt, io};

use anyhow::{Result, ensure};
use tempfile::NamedTempFile;

use crate::packages::{self, COMMAND_TESTS, KHRONOS_LAYER, LAVAPIPE, WINDOWS};
use crate::process::{run_aloud, spawn, tee};
use crate::workspace::{cargo, read, root};
use crate::{loader, skips};

pub fn test(args: &[&str]) -> Result<ExitCode> {
    packages::require(&[LAVAPIPE, WINDOWS, KHRONOS_LAYER, COMMAND_TESTS, packages::SPIRV_TOOLS])?;
    packages::want_chromium();

    let cargo_args = || args.iter().take_while(|arg| **arg != "--");
    // `cargo test` does not build shared libraries, and tests load the layers. With all targets,
    // features are resolved as they are for the tests, so nothing is built twice.
    let release = cargo_args().find(|arg| matches!(**arg, "--release" | "-r"));
    run_aloud(cargo("build").args(["--workspace", "--all-targets"]).args(release))?;

    let mut command = cargo("test");
    if !cargo_args()
        .any(|arg| ["-p", "--package", "--workspace"].iter().any(|f| arg.starts_with(f)))
    {
        command.arg("--workspace");
    }
    let (skips, driver) = (NamedTempFile::new()?, NamedTempFile::new()?);
    command.arg("--no-fail-fast").args(args.iter().filter(|arg| **arg != "--no-fail-fast"));
    command.env("SYNCVAL_TEST_SKIPS", skips.path()).env("SYNCVAL_TEST_DRIVER", driver.path());
    command.stdout(Stdio::piped());
    let mut child = spawn(loader::select_lavapipe(&mut command)?)?;
    let output = tee(child.stdout.take(), io::stdout())?;
    let succeeded = child.wait()?.success();

    let skips = read(skips.path())?;
    let skips: BTreeSet<_> = skips.lines().collect();
    for skip in &skips {
        println!("skipped {skip}");
    }
    let allowed = check_skips(&output, &skips, &read(driver.path())?);
    if let Err(error) = &allowed {
        eprintln!("error: {error:#}");
    }
    let succeeded = succeeded && allowed.is_ok();
    println!("{}", Tally::new(&output, count_tests(&skips), succeeded));
    Ok(if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// `drivers` has a line from each skip. The tests name their driver, since Cargo may start them
/// through a runner that picks another than ours.
fn check_skips(output: &str, skips: &BTreeSet<&str>, drivers: &str) -> Result<()> {
    if let Some(driver) = drivers.lines().next()
        && let Some(remark) = skips::check(&root(), driver, skips)?
    {
        println!("{remark}");
    }
    let is_ignored = |line: &&str| line.starts_with("test ") && line.contains(" ... ignored");
    let ignored: Vec<_> = output.lines().filter(is_ignored).collect();
    ensure!(ignored.is_empty(), "no test may be ignored, on any driver:\n{}", ignored.join("\n"));
    Ok(())
}

/// Counts the tests in `NAME: reason` lines. A test that skips each of its variants counts once.
fn count_tests(skips: &BTreeSet<&str>) -> usize {
    let names = skips.iter().filter_map(|line| Some(line.split_once(": ")?.0));
    names.collect::<BTreeSet<_>>().len()
}

#[derive(Default)]
struct Tally {
    passed: usize,
    failed: usize,
    skipped: usize,
}

impl Tally {
    /// Adds up the last line of each test program.
    fn new(output: &str, skipped: usize, succeeded: bool) -> Self {
        let mut tally = Self::default();
        for result in output.lines().filter_map(|line| line.strip_prefix("test result: ")) {
            let words: Vec<_> = result.split([' ', ';']).collect();
            for pair in words.windows(2) {
                match (pair[0].parse::<usize>(), pair[1]) {
                    (Ok(count), "passed") => tally.passed += count,
                    (Ok(count), "failed") => tally.failed += count,
                    (Ok(count), "ignored") => tally.skipped += count,
                    _ => {}
                }
            }
        }
        // To the test harness, a test that skipped itself has passed.
        tally.passed = tally.passed.saturating_sub(skipped);
        tally.skipped += skipped;
        // No result line counts a crash, a failed build or a skip that is not allowed.
        tally.failed = tally.failed.max(usize::from(!succeeded));
        tally
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} passed, {} failed, {} skipped", self.passed, self.failed, self.skipped)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PASSING: &str = "test result: ok. 7 passed; 0 failed; 0 ignored; 0 measured\n";
    const FAILING: &str = "test result: FAILED. 3 passed; 2 failed; 1 ignored; 0 measured\n";

    #[test]
    fn skips_are_not_counted_as_passes() {
        let skips = ["rays::trace: no ray tracing", "rays::trace: no ray queries"].into();
        let tally = Tally::new(&[PASSING, FAILING].concat(), count_tests(&skips), false);
        assert_eq!(tally.to_string(), "9 passed, 2 failed, 2 skipped");
    }

    #[test]
    fn an_ignored_test_is_refused_and_named() {
        let check = |output| check_skips(output, &BTreeSet::new(), "");
        assert!(check("test ignored_bits ... ok\n").is_ok());
        let error = check("test slow ... ignored, takes long\n").unwrap_err();
        assert!(error.to_string().contains("test slow"), "{error}");
    }

    #[test]
    fn a_crash_counts_as_a_failure() {
        assert_eq!(Tally::new(PASSING, 0, false).to_string(), "7 passed, 1 failed, 0 skipped");
    }
}
