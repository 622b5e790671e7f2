//! Every road to the driver is checked, once, or else named.

use ash::vk::{self, Handle};
use syncval_ash::{Config, instrument};

use crate::app::{self, App, Listener, RACE};
use crate::{MODES, device_on, driver, instance, start, take_ids};

#[test]
fn a_recording_that_is_still_open_is_judged_and_keeps_its_lines() {
    for mode in MODES {
        let (device, app) = start(Config::default().mode(mode));
        let cb = app.begin();
        std::thread::scope(|scope| _ = scope.spawn(|| app.fill(cb)));
        unsafe { device.cmd_fill_buffer(cb, app.buffer, 0, 4, 0) };
        let line = line!() - 1;

        let [hazard] = &device.take_hazards()[..] else { panic!("expected one hazard") };
        assert_eq!(hazard.current().command.location.as_ref().unwrap().line, line);
        assert!(
            hazard.prior().unwrap().command.location.as_ref().unwrap().file.ends_with("app.rs")
        );
    }
}

#[test]
fn a_call_through_a_clone_gets_the_apps_frames() {
    let (device, app) = start(Config::default().backtrace(true));
    app.submit_fill().unwrap();
    app.submit_fill().unwrap();
    let hazards = device.take_hazards();
    let innermost = &hazards[0].current().command.frames[0];
    assert!(innermost.function.ends_with("fill"), "{innermost:?}");
    assert!(innermost.location.as_ref().unwrap().file.ends_with("app.rs"), "{innermost:?}");
}

#[test]
fn a_plain_device_of_an_instrumented_entry_reports_to_the_messengers() {
    let entry = instrument(driver::entry());
    let instance = instance(&entry);
    let listener = Listener::attach(&entry, &instance);
    let app = App::new(&app::plain_device(&instance));
    app.submit_fill().unwrap();
    app.wait();
    app.submit_fill().unwrap();
    assert!(listener.take().is_empty());
    app.submit_fill().unwrap();
    app.wait();
    assert_eq!(listener.take_ids(), [RACE]);
}

#[test]
fn a_sync_device_of_a_twice_instrumented_entry_is_checked_once() {
    let entry = instrument(instrument(driver::entry()));
    let instance = instance(&entry);
    let listener = Listener::attach(&entry, &instance);
    let device = device_on(&instance, &[], Config::default().repeats(true));
    let app = App::new(&device);
    (0..3).for_each(|_| app.submit_fill().unwrap());
    assert_eq!(take_ids(&device), [RACE, RACE]);
    assert_eq!(listener.take_ids(), [RACE, RACE]);
}

#[test]
fn a_refused_command_does_not_reach_the_driver() {
    let entry = instrument(driver::entry());
    let instance = instance(&entry);
    let listener = Listener::attach(&entry, &instance);
    listener.refuses.store(true, std::sync::atomic::Ordering::Relaxed);
    let app = App::new(&device_on(&instance, &[], Config::default().mode(MODES[1])));
    let cb = app.begin();
    app.fill(cb);
    app.fill(cb);
    assert_eq!((driver::ARRIVED.get(), listener.take_ids()), (1, vec![RACE.into()]));
}

#[test]
fn the_instance_of_one_sync_device_can_make_others() {
    let (first, _) = start(Config::default());
    let second = device_on(first.instance(), &[], Config::default());
    for device in [&second, &app::plain_device(first.instance())] {
        let app = App::new(device);
        (0..2).for_each(|_| app.submit_fill().unwrap());
    }
    assert_eq!(driver::ARRIVED.get(), 8);
    assert_eq!((take_ids(&first), take_ids(&second)), (vec![], vec![RACE.into()]));
}

#[test]
fn an_extension_loaded_from_the_apps_own_instance_is_named() {
    for hooked in [false, true] {
        let own = instance(&driver::entry());
        let device = device_on(&own, &[ash::khr::swapchain::NAME], Config::default());
        ash::khr::swapchain::Device::new(if hooked { device.instance() } else { &own }, &device);
        let named =
            |text: &String| text.contains("VK_KHR_swapchain") && text.contains("instance()");
        assert_eq!(device.unchecked().iter().any(named), !hooked);
    }
}

