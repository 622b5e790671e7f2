//! Every way to fill a descriptor set and to bind it.

use ash::khr::push_descriptor;
use syncval_tests::vk::DescriptorType as Type;
use syncval_tests::*;

/// A dispatch stores to bytes 64 to 128, through whatever `record` sets up.
#[track_caller]
fn stores(setup: Setup, record: impl Fn(Cmd, Buffer)) {
    Footprint::of("vkCmdDispatch", COMPUTE_WRITE)
        .on(setup)
        .bytes(64..128, |cmd, it| record(cmd, it.bytes(64..128)));
}

/// `store.comp`, on a set that holds the buffer's first bytes.
fn misdirected(gpu: &Gpu, buffer: Buffer) -> (Program, vk::DescriptorSet) {
    let program = gpu.compute(shader!("store.comp"), &[storage(buffer.bytes(0..16))]);
    (program, program.set.unwrap())
}

#[test]
fn the_last_write_to_a_descriptor_counts() {
    stores(Setup::default(), |cmd, it| {
        let (program, set) = misdirected(cmd.gpu, it);
        cmd.gpu.write_set(set, 0, 0, &storage(it));
        cmd.dispatch(program);
    });
}

#[test]
fn a_write_runs_on_into_the_next_binding() {
    stores(Setup::default(), |cmd, it| {
        let other = cmd.gpu.buffer("other");
        let program = cmd.gpu.compute(shader!("copy.comp"), &[storage(other), storage(other)]);
        cmd.gpu.write_set(
            program.set.unwrap(),
            0,
            0,
            &Binding::array(Type::STORAGE_BUFFER, [other, it]),
        );
        cmd.dispatch(program);
    });
}

#[test]
fn a_copy_takes_what_the_source_held_then() {
    stores(Setup::default(), |cmd, it| {
        let (gpu, elsewhere) = (cmd.gpu, storage(it.bytes(256..512)));
        let ((program, set), source) =
            (misdirected(gpu, it), gpu.set(&[elsewhere.clone(), storage(it)]));
        let copy = vk::CopyDescriptorSet::default().src_set(source).src_binding(1).dst_set(set);
        // SAFETY: both bindings are storage buffers.
        unsafe { gpu.update_descriptor_sets(&[], &[copy.descriptor_count(1)]) };
        gpu.write_set(source, 1, 0, &elsewhere);
        cmd.dispatch(program);
    });
}

/// A template that fills binding 0 from the second of two buffer infos.
fn template(
    gpu: &Gpu,
    info: vk::DescriptorUpdateTemplateCreateInfo<'_>,
) -> vk::DescriptorUpdateTemplate {
    let entry = vk::DescriptorUpdateTemplateEntry::default().descriptor_type(Type::STORAGE_BUFFER);
    let entries = [entry.descriptor_count(1).offset(size_of::<vk::DescriptorBufferInfo>())];
    // SAFETY: the create info points at live data.
    gpu.own(
        unsafe {
            gpu.create_descriptor_update_template(&info.descriptor_update_entries(&entries), None)
        }
        .unwrap(),
    )
}

#[test]
fn an_update_template_reads_at_its_offsets() {
    stores(Setup::default(), |cmd, it| {
        let (gpu, (program, set)) = (cmd.gpu, misdirected(cmd.gpu, it));
        let layout = gpu.set_layout(&[storage(it)]);
        let template = template(
            gpu,
            vk::DescriptorUpdateTemplateCreateInfo::default().descriptor_set_layout(layout),
        );
        let data = [it.bytes(256..512).descriptor(), it.descriptor()];
        // SAFETY: the data is laid out as the template says.
        unsafe { gpu.update_descriptor_set_with_template(set, template, data.as_ptr().cast()) };
        cmd.dispatch(program);
    });
}

/// `store.comp` with a push descriptor, and the loader that pushes it.
fn pushing(gpu: &Gpu, buffer: Buffer) -> (Program, push_descriptor::Device) {
    let set = gpu.set_layout_with(
        vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR,
        &[storage(buffer)],
    );
    let program = gpu.compute_in(gpu.pipeline_layout(&[set]), shader!("store.comp"));
    (program, push_descriptor::Device::new(gpu.instance(), gpu))
}

#[test]
fn each_dispatch_sees_the_descriptors_pushed_before_it() {
    let setup = Setup::default().extension(push_descriptor::NAME);
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("data").bytes(64..128), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let (program, loader) = pushing(gpu, data);
        for bytes in [0..128, 512..SIZE, if mended { 128..256 } else { 64..256 }] {
            let infos = [data.bytes(bytes).descriptor()];
            let write = vk::WriteDescriptorSet::default()
                .descriptor_type(Type::STORAGE_BUFFER)
                .buffer_info(&infos);
            // SAFETY: set 0 of the layout is a push set.
            unsafe {
                loader.cmd_push_descriptor_set(
                    cmd.raw,
                    program.bind_point,
                    program.layout,
                    0,
                    &[write],
                )
            };
            cmd.dispatch(program);
        }
        cmd.run();
    });
}

