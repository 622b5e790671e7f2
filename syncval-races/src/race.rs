//! The verdict on two accesses, and on a log.

use rustc_hash::FxHashMap;

use crate::domains::Domains;
use crate::happens_before::HappensBefore;
use crate::locations::{Conflict, compare_conflicts};
use crate::log::{EventId, Log, Model, SiteId};
use crate::site::{Coherence, Effect, Scope};

/// How far back in a location's history to look for the links of an availability chain.
const LINKS: usize = 4096;
/// The same for what invocations did just before. It is two accesses for each of the widest subgroup.
const NEIGHBOURS: usize = 256;

/// Why a race may do no harm. Shipped code leans on each, though the specification promises none.
/// The later in this list, the less it is to be feared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Excuse {
    /// Two instructions in one subgroup, which are ordered if its invocations run in lockstep.
    Lockstep,
    /// Two stores of the same value.
    SameValue,
    /// Under [`Model::Glsl450`], a write happens before the other access, but one of the two goes
    /// through a variable that is not `Coherent`.
    NotCoherent,
}

/// Two accesses that race.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Race {
    /// In the order of the log.
    pub events: [EventId; 2],
    /// `None` only if it has none.
    pub excuse: Option<Excuse>,
}

/// The races of a log: for each pair of instructions that race, one of the gravest cases.
///
/// # Panics
///
/// If an event names a site or an invocation that the log does not have.
pub fn judge(log: &Log) -> Vec<Race> {
    let order = HappensBefore::new(log);
    let judge = Judge { log, order: &order, domains: Domains::new(log, &order) };
    let mut races = FxHashMap::<[SiteId; 2], Race>::default();
    compare_conflicts(log, |conflict| {
        let [a, b] = [conflict.earlier, conflict.later].map(|id| log.event(id).site);
        let sites = [a.min(b), a.max(b)];
        let is_as_grave =
            |known: &Race| known.excuse.is_none() || known.excuse <= judge.excuse(&conflict);
        if races.get(&sites).is_some_and(is_as_grave) {
            return false;
        }
        let Some(race) = judge.race(&conflict) else { return true };
        let known = races.entry(sites).or_insert(race);
        if race.excuse < known.excuse {
            *known = race;
        }
        false
    });
    let mut races: Vec<_> = races.into_iter().collect();
    races.sort_unstable_by_key(|&(sites, _)| sites);
    races.into_iter().map(|(_, race)| race).collect()
}

struct Judge<'a> {
    log: &'a Log,
    order: &'a HappensBefore<'a>,
    domains: Domains<'a>,
}

impl Judge<'_> {
    fn race(&self, conflict: &Conflict<'_>) -> Option<Race> {
        let &Conflict { earlier, later, .. } = conflict;
        let apart = self.log.apart(earlier, later);
        if apart == Scope::Invocation || self.mutually_ordered(earlier, later, apart) {
            return None;
        }
        let race = |excuse| Some(Race { events: [earlier, later], excuse });
        // An atomic is logged before it runs, so it may acquire what is logged after it.
        let atomic = self.log.access(earlier).atomic_scope().is_some();
        for (x, y) in [(earlier, later), (later, earlier)].into_iter().take(1 + usize::from(atomic))
        {
            let (first, second) = (self.log.access(x), self.log.access(y));
            let private = [first.coherence, second.coherence].contains(&Coherence::Private);
            match self.log.model {
                Model::Glsl450 if !self.order.holds(x, y) => {}
                Model::Glsl450 if private && first.writes() => {
                    return race(Some(Excuse::NotCoherent));
                }
                Model::Glsl450 => return None,
                Model::Vulkan { .. } if private => {}
                Model::Vulkan { .. } => {
                    if first.reads() && self.order.holds(x, y)
                        || first.writes()
                            && [0, LINKS]
                                .iter()
                                .any(|&count| self.domains.connect(x, y, conflict.recent(count)))
                    {
                        return None;
                    }
                }
            }
        }
        if self.log.model == Model::Glsl450 && self.has_heard_of(conflict) {
            return None;
        }
        race(self.excuse(conflict))
    }

    /// Whether the earlier is an atomic, and the later follows one that can have read it, as when the
    /// last workgroup resets the counter.
    fn has_heard_of(&self, conflict: &Conflict<'_>) -> bool {
        let &Conflict { earlier, later, .. } = conflict;
        let hears = |&id: &EventId| {
            self.log.access(id).reads()
                && !self.log.site(id).blind
                && self.mutually_ordered(earlier, id, self.log.apart(earlier, id))
                && self.order.holds(id, later)
        };
        let is_atomic = |id| self.log.access(id).atomic_scope().is_some();
        is_atomic(earlier)
            && !is_atomic(later)
            && conflict.recent(NEIGHBOURS).iter().rev().any(hears)
    }

    fn mutually_ordered(&self, a: EventId, b: EventId, apart: Scope) -> bool {
        let reaches = |id| self.log.access(id).atomic_scope().is_some_and(|scope| apart <= scope);
        reaches(a) && reaches(b) && self.log.event(a).place == self.log.event(b).place
    }

    /// What would excuse the two, if they race.
    #[cold]
    fn excuse(&self, conflict: &Conflict<'_>) -> Option<Excuse> {
        let ids = [conflict.earlier, conflict.later];
        let [a, b] = ids.map(|id| self.log.event(id));
        let is_near = self.log.distance(a.invocation, b.invocation) == Scope::Subgroup;
        let stores = ids.iter().all(|&id| self.log.access(id).effect == Effect::Write);
        // In lockstep, two that each add one to a counter store the same value, and one is lost.
        let has_read = |who| {
            let before =
                conflict.recent(NEIGHBOURS).iter().take_while(|&&id| id < conflict.earlier);
            before
                .copied()
                .any(|id| self.log.event(id).invocation == who && !self.log.access(id).writes())
        };
        if stores && is_near && conflict.is_read && has_read(a.invocation) && has_read(b.invocation)
        {
            None
        } else if stores && (a.place, a.value) == (b.place, b.value) {
            Some(Excuse::SameValue)
        } else {
            (is_near && a.site != b.site).then_some(Excuse::Lockstep)
        }
    }
}
