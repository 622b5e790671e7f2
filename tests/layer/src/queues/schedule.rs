//! Decides when each batch completes.

use std::collections::VecDeque;
use std::sync::{Condvar, Mutex};
use std::time::Duration;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};

/// A semaphore with the value to wait for or to signal, which a binary one ignores.
pub type Point = (vk::Semaphore, u64);

#[derive(Default)]
pub struct Batch {
    pub waits: Vec<Point>,
    pub signals: Vec<Point>,
    /// May be null.
    pub fence: vk::Fence,
}

/// A device's [`State`], shared between threads.
pub struct Scheduler {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Default)]
pub struct State {
    /// For each queue, the batches that are held up by a wait.
    pub held: Vec<VecDeque<Batch>>,
    pub timelines: FxHashMap<vk::Semaphore, u64>,
    pub signalled_binaries: FxHashSet<vk::Semaphore>,
    pub signalled_fences: FxHashSet<vk::Fence>,
    pub next_failure: Option<vk::Result>,
    lost: bool,
    sleepers: usize,
}

impl Scheduler {
    pub fn new(queues: usize) -> Self {
        let held = (0..queues).map(|_| VecDeque::new()).collect();
        Self { state: Mutex::new(State { held, ..State::default() }), changed: Condvar::new() }
    }

    /// Makes a change, then completes every batch that can complete.
    pub fn update<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let mut state = self.state.lock().unwrap();
        let outcome = change(&mut state);
        while (0..state.held.len()).any(|queue| state.complete_first(queue)) {}
        // Waking nobody would still cost a system call, in every benchmark's bare figure.
        if state.sleepers > 0 {
            self.changed.notify_all();
        }
        outcome
    }

    /// Queues the batches, and signals `fence` after them.
    pub fn submit(
        &self,
        queue: usize,
        batches: impl Iterator<Item = Batch>,
        fence: vk::Fence,
    ) -> vk::Result {
        self.update(|state| {
            if state.lost {
                return vk::Result::ERROR_DEVICE_LOST;
            }
            if let Some(error) = state.next_failure.take() {
                state.lost = error == vk::Result::ERROR_DEVICE_LOST;
                return error;
            }
            state.held[queue].extend(batches.chain([Batch { fence, ..Batch::default() }]));
            vk::Result::SUCCESS
        })
    }

    /// Blocks until `done`, for at most `nanoseconds`.
    pub fn wait(&self, nanoseconds: u64, done: impl Fn(&State) -> bool) -> vk::Result {
        let mut state = self.state.lock().unwrap();
        state.sleepers += 1;
        let timeout = Duration::from_nanos(nanoseconds);
        let pending = |state: &mut State| !state.lost && !done(state);
        let (mut state, outcome) =
            self.changed.wait_timeout_while(state, timeout, pending).unwrap();
        state.sleepers -= 1;
        match (state.lost, outcome.timed_out()) {
            (true, _) => vk::Result::ERROR_DEVICE_LOST,
            (false, true) => vk::Result::TIMEOUT,
            (false, false) => vk::Result::SUCCESS,
        }
    }
}

impl State {
    pub fn has_reached(&self, (semaphore, value): Point) -> bool {
        match self.timelines.get(&semaphore) {
            Some(&current) => current >= value,
            None => self.signalled_binaries.contains(&semaphore),
        }
    }

    pub fn signal(&mut self, (semaphore, value): Point) {
        match self.timelines.get_mut(&semaphore) {
            Some(current) => *current = value.max(*current),
            None => _ = self.signalled_binaries.insert(semaphore),
        }
    }

    fn complete_first(&mut self, queue: usize) -> bool {
        let is_ready = |batch: &Batch| batch.waits.iter().all(|&wait| self.has_reached(wait));
        if !self.held[queue].front().is_some_and(is_ready) {
            return false;
        }
        let batch = self.held[queue].pop_front().unwrap_or_default();
        for (semaphore, _) in &batch.waits {
            self.signalled_binaries.remove(semaphore);
        }
        batch.signals.into_iter().for_each(|signal| self.signal(signal));
        self.signalled_fences.insert(batch.fence);
        true
    }
}
