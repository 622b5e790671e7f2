//! Images that are uploaded a tile at a time.

use ash::vk;

use super::drawing::INLINE;
use super::scene::{Scene, WHOLE, clear_for_sampling};
use super::{Ready, each_frame, scatter};
use crate::gpu::{COLOR_FORMAT, Descriptor, Gpu, Image, SetLayout, Use, call};

/// An image with room for twice its tiles, which are dealt out over its layers.
pub struct Atlas {
    gpu: &'static Gpu,
    pub image: Image,
    columns: usize,
}

impl Atlas {
    const TILE: u32 = 16;
    pub const TILE_BYTES: u64 = (Self::TILE * Self::TILE * 4) as u64;

    pub fn new(gpu: &'static Gpu, tiles: usize, layers: usize) -> Self {
        let columns = (2 * tiles.div_ceil(layers)).isqrt() + 1;
        let image = gpu.layered_image(COLOR_FORMAT, columns as u32 * Self::TILE, layers as u32);
        gpu.run_once(|cb| clear_for_sampling(gpu, cb, image));
        Self { gpu, image, columns }
    }

    /// The tiles lie in `source` one after another, from `first` on.
    pub fn upload(
        &self,
        cb: vk::CommandBuffer,
        (source, first): (vk::Buffer, u64),
        tile: usize,
        usage: Use,
    ) {
        let &Self { gpu, image, columns } = self;
        let place = scatter(tile / image.range.layer_count as usize, columns * columns);
        let [x, y] = [place % columns, place / columns].map(|at| at as i32 * Self::TILE as i32);
        let source = (source, first + tile as u64 * Self::TILE_BYTES);
        gpu.copy_to_image(cb, source, self.layer_of(tile), usage, [x, y], Self::TILE);
    }

    fn layer_of(&self, tile: usize) -> Image {
        let Image { range, .. } = self.image;
        let range = range.base_array_layer(tile as u32 % range.layer_count).layer_count(1);
        Image { range, ..self.image }
    }
}

/// The atlas stays in one layout, so no transition ever writes all of it.
pub fn sampled_tiles(gpu: &'static Gpu, tiles: usize) -> Ready {
    let (copied, sampled) = (Use::TRANSFER.in_general(), Use::SAMPLED.in_general());
    let (atlas, (staging, _)) =
        (Atlas::new(gpu, tiles, 1), gpu.staging(tiles as u64 * Atlas::TILE_BYTES));
    gpu.run_once(|cb| gpu.transition(cb, atlas.image, Use::SAMPLED, copied.or(sampled)));
    sampled_whole(gpu, atlas.image, sampled, tiles, move |cb, tile| {
        gpu.barrier(cb, sampled.or(copied), copied);
        atlas.upload(cb, (staging, 0), tile, copied);
        gpu.barrier(cb, copied, sampled);
    })
}

/// Past the driver's most layers, each holds several tiles.
pub fn sampled_layers(gpu: &'static Gpu, tiles: usize) -> Ready {
    let layers = tiles.min(gpu.limits.max_image_array_layers as usize);
    let (atlas, (staging, _)) =
        (Atlas::new(gpu, tiles, layers), gpu.staging(tiles as u64 * Atlas::TILE_BYTES));
    sampled_whole(gpu, atlas.image, Use::SAMPLED, tiles, move |cb, tile| {
        gpu.transition(cb, atlas.layer_of(tile), Use::SAMPLED, Use::TRANSFER);
        atlas.upload(cb, (staging, 0), tile, Use::TRANSFER);
        gpu.transition(cb, atlas.layer_of(tile), Use::TRANSFER, Use::SAMPLED);
    })
}

/// Uploads every tile. Then each frame uploads one in a hundred again, and has a pass for each 20.
fn sampled_whole(
    gpu: &'static Gpu,
    image: Image,
    usage: Use,
    tiles: usize,
    upload: impl Fn(vk::CommandBuffer, usize) + 'static,
) -> Ready {
    let binding = (vk::DescriptorType::COMBINED_IMAGE_SAMPLER, 1);
    let layout = SetLayout::new(gpu, vk::ShaderStageFlags::FRAGMENT, &[binding]);
    let fragment = include_bytes!("../../shaders/layers.frag.spv");
    let scene = Scene::with_materials(gpu, Scene::FEW, 1, layout, fragment, vk::RenderPass::null());
    let info = vk::ImageViewCreateInfo::default()
        .image(image.handle)
        .view_type(vk::ImageViewType::TYPE_2D_ARRAY)
        .format(COLOR_FORMAT)
        .subresource_range(image.range);
    let view = call!(gpu.create_image_view(&info, None)).unwrap();
    let texture = Descriptor::Image(view, scene.sampler, usage.layout());
    let set = scene.materials.set(gpu, scene.materials.pool(gpu, 1), [texture]);
    gpu.run_in_batches(tiles, &upload);

    let mut stale = (0..).map(move |step| scatter(step, tiles));
    each_frame(gpu, move |cb, slot| {
        stale.by_ref().take(tiles / 100).for_each(|tile| upload(cb, tile));
        scene.move_camera(cb, slot);
        for pass in 0..tiles / 20 {
            gpu.transition(cb, scene.screen, Use::COLOR.discarded(), Use::COLOR);
            scene.pass(cb, scene.screen, WHOLE, INLINE, || {
                scene.bind(cb, WHOLE);
                scene.draw_with(cb, pass, set);
            });
        }
    })
}
