//! Happens-before between any two events of a log.

use std::cell::OnceCell;

use crate::clock::Clock;
use crate::log::{EventId, Log};
use crate::site::{Classes, Site};
use crate::synchronize;

const SINGLE: [Classes; 3] = [Classes::WORKGROUP, Classes::BUFFER, Classes::IMAGE];
/// A larger set orders less, so it matters only where one location has two classes: a texel buffer.
const BOTH: Classes = Classes::BUFFER.union(Classes::IMAGE);

/// Works out the order for a set of storage classes when that is first asked for.
pub struct HappensBefore<'a> {
    log: &'a Log,
    sites: Vec<Site>,
    single: [OnceCell<Vec<Clock>>; 3],
    both: OnceCell<Vec<Clock>>,
}

impl<'a> HappensBefore<'a> {
    pub fn new(log: &'a Log) -> Self {
        Self::amended(log, |_| {})
    }

    /// The order that there would be if `amend` were done to every instruction.
    pub fn amended(log: &'a Log, amend: impl Fn(&mut Site)) -> Self {
        let mut sites = log.sites.clone();
        sites.iter_mut().for_each(amend);
        Self { log, sites, single: Default::default(), both: OnceCell::new() }
    }

    /// Whether `a` is `b`, or happens before it.
    pub fn holds(&self, a: EventId, b: EventId) -> bool {
        let (first, second) = (self.log.event(a), self.log.event(b));
        if first.invocation == second.invocation {
            return a <= b;
        }
        let sites = [first, second].map(|event| &self.sites[usize::from(event.site.0)]);
        let applies = |classes| sites.iter().all(|site| site.is_ordered_by(classes));
        let orders = |classes, clocks: &OnceCell<Vec<Clock>>| {
            let clocks = clocks.get_or_init(|| synchronize::clocks(self.log, &self.sites, classes));
            clocks[b.0 as usize].includes(first.invocation, a)
        };
        let mut single = SINGLE.into_iter().zip(&self.single).filter(|&(set, _)| applies(set));
        match single.next() {
            Some((set, clocks)) => {
                orders(set, clocks) || single.any(|(set, clocks)| orders(set, clocks))
            }
            None => applies(BOTH) && orders(BOTH, &self.both),
        }
    }
}
