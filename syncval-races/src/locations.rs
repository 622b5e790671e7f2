//! Finds the pairs of accesses that are worth comparing, in time that grows with the log's length.

use rustc_hash::FxHashSet;

use crate::log::{EventId, Log, Place};
use crate::site::Scope;

/// How many accesses of one kind stay in a cell once they have been compared with something.
const KEPT: usize = 8;

/// Two accesses to one location, at least one of which writes.
pub struct Conflict<'a> {
    pub earlier: EventId,
    pub later: EventId,
    /// All accesses to that location before `later`.
    pub history: &'a [EventId],
    /// Whether one of those is a plain read.
    pub is_read: bool,
}

impl Conflict<'_> {
    /// The last `count` of the history.
    pub fn recent(&self, count: usize) -> &[EventId] {
        &self.history[self.history.len().saturating_sub(count)..]
    }
}

/// Calls `is_ordered` with the conflicts of the log.
pub fn compare_conflicts(log: &Log, mut is_ordered: impl FnMut(Conflict<'_>) -> bool) {
    let mut cell = Cell::default();
    for_each_location(log, |accesses| cell.replay(log, accesses, &mut is_ordered));
}

/// Calls `visit` with the accesses, in log order, to each run of locations that all touch alike.
fn for_each_location(log: &Log, mut visit: impl FnMut(&[EventId])) {
    let accesses = || {
        let events = log.numbered_events().filter(|(_, event)| event.place.size > 0);
        events.filter_map(|(id, event)| Some((event.place, id, log.site(id).access?)))
    };
    let writes = accesses().filter(|(.., access)| access.writes());
    let written: FxHashSet<u32> = writes.map(|(place, ..)| place.region).collect();
    let accesses = accesses().filter(|(place, ..)| written.contains(&place.region));
    let mut sorted: Vec<(Place, EventId)> = accesses.map(|(place, id, _)| (place, id)).collect();
    sorted.sort_unstable();

    let mut ahead = sorted.chunk_by(|a, b| a.0 == b.0).peekable();
    let mut open: Vec<&[(Place, EventId)]> = Vec::new();
    let mut ids = Vec::new();
    while let Some(first) = ahead.next() {
        let Place { region, mut start, .. } = first[0].0;
        open.push(first);
        // Sweep across the places that overlap this one, or one another.
        while let Some(end) = open.iter().map(|run| run[0].0.end()).min() {
            let next = ahead.peek().map(|run| run[0].0).filter(|next| next.region == region);
            if next.is_some_and(|next| next.start == start) {
                open.extend(ahead.next());
                continue;
            }
            ids.clear();
            ids.extend(open.iter().flat_map(|run| run.iter().map(|&(_, id)| id)));
            if open.len() > 1 {
                ids.sort_unstable();
            }
            if ids.len() > 1 {
                visit(&ids);
            }
            start = next.map_or(end, |next| next.start.min(end));
            open.retain(|run| run[0].0.end() > start);
        }
    }
}

/// The accesses to one location that later ones are compared with.
#[derive(Default)]
struct Cell {
    /// By whether they are atomic, and whether they write.
    kinds: [[Vec<EventId>; 2]; 2],
}

/// Shows that all atomics at a location so far are mutually ordered, with no look at each pair.
struct Atomics {
    first: EventId,
    narrowest: Scope,
    spread: Scope,
}

impl Atomics {
    fn admit(&mut self, log: &Log, id: EventId, scope: Scope) -> bool {
        let alike = log.event(id).place == log.event(self.first).place;
        self.narrowest = self.narrowest.min(if alike { scope } else { Scope::Invocation });
        self.spread = self.spread.max(log.apart(self.first, id));
        self.spread <= self.narrowest
    }
}

impl Cell {
    fn replay(
        &mut self,
        log: &Log,
        accesses: &[EventId],
        is_ordered: &mut impl FnMut(Conflict<'_>) -> bool,
    ) {
        self.kinds.iter_mut().flatten().for_each(Vec::clear);
        let mut atomics = None;
        for (position, &later) in accesses.iter().enumerate() {
            let access = log.access(later);
            let among_its_like = access.atomic_scope().is_some_and(|scope| {
                let alone = Atomics { first: later, narrowest: scope, spread: Scope::Invocation };
                atomics.get_or_insert(alone).admit(log, later, scope)
            });
            let (history, is_read) = (&accesses[..position], !self.kinds[0][0].is_empty());
            let rivals = self.kinds[..if among_its_like { 1 } else { 2 }].iter_mut();
            for kind in rivals.flat_map(|kinds| &mut kinds[usize::from(!access.writes())..]) {
                // A later execution of the same instruction stands in for the earlier.
                kind.retain(|&earlier| {
                    !(is_ordered(Conflict { earlier, later, history, is_read })
                        && log.event(earlier).site == log.event(later).site)
                });
                kind.drain(..kind.len().saturating_sub(KEPT));
            }
            let atomic = access.atomic_scope().is_some();
            self.kinds[usize::from(atomic)][usize::from(access.writes())].push(later);
        }
    }
}
