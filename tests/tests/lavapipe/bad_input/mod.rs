//! Bad input gets one clear log line or is passed over, and reaches the driver unchanged.

mod driver;

use driver::Call;
use syncval_tests::vk::Handle;
use syncval_tests::*;

/// Records `program` twice over, and after it a race, in both modes.
///
/// Asserts that the driver gets the calls that the program gives and that the race is still found.
/// `judge` gets the outcome of each run.
#[track_caller]
fn survives(program: impl Fn(&Gpu, Cmd) -> Vec<Call>, mut judge: impl FnMut(Outcome)) {
    let vulkan = driver::instance();
    for mode in MODES {
        let gpu = Gpu::new(&vulkan, &Setup::default(), mode).unwrap();
        let data = gpu.buffer("data");
        for _ in 0..2 {
            let cmd = gpu.begin();
            assert_eq!(program(&gpu, cmd), driver::take_calls());
            cmd.write(data);
            cmd.read(data);
            cmd.run();
        }
        let outcome = gpu.finish();
        let race = Expect::error(READ_AFTER_WRITE).on("data");
        assert!(matches!(&outcome.hazards[..], [it] if race.matches(it)), "{:#?}", outcome.hazards);
        judge(outcome);
    }
}

/// Asserts that `program` [`survives`], with one log line that holds `complaint`. The program gives
/// the place of the call at fault, which the line must name too.
#[track_caller]
fn is_logged(complaint: &str, program: impl Fn(&Gpu, Cmd) -> (Vec<Call>, String)) {
    let place = std::cell::RefCell::default();
    let program = |gpu: &Gpu, cmd: Cmd| {
        let (calls, at) = program(gpu, cmd);
        place.replace(at);
        calls
    };
    survives(program, |_| {
        let lines = take_logged(&place.borrow());
        assert!(matches!(&lines[..], [(_, line)] if line.contains(complaint)), "{lines:?}");
    });
}

/// Makes a call, and gives its place as a log line would.
macro_rules! at {
    ($call:expr) => {{
        $call;
        format!("{}:{} ", file!(), line!())
    }};
}

#[test]
fn an_unknown_buffer() {
    is_logged("unknown or destroyed buffer", |gpu, cmd| {
        let unknown = Buffer { raw: vk::Buffer::from_raw(0xdead_0000), ..gpu.buffer("known") };
        (vec![Call::Fill(unknown.raw, 0, SIZE)], at!(cmd.fill(unknown)))
    });
}

#[test]
fn a_destroyed_image() {
    is_logged("unknown or destroyed image", |gpu, cmd| {
        let image = gpu.image("image");
        gpu.destroy(image.raw);
        (vec![Call::Clear(image.raw, 0, 1)], at!(cmd.clear(image)))
    });
}

#[test]
fn a_buffer_with_no_memory() {
    is_logged("has no memory", |gpu, cmd| {
        let unbound = gpu.unbound_buffer("unbound", Default::default());
        (vec![Call::Fill(unbound.raw, 0, SIZE)], at!(cmd.fill(unbound)))
    });
}

#[test]
fn bytes_past_the_end() {
    for (offset, size) in [(512, SIZE), (2 * SIZE, 4), (u64::MAX - 3, 64)] {
        is_logged("past the end of its buffer", |gpu, cmd| {
            let beyond = Buffer { offset, size, ..gpu.buffer("short") };
            (vec![Call::Fill(beyond.raw, offset, size)], at!(cmd.fill(beyond)))
        });
    }
}

#[test]
fn bytes_past_the_end_do_not_reach_the_neighbour() {
    is_logged("past the end", |gpu, cmd| {
        let memory = gpu.memory(2 * SIZE);
        let long = gpu.buffer_at("short", memory).bytes(0..2 * SIZE);
        cmd.write(gpu.buffer_at("neighbour", memory.at(SIZE)));
        (vec![Call::Fill(long.raw, 0, 2 * SIZE)], at!(cmd.fill(long)))
    });
}

#[test]
fn subresources_past_the_end() {
    for (mip, layers) in [(5, 1), (0, u32::MAX - 1)] {
        is_logged("past the end of its image", |gpu, cmd| {
            let beyond = gpu.image("small").mip(mip).layers(0..layers);
            (vec![Call::Clear(beyond.raw, mip, layers)], at!(cmd.clear(beyond)))
        });
    }
}

#[test]
fn a_host_access_past_the_end() {
    is_logged("past the end of its allocation", |gpu, _| {
        let memory = gpu.memory(SIZE).memory;
        (vec![], at!(gpu.host_read(memory, 8, SIZE)))
    });
}

#[test]
fn a_dispatch_with_no_pipeline() {
    is_logged("no known pipeline", |gpu, cmd| {
        // SAFETY: the stand-in does not run it.
        (vec![Call::Dispatch], at!(unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) }))
    });
}

#[test]
fn an_unknown_descriptor_set() {
    is_logged("unknown or destroyed descriptor set", |gpu, cmd| {
        let unknown = vk::DescriptorSet::from_raw(0xdead_0000);
        let program = gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("target"))]);
        let calls = vec![
            Call::Module(words(shader!("store.comp"))),
            Call::BindSet(unknown),
            Call::Dispatch,
        ];
        let place = at!(cmd.bind_set(program, 0, unknown, &[]));
        cmd.dispatch(Program { set: None, ..program });
        (calls, place)
    });
}

