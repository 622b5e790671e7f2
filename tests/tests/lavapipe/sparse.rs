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

#[test]
fn a_sparse_image_waits_for_its_bind_and_is_checked_like_any_other() {
    let expected = [
        unbound_yet("image"),
        Expect::error(READ_AFTER_WRITE).on("image").by("vkCmdCopyImageToBuffer"),
    ];
    for (fault, expected) in expected.into_iter().enumerate() {
        sparse().pair(expected, |gpu, mended| {
            let desc =
                ImageDesc { flags: vk::ImageCreateFlags::SPARSE_BINDING, ..Default::default() };
            let (cmd, image) = (gpu.begin(), gpu.unbound_image("image", desc));
            let size = gpu.requirements(image).size;
            let binds = memory_bind(0, size, gpu.memory(size));
            let images =
                [vk::SparseImageOpaqueMemoryBindInfo::default().image(image.raw).binds(&binds)];
            let fence = submit_bind(gpu, vk::BindSparseInfo::default().image_opaque_binds(&images));
            if mended || fault == 1 {
                gpu.wait(fence);
            }
            cmd.discard(image, NOTHING, if mended { COPY_READ } else { NOTHING });
            if fault == 1 {
                cmd.read_image(image);
            }
            cmd.run();
        });
    }
}
