//! Everything between the app and the engine, over a stand-in driver that can fail on demand.

#![cfg(all(feature = "debug", target_pointer_width = "64"))]
#![allow(missing_docs, clippy::undocumented_unsafe_blocks)]

mod app;
mod driver;
mod fine_print;
mod half_adopted;
mod hooking;
mod lines;
mod never_hurt;
mod no_lost_report;

use std::ffi::CStr;

use syncval_ash::{Config, Mode, SyncDevice};

const MODES: [Mode; 2] = [Mode::Background, Mode::Blocking];

fn instance(entry: &ash::Entry) -> ash::Instance {
    unsafe { entry.create_instance(&Default::default(), None) }.unwrap()
}

fn device_on(instance: &ash::Instance, extensions: &[&CStr], config: Config) -> SyncDevice {
    let physical = app::physical_device(instance);
    app::with_device_info(extensions, |info| unsafe {
        SyncDevice::with_config(instance, physical, info, None, config).unwrap()
    })
}

fn start(config: Config) -> (SyncDevice, app::App) {
    let device = device_on(&instance(&driver::entry()), &[], config);
    let app = app::App::new(&device);
    (device, app)
}

fn take_ids(device: &SyncDevice) -> Vec<String> {
    device.take_hazards().iter().map(|hazard| hazard.id().into()).collect()
}
