//! The memory that shaders log into.
//!
//! Any number of runs may share a pool, but it can be emptied only when none is using it. So a few
//! take turns.

use std::sync::{Arc, Mutex};

use syncval_spirv::log::{self, Pages};

use super::Driver;
use super::headers::Header;
use super::memory::SharedBuffer;
use crate::lock;

const MOST_POOLS: usize = 4;
/// 72 MiB.
const PAGES: u32 = 1 << 18;
/// Another pool is better than one with so many pages in use.
const CROWDED: usize = PAGES as usize / 16;
/// What a run is taken to use until it has finished.
const PAGES_OF_A_RUN: usize = CROWDED / 8;

#[derive(Default)]
pub(super) struct Pools(Mutex<Vec<Arc<Pool>>>);

struct Pool {
    memory: SharedBuffer,
    state: Mutex<State>,
}

struct State {
    log: log::Pool,
    users: usize,
    /// A user has left without taking its pages, so nothing says which are in use.
    is_littered: bool,
}

impl Pool {
    /// Roughly how many pages a new user would find in use.
    fn load(&self) -> usize {
        let State { log, users, .. } = &*lock(&self.state);
        if *users == 0 { 0 } else { log.taken() as usize + users * PAGES_OF_A_RUN }
    }
}

impl Pools {
    /// The emptiest pool, or a new one if that is crowded.
    pub(super) fn lease(&self, driver: &Driver) -> Result<Lease, String> {
        let mut pools = lock(&self.0);
        let best = pools.iter().min_by_key(|pool| pool.load()).cloned();
        let is_enough = |pool: &&Arc<Pool>| pools.len() == MOST_POOLS || pool.load() < CROWDED;
        if let Some(best) = best.as_ref().filter(is_enough) {
            return Ok(Lease::new(best));
        }
        match SharedBuffer::new(driver, log::Pool::bytes_for(PAGES)) {
            Ok(memory) => {
                let state = State { log: wipe(&memory), users: 0, is_littered: false };
                let pool = Arc::new(Pool { memory, state: Mutex::new(state) });
                pools.push(pool.clone());
                Ok(Lease::new(&pool))
            }
            Err(error) => (best.as_ref().map(Lease::new))
                .ok_or_else(|| format!("no memory for the log could be had ({error:?})")),
        }
    }

    /// # Safety
    ///
    /// As for [`SharedBuffer::destroy`].
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        // SAFETY: the contract is the same.
        lock(&self.0).drain(..).for_each(|pool| unsafe { pool.memory.destroy(driver) });
    }
}

/// Empties a pool that no run is using.
fn wipe(memory: &SharedBuffer) -> log::Pool {
    let words = memory.words();
    // SAFETY: atomics may be written through a shared reference, and nothing else is using these.
    unsafe { words.as_ptr().cast_mut().write_bytes(0, words.len()) };
    log::Pool::new(memory.address, log::Pool::bytes_for(PAGES))
}

/// One run's use of a pool, which lasts until the device is done with the run.
pub(super) struct Lease {
    pool: Arc<Pool>,
    untaken: usize,
}

impl Lease {
    fn new(pool: &Arc<Pool>) -> Self {
        let State { log, users, is_littered } = &mut *lock(&pool.state);
        if *users == 0 && std::mem::take(is_littered) {
            *log = wipe(&pool.memory);
        } else if *users == 0 {
            log.clear(pool.memory.words());
        }
        *users += 1;
        Self { pool: pool.clone(), untaken: 0 }
    }

    /// Another lease of the same pool.
    pub(super) fn share(&self) -> Self {
        Self::new(&self.pool)
    }

    /// For one execution of one command.
    pub(super) fn header(&mut self) -> Header {
        self.untaken += 1;
        lock(&self.pool.state).log.header()
    }

    /// What was logged under a header, which is as the device left it.
    pub(super) fn take(&mut self, header: &Header) -> Pages {
        self.untaken -= 1;
        lock(&self.pool.state).log.take(self.pool.memory.words(), header)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        let mut state = lock(&self.pool.state);
        state.users -= 1;
        state.is_littered |= self.untaken > 0;
    }
}
