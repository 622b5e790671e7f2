//! Availability and visibility: whether a write has reached a memory domain that another access uses.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::happens_before::HappensBefore;
use crate::log::{EventId, Instance, InvocationId, Log, Model, SiteId};
use crate::site::{Ordering, Scope};

/// An availability or visibility operation, and the scope of its memory domain.
#[derive(Clone, Copy)]
struct Operation {
    event: EventId,
    scope: Scope,
}

type Operations = SmallVec<[Operation; 4]>;

/// The two are mirror images: availability leads on from a write, and visibility back from a read.
#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Available,
    Visible,
}

/// One invocation's executions of one instruction with `MakeAvailable` or `MakeVisible`.
type Series = Vec<EventId>;

/// The availability and visibility operations of a log.
pub struct Domains<'a> {
    log: &'a Log,
    order: &'a HappensBefore<'a>,
    series: Vec<Series>,
    /// Which series each invocation and each workgroup has.
    within: FxHashMap<Instance, Vec<usize>>,
}

impl<'a> Domains<'a> {
    pub fn new(log: &'a Log, order: &'a HappensBefore<'a>) -> Self {
        let mut domains = Self { log, order, series: Vec::new(), within: FxHashMap::default() };
        let mut numbers = FxHashMap::<(InvocationId, SiteId), usize>::default();
        let either = Ordering::MAKE_AVAILABLE | Ordering::MAKE_VISIBLE;
        for (id, event) in log.numbered_events() {
            if log.site(id).semantics.ordering.intersects(either) {
                let number = *numbers.entry((event.invocation, event.site)).or_insert_with(|| {
                    for scope in [Scope::Invocation, Scope::Workgroup] {
                        let instance = log.instance(scope, event.invocation);
                        domains.within.entry(instance).or_default().push(domains.series.len());
                    }
                    domains.series.push(Series::new());
                    domains.series.len() - 1
                });
                domains.series[number].push(id);
            }
        }
        domains
    }

    /// Whether `write` is made available before `later` and, unless that writes too, visible to it.
    /// `nearby` are other accesses to their location, whose own operations may serve.
    pub fn connect(&self, write: EventId, later: EventId, nearby: &[EventId]) -> bool {
        self.search(write, later, !self.log.access(later).writes(), nearby)
    }

    /// Whether `write` is made available before `later`, in a domain that both use.
    pub fn is_available(&self, write: EventId, later: EventId) -> bool {
        self.search(write, later, false, &[])
    }

    fn search(
        &self,
        write: EventId,
        later: EventId,
        needs_visibility: bool,
        nearby: &[EventId],
    ) -> bool {
        let meet = |a: &Operation, b: &Operation| {
            self.log.apart(a.event, b.event) <= a.scope.min(b.scope)
                && self.order.holds(a.event, b.event)
        };
        let any_meet =
            |a: &Operations, b: &Operations| a.iter().any(|a| b.iter().any(|b| meet(a, b)));
        let own =
            |event| Some(Operation { event, scope: self.log.access(event).coherent_scope()? });
        let target = Operation { event: later, scope: Scope::Device };
        let target = if needs_visibility { own(later) } else { Some(target) };
        if own(write).zip(target).is_some_and(|(a, b)| meet(&a, &b)) {
            return true;
        }

        let mut available: Operations = own(write).into_iter().collect();
        let mut visible: Operations = target.into_iter().collect();
        // Those of the two invocations themselves, and then chains through ever wider domains.
        let chains = self.log.model != Model::Vulkan { chains: false };
        let steps = [Scope::Invocation, Scope::Subgroup, Scope::Workgroup];
        steps.into_iter().take(if chains { steps.len() } else { 1 }).any(|step| {
            self.extend(&mut available, Direction::Available, write, step, nearby);
            if needs_visibility {
                self.extend(&mut visible, Direction::Visible, later, step, nearby);
            }
            any_meet(&available, &visible)
        })
    }

    /// Adds the operations that lead on from those of scope `step` to a wider domain. The first step
    /// leads on from `access` itself.
    fn extend(
        &self,
        chain: &mut Operations,
        direction: Direction,
        access: EventId,
        step: Scope,
        nearby: &[EventId],
    ) {
        let log = self.log;
        let starts: SmallVec<[EventId; 4]> = match step {
            Scope::Invocation => [access][..].into(),
            _ => chain.iter().filter(|link| link.scope == step).map(|link| link.event).collect(),
        };
        if starts.is_empty() {
            return;
        }
        let leads_to = |next: EventId| {
            starts.iter().any(|&start| {
                log.apart(start, next) <= step
                    && match direction {
                        Direction::Available => self.order.holds(start, next),
                        Direction::Visible => self.order.holds(next, start),
                    }
            })
        };

        for &event in nearby {
            let other = log.access(event);
            let suits =
                if direction == Direction::Available { other.writes() } else { other.reads() };
            let scope = other.coherent_scope().filter(|&scope| suits && scope > step);
            chain.extend(scope.filter(|_| leads_to(event)).map(|scope| Operation { event, scope }));
        }

        let among = if step == Scope::Invocation { step } else { Scope::Workgroup };
        let among = self.within.get(&log.instance(among, log.event(access).invocation));
        for series in among.into_iter().flatten().map(|&number| &self.series[number]) {
            let semantics = log.site(series[0]).semantics;
            let flag = match direction {
                Direction::Available => Ordering::MAKE_AVAILABLE,
                Direction::Visible => Ordering::MAKE_VISIBLE,
            };
            if semantics.scope <= step || !semantics.does(flag, log.access(access).class) {
                continue;
            }
            // The nearest of a series orders all that the others do.
            let nearest = match direction {
                Direction::Available => series.get(series.partition_point(|&e| !leads_to(e))),
                Direction::Visible => series[..series.partition_point(|&e| leads_to(e))].last(),
            };
            chain.extend(nearest.map(|&event| Operation { event, scope: semantics.scope }));
        }
    }
}
