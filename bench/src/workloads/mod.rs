//! The programs that are timed. Each is valid, free of races, and records every frame afresh
//! unless it says otherwise.

mod calls;
mod compute;
mod drawing;
mod passes;
mod scene;
mod submits;
mod threads;
mod transfers;

pub use self::compute::COMMANDS_PER_DISPATCH;
pub use self::scene::COMMANDS_PER_DRAW;
use crate::gpu::Gpu;

/// Runs one more frame.
pub type Frame = Box<dyn FnMut()>;
/// A workload that is ready to run, or what the driver lacks for it.
type Ready = Result<Frame, &'static str>;

pub struct Workload {
    pub name: &'static str,
    /// The usual count of its main operation in a frame. Its resources grow in proportion.
    pub size: usize,
    pub set_up: fn(&'static Gpu, usize) -> Ready,
}

const fn workload(
    name: &'static str,
    size: usize,
    set_up: fn(&'static Gpu, usize) -> Ready,
) -> Workload {
    Workload { name, size, set_up }
}

pub const DRAWS: Workload = workload("draws", 10_000, drawing::draws);
pub const DISPATCHES: Workload = workload("dispatches", 5_000, compute::dispatches);
pub const COPIES: Workload = workload("copies", 10_000, transfers::copies);
pub const DESCRIPTOR_ARRAY: Workload =
    workload("descriptor-array", 10_000, drawing::descriptor_array);
pub const NEVER_WAITS: Workload = workload("never-waits", 1_000, submits::never_waits);

/// The workloads on which we are compared with the Khronos layer.
pub const PROGRAMS: [&Workload; 10] = [
    &DRAWS,
    &DISPATCHES,
    &COPIES,
    &workload("passes", 200, passes::dynamic),
    &workload("queues", 300, submits::queues),
    &workload("chain", 32_769, submits::chain),
    &workload("tiny-copies", 5_000, transfers::tiny_copies),
    &workload("churn", 1_000, transfers::churn),
    &workload("threads", 4_000, threads::secondaries),
    &DESCRIPTOR_ARRAY,
];

/// Other ways to write those programs, which take other paths through the checker.
pub static VARIATIONS: [Workload; 5] = [
    workload("render-passes", 200, passes::of_objects),
    workload("atlas-passes", 200, passes::into_an_atlas),
    workload("atlas-tiles", 1_000, transfers::atlas_tiles),
    workload("ring", 10_000, transfers::ring),
    workload("moving-copies", 10_000, transfers::moving_copies),
];

/// Workloads that repeat one call.
pub static CALLS: [Workload; 7] = [
    workload("global-barrier", 10_000, calls::global_barrier),
    workload("empty-submit", 2_000, calls::empty_submit),
    workload("submit", 1_000, calls::submit),
    workload("semaphore", 2_000, submits::chain),
    workload("event", 2_000, calls::event),
    workload("secondary", 2_000, calls::secondary),
    workload("fence-wait", 1_000, calls::fence_wait),
];

pub fn all() -> impl Iterator<Item = &'static Workload> {
    PROGRAMS.into_iter().chain(&VARIATIONS).chain([&NEVER_WAITS]).chain(&CALLS)
}

/// Visits each index below `count` once in every `count` steps, in an order that defeats caches.
fn scatter(step: usize, count: usize) -> usize {
    const PRIME: usize = 2_654_435_761;
    step * PRIME % count
}
