//! One slip in work that repeats: atlases, mip chains, rings and passes, which the checker cuts short.

use syncval_tests::*;
use vk::ImageAspectFlags as Aspect;

/// More than the checker keeps in a plain list.
const TILES: u32 = 40;

fn tile(atlas: Image, index: u32) -> Image {
    let (x, y) = (index % 8 * 2, index / 8 * 2);
    atlas.rect(x..x + 2, y..y + 2)
}

#[test]
fn each_tile_of_an_atlas_needs_a_barrier_after_it() {
    let race = Expect::error(READ_AFTER_WRITE).on("atlas").area(rect(14..16, 8..10));
    pair(race, |gpu, mended| {
        let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
        for index in 0..TILES {
            cmd.write_image(tile(atlas, index));
            if mended || index != TILES - 1 {
                cmd.image_barrier(atlas, COPY_WRITE, COMPUTE_SAMPLE);
            }
        }
        cmd.sample(atlas);
        cmd.run();
    });
}

#[test]
fn a_tile_that_many_barriers_miss_is_left_for_the_one_that_covers_it() {
    let race = Expect::error(READ_AFTER_WRITE).on("atlas").after("vkCmdBlitImage");
    pair(race.area(rect(12..14, 6..8)), |gpu, mended| {
        let ([atlas, photo], cmd) = (gpu.images(["atlas", "photo"]), gpu.begin());
        for index in 0..TILES {
            match index {
                30 => cmd.blit(photo, tile(atlas, index)),
                _ => cmd.write_image(tile(atlas, index)),
            }
            let src = if mended && index == TILES - 1 { TRANSFER_WRITE } else { COPY_WRITE };
            cmd.image_barrier(atlas, src, COMPUTE_SAMPLE);
        }
        cmd.sample(atlas);
        cmd.run();
    });
}

#[test]
fn one_of_many_passes_into_an_atlas_may_spill_over_a_copy() {
    let spill = Expect::warning(WRITE_AFTER_WRITE, Doubt::WidenedAttachment).on("atlas");
    pair(spill.by("vkCmdEndRendering").after("vkCmdCopyBufferToImage"), |gpu, mended| {
        let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
        for index in 0..TILES {
            if index == TILES - 1 {
                cmd.write_image(tile(atlas, TILES));
                if mended {
                    cmd.barrier(COPY_WRITE, COLOR_WRITE);
                }
            }
            cmd.empty_pass(&[tile(atlas, index).cleared()]);
            cmd.barrier(COLOR_WRITE, COLOR_WRITE | COPY_WRITE);
        }
        cmd.run();
    });
}

#[test]
fn one_of_many_passes_into_an_atlas_may_spill_over_a_read_of_an_earlier_tile() {
    let spill = Expect::warning(WRITE_AFTER_READ, Doubt::WidenedAttachment).on("atlas");
    pair(spill.by("vkCmdEndRendering").after("vkCmdCopyImageToBuffer"), |gpu, mended| {
        let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
        for index in 0..TILES {
            if index == TILES - 1 {
                cmd.read_image(tile(atlas, 3));
                if mended {
                    cmd.barrier(COPY_READ.execution(), COLOR_WRITE);
                }
            }
            cmd.empty_pass(&[tile(atlas, index).cleared()]);
            cmd.barrier(COLOR_WRITE, COLOR_WRITE | COPY_READ);
        }
        cmd.run();
    });
}

#[test]
fn a_pass_over_the_only_tile_may_spill_over_a_clear_of_the_rest() {
    let race = Expect::error(WRITE_AFTER_WRITE).on("atlas").by("vkCmdCopyBufferToImage");
    let spill = Expect::warning(WRITE_AFTER_WRITE, Doubt::WidenedAttachment).on("atlas");
    pair([race, spill.by("vkCmdEndRendering").after("vkCmdClearColorImage")], |gpu, mended| {
        let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
        cmd.clear(atlas);
        if mended {
            cmd.barrier(CLEAR_WRITE, COPY_WRITE);
        }
        cmd.write_image(tile(atlas, 0));
        cmd.barrier(COPY_WRITE, COLOR_WRITE);
        cmd.empty_pass(&[tile(atlas, 0).cleared()]);
        cmd.run();
    });
}

