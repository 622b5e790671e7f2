//! Installs the system packages that a command needs.
//!
//! What counts is whether the thing is there, not whether apt put it there, so the same probes
//! serve on every distribution.

use std::env::consts::ARCH;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::loader::{self, paths_in};
use crate::process::{run_aloud, stdout_of};

/// Debian's name for a package, and how to tell that it is there.
#[derive(Clone, Copy)]
pub struct Package(&'static str, Probe);

#[derive(Clone, Copy)]
enum Probe {
    Library(&'static str),
    /// Any one of these programs.
    Program(&'static [&'static str]),
    Layer(&'static str),
    Header(&'static str),
    Driver,
}

pub const LAVAPIPE: &[Package] = &[
    Package("libvulkan1", Probe::Library("libvulkan.so.1")),
    Package("mesa-vulkan-drivers", Probe::Driver),
];
/// An X server with no screen, and the libraries that winit opens at run time.
pub const WINDOWS: &[Package] = &[
    Package("xvfb", Probe::Program(&["Xvfb"])),
    Package("libx11-6", Probe::Library("libX11.so.6")),
    Package("libx11-xcb1", Probe::Library("libX11-xcb.so.1")),
    Package("libxcursor1", Probe::Library("libXcursor.so.1")),
    Package("libxi6", Probe::Library("libXi.so.6")),
    Package("libxkbcommon-x11-0", Probe::Library("libxkbcommon-x11.so.0")),
];
pub const KHRONOS_LAYER: &[Package] =
    &[Package("vulkan-validationlayers", Probe::Layer("VkLayer_khronos_validation.json"))];
/// For the command's tests: a C program to run, and a judge of SARIF.
pub const COMMAND_TESTS: &[Package] = &[
    Package("g++", Probe::Program(&["c++"])),
    Package("libvulkan-dev", Probe::Header("vulkan/vulkan_core.h")),
    Package("python3-jsonschema", Probe::Program(&["jsonschema"])),
];
pub const SPIRV_TOOLS: &[Package] = &[Package("spirv-tools", Probe::Program(&["spirv-val"]))];
pub const GLSLANG: &[Package] = &[Package("glslang-tools", Probe::Program(&["glslangValidator"]))];
pub const VKCUBE: &[Package] = &[Package("vulkan-tools", Probe::Program(&["vkcube"]))];
pub const GLMARK2: &[Package] = &[
    Package("glmark2-x11", Probe::Program(&["glmark2"])),
    Package("libgl1-mesa-dri", Probe::Library("dri/zink_dri.so")),
];
pub const FFMPEG: &[Package] = &[Package("ffmpeg", Probe::Program(&["ffmpeg"]))];
const CHROMIUM: Package =
    Package("chromium", Probe::Program(&["chromium", "chromium-browser", "google-chrome"]));

impl Probe {
    fn succeeds(self) -> bool {
        let any_holds = |folders: Vec<PathBuf>, name| folders.iter().any(|f| f.join(name).exists());
        match self {
            Self::Library(name) => any_holds(library_folders(), name),
            Self::Program(names) => names.iter().any(|name| has_program(name)),
            Self::Layer(manifest) => any_holds(loader::layer_folders(), manifest),
            Self::Header(name) => any_holds(header_folders(), name),
            Self::Driver => loader::driver_is_chosen() || !loader::lavapipe_manifests().is_empty(),
        }
    }
}

/// Installs whichever of these are missing, or fails with their names.
pub fn require(groups: &[&[Package]]) -> Result<()> {
    let missing = || {
        let packages = groups.concat().into_iter().filter(|package| !package.1.succeeds());
        packages.map(|package| package.0).collect::<Vec<_>>()
    };
    let names = missing();
    if names.is_empty() {
        return Ok(());
    }
    let list = names.join(" ");
    ensure!(
        has_program("apt-get"),
        "please install these packages, which go by these names on Debian: {list}"
    );
    eprintln!("Installing what is missing: {list}");
    // One dead source fails the update, though the others may have all that we need.
    if let Err(error) = run_aloud(apt_get()?.arg("update")) {
        eprintln!("warning: {error}");
    }
    run_aloud(apt_get()?.args(["install", "--yes", "--no-install-recommends"]).args(names))
        .with_context(|| format!("cannot install {list}"))?;
    let names = missing();
    ensure!(
        names.is_empty(),
        "installed, but still not found: {}; check PATH, VK_LAYER_PATH and XDG_DATA_DIRS",
        names.join(" ")
    );
    Ok(())
}

/// Tries for a browser. Without one, only the page's tests are skipped.
pub fn want_chromium() {
    let on_ubuntu = fs::read_to_string("/etc/os-release")
        .is_ok_and(|text| text.lines().any(|line| line == "ID=ubuntu"));
    if on_ubuntu && !CHROMIUM.1.succeeds() {
        // Its apt package only fetches the snap, which cannot work in a container.
        eprintln!("warning: the page's tests need a browser: `snap install chromium`");
    } else if let Err(error) = require(&[&[CHROMIUM]]) {
        eprintln!("warning: the page's tests need a browser: {error:#}");
    }
}

fn apt_get() -> Result<Command> {
    let as_root = stdout_of(Command::new("id").arg("-u"))?.trim() == "0";
    let mut command = Command::new(if as_root { "env" } else { "sudo" });
    if !as_root {
        command.arg("env");
    }
    command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]);
    Ok(command)
}

pub fn has_program(name: &str) -> bool {
    paths_in("PATH").unwrap_or_default().iter().any(|folder| folder.join(name).is_file())
}

fn header_folders() -> Vec<PathBuf> {
    let system = ["/usr/include", "/usr/local/include"].map(PathBuf::from);
    paths_in("CPATH").unwrap_or_default().into_iter().chain(system).collect()
}

fn library_folders() -> Vec<PathBuf> {
    let multiarch = format!("/usr/lib/{ARCH}-linux-gnu");
    let system = [&multiarch, "/usr/lib64", "/usr/lib", "/usr/local/lib"].map(PathBuf::from);
    paths_in("LD_LIBRARY_PATH").unwrap_or_default().into_iter().chain(system).collect()
}
