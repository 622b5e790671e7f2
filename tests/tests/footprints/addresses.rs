//! Device addresses, wherever they come from.

use syncval_tests::*;

use crate::Op::{Atomic, Load, Store};
use crate::{exact, on_addresses, on_words};

pub const STRAY_ADDRESS: &str = "SYNC-STRAY-ADDRESS";

#[test]
fn an_address_in_another_buffer_is_followed() {
    let expected = Expect::error(READ_AFTER_WRITE).on("data").role(Role::Address).bytes(8..16);
    exact().pair(expected, |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        Store.on(0..64).dispatch(cmd, on_words(gpu, data));
        let stage = if mended { Stage::COMPUTE_SHADER } else { Stage::FRAGMENT_SHADER };
        cmd.barrier(COMPUTE_WRITE, Scope(stage, Access::SHADER_READ));
        Load.on(2..4).dispatch(cmd, on_addresses(gpu, &[gpu.address(data)]));
        cmd.run();
    });
}

#[test]
fn arithmetic_on_it_is_too() {
    exact().pair(Expect::error(WRITE_AFTER_WRITE).bytes(256..260), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let program = on_addresses(gpu, &[data, data.rest(256)].map(|it| gpu.address(it)));
        Store.on(0..if mended { 64 } else { 65 }).dispatch(cmd, program);
        Store.on(0..64).of(1).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn a_pushed_address_reaches_only_what_is_touched() {
    exact().pair(Expect::error(READ_AFTER_WRITE).on("source").bytes(256..260), |gpu, mended| {
        let (cmd, [source, target]) = (gpu.begin(), gpu.buffers(["source", "target"]));
        let program = gpu.compute(shader!("pointer_copy.comp"), &[]);
        cmd.fill(source.rest(if mended { 260 } else { 256 }));
        let addresses = [source.rest(256), target].map(|it| gpu.address(it).to_ne_bytes());
        cmd.push(program, 0, addresses.as_flattened());
        cmd.dispatch(program);
        cmd.run();
    });
}

#[test]
fn atomics_by_address_and_by_descriptor_do_not_race() {
    exact().clean(|gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        Atomic.at(0).dispatch(cmd, on_words(gpu, data));
        Atomic.at(0).dispatch(cmd, on_addresses(gpu, &[gpu.address(data)]));
        cmd.run();
    });
}

#[test]
fn coherent_accesses_by_address_need_only_an_order() {
    exact().pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, address) = (gpu.begin(), gpu.address(gpu.buffer("data")));
        let program = match mended {
            true => gpu.compute(shader!("footprints/coherent.comp"), &[]),
            false => on_addresses(gpu, &[address]),
        };
        for _ in 0..2 {
            cmd.push(program, 32, &address.to_ne_bytes());
            Store.at(0).dispatch(cmd, program);
            cmd.barrier(COMPUTE_WRITE.execution(), COMPUTE_WRITE.execution());
        }
        cmd.run();
    });
}

/// A buffer with room after it in its allocation, so that the stray accesses here harm nothing.
pub fn with_room(gpu: &Gpu) -> Buffer {
    gpu.buffer_at("data", gpu.memory(4 * SIZE))
}

#[test]
fn an_address_past_the_end_of_its_buffer_is_stray() {
    exact().pair(Expect::error(STRAY_ADDRESS).on("data").scope(COMPUTE_WRITE), |gpu, mended| {
        let (cmd, program) = (gpu.begin(), on_addresses(gpu, &[gpu.address(with_room(gpu))]));
        Store.on(250..if mended { 256 } else { 257 }).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn so_is_that_of_a_destroyed_buffer() {
    exact().pair(Expect::error(STRAY_ADDRESS).on("data").scope(COMPUTE_READ), |gpu, mended| {
        let (cmd, [data, other]) = (gpu.begin(), [with_room(gpu), gpu.buffer("other")]);
        let program = on_addresses(gpu, &[data, other].map(|it| gpu.address(it)));
        gpu.destroy(data.raw);
        Load.at(0).of(mended.into()).dispatch(cmd, program);
        cmd.run();
    });
}
