//! Lines the events of each workgroup up at its barriers.
//!
//! The judge needs every arrival at a barrier before anything that follows it. Nothing promises that
//! of a log, and on Mesa 22.3 a memory barrier in a loop lets subgroups through early.

use rustc_hash::FxHashMap;
use syncval_races::{Event, Log, Scope};

#[derive(Default)]
struct Workgroup {
    /// How many of its invocations there are, and how many ever arrive at each of its barriers.
    members: u32,
    expected: Vec<u32>,
    /// How many barriers are complete, and how many invocations wait at the next.
    complete: usize,
    arrived: u32,
    /// The events that came too early.
    held: Vec<usize>,
}

/// The indices of the events in a better order, or `None` if theirs will do. Of a log that
/// `is_cut_short`, what follows a barrier is left out unless all were seen to arrive.
pub fn align(log: &Log, is_cut_short: bool) -> Option<Vec<usize>> {
    let is_barrier =
        |event: &Event| log.sites[usize::from(event.site.0)].control == Some(Scope::Workgroup);
    let who = |event: &Event| usize::from(event.invocation.0);
    let mut passed = vec![0; log.invocations.len()];
    log.events.iter().filter(|event| is_barrier(event)).for_each(|event| passed[who(event)] += 1);
    if passed.iter().all(|&barriers| barriers == 0) {
        return None;
    }
    let mut workgroups = FxHashMap::<u32, Workgroup>::default();
    for (invocation, barriers) in log.invocations.iter().zip(&mut passed) {
        let Workgroup { members, expected, .. } =
            workgroups.entry(invocation.workgroup).or_default();
        *members += 1;
        expected.resize(expected.len().max(*barriers), 0);
        expected[..std::mem::take(barriers)].iter_mut().for_each(|count| *count += 1);
    }

    let mut order = Vec::with_capacity(log.events.len());
    let mut due = Vec::new();
    for first in 0..log.events.len() {
        let workgroup = log.invocations[who(&log.events[first])].workgroup;
        let group = workgroups.entry(workgroup).or_default();
        due.push(first);
        while let Some(at) = due.pop() {
            let event = &log.events[at];
            if passed[who(event)] > group.complete {
                group.held.push(at);
                continue;
            }
            order.push(at);
            if is_barrier(event) {
                passed[who(event)] += 1;
                group.arrived += 1;
                let all = if is_cut_short { group.members } else { group.expected[group.complete] };
                if group.arrived == all {
                    (group.complete, group.arrived) = (group.complete + 1, 0);
                    due.extend(group.held.drain(..).rev());
                }
            }
        }
    }
    (!order.iter().copied().eq(0..log.events.len())).then_some(order)
}

#[cfg(test)]
mod tests {
    use syncval_races::{Invocation, InvocationId, Model, Place, Semantics, Site, SiteId};

    use super::*;

    /// Each event is an invocation, and whether it is at a barrier.
    fn log(events: &[(u16, bool)]) -> Log {
        let mut log = Log::new(Model::Glsl450);
        log.sites =
            vec![Site::default(), Site::control_barrier(Scope::Workgroup, Semantics::default())];
        log.invocations = vec![Invocation::new(0, 0); 2];
        let event = |&(who, waits): &(u16, bool)| {
            Event::new(InvocationId(who), SiteId(waits.into()), Place::default())
        };
        log.events = events.iter().map(event).collect();
        log
    }

    #[test]
    fn an_invocation_that_runs_ahead_is_held_at_each_barrier() {
        let events =
            [(0, true), (0, false), (0, true), (0, false), (1, true), (1, false), (1, true)];
        assert_eq!(align(&log(&events), false), Some(vec![0, 4, 1, 2, 5, 6, 3]));
    }

    #[test]
    fn one_that_never_arrives_has_left_unless_the_log_is_cut_short() {
        let events = [(1, false), (0, true), (0, false)];
        assert_eq!(align(&log(&events), false), None);
        assert_eq!(align(&log(&events), true), Some(vec![0, 1]));
    }
}
