//! Copies, blits, resolves, fills and clears.

use ash::vk;

use super::Emitter;
use crate::base::{Access, BadInput, Kind};
use crate::hazard::Role;
use crate::input::{BufferImageCopy, ImageCopy};
use crate::objects::{Buffer, Image, Region, Rows};

/// The kinds of a transfer's read and write.
pub const COPY: [Kind; 2] = [Kind::COPY_READ, Kind::COPY_WRITE];
pub const BLIT: [Kind; 2] = [Kind::BLIT_READ, Kind::BLIT_WRITE];
pub const RESOLVE: [Kind; 2] = [Kind::RESOLVE_READ, Kind::RESOLVE_WRITE];

/// The read and the write of the region at index `at`.
pub(super) fn ends(out: &Emitter<'_>, at: u32, [read, write]: [Kind; 2]) -> (Access, Access) {
    (out.access(read, Role::Source(at)), out.access(write, Role::Destination(at)))
}

pub fn copy_buffer(
    out: &mut Emitter<'_>,
    src: vk::Buffer,
    dst: vk::Buffer,
    regions: &[vk::BufferCopy],
) {
    let (src, dst) = (out.find_buffer(src), out.find_buffer(dst));
    for (at, region) in (0..).zip(regions) {
        let (read, write) = ends(out, at, COPY);
        src.inspect(|src| out.bytes(src, region.src_offset, region.size, read));
        dst.inspect(|dst| out.bytes(dst, region.dst_offset, region.size, write));
    }
}

pub fn upload(out: &mut Emitter<'_>, src: vk::Buffer, dst: vk::Image, regions: &[BufferImageCopy]) {
    let (src, Some(dst)) = (out.find_buffer(src), out.find_image(dst)) else { return };
    for (at, copy) in (0..).zip(regions) {
        let (read, write) = ends(out, at, COPY);
        buffer_and_image(out, (src, read), (dst, write), copy);
    }
}

pub fn download(
    out: &mut Emitter<'_>,
    src: vk::Image,
    dst: vk::Buffer,
    regions: &[BufferImageCopy],
) {
    let (dst, Some(src)) = (out.find_buffer(dst), out.find_image(src)) else { return };
    for (at, copy) in (0..).zip(regions) {
        let (read, write) = ends(out, at, COPY);
        buffer_and_image(out, (dst, write), (src, read), copy);
    }
}

pub(super) fn buffer_and_image(
    out: &mut Emitter<'_>,
    (buffer, of_buffer): (Option<&Buffer>, Access),
    (image, of_image): (&Image, Access),
    copy: &BufferImageCopy,
) {
    let region = image.shape.boxed(&copy.image);
    out.region(image, &region, of_image);
    let Some(buffer) = buffer else { return };
    let Some(rows) = buffer_rows(image, &region, copy) else {
        let format = image.info.format;
        return out
            .unchecked(format!("the buffer's side of copies of images in format {format:?}"));
    };
    if rows.end() > buffer.size {
        out.bad_input(BadInput::PastEnd("buffer"));
    }
    out.rows(buffer, rows, of_buffer);
}

pub fn between_images(
    out: &mut Emitter<'_>,
    images: [vk::Image; 2],
    regions: &[ImageCopy],
    kinds: [Kind; 2],
) {
    let [src, dst] = images.map(|image| out.find_image(image));
    for (at, &(mut copy)) in (0..).zip(regions) {
        let (read, write) = ends(out, at, kinds);
        if let Some((src, dst)) = src.zip(dst).filter(|_| kinds != BLIT) {
            fit_to_destination(&mut copy, src, dst);
        }
        src.inspect(|src| out.region(src, &src.shape.boxed(&copy.src), read));
        dst.inspect(|dst| out.region(dst, &dst.shape.boxed(&copy.dst), write));
    }
}

pub fn fill(out: &mut Emitter<'_>, buffer: vk::Buffer, offset: u64, mut size: u64) {
    let Some(buffer) = out.find_buffer(buffer) else { return };
    // A fill of the rest of a buffer stops at the last whole word.
    if size == vk::WHOLE_SIZE {
        size = buffer.size.saturating_sub(offset) & !3;
    }
    out.bytes(buffer, offset, size, out.access(Kind::CLEAR_WRITE, Role::Destination(0)));
}

pub fn clear(out: &mut Emitter<'_>, image: vk::Image, ranges: &[vk::ImageSubresourceRange]) {
    let Some(image) = out.find_image(image) else { return };
    for (at, range) in (0..).zip(ranges) {
        let write = out.access(Kind::CLEAR_WRITE, Role::Destination(at));
        out.region(image, &image.shape.subresources(range, false), write);
    }
}

/// A copy has one extent, in the source's texels; the destination gets as many blocks
/// (`copies-images`), and as many slices as the source has layers.
fn fit_to_destination(copy: &mut ImageCopy, src: &Image, dst: &Image) {
    let (from, to) = (src.shape.block_extent(), dst.shape.block_extent());
    let extent = &mut copy.dst.extent;
    for (axis, length) in [&mut extent.width, &mut extent.height].into_iter().enumerate() {
        if from[axis] != to[axis] {
            *length = length.div_ceil(from[axis]).saturating_mul(to[axis]);
        }
    }
    if dst.shape.is_3d && !src.shape.is_3d {
        extent.depth = src.shape.boxed(&copy.src).layers.len() as u32;
    }
}

/// The bytes of the buffer that a copy addresses (`copies-buffers-images-addressing`).
fn buffer_rows(image: &Image, region: &Region, copy: &BufferImageCopy) -> Option<Rows> {
    let block_bytes = image.shape.block_bytes(region.planes.first())?;
    let [block_width, block_height, block_depth] = image.shape.block_extent();
    let extent = copy.image.extent;
    let blocks = |texels: u32, side| u64::from(texels.div_ceil(side));
    let row_pitch = blocks(copy.buffer_row_length.max(extent.width), block_width) * block_bytes;
    let slice_rows = blocks(copy.buffer_image_height.max(extent.height), block_height);
    Some(Rows {
        start: copy.buffer_offset,
        row_bytes: blocks(extent.width, block_width) * block_bytes,
        rows: (blocks(extent.height, block_height), row_pitch),
        slices: (
            blocks(region.layers.len() as u32, block_depth),
            slice_rows.saturating_mul(row_pitch),
        ),
    })
}
