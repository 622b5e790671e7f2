//! The checker's front door.

mod alone;
mod events;
mod extra;
mod hints;
mod tables;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::hazard::{Advice, Frame, Hazard};
use crate::input::{BacktraceId, DeviceInfo, Event, Site, Submit};
use crate::objects::Sequence;
use crate::queue::Device;
use crate::timeline::Timeline;
use crate::undo::Undo;
use alone::OpenRecording;
pub use hints::Due;

/// What a [`Checker`] looks for and how it reports.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Report every occurrence as new, instead of counting repeats.
    pub repeats: bool,
    /// Look for changes to mapped bytes that the device is reading.
    pub watch_memory: bool,
    /// Work out which barriers do too much.
    pub advice: bool,
    /// Keep what the picture needs.
    pub timeline: bool,
    /// Report hazards that reach across command buffers, which only a submit shows.
    pub submit_time: bool,
    /// Check what shaders do through descriptors.
    pub shader_accesses: bool,
    /// Gives the frames of a call stack.
    pub frames: fn(BacktraceId) -> Vec<Frame>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            repeats: false,
            watch_memory: false,
            advice: false,
            timeline: false,
            submit_time: true,
            shader_accesses: true,
            frames: |_| Vec::new(),
        }
    }
}

/// Numbers a checker's hazards from zero, in the order that they were found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Serial(pub u32);

/// Names an event that was applied tentatively.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u64);

/// Something that the user should be told.
#[derive(Debug)]
pub enum Finding {
    /// A hazard not seen before; with [`Options::repeats`], any hazard.
    Hazard(Serial, Box<Hazard>),
    /// An earlier hazard happened again, and is to be counted but not announced. With
    /// [`Options::repeats`] this is a command buffer's own hazard, announced when it was recorded,
    /// in a submit after its first.
    Again(Serial),
    /// More hazards than the checker tells apart; `error` says whether this one is an error.
    Overflow {
        /// False for a warning.
        error: bool,
    },
    /// Something that is not checked, or a limit that was passed. Each text comes once.
    Unchecked(String),
    /// A call that makes no sense, and was passed over. Each text comes once.
    BadInput(String),
}

/// Checks one device.
#[derive(Debug)]
pub struct Checker {
    device: Device,
    now: Sequence,
    /// Recordings that are being judged before they are finished.
    open: FxHashMap<vk::CommandBuffer, OpenRecording>,
    /// The event that can still be taken back.
    tentative: Option<Ticket>,
    lost: bool,
}

impl Checker {
    /// A checker for a new device.
    pub fn new(device: DeviceInfo, options: Options) -> Self {
        let mut device = Device::new(device, options);
        if !device.shared.options.submit_time {
            device
                .shared
                .reporter
                .unchecked("hazards between command buffers, which a setting has switched off");
        }
        Self {
            device,
            now: Sequence::default(),
            open: FxHashMap::default(),
            tentative: None,
            lost: false,
        }
    }

    /// Takes the device's next event.
    pub fn apply(&mut self, event: Event) {
        if self.tentative.is_some() && events::changes_work(&event) {
            self.settle(false);
        }
        self.now.0 += 1;
        self.device.engine.picture(&self.device.objects, |picture| picture.event(&event));
        self.take(event);
    }

    /// Like [`apply`](Self::apply), for a submit, present or signal that may yet be refused or fail.
    pub fn apply_tentatively(&mut self, event: Event) -> Ticket {
        self.settle(false);
        self.device.remember();
        self.apply(event);
        *self.tentative.insert(Ticket(self.now.0))
    }

    /// Undoes a tentative event. If work has run since, or there is no ticket, it cannot be picked
    /// out: all work so far is then taken as finished, and a finding says so.
    pub fn take_back(&mut self, ticket: Option<Ticket>) {
        let exact = ticket.is_some() && ticket == self.tentative;
        self.settle(exact);
        if !exact {
            self.device.take_all_as_finished();
            self.device
                .shared
                .reporter
                .unchecked("hazards with work from before a call that failed");
        }
    }

    /// Judges an [`Event::Destroy`] that may yet be refused, and changes nothing. If it is applied
    /// next, it is not reported again.
    pub fn check_destroy(&mut self, object_type: vk::ObjectType, handle: u64, site: &Site) {
        self.settle(false);
        self.device.judge_destroy_ahead(object_type, handle, site);
    }

    /// Ends the tentative event, by keeping it or by undoing it.
    fn settle(&mut self, undo: bool) {
        self.tentative = None;
        self.device.release(undo);
        self.device.engine.sweep_if_due(&self.device.objects);
    }

    /// The device is being destroyed: judges whatever is left, and reports waits with no signal.
    pub fn finish(&mut self) {
        self.settle(false);
        if !self.lost {
            self.device.give_up_on_held();
        }
        self.judge_unsubmitted();
    }

    /// Takes what has been found since the last call.
    pub fn findings(&mut self) -> impl Iterator<Item = Finding> + '_ {
        self.device.shared.reporter.findings.drain(..)
    }

    /// What the picture shows. `None` without [`Options::timeline`].
    pub fn timeline(&self) -> Option<&Timeline> {
        self.device.engine.timeline.as_deref()
    }

    /// A submit with no steps, in the memory of one that has run if there is any.
    pub fn blank_submit(&mut self) -> Box<Submit> {
        self.device.blank_submit()
    }

    /// The barriers that did too much so far, by source line. Empty without [`Options::advice`].
    pub fn advice(&self) -> Vec<Advice> {
        self.device.engine.advisor.as_ref().map(|advisor| advisor.advice()).unwrap_or_default()
    }
}
