//! A list of stamps, and the two halves of a dependency.

use super::{Settled, Stamp, Work};
use crate::base::{Kind, Lane, Scope, Scopes, Stages, Tag};
use crate::hazard::Doubt;

/// What comes before the next work of a lane, or what a first half has gathered.
#[derive(Clone, Debug, Default)]
pub struct Clock {
    stamps: Vec<Stamp>,
    /// How many stamps the last tidying left.
    tidy_len: usize,
}

impl Clock {
    /// How many passes with equal dependencies are told apart. Older ones merge, and so seem to
    /// cover the work between them too.
    const PASSES_KEPT: usize = 8;

    pub fn stamps(&self) -> &[Stamp] {
        &self.stamps
    }

    pub fn clear(&mut self) {
        self.stamps.clear();
        self.tidy_len = 0;
    }

    /// Like `clone_from`, but sure to keep its memory.
    pub fn copy_from(&mut self, other: &Self) {
        self.stamps.clone_from(&other.stamps);
        self.tidy_len = other.tidy_len;
    }

    /// Joins the host's clock. What is `settled` needs no stamp, so it is left out and dropped,
    /// unless it tells of a barrier to the host that the host has not yet waited for.
    pub fn follow_host(&mut self, host: &Self, settled: &Settled) {
        let is_news = |stamp: &Stamp| {
            stamp.dst.kinds.has(Kind::HOST_READ)
                && !host.stamps.iter().any(|known| known.implies(stamp))
        };
        self.stamps.retain(|stamp| !settled.covers(&stamp.work) || is_news(stamp));
        self.tidy_len = self.tidy_len.min(self.stamps.len());
        for stamp in host.stamps.iter().filter(|stamp| !settled.covers(&stamp.work)) {
            self.insert(*stamp);
        }
    }

    /// Brings back the stamps of what is `settled`, for a barrier that makes it visible to the host.
    pub fn recall(&mut self, settled: &Settled) {
        settled.work().for_each(|work| self.insert(Stamp::first_half(work, Scope::ALL)));
    }

    /// Adds a stamp without looking for others that it outdates, for a clock that is short-lived.
    pub fn push(&mut self, stamp: Stamp) {
        self.stamps.push(stamp);
    }

    /// Adds to a first half the stamps of `lane` that are `wanted`, unless it implies them. Those that
    /// are sure take on `doubt`.
    pub fn gather_new(
        &mut self,
        lane: &Self,
        doubt: Option<Doubt>,
        wanted: impl Fn(&Stamp) -> bool,
    ) {
        // The destinations of first halves differ in nothing else.
        let to_host = |it: &Stamp| it.dst.kinds.has(Kind::HOST_READ);
        for stamp in lane.stamps.iter().filter(|stamp| wanted(stamp)) {
            let new =
                Stamp { doubt: stamp.doubt.or(doubt), ..stamp.before(Scope::AFTER_HOST_WAIT) };
            if !self.stamps.iter().any(|old| old.gathers(&new) && (to_host(old) || !to_host(&new)))
            {
                self.stamps.push(new);
            }
        }
    }

    /// Pushes every stamp of `other`.
    pub fn extend(&mut self, other: &Self) {
        self.stamps.extend_from_slice(&other.stamps);
    }

    pub fn insert(&mut self, stamp: Stamp) {
        let mut at = 0;
        while let Some(old) = self.stamps.get(at) {
            if old.implies(&stamp) {
                return;
            }
            if stamp.implies(old) {
                self.stamps.swap_remove(at);
            } else {
                at += 1;
            }
        }

        self.stamps.push(stamp);
        if self.stamps.len() > self.tidy_len + self.tidy_len / 2 + 3 {
            self.tidy();
        }
    }

    /// The first halves of the stamps that chain into `stages`.
    pub fn chained(&self, stages: Stages) -> impl Iterator<Item = Stamp> {
        let chained = self.stamps.iter().filter(move |stamp| stamp.chain.meets(stages));
        chained.map(|stamp| stamp.before(Scope::AFTER_HOST_WAIT))
    }

    /// Like [`chained`](Self::chained), for a scope that holds only work still to come.
    pub fn ahead_of(&self, stages: Stages) -> impl Iterator<Item = Stamp> {
        let chained = self.stamps.iter().filter(move |stamp| stamp.dst.stages.meets(stages));
        chained.map(|stamp| stamp.before(Scope::AFTER_HOST_WAIT))
    }

    /// The first half of a dependency from `src` of `work`, where this is the clock of its lane.
    pub fn first_half(&self, work: Work, src: Scope) -> Self {
        let mut half = Self { stamps: Vec::with_capacity(2), tidy_len: self.stamps.len() };
        half.push(Stamp::first_half(work, src));
        self.chained(src.stages).for_each(|stamp| half.insert(stamp));
        half
    }

    /// Like [`first_half`](Self::first_half), but into `half`, and joined with the lane's `earlier`
    /// signals. It also notes, with empty scopes, the work that is linked to this lane by masks too
    /// narrow to chain.
    pub fn signal(&self, work: Work, src: Scope, earlier: &Self, half: &mut Self) {
        half.clear();
        half.tidy_len = self.stamps.len();
        half.push(Stamp::first_half(work, src));
        for stamp in self.chained(src.stages) {
            half.insert(stamp);
        }
        for linked in self.stamps.iter().filter(|stamp| !stamp.chain.meets(src.stages)) {
            half.insert(Stamp::first_half(linked.work, Scope::NONE));
        }
        for stamp in &earlier.stamps {
            half.insert(stamp.before(Scope::AFTER_HOST_WAIT));
        }
    }

