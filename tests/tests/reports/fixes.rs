//! The code of every kind of fix compiles. A unit test of `syncval-hazard` keeps the snippets fresh.

use std::process::Command;

use ash::vk;

/// Declares those of the app's variables whose types differ between the generations of Vulkan.
macro_rules! given {
    ($barrier_type:ident, $submit_type:ident, $barrier:ident, $earlier:ident, $later:ident, $signals:ident, $waits:ident) => {
        let $barrier = vk::$barrier_type::default();
        let [$earlier, $later] = [vk::$submit_type::default(); 2];
        let (mut $signals, mut $waits) = (vk::$submit_type::list(), vk::$submit_type::list());
    };
}

trait Submit {
    type Operation;

    fn list() -> Vec<Self::Operation> {
        Vec::new()
    }
}

impl Submit for vk::SubmitInfo<'_> {
    type Operation = vk::Semaphore;
}

impl Submit for vk::SubmitInfo2<'_> {
    type Operation = vk::SemaphoreSubmitInfo<'static>;
}

#[expect(unused, reason = "compiling it is the test")]
fn pasted(
    device: &ash::Device,
    swapchain_device: &ash::khr::swapchain::Device,
) -> Result<(), vk::Result> {
    let (command_buffer, swapchain, semaphore, fence) = Default::default();
    let [signal, wait] = [vk::SemaphoreSubmitInfo::default(); 2];
    let (mut wait_stages, mut present_waits) = (Vec::new(), Vec::new());
    let (mut wait_dst_stage_mask, index_of_semaphore) = ([vk::PipelineStageFlags::NONE], 0);
    let present = vk::PresentInfoKHR::default();
    let dependency = vk::SubpassDependency::default();
    let attachment = vk::RenderingAttachmentInfo::default();
    let (subpass, references) = (vk::SubpassDescription::default(), []);
    let (present_semaphores, image_index) = ([semaphore], 0_u32);
    // SAFETY: it is never called.
    unsafe { include!("../../../syncval-hazard/src/text/fix/rust.snippet") };
    Ok(())
}

#[cfg(unix)]
#[test]
fn the_c_code_compiles_as_c_and_as_cpp() {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/reports/fixes.c");
    for (compiler, language) in [("cc", ["-xc", "-std=c99"]), ("c++", ["-xc++", "-std=c++11"])] {
        let mut command = Command::new(compiler);
        command.args(language).args(["-fsyntax-only", "-Wall", "-Werror", "-Wno-unused", source]);
        let output = command.output().unwrap_or_else(|error| panic!("{compiler}: {error}"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}
