//! Which command buffers each pool of a device holds.
//!
//! Events are given back for the hook to send, since sending may wait and must hold no lock.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock, Mutex};

use ash::vk;
use dashmap::DashMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use smallvec::SmallVec;
use syncval_core::input::Event;

use super::Recorder;
use crate::dispatch::Device;
use crate::lock;

type Events = SmallVec<[Event; 8]>;
type Buffers = SmallVec<[vk::CommandBuffer; 8]>;

/// By the address of their device.
static POOLS: LazyLock<DashMap<usize, Arc<Pools>, FxBuildHasher>> = LazyLock::new(DashMap::default);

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
    recorders: BTreeMap<vk::CommandBuffer, &'static Recorder>,
}

impl Pools {
    pub(crate) fn of(device: &Device) -> Arc<Self> {
        POOLS.entry(address(device)).or_default().clone()
    }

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
            pool.recorders.insert(buffer, recorder);
        }
    }

    pub(crate) fn buffers(&self, pool: vk::CommandPool) -> Buffers {
        let held = |pool: &Pool| pool.recorders.keys().copied().collect();
        lock(&self.0).pools.get(&pool).map(held).unwrap_or_default()
    }

    /// # Safety
    ///
    /// No other thread is using the pool or its command buffers.
    pub(crate) unsafe fn reset(&self, pool: vk::CommandPool) -> Events {
        let state = lock(&self.0);
        let recorders = state.pools.get(&pool).into_iter().flat_map(|pool| &pool.recorders);
        // SAFETY: the caller's promise.
        let events = recorders.flat_map(|(&buffer, it)| unsafe { it.seize() }.reset(buffer));
        events.flatten().collect()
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
        let recorders =
            buffers.iter().filter_map(|buffer| pools.get_mut(&pool)?.recorders.remove(buffer));
        let recorders = recorders.inspect(|recorder| spare.push(recorder));
        // SAFETY: the caller's promise.
        recorders.filter_map(|recorder| unsafe { recorder.unassign() }).collect()
    }

    /// Gives the recordings that were left open, and the pool's command buffers.
    ///
    /// # Safety
    ///
    /// As for [`reset`](Self::reset).
    pub(crate) unsafe fn destroy(&self, pool: vk::CommandPool) -> (Events, Buffers) {
        let buffers = self.buffers(pool);
        // SAFETY: the contract is the same.
        let unfinished = unsafe { self.free(pool, &buffers) };
        lock(&self.0).pools.remove(&pool);
        (unfinished, buffers)
    }

    /// Destroys every pool of a device, and gives the recordings that were left open.
    ///
    /// # Safety
    ///
    /// No other thread is using the device.
    pub(crate) unsafe fn retire(device: &Device) -> Events {
        let Some((_, all)) = POOLS.remove(&address(device)) else {
            return Events::new();
        };
        let pools: Vec<_> = lock(&all.0).pools.keys().copied().collect();
        // SAFETY: the caller's promise.
        let unfinished =
            pools.into_iter().flat_map(|pool| unsafe { all.destroy(pool) }.0).collect();
        std::mem::take(&mut lock(&all.0).spare).into_iter().for_each(Recorder::discard);
        unfinished
    }

    /// Judges the recordings that the calling thread has open.
    pub(crate) fn judge_open_recordings(device: &Device) {
        let Some(all) = POOLS.get(&address(device)).map(|it| it.clone()) else {
            return;
        };
        let recorders: Vec<_> =
            lock(&all.0).pools.values().flat_map(|pool| pool.recorders.values().copied()).collect();
        for recorder in recorders {
            let found = recorder.peek(device, |buffer, list| device.session.judge(buffer, list));
            device.session.outlet.announce(found.unwrap_or_default());
        }
    }
}

fn address(device: &Device) -> usize {
    std::ptr::from_ref(device).addr()
}