#[test]
fn descriptors_may_be_pushed_with_a_template() {
    stores(Setup::default().extension(push_descriptor::NAME), |cmd, it| {
        let (program, loader) = pushing(cmd.gpu, it);
        let info = vk::DescriptorUpdateTemplateCreateInfo::default()
            .template_type(vk::DescriptorUpdateTemplateType::PUSH_DESCRIPTORS_KHR)
            .pipeline_bind_point(program.bind_point)
            .pipeline_layout(program.layout);
        let (template, data) =
            (template(cmd.gpu, info), [it.bytes(256..512).descriptor(), it.descriptor()]);
        // SAFETY: the data is laid out as the template says.
        unsafe {
            loader.cmd_push_descriptor_set_with_template(
                cmd.raw,
                template,
                program.layout,
                0,
                data.as_ptr().cast(),
            )
        };
        cmd.dispatch(program);
    });
}

#[test]
fn dynamic_offsets_go_to_their_bindings_in_order() {
    let record = |cmd: Cmd, [source, target]: [Buffer; 2]| {
        let bindings = [
            Binding::new(Type::UNIFORM_BUFFER_DYNAMIC, source.bytes(16..48)),
            Binding::new(Type::STORAGE_BUFFER_DYNAMIC, target.bytes(0..16)),
        ];
        let program = cmd.gpu.compute(shader!("uniform.comp"), &bindings);
        cmd.bind_set(program, 0, program.set.unwrap(), &[256, 512]);
        cmd.dispatch(Program { set: None, ..program });
    };
    Footprint::of("vkCmdDispatch", COMPUTE_UNIFORM)
        .bytes(272..304, |cmd, it| record(cmd, [it, cmd.gpu.buffer("other")]));
    Footprint::of("vkCmdDispatch", COMPUTE_WRITE)
        .bytes(512..528, |cmd, it| record(cmd, [cmd.gpu.buffer("other"), it]));
}

#[test]
fn binding_a_set_again_changes_its_dynamic_offset() {
    pair(Expect::error(READ_AFTER_WRITE).on("ring").bytes(256..272), |gpu, mended| {
        let (cmd, [ring, sink]) = (gpu.begin(), gpu.buffers(["ring", "sink"]));
        let bindings =
            [ring, sink].map(|it| Binding::new(Type::STORAGE_BUFFER_DYNAMIC, it.bytes(0..16)));
        let program = gpu.compute(shader!("copy.comp"), &bindings);
        cmd.fill(ring.bytes(256..512));
        for offset in [0, if mended { 512 } else { 256 }] {
            cmd.bind_set(program, 0, program.set.unwrap(), &[offset, offset]);
            cmd.dispatch(Program { set: None, ..program });
        }
        cmd.run();
    });
}

#[test]
fn a_set_stays_bound_across_compatible_layouts() {
    stores(Setup::default(), |cmd, it| {
        let (gpu, elsewhere) = (cmd.gpu, [storage(it.bytes(0..16))]);
        let [narrow, wide] = [2, 3].map(|sets| {
            let layout = gpu.pipeline_layout(&vec![gpu.set_layout(&elsewhere); sets]);
            gpu.compute_in(layout, shader!("second_set.comp"))
        });
        cmd.bind(narrow);
        cmd.bind_set(narrow, 1, gpu.set(&[storage(it)]), &[]);
        cmd.bind_set(wide, 0, gpu.set(&elsewhere), &[]);
        cmd.bind_set(wide, 2, gpu.set(&elsewhere), &[]);
        cmd.dispatch(wide);
    });
}

#[test]
fn a_set_that_is_bound_again_and_again_has_the_layout_of_its_last_bind() {
    stores(Setup::default(), |cmd, it| {
        let (gpu, elsewhere) = (cmd.gpu, [storage(it.bytes(0..16))]);
        let layouts = [gpu.set_layout(&elsewhere), gpu.set_layout(&[])];
        let [ours, other] = [[0, 0, 0], [1, 0, 0]].map(|sets| {
            let layout = gpu.pipeline_layout(&sets.map(|at| layouts[at]));
            gpu.compute_in(layout, shader!("second_set.comp"))
        });
        for program in [other, ours, other, ours] {
            cmd.bind_set(program, 1, gpu.set(&elsewhere), &[]);
        }
        cmd.bind_set(ours, 1, gpu.set(&[storage(it)]), &[]);
        cmd.bind_set(ours, 2, gpu.set(&elsewhere), &[]);
        cmd.dispatch(ours);
    });
}

#[test]
fn graphics_and_compute_have_their_own_sets() {
    stores(Setup::default(), |cmd, it| {
        let program = cmd.gpu.compute(shader!("store.comp"), &[storage(it)]);
        let draw = Graphics::to(&[]).fragment(shader!("store.frag"), &[storage(it.bytes(0..16))]);
        cmd.bind(program);
        cmd.bind(cmd.gpu.graphics(&draw));
        // SAFETY: a pipeline is bound.
        unsafe { cmd.gpu.cmd_dispatch(cmd.raw, 1, 1, 1) };
    });
}

