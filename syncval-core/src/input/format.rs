//! What a host must know of a format to describe a call.

use ash::vk;

use crate::generated::format::format_info;

/// The aspects of an image of this format. For a multi-planar format they are its planes.
pub fn aspects_of(format: vk::Format) -> vk::ImageAspectFlags {
    use vk::ImageAspectFlags as Aspects;
    let Some(info) = format_info(format.as_raw()) else { return Aspects::empty() };
    let present = [
        (Aspects::DEPTH, info.depth_bits > 0),
        (Aspects::STENCIL, info.stencil),
        (Aspects::PLANE_0, !info.planes.is_empty()),
        (Aspects::PLANE_1, info.planes.len() > 1),
        (Aspects::PLANE_2, info.planes.len() > 2),
    ];
    let aspects = present.into_iter().filter_map(|(aspect, present)| present.then_some(aspect));
    aspects.reduce(|a, b| a | b).unwrap_or(Aspects::COLOR)
}

/// The size of one vertex attribute, texel or compressed block. Zero for an unknown format.
pub fn block_bytes(format: vk::Format) -> u64 {
    format_info(format.as_raw()).map_or(0, |info| info.block_bytes.into())
}
