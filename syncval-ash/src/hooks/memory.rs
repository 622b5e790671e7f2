//! Allocations, mappings, and what is bound to them.

use std::ffi::c_void;

use ash::vk::{self, Handle};
use syncval_core::input::{Event, ImageBinding, ImageInfo, MappedBytes, Mapping, aspects_of};
use vk::ImageAspectFlags as Aspects;

use super::Hook;
use crate::dispatch::Device;
use crate::raw::{array, chained};

hooks!(
    fn allocate(
        hook: Hook<vk::Device>,
        info: *const vk::MemoryAllocateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        memory: *mut vk::DeviceMemory,
    ) -> vk::Result {
        hook.on_success(|| {
            let (memory, size) = (*memory, (*info).allocation_size);
            let host_visible = hook.device.features.is_host_visible((*info).memory_type_index);
            if host_visible {
                hook.device.objects.memory_sizes.insert(memory, size);
            }
            Event::AllocateMemory { memory, size, host_visible }
        });
        if hook.succeeds() {
            hook.made(*memory, None);
        }
    }

    fn map(
        hook: Hook<vk::Device>,
        memory: vk::DeviceMemory,
        offset: u64,
        size: u64,
        _flags: vk::MemoryMapFlags,
        data: *mut *mut c_void,
    ) -> vk::Result {
        hook.on_success(|| mapping(hook.device, memory, offset, size, *data));
    }

    fn map2(
        hook: Hook<vk::Device>,
        info: *const vk::MemoryMapInfoKHR<'_>,
        data: *mut *mut c_void,
    ) -> vk::Result {
        let info = &*info;
        hook.on_success(|| mapping(hook.device, info.memory, info.offset, info.size, *data));
    }

    fn unmap(hook: Hook<vk::Device>, memory: vk::DeviceMemory) {
        hook.send(Event::UnmapMemory { memory });
    }

    fn unmap2(hook: Hook<vk::Device>, info: *const vk::MemoryUnmapInfoKHR<'_>) -> vk::Result {
        hook.send(Event::UnmapMemory { memory: (*info).memory });
    }

    fn bind_buffer(
        hook: Hook<vk::Device>,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        offset: u64,
    ) -> vk::Result {
        hook.on_success(|| Event::BindBuffer { buffer, memory, offset });
    }

    fn bind_buffers(
        hook: Hook<vk::Device>,
        count: u32,
        binds: *const vk::BindBufferMemoryInfo<'_>,
    ) -> vk::Result {
        for bind in array(binds, count).iter().filter(|bind| was_bound(hook, bind.p_next)) {
            hook.inspect(bind.p_next);
            let (buffer, memory, offset) = (bind.buffer, bind.memory, bind.memory_offset);
            hook.send(Event::BindBuffer { buffer, memory, offset });
        }
    }

    fn bind_image(
        hook: Hook<vk::Device>,
        image: vk::Image,
        memory: vk::DeviceMemory,
        offset: u64,
    ) -> vk::Result {
        hook.on_success(|| image_binding(hook.device, image, Aspects::empty(), memory, offset));
    }

    fn bind_images(
        hook: Hook<vk::Device>,
        count: u32,
        binds: *const vk::BindImageMemoryInfo<'_>,
    ) -> vk::Result {
        for bind in array(binds, count).iter().filter(|bind| was_bound(hook, bind.p_next)) {
            hook.inspect(bind.p_next);
            let image = bind.image;
            let plane = chained::<vk::BindImagePlaneMemoryInfo<'_>>(bind.p_next)
                .map_or(Aspects::empty(), |info| info.plane_aspect);
            hook.send(match chained::<vk::BindImageMemorySwapchainInfoKHR<'_>>(bind.p_next) {
                Some(info) if !info.swapchain.is_null() => {
                    let (swapchain, index) = (info.swapchain, info.image_index);
                    Event::BindImageToSwapchain { image, swapchain, index }
                }
                _ => image_binding(hook.device, image, plane, bind.memory, bind.memory_offset),
            });
        }
    }
);

/// With maintenance6, some binds of a call that fails may have succeeded.
unsafe fn was_bound(hook: &Hook<'_, vk::Device>, next: *const c_void) -> bool {
    // SAFETY: the driver has written the status by the time that it is read.
    hook.succeeds()
        || unsafe {
            let status = chained::<vk::BindMemoryStatusKHR<'_>>(next);
            status.and_then(|status| status.p_result.as_ref()) == Some(&vk::Result::SUCCESS)
        }
}

