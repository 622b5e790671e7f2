//! Judging a command buffer on its own: while it is recorded, or because it was never submitted.
//!
//! It runs against an engine of its own. Whatever races within it would race in any submit, so
//! what is found here is announced now and only counted later.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use ash::vk;

use super::Checker;
use crate::clock::Lane;
use crate::engine::{Engine, LaneState};
use crate::input::CommandList;
use crate::queue::Device;
use crate::recording::{Announced, Recording};
use crate::run::{Bindings, Run, Source};

#[derive(Debug)]
pub struct OpenRecording {
    engine: Engine,
    lane: LaneState,
    bindings: Bindings,
    /// How many of its commands have been run.
    done: usize,
    announced: Announced,
}

impl OpenRecording {
    fn new(list: &CommandList) -> Self {
        Self {
            engine: Engine::for_one_recording(),
            lane: LaneState { family: Some(list.family), ..LaneState::new(Lane(1)) },
            bindings: Bindings::default(),
            done: 0,
            announced: Announced::default(),
        }
    }

    fn run(&mut self, device: &mut Device, source: Source<'_>) {
        let mut run =
            Run::new(&device.objects, &mut self.engine, &mut self.lane, &mut device.shared);
        run.announced = Some(&mut self.announced);
        run.abandoned = source.ended.is_some();
        self.bindings.forget_handles();
        run.commands(source, self.done, &mut self.bindings);
        self.done = source.list.commands().len();
    }
}

impl Checker {
    /// Judges the commands added to an unfinished recording since the last call, against the
    /// earlier ones in it. What this finds is not announced again at a submit.
    pub fn check_recording(&mut self, command_buffer: vk::CommandBuffer, list: &CommandList) {
        // Its secondaries' own hazards are theirs, however often they are executed.
        let done = self.open.get(&command_buffer).map_or(0, |open| open.done);
        for recorded in list.commands().iter().skip(done) {
            if let crate::input::Command::ExecuteCommands(secondaries) = recorded.command {
                list.get(secondaries).iter().for_each(|&secondary| self.judge_alone(secondary));
            }
        }
        let open = self.open.entry(command_buffer).or_insert_with(|| OpenRecording::new(list));
        open.run(&mut self.device, Source { handle: command_buffer, list, ended: None });
    }

    /// Forgets commands that were checked and then refused. `list` no longer holds them.
    pub fn rewind_recording(&mut self, command_buffer: vk::CommandBuffer, list: &CommandList) {
        let Some(old) = self.open.remove(&command_buffer) else { return };
        let mut open = OpenRecording::new(list);
        self.device.shared.reporter.muted = true;
        open.run(&mut self.device, Source { handle: command_buffer, list, ended: None });
        self.device.shared.reporter.muted = false;
        open.announced = old.announced;
        open.announced.retain(|&(offset, ..), _| offset < open.engine.now.0);
        self.open.insert(command_buffer, open);
    }

    /// Judges, each on its own, the finished recordings that have not been submitted.
    pub fn judge_unsubmitted(&mut self) {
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
        let mut alone = OpenRecording::new(&list);
        alone.announced = announced;
        alone.run(&mut self.device, Source { handle, list: &list, ended: Some(ended) });
        if let Some(recording) = self.device.objects.recordings.get_mut(handle) {
            recording.announced = alone.announced;
        }
    }

    /// Only one that was finished earlier can be the primary's, which also bounds the recursion.
    fn judge_secondary(&mut self, handle: vk::CommandBuffer, before: crate::objects::Sequence) {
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
        self.device.shared.itinerary.recording_arrived(&list);
        let open = self.open.remove(&handle);
        self.discard(handle);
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
        if !self.device.shared.options.submit_time {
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
        // The list is asked last, since it has mostly left the cache.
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
        self.device.objects.recordings.remove(handle);
    }
}
