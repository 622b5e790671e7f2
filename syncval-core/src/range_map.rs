//! A map from disjoint ranges to values that are changed in place.

use std::cell::Cell;
use std::ops::Range;

/// Keys are sorted and kept in short chunks, so an insert moves few of them and never a value.
#[derive(Clone, Debug)]
pub struct RangeMap<V> {
    /// None is empty.
    chunks: Vec<Vec<Key>>,
    values: Vec<V>,
    free: Vec<u32>,
    /// Where searches ended, by a hash of the address sought. Apps touch the same ranges frame
    /// after frame, so most searches take one guess.
    guesses: Vec<Cell<Position>>,
}

#[derive(Clone, Copy, Debug)]
struct Key {
    start: u64,
    end: u64,
    value: u32,
}

/// A key's place, or the place one past the last chunk.
#[derive(Clone, Copy, Debug, Default)]
struct Position {
    chunk: u32,
    index: u32,
}

const CHUNK: usize = if cfg!(test) { 4 } else { 64 };

impl<V> Default for RangeMap<V> {
    fn default() -> Self {
        Self { chunks: Vec::new(), values: Vec::new(), free: Vec::new(), guesses: Vec::new() }
    }
}

/// The part that two ranges share. It may be empty.
pub fn overlap<T: Ord + Copy>(a: &Range<T>, b: &Range<T>) -> Range<T> {
    a.start.max(b.start)..a.end.min(b.end)
}

/// Whether all of `inner` is in `outer`.
pub fn encloses<T: Ord>(outer: &Range<T>, inner: &Range<T>) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

impl<V: Clone + Default> RangeMap<V> {
    pub fn len(&self) -> usize {
        self.values.len() - self.free.len()
    }

    pub fn is_empty(&self) -> bool {
        self.chunks.is_empty()
    }

