//! The programs that are timed. Each is valid, free of races, and records every frame afresh
//! unless it says otherwise.

mod aliases;
mod arrays;
mod atlas;
mod calls;
mod compute;
mod drawing;
mod kernels;
mod passes;
mod pieces;
mod pipelines;
mod rays;
mod scene;
mod submits;
mod threads;
mod transfers;

use ash::vk;

pub use self::compute::COMMANDS_PER_DISPATCH;
pub use self::kernels::KERNELS;
pub use self::scene::COMMANDS_PER_DRAW;
use crate::gpu::{Frames, Gpu, Needs};

/// Runs one more frame.
pub type Frame = Box<dyn FnMut()>;
/// A workload that is ready to run, or what the driver lacks for it.
type Ready = Result<Frame, &'static str>;

pub struct Workload {
    pub name: &'static str,
    /// One frame at the usual size, in a line.
    pub about: &'static str,
    /// The usual count of its main operation or resource. The others grow in proportion.
    pub size: usize,
    pub set_up: fn(&'static Gpu, usize) -> Ready,
    pub needs: Needs,
    /// A variable of syncval's that it runs with, and the value.
    pub setting: Option<(&'static str, &'static str)>,
}

const fn workload(
    name: &'static str,
    size: usize,
    set_up: fn(&'static Gpu, usize) -> Ready,
    about: &'static str,
) -> Workload {
    Workload { name, about, size, set_up, needs: Needs::Nothing, setting: None }
}

impl Workload {
    const fn needs(self, needs: Needs) -> Self {
        Self { needs, ..self }
    }

    const fn with(self, variable: &'static str, value: &'static str) -> Self {
        Self { setting: Some((variable, value)), ..self }
    }
}

pub const DRAWS: Workload = workload(
    "draws",
    10_000,
    drawing::draws,
    "10,000 indexed draws over 2,000 materials and textures and 3,000 meshes",
);
pub const DISPATCHES: Workload =
    workload("dispatches", 5_000, compute::dispatches, "5,000 dispatches over 2,000 buffers");
pub const COPIES: Workload = workload(
    "copies",
    10_000,
    transfers::copies,
    "10,000 scattered 64-byte copies, and 1,000 tiles into an atlas",
);
pub const DESCRIPTOR_ARRAY: Workload = workload(
    "descriptor-array",
    10_000,
    drawing::descriptor_array,
    "10,000 draws over one unchanged array of 100,000 textures",
);
pub const NEVER_WAITS: Workload = workload(
    "never-waits",
    1_000,
    submits::never_waits,
    "999 submits as in `queues`, recorded once, with no host wait",
);
const MOVING_COPIES: Workload = workload(
    "moving-copies",
    10_000,
    transfers::moving_copies,
    "10,000 scattered copies to other places, which fill a buffer in 16 frames",
);

/// The workloads on which we are compared with the Khronos layer.
pub const PROGRAMS: [&Workload; 10] = [
    &DRAWS,
    &DISPATCHES,
    &COPIES,
    &workload(
        "passes",
        200,
        passes::dynamic,
        "200 passes with partial render areas and three transitions each",
    ),
    &workload(
        "queues",
        300,
        submits::queues,
        "300 submits over three queues and a timeline, with 3,200 buffers in flight",
    ),
    &workload(
        "chain",
        32_769,
        submits::chain,
        "32,769 empty submits, each linked to the next by a binary semaphore",
    ),
    &workload(
        "tiny-copies",
        5_000,
        transfers::tiny_copies,
        "5,000 copies of 16 bytes, with a barrier after each",
    ),
    &workload(
        "churn",
        1_000,
        transfers::churn,
        "900 buffers and 100 images are made and filled, as many are destroyed",
    ),
    &workload(
        "threads",
        4_000,
        threads::secondaries,
        "four threads record 1,000 draws each, with a new set for every draw",
    ),
    &DESCRIPTOR_ARRAY,
];

/// Other ways to write those programs, which take other paths through the checker.
pub static VARIATIONS: [Workload; 5] = [
    workload(
        "render-passes",
        200,
        passes::of_objects,
        "`passes` with a render pass object, which makes the transitions",
    ),
    workload(
        "atlas-passes",
        200,
        passes::into_an_atlas,
        "200 passes, each into another square of one image",
    ),
    workload(
        "atlas-tiles",
        1_000,
        transfers::atlas_tiles,
        "1,000 tiles into an atlas, with an image barrier after each",
    ),
    workload(
        "ring",
        10_000,
        transfers::ring,
        "10,000 copies end to end, whose lengths differ from frame to frame",
    ),
    MOVING_COPIES,
];

/// Frames of a large engine, on which a checker's cost could follow the history, the pieces or the
/// members of what a command names.
pub static ENGINE: [Workload; 28] = [
    workload(
        "scene-uploads",
        100,
        pieces::fresh_places,
        "100 copies to fresh places in one buffer, then 20 dispatches read all of it",
    ),
    workload(
        "piece-reads",
        50_000,
        pieces::reads,
        "100 dispatches read all of a buffer uploaded long before in 50,000 pieces",
    ),
    workload(
        "address-reads",
        10_000,
        pieces::address_reads,
        "100 dispatches read through addresses inside a buffer of 10,000 pieces",
    )
    .needs(Needs::Addresses),
    workload(
        "buffer-array",
        4_096,
        arrays::of_buffers,
        "500 dispatches read and write data-chosen elements of 4,096 storage buffers",
    )
    .needs(Needs::Bindless),
    workload(
        "transient-images",
        300,
        aliases::transient_images,
        "300 images in the same memory, with a pass into each",
    ),
    workload(
        "moving-ring",
        5_000,
        pieces::moving_ring,
        "5,000 copies move along a ring of 64 MiB, and a dispatch reads all of it",
    ),
    workload(
        "spanning-buffer",
        1_000,
        aliases::spanning_buffer,
        "1,000 images are cleared; 100 dispatches and barriers on a buffer over them",
    ),
    workload(
        "bottom-levels",
        5_000,
        rays::bottom_levels,
        "50 of 5,000 bottom-level structures and the top one are built; 100 traces",
    )
    .needs(Needs::Rays),
    MOVING_COPIES,
    workload(
        "pipelines",
        100,
        pipelines::alike,
        "100 pipelines are made from one large shader module, and dispatched once",
    ),
    workload(
        "specializations",
        100,
        pipelines::specialized,
        "`pipelines`, each with other specialization constants",
    ),
    workload(
        "small-submits",
        20_000,
        pieces::small_submits,
        "200 submits each upload and read one of a mapped buffer's 20,000 pieces",
    ),
    workload("blocking-submits", 20_000, pieces::small_submits, "`small-submits` in blocking mode")
        .with("SYNCVAL_MODE", "blocking"),
    workload(
        "watched-submits",
        20_000,
        pieces::small_submits,
        "`small-submits` with watched memory",
    )
    .with("SYNCVAL_WATCH_MEMORY", "1"),
    workload(
        "piece-barriers",
        50_000,
        pieces::buffer_barriers,
        "100 uploads, then 100 reads of all 50,000 pieces, with buffer barriers only",
    ),
    workload(
        "piece-patches",
        50_000,
        pieces::patches,
        "100 dispatches read all of 50,000 pieces, with one upload before each",
    ),
    workload(
        "piece-updates",
        5_000,
        pieces::updates,
        "5,000 pieces are uploaded, then 100 dispatches read and write all of them",
    ),
    workload(
        "piece-atomics",
        50_000,
        pieces::atomics,
        "100 uploads, then 100 dispatches use atomics on all of 50,000 pieces",
    ),
    workload(
        "piece-windows",
        50_000,
        pieces::windows,
        "100 uploads, then 100 dispatches read different halves of 50,000 pieces",
    ),
    workload(
        "piece-queues",
        50_000,
        pieces::two_queues,
        "100 uploads, then 50 dispatches on each of two queues read 50,000 pieces",
    ),
    workload(
        "address-writes",
        10_000,
        pieces::address_writes,
        "100 dispatches write through addresses inside a buffer of 10,000 pieces",
    )
    .needs(Needs::Addresses),
    workload(
        "mega-buffer",
        20_000,
        pieces::geometry,
        "200 uploads, then 2,000 indexed and indirect draws from 20,000 pieces",
    ),
    workload(
        "range-array",
        4_096,
        arrays::of_ranges,
        "`buffer-array` over 4,096 ranges of one buffer",
    )
    .needs(Needs::Bindless),
    workload("image-array", 4_096, arrays::of_images, "`buffer-array` over 4,096 storage images")
        .needs(Needs::Bindless),
    workload(
        "streamed-textures",
        10_000,
        arrays::streamed_textures,
        "1,000 draws over 10,000 bindless textures, with 20 replaced between passes",
    )
    .needs(Needs::Bindless),
    workload(
        "sampled-tiles",
        2_000,
        atlas::sampled_tiles,
        "20 of an atlas's 2,000 tiles are uploaded, then 100 passes sample all of it",
    ),
    workload(
        "sampled-layers",
        2_000,
        atlas::sampled_layers,
        "`sampled-tiles` with 2,000 layers, each with its own transitions",
    ),
    workload(
        "suballocations",
        5_000,
        aliases::neighbours,
        "1,000 dispatches and 100 clears in one block of 5,000 buffers and 500 images",
    ),
];

/// Workloads that repeat one call.
pub static CALLS: [Workload; 7] = [
    workload("global-barrier", 10_000, calls::global_barrier, "10,000 global barriers"),
    workload("empty-submit", 2_000, calls::empty_submit, "2,000 submits of nothing"),
    workload("submit", 1_000, calls::submit, "1,000 submits of a fill and a barrier"),
    workload("semaphore", 2_000, submits::chain, "`chain` with 2,000 submits"),
    workload("event", 2_000, calls::event, "2,000 times an event is set, waited for and reset"),
    workload(
        "secondary",
        2_000,
        calls::secondary,
        "2,000 runs of a secondary with a fill and a barrier",
    ),
    workload(
        "fence-wait",
        1_000,
        calls::fence_wait,
        "1,000 submits, each with a fence and the wait for it",
    ),
];

/// Each workload, once.
pub fn all() -> impl Iterator<Item = &'static Workload> {
    let engine = ENGINE.iter().filter(|it| it.name != MOVING_COPIES.name);
    PROGRAMS
        .into_iter()
        .chain(&VARIATIONS)
        .chain([&NEVER_WAITS])
        .chain(engine)
        .chain(&CALLS)
        .chain(&KERNELS)
}

/// Frames of one command buffer each. `record` is also given the frame's slot among those in flight.
fn each_frame(
    gpu: &'static Gpu,
    mut record: impl FnMut(vk::CommandBuffer, usize) + 'static,
) -> Ready {
    let mut frames = Frames::new(gpu);
    Ok(Box::new(move || frames.next(&mut record)))
}

/// Visits each index below `count` once in every `count` steps, in an order that defeats caches.
fn scatter(step: usize, count: usize) -> usize {
    const PRIME: usize = 2_654_435_761;
    step * PRIME % count
}
