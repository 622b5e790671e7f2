//! The frame loop: wait, acquire, record, submit, present.

use std::mem;

use anyhow::Result;
use ash::prelude::VkResult;
use ash::vk::{self, PipelineStageFlags2 as Stage};
use syncval_ash::Hazard;
use winit::dpi::PhysicalSize;
use winit::window::Window;

use crate::gpu::Gpu;
use crate::options::Bug;
use crate::pipeline::Pipeline;
use crate::render_pass;
use crate::swapchain::Swapchain;
use crate::texture::Texture;

const FRAMES_IN_FLIGHT: usize = 2;
const CLEAR: [vk::ClearValue; 2] = [
    vk::ClearValue { color: vk::ClearColorValue { float32: [0.02, 0.03, 0.06, 1.0] } },
    vk::ClearValue { depth_stencil: vk::ClearDepthStencilValue { depth: 1.0, stencil: 0 } },
];

pub struct Renderer {
    pub frames_drawn: u64,
    pub swapchains_made: u32,
    bug: Option<Bug>,
    gpu: Gpu,
    format: vk::SurfaceFormatKHR,
    pass: vk::RenderPass,
    texture: Texture,
    pipeline: Pipeline,
    swapchain: Swapchain,
    out_of_date: bool,
    next_image: Option<u32>,
    pool: vk::CommandPool,
    frames: Vec<Frame>,
}

/// What goes with one frame in flight.
#[derive(Clone, Copy)]
struct Frame {
    commands: vk::CommandBuffer,
    acquired: vk::Semaphore,
    finished: vk::Fence,
}

