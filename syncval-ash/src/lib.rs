//! A Vulkan synchronization checker for [`ash`]. Change one line, and each race between two
//! accesses is reported with both source lines, the reason and the fix.
//!
//! ```no_run
//! # use ash::vk;
//! # unsafe fn run(
//! #     entry: ash::Entry, instance_info: vk::InstanceCreateInfo,
//! #     physical_device: vk::PhysicalDevice, info: vk::DeviceCreateInfo,
//! #     cb: vk::CommandBuffer, [a, b]: [vk::Buffer; 2], regions: &[vk::BufferCopy],
//! # ) -> ash::prelude::VkResult<()> {
//! let entry = syncval_ash::instrument(entry); // The one new line.
//! let instance = unsafe { entry.create_instance(&instance_info, None) }?;
//! let device = unsafe { instance.create_device(physical_device, &info, None) }?;
//! let swapchain = ash::khr::swapchain::Device::new(&instance, &device);
//!
//! unsafe { device.cmd_fill_buffer(cb, a, 0, vk::WHOLE_SIZE, 0) };
//! unsafe { device.cmd_copy_buffer(cb, a, b, regions) }; // No barrier since the fill.
//!
//! let checked = syncval_ash::SyncDevice::of(&instance, &device).unwrap();
//! for hazard in checked.take_hazards() {
//!     assert_eq!(hazard.id(), "SYNC-HAZARD-READ-AFTER-WRITE");
//!     println!("{hazard}");
//! }
//! # Ok(()) }
//! ```
//!
//! Reports go to the `log` crate under the target `syncval`, or to stderr if there is no logger.
//! A test ends with [`SyncDevice::assert_clean`]. Settings come from the environment, or from the
//! [`Config`] of a device that [`SyncDevice::with_config`] makes.
//!
//! # Design
//!
//! - **The function table is hooked, not only the methods.** Allocators keep their own clone of the
//!   `ash::Device`, and extension loaders take their pointers from the instance. A checker that
//!   missed their calls would invent hazards.
//! - **The app's threads only take notes.** A command is appended to its command buffer's own list,
//!   with no lock and no allocation, and a thread of the checker's judges the lists at each submit.
//! - **Silence means checked.** Whatever is not is named in [`SyncDevice::unchecked`].
//! - **The app is never hurt.** Every call reaches the driver unchanged, unless [`Shaders`] asks for
//!   shaders to be rewritten, and a fault in the checker stops only the checking.
//!
//! # Features
//!
//! Without `debug`, which is on by default, the same code compiles, [`SyncDevice`] is a plain
//! `ash::Device`, and the only dependencies are ash and the report types in `syncval-hazard`.

mod config;
#[cfg(not(feature = "debug"))]
mod disabled;
mod sync_device;

#[cfg(feature = "debug")]
mod backtraces;
#[cfg(feature = "debug")]
mod caller;
#[cfg(feature = "debug")]
mod dispatch;
#[cfg(feature = "debug")]
mod entry;
#[cfg(feature = "debug")]
mod hooks;
#[cfg(feature = "debug")]
#[doc(hidden)]
pub mod layer;
#[cfg(feature = "debug")]
mod link;
#[cfg(feature = "debug")]
mod objects;
#[cfg(feature = "debug")]
mod raw;
#[cfg(feature = "debug")]
mod recording;
#[cfg(feature = "debug")]
mod report;
#[cfg(feature = "debug")]
mod session;
#[cfg(feature = "debug")]
mod settings;
#[cfg(feature = "debug")]
mod shaders;
#[cfg(feature = "debug")]
mod wrappers;

mod generated {
    mod methods;
}

pub use config::{Config, Mode, Shaders};
#[cfg(not(feature = "debug"))]
use disabled::{self as caller, self as link};
pub use sync_device::{SyncDevice, instrument};
pub use syncval_hazard::{
    Access, Advice, AttachmentOp, Cause, CodeAddress, CommandRef, Dependency, DependencyForm,
    Description, Doubt, Extent, Fix, Frame, Hazard, HazardKind, Invocation, Lack, Language, Makeup,
    Masks, Object, ResourceRange, Role, SelfDependency, Shader, Shortfall, Side, SourceLocation,
    Storage, Submission,
};
#[cfg(feature = "debug")]
#[doc(hidden)]
pub use syncval_hazard::{Names, Printable, StableHash};

/// Whether the checker is part of this build, which the `debug` feature decides.
pub const ENABLED: bool = cfg!(feature = "debug");

/// Locks a mutex even if a panic has passed through it: the app must go on whatever happens here.
#[cfg(feature = "debug")]
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
