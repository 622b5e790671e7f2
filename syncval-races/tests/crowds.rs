//! What only shows among more accesses than the random logs have.

use syncval_races::{
    Access, Classes, Coherence, Effect, Event, Invocation, InvocationId, Log, Model, Ordering,
    Place, Scope, Semantics, Site, SiteId, judge,
};

const TOTAL: u32 = 0;
const FLAG: u32 = 1;

/// One invocation stores within its workgroup, and another's atomic passes that on to the device.
fn chain_with_many_readers(passed_on: bool) -> Log {
    let both = Ordering::ACQUIRE | Ordering::RELEASE;
    let semantics = |scope, ordering| Semantics::new(scope, ordering, Classes::BUFFER);
    let atomic = |effect, ordering| {
        Site::atomic(effect, Classes::BUFFER, semantics(Scope::Device, ordering))
    };
    let store = Access::new(Effect::Write, Classes::BUFFER, Coherence::Coherent(Scope::Workgroup));
    let barrier = Site::control_barrier(Scope::Workgroup, semantics(Scope::Workgroup, both));
    let steps = [
        (0..1, Site::access(store), Some(TOTAL)),
        (0..2, barrier, None),
        (1..1 + u16::from(passed_on), atomic(Effect::Update, Ordering::empty()), Some(TOTAL)),
        (1..2, atomic(Effect::Write, Ordering::RELEASE), Some(FLAG)),
        (2..3, atomic(Effect::Read, Ordering::ACQUIRE), Some(FLAG)),
        (2..66, barrier, None),
        (2..66, atomic(Effect::Read, Ordering::empty()), Some(TOTAL)),
    ];
    let mut log = Log::new(Model::Vulkan { chains: true });
    log.invocations = (0..66).map(|who| Invocation::new(u32::from(who >= 2), who)).collect();
    for ((invocations, site, region), id) in steps.into_iter().zip((0..).map(SiteId)) {
        let place = region.map_or(Place::default(), |region| Place::new(region, 0, 4));
        log.sites.push(site);
        log.events.extend(invocations.map(|who| Event::new(InvocationId(who), id, place)));
    }
    log
}

#[test]
fn a_link_of_a_chain_serves_all_who_read_after_it() {
    assert_eq!(judge(&chain_with_many_readers(false)).len(), 1);
    assert_eq!(judge(&chain_with_many_readers(true)), []);
}
