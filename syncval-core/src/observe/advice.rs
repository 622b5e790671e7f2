//! Barriers that do more than any access needed.
//!
//! For each pair of accesses that needs ordering, one dependency that orders it on its own is
//! credited with the bits that this takes. A barrier's advice is what it has been credited with.
//! Where a pair rests on a chain, or on anything not seen exactly, every barrier that may have a
//! part in it is *pinned* and gets no advice. So all the advice can be taken at once.

use std::mem::{Discriminant, discriminant};

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use rustc_hash::FxHashMap;
use smallvec::smallvec;

use crate::base::{Access, Flags, Kind, Lane, Scope, Scopes, SiteId, Stage, Stages, Tag};
use crate::exec::{Pair, Scene};
use crate::hazard::{Advice, Dependency, Masks};
use crate::history::{BarrierCall, Form, Line, Link};
use crate::input::Call;
use crate::order::Settled;
use crate::report::{Describer, Fit, Pairs, links_since, own_links};
use crate::shadow::Cover;

#[derive(Debug, Default)]
pub struct Advisor {
    barriers: FxHashMap<Key, Record>,
    /// The line of each barrier that has run. An edit of it holds for all of its callers.
    lines: FxHashMap<SiteId, Line>,
    /// No barrier that is not pinned has run since this.
    last_unpinned: Tag,
    /// What a link has to keep for a pair, or `None` if its masks do not cover the two.
    needs: FxHashMap<Question, Option<Masks>>,
    /// For each lane, its last work that was not seen exactly.
    unseen: FxHashMap<Lane, Tag>,
}

/// A line, the type of the barrier, and its masks.
type Key = (Line, usize, Masks);

/// All that [`Pairs::fit_masks`] hangs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Question {
    masks: Masks,
    form: Discriminant<Form>,
    accesses: [(Kind, Stage); 2],
    /// Whether the link performs the earlier access, and the later; whether that is a spill.
    traits: [bool; 3],
}

#[derive(Debug)]
struct Record {
    first: Dependency,
    last: (Lane, Tag),
    count: u64,
    needed: Masks,
    pinned: bool,
    /// It has made a transition, so it has to stay.
    transitions: bool,
    /// The queue family that it first ran on. Another may lack the stages that it needed there.
    family: Option<u32>,
    /// Its call has one pair of stage masks for all of its barriers.
    shares_stages: bool,
}

impl Advisor {
    /// Masks can come from data, so distinct barriers are not bounded by the program's size.
    const MOST_BARRIERS: usize = 10_000;

    pub fn advice(&self) -> Vec<Advice> {
        let call_of = |&(site, _, masks): &Key| (site, masks.src_stages, masks.dst_stages);
        let mut calls = FxHashMap::<_, Masks>::default();
        for (key @ (.., masks), record) in self.barriers.iter().filter(|(_, it)| it.shares_stages) {
            let all = calls.entry(call_of(key)).or_default();
            *all = *all | if record.pinned { *masks } else { record.needed };
        }
        let advise = |(key @ &(.., masks), record): (&Key, &Record)| {
            let Masks { src_stages, dst_stages, .. } =
                *calls.get(&call_of(key)).unwrap_or(&record.needed);
            let narrowed =
                (record.transitions || record.needed != Masks::default()).then_some(Masks::new(
                    src_stages,
                    record.needed.src_access,
                    dst_stages,
                    record.needed.dst_access,
                ));
            let worthwhile =
                !record.pinned && narrowed.is_none_or(|needed| is_wider(masks, needed));
            worthwhile.then(|| Advice::new(record.first.clone(), narrowed, record.count))
        };
        let mut advice: Vec<_> = self.barriers.iter().filter_map(advise).collect();
        advice.sort_by_key(|it| (it.barrier.command.location.clone(), it.barrier.command.order));
        advice
    }

    fn pin(&mut self, may_matter: impl Fn(Lane, Tag) -> bool) {
        self.last_unpinned = Tag::START;
        for record in self.barriers.values_mut().filter(|record| !record.pinned) {
            record.pinned = may_matter(record.last.0, record.last.1);
            if !record.pinned {
                self.last_unpinned = self.last_unpinned.max(record.last.1.next());
            }
        }
    }

