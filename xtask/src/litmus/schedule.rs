//! The logs that a litmus test can leave: one for each order in which its atomics can run.

use std::collections::BTreeMap;

use syncval_races::{Event, InvocationId, Log, Model, Ordering, Place, Site, SiteId};

use super::parse::{Instruction, Test};

const MOST_STEPS: usize = 1_000_000;
const NOTHING: SiteId = SiteId(0);

/// `None` if there are too many.
pub fn logs(test: &Test) -> Option<Vec<Log>> {
    let mut log = Log::new(Model::Vulkan { chains: true });
    log.sites.push(Site::default());
    log.invocations = test.threads.iter().map(|thread| thread.position).collect();
    let (mut regions, mut barriers) = (Vec::new(), BTreeMap::new());
    let mut threads = Vec::new();
    for (who, thread) in (0..).map(InvocationId).zip(&test.threads) {
        let mut steps = Vec::new();
        let mut sites = thread.instructions.iter().map(|instruction| instruction.site);
        let acquires = sites.any(|site| site.semantics.ordering.contains(Ordering::ACQUIRE));
        for instruction in &thread.instructions {
            let mut site = instruction.site;
            site.blind = !acquires || instruction.reads == Some(0);
            let mut id = SiteId(log.sites.len() as u16);
            log.sites.push(site);
            let mut place = Place::default();
            if site.control.is_some() {
                id = *barriers.entry(&instruction.operand).or_insert(id);
            } else if site.access.is_some() {
                let alias = test.aliases.iter().find(|[_, b]| *b == instruction.operand);
                let name = alias.map_or(&instruction.operand, |[a, _]| a);
                regions.push(name);
                let region = regions.iter().position(|&known| known == name).unwrap_or_default();
                place = Place::new(region as u32, 0, 4);
            }
            steps.push(Step { instruction, blind: site.blind, event: Event::new(who, id, place) });
        }
        threads.push(steps);
    }
    let mut search = Search { threads: &threads, logs: Vec::new(), steps_left: MOST_STEPS };
    search.explore(State { log, next: vec![0; threads.len()], memory: BTreeMap::new() })?;
    Some(search.logs)
}

struct Step<'a> {
    instruction: &'a Instruction,
    /// Whether what it reads orders nothing. Such a load may see a value at any time.
    blind: bool,
    event: Event,
}

impl Step<'_> {
    fn is_atomic(&self) -> bool {
        self.instruction.site.access.is_some_and(|access| access.atomic_scope().is_some())
    }
}

#[derive(Clone)]
struct State {
    log: Log,
    /// Each thread's next step.
    next: Vec<usize>,
    /// What was last written to each place. `None` if the test does not say.
    memory: BTreeMap<Place, Option<u32>>,
}

struct Search<'a> {
    threads: &'a [Vec<Step<'a>>],
    logs: Vec<Log>,
    steps_left: usize,
}

impl<'a> Search<'a> {
    fn explore(&mut self, state: State) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(1)?;
        let upcoming = self.threads.iter().zip(&state.next);
        let upcoming: Vec<_> = upcoming.filter_map(|(steps, &next)| steps.get(next)).collect();
        if upcoming.is_empty() {
            self.logs.push(state.log);
            return Some(());
        }
        let mut ready: Vec<_> =
            upcoming.into_iter().filter(|step| self.is_ready(&state, step)).collect();
        // Where no atomic is concerned, the order of the log means nothing.
        let all = || self.threads.iter().flatten();
        let matters = |place| all().any(|other| other.is_atomic() && other.event.place == place);
        if let Some(&step) = ready.iter().find(|step| !matters(step.event.place)) {
            ready = vec![step];
        }
        ready.into_iter().try_for_each(|step| self.explore(self.after(state.clone(), step)))
    }

    /// The steps that run together with this one, itself included.
    fn partners(&self, step: &Step<'_>) -> impl Iterator<Item = (usize, &'a Step<'a>)> + use<'a> {
        let site = step.event.site;
        let steps = self.threads.iter().flat_map(|steps| steps.iter().enumerate());
        steps.filter(move |(_, other)| other.event.site == site)
    }

    fn is_ready(&self, state: &State, step: &Step<'_>) -> bool {
        let holds = state.memory.get(&step.event.place).copied().unwrap_or(Some(0));
        let only_loads = step.instruction.site.access.is_some_and(|access| !access.writes());
        let sees_its_value = match step.instruction.reads {
            Some(_) if only_loads && step.blind => true,
            Some(value) if step.is_atomic() => holds.is_none_or(|held| held == value),
            Some(_) | None => true,
        };
        let has_arrived = |(at, other): (usize, &Step<'_>)| {
            state.next[usize::from(other.event.invocation.0)] == at
        };
        sees_its_value && self.partners(step).all(has_arrived)
    }

    fn after(&self, mut state: State, step: &Step<'_>) -> State {
        for (_, partner) in self.partners(step) {
            state.log.events.push(partner.event);
            state.next[usize::from(partner.event.invocation.0)] += 1;
        }
        state.log.events.push(Event::new(step.event.invocation, NOTHING, Place::default()));
        if step.instruction.site.access.is_some_and(|access| access.writes()) {
            state.memory.insert(step.event.place, step.instruction.writes);
        }
        state
    }
}
