//! The host's reads and writes: declared ones, flushes, invalidates and host image copies.

use std::ops::Range;

use ash::ext::host_image_copy;
use syncval_tests::*;

fn mapped_range(buffer: Buffer, bytes: Range<u64>) -> [vk::MappedMemoryRange<'static>; 1] {
    let range = vk::MappedMemoryRange::default().memory(buffer.place.memory);
    [range.offset(bytes.start).size(bytes.end - bytes.start)]
}

fn flush(gpu: &Gpu, buffer: Buffer, bytes: Range<u64>) {
    gpu.map(buffer.place.memory);
    // SAFETY: the range is mapped and aligned.
    unsafe { gpu.flush_mapped_memory_ranges(&mapped_range(buffer, bytes)) }.unwrap();
}

fn invalidate(gpu: &Gpu, buffer: Buffer, bytes: Range<u64>) {
    gpu.map(buffer.place.memory);
    // SAFETY: the range is mapped and aligned.
    unsafe { gpu.invalidate_mapped_memory_ranges(&mapped_range(buffer, bytes)) }.unwrap();
}

/// The two ways in which the checker learns that the host touches a whole buffer.
type Ways = [fn(&Gpu, Buffer); 2];
const READS: Ways =
    [|gpu, it| gpu.host_read(it.place.memory, 0, SIZE), |gpu, it| invalidate(gpu, it, 0..SIZE)];
const WRITES: Ways =
    [|gpu, it| gpu.host_write(it.place.memory, 0, SIZE), |gpu, it| flush(gpu, it, 0..SIZE)];

fn stale_results() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("results").scope(HOST_READ)
}

#[test]
fn a_fence_alone_does_not_let_the_host_read() {
    for read in READS {
        pair(stale_results(), |gpu, mended| {
            let (cmd, results) = (gpu.begin(), gpu.buffer("results"));
            cmd.store(results);
            cmd.barrier(COMPUTE_WRITE, if mended { HOST_READ } else { EVERYTHING });
            cmd.run();
            read(gpu, results);
        });
    }
}

#[test]
fn a_barrier_alone_does_not_let_the_host_read() {
    for read in READS {
        pair(stale_results(), |gpu, mended| {
            let (cmd, results) = (gpu.begin(), gpu.buffer("results"));
            cmd.store(results);
            cmd.buffer_barrier(results, COMPUTE_WRITE, HOST_READ);
            let fence = cmd.submit();
            if mended {
                gpu.wait(fence);
            }
            read(gpu, results);
        });
    }
}

#[test]
fn the_host_must_wait_for_the_submit_that_holds_the_barrier() {
    pair(stale_results(), |gpu, mended| {
        let (work, publish, results) = (gpu.begin(), gpu.begin(), gpu.buffer("results"));
        work.fill(results);
        publish.barrier(CLEAR_WRITE, HOST_READ);
        let fences = [work.submit(), publish.submit()];
        gpu.wait(fences[usize::from(mended)]);
        gpu.host_read(results.place.memory, 0, vk::WHOLE_SIZE);
    });
}

#[test]
fn a_barrier_after_a_host_wait_still_publishes_the_write() {
    pair(stale_results(), |gpu, mended| {
        let (work, publish, results) = (gpu.begin(), gpu.begin(), gpu.buffer("results"));
        work.fill(results);
        work.run();
        gpu.idle();
        if mended {
            publish.buffer_barrier(results, CLEAR_WRITE, HOST_READ);
        }
        publish.run();
        gpu.host_read(results.place.memory, 0, SIZE);
    });
}

#[test]
fn the_host_writes_only_once_the_device_has_finished() {
    for id in [WRITE_AFTER_READ, WRITE_AFTER_WRITE] {
        for write in WRITES {
            pair(Expect::error(id).on("staging").scope(HOST_WRITE), |gpu, mended| {
                let (cmd, staging) = (gpu.begin(), gpu.buffer("staging"));
                if id == WRITE_AFTER_READ {
                    cmd.read(staging)
                } else {
                    cmd.fill(staging)
                }
                let fence = cmd.submit();
                if mended {
                    gpu.wait(fence);
                }
                write(gpu, staging);
            });
        }
    }
}

