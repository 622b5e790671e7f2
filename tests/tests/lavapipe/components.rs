//! Colour write masks and swizzles: different components of one image are different locations.
//!
//! The specification's "Color Write Mask" (`framebuffer-color-write-mask`) leaves a masked component
//! unmodified in memory, unless the format shares bits between components.

use syncval_tests::vk::{ColorComponentFlags as Mask, ComponentSwizzle as Swizzle};
use syncval_tests::*;

/// Draws to the `written` components of an image, and in the same pass reads green through a view
/// whose green is `swizzle`.
fn feedback(gpu: &Gpu, format: vk::Format, written: Mask, swizzle: Swizzle) {
    let image = gpu.image_with("image", ImageDesc::of(format));
    let view =
        gpu.view_with(&image.view_info().components(vk::ComponentMapping::default().g(swizzle)));
    let (cmd, mut writer) = (gpu.begin(), Graphics::to(&[image]));
    writer.blend[0].color_write_mask = written;
    let mut reader = Graphics::to(&[image])
        .fragment(shader!("green.frag"), &[sampled(Element::View(view, image.layout))]);
    reader.blend[0].color_write_mask = Mask::empty();
    cmd.begin_rendering(&[image.attach(Load::LOAD, Store::NONE)]);
    cmd.draw(gpu.graphics(&writer));
    cmd.draw(gpu.graphics(&reader));
    cmd.end_rendering();
    cmd.run();
}

const RGBA: vk::Format = vk::Format::R8G8B8A8_UNORM;

fn race() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("image").after("vkCmdDraw")
}

#[test]
fn a_shader_reads_only_the_components_that_it_uses() {
    pair(race(), |gpu, mended| {
        feedback(gpu, RGBA, if mended { Mask::R | Mask::A } else { Mask::G }, Swizzle::IDENTITY)
    });
}

#[test]
fn a_swizzle_picks_the_component_that_is_read() {
    pair(race(), |gpu, mended| {
        feedback(gpu, RGBA, Mask::R, if mended { Swizzle::B } else { Swizzle::R })
    });
}

#[test]
fn a_constant_swizzle_reads_nothing() {
    pair(race(), |gpu, mended| {
        feedback(gpu, RGBA, Mask::RGBA, if mended { Swizzle::ONE } else { Swizzle::G })
    });
}

#[test]
fn a_mask_names_components_and_not_bytes() {
    let bgra = vk::Format::B8G8R8A8_UNORM;
    pair(race(), |gpu, mended| {
        feedback(gpu, bgra, if mended { Mask::R } else { Mask::B }, Swizzle::B)
    });
}
