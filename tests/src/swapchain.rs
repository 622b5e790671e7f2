//! A window on an [`Xvfb`], and its swapchain.

use std::ffi::CString;
use std::ptr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ash::prelude::VkResult;
use ash::{khr, vk};
use x11_dl::xlib::{Display, Xlib};

use crate::{
    EVERYTHING, Gpu, Image, ImageDesc, Layout, NOTHING, PATIENCE, SIDE, Setup, Stage, Xvfb,
};

const FORMAT: vk::Format = vk::Format::B8G8R8A8_UNORM;

/// A swapchain of [`SIDE`] texels square.
pub struct Swapchain<'a> {
    /// The handle.
    pub raw: vk::SwapchainKHR,
    /// The extension's commands.
    pub commands: khr::swapchain::Device,
    gpu: &'a Gpu<'a>,
    surface: vk::SurfaceKHR,
    images: Vec<Image>,
    destroyed: Arc<AtomicBool>,
}

/// An image that has been acquired.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    /// The image, named "frame".
    pub image: Image,
    /// Its index in the swapchain.
    pub index: u32,
    /// What the acquire signals.
    pub acquired: vk::Semaphore,
    /// The fence that the acquire signals too.
    pub fence: vk::Fence,
}

impl Setup {
    /// With what a swapchain on X11 needs.
    pub fn presenting(self) -> Self {
        self.instance_extension(khr::surface::NAME)
            .instance_extension(khr::xlib_surface::NAME)
            .extension(khr::swapchain::NAME)
    }
}

impl Gpu<'_> {
    /// Opens a window and makes its swapchain. The server must outlive the device.
    pub fn swapchain(&self, server: &Xvfb) -> Swapchain<'_> {
        let xlib = Xlib::open().expect("this test needs libX11, which `cargo xtask test` installs");
        let name = CString::new(server.display.clone()).unwrap();
        let (entry, instance) = (&self.vulkan.entry, self.vulkan);
        let surfaces = khr::surface::Instance::new(entry, instance);
        // SAFETY: the display is open until the surface, and the swapchains before it, are gone.
        let surface = unsafe {
            let display = (xlib.XOpenDisplay)(name.as_ptr());
            assert!(!display.is_null(), "cannot open the display {name:?}");
            let root = (xlib.XDefaultRootWindow)(display);
            let window = (xlib.XCreateSimpleWindow)(display, root, 0, 0, SIDE, SIDE, 0, 0, 0);
            (xlib.XSync)(display, 0);
            let info = vk::XlibSurfaceCreateInfoKHR::default().dpy(display.cast()).window(window);
            let xlib_surfaces = khr::xlib_surface::Instance::new(entry, instance);
            let surface = xlib_surfaces.create_xlib_surface(&info, None).unwrap();
            let address = display.expose_provenance();
            self.defer(move |_| {
                surfaces.destroy_surface(surface, None);
                (xlib.XCloseDisplay)(ptr::with_exposed_provenance_mut::<Display>(address));
            });
            surface
        };
        Swapchain::new(self, surface, vk::SwapchainKHR::null())
    }
}

impl<'a> Swapchain<'a> {
    fn new(gpu: &'a Gpu<'a>, surface: vk::SurfaceKHR, old: vk::SwapchainKHR) -> Self {
        use vk::ImageUsageFlags as Usage;
        let commands = khr::swapchain::Device::new(gpu.instance(), gpu);
        let info = vk::SwapchainCreateInfoKHR::default()
            .old_swapchain(old)
            .surface(surface)
            // One more than X11 asks for, so that a test may hold two.
            .min_image_count(4)
            .image_array_layers(1)
            .image_extent(vk::Extent2D { width: SIDE, height: SIDE })
            .image_format(FORMAT)
            .image_usage(Usage::COLOR_ATTACHMENT | Usage::TRANSFER_SRC | Usage::TRANSFER_DST)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .pre_transform(vk::SurfaceTransformFlagsKHR::IDENTITY)
            .present_mode(vk::PresentModeKHR::FIFO);
        // SAFETY: the surface is live, and the swapchain is destroyed once the device is idle.
        unsafe {
            let raw = commands.create_swapchain(&info, None).unwrap();
            let destroyed = Arc::new(AtomicBool::new(false));
            let (destroyer, is_gone) = (commands.clone(), destroyed.clone());
            gpu.defer(move |_| {
                if !is_gone.load(Relaxed) {
                    destroyer.destroy_swapchain(raw, None);
                }
            });
            let image = |raw| Image::new(gpu.name(raw, "frame"), ImageDesc::of(FORMAT));
            let images = commands.get_swapchain_images(raw).unwrap().into_iter().map(image);
            Self { raw, images: images.collect(), commands, gpu, surface, destroyed }
        }
    }