#[test]
fn an_unchanged_set_is_checked_again_after_a_write() {
    pair(Expect::error(READ_AFTER_WRITE).on("texture"), |gpu, mended| {
        let (texture, cmd) = (gpu.image("texture"), gpu.begin());
        let reader =
            gpu.graphics(&Graphics::to(&[]).fragment(shader!("sample.frag"), &[sampled(texture)]));
        cmd.bind(reader);
        for round in 0..2 {
            cmd.begin_rendering(&[]);
            cmd.draw(Program { set: None, ..reader });
            cmd.end_rendering();
            if round == 0 {
                cmd.barrier(FRAGMENT_SAMPLE, CLEAR_WRITE);
                cmd.clear(texture);
            }
            if mended {
                cmd.barrier(CLEAR_WRITE, FRAGMENT_SAMPLE);
            }
        }
        cmd.run();
    });
}

#[test]
fn a_null_descriptor_touches_nothing() {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceRobustness2FeaturesEXT>(ash::ext::robustness2::NAME);
    setup.pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        let (program, set) = misdirected(gpu, data);
        if mended {
            gpu.write_set(set, 0, 0, &storage(Buffer { raw: vk::Buffer::null(), ..data.rest(0) }));
        }
        cmd.fill(data);
        cmd.dispatch(program);
        cmd.run();
    });
}

#[test]
fn a_mutable_descriptor_has_the_type_last_written() {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT>(
            ash::ext::mutable_descriptor_type::NAME,
        );
    stores(setup, |cmd, it| {
        let (gpu, types) = (cmd.gpu, [Type::UNIFORM_BUFFER, Type::STORAGE_BUFFER]);
        let lists = [vk::MutableDescriptorTypeListEXT::default().descriptor_types(&types)];
        let mut mutable =
            vk::MutableDescriptorTypeCreateInfoEXT::default().mutable_descriptor_type_lists(&lists);
        let binding = vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(Type::MUTABLE_EXT)
            .descriptor_count(1);
        let bindings = [binding.stage_flags(vk::ShaderStageFlags::COMPUTE)];
        let layout = vk::DescriptorSetLayoutCreateInfo::default()
            .bindings(&bindings)
            .push_next(&mut mutable);
        let (set, layout) = set_of(gpu, Type::MUTABLE_EXT, &layout);
        gpu.write_set(set, 0, 0, &uniform(it.bytes(0..16)));
        gpu.write_set(set, 0, 0, &storage(it));
        cmd.dispatch(Program { set: Some(set), ..gpu.compute_in(layout, shader!("store.comp")) });
    });
}

/// A set of a layout that the harness cannot describe, from a pool of its own, and that layout.
fn set_of(
    gpu: &Gpu,
    ty: Type,
    info: &vk::DescriptorSetLayoutCreateInfo<'_>,
) -> (vk::DescriptorSet, vk::PipelineLayout) {
    let sizes = [vk::DescriptorPoolSize { ty, descriptor_count: 8 }];
    let pool = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
    // SAFETY: the pool has room for the set.
    unsafe {
        let layouts = [gpu.own(gpu.create_descriptor_set_layout(info, None).unwrap())];
        let pool = gpu.own(gpu.create_descriptor_pool(&pool, None).unwrap());
        let info =
            vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&layouts);
        (gpu.allocate_descriptor_sets(&info).unwrap()[0], gpu.pipeline_layout(&layouts))
    }
}

#[test]
fn dynamic_offsets_follow_binding_numbers_and_then_elements() {
    Footprint::of("vkCmdDispatch", COMPUTE_READ).bytes(256..272, |cmd, it| {
        let (gpu, ty) = (cmd.gpu, Type::STORAGE_BUFFER_DYNAMIC);
        let binding = vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(ty)
            .stage_flags(vk::ShaderStageFlags::COMPUTE);
        let bindings = [(7, 1), (4, 0), (2, 2)]
            .map(|(number, count)| binding.binding(number).descriptor_count(count));
        let (set, layout) =
            set_of(gpu, ty, &vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings));
        gpu.write_set(set, 2, 0, &Binding::array(ty, [it.bytes(0..16); 2]));
        gpu.write_set(set, 7, 0, &Binding::new(ty, gpu.buffer("sink").bytes(0..16)));
        let program = gpu.compute_in(layout, shader!("gaps.comp"));
        cmd.bind_set(program, 0, set, &[128, 256, 512]);
        cmd.dispatch(program);
    });
}

#[test]
fn a_set_may_be_rewritten_once_its_submit_has_finished() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("second"), |gpu, mended| {
        let [first, second] = gpu.buffers(["first", "second"]);
        let (program, set) = misdirected(gpu, first);
        for target in [first, second] {
            gpu.write_set(set, 0, 0, &storage(target));
            let cmd = gpu.begin();
            cmd.fill(if target.raw == first.raw || !mended { second } else { first });
            cmd.dispatch(program);
            cmd.run();
        }
    });
}
