//! Advice on the barriers of a bindless frame.

use syncval_ash::DependencyForm;
use syncval_tests::*;

use crate::{config, draw_sampling, four_images, texture_indexing};

/// Two textures are cleared, each with its barrier, and the draw samples the first.
fn useless_barriers(config: Config) -> Option<Vec<String>> {
    let mut advice = Vec::new();
    let outcome = texture_indexing(config.advice(true)).run(Mode::Background, |gpu| {
        let (cmd, (images, array)) = (gpu.begin(), four_images(gpu, ImageDesc::default()));
        cmd.clear(images[0]);
        cmd.clear(images[1]);
        cmd.image_barrier(images[0], CLEAR_WRITE, FRAGMENT_SAMPLE);
        cmd.image_barrier(images[1], CLEAR_WRITE, FRAGMENT_SAMPLE);
        draw_sampling(cmd, array, 0);
        cmd.run();
        advice = gpu.advice();
    })?;
    assert!(outcome.hazards.is_empty(), "{:#?}", outcome.hazards);
    let useless = advice.into_iter().filter(|it| it.narrowed.is_none());
    let image = |it: Advice| match it.barrier.form {
        DependencyForm::ImageBarrier(_, image, _) => image.name,
        _ => None,
    };
    Some(useless.filter_map(image).collect())
}

#[test]
fn the_barrier_of_an_element_that_is_not_sampled_protects_nothing() {
    let Some(found) = useless_barriers(config()) else { return };
    assert_eq!(found, ["one"]);
    assert_eq!(useless_barriers(Config::default()), Some(Vec::new()));
}
