//! The least Vulkan program that can race: one buffer, filled twice.

use std::ffi::{CStr, c_void};
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ash::prelude::VkResult;
use ash::vk;
use vk::{DebugUtilsMessageSeverityFlagsEXT as Severity, DebugUtilsMessageTypeFlagsEXT as Type};

pub const RACE: &str = "SYNC-HAZARD-WRITE-AFTER-WRITE";

pub fn physical_device(instance: &ash::Instance) -> vk::PhysicalDevice {
    let all = unsafe { instance.enumerate_physical_devices() }.unwrap();
    let is_cpu = |&device: &_| {
        let properties = unsafe { instance.get_physical_device_properties(device) };
        properties.device_type == vk::PhysicalDeviceType::CPU
    };
    all.into_iter().find(is_cpu).expect("no lavapipe: run `cargo xtask test`")
}

pub fn with_device_info<R>(
    extensions: &[&CStr],
    create: impl FnOnce(&vk::DeviceCreateInfo) -> R,
) -> R {
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let names: Vec<_> = extensions.iter().map(|name| name.as_ptr()).collect();
    create(
        &vk::DeviceCreateInfo::default()
            .queue_create_infos(&queues)
            .enabled_extension_names(&names),
    )
}

pub fn plain_device(instance: &ash::Instance) -> ash::Device {
    let physical = physical_device(instance);
    with_device_info(&[], |info| unsafe { instance.create_device(physical, info, None) }).unwrap()
}

pub struct App {
    pub device: ash::Device,
    pub queue: vk::Queue,
    pub buffer: vk::Buffer,
    pub pool: vk::CommandPool,
}

impl App {
    pub fn new(device: &ash::Device) -> Self {
        let usage = vk::BufferUsageFlags::TRANSFER_DST;
        let buffer = vk::BufferCreateInfo::default().size(256).usage(usage);
        let memory = vk::MemoryAllocateInfo::default().allocation_size(256);
        unsafe {
            let buffer = device.create_buffer(&buffer, None).unwrap();
            let memory = device.allocate_memory(&memory, None).unwrap();
            device.bind_buffer_memory(buffer, memory, 0).unwrap();
            let pool = device.create_command_pool(&Default::default(), None).unwrap();
            Self { device: device.clone(), queue: device.get_device_queue(0, 0), buffer, pool }
        }
    }

    pub fn begin(&self) -> vk::CommandBuffer {
        let info = vk::CommandBufferAllocateInfo::default().command_pool(self.pool);
        unsafe {
            let cb =
                self.device.allocate_command_buffers(&info.command_buffer_count(1)).unwrap()[0];
            self.device.begin_command_buffer(cb, &Default::default()).unwrap();
            cb
        }
    }

    pub fn fill(&self, cb: vk::CommandBuffer) {
        unsafe { self.device.cmd_fill_buffer(cb, self.buffer, 0, 256, 0) };
    }

    pub fn submit(&self, cb: vk::CommandBuffer) -> VkResult<()> {
        let buffers = [cb];
        let batch = vk::SubmitInfo::default().command_buffers(&buffers);
        unsafe {
            self.device.end_command_buffer(cb)?;
            self.device.queue_submit(self.queue, &[batch], vk::Fence::null())
        }
    }

    /// Any two of these race, unless the host waits between them.
    pub fn submit_fill(&self) -> VkResult<()> {
        let cb = self.begin();
        self.fill(cb);
        self.submit(cb)
    }

    pub fn wait(&self) {
        unsafe { self.device.queue_wait_idle(self.queue) }.unwrap();
    }
}

#[derive(Debug)]
#[allow(dead_code)] // Each test binary reads some of these.
pub struct Message {
    pub id: String,
    pub text: String,
    pub object_names: Vec<String>,
    pub queue_labels: Vec<String>,
    pub labels: Vec<String>,
}

/// A messenger for errors.
#[derive(Default)]
pub struct Listener {
    pub refuses: AtomicBool,
    messages: Mutex<Vec<Message>>,
}

impl Listener {
    pub fn new() -> &'static Self {
        Box::leak(Box::default())
    }

    pub fn info(&'static self) -> vk::DebugUtilsMessengerCreateInfoEXT<'static> {
        vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Severity::ERROR)
            .message_type(Type::VALIDATION | Type::GENERAL)
            .pfn_user_callback(Some(hear))
            .user_data(std::ptr::from_ref(self).cast_mut().cast())
    }

    pub fn attach(entry: &ash::Entry, instance: &ash::Instance) -> &'static Self {
        let (listener, utils) =
            (Self::new(), ash::ext::debug_utils::Instance::new(entry, instance));
        unsafe { utils.create_debug_utils_messenger(&listener.info(), None) }.unwrap();
        listener
    }

    pub fn take(&self) -> Vec<Message> {
        std::mem::take(&mut self.messages.lock().unwrap())
    }

    pub fn take_ids(&self) -> Vec<String> {
        self.take().into_iter().map(|message| message.id).collect()
    }
}

unsafe extern "system" fn hear(
    _: Severity,
    _: Type,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    listener: *mut c_void,
) -> vk::Bool32 {
    unsafe fn texts<T>(first: *const T, count: u32, text: fn(&T) -> Option<&CStr>) -> Vec<String> {
        let items = (0..count as usize).map(|index| unsafe { &*first.add(index) });
        items.filter_map(text).map(|text| text.to_string_lossy().into()).collect()
    }
    unsafe {
        let (data, listener) = (&*data, &*listener.cast::<Listener>());
        let labels = |first, count| {
            texts::<vk::DebugUtilsLabelEXT>(first, count, |it| it.label_name_as_c_str())
        };
        listener.messages.lock().unwrap().push(Message {
            id: texts(data, 1, |it| it.message_id_name_as_c_str()).concat(),
            text: texts(data, 1, |it| it.message_as_c_str()).concat(),
            object_names: texts(data.p_objects, data.object_count, |it| it.object_name_as_c_str()),
            queue_labels: labels(data.p_queue_labels, data.queue_label_count),
            labels: labels(data.p_cmd_buf_labels, data.cmd_buf_label_count),
        });
        listener.refuses.load(Relaxed).into()
    }
}
