//! Arrays of descriptors, sets that change after they are bound, and descriptor buffers.

use ash::ext::descriptor_buffer;
use syncval_tests::vk::{DescriptorBindingFlags as Flags, DescriptorType as Type};
use syncval_tests::*;

fn four(gpu: &Gpu) -> ([Buffer; 4], Binding) {
    let elements = gpu.buffers(["zero", "one", "two", "three"]);
    (elements, Binding::array(Type::STORAGE_BUFFER, elements))
}

fn possible(id: &'static str, name: &'static str) -> Expect {
    Expect::warning(id, Doubt::PossibleAccess).on(name)
}

fn bindless() -> Setup {
    Setup::default()
        .require("runtimeDescriptorArray", |f| &mut f.v12.runtime_descriptor_array)
        .require("descriptorBindingPartiallyBound", |f| {
            &mut f.v12.descriptor_binding_partially_bound
        })
        .require("descriptorBindingStorageBufferUpdateAfterBind", |f| {
            &mut f.v12.descriptor_binding_storage_buffer_update_after_bind
        })
}

#[test]
fn a_constant_index_is_exact() {
    let role = Role::Descriptor { set: 0, binding: 0, element: 2 };
    pair(Expect::error(READ_AFTER_WRITE).on("two").role(role), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        [0, 1, if mended { 3 } else { 2 }].into_iter().for_each(|index| cmd.fill(elements[index]));
        cmd.consume(shader!("element_two.comp"), array);
        cmd.run();
    });
}

#[test]
fn a_specialization_constant_is_a_constant_index() {
    pair(Expect::error(READ_AFTER_WRITE).on("three"), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        let (layout, set) = gpu.interface(&[array, storage(gpu.buffer("sink"))]);
        let (entries, index) =
            ([vk::SpecializationMapEntry::default().size(4)], 3_i32.to_ne_bytes());
        let constants = vk::SpecializationInfo::default().map_entries(&entries).data(&index);
        let stage = gpu.stage(vk::ShaderStageFlags::COMPUTE, shader!("element_specialized.comp"));
        let info =
            vk::ComputePipelineCreateInfo::default().stage(stage.specialization_info(&constants));
        cmd.fill(elements[if mended { 0 } else { 3 }]);
        cmd.dispatch(Program { set, ..gpu.compute_with(info.layout(layout)) });
        cmd.run();
    });
}

#[test]
fn a_computed_index_may_read_any_element() {
    pair(possible(READ_AFTER_WRITE, "three"), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        cmd.fill(elements[3]);
        if mended {
            cmd.barrier(CLEAR_WRITE, COMPUTE_READ);
        }
        cmd.consume(shader!("element_any.comp"), array);
        cmd.run();
    });
}

#[test]
fn a_computed_index_may_write_any_element() {
    pair(possible(READ_AFTER_WRITE, "one"), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        cmd.compute(shader!("element_store.comp"), &[array]);
        if mended {
            cmd.barrier(COMPUTE_WRITE, COPY_READ);
        }
        cmd.read(elements[1]);
        cmd.run();
    });
}

#[test]
fn one_cause_gives_one_warning_however_many_elements() {
    pair(Expect::warning(READ_AFTER_WRITE, Doubt::PossibleAccess), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        elements.into_iter().for_each(|element| cmd.fill(element));
        if mended {
            cmd.barrier(CLEAR_WRITE, COMPUTE_READ);
        }
        cmd.consume(shader!("element_any.comp"), array);
        cmd.run();
    });
}

#[test]
fn a_possible_write_does_not_hide_a_later_error() {
    let error = Expect::error(READ_AFTER_WRITE).on("one").after("vkCmdFillBuffer");
    pair([possible(WRITE_AFTER_WRITE, "one"), error], |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        cmd.fill(elements[1]);
        if mended {
            cmd.barrier(CLEAR_WRITE, COMPUTE_WRITE);
        }
        cmd.compute(shader!("element_store.comp"), &[array]);
        cmd.barrier(COMPUTE_WRITE, COPY_READ);
        cmd.read(elements[1]);
        cmd.run();
    });
}

#[test]
fn a_possible_read_stands_between_two_writes_though_its_shader_may_write_too() {
    let program = |gpu: &Gpu, shader: &[u8]| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        cmd.fill(elements[1]);
        cmd.barrier(
            CLEAR_WRITE,
            Scope(Stage::COMPUTE_SHADER, Access::SHADER_READ | Access::SHADER_WRITE),
        );
        cmd.compute(shader, &[array]);
        cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE.execution());
        cmd.fill(elements[1]);
        cmd.run();
    };
    let error = Expect::error(WRITE_AFTER_WRITE).on("one").after("vkCmdFillBuffer");
    check(error, |gpu| program(gpu, shader!("element_store.comp")));
    check(possible(WRITE_AFTER_WRITE, "one"), |gpu| program(gpu, shader!("element_update.comp")));
}

