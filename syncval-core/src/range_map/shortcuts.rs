//! Guesses at where the value is whose range starts at an address.

use std::hint::select_unpredictable;

use crate::prefetch::prefetch;

/// A hash table that is built to touch few cache lines. It keeps only some bits of each key, since the
/// caller checks what it finds; and addresses that are near one another share a line.
#[derive(Clone, Debug, Default)]
pub struct Shortcuts {
    /// None, or a power of two of which at most half are taken.
    buckets: Box<[Bucket]>,
    taken: usize,
}

/// A place, above a *check*: some bits of its address's hash.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Bucket(u32);

/// How many neighbours, each [`SPACING`] bytes on, have their homes side by side.
const NEIGHBOURS: u64 = 16;
/// Ranges that are closer than this form several such rows, which are used in turn.
const SPACING: u64 = 256;
/// Past a whole row that is in the way. An odd step comes to every bucket.
const STEP: usize = NEIGHBOURS as usize + 1;

impl Bucket {
    /// Its place is the highest that there can be.
    const VACANT: Self = Self(u32::MAX);
    const CHECK_BITS: u32 = 12;

    fn place(self) -> u32 {
        self.0 >> Self::CHECK_BITS
    }

    fn check(self) -> u32 {
        self.0 % (1 << Self::CHECK_BITS)
    }
}

impl Shortcuts {
    /// With room for `count` and half as many again.
    pub fn with_room_for(count: usize) -> Self {
        let len = (count * 3).next_power_of_two().max(8);
        Self { buckets: vec![Bucket::VACANT; len].into(), taken: 0 }
    }

    pub fn is_full(&self) -> bool {
        2 * self.taken >= self.buckets.len()
    }

    /// Mostly the place that was last given for `start`, if any was. Without buckets, the first.
    #[inline(always)]
    pub fn guess(&self, start: u64) -> u32 {
        let (at, check) = home(start);
        let Some([&first, &second]) = self.two_from(at) else { return 0 };
        // Which of them it is in is a matter of chance, so no branch depends on that.
        let likely = select_unpredictable(first.check() == check, first, second);
        if likely.check() == check || likely == Bucket::VACANT {
            return likely.place();
        }
        self.guess_far(start)
    }

    #[inline(never)]
    fn guess_far(&self, start: u64) -> u32 {
        self.probe(start).map_or(0, |(_, found)| found.place())
    }

    #[inline(always)]
    pub fn prefetch(&self, start: u64) {
        self.two_from(home(start).0).into_iter().flatten().for_each(prefetch);
    }

    #[inline(always)]
    fn two_from(&self, at: usize) -> Option<[&Bucket; 2]> {
        Some([self.buckets.get(self.wrap(at))?, self.buckets.get(self.wrap(at + STEP))?])
    }

    /// Does nothing if it [is full](Self::is_full), or `place` is too high to be kept.
    pub fn insert(&mut self, start: u64, place: u32) {
        let has_room = !self.is_full() && place < Bucket::VACANT.place();
        if let Some((at, old)) = self.probe(start).filter(|_| has_room) {
            self.buckets[at] = Bucket(place << Bucket::CHECK_BITS | home(start).1);
            self.taken += usize::from(old == Bucket::VACANT);
        }
    }

    /// The bucket that seems to hold `start`, or the vacant one that would.
    #[inline(always)]
    fn probe(&self, start: u64) -> Option<(usize, Bucket)> {
        let (mut at, check) = home(start);
        loop {
            at = self.wrap(at);
            let bucket = *self.buckets.get(at)?;
            if bucket.check() == check || bucket == Bucket::VACANT {
                return Some((at, bucket));
            }
            at += STEP;
        }
    }

    #[inline(always)]
    fn wrap(&self, at: usize) -> usize {
        at & self.buckets.len().wrapping_sub(1)
    }
}

/// Where the search for `start` begins, and the check to look for.
#[inline(always)]
fn home(start: u64) -> (usize, u32) {
    let column = start / SPACING % NEIGHBOURS;
    let row = crate::index::scatter(start - column * SPACING);
    (((row >> 32) + column) as usize, Bucket(((row >> 20) + column) as u32).check())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nearly_every_guess_is_right_at_any_spacing() {
        for spacing in [1, 4, 16, 48, 256, 1000, 2048, 4096, 1 << 16, 1 << 32] {
            for count in [3, 50, 3276] {
                let mut shortcuts = Shortcuts::with_room_for(count as usize);
                let start = |place| u64::from(place) * spacing;
                (0..count).for_each(|place| shortcuts.insert(start(place), place));
                let wrong = (0..count).filter(|&it| shortcuts.guess(start(it)) != it).count();
                assert!(wrong as u32 <= count / 500, "{wrong} of {count}, {spacing} bytes apart");
            }
        }
    }
}
