//! Resources that share memory.

use syncval_tests::*;

/// Room for any one resource here.
const SLOT: u64 = 1 << 16;

fn overwritten(name: &'static str, through: &'static str) -> Expect {
    Expect::error(WRITE_AFTER_WRITE).on(name).aliasing(through)
}

#[test]
fn buffers_meet_in_the_bytes_that_they_share() {
    pair(
        Expect::error(READ_AFTER_WRITE).on("high").aliasing("low").bytes(255..256),
        |gpu, mended| {
            let (cmd, memory) = (gpu.begin(), gpu.memory(SLOT));
            let [low, high] = [gpu.buffer_at("low", memory), gpu.buffer_at("high", memory.at(768))];
            cmd.fill(low);
            cmd.read(high.bytes(if mended { 256..512 } else { 255..512 }));
            cmd.run();
        },
    );
}

#[test]
fn a_barrier_on_either_buffer_must_span_the_overlap() {
    pair(overwritten("new", "old").bytes(128..256), |gpu, mended| {
        let (cmd, memory) = (gpu.begin(), gpu.memory(SLOT));
        let [old, new] = [gpu.buffer_at("old", memory), gpu.buffer_at("new", memory.at(768))];
        cmd.fill(old);
        cmd.buffer_barrier(
            if mended { new.bytes(0..256) } else { old.bytes(0..896) },
            CLEAR_WRITE,
            CLEAR_WRITE,
        );
        cmd.fill(new);
        cmd.run();
    });
}

#[test]
fn any_overlap_with_an_optimal_image_hits_all_of_it() {
    pair(overwritten("image", "buffer"), |gpu, mended| {
        let memory = gpu.memory(2 * SLOT);
        let image =
            gpu.image_at("image", ImageDesc { mips: 2, layers: 2, ..Default::default() }, memory);
        let (cmd, buffer) =
            (gpu.begin(), gpu.buffer_at("buffer", memory.at(if mended { SLOT } else { 0 })));
        cmd.fill(buffer.bytes(0..4));
        cmd.write_image(image.mip(1).layers(1..2).rect(7..8, 7..8));
        cmd.run();
    });
}

#[test]
fn a_buffer_over_an_optimal_image_needs_a_barrier() {
    pair(Expect::error(WRITE_AFTER_READ).on("buffer").aliasing("image"), |gpu, mended| {
        let memory = gpu.memory(SLOT);
        let (image, buffer) =
            (gpu.image_at("image", ImageDesc::default(), memory), gpu.buffer_at("buffer", memory));
        let cmd = gpu.begin();
        cmd.sample(image);
        if mended {
            cmd.barrier(COMPUTE_SAMPLE, CLEAR_WRITE);
        }
        cmd.fill(buffer);
        cmd.run();
    });
}

/// Where a row of a linear image starts.
fn row_offset(gpu: &Gpu, image: Image, row: u64) -> u64 {
    let first = vk::ImageSubresource::default().aspect_mask(image.range.aspect_mask);
    // SAFETY: the image is linear.
    let layout = unsafe { gpu.get_image_subresource_layout(image.raw, first) };
    layout.offset + row * layout.row_pitch
}

#[test]
fn a_buffer_meets_a_linear_image_texel_by_texel() {
    pair(Expect::error(READ_AFTER_WRITE).on("buffer").aliasing("image"), |gpu, mended| {
        let memory = gpu.memory(SLOT);
        let image = gpu.image_at("image", ImageDesc::default().linear(), memory);
        let (cmd, buffer, row) =
            (gpu.begin(), gpu.buffer_at("buffer", memory), row_offset(gpu, image, 3));
        cmd.write_image(image.rect(0..4, 2..6));
        cmd.read(buffer.bytes(row + if mended { 16 } else { 15 }..row + 64));
        cmd.run();
    });
}

