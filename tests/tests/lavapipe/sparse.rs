//! Sparse binds, their semaphores and fences, and accesses through them.

use syncval_tests::*;

const PAGE: u64 = 1 << 16;

/// The test layer offers sparse binding on every lavapipe.
fn sparse() -> Setup {
    Setup::default().many_queues()
}

fn sparse_buffer(gpu: &Gpu, name: &str) -> Buffer {
    use vk::BufferCreateFlags as Flags;
    let flags = Flags::SPARSE_BINDING | Flags::SPARSE_RESIDENCY | Flags::SPARSE_ALIASED;
    gpu.unbound_buffer(name, BufferDesc { size: 2 * PAGE, flags, ..Default::default() })
}

fn page(buffer: Buffer, index: u64) -> Buffer {
    buffer.bytes(index * PAGE..(index + 1) * PAGE)
}

fn memory_bind(offset: u64, size: u64, place: Place) -> [vk::SparseMemoryBind; 1] {
    let bind = vk::SparseMemoryBind::default().resource_offset(offset).size(size);
    [bind.memory(place.memory).memory_offset(place.offset)]
}

fn submit_bind(gpu: &Gpu, info: vk::BindSparseInfo<'_>) -> vk::Fence {
    let fence = gpu.fence();
    // SAFETY: the binds are of whole pages, within their resources and allocations.
    unsafe { gpu.queue_bind_sparse(gpu.queue.raw, &[info], fence) }.unwrap();
    fence
}

/// Binds the pages to `place`, between these semaphores. Gives the bind's fence.
fn bind(
    gpu: &Gpu,
    pages: Buffer,
    place: Place,
    waits: &[vk::Semaphore],
    signals: &[vk::Semaphore],
) -> vk::Fence {
    let binds = memory_bind(pages.offset, pages.size, place);
    let buffers = [vk::SparseBufferMemoryBindInfo::default().buffer(pages.raw).binds(&binds)];
    let info = vk::BindSparseInfo::default().buffer_binds(&buffers);
    submit_bind(gpu, info.wait_semaphores(waits).signal_semaphores(signals))
}

fn bind_now(gpu: &Gpu, pages: Buffer, place: Place) {
    gpu.wait(bind(gpu, pages, place, &[], &[]));
}

fn unbound_yet(name: &'static str) -> Expect {
    Expect::error(READ_RACING_WRITE).on(name).after("vkQueueBindSparse")
}

#[test]
fn a_use_waits_for_the_semaphore_of_its_bind_even_on_the_same_queue() {
    let real = Setup::default()
        .require("sparseResidencyAliased", |f| &mut f.core.sparse_residency_aliased);
    // The broken program could crash a real driver, so only the mended one runs there.
    let program = |gpu: &Gpu, mended| {
        let (cmd, buffer, bound) =
            (gpu.begin(), sparse_buffer(gpu, "sparse"), gpu.semaphore("bound"));
        bind(gpu, buffer, gpu.memory(2 * PAGE), &[], &[bound]);
        cmd.read(buffer);
        if mended { cmd.batch().wait(bound, Stage::COPY) } else { cmd.batch() }.submit();
    };
    sparse().pair(unbound_yet("sparse"), program);
    real.clean(|gpu| program(gpu, true));
}

#[test]
fn the_fence_of_a_bind_covers_it() {
    sparse().pair(unbound_yet("sparse"), |gpu, mended| {
        let (cmd, buffer) = (gpu.begin(), sparse_buffer(gpu, "sparse"));
        let fence = bind(gpu, buffer, gpu.memory(2 * PAGE), &[], &[]);
        if mended {
            gpu.wait(fence);
        }
        cmd.read(buffer);
        cmd.run();
    });
}

