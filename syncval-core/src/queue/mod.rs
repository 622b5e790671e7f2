//! Queues, the host, and all that passes between them.
//!
//! Work is run in the order in which it becomes able to run. A batch that waits for a signal still
//! to be submitted is held, with everything behind it on its queue, until that signal comes.

mod archive;
mod destroy;
mod held;
mod host_access;
mod host_wait;
mod in_use;
mod semaphore;
mod sparse;
mod submit;
mod swapchain;

use std::collections::VecDeque;

use ash::vk;
use rustc_hash::FxHashMap;

use held::Held;
use semaphore::{Fence, Semaphore, SpentSignals};
use swapchain::Swapchain;

use crate::checker::Options;
use crate::clock::{Clock, Lane, Tag};
use crate::engine::{Engine, LaneState, Shared};
use crate::input::{Call, DeviceInfo, Site, Submit};
use crate::objects::{Objects, ResourceId};
use crate::report::BadInput;
use crate::run::Run;
use crate::undo::{Undo, UndoMap};

/// A device's objects, and the work that it has been given.
#[derive(Debug)]
pub struct Device {
    pub objects: Objects,
    pub engine: Engine,
    pub shared: Shared,
    /// Submits that have run, kept for their memory.
    #[allow(clippy::vec_box, reason = "the boxes are what is reused")]
    spent: Vec<Box<Submit>>,
    spent_signals: SpentSignals,
    lanes: Lanes,
    semaphores: UndoMap<vk::Semaphore, Semaphore>,
    fences: UndoMap<vk::Fence, Fence>,
    swapchains: UndoMap<vk::SwapchainKHR, Swapchain>,
    before: Option<Checkpoint>,
    /// What is about to be destroyed, and has been judged for that already.
    judged_destroy: Option<ResourceId>,
}

/// Small enough to be copied whole when a call may have to be taken back.
#[derive(Clone, Debug, Default)]
struct Lanes {
    queues: Vec<Queue>,
    by_handle: FxHashMap<vk::Queue, usize>,
    /// Its clock holds all that the host has waited for, and every later batch joins it.
    host: LaneState,
    /// Counts the changes to the host's clock.
    host_version: u64,
    /// All that has been signalled where another device or API could wait for it.
    outside: Clock,
    count: u16,
    /// Lanes of swapchains that are gone. What clocks still say of them is of earlier tags.
    spare: Vec<Lane>,
}

#[derive(Clone, Debug, Default)]
struct Queue {
    state: LaneState,
    /// Sparse binds are unordered with the queue's command buffers.
    sparse_lane: Lane,
    /// The first halves of its signals, which later signals follow.
    signaled: Clock,
    /// All that its sparse binds have waited for.
    sparse_waits: Clock,
    held: VecDeque<Held>,
    host_version: u64,
    /// The presents before this tag have finished waiting on their semaphores.
    presents_done: Tag,
}

#[derive(Debug)]
struct Checkpoint {
    lanes: Lanes,
    now: Tag,
    /// The command buffers that had not been submitted, each with whether it had been judged.
    unsubmitted: Vec<(vk::CommandBuffer, bool)>,
}

impl Lanes {
    fn add(&mut self) -> Lane {
        self.spare.pop().unwrap_or_else(|| {
            self.count = self.count.saturating_add(1);
            Lane(self.count)
        })
    }
}

impl Device {
    pub fn new(info: DeviceInfo, options: Options) -> Self {
        Self {
            objects: Objects::new(info),
            engine: Engine::for_device(&options),
            shared: Shared { options, ..Shared::default() },
            spent: Vec::new(),
            spent_signals: SpentSignals::default(),
            lanes: Lanes::default(),
            semaphores: UndoMap::default(),
            fences: UndoMap::default(),
            swapchains: UndoMap::default(),
            before: None,
            judged_destroy: None,
        }
    }

    pub fn add_queue(&mut self, queue: vk::Queue, family: u32) {
        if !self.lanes.by_handle.contains_key(&queue) {
            let state =
                LaneState { queue, family: Some(family), ..LaneState::new(self.lanes.add()) };
            self.engine.families.insert(state.lane, family);
            self.lanes.by_handle.insert(queue, self.lanes.queues.len());
            let sparse_lane = self.lanes.add();
            self.lanes.queues.push(Queue { state, sparse_lane, ..Queue::default() });
        }
    }

    pub fn queue_state(&mut self, queue: vk::Queue) -> Option<&mut LaneState> {
        Some(&mut self.lanes.queues[*self.lanes.by_handle.get(&queue)?].state)
    }

    /// The host at work on a call.
    pub fn on_host(&mut self, site: &Site) -> Run<'_> {
        let mut run =
            Run::new(&self.objects, &mut self.engine, &mut self.lanes.host, &mut self.shared);
        run.begin_call(site);
        run
    }

    pub fn bad_input(&mut self, call: Call, result: Result<(), BadInput>) {
        if let Err(bad) = result {
            self.shared.reporter.bad_input(Site::unknown(call), bad);
        }
    }

    pub fn semaphore(&mut self, handle: vk::Semaphore) -> &mut Semaphore {
        self.semaphores.entry(handle)
    }

    pub fn prefetch_semaphore(&self, handle: vk::Semaphore) {
        self.semaphores.prefetch(handle);
    }

    pub fn fence(&mut self, handle: vk::Fence) -> &mut Fence {
        self.fences.entry(handle)
    }
}

impl Undo for Device {
    fn remember(&mut self) {
        self.before = Some(Checkpoint {
            lanes: self.lanes.clone(),
            now: self.engine.now,
            unsubmitted: Vec::new(),
        });
        self.engine.remember();
        self.semaphores.remember();
        self.fences.remember();
        self.swapchains.remember();
    }

    fn release(&mut self, restore: bool) {
        let Some(before) = self.before.take() else { return };
        self.engine.release(restore);
        self.semaphores.release(restore);
        self.fences.release(restore);
        self.swapchains.release(restore);
        if !restore {
            return;
        }
        self.lanes = before.lanes;
        self.engine.journal.rewind(before.now);
        self.engine.displaced.retain(|_, access| access.tag < before.now);
        self.engine.arrays = Default::default();
        self.engine.watcher.iter_mut().for_each(|watcher| watcher.rewind(before.now));
        for (handle, judged) in before.unsubmitted.into_iter().rev() {
            self.objects.recordings.unsubmit(handle, judged);
        }
    }
}
