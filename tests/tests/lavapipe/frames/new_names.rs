//! Commands and flags of maintenance5 to 9, also by the names that Vulkan 1.4 gave them.

use std::ffi::{CStr, c_void};
use std::ptr::null;

use ash::khr;

use super::*;

fn vulkan_1_4() -> Setup {
    Setup::default()
        .api_version(vk::make_api_version(0, 1, 4, 0))
        .extension(khr::push_descriptor::NAME)
        .extension_with::<vk::PhysicalDeviceMaintenance5FeaturesKHR>(khr::maintenance5::NAME)
        .extension_with::<vk::PhysicalDeviceMaintenance6FeaturesKHR>(khr::maintenance6::NAME)
        .loader(khr::push_descriptor::Device::new)
        .loader(khr::maintenance5::Device::new)
        .loader(khr::maintenance6::Device::new)
}

fn index_buffer_is_bound(name: &CStr) {
    vulkan_1_4().pair(
        Expect::error(READ_AFTER_WRITE).on("indices").bytes(64..76),
        |gpu, mended| {
            let (indices, cmd) = (gpu.buffer("indices"), gpu.begin());
            cmd.fill(indices.bytes(0..128));
            cmd.begin_rendering(&[]);
            cmd.bind(gpu.graphics(&loading(gpu.buffer("other"))));
            // SAFETY: that is the command's signature, and all that the draw needs is bound.
            unsafe {
                let bind: vk::PFN_vkCmdBindIndexBuffer2KHR = gpu.command(name);
                bind(
                    cmd.raw,
                    indices.raw,
                    if mended { 128 } else { 64 },
                    12,
                    vk::IndexType::UINT32,
                );
                gpu.cmd_draw_indexed(cmd.raw, 3, 1, 0, 0, 0);
            }
            cmd.end_rendering();
            cmd.run();
        },
    );
}

cases! { index_buffer_is_bound:
    bind_index_buffer2(c"vkCmdBindIndexBuffer2");
    bind_index_buffer2_khr(c"vkCmdBindIndexBuffer2KHR");
}

/// Gives set 0 of the layout a storage buffer, by the command of this name.
type Bind = unsafe fn(Cmd, &CStr, vk::PipelineLayout, Buffer);

const COMPUTE: vk::PipelineBindPoint = vk::PipelineBindPoint::COMPUTE;
const STORAGE: vk::DescriptorType = vk::DescriptorType::STORAGE_BUFFER;

unsafe fn bind_sets2(cmd: Cmd, name: &CStr, layout: vk::PipelineLayout, data: Buffer) {
    let sets = [cmd.gpu.set(&[storage(data)])];
    let info = vk::BindDescriptorSetsInfoKHR::default().stage_flags(ShaderStage::COMPUTE);
    // SAFETY: the caller names a command of this signature.
    unsafe {
        let bind: vk::PFN_vkCmdBindDescriptorSets2KHR = cmd.gpu.command(name);
        bind(cmd.raw, &info.layout(layout).descriptor_sets(&sets));
    }
}

unsafe fn push(cmd: Cmd, name: &CStr, layout: vk::PipelineLayout, data: Buffer) {
    let buffers = [data.descriptor()];
    let writes = [vk::WriteDescriptorSet::default().descriptor_type(STORAGE).buffer_info(&buffers)];
    let info = vk::PushDescriptorSetInfoKHR::default().stage_flags(ShaderStage::COMPUTE);
    // SAFETY: the caller names a command of one of these signatures.
    unsafe {
        if name.to_bytes().contains(&b'2') {
            let push: vk::PFN_vkCmdPushDescriptorSet2KHR = cmd.gpu.command(name);
            push(cmd.raw, &info.layout(layout).descriptor_writes(&writes));
        } else {
            let push: vk::PFN_vkCmdPushDescriptorSetKHR = cmd.gpu.command(name);
            push(cmd.raw, COMPUTE, layout, 0, 1, writes.as_ptr());
        }
    }
}

