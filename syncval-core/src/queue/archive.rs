//! A timeline's older signals, packed.
//!
//! With frames in flight the host waits for a value that is thousands of signals old, and any of
//! them could be the one. Their stamps differ in little but their tags, so each is kept as a tag and
//! the index of a *shape*.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use ash::vk;

use super::semaphore::Signal;
use crate::base::Tag;
use crate::order::{Clock, Stamp, Work};

/// By rising value.
#[derive(Clone, Debug, Default)]
pub struct Archive {
    /// None is empty. They are shared, since a call that may be taken back copies its semaphores.
    bundles: VecDeque<Arc<Bundle>>,
    /// How many signals of the first bundle have been taken.
    taken: usize,
    /// The value of the last signal that was dropped for want of room.
    forgotten: u64,
    /// The first halves of those, which the host's next wait is taken to cover.
    forgotten_halves: Clock,
}

#[derive(Debug)]
struct Bundle {
    signals: Vec<Packed>,
    stamps: Vec<(usize, Tag)>,
    shapes: Vec<Stamp>,
}

#[derive(Debug)]
struct Packed {
    value: u64,
    work: Work,
    stages: vk::PipelineStageFlags2,
    stamps: Range<u32>,
}

impl Archive {
    pub const MOST_SIGNALS: usize = 1 << 14;
    /// How many signals are packed at a time.
    pub const BUNDLE: usize = 64;

    /// Adds signals that are no lower than any so far.
    pub fn add(&mut self, signals: &[(u64, Arc<Signal>)]) {
        if self.bundles.len() == Self::MOST_SIGNALS / Self::BUNDLE {
            self.forget_oldest();
        }
        self.bundles.push_back(Arc::new(Bundle::new(signals)));
    }

    fn forget_oldest(&mut self) {
        let Some(oldest) = self.bundles.pop_front() else { return };
        let taken = std::mem::take(&mut self.taken);
        oldest.join(&oldest.signals[taken..], &mut self.forgotten_halves);
        self.forgotten = self.forgotten.max(oldest.highest());
    }

    /// Whether a signal that could meet a wait for `value` has been dropped.
    pub fn has_forgotten(&self, value: u64) -> bool {
        value <= self.forgotten
    }

    /// The lowest signal that is at least `value`.
    pub fn lowest(&self, value: u64) -> Option<Signal> {
        self.bundles.back().filter(|last| last.highest() >= value)?;
        let at = self.bundles.partition_point(|bundle| bundle.highest() < value);
        let packed = self.untaken(at).iter().find(|signal| signal.value >= value)?;
        Some(self.bundles[at].unpack(packed))
    }

    /// Takes the signals below `value`, and with `and_next` one more. Adds their first halves to
    /// `joined`, and gives the value of that one more, if it was here.
    pub fn take_below(&mut self, value: u64, and_next: bool, joined: &mut Clock) -> Option<u64> {
        if and_next {
            self.forgotten_halves.stamps().iter().for_each(|stamp| joined.insert(*stamp));
            self.forgotten_halves.clear();
        }
        while let Some(bundle) = self.bundles.front() {
            let signals = self.untaken(0);
            let below = signals.partition_point(|signal| signal.value < value);
            let next = signals.get(below).filter(|_| and_next).map(|signal| signal.value);
            let (count, is_last) = (below + usize::from(next.is_some()), below < signals.len());
            bundle.join(&signals[..count], joined);
            self.taken += count;
            if self.taken == bundle.signals.len() {
                self.bundles.pop_front();
                self.taken = 0;
            }
            if is_last {
                return next;
            }
        }
        None
    }

    /// Takes every bundle that has a signal above `value`.
    pub fn take_above(&mut self, value: u64) -> Vec<(u64, Arc<Signal>)> {
        let first = self.bundles.partition_point(|bundle| bundle.highest() <= value);
        let mut signals = Vec::new();
        for (at, bundle) in self.bundles.iter().enumerate().skip(first) {
            signals
                .extend(self.untaken(at).iter().map(|it| (it.value, Arc::new(bundle.unpack(it)))));
        }
        self.bundles.truncate(first);
        if first == 0 {
            self.taken = 0;
        }
        signals
    }

    fn untaken(&self, bundle: usize) -> &[Packed] {
        &self.bundles[bundle].signals[if bundle == 0 { self.taken } else { 0 }..]
    }
}

impl Bundle {
    /// How many of the latest shapes a stamp is compared with.
    const SHAPES_TRIED: usize = 24;

