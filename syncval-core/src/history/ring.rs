//! The latest few items of a sequence.

use crate::prefetch::prefetch;

/// Once it is full, each new item takes the place of the oldest.
#[derive(Debug)]
pub struct Ring<T> {
    items: Vec<T>,
    /// Zero until it is full.
    oldest: usize,
    limit: usize,
}

impl<T: Copy> Ring<T> {
    pub fn new(limit: usize) -> Self {
        Self { items: Vec::new(), oldest: 0, limit: limit.max(1) }
    }

    /// Gives the item that had to make room.
    #[inline(always)]
    pub fn push(&mut self, item: T) -> Option<T> {
        let (at, len) = (self.oldest, self.items.len());
        if len < self.limit {
            self.items.push(item);
            return None;
        }
        self.oldest = if at + 1 == len { 0 } else { at + 1 };
        // The ring is long enough to leave the cache before it comes round.
        self.items.get(at + 3).into_iter().for_each(prefetch);
        Some(std::mem::replace(&mut self.items[at], item))
    }

    /// The items from the first on for which `is_earlier` is false. All earlier ones come first.
    pub fn after(&self, is_earlier: impl Fn(&T) -> bool) -> impl DoubleEndedIterator<Item = &T> {
        let (newer, older) = self.items.split_at(self.oldest);
        let [older, newer] = [older, newer].map(|it| &it[it.partition_point(&is_earlier)..]);
        older.iter().chain(newer)
    }

    /// Drops what [`after`](Self::after) would give.
    pub fn drop_after(&mut self, is_earlier: impl Fn(&T) -> bool) {
        let kept = self.items.len() - self.after(is_earlier).count();
        if kept < self.items.len() {
            self.items.rotate_left(std::mem::take(&mut self.oldest));
            self.items.truncate(kept);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.after(|_| false)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::VecDeque;

    use super::*;
    use crate::test_random::Random;

    #[test]
    fn agrees_with_a_queue() {
        for seed in 0..200 {
            let mut random = Random::new(seed);
            let limit = 1 + random.below(8) as usize;
            let (mut ring, mut queue) = (Ring::new(limit), VecDeque::new());
            for step in 0..60_u64 {
                let from = step.saturating_sub(random.below(10));
                if random.below(6) == 0 {
                    ring.drop_after(|&it| it < from);
                    queue.retain(|&it| it < from);
                } else {
                    let oldest = if queue.len() == limit { queue.pop_front() } else { None };
                    queue.push_back(step);
                    assert_eq!(ring.push(step), oldest, "seed {seed}, step {step}");
                }
                assert!(ring.iter().eq(&queue), "seed {seed}, step {step}");
                let later = queue.iter().filter(|&&it| it >= from);
                assert!(ring.after(|&it| it < from).eq(later), "seed {seed}, step {step}");
            }
        }
    }
}