unsafe fn push_template(
    Cmd { gpu, raw, .. }: Cmd,
    name: &CStr,
    layout: vk::PipelineLayout,
    data: Buffer,
) {
    let entries =
        [vk::DescriptorUpdateTemplateEntry::default().descriptor_type(STORAGE).descriptor_count(1)];
    let info = vk::DescriptorUpdateTemplateCreateInfo::default()
        .template_type(vk::DescriptorUpdateTemplateType::PUSH_DESCRIPTORS_KHR)
        .descriptor_update_entries(&entries)
        .pipeline_bind_point(COMPUTE)
        .pipeline_layout(layout);
    let descriptor = data.descriptor();
    let p_data = std::ptr::from_ref(&descriptor).cast();
    // SAFETY: the caller names a command of one of these signatures.
    unsafe {
        let template = gpu.own(gpu.create_descriptor_update_template(&info, None).unwrap());
        if name.to_bytes().contains(&b'2') {
            let info =
                vk::PushDescriptorSetWithTemplateInfoKHR { p_data, layout, ..Default::default() };
            let push: vk::PFN_vkCmdPushDescriptorSetWithTemplate2KHR = gpu.command(name);
            push(raw, &info.descriptor_update_template(template));
        } else {
            let push: vk::PFN_vkCmdPushDescriptorSetWithTemplateKHR = gpu.command(name);
            push(raw, template, layout, 0, p_data);
        }
    }
}

fn descriptor_is_bound(bind: Bind, name: &CStr) {
    vulkan_1_4().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let ([data, other], cmd) = (gpu.buffers(["data", "other"]), gpu.begin());
        let mut flags = vk::DescriptorSetLayoutCreateFlags::empty();
        if name.to_bytes().starts_with(b"vkCmdPush") {
            flags |= vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR;
        }
        let layout = gpu.pipeline_layout(&[gpu.set_layout_with(flags, &[storage(data)])]);
        // SAFETY: each row of the table names a command that its function knows.
        unsafe { bind(cmd, name, layout, if mended { other } else { data }) };
        cmd.dispatch(gpu.compute_in(layout, shader!("store.comp")));
        cmd.read(data);
        cmd.run();
    });
}

cases! { descriptor_is_bound:
    bind_descriptor_sets2(bind_sets2, c"vkCmdBindDescriptorSets2");
    bind_descriptor_sets2_khr(bind_sets2, c"vkCmdBindDescriptorSets2KHR");
    push_descriptor_set(push, c"vkCmdPushDescriptorSet");
    push_descriptor_set2(push, c"vkCmdPushDescriptorSet2");
    push_descriptor_set2_khr(push, c"vkCmdPushDescriptorSet2KHR");
    push_descriptor_set_with_template(push_template, c"vkCmdPushDescriptorSetWithTemplate");
    push_descriptor_set_with_template2(push_template, c"vkCmdPushDescriptorSetWithTemplate2");
    push_descriptor_set_with_template2_khr(
        push_template,
        c"vkCmdPushDescriptorSetWithTemplate2KHR",
    );
}

#[test]
fn a_copy_may_name_the_remaining_layers() {
    let expected = Expect::error(WRITE_AFTER_WRITE).on("array").subresources(0..1, 2..3);
    vulkan_1_4().pair(expected, |gpu, mended| {
        let desc = ImageDesc { layers: 3, ..Default::default() };
        let ([source, array], cmd) =
            (["source", "array"].map(|it| gpu.image_with(it, desc)), gpu.begin());
        let rest = |image: Image| Image {
            range: image.range.base_array_layer(1).layer_count(vk::REMAINING_ARRAY_LAYERS),
            ..image
        };
        cmd.clear(array.layers(if mended { 0..1 } else { 2..3 }));
        cmd.copy_image(rest(source), rest(array));
        cmd.run();
    });
}

/// `VkPhysicalDeviceMaintenance9FeaturesKHR`.
type Maintenance9 = OneFeature<1_000_584_000>;

fn with_maintenance9() -> Setup {
    Setup::default().extension_with::<Maintenance9>(c"VK_KHR_maintenance9")
}

#[test]
fn a_barrier_may_transition_single_slices() {
    with_maintenance9().pair(Expect::error(WRITE_AFTER_WRITE).on("volume"), |gpu, mended| {
        let flags = vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE;
        let desc = ImageDesc { extent: [SIDE, SIDE, 4], flags, ..Default::default() };
        let mut volume = gpu.image_with("volume", desc.layout(Layout::UNDEFINED));
        volume.range.layer_count = vk::REMAINING_ARRAY_LAYERS;
        let cmd = gpu.begin();
        cmd.discard(volume, NOTHING, COPY_WRITE);
        cmd.write_image(volume.layers(0..1).slices(2..3));
        cmd.discard(volume.layers(if mended { 1..2 } else { 2..3 }), NOTHING, NOTHING);
        cmd.run();
    });
}

