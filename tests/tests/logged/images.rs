//! Texels, layers and levels.

use syncval_tests::vk::{DescriptorType, Format};
use syncval_tests::{Binding, Element, ImageDesc, sampled, shader, storage, storage_image};

use crate::log::{dispatch, on_device};

const LAYERED: ImageDesc =
    ImageDesc { extent: [128, 64, 1], layers: 4, ..ImageDesc::of(Format::R8G8B8A8_UNORM) };
const MIPPED: ImageDesc = ImageDesc { mips: 3, layers: 1, ..LAYERED };

#[test]
fn texels_make_exact_boxes_across_tiles() {
    on_device(|gpu| {
        let bindings = [
            storage_image(gpu.image_with("target", LAYERED)),
            storage_image(gpu.image_with("counts", ImageDesc::of(Format::R32_UINT))),
            sampled(gpu.image_with("source", MIPPED)),
            Binding::new(DescriptorType::STORAGE_TEXEL_BUFFER, gpu.buffer("line")),
        ];
        assert_eq!(
            dispatch(gpu, shader!("logged/texels.comp"), &bindings, &[]),
            [
                "counts: ATOMIC_LOAD+ATOMIC_STORE 1[0] level 0 0..7 0..2 0..1",
                "line: LOAD 3[0] Texels([4..14])",
                "source: LOAD 2[0] level 1 1..11 2..7 0..1",
                "target: STORE 0[0] level 0 60..70 30..35 1..3",
            ]
        );
    });
}

#[test]
fn sampling_names_its_layer_level_and_sampler() {
    on_device(|gpu| {
        let mipped = gpu.image_with("mipped", MIPPED);
        let bindings = [
            sampled(gpu.image_with("layered", LAYERED)),
            Binding::new(DescriptorType::SAMPLED_IMAGE, mipped),
            Binding::new(DescriptorType::SAMPLER, Element::Sampler),
            sampled(mipped),
            sampled(mipped),
            storage(gpu.buffer("sink")),
        ];
        assert_eq!(
            dispatch(
                gpu,
                shader!("logged/samples.comp"),
                &bindings,
                &[1.7, 1.25].map(f32::to_bits)
            ),
            [
                "layered: LOAD 0[0] Some(2..3) Explicit(1.0, 2.0) Some(Combined)",
                "nearest:  2[0] Whole",
                "plain: LOAD 1[0] None Explicit(1.0, 1.0) Some(Separate { set: 0, binding: 2, element: 0 })",
                "second: LOAD 4[0] None First None",
                "sink: STORE 5[0] [0..16]",
            ]
        );
    });
}
