//! Whether an access is location-ordered after the earlier ones that it meets.

use syncval_core::hazard::HazardKind;

use super::graph::{Graph, HOST, Kind, Node, Operation, Origin};
use crate::program::SubpassDependency;
use crate::world::Cells;

/// The judgement of one access.
pub struct Inquiry<'a> {
    graph: &'a Graph,
    node: Node,
    current: &'a Operation,
    before: Vec<bool>,
    /// Whether it took a dependency to order some earlier access.
    pub relied_on_dependency: bool,
}

impl<'a> Inquiry<'a> {
    pub fn new(graph: &'a Graph, node: Node) -> Self {
        let (current, before) = (&graph.ops[node], graph.before(&[node]));
        Self { graph, node, current, before, relied_on_dependency: false }
    }

    /// The most recent access in `history` with which this one races.
    pub fn race(
        &mut self,
        history: &[Node],
        dependencies: &[SubpassDependency],
    ) -> Option<(Node, HazardKind)> {
        let cells = self.current.access().cells;
        let cells = (0..Cells::BITS).map(|bit| 1 << bit).filter(|cell| cells & cell != 0);
        let ops = &self.graph.ops;
        let recency = |node: &Node| (ops[*node].time, ops[*node].access().writes, *node);
        let prior = cells.filter_map(|cell| self.race_on(cell, history)).max_by_key(recency)?;
        Some((prior, self.name(prior, dependencies)))
    }

    fn race_on(&mut self, cell: Cells, history: &[Node]) -> Option<Node> {
        let ops = &self.graph.ops;
        let mut earlier = (history.iter().rev().copied())
            .filter(|node| ops[*node].access().cells & cell != 0)
            .filter(|node| {
                !mutually_ordered(&ops[*node], self.current) && !self.is_displaced(*node, history)
            })
            .collect::<Vec<_>>()
            .into_iter()
            .peekable();
        let mut reads = Vec::new();
        while let Some(read) = earlier.next_if(|node| !ops[*node].access().writes) {
            reads.push(read);
        }
        // A write stands for the reads that follow it in rasterization order.
        if let Some(last) = earlier.peek().map(|last| &ops[*last])
            && last.access().origin == Origin::Raster
        {
            reads.retain(|read| !implicitly_ordered(last, &ops[*read]));
        }
        let all_reads = reads.len();
        reads.retain(|read| ops[*read].access().origin != Origin::Possible);
        let needs_visibility =
            !self.current.access().writes || reads.len() == all_reads && self.current.agent != HOST;
        if self.current.access().writes
            && let Some(read) = reads.iter().find(|read| !self.follows(**read))
        {
            return Some(*read);
        }
        let last = earlier.next()?;
        let written = ops[last].access().resource;
        reads.retain(|read| written.is_buffer() || ops[*read].access().resource == written);
        if self.current.access().writes && !reads.is_empty() {
            return None;
        }
        // A command's own reads come before none of its others, and so stand for no earlier one.
        let own = (self.current.time, self.current.access().place);
        reads.retain(|read| (ops[*read].time, ops[*read].access().place) != own);
        let stage_of = |read: &Node| {
            let Operation { agent, stage, time, .. } = ops[*read];
            let mut alike = reads.iter().map(|it| &ops[*it]);
            let latest = alike.find(|it| (it.agent, it.stage) == (agent, stage)).map(|it| it.time);
            let in_last_pass =
                time.subpass > 0 && latest.is_some_and(|it| it.command == time.command);
            (agent, stage, in_last_pass.then_some(time.subpass))
        };
        let last_in_stage =
            |read: &&Node| reads.iter().find(|it| stage_of(it) == stage_of(read)) == Some(read);
        if self.current.agent != HOST
            && reads.iter().filter(last_in_stage).any(|read| self.follows(*read))
        {
            return None;
        }
        // Atomics that did not race with each other are all still the last write.
        let earlier = earlier.filter(|node| ops[*node].access().origin != Origin::Possible);
        let peers = earlier.take_while(|node| mutually_ordered(&ops[*node], &ops[last]));
        [last].into_iter().chain(peers).find(|write| !self.sees(*write, cell, needs_visibility))
    }

