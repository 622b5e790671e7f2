//! A map from disjoint ranges to values that are changed in place.

#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::hash::BuildHasher;
use std::ops::Range;

use rustc_hash::FxBuildHasher;

use super::{encloses, overlap};

/// Keys are sorted and kept in short chunks, so an insert moves few of them and never a value.
#[derive(Clone, Debug)]
pub struct RangeMap<V> {
    /// None is empty.
    chunks: Vec<Chunk>,
    /// Each with its range again, which is empty if it is free.
    values: Vec<(Range<u64>, V)>,
    free: Vec<u32>,
    /// By a hash of its start, where a value was last found. Apps touch the same ranges frame after
    /// frame. A guess is checked when it is followed, so nothing has to keep it fresh.
    guesses: Box<[Cell<u32>]>,
    /// Where the last search ended. The next one mostly ends there too, or one further.
    finger: Cell<Position>,
}

#[derive(Clone, Debug)]
struct Chunk {
    /// That of its last key, here so that a search reads only the chunk in which it ends.
    end: u64,
    keys: Vec<Key>,
}

impl Chunk {
    fn new(keys: Vec<Key>) -> Self {
        let mut chunk = Self { end: 0, keys };
        chunk.note_end();
        chunk
    }

    fn note_end(&mut self) {
        self.end = self.keys.last().map_or(0, |last| last.end);
    }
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
        Self {
            chunks: Vec::new(),
            values: Vec::new(),
            free: Vec::new(),
            guesses: Box::default(),
            finger: Cell::default(),
        }
    }
}

impl<V: Clone + Default> RangeMap<V> {
    pub fn len(&self) -> usize {
        self.values.len() - self.free.len()
    }

    pub fn is_empty(&self) -> bool {
        self.chunks.is_empty()
    }

    /// The value of just `range`, if that is one entry.
    pub fn exactly(&self, range: &Range<u64>) -> Option<&V> {
        Some(&self.values[self.place_of(range)?].1)
    }

    pub fn exactly_mut(&mut self, range: &Range<u64>) -> Option<&mut V> {
        let place = self.place_of(range)?;
        Some(&mut self.values[place].1)
    }

    fn place_of(&self, range: &Range<u64>) -> Option<usize> {
        debug_assert!(!range.is_empty());
        let hash = FxBuildHasher.hash_one(FxBuildHasher.hash_one(range.start)) as usize;
        let guess = self.guesses.get(hash & self.guesses.len().wrapping_sub(1));
        let guessed = guess.map_or(0, Cell::get) as usize;
        if self.values.get(guessed).is_some_and(|(held, _)| held == range) {
            return Some(guessed);
        }
        let key = self.key(self.seek(range.start)).filter(|key| (key.start..key.end) == *range)?;
        guess.inspect(|guess| guess.set(key.value));
        Some(key.value as usize)
    }