#[test]
fn an_asymmetric_event_takes_its_barrier_from_the_wait() {
    const ASYMMETRIC: vk::DependencyFlags = vk::DependencyFlags::from_raw(0x40);
    with_maintenance9().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, event, cmd) = (gpu.buffer("data"), gpu.event("event", true).raw, gpu.begin());
        let set = Barriers2::new(&[Barrier::new(CLEAR_WRITE.execution(), NOTHING)]);
        let wait = Barriers2::new(&[Barrier::new(visible_if(mended, CLEAR_WRITE), COPY_READ)]);
        cmd.fill(data);
        // SAFETY: the command buffer is recording, and both calls have the same source stages.
        unsafe {
            gpu.cmd_set_event2(cmd.raw, event, &set.info().dependency_flags(ASYMMETRIC));
            gpu.cmd_wait_events2(cmd.raw, &[event], &[wait.info().dependency_flags(ASYMMETRIC)]);
        }
        cmd.read(data);
        cmd.run();
    });
}

/// `VkPhysicalDeviceMaintenance8FeaturesKHR`.
type Maintenance8 = OneFeature<1_000_574_000>;

#[test]
fn a_copy_from_depth_to_color_touches_both() {
    let setup = Setup::default().extension_with::<Maintenance8>(c"VK_KHR_maintenance8");
    let expected =
        [Expect::error(READ_AFTER_WRITE).on("depth"), Expect::error(WRITE_AFTER_WRITE).on("color")];
    setup.pair(expected, |gpu, mended| {
        let (depth, cmd) = (gpu.image_with("depth", ImageDesc::depth()), gpu.begin());
        let color = gpu.image_with("color", ImageDesc::of(vk::Format::R32_SFLOAT));
        cmd.clear(depth);
        cmd.clear(color);
        cmd.barrier_if(mended, CLEAR_WRITE, COPY_READ | COPY_WRITE);
        cmd.copy_image(depth, color);
        cmd.run();
    });
}

/// Renders to the left half of "target" with `chained`, while a copy reads its right half. A
/// pass may write past its area, so that is a warning unless the pass says otherwise.
fn render_beside_a_read(
    cmd: Cmd,
    target: Image,
    attachment_next: *const c_void,
    next: *const c_void,
) {
    let attachment = vk::RenderingAttachmentInfo { p_next: attachment_next, ..Default::default() };
    let attachments = [attachment.image_view(cmd.gpu.view(target)).image_layout(target.layout)];
    let info = vk::RenderingInfo { p_next: next, ..Default::default() };
    let info = info.render_area(rect(0..SIDE / 2, 0..SIDE)).layer_count(1);
    cmd.read_image(target.rect(SIDE / 2..SIDE, 0..SIDE));
    // SAFETY: the command buffer is recording, and the chains are live.
    unsafe { cmd.gpu.cmd_begin_rendering(cmd.raw, &info.color_attachments(&attachments)) };
    cmd.end_rendering();
    cmd.run();
}

#[test]
fn a_structure_may_declare_a_feedback_loop() {
    /// `VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR`.
    type UnifiedLayouts = OneFeature<1_000_527_000>;
    let setup = Setup::default()
        .extension_with::<UnifiedLayouts>(c"VK_KHR_unified_image_layouts")
        .extension_with::<vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT>(
        ash::ext::attachment_feedback_loop_layout::NAME,
    );
    let expected = Expect::warning(WRITE_AFTER_READ, Doubt::WidenedAttachment).on("target");
    setup.pair(expected, |gpu, mended| {
        let usage = vk::ImageUsageFlags::ATTACHMENT_FEEDBACK_LOOP_EXT;
        let target = gpu.image_with("target", ImageDesc { usage, ..Default::default() });
        let declaration = Newer::new(1_000_527_001, vk::Bool32::from(mended));
        render_beside_a_read(gpu.begin(), target, declaration.as_ptr(), null());
    });
}

#[test]
fn the_area_of_a_device_takes_the_place_of_the_render_area() {
    let areas = [rect(0..SIDE, 0..SIDE)];
    let group = vk::DeviceGroupRenderPassBeginInfo::default().device_mask(1);
    let whole = Expect::error(WRITE_AFTER_READ).on("target");
    let half = Expect::warning(WRITE_AFTER_READ, Doubt::WidenedAttachment).on("target");
    for (group, expected) in [(group.device_render_areas(&areas), whole), (group, half)] {
        check(expected, |gpu| {
            let next = std::ptr::from_ref(&group).cast();
            render_beside_a_read(gpu.begin(), gpu.image("target"), null(), next);
        });
    }
}
