//! The programs, and the races that they are known to have.

use serde_json::Value;

use crate::packages::{FFMPEG, GLMARK2, Package, VKCUBE};

pub struct Program {
    pub name: &'static str,
    pub origin: Origin,
    /// Split at white space.
    pub command: &'static str,
    pub environment: &'static [(&'static str, &'static str)],
    /// docs/programs.md shows each of these to be real.
    pub races: &'static [Race],
}

pub enum Origin {
    Packages(&'static [Package]),
    /// The manifest of a crate outside the workspace.
    Crate(&'static str),
}

pub struct Race {
    id: &'static str,
    earlier: &'static str,
    later: &'static str,
}

impl Race {
    /// Takes a hazard from the JSON report.
    pub fn is(&self, hazard: &Value) -> bool {
        let command = |access: &str| hazard[access]["command"].as_str().unwrap_or_default();
        hazard["id"] == self.id
            && command("prior").starts_with(self.earlier)
            && command("current").starts_with(self.later)
    }
}

const ZINK: &[(&str, &str)] = &[
    ("MESA_LOADER_DRIVER_OVERRIDE", "zink"),
    ("GALLIUM_DRIVER", "zink"),
    // Without this, zink refuses a device that is a CPU.
    ("LIBGL_ALWAYS_SOFTWARE", "1"),
];

const ZINK_RACES: &[Race] = &[
    Race {
        id: "SYNC-HAZARD-WRITE-AFTER-READ",
        earlier: "vkAcquireNextImageKHR",
        later: "vkCmdPipelineBarrier",
    },
    Race {
        id: "SYNC-HAZARD-READ-AFTER-WRITE",
        earlier: "vkCmdEndRendering",
        later: "vkCmdBeginRendering",
    },
];

pub const PROGRAMS: &[Program] = &[
    Program {
        name: "vkcube",
        origin: Origin::Packages(VKCUBE),
        command: "vkcube --c 8 --width 64 --height 64 --use_staging",
        environment: &[],
        races: &[],
    },
    Program {
        name: "wgpu",
        origin: Origin::Crate("tests/programs/wgpu/Cargo.toml"),
        command: "wgpu-program",
        environment: &[],
        races: &[],
    },
    // This draws one frame of each scene, and compares pixels of it with known values.
    Program {
        name: "glmark2-validate",
        origin: Origin::Packages(GLMARK2),
        command: "glmark2 --validate -b build -b texture -b desktop -b buffer",
        environment: ZINK,
        races: ZINK_RACES,
    },
    Program {
        name: "glmark2-frames",
        origin: Origin::Packages(GLMARK2),
        command: "glmark2 --size 64x64 -b shadow:nframes=3 -b buffer:update-method=subdata:nframes=3 \
                  -b texture:texture-filter=mipmap:nframes=2",
        environment: ZINK,
        races: ZINK_RACES,
    },
    Program {
        name: "ffmpeg",
        origin: Origin::Packages(FFMPEG),
        command: "ffmpeg -v error -init_hw_device vulkan -f lavfi -i testsrc2=s=64x64:d=0.12 \
                  -vf format=yuv420p,hwupload,scale_vulkan=32:32,hflip_vulkan,hwdownload,format=yuv420p \
                  -f framecrc -",
        environment: &[],
        races: &[],
    },
];
