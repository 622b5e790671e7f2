//! Synchronizes-with: one walk through the log, which gives each event a clock.
//!
//! A release leaves its invocation's clock in a *mailbox* of an atomic's place or of a control
//! barrier, one for each scope instance that both the release and that instruction reach. An atomic
//! read or a barrier's end fetches from the mailboxes within its own reach, and an acquire takes in
//! what was fetched within its. So both ends lie in the instance of each other's scopes.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::clock::{Clock, Gathering, Joins};
use crate::log::{EventId, Instance, InvocationId, Log, Model, Place, SiteId};
use crate::site::{Access, Classes, Effect, Ordering, Scope, Site};

/// For each event, what inter-thread-happens-before it for `classes`. `sites` stand for the log's.
pub fn clocks(log: &Log, sites: &[Site], classes: Classes) -> Vec<Clock> {
    let mut clocks = vec![Clock::default(); log.events.len()];
    if sites.iter().any(|site| site.semantics.does(Ordering::RELEASE, classes)) {
        let mut walk = Walk::new(log, sites, classes, &mut clocks);
        log.numbered_events().for_each(|(id, _)| walk.begin(id));
        (0..=u16::MAX).take(log.invocations.len()).for_each(|id| walk.end(InvocationId(id)));
    }
    clocks
}

/// A release barrier that an invocation has passed, which later atomics and control barriers carry.
#[derive(Clone)]
struct Release {
    scope: Scope,
    /// The storage classes of the atomics that may carry it.
    through: Classes,
    clock: Clock,
    /// The barrier, unless it was other invocations that passed one.
    barrier: Option<EventId>,
    /// Everyone within this scope has it already.
    delivered: Scope,
}

/// What an invocation has fetched from the mailboxes of one scope, and not yet acquired.
struct Fetched {
    scope: Scope,
    /// An acquire barrier must name one of these.
    through: Classes,
    clock: Clock,
}

#[derive(Default)]
struct Agent {
    clock: Clock,
    /// The latest of each kind.
    releases: SmallVec<[Release; 2]>,
    fetched: SmallVec<[Fetched; 1]>,
    /// Its last event, if that is an atomic or a control barrier that may still be under way.
    open: Option<EventId>,
}

impl Agent {
    fn release(&mut self, new: Release) {
        self.releases.retain(|old| (old.scope, old.through) != (new.scope, new.through));
        self.releases.push(new);
    }

    fn fetch(&mut self, joins: &mut Joins, scope: Scope, through: Classes, clock: &Clock) {
        match self.fetched.iter_mut().find(|old| (old.scope, old.through) == (scope, through)) {
            Some(old) => old.clock = joins.join(&old.clock, clock),
            None if clock.is_empty() => {}
            None => self.fetched.push(Fetched { scope, through, clock: clock.clone() }),
        }
    }
}

type Mailboxes = FxHashMap<Instance, Gathering>;

/// A place that atomics use.
#[derive(Default)]
struct Location {
    /// What the release sequences that reach its latest value carry.
    mailboxes: Mailboxes,
    under_way: u32,
    /// Whether those under way overlap in time with another, so that their order is unknown.
    contended: bool,
}

struct Walk<'a> {
    log: &'a Log,
    sites: &'a [Site],
    classes: Classes,
    /// The scopes that have mailboxes.
    scopes: &'static [Scope],
    agents: Vec<Agent>,
    locations: FxHashMap<Place, Location>,
    /// What workgroups that are not in the log may have carried from one place to another.
    unseen: Gathering,
    /// Who has arrived at each control barrier that nobody has left yet.
    arrivals: FxHashMap<(SiteId, Instance), Vec<EventId>>,
    joins: Joins,
    clocks: &'a mut [Clock],
}

impl<'a> Walk<'a> {
    fn new(log: &'a Log, sites: &'a [Site], classes: Classes, clocks: &'a mut [Clock]) -> Self {
        const SCOPES: &[Scope] = &[Scope::Subgroup, Scope::Workgroup, Scope::Device];
        let names_subgroup = |site: &Site| {
            let atomic = site.access.and_then(Access::atomic_scope);
            [Some(site.semantics.scope), site.control, atomic].contains(&Some(Scope::Subgroup))
        };
        Self {
            log,
            sites,
            classes,
            scopes: if sites.iter().any(names_subgroup) { SCOPES } else { &SCOPES[1..] },
            agents: log.invocations.iter().map(|_| Agent::default()).collect(),
            locations: FxHashMap::default(),
            unseen: Gathering::default(),
            arrivals: FxHashMap::default(),
            joins: Joins::default(),
            clocks,
        }
    }

