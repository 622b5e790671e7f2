//! Vector clocks that share their parts.
//!
//! A clock is a tree, and a copy is a pointer. After a barrier all invocations of a workgroup hold
//! the very same clock, so a barrier costs each of them a few steps and not one for each neighbour.

use std::array;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::log::{EventId, InvocationId};

const LEAF_BITS: u32 = 5;
const BRANCH_BITS: u32 = 4;
/// Three levels of branches and the leaves cover every [`InvocationId`].
const HEIGHT: u32 = 3;

/// For each invocation, how far into the log its events are known to have happened.
#[derive(Clone, Default)]
pub struct Clock(Option<Rc<Node>>);

#[derive(Clone)]
enum Node {
    Leaf([u32; 1 << LEAF_BITS]),
    Branch([Clock; 1 << BRANCH_BITS]),
}

fn slot(invocation: InvocationId, height: u32) -> usize {
    let (shift, bits) = match height.checked_sub(1) {
        None => (0, LEAF_BITS),
        Some(below) => (LEAF_BITS + below * BRANCH_BITS, BRANCH_BITS),
    };
    usize::from(invocation.0) >> shift & ((1 << bits) - 1)
}

impl Clock {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn includes(&self, invocation: InvocationId, event: EventId) -> bool {
        let (mut clock, mut height) = (self, HEIGHT);
        loop {
            match clock.0.as_deref() {
                None => return false,
                Some(Node::Leaf(ends)) => return event.0 < ends[slot(invocation, 0)],
                Some(Node::Branch(children)) => clock = &children[slot(invocation, height)],
            }
            height -= 1;
        }
    }

    /// Adds `event`, and what its invocation did before it.
    fn raise(&mut self, invocation: InvocationId, event: EventId) {
        let mut clock = self;
        for height in (0..=HEIGHT).rev() {
            let node = clock.0.get_or_insert_with(|| match height {
                0 => Rc::new(Node::Leaf(Default::default())),
                _ => Rc::new(Node::Branch(Default::default())),
            });
            match Rc::make_mut(node) {
                Node::Branch(children) => clock = &mut children[slot(invocation, height)],
                Node::Leaf(ends) => {
                    let end = &mut ends[slot(invocation, 0)];
                    *end = (*end).max(event.0 + 1);
                    return;
                }
            }
        }
    }

    fn address(&self) -> usize {
        self.0.as_ref().map_or(0, |node| Rc::as_ptr(node).addr())
    }

    /// Whether both are one clock, which is more than being equal.
    pub fn is(&self, other: &Self) -> bool {
        self.address() == other.address()
    }

    /// All that either includes. Wherever that is what one of them has, its part is shared.
    fn join(&self, other: &Self) -> Self {
        let (Some(ours), Some(theirs)) = (&self.0, &other.0) else {
            return if self.is_empty() { other } else { self }.clone();
        };
        if self.is(other) {
            return self.clone();
        }
        let joined = match (&**ours, &**theirs) {
            (Node::Leaf(a), Node::Leaf(b)) => Node::Leaf(array::from_fn(|i| a[i].max(b[i]))),
            (Node::Branch(a), Node::Branch(b)) => {
                Node::Branch(array::from_fn(|i| a[i].join(&b[i])))
            }
            (Node::Leaf(_), Node::Branch(_)) | (Node::Branch(_), Node::Leaf(_)) => {
                unreachable!("all clocks have one height")
            }
        };
        if joined.repeats(theirs) {
            other.clone()
        } else if joined.repeats(ours) {
            self.clone()
        } else {
            Self(Some(Rc::new(joined)))
        }
    }
}

impl Node {
    fn repeats(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Leaf(a), Self::Leaf(b)) => a == b,
            (Self::Branch(a), Self::Branch(b)) => a.iter().zip(b).all(|(a, b)| a.is(b)),
            (Self::Leaf(_), Self::Branch(_)) | (Self::Branch(_), Self::Leaf(_)) => false,
        }
    }
}

/// Recent joins, since neighbours in the log mostly join the same two clocks.
#[derive(Default)]
pub struct Joins {
    /// The operands are kept, so that their addresses stay theirs.
    recent: FxHashMap<(usize, usize), [Clock; 3]>,
}

impl Joins {
    const MOST: usize = 256;

    pub fn join(&mut self, a: &Clock, b: &Clock) -> Clock {
        if a.is_empty() || b.is_empty() || a.is(b) {
            return a.join(b);
        }
        if self.recent.len() == Self::MOST {
            self.recent.clear();
        }
        let entry = self.recent.entry((a.address(), b.address()));
        let [joined, ..] = entry.or_insert_with(|| [a.join(b), a.clone(), b.clone()]);
        joined.clone()
    }
}

/// The join of what many invocations release, most of which start from the same few clocks.
#[derive(Default)]
pub struct Gathering {
    clock: Clock,
    joined: SmallVec<[Clock; 4]>,
}

impl Gathering {
    pub fn add(&mut self, clock: &Clock, own: Option<(InvocationId, EventId)>) {
        if !clock.is_empty() && !self.joined.iter().any(|joined| joined.is(clock)) {
            self.clock = self.clock.join(clock);
            if self.joined.len() == self.joined.inline_size() {
                self.joined.remove(0);
            }
            self.joined.push(clock.clone());
        }
        if let Some((invocation, event)) = own {
            self.clock.raise(invocation, event);
        }
    }

    pub fn clock(&self) -> &Clock {
        &self.clock
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn clocks_agree_with_plain_maps() {
        const IDS: [u16; 8] = [0, 1, 31, 32, 511, 512, 8192, u16::MAX];
        let mut random = fastrand::Rng::with_seed(1);
        let mut joins = Joins::default();
        let mut clocks = vec![(Clock::default(), BTreeMap::<u16, u32>::new()); 6];
        for _ in 0..2000 {
            let (other, news) = clocks[random.usize(..6)].clone();
            let (clock, plain) = &mut clocks[random.usize(..6)];
            let mut learn = |id, event| {
                let known = plain.entry(id).or_insert(event);
                *known = event.max(*known);
            };
            if random.bool() {
                *clock = joins.join(clock, &other);
                news.into_iter().for_each(|(id, event)| learn(id, event));
            } else {
                let (id, event) = (IDS[random.usize(..8)], random.u32(..1000));
                clock.raise(InvocationId(id), EventId(event));
                learn(id, event);
            }
            for ((clock, plain), id) in clocks.iter().flat_map(|pair| IDS.map(|id| (pair, id))) {
                let includes = |event| clock.includes(InvocationId(id), EventId(event));
                match plain.get(&id) {
                    Some(&last) => assert!(includes(last) && !includes(last + 1)),
                    None => assert!(!includes(0)),
                }
            }
        }
    }
}