#[test]
fn linear_images_meet_row_by_row() {
    pair(overwritten("lower", "upper"), |gpu, mended| {
        let (memory, desc) = (gpu.memory(SLOT), ImageDesc::default().linear());
        let upper = gpu.image_at("upper", desc, memory);
        let lower = gpu.image_at("lower", desc, memory.at(row_offset(gpu, upper, 8)));
        let cmd = gpu.begin();
        cmd.write_image(upper.rect(0..SIDE, 0..if mended { 8 } else { 9 }));
        cmd.write_image(lower);
        cmd.run();
    });
}

#[test]
fn images_of_either_tiling_alias_in_any_mix() {
    let (optimal, linear) = (ImageDesc::default(), ImageDesc::default().linear());
    for descs in [[optimal, optimal], [optimal, linear], [linear, optimal]] {
        pair(overwritten("second", "first"), |gpu, mended| {
            let memory = gpu.memory(2 * SLOT);
            let first = gpu.image_at("first", descs[0], memory);
            let second = gpu.image_at("second", descs[1], memory.at(if mended { SLOT } else { 0 }));
            let cmd = gpu.begin();
            cmd.write_image(first.rect(0..1, 0..1));
            cmd.write_image(second.rect(8..9, 8..9));
            cmd.run();
        });
    }
}

#[test]
fn identical_alias_images_share_their_subresources() {
    let desc = ImageDesc { layers: 2, flags: vk::ImageCreateFlags::ALIAS, ..Default::default() };
    pair(
        Expect::error(READ_AFTER_WRITE).on("twin").aliasing("image").subresources(0..1, 1..2),
        |gpu, mended| {
            let memory = gpu.memory(SLOT);
            let [image, twin] = ["image", "twin"].map(|name| gpu.image_at(name, desc, memory));
            let cmd = gpu.begin();
            cmd.clear(image.layers(1..2));
            cmd.read_image(if mended { twin.layers(0..1) } else { twin });
            cmd.run();
        },
    );
}

#[test]
fn extended_flags_take_the_place_of_an_images_own() {
    let desc = ImageDesc { layers: 2, ..Default::default() };
    Setup::default().stand_in().pair(Expect::error(READ_AFTER_WRITE).on("twin"), |gpu, mended| {
        let alias = vk::ImageCreateFlags::ALIAS;
        let flags2 = Newer::new(1_000_668_001, if mended { u64::from(alias.as_raw()) } else { 0 });
        let info = vk::ImageCreateInfo { p_next: flags2.as_ptr(), ..Default::default() }
            .flags(if mended { Default::default() } else { alias })
            .image_type(vk::ImageType::TYPE_2D)
            .format(desc.format)
            .extent(vk::Extent3D { width: SIDE, height: SIDE, depth: 1 })
            .mip_levels(1)
            .array_layers(desc.layers)
            .samples(desc.samples)
            .usage(vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST);
        let memory = gpu.memory(SLOT);
        let [image, twin] = ["image", "twin"].map(|name| {
            // SAFETY: the create info points at live data.
            let raw = gpu.own(unsafe { gpu.create_image(&info, None) }.unwrap());
            gpu.bind_image(Image::new(gpu.name(raw, name), desc), memory)
        });
        let cmd = gpu.begin();
        cmd.clear(image.layers(1..2));
        cmd.read_image(twin.layers(0..1));
        cmd.run();
    });
}

#[test]
fn a_barrier_on_one_alias_image_covers_its_twin() {
    let desc = ImageDesc { flags: vk::ImageCreateFlags::ALIAS, ..Default::default() };
    pair(Expect::error(READ_AFTER_WRITE).on("twin"), |gpu, mended| {
        let memory = gpu.memory(SLOT);
        let [image, twin] = ["image", "twin"].map(|name| gpu.image_at(name, desc, memory));
        let cmd = gpu.begin();
        cmd.clear(image);
        if mended {
            cmd.image_barrier(twin, CLEAR_WRITE, COPY_READ);
        }
        cmd.read_image(twin);
        cmd.run();
    });
}

