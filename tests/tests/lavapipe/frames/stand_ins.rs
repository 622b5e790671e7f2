//! What no lavapipe has, over a stand-in function table: markers, video, shading rate and density.

use ash::{amd, ext, khr};

use super::*;

fn write_marker(Cmd { gpu, raw, .. }: Cmd, sync2: bool, stage: Stage, buffer: Buffer) {
    let commands = amd::buffer_marker::Device::new(gpu.instance(), gpu);
    // SAFETY: the stand-in's commands do nothing.
    unsafe {
        if sync2 {
            let write: vk::PFN_vkCmdWriteBufferMarker2AMD =
                gpu.command(c"vkCmdWriteBufferMarker2AMD");
            write(raw, stage, buffer.raw, 8, 1);
        } else {
            commands.cmd_write_buffer_marker(raw, old_stages(stage), buffer.raw, 8, 1);
        }
    }
}

fn with_markers() -> Setup {
    Setup::default().stand_in().extension(amd::buffer_marker::NAME)
}

fn marker_is_a_transfer_write(sync2: bool) {
    with_markers().pair(Expect::error(READ_AFTER_WRITE).on("marks").bytes(8..12), |gpu, mended| {
        let (marks, cmd) = (gpu.buffer("marks"), gpu.begin());
        write_marker(cmd, sync2, Stage::COMPUTE_SHADER, marks);
        cmd.barrier(visible_if(mended, TRANSFER_WRITE), COPY_READ);
        cmd.read(marks);
        cmd.run();
    });
}

cases! { marker_is_a_transfer_write:
    a_marker_writes_four_bytes(false);
    so_does_the_second_marker_command(true);
}

#[test]
fn markers_are_ordered_among_themselves_and_not_after_a_fill() {
    with_markers().pair(Expect::error(WRITE_AFTER_WRITE).on("marks"), |gpu, mended| {
        let (marks, cmd) = (gpu.buffer("marks"), gpu.begin());
        if mended {
            write_marker(cmd, false, Stage::VERTEX_SHADER, marks)
        } else {
            cmd.fill(marks)
        }
        write_marker(cmd, false, Stage::FRAGMENT_SHADER, marks);
        cmd.run();
    });
}

/// What one decode or encode touches.
#[derive(Clone, Copy)]
struct Coding {
    bitstream: Buffer,
    picture: Image,
    reconstructed: Image,
    reference: Image,
}

fn code(Cmd { gpu, raw, .. }: Cmd, encode: bool, it: Coding) {
    let [picture, reconstructed, reference] =
        [it.picture, it.reconstructed, it.reference].map(|image| {
            let resource =
                vk::VideoPictureResourceInfoKHR::default().coded_extent(image.area().extent);
            resource.image_view_binding(gpu.view(image))
        });
    let setup = vk::VideoReferenceSlotInfoKHR::default().picture_resource(&reconstructed);
    let references = [setup.slot_index(1).picture_resource(&reference)];
    let Buffer { raw: buffer, offset, size, .. } = it.bitstream;
    if encode {
        let info = vk::VideoEncodeInfoKHR::default()
            .dst_buffer(buffer)
            .dst_buffer_offset(offset)
            .dst_buffer_range(size)
            .src_picture_resource(picture)
            .setup_reference_slot(&setup)
            .reference_slots(&references);
        let commands = khr::video_encode_queue::Device::new(gpu.instance(), gpu);
        // SAFETY: the stand-in's command does nothing.
        unsafe { (commands.fp().cmd_encode_video_khr)(raw, &info) };
    } else {
        let info = vk::VideoDecodeInfoKHR::default()
            .src_buffer(buffer)
            .src_buffer_offset(offset)
            .src_buffer_range(size)
            .dst_picture_resource(picture)
            .setup_reference_slot(&setup)
            .reference_slots(&references);
        let commands = khr::video_decode_queue::Device::new(gpu.instance(), gpu);
        // SAFETY: the stand-in's command does nothing.
        unsafe { (commands.fp().cmd_decode_video_khr)(raw, &info) };
    }
}

