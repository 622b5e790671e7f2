//! Random programs that lie near the line between clean and broken.
//!
//! Commands chosen blindly race at once, and test little. So each race that the model finds is
//! given some likely synchronization until the program is clean, and half of the programs then have
//! one thing taken away or changed.

mod commands;
mod cure;
mod masks;
mod random;

use ash::vk::ImageLayout;
use syncval_core::hazard::Masks;

use self::random::Random;
use crate::program::*;
use crate::reference::judge;
use crate::world::{FAMILIES, Resource};

struct Generator {
    random: Random,
    program: Program,
    /// A program keeps to a few resources, so that its accesses meet.
    buffers: Vec<Resource>,
    images: Vec<Resource>,
    queues: usize,
    passes: bool,
    /// What the dispatches and the draws have bound so far, for later ones to bind again.
    bound: [Vec<Vec<Use>>; 2],
}

/// The valid program with this seed.
pub fn generate(seed: u64) -> Program {
    use Resource::*;
    let mut random = Random(seed);
    let buffers = random.pick(&[&[Apart][..], &[Left, Right], &[Left, Apart]]).to_vec();
    let images = random.pick(&[&[Texture][..], &[Texture, Target], &[Tick, Tock]]).to_vec();
    let (queues, passes) = (random.pick(&[1, 1, 2, 3]), random.percent(60));
    let mut it = Generator {
        random,
        program: Program::default(),
        buffers,
        images,
        queues,
        passes,
        bound: Default::default(),
    };
    for _ in 0..2 + it.random.below(4) {
        it.attempt(Generator::add_call);
        it.cure_all();
    }
    if it.random.percent(20) {
        let resource = it.random.pick(&[it.buffers[0], it.images[0]]);
        it.push(HostCall::Destroy(resource));
        it.cure_all();
    }
    if it.random.percent(65) {
        it.attempt(Generator::damage);
    }
    it.program
}

impl Generator {
    /// Makes an edit, trying again a few times if it leaves the program invalid.
    fn attempt(&mut self, edit: fn(&mut Self)) {
        let original = self.program.clone();
        for _ in 0..4 {
            edit(self);
            self.program.match_sets_to_waits();
            if judge(&self.program).is_ok() {
                return;
            }
            self.program = original.clone();
        }
    }

    fn push(&mut self, call: HostCall) {
        self.program.insert_call(self.program.calls.len(), call);
    }

    /// Submits one batch.
    fn push_batch(&mut self, queue: usize, batch: Batch) {
        let fence = self.random.percent(15);
        self.push(HostCall::Submit(Submit { queue, batches: vec![batch], fence }));
    }

    fn add_call(&mut self) {
        let queue = self.random.index(self.queues);
        match self.random.below(100) {
            0..8 => {
                let part = self.words(None);
                self.push(HostCall::Read(part));
            }
            8..14 => {
                let part = self.words(None);
                self.push(HostCall::Write(part));
            }
            14..19 => self.transfer_ownership(),
            19..27 => self.wait_before_signal(queue),
            27..32 => self.reuse_event(queue),
            _ => {
                let count = self.random.pick(&[1, 1, 1, 2]);
                let batches = (0..count).map(|_| self.batch()).collect();
                let fence = self.random.percent(15);
                self.push(HostCall::Submit(Submit { queue, batches, fence }));
            }
        }
    }

    fn batch(&mut self) -> Batch {
        let count = self.random.pick(&[1, 1, 1, 2]);
        let command_buffers = (0..count).map(|_| self.commands(3)).collect();
        Batch { command_buffers, twice: self.random.percent(8), ..Batch::default() }
    }

    fn batch_with(&mut self, ops: Vec<Op>) -> Batch {
        let commands = ops.into_iter().map(|op| self.program.command(op)).collect();
        Batch { command_buffers: vec![commands], ..Batch::default() }
    }

    /// A value that rises with the index of the call that signals it.
    fn timeline(&self, signaller: usize, call: usize, batch: usize) -> Semaphore {
        let id = self.program.calls.get(call).map_or(self.program.last_id, |call| call.0);
        Semaphore::Timeline { signaller, value: u64::from(id) * 4 + batch as u64 + 2 }
    }

    fn wait_before_signal(&mut self, queue: usize) {
        let signaller = self.random.index(FAMILIES.len() + 1);
        let (mut waiting, mut signalling) = (self.batch(), self.batch());
        let semaphore = self.timeline(signaller, usize::MAX, 0);
        waiting.waits.push((semaphore, self.random.stages()));
        self.push_batch(queue, waiting);
        if signaller == FAMILIES.len() {
            if self.random.percent(50) {
                self.push(HostCall::QueueIdle((queue + 1) % FAMILIES.len()));
            }
            return self.push(HostCall::SignalTimeline(semaphore));
        }
        signalling.signals.push((semaphore, self.random.stages()));
        self.push_batch(signaller, signalling);
    }

