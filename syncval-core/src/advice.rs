//! Barriers that do more than any access needed.
//!
//! For each pair of accesses that needs ordering, one dependency that orders it on its own is
//! credited with the bits that this takes. A barrier's advice is what it has been credited with.
//! Where a pair rests on a chain, or on anything not seen exactly, every barrier that may have a
//! part in it is *pinned* and gets no advice. So all the advice can be taken at once.

use ash::vk::{AccessFlags2 as A, PipelineStageFlags2 as S};
use rustc_hash::FxHashMap;
use smallvec::smallvec;

use crate::clock::{Clock, Lane, Tag};
use crate::hazard::{Advice, Dependency, Masks};
use crate::history::{BarrierCall, Form, Link, SiteId};
use crate::input::{BarrierTarget, Call};
use crate::report::Pairs;
use crate::run::Run;
use crate::shadow::{Access, Cover, Flags};
use crate::stage::{Kind, Scopes, Stages};

#[derive(Debug, Default)]
pub struct Advisor {
    barriers: FxHashMap<Key, Record>,
    /// For each lane, its last work that was not seen exactly.
    unseen: FxHashMap<Lane, Tag>,
}

/// A call site, the type of the barrier, and its masks.
type Key = (SiteId, usize, Masks);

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

fn key(link: &Link) -> Option<Key> {
    let Form::Barrier { target, .. } = link.form else { return None };
    Some((link.site, target.type_index(), link.masks))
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
        for record in self.barriers.values_mut() {
            record.pinned |= may_matter(record.last.0, record.last.1);
        }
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
    let includes = |enough: crate::stage::Scope, given: crate::stage::Scope| {
        enough.stages.includes(given.stages)
            && (enough.kinds | Kind::MARKER.set()).includes(given.kinds)
    };
    !(includes(enough.src, given.src) && includes(enough.dst, given.dst))
}