fn coding_follows_writes(
    encode: bool,
    [read, write]: [Scope; 2],
    reads: [&'static str; 2],
    writes: [&'static str; 2],
) {
    let setup =
        Setup::default().stand_in().extension(khr::video_queue::NAME).extension(if encode {
            khr::video_encode_queue::NAME
        } else {
            khr::video_decode_queue::NAME
        });
    let reads = reads.map(|name| Expect::error(READ_AFTER_WRITE).on(name).scope(read));
    let writes = writes.map(|name| Expect::error(WRITE_AFTER_WRITE).on(name).scope(write));
    setup.pair([reads, writes].concat(), |gpu, mended| {
        let (images, cmd) = (gpu.images(["picture", "reconstructed", "reference"]), gpu.begin());
        let ([picture, reconstructed, reference], bitstream) = (images, gpu.buffer("bitstream"));
        images.into_iter().for_each(|image| cmd.clear(image));
        cmd.fill(bitstream);
        cmd.barrier(CLEAR_WRITE, visible_if(mended, read | write));
        code(cmd, encode, Coding { bitstream, picture, reconstructed, reference });
        cmd.run();
    });
}

const DECODE: [Scope; 2] = [
    Scope(Stage::VIDEO_DECODE_KHR, Access::VIDEO_DECODE_READ_KHR),
    Scope(Stage::VIDEO_DECODE_KHR, Access::VIDEO_DECODE_WRITE_KHR),
];
const ENCODE: [Scope; 2] = [
    Scope(Stage::VIDEO_ENCODE_KHR, Access::VIDEO_ENCODE_READ_KHR),
    Scope(Stage::VIDEO_ENCODE_KHR, Access::VIDEO_ENCODE_WRITE_KHR),
];

cases! { coding_follows_writes:
    a_decode_reads_and_writes(
        false,
        DECODE,
        ["bitstream", "reference"],
        ["picture", "reconstructed"],
    );
    an_encode_reads_and_writes(
        true,
        ENCODE,
        ["picture", "reference"],
        ["bitstream", "reconstructed"],
    );
}

const RATE_READ: Scope = Scope(
    Stage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
    Access::FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR,
);
const DENSITY_READ: Scope =
    Scope(Stage::FRAGMENT_DENSITY_PROCESS_EXT, Access::FRAGMENT_DENSITY_MAP_READ_EXT);

fn pass_reads_a_map(scope: Scope, render: fn(Cmd, Image, Image)) {
    let setup = Setup::default()
        .stand_in()
        .extension(khr::fragment_shading_rate::NAME)
        .extension(ext::fragment_density_map::NAME);
    setup.pair(Expect::error(READ_AFTER_WRITE).on("map").scope(scope), |gpu, mended| {
        let ([map, target], cmd) = (gpu.images(["map", "target"]), gpu.begin());
        cmd.clear(map);
        cmd.barrier(CLEAR_WRITE, if mended { scope } else { FRAGMENT_SAMPLE | COLOR_READ });
        render(cmd, map, target);
        cmd.run();
    });
}

fn render_with(cmd: Cmd, map: &mut impl vk::ExtendsRenderingInfo) {
    let info = vk::RenderingInfo::default().render_area(rect(0..SIDE, 0..SIDE)).layer_count(1);
    // SAFETY: the command buffer is recording, and lavapipe passes over the map.
    unsafe { cmd.gpu.cmd_begin_rendering(cmd.raw, &info.push_next(map)) };
    cmd.draw(cmd.gpu.graphics(&Graphics::to(&[])));
    cmd.end_rendering();
}

cases! { pass_reads_a_map:
    rendering_reads_a_shading_rate_attachment(RATE_READ, |cmd, map, _| {
        let mut info = vk::RenderingFragmentShadingRateAttachmentInfoKHR::default()
            .image_view(cmd.gpu.view(map))
            .shading_rate_attachment_texel_size(vk::Extent2D { width: 8, height: 8 });
        render_with(cmd, &mut info);
    });
    rendering_reads_a_density_map(DENSITY_READ, |cmd, map, _| {
        let info = vk::RenderingFragmentDensityMapAttachmentInfoEXT::default();
        render_with(cmd, &mut info.image_view(cmd.gpu.view(map)));
    });
    a_subpass_reads_a_shading_rate_attachment(RATE_READ, |cmd, map, target| {
        let subpass = Subpass { shading_rate: Some(1), ..Subpass::colors(&[0]) };
        let desc = PassDesc::new(&[target.cleared(), map.loaded()], [subpass]);
        cmd.run_pass(&desc.build(cmd.gpu, PassVersion::Two), &[Some(Graphics::to(&[target]))]);
    });
    a_render_pass_reads_a_density_map(DENSITY_READ, |cmd, map, target| {
        let attachments = [target.cleared(), map.attach(Load::LOAD, Store::DONT_CARE)];
        let mut desc = PassDesc::new(&attachments, [Subpass::colors(&[0])]);
        desc.density_map = Some(1);
        cmd.run_pass(&desc.build(cmd.gpu, PassVersion::One), &[Some(Graphics::to(&[target]))]);
    });
}