    fn new(signals: &[(u64, Arc<Signal>)]) -> Self {
        let count = signals.iter().map(|(_, signal)| signal.first_half.stamps().len()).sum();
        let (mut stamps, mut shapes) = (Vec::with_capacity(count), Vec::<Stamp>::new());
        let pack = |(value, signal): &(u64, Arc<Signal>)| {
            let start = stamps.len() as u32;
            for stamp in signal.first_half.stamps() {
                let mut tried = shapes.iter().enumerate().rev().take(Self::SHAPES_TRIED);
                let known = tried.find(|(_, shape)| shape.differs_only_in_end(stamp));
                let shape = known.map(|(at, _)| at).unwrap_or_else(|| {
                    shapes.push(*stamp);
                    shapes.len() - 1
                });
                stamps.push((shape, stamp.work.to));
            }
            let Signal { work, stages, .. } = **signal;
            Packed { value: *value, work, stages, stamps: start..stamps.len() as u32 }
        };
        let signals = signals.iter().map(pack).collect();
        Self { signals, stamps, shapes }
    }

    fn highest(&self) -> u64 {
        self.signals.last().map_or(0, |signal| signal.value)
    }

    fn unpack(&self, packed: &Packed) -> Signal {
        let mut first_half = Clock::default();
        for &(shape, to) in self.stamps_of(packed) {
            first_half.push(self.stamp(shape, to));
        }
        Signal { first_half, work: packed.work, stages: packed.stages }
    }

    /// Of the stamps of one shape, the latest implies the rest.
    fn join(&self, signals: &[Packed], joined: &mut Clock) {
        let mut latest = vec![None; self.shapes.len()];
        for &(shape, to) in signals.iter().flat_map(|signal| self.stamps_of(signal)) {
            latest[shape] = latest[shape].max(Some(to));
        }
        for (shape, to) in latest.into_iter().enumerate() {
            to.inspect(|&to| joined.insert(self.stamp(shape, to)));
        }
    }

    fn stamps_of(&self, signal: &Packed) -> &[(usize, Tag)] {
        &self.stamps[signal.stamps.start as usize..signal.stamps.end as usize]
    }

    fn stamp(&self, shape: usize, to: Tag) -> Stamp {
        let shape = self.shapes[shape];
        Stamp { work: Work { to, ..shape.work }, ..shape }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::super::semaphore::{Pairing, Semaphore, SpentSignals};
    use super::*;
    use crate::base::test_random::Random;
    use crate::base::{Lane, Scope};

    const LANES: u16 = 40;

    fn signal(random: &mut Random, now: Tag) -> Signal {
        let mut signal = Signal { work: Work::before(Lane(1), now), ..Signal::default() };
        for _ in 0..=random.below(3) {
            let lane = Lane(random.below(LANES.into()) as u16);
            let src = [Scope::ALL, Scope::NONE][random.below(2) as usize];
            let work = Work::before(lane, Tag(random.below(now.0) + 1));
            signal.first_half.push(Stamp::first_half(work, src));
        }
        signal
    }

    /// For each lane and scope, the latest tag that `clocks` hold.
    fn latest<'a>(clocks: impl IntoIterator<Item = &'a Clock>) -> BTreeMap<(u16, bool), Tag> {
        let mut latest = BTreeMap::new();
        for Stamp { work, src, .. } in clocks.into_iter().flat_map(Clock::stamps) {
            for is_whole in [false, *src == Scope::ALL] {
                let tag: &mut Tag = latest.entry((work.lane.0, is_whole)).or_default();
                *tag = work.to.max(*tag);
            }
        }
        latest
    }

    #[test]
    fn a_timeline_agrees_with_a_plain_list_of_its_signals() {
        for seed in 0..20 {
            let (mut random, mut spent) = (Random::new(seed), SpentSignals::default());
            let (mut timeline, mut plain) = (Semaphore::default(), Vec::<(u64, Signal)>::new());
            timeline.timeline = true;
            for step in 1..1500 {
                let reached = timeline.reached;
                let is_late = random.below(100) < seed % 3;
                let value =
                    if is_late { reached + 1 + random.below(3 * step - reached) } else { 3 * step };
                let new = signal(&mut random, Tag(step));
                plain.insert(plain.partition_point(|it| it.0 <= value), (value, new.clone()));
                timeline.signal(value, Arc::new(new), &mut spent);

                let value = random.below(3 * step + 5);
                let at = plain.partition_point(|it| it.0 < value);
                assert_eq!(timeline.meets(value), value <= reached || at < plain.len());
                match (timeline.pairing(value), plain.get(at)) {
                    (Pairing::Nothing, _) => assert!(value <= reached),
                    (Pairing::NotYet, None) => {}
                    (Pairing::Signal(found), Some((_, lowest))) if value > reached => {
                        assert_eq!(found.work, lowest.work);
                        assert_eq!(latest([&found.first_half]), latest([&lowest.first_half]));
                    }
                    _ => panic!("seed {seed}, step {step}: the wrong kind of pairing"),
                }

                if random.below(150) == 0 && value > reached && at < plain.len() {
                    let joined = timeline.reach(value, &mut spent);
                    assert_eq!(timeline.reached, plain[at].0);
                    assert_eq!(
                        latest(&joined),
                        latest(plain[..=at].iter().map(|it| &it.1.first_half))
                    );
                    plain.drain(..=at);
                }
            }
        }
    }
}