#[test]
fn a_null_handle_in_a_submit() {
    let null = vk::Semaphore::null();
    is_logged("unknown or destroyed semaphore", |gpu, _| {
        let batch = gpu.batch(gpu.queue).wait(null, Stage::ALL_COMMANDS);
        (vec![Call::Submit2], at!(batch.submit()))
    });
    is_logged("unknown or destroyed semaphore", |gpu, _| {
        let batch = gpu.batch(gpu.queue).signal(null, Stage::ALL_COMMANDS);
        (vec![Call::Submit2], at!(batch.submit()))
    });
    is_logged("command buffer that is unknown", |gpu, _| {
        let batch = gpu.batch(gpu.queue).commands(vk::CommandBuffer::null());
        (vec![Call::Submit2], at!(batch.submit()))
    });
}

/// Dispatches a module with this code.
fn dispatch_code(gpu: &Gpu, cmd: Cmd, code: &[u32]) -> Vec<Call> {
    let bytes: Vec<_> = code.iter().flat_map(|word| word.to_le_bytes()).collect();
    let stage = gpu.stage(vk::ShaderStageFlags::COMPUTE, &bytes);
    let (layout, set) = gpu.interface(&[storage(gpu.buffer("target"))]);
    let info = vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage);
    cmd.dispatch(Program { set, ..gpu.compute_with(info) });
    vec![Call::Module(code.to_vec()), Call::BindSet(set.unwrap()), Call::Dispatch]
}

#[test]
fn truncated_spirv_is_named_as_unchecked() {
    let code = words(shader!("store.comp"));
    for length in [1, 6, code.len() / 2, code.len() - 1] {
        survives(
            |gpu, cmd| dispatch_code(gpu, cmd, &code[..length]),
            |Outcome { unchecked, .. }| {
                assert!(
                    matches!(&unchecked[..], [it] if it.contains("shader")),
                    "{length}: {unchecked:?}"
                );
            },
        );
    }
}

fn fully_checked(outcome: Outcome) {
    assert_eq!(outcome.unchecked, [""; 0]);
}

#[test]
fn an_unknown_opcode_is_passed_over() {
    const ONE_WORD_OF_NO_OPCODE: u32 = 1 << 16 | 0xfff0;
    let mut code = words(shader!("store.comp"));
    code.insert(code.len() - 2, ONE_WORD_OF_NO_OPCODE);
    survives(|gpu, cmd| dispatch_code(gpu, cmd, &code), fully_checked);
}

#[test]
fn unknown_bits_and_structures_leave_the_rest_of_a_barrier_in_force() {
    let unknown = Scope(Stage::from_raw(1 << 63), Access::from_raw(1 << 63));
    let structure = vk::BaseInStructure {
        s_type: vk::StructureType::from_raw(0x7654_3210),
        ..Default::default()
    };
    let program = |gpu: &Gpu, cmd: Cmd| {
        let (src, dst, safe) = (COPY_WRITE | unknown, COPY_READ | unknown, gpu.buffer("safe"));
        let barrier =
            vk::MemoryBarrier2 { p_next: (&raw const structure).cast(), ..Default::default() };
        let barriers = [barrier
            .src_stage_mask(src.0)
            .src_access_mask(src.1)
            .dst_stage_mask(dst.0)
            .dst_access_mask(dst.1)];
        let info =
            vk::DependencyInfo::default().dependency_flags(vk::DependencyFlags::from_raw(1 << 30));
        cmd.write(safe);
        // SAFETY: the stand-in does not run it.
        unsafe { gpu.cmd_pipeline_barrier2(cmd.raw, &info.memory_barriers(&barriers)) };
        cmd.read(safe);
        vec![Call::Barrier(src, dst, barrier.p_next)]
    };
    survives(program, |outcome| assert!(outcome.unchecked.len() <= 1, "{:?}", outcome.unchecked));
}

#[test]
fn an_access_that_its_stage_cannot_make_protects_nothing() {
    let vulkan = driver::instance();
    for (stage, reports) in [(Stage::TOP_OF_PIPE, 1), (Stage::COMPUTE_SHADER, 1), (Stage::COPY, 0)]
    {
        let gpu = Gpu::new(&vulkan, &Setup::default(), Mode::Background).unwrap();
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data);
        cmd.barrier(COPY_WRITE, Scope(stage, Access::TRANSFER_READ));
        cmd.read(data);
        cmd.run();
        assert_eq!(gpu.finish().hazards.len(), reports, "{stage:?}");
    }
}

#[test]
fn a_command_that_is_not_checked_is_named_once_and_still_runs() {
    let program = |gpu: &Gpu, cmd: Cmd| {
        let micromaps = ash::ext::opacity_micromap::Device::new(gpu.instance(), gpu);
        // SAFETY: the stand-in does not run it.
        unsafe { (micromaps.fp().cmd_copy_micromap_ext)(cmd.raw, &Default::default()) };
        vec![Call::CopyMicromap]
    };
    survives(program, |Outcome { unchecked, .. }| {
        assert!(
            matches!(&unchecked[..], [it] if it.contains("vkCmdCopyMicromapEXT")),
            "{unchecked:?}"
        );
        assert_eq!(take_logged(&unchecked[0]).len(), 1);
    });
}
