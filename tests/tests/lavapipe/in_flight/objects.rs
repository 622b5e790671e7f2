//! Each kind of object, destroyed in use.

use ash::ext::shader_object;
use ash::khr::{push_descriptor, video_queue};
use vk::Handle;

use super::*;

#[track_caller]
fn destroyed_early<H: Handle + Copy>(after: &'static str, record: impl Fn(&Gpu, Cmd) -> H) {
    destroyed_early_on(queues(), destroyed("it").after(after), record);
}

#[track_caller]
fn destroyed_early_on<H: Handle + Copy>(
    setup: Setup,
    expected: Expect,
    record: impl Fn(&Gpu, Cmd) -> H,
) {
    too_early(
        setup,
        expected,
        |gpu, cmd| gpu.name(record(gpu, cmd), "it"),
        |gpu, it| gpu.destroy(it),
    );
}

#[test]
fn a_pipeline() {
    destroyed_early("vkCmdDispatch", |_, cmd| dispatch(cmd));
}

#[test]
fn a_pipeline_that_is_only_bound() {
    destroyed_early("vkCmdBindPipeline", |gpu, cmd| {
        let program = gpu.graphics(&Graphics::to(&[]));
        cmd.bind(program);
        program.pipeline
    });
}

#[test]
fn a_pipeline_of_a_secondary() {
    destroyed_early("vkCmdDispatch", |gpu, cmd| {
        let mut pipeline = vk::Pipeline::null();
        cmd.execute(&[gpu.secondary(|cmd| pipeline = dispatch(cmd))]);
        pipeline
    });
}

#[test]
fn a_shader_object() {
    let setup = queues()
        .extension_with::<vk::PhysicalDeviceShaderObjectFeaturesEXT>(shader_object::NAME)
        .loader(shader_object::Device::new);
    let commands = |gpu: &Gpu| shader_object::Device::new(gpu.instance(), gpu);
    let record = |gpu: &Gpu, cmd: Cmd| {
        let bindings = [storage(gpu.buffer("data"))];
        let (program, sets) =
            (gpu.compute(shader!("store.comp"), &bindings), [gpu.set_layout(&bindings)]);
        let (stage, code) = (vk::ShaderStageFlags::COMPUTE, words(shader!("store.comp")));
        let push =
            [vk::PushConstantRange::default().stage_flags(vk::ShaderStageFlags::ALL).size(128)];
        let mut info = vk::ShaderCreateInfoEXT::default()
            .stage(stage)
            .code_type(vk::ShaderCodeTypeEXT::SPIRV)
            .name(c"main")
            .set_layouts(&sets)
            .push_constant_ranges(&push);
        (info.p_code, info.code_size) = (code.as_ptr().cast(), size_of_val(&code[..]));
        cmd.bind(program);
        unsafe {
            let shaders = commands(gpu).create_shaders(&[info], None).unwrap();
            commands(gpu).cmd_bind_shaders(cmd.raw, &[stage], &shaders);
            gpu.cmd_dispatch(cmd.raw, 1, 1, 1);
            gpu.name(shaders[0], "shader")
        }
    };
    too_early(setup, destroyed("shader").after("vkCmdDispatch"), record, |gpu, shader| unsafe {
        commands(gpu).destroy_shader(shader, None);
    });
}

fn a_part_of_a_pass<H: Handle + Copy>(part: fn(&Gpu, &Pass, Image) -> H) {
    destroyed_early("vkCmdBeginRenderPass", |gpu, cmd| {
        let target = gpu.image("target");
        let pass = PassDesc::to(target.cleared()).build(gpu, PassVersion::One);
        cmd.run_pass(&pass, &[]);
        part(gpu, &pass, target)
    });
}

cases! { a_part_of_a_pass:
    a_render_pass(|_, pass, _| pass.raw);
    a_framebuffer(|_, pass, _| pass.framebuffer);
    a_view_of_a_framebuffer(|gpu, _, target| gpu.view(target));
}

#[test]
fn a_view_that_is_rendered_to() {
    destroyed_early("vkCmdBeginRendering", |gpu, cmd| {
        let target = gpu.image("target");
        cmd.empty_pass(&[target.cleared()]);
        gpu.view(target)
    });
}

#[test]
fn an_event() {
    destroyed_early("vkCmdResetEvent2", |gpu, cmd| {
        let event = gpu.event("event", true);
        cmd.reset_event(event, ALL);
        event.raw
    });
}

/// Dispatches a shader whose binding 1 is a sink, after one more `write` to its set.
fn consume_with(cmd: Cmd, spirv: &[u8], bindings: &[Binding], write: vk::WriteDescriptorSet) {
    let mut bindings = bindings.to_vec();
    bindings.insert(1, storage(cmd.gpu.buffer("sink")));
    let program = cmd.gpu.compute(spirv, &bindings);
    unsafe { cmd.gpu.update_descriptor_sets(&[write.dst_set(program.set.unwrap())], &[]) };
    cmd.dispatch(program);
}