impl Run<'_> {
    #[cold]
    pub fn consider_last_barrier(&mut self) {
        let Some(link) = &self.engine.journal.since(self.tag).next_back().copied() else { return };
        let Some((key, advisor)) = key(link).zip(self.engine.advisor.as_ref()) else { return };
        let first =
            (!advisor.barriers.contains_key(&key)).then(|| self.describe().dependency(link));
        let shares_stages = self.shared.sites.get(link.site).call == Call::CmdPipelineBarrier;
        let Some(advisor) = &mut self.engine.advisor else { return };
        if let Some(first) = first.filter(|_| advisor.barriers.len() < Advisor::MOST_BARRIERS) {
            advisor.barriers.insert(
                key,
                Record {
                    first,
                    last: (link.lane, link.tag),
                    count: 0,
                    needed: Masks::default(),
                    pinned: false,
                    transitions: false,
                    family: self.lane.family,
                    shares_stages,
                },
            );
        }
        advisor.unseen.retain(|&lane, tag| !self.engine.settled.holds(lane, *tag));
        let target = match link.form {
            Form::Barrier { target, .. } => target,
            _ => BarrierTarget::Global,
        };
        // The host's accesses to coherent memory, and other devices', are never seen.
        let outside = (link.masks.src_stages | link.masks.dst_stages).contains(S::HOST)
            || target.families().src != target.families().dst;
        if let Some(record) = advisor.barriers.get_mut(&key) {
            record.last = (link.lane, link.tag);
            record.count += 1;
            record.pinned |=
                outside || !advisor.unseen.is_empty() || record.family != self.lane.family;
            record.transitions |= target.changes_layout();
        }
    }

    /// Something rests on a chain of dependencies that starts at `tag`.
    pub fn rely_on_barriers_since(&mut self, tag: Tag) {
        if let Some(advisor) = &mut self.engine.advisor {
            advisor.pin(|_, last| last >= tag);
        }
    }

    /// Something rests on barriers that cannot be told apart from the rest still in flight.
    pub fn rely_on_barriers_in_flight(&mut self) {
        if let Some(advisor) = &mut self.engine.advisor {
            advisor.pin(|lane, last| !self.engine.settled.holds(lane, last));
        }
    }

    pub fn note_unseen_work(&mut self) {
        self.lane.last_unseen = self.tag;
        self.rely_on_barriers_in_flight();
        if let Some(advisor) = &mut self.engine.advisor {
            advisor.unseen.insert(self.lane.lane, self.tag);
        }
    }

    /// Finds a witness for each pair that the gathered uses are part of.
    #[cold]
    pub fn credit_dependencies(&mut self, first_half: Option<&Clock>) {
        let judge = self.lane.judge(&self.engine.settled, first_half);
        let (mut all, mut unclear) = (Vec::new(), Tag::END);
        for it in self.shared.uses.iter() {
            self.engine.shadow.visit(&it.target, |cell, part| {
                // Atomics need no order to be free of races, but their results may well.
                let are_atomic =
                    |old: &&Access| (old.flags & it.access.flags).contains(Flags::ATOMIC);
                let unsettled = cell
                    .accesses()
                    .filter(are_atomic)
                    .filter(|old| !judge.settled.holds(old.lane, old.tag));
                unclear = unsettled.fold(unclear, |unclear, old| unclear.min(old.tag));
                judge.judge(cell, &it.access, it.horizon, |prior, cover| {
                    let exact = |access: &Access| {
                        access.is_certain() || access.flags.contains(Flags::SPILL)
                    };
                    if cover == Cover::Sure && exact(prior) && exact(&it.access) {
                        all.push(Pairs {
                            prior: smallvec![*prior],
                            current: smallvec![it.access],
                            parts: smallvec![it.target.narrowed(part.clone())],
                        });
                    } else {
                        unclear = unclear.min(prior.tag);
                    }
                });
            });
        }
        for pairs in all {
            if !self.credit_one(&pairs) {
                unclear = unclear.min(pairs.prior[0].tag);
            }
        }
        if unclear != Tag::END {
            self.rely_on_barriers_since(unclear);
        }
    }

    /// Returns false if no one dependency orders the pair.
    fn credit_one(&mut self, pairs: &Pairs) -> bool {
        let (prior, current) = (&pairs.prior[0], &pairs.current[0]);
        if current.lane == Lane::HOST {
            return false;
        }
        let own = if current.kind == Kind::TRANSITION {
            self.own_links(current)
        } else {
            Default::default()
        };
        let others = self.links_since(prior, |link| link.lane == current.lane);
        let mut best = None::<(u8, Option<Key>, Masks)>;
        for (link, own) in
            own.iter().map(|link| (link, true)).chain(others.iter().map(|link| (link, false)))
        {
            let is_event = matches!(
                link.form,
                Form::Barrier { by: BarrierCall::Event | BarrierCall::Local, .. }
            );
            let Some(fit) = self.fit(link, pairs, own).filter(|fit| fit.faults() == 0 && !is_event)
            else {
                continue;
            };
            let advisor = self.engine.advisor.as_ref();
            let record = key(link).and_then(|key| advisor?.barriers.get(&key));
            // Best is a dependency that has to stay as it is anyway, then one that has to stay.
            let cost = match record {
                None => 0,
                Some(record) if record.pinned || record.needed | fit.needed == record.needed => 0,
                Some(_)
                    if fit.needed.src_stages == S::ALL_COMMANDS
                        || fit.needed.dst_stages == S::ALL_COMMANDS =>
                {
                    4
                }
                Some(_) if own || link.performs(prior) => 1,
                Some(record) => 2 + u8::from(record.needed == Masks::default()),
            };
            if best.is_none_or(|(least, ..)| cost < least) {
                best = Some((cost, key(link), fit.needed));
            }
            if cost == 0 {
                break;
            }
        }
        let Some((_, key, needed)) = best else { return false };
        if let Some(record) =
            key.and_then(|key| self.engine.advisor.as_mut()?.barriers.get_mut(&key))
        {
            record.needed = record.needed | needed;
        }
        true
    }
}
