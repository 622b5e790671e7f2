//! Video decoding and encoding (`video-decode-operations`, `video-encode-operations`).

use ash::vk;

use super::Emitter;
use super::pass::first_level;
use crate::base::{Kind, Rect, counted};
use crate::hazard::Role;
use crate::input::{BufferRange, VideoPicture};
use crate::objects::Region;

pub fn decode(
    out: &mut Emitter<'_>,
    BufferRange { buffer, offset, size }: BufferRange,
    output: VideoPicture,
    reconstructed: Option<VideoPicture>,
    references: &[VideoPicture],
) {
    out.buffer(buffer, offset, size, out.access(Kind::DECODE_READ, Role::Bitstream));
    picture(out, &output, Kind::DECODE_WRITE, Role::Destination(0));
    let place = |it: &VideoPicture| (it.view, it.base_array_layer);
    let distinct = reconstructed.filter(|it| place(it) != place(&output));
    other_pictures(out, references, distinct, [Kind::DECODE_READ, Kind::DECODE_WRITE]);
}

pub fn encode(
    out: &mut Emitter<'_>,
    BufferRange { buffer, offset, size }: BufferRange,
    input: VideoPicture,
    reconstructed: Option<VideoPicture>,
    references: &[VideoPicture],
    quantization_map: Option<vk::ImageView>,
) {
    out.buffer(buffer, offset, size, out.access(Kind::ENCODE_WRITE, Role::Bitstream));
    picture(out, &input, Kind::ENCODE_READ, Role::Source(0));
    other_pictures(out, references, reconstructed, [Kind::ENCODE_READ, Kind::ENCODE_WRITE]);
    if let Some(view) = quantization_map {
        let coded = vk::Extent2D { width: u32::MAX, height: u32::MAX }.into();
        let map = VideoPicture { view, base_array_layer: 0, coded };
        picture(out, &map, Kind::ENCODE_READ, Role::QuantizationMap);
    }
}

fn other_pictures(
    out: &mut Emitter<'_>,
    references: &[VideoPicture],
    reconstructed: Option<VideoPicture>,
    [read, write]: [Kind; 2],
) {
    for (at, reference) in (0..).zip(references) {
        picture(out, reference, read, Role::ReferencePicture(at));
    }
    reconstructed.inspect(|it| picture(out, it, write, Role::ReconstructedPicture));
}

fn picture(out: &mut Emitter<'_>, picture: &VideoPicture, kind: Kind, role: Role) {
    let (objects, access) = (out.objects, out.access(kind, role));
    let found = objects.views.id(picture.view).and_then(|view| objects.view_and_image(view));
    let Some((view, image)) = out.known(found, "image view") else { return };
    for plane in view.region.planes.iter() {
        // The coded area is in texels of the first plane.
        let (full, own) = (image.shape.size_of(0, 0), image.shape.size_of(plane, 0));
        let region = Region {
            planes: image.shape.planes(image.shape.aspect_of(plane)),
            rect: Some(
                Rect::new(picture.coded).coarser([0, 1].map(|it| full[it].div_ceil(own[it]))),
            ),
            ..first_level(&view.region, counted(picture.base_array_layer, 1))
        };
        out.reach().image(image, &region, access);
    }
}
