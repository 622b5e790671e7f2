//! What the specification allows a driver or an app, and few of either do.

use std::cell::RefCell;
use std::ffi::c_void;
use std::ptr::{dangling, null};

use ash::vk::{self, Handle};
use syncval_ash::{Config, SyncDevice, instrument};

use crate::app::{self, App, Listener, RACE};
use crate::driver::{self, SUBMIT_RESULT, create, offer, succeed};
use crate::{MODES, device_on, instance, start, take_ids};

thread_local! {
    static CALLED: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

/// Has the driver offer a command that only notes its name.
macro_rules! watch {
    ($name:literal) => {{
        extern "system" fn note() {
            CALLED.with_borrow_mut(|called| called.push($name));
        }
        offer($name, note as _);
    }};
}

/// A structure that is newer than ash, by its `sType`.
#[repr(C)]
struct Newer<T>(i32, *const c_void, T);

impl<T> Newer<T> {
    fn as_ptr(&self) -> *const c_void {
        std::ptr::from_ref(self).cast()
    }
}

#[track_caller]
fn assert_notices(device: &SyncDevice, starts: &[&str]) {
    let notices = device.unchecked();
    let fits = |(notice, start): (&String, &&str)| notice.starts_with(start);
    assert!(notices.len() == starts.len() && notices.iter().zip(starts).all(fits), "{notices:?}");
}

#[test]
fn a_call_is_passed_on_by_a_name_that_is_enabled() {
    use ash::khr::synchronization2::{Device as Loader, NAME};
    watch!("CmdPipelineBarrier2");
    watch!("CmdPipelineBarrier2KHR");
    for (extensions, expected) in
        [(&[][..], "CmdPipelineBarrier2"), (&[NAME], "CmdPipelineBarrier2KHR")]
    {
        let device = device_on(&instance(&driver::entry()), extensions, Config::default());
        Loader::new(device.instance(), &device);
        unsafe { device.cmd_pipeline_barrier2(App::new(&device).begin(), &Default::default()) };
        assert_eq!(CALLED.take(), [expected]);

        // The same, for an app that asks the instance for both names.
        let entry = instrument(driver::entry());
        let own = instance(&entry);
        let names = [c"vkCmdPipelineBarrier2", c"vkCmdPipelineBarrier2KHR"];
        let [hook, _] =
            names.map(|name| unsafe { entry.get_instance_proc_addr(own.handle(), name.as_ptr()) });
        let physical = app::physical_device(&own);
        let device = app::with_device_info(extensions, |info| unsafe {
            own.create_device(physical, info, None)
        });
        let hook: vk::PFN_vkCmdPipelineBarrier2 = unsafe { std::mem::transmute(hook) };
        unsafe { hook(App::new(&device.unwrap()).begin(), &Default::default()) };
        assert_eq!(CALLED.take(), [expected]);
    }
}

#[test]
fn only_a_layout_that_the_app_places_is_measured() {
    use vk::DescriptorSetLayoutCreateFlags as Flags;
    offer("CreateDescriptorSetLayout", create as _);
    watch!("GetDescriptorSetLayoutSizeEXT");
    watch!("GetDescriptorSetLayoutBindingOffsetEXT");
    let own = instance(&driver::entry());
    for (enabled, more, queries) in [
        (true, Flags::empty(), 2),
        (true, Flags::PUSH_DESCRIPTOR_KHR, 0),
        (true, Flags::EMBEDDED_IMMUTABLE_SAMPLERS_EXT, 0),
        (false, Flags::empty(), 0),
    ] {
        let mut feature =
            vk::PhysicalDeviceDescriptorBufferFeaturesEXT::default().descriptor_buffer(enabled);
        let info = vk::DeviceCreateInfo::default().push_next(&mut feature);
        let device =
            unsafe { SyncDevice::new(&own, app::physical_device(&own), &info, None) }.unwrap();
        // The samplers of a binding of this type are ignored.
        let binding = vk::DescriptorSetLayoutBinding {
            p_immutable_samplers: dangling(),
            ..Default::default()
        };
        let bindings =
            [binding.descriptor_type(vk::DescriptorType::STORAGE_BUFFER).descriptor_count(1)];
        let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
        unsafe {
            device.create_descriptor_set_layout(
                &info.flags(Flags::DESCRIPTOR_BUFFER_EXT | more),
                None,
            )
        }
        .unwrap();
        assert_eq!(CALLED.take().len(), queries, "{enabled} {more:?}");
    }
}

fn pipeline(device: &SyncDevice, info: vk::GraphicsPipelineCreateInfo<'_>) -> vk::Pipeline {
    unsafe { device.create_graphics_pipelines(Default::default(), &[info], None) }.unwrap()[0]
}

#[test]
fn the_code_of_a_pipeline_from_binaries_is_not_read_but_named() {
    let (device, _) = start(Config::default());
    let binary = 1_u64;
    let binaries = Newer(1_000_483_002, null(), [1, std::ptr::from_ref(&binary).addr()]);
    let mut code =
        vk::ShaderModuleCreateInfo { code_size: 64, p_code: dangling(), ..Default::default() };
    let stage = vk::PipelineShaderStageCreateInfo::default().stage(vk::ShaderStageFlags::VERTEX);
    let stages = [stage.name(c"main").push_next(&mut code)];
    let info = vk::GraphicsPipelineCreateInfo { p_next: binaries.as_ptr(), ..Default::default() };
    pipeline(&device, info.stages(&stages));
    assert_notices(&device, &["VkPipelineBinaryInfoKHR: its shaders come with no SPIR-V"]);
}

#[test]
fn vertex_input_is_not_read_beside_a_library_of_mesh_shaders() {
    use vk::GraphicsPipelineLibraryFlagsEXT as Parts;
    let (device, _) = start(Config::default());
    let library =
        vk::GraphicsPipelineCreateInfo::default().flags(vk::PipelineCreateFlags::LIBRARY_KHR);
    let holding = |parts| vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(parts);
    let stages =
        [vk::PipelineShaderStageCreateInfo::default().stage(vk::ShaderStageFlags::MESH_EXT)];
    let mut parts = holding(Parts::PRE_RASTERIZATION_SHADERS);
    let mut linked = [pipeline(&device, library.stages(&stages).push_next(&mut parts))];
    // The second time, the shaders are in a library of a library.
    for _ in 0..2 {
        let mut libraries = vk::PipelineLibraryCreateInfoKHR::default().libraries(&linked);
        let mut parts = holding(Parts::VERTEX_INPUT_INTERFACE);
        let info = vk::GraphicsPipelineCreateInfo {
            p_vertex_input_state: dangling(),
            p_input_assembly_state: dangling(),
            ..library
        };
        linked = [pipeline(&device, info.push_next(&mut parts).push_next(&mut libraries))];
    }
    assert_notices(&device, &[]);
}

#[test]
fn a_structure_is_named_if_it_is_unchecked_or_unknown_and_asks_for_something() {
    let (device, app) = start(Config::default());
    let identified = |identifier: &[u8]| {
        let mut module =
            vk::PipelineShaderStageModuleIdentifierCreateInfoEXT::default().identifier(identifier);
        let stages = [vk::PipelineShaderStageCreateInfo::default().push_next(&mut module)];
        pipeline(&device, vk::GraphicsPipelineCreateInfo::default().stages(&stages));
    };
    let submit = |p_next| unsafe {
        let batch = vk::SubmitInfo { p_next, ..Default::default() };
        device.queue_submit(app.queue, &[batch], vk::Fence::null()).unwrap();
    };
    identified(&[]);
    submit(std::ptr::from_ref(&vk::ProtectedSubmitInfo::default()).cast());
    assert_notices(&device, &[]);

    identified(&[1]);
    submit(Newer(2_000_000_000, null(), ()).as_ptr());
    let identifier = "VkPipelineShaderStageModuleIdentifierCreateInfoEXT: its shaders";
    assert_notices(&device, &[identifier, "an unknown structure, of sType 2000000000"]);
}

#[test]
fn a_group_of_several_devices_is_named() {
    let own = instance(&driver::entry());
    let members = [app::physical_device(&own), app::physical_device(&own)];
    for (count, notices) in [(1, &[][..]), (2, &["VkDeviceGroupDeviceCreateInfo: the devices"])] {
        let mut group =
            vk::DeviceGroupDeviceCreateInfo::default().physical_devices(&members[..count]);
        let info = vk::DeviceCreateInfo::default().push_next(&mut group);
        assert_notices(
            &unsafe { SyncDevice::new(&own, members[0], &info, None) }.unwrap(),
            notices,
        );
    }
}

#[test]
fn a_submit_counts_unless_its_result_says_that_it_had_no_effect() {
    for mode in MODES {
        for (result, hazards, notices) in [
            (vk::Result::SUCCESS, &[RACE][..], &[][..]),
            (vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, &[], &[]),
            (vk::Result::ERROR_UNKNOWN, &[], &["hazards with work from before a call that failed"]),
        ] {
            let (device, app) = start(Config::default().mode(mode));
            SUBMIT_RESULT.set(result);
            assert_eq!(app.submit_fill(), result.result());
            SUBMIT_RESULT.set(vk::Result::SUCCESS);
            app.submit_fill().unwrap();
            assert_eq!(take_ids(&device), hazards);
            assert_notices(&device, notices);
        }
    }
}

/// A device whose driver gives one handle to all views, to all templates and to all render passes.
fn with_twins() -> (SyncDevice, App, &'static Listener) {
    extern "system" fn twin(_: usize, _: usize, _: usize, made: &mut u64) -> vk::Result {
        *made = 7;
        vk::Result::SUCCESS
    }
    for name in [
        "CreateBufferView",
        "CreateImageView",
        "CreateDescriptorUpdateTemplate",
        "CreateRenderPass",
    ] {
        offer(name, twin as _);
    }
    for name in ["CreateImage", "CreateFramebuffer", "CreateDescriptorSetLayout"] {
        offer(name, create as _);
    }
    for name in [
        "DestroyBufferView",
        "DestroyImageView",
        "DestroyDescriptorUpdateTemplate",
        "DestroyRenderPass",
        "UpdateDescriptorSets",
        "UpdateDescriptorSetWithTemplate",
        "CmdBeginRenderPass",
        "CmdEndRenderPass",
    ] {
        offer(name, succeed as _);
    }
    offer("AllocateDescriptorSets", driver::allocate as _);
    let entry = instrument(driver::entry());
    let own = instance(&entry);
    let listener = Listener::new();
    let info = listener.info().message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::WARNING);
    unsafe {
        ash::ext::debug_utils::Instance::new(&entry, &own).create_debug_utils_messenger(&info, None)
    }
    .unwrap();
    let device = device_on(&own, &[], Config::default());
    let app = App::new(&device);
    (device, app, listener)
}

