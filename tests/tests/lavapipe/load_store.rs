//! The loads, draws and stores of dynamic rendering.

use syncval_tests::*;

#[test]
fn each_load_operation_makes_its_own_access() {
    let cases = [
        (ImageDesc::default(), Load::LOAD, COLOR_READ),
        (ImageDesc::default(), Load::CLEAR, COLOR_WRITE),
        (ImageDesc::default(), Load::DONT_CARE, COLOR_WRITE),
        (ImageDesc::depth(), Load::LOAD, EARLY_DEPTH_READ),
        (ImageDesc::depth(), Load::CLEAR, EARLY_DEPTH_WRITE),
    ];
    for (desc, load, scope) in cases {
        Footprint::of("vkCmdBeginRendering", scope)
            .subresource(desc, |cmd, it| cmd.empty_pass(&[it.attach(load, Store::NONE)]));
    }
}

#[test]
fn a_load_reads_only_the_render_area() {
    Footprint::of("vkCmdBeginRendering", COLOR_READ).texels(ImageDesc::default(), |cmd, it| {
        cmd.empty_pass(&[it.attach(Load::LOAD, Store::NONE)])
    });
}

#[test]
fn a_store_is_a_write_even_if_the_contents_do_not_matter() {
    for store in [Store::STORE, Store::DONT_CARE] {
        let race = Expect::error(READ_AFTER_WRITE).on("target").after("vkCmdEndRendering");
        pair(race.prior_scope(COLOR_WRITE), |gpu, mended| {
            let (target, cmd) = (gpu.image("target"), gpu.begin());
            cmd.empty_pass(&[target.attach(Load::LOAD, if mended { Store::NONE } else { store })]);
            cmd.read_image(target);
            cmd.run();
        });
    }
}

#[test]
fn depth_is_stored_in_the_late_tests() {
    pair(
        Expect::error(READ_AFTER_WRITE).on("shadow").prior_scope(LATE_DEPTH_WRITE),
        |gpu, mended| {
            let (shadow, cmd) = (gpu.image_with("shadow", ImageDesc::depth()), gpu.begin());
            cmd.pass(&[shadow.cleared()], &Graphics::to(&[shadow]));
            cmd.barrier(if mended { LATE_DEPTH_WRITE } else { EARLY_DEPTH_WRITE }, COMPUTE_SAMPLE);
            cmd.sample(shadow);
            cmd.run();
        },
    );
}

#[test]
fn a_draw_writes_its_attachment_though_nothing_is_stored() {
    pair(Expect::error(READ_AFTER_WRITE).on("target").prior_scope(COLOR_WRITE), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        cmd.pass(&[target.attach(Load::LOAD, Store::NONE)], &Graphics::to(&[target]));
        if mended {
            cmd.barrier(COLOR_WRITE, COPY_READ);
        }
        cmd.read_image(target);
        cmd.run();
    });
}

#[test]
fn a_draw_after_a_safe_load_must_wait_for_other_readers() {
    pair(Expect::error(WRITE_AFTER_READ).on("target").by("vkCmdDraw"), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        cmd.sample(target);
        if mended {
            cmd.barrier(COMPUTE_SAMPLE, COLOR_WRITE);
        }
        cmd.pass(&[target.loaded()], &Graphics::to(&[target]));
        cmd.run();
    });
}

#[test]
fn draws_are_ordered_within_a_pass_and_not_between_passes() {
    for (load, id) in [(Load::LOAD, READ_AFTER_WRITE), (Load::CLEAR, WRITE_AFTER_WRITE)] {
        pair(Expect::error(id).on("target").by("vkCmdBeginRendering"), |gpu, mended| {
            let (target, cmd) = (gpu.image("target"), gpu.begin());
            let program = gpu.graphics(&Graphics::to(&[target]));
            cmd.begin_rendering(&[target.cleared()]);
            cmd.draw(program);
            if !mended {
                cmd.end_rendering();
                cmd.begin_rendering(&[target.attach(load, Store::STORE)]);
            }
            cmd.draw(program);
            cmd.end_rendering();
            cmd.run();
        });
    }
}

#[test]
fn a_barrier_between_passes_covers_the_load_the_draw_and_the_store() {
    pair(Expect::error(READ_AFTER_WRITE).on("target").scope(COLOR_READ), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        cmd.pass(&[target.cleared()], &Graphics::to(&[target]));
        cmd.barrier(COLOR_WRITE, if mended { COLOR_READ | COLOR_WRITE } else { COLOR_WRITE });
        cmd.pass(&[target.loaded()], &Graphics::to(&[target]));
        cmd.run();
    });
}

#[test]
fn a_write_beside_the_render_area_is_a_warning() {
    pair(
        Expect::warning(WRITE_AFTER_WRITE, Doubt::WidenedAttachment).on("atlas"),
        |gpu, mended| {
            let (atlas, cmd) = (gpu.image("atlas"), gpu.begin());
            cmd.write_image(atlas.rect(8..16, 0..16));
            if mended {
                cmd.barrier(COPY_WRITE, COLOR_WRITE);
            }
            cmd.empty_pass(&[atlas.rect(0..8, 0..16).cleared()]);
            cmd.run();
        },
    );
}

#[test]
fn a_render_target_is_sampled_by_the_next_pass() {
    pair(Expect::error(READ_AFTER_WRITE).on("scene").scope(FRAGMENT_SAMPLE), |gpu, mended| {
        let ([scene, screen], cmd) = (gpu.images(["scene", "screen"]), gpu.begin());
        cmd.pass(&[scene.cleared()], &Graphics::to(&[scene]));
        cmd.image_barrier(scene, COLOR_WRITE, if mended { FRAGMENT_SAMPLE } else { COLOR_READ });
        cmd.pass(
            &[screen.cleared()],
            &Graphics::to(&[screen]).fragment(shader!("sample.frag"), &[sampled(scene)]),
        );
        cmd.run();
    });
}

#[test]
fn the_shader_stores_of_two_draws_are_not_in_raster_order() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data").by("vkCmdDraw"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let storing = |bytes| {
            Graphics::to(&[]).fragment(shader!("store.frag"), &[storage(data.bytes(bytes))])
        };
        cmd.begin_rendering(&[]);
        cmd.draw(gpu.graphics(&storing(0..16)));
        cmd.draw(gpu.graphics(&storing(if mended { 16..32 } else { 0..16 })));
        cmd.end_rendering();
        cmd.run();
    });
}
