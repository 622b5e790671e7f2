//! `syncval run`: its verdicts, and what it leaves alone.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::os::unix::ffi::OsStrExt;
use std::process::{Command, Stdio};

use crate::rig::{Folder, RACE, Ran, SYNCVAL};

#[test]
fn a_race_fails_the_run_and_the_mended_program_says_what_was_checked() {
    let here = Folder::new();
    here.run("run -- PROGRAM race").exits(1).says(RACE).says("syncval: 1 error, 0 warnings\n");
    here.run("run PROGRAM mended new secondary")
        .exits(0)
        .says("checked 1 device, 2 submits and 12 commands; nothing went unchecked\n")
        .says("syncval: 0 errors, 0 warnings\n");
}

#[test]
fn a_run_with_no_device_fails_and_leaves_no_earlier_report_to_pass_for_its_own() {
    let here = Folder::new();
    let reports = "--report a.json --report a.sarif --report a.html";
    here.run(&format!("run {reports} -- PROGRAM mended")).exits(0);
    here.run("report a.json").exits(0);
    here.run(&format!("run {reports} -- true")).exits(2).says("nothing was checked");
    here.run("report a.json").exits(2);
    assert_eq!(here.json("a.sarif")["runs"][0]["invocations"][0]["executionSuccessful"], false);
    assert!(!here.path("a.html").exists());
}

#[test]
fn the_programs_own_status_comes_first_and_a_crash_loses_no_finding() {
    let here = Folder::new();
    here.run_script("", "$PROGRAM race; exit 7").exits(7).says("1 error").says("sh failed");
    here.run("run PROGRAM race wait crash").exits(134).says("crashed").says("syncval: 1 error");
    here.run("run PROGRAM mended wait vanish")
        .exits(2)
        .says("ended abruptly")
        .says("at least 1 submit");
}

#[test]
fn the_status_of_cargo_xtask_run_is_the_programs_own_code_or_1() {
    let here = Folder::new();
    here.run_script("--plain-status", "exit 2").exits(2);
    here.run("run --plain-status true").exits(1);
    here.run("run --plain-status no-such-program").exits(1);
    here.run("run --plain-status PROGRAM crash").exits(1);
    here.run("run --plain-status PROGRAM mended").exits(0);
}

#[test]
fn input_output_and_arguments_pass_through() {
    let here = Folder::new();
    here.write("input", "typed");
    let mut command = here.syncval("run sh -c");
    command.args(["cat; printf '[%s]' \"$@\" | tr '\\377' X", "sh", "--seconds", "--", "", "a b"]);
    command.arg(OsStr::from_bytes(b"\xff")).stdin(File::open(here.path("input")).unwrap());
    assert_eq!(Ran::of(&mut command).stdout, "typed[--seconds][--][][a b][X]");
}

#[test]
fn the_program_inherits_our_callers_signal_state() {
    let state = |launcher: &str| {
        let script = format!("trap '' HUP; {launcher} grep -E 'SigIgn|SigBlk' /proc/self/status");
        Ran::of(Command::new("sh").args(["-c", &script, SYNCVAL])).stdout
    };
    let bare = state("");
    assert!(bare.ends_with("1\n"), "{bare}");
    assert_eq!(state("\"$0\" run --"), bare);
}

#[test]
fn a_signal_for_the_command_reaches_the_program_and_the_summary_still_comes() {
    let here = Folder::new();
    let script = "trap 'exit 5' TERM; $PROGRAM race; echo; while :; do sleep 0.05; done";
    let mut command = here.syncval("run -- sh -c");
    let mut child =
        command.arg(script).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdout.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    Ran::of(Command::new("sh").args(["-c", &format!("kill -TERM {}", child.id())])).exits(0);
    Ran::from(child.wait_with_output().unwrap()).exits(5).says("syncval: 1 error");
}

#[test]
fn children_are_followed_into_other_folders_and_past_their_parents_end() {
    let here = Folder::new();
    here.run_script("--report all.json ", "$PROGRAM mended; cd /; (sleep 0.2; $PROGRAM race) &")
        .exits(1)
        .says("checked 2 devices");
    assert_eq!(here.json("all.json")["writers"].as_array().unwrap().len(), 2);
}

#[test]
fn a_run_that_is_ended_on_time_is_a_finished_one() {
    let here = Folder::new();
    // The program prints its counts only if it gets that far in time, which a busy machine delays.
    let run = |script: &str| {
        let options = [1, 4, 16, 64].map(|seconds| format!("--seconds {seconds} --report a.json "));
        let mut runs = options.iter().map(|options| here.run_script(options, script));
        runs.find(|ran| ran.stdout.contains("errors")).unwrap()
    };
    run("exec $PROGRAM counts forever").exits(0).says("its time was up");
    here.run("report a.json").exits(0);
    let racy = run("$PROGRAM race counts forever; echo survived");
    assert!(!racy.exits(1).says("syncval: 1 error, 0 warnings\n").stdout.contains("survived"));
}

#[test]
fn the_users_other_layers_stay_and_none_of_their_filters_drops_ours() {
    let here = Folder::new();
    let mut command = here.syncval("run PROGRAM race");
    command.env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation");
    command.env("VK_LAYER_ENABLES", "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT");
    Ran::of(&mut command).exits(1).prints("Validation Error");
    Ran::of(here.syncval("run PROGRAM race").env("VK_LOADER_LAYERS_DISABLE", "~all~")).exits(1);
}

#[test]
fn what_cannot_work_is_refused_in_one_line_before_the_program_starts() {
    let here = Folder::new();
    here.write("file", "");
    here.run("run -- no-such-program").refuses(127, "cannot start no-such-program");
    here.run("run -- ./file").refuses(126, "cannot start ./file");
    here.run("run --report file/a.json echo").refuses(2, "cannot write the report file/a.json");
    here.run("run --report /proc/a.json echo").refuses(2, "cannot write the report /proc/a.json");
    here.run("run --report a.txt echo").refuses(2, "must end in .json, .sarif or .html");
    here.run("run --suppress none.toml echo").refuses(2, "none.toml: cannot read it");
    here.run("run --suppress file echo").refuses(2, "its first line must be `version = 1`");
    Ran::of(here.syncval("run echo").env("TMPDIR", "file")).refuses(2, "set TMPDIR");
}