#[test]
fn a_buffer_view() {
    destroyed_early("vkCmdDispatch", |gpu, cmd| {
        let (ty, texels) = (Type::UNIFORM_TEXEL_BUFFER, gpu.buffer("texels"));
        let views = [gpu.buffer_view(texels)];
        let write = vk::WriteDescriptorSet::default().descriptor_type(ty).texel_buffer_view(&views);
        consume_with(cmd, shader!("texel_fetch.comp"), &[Binding::new(ty, texels)], write);
        views[0]
    });
}

pub fn image_info(gpu: &Gpu, image: Image, sampler: vk::Sampler) -> [vk::DescriptorImageInfo; 1] {
    [vk::DescriptorImageInfo { sampler, image_view: gpu.view(image), image_layout: image.layout }]
}

pub fn combined(info: &[vk::DescriptorImageInfo]) -> vk::WriteDescriptorSet<'_> {
    vk::WriteDescriptorSet::default().descriptor_type(Type::COMBINED_IMAGE_SAMPLER).image_info(info)
}

#[test]
fn the_sampler_of_a_combined_descriptor() {
    destroyed_early("vkCmdDispatch", |gpu, cmd| {
        let (texture, sampler) = (gpu.image("texture"), sampler(gpu, "it"));
        let info = image_info(gpu, texture, sampler);
        consume_with(cmd, shader!("sample.comp"), &[sampled(texture)], combined(&info));
        sampler
    });
}

#[test]
fn a_separate_sampler() {
    destroyed_early("vkCmdDispatch", |gpu, cmd| {
        let (texture, sampler) = (gpu.image("texture"), sampler(gpu, "it"));
        let bindings = [
            Binding::new(Type::SAMPLED_IMAGE, texture),
            Binding::new(Type::SAMPLER, Element::Sampler),
        ];
        let info = image_info(gpu, texture, sampler);
        let write = combined(&info).descriptor_type(Type::SAMPLER).dst_binding(2);
        consume_with(cmd, shader!("separate_sampler.comp"), &bindings, write);
        sampler
    });
}

#[test]
fn an_immutable_sampler_is_used_and_the_one_that_is_written_is_not() {
    queues().pair(destroyed("immutable").after("vkCmdDispatch"), |gpu, mended| {
        let [immutable, ignored] = ["immutable", "ignored"].map(|name| sampler(gpu, name));
        let samplers = [immutable];
        let binding = vk::DescriptorSetLayoutBinding::default()
            .descriptor_count(1)
            .stage_flags(vk::ShaderStageFlags::COMPUTE);
        let bindings = [
            binding.descriptor_type(Type::COMBINED_IMAGE_SAMPLER).immutable_samplers(&samplers),
            binding.descriptor_type(Type::STORAGE_BUFFER).binding(1),
        ];
        let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
        let layout = gpu.own(unsafe { gpu.create_descriptor_set_layout(&info, None) }.unwrap());
        let ((_, set), info) =
            (allocate(gpu, layout), image_info(gpu, gpu.image("texture"), ignored));
        unsafe { gpu.update_descriptor_sets(&[combined(&info).dst_set(set)], &[]) };
        gpu.write_set(set, 1, 0, &storage(gpu.buffer("sink")));
        let program = gpu.compute_in(gpu.pipeline_layout(&[layout]), shader!("sample.comp"));
        gpu.record(gpu.queue, |cmd| cmd.dispatch(Program { set: Some(set), ..program })).submit();
        gpu.destroy(if mended { ignored } else { immutable });
    });
}

fn a_pushed_descriptor<H: Handle + Copy>(part: fn(vk::DescriptorImageInfo) -> H) {
    let setup = queues().extension(push_descriptor::NAME);
    destroyed_early_on(setup, destroyed("it").after("vkCmdPushDescriptorSet"), |gpu, cmd| {
        let texture = gpu.image("texture");
        let flags = vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR;
        let layout = gpu.pipeline_layout(&[gpu.set_layout_with(flags, &[sampled(texture)])]);
        let (info, point) =
            (image_info(gpu, texture, sampler(gpu, "sampler")), vk::PipelineBindPoint::COMPUTE);
        let commands = push_descriptor::Device::new(gpu.instance(), gpu);
        unsafe { commands.cmd_push_descriptor_set(cmd.raw, point, layout, 0, &[combined(&info)]) };
        part(info[0])
    });
}

cases! { a_pushed_descriptor:
    a_pushed_view(|info| info.image_view);
    a_pushed_sampler(|info| info.sampler);
}

#[test]
fn a_view_that_was_copied_into_its_set() {
    destroyed_early("vkCmdDispatch", |gpu, cmd| {
        let ([texture, other], sink) = (gpu.images(["texture", "other"]), gpu.buffer("sink"));
        let program = gpu.compute(shader!("sample.comp"), &[sampled(other), storage(sink)]);
        let copy = vk::CopyDescriptorSet::default()
            .src_set(gpu.set(&[sampled(texture)]))
            .dst_set(program.set.unwrap())
            .descriptor_count(1);
        unsafe { gpu.update_descriptor_sets(&[], &[copy]) };
        cmd.dispatch(program);
        gpu.view(texture)
    });
}

