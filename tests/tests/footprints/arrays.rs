//! Arrays of descriptors, and acceleration structures.

use syncval_tests::vk::DescriptorBindingFlags as Flags;
use syncval_tests::*;

use crate::Op::Store;
use crate::{element, exact, four, indexing};

pub fn bindless() -> Setup {
    indexing()
        .require("descriptorBindingPartiallyBound", |f| {
            &mut f.v12.descriptor_binding_partially_bound
        })
        .require("descriptorBindingStorageBufferUpdateAfterBind", |f| {
            &mut f.v12.descriptor_binding_storage_buffer_update_after_bind
        })
}

pub fn on_elements(gpu: &Gpu, array: Binding) -> Program {
    gpu.compute(shader!("footprints/element.comp"), &[array])
}

#[test]
fn a_computed_index_touches_one_element() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("two").role(element(2)).bytes(20..24);
    indexing().pair(expected, |gpu, mended| {
        let (cmd, program) = (gpu.begin(), on_elements(gpu, four(gpu).1));
        Store.at(5).of(2).dispatch(cmd, program);
        Store.at(5).of(if mended { 3 } else { 2 }).dispatch(cmd, program);
        cmd.run();
    });
}

#[test]
fn so_it_does_in_a_long_array_that_is_partly_bound() {
    bindless().pair(Expect::error(READ_AFTER_WRITE).on("one").bytes(0..4), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        let array = Binding { count: 1000, ..array.flags(Flags::PARTIALLY_BOUND) };
        Store.at(0).of(if mended { 0 } else { 1 }).dispatch(cmd, on_elements(gpu, array));
        cmd.read(elements[1]);
        cmd.run();
    });
}

#[test]
fn an_element_that_is_updated_after_bind_names_its_last_buffer() {
    bindless().pair(Expect::error(READ_AFTER_WRITE).on("late"), |gpu, mended| {
        let (cmd, late) = (gpu.begin(), gpu.buffer("late"));
        let program = on_elements(gpu, four(gpu).1.flags(Flags::UPDATE_AFTER_BIND));
        Store.at(0).of(1).dispatch(cmd, program);
        cmd.read(late);
        gpu.write_set(program.set.unwrap(), 0, if mended { 2 } else { 1 }, &storage(late));
        cmd.run();
    });
}

#[test]
fn a_trace_reads_its_top_level_structure() {
    let built =
        Scope(Stage::ACCELERATION_STRUCTURE_BUILD_KHR, Access::ACCELERATION_STRUCTURE_WRITE_KHR);
    let read = Scope(Stage::RAY_TRACING_SHADER_KHR, Access::ACCELERATION_STRUCTURE_READ_KHR);
    exact().tracing().pair(Expect::error(READ_AFTER_WRITE).on("top").scope(read), |gpu, mended| {
        let top = gpu.top_level("top", gpu.built(gpu.bottom_level("bottom")));
        let (cmd, tracer) = (gpu.begin(), gpu.tracer(top, gpu.buffer("output")));
        cmd.build(&[top]);
        if mended {
            cmd.barrier(built, read);
        }
        cmd.trace(tracer);
        cmd.run();
    });
}
