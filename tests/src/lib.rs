//! A harness that lets a test read like the bug that it is about.
//!
//! [`pair`] runs a program broken and mended, in both modes, each time on a fresh lavapipe device,
//! and asserts the exact reports. [`Setup`] does the same with extensions, settings or many queues.
//!
//! The helpers are thin: each makes the Vulkan calls that its name says, and reports point at the
//! line that called it. They are safe functions for brevity only. The test answers for valid usage,
//! which `cargo xtask compare` checks.
//!
//! Images are in the `GENERAL` layout unless a test says otherwise, and whatever a [`Gpu`] makes is
//! destroyed once the device is idle.

mod barrier;
mod buffer;
mod cases;
mod command;
mod comparison;
mod descriptor;
mod event;
mod expect;
mod footprint;
mod gpu;
mod graphics;
mod host_wait;
mod image;
mod instance;
mod logs;
mod newer;
mod parts;
mod peer;
mod pipeline;
mod rays;
mod render_pass;
mod rendering;
mod run;
mod scope;
mod secondary;
mod setup;
mod stand_in;
mod submit;
mod swapchain;
mod xvfb;

pub use ash::vk;
pub use ash::vk::{AccessFlags2 as Access, ImageLayout as Layout, PipelineStageFlags2 as Stage};
pub use barrier::*;
pub use buffer::*;
pub use command::*;
pub use comparison::*;
pub use descriptor::*;
pub use event::*;
pub use expect::*;
pub use footprint::*;
pub use gpu::*;
pub use graphics::*;
pub use host_wait::*;
pub use image::*;
pub use instance::*;
pub use logs::*;
pub use newer::{Newer, OneFeature};
pub use peer::*;
pub use pipeline::*;
pub use rays::*;
pub use render_pass::*;
pub use rendering::*;
pub use run::*;
pub use scope::*;
pub use setup::*;
pub use stand_in::*;
pub use submit::*;
pub use swapchain::*;
pub use syncval_ash::{Advice, AttachmentOp, Config, Doubt, Fix, Hazard, Mode, Role};
pub use xvfb::*;

/// The SPIR-V of a GLSL file in `tests/shaders`, for any crate at the top of the workspace.
#[macro_export]
macro_rules! shader {
    ($file:literal) => {
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/shaders/", $file, ".spv"))
            as &[u8]
    };
}
