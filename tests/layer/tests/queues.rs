//! The queue layer behaves as a device would, through the real loader.
#![allow(clippy::undocumented_unsafe_blocks, reason = "every block is plain, valid Vulkan")]

use std::sync::Once;
use std::{env, thread};

use ash::vk;
use syncval_test_layer::queues::{self, QUEUE_COUNTS, fail_next_submit};

struct Gpu {
    _entry: ash::Entry,
    instance: ash::Instance,
    device: ash::Device,
    queues: Vec<vk::Queue>,
}

impl Gpu {
    fn new() -> Self {
        static PATH: Once = Once::new();
        // Every test passes here before it calls anything that reads the environment.
        PATH.call_once(|| unsafe { env::set_var("VK_LAYER_PATH", syncval_test_layer::install()) });
        unsafe {
            let entry = ash::Entry::load().unwrap();
            let app = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
            let layers = [queues::NAME.as_ptr()];
            let info = vk::InstanceCreateInfo::default()
                .application_info(&app)
                .enabled_layer_names(&layers);
            let instance = entry.create_instance(&info, None).unwrap();
            let physical = instance.enumerate_physical_devices().unwrap()[0];
            let families = instance.get_physical_device_queue_family_properties(physical);
            assert!(families.iter().map(|family| family.queue_count).eq(QUEUE_COUNTS));

            let wanted = [0, 1, 2].map(|family| {
                let priorities = &[1.0; 2][..QUEUE_COUNTS[family as usize] as usize];
                vk::DeviceQueueCreateInfo::default()
                    .queue_family_index(family)
                    .queue_priorities(priorities)
            });
            let sparse = vk::PhysicalDeviceFeatures::default().sparse_binding(true);
            let mut features = vk::PhysicalDeviceFeatures2::default().features(sparse);
            let mut timelines =
                vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
            let info = vk::DeviceCreateInfo::default().queue_create_infos(&wanted);
            let info = info.push_next(&mut features).push_next(&mut timelines);
            let device = instance.create_device(physical, &info, None).unwrap();
            let queues =
                [(0, 0), (0, 1), (1, 0), (2, 0)].map(|(f, i)| device.get_device_queue(f, i)).into();
            Self { _entry: entry, instance, device, queues }
        }
    }

    fn semaphore(&self, kind: vk::SemaphoreType) -> vk::Semaphore {
        let mut kind = vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        unsafe { self.device.create_semaphore(&info, None) }.unwrap()
    }

    /// Waits and signals with the value 1.
    fn submit(
        &self,
        queue: usize,
        waits: &[vk::Semaphore],
        signals: &[vk::Semaphore],
    ) -> Result<vk::Fence, vk::Result> {
        let mut values = vk::TimelineSemaphoreSubmitInfo::default()
            .wait_semaphore_values(&[1; 2][..waits.len()])
            .signal_semaphore_values(&[1; 2][..signals.len()]);
        let info = vk::SubmitInfo::default()
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS; 2])
            .wait_semaphores(waits)
            .signal_semaphores(signals)
            .push_next(&mut values);
        let fence = unsafe { self.device.create_fence(&Default::default(), None) }?;
        unsafe { self.device.queue_submit(self.queues[queue], &[info], fence) }.map(|()| fence)
    }

    fn is_done(&self, fence: vk::Fence) -> bool {
        unsafe { self.device.get_fence_status(fence) }.unwrap()
    }

    fn signal(&self, semaphore: vk::Semaphore) {
        let info = vk::SemaphoreSignalInfo::default().semaphore(semaphore).value(1);
        unsafe { self.device.signal_semaphore(&info) }.unwrap();
    }
}

#[test]
fn a_wait_holds_its_queue_and_what_depends_on_it_but_no_other() {
    let gpu = Gpu::new();
    let gate = gpu.semaphore(vk::SemaphoreType::TIMELINE);
    let link = gpu.semaphore(vk::SemaphoreType::TIMELINE);
    let held =
        [gpu.submit(0, &[gate], &[link]), gpu.submit(0, &[], &[]), gpu.submit(2, &[link], &[])]
            .map(Result::unwrap);
    let free = gpu.submit(1, &[], &[]).unwrap();
    assert!(gpu.is_done(free));
    assert_eq!(held.map(|fence| gpu.is_done(fence)), [false; 3]);
    let wait = |all| unsafe { gpu.device.wait_for_fences(&[held[0], free], all, 1000) };
    assert_eq!((wait(true), wait(false)), (Err(vk::Result::TIMEOUT), Ok(())));

    thread::scope(|scope| {
        scope.spawn(|| gpu.signal(gate));
        unsafe { gpu.device.queue_wait_idle(gpu.queues[2]) }.unwrap();
    });
    assert_eq!(held.map(|fence| gpu.is_done(fence)), [true; 3]);
    assert_eq!(unsafe { gpu.device.get_semaphore_counter_value(link) }, Ok(1));
}

#[test]
fn a_sparse_bind_signals_a_binary_semaphore() {
    let gpu = Gpu::new();
    let bound = [gpu.semaphore(vk::SemaphoreType::BINARY)];
    let bind = vk::BindSparseInfo::default().signal_semaphores(&bound);
    unsafe { gpu.device.queue_bind_sparse(gpu.queues[3], &[bind], vk::Fence::null()) }.unwrap();
    assert!(gpu.is_done(gpu.submit(0, &bound, &[]).unwrap()));
}

#[test]
fn running_out_of_memory_fails_one_submit_and_signals_nothing() {
    let gpu = Gpu::new();
    let done = gpu.semaphore(vk::SemaphoreType::TIMELINE);
    let error = vk::Result::ERROR_OUT_OF_DEVICE_MEMORY;
    unsafe { fail_next_submit(&gpu.instance, gpu.device.handle(), error) };
    assert_eq!(gpu.submit(0, &[], &[done]), Err(error));
    assert_eq!(unsafe { gpu.device.get_semaphore_counter_value(done) }, Ok(0));
    assert!(gpu.is_done(gpu.submit(0, &[], &[done]).unwrap()));
}

#[test]
fn a_lost_device_stays_lost() {
    let gpu = Gpu::new();
    let lost = vk::Result::ERROR_DEVICE_LOST;
    unsafe { fail_next_submit(&gpu.instance, gpu.device.handle(), lost) };
    assert_eq!([gpu.submit(0, &[], &[]), gpu.submit(1, &[], &[])], [Err(lost); 2]);
    assert_eq!(unsafe { gpu.device.device_wait_idle() }, Err(lost));
}
