//! What fell short in a race, found by trying small amendments to the shader until one orders it.

use crate::domains::Domains;
use crate::happens_before::HappensBefore;
use crate::log::{EventId, Log};
use crate::race::{Excuse, Race};
use crate::site::{Access, Classes, Coherence, Ordering, Scope, Semantics, Site};

/// Why two accesses are not ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shortfall {
    /// They are in one workgroup, and no barrier is between them.
    NoBarrier,
    /// A memory barrier is between them, which makes no invocation wait for another.
    NoControlBarrier,
    /// The control barrier between them spans a subgroup, and they are in two.
    SubgroupBarrier,
    /// They are in different workgroups, and nothing passes from one to the other.
    NoHandOver,
    /// One store is run by both for the same place.
    SharedOutput,
    /// Each reads the place and then writes it.
    LostUpdate,
    /// One is atomic, and the other is not.
    NotAtomic,
    /// Both are atomic, but not within each other's scope, or not of one size.
    AtomicScope,
    /// What stands between them does not name their storage class.
    StorageClass,
    /// What stands between them has too narrow a memory scope.
    MemoryScope,
    /// An atomic passes from one to the other, but nothing is released before it.
    NoRelease,
    /// An atomic passes from one to the other, but nothing is acquired after it.
    NoAcquire,
    /// An atomic passes from one to the other, with neither release nor acquire.
    Relaxed,
    /// One happens before the other, but one of them is private.
    Private,
    /// One happens before the other, but the write is not made available widely enough.
    NotAvailable,
    /// One happens before the other, but the write is not made visible to the read.
    NotVisible,
}