    fn look_up(&self, id: EventId) -> (InvocationId, &'a Site) {
        let event = self.log.event(id);
        (event.invocation, &self.sites[usize::from(event.site.0)])
    }

    fn scopes_within(&self, widest: Scope) -> impl Iterator<Item = Scope> + use<> {
        self.scopes.iter().copied().filter(move |&scope| scope <= widest)
    }

    fn is_glsl(&self) -> bool {
        self.log.model == Model::Glsl450
    }

    fn begin(&mut self, id: EventId) {
        let (who, site) = self.look_up(id);
        self.end(who);
        let event = self.log.event(id);
        let mut open = None;
        match site.access {
            None => self.pass_memory_barrier(id),
            Some(access) if access.atomic_scope().is_some() && event.place.size > 0 => {
                let location = self.locations.entry(event.place).or_default();
                location.contended = location.under_way > 0;
                location.under_way += 1;
                if site.semantics.does(Ordering::ACQUIRE | Ordering::RELEASE, self.classes) {
                    // What it acquires within a narrow scope, it may release to a wider one.
                    self.read(id, access);
                }
                self.publish(id, access);
                open = Some(id);
            }
            Some(_) => {}
        }
        if let Some(scope) = site.control {
            self.arrivals.entry((event.site, self.log.instance(scope, who))).or_default().push(id);
            open = Some(id);
        }
        let agent = &mut self.agents[usize::from(who.0)];
        agent.open = open;
        self.clocks[id.0 as usize] = agent.clock.clone();
    }

    fn end(&mut self, who: InvocationId) {
        let Some(id) = self.agents[usize::from(who.0)].open.take() else { return };
        let (_, site) = self.look_up(id);
        if let Some(access) = site.access {
            self.end_atomic(id, access);
        } else if let Some(scope) = site.control {
            let key = (self.log.event(id).site, self.log.instance(scope, who));
            let arrivals = self.arrivals.remove(&key).unwrap_or_default();
            self.end_control_barrier(site, scope, &arrivals);
        }
    }

    fn pass_memory_barrier(&mut self, id: EventId) {
        let (who, &Site { semantics, .. }) = self.look_up(id);
        let through = if self.is_glsl() { Classes::all() } else { semantics.classes };
        let agent = &mut self.agents[usize::from(who.0)];
        if semantics.does(Ordering::ACQUIRE, self.classes) {
            agent.fetched.retain(|fetched| {
                let reaches =
                    fetched.scope <= semantics.scope && fetched.through.intersects(through);
                if reaches {
                    agent.clock = self.joins.join(&agent.clock, &fetched.clock);
                }
                !reaches
            });
        }
        if semantics.does(Ordering::RELEASE, self.classes) {
            let (scope, clock, delivered) =
                (semantics.scope, agent.clock.clone(), Scope::Invocation);
            agent.release(Release { scope, through, clock, barrier: Some(id), delivered });
        }
    }

    /// The widest scope within which an atomic can synchronize.
    fn reach(access: Access) -> Scope {
        let shared_by = match access.class {
            Classes::WORKGROUP => Scope::Workgroup,
            _ => Scope::Device,
        };
        access.atomic_scope().unwrap_or_default().min(shared_by)
    }

    /// Leaves at an atomic's place all that its write releases.
    fn publish(&mut self, id: EventId, access: Access) {
        if !access.writes() {
            return;
        }
        let (who, site) = self.look_up(id);
        let scopes = self.scopes_within(Self::reach(access));
        let agent = &self.agents[usize::from(who.0)];
        let location = self.locations.entry(self.log.event(id).place).or_default();
        for scope in scopes {
            let own = site.semantics.does(Ordering::RELEASE, self.classes);
            let carried = agent.releases.iter().filter(|release| {
                release.through.contains(access.class)
                    && (release.delivered < scope && scope <= release.scope)
            });
            let carried = carried.map(|release| (&release.clock, release.barrier));
            for (clock, last) in own.then_some((&agent.clock, Some(id))).into_iter().chain(carried)
            {
                let last = last.map(|last| (who, last));
                location
                    .mailboxes
                    .entry(self.log.instance(scope, who))
                    .or_default()
                    .add(clock, last);
                if self.log.sampled && scope == Scope::Device {
                    self.unseen.add(clock, last);
                }
            }
        }
    }