    /// The entries that meet `range`, cut to it, in order.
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
            Some((overlap(&(key.start..key.end), &range), &self.values[key.value as usize].1))
        })
    }

    /// Like [`within`](Self::within), with the gaps between them too.
    pub fn parts(&self, range: Range<u64>) -> impl Iterator<Item = (Range<u64>, Option<&V>)> {
        let (mut entries, mut from) = (self.within(range.clone()).peekable(), range.start);
        std::iter::from_fn(move || {
            let part = match entries.next_if(|(part, _)| part.start == from) {
                Some((part, value)) => (part, Some(value)),
                None => (from..entries.peek().map_or(range.end, |(next, _)| next.start), None),
            };
            from = part.0.end;
            Some(part).filter(|(part, _)| !part.is_empty())
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Range<u64>, &V)> {
        self.within(0..u64::MAX)
    }

    /// Changes the value of all of `range`, starting from the default where there is none.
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
            change(&mut self.values[key.value as usize].1);
            from = key.end;
        }
    }

    /// Changes the values in `range` for which `plan` has something to do. No other is split.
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
            if let Some(planned) = plan(part.clone(), &self.values[key.value as usize].1) {
                let key = self.isolate(at, part);
                change(&mut self.values[key.value as usize].1, planned);
            }
            from = key.end;
        }
    }

    /// Makes `range`, which must not be empty, a single entry. Its value is the old one if it was
    /// one already, else the default.
    pub fn merge(&mut self, range: Range<u64>) -> &mut V {
        debug_assert!(!range.is_empty());
        let at = self.seek(range.start);
        let key = match self.key(at) {
            Some(key) if (key.start..key.end) == range => key,
            Some(key) if encloses(&range, &(key.start..key.end)) => {
                self.remove(key.end..range.end);
                self.resize(at, range);
                self.values[key.value as usize].1 = V::default();
                key
            }
            _ => {
                self.remove(range.clone());
                self.insert(self.seek(range.start), range, V::default())
            }
        };
        &mut self.values[key.value as usize].1
    }

    pub fn remove(&mut self, range: Range<u64>) {
        while !range.is_empty() {
            let at = self.seek(range.start);
            let Some(key) = self.key(at).filter(|key| key.start < range.end) else { return };
            if key.start < range.start && key.end > range.end {
                self.split(at, range.end);
            } else if key.start < range.start {
                self.resize(at, key.start..range.start);
            } else if key.end > range.end {
                self.resize(at, range.end..key.end);
            } else {
                self.delete(at);
            }
        }
    }

    /// Goes through the entries that meet `range`. Drops those for which `keep` is false,
    /// and joins to the one before it each that it `takes_in`.
    pub fn tidy(
        &mut self,
        range: Range<u64>,
        mut keep: impl FnMut(&mut V) -> bool,
        mut takes_in: impl FnMut(&mut V, &mut V) -> bool,
    ) {
        let (mut at, mut last) = (self.seek(range.start), None::<(Position, Key)>);
        while let Some(key) = self.key(at).filter(|key| key.start < range.end) {
            if keep(&mut self.values[key.value as usize].1) {
                let joins = |(_, last): &&mut (_, Key)| {
                    let both = [last.value, key.value].map(|place| place as usize);
                    last.end == key.start
                        && (self.values.get_disjoint_mut(both))
                            .is_ok_and(|[(_, last), (_, this)]| takes_in(last, this))
                };
                let Some((before, last)) = last.as_mut().filter(joins) else {
                    (last, at) = (Some((at, key)), self.after(at));
                    continue;
                };
                last.end = key.end;
                self.resize(*before, last.start..last.end);
            }
            at = self.delete(at);
        }
    }

    /// Keeps the entries for which `keep` is true, which is asked in order.
    pub fn retain(&mut self, mut keep: impl FnMut(Range<u64>, &mut V) -> bool) {
        for mut chunk in std::mem::take(&mut self.chunks) {
            chunk.keys.retain(|key| {
                let entry = &mut self.values[key.value as usize];
                let is_kept = keep(key.start..key.end, &mut entry.1);
                if !is_kept {
                    *entry = Default::default();
                    self.free.push(key.value);
                }
                is_kept
            });
            match self.chunks.last_mut() {
                _ if chunk.keys.is_empty() => continue,
                Some(last) if last.keys.len() + chunk.keys.len() <= CHUNK / 2 => {
                    last.keys.append(&mut chunk.keys)
                }
                _ => self.chunks.push(chunk),
            }
            self.chunks.last_mut().into_iter().for_each(Chunk::note_end);
        }
        // The next entries then lie in the order in which they come.
        self.free.sort_unstable_by(|a, b| b.cmp(a));
        if self.len() < self.values.len() / 8 {
            self.shrink();
        }
    }

    fn shrink(&mut self) {
        let mut old = std::mem::take(self);
        for key in old.chunks.iter().flat_map(|chunk| &chunk.keys) {
            let (range, value) = std::mem::take(&mut old.values[key.value as usize]);
            self.insert(Position { chunk: self.chunks.len() as u32, index: 0 }, range, value);
        }
    }

    fn key(&self, at: Position) -> Option<Key> {
        self.chunks.get(at.chunk as usize)?.keys.get(at.index as usize).copied()
    }

    fn after(&self, at: Position) -> Position {
        if at.index as usize + 1 < self.chunks[at.chunk as usize].keys.len() {
            return Position { index: at.index + 1, ..at };
        }
        Position { chunk: at.chunk + 1, index: 0 }
    }

    /// The first entry that ends after `address`.
    fn seek(&self, address: u64) -> Position {
        let last = self.finger.get();
        let at = self.seek_near(last, address).unwrap_or_else(|| self.seek_far(last, address));
        self.finger.set(at);
        at
    }

    /// What [`seek`](Self::seek) gives, if that is `at` or beside it in its chunk.
    fn seek_near(&self, at: Position, address: u64) -> Option<Position> {
        let keys = &self.chunks.get(at.chunk as usize)?.keys;
        let is_it = |&index: &u32| {
            let follows = |before: &Key| before.end <= address;
            keys.get(index as usize).is_some_and(|key| {
                address < key.end
                    && (key.start <= address || keys[..index as usize].last().is_some_and(follows))
            })
        };
        let index = [at.index, at.index + 1, at.index.wrapping_sub(1)].into_iter().find(is_it)?;
        Some(Position { index, ..at })
    }

    /// A caller that adds or drops entries in order is often at the start of a chunk, or past the last.
    fn seek_far(&self, near: Position, address: u64) -> Position {
        let starts = |&chunk: &u32| {
            let (before, rest) = self.chunks.split_at(self.chunks.len().min(chunk as usize));
            before.len() == chunk as usize
                && before.last().is_none_or(|before| before.end <= address)
                && rest.first().is_none_or(|chunk| address < chunk.keys[0].end)
        };
        let chunk = [near.chunk, near.chunk + 1].into_iter().find(starts);
        chunk.map_or_else(|| self.search(address), |chunk| Position { chunk, index: 0 })
    }

    fn search(&self, address: u64) -> Position {
        let chunk = self.chunks.partition_point(|chunk| chunk.end <= address);
        let keys = self.chunks.get(chunk).map_or(&[][..], |chunk| &chunk.keys);
        let index = keys.partition_point(|key| key.end <= address);
        Position { chunk: chunk as u32, index: index as u32 }
    }

    /// Splits the entry at `at` so that its part in `range` stands alone.
    fn isolate(&mut self, at: Position, range: Range<u64>) -> Key {
        let mut key = self.chunks[at.chunk as usize].keys[at.index as usize];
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
        let key = self.chunks[at.chunk as usize].keys[at.index as usize];
        self.resize(at, key.start..address);
        let value = self.values[key.value as usize].1.clone();
        self.insert(Position { index: at.index + 1, ..at }, address..key.end, value)
    }

    fn resize(&mut self, at: Position, range: Range<u64>) {
        let chunk = &mut self.chunks[at.chunk as usize];
        let key = &mut chunk.keys[at.index as usize];
        (key.start, key.end) = (range.start, range.end);
        self.values[key.value as usize].0 = range;
        chunk.note_end();
    }

    /// Gives the position of the entry that followed it.
    fn delete(&mut self, at: Position) -> Position {
        let chunk = &mut self.chunks[at.chunk as usize];
        let key = chunk.keys.remove(at.index as usize);
        chunk.note_end();
        self.values[key.value as usize] = Default::default();
        self.free.push(key.value);
        match chunk.keys.len() as u32 {
            0 => _ = self.chunks.remove(at.chunk as usize),
            len if len == at.index => return Position { chunk: at.chunk + 1, index: 0 },
            _ => {}
        }
        at
    }

    fn insert(&mut self, at: Position, range: Range<u64>, value: V) -> Key {
        let slot = self.free.pop().unwrap_or(self.values.len() as u32);
        let value = (range.clone(), value);
        match self.values.get_mut(slot as usize) {
            Some(place) => *place = value,
            // Most maps never hold more than one entry.
            None if slot == 0 => self.values = vec![value],
            None => self.values.push(value),
        }
        if self.values.len() > self.guesses.len() / 2 + 1 {
            self.guesses = vec![Cell::new(0); (4 * self.values.len()).next_power_of_two()].into();
        }
        let key = Key { start: range.start, end: range.end, value: slot };
        if let Some(chunk) = self.chunks.get_mut(at.chunk as usize) {
            chunk.keys.insert(at.index as usize, key);
            let upper = (chunk.keys.len() >= CHUNK).then(|| chunk.keys.split_off(CHUNK / 2));
            chunk.note_end();
            if let Some(upper) = upper {
                self.chunks.insert(at.chunk as usize + 1, Chunk::new(upper));
            }
        } else if let Some(last) = self.chunks.last_mut().filter(|it| it.keys.len() + 1 < CHUNK) {
            last.keys.push(key);
            last.note_end();
        } else {
            // What has filled one chunk in order will probably fill the next.
            let mut keys = Vec::with_capacity(if self.chunks.is_empty() { 1 } else { CHUNK });
            keys.push(key);
            self.chunks.push(Chunk::new(keys));
        }
        self.finger.set(at);
        key
    }
}
