//! Objects that pending work names without accessing them, or reaches only by way of data.

use ash::ext::descriptor_buffer;
use vk::DescriptorBindingFlags as Flags;

use super::objects::{combined, image_info};
use super::*;

fn maybe_destroyed(name: &'static str) -> Expect {
    Expect::warning(DESTROYED_IN_USE, Doubt::PossibleAccess).on(name)
}

fn a_buffer_is_only_named(after: &'static str, name: fn(Cmd, Buffer)) {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let buffer = gpu.buffer("it");
        name(cmd, buffer);
        buffer
    };
    too_early(queues(), destroyed("it").after(after), record, |gpu, it| gpu.destroy(it.raw));
    let freed = Expect::error(DESTROYED_IN_USE).by("vkFreeMemory").after(after);
    too_early(queues(), freed, record, |gpu, it| {
        gpu.destroy(it.place.memory);
        gpu.destroy(it.raw);
    });
}

cases! { a_buffer_is_only_named:
    by_a_barrier("vkCmdPipelineBarrier2", |cmd, it| cmd.buffer_barrier(it, NOTHING, COPY_READ));
    as_vertices("vkCmdBindVertexBuffers", |cmd, it| cmd.bind_vertices(it));
    as_indices("vkCmdBindIndexBuffer", |cmd, it| cmd.bind_indices(it, vk::IndexType::UINT32));
}

#[test]
fn an_image_is_only_named_by_a_barrier() {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let image = gpu.image("it");
        cmd.image_barrier(image, NOTHING, COPY_READ);
        image.raw
    };
    let expected = destroyed("it").after("vkCmdPipelineBarrier2");
    too_early(queues(), expected, record, |gpu, it| gpu.destroy(it));
}

#[test]
fn an_object_stays_in_use_behind_any_number_of_submits() {
    queues().pair(destroyed("pipeline").after("vkCmdBindPipeline"), |gpu, mended| {
        let program = gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("data"))]);
        let once = gpu.begin();
        once.bind(program);
        let fence = once.submit();
        let again = gpu.command_buffer(gpu.queue, vk::CommandBufferLevel::PRIMARY);
        let flags = vk::CommandBufferUsageFlags::SIMULTANEOUS_USE;
        let info = vk::CommandBufferBeginInfo::default().flags(flags);
        unsafe { gpu.begin_command_buffer(again.raw, &info) }.unwrap();
        let again = again.end();
        (0..1100).for_each(|_| gpu.batch(gpu.queue).commands(again).submit());
        if mended {
            gpu.wait(fence);
        }
        gpu.destroy(gpu.name(program.pipeline, "pipeline"));
    });
}

/// The last element holds the view and the sampler, unless the program has replaced them.
fn an_array_holds_it(length: u32, flags: Flags) {
    let setup =
        queues().require("runtimeDescriptorArray", |it| &mut it.v12.runtime_descriptor_array);
    setup.pair(["view", "sampler"].map(maybe_destroyed), |gpu, mended| {
        let [other, texture] = gpu.images(["other", "texture"]);
        let array = Binding { count: length, ..sampled(other) }.flags(flags);
        let program = gpu.compute(shader!("sample_any.comp"), &[array]);
        let (set, view) = (program.set.unwrap(), gpu.name(gpu.view(texture), "view"));
        let sampler = sampler(gpu, "sampler");
        let info = image_info(gpu, texture, sampler);
        for element in [length - 1, 1] {
            let write = combined(&info).dst_set(set).dst_array_element(element);
            unsafe { gpu.update_descriptor_sets(&[write], &[]) };
        }
        for element in [1, length - 1].into_iter().take(1 + usize::from(mended)) {
            gpu.write_set(set, 0, element, &sampled(other));
        }
        gpu.record(gpu.queue, |cmd| cmd.dispatch(program)).submit();
        gpu.destroy(view);
        gpu.destroy(sampler);
    });
}

cases! { an_array_holds_it:
    a_long_array(1000, Flags::empty());
    a_long_partially_bound_array(1000, Flags::PARTIALLY_BOUND);
    a_short_partially_bound_array(4, Flags::PARTIALLY_BOUND);
}

#[test]
fn a_descriptor_buffer_holds_a_view_and_a_sampler() {
    let setup = queues()
        .extension_with::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>(descriptor_buffer::NAME);
    setup.pair(["view", "sampler"].map(maybe_destroyed), |gpu, mended| {
        let (loader, texture) =
            (descriptor_buffer::Device::new(gpu.instance(), gpu), gpu.image("texture"));
        let flags = vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT;
        let set = gpu.set_layout_with(flags, &[sampled(texture)]);
        let info = vk::ComputePipelineCreateInfo::default()
            .flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT)
            .stage(gpu.stage(vk::ShaderStageFlags::COMPUTE, shader!("sample_any.comp")));
        let program @ Program { bind_point, layout, .. } =
            gpu.compute_with(info.layout(gpu.pipeline_layout(&[set])));
        let usage = vk::BufferUsageFlags::RESOURCE_DESCRIPTOR_BUFFER_EXT
            | vk::BufferUsageFlags::SAMPLER_DESCRIPTOR_BUFFER_EXT;
        let table = gpu.buffer_with("table", BufferDesc { usage, ..Default::default() });
        let [image] = image_info(gpu, texture, sampler(gpu, "sampler"));
        let descriptor = vk::DescriptorGetInfoEXT::default()
            .ty(Type::COMBINED_IMAGE_SAMPLER)
            .data(vk::DescriptorDataEXT { p_combined_image_sampler: &image });
        let binding = vk::DescriptorBufferBindingInfoEXT::default().usage(usage);
        let (cmd, mut sizes) =
            (gpu.begin(), vk::PhysicalDeviceDescriptorBufferPropertiesEXT::default());
        unsafe {
            let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut sizes);
            gpu.vulkan.get_physical_device_properties2(gpu.vulkan.physical_device, &mut properties);
            let (start, size) =
                (gpu.map(table.place.memory), sizes.combined_image_sampler_descriptor_size);
            loader.get_descriptor(&descriptor, std::slice::from_raw_parts_mut(start, size));
            loader.cmd_bind_descriptor_buffers(cmd.raw, &[binding.address(gpu.address(table))]);
            loader.cmd_set_descriptor_buffer_offsets(cmd.raw, bind_point, layout, 0, &[0], &[0]);
        }
        cmd.dispatch(program);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.destroy(gpu.name(image.image_view, "view"));
        gpu.destroy(image.sampler);
    });
}

#[test]
fn a_top_level_structure_may_hold_a_bottom_level_one() {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let mut bottom = gpu.bottom_level("storage");
        let info = vk::AccelerationStructureCreateInfoKHR::default()
            .ty(vk::AccelerationStructureTypeKHR::BOTTOM_LEVEL)
            .buffer(bottom.storage.raw)
            .size(bottom.storage.size);
        bottom.raw =
            unsafe { gpu.structures().create_acceleration_structure(&info, None) }.unwrap();
        let top = gpu.built(gpu.top_level("top", gpu.built(bottom)));
        cmd.trace(gpu.tracer(top, gpu.buffer("output")));
        gpu.name(bottom.raw, "bottom")
    };
    let expected = maybe_destroyed("bottom").after("vkCmdTraceRaysKHR");
    too_early(queues().tracing(), expected, record, |gpu, bottom| unsafe {
        gpu.structures().destroy_acceleration_structure(bottom, None);
    });
}
