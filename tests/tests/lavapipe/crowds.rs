//! Many objects: frames that outgrow the cache, and pools whose members come and go.

use syncval_tests::*;

#[test]
fn one_race_among_thousands_of_ranges_is_found() {
    const RANGES: u64 = 5000;
    let race = Expect::error(READ_AFTER_WRITE).on("data").bytes(4000..4004);
    pair(race, |gpu, mended| {
        let data = gpu.buffer_with("data", BufferDesc { size: 4 * RANGES, ..Default::default() });
        let image = gpu.image("image");
        // The second frame finds the cells of the first.
        for is_last in [false, true] {
            let cmd = gpu.begin();
            cmd.barrier(CLEAR_WRITE, CLEAR_WRITE);
            (0..RANGES).for_each(|at| cmd.fill(data.bytes(4 * at..4 * at + 4)));
            cmd.sample(image);
            if is_last {
                let skipped = if mended { 0 } else { 4004 };
                cmd.buffer_barrier(data.rest(skipped), CLEAR_WRITE, COPY_READ);
                cmd.read(data.bytes(4000..4008));
            }
            cmd.run();
        }
    });
}

#[test]
fn one_race_among_many_short_command_buffers_is_found() {
    const RANGES: u64 = 5000;
    let race = Expect::error(READ_AFTER_WRITE).on("data").bytes(4000..4004);
    pair(race, |gpu, mended| {
        let data = gpu.buffer_with("data", BufferDesc { size: 4 * RANGES, ..Default::default() });
        let word = |at| data.bytes(4 * at..4 * at + 4);
        gpu.record(gpu.queue, |cmd| (0..RANGES).for_each(|at| cmd.fill(word(at)))).submit();
        for at in 950..1050 {
            let batch = gpu.record(gpu.queue, |cmd| {
                if mended || at != 1000 {
                    cmd.buffer_barrier(word(at), CLEAR_WRITE, COPY_READ);
                }
                cmd.read(word(at));
            });
            batch.submit();
        }
    });
}

#[test]
fn a_descriptor_set_outlives_its_freed_siblings_and_the_reset_of_their_pool() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let layouts = [gpu.set_layout(&[storage(data)]); 4];
        let ty = vk::DescriptorType::STORAGE_BUFFER;
        let sizes = [vk::DescriptorPoolSize { ty, descriptor_count: 4 }];
        let info = vk::DescriptorPoolCreateInfo::default()
            .flags(vk::DescriptorPoolCreateFlags::FREE_DESCRIPTOR_SET)
            .max_sets(4)
            .pool_sizes(&sizes);
        // SAFETY: each pool has room for its sets, and none of them is in use.
        let kept = unsafe {
            let pools = [(); 2].map(|()| gpu.own(gpu.create_descriptor_pool(&info, None).unwrap()));
            let allocate = |pool| {
                let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool);
                gpu.allocate_descriptor_sets(&info.set_layouts(&layouts)).unwrap()
            };
            let first = allocate(pools[0]);
            gpu.free_descriptor_sets(pools[0], &[first[0], first[3], first[1]]).unwrap();
            // These may well get the handles of the freed ones.
            let second = allocate(pools[1]);
            gpu.free_descriptor_sets(pools[1], &second[..3]).unwrap();
            gpu.reset_descriptor_pool(pools[0], Default::default()).unwrap();
            second[3]
        };
        gpu.write_set(kept, 0, 0, &storage(data));
        let program = gpu.compute_in(gpu.pipeline_layout(&layouts[..1]), shader!("store.comp"));
        cmd.fill(data);
        if mended {
            cmd.barrier(CLEAR_WRITE, COMPUTE_WRITE);
        }
        cmd.bind_set(program, 0, kept, &[]);
        cmd.dispatch(program);
        cmd.run();
    });
}

#[test]
fn a_pool_resets_the_command_buffer_that_is_left_when_others_are_freed() {
    pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, first) = (gpu.buffer("data"), gpu.begin());
        let info = vk::CommandBufferAllocateInfo::default().command_pool(first.pool);
        // SAFETY: none of the command buffers is in use.
        unsafe {
            let more = gpu.allocate_command_buffers(&info.command_buffer_count(3)).unwrap();
            gpu.free_command_buffers(first.pool, &[first.raw, more[2], more[0]]);
            let left = Cmd { raw: more[1], ..first };
            left.begin();
            left.fill(data);
            if mended {
                left.barrier(CLEAR_WRITE, COPY_READ);
            }
            left.read(data);
            gpu.reset_command_pool(left.pool, Default::default()).unwrap();
        }
    });
}

#[test]
fn one_slip_on_resources_with_numbered_names_leaves_room_for_other_hazards() {
    let names: [fn(u64) -> String; 2] =
        [|at| format!("chunk {at}"), |at| format!("chunk@{:#x}", 0xab00 + at * 0x1f)];
    for name in names {
        let outcome = Setup::default().run(Mode::Background, |gpu| {
            let cmd = gpu.begin();
            for name in (0..200).map(name).chain(["sky".into()]) {
                let data = gpu.buffer(&name);
                (0..2).for_each(|_| cmd.fill(data));
            }
            cmd.run();
        });
        let hazards = outcome.unwrap().hazards;
        let found = hazards.iter().map(|it| (it.resource().name.clone().unwrap(), it.count()));
        let apart = (0..63).map(|at| (name(at), 1));
        let expected = apart.chain([(name(63), 137), ("sky".into(), 1)]);
        assert_eq!(found.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}