/// Makes two alike, and uses the handle after each is destroyed. Only the second use is wrong.
fn outlives_its_twin<H: Handle + Copy>(
    make: impl Fn(&App) -> H,
    destroy: impl Fn(&App, H),
    use_it: impl Fn(&App, H),
) {
    let (device, app, listener) = with_twins();
    let twins = [make(&app), make(&app)];
    for (twin, is_gone) in twins.into_iter().zip([false, true]) {
        destroy(&app, twin);
        use_it(&app, twin);
        device.take_hazards();
        let notices = Vec::from_iter(
            listener.take().into_iter().filter(|it| !it.id.starts_with("SYNC-HAZARD")),
        );
        assert_eq!(!notices.is_empty(), is_gone, "{notices:?}");
    }
}

fn set_of(app: &App, ty: vk::DescriptorType) -> vk::DescriptorSet {
    let bindings =
        [vk::DescriptorSetLayoutBinding::default().descriptor_type(ty).descriptor_count(1)];
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    unsafe {
        let layouts = [app.device.create_descriptor_set_layout(&info, None).unwrap()];
        let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&layouts);
        app.device.allocate_descriptor_sets(&info).unwrap()[0]
    }
}

fn write(app: &App, ty: vk::DescriptorType, write: vk::WriteDescriptorSet<'_>) {
    let write = write.dst_set(set_of(app, ty)).descriptor_type(ty);
    unsafe { app.device.update_descriptor_sets(&[write], &[]) };
}