/// Two render targets that a frame graph has put in the same memory.
fn transient_targets(gpu: &Gpu) -> [Image; 2] {
    let (memory, desc) = (gpu.memory(SLOT), ImageDesc::default().layout(Layout::UNDEFINED));
    ["bloom", "fog"].map(|name| gpu.image_at(name, desc, memory))
}

#[test]
fn a_transient_target_waits_for_the_readers_of_the_last_one() {
    pair(Expect::error(WRITE_AFTER_READ).on("fog").aliasing("bloom").count(2), |gpu, mended| {
        let ([bloom, fog], cmd) = (transient_targets(gpu), gpu.begin());
        for _frame in 0..2 {
            for (target, waits) in [(bloom, true), (fog, mended)] {
                cmd.discard(
                    target,
                    if waits { COMPUTE_SAMPLE.execution() } else { NOTHING },
                    COLOR_WRITE,
                );
                cmd.empty_pass(&[target.cleared()]);
                cmd.image_barrier(target, COLOR_WRITE, COMPUTE_SAMPLE);
                cmd.sample(target);
            }
        }
        cmd.run();
    });
}

#[test]
fn a_transient_target_needs_the_writes_of_the_last_one_to_be_available() {
    pair(overwritten("fog", "bloom"), |gpu, mended| {
        let ([bloom, fog], cmd) = (transient_targets(gpu), gpu.begin());
        cmd.discard(bloom, NOTHING, COLOR_WRITE);
        cmd.empty_pass(&[bloom.cleared()]);
        cmd.discard(fog, if mended { COLOR_WRITE } else { COLOR_WRITE.execution() }, COLOR_WRITE);
        cmd.empty_pass(&[fog.cleared()]);
        cmd.run();
    });
}

#[test]
fn memory_that_an_allocator_hands_out_again() {
    pair(overwritten("new", "old"), |gpu, mended| {
        let (first, old) = (gpu.begin(), gpu.allocated_buffer("old"));
        first.fill(old);
        let fence = first.submit();
        if mended {
            gpu.wait(fence);
            gpu.destroy(old.raw);
        }
        gpu.deallocate(old.place);
        let (second, new) = (gpu.begin(), gpu.allocated_buffer("new"));
        assert_eq!(new.place, old.place);
        second.fill(new);
        second.run();
    });
}

#[test]
fn a_destroyed_image_leaves_nothing_to_race_with_once_it_is_finished() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("new"), |gpu, mended| {
        let (memory, desc) = (gpu.memory(SLOT), ImageDesc::default().layout(Layout::UNDEFINED));
        let (old, first, second) =
            (gpu.image_at("old", ImageDesc::default(), memory), gpu.begin(), gpu.begin());
        first.clear(old);
        let fence = first.submit();
        if mended {
            gpu.wait(fence);
            gpu.destroy(old.raw);
        }
        second.discard(gpu.image_at("new", desc, memory), NOTHING, NOTHING);
        second.run();
    });
}

#[test]
fn a_buffer_and_an_image_take_turns_in_the_same_memory() {
    pair(Expect::error(WRITE_AFTER_READ).on("image").aliasing("buffer").count(3), |gpu, mended| {
        let (memory, desc) = (gpu.memory(SLOT), ImageDesc::default().layout(Layout::UNDEFINED));
        let (image, buffer) =
            (gpu.image_at("image", desc, memory), gpu.buffer_at("buffer", memory));
        for _frame in 0..3 {
            let cmd = gpu.begin();
            cmd.barrier(COMPUTE_SAMPLE.execution(), CLEAR_WRITE.execution());
            cmd.fill(buffer);
            cmd.buffer_barrier(buffer, CLEAR_WRITE, COPY_READ);
            cmd.read(buffer);
            cmd.discard(image, if mended { COPY_READ.execution() } else { NOTHING }, COLOR_WRITE);
            cmd.empty_pass(&[image.cleared()]);
            cmd.image_barrier(image, COLOR_WRITE, COMPUTE_SAMPLE);
            cmd.sample(image);
            cmd.submit();
        }
    });
}