#[test]
fn a_tile_that_is_still_being_read_stays_apart_from_the_finished_ones() {
    let race = Expect::error(WRITE_AFTER_READ).on("atlas").after("vkCmdCopyImageToBuffer");
    pair(race.area(rect(6..8, 0..2)), |gpu, mended| {
        let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
        cmd.clear(atlas);
        cmd.barrier(CLEAR_WRITE, COPY_WRITE);
        (0..TILES).for_each(|index| cmd.write_image(tile(atlas, index)));
        cmd.barrier(TRANSFER_WRITE, EVERYTHING);
        cmd.run();

        let cmd = gpu.begin();
        cmd.read_image(tile(atlas, 3));
        cmd.sample(atlas);
        cmd.barrier(COMPUTE_SAMPLE.execution(), COPY_WRITE);
        cmd.write_image(tile(atlas, if mended { 4 } else { 3 }));
        cmd.run();
    });
}

/// A texture whose mip levels were written one by one, and have finished.
fn finished_texture(gpu: &Gpu) -> Image {
    let texture = gpu.image_with("texture", ImageDesc { mips: 4, ..Default::default() });
    let cmd = gpu.begin();
    (0..4).for_each(|mip| cmd.write_image(texture.mip(mip)));
    cmd.barrier(COPY_WRITE, EVERYTHING);
    cmd.run();
    texture
}

#[test]
fn a_finished_texture_that_is_sampled_whole_races_with_a_write_of_one_mip_level() {
    let race = Expect::error(WRITE_AFTER_READ).on("texture").subresources(2..3, 0..1);
    pair(race, |gpu, mended| {
        let (texture, cmd) = (finished_texture(gpu), gpu.begin());
        cmd.sample(texture);
        if mended {
            cmd.barrier(COMPUTE_SAMPLE.execution(), COPY_WRITE);
        }
        cmd.write_image(texture.mip(2));
        cmd.run();
    });
}

#[test]
fn a_mip_level_that_is_still_being_read_stays_apart_from_the_finished_ones() {
    let race = Expect::error(WRITE_AFTER_READ).on("texture").after("vkCmdCopyImageToBuffer");
    pair(race.subresources(2..3, 0..1), |gpu, mended| {
        let (texture, cmd) = (finished_texture(gpu), gpu.begin());
        cmd.read_image(texture.mip(2));
        cmd.sample(texture);
        cmd.barrier(COMPUTE_SAMPLE.execution(), COPY_WRITE);
        cmd.write_image(texture.mip(if mended { 1 } else { 2 }));
        cmd.run();
    });
}

#[test]
fn a_mip_level_that_is_still_being_written_stays_apart_from_the_finished_ones() {
    let race = Expect::error(READ_AFTER_WRITE).on("texture").subresources(2..3, 0..1);
    pair(race, |gpu, mended| {
        let (texture, cmd) = (finished_texture(gpu), gpu.begin());
        cmd.write_image(texture.mip(2));
        cmd.barrier(COPY_WRITE, COMPUTE_SAMPLE);
        cmd.sample(texture);
        cmd.read_image(texture.mip(if mended { 1 } else { 2 }));
        cmd.run();
    });
}

#[test]
fn a_ring_whose_ranges_vary_keeps_the_reads_of_the_frame_in_flight() {
    let race = Expect::error(WRITE_AFTER_READ).on("ring").after("vkCmdCopyBuffer").bytes(300..304);
    pair(race, |gpu, mended| {
        let (ring, cmd) = (gpu.buffer("ring"), gpu.begin());
        cmd.fill(ring);
        cmd.barrier(CLEAR_WRITE, EVERYTHING);
        cmd.run();
        for size in [48, 80, 112] {
            let cmd = gpu.begin();
            (0..8).for_each(|at| cmd.read(ring.bytes(at * size..(at + 1) * size)));
            cmd.run();
        }
        let cmd = gpu.begin();
        cmd.read(ring.bytes(280..320));
        let in_flight = cmd.submit();

        let cmd = gpu.begin();
        cmd.load(ring);
        cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE);
        cmd.fill(ring.bytes(276..280));
        cmd.fill(ring.bytes(320..324));
        cmd.fill(ring.bytes(300..304));
        if mended {
            gpu.wait(in_flight);
        }
        cmd.run();
    });
}