#[derive(Debug)]
struct Mapped {
    address: usize,
    size: u64,
}

impl MappedBytes for Mapped {
    fn read(&self, offset: u64, into: &mut [u8]) {
        let count = self.size.saturating_sub(offset).min(into.len() as u64) as usize;
        if count > 0 {
            let from = std::ptr::with_exposed_provenance::<u8>(self.address + offset as usize);
            // SAFETY: the bytes are within the mapping. While memory is watched, the checker hears
            // of an unmap or a free, and drops this, before the driver does.
            unsafe { from.copy_to_nonoverlapping(into.as_mut_ptr(), count) };
        }
    }
}

fn mapping(
    device: &Device,
    memory: vk::DeviceMemory,
    offset: u64,
    size: u64,
    data: *mut c_void,
) -> Event {
    let rest = device.objects.memory_sizes.get(memory).map(|whole| whole.saturating_sub(offset));
    let size = rest.map_or(size, |rest| rest.min(size));
    let address = data.expose_provenance();
    let watched = device.session.watches_memory && rest.is_some() && address != 0;
    let bytes = watched.then(|| Box::new(Mapped { address, size }) as _);
    let mapping = Box::new(Mapping { offset, size, host_address: address as u64, bytes });
    Event::MapMemory { memory, mapping }
}

unsafe fn image_binding(
    device: &Device,
    image: vk::Image,
    plane: Aspects,
    memory: vk::DeviceMemory,
    offset: u64,
) -> Event {
    let linear = device.objects.linear_images.get(image);
    // SAFETY: the image has just been bound, so the driver knows it.
    let (size, layouts) = unsafe {
        let layouts = linear.and_then(|info| linear_layouts(device, image, &info, plane));
        (required_size(device, image, plane).unwrap_or(0), layouts.unwrap_or_default())
    };
    Event::BindImage(Box::new(ImageBinding { image, plane, memory, offset, size, layouts }))
}

unsafe fn required_size(device: &Device, image: vk::Image, plane: Aspects) -> Option<u64> {
    let mut required = vk::MemoryRequirements2::default();
    // SAFETY: the types are those of the names, and only a disjoint image is bound by plane.
    unsafe {
        if plane.is_empty() {
            let query = || device.query(&[c"vkGetImageMemoryRequirements"]);
            let get = (*device.objects.image_requirements.get_or_init(query))?;
            get(device.handle, image, &mut required.memory_requirements);
        } else {
            let get: vk::PFN_vkGetImageMemoryRequirements2 = device
                .query(&[c"vkGetImageMemoryRequirements2KHR", c"vkGetImageMemoryRequirements2"])?;
            let mut plane = vk::ImagePlaneMemoryRequirementsInfo::default().plane_aspect(plane);
            let info = vk::ImageMemoryRequirementsInfo2::default().image(image);
            get(device.handle, &info.push_next(&mut plane), &mut required);
        }
    }
    Some(required.memory_requirements.size)
}

unsafe fn linear_layouts(
    device: &Device,
    image: vk::Image,
    info: &ImageInfo,
    plane: Aspects,
) -> Option<Vec<(vk::ImageSubresource, vk::SubresourceLayout)>> {
    // SAFETY: the type is that of the name.
    let get: vk::PFN_vkGetImageSubresourceLayout =
        unsafe { device.query(&[c"vkGetImageSubresourceLayout"]) }?;
    let bound = if plane.is_empty() { aspects_of(info.format) } else { plane };
    let aspects = (0..u32::BITS).map(|bit| Aspects::from_raw(1 << bit));
    let layouts = aspects.filter(|&aspect| bound.contains(aspect)).flat_map(|aspect_mask| {
        (0..info.mip_levels.min(u32::BITS)).map(move |mip_level| {
            let subresource = vk::ImageSubresource { aspect_mask, mip_level, array_layer: 0 };
            let mut layout = vk::SubresourceLayout::default();
            // SAFETY: the image is linear, and has this subresource.
            unsafe { get(device.handle, image, &subresource, &mut layout) };
            (subresource, layout)
        })
    });
    Some(layouts.collect())
}
