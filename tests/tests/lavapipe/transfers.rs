//! What each transfer command reads and writes, in both spellings.

use syncval_tests::*;

const BLIT_READ: Scope = Scope(Stage::BLIT, Access::TRANSFER_READ);
const BLIT_WRITE: Scope = Scope(Stage::BLIT, Access::TRANSFER_WRITE);
const RESOLVE_READ: Scope = Scope(Stage::RESOLVE, Access::TRANSFER_READ);
const RESOLVE_WRITE: Scope = Scope(Stage::RESOLVE, Access::TRANSFER_WRITE);

/// Records a transfer from its first resource to its second.
type Transfer<S, D> = fn(Cmd, S, D);

fn copy2(cmd: Cmd, src: Buffer, dst: Buffer) {
    let size = src.size.min(dst.size);
    let regions =
        [vk::BufferCopy2::default().src_offset(src.offset).dst_offset(dst.offset).size(size)];
    let info = vk::CopyBufferInfo2::default().src_buffer(src.raw).dst_buffer(dst.raw);
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_copy_buffer2(cmd.raw, &info.regions(&regions)) };
}

fn region2(buffer: Buffer, image: Image) -> [vk::BufferImageCopy2<'static>; 1] {
    [vk::BufferImageCopy2::default()
        .buffer_offset(buffer.offset)
        .image_subresource(image.subresource())
        .image_offset(image.offset)
        .image_extent(image.extent)]
}

fn upload2(cmd: Cmd, src: Buffer, dst: Image) {
    let info = vk::CopyBufferToImageInfo2::default().src_buffer(src.raw).dst_image(dst.raw);
    let (info, regions) = (info.dst_image_layout(dst.layout), region2(src, dst));
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_copy_buffer_to_image2(cmd.raw, &info.regions(&regions)) };
}

fn download2(cmd: Cmd, src: Image, dst: Buffer) {
    let info = vk::CopyImageToBufferInfo2::default().src_image(src.raw).dst_buffer(dst.raw);
    let (info, regions) = (info.src_image_layout(src.layout), region2(dst, src));
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_copy_image_to_buffer2(cmd.raw, &info.regions(&regions)) };
}

/// The region, of type `$region`, that takes the texels of one image to the offset of another.
macro_rules! same_size {
    ($region:ident, $src:ident, $dst:ident) => {
        [vk::$region::default()
            .src_subresource($src.subresource())
            .src_offset($src.offset)
            .dst_subresource($dst.subresource())
            .dst_offset($dst.offset)
            .extent($src.extent)]
    };
}

/// The argument, of type `$info`, of a transfer between two images.
macro_rules! between {
    ($info:ident, $src:ident, $dst:ident, $regions:ident) => {
        &vk::$info::default()
            .src_image($src.raw)
            .src_image_layout($src.layout)
            .dst_image($dst.raw)
            .dst_image_layout($dst.layout)
            .regions(&$regions)
    };
}

fn copy_image2(cmd: Cmd, src: Image, dst: Image) {
    let regions = same_size!(ImageCopy2, src, dst);
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_copy_image2(cmd.raw, between!(CopyImageInfo2, src, dst, regions)) };
}

fn blit2(cmd: Cmd, src: Image, dst: Image) {
    let regions = [vk::ImageBlit2::default()
        .src_subresource(src.subresource())
        .src_offsets(src.corners())
        .dst_subresource(dst.subresource())
        .dst_offsets(dst.corners())];
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_blit_image2(cmd.raw, between!(BlitImageInfo2, src, dst, regions)) };
}

fn resolve(cmd: Cmd, src: Image, dst: Image) {
    let regions = same_size!(ImageResolve, src, dst);
    // SAFETY: the command buffer is recording.
    unsafe {
        cmd.gpu.cmd_resolve_image(cmd.raw, src.raw, src.layout, dst.raw, dst.layout, &regions)
    };
}

fn resolve2(cmd: Cmd, src: Image, dst: Image) {
    let regions = same_size!(ImageResolve2, src, dst);
    // SAFETY: the command buffer is recording.
    unsafe { cmd.gpu.cmd_resolve_image2(cmd.raw, between!(ResolveImageInfo2, src, dst, regions)) };
}

#[test]
fn copy_buffer() {
    let spellings: [(_, Transfer<_, _>); 2] =
        [("vkCmdCopyBuffer", |cmd, src, dst| cmd.copy(src, dst)), ("vkCmdCopyBuffer2", copy2)];
    for (name, copy) in spellings {
        Footprint::of(name, COPY_READ)
            .bytes(5..77, |cmd, it| copy(cmd, it.bytes(5..77), cmd.gpu.buffer("other")));
        Footprint::of(name, COPY_WRITE)
            .bytes(5..77, |cmd, it| copy(cmd, cmd.gpu.buffer("other"), it.bytes(5..77)));
    }
}

