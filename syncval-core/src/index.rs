//! A hash table from a 64-bit key to a place in some vector.

use std::hint::select_unpredictable;
use std::ops::Range;

use crate::prefetch::{addresses, prefetch};

/// Unlike the standard table, it finds a key in one or two cache lines, which can be fetched ahead.
#[derive(Clone, Debug, Default)]
pub struct Index {
    /// None, or a power of two of which at most half are taken. A key is in the first bucket from
    /// its home on that holds it, with no vacant one between.
    buckets: Box<[Bucket]>,
    len: usize,
}

#[derive(Clone, Copy, Debug)]
#[repr(C, packed(4))]
struct Bucket {
    key: u64,
    place: u32,
}

impl Bucket {
    const VACANT: Self = Self { key: 0, place: u32::MAX };

    fn place(self) -> Option<u32> {
        (self.place != Self::VACANT.place).then_some(self.place)
    }
}

impl Index {
    /// Nearly every key is in one of this many buckets from its home on.
    const NEAR: usize = 3;

    /// Which of the near buckets holds a key is a matter of chance, so no branch depends on that.
    #[inline(always)]
    pub fn get(&self, key: u64) -> Option<u32> {
        let pick = |found, it: &Bucket| select_unpredictable(it.key == key, it.place, found);
        let none = Bucket::VACANT.place;
        let place = self.near(key).map_or(none, |near| near.iter().fold(none, pick));
        Bucket { key, place }.place().or_else(|| self.get_far(key))
    }

    #[cold]
    fn get_far(&self, key: u64) -> Option<u32> {
        self.probe(key)?.1.place()
    }

    #[inline(always)]
    pub fn prefetch(&self, key: u64) {
        self.near(key).into_iter().for_each(prefetch);
    }

    pub fn array(&self) -> Range<usize> {
        addresses(&self.buckets)
    }

    #[inline(always)]
    fn near(&self, key: u64) -> Option<&[Bucket; Self::NEAR]> {
        self.buckets.get(self.home(key)..)?.first_chunk()
    }

    /// Returns the key's old place.
    pub fn insert(&mut self, key: u64, place: u32) -> Option<u32> {
        if 2 * self.len >= self.buckets.len() {
            self.grow();
        }
        let (end, old) = self.probe(key)?;
        let mut new = Bucket { key, place };
        if old.place().is_none() {
            self.len += 1;
            // Of two keys, the one that is further from home gets the bucket, so few are ever far.
            let mut at = self.home(key);
            while at != end {
                if self.distance(self.buckets[at].key, at) < self.distance(new.key, at) {
                    std::mem::swap(&mut self.buckets[at], &mut new);
                }
                at = self.wrap(at + 1);
            }
        }
        self.buckets[end] = new;
        old.place()
    }

    pub fn remove(&mut self, key: u64) -> Option<u32> {
        let (mut hole, found) = self.probe(key)?;
        let place = found.place()?;
        // Keys that had to pass the hole move back into it.
        let mut at = self.wrap(hole + 1);
        while let next = self.buckets[at]
            && next.place().is_some()
        {
            if self.distance(next.key, at) >= self.wrap(at.wrapping_sub(hole)) {
                self.buckets[hole] = next;
                hole = at;
            }
            at = self.wrap(at + 1);
        }
        self.buckets[hole] = Bucket::VACANT;
        self.len -= 1;
        Some(place)
    }

    /// The bucket that holds `key`, or the vacant one that would.
    #[inline(always)]
    fn probe(&self, key: u64) -> Option<(usize, Bucket)> {
        let mut at = self.home(key);
        loop {
            let bucket = *self.buckets.get(at)?;
            if bucket.key == key || bucket.place().is_none() {
                return Some((at, bucket));
            }
            at = self.wrap(at + 1);
        }
    }

    #[inline(always)]
    fn home(&self, key: u64) -> usize {
        self.wrap((scatter(key) >> 32) as usize)
    }

    /// How far from home `key` is in bucket `at`.
    fn distance(&self, key: u64, at: usize) -> usize {
        self.wrap(at.wrapping_sub(self.home(key)))
    }

    #[inline(always)]
    fn wrap(&self, at: usize) -> usize {
        at & self.buckets.len().wrapping_sub(1)
    }

    #[cold]
    fn grow(&mut self) {
        let buckets = vec![Bucket::VACANT; (2 * self.buckets.len()).max(64)].into();
        let old = std::mem::replace(self, Self { buckets, len: 0 });
        for bucket in old.buckets.iter().filter(|bucket| bucket.place().is_some()) {
            self.insert(bucket.key, bucket.place);
        }
    }
}

/// A hash whose upper bits are good. Keys are often evenly spaced, and one multiplication alone
/// bunches some spacings.
#[inline(always)]
pub fn scatter(key: u64) -> u64 {
    const ODD: u64 = 0x9E37_79B9_7F4A_7C15;
    key.wrapping_mul(ODD).swap_bytes().wrapping_mul(ODD)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;
    use crate::test_random::Random;

    #[test]
    fn agrees_with_the_standard_table() {
        for seed in 0..100 {
            let mut random = Random::new(seed);
            let (mut index, mut standard) = (Index::default(), HashMap::new());
            for step in 0..400 {
                let key = random.below(seed + 1) << (seed % 50);
                if random.below(5) < 3 {
                    assert_eq!(index.insert(key, step), standard.insert(key, step));
                } else {
                    assert_eq!(index.remove(key), standard.remove(&key));
                }
                assert_eq!(index.len, standard.len());
                assert!(standard.iter().all(|(&key, &place)| index.get(key) == Some(place)));
            }
        }
    }
}
