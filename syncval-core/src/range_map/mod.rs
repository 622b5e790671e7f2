//! A map from disjoint ranges to values that are changed in place.

mod shortcuts;
#[cfg(test)]
mod tests;

use std::cell::Cell;
use std::ops::Range;

use self::shortcuts::Shortcuts;
use crate::prefetch::{addresses, prefetch, prefetch_start};

/// Keys are sorted and kept in short chunks, so an insert moves few of them and never a value.
#[derive(Clone, Debug)]
pub struct RangeMap<V> {
    /// None is empty.
    chunks: Vec<Chunk>,
    /// Each with its range again, which is empty if it is free.
    values: Vec<(Range<u64>, V)>,
    free: Vec<u32>,
    /// Where the value that started at an address was, when it was last given a shortcut.
    shortcuts: Shortcuts,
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

    #[inline]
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

/// Where a value probably is. It is checked when it is followed, so a stale one does no harm.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortcut(u32);

impl Shortcut {
    /// It leads nowhere.
    pub const NONE: Self = Self(u32::MAX);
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
            shortcuts: Shortcuts::default(),
            finger: Cell::default(),
        }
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

    /// The addresses of its values.
    pub fn array(&self) -> Range<usize> {
        addresses(&self.values)
    }

    pub fn is_empty(&self) -> bool {
        self.chunks.is_empty()
    }

    /// Like [`exactly`](Self::exactly), and makes [`shortcut`](Self::shortcut) likely to lead to it.
    pub fn add_shortcut(&mut self, range: &Range<u64>) -> Option<&mut V> {
        let key = self.key_of(range)?;
        // Without a table the guess is the first place, which does for an allocation of one buffer.
        if self.shortcuts.is_full() && self.values.len() > 1 {
            self.renew_shortcuts();
        }
        self.shortcuts.insert(key.start, key.value);
        Some(&mut self.values[key.value as usize].1)
    }

    #[cold]
    fn renew_shortcuts(&mut self) {
        self.shortcuts = Shortcuts::with_room_for(self.len());
        let keys = self.chunks.iter().flat_map(|chunk| &chunk.keys);
        keys.for_each(|key| self.shortcuts.insert(key.start, key.value));
    }

    /// Mostly leads to the entry from `start`, if that was given one. Apps touch the same ranges
    /// frame after frame.
    #[inline(always)]
    pub fn shortcut(&self, start: u64) -> Shortcut {
        Shortcut(self.shortcuts.guess(start))
    }

    /// The value of just `range`, if `shortcut` leads to it.
    #[inline(always)]
    pub fn follow(&self, shortcut: Shortcut, range: &Range<u64>) -> Option<&V> {
        let (held, value) = self.values.get(shortcut.0 as usize)?;
        (held == range).then_some(value)
    }

    #[inline(always)]
    pub fn follow_mut(&mut self, shortcut: Shortcut, range: &Range<u64>) -> Option<&mut V> {
        let (held, value) = self.values.get_mut(shortcut.0 as usize)?;
        (held == range).then_some(value)
    }

    #[inline(always)]
    pub fn prefetch_shortcut(&self, start: u64) {
        self.shortcuts.prefetch(start);
    }

    #[inline(always)]
    pub fn prefetch_value(&self, shortcut: Shortcut) {
        self.values.get(shortcut.0 as usize).into_iter().for_each(prefetch);
    }

    /// Starts to fetch the values a little after where the last search ended, for a caller that
    /// goes through memory in order.
    #[inline]
    pub fn prefetch_onward(&self) {
        let at = self.finger.get();
        let keys = self.chunks.get(at.chunk as usize).map_or(&[][..], |chunk| &chunk.keys);
        for key in keys.iter().skip(at.index as usize).take(5) {
            self.prefetch_value(Shortcut(key.value));
        }
    }

