//! Calls count the same whichever table they come through.

use ash::khr::{copy_commands2, synchronization2};
use syncval_tests::*;

fn race() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("data")
}

#[test]
fn a_clone_of_the_inner_device_makes_accesses_and_barriers() {
    pair(race().after("vkCmdFillBuffer"), |gpu, mended| {
        let (cmd, data, clone) = (gpu.begin(), gpu.buffer("data"), ash::Device::clone(gpu));
        // SAFETY: the command buffer is recording.
        unsafe {
            clone.cmd_fill_buffer(cmd.raw, data.raw, 0, SIZE, 0);
            if mended {
                clone.cmd_pipeline_barrier2(
                    cmd.raw,
                    &Barriers2::new(&[Barrier::new(CLEAR_WRITE, COPY_READ)]).info(),
                );
            }
        }
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn a_clone_submits_and_waits_on_another_thread() {
    pair(race(), |gpu, mended| {
        let (writer, reader, data) = (gpu.begin(), gpu.begin(), gpu.buffer("data"));
        writer.fill(data);
        reader.read(data);
        let (clone, queue, commands) = (ash::Device::clone(gpu), gpu.queue.raw, [writer.end()]);
        // SAFETY: this thread leaves the queue alone until the other has ended.
        let upload = std::thread::spawn(move || unsafe {
            let batch = vk::SubmitInfo::default().command_buffers(&commands);
            clone.queue_submit(queue, &[batch], vk::Fence::null()).unwrap();
            if mended {
                clone.queue_wait_idle(queue).unwrap();
            }
        });
        upload.join().unwrap();
        reader.run();
    });
}

#[test]
fn a_call_through_a_clone_does_not_borrow_the_line_of_another() {
    let outcome = Setup::default().run(Mode::Background, |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.read(data);
        // SAFETY: the command buffer is recording.
        unsafe { ash::Device::clone(gpu).cmd_fill_buffer(cmd.raw, data.raw, 0, SIZE, 0) };
        cmd.run();
    });
    let [hazard] = outcome.unwrap().hazards.try_into().unwrap();
    let line = |access: &syncval_ash::Access| access.command.location.as_ref().unwrap().line;
    assert_eq!(line(hazard.current()), line(hazard.prior().unwrap()) + 2);
}

/// The extensions that stand in for Vulkan 1.3 here.
fn vulkan_1_1() -> Setup {
    Setup::default()
        .api_version(vk::API_VERSION_1_1)
        .extension(copy_commands2::NAME)
        .extension_with::<vk::PhysicalDeviceSynchronization2Features>(synchronization2::NAME)
}

/// Fills a buffer and copies from it, with every extension command from a loader of `instance`.
fn through_loaders(gpu: &Gpu, instance: &ash::Instance, mended: bool) {
    let (copies, sync) =
        (copy_commands2::Device::new(instance, gpu), synchronization2::Device::new(instance, gpu));
    let (cmd, [data, sink]) = (gpu.begin(), gpu.buffers(["data", "sink"]));
    let regions = [vk::BufferCopy2::default().size(SIZE)];
    let copy =
        vk::CopyBufferInfo2::default().src_buffer(data.raw).dst_buffer(sink.raw).regions(&regions);
    cmd.fill(data);
    // SAFETY: the command buffer is recording, and has ended when it is submitted.
    unsafe {
        if mended {
            sync.cmd_pipeline_barrier2(
                cmd.raw,
                &Barriers2::new(&[Barrier::new(CLEAR_WRITE, COPY_READ)]).info(),
            );
        }
        copies.cmd_copy_buffer2(cmd.raw, &copy);
        let commands = [vk::CommandBufferSubmitInfo::default().command_buffer(cmd.end())];
        let batch = vk::SubmitInfo2::default().command_buffer_infos(&commands);
        sync.queue_submit2(gpu.queue.raw, &[batch], vk::Fence::null()).unwrap();
    }
}

#[test]
fn extension_loaders_made_from_the_devices_instance_are_checked() {
    vulkan_1_1().pair(race(), |gpu, mended| through_loaders(gpu, gpu.instance(), mended));
}

#[test]
fn with_an_instrumented_entry_the_apps_own_instance_will_do() {
    let vulkan = Instance::new(syncval_ash::instrument(entry()), &vulkan_1_1());
    for (mode, mended) in MODES.into_iter().flat_map(|mode| [(mode, false), (mode, true)]) {
        let gpu = Gpu::new(&vulkan, &vulkan_1_1(), mode).unwrap();
        through_loaders(&gpu, &vulkan, mended);
        let Outcome { hazards, unchecked } = gpu.finish();
        assert_eq!((hazards.len(), unchecked), (usize::from(!mended), vec![]));
        assert!(hazards.iter().all(|hazard| race().matches(hazard)), "{hazards:#?}");
    }
}

#[test]
fn a_plain_device_of_an_instrumented_entry_reports_through_the_log() {
    let vulkan = Instance::new(syncval_ash::instrument(entry()), &Setup::default());
    for (second_fill, reports) in [(32, 1), (64, 0)] {
        // SAFETY: each create info is valid, and each object is destroyed after its last use.
        unsafe {
            let create = |info: &vk::DeviceCreateInfo<'_>| {
                vulkan.create_device(vulkan.physical_device, info, None)
            };
            let device = Setup::default().with_device_info(&vulkan, create).unwrap().unwrap();
            let info = vk::BufferCreateInfo::default()
                .size(SIZE)
                .usage(vk::BufferUsageFlags::TRANSFER_DST);
            let buffer = device.create_buffer(&info, None).unwrap();
            let memory = device
                .allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(SIZE), None)
                .unwrap();
            device.bind_buffer_memory(buffer, memory, 0).unwrap();
            let name = vk::DebugUtilsObjectNameInfoEXT::default()
                .object_handle(buffer)
                .object_name(c"of a plain device");
            ash::ext::debug_utils::Device::new(&vulkan, &device)
                .set_debug_utils_object_name(&name)
                .unwrap();
            let pool = device.create_command_pool(&Default::default(), None).unwrap();
            let info =
                vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            let commands = device.allocate_command_buffers(&info).unwrap();
            device.begin_command_buffer(commands[0], &Default::default()).unwrap();
            device.cmd_fill_buffer(commands[0], buffer, 0, 64, 0);
            device.cmd_fill_buffer(commands[0], buffer, second_fill, 64, 0);
            device.end_command_buffer(commands[0]).unwrap();
            let (queue, batch) = (
                device.get_device_queue(0, 0),
                vk::SubmitInfo::default().command_buffers(&commands),
            );
            device.queue_submit(queue, &[batch], vk::Fence::null()).unwrap();
            device.device_wait_idle().unwrap();
            let logged = take_logged("of a plain device");
            assert_eq!(
                logged.iter().filter(|(_, text)| text.contains(WRITE_AFTER_WRITE)).count(),
                reports
            );
            device.destroy_command_pool(pool, None);
            device.destroy_buffer(buffer, None);
            device.free_memory(memory, None);
            device.destroy_device(None);
            take_logged("of a plain device");
        }
    }
}

#[test]
fn loaders_that_bypass_the_checker_are_named_once_with_the_fix() {
    let outcome = vulkan_1_1().run(Mode::Background, |gpu| through_loaders(gpu, gpu.vulkan, true));
    let Outcome { hazards, unchecked } = outcome.unwrap();
    assert!(hazards.is_empty(), "{hazards:#?}");
    assert_eq!(unchecked.len(), 2, "{unchecked:?}");
    // A logger shows only errors by default.
    assert_eq!(take_logged("VK_KHR_copy_commands2 is enabled")[0].0, log::Level::Error);
    for extension in ["VK_KHR_copy_commands2", "VK_KHR_synchronization2"] {
        let named = |text: &String| text.contains(extension) && text.contains("device.instance()");
        assert!(unchecked.iter().any(named), "{unchecked:?}");
    }
}
