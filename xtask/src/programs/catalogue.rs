//! The programs, and the races that they are known to have.

use syncval_report::Finding;

use crate::packages::{FFMPEG, GLMARK2, Package, VKCUBE};

pub struct Program {
    pub name: &'static str,
    pub origin: Origin,
    /// Split at white space.
    pub command: &'static str,
    pub environment: &'static [(&'static str, &'static str)],
    /// docs/programs.md shows each of these to be real.
    pub races: &'static [Race],
    /// What the Khronos layer says of mutants that docs/programs.md shows to have no race. These are
    /// in the words of version 1.3.239, so they excuse nothing under a recent one.
    pub false_alarms: &'static [&'static str],
}

pub enum Origin {
    Packages(&'static [Package]),
    /// The manifest of a crate outside the workspace.
    Crate(&'static str),
    /// It is too new to be installed here, and runs only if it is on the `PATH`.
    Path {
        from: &'static str,
    },
}

pub struct Race {
    id: &'static str,
    earlier: &'static str,
    later: &'static str,
}

impl Race {
    pub fn is(&self, hazard: &Finding) -> bool {
        let (earlier, later) = hazard.commands();
        hazard.id == self.id
            && earlier.unwrap_or_default().starts_with(self.earlier)
            && later.starts_with(self.later)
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

/// Runs some of ggml's operations on its Vulkan backend, and compares each with the CPU's result.
const fn ggml(name: &'static str, command: &'static str) -> Program {
    Program {
        name,
        origin: Origin::Path { from: "Debian sid's llama.cpp-tests and libggml0-backend-vulkan" },
        command,
        // Without this, ggml refuses a device that is a CPU.
        environment: &[("GGML_VK_VISIBLE_DEVICES", "0")],
        races: &[],
        false_alarms: &[],
    }
}

pub const PROGRAMS: &[Program] = &[
    Program {
        name: "vkcube",
        origin: Origin::Packages(VKCUBE),
        command: "vkcube --c 8 --width 64 --height 64 --use_staging",
        environment: &[],
        races: &[],
        false_alarms: &["SYNC-HAZARD-WRITE-AFTER-WRITE vkQueueSubmit \
            SYNC_IMAGE_LAYOUT_TRANSITION vkCmdBeginRenderPass \
            SYNC_LATE_FRAGMENT_TESTS_DEPTH_STENCIL_ATTACHMENT_WRITE vkCmdEndRenderPass"],
    },
    Program {
        name: "wgpu",
        origin: Origin::Crate("tests/programs/wgpu/Cargo.toml"),
        command: "wgpu-program",
        environment: &[],
        races: &[],
        false_alarms: &["SYNC-HAZARD-WRITE-AFTER-WRITE vkQueueSubmit \
            SYNC_COPY_TRANSFER_WRITE vkCmdCopyBuffer SYNC_COPY_TRANSFER_WRITE vkCmdCopyBuffer"],
    },
    // This draws one frame of each scene, and compares pixels of it with known values.
    Program {
        name: "glmark2-validate",
        origin: Origin::Packages(GLMARK2),
        command: "glmark2 --validate -b build -b texture -b desktop -b buffer",
        environment: ZINK,
        races: ZINK_RACES,
        false_alarms: &[],
    },
    Program {
        name: "glmark2-frames",
        origin: Origin::Packages(GLMARK2),
        command: "glmark2 --size 64x64 -b shadow:nframes=3 -b buffer:update-method=subdata:nframes=3 \
                  -b texture:texture-filter=mipmap:nframes=2",
        environment: ZINK,
        races: ZINK_RACES,
        false_alarms: &[],
    },
    Program {
        name: "ffmpeg",
        origin: Origin::Packages(FFMPEG),
        command: "ffmpeg -v error -init_hw_device vulkan -f lavfi -i testsrc2=s=64x64:d=0.12 \
                  -vf format=yuv420p,hwupload,scale_vulkan=32:32,hflip_vulkan,hwdownload,format=yuv420p \
                  -f framecrc -",
        environment: &[],
        races: &[],
        false_alarms: &["SYNC-HAZARD-WRITE-AFTER-WRITE vkQueueSubmit SYNC_COPY_TRANSFER_WRITE \
            vkCmdCopyBufferToImage SYNC_IMAGE_LAYOUT_TRANSITION vkCmdPipelineBarrier"],
    },
    Program {
        name: "ffmpeg-libplacebo",
        origin: Origin::Packages(FFMPEG),
        command: "ffmpeg -v error -init_hw_device vulkan -f lavfi -i testsrc2=s=64x64:d=0.12 \
                  -vf format=yuv420p,hwupload,libplacebo=w=32:h=32,hwdownload,format=yuv420p \
                  -f framecrc -",
        environment: &[],
        races: &[Race {
            id: "SYNC-HAZARD-WRITE-AFTER-WRITE",
            earlier: "vkCmdCopyBufferToImage",
            later: "vkCmdPipelineBarrier",
        }],
        false_alarms: &[],
    },
    ggml(
        "ggml-rows",
        "test-backend-ops -b Vulkan0 -o ARGMAX,SUM,MEAN,GROUP_NORM,RMS_NORM_BACK,L2_NORM,SET,ACC",
    ),
    ggml("ggml-scans", "test-backend-ops -b Vulkan0 -o CUMSUM,COUNT_EQUAL"),
    ggml("ggml-chains", "test-backend-ops -b Vulkan0 -o ADD -p nf=[2-9]"),
    ggml(
        "ggml-matrices",
        "test-backend-ops -b Vulkan0 -o MUL_MAT \
         -p type_a=f32,type_b=f32,m=16,n=(1|9),k=256,bs=.1,1.,nr=.1,1.",
    ),
];
