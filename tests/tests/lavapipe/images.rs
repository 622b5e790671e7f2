//! Images are tracked by aspect, mip level, layer and rectangle.

use syncval_tests::vk::ImageAspectFlags as Aspect;
use syncval_tests::*;

/// Writes one part of an image, then reads a part that meets it or, mended, one that does not.
#[track_caller]
fn write_then_read(setup: Setup, desc: ImageDesc, race: Expect, parts: fn(Image) -> [Image; 3]) {
    setup.pair(race.on("image"), |gpu, mended| {
        let (cmd, [written, meeting, apart]) = (gpu.begin(), parts(gpu.image_with("image", desc)));
        cmd.write_image(written);
        cmd.read_image(if mended { apart } else { meeting });
        cmd.run();
    });
}

fn race() -> Expect {
    Expect::error(READ_AFTER_WRITE)
}

#[test]
fn mip_levels_are_apart() {
    let desc = ImageDesc { mips: 3, ..Default::default() };
    write_then_read(Setup::default(), desc, race().subresources(1..2, 0..1), |it| {
        [it.mip(1), it.mip(1), it.mip(2)]
    });
}

#[test]
fn layers_are_apart() {
    let desc = ImageDesc { layers: 6, ..Default::default() };
    write_then_read(Setup::default(), desc, race().subresources(0..1, 2..4), |it| {
        [it.layers(1..4), it.layers(2..6), it.layers(4..6)]
    });
}

#[test]
fn rectangles_that_share_rows_are_apart() {
    write_then_read(Setup::default(), ImageDesc::default(), race().area(rect(7..8, 5..9)), |it| {
        [it.rect(0..8, 0..9), it.rect(7..16, 5..16), it.rect(8..16, 5..16)]
    });
}

#[test]
fn depth_and_stencil_are_apart() {
    write_then_read(
        Setup::default(),
        ImageDesc::depth_stencil(),
        race().aspects(Aspect::STENCIL),
        |it| [Aspect::STENCIL, Aspect::STENCIL, Aspect::DEPTH].map(|aspect| it.aspect(aspect)),
    );
}

#[test]
fn slices_of_a_volume_are_apart() {
    let desc = ImageDesc { extent: [8, 8, 8], mips: 2, ..Default::default() };
    write_then_read(Setup::default(), desc, race().subresources(1..2, 1..2), |it| {
        [0..2, 1..4, 2..4].map(|slices| it.mip(1).slices(slices))
    });
}

#[test]
fn blocks_of_a_compressed_image_are_apart() {
    let desc = ImageDesc::of(vk::Format::BC1_RGB_UNORM_BLOCK);
    write_then_read(Setup::default(), desc, race().area(rect(4..8, 0..4)), |it| {
        [it.rect(0..8, 0..4), it.rect(4..12, 0..8), it.rect(8..12, 0..8)]
    });
}

#[test]
fn rectangles_of_a_linear_image_are_apart() {
    write_then_read(Setup::default(), ImageDesc::default().linear(), race(), |it| {
        [it.rect(0..8, 0..16), it.rect(7..16, 0..16), it.rect(8..16, 0..16)]
    });
}

const YUV: vk::Format = vk::Format::G8_B8R8_2PLANE_420_UNORM;

fn planar() -> Setup {
    Setup::default().require("samplerYcbcrConversion", |f| &mut f.v11.sampler_ycbcr_conversion)
}

fn chroma(image: Image) -> Image {
    image.aspect(Aspect::PLANE_1).rect(0..SIDE / 2, 0..SIDE / 2)
}

#[test]
fn planes_are_apart() {
    write_then_read(planar(), ImageDesc::of(YUV), race().aspects(Aspect::PLANE_1), |it| {
        [chroma(it), chroma(it), it.aspect(Aspect::PLANE_0)]
    });
}

#[test]
fn a_barrier_on_the_colour_aspect_covers_every_plane() {
    planar().pair(race().on("video"), |gpu, mended| {
        let (cmd, video) = (gpu.begin(), gpu.image_with("video", ImageDesc::of(YUV)));
        cmd.write_image(chroma(video));
        if mended {
            cmd.image_barrier(video, COPY_WRITE, COPY_READ);
        }
        cmd.read_image(chroma(video));
        cmd.run();
    });
}

#[test]
fn each_plane_of_a_disjoint_image_has_its_own_memory() {
    planar().pair(
        Expect::error(WRITE_AFTER_WRITE).on("video").aliasing("scratch"),
        |gpu, mended| {
            let desc = ImageDesc { flags: vk::ImageCreateFlags::DISJOINT, ..ImageDesc::of(YUV) };
            let video = gpu.unbound_image("video", desc);
            let places = [gpu.memory(1 << 16), gpu.memory(1 << 16)];
            let mut planes = [Aspect::PLANE_0, Aspect::PLANE_1]
                .map(|plane| vk::BindImagePlaneMemoryInfo::default().plane_aspect(plane));
            let bind = vk::BindImageMemoryInfo::default().image(video.raw);
            let binds: Vec<_> = planes
                .iter_mut()
                .zip(places)
                .map(|(it, at)| bind.memory(at.memory).push_next(it))
                .collect();
            // SAFETY: each plane is bound once, and fits.
            unsafe { gpu.bind_image_memory2(&binds) }.unwrap();
            let (video, cmd) = (gpu.initialize(video), gpu.begin());
            cmd.fill(gpu.buffer_at("scratch", places[usize::from(!mended)]));
            cmd.write_image(chroma(video));
            cmd.run();
        },
    );
}

