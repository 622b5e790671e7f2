//! The layer in place of the Khronos layer's sync validation, as a team's test suite would use it.

#![allow(clippy::undocumented_unsafe_blocks)]

mod calls;
mod messages;
mod refusals;
mod settings;
mod stacks;
mod uses;

use syncval_tests::*;

const ALL: Stage = Stage::ALL_COMMANDS;

/// Runs `program` under these layers, which must say no more than it takes.
#[track_caller]
fn under(layers: Layers, setup: Setup, program: impl FnOnce(&Gpu)) {
    let setup = setup.under(layers);
    let vulkan = Instance::new(entry(), &setup);
    let gpu = match Gpu::new(&vulkan, &setup, Mode::Background) {
        Ok(gpu) => gpu,
        Err(reason) => return skip(&reason),
    };
    program(&gpu);
    gpu.finish();
    assert_eq!(take_ids(&vulkan), [""; 0], "these came later");
}

/// Runs `program` under our layer, in blocking mode and with repeats.
#[track_caller]
fn exactly_on(setup: Setup, program: impl FnOnce(&Gpu)) {
    under(Layers::new(&[CHECKER]).exact(), setup, program);
}

#[track_caller]
fn exactly(program: impl FnOnce(&Gpu)) {
    exactly_on(Setup::default(), program);
}

/// Asserts that nothing was said before `call`, and that these ids are said during it.
#[track_caller]
fn hears<R>(gpu: &Gpu, ids: &[&str], call: impl FnOnce() -> R) -> R {
    assert_eq!(take_ids(gpu.vulkan), [""; 0], "these came earlier");
    let result = call();
    assert_eq!(take_ids(gpu.vulkan), ids);
    result
}

/// The same, with a messenger that returns `VK_TRUE`.
#[track_caller]
fn refuses<R>(gpu: &Gpu, ids: &[&str], call: impl FnOnce() -> R) -> R {
    hears(gpu, ids, || gpu.vulkan.peer().refusing(call))
}

fn take_ids(vulkan: &Instance) -> Vec<String> {
    vulkan.peer().take().into_iter().map(|message| message.id).collect()
}

/// A batch that fills the buffer with zeroes.
fn filling<'a>(gpu: &'a Gpu, buffer: Buffer) -> Batch<'a> {
    gpu.record(gpu.queue, |cmd| cmd.fill(buffer))
}

/// A batch that reads the buffer.
fn reading<'a>(gpu: &'a Gpu, buffer: Buffer) -> Batch<'a> {
    gpu.record(gpu.queue, |cmd| cmd.read(buffer))
}