    /// Whether the access is to an optimal image whose alias has been written since.
    fn is_displaced(&self, node: Node, history: &[Node]) -> bool {
        let image = self.graph.ops[node].access().resource;
        let mut later =
            history.iter().filter(|it| **it > node).map(|it| self.graph.ops[*it].access());
        !image.is_buffer()
            && later.any(|it| {
                it.writes && it.resource != image && it.resource.first_cell() == image.first_cell()
            })
    }

    fn follows(&mut self, prior: Node) -> bool {
        let implicit = implicitly_ordered(&self.graph.ops[prior], self.current);
        self.relied_on_dependency |= !implicit;
        implicit || self.before[prior]
    }

    /// Looks for a chain from the write through availability and visibility to this access.
    fn sees(&mut self, write: Node, cell: Cells, needs_visibility: bool) -> bool {
        let Self { graph, current, .. } = *self;
        let prior = &graph.ops[write];
        if !self.follows(write) {
            return false;
        }

        if implicitly_ordered(prior, current) || prior.agent == HOST {
            return true;
        }
        let ends = if has_no_stage(current) || !needs_visibility {
            vec![self.node]
        } else {
            let makes_visible = |node: &Node| {
                self.before[*node]
                    && matches!(graph.ops[*node].kind, Kind::Second(it) if it.covers(current, cell))
            };
            (write..self.node).filter(makes_visible).collect()
        };
        let before_ends = graph.before(&ends);
        if has_no_stage(prior) {
            return before_ends[write];
        }
        let makes_available = |node: &Node| {
            before_ends[*node]
                && matches!(graph.ops[*node].kind, Kind::First(it) if it.covers(prior, cell))
        };
        let availability: Vec<_> = (write..self.node).filter(makes_available).collect();
        graph.before(&availability)[write]
    }

    fn name(&self, node: Node, dependencies: &[SubpassDependency]) -> HazardKind {
        let (prior, current) = (&self.graph.ops[node], self.current);
        let racing = if prior.agent == current.agent {
            let (from, to) = (prior.time.subpass, current.time.subpass);
            prior.time.command == current.time.command
                && from != to
                && to != u32::MAX
                && !leads(dependencies, from - 1, to - 1)
        } else {
            current.agent != HOST && !self.graph.linked_to(self.node)[node]
        };
        match (current.access().writes, racing, prior.access().writes) {
            (false, false, _) => HazardKind::ReadAfterWrite,
            (false, true, _) => HazardKind::ReadRacingWrite,
            (true, false, false) => HazardKind::WriteAfterRead,
            (true, false, true) => HazardKind::WriteAfterWrite,
            (true, true, false) => HazardKind::WriteRacingRead,
            (true, true, true) => HazardKind::WriteRacingWrite,
        }
    }
}

/// Whether there is a path between two subpasses, whatever its masks.
fn leads(dependencies: &[SubpassDependency], from: u32, to: u32) -> bool {
    let mut onward =
        dependencies.iter().filter(|it| it.src == from && from < it.dst && it.dst <= to);
    from == to || onward.any(|it| leads(dependencies, it.dst, to))
}

/// Such a write needs no visibility, and is available at once.
fn has_no_stage(op: &Operation) -> bool {
    matches!(op.access().origin, Origin::Transition | Origin::Ownership)
}

fn mutually_ordered(first: &Operation, second: &Operation) -> bool {
    let (first, second) = (first.access(), second.access());
    (first.origin, second.origin) == (Origin::Atomic, Origin::Atomic)
        && first.resource == second.resource
}

/// The orders that need no dependency.
pub fn implicitly_ordered(prior: &Operation, current: &Operation) -> bool {
    use Origin::{Input, Load, Raster, Store, Transition};
    if prior.agent != current.agent {
        return false;
    }
    let same_pass = prior.time.command == current.time.command;
    match (prior.access().origin, current.access().origin) {
        (Transition, Transition) => true,
        (Load, Raster | Input | Store) | (Raster | Input, Store) => same_pass,
        (Raster, Raster) => same_pass && prior.time.subpass == current.time.subpass,
        _ => current.agent == HOST,
    }
}
