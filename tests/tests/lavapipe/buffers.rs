//! Buffers are tracked to the byte, however they are bound.

use syncval_tests::*;

#[test]
fn one_shared_byte_is_a_race() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(100..101), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data.bytes(3..101));
        cmd.write(data.bytes(if mended { 101..200 } else { 100..200 }));
        cmd.run();
    });
}

#[test]
fn a_read_after_a_write_needs_a_memory_dependency() {
    let race = Expect::error(READ_AFTER_WRITE).on("data").bytes(64..128);
    pair(race.by("vkCmdCopyBuffer").after("vkCmdFillBuffer"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data.bytes(0..128));
        cmd.barrier(if mended { CLEAR_WRITE } else { CLEAR_WRITE.execution() }, COPY_READ);
        cmd.read(data.bytes(64..256));
        cmd.run();
    });
}

#[test]
fn a_write_after_a_read_needs_only_an_execution_dependency() {
    pair(Expect::error(WRITE_AFTER_READ).on("data").prior_scope(COPY_READ), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.read(data);
        if mended {
            cmd.barrier(COPY_READ.execution(), CLEAR_WRITE.execution());
        }
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn a_write_waits_for_the_reads_of_every_stage() {
    pair(Expect::error(WRITE_AFTER_READ).on("data").after("vkCmdDispatch"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.load(data);
        cmd.read(data);
        cmd.barrier(if mended { COPY_READ | COMPUTE_READ } else { COPY_READ }, CLEAR_WRITE);
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn a_copy_within_one_buffer_does_not_race_with_itself() {
    pair(Expect::error(READ_AFTER_WRITE).on("data").bytes(256..512), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.copy(data.bytes(0..256), data.bytes(256..512));
        cmd.copy(data.bytes(if mended { 0..256 } else { 256..512 }), data.bytes(512..768));
        cmd.run();
    });
}

#[test]
fn neighbours_in_one_allocation_are_apart() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("second").bytes(0..SIZE), |gpu, mended| {
        let (cmd, memory) = (gpu.begin(), gpu.memory(2 * SIZE));
        let [first, second] =
            [gpu.buffer_at("first", memory), gpu.buffer_at("second", memory.at(SIZE))];
        cmd.fill(if mended { first } else { second }.rest(0));
        cmd.fill(second.rest(0));
        cmd.run();
    });
}

#[test]
fn gpu_allocator_packs_buffers_and_images_together() {
    pair(Expect::error(READ_AFTER_WRITE).on("staging").bytes(0..SIZE), |gpu, mended| {
        let [other, staging] = ["other", "staging"].map(|name| gpu.allocated_buffer(name));
        let image = gpu.unbound_image("image", ImageDesc::default());
        let image = gpu.bind_image(image, gpu.allocate(gpu.requirements(image), false));
        assert_eq!([other.place.memory, image.place.memory], [staging.place.memory; 2]);
        let cmd = gpu.begin();
        cmd.fill(other);
        cmd.fill(staging);
        if mended {
            cmd.buffer_barrier(staging, CLEAR_WRITE, COPY_READ);
        }
        cmd.upload(staging, image);
        cmd.run();
    });
}

#[test]
fn bind_buffer_memory2_places_each_buffer() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("second").bytes(0..256), |gpu, mended| {
        let memory = gpu.memory(2 * SIZE).memory;
        let [first, second] =
            ["first", "second"].map(|it| gpu.unbound_buffer(it, Default::default()));
        let bind = vk::BindBufferMemoryInfo::default().memory(memory);
        let offset = if mended { SIZE } else { SIZE - 256 };
        let binds = [bind.buffer(first.raw), bind.buffer(second.raw).memory_offset(offset)];
        // SAFETY: both buffers are unbound, and fit.
        unsafe { gpu.bind_buffer_memory2(&binds) }.unwrap();
        let cmd = gpu.begin();
        cmd.fill(first);
        cmd.fill(second);
        cmd.run();
    });
}

#[test]
fn a_dedicated_allocation_is_checked() {
    pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.unbound_buffer("data", Default::default()));
        let mut dedicated = vk::MemoryDedicatedAllocateInfo::default().buffer(data.raw);
        let mut flags =
            vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default().allocation_size(SIZE);
        let info = info.push_next(&mut dedicated).push_next(&mut flags);
        // SAFETY: the size is the buffer's.
        let memory = gpu.own(unsafe { gpu.allocate_memory(&info, None) }.unwrap());
        let data = gpu.bind_buffer(data, Place { memory, offset: 0 });
        cmd.fill(data);
        if mended {
            cmd.barrier(CLEAR_WRITE, COPY_READ);
        }
        cmd.read(data);
        cmd.run();
    });
}