#[test]
fn the_fence_of_no_binds_covers_no_earlier_one() {
    sparse().pair(unbound_yet("sparse"), |gpu, mended| {
        let (cmd, buffer, empty) = (gpu.begin(), sparse_buffer(gpu, "sparse"), gpu.fence());
        let bound = bind(gpu, buffer, gpu.memory(2 * PAGE), &[], &[]);
        // SAFETY: the fence is unsignalled.
        unsafe { gpu.queue_bind_sparse(gpu.queue.raw, &[], empty) }.unwrap();
        gpu.wait(if mended { bound } else { empty });
        cmd.read(buffer);
        cmd.run();
    });
}

#[test]
fn a_bind_waits_for_the_last_use_of_its_pages() {
    let race = Expect::error(WRITE_RACING_READ).on("sparse").role(Role::SparseBind(0));
    sparse().pair(race, |gpu, mended| {
        let (cmd, buffer, used) =
            (gpu.begin(), sparse_buffer(gpu, "sparse"), [gpu.semaphore("used")]);
        bind_now(gpu, buffer, gpu.memory(2 * PAGE));
        cmd.read(buffer);
        cmd.batch().signal(used[0], Stage::ALL_COMMANDS).submit();
        bind(gpu, page(buffer, 0), gpu.memory(PAGE), if mended { &used } else { &[] }, &[]);
    });
}

#[test]
fn a_bind_leaves_other_pages_alone() {
    sparse().pair(unbound_yet("sparse"), |gpu, mended| {
        let (cmd, buffer) = (gpu.begin(), sparse_buffer(gpu, "sparse"));
        bind_now(gpu, page(buffer, 0), gpu.memory(PAGE));
        bind(gpu, page(buffer, 1), gpu.memory(PAGE), &[], &[]);
        cmd.read(page(buffer, u64::from(!mended)));
        cmd.run();
    });
}

#[test]
fn two_batches_of_binds_are_unordered() {
    sparse().pair(
        Expect::error(WRITE_RACING_WRITE).on("sparse").by("vkQueueBindSparse"),
        |gpu, mended| {
            let (buffer, bound) = (sparse_buffer(gpu, "sparse"), [gpu.semaphore("bound")]);
            bind(gpu, page(buffer, 0), gpu.memory(PAGE), &[], &bound);
            bind(gpu, page(buffer, 0), gpu.memory(PAGE), if mended { &bound } else { &[] }, &[]);
        },
    );
}

#[test]
fn an_access_reaches_the_memory_that_its_page_is_bound_to() {
    sparse().pair(
        Expect::error(READ_AFTER_WRITE).on("plain").aliasing("sparse").bytes(0..SIZE),
        |gpu, mended| {
            let (cmd, buffer, memory) =
                (gpu.begin(), sparse_buffer(gpu, "sparse"), gpu.memory(2 * PAGE));
            bind_now(gpu, page(buffer, 0), memory.at(PAGE));
            bind_now(gpu, page(buffer, 1), memory);
            cmd.fill(page(buffer, u64::from(!mended)));
            cmd.read(gpu.buffer_at("plain", memory));
            cmd.run();
        },
    );
}

#[test]
fn two_sparse_buffers_share_a_page_until_one_is_bound_elsewhere() {
    sparse().pair(
        Expect::error(WRITE_AFTER_WRITE).on("second").aliasing("first"),
        |gpu, mended| {
            let (cmd, memory) = (gpu.begin(), gpu.memory(2 * PAGE));
            let pages =
                [page(sparse_buffer(gpu, "first"), 0), page(sparse_buffer(gpu, "second"), 1)];
            pages.into_iter().for_each(|page| bind_now(gpu, page, memory));
            if mended {
                bind_now(gpu, pages[1], memory.at(PAGE));
            }
            pages.into_iter().for_each(|page| cmd.fill(page));
            cmd.run();
        },
    );
}

