//! Tests of panics in the checker's own code, which no call of an app's can cause on demand.

#![allow(clippy::undocumented_unsafe_blocks)]

#[allow(dead_code)]
#[path = "../../tests/plumbing/app.rs"]
mod app;
#[allow(dead_code)]
#[path = "../../tests/plumbing/driver.rs"]
mod driver;

use std::panic::{AssertUnwindSafe, catch_unwind};

use ash::vk;
use syncval_core::input::Call;
use syncval_stack::here;

use self::app::{App, Listener, RACE};
use super::Hook;
use crate::dispatch::Dispatchable;
use crate::{Config, Mode, SyncDevice, instrument, recording};

const FAILURE: &str = "the checker panicked (a bug)";

/// `fault` panics with "a bug" somewhere in the checker.
fn is_survived(name: &str, fault: fn(&App)) {
    for mode in [Mode::Background, Mode::Blocking] {
        let report =
            std::env::temp_dir().join(format!("syncval-{name}-{}.json", std::process::id()));
        let entry = instrument(driver::entry());
        let instance = unsafe { entry.create_instance(&Default::default(), None) }.unwrap();
        let (listener, physical) =
            (Listener::attach(&entry, &instance), app::physical_device(&instance));
        let config = Config::default().mode(mode).repeats(true).report(&report);
        let device = app::with_device_info(&[], |info| unsafe {
            SyncDevice::with_config(&instance, physical, info, None, config).unwrap()
        });
        let app = App::new(&device);
        let race = || (0..2).for_each(|_| app.submit_fill().unwrap());

        race();
        (0..2).for_each(|_| fault(&app));
        driver::ARRIVED.set(0);
        race();
        assert_eq!(driver::ARRIVED.get(), 4, "the app goes on");

        assert_eq!(device.take_hazards().len(), 1, "what was due is kept");
        let [race, notice] = &listener.take()[..] else { panic!("expected two messages") };
        assert_eq!(race.id, RACE);
        assert!(notice.text.starts_with(FAILURE), "{notice:?}");
        assert!(device.unchecked().concat().contains(FAILURE));
        let unclean = catch_unwind(AssertUnwindSafe(|| device.assert_clean())).unwrap_err();
        assert!(unclean.downcast::<String>().unwrap().contains(FAILURE));

        // `cargo xtask run` fails on this entry, which must be there even if the app crashes next.
        let written = std::fs::read(&report).unwrap();
        let written: serde_json::Value = serde_json::from_slice(&written).unwrap();
        assert_eq!(written["failures"][0]["text"], FAILURE);
        unsafe { device.destroy_device(None) };
        std::fs::remove_file(report).unwrap();
    }
}

#[test]
fn a_panic_in_the_checker_is_survived() {
    is_survived("checker", |app| {
        let session = &app.device.handle().owner().unwrap().session;
        session.catch_up();
        session.check(|_| panic!("a bug"));
    });
}

#[test]
fn a_panic_in_a_recording_hook_is_survived() {
    is_survived("recording", |app| {
        let next = unsafe {
            recording::record(app.begin(), Call::CmdFillBuffer, here!(), |_| panic!("a bug"))
        };
        assert!(next.is_some(), "the call is passed on");
    });
}

#[test]
fn a_panic_in_any_other_hook_is_survived() {
    is_survived("hook", |app| {
        let driver = |_| vk::Result::TIMEOUT;
        let result = unsafe {
            Hook::run(app.queue, Call::QueueWaitIdle, here!(), &driver, |_| panic!("a bug"))
        };
        assert_eq!(result, vk::Result::TIMEOUT, "the driver has its say");
    });
}
