//! Settings from the environment, and processes that share a file.
//!
//! Each test starts its own binary again to run itself, and that child plays the app.

use std::env;
use std::path::Path;
use std::process::{Command, Stdio};

use syncval_tests::*;

use crate::{race, read_json, resources_in, run, scratch};

/// Holds the name of the child's racy buffer, or `clean`.
const APP: &str = "SYNCVAL_TEST_APP";

/// In a child, runs the app, prints the checker's log and exits.
fn be_the_app_if_asked() {
    let Ok(name) = env::var(APP) else { return };
    run(Config::default(), |gpu| match name.as_str() {
        "clean" => {}
        "library" => race_through_a_library(gpu),
        "exit" => {
            race(gpu, &name);
            std::process::exit(0);
        }
        _ => race(gpu, &name),
    });
    take_logged("").iter().for_each(|(_, message)| println!("{message}"));
    std::process::exit(0);
}

#[inline(never)]
fn race_through_a_library(gpu: &Gpu) {
    let (cmd, data, plain) = (gpu.begin(), gpu.buffer("data"), ash::Device::clone(gpu));
    for _ in 0..2 {
        // SAFETY: the command buffer is recording.
        unsafe { plain.cmd_fill_buffer(cmd.raw, data.raw, 0, 4, 0) };
    }
    cmd.run();
}

fn app(name: &str) -> Command {
    // `current_exe` is the dynamic linker when the tests are started through one.
    let mut command = Command::new(env::args_os().next().unwrap());
    command.args(["--exact", std::thread::current().name().unwrap(), "--nocapture"]);
    command.env(APP, name).env_remove("NEXTEST_RUN_ID").env_remove("SYNCVAL_RUN");
    command.stdout(Stdio::piped());
    command
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn assert_holds(path: &Path, names: &[&str]) {
    assert_eq!(resources_in(&read_json(path)), names);
}

#[test]
fn processes_of_one_run_add_up_at_once_and_in_turn() {
    be_the_app_if_asked();
    let path = scratch("report.json");
    let start = |name| app(name).env("SYNCVAL_REPORT", &path).spawn().unwrap();
    for child in ["a", "b", "c", "d", "e", "f"].map(start) {
        assert!(child.wait_with_output().unwrap().status.success());
    }
    for name in ["exit", "clean"] {
        output(app(name).env("SYNCVAL_REPORT", &path));
    }
    assert_holds(&path, &["a", "b", "c", "d", "e", "exit", "f"]);
}

#[test]
fn the_same_command_replaces_its_report_and_keeps_its_key() {
    be_the_app_if_asked();
    let path = scratch("report.json");
    let keys = ["background", "blocking"].map(|mode| {
        output(app("a").env("SYNCVAL_REPORT", &path).env("SYNCVAL_MODE", mode));
        assert_holds(&path, &["a"]);
        read_json(&path)["hazards"][0]["key"].take()
    });
    assert_eq!(keys[0], keys[1]);
}

#[test]
fn a_named_run_keeps_all_of_its_own_and_replaces_the_last() {
    be_the_app_if_asked();
    let path = scratch("report.json");
    for (run, name, expected) in
        [("1", "a", &["a"][..]), ("1", "a", &["a", "a"]), ("2", "b", &["b"])]
    {
        output(app(name).env("SYNCVAL_REPORT", &path).env("SYNCVAL_RUN", run));
        assert_holds(&path, expected);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_next_command_typed_at_a_shell_starts_afresh() {
    use std::os::unix::process::CommandExt;
    be_the_app_if_asked();
    let path = scratch("report.json");
    for (name, expected) in [("a", &["a"][..]), ("clean", &[])] {
        output(app(name).env("SYNCVAL_REPORT", &path).process_group(0));
        assert_holds(&path, expected);
    }
}

#[test]
fn a_bad_setting_is_named_and_silences_nothing() {
    be_the_app_if_asked();
    let log = output(app("a").env("SYNCVAL_MODE", "fast").env("SYNCVAL_SUPPRESS", "absent.toml"));
    assert!(log.contains("SYNCVAL_MODE is \"fast\""), "{log}");
    assert!(log.contains("absent.toml: cannot read it"), "{log}");
    assert!(log.contains(READ_AFTER_WRITE), "{log}");
}

#[test]
fn the_stack_finds_the_app_behind_a_library() {
    be_the_app_if_asked();
    let without = output(app("library").env("SYNCVAL_LINES", "0"));
    assert!(without.contains(WRITE_AFTER_WRITE) && !without.contains("processes.rs"), "{without}");
    let with = output(&mut app("library"));
    assert!(with.contains("= stack: reports::processes::race_through_a_library at "), "{with}");
    assert!(with.contains("plain.cmd_fill_buffer(cmd.raw"), "{with}");
}