#[test]
fn a_submit_publishes_the_hosts_earlier_writes() {
    pair(Expect::error(WRITE_AFTER_READ).on("staging"), |gpu, mended| {
        let (cmd, staging) = (gpu.begin(), gpu.buffer("staging"));
        cmd.read(staging);
        gpu.host_write(staging.place.memory, 0, SIZE);
        cmd.submit();
        if !mended {
            gpu.host_write(staging.place.memory, 0, SIZE);
        }
    });
}

#[test]
fn the_host_may_read_what_the_device_is_reading() {
    pair(stale_results(), |gpu, mended| {
        let (cmd, [input, results]) = (gpu.begin(), gpu.buffers(["input", "results"]));
        cmd.copy(input, results);
        cmd.submit();
        gpu.host_read(if mended { input } else { results }.place.memory, 0, SIZE);
    });
}

#[test]
fn a_declared_access_is_exact_and_counts_from_the_allocation() {
    pair(Expect::error(WRITE_AFTER_READ).on("ring").bytes(99..100), |gpu, mended| {
        let (cmd, ring) = (gpu.begin(), gpu.buffer_at("ring", gpu.memory(2 * SIZE).at(512)));
        cmd.read(ring.bytes(0..100));
        cmd.submit();
        gpu.host_write(ring.place.memory, 512 + if mended { 100 } else { 99 }, 300);
    });
}

#[test]
fn a_flush_that_also_covers_free_bytes_is_a_warning() {
    pair(Expect::warning(WRITE_AFTER_READ, Doubt::WideHostRange).on("ring"), |gpu, mended| {
        let (cmd, ring) = (gpu.begin(), gpu.buffer("ring"));
        cmd.read(ring.bytes(0..512));
        cmd.submit();
        flush(gpu, ring, if mended { 512..SIZE } else { 0..SIZE });
    });
}

#[test]
fn an_invalidate_that_also_covers_finished_results_is_a_warning() {
    pair(Expect::warning(READ_AFTER_WRITE, Doubt::WideHostRange).on("results"), |gpu, mended| {
        let results = gpu.buffer("results");
        let [finished, _running] = [0..512, 512..SIZE].map(|half| {
            let cmd = gpu.begin();
            cmd.fill(results.bytes(half));
            cmd.barrier(CLEAR_WRITE, HOST_READ);
            cmd.submit()
        });
        gpu.wait(finished);
        invalidate(gpu, results, if mended { 0..512 } else { 0..SIZE });
    });
}

#[test]
fn the_host_reads_a_linear_image_by_its_rows() {
    pair(Expect::error(READ_AFTER_WRITE).on("screenshot").scope(HOST_READ), |gpu, mended| {
        let (screenshot, cmd) =
            (gpu.image_with("screenshot", ImageDesc::default().linear()), gpu.begin());
        cmd.clear(screenshot);
        cmd.image_barrier(screenshot, CLEAR_WRITE, HOST_READ);
        cmd.barrier(CLEAR_WRITE, COPY_WRITE);
        cmd.write_image(screenshot.rect(0..SIDE, 1..SIDE));
        cmd.run();
        gpu.host_read(screenshot.place.memory, 0, if mended { 4 * u64::from(SIDE) } else { SIZE });
    });
}

/// Runs a pair that has the loader of host image copies, and two images that allow them.
#[track_caller]
fn host_copy_pair(
    expected: Expect,
    program: impl Fn(&Gpu, &host_image_copy::Device, [Image; 2], bool),
) {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceHostImageCopyFeaturesEXT>(host_image_copy::NAME);
    setup.pair(expected, |gpu, mended| {
        let desc =
            ImageDesc { usage: vk::ImageUsageFlags::HOST_TRANSFER_EXT, ..Default::default() };
        let images = ["image", "other"].map(|name| gpu.image_with(name, desc));
        let cmd = gpu.begin();
        cmd.barrier(EVERYTHING, HOST_READ);
        cmd.run();
        program(gpu, &host_image_copy::Device::new(gpu.instance(), gpu), images, mended);
    });
}

#[test]
fn a_host_copy_to_an_image_writes_its_rectangle() {
    host_copy_pair(
        Expect::error(WRITE_AFTER_READ).on("image").area(rect(7..8, 0..4)),
        |gpu, host, [image, _], mended| {
            let cmd = gpu.begin();
            cmd.read_image(image.rect(0..8, 0..SIDE));
            cmd.submit();
            let (part, texels) =
                (image.rect(if mended { 8..12 } else { 7..11 }, 0..4), [0_u32; 16]);
            let region = vk::MemoryToImageCopyEXT::default().host_pointer(texels.as_ptr().cast());
            let regions = [region
                .image_subresource(part.subresource())
                .image_offset(part.offset)
                .image_extent(part.extent)];
            let info = vk::CopyMemoryToImageInfoEXT::default()
                .dst_image(image.raw)
                .dst_image_layout(image.layout);
            // SAFETY: the texels fill the region.
            unsafe { host.copy_memory_to_image(&info.regions(&regions)) }.unwrap();
        },
    );
}

