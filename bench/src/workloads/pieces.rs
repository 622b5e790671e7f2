//! Wide accesses to a buffer that was written in many small pieces.

use std::array;

use ash::vk::{self, DescriptorType as Type};
use syncval_test_layer::queues::{COMPUTE, GRAPHICS};

use super::compute::{BUFFER_SIZE, Kernel, STEP, TWO_BUFFERS};
use super::drawing::INLINE;
use super::scene::{Scene, WHOLE};
use super::submits::Relay;
use super::{Ready, each_frame, scatter};
use crate::gpu::{Commands, Descriptor, Frames, Gpu, IN_FLIGHT, Use, call};

/// A buffer whose pieces are uploaded one by one, in scattered order and then round again.
struct Pieces {
    gpu: &'static Gpu,
    buffer: vk::Buffer,
    count: usize,
    staging: vk::Buffer,
    uploads: usize,
}

impl Pieces {
    /// Alignment leaves a gap after each piece.
    const STRIDE: u64 = 64;
    const LENGTH: u64 = 48;
    const STAGED: usize = 1024;

    fn blank(gpu: &'static Gpu, buffer: vk::Buffer, count: usize) -> Self {
        let (staging, _) = gpu.staging(Self::offset(Self::STAGED));
        Self { gpu, buffer, count, staging, uploads: 0 }
    }

    /// A buffer with all its pieces uploaded long ago.
    fn new(gpu: &'static Gpu, count: usize) -> Self {
        Self::blank(gpu, gpu.buffer(Self::offset(count)), count).filled()
    }

    fn filled(mut self) -> Self {
        let gpu = self.gpu;
        gpu.run_in_batches(self.count, |cb, _| self.copy(cb, 1));
        gpu.run_once(|cb| gpu.barrier(cb, Use::TRANSFER, Use::ANY_READ.or(Use::COMPUTE)));
        self
    }

    fn offset(piece: usize) -> u64 {
        piece as u64 * Self::STRIDE
    }

    /// The offset of the piece that is uploaded next.
    fn next_offset(&self) -> u64 {
        Self::offset(scatter(self.uploads, self.count))
    }

    /// Copies into the next `count` pieces.
    fn copy(&mut self, cb: vk::CommandBuffer, count: usize) {
        for _ in 0..count {
            let from = (self.staging, Self::offset(self.uploads % Self::STAGED));
            self.gpu.copy(cb, from, (self.buffer, self.next_offset()), Self::LENGTH);
            self.uploads += 1;
        }
    }

    /// The same, between global barriers from and to `user`.
    fn upload(&mut self, cb: vk::CommandBuffer, count: usize, user: Use) {
        self.gpu.barrier(cb, user.or(Use::TRANSFER), Use::TRANSFER);
        self.copy(cb, count);
        self.gpu.barrier(cb, Use::TRANSFER, user);
    }
}

/// A kernel, and a set that gives it all of `buffer` and a small one for its results.
fn over_all_of(gpu: &'static Gpu, buffer: vk::Buffer, spirv: &[u8]) -> (Kernel, vk::DescriptorSet) {
    let kernel = Kernel::of(gpu, spirv, TWO_BUFFERS, 1);
    let set = kernel.set(buffer, gpu.buffer(BUFFER_SIZE));
    (kernel, set)
}

/// Each frame uploads some pieces, and then has dispatches over all of the buffer.
fn upload_then_dispatch(
    mut pieces: Pieces,
    uploads: usize,
    spirv: &[u8],
    dispatches: usize,
) -> Ready {
    let (kernel, set) = over_all_of(pieces.gpu, pieces.buffer, spirv);
    each_frame(pieces.gpu, move |cb, _| {
        pieces.upload(cb, uploads, Use::COMPUTE);
        kernel.repeat(cb, set, dispatches);
    })
}

pub fn fresh_places(gpu: &'static Gpu, copies: usize) -> Ready {
    /// The longest storage buffer that every driver can bind, with places for two million copies.
    const BYTES: u64 = 128 << 20;
    let scene = Pieces::blank(gpu, gpu.buffer(BYTES), (BYTES / Pieces::STRIDE) as usize);
    upload_then_dispatch(scene, copies, STEP, copies / 5)
}

pub fn reads(gpu: &'static Gpu, count: usize) -> Ready {
    let (kernel, set) = over_all_of(gpu, Pieces::new(gpu, count).buffer, STEP);
    each_frame(gpu, move |cb, _| kernel.repeat(cb, set, count.div_ceil(500)))
}

