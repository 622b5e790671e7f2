//! What cannot be logged is named, and checking goes on. Some of it takes a driver that misbehaves.

use std::cell::Cell;
use std::ffi::{CStr, c_char};
use std::mem::transmute;
use std::sync::OnceLock;

use ash::vk::Handle;

use super::*;

/// What the stand-in for the driver does unlike lavapipe.
#[derive(Clone, Copy, PartialEq)]
pub enum Quirk {
    /// It has a second queue, [`SECOND_QUEUE`], whose work goes to lavapipe's one.
    TwoQueues,
    /// It is lost once any timeline is asked about.
    Lost,
    /// It refuses allocations of more than 32 MiB.
    LittleMemory,
    /// It refuses the first compute pipeline of each pair.
    Picky,
    /// It takes code with a wild header for `span.comp`.
    Lenient,
}

/// Which of its queues is asked for, in place of an index that lavapipe lacks.
pub const SECOND_QUEUE: u32 = 1;

static LAVAPIPE: OnceLock<vk::PFN_vkGetDeviceProcAddr> = OnceLock::new();

thread_local! {
    static QUIRK: Cell<Quirk> = const { Cell::new(Quirk::TwoQueues) };
    static DEVICE: Cell<vk::Device> = const { Cell::new(vk::Device::null()) };
    static HAS_REFUSED: Cell<bool> = const { Cell::new(false) };
}

/// Runs `program` in each mode over a driver with `quirk`, and gives what was found.
pub fn over(quirk: Quirk, program: impl Fn(&Gpu)) -> [Outcome; 2] {
    QUIRK.set(quirk);
    MODES.map(|mode| {
        let mut vulkan = Instance::new(entry(), &plain());
        let lavapipe = vulkan.replace_device_proc_addr(proc_addr);
        LAVAPIPE.get_or_init(|| lavapipe);
        let gpu = Gpu::new(&vulkan, &plain(), mode).unwrap();
        program(&gpu);
        gpu.finish()
    })
}

/// Lavapipe's function, for the device that this thread has made.
macro_rules! real {
    ($name:literal as $ty:ident) => {
        transmute::<vk::PFN_vkVoidFunction, vk::$ty>(LAVAPIPE.wait()(DEVICE.get(), $name.as_ptr()))
    };
}

unsafe extern "system" fn proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    DEVICE.set(device);
    // SAFETY: each function has the signature of its name.
    unsafe {
        let own = match (QUIRK.get(), CStr::from_ptr(name).to_bytes()) {
            (Quirk::TwoQueues, b"vkGetDeviceQueue") => get_queue as *const (),
            (Quirk::TwoQueues, b"vkQueueSubmit2") => submit as *const (),
            (Quirk::Lost, b"vkGetSemaphoreCounterValueKHR") => lost as *const (),
            (Quirk::LittleMemory, b"vkAllocateMemory") => allocate as *const (),
            (Quirk::Picky, b"vkCreateComputePipelines") => create_pipeline as *const (),
            (Quirk::Lenient, b"vkCreateShaderModule") => create_module as *const (),
            _ => return LAVAPIPE.wait()(device, name),
        };
        transmute::<*const (), vk::PFN_vkVoidFunction>(own)
    }
}

/// The second queue's handle is the first's with its lowest bit set.
unsafe extern "system" fn get_queue(
    device: vk::Device,
    family: u32,
    index: u32,
    queue: &mut vk::Queue,
) {
    // SAFETY: the test's own call.
    unsafe { real!(c"vkGetDeviceQueue" as PFN_vkGetDeviceQueue)(device, family, 0, queue) };
    *queue = vk::Queue::from_raw(queue.as_raw() | u64::from(index));
}

unsafe extern "system" fn submit(
    queue: vk::Queue,
    count: u32,
    batches: *const vk::SubmitInfo2<'_>,
    fence: vk::Fence,
) -> vk::Result {
    let queue = vk::Queue::from_raw(queue.as_raw() & !u64::from(SECOND_QUEUE));
    // SAFETY: the test's own call.
    unsafe { real!(c"vkQueueSubmit2" as PFN_vkQueueSubmit2)(queue, count, batches, fence) }
}

extern "system" fn lost(_: vk::Device, _: vk::Semaphore, _: *mut u64) -> vk::Result {
    vk::Result::ERROR_DEVICE_LOST
}

unsafe extern "system" fn allocate(
    device: vk::Device,
    info: &vk::MemoryAllocateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    memory: *mut vk::DeviceMemory,
) -> vk::Result {
    if info.allocation_size > 32 << 20 {
        return vk::Result::ERROR_OUT_OF_DEVICE_MEMORY;
    }
    // SAFETY: the test's own call.
    unsafe { real!(c"vkAllocateMemory" as PFN_vkAllocateMemory)(device, info, allocator, memory) }
}

unsafe extern "system" fn create_pipeline(
    device: vk::Device,
    cache: vk::PipelineCache,
    count: u32,
    info: *const vk::ComputePipelineCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    made: &mut vk::Pipeline,
) -> vk::Result {
    if !HAS_REFUSED.replace(!HAS_REFUSED.get()) {
        *made = vk::Pipeline::null();
        return vk::Result::ERROR_UNKNOWN;
    }
    // SAFETY: the test's own call.
    unsafe {
        let create = real!(c"vkCreateComputePipelines" as PFN_vkCreateComputePipelines);
        create(device, cache, count, info, allocator, made)
    }
}