#[test]
fn a_core_extension_is_named_unless_its_calls_come_through_the_checker() {
    use ash::khr::synchronization2::{Device as Loader, NAME};
    for road in ["own loader", "hooked loader", "core"] {
        let own = instance(&driver::entry());
        let device = device_on(&own, &[NAME], Config::default());
        let (cb, info) = (App::new(&device).begin(), vk::DependencyInfo::default());
        device.assert_clean();
        let instance = if road == "own loader" { &own } else { device.instance() };
        match road {
            "core" => unsafe { device.cmd_pipeline_barrier2(cb, &info) },
            _ => unsafe { Loader::new(instance, &device).cmd_pipeline_barrier2(cb, &info) },
        }
        let named = device.unchecked().concat().contains("VK_KHR_synchronization2");
        assert_eq!(named, road == "own loader", "{road}");
    }
}

#[test]
fn commands_that_are_unchecked_or_unknown_are_named() {
    let (device, app) = start(Config::default());
    let shading = ash::huawei::subpass_shading::Device::new(device.instance(), &device);
    let cb = app.begin();
    unsafe {
        (shading.fp().cmd_subpass_shading_huawei)(cb);
        let load = |name: &std::ffi::CStr| {
            device.instance().get_device_proc_addr(device.handle(), name.as_ptr())
        };
        assert!(load(c"vkCmdFromTheFutureEXT").is_some());
        assert!(load(c"vkCmdDraw").is_none(), "what the driver lacks stays null");
    }
    app.submit(cb).unwrap();
    let unchecked = device.unchecked().join("\n");
    assert!(unchecked.contains("vkCmdSubpassShadingHUAWEI"), "{unchecked}");
    assert!(unchecked.contains("vkCmdFromTheFutureEXT"), "{unchecked}");
}

#[test]
fn calls_that_need_no_check_are_not_named() {
    let (device, _) = start(Config::default());
    let present = ash::khr::present_wait::Device::new(device.instance(), &device);
    unsafe {
        present.wait_for_present(vk::SwapchainKHR::from_raw(1), 1, 0).unwrap();
        (device.fp_v1_0().destroy_device)(vk::Device::null(), std::ptr::null());
    }
    assert_eq!(device.unchecked(), [""; 0]);
}

#[test]
fn a_call_on_an_unknown_command_buffer_reaches_the_driver() {
    let (_device, app) = start(Config::default());
    app.fill(vk::CommandBuffer::from_raw(u64::MAX));
    assert_eq!(driver::ARRIVED.get(), 1);
}

#[test]
fn pointers_that_the_specification_ignores_are_not_followed() {
    let (device, _) = start(Config::default());
    let dynamic = [vk::DynamicState::VERTEX_INPUT_EXT];
    let dynamic = vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&dynamic);
    // With discard the fragment state is ignored, and with no attachments too.
    for discard in [true, false] {
        let rasterization =
            vk::PipelineRasterizationStateCreateInfo::default().rasterizer_discard_enable(discard);
        let mut rendering = vk::PipelineRenderingCreateInfo::default();
        if discard {
            rendering.depth_attachment_format = vk::Format::D16_UNORM;
        }
        let info = vk::GraphicsPipelineCreateInfo {
            p_vertex_input_state: std::ptr::dangling(),
            p_depth_stencil_state: std::ptr::dangling(),
            p_color_blend_state: std::ptr::dangling(),
            ..Default::default()
        };
        let info = info.dynamic_state(&dynamic).rasterization_state(&rasterization);
        let infos = [info.push_next(&mut rendering)];
        assert!(
            unsafe { device.create_graphics_pipelines(Default::default(), &infos, None) }.is_ok()
        );
    }
    device.assert_clean();
}
