//! Running the tests under one layer. It goes through Cargo, so that a configured runner applies.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::loader;
use crate::process::{run_aloud, stdout_of};
use crate::workspace::{cargo, read, write};

const TARGETS: [&str; 2] = ["lavapipe", "random"];

/// These give the checker what no valid program would, over a driver of their own.
const INVALID_ON_PURPOSE: &str = "bad_input::";

/// Stands in for the ids of a test that panicked, or took its process down.
pub const FAILED: &str = "FAILED";

/// The names of the tests in each test target.
pub type Tests = Vec<(&'static str, Vec<String>)>;

/// The layer's package is always named, so that features resolve alike and nothing is built twice.
fn cargo_on_tests(subcommand: &str) -> Command {
    let mut command = cargo(subcommand);
    command.args(["--package", "syncval-layer", "--package", "syncval-tests"]);
    command
}

fn test_target(target: &str) -> Command {
    let mut command = cargo_on_tests("test");
    command.args(["--quiet", "--test", target, "--"]);
    command
}

pub fn build(filters: &[&str]) -> Result<Tests> {
    let targets = TARGETS.iter().flat_map(|target| ["--test", target]);
    run_aloud(cargo_on_tests("build").arg("--lib").args(targets))?;
    let list = |target| {
        let mut command = test_target(target);
        let list = stdout_of(command.args(["--list", "--skip", INVALID_ON_PURPOSE]).args(filters))?;
        let names = list.lines().filter_map(|line| line.strip_suffix(": test"));
        Ok((target, names.map(String::from).collect()))
    };
    TARGETS.into_iter().map(list).collect()
}

/// Gives the log that the tests wrote, with a line more for each that failed.
pub fn run(tests: &Tests, layer: &str, folder: &Path) -> Result<String> {
    let [log, messages] = ["tsv", "txt"].map(|ending| folder.join(layer).with_extension(ending));
    write(&log, "")?;
    let messages = File::create(messages)?;
    let mut failures = String::new();
    for (target, names) in tests {
        let mut left: Vec<&str> = names.iter().map(String::as_str).collect();
        while !left.is_empty() {
            let mut command = test_target(target);
            command.args(["--format=pretty", "--test-threads=1", "--nocapture", "--exact"]);
            command.args(&left).env("SYNCVAL_TEST_PEER", layer).env("SYNCVAL_TEST_PEER_LOG", &log);
            // Older Khronos layers look across command buffers only if asked in this way.
            command.env("VK_LAYER_ENABLES", QUEUE_SUBMIT).env("RUST_BACKTRACE", "0");
            let output =
                loader::select_lavapipe(&mut command)?.stderr(messages.try_clone()?).output()?;
            let output = String::from_utf8_lossy(&output.stdout);
            let results = results(&output);
            results.first().with_context(|| format!("no test of {target} ran under {layer}"))?;
            for (name, _) in results.iter().filter(|(_, passed)| !passed) {
                failures += &format!("{name}\t\t\t\t{FAILED}\n");
            }
            left.retain(|name| results.iter().all(|(begun, _)| begun != name));
        }
    }
    Ok(read(&log)? + &failures)
}

const QUEUE_SUBMIT: &str = "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT";

/// The tests that began, and whether each passed. One that ends the process has no verdict.
fn results(output: &str) -> Vec<(&str, bool)> {
    let begun = output.split("\ntest ").filter_map(|part| part.split_once(" ... "));
    let verdicts = begun.map(|(name, rest)| (name, rest.lines().any(|line| line == "ok")));
    verdicts.map(|(name, passed)| (name.trim_end_matches(" - should panic"), passed)).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_test_with_no_verdict_has_failed() {
        let output = "running 4 tests\ntest a ... chatter\nok\ntest b ... FAILED\ntest c ... ";
        assert_eq!(super::results(output), [("a", true), ("b", false), ("c", false)]);
    }
}