    /// All that this lane has done or waited for, at any stage.
    pub fn fence(&self, work: Work) -> Self {
        let mut half = Self::default();
        half.push(Stamp::first_half(work, Scope::ALL));
        half.join(self, Scope::AFTER_HOST_WAIT);
        half
    }

    /// The second half: puts what `half` gathered before `dst`.
    pub fn join(&mut self, half: &Self, dst: Scope) {
        half.stamps.iter().for_each(|stamp| self.insert(stamp.before(dst)));
    }

    /// Keeps the stamps of a subpass that has ended, for later barriers to chain to.
    pub fn join_ended(&mut self, subpass: &Self) {
        for stamp in &subpass.stamps {
            // `TOP` held back stageless work in that subpass alone.
            self.insert(Stamp {
                dst: Scope::NONE,
                chain: stamp.chain.without(Stages::TOP),
                ..*stamp
            });
        }
    }

    /// Both halves of one barrier.
    fn barrier(&mut self, work: Work, Scopes { src, dst }: Scopes) {
        let [oldest, next] = self.chain_through(&src, &dst);
        // When a barrier comes again and again, its oldest stamp is soon implied by the next.
        let new = || Stamp { work, src, dst, chain: dst.stages, doubt: None };
        let is_outdated = |old| match self.stamps.get(next) {
            Some(next) => next.implies_but_for_source(old),
            None => new().implies_but_for_source(old),
        };
        match self.stamps.get(oldest).is_some_and(is_outdated) {
            true => self.stamps[oldest] = new(),
            false => self.insert(new()),
        }
    }

    /// Puts the stamps that chain into `src` before `dst`. Gives the places of the two oldest whose
    /// source is `src` itself.
    fn chain_through(&mut self, src: &Scope, dst: &Scope) -> [usize; 2] {
        let mut alike = [(Tag::END, usize::MAX); 2];
        for (at, old) in self.stamps.iter_mut().enumerate() {
            if old.chain.meets(src.stages) {
                old.chain |= dst.stages;
                old.dst = old.dst | *dst;
            }
            if old.src.stages == src.stages && old.work.to < alike[1].0 && old.src == *src {
                let this = (old.work.to, at);
                alike = if this.0 < alike[0].0 { [this, alike[0]] } else { [alike[0], this] };
            }
        }
        alike.map(|(_, at)| at)
    }

    /// Both halves of the barriers of one call, which do not chain with one another.
    pub fn barriers(&mut self, work: Work, barriers: &[Scopes]) {
        if let &[only] = barriers {
            return self.barrier(work, only);
        }
        for stamp in &mut self.stamps {
            let chain = stamp.chain;
            for barrier in barriers.iter().filter(|barrier| barrier.src.stages.meets(chain)) {
                stamp.dst = stamp.dst | barrier.dst;
                stamp.chain |= barrier.dst.stages;
            }
        }
        for &Scopes { src, dst } in barriers {
            self.insert(Stamp { work, src, dst, chain: dst.stages, doubt: None });
        }
    }

    /// What two first halves both hold: all that is sure when either one may have been waited for.
    pub fn common(&self, other: &Self) -> Self {
        let mut common = Self::default();
        for a in &self.stamps {
            for b in other.stamps.iter().filter(|b| b.work.lane == a.work.lane) {
                let both = |a: Scope, b: Scope| Scope {
                    stages: a.stages & b.stages,
                    kinds: a.kinds & b.kinds,
                };
                let tags = a.work.from.max(b.work.from)..a.work.to.min(b.work.to);
                if !tags.is_empty() {
                    let (work, doubt) = (Work::during(a.work.lane, tags), a.doubt.or(b.doubt));
                    let (src, dst) = (both(a.src, b.src), both(a.dst, b.dst));
                    common.insert(Stamp { work, src, dst, chain: a.chain, doubt });
                }
            }
        }
        common
    }

    /// Whether any dependency, however narrow, leads here from that work.
    pub fn is_linked_to(&self, lane: Lane, tag: Tag) -> bool {
        self.stamps.iter().any(|stamp| stamp.work.holds(lane, tag))
    }

    /// Drops the stamps that have come to say nothing new.
    fn tidy(&mut self) {
        let mut at = 0;
        while let Some(stamp) = self.stamps.get(at) {
            let outdates = |(other, kept): (usize, &Stamp)| other != at && kept.implies(stamp);
            if self.stamps.iter().enumerate().any(outdates) {
                self.stamps.swap_remove(at);
            } else {
                at += 1;
            }
        }
        if self.stamps.len() > Self::PASSES_KEPT {
            self.merge_old_passes();
        }
        self.tidy_len = self.stamps.len();
    }

    fn merge_old_passes(&mut self) {
        self.stamps.sort_unstable_by_key(|stamp| std::cmp::Reverse(stamp.work.to));
        let mut kept = 0;
        for at in 0..self.stamps.len() {
            let stamp = self.stamps[at];
            let mut alike =
                self.stamps[..kept].iter_mut().filter(|it| it.differs_only_in_time(&stamp));
            match alike.nth(Self::PASSES_KEPT - 1) {
                Some(oldest) => oldest.work.from = oldest.work.from.min(stamp.work.from),
                None => {
                    self.stamps[kept] = stamp;
                    kept += 1;
                }
            }
        }
        self.stamps.truncate(kept);
    }
}
