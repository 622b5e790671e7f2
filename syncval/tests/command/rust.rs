//! Programs that take reports for themselves. Each test runs itself as the program.

#![allow(clippy::undocumented_unsafe_blocks)]

#[allow(dead_code)]
#[path = "../../../syncval-ash/tests/plumbing/app.rs"]
mod app;

use std::env;

use ash::vk;
use syncval_ash::SyncDevice;

use self::app::{App, Listener};
use crate::rig::{Folder, RACE, Ran};

const CHILD: &str = "COMMAND_TEST_CHILD";

/// The program races, has a messenger that prints nothing, and exits with its device alive.
fn run(test: &str, create: fn(&ash::Instance) -> ash::Device) -> Ran {
    if env::var_os(CHILD).is_some() {
        let entry = unsafe { ash::Entry::load() }.unwrap();
        let extensions = [ash::ext::debug_utils::NAME.as_ptr()];
        let info = vk::InstanceCreateInfo::default().enabled_extension_names(&extensions);
        let instance = unsafe { entry.create_instance(&info, None) }.unwrap();
        Listener::attach(&entry, &instance);
        let app = App::new(&create(&instance));
        (0..2).for_each(|_| app.submit_fill().unwrap());
        app.wait();
        std::process::exit(0);
    }
    // `current_exe` is the dynamic linker when the tests are started through one.
    let this = std::path::absolute(env::args_os().next().unwrap()).unwrap();
    Ran::of(Folder::new().syncval("run").arg(this).args([test, "--nocapture"]).env(CHILD, "1"))
}

#[test]
fn a_silent_messenger_hides_nothing() {
    run("a_silent_messenger", app::plain_device).exits(1).says(RACE).says("= key:");
}

#[test]
fn a_sync_device_counts_once() {
    let create = |instance: &ash::Instance| {
        let physical = app::physical_device(instance);
        let device = app::with_device_info(&[], |info| unsafe {
            SyncDevice::new(instance, physical, info, None)
        });
        ash::Device::clone(&device.unwrap())
    };
    run("a_sync_device", create).exits(1).says("checked 1 device, 2 submits").says(": 1 error, ");
}