    /// Sets an event, perhaps waits for it, resets it and sets it again.
    fn reuse_event(&mut self, queue: usize) {
        let event = self.program.fresh_id();
        let mut ops = vec![Op::SetEvent(event, self.random.graphics_stage())];
        if self.random.percent(50) {
            ops.push(Op::WaitEvent(event, Barrier::global(self.random.masks()).alone()));
        }
        for change in [Op::ResetEvent, Op::SetEvent] {
            if self.random.percent(80) {
                let mut masks = self.random.masks();
                masks.src_stages = self.random.pick(&[masks.src_stages, Stages::ALL_COMMANDS]);
                masks.dst_stages = self.random.pick(&[masks.dst_stages, Stages::ALL_COMMANDS]);
                ops.push(Op::Barriers(Barrier::global(masks).alone()));
            }
            ops.push(change(event, self.random.stages()));
        }
        let batch = self.batch_with(ops);
        self.push_batch(queue, batch);
    }

    /// Writes an exclusive resource on one family and hands it to the other, which reads it.
    fn transfer_ownership(&mut self) {
        let part = self.random.pick(&[Resource::OwnedBuffer, Resource::OwnedImage]).whole();
        let is_used = |it: &&Command| matches!(&it.op, Op::Clear(it) if *it == part);
        if self.program.commands().iter().any(is_used) {
            return;
        }
        let changes_layout = !part.resource().is_buffer() && self.random.percent(70);
        let (from, to) = self.random.pick(&[(0, 2), (1, 2), (2, 0)]);
        let mut half = Barrier {
            masks: Masks::new(
                Stages::CLEAR,
                Accesses::TRANSFER_WRITE,
                Stages::NONE,
                Accesses::NONE,
            ),
            part: Some(part.clone()),
            new_layout: changes_layout.then_some(ImageLayout::TRANSFER_DST_OPTIMAL),
            families: Some((FAMILIES[from], FAMILIES[to])),
        };
        let mut release =
            self.batch_with(vec![Op::Clear(part.clone()), Op::Barriers(half.clone().alone())]);
        half.masks =
            Masks::new(Stages::NONE, Accesses::NONE, Stages::COMPUTE_SHADER, Accesses::SHADER_READ);
        if changes_layout && self.random.percent(15) {
            half.new_layout = Some(ImageLayout::READ_ONLY_OPTIMAL);
        }
        let read = Op::Dispatch(vec![Use { stage: Stages::COMPUTE_SHADER, how: How::Load, part }]);
        let mut acquire = self.batch_with(vec![Op::Barriers(half.alone()), read]);
        match self.random.below(12) {
            0 => drop(release.command_buffers[0].pop()),
            1 => drop(acquire.command_buffers[0].remove(0)),
            _ => {}
        }
        let semaphore = Semaphore::Binary(self.program.fresh_id());
        release.signals.push((semaphore, Stages::ALL_COMMANDS));
        acquire.waits.push((semaphore, Stages::ALL_COMMANDS));
        self.push_batch(from, release);
        self.push_batch(to, acquire);
    }

    /// Takes away or changes one piece of synchronization.
    fn damage(&mut self) {
        let is_sync = |it: &&Command| match &it.op {
            Op::Pass(pass) => !pass.dependencies.is_empty(),
            op => matches!(op, Op::Barriers(_) | Op::WaitEvent(..)),
        };
        let mut ids: Vec<_> =
            self.program.commands().into_iter().filter(is_sync).map(|it| it.id).collect();
        for (id, call) in &self.program.calls {
            let weight = match call {
                HostCall::Submit(submit) => submit.batches.iter().map(|it| it.waits.len()).sum(),
                HostCall::Read(_) | HostCall::Write(_) | HostCall::Destroy(_) => 0,
                _ => 1,
            };
            ids.extend([*id].repeat(2 * weight));
        }
        if ids.is_empty() {
            return;
        }
        let (id, removes) = (self.random.pick(&ids), self.random.percent(35));
        let Self { random, program, .. } = self;
        if program.batch_of(id).is_none() {
            let call = program.call_of(id);
            let HostCall::Submit(submit) = &mut program.calls[call].1 else {
                return program.remove(id);
            };
            let batch = submit.batches.iter_mut().rfind(|it| !it.waits.is_empty());
            let waits = &mut batch.expect("the submit has a wait").waits;
            let index = random.index(waits.len());
            return if removes {
                _ = waits.remove(index)
            } else {
                waits[index].1 = random.stages()
            };
        }
        let in_pass = program.outside_pass(id) != id;
        match program.op(id) {
            Op::Pass(Pass { dependencies, .. }) => {
                let index = random.index(dependencies.len());
                let masks = &mut dependencies[index].masks;
                match random.below(5) {
                    0 => masks.src_stages = random.graphics_stage(),
                    1 => masks.dst_stages = random.graphics_stage(),
                    2 => {
                        (masks.src_access, masks.dst_access) =
                            (random.accesses(), random.accesses())
                    }
                    _ => drop(dependencies.remove(index)),
                }
            }
            Op::Barriers(barriers) | Op::WaitEvent(_, barriers) if !removes && !in_pass => {
                let index = random.index(barriers.list.len());
                random.disturb(&mut barriers.list[index].masks);
                barriers.fit_spelling();
            }
            _ => program.remove(id),
        }
    }
}