#[test]
fn a_host_copy_from_an_image_needs_a_barrier_to_the_host() {
    host_copy_pair(
        Expect::error(READ_AFTER_WRITE).on("image").scope(HOST_READ),
        |gpu, host, [image, _], mended| {
            let cmd = gpu.begin();
            cmd.clear(image);
            if mended {
                cmd.image_barrier(image, CLEAR_WRITE, HOST_READ);
            }
            cmd.run();
            let mut texels = [0_u8; SIZE as usize];
            let region =
                vk::ImageToMemoryCopyEXT::default().host_pointer(texels.as_mut_ptr().cast());
            let regions =
                [region.image_subresource(image.subresource()).image_extent(image.extent)];
            let info = vk::CopyImageToMemoryInfoEXT::default()
                .src_image(image.raw)
                .src_image_layout(image.layout);
            // SAFETY: there is room for the region.
            unsafe { host.copy_image_to_memory(&info.regions(&regions)) }.unwrap();
        },
    );
}

#[test]
fn a_host_copy_between_images_reads_one_and_writes_the_other() {
    host_copy_pair(
        Expect::error(WRITE_AFTER_READ).on("image"),
        |gpu, host, [image, other], mended| {
            let cmd = gpu.begin();
            cmd.read_image(image);
            cmd.submit();
            let [src, dst] = if mended { [image, other] } else { [other, image] };
            let region = vk::ImageCopy2::default().src_subresource(src.subresource());
            let regions = [region.dst_subresource(dst.subresource()).extent(src.extent)];
            let info = vk::CopyImageToImageInfoEXT::default().src_image(src.raw).dst_image(dst.raw);
            let info = info.src_image_layout(src.layout).dst_image_layout(dst.layout);
            // SAFETY: the images are alike.
            unsafe { host.copy_image_to_image(&info.regions(&regions)) }.unwrap();
        },
    );
}

#[test]
fn a_host_transition_is_a_write() {
    host_copy_pair(Expect::error(WRITE_AFTER_READ).on("image"), |gpu, host, [image, _], mended| {
        let cmd = gpu.begin();
        cmd.read_image(image);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        let info = vk::HostImageLayoutTransitionInfoEXT::default()
            .image(image.raw)
            .subresource_range(image.range);
        // SAFETY: any image may leave the undefined layout.
        unsafe { host.transition_image_layout(&[info.new_layout(Layout::GENERAL)]) }.unwrap();
    });
}

#[test]
fn a_flush_of_the_whole_size_ends_with_the_mapping() {
    pair(Expect::warning(WRITE_AFTER_READ, Doubt::WideHostRange).on("ring"), |gpu, mended| {
        let (cmd, ring) = (gpu.begin(), gpu.buffer("ring"));
        cmd.read(ring.bytes(512..SIZE));
        cmd.submit();
        let (memory, mapped) = (ring.place.memory, if mended { 512 } else { SIZE });
        // SAFETY: the range is mapped and aligned.
        unsafe {
            gpu.map_memory(memory, 0, mapped, Default::default()).unwrap();
            gpu.flush_mapped_memory_ranges(&[vk::MappedMemoryRange::default()
                .memory(memory)
                .size(vk::WHOLE_SIZE)])
                .unwrap();
        }
    });
}

#[test]
fn a_write_stays_hidden_from_the_host_however_long_ago_it_ran() {
    pair(stale_results(), |gpu, mended| {
        let (cmd, [results, other]) = (gpu.begin(), gpu.buffers(["results", "other"]));
        cmd.fill(results);
        cmd.buffer_barrier(if mended { results } else { other }, CLEAR_WRITE, HOST_READ);
        cmd.run();
        for _ in 0..100 {
            let cmd = gpu.begin();
            (0..SIZE / 4).for_each(|word| cmd.fill(other.bytes(4 * word..4 * word + 4)));
            cmd.run();
        }
        gpu.host_read(results.place.memory, 0, SIZE);
    });
}
