//! `VK_LAYER_SYNCVAL_test_mutate`: sits above a checker, and weakens one piece of a program's
//! synchronization.
//!
//! A *site* is a distinct barrier, subpass dependency or semaphore wait. Sites are told apart by
//! their masks, layouts and the like, never by handles, so one that recurs each frame is one site
//! and is weakened every time. A `vkCmdPipelineBarrier` call is one site, as its barriers share
//! their stages. Each control barrier of a shader module is a site too, which `drop` takes out.
//!
//! | variable | meaning |
//! |---|---|
//! | `SYNCVAL_MUTATE_LIST=FILE` | Appends a line to `FILE` for each new site. |
//! | `SYNCVAL_MUTATE=SITE:WAY` | Weakens the site with that number or key, in that way. |
//! | `SYNCVAL_MEND=CHANGES` | Then, for each line `MASKS -> MASKS`, changes whatever has the first masks to the second. |
//!
//! The first two are read whenever a device is created. `MASKS` is like `COPY | BLIT,NONE,HOST,HOST_READ`.
//!
//! A line has four fields with tabs between: the site's number, from 0; its key; the ways that
//! would change it, with commas between; and a description. Numbers follow the order in which a
//! process meets the sites. Keys are the same in every run, whatever the threads do.
//!
//! | way | effect |
//! |---|---|
//! | `src-access`, `dst-access` | Empties that access mask. |
//! | `src-stage` | Makes the source `TOP_OF_PIPE`, with no access. |
//! | `dst-stage` | Makes the destination `BOTTOM_OF_PIPE`, with no access. |
//! | `drop` | Does both, so that nothing is ordered. |
//!
//! The first change prints a line that starts with [`APPLIED`] to stderr. A malformed variable or
//! a list that cannot be written ends the program with a message.
//!
//! The calls stay valid, and cannot hang: layout transitions and ownership transfers remain, and a
//! semaphore is still waited on, at a stage that holds nothing back. For the same reason events and
//! self-dependencies are left alone, and a by-region barrier, which may be inside a render pass,
//! keeps its stages.

mod hooks;
mod mend;
mod shaders;
mod sites;

use std::ffi::CStr;

use ash::vk;

use crate::loader::{Layer, Negotiation, Next, Objects};

/// The layer's name.
pub const NAME: &CStr = c"VK_LAYER_SYNCVAL_test_mutate";
/// Starts the line on stderr which says that the chosen site was met and changed.
pub const APPLIED: &str = "syncval-mutate: applied";

#[unsafe(no_mangle)]
extern "system" fn syncval_test_mutate_negotiate(negotiation: &mut Negotiation) -> vk::Result {
    negotiation.offer::<Device>()
}

static OBJECTS: Objects<Device> = Objects::new();

struct Device(Next);

impl Layer for Device {
    fn objects() -> &'static Objects<Self> {
        &OBJECTS
    }

    fn hook(name: &str) -> vk::PFN_vkVoidFunction {
        hooks::hook(name)
    }

    unsafe fn create_device(
        _: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        create: impl FnOnce(&vk::DeviceCreateInfo) -> Result<Next, vk::Result>,
    ) -> Result<Self, vk::Result> {
        sites::read_environment();
        create(info).map(Self)
    }

    fn next(&self) -> &Next {
        &self.0
    }
}
