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

/// Asserts that the draws of [`feedback`] race with the first mask and swizzle, and not with the
/// second. A component that is drawn to is stored too, which is safe against the read only
/// because the shader reads its own texel.
#[track_caller]
fn meeting_and_apart(format: vk::Format, [meeting, apart]: [(Mask, Swizzle); 2]) {
    let race = Expect::error(READ_AFTER_WRITE).on("image").after("vkCmdDraw");
    let store = Expect::warning(WRITE_AFTER_READ, Doubt::OwnSamples).by("vkCmdEndRendering");
    pair([race, store], |gpu, mended| {
        let (written, swizzle) = if mended { apart } else { meeting };
        feedback(gpu, format, written, swizzle);
    });
}

#[test]
fn a_shader_reads_only_the_components_that_it_uses() {
    meeting_and_apart(RGBA, [Mask::G, Mask::R | Mask::A].map(|mask| (mask, Swizzle::IDENTITY)));
}

#[test]
fn a_swizzle_picks_the_component_that_is_read() {
    meeting_and_apart(RGBA, [Swizzle::R, Swizzle::B].map(|swizzle| (Mask::R, swizzle)));
}

#[test]
fn a_mask_names_components_and_not_bytes() {
    meeting_and_apart(
        vk::Format::B8G8R8A8_UNORM,
        [Mask::B, Mask::R].map(|mask| (mask, Swizzle::B)),
    );
}
