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
pub use barrier::{Barrier, Barriers1, Barriers2, old_access, old_stages};
pub use buffer::{Buffer, BufferDesc, Place, SIZE};
pub use command::{Cmd, buffer_image_region};
pub use comparison::{compared_layer, log_comparison};
pub use descriptor::{
    Binding, Element, input_attachment, sampled, storage, storage_image, uniform,
};
pub use event::Event;
pub use expect::{
    COMMAND_BUFFER_IN_USE, DESCRIPTOR_IN_USE, DESTROYED_IN_USE, Expect, FENCE_IN_USE,
    MISSING_ACQUIRE, MISSING_RELEASE, NOT_TRANSFERRED, OWNERSHIP_MISMATCH, PRESENT_AFTER_READ,
    PRESENT_AFTER_WRITE, READ_AFTER_PRESENT, READ_AFTER_WRITE, READ_RACING_WRITE, SEMAPHORE_IN_USE,
    WAIT_NEVER_SIGNALED, WRITE_AFTER_PRESENT, WRITE_AFTER_READ, WRITE_AFTER_WRITE,
    WRITE_RACING_READ, WRITE_RACING_WRITE,
};
pub use footprint::Footprint;
pub use gpu::{Gpu, Queue};
pub use graphics::Graphics;
pub use host_wait::PATIENCE;
pub use image::{Image, ImageDesc, SIDE, rect};
pub use instance::{Instance, entry};
pub use logs::take_logged;
pub use newer::{Newer, OneFeature};
pub use peer::{CHECKER, KHRONOS, Layers, Message, Peer};
pub use pipeline::{Program, words};
pub use rays::{Structure, Tracer};
pub use render_pass::{EXTERNAL, Pass, PassDesc, PassVersion, Subpass};
pub use rendering::{Attachment, Load, Store};
pub use run::{MODES, Outcome, check, clean, pair, skip};
pub use scope::{
    CLEAR_WRITE, COLOR_READ, COLOR_WRITE, COMPUTE_READ, COMPUTE_SAMPLE, COMPUTE_UNIFORM,
    COMPUTE_WRITE, COPY_READ, COPY_WRITE, EARLY_DEPTH_READ, EARLY_DEPTH_WRITE, EVERYTHING,
    FRAGMENT_SAMPLE, HOST_READ, HOST_WRITE, INDEX_READ, INDIRECT_READ, INPUT_READ, LATE_DEPTH_READ,
    LATE_DEPTH_WRITE, NOTHING, Scope, TRANSFER_READ, TRANSFER_WRITE, VERTEX_READ,
};
pub use setup::{FeatureField, Features, Setup};
pub use stand_in::{drop_next_submit, go_out_of_date, linger_in_next_wait, reject_with};
pub use submit::Batch;
pub use swapchain::{Frame, Swapchain};
pub use syncval_ash::{Advice, AttachmentOp, Config, Doubt, Fix, Hazard, Mode, Role};
pub use xvfb::Xvfb;

/// The SPIR-V of a GLSL file in `tests/shaders`, for any crate at the top of the workspace.
#[macro_export]
macro_rules! shader {
    ($file:literal) => {
        include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/shaders/", $file, ".spv"))
            as &[u8]
    };
}
