//! Applying operations to one lane. It knows no Vulkan command, and words no report: it tells a
//! [`Listener`] what it finds.

mod aliases;
mod barrier;
mod batch;
mod check;
mod conflict;
mod engine;
mod event;
mod footprint;
mod group;
mod listener;
mod members;
mod ownership;
mod render_pass;
mod structures;

pub use aliases::covered_by;
pub use batch::{BatchContext, Execution};
pub use conflict::Conflict;
pub use engine::Engine;
pub use listener::{Fault, Listener, Pair, Remedy, Scene};

use crate::base::{BadInput, Step, Tag};
use crate::hazard::{Doubt, Fix, HazardKind};
use crate::history::Sites;
use crate::lower::{Op, Ops};
use crate::objects::Objects;

/// One lane at work on one call.
pub struct Exec<'a> {
    pub objects: &'a Objects,
    pub sites: &'a Sites,
    pub engine: &'a mut Engine,
    pub batch: &'a mut BatchContext,
    pub listener: &'a mut dyn Listener,
    pub step: Step,
}

/// Whether a step drew a report of a conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Clean,
    Reported,
}

impl Exec<'_> {
    pub fn apply(&mut self, ops: &mut Ops) -> Outcome {
        let Ops { list, uses, groups, barriers, waits, run, .. } = ops;
        if let Some(run) = run.take() {
            self.engine.runs.push(run);
        }
        let mut outcome = Outcome::Clean;
        for (tag, op) in list.iter() {
            self.step.tag = *tag;
            match *op {
                Op::Uses { uses: ref own, groups: ref used } => {
                    outcome =
                        outcome.max(self.run_uses(&mut uses[own.clone()], &groups[used.clone()]))
                }
                Op::Barriers(ref own) => self.pipeline_barrier(&barriers[own.clone()], uses),
                Op::SetEvent { event, stages } => self.set_event(event, stages),
                Op::ResetEvent { event, stages } => self.reset_event(event, stages),
                Op::WaitEvents => self.wait_events(waits, barriers, uses),

                Op::BeginPass(ref object) => {
                    self.batch.begin_pass(self.step, object, &self.engine.settled)
                }
                Op::EnterSubpass(subpass) => self.batch.enter_subpass(subpass, *tag),
                Op::Transition { index, uses: ref own } => {
                    self.transition(index, &mut uses[own.clone()])
                }
                Op::SubpassDependencies => {
                    self.batch.join_dependencies(*tag, &mut self.engine.journal)
                }
                Op::LeaveSubpass => self.batch.leave_subpass(*tag),
                Op::EndPass => {
                    let Some(tags) = self.batch.pass.tags.take() else { continue };
                    self.engine.journal.end_pass(
                        tags.pass,
                        Tag(self.engine.now.0 - 1),
                        self.step.site,
                    );
                }

                Op::BeginCapture => self.batch.capture_began = *tag,
                Op::Built { structure, bytes, level } => {
                    self.engine.note_built(structure, bytes, level)
                }
                Op::PreservedUse(access) => {
                    let fault = Fault::new(
                        HazardKind::PreservedAttachmentUsed,
                        access,
                        None,
                        Fix::UseAttachment,
                    );
                    self.report(Fault {
                        doubt: (!access.writes()).then_some(Doubt::UndefinedContents),
                        ..fault
                    })
                }

                Op::Stray(access, ref addresses) => {
                    let fault =
                        Fault::new(HazardKind::StrayAddress, access, None, Fix::KeepAddressValid);
                    self.report(Fault { addresses: Some(addresses.clone()), ..fault })
                }
                Op::ShaderRaces(ref found) => {
                    self.tell(|listener, scene| listener.shader_races(scene, found))
                }
                Op::MightHaveRead(ref readable) => self.batch.note_readable(readable, *tag),
                Op::Bad(bad) => self.bad_input(bad),
                Op::Unchecked(ref what) => self.unchecked(what),
                Op::Unseen => self.note_unseen_work(),
            }
        }
        outcome
    }

    /// Lets the listener look at all that is known.
    pub fn tell(&mut self, tell: impl FnOnce(&mut dyn Listener, Scene<'_>)) {
        let Self { objects, sites, step, .. } = *self;
        tell(self.listener, Scene { objects, sites, engine: self.engine, batch: self.batch, step });
    }

    #[cold]
    pub fn report(&mut self, fault: Fault<'_>) {
        self.tell(|listener, scene| listener.fault(scene, fault));
    }

    #[cold]
    pub fn bad_input(&mut self, bad: BadInput) {
        self.listener.bad_input(self.sites.get(self.step.site), bad);
        self.note_unseen_work();
    }

    #[cold]
    pub fn unchecked(&mut self, what: &str) {
        self.listener.unchecked(what);
        self.note_unseen_work();
    }

    fn note_unseen_work(&mut self) {
        self.batch.last_unseen = self.step.tag;
        self.tell(|listener, scene| listener.unseen_work(scene));
    }
}
