//! Which command buffers each pool of a device holds.
//!
//! Events are given back for the hook to send, since sending may wait and must hold no lock.

use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use syncval_core::input::Event;

use super::Recorder;
use crate::cache::claim;
use crate::dispatch::Device;
use crate::lock;

type Events = SmallVec<[Event; 8]>;

#[derive(Default)]
pub(crate) struct Pools(Mutex<State>);

#[derive(Default)]
struct State {
    pools: FxHashMap<vk::CommandPool, Pool>,
    /// Those of freed command buffers, whose lists keep their memory for the next.
    spare: Vec<&'static Recorder>,
}

#[derive(Default)]
struct Pool {
    family: u32,
    /// Mostly in the order of allocation, which is that of their memory too.
    recorders: Vec<&'static Recorder>,
    places: FxHashMap<vk::CommandBuffer, usize>,
}

impl Pool {
    fn add(&mut self, recorder: &'static Recorder) {
        self.remove(recorder.handle());
        self.places.insert(recorder.handle(), self.recorders.len());
        self.recorders.push(recorder);
    }

    fn remove(&mut self, buffer: vk::CommandBuffer) -> Option<&'static Recorder> {
        let place = self.places.remove(&buffer)?;
        let recorder = self.recorders.swap_remove(place);
        self.places.extend(self.recorders.get(place).map(|moved| (moved.handle(), place)));
        Some(recorder)
    }
}

impl Pools {
    pub(crate) fn create(&self, pool: vk::CommandPool, family: u32) {
        lock(&self.0).pools.entry(pool).or_default().family = family;
    }

    pub(crate) fn allocate(
        &self,
        device: &Arc<Device>,
        info: &vk::CommandBufferAllocateInfo<'_>,
        buffers: &[vk::CommandBuffer],
    ) {
        let State { pools, spare } = &mut *lock(&self.0);
        let pool = pools.entry(info.command_pool).or_default();
        let secondary = info.level == vk::CommandBufferLevel::SECONDARY;
        for &buffer in buffers {
            let recorder = spare.pop().unwrap_or_else(Recorder::unused);
            recorder.assign(buffer, device.clone(), pool.family, secondary);
            pool.add(recorder);
        }
    }

    /// # Safety
    ///
    /// No other thread is using the pool or its command buffers.
    pub(crate) unsafe fn reset(&self, pool: vk::CommandPool) -> Events {
        /// Far enough for a recorder to reach the cache in the meantime.
        const AHEAD: usize = 12;
        let state = lock(&self.0);
        let recorders = state.pools.get(&pool).map_or(&[][..], |pool| &pool.recorders);
        let mut events = Events::with_capacity(recorders.len());
        for (at, recorder) in recorders.iter().enumerate() {
            recorders.get(at + AHEAD).inspect(|&&later| claim(later));
            // SAFETY: the caller's promise.
            let [unfinished, reset] = unsafe { recorder.seize() }.reset(recorder.handle());
            unfinished.into_iter().chain(reset).for_each(|event| events.push(event));
        }
        events
    }

    /// Gives the recordings that were left open.
    ///
    /// # Safety
    ///
    /// As for [`reset`](Self::reset).
    pub(crate) unsafe fn free(
        &self,
        pool: vk::CommandPool,
        buffers: &[vk::CommandBuffer],
    ) -> Events {
        let State { pools, spare } = &mut *lock(&self.0);
        let recorders = buffers.iter().filter_map(|buffer| pools.get_mut(&pool)?.remove(*buffer));
        let recorders = recorders.inspect(|recorder| spare.push(recorder));
        // SAFETY: the caller's promise.
        recorders.filter_map(|recorder| unsafe { recorder.unassign() }).collect()
    }

    /// Gives the recordings that were left open, and the pool's command buffers.
    ///
    /// # Safety
    ///
    /// As for [`reset`](Self::reset).
    pub(crate) unsafe fn destroy(&self, pool: vk::CommandPool) -> (Events, Vec<vk::CommandBuffer>) {
        let held = |pool: &Pool| pool.recorders.iter().map(|it| it.handle()).collect();
        let buffers: Vec<_> = lock(&self.0).pools.get(&pool).map(held).unwrap_or_default();
        // SAFETY: the contract is the same.
        let unfinished = unsafe { self.free(pool, &buffers) };
        lock(&self.0).pools.remove(&pool);
        (unfinished, buffers)
    }

    /// Destroys every pool, and gives the recordings that were left open.
    ///
    /// # Safety
    ///
    /// No other thread is using the device.
    pub(crate) unsafe fn clear(&self) -> Events {
        let pools: Vec<_> = lock(&self.0).pools.keys().copied().collect();
        // SAFETY: the caller's promise.
        let unfinished =
            pools.into_iter().flat_map(|pool| unsafe { self.destroy(pool) }.0).collect();
        std::mem::take(&mut lock(&self.0).spare).into_iter().for_each(Recorder::discard);
        unfinished
    }

    /// Judges the recordings that the calling thread has open.
    pub(crate) fn judge_open_recordings(&self, device: &Device) {
        let recorders: Vec<_> =
            lock(&self.0).pools.values().flat_map(|pool| pool.recorders.iter().copied()).collect();
        for recorder in recorders {
            let found = recorder.peek(device, |buffer, list| device.session.judge(buffer, list));
            device.session.outlet.announce(found.unwrap_or_default());
        }
    }
}
