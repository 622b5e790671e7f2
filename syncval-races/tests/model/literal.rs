//! The Memory Model appendix, read literally: each relation is a table over all pairs of operations.

use std::collections::BTreeSet;

use syncval_races::{
    Access, Classes, Coherence, Effect, Event, Log, Model, Ordering, Scope, Semantics, Site,
};

/// An operation, with what a log only implies.
#[derive(Clone, Copy, Debug)]
pub struct Operation {
    pub event: Event,
    /// For an atomic that reads, the atomic whose value it saw.
    pub reads_from: Option<usize>,
    /// For a control barrier, which dynamic instance it is.
    pub instance: Option<usize>,
}

type Relation = Vec<Vec<bool>>;

/// An availability or visibility operation: who performs it, and the scope of its domain.
type DomainOperation = (usize, Scope);

pub struct Execution<'a> {
    log: &'a Log,
    operations: &'a [Operation],
    happens_before: Relation,
}

impl<'a> Execution<'a> {
    pub fn new(log: &'a Log, operations: &'a [Operation]) -> Self {
        let mut execution = Self { log, operations, happens_before: Relation::new() };
        let synchronizes = execution.relation(|a, b| execution.synchronizes_with(a, b));
        let sets = (1..=Classes::all().bits()).map(Classes::from_bits_truncate);
        let orders: Vec<_> = sets.map(|set| execution.inter_thread(set, &synchronizes)).collect();
        execution.happens_before = execution.relation(|a, b| {
            execution.program_order(a, b) || orders.iter().any(|order| order[a][b])
        });
        execution
    }

    /// The pairs of sites whose operations race.
    pub fn races(&self) -> BTreeSet<[u16; 2]> {
        let mut races = BTreeSet::new();
        for (x, y) in self.all().flat_map(|y| (0..y).map(move |x| (x, y))) {
            let (Some(a), Some(b)) = (self.site(x).access, self.site(y).access) else { continue };
            if self.overlap(x, y)
                && (a.writes() || b.writes())
                && !self.mutually_ordered(x, y)
                && !self.location_ordered(x, y)
                && !self.location_ordered(y, x)
            {
                let [a, b] = [x, y].map(|i| self.operations[i].event.site.0);
                races.insert([a.min(b), a.max(b)]);
            }
        }
        races
    }

    fn all(&self) -> std::ops::Range<usize> {
        0..self.operations.len()
    }

    fn relation(&self, holds: impl Fn(usize, usize) -> bool) -> Relation {
        self.all().map(|a| self.all().map(|b| holds(a, b)).collect()).collect()
    }

    fn site(&self, i: usize) -> Site {
        self.log.sites[usize::from(self.operations[i].event.site.0)]
    }

    fn semantics(&self, i: usize) -> Semantics {
        self.site(i).semantics
    }

    fn access(&self, i: usize) -> Access {
        self.site(i).access.unwrap()
    }

    fn atomic(&self, i: usize) -> Option<Access> {
        self.site(i).access.filter(|access| access.atomic_scope().is_some())
    }

    fn apart(&self, a: usize, b: usize) -> Scope {
        self.log.distance(self.operations[a].event.invocation, self.operations[b].event.invocation)
    }

    fn overlap(&self, a: usize, b: usize) -> bool {
        let [a, b] = [a, b].map(|i| self.operations[i].event.place);
        a.region == b.region
            && a.start < b.start + u64::from(b.size)
            && b.start < a.start + u64::from(a.size)
    }

    fn program_order(&self, a: usize, b: usize) -> bool {
        a < b && self.apart(a, b) == Scope::Invocation
    }

    fn in_scope(&self, a: usize, b: usize) -> bool {
        self.apart(a, b) <= self.semantics(a).scope.min(self.semantics(b).scope)
    }

    fn mutually_ordered(&self, a: usize, b: usize) -> bool {
        a != b
            && self.atomic(a).is_some()
            && self.atomic(b).is_some()
            && self.operations[a].event.place == self.operations[b].event.place
            && self.in_scope(a, b)
    }

    /// Whether `read` sees the value of `head`, or of a read-modify-write in its release sequence.
    fn reads_sequence(&self, head: usize, read: usize) -> bool {
        self.operations[read].reads_from.is_some_and(|write| {
            write == head
                || self.access(write).effect == Effect::Update && self.reads_sequence(head, write)
        })
    }