    /// Something rests on a chain of dependencies that starts at `tag`.
    pub fn pin_since(&mut self, tag: Tag) {
        if tag < self.last_unpinned {
            self.pin(|_, last| last >= tag);
        }
    }

    /// Something rests on barriers that cannot be told apart from the rest still in flight.
    pub fn pin_in_flight(&mut self, settled: &Settled) {
        self.pin(|lane, last| !settled.holds(lane, last));
    }

    pub fn note_unseen_work(&mut self, scene: Scene<'_>) {
        let Scene { engine, step, .. } = scene;
        // While any is in flight, each barrier is pinned as it comes.
        let before = self.unseen.insert(step.lane, step.tag);
        if before.is_none_or(|tag| engine.settled.holds(step.lane, tag)) {
            self.pin_in_flight(&engine.settled);
        }
    }

    /// Notes a run of the pipeline barrier of `link`.
    pub fn consider(&mut self, describe: Describer<'_>, link: &Link) {
        let Scene { sites, engine, batch, .. } = describe.scene;
        self.lines.entry(link.site).or_insert_with(|| sites.line(link.site));
        let (Form::Barrier { target, .. }, Some(key)) = (link.form, self.key(link)) else { return };
        self.unseen.retain(|&lane, tag| !engine.settled.holds(lane, *tag));
        if self.barriers.len() == Self::MOST_BARRIERS && !self.barriers.contains_key(&key) {
            return;
        }
        let record = self.barriers.entry(key).or_insert_with(|| Record {
            first: describe.dependency(link),
            last: (link.lane, link.tag),
            count: 0,
            needed: Masks::default(),
            pinned: false,
            transitions: false,
            family: batch.family,
            shares_stages: sites.get(link.site).call == Call::CmdPipelineBarrier,
        });
        // The host's accesses to coherent memory, and other devices', are never seen.
        let outside = (link.masks.src_stages | link.masks.dst_stages).contains(S::HOST)
            || target.families().src != target.families().dst;
        record.last = (link.lane, link.tag);
        record.count += 1;
        record.pinned |= outside || !self.unseen.is_empty() || record.family != batch.family;
        record.transitions |= target.changes_layout();
        if !record.pinned {
            self.last_unpinned = link.tag.next();
        }
    }

    /// Finds a witness for each of a step's pairs.
    pub fn credit(&mut self, scene: Scene<'_>, pairs: &[Pair]) {
        let is_exact = |access: &Access| {
            access.is_certain() || access.flags.intersects(Flags::SPILL | Flags::OBSERVED)
        };
        let (mut unclear, mut witness) = (Tag::END, None);
        for pair @ Pair { prior, current, .. } in pairs {
            let is_clear = pair.cover == Cover::Sure && is_exact(prior) && is_exact(current);
            // Only a barrier between the two, or one of their own, could be credited or pinned.
            if prior.tag < self.last_unpinned
                && !(is_clear && self.credit_one(scene, pair, &mut witness))
            {
                unclear = unclear.min(prior.tag);
            }
        }
        self.pin_since(unclear);
    }

