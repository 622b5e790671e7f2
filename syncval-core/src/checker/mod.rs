//! The checker's front door.

mod alone;
mod audience;
mod descriptors;
mod events;
mod extra;
mod footprints;
mod mappings;
mod workgroups;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};

use self::alone::OpenRecording;
use self::audience::Audience;
use self::events::Blame;
pub use self::workgroups::Workgroups;
use crate::base::{Savings, Sequence, Tag, Undo};
use crate::exec::Engine;
use crate::hazard::{Advice, Frame};
use crate::history::Sites;
use crate::input::{BacktraceId, DeviceInfo, Event, Site};
use crate::lower::{Lowerer, Settings};
use crate::objects::Objects;
use crate::observe::{Advisor, Watcher};
use crate::queue::{Device, Workshop};
use crate::report::Finding;
use crate::timeline::Timeline;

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
    /// Submits come with [footprints](Checker::expect_footprints), so what shaders touch is judged
    /// only then.
    pub exact_shaders: bool,
    /// Gives the frames of a call stack.
    pub frames: fn(BacktraceId) -> Vec<Frame>,
    /// Gives one id for all the stacks that count as the same line, whose hazards are repeats.
    pub line: fn(BacktraceId) -> BacktraceId,
    /// For the checker's own tests.
    #[doc(hidden)]
    pub savings: Savings,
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
            exact_shaders: false,
            frames: |_| Vec::new(),
            line: |id| id,
            savings: Savings::default(),
        }
    }
}

/// Names an event that was applied tentatively.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ticket(u64);

/// Checks one device.
#[derive(Debug)]
pub struct Checker {
    device: Device<Audience>,
    now: Sequence,
    /// Recordings that are being judged before they are finished.
    open: FxHashMap<vk::CommandBuffer, OpenRecording>,
    /// Recordings that were judged alone but for their shaders, which only a submit will show.
    unobserved: FxHashSet<vk::CommandBuffer>,
    /// The event that can still be taken back, and the engine's tag before it.
    tentative: Option<(Ticket, Tag)>,
    /// If not, each command buffer is judged alone.
    submit_time: bool,
    is_lost: bool,
    workgroups: Workgroups,
}

impl Checker {
    /// Advice is withheld where the journal does not reach, so it gets a longer one.
    const JOURNAL_FOR_ADVICE: usize = 1 << 16;

    /// A checker for a new device.
    pub fn new(device: DeviceInfo, options: Options) -> Self {
        let Options { advice, watch_memory, submit_time, shader_accesses, savings, .. } = options;
        let mut audience = Audience::new(&options);
        if !submit_time {
            audience
                .reporter
                .unchecked("hazards between command buffers, which a setting has switched off");
        }
        let engine = Engine::for_device(
            savings,
            if advice { Self::JOURNAL_FOR_ADVICE } else { Engine::JOURNAL },
        );
        let workshop = Workshop::new(
            Sites::new(options.line),
            Lowerer::new(Settings { shader_accesses, watch_memory, savings }),
        );
        let mut objects = Objects::new(device, savings.analyses);
        objects.shaders_are_observed = options.exact_shaders && submit_time;
        Self {
            device: Device::new(objects, engine, workshop, audience),
            now: Sequence::default(),
            open: FxHashMap::default(),
            unobserved: FxHashSet::default(),
            tentative: None,
            submit_time,
            is_lost: false,
            workgroups: Workgroups::default(),
        }
    }

    /// Takes the device's next event.
    pub fn apply(&mut self, event: Event) {
        if events::changes_work(&event) {
            self.keep_tentative();
        }
        self.now.0 += 1;
        let result = self.take(event);
        self.end_event(result);
    }

    fn end_event(&mut self, result: Result<(), Blame>) {
        if let Err((call, bad)) = result {
            self.device.listener.reporter.bad_input(Site::unknown(call), bad);
        }
        self.device.follow_rebindings();
        self.report_changes();
        self.device
            .sweep_if_due(|audience| audience.watcher.iter().flat_map(Watcher::tags).collect());
    }

    /// Like [`apply`](Self::apply), for a submit, present or signal that may yet be refused or fail.
    pub fn apply_tentatively(&mut self, event: Event) -> Ticket {
        self.settle(false);
        self.device.remember();
        let before = self.device.engine.now;
        self.apply(event);
        self.tentative = Some((Ticket(self.now.0), before));
        Ticket(self.now.0)
    }

    /// Undoes a tentative event. If work has run since, or there is no ticket, it cannot be picked
    /// out: all work so far is then taken as finished, and a finding says so.
    pub fn take_back(&mut self, ticket: Option<Ticket>) {
        let exact = self.tentative.is_some_and(|(tentative, _)| ticket == Some(tentative));
        self.settle(exact);
        // Footprints may have come since, for work that the undoing has held again.
        self.device.run_what_is_ready();
        if !exact {
            self.device.take_all_as_finished();
            self.device
                .listener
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

    /// Comes before whatever could not be told from the tentative event, were that taken back.
    fn keep_tentative(&mut self) {
        if self.tentative.is_some() {
            self.settle(false);
        }
    }

    /// Ends the tentative event, by keeping it or by undoing it.
    fn settle(&mut self, undo: bool) {
        if let Some((_, before)) = self.tentative.take().filter(|_| undo) {
            self.device.listener.watch(|watcher| watcher.rewind(before));
        }
        self.device.release(undo);
        self.end_event(Ok(()));
    }

    /// The device is being destroyed: judges whatever is left, and reports waits with no signal.
    pub fn finish(&mut self) {
        self.settle(false);
        if !self.is_lost {
            self.device.give_up_on_held();
        }
        self.judge_unsubmitted();
    }

    /// Takes what has been found since the last call.
    pub fn findings(&mut self) -> impl Iterator<Item = Finding> + '_ {
        self.device.listener.reporter.findings.drain(..)
    }

    /// What the picture shows. `None` without [`Options::timeline`].
    pub fn timeline(&self) -> Option<&Timeline> {
        self.device.listener.timeline.as_deref()
    }

    /// The barriers that did too much so far, by source line. Empty without [`Options::advice`].
    pub fn advice(&self) -> Vec<Advice> {
        self.device.listener.advisor.as_ref().map(Advisor::advice).unwrap_or_default()
    }
}
