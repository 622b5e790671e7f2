//! Making a submit's batches log.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use ash::vk;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use syncval_core::input::FootprintToken;

use super::headers::{Header, Slot, Slots, Swap};
use super::queues::Queue;
use super::run::{Holdings, Reading, State};
use super::{Fallback, Instrumentation, Run, Script};
use crate::lock;

/// One batch of the app's.
pub(crate) struct Batch {
    /// Each command buffer's.
    pub(crate) scripts: Vec<Option<Arc<Script>>>,
    /// False if its chain counts its command buffers, so that none can be added.
    pub(crate) can_grow: bool,
}

/// What changes in one submit.
#[derive(Default)]
pub(crate) struct Plan {
    pub(crate) runs: Vec<Arc<Run>>,
    /// One for each run.
    pub(crate) revisions: Vec<Revision>,
    /// What is to be named as unchecked for the first time.
    pub(crate) notices: Vec<String>,
}

/// What changes in one batch.
pub(crate) struct Revision {
    pub(crate) batch: usize,
    /// Command buffers to add, in order, each with how many of the app's come before it.
    pub(crate) insertions: Vec<(usize, vk::CommandBuffer)>,
    /// A batch of our own follows, which runs this and then signals `timeline` with `value`.
    pub(crate) to_host: vk::CommandBuffer,
    pub(crate) timeline: vk::Semaphore,
    pub(crate) value: u64,
}

impl Plan {
    /// Takes the driver's answer to the submit.
    pub(crate) fn settle(&self, result: vk::Result) {
        for run in &self.runs {
            match result {
                vk::Result::SUCCESS => run.queue.note_submitted(run.value),
                vk::Result::ERROR_DEVICE_LOST => run.abandon(Err(Fallback::new(Run::LOST))),
                _ => run.abandon(Ok(())),
            }
        }
    }
}

impl Instrumentation {
    /// Points the headers of the batches at a pool.
    ///
    /// # Safety
    ///
    /// The calling thread is submitting the batches to `queue`.
    pub(crate) unsafe fn plan(
        &self,
        queue: vk::Queue,
        batches: impl IntoIterator<Item = Batch>,
    ) -> Plan {
        let mut plan = Plan::default();
        for (index, batch) in batches.into_iter().enumerate() {
            let scripts = || batch.scripts.iter().flatten();
            scripts().flat_map(|it| &it.fallbacks).for_each(|it| self.name(it, &mut plan));
            self.host_events.expect(scripts().flat_map(|it| &it.event_uses));
            let Some(first) = scripts().find(|it| !it.commands.is_empty()) else { continue };
            let planned = (self.queues.get(&self.driver, queue, first.family).map_err(failure))
                // SAFETY: the caller's promise.
                .and_then(|queue| unsafe { self.plan_batch(queue, index, &batch, &mut plan) });
            match planned {
                Ok((run, revision)) => {
                    plan.runs.push(run);
                    plan.revisions.push(revision);
                }
                Err(reason) => {
                    self.name(&Fallback::new(reason), &mut plan);
                    scripts().for_each(|script| self.mute(script));
                }
            }
        }
        plan
    }

