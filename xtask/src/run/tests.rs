//! Each test runs itself as the program, under the layer that cargo has built beside it.

#![allow(clippy::undocumented_unsafe_blocks)]

#[allow(dead_code)]
#[path = "../../../syncval-ash/tests/plumbing/app.rs"]
mod app;

use std::env;
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::process::{Command, ExitCode};

use ash::vk;

use self::app::{App, Listener};
use crate::layer::CHECKER;

const CHILD: &str = "XTASK_TEST_CHILD";

/// Fills a buffer twice. Its messenger prints nothing, and it exits with the device alive.
fn program(waits: bool) -> ! {
    let entry = unsafe { ash::Entry::load() }.unwrap();
    let extensions = [ash::ext::debug_utils::NAME.as_ptr()];
    let info = vk::InstanceCreateInfo::default().enabled_extension_names(&extensions);
    let instance = unsafe { entry.create_instance(&info, None) }.unwrap();
    Listener::attach(&entry, &instance);
    let app = App::new(&app::plain_device(&instance));
    app.submit_fill().unwrap();
    if waits {
        app.wait();
    }
    app.submit_fill().unwrap();
    app.wait();
    std::process::exit(0)
}

fn verdict(test: &str, waits: bool) -> ExitCode {
    if env::var_os(CHILD).is_some() {
        program(waits);
    }
    let this = env::current_exe().unwrap();
    let library = this.with_file_name(format!("{DLL_PREFIX}syncval_layer{DLL_SUFFIX}"));
    let folder = tempfile::tempdir().unwrap();
    CHECKER.place(&library, folder.path()).unwrap();
    super::judge(Command::new(this).arg(test).env(CHILD, "1"), folder.path().into()).unwrap()
}

#[test]
fn a_race_fails_the_run_though_the_messenger_is_silent() {
    assert_eq!(verdict("a_race_fails_the_run", false), ExitCode::FAILURE);
}

#[test]
fn the_mended_program_passes() {
    assert_eq!(verdict("the_mended_program_passes", true), ExitCode::SUCCESS);
}