/// Explains the races of one log. The first takes as long as several judgements.
pub struct Explainer<'a> {
    log: &'a Log,
    order: HappensBefore<'a>,
    amended: [(Shortfall, HappensBefore<'a>); 5],
}

impl<'a> Explainer<'a> {
    /// Does no work yet.
    pub fn new(log: &'a Log) -> Self {
        let with_atomics = |ordering| HappensBefore::amended(log, |site| hand_over(site, ordering));
        let amended = [
            (Shortfall::StorageClass, HappensBefore::amended(log, name_all_classes)),
            (Shortfall::MemoryScope, HappensBefore::amended(log, widen)),
            (Shortfall::NoRelease, with_atomics(Ordering::RELEASE)),
            (Shortfall::NoAcquire, with_atomics(Ordering::ACQUIRE)),
            (Shortfall::Relaxed, with_atomics(Ordering::RELEASE | Ordering::ACQUIRE)),
        ];
        Self { log, order: HappensBefore::new(log), amended }
    }

    /// What fell short, and the two accesses in the order that the shader seems to mean.
    pub fn explain(&self, race: &Race) -> (Shortfall, [EventId; 2]) {
        let [a, b] = race.events;
        let ordered_by = |order: &HappensBefore<'_>| {
            [[a, b], [b, a]].into_iter().find(|&[first, second]| order.holds(first, second))
        };
        if let Some(pair) = ordered_by(&self.order) {
            return (self.unseen_write(race, pair), pair);
        }
        let pair = if self.steps_before(a) <= self.steps_before(b) { [a, b] } else { [b, a] };
        let atomic = race.events.map(|id| self.log.access(id).atomic_scope().is_some());
        if atomic == [true, true] {
            return (Shortfall::AtomicScope, pair);
        }
        let apart = self.log.apart(a, b);
        // The atomic of a mixed pair would order it by luck, were it to release and acquire.
        let worth_trying = if atomic == [false, false] { self.amended.len() } else { 2 };
        let mut amended = self.amended[..worth_trying].iter();
        amended.find_map(|(lack, order)| Some((*lack, ordered_by(order)?))).unwrap_or_else(|| {
            if atomic != [false, false] {
                (Shortfall::NotAtomic, pair)
            } else if self.updates(a) && self.updates(b) {
                (Shortfall::LostUpdate, pair)
            } else if self.log.event(a).site == self.log.event(b).site {
                (Shortfall::SharedOutput, pair)
            } else if apart == Scope::Device {
                (Shortfall::NoHandOver, pair)
            } else {
                (self.lesser_barrier(pair, apart), pair)
            }
        })
    }

    /// For a pair of which the first happens before the second.
    fn unseen_write(&self, race: &Race, [first, second]: [EventId; 2]) -> Shortfall {
        let is_private = |id| self.log.access(id).coherence == Coherence::Private;
        if race.excuse == Some(Excuse::NotCoherent) || is_private(first) || is_private(second) {
            Shortfall::Private
        } else if Domains::new(self.log, &self.order).is_available(first, second) {
            Shortfall::NotVisible
        } else {
            Shortfall::NotAvailable
        }
    }

    /// The events of the invocation that `id` belongs to.
    fn of_invocation(&self, id: EventId) -> impl DoubleEndedIterator<Item = EventId> {
        let who = self.log.event(id).invocation;
        let all = (0..self.log.events.len() as u32).map(EventId);
        all.filter(move |&other| self.log.event(other).invocation == who)
    }

    /// Whether an access is half of a read and a later write of one place, with no barrier between.
    fn updates(&self, id: EventId) -> bool {
        let (place, writes) = (self.log.event(id).place, self.log.access(id).writes());
        let is_access = |&other: &EventId| self.log.site(other).access.is_some();
        let is_other_half = |other| {
            self.log.event(other).place == place && self.log.access(other).writes() != writes
        };
        let own = self.of_invocation(id);
        match writes {
            true => own.rev().filter(|&other| other < id).take_while(is_access).any(is_other_half),
            false => own.filter(|&other| other > id).take_while(is_access).any(is_other_half),
        }
    }

    /// How far its invocation had come: barriers passed, and then the instruction's place in the
    /// module, unless the invocation has been round a loop since the last of them.
    fn steps_before(&self, id: EventId) -> (usize, usize, u16) {
        let (mut barriers, mut rounds, mut last) = (0, 0, None);
        for earlier in self.of_invocation(id).take_while(|&earlier| earlier <= id) {
            let site = Some(self.log.event(earlier).site.0);
            if self.log.site(earlier).control == Some(Scope::Workgroup) {
                (barriers, rounds) = (barriers + 1, 0);
            } else if site < last {
                rounds = 1;
            }
            last = site;
        }
        (barriers, rounds, last.unwrap_or_default())
    }

    /// Looks for what was mistaken for a workgroup's barrier: one that the first invocation passes
    /// after its access, and the second before its own.
    fn lesser_barrier(&self, [first, second]: [EventId; 2], apart: Scope) -> Shortfall {
        let is_lesser = |&id: &EventId| self.log.site(id).control != Some(Scope::Workgroup);
        let after = self.of_invocation(first).filter(|&id| id > first).take_while(is_lesser);
        let before = self.of_invocation(second).rev().filter(|&id| id < second);
        let barriers = |id: &EventId| self.log.site(*id).access.is_none();
        let passed: Vec<_> = before
            .take_while(is_lesser)
            .filter(barriers)
            .map(|id| self.log.event(id).site)
            .collect();
        let between =
            after.filter(barriers).filter(|&id| passed.contains(&self.log.event(id).site));
        let between = between.map(|id| self.log.site(id)).filter(|&site| *site != Site::default());
        match between.map(|site| site.control).max() {
            Some(Some(_)) if apart == Scope::Workgroup => Shortfall::SubgroupBarrier,
            Some(None) => Shortfall::NoControlBarrier,
            Some(Some(_)) | None => Shortfall::NoBarrier,
        }
    }
}

const BOTH_WAYS: Ordering = Ordering::ACQUIRE.union(Ordering::RELEASE);

fn name_all_classes(site: &mut Site) {
    if site.semantics.ordering.intersects(BOTH_WAYS) {
        site.semantics.classes = Classes::all();
    } else if let Some(scope) = site.control {
        site.semantics = Semantics::new(scope, BOTH_WAYS, Classes::all());
    }
}

fn widen(site: &mut Site) {
    site.semantics.scope = site.semantics.scope.max(site.control.unwrap_or(Scope::Device));
    if let Some(Access { coherence: Coherence::Atomic(scope), .. }) = &mut site.access {
        *scope = Scope::Device;
    }
}

/// Gives atomics `ordering`, and lets control barriers spread it through their workgroups.
fn hand_over(site: &mut Site, ordering: Ordering) {
    if site.access.and_then(Access::atomic_scope).is_some() {
        widen(site);
        site.semantics.ordering |= ordering;
        site.semantics.classes = Classes::all();
    } else if site.control.is_some() {
        name_all_classes(site);
    }
}
