//! Judging a command buffer on its own: while it is recorded, or because it was never submitted.
//!
//! It runs against an engine of its own. Whatever races within it would race in any submit, so
//! what is found here is announced now and only counted later.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use ash::vk;

use super::Checker;
use super::audience::{Audience, Rehearsal};
use crate::base::{Lane, Sequence, Tag};
use crate::exec::{BatchContext, Engine};
use crate::input::{Command, CommandList};
use crate::lower::{Bindings, Source};
use crate::objects::{Announced, Recording};
use crate::queue::{Device, Player};

const NOT_RUN: &str = "what the shaders of a command buffer touch, since it has not been submitted";

#[derive(Debug)]
pub struct OpenRecording {
    engine: Engine,
    batch: BatchContext,
    bindings: Bindings,
    /// How many of its commands have been run.
    done: usize,
    announced: Announced,
}

impl OpenRecording {
    fn new(device: &Device<Audience>, list: &CommandList) -> Self {
        Self {
            engine: Engine::for_one_recording(device.engine.savings),
            batch: BatchContext { family: Some(list.family), ..BatchContext::new(Lane(1)) },
            bindings: Bindings::default(),
            done: 0,
            announced: Announced::default(),
        }
    }

    /// Runs the commands that it has not yet. `ended` is `None` while it is still being recorded.
    fn run(
        &mut self,
        device: &mut Device<Audience>,
        (handle, list): (vk::CommandBuffer, &CommandList),
        ended: Option<Sequence>,
        is_muted: bool,
    ) {
        let (reporter, announced) = (&mut device.listener.reporter, &mut self.announced);
        let mut listener =
            Rehearsal { reporter, announced, is_muted, is_abandoned: ended.is_some() };
        let source = Source { handle, list, ended, family: self.batch.family, alone: true };
        Player::new(
            &device.objects,
            &mut self.engine,
            &mut self.batch,
            &mut device.workshop,
            &mut listener,
        )
        .commands(source, self.done, &mut self.bindings);
        self.done = list.commands().len();
    }
}

impl Checker {
    /// Judges the commands added to an unfinished recording since the last call, against the
    /// earlier ones in it. What this finds is not announced again at a submit.
    pub fn check_recording(&mut self, command_buffer: vk::CommandBuffer, list: &CommandList) {
        // Its secondaries' own hazards are theirs, however often they are executed.
        let done = self.open.get(&command_buffer).map_or(0, |open| open.done);
        for recorded in list.commands().iter().skip(done) {
            if let Command::ExecuteCommands(secondaries) = recorded.command {
                list.get(secondaries).iter().for_each(|&secondary| self.judge_alone(secondary));
            }
        }
        let open = self
            .open
            .entry(command_buffer)
            .or_insert_with(|| OpenRecording::new(&self.device, list));
        open.run(&mut self.device, (command_buffer, list), None, false);
    }

    /// Forgets commands that were checked and then refused. `list` no longer holds them.
    pub fn rewind_recording(&mut self, command_buffer: vk::CommandBuffer, list: &CommandList) {
        let Some(old) = self.open.remove(&command_buffer) else { return };
        let mut open = OpenRecording::new(&self.device, list);
        open.run(&mut self.device, (command_buffer, list), None, true);
        open.announced = old.announced;
        open.announced.retain(|&(offset, ..), _| offset < open.engine.now.0);
        self.open.insert(command_buffer, open);
    }

    /// Judges, each on its own, the finished recordings that have not been submitted.
    pub fn judge_unsubmitted(&mut self) {
        self.judge_unjudged();
        let recordings = &self.device.objects.recordings;
        self.unobserved.retain(|&it| recordings.get(it).is_some_and(|it| !it.submitted.get()));
        // A submit that is held has yet to mark its command buffers.
        if !self.unobserved.is_empty() && !self.device.holds_work() {
            self.name_unchecked(NOT_RUN);
        }
    }

    pub(super) fn judge_unjudged(&mut self) {
        for handle in self.device.objects.recordings.unjudged() {
            self.judge_alone(handle);
        }
    }

    /// Does nothing if it has been judged already.
    pub(super) fn judge_alone(&mut self, handle: vk::CommandBuffer) {
        let Some(recording) =
            self.device.objects.recordings.get(handle).filter(|it| !it.judged.replace(true))
        else {
            return;
        };
        let (list, ended, announced) =
            (recording.list.clone(), recording.ended, recording.announced.clone());
        list.secondaries().iter().for_each(|&secondary| self.judge_secondary(secondary, ended));
        let mut alone = OpenRecording::new(&self.device, &list);
        alone.announced = announced;
        alone.run(&mut self.device, (handle, &list), Some(ended), false);
        self.note_unobserved(handle, &alone);
        if let Some(recording) = self.device.objects.recordings.get_mut(handle) {
            recording.announced = alone.announced;
        }
    }

    fn note_unobserved(&mut self, handle: vk::CommandBuffer, judged: &OpenRecording) {
        if self.device.objects.shaders_are_observed && judged.batch.last_unseen != Tag::START {
            self.unobserved.insert(handle);
        }
    }

    /// Only one that was finished earlier can be the primary's, which also bounds the recursion.
    fn judge_secondary(&mut self, handle: vk::CommandBuffer, before: Sequence) {
        if self
            .device
            .objects
            .recordings
            .get(handle)
            .is_some_and(|recording| recording.ended < before)
        {
            self.judge_alone(handle);
        }
    }

    pub(super) fn recorded(&mut self, handle: vk::CommandBuffer, list: Arc<CommandList>) {
        let open = self.open.remove(&handle);
        self.discard(handle);
        open.iter().for_each(|open| self.note_unobserved(handle, open));
        let judged = open.as_ref().is_some_and(|open| open.done >= list.commands().len());
        let announced = open.map(|open| open.announced).unwrap_or_default();
        let recording = Recording {
            list,
            ended: self.now,
            announced,
            submitted: Cell::new(false),
            judged: Cell::new(judged),
            touched: OnceCell::new(),
        };
        self.device.objects.recordings.insert(handle, recording);
        if !self.submit_time {
            self.judge_alone(handle);
        }
    }

    /// A command buffer is reset or freed.
    pub(super) fn discard(&mut self, handle: vk::CommandBuffer) {
        self.open.remove(&handle);
        let Some(recording) = self.device.objects.recordings.get(handle) else { return };
        if !recording.submitted.get()
            && self.device.held_command_buffers().any(|held| held == handle)
        {
            self.device.advance_past_outside_waits();
        }
        let is_unrun_secondary = |it: &Recording| !it.submitted.get() && it.list.secondary;
        if self.device.objects.recordings.get(handle).is_some_and(is_unrun_secondary) {
            for primary in self.device.objects.recordings.unjudged() {
                if self
                    .device
                    .objects
                    .recordings
                    .get(primary)
                    .is_some_and(|it| it.list.secondaries().contains(&handle))
                {
                    self.judge_alone(primary);
                }
            }
        }
        self.judge_alone(handle);
        let has_run =
            self.device.objects.recordings.get(handle).is_some_and(|it| it.submitted.get());
        if self.unobserved.remove(&handle) && !has_run {
            self.name_unchecked(NOT_RUN);
        }
        self.device.objects.recordings.remove(handle);
    }
}
