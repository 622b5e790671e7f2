//! An extension loader that was made from the plain instance is named, and causes no error.

use std::ffi::CStr;
use std::panic::{AssertUnwindSafe, catch_unwind};

use ash::vk::{self, Handle};
use ash::{ext, khr};
use syncval_ash::{Config, Doubt, Hazard, SyncDevice, instrument};

use crate::app::{self, App};
use crate::{MODES, device_on, driver, instance};

fn named(device: &SyncDevice) -> Vec<String> {
    device.unchecked().iter().map(|notice| notice.split(' ').next().unwrap().into()).collect()
}

fn doubts(device: &SyncDevice) -> Vec<Option<Doubt>> {
    device.take_hazards().iter().map(Hazard::doubt).collect()
}

/// Two fills, with a barrier between them if there is a loader to make it.
fn fill_twice(app: &App, loader: Option<&khr::synchronization2::Device>) {
    let (stage, write) = (vk::PipelineStageFlags2::TRANSFER, vk::AccessFlags2::TRANSFER_WRITE);
    let barrier = vk::MemoryBarrier2::default().src_stage_mask(stage).src_access_mask(write);
    let barriers = [barrier.dst_stage_mask(stage).dst_access_mask(write)];
    let (cb, info) = (app.begin(), vk::DependencyInfo::default().memory_barriers(&barriers));
    app.fill(cb);
    loader.inspect(|loader| unsafe { loader.cmd_pipeline_barrier2(cb, &info) });
    app.fill(cb);
    app.submit(cb).unwrap();
    app.wait();
}

#[test]
fn a_barrier_that_goes_unseen_gives_a_warning_and_fails_a_test() {
    for mode in MODES {
        let own = instance(&driver::entry());
        let device = device_on(&own, &[khr::synchronization2::NAME], Config::default().mode(mode));
        let (app, loader) = (App::new(&device), khr::synchronization2::Device::new(&own, &device));
        fill_twice(&app, Some(&loader));
        assert_eq!(doubts(&device), [Some(Doubt::UnseenCalls)]);
        assert_eq!(named(&device), ["VK_KHR_synchronization2"]);

        fill_twice(&app, Some(&loader));
        let panic = catch_unwind(AssertUnwindSafe(|| device.assert_clean())).unwrap_err();
        let text = panic.downcast_ref::<String>().unwrap();
        assert!(text.contains("cannot call this device clean: VK_KHR_synchronization2"), "{text}");
    }
}

#[test]
fn an_instrumented_entry_leaves_no_doubt() {
    let own = instance(&instrument(driver::entry()));
    let physical = app::physical_device(&own);
    let create = |info: &vk::DeviceCreateInfo| unsafe { own.create_device(physical, info, None) };
    let plain = app::with_device_info(&[khr::synchronization2::NAME], create).unwrap();
    let (app, device) = (App::new(&plain), SyncDevice::of(&own, &plain).unwrap());
    fill_twice(&app, None);
    assert_eq!(doubts(&device), [None]);
    fill_twice(&app, Some(&khr::synchronization2::Device::new(&own, &plain)));
    assert_eq!((doubts(&device), named(&device)), (vec![], vec![]));

    let other = instance(&driver::entry());
    assert!(SyncDevice::of(&other, &app::plain_device(&other)).is_none());
}

#[test]
fn an_unseen_swapchain_casts_doubt_only_between_submits() {
    driver::offer("CreateImageView", driver::create as _);
    let device = device_on(&instance(&driver::entry()), &[khr::swapchain::NAME], Config::default());
    let (app, image) = (App::new(&device), vk::Image::from_raw(u64::MAX));
    unsafe { device.create_image_view(&vk::ImageViewCreateInfo::default().image(image), None) }
        .unwrap();
    fill_twice(&app, None);
    assert_eq!((doubts(&device), named(&device)), (vec![None], vec!["VK_KHR_swapchain".into()]));

    let app = App::new(&device);
    (0..2).for_each(|_| app.submit_fill().unwrap());
    assert_eq!(doubts(&device), [Some(Doubt::UnseenCalls)]);
}

#[test]
fn submits_that_go_unseen_are_noticed() {
    let extensions = [khr::synchronization2::NAME];
    let device = device_on(&instance(&driver::entry()), &extensions, Config::default());
    let app = App::new(&device);
    app.submit_fill().unwrap();
    app.wait();
    assert_eq!(named(&device), [""; 0]);
    unsafe { device.end_command_buffer(app.begin()) }.unwrap();
    app.wait();
    assert_eq!(named(&device), ["VK_KHR_synchronization2"]);
}

#[test]
fn an_extension_is_named_only_once_the_app_seems_to_need_its_commands() {
    const EXTENSIONS: [&CStr; 12] = [
        ext::extended_dynamic_state::NAME,
        ext::mesh_shader::NAME,
        khr::bind_memory2::NAME,
        khr::buffer_device_address::NAME,
        khr::create_renderpass2::NAME,
        khr::device_group::NAME,
        khr::dynamic_rendering::NAME,
        khr::external_semaphore_fd::NAME,
        khr::maintenance5::NAME,
        khr::push_descriptor::NAME,
        khr::swapchain::NAME,
        khr::timeline_semaphore::NAME,
    ];
    driver::offer("CreateDescriptorSetLayout", driver::create as _);
    let device = device_on(&instance(&driver::entry()), &EXTENSIONS, Config::default());
    let app = App::new(&device);
    (0..2).for_each(|_| app.submit_fill().unwrap());
    assert_eq!((doubts(&device), named(&device)), (vec![None], vec![]));

    let pushed = vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR;
    let info = vk::DescriptorSetLayoutCreateInfo::default().flags(pushed);
    unsafe { device.create_descriptor_set_layout(&info, None) }.unwrap();
    assert_eq!(named(&device), ["VK_KHR_push_descriptor"]);
}