    /// Makes the swapchain that takes this one's place.
    pub fn recreate(&self) -> Self {
        Self::new(self.gpu, self.surface, self.raw)
    }

    /// Destroys it now.
    pub fn destroy(self) {
        self.destroyed.store(true, Relaxed);
        // SAFETY: nothing else will destroy it.
        unsafe { self.commands.destroy_swapchain(self.raw, None) };
    }

    /// `vkAcquireNextImageKHR`.
    pub fn acquire(&self) -> Frame {
        // SAFETY: the semaphore and the fence are new.
        self.acquire_with(|semaphore, fence| unsafe {
            self.commands.acquire_next_image(self.raw, PATIENCE, semaphore, fence)
        })
    }

    /// `vkAcquireNextImage2KHR`.
    pub fn acquire2(&self) -> Frame {
        let info = vk::AcquireNextImageInfoKHR::default().swapchain(self.raw).device_mask(1);
        // SAFETY: the semaphore and the fence are new.
        self.acquire_with(|semaphore, fence| unsafe {
            let info = info.timeout(PATIENCE).semaphore(semaphore).fence(fence);
            self.commands.acquire_next_image2(&info)
        })
    }

    fn acquire_with(
        &self,
        acquire: impl FnOnce(vk::Semaphore, vk::Fence) -> VkResult<(u32, bool)>,
    ) -> Frame {
        let (acquired, fence) = (self.gpu.semaphore("acquired"), self.gpu.fence());
        let (index, _) = acquire(acquired, fence).unwrap();
        // Waiting for an idle device does not free an acquire's fence to be destroyed.
        // SAFETY: the fence is destroyed after this has run.
        self.gpu.defer(move |device| unsafe {
            device.wait_for_fences(&[fence], true, PATIENCE).unwrap();
        });
        Frame { image: self.images[index as usize], index, acquired, fence }
    }

    /// Acquires until the image of `earlier` comes back, and shows the others on the way.
    pub fn acquire_again(&self, earlier: Frame) -> Frame {
        for _ in 0..4 * self.images.len() {
            let frame = self.acquire();
            if frame.index == earlier.index {
                return frame;
            }
            self.show(frame);
        }
        panic!("the swapchain never gave image {} back", earlier.index);
    }

    /// Makes the frame fit to present, after its acquire, and then signals `ready`.
    #[track_caller]
    pub fn prepare(&self, frame: Frame, ready: vk::Semaphore) {
        let cmd = self.gpu.begin();
        cmd.discard(frame.image.layout(Layout::PRESENT_SRC_KHR), EVERYTHING, NOTHING);
        let all = Stage::ALL_COMMANDS;
        cmd.batch().wait(frame.acquired, all).signal(ready, all).submit();
    }

    /// Prepares and presents the frame, with no fault.
    #[track_caller]
    pub fn show(&self, frame: Frame) {
        let ready = self.gpu.semaphore("ready");
        self.prepare(frame, ready);
        self.present(frame, &[ready]);
    }

    /// Presents the frame after `waits`.
    pub fn present(&self, frame: Frame, waits: &[vk::Semaphore]) {
        self.present_with(frame, vk::PresentInfoKHR::default().wait_semaphores(waits)).unwrap();
    }

    /// Presents the frame with the semaphores and the chain of `info`.
    pub fn present_with(&self, frame: Frame, info: vk::PresentInfoKHR<'_>) -> VkResult<bool> {
        let (swapchains, indices) = ([self.raw], [frame.index]);
        let info = info.swapchains(&swapchains).image_indices(&indices);
        // SAFETY: the image is acquired, and no other thread is using the queue.
        unsafe { self.commands.queue_present(self.gpu.queue.raw, &info) }
    }
}
