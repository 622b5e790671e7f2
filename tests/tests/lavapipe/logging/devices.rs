//! Devices that were not asked for what logging needs, and devices with several queues.

use super::notices::{Quirk, SECOND_QUEUE, over};
use super::*;

fn spans_on(setup: Setup) {
    exact(setup).pair(spans_meet(), |gpu, mended| {
        let (usage, cmd) = (vk::BufferUsageFlags::STORAGE_BUFFER, gpu.begin());
        let info = vk::BufferCreateInfo::default().size(SIZE).usage(usage);
        let memory = vk::MemoryAllocateInfo::default().allocation_size(SIZE);
        // SAFETY: lavapipe has one type of memory, and needs no more of it than the buffer's size.
        let raw = unsafe {
            let memory = gpu.own(gpu.allocate_memory(&memory, None).unwrap());
            let raw = gpu.own(gpu.create_buffer(&info, None).unwrap());
            gpu.bind_buffer_memory(raw, memory, 0).unwrap();
            gpu.name(raw, "data")
        };
        two_spans(cmd, span(gpu, Buffer { raw, ..gpu.buffer("model") }), mended);
        cmd.run();
    });
}

cases! { spans_on:
    a_device_of_vulkan_1_1_logs(Setup::default().api_version(vk::API_VERSION_1_1));
    a_device_that_leaves_the_features_off_logs(
        Setup::default()
            .disable(|features| &mut features.v12.buffer_device_address)
            .disable(|features| &mut features.v12.timeline_semaphore)
            .disable(|features| &mut features.v12.vulkan_memory_model_device_scope)
            .disable(|features| &mut features.core.fragment_stores_and_atomics),
    );
}

#[test]
fn a_device_of_an_instrumented_entry_logs() {
    let vulkan = Instance::new(syncval_ash::instrument(entry()), &plain());
    let gpu = Gpu::new(&vulkan, &plain(), Mode::Background).unwrap();
    gpu.record(gpu.queue, |cmd| two_spans(cmd, span(&gpu, gpu.buffer("data")), false)).submit();
    let Outcome { hazards, unchecked } = gpu.finish();
    assert!(matches!(&hazards[..], [it] if spans_meet().matches(it)), "{hazards:?}");
    assert_eq!(unchecked, [""; 0]);
}

fn second_queue(gpu: &Gpu) -> Queue {
    // SAFETY: the stand-in has such a queue.
    Queue { raw: unsafe { gpu.get_device_queue(0, SECOND_QUEUE) }, family: 0 }
}

#[test]
fn two_queues_race_only_where_their_shaders_meet() {
    for mended in [false, true] {
        let outcomes = over(Quirk::TwoQueues, |gpu| {
            let program = span(gpu, gpu.buffer("data"));
            for (queue, first) in [(gpu.queue, 0), (second_queue(gpu), second_span(mended))] {
                gpu.record(queue, |cmd| dispatch_with(cmd, program, first)).submit();
            }
        });
        let expected = Expect::error(WRITE_RACING_WRITE).on("data").bytes(124..128);
        for Outcome { hazards, unchecked } in outcomes {
            assert_eq!((hazards.len(), unchecked), (usize::from(!mended), vec![]), "{hazards:?}");
            assert!(hazards.iter().all(|hazard| expected.matches(hazard)), "{hazards:?}");
        }
    }
}

#[test]
fn a_command_buffer_that_is_pending_on_two_queues_is_named_and_the_next_is_logged() {
    let outcomes = over(Quirk::TwoQueues, |gpu| {
        let ([go, done], cmd) = (["go", "done"].map(|name| gpu.timeline(name)), gpu.begin());
        let all = Stage::ALL_COMMANDS;
        dispatch_with(cmd, span(gpu, gpu.buffer("twice")), 0);
        cmd.batch().wait_value(go, 1, all).signal_value(done, 1, all).submit();
        gpu.batch(second_queue(gpu)).commands(cmd.raw).wait_value(done, 1, all).submit();
        gpu.signal(go, 1);
        gpu.idle();
        gpu.record(gpu.queue, |cmd| two_spans(cmd, span(gpu, gpu.buffer("data")), true)).submit();
    });
    for Outcome { hazards, unchecked } in outcomes {
        assert!(hazards.is_empty(), "{hazards:?}");
        assert!(matches!(&unchecked[..], [it] if it.contains("pending twice")), "{unchecked:?}");
    }
}
