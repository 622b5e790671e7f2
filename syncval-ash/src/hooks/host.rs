//! Calls in which the host itself reads or writes device memory.

use ash::vk;
use syncval_core::input::{Event, HostAccess, HostPart, ImageCopy, MemoryRange};

use super::Hook;
use super::cmd::transfer::{image_box, image_copy};
use crate::raw::array;

hooks!(
    fn flush(
        hook: Hook<vk::Device>,
        count: u32,
        ranges: *const vk::MappedMemoryRange<'_>,
    ) -> vk::Result {
        access(hook, array(ranges, count), |given| HostPart::Flush(range(given)));
    }

    fn invalidate(
        hook: Hook<vk::Device>,
        count: u32,
        ranges: *const vk::MappedMemoryRange<'_>,
    ) -> vk::Result {
        access(hook, array(ranges, count), |given| HostPart::Invalidate(range(given)));
    }

    fn copy_to_image(
        hook: Hook<vk::Device>,
        info: *const vk::CopyMemoryToImageInfoEXT<'_>,
    ) -> vk::Result {
        let info = &*info;
        access(hook, array(info.p_regions, info.region_count), |region| {
            HostPart::CopyToImage(info.dst_image, image_box!(region))
        });
    }

    fn copy_from_image(
        hook: Hook<vk::Device>,
        info: *const vk::CopyImageToMemoryInfoEXT<'_>,
    ) -> vk::Result {
        let info = &*info;
        access(hook, array(info.p_regions, info.region_count), |region| {
            HostPart::CopyFromImage(info.src_image, image_box!(region))
        });
    }

    fn copy_image(
        hook: Hook<vk::Device>,
        info: *const vk::CopyImageToImageInfoEXT<'_>,
    ) -> vk::Result {
        let info = &*info;
        access(hook, array(info.p_regions, info.region_count), |region| {
            let region: ImageCopy = image_copy!(region);
            HostPart::CopyImage { src: info.src_image, dst: info.dst_image, region }
        });
    }

    fn transition(
        hook: Hook<vk::Device>,
        count: u32,
        transitions: *const vk::HostImageLayoutTransitionInfoEXT<'_>,
    ) -> vk::Result {
        access(hook, array(transitions, count), |given| {
            HostPart::Transition(given.image, given.subresource_range)
        });
    }
);

fn access<T>(hook: &Hook<'_, vk::Device>, given: &[T], part: impl Fn(&T) -> HostPart) {
    let access = HostAccess { site: hook.site(), parts: given.iter().map(part).collect() };
    hook.attempt(Event::HostAccess(Box::new(access)), given.len() as u64);
}

fn range(given: &vk::MappedMemoryRange<'_>) -> MemoryRange {
    MemoryRange { memory: given.memory, offset: given.offset, size: given.size }
}