#[test]
fn a_buffer_view_outlives_its_twin() {
    outlives_its_twin(
        |app| {
            let info = vk::BufferViewCreateInfo::default().buffer(app.buffer).range(16);
            unsafe { app.device.create_buffer_view(&info, None) }.unwrap()
        },
        |app, view| unsafe { app.device.destroy_buffer_view(view, None) },
        |app, view| {
            let ty = vk::DescriptorType::UNIFORM_TEXEL_BUFFER;
            write(app, ty, vk::WriteDescriptorSet::default().texel_buffer_view(&[view]));
        },
    );
}

#[test]
fn an_image_view_outlives_its_twin() {
    let image = std::cell::OnceCell::new();
    outlives_its_twin(
        |app| unsafe {
            let image =
                image.get_or_init(|| app.device.create_image(&Default::default(), None).unwrap());
            app.device
                .create_image_view(&vk::ImageViewCreateInfo::default().image(*image), None)
                .unwrap()
        },
        |app, view| unsafe { app.device.destroy_image_view(view, None) },
        |app, view| {
            let images = [vk::DescriptorImageInfo::default().image_view(view)];
            write(
                app,
                vk::DescriptorType::SAMPLED_IMAGE,
                vk::WriteDescriptorSet::default().image_info(&images),
            );
        },
    );
}

