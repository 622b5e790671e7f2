//! Operations, the scopes that hold them, and happens-before as a search.

use super::stages::spellings;
use crate::program::{Accesses, Place, Stages};
use crate::world::{Cells, FAMILIES, Resource};

/// The agent after the last queue.
pub const HOST: usize = FAMILIES.len();

/// A place in submission order. A whole pass is one `command`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Time {
    pub command: u32,
    /// From 1. Zero outside a pass and at its begin, and the greatest value at its end.
    pub subpass: u32,
    pub step: u32,
}

impl Time {
    pub const DAWN: Self = Self::of(0);
    pub const DUSK: Self = Self::of(u32::MAX);

    pub const fn of(command: u32) -> Self {
        Self { command, subpass: 0, step: 0 }
    }
}

/// A synchronization scope: the work in some stages of one queue, strictly between two times.
#[derive(Clone, Copy, Debug)]
pub struct Scope {
    pub agent: usize,
    pub from: Time,
    pub to: Time,
    pub stages: Stages,
}

impl Scope {
    fn spans(&self, op: &Operation) -> bool {
        self.agent == op.agent && self.from < op.time && op.time < self.to
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.agent == other.agent && self.from.max(other.from) < self.to.min(other.to)
    }
}

/// An access scope.
#[derive(Clone, Copy, Debug)]
pub enum AccessScope {
    Nothing,
    /// Every access in the synchronization scope, as for a semaphore, a fence or a submit.
    Device,
    Masked {
        stages: Stages,
        accesses: Accesses,
        cells: Cells,
    },
}

/// Half of a dependency.
#[derive(Clone, Copy, Debug)]
pub struct Half {
    pub scope: Scope,
    pub accesses: AccessScope,
}

impl Half {
    /// Whether the access `op` to `cell` is in the access scope.
    pub fn covers(&self, op: &Operation, cell: Cells) -> bool {
        match self.accesses {
            AccessScope::Nothing => false,
            AccessScope::Device => self.scope.spans(op) && self.scope.stages.intersects(op.stage),
            AccessScope::Masked { stages, accesses, cells } => {
                (op.agent == HOST || self.scope.spans(op))
                    && stages.intersects(op.stage)
                    && accesses.intersects(spellings(op.access().ty))
                    && cells & cell != 0
            }
        }
    }
}

/// What makes an access, where that bears on its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Plain,
    /// A read that only might happen.
    Possible,
    Atomic,
    Transition,
    /// A release or an acquire that changes no layout.
    Ownership,
    Load,
    /// A draw's output or test, which is in rasterization order.
    Raster,
    Input,
    Store,
}

#[derive(Clone, Copy, Debug)]
pub struct Access {
    pub place: Place,
    pub resource: Resource,
    pub cells: Cells,
    /// None for a transition or an ownership transfer.
    pub ty: Accesses,
    pub writes: bool,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Access(Access),
    /// The set or reset of an event.
    Event,
    /// A command's naming of a resource, which is in no stage.
    Mention,
    /// Follows its first scope, and performs an availability operation.
    First(Half),
    /// Performs a domain and a visibility operation, and precedes its second scope.
    Second(Half),
}

#[derive(Clone, Debug)]
pub struct Operation {
    pub agent: usize,
    pub time: Time,
    /// The operation is in any scope that has one of these.
    pub stage: Stages,
    pub kind: Kind,
}

impl Operation {
    pub fn access(&self) -> &Access {
        match &self.kind {
            Kind::Access(access) => access,
            other => panic!("{other:?} is no access"),
        }
    }

    /// Whether `later` follows this directly, given a test of whether two stage sets meet.
    fn leads_to(&self, later: &Self, meet: fn(Stages, Stages) -> bool) -> bool {
        let holds =
            |half: &Half, op: &Self| half.scope.spans(op) && meet(half.scope.stages, op.stage);
        match (&self.kind, &later.kind) {
            (Kind::Second(second), Kind::First(first)) => {
                let chained = second.scope.overlaps(&first.scope)
                    && meet(second.scope.stages, first.scope.stages);
                chained || holds(second, later) || holds(first, self)
            }
            (Kind::Second(second), Kind::Access(_) | Kind::Event) => holds(second, later),
            (Kind::Access(_) | Kind::Mention, Kind::First(first)) => holds(first, self),
            // Its stages say only what it comes after.
            (Kind::Event, Kind::First(first)) => {
                first.scope.spans(self) && meet(first.scope.stages, super::stages::STAGELESS)
            }
            _ => false,
        }
    }
}

/// An index into a [`Graph`].
pub type Node = usize;

/// Every operation so far, each with those that it directly follows.
#[derive(Default)]
pub struct Graph {
    pub ops: Vec<Operation>,
    edges: Vec<Vec<Node>>,
}

impl Graph {
    /// Adds an operation that follows `after`, and whatever the scopes put before it.
    pub fn add(&mut self, op: Operation, after: &[Node]) -> Node {
        let mut edges = after.to_vec();
        edges.extend(self.leading_to(&op, self.ops.len(), Stages::intersects));
        self.edges.push(edges);
        self.ops.push(op);
        self.ops.len() - 1
    }

    fn leading_to(&self, op: &Operation, end: Node, meet: fn(Stages, Stages) -> bool) -> Vec<Node> {
        (0..end).filter(|node| self.ops[*node].leads_to(op, meet)).collect()
    }

    /// Says of each operation whether it happens before one of `ends`.
    pub fn before(&self, ends: &[Node]) -> Vec<bool> {
        self.search(ends, |_| Vec::new())
    }

    /// Like [`before`](Self::before), had every stage mask been wide enough.
    pub fn linked_to(&self, end: Node) -> Vec<bool> {
        self.search(&[end], |node| self.leading_to(&self.ops[node], node, |_, _| true))
    }

    /// Chains are made of dependencies alone, so the search does not go on through an access.
    fn search(&self, ends: &[Node], more_edges: impl Fn(Node) -> Vec<Node>) -> Vec<bool> {
        let mut found = vec![false; self.ops.len()];
        let mut open = ends.to_vec();
        while let Some(node) = open.pop() {
            for &earlier in self.edges[node].iter().chain(&more_edges(node)) {
                let is_half = matches!(self.ops[earlier].kind, Kind::First(_) | Kind::Second(_));
                if !std::mem::replace(&mut found[earlier], true) && is_half {
                    open.push(earlier);
                }
            }
        }
        found
    }
}
