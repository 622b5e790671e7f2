//! What the queues and the host tell those who observe them.

use ash::vk;

use crate::base::{SiteId, Target};
use crate::exec::{self, Engine, Scene};
use crate::in_flight::Clash;
use crate::input::{CommandList, Recorded, Site};
use crate::objects::Objects;
use crate::shadow::Judge;

#[allow(unused_variables)]
pub trait Listener: exec::Listener {
    /// A command is about to run.
    fn command(&mut self, scene: Scene<'_>, recorded: &Recorded, list: &CommandList) {}
    /// Something that is in no command buffer is about to happen. A null queue stands for the host.
    fn call(
        &mut self,
        objects: &Objects,
        engine: &Engine,
        call: (vk::Queue, &Site),
        what: Happening,
    ) {
    }
    /// A call touches an object in use. `sites` are those of its later and its earlier party.
    fn clash(&mut self, scene: Scene<'_>, clash: &Clash, sites: [SiteId; 2]) {}
    /// A batch has been run, and is about to reach the driver.
    fn batch_ended(&mut self, objects: &Objects, engine: &Engine) {}
    /// A signal leaves some stages out, and so may rest on any barrier in flight.
    fn narrow_signal(&mut self, engine: &Engine) {}
    /// The host has learnt more, as its `judge` shows.
    fn host_waited(&mut self, objects: &Objects, judge: &Judge<'_>) {}
    /// The order of the work so far can no longer be known.
    fn order_lost(&mut self) {}
    /// A write of these bytes that the app declared has drawn a report.
    fn host_write_reported(&mut self, bytes: &Target) {}
}

/// Each object comes with a semaphore's value, or else zero.
#[derive(Clone, Copy, Debug)]
pub enum Happening {
    /// A call that may touch memory or draw a report.
    Call,
    /// The start of a batch or a present.
    Batch,
    Signal(vk::ObjectType, u64, u64),
    Wait(vk::ObjectType, u64, u64),
}

impl Happening {
    pub fn signal<H: vk::Handle>(object: H, value: u64) -> Self {
        Self::Signal(H::TYPE, object.as_raw(), value)
    }

    pub fn wait<H: vk::Handle>(object: H, value: u64) -> Self {
        Self::Wait(H::TYPE, object.as_raw(), value)
    }
}
