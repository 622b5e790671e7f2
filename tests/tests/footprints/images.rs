//! Storage images by region, and sampled images by element, layer and level.

use syncval_tests::*;

use crate::Op::{Load, Store};
use crate::{
    Span, config, draw_sampling, element, exact, four_images, texture_indexing, with_sink,
};

const LAYERED: ImageDesc = ImageDesc { layers: 2, ..ImageDesc::of(vk::Format::R8G8B8A8_UNORM) };

/// Two tiles, the first at column 0 of layer 1.
fn tiles(gpu: &Gpu, column: u32, layer: u32) {
    let (cmd, canvas) = (gpu.begin(), gpu.image_with("canvas", LAYERED));
    let program = gpu.compute(shader!("footprints/tile.comp"), &[storage_image(canvas)]);
    Store.at(0).of(1).dispatch(cmd, program);
    Store.at(column).of(layer).dispatch(cmd, program);
    cmd.run();
}

#[test]
fn stores_race_where_their_regions_meet() {
    let expected = Expect::error(WRITE_AFTER_WRITE).subresources(0..1, 1..2).area(rect(7..8, 0..8));
    exact().pair(expected, |gpu, mended| tiles(gpu, if mended { 8 } else { 7 }, 1));
}

#[test]
fn stores_to_other_layers_do_not() {
    let expected = Expect::error(WRITE_AFTER_WRITE).subresources(0..1, 1..2).area(rect(0..8, 0..8));
    exact().pair(expected, |gpu, mended| tiles(gpu, 0, if mended { 0 } else { 1 }));
}

#[test]
fn a_store_past_the_edge_touches_nothing() {
    exact().pair(Expect::error(READ_AFTER_WRITE).area(rect(15..16, 0..8)), |gpu, mended| {
        let (cmd, canvas) = (gpu.begin(), gpu.image_with("canvas", LAYERED));
        let program = gpu.compute(shader!("footprints/tile.comp"), &[storage_image(canvas)]);
        Store.at(if mended { SIDE } else { SIDE - 1 }).dispatch(cmd, program);
        cmd.read_image(canvas.layers(0..1));
        cmd.run();
    });
}

#[test]
fn a_write_that_does_not_wait_for_sampling_is_put_down_to_that() {
    exact().pair(Expect::error(WRITE_AFTER_READ).prior_scope(COMPUTE_SAMPLE), |gpu, mended| {
        let (cmd, texture) = (gpu.begin(), gpu.image("texture"));
        cmd.clear(texture);
        cmd.barrier(CLEAR_WRITE, COMPUTE_SAMPLE);
        cmd.sample(texture);
        cmd.submit();
        let cmd = gpu.begin();
        if mended {
            cmd.barrier(COMPUTE_SAMPLE.execution(), CLEAR_WRITE.execution());
        }
        cmd.clear(texture);
        cmd.run();
    });
}

#[test]
fn sampling_races_with_the_stores_of_a_whole_image() {
    exact().pair(Expect::error(READ_AFTER_WRITE).scope(COMPUTE_SAMPLE), |gpu, mended| {
        let desc = ImageDesc { extent: [200, 120, 1], ..Default::default() };
        let (cmd, canvas) = (gpu.begin(), gpu.image_with("canvas", desc));
        cmd.bind(gpu.compute(shader!("footprints/paint.comp"), &[storage_image(canvas)]));
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { gpu.cmd_dispatch(cmd.raw, 25, 15, 1) };
        if mended {
            cmd.barrier(COMPUTE_WRITE, COMPUTE_SAMPLE);
        }
        cmd.sample(canvas);
        cmd.run();
    });
}

/// Clears level 1 of layer 1 of element 2, and samples somewhere.
fn sample(gpu: &Gpu, [element, layer, level]: [u32; 3]) {
    let (cmd, (images, array)) = (gpu.begin(), four_images(gpu, ImageDesc { mips: 3, ..LAYERED }));
    cmd.clear(images[2].mip(1).layers(1..2));
    let span = Span { stride: layer, ..Load.at(level).of(element) };
    span.dispatch(cmd, with_sink(gpu, shader!("footprints/texture.comp"), array));
    cmd.run();
}

fn sampling_misses(elsewhere: [u32; 3]) {
    let expected =
        Expect::error(READ_AFTER_WRITE).on("two").role(element(2)).subresources(1..2, 1..2);
    texture_indexing(config())
        .pair(expected, |gpu, mended| sample(gpu, if mended { elsewhere } else { [2, 1, 1] }));
}

cases! { sampling_misses:
    sampling_is_of_one_element([3, 1, 1]);
    sampling_is_of_one_layer([2, 0, 1]);
    sampling_is_of_one_level([2, 1, 2]);
}

#[test]
fn a_layer_past_the_last_is_the_last() {
    let expected = Expect::error(READ_AFTER_WRITE).subresources(1..2, 1..2);
    texture_indexing(config()).check(expected, |gpu| sample(gpu, [2, 5, 1]));
}

/// Which of its levels a draw samples, and where, is not observed.
fn sampling_meets(doubt: Option<Doubt>, mips: u32, write: fn(Cmd, Image)) {
    for id in [READ_AFTER_WRITE, WRITE_AFTER_READ] {
        let expected = doubt.map_or(Expect::error(id), |doubt| Expect::warning(id, doubt));
        texture_indexing(config()).pair(expected.on("one"), |gpu, mended| {
            let desc = ImageDesc { mips, ..Default::default() };
            let (cmd, (images, array)) = (gpu.begin(), four_images(gpu, desc));
            let written = images[if mended { 0 } else { 1 }];
            if id == READ_AFTER_WRITE {
                write(cmd, written);
            }
            draw_sampling(cmd, array, 1);
            if id == WRITE_AFTER_READ {
                write(cmd, written);
            }
            cmd.run();
        });
    }
}

const COARSE: Option<Doubt> = Some(Doubt::CoarseFootprint);

cases! { sampling_meets:
    a_write_of_all_that_may_be_sampled_is_an_error(None, 2, |cmd, image| cmd.clear(image));
    a_write_of_one_level_is_a_warning(COARSE, 2, |cmd, image| cmd.clear(image.mip(1)));
    a_write_of_some_texels_is_a_warning(COARSE, 1, |cmd, it| cmd.write_image(it.rect(0..4, 0..4)));
}
