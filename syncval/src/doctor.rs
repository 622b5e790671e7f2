//! `syncval doctor`: tries each thing that checking needs, in turn.

use std::env;
use std::process::Command;

use anyhow::{Result, bail, ensure};
use ash::vk;
use syncval_report::{Plain, Report, Verdict};

use crate::layer::{Files, Unpacked};
use crate::{install, planted, report};

const GET_LOADER: &str = if cfg!(windows) {
    "install your GPU's driver, which brings it"
} else if cfg!(target_os = "macos") {
    "install the Vulkan SDK, or `brew install vulkan-loader`"
} else {
    "`apt install libvulkan1`, `dnf install vulkan-loader` or `pacman -S vulkan-icd-loader`"
};
const GET_DRIVER: &str = if cfg!(windows) {
    "install your GPU's driver"
} else if cfg!(target_os = "macos") {
    "install the Vulkan SDK, or `brew install molten-vk`"
} else {
    "install your GPU's driver, or lavapipe, which needs no GPU: `apt install mesa-vulkan-drivers`, \
     `dnf install mesa-vulkan-drivers` or `pacman -S vulkan-swrast`"
};
/// Each can hide every driver from the loader.
const DRIVER_VARIABLES: [&str; 4] = [
    "VK_DRIVER_FILES",
    "VK_ICD_FILENAMES",
    "VK_LOADER_DRIVERS_SELECT",
    "VK_LOADER_DRIVERS_DISABLE",
];

/// Gives the exit status.
pub fn examine() -> i32 {
    let passed = step("loader", loader(), || GET_LOADER.into())
        .and_then(|entry| step("driver", drivers(entry), driver_remedy))
        .and_then(|()| step("layer", layer(), || "do as that says, and try again".into()))
        .and_then(|layer| step("check", check(&layer), check_remedy));
    i32::from(passed.is_none())
}

/// Prints what a step found, or else what is wrong and what to do about it.
fn step<T>(name: &str, found: Result<(T, String)>, remedy: fn() -> String) -> Option<T> {
    let text = match &found {
        Ok((_, text)) => format!("ok      {name}: {}\n", Plain(text)),
        Err(error) => {
            let (error, remedy) = (format!("{error:#}"), remedy());
            format!("FAILED  {name}: {}\n        to mend it: {}\n", Plain(&error), Plain(&remedy))
        }
    };
    report::show(text).ok().and(found.ok()).map(|(value, _)| value)
}

fn loader() -> Result<(&'static ash::Entry, String)> {
    // SAFETY: the library is never unloaded, and the query takes no arguments.
    unsafe {
        let entry = match ash::Entry::load() {
            Ok(entry) => Box::leak(Box::new(entry)),
            Err(error) => bail!("the Vulkan loader is missing ({error})"),
        };
        let version = entry.try_enumerate_instance_version()?.unwrap_or(vk::API_VERSION_1_0);
        Ok((entry, vulkan(version)))
    }
}

fn drivers(entry: &ash::Entry) -> Result<((), String)> {
    let instance = match planted::create_instance(entry) {
        Ok(instance) => instance,
        Err(error) => bail!("the loader finds no Vulkan driver ({error:?})"),
    };
    // SAFETY: the handles are this instance's, and none is used after it is destroyed.
    let devices: Vec<_> = unsafe {
        let devices = instance.enumerate_physical_devices().unwrap_or_default().into_iter();
        let devices = devices.map(|it| instance.get_physical_device_properties(it)).collect();
        instance.destroy_instance(None);
        devices
    };
    ensure!(!devices.is_empty(), "no Vulkan driver has a device");
    let describe = |device: &vk::PhysicalDeviceProperties| {
        let name = device.device_name_as_c_str().unwrap_or_default().to_string_lossy();
        format!("{name}, {}", vulkan(device.api_version))
    };
    Ok(((), Vec::from_iter(devices.iter().map(describe)).join("; ")))
}

fn driver_remedy() -> String {
    let set = DRIVER_VARIABLES.into_iter().find_map(|name| Some((name, env::var_os(name)?)));
    match set {
        Some((name, value)) => {
            format!("correct or unset {name}={}; else {GET_DRIVER}", value.display())
        }
        None => GET_DRIVER.into(),
    }
}

fn layer() -> Result<(Unpacked, String)> {
    let installed = install::folder().ok().filter(|it| Files::in_folder(it).manifest.exists());
    let text = match installed {
        Some(folder) => format!("carried, and a copy is installed in {}", folder.display()),
        None => "carried; `syncval install` also offers it to debuggers and launchers".into(),
    };
    Ok((Unpacked::new()?, text))
}

fn check(layer: &Unpacked) -> Result<((), String)> {
    let mended = run_planted(layer, &["--mended"])?;
    ensure!(!mended.writers.is_empty(), "the loader did not load the layer");
    ensure!(mended.verdict() == Verdict::Clean, "a correct program did not pass");
    let raced = run_planted(layer, &[])?;
    let caught = raced.hazards.iter().any(|hazard| hazard.id == "SYNC-HAZARD-WRITE-AFTER-WRITE");
    ensure!(caught, "the planted race was not caught");
    Ok(((), "the planted race was caught, and the mended program passed".into()))
}

fn check_remedy() -> String {
    "`VK_LOADER_DEBUG=layer syncval run -- syncval planted` shows what the loader does. It ignores \
     layers that the environment names if a program runs with raised privileges"
        .into()
}

fn run_planted(layer: &Unpacked, arguments: &[&str]) -> Result<Report> {
    let mut command = this_program()?;
    // A suppression file, say, must not pass for a fault.
    for (name, _) in env::vars_os() {
        if name.to_string_lossy().starts_with("SYNCVAL_") {
            command.env_remove(name);
        }
    }
    layer.enable(command.arg("planted").args(arguments), &[])?;
    let output = command.output()?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    let last_words = complaint.lines().last().unwrap_or_default();
    ensure!(output.status.success(), "a small program failed ({}): {last_words}", output.status);
    report::of_run(&layer.report())
}

/// Started as we were. If that was through a dynamic linker, the linker is our executable, and its
/// arguments come before those that we see.
fn this_program() -> Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    let line = std::fs::read_to_string("/proc/self/cmdline").unwrap_or_default();
    let words: Vec<_> = line.split_terminator('\0').skip(1).collect();
    command.args(&words[..words.len().saturating_sub(env::args_os().len() - 1)]);
    Ok(command)
}

fn vulkan(version: u32) -> String {
    let parts = [vk::api_version_major, vk::api_version_minor, vk::api_version_patch];
    format!("Vulkan {}", parts.map(|part| part(version).to_string()).join("."))
}
