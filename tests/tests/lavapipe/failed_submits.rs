//! A submit that fails leaves no trace in long descriptor arrays or acceleration structures.

use syncval_tests::*;

fn fail(batch: Batch) {
    reject_with(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY);
    assert!(batch.try_submit().is_err());
}

fn possible(id: &'static str, name: &'static str) -> Expect {
    Expect::warning(id, Doubt::PossibleAccess).on(name)
}

fn bindless() -> Setup {
    let setup = Setup::default().stand_in();
    setup.require("runtimeDescriptorArray", |it| &mut it.v12.runtime_descriptor_array)
}

/// A shader that may read any element of an array that is judged as a group.
fn reader(gpu: &Gpu, last: Buffer) -> Program {
    let elements = std::iter::repeat_n(gpu.buffer("other"), 99).chain([last]);
    let array = Binding::array(vk::DescriptorType::STORAGE_BUFFER, elements);
    gpu.compute(shader!("bindless_load.comp"), &[array])
}

#[test]
fn an_array_that_it_found_ordered_is_judged_again() {
    bindless().pair(possible(READ_AFTER_WRITE, "data"), |gpu, mended| {
        let data = gpu.buffer("data");
        let program = reader(gpu, data);
        let read = |has_barrier| {
            gpu.record(gpu.queue, |cmd| {
                cmd.barrier(if has_barrier { CLEAR_WRITE } else { NOTHING }, COMPUTE_READ);
                cmd.dispatch(program);
            })
        };
        gpu.record(gpu.queue, |cmd| cmd.fill(data)).submit();
        fail(read(true));
        read(mended).submit();
    });
}

#[test]
fn its_read_of_an_array_is_forgotten_and_an_earlier_one_is_not() {
    bindless().pair(possible(WRITE_AFTER_READ, "data"), |gpu, mended| {
        let data = gpu.buffer("data");
        let program = reader(gpu, data);
        let read = || gpu.record(gpu.queue, |cmd| cmd.dispatch(program));
        if !mended {
            read().submit();
        }
        fail(read());
        gpu.record(gpu.queue, |cmd| cmd.fill(data)).submit();
    });
}

#[test]
fn a_structure_that_only_it_built_is_in_no_top_level_one() {
    let setup = Setup::default().stand_in().tracing();
    setup.pair(possible(WRITE_AFTER_READ, "late"), |gpu, mended| {
        let (early, late) = (gpu.built(gpu.bottom_level("early")), gpu.bottom_level("late"));
        fail(gpu.record(gpu.queue, |cmd| cmd.build(&[late])));
        if !mended {
            gpu.built(late);
        }
        let (top, cmd) = (gpu.built(gpu.top_level("top", early)), gpu.begin());
        cmd.trace(gpu.tracer(top, gpu.buffer("output")));
        cmd.fill(late.storage);
        cmd.run();
    });
}