impl Renderer {
    /// The window must outlive the result.
    pub unsafe fn new(window: &Window, bug: Option<Bug>) -> Result<Self> {
        // SAFETY: each object is made from live ones, with a valid create info.
        unsafe {
            let mut gpu = Gpu::new(window)?;
            let format = (gpu.surfaces)
                .get_physical_device_surface_formats(gpu.physical_device, gpu.surface)?[0];
            let pass = render_pass::create(&gpu.device, format.format, bug)?;
            let texture = Texture::new(&mut gpu)?;
            let pipeline = Pipeline::new(&gpu.device, pass, &texture)?;
            let (size, none) = (window.inner_size(), vk::SwapchainKHR::null());
            let swapchain = Swapchain::new(&mut gpu, pass, format, size, none)?;

            let info = vk::CommandPoolCreateInfo::default()
                .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
                .queue_family_index(gpu.family);
            let pool = gpu.device.create_command_pool(&info, None)?;
            let info = vk::CommandBufferAllocateInfo::default()
                .command_pool(pool)
                .command_buffer_count(FRAMES_IN_FLIGHT as u32);
            let signalled = vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED);
            let mut frames = Vec::new();
            for commands in gpu.device.allocate_command_buffers(&info)? {
                let acquired = gpu.device.create_semaphore(&Default::default(), None)?;
                let finished = gpu.device.create_fence(&signalled, None)?;
                frames.push(Frame { commands, acquired, finished });
            }
            Ok(Self {
                frames_drawn: 0,
                swapchains_made: 1,
                bug,
                gpu,
                format,
                pass,
                texture,
                pipeline,
                swapchain,
                out_of_date: false,
                next_image: None,
                pool,
                frames,
            })
        }
    }

    pub fn draw(&mut self, window_size: PhysicalSize<u32>) -> Result<()> {
        if window_size.width == 0 || window_size.height == 0 {
            return Ok(());
        }
        if self.out_of_date || window_size != self.swapchain.window_size {
            self.recreate_swapchain(window_size)?;
        }
        match self.draw_and_present() {
            Ok(suboptimal) => self.out_of_date = suboptimal,
            Err(vk::Result::ERROR_OUT_OF_DATE_KHR) => self.out_of_date = true,
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }

    fn frame(&self) -> Frame {
        self.frames[self.frames_drawn as usize % FRAMES_IN_FLIGHT]
    }

    /// Waits until the next frame's objects are free, and acquires its image.
    fn acquire(&self) -> VkResult<u32> {
        let (Frame { acquired, finished, .. }, no_fence) = (self.frame(), vk::Fence::null());
        let Gpu { device, swapchains, .. } = &self.gpu;
        // SAFETY: the fence shows that the last wait on the semaphore is over.
        unsafe {
            device.wait_for_fences(&[finished], true, u64::MAX)?;
            Ok(swapchains
                .acquire_next_image(self.swapchain.handle, u64::MAX, acquired, no_fence)?
                .0)
        }
    }

    /// Tells whether the swapchain has become suboptimal.
    fn draw_and_present(&mut self) -> VkResult<bool> {
        let index = self.next_image.take().map_or_else(|| self.acquire(), Ok)?;
        let Gpu { device, swapchains, sync2, queue, .. } = &self.gpu;
        let Frame { commands, acquired, finished } = self.frame();
        let targets = &self.swapchain.targets;
        let drawn: &[_] = match self.bug {
            // Being on one queue does not order a present after a submit.
            Some(Bug::PresentWait) => &[],
            // No fence shows that an earlier present has finished waiting on the semaphore.
            Some(Bug::PresentSemaphore) => &[targets[0].drawn],
            _ => &[targets[index as usize].drawn],
        };
        let at = |stage, semaphore| {
            vk::SemaphoreSubmitInfo::default().semaphore(semaphore).stage_mask(stage)
        };
        let waits = [at(Stage::COLOR_ATTACHMENT_OUTPUT, acquired)];
        let buffers = [vk::CommandBufferSubmitInfo::default().command_buffer(commands)];
        let signals: Vec<_> = drawn.iter().map(|&drawn| at(Stage::ALL_COMMANDS, drawn)).collect();
        let submit = vk::SubmitInfo2::default()
            .wait_semaphore_infos(&waits)
            .command_buffer_infos(&buffers)
            .signal_semaphore_infos(&signals);
        let (handles, indices) = ([self.swapchain.handle], [index]);
        let present = vk::PresentInfoKHR::default()
            .wait_semaphores(drawn)
            .swapchains(&handles)
            .image_indices(&indices);

        // SAFETY: the acquire has waited until the frame's objects were free.
        unsafe {
            device.reset_fences(&[finished])?;
            self.record(commands, targets[index as usize].framebuffer)?;
            sync2.queue_submit2(*queue, &[submit], finished)?;
            self.frames_drawn += 1;
            // Some drivers hand back the image that was just presented, which leaves only one frame
            // in flight. Acquiring first gets another. If that fails, the next frame tries again.
            self.next_image = self.acquire().ok();
            swapchains.queue_present(*queue, &present)
        }
    }

    /// Waits for the device, and for the acquire of an image that will not be drawn now.
    fn settle(&mut self) -> VkResult<()> {
        let (Gpu { device, queue, .. }, waits) = (&self.gpu, [self.frame().acquired]);
        let wait = vk::SubmitInfo::default()
            .wait_semaphores(&waits)
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS]);
        // SAFETY: the acquire signals the semaphore, and nothing else waits on it.
        unsafe {
            if self.next_image.take().is_some() {
                device.queue_submit(*queue, &[wait], vk::Fence::null())?;
            }
            device.device_wait_idle()
        }
    }

    unsafe fn record(&self, cb: vk::CommandBuffer, framebuffer: vk::Framebuffer) -> VkResult<()> {
        let (device, extent) = (&self.gpu.device, self.swapchain.extent);
        let begin = vk::RenderPassBeginInfo::default()
            .render_pass(self.pass)
            .framebuffer(framebuffer)
            .render_area(extent.into())
            .clear_values(&CLEAR);
        // SAFETY: the caller has waited for the last use of `cb`.
        unsafe {
            device.begin_command_buffer(cb, &Default::default())?;
            if self.frames_drawn == 0 {
                self.texture.upload(&self.gpu, cb, self.bug);
            }
            device.cmd_begin_render_pass(cb, &begin, vk::SubpassContents::INLINE);
            self.pipeline.draw_cube(device, cb, extent, 0.6 + self.frames_drawn as f32 / 100.0);
            device.cmd_end_render_pass(cb);
            device.end_command_buffer(cb)
        }
    }

    fn recreate_swapchain(&mut self, size: PhysicalSize<u32>) -> Result<()> {
        self.settle()?;
        let (gpu, old) = (&mut self.gpu, self.swapchain.handle);
        self.swapchains_made += 1;
        // SAFETY: nothing uses the old swapchain once the device is idle.
        unsafe {
            let new = Swapchain::new(gpu, self.pass, self.format, size, old)?;
            mem::replace(&mut self.swapchain, new).destroy(gpu)
        }
    }

    /// Destroys everything, and gives the hazards of the whole run.
    pub fn finish(mut self) -> Result<Vec<Hazard>> {
        self.settle()?;
        let (device, checked) = (self.gpu.device.clone(), self.gpu.checked()?);
        // SAFETY: the device is idle, and each object goes before what it was made from.
        unsafe {
            for frame in self.frames {
                device.destroy_semaphore(frame.acquired, None);
                device.destroy_fence(frame.finished, None);
            }
            device.destroy_command_pool(self.pool, None);
            self.swapchain.destroy(&mut self.gpu)?;
            self.pipeline.destroy(&device);
            self.texture.destroy(&mut self.gpu)?;
            device.destroy_render_pass(self.pass, None);
            self.gpu.destroy();
        }
        Ok(checked.take_hazards())
    }
}
