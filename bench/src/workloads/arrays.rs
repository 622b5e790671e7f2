//! Long descriptor arrays, of which shaders choose elements as they run.

use std::array;

use ash::vk::{self, DescriptorType as Type};

use super::compute::{BUFFER_SIZE, Kernel};
use super::drawing::INLINE;
use super::scene::{Scene, WHOLE, clear_for_sampling};
use super::{Ready, each_frame, scatter};
use crate::gpu::{COLOR_FORMAT, Descriptor, Gpu, IN_FLIGHT, SetLayout, Use};

const BUFFERS: &[u8] = include_bytes!("../../shaders/buffers.comp.spv");

pub fn of_buffers(gpu: &'static Gpu, count: usize) -> Ready {
    let elements = gpu.buffers(count, BUFFER_SIZE).into_iter().map(Descriptor::Buffer);
    read_and_write(gpu, BUFFERS, Type::STORAGE_BUFFER, elements.collect())
}

pub fn of_ranges(gpu: &'static Gpu, count: usize) -> Ready {
    let buffer = gpu.buffer(count as u64 * BUFFER_SIZE);
    let range = |index| Descriptor::Range(buffer, index * BUFFER_SIZE, BUFFER_SIZE);
    read_and_write(gpu, BUFFERS, Type::STORAGE_BUFFER, (0..count as u64).map(range).collect())
}

pub fn of_images(gpu: &'static Gpu, count: usize) -> Ready {
    let mut elements = Vec::new();
    gpu.run_in_batches(count, |cb, _| {
        let image = gpu.image(COLOR_FORMAT, Scene::TEXTURE_SIDE);
        clear_for_sampling(gpu, cb, image);
        gpu.transition(cb, image, Use::SAMPLED, Use::COMPUTE);
        elements.push(Descriptor::Image(image.view, vk::Sampler::null(), Use::COMPUTE.layout()));
    });
    let spirv = include_bytes!("../../shaders/images.comp.spv");
    read_and_write(gpu, spirv, Type::STORAGE_IMAGE, elements)
}

/// Each dispatch reads one element and writes another, as a buffer tells it.
fn read_and_write(gpu: &'static Gpu, spirv: &[u8], kind: Type, elements: Vec<Descriptor>) -> Ready {
    let bindings = [(kind, elements.len() as u32), (Type::STORAGE_BUFFER, 1)];
    let kernel = Kernel::of(gpu, spirv, bindings, 1);
    let set = kernel.set_of([elements[0], Descriptor::Buffer(gpu.staging(8).0)]);
    kernel.layout.write(gpu, set, 0, &elements);
    let dispatches = elements.len() * 500 / 4096;
    each_frame(gpu, move |cb, _| kernel.repeat(cb, set, dispatches))
}

/// Before each pass of 50 draws, one texture is uploaded and put into another element. Each frame
/// in flight has a set of its own, as its draws may use any element.
pub fn streamed_textures(gpu: &'static Gpu, count: usize) -> Ready {
    let layout = SetLayout::bindless_textures(gpu, count as u32);
    let fragment = include_bytes!("../../shaders/bindless.frag.spv");
    let scene =
        Scene::with_materials(gpu, Scene::FEW, count, layout, fragment, vk::RenderPass::null());
    let textures: Vec<_> = scene.textures.iter().map(|&image| scene.texture(image)).collect();
    let pool = scene.materials.pool(gpu, IN_FLIGHT);
    let sets: [_; IN_FLIGHT] = array::from_fn(|_| scene.materials.set(gpu, pool, [textures[0]]));
    sets.iter().for_each(|&set| scene.materials.write(gpu, set, 0, &textures));
    let (staging, _) = gpu.staging(u64::from(Scene::TEXTURE_SIDE.pow(2) * 4));

    let mut steps = 0..;
    each_frame(gpu, move |cb, slot| {
        scene.move_camera(cb, slot);
        for step in steps.by_ref().take(count.div_ceil(500)) {
            let index = scatter(step, count);
            let (image, element) = (scene.textures[index], (index + 1 + step / count) % count);
            gpu.transition(cb, image, Use::SAMPLED, Use::TRANSFER);
            gpu.copy_to_image(cb, (staging, 0), image, Use::TRANSFER, [0, 0], Scene::TEXTURE_SIDE);
            gpu.transition(cb, image, Use::TRANSFER, Use::SAMPLED);
            scene.materials.write(gpu, sets[slot], element as u32, &[textures[index]]);

            gpu.transition(cb, scene.screen, Use::COLOR.discarded(), Use::COLOR);
            scene.pass(cb, scene.screen, WHOLE, INLINE, || {
                scene.bind(cb, WHOLE);
                scene.pipeline.bind_set(gpu, cb, 1, sets[slot]);
                (0..50).for_each(|object| scene.draw(cb, object));
            });
        }
    })
}
