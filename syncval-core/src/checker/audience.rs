//! Passes on what the engine says to the reporter and the observers.

use ash::vk;

use super::Options;
use crate::base::{BadInput, SiteId, Stages, Tag, Target, Use};
use crate::exec::{self, Engine, Fault, Pair, Scene};
use crate::history::Link;
use crate::in_flight::Clash;
use crate::input::{CommandList, Recorded, Site};
use crate::lower::ShaderRaces;
use crate::objects::{Announced, Objects};
use crate::observe::{Advisor, Change, Picture, Watcher};
use crate::queue::{self, Happening};
use crate::report::Reporter;
use crate::shadow::{Cover, Judge};
use crate::timeline::Timeline;

/// Hears the work of the device.
#[derive(Debug)]
pub struct Audience {
    pub reporter: Reporter,
    pub advisor: Option<Advisor>,
    pub timeline: Option<Box<Timeline>>,
    pub watcher: Option<Watcher>,
    /// What the watcher has found, and has yet to be reported.
    pub changes: Vec<Change>,
}

impl Audience {
    pub fn new(options: &Options) -> Self {
        Self {
            reporter: Reporter::new(options.repeats, options.frames),
            advisor: options.advice.then(Advisor::default),
            timeline: options.timeline.then(Box::default),
            watcher: options.watch_memory.then(Watcher::default),
            changes: Vec::new(),
        }
    }

    /// Calls `draw` if there is a timeline.
    pub fn picture(&mut self, objects: &Objects, now: Tag, draw: impl FnOnce(&mut Picture<'_>)) {
        if let Some(timeline) = &mut self.timeline {
            draw(&mut Picture { timeline, objects, now });
        }
    }

    fn advise(&mut self, advise: impl FnOnce(&mut Advisor)) {
        if let Some(advisor) = &mut self.advisor {
            advise(advisor);
        }
    }

    pub fn watch(&mut self, watch: impl FnOnce(&mut Watcher)) {
        if let Some(watcher) = &mut self.watcher {
            watch(watcher);
        }
    }

    pub fn name_unwatched(&mut self) {
        if let Some(gap) = self.watcher.as_mut().and_then(Watcher::take_gap) {
            self.reporter.unchecked(gap);
        }
    }
}

impl exec::Listener for Audience {
    fn fault(&mut self, scene: Scene<'_>, fault: Fault<'_>) {
        let prior = fault.prior.map(|prior| prior.tag);
        self.advise(|advisor| advisor.pin_since(prior.unwrap_or(scene.step.tag)));
        let serial = self.reporter.fault(scene, &fault, None);
        if let Some((timeline, serial)) = self.timeline.as_mut().zip(serial) {
            timeline.place(serial, (fault.current.tag.0, prior.map(|tag| tag.0)));
        }
    }

    fn shader_races(&mut self, scene: Scene<'_>, found: &ShaderRaces) {
        let serials = self.reporter.shader_races(scene, found);
        if let Some(timeline) = &mut self.timeline {
            serials.into_iter().for_each(|serial| timeline.place(serial, (scene.step.tag.0, None)));
        }
    }

    fn bad_input(&mut self, site: Site, bad: BadInput) {
        self.reporter.bad_input(site, bad);
    }

    fn unchecked(&mut self, what: &str) {
        self.reporter.unchecked(what);
    }

    fn uses(&mut self, scene: Scene<'_>, uses: &[Use]) {
        self.watch(|watcher| watcher.note(uses, scene.objects));
        self.picture(scene.objects, scene.step.tag, |picture| picture.uses(uses));
    }

    fn barrier(&mut self, scene: Scene<'_>, link: &Link) {
        if let Some(advisor) = &mut self.advisor {
            advisor.consider(self.reporter.describer(scene), link);
        }
    }

    fn unseen_work(&mut self, scene: Scene<'_>) {
        self.advise(|advisor| advisor.note_unseen_work(scene));
    }

    fn wants_pairs(&self) -> bool {
        self.advisor.is_some()
    }

    fn pairs(&mut self, scene: Scene<'_>, pairs: &[Pair]) {
        self.advise(|advisor| advisor.credit(scene, pairs));
    }

    fn rests_on_chain(&mut self, tag: Tag) {
        self.advise(|advisor| advisor.pin_since(tag));
    }
}

impl queue::Listener for Audience {
    fn command(&mut self, scene: Scene<'_>, recorded: &Recorded, list: &CommandList) {
        self.picture(scene.objects, scene.step.tag, |it| it.command(scene.batch, recorded, list));
    }

    fn call(
        &mut self,
        objects: &Objects,
        engine: &Engine,
        (queue, site): (vk::Queue, &Site),
        what: Happening,
    ) {
        self.picture(objects, engine.now, |picture| picture.call(queue, site, what));
    }

    fn clash(&mut self, scene: Scene<'_>, clash: &Clash, sites: [SiteId; 2]) {
        let serial = self.reporter.clash(scene, clash, sites);
        if let Some((timeline, serial)) = self.timeline.as_mut().zip(serial) {
            timeline.place(serial, (scene.step.tag.0, clash.prior.tag().map(|tag| tag.0)));
        }
    }

    fn batch_ended(&mut self, objects: &Objects, engine: &Engine) {
        if self.watcher.as_mut().is_some_and(|watcher| !watcher.end_batch(engine.now, objects)) {
            self.reporter.unchecked(
                "changes to mapped memory under submits that the host is long in waiting for",
            );
        }
        self.name_unwatched();
    }

    fn narrow_signal(&mut self, engine: &Engine) {
        self.advise(|advisor| advisor.pin_in_flight(&engine.settled));
    }

    fn host_waited(&mut self, objects: &Objects, judge: &Judge<'_>) {
        if let Some(watcher) = &mut self.watcher {
            let has_run = |read: &_| judge.has_run(read, Stages::HOST) == Cover::Sure;
            self.changes.extend(watcher.finish(objects, judge.settled, has_run));
        }
    }

    fn order_lost(&mut self) {
        self.watch(|watcher| watcher.rewind(Tag::START));
    }

    fn host_write_reported(&mut self, bytes: &Target) {
        self.watch(|watcher| watcher.forget(bytes.space, bytes.range.clone()));
    }
}

/// Hears a command buffer that is judged alone.
pub struct Rehearsal<'a> {
    pub reporter: &'a mut Reporter,
    pub announced: &'a mut Announced,
    /// Its hazards have been reported before.
    pub is_muted: bool,
    /// It was never submitted, and may well have outlived what it names.
    pub is_abandoned: bool,
}

impl exec::Listener for Rehearsal<'_> {
    fn fault(&mut self, scene: Scene<'_>, fault: Fault<'_>) {
        if !self.is_muted {
            self.reporter.fault(scene, &fault, Some(self.announced));
        }
    }

    fn bad_input(&mut self, site: Site, bad: BadInput) {
        if !(self.is_abandoned && matches!(bad, BadInput::Other(_))) {
            self.reporter.bad_input(site, bad);
        }
    }

    fn unchecked(&mut self, what: &str) {
        self.reporter.unchecked(what);
    }
}

impl queue::Listener for Rehearsal<'_> {}
