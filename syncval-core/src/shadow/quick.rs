//! Clearing an access that is safe for one of the usual reasons, as nearly all are.
//!
//! This decides nothing: what it cannot clear goes to [`Judge::judge`].

use super::few::Few;
use super::{Access, Cell, Cover, Flags, Judge, Mark, Write};
use crate::clock::{Lane, Settled, Stamp, Tag};
use crate::hazard::Role;
use crate::stage::{Kind, Scope};

impl Cell {
    /// Does what a barrier's [`Marker`](super::Marker) would, if the cell's one write is unmarked and
    /// in the barrier's `own` first scope.
    #[inline(always)]
    pub fn mark_plainly(&mut self, own: &Stamp, mark: Mark, settled: &Settled) -> bool {
        let Few::One(Write { access, marks }) = &mut self.writes else { return false };
        let is_plain = marks.is_empty()
            && own.makes_available(access)
            && !settled.holds(access.lane, access.tag);
        if is_plain {
            marks.push(mark);
        }
        is_plain
    }

    /// The commonest reason for which an access by the device is safe: all that is here is one write,
    /// which a barrier has marked for it. It needs no [`Judge`], which takes long to set up.
    #[inline(always)]
    pub fn is_marked_for(&self, new: &Access) -> bool {
        let Self { writes: Few::One(only), reads: Few::None } = self else { return false };
        only.access.resource == new.resource
            && only.sole_mark_on(new.lane).is_some_and(|dst| sees(dst, new))
    }

    /// The same for a `transition`: one stamp of its first half holds all that is here, but for the
    /// transition of an earlier barrier.
    #[inline(always)]
    pub fn is_within(&self, stamp: &Stamp, transition: &Access) -> bool {
        let is_alike =
            |old: &Access| (old.lane, old.resource) == (transition.lane, transition.resource);
        let Few::One(Write { access: write, .. }) = &self.writes else { return false };
        (stamp.doubt.is_none() && is_alike(write))
            && (matches!(write.role, Role::Transition { .. }) || stamp.makes_available(write))
            && self.reads.all(
                #[inline(always)]
                |read| is_alike(read) && stamp.has_run(read),
            )
    }
}

impl Write {
    /// The second scope of its one mark, if that is sure to hold for the rest of `lane`.
    #[inline(always)]
    fn sole_mark_on(&self, lane: Lane) -> Option<&Scope> {
        match &self.marks {
            Few::One(Mark { dst, lane: own, local: false, doubt: None, .. }) if *own == lane => {
                Some(dst)
            }
            _ => None,
        }
    }
}

/// What a store spills needs only to come after.
#[inline(always)]
fn sees(dst: &Scope, new: &Access) -> bool {
    dst.stages.meets(new.stage.set())
        && (dst.kinds.has(new.kind) || new.flags.contains(Flags::SPILL))
}

