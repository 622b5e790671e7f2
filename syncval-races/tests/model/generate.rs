//! Random small executions. Each is a relay from one invocation to the next, so that many are a
//! single qualifier away from the opposite verdict.

use fastrand::Rng;
use syncval_races::{
    Access, Classes, Coherence, Effect, Event, Invocation, InvocationId, Log, Model, Ordering,
    Place, Scope, Semantics, Site, SiteId,
};

use crate::literal::Operation;

/// Two workgroups of two subgroups, the first of which has two invocations.
const INVOCATIONS: [(u32, u32); 6] = [(0, 0), (0, 0), (0, 1), (1, 0), (1, 0), (1, 1)];
const NOTHING: SiteId = SiteId(0);

pub struct Generator {
    random: Rng,
    pub log: Log,
    pub operations: Vec<Operation>,
}

impl Generator {
    pub fn run(seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let mut log = Log::new(Model::Vulkan { chains: random.u8(..4) > 0 });
        log.invocations = INVOCATIONS.map(|(group, sub)| Invocation::new(group, sub)).into();
        log.sites.push(Site::default());
        let mut generator = Self { random, log, operations: Vec::new() };
        let mut who = generator.anyone();
        generator.data(who);
        for _ in 0..generator.random.u8(1..=3) {
            let next = generator.anyone();
            generator.hand_over(who, next);
            who = next;
            if generator.random.bool() {
                generator.data(who);
            }
        }
        generator.data(who);
        generator
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn anyone(&mut self) -> InvocationId {
        InvocationId(self.random.u16(..INVOCATIONS.len() as u16))
    }

    fn scope(&mut self) -> Scope {
        use Scope::{Device, Subgroup, Workgroup};
        self.pick(&[Subgroup, Workgroup, Workgroup, Device, Device, Device, Device])
    }

    fn semantics(&mut self, allowed: Ordering) -> Semantics {
        let mut ordering = Ordering::empty();
        for (order, domain) in [
            (Ordering::ACQUIRE, Ordering::MAKE_VISIBLE),
            (Ordering::RELEASE, Ordering::MAKE_AVAILABLE),
        ] {
            if allowed.contains(order) && self.random.u8(..8) > 0 {
                ordering |= self.pick(&[order, order | domain, order | domain]);
            }
        }
        let (buffer, both) = (Classes::BUFFER, Classes::BUFFER | Classes::IMAGE);
        let classes = self.pick(&[Classes::IMAGE, buffer, buffer, both, both, both, both]);
        let classes = if ordering.is_empty() { Classes::empty() } else { classes };
        Semantics::new(self.scope(), ordering, classes)
    }

    fn site(&mut self, site: Site) -> SiteId {
        self.log.sites.push(site);
        SiteId(self.log.sites.len() as u16 - 1)
    }

    fn push(&mut self, event: Event, reads_from: Option<usize>, instance: Option<usize>) {
        self.log.events.push(event);
        self.operations.push(Operation { event, reads_from, instance });
    }

    fn data(&mut self, who: InvocationId) {
        let (narrow, wide) = (self.scope(), self.scope());
        let coherence = match self.random.u8(..16) {
            0 => Coherence::Private,
            1..=2 => return self.atomic(who, 0, Effect::Write, false),
            3..=8 => Coherence::NonPrivate,
            _ => Coherence::Coherent(narrow.max(wide)),
        };
        let effect = self.pick(&[Effect::Read, Effect::Write]);
        let class = if self.random.u8(..16) == 0 { Classes::IMAGE } else { Classes::BUFFER };
        let site = self.site(Site::access(Access::new(effect, class, coherence)));
        self.push(Event::new(who, site, Place::new(0, 0, 4)), None, None);
    }

    fn atomic(&mut self, who: InvocationId, region: u32, effect: Effect, ordered: bool) {
        let allowed = match effect {
            _ if !ordered => Ordering::empty(),
            Effect::Read => Ordering::ACQUIRE,
            Effect::Write => Ordering::RELEASE,
            _ => Ordering::ACQUIRE | Ordering::RELEASE,
        };
        let class = if region == 2 { Classes::IMAGE } else { Classes::BUFFER };
        let semantics = self.semantics(allowed);
        let site = self.site(Site::atomic(effect, class, semantics));
        let place = Place::new(region, 0, 4);
        let latest = self.operations.iter().rposition(|earlier| {
            let access = self.log.sites[usize::from(earlier.event.site.0)].access;
            earlier.event.place == place && access.is_some_and(Access::writes)
        });
        self.push(Event::new(who, site, place), latest.filter(|_| effect != Effect::Write), None);
        self.log.events.push(Event::new(who, NOTHING, Place::default()));
    }

    fn memory_barrier(&mut self, who: InvocationId, ordering: Ordering) {
        let allowed = self.pick(&[ordering, Ordering::all()]);
        let semantics = self.semantics(allowed);
        let site = self.site(Site::memory_barrier(semantics));
        self.push(Event::new(who, site, Place::default()), None, None);
    }

    fn hand_over(&mut self, from: InvocationId, to: InvocationId) {
        let (fence_before, fence_after) = (self.random.bool(), self.random.bool());
        if fence_before {
            self.memory_barrier(from, Ordering::RELEASE);
        }
        if self.log.distance(from, to) < Scope::Device && self.random.bool() {
            let allowed = self.pick(&[Ordering::empty(), Ordering::all(), Ordering::all()]);
            let execution = self.pick(&[Scope::Subgroup, Scope::Workgroup, Scope::Workgroup]);
            let semantics = self.semantics(allowed);
            let site = self.site(Site::control_barrier(execution, semantics));
            let instance = Some(self.operations.len());
            for who in (0..INVOCATIONS.len() as u16).map(InvocationId) {
                if self.log.distance(from, who) <= execution {
                    self.push(Event::new(who, site, Place::default()), None, instance);
                }
            }
        } else {
            let (flag, meddler) = (self.random.u32(1..=2), self.anyone());
            let write = self.pick(&[Effect::Write, Effect::Update]);
            let read = self.pick(&[Effect::Read, Effect::Update]);
            self.atomic(from, flag, write, !fence_before);
            if self.random.u8(..4) == 0 {
                let (effect, ordered) =
                    (self.pick(&[Effect::Write, Effect::Update]), self.random.bool());
                self.atomic(meddler, flag, effect, ordered);
            }
            self.atomic(to, flag, read, !fence_after);
        }
        if fence_after {
            self.memory_barrier(to, Ordering::ACQUIRE);
        }
    }
}
