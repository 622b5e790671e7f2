//! What a run costs, and the clocks that tell.

use std::ops::Sub;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{fmt, fs};

/// Times are CPU nanoseconds a frame.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    /// Over every thread of the process.
    pub cpu: f64,
    /// Over the threads that call Vulkan.
    pub calling: f64,
    pub peak_bytes: f64,
}

impl Sample {
    /// The median of each figure by itself.
    pub fn median(samples: &[Self]) -> Self {
        let median = |figure: fn(&Self) -> f64| median(samples.iter().map(figure));
        Self {
            cpu: median(|s| s.cpu),
            calling: median(|s| s.calling),
            peak_bytes: median(|s| s.peak_bytes),
        }
    }

    /// Reads what `Display` wrote.
    pub fn parse(line: &str) -> Option<Self> {
        let mut numbers =
            line.strip_prefix("sample:")?.split(' ').filter_map(|word| word.parse().ok());
        Some(Self { cpu: numbers.next()?, calling: numbers.next()?, peak_bytes: numbers.next()? })
    }
}

impl fmt::Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { cpu, calling, peak_bytes } = self;
        write!(
            f,
            "sample: {cpu:.0} ns a frame, {calling:.0} ns on calling threads, {peak_bytes} bytes at peak"
        )
    }
}

impl Sub for Sample {
    type Output = Self;

    fn sub(self, bare: Self) -> Self {
        Self {
            cpu: self.cpu - bare.cpu,
            calling: self.calling - bare.calling,
            peak_bytes: self.peak_bytes - bare.peak_bytes,
        }
    }
}

/// Gives 0 if `whole`, a difference between two runs, is lost in noise.
pub fn ratio(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}

/// How many times the CPU of the runs `from` the runs `to` take. A shared machine's speed can halve
/// from one second to the next, so each run is compared with its neighbour in the same round.
pub fn growth_between(from: &[Sample], to: &[Sample]) -> f64 {
    median(from.iter().zip(to).map(|(from, to)| ratio(to.cpu, from.cpu)))
}

fn median(figures: impl Iterator<Item = f64>) -> f64 {
    let mut sorted: Vec<_> = figures.collect();
    sorted.sort_by(f64::total_cmp);
    sorted[sorted.len() / 2].midpoint(sorted[(sorted.len() - 1) / 2])
}

/// The CPU time of calling threads other than the main one.
static WORKER_NANOSECONDS: AtomicU64 = AtomicU64::new(0);

/// Counts `work`, which runs on a worker thread, as calling-thread time.
pub fn count_as_calling<T>(work: impl FnOnce() -> T) -> T {
    let start = read(libc::CLOCK_THREAD_CPUTIME_ID);
    let outcome = work();
    WORKER_NANOSECONDS.fetch_add(read(libc::CLOCK_THREAD_CPUTIME_ID) - start, Relaxed);
    outcome
}

/// Belongs to the main thread.
pub struct Stopwatch {
    cpu: u64,
    calling: u64,
}

impl Stopwatch {
    pub fn start() -> Self {
        let calling = read(libc::CLOCK_THREAD_CPUTIME_ID) + WORKER_NANOSECONDS.load(Relaxed);
        Self { calling, cpu: read(libc::CLOCK_PROCESS_CPUTIME_ID) }
    }

    pub fn stop(self, frames: usize) -> Sample {
        let now = Self::start();
        Sample {
            cpu: (now.cpu - self.cpu) as f64 / frames as f64,
            calling: (now.calling - self.calling) as f64 / frames as f64,
            peak_bytes: peak_kibibytes().expect("no VmHWM in /proc/self/status") * 1024.0,
        }
    }
}

fn read(clock: libc::clockid_t) -> u64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `time` is there to be written.
    assert_eq!(unsafe { libc::clock_gettime(clock, &mut time) }, 0);
    time.tv_sec as u64 * 1_000_000_000 + time.tv_nsec as u64
}

/// Unlike `getrusage`, this leaves out what the process held before `exec`.
fn peak_kibibytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
