//! Runs the windowed example under Xvfb, clean and with each of its bugs.

use std::process::Command;

use syncval_tests::*;

/// Runs twelve frames over three swapchains in each mode, and asserts all that is printed.
fn run(bug: &[&str], errors: &[&str]) {
    let server = Xvfb::start();
    let errors: String = errors.iter().map(|id| format!("error: {id}\n")).collect();
    for mode in ["background", "blocking"] {
        let output = Command::new(env!("CARGO_BIN_EXE_windowed"))
            .args(["--frames", "12", "--resize-every", "5"])
            .args(bug)
            .env("DISPLAY", &server.display)
            .env("SYNCVAL_MODE", mode)
            .env("RUST_LOG", "syncval=warn")
            .output()
            .unwrap();
        let [printed, log] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
        assert_eq!(printed, format!("drew 12 frames on 3 swapchains\n{errors}"), "{mode}:\n{log}");
        assert_eq!(output.status.success(), errors.is_empty());
        assert_eq!(log.contains("syncval"), !errors.is_empty(), "{mode}:\n{log}");
        // No call is made on a `SyncDevice`, so every line comes from the stack.
        let places = log.matches("/examples/src/bin/windowed/").count();
        assert!(
            errors.is_empty() || (places >= 2 && !log.contains("SYNCVAL_LINES")),
            "{mode}:\n{log}"
        );
    }
}

cases! { run:
    it_is_clean_with_no_bug(&[], &[]);
    acquire_stage(&["--bug", "acquire-stage"], &[WRITE_AFTER_READ]);
    shared_depth(&["--bug", "shared-depth"], &[WRITE_AFTER_WRITE]);
    texture_upload(&["--bug", "texture-upload"], &[READ_AFTER_WRITE]);
    present_wait(&["--bug", "present-wait"], &[PRESENT_AFTER_WRITE]);
    present_semaphore(&["--bug", "present-semaphore"], &[SEMAPHORE_IN_USE]);
}

#[test]
fn an_unknown_bug_gets_the_list_of_bugs() {
    let output =
        Command::new(env!("CARGO_BIN_EXE_windowed")).args(["--bug", "x"]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success());
    assert!(message.contains("there is no bug x") && message.contains("shared-depth"), "{message}");
}
