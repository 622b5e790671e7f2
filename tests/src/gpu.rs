//! A checked device that names its objects and cleans up after itself.

use std::collections::HashMap;
use std::ffi::CString;
use std::ops::Deref;
use std::sync::Mutex;

use ash::ext::debug_utils;
use ash::vk::{self, Handle};
use gpu_allocator::vulkan::{Allocation, Allocator};
use syncval_ash::{Mode, SyncDevice};

use crate::{Instance, Outcome, Setup};

/// A [`SyncDevice`] on lavapipe, with helpers.
pub struct Gpu<'a> {
    /// The instance. For an extension loader use [`SyncDevice::instance`] instead.
    pub vulkan: &'a Instance,
    /// The mode of this run.
    pub mode: Mode,
    /// The first graphics queue, which is the only one without [`Setup::many_queues`].
    pub queue: Queue,
    device: SyncDevice,
    pub(crate) debug_utils: debug_utils::Device,
    pub(crate) api_version: u32,
    pub(crate) allocator: Mutex<Option<(Allocator, Vec<Allocation>)>>,
    pub(crate) views: Mutex<HashMap<ViewKey, vk::ImageView>>,
    queues: Vec<(vk::QueueFlags, Queue)>,
    owned: Mutex<Vec<Owned>>,
}

/// A queue and its family.
#[derive(Clone, Copy, Debug)]
pub struct Queue {
    /// The handle.
    pub raw: vk::Queue,
    /// The index of its family.
    pub family: u32,
}

/// An image and the fields of a subresource range.
type ViewKey = (vk::Image, [u32; 5]);

enum Owned {
    Object(vk::ObjectType, u64),
    Other(Box<dyn FnOnce(&SyncDevice) + Send>),
}

impl<'a> Gpu<'a> {
    /// Makes a device, or says what the driver lacks.
    pub fn new(vulkan: &'a Instance, setup: &Setup, mode: Mode) -> Result<Self, String> {
        let config = setup.config.clone().mode(mode);
        // SAFETY: the create info asks only for what the driver offers.
        let device = setup.with_device_info(vulkan, |info| unsafe {
            SyncDevice::with_config(vulkan, vulkan.physical_device, info, None, config).unwrap()
        })?;
        setup.loaders.iter().for_each(|load| load(device.instance(), &device));
        let mut queues = Vec::new();
        for (properties, family) in vulkan.families().iter().zip(0..) {
            for index in 0..properties.queue_count {
                // SAFETY: the device was made with every queue.
                let raw = unsafe { device.get_device_queue(family, index) };
                queues.push((properties.queue_flags, Queue { raw, family }));
            }
        }
        Ok(Self {
            vulkan,
            mode,
            queue: queues[0].1,
            debug_utils: debug_utils::Device::new(device.instance(), &device),
            device,
            api_version: setup.api_version,
            allocator: Mutex::default(),
            views: Mutex::default(),
            queues,
            owned: Mutex::default(),
        })
    }

    /// Another queue of the graphics family.
    pub fn second_queue(&self) -> Queue {
        self.queues.get(1).expect("this needs `Setup::many_queues`").1
    }

    /// A queue of a family that computes and does not draw.
    pub fn compute_queue(&self) -> Queue {
        self.find_queue(vk::QueueFlags::COMPUTE, vk::QueueFlags::GRAPHICS)
    }

    /// A queue of a family that only transfers.
    pub fn transfer_queue(&self) -> Queue {
        self.find_queue(vk::QueueFlags::TRANSFER, vk::QueueFlags::COMPUTE)
    }

    fn find_queue(&self, with: vk::QueueFlags, without: vk::QueueFlags) -> Queue {
        let fits = |flags: vk::QueueFlags| flags.contains(with) && !flags.intersects(without);
        self.queues
            .iter()
            .find(|(flags, _)| fits(*flags))
            .expect("this needs `Setup::many_queues`")
            .1
    }

    /// How a resource is shared: among all families, unless it is to be exclusive or there is one.
    pub(crate) fn sharing(&self, exclusive: bool) -> (vk::SharingMode, Vec<u32>) {
        let families = self.vulkan.families().len() as u32;
        if exclusive || families == 1 {
            (vk::SharingMode::EXCLUSIVE, Vec::new())
        } else {
            (vk::SharingMode::CONCURRENT, (0..families).collect())
        }
    }