#[test]
fn stencil_has_a_past_of_its_own_after_many_passes() {
    let race = Expect::error(WRITE_AFTER_READ).on("depth").aspects(Aspect::STENCIL);
    pair(race.by("vkCmdBeginRendering"), |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth_stencil()), gpu.begin());
        let tests = EARLY_DEPTH_WRITE | LATE_DEPTH_WRITE;
        for _ in 0..4 {
            cmd.empty_pass(&[depth.cleared()]);
            cmd.image_barrier(depth, tests, tests | COPY_READ);
        }
        cmd.read_image(depth.aspect(Aspect::STENCIL));
        if mended {
            cmd.barrier(COPY_READ.execution(), tests);
        }
        cmd.empty_pass(&[depth.cleared()]);
        cmd.run();
    });
}

#[test]
fn a_store_of_stencil_wipes_out_what_the_store_of_depth_spilled_there() {
    let race = || Expect::error(WRITE_AFTER_WRITE).on("depth").by("vkCmdBeginRendering");
    let spill = Expect::warning(WRITE_AFTER_WRITE, Doubt::WidenedAttachment).on("depth");
    let expected = [race().aspects(Aspect::DEPTH), race().aspects(Aspect::STENCIL), spill];
    pair(expected, |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth_stencil()), gpu.begin());
        cmd.empty_pass(&[depth.attach(Load::CLEAR, Store::NONE)]);
        if mended {
            cmd.barrier(LATE_DEPTH_WRITE, EARLY_DEPTH_WRITE | LATE_DEPTH_WRITE);
        }
        cmd.empty_pass(&[depth.rect(0..8, 0..16).cleared()]);
        cmd.run();
    });
}

#[test]
fn a_race_on_both_depth_and_stencil_names_both() {
    let both = Aspect::DEPTH | Aspect::STENCIL;
    pair(Expect::error(WRITE_AFTER_WRITE).on("depth").aspects(both), |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth_stencil()), gpu.begin());
        cmd.empty_pass(&[depth.cleared()]);
        cmd.barrier(LATE_DEPTH_WRITE, CLEAR_WRITE);
        cmd.clear(depth);
        if mended {
            cmd.barrier(CLEAR_WRITE, CLEAR_WRITE);
        }
        cmd.clear(depth);
        cmd.run();
    });
}

#[test]
fn a_transition_of_depth_and_stencil_waits_for_the_readers_of_each() {
    for aspect in [Aspect::DEPTH, Aspect::STENCIL] {
        pair(Expect::error(WRITE_AFTER_READ).on("depth").aspects(aspect), |gpu, mended| {
            let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth_stencil()), gpu.begin());
            cmd.empty_pass(&[depth.cleared()]);
            cmd.barrier(LATE_DEPTH_WRITE, COPY_READ);
            cmd.read_image(depth.aspect(aspect));
            let src = if mended { LATE_DEPTH_WRITE | COPY_READ } else { LATE_DEPTH_WRITE };
            cmd.discard(depth, src, EARLY_DEPTH_WRITE);
            cmd.run();
        });
    }
}

#[test]
fn a_barrier_on_just_the_bytes_of_one_write_must_cover_it_in_scope_and_range() {
    let cases = [
        (256..512, COPY_WRITE, COPY_READ, 256..512),
        (256..512, CLEAR_WRITE.execution(), COPY_READ, 256..512),
        (256..512, CLEAR_WRITE, COMPUTE_READ, 256..512),
        (256..508, CLEAR_WRITE, COPY_READ, 508..512),
    ];
    for (bytes, src, dst, missed) in cases {
        pair(Expect::error(READ_AFTER_WRITE).on("data").bytes(missed), |gpu, mended| {
            let (data, cmd) = (gpu.buffer("data"), gpu.begin());
            let written = data.bytes(256..512);
            cmd.fill(written);
            if mended {
                cmd.buffer_barrier(written, CLEAR_WRITE, COPY_READ);
            } else {
                cmd.buffer_barrier(data.bytes(bytes.clone()), src, dst);
            }
            cmd.read(written);
            cmd.run();
        });
    }
}