/// A partially bound array of `count` elements, and `bindless.comp` on it.
fn sparse_table(gpu: &Gpu, count: u32) -> (Program, vk::DescriptorSet) {
    let array = Binding { count, ..storage(gpu.buffer("first")) };
    let bindings = [
        array.flags(Flags::PARTIALLY_BOUND | Flags::UPDATE_AFTER_BIND),
        storage(gpu.buffer("sink")),
    ];
    let program = gpu.compute(shader!("bindless.comp"), &bindings);
    (program, program.set.unwrap())
}

/// Short arrays are followed element by element, and long ones as a whole.
const LENGTHS: [u32; 2] = [4, 5000];

#[test]
fn only_the_written_elements_of_a_partially_bound_array_count() {
    for length in LENGTHS {
        bindless().pair(possible(READ_AFTER_WRITE, "streamed"), |gpu, mended| {
            let (cmd, streamed, (program, set)) =
                (gpu.begin(), gpu.buffer("streamed"), sparse_table(gpu, length));
            if !mended {
                gpu.write_set(set, 0, length - 1, &storage(streamed));
            }
            cmd.fill(streamed);
            cmd.dispatch(program);
            cmd.run();
        });
    }
}

#[test]
fn an_element_is_overwritten_while_a_shader_may_read_it() {
    for length in LENGTHS {
        bindless().pair(possible(WRITE_AFTER_READ, "streamed"), |gpu, mended| {
            let (streamed, (program, set)) = (gpu.buffer("streamed"), sparse_table(gpu, length));
            gpu.write_set(set, 0, length - 1, &storage(streamed));
            let (frame, upload) = (gpu.begin(), gpu.begin());
            frame.dispatch(program);
            upload.fill(streamed);
            let fence = frame.submit();
            if mended {
                gpu.wait(fence);
            }
            upload.run();
        });
    }
}

#[test]
fn a_shader_that_writes_nothing_reads_its_array_again_after_a_barrier() {
    for length in LENGTHS {
        bindless().pair(possible(WRITE_AFTER_READ, "streamed"), |gpu, mended| {
            let (cmd, streamed) = (gpu.begin(), gpu.buffer("streamed"));
            let array = Binding { count: length, ..storage(gpu.buffer("first")) };
            let array = array.flags(Flags::PARTIALLY_BOUND | Flags::UPDATE_AFTER_BIND);
            let program = gpu.compute(shader!("bindless_load.comp"), &[array]);
            gpu.write_set(program.set.unwrap(), 0, length - 1, &storage(streamed));
            cmd.dispatch(program);
            cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE.execution());
            cmd.dispatch(program);
            if mended {
                cmd.barrier(COMPUTE_READ.execution(), CLEAR_WRITE.execution());
            }
            cmd.fill(streamed);
            cmd.run();
        });
    }
}

#[test]
fn an_element_that_joins_an_array_is_checked_from_then_on() {
    for length in LENGTHS {
        bindless().pair(possible(READ_AFTER_WRITE, "streamed"), |gpu, mended| {
            let (streamed, (program, set)) = (gpu.buffer("streamed"), sparse_table(gpu, length));
            let [frame, upload] = [gpu.begin(), gpu.begin()];
            frame.barrier(COMPUTE_WRITE, COMPUTE_WRITE);
            frame.dispatch(program);
            frame.run();
            upload.fill(streamed);
            if mended {
                upload.barrier(CLEAR_WRITE, COMPUTE_READ);
            }
            upload.submit();
            gpu.write_set(set, 0, 2, &storage(streamed));
            gpu.batch(gpu.queue).commands(frame.raw).submit();
        });
    }
}

#[test]
fn an_update_after_bind_descriptor_takes_its_value_at_submit() {
    bindless().pair(Expect::error(WRITE_AFTER_WRITE).on("filled"), |gpu, mended| {
        let (cmd, [filled, other]) = (gpu.begin(), gpu.buffers(["filled", "other"]));
        let [at_bind, at_submit] = if mended { [filled, other] } else { [other, filled] };
        let program =
            gpu.compute(shader!("store.comp"), &[storage(at_bind).flags(Flags::UPDATE_AFTER_BIND)]);
        cmd.fill(filled);
        cmd.dispatch(program);
        let batch = cmd.batch();
        gpu.write_set(program.set.unwrap(), 0, 0, &storage(at_submit));
        batch.submit();
    });
}