    /// Gives an object a debug name.
    pub fn name<H: Handle + Copy>(&self, handle: H, name: &str) -> H {
        let name = CString::new(name).unwrap();
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(handle).object_name(&name);
        // SAFETY: the object is this device's.
        unsafe { self.debug_utils.set_debug_utils_object_name(&info) }.unwrap();
        handle
    }

    /// Has an object of core Vulkan destroyed at the end.
    pub fn own<H: Handle + Copy>(&self, handle: H) -> H {
        self.owned.lock().unwrap().push(Owned::Object(H::TYPE, handle.as_raw()));
        handle
    }

    /// Has `clean_up` called at the end, before the objects that were made earlier are destroyed.
    pub fn defer(&self, clean_up: impl FnOnce(&SyncDevice) + Send + 'static) {
        self.owned.lock().unwrap().push(Owned::Other(Box::new(clean_up)));
    }

    /// Destroys an owned object now.
    #[track_caller]
    pub fn destroy<H: Handle>(&self, handle: H) {
        let raw = handle.as_raw();
        let is_it = |it: &Owned| matches!(*it, Owned::Object(ty, it) if (ty, it) == (H::TYPE, raw));
        self.owned.lock().unwrap().retain(|owned| !is_it(owned));
        // The driver may give the handle to another object.
        self.views
            .lock()
            .unwrap()
            .retain(|(image, _), view| ![image.as_raw(), view.as_raw()].contains(&raw));
        self.destroy_object(H::TYPE, raw);
    }

    #[track_caller]
    fn destroy_object(&self, ty: vk::ObjectType, raw: u64) {
        macro_rules! destroy {
            ($($ty:ident => $method:ident,)*) => {
                match ty {
                    // SAFETY: the object is this device's, and has left the list of owned ones.
                    $(vk::ObjectType::$ty => unsafe { self.$method(Handle::from_raw(raw), None) },)*
                    _ => panic!("use `defer` to destroy a {ty:?}"),
                }
            };
        }
        destroy! {
            BUFFER => destroy_buffer,
            BUFFER_VIEW => destroy_buffer_view,
            COMMAND_POOL => destroy_command_pool,
            DESCRIPTOR_POOL => destroy_descriptor_pool,
            DESCRIPTOR_SET_LAYOUT => destroy_descriptor_set_layout,
            DESCRIPTOR_UPDATE_TEMPLATE => destroy_descriptor_update_template,
            DEVICE_MEMORY => free_memory,
            EVENT => destroy_event,
            FENCE => destroy_fence,
            FRAMEBUFFER => destroy_framebuffer,
            IMAGE => destroy_image,
            IMAGE_VIEW => destroy_image_view,
            PIPELINE => destroy_pipeline,
            PIPELINE_LAYOUT => destroy_pipeline_layout,
            QUERY_POOL => destroy_query_pool,
            RENDER_PASS => destroy_render_pass,
            SAMPLER => destroy_sampler,
            SEMAPHORE => destroy_semaphore,
            SHADER_MODULE => destroy_shader_module,
        }
    }

    /// Waits until the device is idle.
    #[track_caller]
    pub fn idle(&self) {
        // SAFETY: no other thread is using a queue.
        unsafe { self.device_wait_idle() }.unwrap();
    }

    /// Waits, destroys everything and gives what the checker found.
    pub fn finish(self) -> Outcome {
        self.idle();
        let owned = std::mem::take(&mut *self.owned.lock().unwrap());
        for owned in owned.into_iter().rev() {
            match owned {
                Owned::Object(ty, raw) => self.destroy_object(ty, raw),
                Owned::Other(clean_up) => clean_up(&self.device),
            }
        }
        if let Some((mut allocator, allocations)) = self.allocator.lock().unwrap().take() {
            allocations.into_iter().for_each(|allocation| allocator.free(allocation).unwrap());
        }
        // SAFETY: the device is idle and its objects are gone.
        unsafe { self.destroy_device(None) };
        Outcome { hazards: self.take_hazards(), unchecked: self.unchecked() }
    }
}

impl Deref for Gpu<'_> {
    type Target = SyncDevice;

    fn deref(&self) -> &SyncDevice {
        &self.device
    }
}