    /// Takes from an atomic's place all that its read can have seen released.
    fn read(&mut self, id: EventId, access: Access) {
        let (who, site) = self.look_up(id);
        let scopes = self.scopes_within(Self::reach(access));
        let agent = &mut self.agents[usize::from(who.0)];
        let location = &self.locations[&self.log.event(id).place];
        for scope in scopes.filter(|_| access.reads() && !site.blind) {
            let mailbox = match scope {
                Scope::Device if self.log.sampled => Some(&self.unseen),
                _ => location.mailboxes.get(&self.log.instance(scope, who)),
            };
            let Some(clock) = mailbox.map(Gathering::clock) else { continue };
            if site.semantics.does(Ordering::ACQUIRE, self.classes) {
                agent.clock = self.joins.join(&agent.clock, clock);
            } else {
                agent.fetch(&mut self.joins, scope, access.class, clock);
            }
        }
        self.clocks[id.0 as usize] = agent.clock.clone();
    }

    fn end_atomic(&mut self, id: EventId, access: Access) {
        let before = self.clocks[id.0 as usize].clone();
        self.read(id, access);
        let location = self.locations.entry(self.log.event(id).place).or_default();
        location.under_way -= 1;
        // A store ends the release sequences before it, if it is known to have come after them.
        let ends_sequences = access.effect == Effect::Write && !location.contended;
        if ends_sequences {
            location.mailboxes.clear();
        }
        if ends_sequences || !before.is(&self.clocks[id.0 as usize]) {
            self.publish(id, access);
        }
    }

    fn end_control_barrier(&mut self, site: &Site, execution: Scope, arrivals: &[EventId]) {
        for scope in self.scopes_within(execution) {
            self.exchange(scope, arrivals);
        }
        if self.is_glsl() {
            self.pool(site, execution, arrivals);
        }
        // A subgroup's barrier may leave out those that took another branch.
        let delivers = execution == Scope::Workgroup
            && (self.is_glsl()
                || site.semantics.scope >= execution
                    && site.semantics.does(Ordering::ACQUIRE, self.classes));
        for &id in arrivals {
            self.pass_memory_barrier(id);
            let agent = &mut self.agents[usize::from(self.log.event(id).invocation.0)];
            if delivers {
                agent.releases.iter_mut().for_each(|release| release.delivered = execution);
            }
            agent.open = None;
            self.clocks[id.0 as usize] = agent.clock.clone();
        }
    }

    /// Hands what each has released to the others within `scope`.
    fn exchange(&mut self, scope: Scope, arrivals: &[EventId]) {
        let log = self.log;
        let everyone = arrivals.iter().map(|&id| log.event(id).invocation);
        let mut mailboxes = Mailboxes::default();
        for who in everyone.clone() {
            for release in &self.agents[usize::from(who.0)].releases {
                if release.delivered < scope && scope <= release.scope {
                    let mailbox = mailboxes.entry(log.instance(scope, who)).or_default();
                    mailbox.add(&release.clock, release.barrier.map(|last| (who, last)));
                }
            }
        }
        for who in everyone {
            let Some(mailbox) = mailboxes.get(&log.instance(scope, who)) else { continue };
            let agent = &mut self.agents[usize::from(who.0)];
            match log.model {
                Model::Glsl450 => agent.clock = self.joins.join(&agent.clock, mailbox.clock()),
                Model::Vulkan { .. } => {
                    agent.fetch(&mut self.joins, scope, Classes::all(), mailbox.clock());
                }
            }
        }
    }

    /// Lets memory barriers and atomics on one side of a control barrier serve those of other
    /// invocations on the other side, as [`Model::Glsl450`] has it.
    fn pool(&mut self, site: &Site, execution: Scope, arrivals: &[EventId]) {
        let [mut done, mut released, mut fetched] = <[Gathering; 3]>::default();
        for &id in arrivals {
            let who = self.log.event(id).invocation;
            let agent = &self.agents[usize::from(who.0)];
            if !site.semantics.does(Ordering::RELEASE, self.classes) {
                done.add(&agent.clock, Some((who, id)));
            }
            for release in agent.releases.iter().filter(|release| release.scope == Scope::Device) {
                released.add(&release.clock, release.barrier.map(|last| (who, last)));
            }
            for mail in agent.fetched.iter().filter(|mail| mail.scope == Scope::Device) {
                fetched.add(&mail.clock, None);
            }
        }
        let through = Classes::all();
        for &id in arrivals {
            let agent = &mut self.agents[usize::from(self.log.event(id).invocation.0)];
            agent.fetch(&mut self.joins, execution, through, done.clock());
            agent.fetch(&mut self.joins, Scope::Device, through, fetched.clock());
            if !released.clock().is_empty() {
                let (scope, clock) = (Scope::Device, released.clock().clone());
                let delivered = Scope::Invocation;
                agent.release(Release { scope, through, clock, barrier: None, delivered });
            }
        }
    }
}
