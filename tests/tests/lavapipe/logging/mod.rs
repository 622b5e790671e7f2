//! With `Shaders::Exact`, shaders log what they touch however they are made, recorded and submitted.
//!
//! Most mended programs here add no barrier. Their shaders only touch other bytes.

mod devices;
mod notices;
mod stages;
mod submits;
mod unnoticed;
mod waits;

use ash::vk::ShaderStageFlags as ShaderStage;
use syncval_ash::Shaders;
use syncval_tests::*;

fn exact(setup: Setup) -> Setup {
    setup.config(Config::default().shaders(Shaders::Exact))
}

fn plain() -> Setup {
    exact(Setup::default())
}

/// A program that writes 32 words of `data`.
fn span(gpu: &Gpu, data: Buffer) -> Program {
    gpu.compute(shader!("logging/span.comp"), &[storage(data)])
}

#[track_caller]
fn dispatch_with(cmd: Cmd, program: Program, constant: u32) {
    cmd.push(program, 0, &constant.to_ne_bytes());
    cmd.dispatch(program);
}

/// Two spans, the first at 0, meet in one word unless they are mended.
fn second_span(mended: bool) -> u32 {
    if mended { 32 } else { 31 }
}

fn spans_meet() -> Expect {
    Expect::error(WRITE_AFTER_WRITE).on("data").bytes(124..128)
}

/// Records both spans, with no barrier.
fn two_spans(cmd: Cmd, program: Program, mended: bool) {
    dispatch_with(cmd, program, 0);
    dispatch_with(cmd, program, second_span(mended));
}

/// The layout of set 0, with these push constants.
fn layout_with(
    gpu: &Gpu,
    bindings: &[Binding],
    push: &[vk::PushConstantRange],
) -> vk::PipelineLayout {
    let sets = [gpu.set_layout(bindings)];
    let info =
        vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(push);
    // SAFETY: the create info points at live data.
    gpu.own(unsafe { gpu.create_pipeline_layout(&info, None) }.unwrap())
}

fn push_range(stage_flags: ShaderStage, bytes: std::ops::Range<u32>) -> vk::PushConstantRange {
    vk::PushConstantRange { stage_flags, offset: bytes.start, size: bytes.end - bytes.start }
}

/// KhronosGroup/Vulkan-ValidationLayers#8277.
#[test]
fn two_dispatches_share_a_binding_and_a_push_constant_keeps_them_apart() {
    plain().pair(spans_meet(), |gpu, mended| {
        let cmd = gpu.begin();
        two_spans(cmd, span(gpu, gpu.buffer("data")), mended);
        cmd.run();
    });
}

/// ByroRedux#3582.
#[test]
fn a_dispatch_reads_through_an_address_in_a_buffer_and_the_barrier_names_another_stage() {
    let expected = Expect::error(READ_AFTER_WRITE).on("data").bytes(16..20).scope(COMPUTE_READ);
    plain().pair(expected, |gpu, mended| {
        let ([data, table, copy], cmd) = (gpu.buffers(["data", "table", "copy"]), gpu.begin());
        let address = gpu.address(data) + 16;
        gpu.write(table, &[address as u32, (address >> 32) as u32]);
        dispatch_with(cmd, span(gpu, data), 0);
        let stage = if mended { Stage::COMPUTE_SHADER } else { Stage::FRAGMENT_SHADER };
        cmd.barrier(COMPUTE_WRITE, Scope(stage, Access::SHADER_STORAGE_READ));
        cmd.compute(shader!("logging/follow.comp"), &[storage(table), storage(copy)]);
        cmd.run();
    });
}