const STORAGE: vk::DescriptorType = vk::DescriptorType::STORAGE_BUFFER;

fn template(app: &App, offset: usize) -> vk::DescriptorUpdateTemplate {
    let entry = vk::DescriptorUpdateTemplateEntry::default().descriptor_type(STORAGE);
    let entries = [entry.descriptor_count(1).offset(offset)];
    let info =
        vk::DescriptorUpdateTemplateCreateInfo::default().descriptor_update_entries(&entries);
    unsafe { app.device.create_descriptor_update_template(&info, None) }.unwrap()
}

fn update(app: &App, template: vk::DescriptorUpdateTemplate) {
    let data = vk::DescriptorBufferInfo { buffer: app.buffer, offset: 0, range: 16 };
    let data = std::ptr::from_ref(&data).cast();
    unsafe { app.device.update_descriptor_set_with_template(set_of(app, STORAGE), template, data) };
}

#[test]
fn a_template_outlives_its_twin() {
    outlives_its_twin(
        |app| template(app, 0),
        |app, template| unsafe { app.device.destroy_descriptor_update_template(template, None) },
        update,
    );
}

#[test]
fn templates_that_differ_and_share_a_handle_are_named_and_their_data_is_not_read() {
    let (device, app, _) = with_twins();
    let first = template(&app, 0);
    template(&app, 1 << 46);
    update(&app, first);
    assert_notices(
        &device,
        &["which object is meant by a handle that vkCreateDescriptorUpdateTemplate"],
    );
}

/// A pass with no attachments, which may make all earlier writes visible to all later work.
fn render_pass(app: &App, orders: bool) -> vk::RenderPass {
    let (stages, access) = (vk::PipelineStageFlags::ALL_COMMANDS, vk::AccessFlags::MEMORY_WRITE);
    let any = vk::SubpassDependency::default()
        .src_stage_mask(stages)
        .src_access_mask(access)
        .dst_stage_mask(stages)
        .dst_access_mask(access);
    let both = [any.src_subpass(vk::SUBPASS_EXTERNAL), any.dst_subpass(vk::SUBPASS_EXTERNAL)];
    let subpasses = [vk::SubpassDescription::default()];
    let info = vk::RenderPassCreateInfo::default().subpasses(&subpasses);
    let info = info.dependencies(if orders { &both } else { &[] });
    unsafe { app.device.create_render_pass(&info, None) }.unwrap()
}

fn fill_around(app: &App, pass: vk::RenderPass) {
    let cb = app.begin();
    app.fill(cb);
    unsafe {
        let info = vk::FramebufferCreateInfo::default().render_pass(pass).layers(1);
        let framebuffer = app.device.create_framebuffer(&info, None).unwrap();
        let begin = vk::RenderPassBeginInfo::default().render_pass(pass).framebuffer(framebuffer);
        app.device.cmd_begin_render_pass(cb, &begin, vk::SubpassContents::INLINE);
        app.device.cmd_end_render_pass(cb);
    }
    app.fill(cb);
    app.submit(cb).unwrap();
    app.wait();
}

#[test]
fn a_render_pass_outlives_its_twin() {
    outlives_its_twin(
        |app| render_pass(app, true),
        |app, pass| unsafe { app.device.destroy_render_pass(pass, None) },
        fill_around,
    );
}

#[test]
fn render_passes_that_share_a_handle_share_their_dependencies() {
    for orders in [true, false] {
        let (device, app, _) = with_twins();
        let first = render_pass(&app, orders);
        render_pass(&app, false);
        fill_around(&app, first);
        assert_eq!(device.take_hazards().iter().any(|it| it.is_error()), !orders);
        assert_eq!(device.unchecked().len(), usize::from(orders));
    }
}

#[test]
fn a_device_must_be_idle_when_it_is_destroyed() {
    for mode in crate::MODES {
        for (waits, expected) in [(false, &["SYNC-DESTROYED-IN-USE"][..]), (true, &[])] {
            let (device, app) = crate::start(Config::default().mode(mode));
            app.submit_fill().unwrap();
            if waits {
                app.wait();
            }
            unsafe { device.destroy_device(None) };
            assert_eq!(crate::take_ids(&device), expected);
        }
    }
}