/// A write joins the pieces, so each frame uploads all of them again.
pub fn updates(gpu: &'static Gpu, count: usize) -> Ready {
    let spirv = include_bytes!("../../shaders/update.comp.spv");
    upload_then_dispatch(Pieces::new(gpu, count), count, spirv, count / 50)
}

pub fn atomics(gpu: &'static Gpu, count: usize) -> Ready {
    let (spirv, few) = (include_bytes!("../../shaders/atomic.comp.spv"), count.div_ceil(500));
    upload_then_dispatch(Pieces::new(gpu, count), few, spirv, few)
}

pub fn patches(gpu: &'static Gpu, count: usize) -> Ready {
    let mut pieces = Pieces::new(gpu, count);
    let (kernel, set) = over_all_of(gpu, pieces.buffer, STEP);
    each_frame(gpu, move |cb, _| {
        for _ in 0..count.div_ceil(500) {
            pieces.upload(cb, 1, Use::COMPUTE);
            kernel.repeat(cb, set, 1);
        }
    })
}

pub fn buffer_barriers(gpu: &'static Gpu, count: usize) -> Ready {
    let (mut pieces, results) = (Pieces::new(gpu, count), gpu.buffer(BUFFER_SIZE));
    let kernel = Kernel::new(gpu, 1);
    let set = kernel.set(pieces.buffer, results);
    let (either, few) = (Use::COMPUTE.or(Use::TRANSFER), count.div_ceil(500));
    each_frame(gpu, move |cb, _| {
        gpu.buffer_barrier(cb, pieces.buffer, either, Use::TRANSFER);
        pieces.copy(cb, few);
        gpu.buffer_barrier(cb, pieces.buffer, Use::TRANSFER, Use::COMPUTE);
        kernel.pipeline.bind(gpu, cb);
        for _ in 0..few {
            kernel.dispatch(cb, set);
            gpu.buffer_barrier(cb, pieces.buffer, either, Use::COMPUTE);
            gpu.buffer_barrier(cb, results, Use::COMPUTE, Use::COMPUTE);
        }
    })
}

pub fn address_reads(gpu: &'static Gpu, count: usize) -> Ready {
    through_addresses(gpu, count, include_bytes!("../../shaders/address_read.comp.spv"))
}

pub fn address_writes(gpu: &'static Gpu, count: usize) -> Ready {
    through_addresses(gpu, count, include_bytes!("../../shaders/address_write.comp.spv"))
}

fn through_addresses(gpu: &'static Gpu, count: usize, spirv: &[u8]) -> Ready {
    let buffer = Pieces::new(gpu, count).buffer;
    let ((kernel, set), start) = (over_all_of(gpu, buffer, spirv), gpu.address(buffer));
    let mut addresses = (0..).map(move |step| start + Pieces::offset(scatter(step, count)));
    each_frame(gpu, move |cb, _| {
        kernel.pipeline.bind(gpu, cb);
        for address in addresses.by_ref().take(count / 100) {
            let (layout, stage) = (kernel.pipeline.layout, vk::ShaderStageFlags::COMPUTE);
            call!(gpu.cmd_push_constants(cb, layout, stage, 0, &address.to_ne_bytes()));
            kernel.dispatch(cb, set);
            gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
        }
    })
}

/// Gives what records a dispatch that reads `length` bytes at a dynamic offset, and its barrier.
fn window_reader(
    gpu: &'static Gpu,
    buffer: vk::Buffer,
    length: u64,
) -> impl Fn(vk::CommandBuffer, u64) {
    let bindings = [(Type::STORAGE_BUFFER_DYNAMIC, 1), (Type::STORAGE_BUFFER, 1)];
    let kernel = Kernel::of(gpu, STEP, bindings, 1);
    let results = Descriptor::Buffer(gpu.buffer(BUFFER_SIZE));
    let set = kernel.set_of([Descriptor::Range(buffer, 0, length), results]);
    move |cb, offset| {
        let (point, layout) = (vk::PipelineBindPoint::COMPUTE, kernel.pipeline.layout);
        kernel.pipeline.bind(gpu, cb);
        call!(gpu.cmd_bind_descriptor_sets(cb, point, layout, 0, &[set], &[offset as u32]));
        call!(gpu.cmd_dispatch(cb, 1, 1, 1));
        gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
    }
}

pub fn windows(gpu: &'static Gpu, count: usize) -> Ready {
    let (mut pieces, few) = (Pieces::new(gpu, count), count.div_ceil(500));
    let read = window_reader(gpu, pieces.buffer, Pieces::offset(count / 2));
    let mut offsets = (0..).map(move |step| Pieces::offset(scatter(step, count / 2)));
    each_frame(gpu, move |cb, _| {
        pieces.upload(cb, few, Use::COMPUTE);
        offsets.by_ref().take(few).for_each(|offset| read(cb, offset));
    })
}

