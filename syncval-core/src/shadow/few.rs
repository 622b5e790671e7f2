//! A list that is nearly always one or two items long.

use std::ops::{Deref, DerefMut};

/// It keeps one item in place, or two if `PAIR` is 2 and not 0. Unlike a small vector it has no
/// length beside them, and there are enough cells for that to matter. Once it has grown onto the
/// heap it stays there.
#[derive(Clone, Debug, Default)]
pub enum Few<T, const PAIR: usize = 0> {
    #[default]
    None,
    One(T),
    Two([T; PAIR]),
    Many(Vec<T>),
}

impl<T: Clone, const PAIR: usize> Few<T, PAIR> {
    #[inline(always)]
    pub fn push(&mut self, item: T) {
        match self {
            Self::None => self.replace_unowning(Self::One(item)),
            _ => self.push_another(item),
        }
    }

    fn push_another(&mut self, item: T) {
        match self {
            Self::Many(items) => items.push(item),
            Self::One(first) if PAIR == 2 => {
                *self = Self::Two(std::array::from_fn(|at| [&*first, &item][at].clone()))
            }
            _ => *self = Self::Many([self, &[item][..]].concat()),
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        matches!(self, Self::None) || matches!(self, Self::Many(items) if items.is_empty())
    }

    /// Like that of its iterator, but always inlined, and quicker if it has no item.
    #[inline(always)]
    pub fn all(&self, test: impl Fn(&T) -> bool) -> bool {
        let items = match self {
            Self::None => return true,
            Self::One(only) => return test(only),
            more => more.items(),
        };
        for item in items {
            if !test(item) {
                return false;
            }
        }
        true
    }

    /// Out of line, so that the usual cases need no jump table.
    #[inline(never)]
    fn items(&self) -> &[T] {
        self
    }

    /// Whether it has grown onto the heap.
    #[inline(always)]
    pub fn has_grown(&self) -> bool {
        matches!(self, Self::Many(_))
    }

    /// For one that owns no memory, nor do its items. An assignment would call the whole of `drop`,
    /// to find nothing to do.
    #[inline(always)]
    pub fn replace_unowning(&mut self, new: Self) {
        debug_assert!(!self.has_grown());
        std::mem::forget(std::mem::replace(self, new));
    }

    pub fn swap_remove(&mut self, at: usize) -> T {
        let (item, last) = (self[at].clone(), self.len() - 1);
        self.swap(at, last);
        self.truncate(last);
        item
    }

    #[inline]
    pub fn retain(&mut self, mut keep: impl FnMut(&mut T) -> bool) {
        let (items, mut kept) = (&mut **self, 0);
        for at in 0..items.len() {
            if keep(&mut items[at]) {
                if at != kept {
                    items.swap(at, kept);
                }
                kept += 1;
            }
        }
        if kept < items.len() {
            self.truncate(kept);
        }
    }

    /// `len` is less than its length.
    fn truncate(&mut self, len: usize) {
        match self {
            Self::Many(items) => items.truncate(len),
            _ if len == 0 => *self = Self::None,
            _ => *self = Self::One(self[0].clone()),
        }
    }
}

impl<T: Copy, const PAIR: usize> Few<T, PAIR> {
    /// Makes `items` all that it holds.
    #[inline(always)]
    pub fn set(&mut self, items: &[T]) {
        match (&mut *self, items) {
            (Self::Many(held), []) => held.clear(),
            (Self::One(held), &[only]) => *held = only,
            (Self::Many(held), &[only]) => {
                held.clear();
                held.push(only);
            }
            (Self::Many(held), _) => items.clone_into(held),
            (_, []) => self.replace_unowning(Self::None),
            (_, &[only]) => self.replace_unowning(Self::One(only)),
            _ => self.replace_unowning(Self::Many(items.to_vec())),
        }
    }
}

impl<T: PartialEq, const PAIR: usize> PartialEq for Few<T, PAIR> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T, const PAIR: usize> Deref for Few<T, PAIR> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        match self {
            Self::None => &[],
            Self::One(item) => std::slice::from_ref(item),
            Self::Two(items) => items,
            Self::Many(items) => items,
        }
    }
}

impl<T, const PAIR: usize> DerefMut for Few<T, PAIR> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        match self {
            Self::None => &mut [],
            Self::One(item) => std::slice::from_mut(item),
            Self::Two(items) => items,
            Self::Many(items) => items,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::test_random::Random;

    fn agrees_with_a_vector<const PAIR: usize>() {
        for seed in 0..500 {
            let mut random = Random::new(seed);
            let (mut few, mut plain) = (Few::<u64, PAIR>::None, Vec::new());
            for step in 0..12 {
                match random.below(5) {
                    0 | 1 => (few.push(step), plain.push(step)),
                    2 if !plain.is_empty() => {
                        let at = random.below(plain.len() as u64) as usize;
                        (assert_eq!(few.swap_remove(at), plain.swap_remove(at)), ())
                    }
                    3 => (few.retain(|it| *it % 2 == 0), plain.retain(|it| *it % 2 == 0)),
                    _ => {
                        plain = (0..random.below(3)).collect();
                        (few.set(&plain), ())
                    }
                };
                assert_eq!(*few, plain, "seed {seed}, step {step}");
            }
        }
    }

    #[test]
    fn agrees_with_a_vector_at_both_sizes() {
        agrees_with_a_vector::<0>();
        agrees_with_a_vector::<2>();
    }
}
