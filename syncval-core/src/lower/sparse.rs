//! Sparse binds, each of which writes a part of its resource's page table.

use ash::vk;

use super::Emitter;
use crate::base::{Access, BadInput, Kind, Target, Use, sized};
use crate::hazard::Role;
use crate::input::{ImageBox, SparseBind};
use crate::objects::Backing;

/// Gathers the write of the bind at index `at` of its batch.
pub fn lower(out: &mut Emitter<'_>, at: u32, bind: &SparseBind) {
    let write = out.access(Kind::SPARSE_BIND, Role::SparseBind(at));
    match *bind {
        SparseBind::Buffer { buffer, bind } => {
            let Some(buffer) = out.find_buffer(buffer) else { return };
            let Backing::Sparse(pages) = &buffer.backing else {
                return out.bad_input(BadInput::Other("binds a buffer that is not sparse"));
            };
            let range = sized(bind.resource_offset, bind.size);
            if !range.is_empty() {
                let write = Access { resource: buffer.id, ..write };
                out.ops.uses.push(Use::new(write, Target::new(pages.table.space(), range)));
            }
        }
        SparseBind::OpaqueImage { image, .. } => bind_image(out, image, None, write),
        SparseBind::Image { image, bind } => {
            let vk::ImageSubresource { aspect_mask, mip_level, array_layer } = bind.subresource;
            let subresource = vk::ImageSubresourceLayers {
                aspect_mask,
                mip_level,
                base_array_layer: array_layer,
                layer_count: 1,
            };
            let part = ImageBox { subresource, offset: bind.offset, extent: bind.extent };
            bind_image(out, image, Some(part), write)
        }
    }
}

fn bind_image(out: &mut Emitter<'_>, image: vk::Image, part: Option<ImageBox>, write: Access) {
    let Some(image) = out.find_image(image) else { return };
    let Some(table) = image.page_table else {
        return out.bad_input(BadInput::Other("binds an image that is not sparse"));
    };
    if image.info.flags.contains(vk::ImageCreateFlags::SPARSE_ALIASED) {
        out.unchecked("aliasing through the memory of sparse images");
    }
    // Of a partly resident image, only the driver knows which texels an opaque bind is for.
    let is_clear =
        part.is_some() || !image.info.flags.contains(vk::ImageCreateFlags::SPARSE_RESIDENCY);
    let write = Access { resource: image.id, ..write }.possible_unless(is_clear);
    let region = part.map_or_else(|| image.shape.whole(), |part| image.shape.boxed(&part));
    image.shape.runs(&region, |run, area| {
        out.ops.uses.push(Use::new(write, Target::texels(table.space(), run, area)))
    });
}