    fn synchronizes_with(&self, a: usize, b: usize) -> bool {
        if !self.semantics(a).ordering.contains(Ordering::RELEASE)
            || !self.semantics(b).ordering.contains(Ordering::ACQUIRE)
            || !self.in_scope(a, b)
        {
            return false;
        }
        // The atomic itself, or those that a barrier serves.
        let serves = |end: usize, atomic: usize, in_order: bool| match self.atomic(end) {
            Some(_) => end == atomic,
            None => {
                let class = self.atomic(atomic).map(|access| access.class);
                in_order && class.is_some_and(|class| self.semantics(end).classes.contains(class))
            }
        };
        let through_atomics = |x, y| {
            serves(a, x, self.program_order(a, x))
                && serves(b, y, self.program_order(y, b))
                && self.mutually_ordered(x, y)
                && self.reads_sequence(x, y)
        };
        let through_control_barrier = |c: usize, d: usize| {
            self.atomic(a).or(self.atomic(b)).is_none()
                && self.operations[c].instance.is_some()
                && self.operations[c].instance == self.operations[d].instance
                && (a == c || self.program_order(a, c))
                && (d == b || self.program_order(d, b))
        };
        self.all()
            .any(|x| self.all().any(|y| through_atomics(x, y) || through_control_barrier(x, y)))
    }

    fn inter_thread(&self, set: Classes, synchronizes: &Relation) -> Relation {
        let names = |i| self.semantics(i).classes.contains(set);
        let concerns = |i| names(i) || self.site(i).access.is_some_and(|a| set.contains(a.class));
        let does = |i, ordering| names(i) && self.semantics(i).ordering.contains(ordering);
        let mut order = self.relation(|a, b| {
            synchronizes[a][b] && names(a) && names(b)
                || self.program_order(a, b) && concerns(a) && does(b, Ordering::RELEASE)
                || self.program_order(a, b) && does(a, Ordering::ACQUIRE) && concerns(b)
        });
        for x in self.all() {
            for a in self.all() {
                for b in self.all() {
                    order[a][b] |= order[a][x] && order[x][b];
                }
            }
        }
        order
    }

    fn at_or_before(&self, a: usize, b: usize) -> bool {
        a == b || self.happens_before[a][b]
    }

    /// The last elements of the availability chains from `access`, or the first of the visibility
    /// chains to it.
    fn chains(&self, access: usize, flag: Ordering) -> Vec<DomainOperation> {
        let available = flag == Ordering::MAKE_AVAILABLE;
        let mut covering = Vec::new();
        for i in self.all() {
            let semantics = self.semantics(i);
            if semantics.ordering.contains(flag)
                && semantics.classes.contains(self.access(access).class)
            {
                covering.push((i, semantics.scope));
            }
            if let Some(other) = self.site(i).access
                && let Coherence::Coherent(scope) | Coherence::Atomic(scope) = other.coherence
                && self.overlap(i, access)
                && (if available { other.writes() } else { other.reads() })
            {
                covering.push((i, scope));
            }
        }
        let mut ends = vec![(access, Scope::Invocation)];
        let mut next = 0;
        while let Some(&(from, domain)) = ends.get(next) {
            if next == 0 || self.log.model == (Model::Vulkan { chains: true }) {
                ends.extend(covering.iter().filter(|&&(to, wider)| {
                    let (a, b) = if available { (from, to) } else { (to, from) };
                    wider > domain && self.apart(from, to) <= domain && self.at_or_before(a, b)
                }));
            }
            next += 1;
        }
        ends.split_off(1)
    }

    fn location_ordered(&self, x: usize, y: usize) -> bool {
        let (first, second) = (self.access(x), self.access(y));
        if self.apart(x, y) == Scope::Invocation {
            return x < y;
        }
        if first.coherence == Coherence::Private || second.coherence == Coherence::Private {
            return false;
        }
        let targets = match second.writes() {
            true => vec![(y, Scope::Device)],
            false => self.chains(y, Ordering::MAKE_VISIBLE),
        };
        let reaches = |&(available, domain): &DomainOperation| {
            targets.iter().any(|&(target, scope)| {
                self.apart(available, target) <= domain.min(scope)
                    && self.at_or_before(available, target)
            })
        };
        first.reads() && self.happens_before[x][y]
            || first.writes() && self.chains(x, Ordering::MAKE_AVAILABLE).iter().any(reaches)
    }
}
