//! Queues, the host, and all that passes between them.
//!
//! Work is run in the order in which it becomes able to run. A batch that waits for a signal still
//! to be submitted is held, with everything behind it on its queue, until that signal comes.

mod archive;
mod changes;
mod destroy;
mod footprints;
mod held;
mod host_access;
mod host_wait;
mod in_flight;
mod in_use;
mod listener;
mod player;
mod semaphore;
mod sparse;
mod submit;
mod swapchain;
mod sweep;

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

pub use listener::{Happening, Listener};
pub use player::{Player, Workshop};

use held::Held;
use in_flight::Unstarted;
use semaphore::{Fence, Semaphore, SpentSignals};
use swapchain::Swapchain;

use crate::base::{Lane, ResourceId, Tag, Undo, UndoMap};
use crate::exec::{BatchContext, Engine, Exec};
use crate::in_flight::{Batch, InFlight};
use crate::input::{FootprintToken, Site};
use crate::objects::Objects;
use crate::order::Clock;

/// A device's objects, and the work that it has been given.
#[derive(Debug)]
pub struct Device<L> {
    pub objects: Objects,
    pub engine: Engine,
    pub workshop: Workshop,
    pub listener: L,
    pub in_flight: InFlight,
    /// The batches of the next submit that will get footprints, by their indices.
    pub next_tokens: Vec<(u32, FootprintToken)>,
    spent_signals: SpentSignals,
    lanes: Lanes,
    semaphores: UndoMap<vk::Semaphore, Semaphore>,
    fences: UndoMap<vk::Fence, Fence>,
    swapchains: UndoMap<vk::SwapchainKHR, Swapchain>,
    before: Option<Checkpoint>,
    /// What is about to be destroyed, and has been judged for that already.
    judged_destroy: Option<ResourceId>,
    /// The same for an object that is no resource.
    judged_end: Option<(vk::ObjectType, u64)>,
    /// How many more places than the fewest may pile up before they are swept.
    room_for_places: usize,
}

/// Small enough to be copied whole when a call may have to be taken back.
#[derive(Clone, Debug, Default)]
struct Lanes {
    queues: Vec<Queue>,
    by_handle: FxHashMap<vk::Queue, usize>,
    /// Its clock holds all that the host has waited for, and every later batch joins it.
    host: BatchContext,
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
    state: BatchContext,
    /// Sparse binds are unordered with the queue's command buffers.
    sparse_lane: Lane,
    /// The first halves of its signals, which later signals follow.
    signaled: Clock,
    /// All that its sparse binds have waited for.
    sparse_waits: Clock,
    held: VecDeque<Held>,
    /// The batches of the submits that are `held`.
    unstarted: VecDeque<Unstarted>,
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
    fn unstarted(&self) -> impl Iterator<Item = &Arc<Batch>> {
        self.queues.iter().flat_map(|queue| &queue.unstarted).map(|it| &it.batch)
    }

    fn add(&mut self) -> Lane {
        self.spare.pop().unwrap_or_else(|| {
            self.count = self.count.saturating_add(1);
            Lane(self.count)
        })
    }
}

impl<L: Listener> Device<L> {
    pub fn new(objects: Objects, engine: Engine, workshop: Workshop, listener: L) -> Self {
        Self {
            objects,
            engine,
            workshop,
            listener,
            in_flight: InFlight::default(),
            next_tokens: Vec::new(),
            spent_signals: SpentSignals::default(),
            lanes: Lanes::default(),
            semaphores: UndoMap::default(),
            fences: UndoMap::default(),
            swapchains: UndoMap::default(),
            before: None,
            judged_destroy: None,
            judged_end: None,
            room_for_places: 0,
        }
    }

    pub fn add_queue(&mut self, queue: vk::Queue, family: u32) {
        if !self.lanes.by_handle.contains_key(&queue) {
            let state =
                BatchContext { queue, family: Some(family), ..BatchContext::new(self.lanes.add()) };
            self.engine.ownership.add_lane(state.lane, family);
            self.lanes.by_handle.insert(queue, self.lanes.queues.len());
            let sparse_lane = self.lanes.add();
            self.lanes.queues.push(Queue { state, sparse_lane, ..Queue::default() });
        }
    }

    pub fn batch_of(&mut self, queue: vk::Queue) -> Option<&mut BatchContext> {
        Some(&mut self.lanes.queues[*self.lanes.by_handle.get(&queue)?].state)
    }

    /// The host at work on a call.
    pub fn on_host(&mut self, site: &Site) -> Exec<'_> {
        let Self { objects, engine, workshop, listener, lanes, .. } = self;
        Player::new(objects, engine, &mut lanes.host, workshop, listener).call(site)
    }

    /// For a lane that is not in its place.
    fn player<'a>(&'a mut self, batch: &'a mut BatchContext) -> Player<'a> {
        Player::new(&self.objects, &mut self.engine, batch, &mut self.workshop, &mut self.listener)
    }

    fn tell(&mut self, queue: vk::Queue, site: &Site, what: Happening) {
        self.listener.call(&self.objects, &self.engine, (queue, site), what);
    }

    /// Tells shadow memory what has become of the objects.
    pub fn follow_rebindings(&mut self) {
        for rebinding in std::mem::take(&mut self.objects.rebindings) {
            self.engine.follow(rebinding, &self.objects);
        }
    }

    /// `initial_value` is `None` for a binary semaphore.
    pub fn create_semaphore(
        &mut self,
        handle: vk::Semaphore,
        initial_value: Option<u64>,
        exportable: bool,
    ) {
        let mut semaphore = Semaphore::default();
        (semaphore.timeline, semaphore.reached) =
            (initial_value.is_some(), initial_value.unwrap_or(0));
        semaphore.sharing.exportable = exportable;
        self.semaphores.insert(handle, semaphore);
    }

    pub fn import_semaphore(&mut self, handle: vk::Semaphore, temporary: bool) {
        self.in_flight.forget(handle);
        self.semaphores.entry(handle).import(temporary);
    }

    pub fn import_fence(&mut self, handle: vk::Fence, temporary: bool) {
        self.in_flight.forget(handle);
        self.reset_fence(handle);
        self.fences.entry(handle).sharing.import(temporary);
    }
}

impl<L> Undo for Device<L> {
    fn remember(&mut self) {
        self.before = Some(Checkpoint {
            lanes: self.lanes.clone(),
            now: self.engine.now,
            unsubmitted: Vec::new(),
        });
        self.engine.remember();
        self.in_flight.remember();
        self.semaphores.remember();
        self.fences.remember();
        self.swapchains.remember();
    }

    fn release(&mut self, restore: bool) {
        let Some(before) = self.before.take() else { return };
        self.engine.release(restore);
        self.in_flight.release(restore);
        self.semaphores.release(restore);
        self.fences.release(restore);
        self.swapchains.release(restore);
        if !restore {
            return;
        }
        self.lanes = before.lanes;
        self.lanes.unstarted().for_each(|batch| batch.hold_again());
        self.engine.journal.rewind(before.now);
        for (handle, judged) in before.unsubmitted.into_iter().rev() {
            self.objects.recordings.unsubmit(handle, judged);
        }
    }
}
