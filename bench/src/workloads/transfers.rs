//! Workloads of copies and uploads.

use std::array;

use ash::vk;

use super::atlas::Atlas;
use super::scene::clear_for_sampling;
use super::{Ready, each_frame, scatter};
use crate::gpu::{Arena, COLOR_FORMAT, Gpu, IN_FLIGHT, Image, Use, call};

/// Small copies scattered over a few large buffers, and a tenth as many tiles into an atlas.
pub fn copies(gpu: &'static Gpu, size: usize) -> Ready {
    const COPY: u64 = 64;
    const BUFFERS: usize = 8;
    let tiles = size / 10;
    // Half of all places stay untouched, so that the written ones seldom join up.
    let places = 2 * size.next_multiple_of(BUFFERS);
    let buffers = gpu.buffers(BUFFERS, (places / BUFFERS) as u64 * COPY);
    let atlas = Atlas::new(gpu, tiles, 1);
    let first_tile = size as u64 * COPY;
    let staging: [_; IN_FLIGHT] =
        array::from_fn(|_| gpu.staging(first_tile + tiles as u64 * Atlas::TILE_BYTES).0);

    each_frame(gpu, move |cb, slot| {
        gpu.barrier(cb, Use::TRANSFER, Use::TRANSFER);
        for copy in 0..size {
            let place = scatter(copy, places);
            let to = (buffers[place % BUFFERS], (place / BUFFERS) as u64 * COPY);
            gpu.copy(cb, (staging[slot], copy as u64 * COPY), to, COPY);
        }
        gpu.transition(cb, atlas.image, Use::SAMPLED, Use::TRANSFER);
        for tile in 0..tiles {
            atlas.upload(cb, (staging[slot], first_tile), tile, Use::TRANSFER);
        }
        gpu.transition(cb, atlas.image, Use::TRANSFER, Use::SAMPLED);
    })
}

/// Small copies that go to other places in each frame, and fill their buffer in sixteen.
pub fn moving_copies(gpu: &'static Gpu, size: usize) -> Ready {
    const COPY: u64 = 64;
    let places = 16 * size;
    let target = gpu.buffer(places as u64 * COPY);
    let staging: [_; IN_FLIGHT] = array::from_fn(|_| gpu.staging(size as u64 * COPY).0);
    let mut places = (0..places).cycle().map(move |step| scatter(step, places) as u64);
    each_frame(gpu, move |cb, slot| {
        gpu.barrier(cb, Use::TRANSFER, Use::TRANSFER);
        for (copy, place) in (0..size as u64).zip(places.by_ref()) {
            gpu.copy(cb, (staging[slot], copy * COPY), (target, place * COPY), COPY);
        }
    })
}

/// Tiles into an atlas, with an image barrier after each.
pub fn atlas_tiles(gpu: &'static Gpu, size: usize) -> Ready {
    let (atlas, (staging, _)) =
        (Atlas::new(gpu, size, 1), gpu.staging(size as u64 * Atlas::TILE_BYTES));
    each_frame(gpu, move |cb, _| {
        gpu.transition(cb, atlas.image, Use::SAMPLED, Use::TRANSFER);
        for tile in 0..size {
            atlas.upload(cb, (staging, 0), tile, Use::TRANSFER);
            gpu.transition(cb, atlas.image, Use::TRANSFER, Use::TRANSFER);
        }
        gpu.transition(cb, atlas.image, Use::TRANSFER, Use::SAMPLED);
    })
}

/// Uploads packed end to end, whose lengths differ from frame to frame.
pub fn ring(gpu: &'static Gpu, size: usize) -> Ready {
    const LONGEST: u64 = 64;
    let target = gpu.buffer(size as u64 * LONGEST);
    let staging: [_; IN_FLIGHT] = array::from_fn(|_| gpu.staging(size as u64 * LONGEST).0);
    let mut lengths = (0..1009).cycle().map(|at| 4 + scatter(at * at, 1009) as u64 * 4 % LONGEST);
    each_frame(gpu, move |cb, slot| {
        gpu.barrier(cb, Use::TRANSFER, Use::TRANSFER);
        let mut offset = 0;
        for length in lengths.by_ref().take(size) {
            gpu.copy(cb, (staging[slot], offset), (target, offset), length);
            offset += length;
        }
    })
}

/// Sixteen bytes at a time from one buffer to another, with a barrier after each copy.
pub fn tiny_copies(gpu: &'static Gpu, size: usize) -> Ready {
    let bytes = size as u64 * 16;
    let (source, target) = (gpu.buffer(bytes), gpu.buffer(bytes));
    each_frame(gpu, move |cb, _| {
        for offset in (0..bytes).step_by(16) {
            gpu.copy(cb, (source, offset), (target, offset), 16);
            gpu.barrier(cb, Use::TRANSFER, Use::TRANSFER);
        }
    })
}

/// Each frame makes and fills new buffers and images, in the memory of those that it destroys.
pub fn churn(gpu: &'static Gpu, size: usize) -> Ready {
    const BYTES: u64 = 256;
    let mut slots: [Transient; IN_FLIGHT] = Default::default();
    each_frame(gpu, move |cb, slot| {
        let made = &mut slots[slot];
        made.destroy(gpu);
        let (staging, memory) = gpu.staging(BYTES);
        made.memory = memory;
        made.buffers.push(staging);
        for _ in 0..size * 9 / 10 {
            let buffer = made.arena.buffer(gpu, BYTES);
            gpu.copy(cb, (staging, 0), (buffer, 0), BYTES);
            made.buffers.push(buffer);
        }
        for _ in 0..size / 10 {
            let image = made.arena.image(gpu, COLOR_FORMAT, 16);
            clear_for_sampling(gpu, cb, image);
            made.images.push(image);
        }
        gpu.barrier(cb, Use::TRANSFER, Use::ANY_READ);
    })
}

/// What one frame of [`churn`] has made.
#[derive(Default)]
struct Transient {
    arena: Arena,
    buffers: Vec<vk::Buffer>,
    images: Vec<Image>,
    memory: vk::DeviceMemory,
}

impl Transient {
    fn destroy(&mut self, gpu: &Gpu) {
        self.buffers.drain(..).for_each(|buffer| call!(gpu.destroy_buffer(buffer, None)));
        for image in self.images.drain(..) {
            call!(gpu.destroy_image_view(image.view, None));
            call!(gpu.destroy_image(image.handle, None));
        }
        call!(gpu.free_memory(self.memory, None));
        self.arena.rewind();
    }
}
