//! Feeds a program to the engine, through its public interface.

mod footprints;
mod objects;
mod record;
mod shader;

use std::collections::HashMap;
use std::num::NonZeroU32;

use ash::vk::{self, Handle};
use syncval_core::hazard::{Advice, CommandRef, Frame, Hazard, Object};
use syncval_core::input::{self, *};
use syncval_core::{Checker, Finding, Options, Savings};

use self::footprints::Log;
use self::objects::{buffer_memory, bytes, handle, queue, semaphore};
use crate::program::{self, Command, HostCall, Id, Place, Program, Semaphore};
use crate::world::FAMILIES;

const TIMELINES: usize = FAMILIES.len() + 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Commands are judged when they are submitted.
    Background,
    /// Each command is also judged when it is recorded.
    Blocking,
    /// Like `Blocking`, with a refused command before each one, and a refused submit likewise.
    Refusing,
    /// Like `Background`, with advice.
    Advising,
}

/// What the engine found.
pub struct Outcome {
    pub hazards: Vec<Hazard>,
    pub advice: Vec<Advice>,
    places: HashMap<(u64, u32), Place>,
}

impl Outcome {
    /// The call of the program that a report names.
    pub fn place(&self, command: &CommandRef) -> Option<Place> {
        match &command.command_buffer {
            Some(buffer) => Some(self.places[&(buffer.handle, command.index)]),
            None => Some(command.frames.first()?.function.parse::<Id>().ok()?.into()),
        }
    }
}

pub fn is_semaphore(object: &Object, candidate: Semaphore) -> bool {
    object.handle == semaphore(candidate).0.as_raw()
}

/// The call's id stands in for its stack, and so comes back in reports.
fn site(call: Call, id: Id) -> Site {
    Site { backtrace: NonZeroU32::new(id).map(BacktraceId), ..Site::unknown(call) }
}

pub fn run(program: &Program, mode: Mode) -> Outcome {
    run_with(program, mode, Savings::default())
}

pub fn run_with(program: &Program, mode: Mode, savings: Savings) -> Outcome {
    run_logging(program, mode, savings, None)
}

/// What its shaders touch is known only from footprints.
pub fn run_observed(program: &Program, mode: Mode, savings: Savings) -> Outcome {
    run_logging(program, mode, savings, Some(Log::default()))
}

fn run_logging(program: &Program, mode: Mode, savings: Savings, log: Option<Log>) -> Outcome {
    let device = DeviceInfo {
        queue_families: 2,
        synchronization2: true,
        buffer_image_granularity: 1,
        non_coherent_atom_size: 1,
        ..Default::default()
    };
    let mut options = Options::default();
    options.repeats = true;
    options.savings = savings;
    options.exact_shaders = log.is_some();
    options.advice = mode == Mode::Advising;
    options.frames = |id| vec![Frame::new(id.0.to_string(), None)];
    let mut driver = Driver {
        checker: Checker::new(device, options),
        mode: if mode == Mode::Advising { Mode::Background } else { mode },
        last_handle: 1 << 20,
        in_pass: false,
        bindings: HashMap::new(),
        places: HashMap::new(),
        hazards: Vec::new(),
        log,
    };
    driver.create_world();
    driver.give_addresses();
    program.calls.iter().for_each(|(id, call)| driver.host_call(*id, call));
    driver.checker.finish();
    driver.collect();
    Outcome { hazards: driver.hazards, advice: driver.checker.advice(), places: driver.places }
}

struct Driver {
    checker: Checker,
    mode: Mode,
    last_handle: u64,
    in_pass: bool,
    /// The set and the pipeline made for each description, so that equal commands share them.
    bindings: HashMap<String, (vk::DescriptorSet, vk::PipelineLayout, vk::Pipeline)>,
    /// The call behind each index of each command buffer.
    places: HashMap<(u64, u32), Place>,
    hazards: Vec<Hazard>,
    log: Option<Log>,
}

impl Driver {
    fn apply(&mut self, event: Event) {
        self.checker.apply(event);
        self.supply_footprints();
    }

