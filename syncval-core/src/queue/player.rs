//! Running calls and command buffers on a lane: each is lowered, and its operations are applied.

use ash::vk;

use super::{Happening, Listener};
use crate::base::{BadInput, Step};
use crate::exec::{BatchContext, Engine, Exec, Execution, Outcome, Scene};
use crate::history::{Labels, Place, Sites};
use crate::input::Site;
use crate::lower::{Bindings, Emitter, Flow, Lowerer, Ops, Source};
use crate::objects::Objects;

/// What all of a checker's engines have in common.
#[derive(Debug)]
pub struct Workshop {
    pub sites: Sites,
    pub lowerer: Lowerer,
    ops: Ops,
    /// Kept only for their memory.
    #[allow(
        clippy::vec_box,
        reason = "they are large, and move in and out for each command buffer"
    )]
    bindings: Vec<Box<Bindings>>,
}

impl Workshop {
    pub fn new(sites: Sites, lowerer: Lowerer) -> Self {
        Self { sites, lowerer, ops: Ops::default(), bindings: Vec::new() }
    }
}

pub struct Player<'a> {
    objects: &'a Objects,
    engine: &'a mut Engine,
    batch: &'a mut BatchContext,
    workshop: &'a mut Workshop,
    listener: &'a mut dyn Listener,
}

impl<'a> Player<'a> {
    /// Deeper than any driver's `maxCommandBufferNestingLevel` is put to use.
    const DEEPEST_NESTING: usize = 32;

    pub fn new(
        objects: &'a Objects,
        engine: &'a mut Engine,
        batch: &'a mut BatchContext,
        workshop: &'a mut Workshop,
        listener: &'a mut dyn Listener,
    ) -> Self {
        workshop.lowerer.begin_afresh();
        Self { objects, engine, batch, workshop, listener }
    }

    /// Starts a call that is in no command buffer.
    pub fn call(mut self, site: &Site) -> Exec<'a> {
        self.enter(vk::CommandBuffer::null(), 0);
        self.listener.call(self.objects, self.engine, (self.batch.queue, site), Happening::Call);
        let step = self.next_step(site);
        self.resume(step)
    }

    /// Goes on with a call that has been started.
    pub fn resume(self, step: Step) -> Exec<'a> {
        let Self { objects, engine, batch, workshop, listener } = self;
        Exec { objects, sites: &workshop.sites, engine, batch, listener, step }
    }

    /// Runs a finished recording that `site` submits.
    pub fn submit(&mut self, handle: vk::CommandBuffer, site: &Site) {
        self.command_buffer(handle, site, None);
    }

    /// `outer` is the command buffer that executes it.
    fn command_buffer(
        &mut self,
        handle: vk::CommandBuffer,
        site: &Site,
        outer: Option<(&Bindings, Source<'_>)>,
    ) {
        let Some(recording) = self.objects.recordings.get(handle) else {
            return self.bad_input(site, "names a command buffer that is unknown or not ended");
        };
        let running = &self.batch.executions;
        let is_newer = outer.and_then(|(_, it)| it.ended).is_some_and(|it| it < recording.ended);
        if is_newer
            || running.len() == Self::DEEPEST_NESTING
            || running.iter().any(|it| it.command_buffer == handle)
        {
            return self.bad_input(
                site,
                "executes a command buffer that was recorded again, or nests too deep",
            );
        }
        let alone = self.engine.alone;
        let again = !alone && recording.submitted.replace(true);
        recording.judged.set(recording.judged.get() || !alone);
        let mut bindings = self.workshop.bindings.pop().unwrap_or_default();
        bindings.predicate = outer.and_then(|(outer, _)| outer.predicate);
        self.batch.executions.push(Execution {
            command_buffer: handle,
            start: self.engine.now,
            again,
        });
        let (list, ended) = (&*recording.list, Some(recording.ended));
        self.commands(
            Source { handle, list, ended, family: self.batch.family, alone },
            0,
            &mut bindings,
        );
        self.batch.executions.pop();
        bindings.clear();
        self.workshop.bindings.push(bindings);
    }

    /// Runs the commands of a list from index `from` on.
    pub fn commands(&mut self, source: Source<'_>, from: usize, bindings: &mut Bindings) {
        self.enter(source.handle, from);
        for (index, recorded) in source.list.commands().iter().enumerate().skip(from) {
            let step = self.next_step(&recorded.site);
            let Self { objects, engine, batch, listener, .. } = self;
            let Workshop { sites, lowerer, ops, .. } = self.workshop;
            let state = (&mut *bindings, &mut batch.attachments);
            let flow =
                lowerer.lower(recorded, source, state, &mut Emitter::new(objects, step, ops));
            listener.command(Scene { objects, sites, engine, batch, step }, recorded, source.list);
            if !ops.list.is_empty() {
                let mut exec = Exec { objects, sites, engine, batch, listener: *listener, step };
                if exec.apply(ops) == Outcome::Reported {
                    lowerer.note_report(step.tag, bindings);
                }
            }
            match flow {
                Flow::Next => continue,
                Flow::BeginLabel(text) => batch.labels.begin(String::from_utf8_lossy(text).into()),
                Flow::EndLabel => batch.labels.end(),
                Flow::Execute(secondaries) => {
                    for &secondary in secondaries {
                        self.command_buffer(secondary, &recorded.site, Some((bindings, source)));
                    }
                }
            }
            self.enter(source.handle, index + 1);
        }
    }

    fn next_step(&mut self, site: &Site) -> Step {
        Step {
            site: self.workshop.sites.intern(site),
            tag: self.engine.next_command(),
            lane: self.batch.lane,
        }
    }

    /// Notes that the next tags belong to a command buffer's commands from `index` on.
    fn enter(&mut self, command_buffer: vk::CommandBuffer, index: usize) {
        let is_recorded = command_buffer != vk::CommandBuffer::null();
        self.engine.places.push(Place {
            start: self.engine.now,
            first_index: index as u32,
            command_buffer,
            queue: self.batch.queue,
            queue_labels: self.batch.queue_labels.clone(),
            labels: if is_recorded { self.batch.labels.clone() } else { Labels::default() },
        });
    }

    #[cold]
    fn bad_input(&mut self, site: &Site, fault: &'static str) {
        let step = Step {
            site: self.workshop.sites.intern(site),
            tag: self.engine.now,
            lane: self.batch.lane,
        };
        let Self { objects, engine, batch, workshop, listener } = self;
        Exec { objects, sites: &workshop.sites, engine, batch, listener: *listener, step }
            .bad_input(BadInput::Other(fault));
    }
}
