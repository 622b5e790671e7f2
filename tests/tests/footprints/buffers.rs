//! Storage, uniform and texel buffers, to the byte.

use syncval_tests::vk::DescriptorType as Type;
use syncval_tests::*;

use crate::Op::{Atomic, Load, Store};
use crate::{Span, exact, on_words, with_sink};

#[test]
fn two_dispatches_share_a_binding() {
    exact().pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(124..128), |gpu, mended| {
        let (cmd, program) = (gpu.begin(), on_words(gpu, gpu.buffer("data")));
        Store.on(0..32).dispatch(cmd, program);
        Store.on(if mended { 32 } else { 31 }..64).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn a_repeated_dispatch_is_judged_by_its_own_reads() {
    exact().pair(Expect::error(READ_AFTER_WRITE).bytes(512..516), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let program = on_words(gpu, data);
        cmd.fill(data.bytes(512..1024));
        Load.at(0).dispatch(cmd, program);
        Load.at(if mended { 127 } else { 128 }).push(cmd, program);
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
        cmd.run();
    });
}

#[test]
fn neighbouring_bytes_do_not_race() {
    let setup =
        exact().require("storageBuffer8BitAccess", |f| &mut f.v12.storage_buffer8_bit_access);
    setup.pair(Expect::error(WRITE_AFTER_WRITE).bytes(5..6), |gpu, mended| {
        let cmd = gpu.begin();
        let program = gpu.compute(shader!("footprints/byte.comp"), &[storage(gpu.buffer("data"))]);
        Store.at(5).dispatch(cmd, program);
        Store.at(if mended { 6 } else { 5 }).dispatch(cmd, program);
        cmd.run();
    });
}

/// The third dispatch races with the first, which the second must not have hidden.
#[test]
fn strided_accesses_interleave() {
    exact().pair(Expect::error(READ_AFTER_WRITE).bytes(12..16), |gpu, mended| {
        let data = gpu.buffer_with("data", BufferDesc { size: 1 << 17, ..Default::default() });
        let (cmd, program) = (gpu.begin(), on_words(gpu, data));
        let thirds = |span| Span { count: 10_000, stride: 3, ..span };
        thirds(Store.at(0)).dispatch(cmd, program);
        thirds(Store.at(1)).dispatch(cmd, program);
        thirds(Load.at(if mended { 2 } else { 3 })).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn atomics_race_only_with_plain_accesses() {
    exact().pair(Expect::error(READ_AFTER_WRITE).bytes(8..12), |gpu, mended| {
        let (cmd, program) = (gpu.begin(), on_words(gpu, gpu.buffer("data")));
        Atomic.on(0..4).dispatch(cmd, program);
        if mended { Atomic } else { Load }.at(2).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn a_buffer_barrier_need_cover_only_what_is_touched() {
    exact().pair(Expect::error(READ_AFTER_WRITE).bytes(64..68), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.buffer_barrier(data.bytes(0..64), CLEAR_WRITE, COMPUTE_READ);
        Load.on(0..if mended { 16 } else { 17 }).dispatch(cmd, on_words(gpu, data));
        cmd.run();
    });
}

#[test]
fn a_barrier_to_a_read_serves_for_the_bytes_that_were_not_read() {
    exact().pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, [data, other]) = (gpu.begin(), gpu.buffers(["data", "other"]));
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, COMPUTE_READ);
        Load.at(0).dispatch(cmd, on_words(gpu, if mended { data } else { other }));
        cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE.execution());
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn what_is_out_of_bounds_touches_nothing() {
    let setup = exact().require("robustBufferAccess", |f| &mut f.core.robust_buffer_access);
    setup.pair(Expect::error(READ_AFTER_WRITE).bytes(252..256), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        Store.on(60..70).dispatch(cmd, on_words(gpu, data.bytes(0..256)));
        cmd.read(data.bytes(if mended { 256 } else { 252 }..512));
        cmd.run();
    });
}

#[test]
fn a_uniform_read_follows_its_dynamic_offset() {
    let expected = Expect::error(READ_AFTER_WRITE).scope(COMPUTE_UNIFORM).bytes(292..296);
    exact().pair(expected, |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let binding = Binding::new(Type::UNIFORM_BUFFER_DYNAMIC, data.bytes(0..256));
        let program = with_sink(gpu, shader!("footprints/uniform.comp"), binding);
        cmd.fill(data.bytes(if mended { 296 } else { 292 }..512));
        cmd.bind_set(program, 0, program.set.unwrap(), &[256]);
        Load.at(2).dispatch(cmd, Program { set: None, ..program });
        cmd.run();
    });
}

#[test]
fn a_storage_texel_is_the_bytes_of_its_format() {
    exact().pair(Expect::error(READ_AFTER_WRITE).bytes(268..272), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let binding = Binding::new(Type::STORAGE_TEXEL_BUFFER, data.bytes(256..512));
        let program = gpu.compute(shader!("footprints/texel_store.comp"), &[binding]);
        Store.at(if mended { 4 } else { 3 }).dispatch(cmd, program);
        cmd.read(data.bytes(0..272));
        cmd.run();
    });
}

#[test]
fn a_fetched_texel_is_too() {
    let expected = Expect::error(WRITE_AFTER_READ).prior_scope(COMPUTE_SAMPLE).bytes(12..16);
    exact().pair(expected, |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let binding = Binding::new(Type::UNIFORM_TEXEL_BUFFER, data);
        let program = with_sink(gpu, shader!("footprints/texel_fetch.comp"), binding);
        Load.at(if mended { 4 } else { 3 }).dispatch(cmd, program);
        cmd.fill(data.bytes(0..16));
        cmd.run();
    });
}
