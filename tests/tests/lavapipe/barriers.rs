//! Memory, buffer and image barriers, and the chains that they form.

use syncval_tests::*;

/// `vkCmdPipelineBarrier` and `vkCmdPipelineBarrier2`.
const SPELLINGS: [fn(Cmd, &[Barrier]); 2] =
    [|cmd, it| cmd.barriers1(it), |cmd, it| cmd.barriers(it)];
const SHADER_READ: Scope = Scope(Stage::COMPUTE_SHADER, Access::SHADER_READ);

fn race() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("data")
}

#[test]
fn a_memory_barrier_covers_what_came_before_it() {
    for barriers in SPELLINGS {
        pair(race(), |gpu, mended| {
            let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
            let barrier = || barriers(cmd, &[Barrier::new(TRANSFER_WRITE, TRANSFER_READ)]);
            barrier();
            cmd.fill(data);
            if mended {
                barrier();
            }
            cmd.read(data);
            cmd.run();
        });
    }
}

#[test]
fn a_buffer_barrier_covers_only_its_buffer() {
    for barriers in SPELLINGS {
        pair(race(), |gpu, mended| {
            let (cmd, [data, other]) = (gpu.begin(), gpu.buffers(["data", "other"]));
            cmd.fill(data);
            let named = if mended { data } else { other };
            barriers(cmd, &[Barrier::new(TRANSFER_WRITE, TRANSFER_READ).buffer(named)]);
            cmd.read(data);
            cmd.run();
        });
    }
}

#[test]
fn a_buffer_barrier_covers_only_its_bytes() {
    for barriers in SPELLINGS {
        pair(race().bytes(1023..1024), |gpu, mended| {
            let (cmd, data) = (gpu.begin(), gpu.buffer_at("data", gpu.memory(2 * SIZE).at(256)));
            cmd.fill(data);
            let named = if mended { data.rest(100) } else { data.bytes(100..1023) };
            barriers(cmd, &[Barrier::new(TRANSFER_WRITE, TRANSFER_READ).buffer(named)]);
            cmd.read(data.bytes(100..SIZE));
            cmd.run();
        });
    }
}

#[test]
fn an_image_barrier_covers_only_its_subresources() {
    for barriers in SPELLINGS {
        pair(race().subresources(0..1, 2..3), |gpu, mended| {
            let (data, cmd) = (
                gpu.image_with("data", ImageDesc { layers: 3, ..Default::default() }),
                gpu.begin(),
            );
            cmd.clear(data);
            let named = if mended { data } else { data.layers(0..2) };
            barriers(cmd, &[Barrier::new(TRANSFER_WRITE, TRANSFER_READ).image(named)]);
            cmd.read_image(data);
            cmd.run();
        });
    }
}

#[test]
fn the_execution_dependency_of_a_buffer_barrier_is_global() {
    for barriers in SPELLINGS {
        pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
            let (cmd, [data, other]) = (gpu.begin(), gpu.buffers(["data", "other"]));
            cmd.read(data);
            let src = if mended { TRANSFER_READ } else { SHADER_READ };
            barriers(cmd, &[Barrier::new(src, TRANSFER_WRITE).buffer(other)]);
            cmd.fill(data);
            cmd.run();
        });
    }
}

#[test]
fn an_old_barrier_with_no_structures_still_orders_execution() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.read(data);
        let transfer = vk::PipelineStageFlags::TRANSFER;
        let src = if mended { transfer } else { vk::PipelineStageFlags::TOP_OF_PIPE };
        // SAFETY: the command buffer is recording.
        unsafe {
            gpu.cmd_pipeline_barrier(cmd.raw, src, transfer, Default::default(), &[], &[], &[])
        };
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn one_barrier_makes_a_write_available_and_a_later_one_visible() {
    for barriers in SPELLINGS {
        pair(race(), |gpu, mended| {
            let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
            cmd.fill(data);
            barriers(
                cmd,
                &[Barrier::new(TRANSFER_WRITE, FRAGMENT_SAMPLE.execution()).buffer(data)],
            );
            let link = if mended { FRAGMENT_SAMPLE } else { INDIRECT_READ };
            barriers(cmd, &[Barrier::new(link.execution(), SHADER_READ)]);
            cmd.load(data);
            cmd.run();
        });
    }
}