#[test]
fn copy_buffer_with_several_regions() {
    Footprint::of("vkCmdCopyBuffer", COPY_WRITE).runs(&[8..24, 512..528], |cmd, it| {
        let regions =
            [512, 8].map(|dst_offset| vk::BufferCopy { src_offset: 0, dst_offset, size: 16 });
        // SAFETY: the command buffer is recording.
        unsafe { cmd.gpu.cmd_copy_buffer(cmd.raw, cmd.gpu.buffer("other").raw, it.raw, &regions) };
    });
}

#[test]
fn copy_buffer_to_image() {
    let spellings: [(_, Transfer<_, _>); 2] = [
        ("vkCmdCopyBufferToImage", |cmd, src, dst| cmd.upload(src, dst)),
        ("vkCmdCopyBufferToImage2", upload2),
    ];
    for (name, upload) in spellings {
        Footprint::of(name, COPY_READ).bytes(16..80, |cmd, it| {
            upload(cmd, it.rest(16), cmd.gpu.image("other").rect(0..4, 0..4))
        });
        Footprint::of(name, COPY_WRITE)
            .texels(ImageDesc::default(), |cmd, it| upload(cmd, cmd.gpu.buffer("other"), it));
    }
}

#[test]
fn copy_image_to_buffer() {
    let spellings: [(_, Transfer<_, _>); 2] = [
        ("vkCmdCopyImageToBuffer", |cmd, src, dst| cmd.download(src, dst)),
        ("vkCmdCopyImageToBuffer2", download2),
    ];
    for (name, download) in spellings {
        Footprint::of(name, COPY_READ)
            .texels(ImageDesc::default(), |cmd, it| download(cmd, it, cmd.gpu.buffer("other")));
        Footprint::of(name, COPY_WRITE).bytes(16..80, |cmd, it| {
            download(cmd, cmd.gpu.image("other").rect(0..4, 0..4), it.rest(16))
        });
    }
}

#[test]
fn a_buffer_image_copy_skips_the_padding_of_rows_and_layers() {
    let rows = [0..8, 32..40, 128..136, 160..168];
    Footprint::of("vkCmdCopyBufferToImage", COPY_READ).runs(&rows, |cmd, it| {
        let image = cmd.gpu.image_with("other", ImageDesc { layers: 2, ..Default::default() });
        let region = buffer_image_region(it, image.rect(0..2, 0..2));
        let regions = [region.buffer_row_length(8).buffer_image_height(4)];
        // SAFETY: the command buffer is recording.
        unsafe {
            cmd.gpu.cmd_copy_buffer_to_image(cmd.raw, it.raw, image.raw, image.layout, &regions)
        };
    });
}

#[test]
fn a_buffer_image_copy_counts_blocks_and_aspects_in_their_own_sizes() {
    let footprint = Footprint::of("vkCmdCopyBufferToImage", COPY_READ);
    let bc1 = ImageDesc { mips: 4, ..ImageDesc::of(vk::Format::BC1_RGB_UNORM_BLOCK) };
    footprint.bytes(0..32, |cmd, it| cmd.upload(it, cmd.gpu.image_with("8 by 8", bc1).mip(1)));
    footprint.bytes(0..8, |cmd, it| cmd.upload(it, cmd.gpu.image_with("2 by 2", bc1).mip(3)));
    footprint.bytes(0..256, |cmd, it| {
        let both = cmd.gpu.image_with("both", ImageDesc::depth_stencil());
        cmd.upload(it, both.aspect(vk::ImageAspectFlags::STENCIL));
    });
}

#[test]
fn copy_image_and_blit() {
    let commands: [(_, _, _, Transfer<_, _>); 4] = [
        ("vkCmdCopyImage", COPY_READ, COPY_WRITE, |cmd, src, dst| cmd.copy_image(src, dst)),
        ("vkCmdCopyImage2", COPY_READ, COPY_WRITE, copy_image2),
        ("vkCmdBlitImage", BLIT_READ, BLIT_WRITE, |cmd, src, dst| cmd.blit(src, dst)),
        ("vkCmdBlitImage2", BLIT_READ, BLIT_WRITE, blit2),
    ];
    let other = |cmd: Cmd| cmd.gpu.image("other").rect(0..8, 0..4);
    for (name, read, write, transfer) in commands {
        Footprint::of(name, read)
            .texels(ImageDesc::default(), |cmd, it| transfer(cmd, it, other(cmd)));
        Footprint::of(name, write)
            .texels(ImageDesc::default(), |cmd, it| transfer(cmd, other(cmd), it));
    }
}