/// The buffer is mapped, so that there is memory to watch.
pub fn small_submits(gpu: &'static Gpu, count: usize) -> Ready {
    let (buffer, _) = gpu.staging(Pieces::offset(count) + BUFFER_SIZE);
    let mut pieces = Pieces::blank(gpu, buffer, count).filled();
    let (read, mut submits) = (window_reader(gpu, buffer, BUFFER_SIZE), Frames::new(gpu));
    Ok(Box::new(move || {
        for _ in 0..count / 100 {
            submits.next(|cb, _| {
                let offset = pieces.next_offset();
                pieces.upload(cb, 1, Use::COMPUTE);
                read(cb, offset);
            });
        }
    }))
}

/// The graphics queue uploads and reads, and then the compute queue reads.
pub fn two_queues(gpu: &'static Gpu, count: usize) -> Ready {
    let (mut pieces, few) = (Pieces::new(gpu, count), count.div_ceil(500));
    let (kernel, set) = over_all_of(gpu, pieces.buffer, STEP);
    let pools = || [GRAPHICS, COMPUTE].map(|family| Commands::primary(gpu, family, 1));
    let mut slots: [_; IN_FLIGHT] = array::from_fn(|_| (pools(), 0));
    let mut relay = Relay::new(gpu);
    Ok(Box::new(move || {
        slots.rotate_left(1);
        let (pools, done_at) = &mut slots[0];
        relay.wait(*done_at);
        pools.iter().for_each(Commands::reset);
        let first = pools[0].record(0, |cb| {
            pieces.upload(cb, few, Use::COMPUTE);
            kernel.repeat(cb, set, few.div_ceil(2));
        });
        relay.submit(gpu.graphics, first);
        let second = pools[1].record(0, |cb| kernel.repeat(cb, set, few.div_ceil(2)));
        *done_at = relay.submit(gpu.compute, second);
    }))
}

/// One buffer holds all vertices, indices and indirect commands. Each pass has a hundred draws.
pub fn geometry(gpu: &'static Gpu, count: usize) -> Ready {
    const INDEX: u64 = size_of::<u16>() as u64;
    let (mut pieces, scene) = (Pieces::new(gpu, count), Scene::new(gpu, Scene::FEW));
    let (buffer, material) = (pieces.buffer, scene.material(scene.materials.pool(gpu, 1), 0));
    let mut offsets = (0..).map(move |step| Pieces::offset(scatter(step, count)));
    each_frame(gpu, move |cb, slot| {
        pieces.upload(cb, count / 100, Use::GEOMETRY);
        scene.move_camera(cb, slot);
        for _ in 0..count.div_ceil(1000) {
            gpu.transition(cb, scene.screen, Use::COLOR.discarded(), Use::COLOR);
            scene.pass(cb, scene.screen, WHOLE, INLINE, || {
                scene.bind(cb, WHOLE);
                scene.pipeline.bind_set(gpu, cb, 1, material);
                scene.push_constants(cb, 0);
                call!(gpu.cmd_bind_vertex_buffers(cb, 0, &[buffer], &[0]));
                call!(gpu.cmd_bind_index_buffer(cb, buffer, 0, vk::IndexType::UINT16));
                for offset in offsets.by_ref().take(50) {
                    let [indices, first] = [Pieces::LENGTH, offset].map(|it| (it / INDEX) as u32);
                    call!(gpu.cmd_draw_indexed(cb, indices, 1, first, 0, 0));
                    call!(gpu.cmd_draw_indexed_indirect(cb, buffer, offset, 1, 0));
                }
            });
        }
    })
}

pub fn moving_ring(gpu: &'static Gpu, copies: usize) -> Ready {
    const RING: u64 = 64 << 20;
    const COPY: u64 = 64;
    let ring = gpu.buffer(RING);
    let (kernel, set) = over_all_of(gpu, ring, STEP);
    let staging: [_; IN_FLIGHT] = array::from_fn(|_| gpu.staging(copies as u64 * COPY).0);
    let mut heads = (0..RING).step_by(COPY as usize).cycle();
    each_frame(gpu, move |cb, slot| {
        gpu.barrier(cb, Use::COMPUTE.or(Use::TRANSFER), Use::TRANSFER);
        for (copy, head) in (0..copies as u64).zip(heads.by_ref()) {
            gpu.copy(cb, (staging[slot], copy * COPY), (ring, head), COPY);
        }
        gpu.barrier(cb, Use::TRANSFER, Use::COMPUTE);
        kernel.repeat(cb, set, 1);
    })
}
