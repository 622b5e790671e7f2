//! Swapchains, acquires and presents.

use ash::vk;
use syncval_core::input::{Event, ImageInfo, Present, PresentedImage};

use super::Hook;
use super::resources::image_usage;
use crate::raw::{array, chained};

hooks!(
    fn create(
        hook: Hook<vk::Device>,
        info: *const vk::SwapchainCreateInfoKHR<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        swapchain: *mut vk::SwapchainKHR,
    ) -> vk::Result {
        hook.on_success(|| created(*swapchain, &*info));
    }

    fn create_shared(
        hook: Hook<vk::Device>,
        count: u32,
        infos: *const vk::SwapchainCreateInfoKHR<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        swapchains: *mut vk::SwapchainKHR,
    ) -> vk::Result {
        if hook.succeeds() {
            array(infos, count).iter().for_each(|info| hook.inspect(info.p_next));
            let made = array(swapchains, count).iter().zip(array(infos, count));
            hook.send_all(made.map(|(&swapchain, info)| created(swapchain, info)));
        }
    }

    fn get_images(
        hook: Hook<vk::Device>,
        swapchain: vk::SwapchainKHR,
        count: *mut u32,
        images: *mut vk::Image,
    ) -> vk::Result {
        if hook.call().as_raw() >= 0 && !images.is_null() {
            hook.send(Event::SwapchainImages { swapchain, images: array(images, *count).into() });
            array(images, *count).iter().for_each(|&image| hook.made(image, None));
        }
    }

    fn acquire(
        hook: Hook<vk::Device>,
        swapchain: vk::SwapchainKHR,
        _timeout: u64,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        index: *mut u32,
    ) -> vk::Result {
        acquire_image(hook, swapchain, semaphore, fence, index);
    }

    fn acquire2(
        hook: Hook<vk::Device>,
        info: *const vk::AcquireNextImageInfoKHR<'_>,
        index: *mut u32,
    ) -> vk::Result {
        let vk::AcquireNextImageInfoKHR { swapchain, semaphore, fence, .. } = *info;
        acquire_image(hook, swapchain, semaphore, fence, index);
    }

    fn present(hook: Hook<vk::Queue>, info: *const vk::PresentInfoKHR<'_>) -> vk::Result {
        let (info, count) = (&*info, (*info).swapchain_count);
        let mut fences = chained::<vk::SwapchainPresentFenceInfoEXT<'_>>(info.p_next)
            .map_or(&[][..], |info| array(info.p_fences, info.swapchain_count))
            .iter();
        let images = array(info.p_swapchains, count).iter().zip(array(info.p_image_indices, count));
        let images = images.map(|(&swapchain, &index)| PresentedImage {
            swapchain,
            index,
            fence: fences.next().copied().unwrap_or_default(),
        });
        let present = Present {
            site: hook.site(),
            queue: hook.handle,
            waits: array(info.p_wait_semaphores, info.wait_semaphore_count).into(),
            images: images.collect(),
        };
        hook.attempt(Event::Present(Box::new(present)), 0);
    }
);

/// Calls the driver, which writes `index` only if it gives an image.
unsafe fn acquire_image(
    hook: &Hook<'_, vk::Device>,
    swapchain: vk::SwapchainKHR,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    index: *const u32,
) {
    if matches!(hook.call(), vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR) {
        // SAFETY: the app's pointer is valid, and the driver has written through it.
        let index = unsafe { *index };
        hook.send(Event::Acquire { swapchain, index, semaphore, fence, site: hook.site() });
    }
}

unsafe fn created(swapchain: vk::SwapchainKHR, info: &vk::SwapchainCreateInfoKHR<'_>) -> Event {
    let flags = match info.flags.contains(vk::SwapchainCreateFlagsKHR::MUTABLE_FORMAT) {
        true => vk::ImageCreateFlags::MUTABLE_FORMAT | vk::ImageCreateFlags::EXTENDED_USAGE,
        false => vk::ImageCreateFlags::empty(),
    };
    let image = Box::new(ImageInfo {
        flags,
        image_type: vk::ImageType::TYPE_2D,
        format: info.image_format,
        extent: info.image_extent.into(),
        mip_levels: 1,
        array_layers: info.image_array_layers,
        samples: vk::SampleCountFlags::TYPE_1,
        tiling: vk::ImageTiling::OPTIMAL,
        // SAFETY: the chain is valid.
        usage: unsafe { image_usage(info.image_usage, info.p_next) },
        sharing: info.image_sharing_mode,
    });
    let shared_present = matches!(
        info.present_mode,
        vk::PresentModeKHR::SHARED_DEMAND_REFRESH | vk::PresentModeKHR::SHARED_CONTINUOUS_REFRESH
    );
    Event::CreateSwapchain { swapchain, image, shared_present }
}