    /// Returns false if no one dependency orders the pair. One mostly serves all the pairs of a
    /// step, so the `witness` of the last is tried first.
    fn credit_one<'a>(
        &mut self,
        scene: Scene<'a>,
        Pair { prior, current, part, .. }: &Pair,
        witness: &mut Option<&'a Link>,
    ) -> bool {
        if current.lane == Lane::HOST {
            return false;
        }
        let pairs = Pairs {
            prior: smallvec![*prior],
            current: smallvec![*current],
            parts: smallvec![part.clone()],
        };
        if let Some(link) = witness.filter(|link| link.tag >= prior.tag)
            && self.needed(scene, &pairs, link, false).is_some_and(|it| self.keeps(link, it))
        {
            return true;
        }
        let own = own_links(scene, current);
        let others = links_since(scene, prior, |link| link.lane == current.lane);
        let mut best = None::<(u8, Option<Key>, Masks)>;
        for (link, other) in own.iter().map(|it| (it, None)).chain(others.map(|it| (it, Some(it))))
        {
            let own = other.is_none();
            let Some(needed) = self.needed(scene, &pairs, link, own) else { continue };
            // Best is a dependency that has to stay as it is anyway, then one that has to stay.
            if self.keeps(link, needed) {
                *witness = other;
                return true;
            }
            let cost = if [needed.src_stages, needed.dst_stages].contains(&S::ALL_COMMANDS) {
                4
            } else if own || link.performs(prior) {
                1
            } else {
                2 + u8::from(self.record(link).is_some_and(|it| it.needed == Masks::default()))
            };
            if best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, self.key(link), needed));
            }
        }
        let Some((_, key, needed)) = best else { return false };
        if let Some(record) = key.and_then(|key| self.barriers.get_mut(&key)) {
            record.needed = record.needed | needed;
        }
        true
    }

    fn key(&self, link: &Link) -> Option<Key> {
        let Form::Barrier { target, .. } = link.form else { return None };
        Some((*self.lines.get(&link.site)?, target.type_index(), link.masks))
    }

    fn record(&self, link: &Link) -> Option<&Record> {
        self.barriers.get(&self.key(link)?)
    }

    /// Whether no advice will take the `needed` bits from `link`.
    fn keeps(&self, link: &Link, needed: Masks) -> bool {
        self.record(link).is_none_or(|it| it.pinned || it.needed | needed == it.needed)
    }

    /// The bits that `link` has to keep, if it orders the pair on its own.
    fn needed(&mut self, scene: Scene<'_>, pairs: &Pairs, link: &Link, own: bool) -> Option<Masks> {
        if matches!(link.form, Form::Barrier { by: BarrierCall::Event | BarrierCall::Local, .. }) {
            return None;
        }
        let (prior, current) = (&pairs.prior[0], &pairs.current[0]);
        let question = Question {
            masks: link.masks,
            form: discriminant(&link.form),
            accesses: [prior, current].map(|access| (access.kind, access.stage)),
            traits: [link.performs(prior), own, current.flags.contains(Flags::SPILL)],
        };
        if self.needs.len() == Self::MOST_BARRIERS {
            self.needs.clear();
        }
        let needed = *self.needs.entry(question).or_insert_with(|| {
            let mut fit = Fit::default();
            pairs.fit_masks(link, own, &mut fit);
            (fit.faults() == 0).then_some(fit.needed)
        });
        needed.filter(|_| pairs.placing(scene, link, own).is_some_and(|fit| !fit.misplaced))
    }
}

/// Whether `masks` go beyond `needed` by more than old-style masks, which are coarser, have to.
fn is_wider(masks: Masks, needed: Masks) -> bool {
    let coarse = |stages: S, access: A| {
        let groups = [S::ALL_TRANSFER, S::VERTEX_INPUT]
            .into_iter()
            .filter(|&group| Stages::named(group).meets(Stages::named(stages)));
        let reads = if access.intersects(A::SHADER_SAMPLED_READ | A::SHADER_STORAGE_READ) {
            A::SHADER_READ
        } else {
            A::NONE
        };
        let tests = S::EARLY_FRAGMENT_TESTS | S::LATE_FRAGMENT_TESTS;
        // A driver may run the tests early or late, whatever the shader asks for.
        let tests = if stages.intersects(tests) { tests } else { S::NONE };
        (groups.fold(stages | tests, |stages, group| stages | group), access | reads)
    };
    let ((src_stages, src_access), (dst_stages, dst_access)) = (
        coarse(needed.src_stages, needed.src_access),
        coarse(needed.dst_stages, needed.dst_access),
    );
    let (given, enough) = (
        Scopes::barrier(masks),
        Scopes::barrier(Masks::new(src_stages, src_access, dst_stages, dst_access)),
    );
    let includes = |enough: Scope, given: Scope| {
        enough.stages.includes(given.stages)
            && (enough.kinds | Kind::MARKER.set()).includes(given.kinds)
    };
    !(includes(enough.src, given.src) && includes(enough.dst, given.dst))
}
