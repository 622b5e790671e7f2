//! Gives each run of a compute, task or mesh shader a log for its events, within one bounded arena.

mod arena;
mod sampler;

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use ash::vk;
use smallvec::SmallVec;
use syncval_spirv::races::{ADDRESS_IN_HEADER, Quota, Recording};

use self::arena::{Arena, Stretch};
pub(crate) use self::sampler::Sampler;
use super::Driver;
use super::headers::Headers;
use super::run::Reading;

/// A smaller log would show too little of any workgroup.
const USEFUL_RECORDS: u32 = 1 << 13;

#[derive(Default)]
pub(super) struct EventLogs {
    arena: OnceLock<Result<Arc<Arena>, String>>,
    /// Where in a batch the next logs start, when not all of its commands can have one.
    turn: AtomicUsize,
}

/// One shader's log in one run.
pub(super) struct EventLog {
    sampler: Arc<Sampler>,
    quota: Quota,
    stretch: Stretch,
}

impl EventLog {
    /// Copies it out, once the device is done with it.
    pub(super) fn take(self) -> Arc<Recording> {
        let recording =
            Recording::take(self.sampler.program.clone(), self.quota, self.stretch.words());
        self.sampler.learn(&recording);
        Arc::new(recording)
    }
}

impl EventLogs {
    /// Points the headers of one batch at new logs. Gives the reasons why some have none.
    pub(super) fn assign(
        &self,
        driver: &Driver,
        headers: &Headers,
        readings: &mut [Reading],
    ) -> Vec<Arc<str>> {
        let failure = self.try_assign(driver, headers, readings).err().map(Arc::from);
        readings.iter().filter_map(|it| it.program.no_events.clone()).chain(failure).collect()
    }

    fn try_assign(
        &self,
        driver: &Driver,
        headers: &Headers,
        readings: &mut [Reading],
    ) -> Result<(), String> {
        let logging = readings.iter_mut().filter(|it| !it.program.samplers.is_empty());
        let (mut readings, repeated): (Vec<_>, Vec<_>) =
            logging.partition(|it| it.paths.len() == 1);
        if !readings.is_empty() {
            let arena = self.arena.get_or_init(|| Arena::new(driver)).as_ref()?;
            let samplers = readings.iter().flat_map(|it| &it.program.samplers);
            let wishes: Vec<u32> = samplers.map(|sampler| sampler.wish()).collect();
            // Half, so that the batches that follow this one before it finishes get some too.
            let room = arena.room() * size_of::<u32>() / Quota::RECORD_BYTES as usize / 2;
            let mut grants = share_out(&wishes, room as u32, &self.turn).into_iter();
            for reading in &mut readings {
                reading.point_at(arena, headers, &mut grants).ok_or("the log was full")?;
            }
        }
        match repeated.is_empty() {
            true => Ok(()),
            false => Err("their secondary command buffer runs more than once in a batch".into()),
        }
    }

    /// # Safety
    ///
    /// Neither the device nor the host uses any log again.
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        if let Some(Ok(arena)) = self.arena.get() {
            // SAFETY: the contract is the same.
            unsafe { arena.destroy(driver) };
        }
    }
}

impl Reading {
    fn point_at(
        &mut self,
        arena: &Arc<Arena>,
        headers: &Headers,
        grants: impl Iterator<Item = u32>,
    ) -> Option<()> {
        let rent = |(sampler, records): (&Arc<Sampler>, u32)| {
            let (quota, seed) = sampler.plan(records);
            Some((
                EventLog { sampler: sampler.clone(), quota, stretch: arena.rent(quota.words())? },
                seed,
            ))
        };
        let logs = self.program.samplers.iter().zip(grants).map(rent);
        let mut logs = logs.collect::<Option<SmallVec<[_; 2]>>>()?;
        logs.sort_by_key(|(log, _)| log.sampler.program.stage() == vk::ShaderStageFlags::MESH_EXT);
        let [first, last] = [logs.first()?, logs.last()?].map(|(log, _)| log.stretch.address());
        for (log, seed) in logs {
            let words = log.stretch.words().iter().zip(log.quota.preamble(seed, last));
            words.for_each(|(word, value)| word.store(value, Relaxed));
            self.event_logs.push(log);
        }
        let mut header = headers.read(self.slot);
        header[ADDRESS_IN_HEADER as usize..][..2]
            .copy_from_slice(&[first as u32, (first >> 32) as u32]);
        headers.write(self.slot, header);
        Some(())
    }
}

/// Grants the small wishes, and shares what is left among the rest. If there are too many for that,
/// they take turns. A log with no records still counts its workgroups.
fn share_out(wishes: &[u32], mut room: u32, turn: &AtomicUsize) -> Vec<u32> {
    let served = wishes.len().min((room / USEFUL_RECORDS) as usize);
    let first = if served < wishes.len() { turn.fetch_add(served, Relaxed) } else { 0 };
    let mut order: Vec<_> = (0..served).map(|nth| first.wrapping_add(nth) % wishes.len()).collect();
    order.sort_by_key(|&index| wishes[index]);
    let mut grants = vec![0; wishes.len()];
    for (left, index) in (1..=served as u32).rev().zip(order) {
        grants[index] = wishes[index].min(room / left);
        room -= grants[index];
    }
    grants
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIT: u32 = USEFUL_RECORDS;

    #[test]
    fn small_wishes_are_met_and_large_ones_share_the_rest() {
        let grants = share_out(&[100 * UNIT, 2 * UNIT, 50 * UNIT], 10 * UNIT, &AtomicUsize::new(0));
        assert_eq!(grants, [4 * UNIT, 2 * UNIT, 4 * UNIT]);
    }

    #[test]
    fn a_crowd_takes_turns() {
        let turn = AtomicUsize::new(0);
        let grants = [(); 2].map(|()| share_out(&[9 * UNIT; 3], 2 * UNIT, &turn));
        assert_eq!(grants, [[UNIT, UNIT, 0], [UNIT, 0, UNIT]]);
    }
}
