//! Command buffers, labels and transfers.

use std::ffi::CStr;

use ash::vk;

use crate::{Buffer, Gpu, Image, Queue};

/// A command buffer with a pool of its own, and the queue that it is for.
#[derive(Clone, Copy)]
pub struct Cmd<'a> {
    /// Its device.
    pub gpu: &'a Gpu<'a>,
    /// The handle.
    pub raw: vk::CommandBuffer,
    /// Its pool.
    pub pool: vk::CommandPool,
    /// Where it is submitted.
    pub queue: Queue,
}

impl Gpu<'_> {
    /// Begins a new command buffer for the first queue.
    pub fn begin(&self) -> Cmd<'_> {
        self.begin_on(self.queue)
    }

    /// Begins a new command buffer for `queue`.
    pub fn begin_on(&self, queue: Queue) -> Cmd<'_> {
        let cmd = self.command_buffer(queue, vk::CommandBufferLevel::PRIMARY);
        cmd.begin();
        cmd
    }

    /// A new command buffer that has not begun.
    pub fn command_buffer(&self, queue: Queue, level: vk::CommandBufferLevel) -> Cmd<'_> {
        let info = vk::CommandPoolCreateInfo::default()
            .flags(vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER)
            .queue_family_index(queue.family);
        // SAFETY: the family is this device's.
        unsafe {
            let pool = self.own(self.create_command_pool(&info, None).unwrap());
            let info = vk::CommandBufferAllocateInfo::default()
                .command_pool(pool)
                .level(level)
                .command_buffer_count(1);
            Cmd { gpu: self, raw: self.allocate_command_buffers(&info).unwrap()[0], pool, queue }
        }
    }
}

/// The region that copies between the tightly packed bytes of `buffer` and the texels of `image`.
pub fn buffer_image_region(buffer: Buffer, image: Image) -> vk::BufferImageCopy {
    vk::BufferImageCopy::default()
        .buffer_offset(buffer.offset)
        .image_subresource(image.subresource())
        .image_offset(image.offset)
        .image_extent(image.extent)
}

impl Cmd<'_> {
    /// Begins recording, which drops what was recorded before. It may be pending more than once.
    #[track_caller]
    pub fn begin(self) {
        let info = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        // SAFETY: the command buffer is not pending.
        unsafe { self.gpu.begin_command_buffer(self.raw, &info) }.unwrap();
    }

    /// Ends recording.
    #[track_caller]
    pub fn end(self) -> vk::CommandBuffer {
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.end_command_buffer(self.raw) }.unwrap();
        self.raw
    }

    /// Opens a debug label.
    pub fn begin_label(self, name: &CStr) {
        let label = vk::DebugUtilsLabelEXT::default().label_name(name);
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.debug_utils.cmd_begin_debug_utils_label(self.raw, &label) };
    }

    /// Closes the innermost debug label.
    pub fn end_label(self) {
        // SAFETY: the command buffer is recording, and a label is open.
        unsafe { self.gpu.debug_utils.cmd_end_debug_utils_label(self.raw) };
    }

    /// Fills the bytes with zeroes, which are harmless as indices or counts.
    #[track_caller]
    pub fn fill(self, buffer: Buffer) {
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.cmd_fill_buffer(self.raw, buffer.raw, buffer.offset, buffer.size, 0) };
    }

    /// Copies as many bytes as both parts have.
    #[track_caller]
    pub fn copy(self, src: Buffer, dst: Buffer) {
        let size = src.size.min(dst.size);
        let region = vk::BufferCopy { src_offset: src.offset, dst_offset: dst.offset, size };
        // SAFETY: the command buffer is recording.
        unsafe { self.gpu.cmd_copy_buffer(self.raw, src.raw, dst.raw, &[region]) };
    }

    /// Reads the bytes, by a copy into a new buffer.
    #[track_caller]
    pub fn read(self, buffer: Buffer) {
        self.copy(buffer, self.gpu.buffer("sink"));
    }

    /// Writes the bytes, by a copy from a new buffer.
    #[track_caller]
    pub fn write(self, buffer: Buffer) {
        self.copy(self.gpu.buffer("zeroes"), buffer);
    }

    /// Clears the subresources, of colour or of depth and stencil.
    #[track_caller]
    pub fn clear(self, image: Image) {
        let (Self { gpu, raw, .. }, ranges) = (self, &[image.range]);
        // SAFETY: the command buffer is recording.
        unsafe {
            if image.range.aspect_mask == vk::ImageAspectFlags::COLOR {
                gpu.cmd_clear_color_image(
                    raw,
                    image.raw,
                    image.layout,
                    &Default::default(),
                    ranges,
                );
            } else {
                let value = Default::default();
                gpu.cmd_clear_depth_stencil_image(raw, image.raw, image.layout, &value, ranges);
            }
        }
    }

    /// Copies from a buffer to the texels.
    #[track_caller]
    pub fn upload(self, src: Buffer, dst: Image) {
        let regions = [buffer_image_region(src, dst)];
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_copy_buffer_to_image(self.raw, src.raw, dst.raw, dst.layout, &regions)
        };
    }

    /// Copies the texels to a buffer.
    #[track_caller]
    pub fn download(self, src: Image, dst: Buffer) {
        let regions = [buffer_image_region(dst, src)];
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_copy_image_to_buffer(self.raw, src.raw, src.layout, dst.raw, &regions)
        };
    }

    /// Reads the texels, by a copy into a new buffer.
    #[track_caller]
    pub fn read_image(self, image: Image) {
        self.download(image, self.buffer_for("sink", image));
    }

    /// Writes the texels, by a copy from a new buffer.
    #[track_caller]
    pub fn write_image(self, image: Image) {
        self.upload(self.buffer_for("zeroes", image), image);
    }

    /// Copies the texels of `src` to the offset of `dst`.
    #[track_caller]
    pub fn copy_image(self, src: Image, dst: Image) {
        let regions = [vk::ImageCopy {
            src_subresource: src.subresource(),
            src_offset: src.offset,
            dst_subresource: dst.subresource(),
            dst_offset: dst.offset,
            extent: src.extent,
        }];
        // SAFETY: the command buffer is recording.
        unsafe {
            self.gpu.cmd_copy_image(self.raw, src.raw, src.layout, dst.raw, dst.layout, &regions)
        };
    }

    /// Scales the texels of `src` to those of `dst`.
    #[track_caller]
    pub fn blit(self, src: Image, dst: Image) {
        let regions = [vk::ImageBlit {
            src_subresource: src.subresource(),
            src_offsets: src.corners(),
            dst_subresource: dst.subresource(),
            dst_offsets: dst.corners(),
        }];
        let (Self { gpu, raw, .. }, filter) = (self, vk::Filter::NEAREST);
        // SAFETY: the command buffer is recording.
        unsafe {
            gpu.cmd_blit_image(raw, src.raw, src.layout, dst.raw, dst.layout, &regions, filter)
        };
    }

    fn buffer_for(self, name: &str, image: Image) -> Buffer {
        const LARGEST_TEXEL: u32 = 16;
        let vk::Extent3D { width, height, depth } = image.extent;
        let size = u64::from(width * height * depth * image.range.layer_count * LARGEST_TEXEL);
        self.gpu.buffer_with(name, crate::BufferDesc { size, ..Default::default() })
    }
}
