//! Each mutant of a tightly synchronized program is valid, and has a race that the Khronos layer sees.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every block is plain, valid Vulkan")]

use std::ffi::c_void;
use std::sync::Mutex;
use std::{env, fs, mem, process};

use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};
use syncval_test_layer::mutate;

static MESSAGE_IDS: Mutex<Vec<String>> = Mutex::new(Vec::new());

unsafe extern "system" fn keep_id(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    _: *mut c_void,
) -> vk::Bool32 {
    let id = unsafe { (*data).message_id_name_as_c_str() }.unwrap_or_default();
    MESSAGE_IDS.lock().unwrap().push(id.to_string_lossy().into());
    vk::FALSE
}

/// Runs [`record`] on a new device, and gives the ids of the errors.
unsafe fn run(entry: &ash::Entry) -> Vec<String> {
    let layers = [mutate::NAME.as_ptr(), c"VK_LAYER_KHRONOS_validation".as_ptr()];
    let extensions = [ash::ext::debug_utils::NAME.as_ptr()];
    let app = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
    let mut sync = vk::ValidationFeaturesEXT::default()
        .enabled_validation_features(&[vk::ValidationFeatureEnableEXT::SYNCHRONIZATION_VALIDATION]);
    let info = vk::InstanceCreateInfo::default()
        .application_info(&app)
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions)
        .push_next(&mut sync);
    let listen = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(keep_id));
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let mut features = vk::PhysicalDeviceVulkan13Features::default().synchronization2(true);
    let device_info =
        vk::DeviceCreateInfo::default().queue_create_infos(&queues).push_next(&mut features);
    unsafe {
        let instance = entry.create_instance(&info, None).unwrap();
        ash::ext::debug_utils::Instance::new(entry, &instance)
            .create_debug_utils_messenger(&listen, None)
            .unwrap();
        let physical = instance.enumerate_physical_devices().unwrap()[0];
        record(&instance.create_device(physical, &device_info, None).unwrap());
    }
    mem::take(&mut MESSAGE_IDS.lock().unwrap())
}

/// Fills with a barrier of either spelling between, a subpass dependency, and a semaphore wait.
unsafe fn record(device: &ash::Device) {
    let transfer = vk::PipelineStageFlags::TRANSFER;
    let old = [vk::MemoryBarrier::default()
        .src_access_mask(vk::AccessFlags::TRANSFER_WRITE)
        .dst_access_mask(vk::AccessFlags::TRANSFER_WRITE)];
    let new = [vk::MemoryBarrier2::default()
        .src_stage_mask(Stage::TRANSFER)
        .src_access_mask(Access::TRANSFER_WRITE)
        .dst_stage_mask(Stage::TRANSFER)
        .dst_access_mask(Access::TRANSFER_WRITE)];
    unsafe {
        let info =
            vk::BufferCreateInfo::default().size(256).usage(vk::BufferUsageFlags::TRANSFER_DST);
        let buffer = device.create_buffer(&info, None).unwrap();
        let info = vk::MemoryAllocateInfo::default().allocation_size(4096);
        device.bind_buffer_memory(buffer, device.allocate_memory(&info, None).unwrap(), 0).unwrap();
        let pool = device.create_command_pool(&Default::default(), None).unwrap();
        let info =
            vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let cb = device.allocate_command_buffers(&info).unwrap()[0];

        device.begin_command_buffer(cb, &Default::default()).unwrap();
        let fill = || device.cmd_fill_buffer(cb, buffer, 0, 256, 0);
        fill();
        device.cmd_pipeline_barrier(cb, transfer, transfer, Default::default(), &old, &[], &[]);
        for _ in 0..2 {
            fill();
            device.cmd_pipeline_barrier2(cb, &vk::DependencyInfo::default().memory_barriers(&new));
        }
        fill();

        let subpasses = [vk::SubpassDescription::default()];
        let dependencies = [vk::SubpassDependency::default()
            .src_subpass(vk::SUBPASS_EXTERNAL)
            .src_stage_mask(transfer)
            .dst_stage_mask(vk::PipelineStageFlags::FRAGMENT_SHADER)];
        let info =
            vk::RenderPassCreateInfo::default().subpasses(&subpasses).dependencies(&dependencies);
        device.create_render_pass(&info, None).unwrap();

        let (link, stages) =
            ([device.create_semaphore(&Default::default(), None).unwrap()], [transfer]);
        let signal = vk::SubmitInfo::default().signal_semaphores(&link);
        let wait = vk::SubmitInfo::default().wait_semaphores(&link).wait_dst_stage_mask(&stages);
        device
            .queue_submit(device.get_device_queue(0, 0), &[signal, wait], vk::Fence::null())
            .unwrap();
        device.device_wait_idle().unwrap();
    }
}

/// The only test of this process, as it changes the environment.
#[test]
fn every_listed_mutant_is_valid_and_each_weakened_barrier_races() {
    let list = syncval_test_layer::install().join(format!("sites-{}.tsv", process::id()));
    // Whichever of these the loader goes by, it must still find the Khronos layer.
    let variable =
        if env::var_os("VK_LAYER_PATH").is_some() { "VK_LAYER_PATH" } else { "VK_ADD_LAYER_PATH" };
    let others = env::var_os(variable).unwrap_or_default();
    let folders = [syncval_test_layer::install()].into_iter().chain(env::split_paths(&others));
    let entry = unsafe {
        env::set_var(variable, env::join_paths(folders).unwrap());
        env::set_var("SYNCVAL_MUTATE_LIST", &list);
        ash::Entry::load().unwrap()
    };
    assert_eq!(unsafe { run(&entry) }, [""; 0]);

    let text = fs::read_to_string(&list).unwrap();
    unsafe { env::remove_var("SYNCVAL_MUTATE_LIST") };
    fs::remove_file(list).unwrap();
    let sites: Vec<Vec<_>> = text.lines().map(|line| line.split('\t').collect()).collect();
    let kinds: Vec<_> = sites.iter().map(|site| site[3].split(':').next().unwrap()).collect();
    assert_eq!(kinds, ["barrier call", "global barrier", "subpass dependency", "semaphore wait"]);

    for (site, races) in sites.iter().zip([1, 2, 0, 0]) {
        // By number and by key, in turn.
        for (way, label) in site[2].split(',').zip(site[..2].iter().cycle()) {
            unsafe { env::set_var("SYNCVAL_MUTATE", format!("{label}:{way}")) };
            assert_eq!(
                unsafe { run(&entry) },
                vec!["SYNC-HAZARD-WRITE-AFTER-WRITE"; races],
                "{way} of {site:?}"
            );
        }
    }
}
