//! The code of every kind of fix compiles. A unit test of `syncval-core` keeps the snippet fresh.

use ash::vk;

#[expect(unused, reason = "compiling it is the test")]
fn pasted(
    device: &ash::Device,
    swapchain_device: &ash::khr::swapchain::Device,
) -> Result<(), vk::Result> {
    let (command_buffer, swapchain, semaphore, fence) = Default::default();
    let [earlier_submit, later_submit] = [vk::SubmitInfo2::default(); 2];
    let [signal, wait] = [vk::SemaphoreSubmitInfo::default(); 2];
    let (mut signals, mut waits, mut present_waits) = (Vec::new(), Vec::new(), Vec::new());
    let (mut wait_dst_stage_mask, index_of_semaphore) = ([vk::PipelineStageFlags::NONE], 0);
    let present = vk::PresentInfoKHR::default();
    let barrier = vk::BufferMemoryBarrier2::default();
    let dependency = vk::SubpassDependency::default();
    let attachment = vk::RenderingAttachmentInfo::default();
    let (subpass, references) = (vk::SubpassDescription::default(), []);
    let (present_semaphores, image_index) = ([semaphore], 0_u32);
    // SAFETY: it is never called.
    unsafe { include!("../../../syncval-hazard/src/text/fixes.snippet") };
    Ok(())
}
