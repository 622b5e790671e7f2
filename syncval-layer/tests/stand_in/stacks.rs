//! Versions of Vulkan, several devices, and other layers above and below.

use std::ffi::CStr;

use ash::khr;

use super::*;

#[test]
fn a_vulkan_1_0_program_is_checked_through_the_khr_names() {
    let setup = Setup::default()
        .api_version(vk::API_VERSION_1_0)
        .instance_extension(khr::get_physical_device_properties2::NAME)
        .extension(khr::bind_memory2::NAME)
        .extension(khr::copy_commands2::NAME);
    exactly_on(setup, |gpu| {
        let binds = khr::bind_memory2::Device::new(gpu.instance(), gpu);
        let copies = khr::copy_commands2::Device::new(gpu.instance(), gpu);
        let (src, dst) = (gpu.unbound_buffer("src", BufferDesc::default()), gpu.buffer("dst"));
        let bind =
            vk::BindBufferMemoryInfo::default().buffer(src.raw).memory(gpu.memory(SIZE).memory);
        unsafe { (binds.fp().bind_buffer_memory2_khr)(gpu.handle(), 1, &bind) }.result().unwrap();

        let (regions, cmd) = ([vk::BufferCopy2::default().size(SIZE)], gpu.begin());
        let info = vk::CopyBufferInfo2::default().src_buffer(src.raw).dst_buffer(dst.raw);
        let copy = || unsafe { copies.cmd_copy_buffer2(cmd.raw, &info.regions(&regions)) };
        cmd.fill(src);
        refuses(gpu, &[READ_AFTER_WRITE], copy);
        cmd.barriers1(&[Barrier::new(TRANSFER_WRITE, TRANSFER_READ)]);
        copy();
        cmd.run();
    });
}

/// The reports of a fill and a read with no barrier, by whichever layers are on.
fn race(gpu: &Gpu, ids: &[&str]) {
    let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
    cmd.fill(buffer);
    hears(gpu, ids, || cmd.read(buffer));
}

fn checked_at(minor: u32) {
    let setup = Setup::default().api_version(vk::make_api_version(0, 1, minor, 0));
    exactly_on(setup, |gpu| race(gpu, &[READ_AFTER_WRITE]));
}

cases! { checked_at:
    vulkan_1_1(1);
    vulkan_1_2(2);
    vulkan_1_4(4);
}

#[test]
fn devices_and_instances_come_and_go_around_one_another() {
    exactly(|first| {
        let buffer = first.buffer("buffer");
        filling(first, buffer).submit();
        // Its idle wait is no wait for the first device.
        let second = Gpu::new(first.vulkan, &Setup::default(), Mode::Background).unwrap();
        race(&second, &[READ_AFTER_WRITE]);
        second.finish();
        exactly(|of_another_instance| race(of_another_instance, &[READ_AFTER_WRITE]));
        hears(first, &[READ_AFTER_WRITE], || reading(first, buffer).submit());
    });
}

fn stacked(names: [&'static CStr; 2]) {
    under(Layers::new(&names).exact(), Setup::default(), |gpu| {
        let (buffer, cmd) = (gpu.buffer("particles"), gpu.begin());
        cmd.fill(buffer);
        // Only the upper layer sees a call that it refuses.
        refuses(gpu, &[READ_AFTER_WRITE], || cmd.read(buffer));
        cmd.read(buffer);
        let messages = gpu.vulkan.peer().take();
        let is_ours = |message: &Message| message.text.starts_with("error[");
        assert_eq!(messages.iter().map(is_ours).collect::<Vec<_>>(), names.map(|it| it == CHECKER));
        for Message { id, text, .. } in messages {
            assert!(id == READ_AFTER_WRITE && text.contains("particles"), "{id}: {text}");
        }
    });
}

cases! { stacked:
    under_the_khronos_layer([KHRONOS, CHECKER]);
    over_the_khronos_layer([CHECKER, KHRONOS]);
}
