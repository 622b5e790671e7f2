//! Many resources in one allocation, over or beside one another.

use ash::vk;

use super::compute::{BUFFER_SIZE, Kernel};
use super::drawing::INLINE;
use super::scene::{Scene, square};
use super::{Ready, each_frame, scatter};
use crate::gpu::{Arena, COLOR_FORMAT, Gpu, Image, Use, call};

const SMALL_SIDE: u32 = 16;
/// More than a driver needs for an image of that side.
const SMALL_BYTES: u64 = 16 << 10;

pub fn transient_images(gpu: &'static Gpu, count: usize) -> Ready {
    const SIDE: u32 = 256;
    let scene = Scene::new(gpu, Scene::FEW);
    let material = scene.material(scene.materials.pool(gpu, 1), 0);
    let mut arena = Arena::default();
    let alias = |_| {
        arena.rewind();
        arena.image(gpu, COLOR_FORMAT, SIDE)
    };
    let (targets, area): (Vec<_>, _) = ((0..count).map(alias).collect(), square(0, 0, SIDE));
    each_frame(gpu, move |cb, slot| {
        scene.move_camera(cb, slot);
        for (pass, &target) in targets.iter().enumerate() {
            // An image barrier would not cover the last pass's writes, which went to another image.
            gpu.barrier(cb, Use::COLOR, Use::COLOR);
            gpu.transition(cb, target, Use::COLOR.discarded(), Use::COLOR);
            scene.pass(cb, target, area, INLINE, || {
                scene.bind(cb, area);
                scene.draw_with(cb, pass, material);
            });
        }
    })
}

/// The memory serves as images in the first part of a frame, and as one buffer in the second.
pub fn spanning_buffer(gpu: &'static Gpu, count: usize) -> Ready {
    let mut arena = Arena::of_one_block(gpu, count as u64 * SMALL_BYTES);
    let images: Vec<_> = (0..count).map(|_| arena.image(gpu, COLOR_FORMAT, SMALL_SIDE)).collect();
    let spanned = arena.rewind();
    let (buffer, kernel) = (arena.buffer(gpu, spanned), Kernel::new(gpu, 1));
    let set = kernel.set(gpu.staging(BUFFER_SIZE).0, buffer);
    each_frame(gpu, move |cb, _| {
        gpu.barrier(cb, Use::COMPUTE, Use::TRANSFER);
        images.iter().for_each(|&image| clear_anew(gpu, cb, image));
        gpu.barrier(cb, Use::TRANSFER, Use::COMPUTE);
        kernel.pipeline.bind(gpu, cb);
        for _ in 0..count / 10 {
            kernel.dispatch(cb, set);
            gpu.buffer_barrier(cb, buffer, Use::COMPUTE, Use::COMPUTE);
        }
    })
}

/// An image follows every ten buffers. A frame uses a fifth of each, and the next frame others.
pub fn neighbours(gpu: &'static Gpu, count: usize) -> Ready {
    let mut arena = Arena::of_one_block(gpu, count as u64 * (BUFFER_SIZE + SMALL_BYTES / 10));
    let (mut buffers, mut images) = (Vec::new(), Vec::new());
    for index in 0..count {
        buffers.push(arena.buffer(gpu, BUFFER_SIZE));
        images.extend((index % 10 == 9).then(|| arena.image(gpu, COLOR_FORMAT, SMALL_SIDE)));
    }
    let kernel = Kernel::new(gpu, count);
    let link = |step| {
        let [source, target] = [step, step + 1].map(|step| buffers[scatter(step, count)]);
        (kernel.set(source, target), target)
    };
    let links: Vec<_> = (0..count).map(link).collect();
    let mut steps = 0..;
    each_frame(gpu, move |cb, _| {
        kernel.pipeline.bind(gpu, cb);
        for step in steps.by_ref().take(count / 5) {
            let (set, target) = links[step % count];
            kernel.dispatch(cb, set);
            gpu.buffer_barrier(cb, target, Use::COMPUTE, Use::COMPUTE);
            if step % 10 == 0 {
                clear_anew(gpu, cb, images[scatter(step / 10, images.len())]);
            }
        }
    })
}

fn clear_anew(gpu: &Gpu, cb: vk::CommandBuffer, image: Image) {
    gpu.transition(cb, image, Use::TRANSFER.discarded(), Use::TRANSFER);
    let (layout, black) = (Use::TRANSFER.layout(), Default::default());
    call!(gpu.cmd_clear_color_image(cb, image.handle, layout, &black, &[image.range]));
}