    /// The value of just `range`, if that is one entry.
    #[inline(always)]
    pub fn exactly(&mut self, range: Range<u64>) -> Option<&mut V> {
        let place = match &self.values[..] {
            // As for depth and stencil.
            [(first, _), _] if *first == range && !range.is_empty() => 0,
            [_, (second, _)] if *second == range && !range.is_empty() => 1,
            _ => self.place_of(range)?,
        };
        Some(&mut self.values[place as usize].1)
    }

    #[inline(never)]
    fn place_of(&self, range: Range<u64>) -> Option<u32> {
        Some(self.key_of(&range)?.value)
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
            Some((overlap(&(key.start..key.end), &range), &self.values[key.value as usize].1))
        })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Range<u64>, &V)> {
        self.within(0..u64::MAX)
    }

    /// Shows `each` at least the values in `range`, in the order that is quickest.
    pub fn visit_around(&self, range: Range<u64>, mut each: impl FnMut(&V)) {
        let [first, last] = [range.start, range.end].map(|address| self.search(address).chunk);
        if last.saturating_sub(first) as usize > self.chunks.len() / 2 {
            self.values.iter().for_each(|(_, value)| each(value));
        } else {
            self.within(range).for_each(|(_, value)| each(value));
        }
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
            change(&mut self.values[key.value as usize].1);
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
            if let Some(planned) = plan(part.clone(), &self.values[key.value as usize].1) {
                let key = self.isolate(at, part);
                change(&mut self.values[key.value as usize].1, planned);
            }
            from = key.end;
        }
    }

    /// Makes `range`, which must not be empty, a single entry. Its value is the old one if it was
    /// one already, else the default.
    #[inline]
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

    /// Keeps the entries for which `keep` is true, and gives back the memory of the rest.
    pub fn retain(&mut self, mut keep: impl FnMut(&mut V) -> bool) {
        self.values.iter_mut().for_each(|(range, value)| {
            if !range.is_empty() && !keep(value) {
                *range = 0..0;
            }
        });
        if self.values.iter().all(|(range, _)| !range.is_empty()) {
            return;
        }
        let mut old = std::mem::take(self);
        for key in old.chunks.iter().flat_map(|chunk| &chunk.keys) {
            let (range, value) = std::mem::take(&mut old.values[key.value as usize]);
            if !range.is_empty() {
                let end = Position { chunk: self.chunks.len() as u32, index: 0 };
                self.insert(end, range, value);
            }
        }
    }

    #[inline]
    fn key(&self, at: Position) -> Option<Key> {
        self.chunks.get(at.chunk as usize)?.keys.get(at.index as usize).copied()
    }

    #[inline]
    fn key_of(&self, range: &Range<u64>) -> Option<Key> {
        self.key(self.seek(range.start)).filter(|key| (key.start..key.end) == *range)
    }

    #[inline]
    fn after(&self, at: Position) -> Position {
        if at.index as usize + 1 < self.chunks[at.chunk as usize].keys.len() {
            return Position { index: at.index + 1, ..at };
        }
        Position { chunk: at.chunk + 1, index: 0 }
    }

    /// The first entry that ends after `address`.
    #[inline]
    fn seek(&self, address: u64) -> Position {
        let last = self.finger.get();
        let at = self.seek_near(last, address).unwrap_or_else(|| self.seek_far(last, address));
        self.finger.set(at);
        at
    }

    /// What [`seek`](Self::seek) gives, if that is `at` or beside it in its chunk.
    #[inline]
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
        // In a large map each step of the search would wait for memory in turn.
        if self.chunks.len() > CHUNK {
            prefetch_start(keys);
        }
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
        self.free.iter().nth_back(4).inspect(|&&soon| self.prefetch_value(Shortcut(soon)));
        let value = (range.clone(), value);
        match self.values.get_mut(slot as usize) {
            Some(place) => *place = value,
            // Most maps never hold more than one entry.
            None if slot == 0 => self.values = vec![value],
            None => self.values.push(value),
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