#[test]
fn a_read_that_shows_only_at_submit_still_stands_between_two_writes() {
    bindless().pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let program = gpu.compute(
            shader!("copy.comp"),
            &[storage(data).flags(Flags::UPDATE_AFTER_BIND), storage(gpu.buffer("sink"))],
        );
        let reader = if mended { Stage::COMPUTE_SHADER } else { Stage::VERTEX_SHADER };
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, Scope(Stage::COMPUTE_SHADER | reader, Access::SHADER_READ));
        cmd.dispatch(program);
        cmd.barrier(Scope(reader, Access::NONE), CLEAR_WRITE.execution());
        cmd.fill(data);
        cmd.run();
    });
}

/// Binds `store.comp` to a descriptor of `target` that it writes straight into a descriptor buffer.
fn bind_through_descriptor_buffer(cmd: Cmd, target: Buffer) -> (Program, Buffer) {
    let (gpu, usage) = (cmd.gpu, vk::BufferUsageFlags::RESOURCE_DESCRIPTOR_BUFFER_EXT);
    let loader = descriptor_buffer::Device::new(gpu.instance(), gpu);
    let set = gpu.set_layout_with(
        vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT,
        &[storage(target)],
    );
    let info = vk::ComputePipelineCreateInfo::default()
        .flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT)
        .stage(gpu.stage(vk::ShaderStageFlags::COMPUTE, shader!("store.comp")));
    let program = gpu.compute_with(info.layout(gpu.pipeline_layout(&[set])));
    let table = gpu.buffer_with("table", BufferDesc { usage, ..Default::default() });

    let mut sizes = vk::PhysicalDeviceDescriptorBufferPropertiesEXT::default();
    let address =
        vk::DescriptorAddressInfoEXT::default().address(gpu.address(target)).range(target.size);
    let data = vk::DescriptorDataEXT { p_storage_buffer: &address };
    let descriptor = vk::DescriptorGetInfoEXT::default().ty(Type::STORAGE_BUFFER).data(data);
    let binding =
        vk::DescriptorBufferBindingInfoEXT::default().address(gpu.address(table)).usage(usage);
    // SAFETY: the one descriptor fits in the table, at the offset that the layout gives it.
    unsafe {
        let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut sizes);
        gpu.vulkan.get_physical_device_properties2(gpu.vulkan.physical_device, &mut properties);
        let start = gpu
            .map(table.place.memory)
            .add(loader.get_descriptor_set_layout_binding_offset(set, 0) as usize);
        let size = sizes.robust_storage_buffer_descriptor_size;
        loader.get_descriptor(&descriptor, std::slice::from_raw_parts_mut(start, size));
        loader.cmd_bind_descriptor_buffers(cmd.raw, &[binding]);
        loader.cmd_set_descriptor_buffer_offsets(
            cmd.raw,
            program.bind_point,
            program.layout,
            0,
            &[0],
            &[0],
        );
    }
    (program, table)
}

fn descriptor_buffers() -> Setup {
    Setup::default()
        .extension_with::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>(descriptor_buffer::NAME)
}

#[test]
fn a_shader_reads_its_descriptor_buffer() {
    let read = Scope(Stage::COMPUTE_SHADER, Access::DESCRIPTOR_BUFFER_READ_EXT);
    descriptor_buffers().pair(
        Expect::error(WRITE_AFTER_READ).on("table").prior_scope(read),
        |gpu, mended| {
            let cmd = gpu.begin();
            let (program, table) = bind_through_descriptor_buffer(cmd, gpu.buffer("target"));
            cmd.dispatch(program);
            if mended {
                cmd.barrier(read, CLEAR_WRITE);
            }
            cmd.fill(table);
            cmd.run();
        },
    );
}

#[test]
fn a_descriptor_written_into_a_descriptor_buffer_is_a_possible_access() {
    descriptor_buffers().pair(possible(READ_AFTER_WRITE, "target"), |gpu, mended| {
        let (cmd, target) = (gpu.begin(), gpu.buffer("target"));
        cmd.dispatch(bind_through_descriptor_buffer(cmd, target.bytes(0..64)).0);
        cmd.read(target.bytes(if mended { 64..128 } else { 0..64 }));
        cmd.run();
    });
}
