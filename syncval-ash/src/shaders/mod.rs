//! Running rewritten shaders, and bringing back what they logged.
//!
//! This is a layer of its own between the hooks and the driver. The checker hears the app's calls as
//! they were made, and none of the calls that are made here.
//!
//! - A rewritten shader finds a *header* by the last eight bytes of the push constants, the *tail*.
//! - Each recorded draw, dispatch or trace has a header, which its command buffer's [`Script`] lists.
//! - A submit points the headers at a *pool*, where the shaders log. Each batch is then a [`Run`].
//! - A timeline of our own on each queue tells when a run's log can be read.
//!
//! Nothing here makes the app's call fail or wait. What cannot be logged is named, and its assumed
//! ranges stand.

mod chain;
mod driver;
mod event_logs;
mod headers;
mod host_events;
mod layouts;
mod memory;
mod plan;
mod pools;
mod programs;
mod queues;
mod registry;
mod request;
mod run;
mod script;

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex};

use ash::prelude::VkResult;
use ash::vk;
use rustc_hash::FxHashSet;

pub(crate) use self::driver::{Driver, Placement};
use self::event_logs::EventLogs;
use self::headers::Headers;
pub(crate) use self::host_events::EventUse;
use self::host_events::HostEvents;
use self::layouts::Layouts;
pub(crate) use self::layouts::Widened;
pub(crate) use self::plan::{Batch, Revision};
use self::pools::Pools;
pub(crate) use self::programs::{Fallback, Module, Program, Rewriting};
use self::queues::Queues;
use self::registry::Registry;
pub(crate) use self::request::Request;
pub(crate) use self::run::Run;
pub(crate) use self::script::{Draft, Script};
use crate::Shaders;

/// All that one device needs to run rewritten shaders.
pub(crate) struct Instrumentation {
    driver: Arc<Driver>,
    pub(crate) modules: Registry<vk::ShaderModule, Arc<Module>>,
    pub(crate) pipeline_layouts: Registry<vk::PipelineLayout, Arc<Widened>>,
    pub(crate) pipelines: Registry<vk::Pipeline, Arc<Program>>,
    pub(crate) shader_objects: Registry<vk::ShaderEXT, Arc<Program>>,
    /// For each rewritten shader object, one made as the app asked, whose binary it may keep.
    pub(crate) originals: Registry<vk::ShaderEXT, vk::ShaderEXT>,
    /// Those with a device address.
    pub(crate) addressable: Registry<vk::Buffer, ()>,
    pub(crate) host_events: HostEvents,
    layouts: Layouts,
    headers: Arc<Headers>,
    pools: Pools,
    /// `None` unless races inside a dispatch are looked for.
    event_logs: Option<EventLogs>,
    queues: Queues,
    runs_planned: AtomicU64,
    /// The reasons that have been given for falling back.
    named: Mutex<FxHashSet<Arc<str>>>,
}

impl Instrumentation {
    pub(crate) fn new(driver: Driver, shaders: Shaders) -> Result<Self, String> {
        let driver = Arc::new(driver);
        Ok(Self {
            modules: Registry::default(),
            pipeline_layouts: Registry::default(),
            pipelines: Registry::default(),
            shader_objects: Registry::default(),
            originals: Registry::default(),
            addressable: Registry::default(),
            host_events: HostEvents::default(),
            layouts: Layouts::default(),
            headers: Arc::new(Headers::new(driver.clone())?),
            pools: Pools::default(),
            event_logs: (shaders == Shaders::Races).then(EventLogs::default),
            queues: Queues::default(),
            runs_planned: AtomicU64::new(0),
            named: Mutex::default(),
            driver,
        })
    }

    pub(crate) fn driver(&self) -> &Driver {
        &self.driver
    }

    /// What stands in for these ranges of the app's.
    pub(crate) fn widen(&self, given: &[vk::PushConstantRange]) -> VkResult<Arc<Widened>> {
        self.layouts.widen(&self.driver, given)
    }

    /// The app has allocated so many bytes, which its shaders may touch.
    pub(crate) fn note_allocation(&self, bytes: u64) {
        self.pools.note_allocation(bytes);
    }

    /// Whether some work waits for an event that the host has yet to set.
    pub(crate) fn waits_for_host(&self) -> bool {
        self.host_events.are_owed()
    }

    /// Destroys all that was made here, unless the device is still using it.
    ///
    /// # Safety
    ///
    /// The device is about to be destroyed, and no [`Run`] is asked for anything again.
    pub(crate) unsafe fn destroy(&self) {
        // SAFETY: the caller's promise, and no work is left that uses the memory.
        unsafe {
            self.layouts.destroy(&self.driver);
            if self.queues.destroy() {
                self.pools.destroy(&self.driver);
                self.event_logs.iter().for_each(|logs| logs.destroy(&self.driver));
                self.headers.destroy();
            }
        }
    }
}