    fn collect(&mut self) {
        for finding in self.checker.findings() {
            match finding {
                Finding::Hazard(_, hazard) => self.hazards.push(*hazard),
                Finding::Again(_) => {}

                other => panic!("a valid program drew {other:?}"),
            }
        }
    }

    fn host_call(&mut self, id: Id, call: &HostCall) {
        let event = match call {
            HostCall::Submit(submit) => self.submit(id, submit),
            HostCall::WaitFence(submit) => {
                let fences = [vk::Fence::from_raw(u64::from(*submit))].into_iter().collect();
                Event::FencesSignaled { fences, all: true }
            }
            HostCall::QueueIdle(index) => Event::QueueIdle { queue: queue(*index) },
            HostCall::DeviceIdle => Event::DeviceIdle,
            HostCall::WaitTimeline(it) => Event::SemaphoresReached {
                values: [semaphore(*it)].into_iter().collect(),
                all: true,
            },
            HostCall::SignalTimeline(it) => {
                let (semaphore, value) = semaphore(*it);
                Event::SignalSemaphore { semaphore, value }
            }
            HostCall::Read(part) | HostCall::Write(part) => {
                let (_, offset, size) = bytes(part);
                let offset = offset + u64::from(part.resource().first_cell()) * 4;
                let range = MemoryRange { memory: buffer_memory(), offset, size };
                let (call, part) = match call {
                    HostCall::Read(_) => {
                        (Call::InvalidateMappedMemoryRanges, HostPart::Read(range))
                    }
                    _ => (Call::FlushMappedMemoryRanges, HostPart::Write(range)),
                };
                Event::HostAccess(Box::new(HostAccess {
                    site: site(call, id),
                    parts: [part].into(),
                }))
            }
            HostCall::Destroy(resource) => {
                let (call, object_type) = if resource.is_buffer() {
                    (Call::DestroyBuffer, vk::ObjectType::BUFFER)
                } else {
                    (Call::DestroyImage, vk::ObjectType::IMAGE)
                };
                let handle = handle::<vk::Buffer>(*resource).as_raw();
                Event::Destroy { object_type, handle, site: site(call, id) }
            }
        };
        self.apply(event);
    }

    fn submit(&mut self, id: Id, submit: &program::Submit) -> Event {
        let operation = |&(it, stages): &(Semaphore, _)| {
            let (semaphore, value) = semaphore(it);
            SemaphoreOp { semaphore, value, stages }
        };
        let mut call = input::Submit {
            site: site(Call::QueueSubmit2, id),
            queue: queue(submit.queue),
            steps: Default::default(),
            sparse_binds: Vec::new(),
            fence: vk::Fence::from_raw(if submit.fence { id.into() } else { 0 }),
        };
        let family = FAMILIES[submit.queue];
        for batch in &submit.batches {
            call.steps.extend(batch.waits.iter().map(operation).map(Step::Wait));
            let recorded = batch.command_buffers.iter().map(|it| self.record(family, it));
            let executes: Vec<_> = recorded.map(Step::Execute).collect();
            call.steps.extend(executes.repeat(1 + usize::from(batch.twice)));
            for signal in batch.signals.iter().map(operation) {
                if signal.value == 0 {
                    let (semaphore, initial_value) = (signal.semaphore, None);
                    self.apply(Event::CreateSemaphore {
                        semaphore,
                        initial_value,
                        exportable: false,
                    });
                }
                call.steps.push(Step::Signal(signal));
            }
            call.steps.push(Step::EndBatch);
        }
        if self.mode == Mode::Refusing {
            self.refuse_submit(family, call.clone());
        }
        self.expect_footprints(&call);
        Event::Submit(Box::new(call))
    }

    /// Submits other work with the same semaphores and fence, and takes it back.
    fn refuse_submit(&mut self, family: u32, mut call: input::Submit) {
        self.collect();
        let decoys = self.record(family, &record::decoys().map(|op| Command { id: 0, op }));
        for step in call.steps.iter_mut().filter(|step| matches!(step, Step::Execute(_))) {
            *step = Step::Execute(decoys);
        }
        let ticket = self.checker.apply_tentatively(Event::Submit(Box::new(call)));
        self.checker.findings().for_each(drop);
        self.checker.take_back(Some(ticket));
    }
}
