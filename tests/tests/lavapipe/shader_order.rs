//! Shaders that seem to race and do not: in an interlock, through coherent accesses, or at different
//! places in one buffer.

use syncval_tests::*;

const FRAGMENT_ACCESS: Scope = Scope(
    Stage::FRAGMENT_SHADER,
    Access::from_raw(Access::SHADER_STORAGE_READ.as_raw() | Access::SHADER_STORAGE_WRITE.as_raw()),
);

fn with_interlock() -> Setup {
    Setup::default().extension_with::<vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT>(
        ash::ext::fragment_shader_interlock::NAME,
    )
}

fn counting(gpu: &Gpu, shader: &'static [u8], counts: Buffer) -> Program {
    gpu.graphics(&Graphics::to(&[]).fragment(shader, &[storage(counts)]))
}

#[test]
fn an_interlock_orders_the_draws_of_a_pass_if_both_are_inside_it() {
    for outside in [0, 1] {
        with_interlock().pair(Expect::error(WRITE_AFTER_WRITE).on("counts"), |gpu, mended| {
            let (counts, cmd) = (gpu.buffer("counts"), gpu.begin());
            let mut shaders = [shader!("interlocked.frag"); 2];
            if !mended {
                shaders[outside] = shader!("after_interlock.frag");
            }
            cmd.begin_rendering(&[]);
            shaders.into_iter().for_each(|shader| cmd.draw(counting(gpu, shader, counts)));
            cmd.end_rendering();
            cmd.run();
        });
    }
}

#[test]
fn an_interlock_does_not_reach_into_another_pass() {
    with_interlock().pair(Expect::error(WRITE_AFTER_WRITE).on("counts"), |gpu, mended| {
        let (counts, cmd) = (gpu.buffer("counts"), gpu.begin());
        for _ in 0..2 {
            cmd.begin_rendering(&[]);
            cmd.draw(counting(gpu, shader!("interlocked.frag"), counts));
            cmd.end_rendering();
            if mended {
                cmd.barrier(FRAGMENT_ACCESS, FRAGMENT_ACCESS);
            }
        }
        cmd.run();
    });
}

/// Two dispatches update one word. The mended program has both coherent, and in order.
fn coherent_updates(first: &'static [u8], ordered: bool, second: &'static [u8]) {
    let setup = Setup::default().require("vulkanMemoryModel", |f| &mut f.v12.vulkan_memory_model);
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        cmd.compute(if mended { COHERENT } else { first }, &[storage(data)]);
        if mended || ordered {
            cmd.barrier(COMPUTE_WRITE.execution(), COMPUTE_WRITE.execution());
        }
        cmd.compute(if mended { COHERENT } else { second }, &[storage(data)]);
        cmd.run();
    });
}

const COHERENT: &[u8] = shader!("coherent.comp");

cases! { coherent_updates:
    coherent_accesses_still_need_an_execution_dependency(COHERENT, false, COHERENT);
    a_write_that_is_coherent_in_its_workgroup_is_not_available(shader!("workgroup_coherent.comp"), true, COHERENT);
    a_private_access_does_not_see_a_coherent_write(COHERENT, true, shader!("increment.comp"));
}

#[test]
fn a_coherent_write_is_not_available_to_a_copy() {
    let setup = Setup::default().require("vulkanMemoryModel", |f| &mut f.v12.vulkan_memory_model);
    setup.pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        cmd.compute(COHERENT, &[storage(data)]);
        cmd.barrier(if mended { COMPUTE_WRITE } else { COMPUTE_WRITE.execution() }, COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

/// Each has a header of 16 bytes, and then a runtime-sized array.
const STORE: &[u8] = shader!("tail_store.comp");
const LOAD: &[u8] = shader!("tail_load.comp");

/// Dispatches each shader with the buffer bound from its offset to the end. Only the mended program
/// has barriers.
fn tensors(steps: &[(&'static [u8], u64)], expected: &[Expect]) {
    pair(expected, |gpu, mended| {
        let (tensors, cmd) = (gpu.buffer("tensors"), gpu.begin());
        for &(shader, offset) in steps {
            cmd.compute(shader, &[storage(tensors.rest(offset))]);
            if mended {
                cmd.barrier(COMPUTE_WRITE, COMPUTE_READ | COMPUTE_WRITE);
            }
        }
        cmd.run();
    });
}

fn possible(id: &'static str) -> Expect {
    Expect::warning(id, Doubt::PossibleAccess).on("tensors")
}

fn certain(id: &'static str) -> Expect {
    Expect::error(id).on("tensors")
}

cases! { tensors:
    an_array_may_end_before_a_later_binding(&[(STORE, 0), (STORE, 256)], &[possible(WRITE_AFTER_WRITE)]);
    or_before_an_earlier_one(&[(STORE, 256), (LOAD, 0)], &[possible(READ_AFTER_WRITE)]);
    so_may_one_that_is_read(&[(LOAD, 0), (STORE, 256)], &[possible(WRITE_AFTER_READ)]);
    or_before_a_binding_of_fixed_size(&[(STORE, 0), (shader!("store.comp"), 256)], &[possible(WRITE_AFTER_WRITE)]);
    arrays_that_start_together_race(&[(STORE, 256), (STORE, 256)], &[certain(WRITE_AFTER_WRITE).bytes(256..276)]);
    so_do_two_from_the_start(&[(STORE, 0), (LOAD, 0)], &[certain(READ_AFTER_WRITE).bytes(0..SIZE)]);
    so_do_those_that_meet_in_the_first_element(&[(STORE, 256), (STORE, 272)], &[certain(WRITE_AFTER_WRITE)]);
    or_in_the_head_of_one_from_the_start(&[(STORE, 0), (STORE, 16)], &[certain(WRITE_AFTER_WRITE).bytes(16..20)]);
    a_write_elsewhere_does_not_hide_a_write(
        &[(STORE, 256), (STORE, 0), (LOAD, 256)],
        &[possible(WRITE_AFTER_WRITE), certain(READ_AFTER_WRITE)],
    );
    nor_does_a_read_elsewhere_hide_a_read(
        &[(LOAD, 256), (LOAD, 0), (STORE, 256)],
        &[certain(WRITE_AFTER_READ)],
    );
}

#[test]
fn a_copy_races_with_all_of_an_array() {
    pair(certain(READ_AFTER_WRITE).bytes(512..768), |gpu, mended| {
        let (tensors, cmd) = (gpu.buffer("tensors"), gpu.begin());
        cmd.compute(STORE, &[storage(tensors)]);
        cmd.barrier(if mended { COMPUTE_WRITE } else { NOTHING }, COPY_READ);
        cmd.read(tensors.bytes(512..768));
        cmd.run();
    });
}