#[test]
fn a_copy_to_a_compressed_image_covers_a_block_for_each_texel() {
    pair(race().on("compressed").area(rect(4..8, 4..8)), |gpu, mended| {
        let blocks = gpu.image_with("blocks", ImageDesc::of(vk::Format::R32G32_UINT));
        let compressed =
            gpu.image_with("compressed", ImageDesc::of(vk::Format::BC1_RGB_UNORM_BLOCK));
        let cmd = gpu.begin();
        cmd.copy_image(blocks.rect(0..2, 0..2), compressed);
        cmd.read_image(compressed.rect(if mended { 8..12 } else { 4..8 }, 4..8));
        cmd.run();
    });
}

#[test]
fn a_copy_from_a_compressed_image_covers_a_texel_for_each_block() {
    pair(race().on("blocks").area(rect(1..2, 0..2)), |gpu, mended| {
        let blocks = gpu.image_with("blocks", ImageDesc::of(vk::Format::R32G32_UINT));
        let compressed =
            gpu.image_with("compressed", ImageDesc::of(vk::Format::BC1_RGB_UNORM_BLOCK));
        let cmd = gpu.begin();
        cmd.copy_image(compressed.rect(0..8, 0..8), blocks);
        cmd.read_image(blocks.rect(if mended { 2..8 } else { 1..8 }, 0..8));
        cmd.run();
    });
}

#[test]
fn a_copy_turns_layers_into_slices() {
    pair(race().on("volume").subresources(0..1, 4..5), |gpu, mended| {
        let array = gpu.image_with("array", ImageDesc { layers: 3, ..Default::default() });
        let volume =
            gpu.image_with("volume", ImageDesc { extent: [SIDE, SIDE, 8], ..Default::default() });
        let cmd = gpu.begin();
        cmd.copy_image(array.slices(0..3), volume.slices(2..5));
        cmd.read_image(volume.slices(if mended { 5..8 } else { 4..8 }));
        cmd.run();
    });
}

#[test]
fn rendering_to_a_slice_of_a_volume_touches_only_that_slice() {
    pair(race().on("volume").subresources(0..1, 2..3), |gpu, mended| {
        let flags = vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE;
        let volume = gpu.image_with(
            "volume",
            ImageDesc { extent: [SIDE, SIDE, 4], flags, ..Default::default() },
        );
        let cmd = gpu.begin();
        cmd.empty_pass(&[Image::new(volume.raw, ImageDesc::default()).layers(2..3).cleared()]);
        cmd.read_image(volume.slices(if mended { 0..2 } else { 0..3 }));
        cmd.run();
    });
}

#[test]
fn a_mip_chain_needs_a_barrier_for_each_level() {
    pair(race().on("texture").subresources(2..3, 0..1).by("vkCmdBlitImage"), |gpu, mended| {
        let (texture, cmd) =
            (gpu.image_with("texture", ImageDesc { mips: 4, ..Default::default() }), gpu.begin());
        cmd.write_image(texture.mip(0));
        for level in 0..3 {
            if mended || level != 2 {
                cmd.image_barrier(texture.mip(level), TRANSFER_WRITE, TRANSFER_READ);
            }
            cmd.blit(texture.mip(level), texture.mip(level + 1));
        }
        cmd.run();
    });
}

#[test]
fn the_remaining_levels_and_layers_reach_the_end() {
    pair(race().on("image").subresources(0..1, 3..4), |gpu, mended| {
        let (image, cmd) = (
            gpu.image_with("image", ImageDesc { mips: 2, layers: 4, ..Default::default() }),
            gpu.begin(),
        );
        let range = image
            .range
            .level_count(vk::REMAINING_MIP_LEVELS)
            .layer_count(vk::REMAINING_ARRAY_LAYERS);
        cmd.clear(Image { range: range.base_array_layer(2), ..image });
        cmd.read_image(image.layers(if mended { 1..2 } else { 3..4 }));
        cmd.run();
    });
}

#[test]
fn tiles_of_an_atlas_need_no_barriers() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("atlas").area(rect(6..8, 10..12)), |gpu, mended| {
        let (atlas, staging, cmd) = (gpu.image("atlas"), gpu.buffer("staging"), gpu.begin());
        let tile = |index: u32| {
            let (x, y) = (index % 8 * 2, index / 8 * 2);
            atlas.rect(x..x + 2, y..y + 2)
        };
        (0..64).for_each(|index| cmd.upload(staging, tile(index * 27 % 64)));
        if !mended {
            cmd.upload(staging, tile(43));
        }
        cmd.run();
    });
}