#[test]
fn a_blit_may_give_its_corners_in_either_order() {
    Footprint::of("vkCmdBlitImage", BLIT_WRITE).texels(ImageDesc::default(), |cmd, it| {
        let (src, [near, far]) = (cmd.gpu.image("other"), it.corners());
        let flipped = [vk::ImageBlit {
            src_subresource: src.subresource(),
            src_offsets: src.corners(),
            dst_subresource: it.subresource(),
            dst_offsets: [far.z(0), near.z(1)],
        }];
        let (layout, filter) = (Layout::GENERAL, vk::Filter::NEAREST);
        // SAFETY: the command buffer is recording.
        unsafe {
            cmd.gpu.cmd_blit_image(cmd.raw, src.raw, layout, it.raw, layout, &flipped, filter)
        };
    });
}

#[test]
fn resolve_image() {
    let spellings: [(_, Transfer<_, _>); 2] =
        [("vkCmdResolveImage", resolve), ("vkCmdResolveImage2", resolve2)];
    let samples = |gpu: &Gpu| gpu.image_with("samples", ImageDesc::default().multisampled());
    for (name, resolve) in spellings {
        Footprint::of(name, RESOLVE_WRITE).texels(ImageDesc::default(), |cmd, it| {
            resolve(cmd, samples(cmd.gpu).rect(0..8, 0..4), it)
        });
        pair(Expect::error(READ_AFTER_WRITE).on("samples").by(name), |gpu, mended| {
            let (cmd, samples) = (gpu.begin(), samples(gpu));
            cmd.clear(samples);
            cmd.barrier(CLEAR_WRITE, if mended { RESOLVE_READ } else { COPY_READ });
            resolve(cmd, samples, gpu.image("resolved"));
            cmd.run();
        });
    }
}

#[test]
fn fill_buffer() {
    let footprint = Footprint::of("vkCmdFillBuffer", CLEAR_WRITE);
    footprint.bytes(8..40, |cmd, it| cmd.fill(it.bytes(8..40)));
    footprint.bytes(1000..SIZE, |cmd, it| cmd.fill(it.rest(1000)));
}

#[test]
fn a_fill_of_the_whole_size_stops_at_the_last_whole_word() {
    pair(Expect::error(READ_AFTER_WRITE).on("odd").bytes(7..8), |gpu, mended| {
        let (cmd, odd) =
            (gpu.begin(), gpu.buffer_with("odd", BufferDesc { size: 11, ..Default::default() }));
        cmd.fill(odd.rest(0));
        cmd.read(odd.bytes(if mended { 8..11 } else { 7..11 }));
        cmd.run();
    });
}

#[test]
fn update_buffer() {
    Footprint::of("vkCmdUpdateBuffer", CLEAR_WRITE).bytes(12..32, |cmd, it| {
        // SAFETY: the command buffer is recording.
        unsafe { cmd.gpu.cmd_update_buffer(cmd.raw, it.raw, 12, &[7; 20]) };
    });
}

#[test]
fn clear_images() {
    Footprint::of("vkCmdClearColorImage", CLEAR_WRITE)
        .subresource(ImageDesc::default(), |cmd, it| cmd.clear(it));
    Footprint::of("vkCmdClearDepthStencilImage", CLEAR_WRITE)
        .subresource(ImageDesc::depth(), |cmd, it| cmd.clear(it));
}

#[test]
fn copy_query_pool_results() {
    use vk::QueryResultFlags as Flags;
    let cases = [
        (Flags::empty(), [16..20, 48..52]),
        (Flags::TYPE_64, [16..24, 48..56]),
        (Flags::TYPE_64 | Flags::WITH_AVAILABILITY, [16..32, 48..64]),
    ];
    for (flags, results) in cases {
        Footprint::of("vkCmdCopyQueryPoolResults", COPY_WRITE).runs(
            &results,
            |Cmd { gpu, raw, .. }, it| {
                let info = vk::QueryPoolCreateInfo::default()
                    .query_type(vk::QueryType::TIMESTAMP)
                    .query_count(2);
                // SAFETY: the queries are reset and written before they are copied.
                unsafe {
                    let pool = gpu.own(gpu.create_query_pool(&info, None).unwrap());
                    gpu.cmd_reset_query_pool(raw, pool, 0, 2);
                    (0..2).for_each(|query| {
                        gpu.cmd_write_timestamp2(raw, Stage::ALL_COMMANDS, pool, query)
                    });
                    gpu.cmd_copy_query_pool_results(raw, pool, 0, 2, it.raw, 16, 32, flags);
                }
            },
        );
    }
}
