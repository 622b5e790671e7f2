//! The swapchain and all else that hangs on the window's size.

use std::num::NonZeroU32;

use anyhow::Result;
use ash::vk;
use winit::dpi::PhysicalSize;

use crate::gpu::{Gpu, Image};
use crate::render_pass::DEPTH_FORMAT;

pub struct Swapchain {
    pub handle: vk::SwapchainKHR,
    pub window_size: PhysicalSize<u32>,
    pub extent: vk::Extent2D,
    pub targets: Vec<Target>,
    depth: Image,
}

/// What goes with one swapchain image.
pub struct Target {
    pub framebuffer: vk::Framebuffer,
    /// The present waits on this. Only getting the image back shows that it has done so.
    pub drawn: vk::Semaphore,
    view: vk::ImageView,
}

impl Swapchain {
    pub unsafe fn new(
        gpu: &mut Gpu,
        pass: vk::RenderPass,
        format: vk::SurfaceFormatKHR,
        window_size: PhysicalSize<u32>,
        old: vk::SwapchainKHR,
    ) -> Result<Self> {
        // SAFETY: the create infos are within the surface's limits, and the caller's pass is live.
        unsafe {
            let limits = (gpu.surfaces)
                .get_physical_device_surface_capabilities(gpu.physical_device, gpu.surface)?;
            let (least, most) = (limits.min_image_extent, limits.max_image_extent);
            let extent = vk::Extent2D {
                width: window_size.width.clamp(least.width, most.width),
                height: window_size.height.clamp(least.height, most.height),
            };
            let most_images = NonZeroU32::new(limits.max_image_count).map_or(u32::MAX, u32::from);
            let info = vk::SwapchainCreateInfoKHR::default()
                .surface(gpu.surface)
                // One more than the least, as the renderer holds two at a time.
                .min_image_count(most_images.min(limits.min_image_count + 1))
                .image_format(format.format)
                .image_color_space(format.color_space)
                .image_extent(extent)
                .image_array_layers(1)
                .image_usage(vk::ImageUsageFlags::COLOR_ATTACHMENT)
                .pre_transform(limits.current_transform)
                .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
                .present_mode(vk::PresentModeKHR::FIFO)
                .old_swapchain(old);
            let handle = gpu.swapchains.create_swapchain(&info, None)?;
            let usage = vk::ImageUsageFlags::DEPTH_STENCIL_ATTACHMENT;
            let depth = gpu.create_image(c"depth", DEPTH_FORMAT, extent, usage)?;

            let mut targets = Vec::new();
            for image in gpu.swapchains.get_swapchain_images(handle)? {
                gpu.name(image, c"swapchain image")?;
                let view = gpu.create_view(image, format.format)?;
                let attachments = [view, depth.view];
                let info = vk::FramebufferCreateInfo::default()
                    .render_pass(pass)
                    .attachments(&attachments)
                    .width(extent.width)
                    .height(extent.height)
                    .layers(1);
                let framebuffer = gpu.device.create_framebuffer(&info, None)?;
                let drawn = gpu.device.create_semaphore(&Default::default(), None)?;
                gpu.name(drawn, c"drawn")?;
                targets.push(Target { framebuffer, drawn, view });
            }
            Ok(Self { handle, window_size, extent, targets, depth })
        }
    }

    pub unsafe fn destroy(self, gpu: &mut Gpu) -> Result<()> {
        // SAFETY: the caller has waited for the device.
        unsafe {
            for target in self.targets {
                gpu.device.destroy_framebuffer(target.framebuffer, None);
                gpu.device.destroy_image_view(target.view, None);
                gpu.device.destroy_semaphore(target.drawn, None);
            }
            gpu.swapchains.destroy_swapchain(self.handle, None);
            gpu.destroy_image(self.depth)
        }
    }
}