#[test]
fn a_chain_may_run_through_a_barrier_of_another_resource() {
    pair(race(), |gpu, mended| {
        let (cmd, [data, other]) = (gpu.begin(), gpu.buffers(["data", "other"]));
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, COMPUTE_READ.execution());
        if mended {
            cmd.buffer_barrier(other, COMPUTE_READ.execution(), COLOR_WRITE.execution());
        }
        cmd.buffer_barrier(data, COLOR_WRITE.execution(), COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn the_barriers_of_one_call_do_not_chain() {
    pair(race(), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let link = COMPUTE_READ.execution();
        let halves = [Barrier::new(CLEAR_WRITE, link), Barrier::new(link, COPY_READ)];
        cmd.fill(data);
        halves.chunks(if mended { 1 } else { 2 }).for_each(|call| cmd.barriers(call));
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn visibility_before_availability_is_no_use() {
    pair(race(), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let all = EVERYTHING.execution();
        let mut halves = [Barrier::new(all, COPY_READ), Barrier::new(CLEAR_WRITE, all)];
        if mended {
            halves.reverse();
        }
        cmd.fill(data);
        halves.chunks(1).for_each(|call| cmd.barriers(call));
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn a_write_after_a_write_needs_visibility() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.store(data);
        cmd.barrier(COMPUTE_WRITE, if mended { CLEAR_WRITE } else { CLEAR_WRITE.execution() });
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn a_write_after_a_safe_read_needs_only_to_wait_for_the_read() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, COMPUTE_READ);
        cmd.load(data);
        if mended {
            cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE.execution());
        }
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn visibility_to_one_stage_is_none_to_another() {
    pair(race().by("vkCmdDispatch"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, if mended { COPY_READ | COMPUTE_READ } else { COPY_READ });
        cmd.read(data);
        cmd.load(data);
        cmd.run();
    });
}

#[test]
fn a_read_that_only_follows_a_safe_read_of_another_kind_is_a_warning() {
    pair(Expect::warning(READ_AFTER_WRITE, Doubt::AfterSafeRead).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, COPY_READ);
        cmd.read(data);
        cmd.barrier(
            COPY_READ.execution(),
            if mended { COMPUTE_READ } else { COMPUTE_READ.execution() },
        );
        cmd.load(data);
        cmd.run();
    });
}

#[test]
fn a_safe_read_still_makes_it_a_warning_when_the_command_repeats_that_read() {
    pair(Expect::warning(READ_AFTER_WRITE, Doubt::AfterSafeRead).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let dispatch_loading = |source| {
            cmd.bind(gpu.compute(shader!("load.comp"), &[storage(source)]));
            // SAFETY: a pipeline is bound, and the record lies in the buffer.
            unsafe { gpu.cmd_dispatch_indirect(cmd.raw, data.raw, 0) };
        };
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, INDIRECT_READ);
        dispatch_loading(gpu.buffer("other"));
        cmd.barrier(
            INDIRECT_READ.execution(),
            if mended { COMPUTE_READ } else { COMPUTE_READ.execution() },
        );
        dispatch_loading(data.bytes(0..12));
        cmd.run();
    });
}

#[test]
fn a_new_write_needs_a_new_barrier() {
    pair(race().after("vkCmdDispatch"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.buffer_barrier(data, CLEAR_WRITE, EVERYTHING);
        cmd.store(data);
        if mended {
            cmd.buffer_barrier(data, COMPUTE_WRITE, COPY_READ);
        }
        cmd.read(data);
        cmd.run();
    });
}

/// `VkMemoryRangeBarriersInfoKHR` and its one `VkMemoryRangeBarrierKHR`, which are newer than ash.
#[repr(C)]
struct RangeBarriers<'a>(vk::BaseInStructure<'a>, u32, &'a RangeBarrier<'a>);
#[repr(C)]
struct RangeBarrier<'a>(vk::MemoryBarrier2<'a>, [u32; 2], [u64; 2], u32);

#[test]
fn a_barrier_on_an_address_range_counts_and_its_range_is_named_as_unchecked() {
    let setup = Setup::default().stand_in().gap("barriers on device addresses");
    setup.pair(race(), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let mut masks = vk::MemoryBarrier2::default()
            .src_stage_mask(Stage::CLEAR)
            .src_access_mask(Access::TRANSFER_WRITE)
            .dst_stage_mask(Stage::COPY)
            .dst_access_mask(if mended { Access::TRANSFER_READ } else { Access::NONE });
        masks.s_type = vk::StructureType::from_raw(1_000_318_005);
        let barrier = RangeBarrier(masks, [vk::QUEUE_FAMILY_IGNORED; 2], [0x1000, SIZE], 0);
        let s_type = vk::StructureType::from_raw(1_000_318_004);
        let chained =
            RangeBarriers(vk::BaseInStructure { s_type, ..Default::default() }, 1, &barrier);
        let info = vk::DependencyInfo { p_next: (&raw const chained).cast(), ..Default::default() };
        cmd.fill(data);
        // SAFETY: a driver passes over a structure that it does not know.
        unsafe { gpu.cmd_pipeline_barrier2(cmd.raw, &info) };
        cmd.read(data);
        cmd.batch().submit();
    });
}