impl Judge<'_> {
    /// True only if [`judge`](Self::judge) would find every access of `cell` surely ordered, and none
    /// that `new` displaces. It tries the usual reasons first.
    #[inline(always)]
    pub fn is_safe(&self, cell: &Cell, new: &Access) -> bool {
        match &cell.writes {
            Few::One(only) if new.writes() && self.follows_sole_read(cell, &only.access, new) => {
                return true;
            }
            Few::One(only) if self.plainly_follows(only, new) => {}
            Few::One(only)
                if new.writes() && cell.reads_since(&only.access).any(Access::is_certain) => {}
            Few::None => {}
            _ => return self.is_safe_in_full(cell, new),
        }
        matches!(cell.reads, Few::None) || !new.writes() || self.follows_reads(cell, new)
    }

    /// Whether `read` is safe for a usual reason, and may be recorded before the rest of its command
    /// is judged. Where it could replace a read that answers for an unfinished write, it may only if it
    /// `is_last` of the command's uses of the cell.
    #[inline(always)]
    pub fn lets_read(&self, cell: &Cell, read: &Access, is_last: impl FnOnce() -> bool) -> bool {
        match &cell.writes {
            Few::One(only) => {
                let is_settled = self.settled.holds(only.access.lane, only.access.tag);
                (is_settled || cell.reads.is_empty() || is_last())
                    && self.plainly_follows(only, read)
            }
            writes => writes.is_empty(),
        }
    }

    #[inline(always)]
    fn plainly_follows(&self, write: &Write, new: &Access) -> bool {
        let old = &write.access;
        if self.settled.holds(old.lane, old.tag) {
            return new.kind != Kind::HOST_READ;
        }
        if old.resource != new.resource {
            return false;
        }
        if old.lane == self.lane && self.is_in_pass_order(old, new) {
            return true;
        }
        if self.is_first_half {
            let are_transitions = (old.kind, new.kind) == (Kind::TRANSITION, Kind::TRANSITION);
            return are_transitions
                && old.lane == self.lane
                && self.transitions_are_ordered(old, new)
                || self.is_sure_of(old, |_| true);
        }
        match write.sole_mark_on(self.lane) {
            Some(dst) => sees(dst, new),
            None => self.is_sure_of(old, |stamp| sees(&stamp.dst, new)),
        }
    }

    /// Whether the cell's one read answers for its `write`, and has run before `new`.
    #[inline(always)]
    fn follows_sole_read(&self, cell: &Cell, write: &Access, new: &Access) -> bool {
        let Few::One(read) = &cell.reads else { return false };
        read.answers_for(write) && read.is_certain() && self.plainly_follows_read(read, new)
    }

    #[inline(always)]
    fn plainly_follows_read(&self, read: &Access, new: &Access) -> bool {
        self.settled.holds(read.lane, read.tag)
            || !new.displaces(read) && self.has_run(read, new.stages()) == Cover::Sure
    }

    #[inline(never)]
    fn follows_reads(&self, cell: &Cell, new: &Access) -> bool {
        cell.reads.iter().all(|read| {
            self.plainly_follows_read(read, new) || !self.matters(read, new, Tag::START)
        })
    }

    #[inline(never)]
    fn is_safe_in_full(&self, cell: &Cell, new: &Access) -> bool {
        let mut safe = true;
        self.judge(cell, new, Tag::START, |prior, cover| {
            safe &= cover == Cover::Sure && !new.displaces(prior);
        });
        safe
    }

    /// Whether a stamp of the first list makes `write` available and passes `test`.
    #[inline(always)]
    fn is_sure_of(&self, write: &Access, test: impl Fn(&Stamp) -> bool) -> bool {
        let kind = write.kind;
        // The latest barriers, which mostly answer, tend to be last.
        for stamp in self.stamps[0].iter().rev() {
            if stamp.src.kinds.has(kind)
                && stamp.has_run(write)
                && test(stamp)
                && stamp.doubt.is_none()
            {
                return true;
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::clock::{Clock, Work};
    use crate::hazard::Doubt;
    use crate::objects::{ResourceId, Table};
    use crate::shadow::{Order, PassTags};
    use crate::stage::Stages;
    use crate::test_random::Random;

    const KINDS: [Kind; 8] = [
        Kind::COPY_READ,
        Kind::COPY_WRITE,
        Kind::COLOR_READ,
        Kind::COLOR_WRITE,
        Kind::TRANSITION,
        Kind::MARKER,
        Kind::HOST_READ,
        Kind::PAGE_LOOKUP,
    ];

    fn pick<T: Copy>(random: &mut Random, from: &[T]) -> T {
        from[random.below(from.len() as u64) as usize]
    }

    fn lane(random: &mut Random) -> Lane {
        pick(random, &[Lane(1), Lane(1), Lane(1), Lane(2)])
    }

    fn doubt(random: &mut Random) -> Option<Doubt> {
        pick(random, &[None, None, None, Some(Doubt::OwnershipStages)])
    }

    fn scope(random: &mut Random) -> Scope {
        let [a, b] = [(); 2].map(|()| pick(random, &KINDS));
        let narrow = Scope { stages: a.stage().set() | b.stage().set(), kinds: a.set() };
        pick(random, &[narrow, narrow, Scope::ALL, Scope::only(Stages::ALL)])
    }

    fn access(random: &mut Random, tag: u64, lane: Lane) -> Access {
        let kind = pick(random, &KINDS);
        let (from, to) = Default::default();
        let other = ResourceId::memory(Table::<_>::default().add(Default::default()));
        let orders = [Order::None, Order::Load, Order::Raster, Order::Input, Order::Store];
        let spill = Flags::POSSIBLE | Flags::SPILL;
        let transitions = [
            Role::Acquire(0),
            Role::Transition { barrier: 0, from, to },
            Role::AttachmentTransition { index: 0, from, to },
        ];
        Access {
            tag: Tag(tag),
            lane,
            kind,
            stage: kind.stage(),
            role: match kind {
                Kind::TRANSITION => pick(random, &transitions),
                _ => Role::Operand,
            },
            resource: pick(random, &[ResourceId::NONE, ResourceId::NONE, other]),
            order: match kind {
                Kind::COLOR_READ | Kind::COLOR_WRITE => pick(random, &orders),
                _ => Order::None,
            },
            flags: pick(random, &[Flags::empty(), Flags::empty(), Flags::ATOMIC, spill]),
            ..Access::placeholder()
        }
    }

    fn stamp(random: &mut Random) -> Stamp {
        let tags = random.range(12);
        let from = pick(random, &[0, 0, tags.start]);
        let work = Work::during(lane(random), Tag(from)..Tag(tags.end));
        let (src, dst) = (scope(random), scope(random));
        Stamp { work, src, dst, chain: dst.stages, doubt: doubt(random) }
    }

    #[test]
    fn clears_just_what_the_full_judgement_does() {
        let (mut counts, mut without_judge, mut let_read) = ([0; 2], [0; 2], 0);
        for seed in 0..100_000 {
            let random = &mut Random::new(seed);
            let pass = pick(random, &[None, Some(PassTags { pass: Tag(2), subpass: Tag(4) })]);
            let mut cell = Cell::default();
            for tag in (0..1 + random.below(3)).map(|step| 1 + 2 * step) {
                let (dst, lane, doubt) = (scope(random), lane(random), doubt(random));
                let mark =
                    Mark { tag: Tag(tag + 1), dst, lane, local: random.below(4) == 0, doubt };
                let marks = &[mark][..random.below(2) as usize];
                cell.record(&access(random, tag, lane), marks, pass);
            }
            let mut finished = Clock::default();
            finished
                .push(Stamp::first_half(Work::before(Lane(1), Tag(random.below(3))), Scope::ALL));
            let mut settled = Settled::default();
            settled.learn(&finished);
            let stamps = [(); 3].map(|()| stamp(random));
            let judge = Judge {
                stamps: [&stamps[..2], &stamps[2..]],
                is_first_half: random.below(3) == 0,
                settled: &settled,
                lane: Lane(1),
                pass,
                capture_began: Tag::START,
                last_unseen: Tag(random.below(3)),
            };
            let new = access(random, 12, Lane(1));
            let safe = judge.is_safe(&cell, &new);
            assert_eq!(
                safe,
                judge.is_safe_in_full(&cell, &new),
                "seed {seed}: {new:?} after {cell:?}"
            );
            counts[usize::from(safe)] += 1;

            let is_cleared = match judge.is_first_half {
                true => new.kind == Kind::TRANSITION && cell.is_within(&stamps[0], &new),
                false => new.kind != Kind::HOST_READ && cell.is_marked_for(&new),
            };
            let is_let_read = !new.writes() && judge.lets_read(&cell, &new, || true);
            assert!(safe || !(is_cleared || is_let_read), "seed {seed}: {new:?} after {cell:?}");
            let_read += usize::from(is_let_read);
            without_judge[usize::from(judge.is_first_half)] += usize::from(is_cleared);
        }
        assert!(counts.iter().all(|&count| count > 20_000), "{counts:?}");
        assert!(without_judge.iter().all(|&count| count > 30), "{without_judge:?}");
        assert!(let_read > 5_000, "{let_read}");
    }
}
