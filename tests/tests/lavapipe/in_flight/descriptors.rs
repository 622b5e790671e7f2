//! Descriptor sets that are updated or freed in use.

use vk::DescriptorBindingFlags as Flags;

use super::*;

const STREAMED: Flags = Flags::from_raw(
    Flags::UPDATE_AFTER_BIND.as_raw()
        | Flags::UPDATE_UNUSED_WHILE_PENDING.as_raw()
        | Flags::PARTIALLY_BOUND.as_raw(),
);

fn updated() -> Expect {
    Expect::error(DESCRIPTOR_IN_USE).on("set").after("vkCmdDispatch")
}

fn with_binding_flags() -> Setup {
    queues().require("runtimeDescriptorArray", |it| &mut it.v12.runtime_descriptor_array)
}

/// Dispatches a shader on a set named "set".
fn dispatch_on(cmd: Cmd, spirv: &[u8], bindings: &[Binding]) -> vk::DescriptorSet {
    let program = cmd.gpu.compute(spirv, bindings);
    cmd.dispatch(program);
    cmd.gpu.name(program.set.unwrap(), "set")
}

fn new_buffer(gpu: &Gpu) -> Binding {
    storage(gpu.buffer("new"))
}

fn a_plain_set_is_updated(update: fn(&Gpu, vk::DescriptorSet), call: &'static str) {
    let record = |gpu: &Gpu, cmd: Cmd| {
        dispatch_on(cmd, shader!("store.comp"), &[storage(gpu.buffer("data"))])
    };
    let role = Role::Updated { binding: 0, element: 0 };
    too_early(queues(), updated().by(call).role(role), record, update);
}

cases! { a_plain_set_is_updated:
    by_a_write(|gpu, set| gpu.write_set(set, 0, 0, &new_buffer(gpu)), "vkUpdateDescriptorSets");
    by_a_copy(
        |gpu, set| {
            let copy = vk::CopyDescriptorSet::default().src_set(gpu.set(&[new_buffer(gpu)]));
            unsafe { gpu.update_descriptor_sets(&[], &[copy.dst_set(set).descriptor_count(1)]) };
        },
        "vkUpdateDescriptorSets",
    );
    by_a_template(
        |gpu, set| {
            let entry = vk::DescriptorUpdateTemplateEntry::default();
            let entries = [entry.descriptor_type(Type::STORAGE_BUFFER).descriptor_count(1)];
            let info = vk::DescriptorUpdateTemplateCreateInfo::default()
                .descriptor_update_entries(&entries)
                .descriptor_set_layout(gpu.set_layout(&[new_buffer(gpu)]));
            let data = gpu.buffer("new").descriptor();
            unsafe {
                let template = gpu.own(gpu.create_descriptor_update_template(&info, None).unwrap());
                gpu.update_descriptor_set_with_template(set, template, (&raw const data).cast());
            }
        },
        "vkUpdateDescriptorSetWithTemplate",
    );
}

#[test]
fn a_pending_set_may_be_copied_from() {
    queues().clean(|gpu| {
        let cmd = gpu.begin();
        let set = dispatch_on(cmd, shader!("store.comp"), &[storage(gpu.buffer("data"))]);
        cmd.submit();
        let copy = vk::CopyDescriptorSet::default().src_set(set).descriptor_count(1);
        unsafe { gpu.update_descriptor_sets(&[], &[copy.dst_set(gpu.set(&[new_buffer(gpu)]))]) };
    });
}

#[test]
fn an_inline_uniform_block_is_a_descriptor_too() {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let block = Binding {
            count: 4,
            ..Binding::array(Type::INLINE_UNIFORM_BLOCK, [Element::Sampler; 0])
        };
        dispatch_on(cmd, shader!("store.comp"), &[storage(gpu.buffer("data")), block])
    };
    too_early(queues(), updated(), record, |gpu, set| {
        let mut bytes = vk::WriteDescriptorSetInlineUniformBlock::default().data(&[0; 4]);
        let write = vk::WriteDescriptorSet::default()
            .dst_set(set)
            .dst_binding(1)
            .descriptor_type(Type::INLINE_UNIFORM_BLOCK)
            .descriptor_count(4);
        unsafe { gpu.update_descriptor_sets(&[write.push_next(&mut bytes)], &[]) };
    });
}

