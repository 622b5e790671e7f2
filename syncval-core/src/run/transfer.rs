//! Copies, blits, resolves, fills and clears.

use ash::vk;

use super::Run;
use crate::hazard::Role;
use crate::input::{BufferImageCopy, Command, CommandList, ImageCopy};
use crate::objects::{Image, Region, Rows};
use crate::report::BadInput;
use crate::shadow::Access;
use crate::stage::Kind;

impl Run<'_> {
    pub(super) fn transfer(&mut self, command: &Command, list: &CommandList) {
        let destination = |run: &Self| run.access(Kind::CLEAR_WRITE, Role::Destination(0));
        match *command {
            Command::CopyBuffer { src, dst, regions } => {
                let (src, dst) = (self.find_buffer(src), self.find_buffer(dst));
                for (at, region) in (0..).zip(list.get(regions)) {
                    let (read, write) = self.ends(at, Kind::COPY_READ, Kind::COPY_WRITE);
                    if let Some(src) = src {
                        self.bytes_of(src, region.src_offset, region.size, read);
                    }
                    if let Some(dst) = dst {
                        self.bytes_of(dst, region.dst_offset, region.size, write);
                    }
                }
            }
            Command::CopyBufferToImage { src, dst, regions } => {
                self.copy_between(src, dst, list.get(regions), |(read, write)| (read, write));
            }
            Command::CopyImageToBuffer { src, dst, regions } => {
                self.copy_between(dst, src, list.get(regions), |(read, write)| (write, read));
            }
            Command::CopyImage { src, dst, regions } => {
                self.image_regions(src, dst, list.get(regions), Kind::COPY_READ, Kind::COPY_WRITE);
            }
            Command::BlitImage { src, dst, regions } => {
                self.image_regions(src, dst, list.get(regions), Kind::BLIT_READ, Kind::BLIT_WRITE);
            }
            Command::ResolveImage { src, dst, regions } => {
                self.image_regions(
                    src,
                    dst,
                    list.get(regions),
                    Kind::RESOLVE_READ,
                    Kind::RESOLVE_WRITE,
                );
            }
            Command::FillBuffer { buffer, offset, size } => {
                if let Some(buffer) = self.find_buffer(buffer) {
                    // A fill of the rest of a buffer stops at the last whole word.
                    let size = if size == vk::WHOLE_SIZE {
                        buffer.size.saturating_sub(offset) & !3
                    } else {
                        size
                    };
                    self.bytes_of(buffer, offset, size, destination(self));
                }
            }
            Command::UpdateBuffer { buffer, offset, size } => {
                self.buffer_range(buffer, offset, size, destination(self))
            }
            Command::ClearImage { image, ranges } => {
                let Some(image) = self.find_image(image) else { return };
                for (at, range) in (0..).zip(list.get(ranges)) {
                    let write = Access { role: Role::Destination(at), ..destination(self) };
                    self.region_of(image, &image.shape.subresources(range, false), write);
                }
            }
            _ => {}
        }
        self.commit();
    }

    #[inline]
    fn ends(&self, region: u32, read: Kind, write: Kind) -> (Access, Access) {
        (self.access(read, Role::Source(region)), self.access(write, Role::Destination(region)))
    }

    /// `sides` turns a region's read and write into the accesses of the buffer and of the image.
    fn copy_between(
        &mut self,
        buffer: vk::Buffer,
        image: vk::Image,
        regions: &[BufferImageCopy],
        sides: impl Fn((Access, Access)) -> (Access, Access),
    ) {
        let (buffer, Some(image)) = (self.find_buffer(buffer), self.find_image(image)) else {
            return;
        };
        for (at, copy) in (0..).zip(regions) {
            let (of_buffer, of_image) = sides(self.ends(at, Kind::COPY_READ, Kind::COPY_WRITE));
            let region = image.shape.boxed(&copy.image);
            self.region_of(image, &region, of_image);
            let Some(buffer) = buffer else { continue };
            let Some(rows) = buffer_rows(image, &region, copy) else {
                self.unchecked(|| {
                    format!(
                        "the buffer's side of copies of images in format {:?}",
                        image.info.format
                    )
                });
                continue;
            };
            if rows.end() > buffer.size {
                self.bad_input(BadInput::PastEnd("buffer"));
            }
            rows.ranges(buffer.size, |range| self.reach().buffer(buffer, range, of_buffer));
        }
    }

    pub fn image_regions(
        &mut self,
        src: vk::Image,
        dst: vk::Image,
        regions: &[ImageCopy],
        read: Kind,
        write: Kind,
    ) {
        let (src, dst) = (self.find_image(src), self.find_image(dst));
        for (at, &(mut copy)) in (0..).zip(regions) {
            let (read, write) = self.ends(at, read, write);
            if let (Some(src), Some(dst)) = (src, dst)
                && write.kind != Kind::BLIT_WRITE
            {
                fit_to_destination(&mut copy, src, dst);
            }
            src.inspect(|src| self.region_of(src, &src.shape.boxed(&copy.src), read));
            dst.inspect(|dst| self.region_of(dst, &dst.shape.boxed(&copy.dst), write));
        }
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