unsafe extern "system" fn create_module(
    device: vk::Device,
    info: &vk::ShaderModuleCreateInfo<'_>,
    allocator: *const vk::AllocationCallbacks<'_>,
    made: *mut vk::ShaderModule,
) -> vk::Result {
    let span = words(shader!("logging/span.comp"));
    // SAFETY: the test's own call, whose code has a header.
    unsafe {
        let is_wild = (0..5).any(|at| *info.p_code.add(at) == u32::MAX);
        let info = if is_wild { info.code(&span) } else { *info };
        real!(c"vkCreateShaderModule" as PFN_vkCreateShaderModule)(device, &info, allocator, made)
    }
}

fn wild_header(word: usize, reason: &str) {
    let outcomes = over(Quirk::Lenient, |gpu| {
        let (mut code, cmd) = (shader!("logging/span.comp").to_vec(), gpu.begin());
        code[4 * word..][..4].fill(0xff);
        let code = Vec::from_iter(code.as_chunks().0.iter().map(|it| u32::from_ne_bytes(*it)));
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        // SAFETY: the stand-in mends the code.
        let module = gpu.own(unsafe { gpu.create_shader_module(&info, None) }.unwrap());
        let stage = gpu.stage(ShaderStage::COMPUTE, shader!("logging/span.comp")).module(module);
        let (layout, set) = gpu.interface(&[storage(gpu.buffer("other"))]);
        let info = vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage);
        dispatch_with(cmd, Program { set, ..gpu.compute_with(info) }, 0);
        two_spans(cmd, span(gpu, gpu.buffer("data")), false);
        cmd.run();
    });
    for Outcome { hazards, unchecked } in outcomes {
        assert!(matches!(&hazards[..], [it] if spans_meet().matches(it)), "{hazards:?}");
        let is_it = |it: &String| it.contains("cannot be rewritten") && it.contains(reason);
        assert!(unchecked.iter().any(is_it), "{unchecked:?}");
    }
}

cases! { wild_header:
    a_malformed_module_is_named(0, "SPIR-V");
    a_huge_module_is_named(3, "ids");
}

/// The spans are apart, so only assumed ranges make them meet.
fn falls_back(quirk: Quirk, reason: &str) {
    let outcomes = over(quirk, |gpu| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        two_spans(cmd, span(gpu, data), true);
        cmd.run();
        assert_eq!(gpu.read(data)[..64], Vec::from_iter(0..64));
    });
    for Outcome { hazards, unchecked } in outcomes {
        assert!(matches!(&hazards[..], [it] if it.id() == WRITE_AFTER_WRITE), "{hazards:?}");
        assert!(matches!(&unchecked[..], [it] if it.contains(reason)), "{unchecked:?}");
    }
}

cases! { falls_back:
    a_lost_device_is_named(Quirk::Lost, "the device was lost");
    a_want_of_memory_is_named(Quirk::LittleMemory, "no memory for the log");
    code_that_the_driver_rejects_is_named(Quirk::Picky, "the driver rejected the rewritten code");
}

#[test]
fn a_full_log_is_named_and_the_next_submit_has_an_empty_one() {
    let outcome = plain().run(Mode::Background, |gpu| {
        let (bindings, cmd) = (gpu.buffers(["source", "sum"]).map(storage), gpu.begin());
        cmd.bind(gpu.compute(shader!("logging/scatter.comp"), &bindings));
        // SAFETY: a pipeline is bound, and buffer access is robust.
        unsafe { gpu.cmd_dispatch(cmd.raw, 500, 1, 1) };
        cmd.run();
        let cmd = gpu.begin();
        two_spans(cmd, span(gpu, gpu.buffer("data")), false);
        cmd.run();
    });
    let Outcome { hazards, unchecked } = outcome.unwrap();
    assert!(matches!(&hazards[..], [it] if spans_meet().matches(it)), "{hazards:?}");
    assert!(matches!(&unchecked[..], [it] if it.contains("was full")), "{unchecked:?}");
}

#[test]
fn the_log_never_fills_although_the_queue_is_never_idle() {
    const IN_FLIGHT: u64 = 16;
    let outcome = plain().run(Mode::Background, |gpu| {
        let [go, done] = ["go", "done"].map(|name| gpu.timeline(name));
        let (bindings, cmd) = (gpu.buffers(["source", "sum"]).map(storage), gpu.begin());
        cmd.bind(gpu.compute(shader!("logging/scatter.comp"), &bindings));
        // SAFETY: a pipeline is bound, and buffer access is robust.
        unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
        cmd.end();
        // At 64 pages each, these are more than four small pools hold.
        for frame in 1..=1100 {
            let (batch, all) = (gpu.batch(gpu.queue).commands(cmd.raw), Stage::ALL_COMMANDS);
            batch.wait_value(go, frame, all).signal_value(done, frame, all).submit();
            if frame > IN_FLIGHT {
                gpu.signal(go, frame - IN_FLIGHT);
                gpu.reach(done, frame - IN_FLIGHT);
            }
        }
        gpu.signal(go, 1100);
    });
    assert_eq!(outcome.unwrap().unchecked, [""; 0]);
}

#[test]
fn watching_memory_gives_way() {
    let config = Config::default().shaders(Shaders::Exact).watch_memory(true);
    Setup::default().config(config).gap("changes to mapped memory").check(spans_meet(), |gpu| {
        let cmd = gpu.begin();
        two_spans(cmd, span(gpu, gpu.buffer("data")), false);
        cmd.run();
    });
}