    unsafe fn plan_batch(
        &self,
        queue: Arc<Queue>,
        index: usize,
        batch: &Batch,
        plan: &mut Plan,
    ) -> Result<(Arc<Run>, Revision), String> {
        queue.collect_finished();
        let scripts = batch.scripts.iter().flatten().filter(|it| !it.commands.is_empty());
        let scripts = Vec::from_iter(scripts.flat_map(|it| it.secondaries.iter().chain([it])));
        // Sharing the other run's pool keeps a header sound, whichever run has written it last.
        let rivals = scripts.iter().flat_map(|script| rivals(script, &queue));
        let shared = rivals.filter_map(|rival| rival.entangle()).last();
        let commands = batch.scripts.iter().flatten().map(|script| script.commands.len()).sum();
        let is_entangled = shared.is_some();
        let mut holdings = Box::new(Holdings {
            readings: Vec::new(),
            lease: shared.map_or_else(|| self.pools.lease(&self.driver, commands), Ok)?,
            slots: Slots::new(&self.headers),
            own_buffers: Vec::new(),
            _scripts: scripts.iter().copied().cloned().collect(),
        });

        let (mut insertions, mut readings) = (Vec::new(), FxHashMap::default());
        for (first, group) in groups(&batch.scripts) {
            let members = || group.iter().flatten().filter(|it| !it.commands.is_empty());
            let mut swap = Swap::default();
            if members().any(|script| script.shares_headers || is_entangled) {
                if !batch.can_grow {
                    return Err("they may be pending twice, in a batch for a device group".into());
                }
                swap = Swap::new(members().flat_map(|it| it.slots()), &mut holdings.slots)?;
                // SAFETY: as for `plan`. No render pass is suspended between groups.
                let [before, after] = unsafe {
                    [
                        queue.record(|it| swap.record_in(&self.headers, it)).map_err(failure)?,
                        queue.record(|it| swap.record_out(&self.headers, it)).map_err(failure)?,
                    ]
                };
                holdings.own_buffers.extend([before, after]);
                insertions.extend([(first, before), (first + group.len(), after)]);
            }
            for (nth, script) in (first as u32..).zip(group) {
                script.iter().for_each(|script| holdings.add(nth, script, &swap, &mut readings));
            }
        }

        if let Some(logs) = self.event_logs.as_ref().filter(|_| !is_entangled) {
            let reasons = logs.assign(&self.driver, &self.headers, &mut holdings.readings);
            let news = reasons.into_iter().filter(|it| lock(&self.named).insert(it.clone()));
            plan.notices
                .extend(news.map(|reason| format!("races inside some dispatches: {reason}")));
        }

        let run = Arc::new(Run {
            token: FootprintToken(self.runs_planned.fetch_add(1, Relaxed)),
            batch: index as u32,
            value: queue.next_value(),
            is_entangled: AtomicBool::new(is_entangled),
            state: Mutex::new(State::Pending(holdings)),
            queue,
        });
        scripts.iter().for_each(|script| lock(&script.runs).push(Arc::downgrade(&run)));
        run.queue.keep(run.clone());
        let Queue { to_host, timeline, .. } = *run.queue;
        let revision = Revision { batch: index, insertions, to_host, timeline, value: run.value };
        Ok((run, revision))
    }

    /// Has the commands of a script log nothing, unless their headers are in use.
    fn mute(&self, script: &Script) {
        let mut all = script.secondaries.iter().map(|it| &**it).chain([script]);
        if all.all(|script| pending_runs(script).is_empty()) {
            script.slots().for_each(|slot| self.headers.write(slot, Header::default()));
        }
    }

    fn name(&self, fallback: &Fallback, plan: &mut Plan) {
        if lock(&self.named).insert(fallback.reason.clone()) {
            plan.notices.push(fallback.notice());
        }
    }
}

impl Holdings {
    /// Adds the commands of the batch's `nth` command buffer. `known` says which reading each header
    /// so far has.
    fn add(&mut self, nth: u32, script: &Script, swap: &Swap, known: &mut FxHashMap<Slot, usize>) {
        for command in &script.commands {
            let slot = swap.home_of(command.slot);
            let reading = *known.entry(slot).or_insert_with(|| {
                self.slots.headers().write(slot, self.lease.header());
                let program = command.program.clone();
                let (event_logs, recordings) = Default::default();
                self.readings.push(Reading {
                    slot,
                    program,
                    paths: SmallVec::new(),
                    event_logs,
                    recordings,
                });
                self.readings.len() - 1
            });
            let path = [nth].into_iter().chain(command.path.iter().copied());
            self.readings[reading].paths.push(path.collect());
        }
    }
}

/// Splits a batch wherever no render pass is suspended. Each group comes with its first's place.
fn groups(
    scripts: &[Option<Arc<Script>>],
) -> impl Iterator<Item = (usize, &[Option<Arc<Script>>])> {
    let mut is_suspended = false;
    let ends_group = move |script: &Option<Arc<Script>>| {
        is_suspended = script.as_ref().and_then(|it| it.suspends).unwrap_or(is_suspended);
        !is_suspended
    };
    scripts
        .split_inclusive(ends_group)
        .scan(0, |next, group| Some((std::mem::replace(next, *next + group.len()), group)))
}

/// The runs that may use the script's headers at the same time as one on `queue`.
fn rivals(script: &Script, queue: &Arc<Queue>) -> Vec<Arc<Run>> {
    let mut runs = pending_runs(script);
    let takes_turns = |run: &Run| script.is_simultaneous && Arc::ptr_eq(&run.queue, queue);
    runs.retain(|run| !takes_turns(run) && !run.poll());
    runs
}

fn pending_runs(script: &Script) -> Vec<Arc<Run>> {
    let mut known = lock(&script.runs);
    known.retain(|run| run.upgrade().is_some_and(|run| run.is_pending()));
    known.iter().filter_map(|run| run.upgrade()).collect()
}

fn failure(error: vk::Result) -> String {
    format!("the driver would not make what logging needs ({error:?})")
}