    /// The entries that meet `range`, cut to it, in order.
    #[inline]
    pub fn within(&self, range: Range<u64>) -> impl Iterator<Item = (Range<u64>, &V)> {
        let mut at = self.seek(range.start);
        let mut from = range.start;
        std::iter::from_fn(move || {
            if from >= range.end {
                return None;
            }
            let key = self.key(at).filter(|key| key.start < range.end)?;
            at = self.after(at);
            from = key.end;
            Some((overlap(&(key.start..key.end), &range), &self.values[key.value as usize]))
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Range<u64>, &V)> {
        self.within(0..u64::MAX)
    }

    /// Changes the value of all of `range`, starting from the default where there is none.
    #[inline]
    pub fn update(&mut self, range: Range<u64>, mut change: impl FnMut(&mut V)) {
        let mut from = range.start;
        while from < range.end {
            let at = self.seek(from);
            let key = match self.key(at) {
                Some(key) if key.start == from && key.end <= range.end => key,
                Some(key) if key.start <= from => self.isolate(at, from..range.end),
                next => {
                    let end = next.map_or(range.end, |next| next.start.min(range.end));
                    self.insert(at, from..end, V::default())
                }
            };
            change(&mut self.values[key.value as usize]);
            from = key.end;
        }
    }

    /// Changes the values in `range` for which `plan` has something to do. No other is split.
    #[inline]
    pub fn update_some<P>(
        &mut self,
        range: Range<u64>,
        mut plan: impl FnMut(Range<u64>, &V) -> Option<P>,
        mut change: impl FnMut(&mut V, P),
    ) {
        let mut from = range.start;
        while from < range.end {
            let at = self.seek(from);
            let Some(key) = self.key(at).filter(|key| key.start < range.end) else { return };
            let part = overlap(&(key.start..key.end), &range);
            if let Some(planned) = plan(part.clone(), &self.values[key.value as usize]) {
                let key = self.isolate(at, part);
                change(&mut self.values[key.value as usize], planned);
            }
            from = key.end;
        }
    }

    /// Makes `range`, which must not be empty, a single entry. Its value is the old one if it was
    /// one already, else the default.
    #[inline]
    pub fn merge(&mut self, range: Range<u64>) -> &mut V {
        debug_assert!(!range.is_empty());
        let key = match self.key(self.seek(range.start)) {
            Some(key) if (key.start..key.end) == range => key,
            _ => {
                self.remove(range.clone());
                self.insert(self.seek(range.start), range, V::default())
            }
        };
        &mut self.values[key.value as usize]
    }

    pub fn remove(&mut self, range: Range<u64>) {
        while !range.is_empty() {
            let at = self.seek(range.start);
            let Some(key) = self.key(at).filter(|key| key.start < range.end) else { return };
            let keys = &mut self.chunks[at.chunk as usize];
            if key.start < range.start && key.end > range.end {
                self.split(at, range.end);
            } else if key.start < range.start {
                keys[at.index as usize].end = range.start;
            } else if key.end > range.end {
                keys[at.index as usize].start = range.end;
            } else {
                keys.remove(at.index as usize);
                if keys.is_empty() {
                    self.chunks.remove(at.chunk as usize);
                }
                self.values[key.value as usize] = V::default();
                self.free.push(key.value);
            }
        }
    }

    /// Keeps the entries for which `keep` is true, and gives back the memory of the rest.
    pub fn retain(&mut self, mut keep: impl FnMut(&mut V) -> bool) {
        let mut old = std::mem::take(self);
        for key in old.chunks.iter().flatten() {
            let mut value = std::mem::take(&mut old.values[key.value as usize]);
            if keep(&mut value) {
                let end = Position { chunk: self.chunks.len() as u32, index: 0 };
                self.insert(end, key.start..key.end, value);
            }
        }
    }

    #[inline]
    fn key(&self, at: Position) -> Option<Key> {
        self.chunks.get(at.chunk as usize)?.get(at.index as usize).copied()
    }

    #[inline]
    fn after(&self, at: Position) -> Position {
        if at.index as usize + 1 < self.chunks[at.chunk as usize].len() {
            return Position { index: at.index + 1, ..at };
        }
        Position { chunk: at.chunk + 1, index: 0 }
    }

    /// The first entry that ends after `address`.
    #[inline]
    fn seek(&self, address: u64) -> Position {
        let hash = (address.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize;
        let Some(guess) = self.guesses.get(hash & self.guesses.len().wrapping_sub(1)) else {
            return self.search(address);
        };
        if !self.key(guess.get()).is_some_and(|key| (key.start..key.end).contains(&address)) {
            guess.set(self.search(address));
        }
        guess.get()
    }

    fn search(&self, address: u64) -> Position {
        let ends_before = |key: &Key| key.end <= address;
        let chunk = self.chunks.partition_point(|keys| keys.last().is_some_and(ends_before));
        let index = self.chunks.get(chunk).map_or(0, |keys| keys.partition_point(ends_before));
        Position { chunk: chunk as u32, index: index as u32 }
    }

    /// Splits the entry at `at` so that its part in `range` stands alone.
    fn isolate(&mut self, at: Position, range: Range<u64>) -> Key {
        let mut key = self.chunks[at.chunk as usize][at.index as usize];
        let mut at = at;
        if key.start < range.start {
            key = self.split(at, range.start);
            at = self.seek(range.start);
        }
        if key.end > range.end {
            self.split(at, range.end);
            key.end = range.end;
        }
        key
    }

    /// Returns the upper part.
    fn split(&mut self, at: Position, address: u64) -> Key {
        let key = &mut self.chunks[at.chunk as usize][at.index as usize];
        let end = std::mem::replace(&mut key.end, address);
        let value = self.values[key.value as usize].clone();
        self.insert(Position { index: at.index + 1, ..at }, address..end, value)
    }

    fn insert(&mut self, at: Position, range: Range<u64>, value: V) -> Key {
        let slot = self.free.pop().unwrap_or(self.values.len() as u32);
        match self.values.get_mut(slot as usize) {
            Some(place) => *place = value,
            // Most maps never hold more than one entry.
            None if slot == 0 => self.values = vec![value],
            None => self.values.push(value),
        }
        let key = Key { start: range.start, end: range.end, value: slot };
        let chunk = at.chunk as usize;
        if let Some(keys) = self.chunks.get_mut(chunk) {
            keys.insert(at.index as usize, key);
            if keys.len() > CHUNK {
                let upper = keys.split_off(CHUNK / 2);
                self.chunks.insert(chunk + 1, upper);
            }
        } else if let Some(keys) = self.chunks.last_mut().filter(|keys| keys.len() < CHUNK) {
            keys.push(key);
        } else {
            self.chunks.push(vec![key]);
        }
        if self.len() > CHUNK / 4 && self.guesses.len() < 2 * self.len() {
            self.guesses = vec![Cell::default(); (4 * self.len()).next_power_of_two()];
        }
        key
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_random::Random;

    const SIZE: u64 = 96;

    #[test]
    fn agrees_with_a_plain_array() {
        for seed in 0..300 {
            let mut random = Random::new(seed);
            let mut map = RangeMap::<u64>::default();
            let mut array = [None::<u64>; SIZE as usize];
            for step in 1..120 {
                let range = random.range(SIZE);
                let part = &mut array[range.start as usize..range.end as usize];
                match random.below(12) {
                    0..5 => {
                        map.update(range, |value| *value += step);
                        part.iter_mut().for_each(|value| *value = Some(value.unwrap_or(0) + step));
                    }
                    5..7 => {
                        let odd = |_, value: &u64| (value % 2 == 1).then_some(step);
                        map.update_some(range, odd, |value, add| *value += add);
                        part.iter_mut().flatten().filter(|v| **v % 2 == 1).for_each(|v| *v += step);
                    }
                    7..9 => {
                        *map.merge(range.clone()) = step;
                        part.fill(Some(step));
                        assert_eq!(map.within(range).count(), 1);
                    }
                    9..11 => {
                        map.remove(range);
                        part.fill(None);
                    }
                    _ => {
                        map.retain(|value| *value % 3 != 0);
                        array.iter_mut().for_each(|value| *value = value.filter(|v| v % 3 != 0));
                    }
                }
                let query = random.range(SIZE);
                let found: Vec<_> = (map.within(query.clone()))
                    .flat_map(|(range, value)| range.map(|at| (at, *value)))
                    .collect();
                let expected: Vec<_> =
                    query.filter_map(|at| Some((at, array[at as usize]?))).collect();
                assert_eq!(found, expected, "seed {seed}, step {step}");
                assert_eq!(map.len(), map.iter().count());
            }
        }
    }
}