#[test]
fn one_update_of_many_descriptors_is_one_report() {
    let array = |gpu: &Gpu| Binding::array(Type::STORAGE_BUFFER, [gpu.buffer("element"); 4]);
    let record = |gpu: &Gpu, cmd: Cmd| {
        dispatch_on(cmd, shader!("element_any.comp"), &[array(gpu), storage(gpu.buffer("sink"))])
    };
    too_early(queues(), updated().count(1), record, |gpu, set| {
        gpu.write_set(set, 0, 0, &array(gpu))
    });
}

fn an_unused_binding_needs_a_flag(flag: Flags) {
    with_binding_flags().pair(updated(), |gpu, mended| {
        let unused =
            storage(gpu.buffer("unused")).flags(if mended { flag } else { Flags::empty() });
        let cmd = gpu.begin();
        let set = dispatch_on(cmd, shader!("unused.comp"), &[unused, storage(gpu.buffer("sink"))]);
        cmd.submit();
        gpu.write_set(set, 0, 0, &new_buffer(gpu));
    });
}

cases! { an_unused_binding_needs_a_flag:
    an_unused_binding_may_be_updated_while_pending(Flags::UPDATE_UNUSED_WHILE_PENDING);
    an_unused_binding_may_be_updated_after_bind(Flags::UPDATE_AFTER_BIND);
}

fn only_the_element_that_is_used_counts(flags: Flags, expected: Expect) {
    let role = Role::Updated { binding: 0, element: 2 };
    with_binding_flags().pair(expected.role(role), |gpu, mended| {
        let array = Binding::array(Type::STORAGE_BUFFER, [gpu.buffer("element"); 4]).flags(flags);
        let cmd = gpu.begin();
        let set =
            dispatch_on(cmd, shader!("element_two.comp"), &[array, storage(gpu.buffer("sink"))]);
        cmd.submit();
        let two = Binding::array(Type::STORAGE_BUFFER, [gpu.buffer("new"); 2]);
        gpu.write_set(set, 0, if mended { 0 } else { 1 }, &two);
    });
}

cases! { only_the_element_that_is_used_counts:
    a_used_element_may_not_be_updated_while_pending(Flags::UPDATE_UNUSED_WHILE_PENDING, updated());
    update_after_bind_ends_at_the_submit(Flags::UPDATE_AFTER_BIND, updated());
    a_partially_bound_element_may_not_be_reached(
        STREAMED,
        Expect::warning(DESCRIPTOR_IN_USE, Doubt::PossibleAccess),
    );
}

fn a_computed_index_needs_a_partially_bound_array(length: usize) {
    let expected = Expect::warning(DESCRIPTOR_IN_USE, Doubt::PossibleAccess).on("set");
    with_binding_flags().pair(expected, |gpu, mended| {
        let flags = if mended { STREAMED } else { STREAMED & !Flags::PARTIALLY_BOUND };
        let array = Binding::array(Type::STORAGE_BUFFER, vec![gpu.buffer("element"); length]);
        let cmd = gpu.begin();
        let set = dispatch_on(cmd, shader!("bindless_load.comp"), &[array.flags(flags)]);
        cmd.submit();
        (1..4).for_each(|element| gpu.write_set(set, 0, element, &new_buffer(gpu)));
    });
}

cases! { a_computed_index_needs_a_partially_bound_array:
    streaming_into_a_short_array(4);
    streaming_into_a_long_array(1000);
}

fn a_set_is_freed(free: fn(&Gpu, vk::DescriptorPool, vk::DescriptorSet), call: &'static str) {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let data = storage(gpu.buffer("data"));
        let layout = gpu.set_layout(std::slice::from_ref(&data));
        let (pool, set) = allocate(gpu, layout);
        gpu.write_set(set, 0, 0, &data);
        let program = gpu.compute_in(gpu.pipeline_layout(&[layout]), shader!("store.comp"));
        cmd.dispatch(Program { set: Some(set), ..program });
        (pool, set)
    };
    let expected = destroyed("set").by(call).after("vkCmdDispatch");
    too_early(queues(), expected, record, |gpu, (pool, set)| free(gpu, pool, set));
}

cases! { a_set_is_freed:
    a_set_is_freed_alone(
        |gpu, pool, set| unsafe { gpu.free_descriptor_sets(pool, &[set]) }.unwrap(),
        "vkFreeDescriptorSets",
    );
    a_pool_is_reset(
        |gpu, pool, _| unsafe { gpu.reset_descriptor_pool(pool, Default::default()) }.unwrap(),
        "vkResetDescriptorPool",
    );
    a_pool_is_destroyed(|gpu, pool, _| gpu.destroy(pool), "vkDestroyDescriptorPool");
}