#[test]
fn a_view_in_a_binding_that_no_shader_uses_may_go() {
    queues().pair(destroyed("used"), |gpu, mended| {
        let [used, unused] = gpu.images(["texture", "spare"]);
        let bindings = [sampled(used), storage(gpu.buffer("sink")), sampled(unused)];
        gpu.record(gpu.queue, |cmd| cmd.compute(shader!("sample.comp"), &bindings)).submit();
        gpu.destroy(if mended { gpu.view(unused) } else { gpu.name(gpu.view(used), "used") });
    });
}

fn a_structure(uses: fn(Cmd, Structure), after: &'static str) {
    let record = |gpu: &Gpu, cmd: Cmd| {
        let top = gpu.top_level("storage", gpu.built(gpu.bottom_level("bottom")));
        let info = vk::AccelerationStructureCreateInfoKHR::default()
            .ty(vk::AccelerationStructureTypeKHR::TOP_LEVEL)
            .buffer(top.storage.raw)
            .size(top.storage.size);
        let mut own = top;
        own.raw = unsafe { gpu.structures().create_acceleration_structure(&info, None) }.unwrap();
        uses(cmd, gpu.built(own));
        gpu.name(own.raw, "top")
    };
    too_early(queues().tracing(), destroyed("top").after(after), record, |gpu, top| unsafe {
        gpu.structures().destroy_acceleration_structure(top, None);
    });
}

cases! { a_structure:
    a_structure_that_is_built(|cmd, top| cmd.build(&[top]), "vkCmdBuildAccelerationStructuresKHR");
    a_structure_that_is_traced(
        |cmd, top| cmd.trace(cmd.gpu.tracer(top, cmd.gpu.buffer("output"))),
        "vkCmdTraceRaysKHR",
    );
}

#[test]
fn a_video_session() {
    let setup = Setup::default().stand_in().extension(video_queue::NAME);
    let commands = |gpu: &Gpu| video_queue::Device::new(gpu.instance(), gpu);
    let session = vk::VideoSessionKHR::from_raw(0x100);
    let record = |gpu: &Gpu, cmd: Cmd| {
        let info = vk::VideoBeginCodingInfoKHR::default().video_session(session);
        unsafe { (commands(gpu).fp().cmd_begin_video_coding_khr)(cmd.raw, &info) };
    };
    let expected = Expect::error(DESTROYED_IN_USE).after("vkCmdBeginVideoCodingKHR");
    too_early(setup, expected, record, |gpu, ()| unsafe {
        (commands(gpu).fp().destroy_video_session_khr)(gpu.handle(), session, std::ptr::null());
    });
}

#[test]
fn modules_and_layouts_may_go_at_any_time() {
    queues().clean(|gpu| {
        let bindings = [storage(gpu.buffer("data"))];
        let set_layout = gpu.set_layout(&bindings);
        let layout = gpu.pipeline_layout(&[set_layout]);
        let stage = gpu.stage(vk::ShaderStageFlags::COMPUTE, shader!("store.comp"));
        let program =
            gpu.compute_with(vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage));
        let program = Program { set: Some(gpu.set(&bindings)), ..program };
        gpu.record(gpu.queue, |cmd| cmd.dispatch(program)).submit();
        gpu.destroy(stage.module);
        gpu.destroy(layout);
        gpu.destroy(set_layout);
    });
}

#[test]
fn a_render_pass_that_only_made_a_pipeline_may_go() {
    queues().pair(destroyed("begun"), |gpu, mended| {
        let target = gpu.image("target");
        let [begun, compatible] =
            [(); 2].map(|()| PassDesc::to(target.cleared()).build(gpu, PassVersion::One));
        let program = gpu.graphics(&Graphics::to(&[target]).subpass(compatible.raw, 0));
        let cmd = gpu.begin();
        cmd.begin_pass(&begun);
        cmd.draw(program);
        cmd.end_pass(&begun);
        cmd.submit();
        gpu.destroy(if mended { compatible.raw } else { gpu.name(begun.raw, "begun") });
    });
}

fn a_swapchain(draw: fn(&Gpu, &Swapchain), name: &'static str) {
    let server = Xvfb::start();
    queues().presenting().pair(destroyed(name).by("vkDestroySwapchainKHR"), |gpu, mended| {
        let swapchain = gpu.swapchain(&server);
        gpu.name(swapchain.raw, "window");
        draw(gpu, &swapchain);
        if mended {
            gpu.begin().run();
        }
        swapchain.destroy();
    });
}

cases! { a_swapchain:
    a_swapchain_whose_frame_is_presented(|_, it| it.show(it.acquire()), "window");
    a_swapchain_whose_frame_is_drawn(|gpu, it| it.prepare(it.acquire(), gpu.semaphore("ready")), "frame");
}
