//! Every stack that has been seen, as a tree that grows from a function out to its callers.
//!
//! A node holds the rule for finding the next return address, so a walk is one comparison for each
//! frame. Nodes are never freed and nothing here takes a lock.

use std::ptr;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use super::module::{self, Module};
use super::rule::Rule;
use crate::{MAX_STACKS, Stack};

const BUCKET_BITS: u32 = 13;
/// However many of its frames are passed over.
const MAX_LENGTH: u8 = 96;
/// The last quarter of the nodes is kept for this many frames, which hold the line of the call.
const ESSENTIAL_LENGTH: u8 = 3;

static NODES: [Link; MAX_STACKS] = [const { Link::new() }; MAX_STACKS];
static COUNT: AtomicUsize = AtomicUsize::new(0);
/// The nodes again, by their keys.
static BUCKETS: [Link; 1 << BUCKET_BITS] = [const { Link::new() }; 1 << BUCKET_BITS];

struct Link(AtomicPtr<Node>);

impl Link {
    const fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()))
    }

    #[inline]
    fn get(&self) -> Option<&'static Node> {
        // SAFETY: only null and leaked nodes are stored.
        unsafe { self.0.load(Acquire).as_ref() }
    }

    fn replace(&self, node: Option<&'static Node>) -> Option<&'static Node> {
        let node = node.map_or(ptr::null(), ptr::from_ref).cast_mut();
        // SAFETY: as in `get`.
        unsafe { self.0.swap(node, AcqRel).as_ref() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    /// The address of the callee's node or, for a root, the depth that is wanted.
    from: usize,
    address: usize,
}

impl Key {
    #[inline]
    fn bucket(self) -> &'static Link {
        let hash = (self.address ^ self.from.rotate_left(24)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        &BUCKETS[hash >> (usize::BITS - BUCKET_BITS)]
    }

    #[inline]
    fn find(self) -> Option<&'static Node> {
        let mut node = self.bucket().get()?;
        while node.key != self {
            node = node.next_in_bucket.get()?;
        }
        Some(node)
    }
}

/// The outermost frame of a stack.
pub(super) struct Node {
    key: Key,
    /// Most frames are only ever reached from one place.
    first_caller: Link,
    /// `None` where the walk ends.
    pub(super) rule: Option<Rule>,
    pub(super) stack: Stack,
    next_in_bucket: Link,
    callee: Option<&'static Node>,
    /// `None` for generated code.
    module: Option<&'static Module>,
    /// How many more frames are wanted.
    depth: u8,
    length: u8,
}

impl Node {
    #[inline]
    pub(super) fn root(address: usize, depth: u8) -> Option<&'static Self> {
        let key = Key { from: depth.into(), address };
        key.find().or_else(|| Self::add(key, None, depth))
    }

    /// The node for the frame that this one returns to at `address`.
    #[inline]
    pub(super) fn caller(&'static self, address: usize) -> Option<&'static Self> {
        self.first_caller.get().filter(|first| first.key.address == address).or_else(|| {
            let key = Key { from: ptr::from_ref(self).addr(), address };
            key.find().or_else(|| Self::add(key, Some(self), self.depth))
        })
    }

    pub(super) fn of(stack: Stack) -> Option<&'static Self> {
        NODES.get(stack.index())?.get()
    }

    /// The module and offset of each call, outermost first.
    pub(super) fn calls(&'static self) -> impl Iterator<Item = (&'static Module, u64)> {
        let nodes = std::iter::successors(Some(self), |node| node.callee);
        nodes.filter(|node| node.callee.is_some()).filter_map(|node| {
            let module = node.module?;
            Some((module, call_before(node.key.address).wrapping_sub(module.bias) as u64))
        })
    }

    /// Threads that add the same node at once get one each, which does no harm.
    #[cold]
    fn add(key: Key, callee: Option<&'static Self>, depth: u8) -> Option<&'static Self> {
        let length = callee.map_or(0, |callee| callee.length + 1);
        let room = if length <= ESSENTIAL_LENGTH { MAX_STACKS } else { MAX_STACKS / 4 * 3 };
        let index =
            COUNT.fetch_update(Relaxed, Relaxed, |it| (it < room).then_some(it + 1)).ok()?;
        let (module, rule) = module::find(call_before(key.address)).unzip();
        let counts = callee.is_some() && module.is_some_and(|module| !module.is_passed_over);
        let depth = depth.saturating_sub(counts.into());
        let node: &'static Self = Box::leak(Box::new(Self {
            key,
            first_caller: Link::new(),
            rule: rule.flatten().filter(|_| depth > 0 && length < MAX_LENGTH),
            stack: Stack::at(index),
            next_in_bucket: Link::new(),
            callee,
            module,
            depth,
            length,
        }));
        NODES[index].replace(Some(node));
        // A search that comes between the two stores misses the rest of the bucket, and adds a twin.
        node.next_in_bucket.replace(key.bucket().replace(Some(node)));
        if let Some(Link(first)) = callee.map(|callee| &callee.first_caller) {
            let node = ptr::from_ref(node).cast_mut();
            let _ = first.compare_exchange(ptr::null_mut(), node, Release, Relaxed);
        }
        Some(node)
    }
}

/// Later walks begin at new roots, and so find none of the nodes that there are now.
pub(super) fn start_afresh() {
    BUCKETS.iter().for_each(|bucket| _ = bucket.replace(None));
}

/// What follows a call may belong to another line, or another function.
fn call_before(return_address: usize) -> usize {
    return_address.wrapping_sub(1)
}
