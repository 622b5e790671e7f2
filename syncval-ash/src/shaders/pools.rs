//! The memory that shaders log into.
//!
//! Any number of runs may share a pool, but it can be emptied only when none is using it. So a few
//! take turns.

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
/// Another pool is better than one whose load is this, in thousandths.
const CROWDED: usize = 64;
/// The load that a run is taken to be until it has finished.
const LOAD_OF_A_RUN: usize = CROWDED / 8;

#[derive(Default)]
pub(super) struct Pools {
    pools: Mutex<Vec<Arc<Pool>>>,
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
    /// A user has left without taking its pages, so nothing says which are in use.
    is_littered: bool,
    has_overflowed: bool,
}

impl Pools {
    pub(super) fn note_allocation(&self, bytes: u64) {
        self.app_bytes.fetch_add(bytes.min(LITTLE_MEMORY + 1), Relaxed);
    }

    /// The emptiest pool, or a new one if that is crowded, for a batch of so many commands.
    pub(super) fn lease(&self, driver: &Driver, commands: usize) -> Result<Lease, String> {
        let mut pools = lock(&self.pools);
        let is_small = commands <= FEW_COMMANDS
            && self.app_bytes.load(Relaxed) <= LITTLE_MEMORY
            && !pools.iter().any(|pool| lock(&pool.state).has_overflowed);
        let pages = if is_small { FIRST_PAGES } else { PAGES };
        let best = pools.iter().min_by_key(|pool| pool.load(pages)).cloned();
        let is_enough = |pool: &Arc<Pool>| pools.len() == MOST_POOLS || pool.load(pages) < CROWDED;
        let pool = match best.clone().filter(is_enough) {
            Some(pool) => pool,
            None => (Pool::new(driver, pages).inspect(|pool| pools.push(pool.clone())))
                .or_else(|failure| best.ok_or(failure))?,
        };
        Ok(Lease::new(pool, pages))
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
        let state = Mutex::new(State { log, users: 0, is_littered: false, has_overflowed: false });
        Ok(Arc::new(Self { memory, state }))
    }

    /// Roughly how full a new user would find it who wants so many pages, in thousandths.
    fn load(&self, pages: u32) -> usize {
        match &*lock(&self.state) {
            State { users: 0, .. } => 0,
            State { log, .. } if log.pages() < pages => 1000,
            State { log, users, .. } => {
                log.taken() as usize * 1000 / log.pages() as usize + users * LOAD_OF_A_RUN
            }
        }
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
