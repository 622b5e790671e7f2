//! One run: prove that the checker is on, set up, warm up, time, and prove that nothing was found.

use std::env;
use std::time::{Duration, Instant};

use ash::vk;
use syncval_test_layer::queues::GRAPHICS;

use crate::gpu::{Commands, Gpu, call};
use crate::sample::{Sample, Stopwatch};
use crate::variant::Variant;
use crate::workloads::{Frame, Workload};

/// Starts the line with which a child says that the driver cannot run its workload.
pub const SKIPPED: &str = "skipped: ";
const USUAL_FRAMES: usize = 40;
/// A few milliseconds would show the machine's mood more than the program's cost.
const SHORTEST_TIMING: Duration = Duration::from_millis(250);

#[derive(Clone, Copy)]
pub struct Job {
    pub workload: &'static Workload,
    pub variant: Variant,
    pub size: usize,
    /// How many frames run before the clock starts.
    pub warm_up: usize,
    /// How many are timed. `None` is the usual number, or more if they are very quick.
    pub frames: Option<usize>,
    /// When to stop short of either number; or 0 for never.
    pub seconds: usize,
    /// The seconds after which the parent cuts the whole run off; or 0 for never.
    pub limit: u32,
    /// How many other buffers have a write in flight.
    pub live: usize,
}

impl Job {
    pub fn arguments(&self) -> Vec<String> {
        let Self { workload, variant, size, warm_up, frames, seconds, limit: _, live } = self;
        let (workload, variant) = (workload.name, variant.name());
        let frames = frames.map(|frames| format!("--frames {frames}")).unwrap_or_default();
        let line = format!(
            "--child {workload} {variant} --size {size} --warm-up {warm_up} {frames} --seconds {seconds} --live {live}"
        );
        line.split_whitespace().map(String::from).collect()
    }
}

pub fn run(job: &Job) -> ! {
    let own = job.workload.setting.map(|(key, value)| (key.into(), value.into()));
    for (key, value) in job.variant.settings().into_iter().chain(own) {
        // SAFETY: there is no other thread yet.
        unsafe { env::set_var(key, value) };
    }
    let outcome = Gpu::new(job.variant, job.workload.needs).and_then(|gpu| {
        let sample = measure(gpu, job, (job.workload.set_up)(gpu, job.size)?);
        // Last, since its report reads the program's debug information into memory.
        plant_race(gpu, job.variant);
        println!("{sample}");
        Ok(())
    });
    if let Err(lack) = outcome {
        println!("{SKIPPED}{lack}");
    }
    // SAFETY: the output is flushed by line. Nothing is torn down, so a layer's exit handlers
    // would meet a live device.
    unsafe { libc::_exit(0) }
}

fn measure(gpu: &'static Gpu, job: &Job, mut frame: Frame) -> Sample {
    repeat(&mut frame, job.warm_up, job.seconds);
    gpu.wait_idle();
    // An idle wait would let the checker forget the live buffers.
    let catch_up = if job.live > 0 { Gpu::catch_up } else { Gpu::wait_idle };
    if job.live > 0 {
        keep_in_flight(gpu, job.live);
        repeat(&mut frame, job.warm_up, job.seconds);
        gpu.catch_up();
    }

    let stopwatch = Stopwatch::start();
    let start = Instant::now();
    let mut frames = repeat(&mut frame, job.frames.unwrap_or(USUAL_FRAMES), job.seconds);
    while job.frames.is_none() && job.seconds > 0 && start.elapsed() < SHORTEST_TIMING {
        frame();
        frames += 1;
    }
    catch_up(gpu);
    let sample = stopwatch.stop(frames);

    let reports = gpu.take_reports();
    if let Some(first) = reports.first() {
        panic!("the workload drew {} reports, starting with:\n{first}", reports.len());
    }
    sample
}

/// Returns how many frames there was time for.
fn repeat(frame: &mut Frame, frames: usize, seconds: usize) -> usize {
    let (start, limit) = (Instant::now(), Duration::from_secs(seconds as u64));
    let has_time = |&done: &usize| done == 0 || limit.is_zero() || start.elapsed() < limit;
    (0..frames).take_while(has_time).inspect(|_| frame()).count()
}

/// Only a checker that is on, looks across submits and sits above the queue layer can see this.
fn plant_race(gpu: &'static Gpu, variant: Variant) {
    let buffer = gpu.buffer(256);
    let commands = Commands::primary(gpu, GRAPHICS, 2);
    for index in 0..2 {
        let cb = commands.record(index, |cb| call!(gpu.cmd_fill_buffer(cb, buffer, 0, 256, 0)));
        gpu.submit(gpu.graphics, Some(cb), None, None, vk::Fence::null());
    }
    gpu.wait_idle();
    let reports = gpu.take_reports();
    let found = reports.iter().any(|report| report.contains("SYNC-HAZARD-WRITE-AFTER-WRITE"));
    assert_eq!(found, variant.checks(), "the planted race drew these reports: {reports:#?}");
}

/// Writes new buffers on a queue that no workload uses or waits for.
fn keep_in_flight(gpu: &'static Gpu, count: usize) {
    let buffers = gpu.buffers(count, 256);
    let cb = Commands::primary(gpu, GRAPHICS, 1).record(0, |cb| {
        buffers.iter().for_each(|&buffer| call!(gpu.cmd_fill_buffer(cb, buffer, 0, 64, 0)));
    });
    gpu.submit(gpu.spare, Some(cb), None, None, vk::Fence::null());
}
