//! The memory that shaders log into.
//!
//! Any number of runs may share a pool, but it can be emptied only when none is using it. So a few
//! take turns, and each drains while it is not its turn.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use syncval_spirv::log::{self, Pages};

use super::Driver;
use super::headers::Header;
use super::memory::SharedBuffer;
use crate::lock;

const MOST_POOLS: usize = 4;
/// 72 MiB.
const PAGES: u32 = 1 << 18;
/// Zeroing all those takes longer than a small test does. So a pool starts with only these, for as
/// long as the app has little memory to touch, and few commands in a batch to touch it.
const FIRST_PAGES: u32 = PAGES / 16;
const LITTLE_MEMORY: u64 = 1 << 20;
const FEW_COMMANDS: usize = 32;
/// A pool's turn ends when this share of its pages has been used in it.
const SHARE_OF_A_TURN: u32 = 16;
/// Or when so many runs are still to fill it, if there can be another pool.
const RUNS_OF_A_TURN: usize = 8;

#[derive(Default)]
pub(super) struct Pools {
    /// In the order of their turns. It is the last one's.
    pools: Mutex<VecDeque<Arc<Pool>>>,
    /// How much the app has ever allocated.
    app_bytes: AtomicU64,
}

struct Pool {
    memory: SharedBuffer,
    state: Mutex<State>,
}

struct State {
    log: log::Pool,
    users: usize,
    taken_before_turn: u32,
    /// A user has left without taking its pages, so nothing says which are in use.
    is_littered: bool,
    has_overflowed: bool,
}

impl Pools {
    pub(super) fn note_allocation(&self, bytes: u64) {
        self.app_bytes.fetch_add(bytes.min(LITTLE_MEMORY + 1), Relaxed);
    }

    /// A pool for a batch of so many commands.
    pub(super) fn lease(&self, driver: &Driver, commands: usize) -> Result<Lease, String> {
        let mut pools = lock(&self.pools);
        let is_small = commands <= FEW_COMMANDS
            && self.app_bytes.load(Relaxed) <= LITTLE_MEMORY
            && !pools.iter().any(|pool| lock(&pool.state).has_overflowed);
        let pages = if is_small { FIRST_PAGES } else { PAGES };
        let idle = pools.iter().rposition(|pool| lock(&pool.state).users == 0);
        let can_grow = pools.len() < MOST_POOLS;
        let is_over = pools.back().is_none_or(|pool| pool.has_had_its_turn(pages, can_grow));
        if idle.is_some() || is_over {
            let next = match idle.and_then(|at| pools.remove(at)) {
                Some(idle) => idle,
                None if can_grow => (Pool::new(driver, pages))
                    .or_else(|failure| pools.pop_front().ok_or(failure))?,
                None => pools.pop_front().expect("there are as many pools as there can be"),
            };
            next.begin_turn();
            pools.push_back(next);
        }
        Ok(Lease::new(pools[pools.len() - 1].clone(), pages))
    }

    /// # Safety
    ///
    /// As for [`SharedBuffer::destroy`].
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        // SAFETY: the contract is the same.
        lock(&self.pools).drain(..).for_each(|pool| unsafe { pool.memory.destroy(driver) });
    }
}

impl Pool {
    fn new(driver: &Driver, pages: u32) -> Result<Arc<Self>, String> {
        let memory = SharedBuffer::new(driver, log::Pool::bytes_for(PAGES))?;
        let log = wipe(&memory, pages);
        let state = Mutex::new(State {
            log,
            users: 0,
            taken_before_turn: 0,
            is_littered: false,
            has_overflowed: false,
        });
        Ok(Arc::new(Self { memory, state }))
    }

    fn begin_turn(&self) {
        let state = &mut *lock(&self.state);
        state.taken_before_turn = if state.users == 0 { 0 } else { state.log.taken() };
    }

    /// Whether a run that wants so many pages is better off in another.
    fn has_had_its_turn(&self, pages: u32, can_grow: bool) -> bool {
        let State { log, users, taken_before_turn, .. } = &*lock(&self.state);
        log.pages() < pages
            || log.taken().saturating_sub(*taken_before_turn) >= log.pages() / SHARE_OF_A_TURN
            || can_grow && *users >= RUNS_OF_A_TURN
    }
}

/// Makes the first pages of memory that no run is using into an empty pool.
fn wipe(memory: &SharedBuffer, pages: u32) -> log::Pool {
    let bytes = log::Pool::bytes_for(pages);
    let words = &memory.words()[..bytes as usize / size_of::<u32>()];
    // SAFETY: atomics may be written through a shared reference, and nothing else is using these.
    unsafe { words.as_ptr().cast_mut().write_bytes(0, words.len()) };
    log::Pool::new(memory.address, bytes)
}

/// One run's use of a pool, which lasts until the device is done with the run.
pub(super) struct Lease {
    pool: Arc<Pool>,
    untaken: usize,
}

impl Lease {
    /// If the pool is idle, it is emptied and grows to `pages`.
    fn new(pool: Arc<Pool>, pages: u32) -> Self {
        {
            let State { log, users, is_littered, .. } = &mut *lock(&pool.state);
            if *users == 0 && (std::mem::take(is_littered) || log.pages() < pages) {
                *log = wipe(&pool.memory, log.pages().max(pages));
            } else if *users == 0 {
                log.clear(pool.memory.words());
            }
            *users += 1;
        }
        Self { pool, untaken: 0 }
    }

    /// Another lease of the same pool.
    pub(super) fn share(&self) -> Self {
        Self::new(self.pool.clone(), 0)
    }

    /// For one execution of one command.
    pub(super) fn header(&mut self) -> Header {
        self.untaken += 1;
        lock(&self.pool.state).log.header()
    }

    /// What was logged under a header, which is as the device left it.
    pub(super) fn take(&mut self, header: &Header) -> Pages {
        self.untaken -= 1;
        let mut state = lock(&self.pool.state);
        let pages = state.log.take(self.pool.memory.words(), header);
        state.has_overflowed |= pages.is_full();
        pages
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let mut state = lock(&self.pool.state);
        state.users -= 1;
        state.is_littered |= self.untaken > 0;
    }
}