/// Makes a sparse image and binds all of it. Gives the bind's fence too.
fn bind_new_image(gpu: &Gpu, signals: &[vk::Semaphore]) -> (Image, vk::Fence) {
    let desc = ImageDesc { flags: vk::ImageCreateFlags::SPARSE_BINDING, ..Default::default() };
    let image = gpu.unbound_image("image", desc);
    let size = gpu.requirements(image).size;
    let binds = memory_bind(0, size, gpu.memory(size));
    let images = [vk::SparseImageOpaqueMemoryBindInfo::default().image(image.raw).binds(&binds)];
    let info = vk::BindSparseInfo::default().image_opaque_binds(&images).signal_semaphores(signals);
    (image, submit_bind(gpu, info))
}

#[test]
fn the_first_transition_of_a_sparse_image_waits_for_its_bind() {
    sparse().pair(unbound_yet("image"), |gpu, mended| {
        let (cmd, (image, fence)) = (gpu.begin(), bind_new_image(gpu, &[]));
        if mended {
            gpu.wait(fence);
        }
        cmd.discard(image, NOTHING, NOTHING);
        cmd.run();
    });
}

#[test]
fn a_sparse_image_is_checked_like_any_other() {
    sparse().pair(Expect::error(READ_AFTER_WRITE).on("image"), |gpu, mended| {
        let (cmd, (image, fence)) = (gpu.begin(), bind_new_image(gpu, &[]));
        gpu.wait(fence);
        cmd.discard(image, NOTHING, if mended { COPY_READ } else { NOTHING });
        cmd.read_image(image);
        cmd.run();
    });
}

#[test]
fn a_transition_chains_from_the_semaphore_of_its_bind() {
    sparse().pair(
        Expect::error(READ_AFTER_WRITE).on("image").after("vkQueueBindSparse"),
        |gpu, mended| {
            let (cmd, bound) = (gpu.begin(), gpu.semaphore("bound"));
            let (image, _) = bind_new_image(gpu, &[bound]);
            cmd.discard(image, if mended { COPY_WRITE.execution() } else { NOTHING }, COPY_WRITE);
            cmd.batch().wait(bound, Stage::COPY).submit();
        },
    );
}

#[test]
fn an_idle_queue_has_finished_its_binds() {
    sparse().pair(unbound_yet("sparse"), |gpu, mended| {
        let (cmd, buffer) = (gpu.begin(), sparse_buffer(gpu, "sparse"));
        bind(gpu, buffer, gpu.memory(2 * PAGE), &[], &[]);
        let queue = if mended { gpu.queue } else { gpu.second_queue() };
        // SAFETY: no other thread is using the queue.
        unsafe { gpu.queue_wait_idle(queue.raw) }.unwrap();
        cmd.read(buffer);
        cmd.run();
    });
}

#[test]
fn a_bind_signals_a_timeline() {
    sparse().pair(unbound_yet("sparse"), |gpu, mended| {
        let (cmd, buffer, timeline) =
            (gpu.begin(), sparse_buffer(gpu, "sparse"), [gpu.timeline("binds")]);
        for index in 0..2 {
            let (binds, value) = (memory_bind(index * PAGE, PAGE, gpu.memory(PAGE)), [index + 1]);
            let buffers =
                [vk::SparseBufferMemoryBindInfo::default().buffer(buffer.raw).binds(&binds)];
            let mut values =
                vk::TimelineSemaphoreSubmitInfo::default().signal_semaphore_values(&value);
            let info =
                vk::BindSparseInfo::default().buffer_binds(&buffers).signal_semaphores(&timeline);
            submit_bind(gpu, info.push_next(&mut values));
        }
        cmd.read(page(buffer, 1));
        cmd.batch().wait_value(timeline[0], if mended { 2 } else { 1 }, Stage::COPY).submit();
    });
}

#[test]
fn the_memory_under_a_page_is_freed_only_after_its_last_use() {
    sparse().pair(Expect::error(DESTROYED_IN_USE).by("vkFreeMemory"), |gpu, mended| {
        let (cmd, buffer, memory) = (gpu.begin(), sparse_buffer(gpu, "sparse"), gpu.memory(PAGE));
        bind_now(gpu, page(buffer, 0), memory);
        cmd.read(buffer);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.destroy(memory.memory);
    });
}
